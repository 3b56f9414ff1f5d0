//! ATI's and NVIDIA's additions to `GL_COMBINE`.

use super::{define, set_filters};
use crate::harness::*;

fn square_with(settings: &[(u32, u32)]) {
    define(0, gl::RGBA, 4);
    set_filters(gl::TEXTURE_2D, gl::NEAREST);
    gl::TexEnvfv(gl::TEXTURE_ENV, gl::TEXTURE_ENV_COLOR, &[0.2f32, 0.9, 0.5, 0.7]);
    settings.iter().for_each(|&(pname, value)| gl::TexEnvi(gl::TEXTURE_ENV, pname, value));
    gl::Enable(gl::TEXTURE_2D);
    gl::Color4f(0.6, 0.3, 0.1, 0.4);
    shapes::square(1.0);
}

#[test]
fn three_sources_are_modulated_and_added() {
    for function in [gl::MODULATE_ADD_ATI, gl::MODULATE_SIGNED_ADD_ATI, gl::MODULATE_SUBTRACT_ATI] {
        same_picture(|| {
            let functions = [(gl::COMBINE_RGB, function), (gl::COMBINE_ALPHA, function)];
            square_with(&[functions, [(gl::TEXTURE_ENV_MODE, gl::COMBINE), (gl::SRC2_ALPHA, gl::ONE)]].concat());
        });
    }
}

#[test]
fn four_sources_make_two_products() {
    for function in [gl::ADD, gl::ADD_SIGNED] {
        same_picture(|| {
            square_with(&[
                (gl::TEXTURE_ENV_MODE, gl::COMBINE4_NV),
                (gl::COMBINE_RGB, function),
                (gl::COMBINE_ALPHA, function),
                (gl::SOURCE3_RGB_NV, gl::PRIMARY_COLOR),
                (gl::SOURCE3_ALPHA_NV, gl::ZERO),
                (gl::OPERAND3_RGB_NV, gl::ONE_MINUS_SRC_COLOR),
                (gl::OPERAND3_ALPHA_NV, gl::ONE_MINUS_SRC_ALPHA),
                (gl::OPERAND2_RGB, gl::SRC_COLOR),
            ]);
        });
    }
}

/// As the extension says. Mesa begins with the constant's alpha.
#[test]
fn the_fourth_source_begins_as_one_minus_zero() {
    on_layer(|| {
        let values =
            [gl::SOURCE3_RGB_NV, gl::SOURCE3_ALPHA_NV, gl::OPERAND3_RGB_NV, gl::OPERAND3_ALPHA_NV].map(|pname| {
                let mut value = -1;
                gl::GetTexEnviv(gl::TEXTURE_ENV, pname, &mut value);
                value as u32
            });
        assert_eq!(values, [gl::ZERO, gl::ZERO, gl::ONE_MINUS_SRC_COLOR, gl::ONE_MINUS_SRC_ALPHA]);
    });
}
