//! `glMaterial` between the vertices of a block.

use super::*;

#[test]
fn one_block_may_have_more_materials_than_a_draw_has_records() {
    same_picture(|| {
        gl::Enable(gl::LIGHTING);
        block(gl::TRIANGLE_STRIP, || {
            for index in 0..2000 {
                let share = (index / 2) as f32 / 1000.0;
                gl::Materialfv(gl::FRONT, gl::EMISSION, &[share, (index % 2) as f32, 1.0 - share, 1.0]);
                gl::Materialf(gl::FRONT, gl::SHININESS, share);
                gl::Vertex2f(1.8 * share - 0.9, 0.9 - 1.8 * (index % 2) as f32);
            }
        });
    });
}

const COLOURS: [u32; 5] = [gl::AMBIENT, gl::DIFFUSE, gl::AMBIENT_AND_DIFFUSE, gl::SPECULAR, gl::EMISSION];

/// Two ribbons that face each way, with a colour for each vertex. The second starts with the first's last.
fn ribbons(set: impl Fn([f32; 4])) {
    gl::Scalef(0.9, 0.4, 1.0);
    for y in [-1.1, 2.2] {
        gl::Translatef(0.0, y, 0.0);
        draw_ribbon(12, |index| {
            if index > 0 || y < 0.0 {
                set(tint(index));
            }
        });
        gl::Scalef(-1.0, 1.0, 1.0);
    }
    gl::Scalef(0.2, 0.2, 0.2);
}

fn painted(face: u32, colour: u32) {
    ribbons(|value| gl::Materialfv(face, colour, &value));
}

fn shine_on_both_sides() {
    light_up();
    gl::Enable(gl::LIGHT1);
    gl::Lightfv(gl::LIGHT1, gl::POSITION, &[0.2, 0.0, -1.0, 0.0]);
    gl::Lightfv(gl::LIGHT1, gl::DIFFUSE, &[0.8; 4]);
    gl::LightModeli(gl::LIGHT_MODEL_TWO_SIDE, 1);
    gl::Materialf(gl::FRONT_AND_BACK, gl::SHININESS, 3.0);
}

/// The reference is `glColorMaterial`: Mesa's own back faces turn blue where only their material changes.
#[test]
fn any_colour_of_either_face_may_change_with_each_vertex() {
    for (face, colour) in [gl::FRONT_AND_BACK, gl::FRONT, gl::BACK].into_iter().cycle().zip(COLOURS.repeat(2)) {
        let expected = picture(if face == gl::BACK { Player::Host } else { Player::Mesa }, || {
            shine_on_both_sides();
            gl::ColorMaterial(face, colour);
            gl::Enable(gl::COLOR_MATERIAL);
            ribbons(|value| gl::Color4fv(&value));
            curved_triangle();
        });
        let own = picture(Player::Host, || {
            shine_on_both_sides();
            painted(face, colour);
            curved_triangle();
        });
        own.assert_like(&expected, Tolerance::ROUNDING, &format!("{face} {colour}"));
        assert_list_equals_calls(shine_on_both_sides, || painted(face, colour));
    }
}

#[test]
fn a_lists_materials_by_vertex_meet_whatever_state_it_is_called_in() {
    let sum = || {
        gl::Enable(gl::COLOR_SUM);
        gl::Color3f(0.5, 0.0, 0.0);
        gl::SecondaryColor3f(0.0, 0.5, 0.0);
    };
    let tracked = || {
        light_up();
        gl::ColorMaterial(gl::FRONT, gl::DIFFUSE);
        gl::Enable(gl::COLOR_MATERIAL);
    };
    let stippled = || {
        light_up();
        gl::PolygonMode(gl::FRONT_AND_BACK, gl::LINE);
        gl::LineStipple(1, 0x0F0F);
        gl::Enable(gl::LINE_STIPPLE);
    };
    let shaded = || {
        light_up();
        use_program(&[(gl::FRAGMENT_SHADER, c"void main() { gl_FragColor = gl_Color; }")]);
    };
    for settings in [
        &sum as &dyn Fn(),
        &|| {
            sum();
            light_up();
        },
        &tracked,
        &stippled,
        &shaded,
    ] {
        assert_list_equals_calls(settings, || painted(gl::FRONT, gl::AMBIENT_AND_DIFFUSE));
    }
}

#[test]
fn a_material_for_each_vertex_needs_no_record_of_its_own() {
    let terrain =
        || (0..10).for_each(|_| draw_ribbon(100, |index| gl::Materialfv(gl::FRONT, gl::DIFFUSE, &tint(index))));
    play(Player::Host, || {
        light_up();
        assert!(
            mapped_bytes(|| {
                terrain();
                gl::Flush();
            }) < 1000 * 64
        );
        let name = list(terrain);
        assert!(
            mapped_bytes(|| {
                gl::CallList(name);
                gl::Flush();
            }) < 2000
        );
    });
}

#[test]
fn several_colours_may_change_between_the_primitives_of_a_block() {
    let calls = || {
        block(gl::TRIANGLES, || {
            for index in 0..40 {
                gl::Materialfv(gl::FRONT, gl::DIFFUSE, &tint(index));
                gl::Materialfv(gl::FRONT, gl::EMISSION, &tint(index / 3).map(|part| part / 4.0));
                let [x, y] = [(index % 8) as f32 / 4.0 - 1.0, (index / 8) as f32 / 2.5 - 1.0];
                [[x, y], [x + 0.24, y], [x, y + 0.37]].iter().for_each(gl::Vertex2fv);
            }
        });
        gl::Scalef(0.2, 0.2, 0.2);
    };
    assert_eq!(
        draws_of_a_right_picture(|| {
            light_up();
            calls();
            curved_triangle();
        }),
        1
    );
    assert_list_equals_calls(light_up, calls);
}

#[test]
fn a_bad_material_in_a_list_fails_at_the_call() {
    on_layer(|| {
        let name = list(|| gl::Materialf(gl::FRONT, gl::SHININESS, 129.0));
        assert_error(gl::NO_ERROR);
        gl::CallList(name);
        assert_error(gl::INVALID_VALUE);
    });
}

#[test]
fn a_users_shader_sees_a_lists_material_as_it_was_at_begin() {
    let vertex = c"void main() { gl_Position = ftransform(); gl_FrontColor = gl_FrontMaterial.diffuse; }";
    let shaded = || _ = use_program(&[(gl::VERTEX_SHADER, vertex)]);
    for is_inside in [false, true] {
        assert_list_equals_calls(shaded, || {
            for index in 1..5 {
                let set = || gl::Materialfv(gl::FRONT, gl::DIFFUSE, &tint(index));
                (!is_inside).then(set);
                block(gl::TRIANGLES, || {
                    is_inside.then(set);
                    [[-1.0, -1.0], [1.0, -1.0], [0.0, 1.5 - index as f32 / 2.0]].iter().for_each(gl::Vertex2fv);
                });
            }
            gl::Scalef(0.2, 0.2, 0.2);
        });
    }
}
