//! Lists that are drawn from their own buffer.

use super::*;

#[test]
fn a_large_list_called_again_and_again_is_one_instanced_draw() {
    let scene = || {
        let name = list(|| (0..100).for_each(|_| curved_triangle()));
        grid(|index| {
            gl::Color3f(index as f32 / 144.0, 0.5, (index % 2) as f32);
            gl::CallList(name);
        });
    };
    same_picture(scene);
    assert_eq!(draws_and_uploads(scene), (1, 1));
}

/// Many small parts, each with its own matrix, colour and material.
fn machine() {
    grid(|index| {
        gl::Color4fv(&tint(index));
        gl::Materialfv(gl::FRONT, gl::SPECULAR, &tint(index / 2));
        gl::Materialf(gl::FRONT, gl::SHININESS, index as f32 / 2.0 + 1.0);
        draw_ribbon(12, |_| ());
    });
}

/// The bytes that a scene streams to the driver, after a first call of the list that it is given.
fn streamed_bytes(body: impl Fn(), settings: impl Fn()) -> usize {
    play(Player::Host, || {
        let name = list(body);
        settings();
        gl::CallList(name);
        gl::Flush();
        mapped_bytes(|| {
            gl::CallList(name);
            gl::Flush();
        })
    })
}

#[test]
fn the_parts_of_a_list_share_draws_and_only_their_records_are_uploaded() {
    let settings = || {
        light_up();
        gl::Enable(gl::COLOR_MATERIAL);
    };
    assert_eq!(
        draws_of_a_right_picture(|| {
            settings();
            gl::CallList(list(machine));
        }),
        3
    );
    assert_list_equals_calls(settings, machine);
    assert!(streamed_bytes(machine, settings) < 144 * 12 * size_of::<[f32; 4]>());
}

#[test]
fn the_parts_of_a_list_are_right_where_they_cannot_share_a_draw() {
    assert_list_equals_calls(
        || {
            four_texels();
            gl::Enable(gl::TEXTURE_2D);
            gl::MatrixMode(gl::TEXTURE);
        },
        machine,
    );
    let vertex = c"void main() { gl_Position = ftransform(); gl_FrontColor = gl_FrontMaterial.specular * gl_Color; }";
    let fragment = c"void main() { gl_FragColor = gl_FrontMaterial.specular * gl_Color; }";
    for shader in [(gl::VERTEX_SHADER, vertex), (gl::FRAGMENT_SHADER, fragment)] {
        assert_list_equals_calls(|| _ = use_program(&[shader]), machine);
    }
}

#[test]
fn a_matrix_error_between_parts_is_reported_and_the_rest_is_drawn() {
    let calls = || {
        machine();
        gl::PopMatrix();
        gl::Scalef(0.5, 0.5, 0.5);
        draw_ribbon(12, |_| ());
    };
    same_picture(|| {
        gl::CallList(list(calls));
        assert_error(gl::STACK_UNDERFLOW);
    });
}

#[test]
fn a_large_list_in_outline_is_not_uploaded_again() {
    let flagged = || {
        sphere();
        grid(|index| {
            gl::EdgeFlag(index % 2 == 0);
            square(0.9);
        });
    };
    for (width, shading, edge_flag) in [(1.0, gl::SMOOTH, true), (2.0, gl::FLAT, true), (1.0, gl::SMOOTH, false)] {
        let settings = || {
            gl::PolygonMode(gl::FRONT_AND_BACK, gl::LINE);
            gl::LineWidth(width);
            gl::ShadeModel(shading);
            gl::EdgeFlag(edge_flag);
        };
        assert_list_equals_calls(settings, || {
            (0..60).for_each(|_| square(0.5));
            flagged();
        });
        // Without a geometry stage, wide edges are shaped on the CPU for each call.
        let is_shaped = width > 1.0 && platform().is_es();
        assert_eq!(streamed_bytes(sphere, settings) < 2000, edge_flag && !is_shaped);
    }
}

#[test]
fn faces_that_each_set_the_same_material_and_winding_are_one_mesh() {
    let calls = || {
        for _ in 0..5 {
            gl::FrontFace(gl::CCW);
            gl::Materialfv(gl::FRONT, gl::DIFFUSE, &tint(4));
            gl::Materialf(gl::FRONT, gl::SHININESS, 5.0);
            draw_ribbon(200, |_| ());
        }
    };
    let draws = draws_of_a_right_picture(|| {
        light_up();
        gl::CallList(list(calls));
    });
    assert_eq!(draws, 1);
}

#[test]
fn a_repeated_material_counts_after_a_command_that_may_have_changed_it() {
    let other = || gl::Materialfv(gl::FRONT_AND_BACK, gl::AMBIENT_AND_DIFFUSE, &tint(1));
    let changes: [&dyn Fn(); 3] = [&other, &|| gl::CallList(77), &|| {
        gl::Enable(gl::COLOR_MATERIAL);
        gl::Color4fv(&tint(2));
        gl::Disable(gl::COLOR_MATERIAL);
    }];
    let settings = || {
        light_up();
        gl::NewList(77, gl::COMPILE);
        other();
        gl::EndList();
    };
    for change in changes {
        assert_list_equals_calls(settings, || {
            gl::Materialfv(gl::FRONT, gl::DIFFUSE, &tint(4));
            change();
            gl::Materialfv(gl::FRONT, gl::DIFFUSE, &tint(4));
        });
    }
}

#[test]
fn a_small_list_called_again_and_again_is_copied_only_at_first() {
    let scene = || {
        light_up();
        let name = list(|| draw_ribbon(40, |_| ()));
        grid(|index| {
            gl::Materialfv(gl::FRONT, gl::DIFFUSE, &tint(index));
            gl::CallList(name);
        });
        gl::Flush();
    };
    assert_eq!(draws_of_a_right_picture(scene), 2);
    assert!(play(Player::Host, || mapped_bytes(scene)) < 144 * 40 * size_of::<[f32; 4]>());
}

#[test]
fn a_repeated_setter_does_not_keep_parts_from_their_group() {
    let calls = || {
        grid(|_| {
            gl::FrontFace(gl::CW);
            draw_ribbon(12, |_| ());
        });
    };
    assert!(streamed_bytes(calls, || ()) < 144 * 12 * size_of::<[f32; 2]>());
}

#[test]
fn a_repeated_setter_counts_where_either_call_is_refused() {
    on_layer(|| {
        let flat = || gl::ShadeModel(gl::FLAT);
        let inside_then_outside = list(|| {
            flat();
            gl::End();
            flat();
        });
        gl::Begin(gl::POINTS);
        gl::CallList(inside_then_outside);
        assert_error(gl::INVALID_OPERATION);
        assert_eq!(integer(gl::SHADE_MODEL), gl::FLAT as i32);
        gl::CallList(list(|| {
            flat();
            block(gl::POINTS, flat);
        }));
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn a_users_shader_finds_a_lists_colours_in_the_material_that_tracks_them() {
    let shaded = || {
        let vertex = c"void main() { gl_Position = ftransform(); gl_FrontColor = gl_FrontMaterial.diffuse; }";
        use_program(&[(gl::VERTEX_SHADER, vertex)]);
        gl::Enable(gl::COLOR_MATERIAL);
    };
    for colours in [1, 3] {
        assert_list_equals_calls(shaded, || {
            for index in 0..3 {
                gl::Color4fv(&tint(1 + index % colours));
                square(1.0 - index as f32 / 4.0);
            }
            gl::Scalef(0.2, 0.2, 0.2);
        });
    }
}
