//! A lit sphere for each feature, against Mesa's.

use crate::harness::shapes::*;
use crate::harness::*;

fn brass_under_one_light() {
    use_camera();
    gl::Enable(gl::LIGHTING);
    gl::Enable(gl::LIGHT0);
    gl::Lightfv(gl::LIGHT0, gl::POSITION, &[1.0, 1.5, 2.5, 1.0]);
    gl::Materialfv(gl::FRONT, gl::AMBIENT, &[0.33, 0.22, 0.03, 1.0]);
    gl::Materialfv(gl::FRONT, gl::DIFFUSE, &[0.78, 0.57, 0.11, 1.0]);
    gl::Materialfv(gl::FRONT, gl::SPECULAR, &[0.99, 0.94, 0.81, 1.0]);
    gl::Materialf(gl::FRONT, gl::SHININESS, 9.0);
}

/// `draw` matches Mesa, and differs from the plain sphere: the feature shows.
#[track_caller]
fn check_drawing(draw: impl Fn()) {
    let lit = |draw: &dyn Fn()| {
        brass_under_one_light();
        draw();
    };
    let plain = picture(Player::Mesa, || lit(&sphere));
    assert!(same_picture(|| lit(&draw)).mismatch(&plain, Tolerance::ROUNDING).is_some(), "the feature does not show");
}

#[track_caller]
fn check(feature: impl Fn()) {
    check_drawing(|| {
        feature();
        sphere();
    });
}

#[test]
fn directional_light() {
    check(|| gl::Lightfv(gl::LIGHT0, gl::POSITION, &[-1.0, 1.0, 1.0, 0.0]));
}

#[test]
fn attenuation() {
    check(|| {
        gl::Lightf(gl::LIGHT0, gl::CONSTANT_ATTENUATION, 0.5);
        gl::Lightf(gl::LIGHT0, gl::LINEAR_ATTENUATION, 0.2);
        gl::Lightf(gl::LIGHT0, gl::QUADRATIC_ATTENUATION, 0.1);
    });
}

#[test]
fn spot_light() {
    check(|| {
        gl::Lightfv(gl::LIGHT0, gl::SPOT_DIRECTION, &[-1.0, -1.3, -2.0]);
        gl::Lightf(gl::LIGHT0, gl::SPOT_CUTOFF, 15.0);
        gl::Lightf(gl::LIGHT0, gl::SPOT_EXPONENT, 30.0);
    });
}

#[test]
fn eight_lights() {
    check(|| {
        for index in 1..8 {
            let (sin, cos) = (index as f32).sin_cos();
            gl::Enable(gl::LIGHT0 + index);
            gl::Lightfv(gl::LIGHT0 + index, gl::POSITION, &[3.0 * cos, 3.0 * sin, 1.0, (index % 2) as f32]);
            gl::Lightfv(gl::LIGHT0 + index, gl::DIFFUSE, &[0.1 + cos * 0.1, 0.1 + sin * 0.1, 0.3, 1.0]);
        }
    });
}

#[test]
fn ambient_and_emission_without_lights() {
    check(|| {
        gl::Disable(gl::LIGHT0);
        gl::LightModelfv(gl::LIGHT_MODEL_AMBIENT, &[0.9, 0.5, 0.1, 1.0]);
        gl::Materialfv(gl::FRONT, gl::EMISSION, &[0.0, 0.1, 0.4, 1.0]);
    });
}

#[test]
fn alpha_is_the_diffuse_colours() {
    check(|| gl::Materialfv(gl::FRONT, gl::DIFFUSE, &[0.78, 0.57, 0.11, 0.4]));
}

#[test]
fn shininess_zero() {
    check(|| gl::Materialf(gl::FRONT, gl::SHININESS, 0.0));
}

#[test]
fn local_viewer() {
    check(|| gl::LightModeli(gl::LIGHT_MODEL_LOCAL_VIEWER, 1));
}

#[test]
fn two_sides() {
    check(|| {
        gl::LightModeli(gl::LIGHT_MODEL_TWO_SIDE, 1);
        gl::Materialfv(gl::BACK, gl::DIFFUSE, &[0.1, 0.4, 1.0, 1.0]);
        gl::ClipPlane(gl::CLIP_PLANE0, &[-0.3, 0.0, -1.0, 0.6]);
        gl::Enable(gl::CLIP_PLANE0);
    });
}

#[test]
fn separate_specular_is_added_after_texturing() {
    check(|| {
        four_texels();
        gl::Enable(gl::TEXTURE_2D);
        gl::LightModeli(gl::LIGHT_MODEL_COLOR_CONTROL, gl::SEPARATE_SPECULAR_COLOR);
    });
}

#[test]
fn secondary_colour_without_lighting() {
    check_drawing(|| {
        gl::Disable(gl::LIGHTING);
        gl::Enable(gl::COLOR_SUM);
        gl::Color3f(0.3, 0.2, 0.1);
        sphere_with(|position| gl::SecondaryColor3fv(&position));
    });
}

#[test]
fn lighting_replaces_the_secondary_colour() {
    check(|| {
        gl::Enable(gl::COLOR_SUM);
        gl::SecondaryColor3f(0.0, 0.0, 1.0);
        gl::ShadeModel(gl::FLAT);
    });
}

#[test]
fn colour_material() {
    for mode in [gl::AMBIENT, gl::DIFFUSE, gl::AMBIENT_AND_DIFFUSE, gl::SPECULAR, gl::EMISSION] {
        check_drawing(|| {
            gl::ColorMaterial(gl::FRONT, mode);
            gl::Enable(gl::COLOR_MATERIAL);
            sphere_with(|position| gl::Color3fv(&position.map(f32::abs)));
        });
    }
}

#[test]
fn a_material_for_each_vertex() {
    check_drawing(|| {
        sphere_with(|[x, y, z]| {
            gl::Materialfv(gl::FRONT, gl::DIFFUSE, &[x.abs(), y.abs(), z.abs(), 1.0]);
            gl::Materialf(gl::FRONT, gl::SHININESS, 20.0 + 15.0 * x);
        });
    });
}

#[test]
fn normals_under_an_uneven_scale() {
    for cap in [gl::DITHER, gl::NORMALIZE, gl::RESCALE_NORMAL] {
        check(|| {
            gl::Enable(cap);
            gl::Rotatef(30.0, 0.2, 0.3, 1.0);
            gl::Scalef(1.2, 0.6, 0.8);
        });
    }
}

#[test]
fn a_mirroring_matrix_turns_the_faces() {
    check(|| {
        gl::LightModeli(gl::LIGHT_MODEL_TWO_SIDE, 1);
        gl::Materialfv(gl::BACK, gl::EMISSION, &[0.1, 0.4, 1.0, 1.0]);
        gl::Scalef(-1.0, 1.0, 1.0);
    });
}
