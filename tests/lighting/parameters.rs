//! Defaults, errors, conversions, setting and getting, for lights, materials and the light model.

use crate::harness::shapes::block;
use crate::harness::*;

const BLACK: [f32; 4] = [0.0, 0.0, 0.0, 1.0];
const COLOUR: [f32; 4] = [0.25, -0.5, 2.0, 0.75];

fn light<const N: usize>(light: u32, pname: u32) -> [f32; N] {
    let mut values = [f32::NAN; N];
    gl::GetLightfv(light, pname, &mut values);
    values
}

fn material<const N: usize>(face: u32, pname: u32) -> [f32; N] {
    let mut values = [f32::NAN; N];
    gl::GetMaterialfv(face, pname, &mut values);
    values
}

/// Each call gives `error` and changes nothing.
#[track_caller]
fn assert_refused(error: u32, calls: &[fn()]) {
    on_all(|| {
        let before = State::read();
        for (index, call) in calls.iter().enumerate() {
            call();
            assert_eq!(gl::GetError(), error, "call {index}");
        }
        State::read().assert_like(&before, "a refused call changed the state");
    });
}

#[test]
fn light_defaults() {
    on_all(|| {
        assert_eq!(integer(gl::MAX_LIGHTS), 8);
        for name in gl::LIGHT0..=gl::LIGHT7 {
            let colour = if name == gl::LIGHT0 { [1.0; 4] } else { BLACK };
            assert_eq!(gl::IsEnabled(name), 0);
            assert_eq!(
                [gl::AMBIENT, gl::DIFFUSE, gl::SPECULAR].map(|pname| light(name, pname)),
                [BLACK, colour, colour]
            );
            assert_eq!(light(name, gl::POSITION), [0.0, 0.0, 1.0, 0.0]);
            assert_eq!(light(name, gl::SPOT_DIRECTION), [0.0, 0.0, -1.0]);
            let scalars: Vec<_> =
                (gl::SPOT_EXPONENT..=gl::QUADRATIC_ATTENUATION).flat_map(|pname| light::<1>(name, pname)).collect();
            assert_eq!(scalars, [0.0, 180.0, 1.0, 0.0, 0.0]);
        }
    });
}

#[test]
fn material_defaults() {
    on_all(|| {
        for face in [gl::FRONT, gl::BACK] {
            assert_eq!(material(face, gl::AMBIENT), [0.2, 0.2, 0.2, 1.0]);
            assert_eq!(material(face, gl::DIFFUSE), [0.8, 0.8, 0.8, 1.0]);
            assert_eq!([material(face, gl::SPECULAR), material(face, gl::EMISSION)], [BLACK; 2]);
            assert_eq!(material(face, gl::SHININESS), [0.0]);
            assert_eq!(material(face, gl::COLOR_INDEXES), [0.0, 1.0, 1.0]);
        }
    });
}

#[test]
fn model_defaults() {
    on_all(|| {
        assert_eq!(floats(gl::LIGHT_MODEL_AMBIENT), [0.2, 0.2, 0.2, 1.0]);
        for (pname, value) in [
            (gl::LIGHTING, 0),
            (gl::LIGHT_MODEL_LOCAL_VIEWER, 0),
            (gl::LIGHT_MODEL_TWO_SIDE, 0),
            (gl::LIGHT_MODEL_COLOR_CONTROL, gl::SINGLE_COLOR),
            (gl::SHADE_MODEL, gl::SMOOTH),
            (gl::COLOR_MATERIAL, 0),
            (gl::COLOR_MATERIAL_FACE, gl::FRONT_AND_BACK),
            (gl::COLOR_MATERIAL_PARAMETER, gl::AMBIENT_AND_DIFFUSE),
        ] {
            assert_eq!(integer(pname), value as i32, "{}", enum_name(pname));
        }
    });
}

#[test]
fn bad_enums() {
    assert_refused(
        gl::INVALID_ENUM,
        &[
            || gl::Lightfv(gl::LIGHT0 + 8, gl::DIFFUSE, &COLOUR),
            || gl::Lightfv(0, gl::DIFFUSE, &COLOUR),
            || gl::Lightfv(gl::LIGHT0, gl::EMISSION, &COLOUR),
            || gl::GetLightfv(gl::LIGHT0, gl::SHININESS, &mut [0.0; 4]),
            || gl::Materialfv(gl::LIGHT0, gl::DIFFUSE, &COLOUR),
            || gl::Materialfv(gl::FRONT, gl::POSITION, &COLOUR),
            || gl::GetMaterialfv(gl::FRONT_AND_BACK, gl::DIFFUSE, &mut [0.0; 4]),
            || gl::GetMaterialfv(gl::FRONT, gl::AMBIENT_AND_DIFFUSE, &mut [0.0; 4]),
            || gl::LightModelfv(gl::AMBIENT, &COLOUR),
            || gl::LightModeli(gl::LIGHT_MODEL_COLOR_CONTROL, gl::SPECULAR),
            || gl::ColorMaterial(gl::FRONT, gl::SHININESS),
            || gl::ColorMaterial(gl::LEFT, gl::DIFFUSE),
            || gl::ShadeModel(gl::LINEAR),
        ],
    );
}

#[test]
fn bad_values() {
    assert_refused(
        gl::INVALID_VALUE,
        &[
            || gl::Lightf(gl::LIGHT0, gl::SPOT_EXPONENT, -0.1),
            || gl::Lightf(gl::LIGHT0, gl::SPOT_EXPONENT, 128.1),
            || gl::Lightf(gl::LIGHT0, gl::SPOT_CUTOFF, -1.0),
            || gl::Lightf(gl::LIGHT0, gl::SPOT_CUTOFF, 90.1),
            || gl::Lighti(gl::LIGHT0, gl::SPOT_CUTOFF, 181),
            || gl::Lightf(gl::LIGHT0, gl::CONSTANT_ATTENUATION, -1.0),
            || gl::Lightf(gl::LIGHT0, gl::LINEAR_ATTENUATION, -1.0),
            || gl::Lighti(gl::LIGHT0, gl::QUADRATIC_ATTENUATION, -1),
            || gl::Materialf(gl::FRONT, gl::SHININESS, -1.0),
            || gl::Materiali(gl::BACK, gl::SHININESS, 129),
        ],
    );
}

#[test]
fn colours_are_stored_unclamped() {
    on_all(|| {
        for pname in [gl::AMBIENT, gl::DIFFUSE, gl::SPECULAR] {
            gl::Lightfv(gl::LIGHT7, pname, &COLOUR);
            assert_eq!(light(gl::LIGHT7, pname), COLOUR);
        }
        gl::Materialfv(gl::BACK, gl::AMBIENT_AND_DIFFUSE, &COLOUR);
        assert_eq!([material(gl::BACK, gl::AMBIENT), material(gl::BACK, gl::DIFFUSE)], [COLOUR; 2]);
        assert_eq!(material(gl::FRONT, gl::AMBIENT), [0.2, 0.2, 0.2, 1.0]);
        gl::LightModelfv(gl::LIGHT_MODEL_AMBIENT, &COLOUR);
        assert_eq!(floats(gl::LIGHT_MODEL_AMBIENT), COLOUR);
    });
}

#[test]
fn integer_colours_span_the_whole_range_and_other_integers_are_themselves() {
    on_all(|| {
        let colour = [i32::MAX, i32::MIN, i32::MAX / 2, 0];
        gl::Lightiv(gl::LIGHT1, gl::DIFFUSE, &colour);
        gl::Materialiv(gl::FRONT, gl::EMISSION, &colour);
        gl::LightModeliv(gl::LIGHT_MODEL_AMBIENT, &colour);
        for stored in
            [light(gl::LIGHT1, gl::DIFFUSE), material(gl::FRONT, gl::EMISSION), floats::<4>(gl::LIGHT_MODEL_AMBIENT)]
        {
            assert_near(&stored, &[1.0, -1.0, 0.5, 0.0], 1e-6);
        }
        gl::Lightiv(gl::LIGHT1, gl::POSITION, &[1, -2, 3, 1]);
        assert_eq!(light(gl::LIGHT1, gl::POSITION), [1.0, -2.0, 3.0, 1.0]);
        gl::Materiali(gl::FRONT, gl::SHININESS, 128);
        assert_eq!(material(gl::FRONT, gl::SHININESS), [128.0]);
    });
}

/// Section 6.1.2 asks for rounding. Mesa truncates a light's values.
#[test]
fn integer_queries_scale_colours_and_round_the_rest() {
    on_layer(|| {
        let mut values = [0; 4];
        gl::Lightfv(gl::LIGHT0, gl::DIFFUSE, &[1.0, 0.5, 0.0, -0.5]);
        gl::GetLightiv(gl::LIGHT0, gl::DIFFUSE, &mut values);
        assert_near(&values.map(|value| value as f32 / i32::MAX as f32), &[1.0, 0.5, 0.0, -0.5], 1e-6);
        gl::Lightfv(gl::LIGHT0, gl::POSITION, &[1.4, 1.6, -2.7, 1.0]);
        gl::GetLightiv(gl::LIGHT0, gl::POSITION, &mut values);
        assert_eq!(values, [1, 2, -3, 1]);
        gl::Materialf(gl::FRONT, gl::SHININESS, 27.9);
        gl::GetMaterialiv(gl::FRONT, gl::SHININESS, &mut values);
        assert_eq!(values[0], 28);
    });
}

#[test]
fn position_and_direction_take_the_modelview_matrix_of_the_call() {
    on_all(|| {
        gl::Translatef(10.0, 0.0, 0.0);
        gl::Scalef(1.0, 2.0, 4.0);
        gl::Lightfv(gl::LIGHT0, gl::POSITION, &[1.0, 1.0, 1.0, 1.0]);
        gl::Lightfv(gl::LIGHT1, gl::POSITION, &[1.0, 1.0, 1.0, 0.0]);
        gl::Lightfv(gl::LIGHT0, gl::SPOT_DIRECTION, &[1.0, 1.0, 1.0]);
        gl::LoadIdentity();
        assert_eq!(light(gl::LIGHT0, gl::POSITION), [11.0, 2.0, 4.0, 1.0]);
        assert_eq!(light(gl::LIGHT1, gl::POSITION), [1.0, 2.0, 4.0, 0.0]);
        assert_eq!(light(gl::LIGHT0, gl::SPOT_DIRECTION), [1.0, 2.0, 4.0]);
    });
}

#[test]
fn the_tracked_colour_stays_in_the_material() {
    let modes = [gl::AMBIENT, gl::DIFFUSE, gl::AMBIENT_AND_DIFFUSE, gl::SPECULAR, gl::EMISSION];
    on_all(|| {
        let pairs =
            [gl::FRONT, gl::BACK, gl::FRONT_AND_BACK].into_iter().flat_map(|face| modes.map(|mode| (face, mode)));
        for (face, mode) in pairs {
            let colours = [gl::AMBIENT, gl::DIFFUSE, gl::SPECULAR, gl::EMISSION];
            colours.into_iter().for_each(|pname| gl::Materialfv(gl::FRONT_AND_BACK, pname, &BLACK));
            gl::ColorMaterial(face, mode);
            gl::Enable(gl::COLOR_MATERIAL);
            gl::Color4fv(&COLOUR);
            gl::Disable(gl::COLOR_MATERIAL);
            gl::Color4f(1.0, 1.0, 1.0, 1.0);
            for (side, pname) in [gl::FRONT, gl::BACK].into_iter().flat_map(|side| colours.map(|pname| (side, pname))) {
                let named =
                    pname == mode || (mode == gl::AMBIENT_AND_DIFFUSE && matches!(pname, gl::AMBIENT | gl::DIFFUSE));
                let tracked = named && (face == side || face == gl::FRONT_AND_BACK);
                assert_eq!(material(side, pname), if tracked { COLOUR } else { BLACK }, "{face:#x} {mode:#x}");
            }
        }
    });
}

#[test]
fn tracking_starts_at_once_and_overrides_the_material() {
    on_all(|| {
        gl::Color4fv(&COLOUR);
        gl::Enable(gl::COLOR_MATERIAL);
        gl::Materialfv(gl::FRONT, gl::DIFFUSE, &BLACK);
        assert_eq!(material(gl::FRONT, gl::DIFFUSE), COLOUR);
        gl::ColorMaterial(gl::FRONT, gl::EMISSION);
        assert_eq!([material(gl::FRONT, gl::DIFFUSE), material(gl::FRONT, gl::EMISSION)], [COLOUR; 2]);
    });
}

#[test]
fn a_material_set_inside_begin_outlasts_the_block() {
    on_all(|| {
        block(gl::POINTS, || {
            gl::Vertex2f(0.0, 0.0);
            gl::Materialfv(gl::BACK, gl::SPECULAR, &COLOUR);
        });
        assert_eq!([material(gl::FRONT, gl::SPECULAR), material(gl::BACK, gl::SPECULAR)], [BLACK, COLOUR]);
    });
}
