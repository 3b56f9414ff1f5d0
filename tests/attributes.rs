//! `glPushAttrib` and `glPushClientAttrib`, bit by bit.

use crate::harness::shapes::*;
use crate::harness::*;
use crate::random::{scramble, seeds};

/// The twenty groups from `GL_CURRENT_BIT` to `GL_SCISSOR_BIT`, the one that came later, none and all.
fn server_masks() -> impl Iterator<Item = u32> {
    (0..20).map(|bit| 1 << bit).chain([gl::MULTISAMPLE_BIT, 0, gl::ALL_ATTRIB_BITS])
}

/// What the state tables put into a group, and Mesa 22.3 does not always restore with it.
fn mesa_forgets(mask: u32, name: &str) -> bool {
    let groups = match name {
        "COLOR_SUM" => gl::FOG_BIT | gl::ENABLE_BIT,
        "FOG_COORD_SRC" => gl::FOG_BIT,
        "GENERATE_MIPMAP_HINT" | "FRAGMENT_SHADER_DERIVATIVE_HINT" => gl::HINT_BIT,
        "BLEND_EQUATION_ALPHA" => gl::COLOR_BUFFER_BIT,
        "LOD_BIAS" => gl::TEXTURE_BIT,
        "COLOR_INDEXES" => gl::LIGHTING_BIT,
        _ if name.len() == "LIGHT0".len() && name.starts_with("LIGHT") => gl::LIGHTING_BIT | gl::ENABLE_BIT,
        _ => 0,
    };
    mask & groups != 0
}

/// For each mask: one random state is pushed, another is set, and what the pop leaves is compared with Mesa's.
/// `in_doubt` names what is compared with the pushed state instead.
fn check_masks(masks: &[u32], push: fn(u32), pop: fn(), in_doubt: fn(u32, &str) -> bool) {
    let mut faults = Vec::new();
    for seed in seeds(2) {
        let [first, second] = [scramble(2 * seed), scramble(2 * seed + 1)];
        for &mask in masks {
            // Mesa's tracked colours lag behind a pop.
            let popped = || {
                first.run();
                gl::Disable(gl::COLOR_MATERIAL);
                let pushed = State::read();
                push(mask);
                second.run();
                gl::Disable(gl::COLOR_MATERIAL);
                pop();
                (pushed, State::read())
            };
            let (pushed, expected) = play(Player::Mesa, popped);
            let expected = expected.taking(&pushed, |name| in_doubt(mask, name));
            let differences = play(Player::LAYER[seed as usize * 2 % 4], popped).1.differences(&expected);
            faults.extend(differences.into_iter().map(|line| format!("seed {seed}, mask {mask:#x}: {line}")));
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn each_server_bit_restores_its_group_and_nothing_else() {
    check_masks(&server_masks().collect::<Vec<_>>(), gl::PushAttrib, gl::PopAttrib, mesa_forgets);
}

#[test]
fn each_client_bit_restores_its_group_and_nothing_else() {
    let masks = [gl::CLIENT_PIXEL_STORE_BIT, gl::CLIENT_VERTEX_ARRAY_BIT, 0, gl::CLIENT_ALL_ATTRIB_BITS];
    check_masks(&masks, gl::PushClientAttrib, gl::PopClientAttrib, |_, _| false);
}

#[test]
fn a_pop_reaches_the_next_draw() {
    same_picture(|| {
        use_camera();
        four_texels();
        [gl::LIGHTING, gl::LIGHT0, gl::TEXTURE_2D].into_iter().for_each(gl::Enable);
        gl::PushAttrib(gl::ALL_ATTRIB_BITS);
        gl::Disable(gl::LIGHTING);
        gl::BindTexture(gl::TEXTURE_2D, 5);
        gl::ColorMask(true, false, false, true);
        gl::Viewport(0, 0, 20, 20);
        square(1.0);
        gl::PopAttrib();
        sphere();
    });
}

#[test]
fn a_pop_restores_what_was_changed_under_any_later_push() {
    for player in Player::LAYER {
        play(player, || {
            gl::PushAttrib(gl::DEPTH_BUFFER_BIT | gl::POLYGON_BIT);
            gl::DepthFunc(gl::GREATER);
            gl::PushAttrib(gl::DEPTH_BUFFER_BIT);
            gl::CullFace(gl::FRONT);
            gl::DepthMask(false);
            gl::PopAttrib();
            let names = [gl::DEPTH_FUNC, gl::CULL_FACE_MODE, gl::DEPTH_WRITEMASK];
            assert_eq!(names.map(|name| integer(name) as u32), [gl::GREATER, gl::FRONT, 1]);
            gl::PushAttrib(gl::FOG_BIT);
            gl::PopAttrib();
            gl::PopAttrib();
            assert_eq!(names.map(|name| integer(name) as u32), [gl::LESS, gl::BACK, 1]);
        });
    }
}

#[test]
fn a_popped_light_is_not_transformed_again() {
    let position = same_answer(|| {
        gl::Lightfv(gl::LIGHT0, gl::POSITION, &[1.0, 2.0, 3.0, 1.0]);
        gl::PushAttrib(gl::LIGHTING_BIT);
        gl::Translatef(5.0, 5.0, 5.0);
        gl::PopAttrib();
        let mut position = [0.0; 4];
        gl::GetLightfv(gl::LIGHT0, gl::POSITION, &mut position);
        position
    });
    assert_eq!(position, [1.0, 2.0, 3.0, 1.0]);
}

#[test]
fn objects_may_be_deleted_while_they_are_pushed() {
    same_picture(|| {
        gl::BindTexture(gl::TEXTURE_2D, 7);
        four_texels();
        gl::Enable(gl::TEXTURE_2D);
        gl::BindBuffer(gl::ARRAY_BUFFER, 7);
        gl::PushAttrib(gl::TEXTURE_BIT);
        gl::PushClientAttrib(gl::CLIENT_VERTEX_ARRAY_BIT);
        gl::DeleteTextures(1, &7);
        gl::DeleteBuffers(1, &7);
        gl::PopClientAttrib();
        gl::PopAttrib();
        square(0.5);
    });
}

/// The tracked colours follow the current colour at all times (section 2.14.3).
#[test]
fn colour_material_goes_on_tracking_after_a_pop() {
    on_layer(|| {
        gl::Enable(gl::COLOR_MATERIAL);
        gl::PushAttrib(gl::LIGHTING_BIT);
        gl::Disable(gl::COLOR_MATERIAL);
        gl::Color3f(0.25, 0.5, 0.75);
        gl::PopAttrib();
        let mut diffuse = [0.0; 4];
        gl::GetMaterialfv(gl::FRONT, gl::DIFFUSE, &mut diffuse);
        assert_eq!(diffuse, [0.25, 0.5, 0.75, 1.0]);
    });
}
