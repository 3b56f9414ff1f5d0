//! Float colour buffers, sRGB writes, and blending and masks for each draw buffer.

use super::{SIDE, clear_to};
use crate::harness::*;

/// Plays `body` wherever the extension is listed, with a renderbuffer of `format` at each of two attachments.
fn with_buffers(extension: &str, format: u32, body: impl Fn()) {
    on_all(|| {
        if !has_extension(extension) {
            return;
        }
        gl::BindFramebufferEXT(gl::FRAMEBUFFER, 1u32);
        for place in [0, 1] {
            gl::BindRenderbufferEXT(gl::RENDERBUFFER, 1 + place);
            gl::RenderbufferStorage(gl::RENDERBUFFER, format, SIDE, SIDE);
            gl::FramebufferRenderbuffer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0 + place, gl::RENDERBUFFER, 1 + place);
        }
        gl::DrawBuffers(2, &[gl::COLOR_ATTACHMENT0, gl::COLOR_ATTACHMENT1]);
        body();
    });
}

fn corner(format: u32) -> [f32; 4] {
    let mut color = [0.0; 4];
    gl::ReadPixels(0, 0, 1, 1, format, gl::FLOAT, &mut color);
    color
}

#[test]
fn each_stage_clamps_floats_only_as_it_is_told() {
    const WILD: [f32; 4] = [2.0, -1.0, 0.5, 4.0];
    const CLAMPED: [f32; 4] = [1.0, 0.0, 0.5, 1.0];
    with_buffers("GL_ARB_color_buffer_float", gl::RGBA32F, || {
        let stages = [gl::CLAMP_VERTEX_COLOR, gl::CLAMP_FRAGMENT_COLOR, gl::CLAMP_READ_COLOR];
        gl::Color4fv(&WILD);
        gl::Fogfv(gl::FOG_COLOR, &WILD);
        for clamping in stages.into_iter().chain([gl::NONE]) {
            for stage in stages {
                gl::ClampColor(stage, if stage == clamping { gl::TRUE } else { gl::FIXED_ONLY });
            }
            shapes::square(1.0);
            assert_eq!(corner(gl::RGBA), if clamping == gl::NONE { WILD } else { CLAMPED });
            assert_eq!(floats(gl::FOG_COLOR), if clamping == gl::CLAMP_FRAGMENT_COLOR { CLAMPED } else { WILD });
        }
        assert_eq!(corner(gl::LUMINANCE_ALPHA)[..2], [1.5, 4.0]);
        gl::ClampColor(gl::CLAMP_FRAGMENT_COLOR, gl::TRUE);
        shapes::use_program(&[(gl::FRAGMENT_SHADER, c"void main() { gl_FragColor = vec4(2.0, -1.0, 0.5, 4.0); }")]);
        shapes::square(1.0);
        gl::ReadBuffer(gl::COLOR_ATTACHMENT1);
        assert_eq!(corner(gl::RGBA), CLAMPED);
    });
}

#[test]
fn an_srgb_buffer_is_encoded_only_while_that_is_on() {
    with_buffers("GL_EXT_framebuffer_sRGB", gl::SRGB8_ALPHA8, || {
        gl::Color4fv(&[0.5f32; 4]);
        shapes::square(1.0);
        assert_near(&corner(gl::RGBA), &[0.5; 4], 0.01);
        gl::Enable(gl::FRAMEBUFFER_SRGB);
        shapes::square(1.0);
        assert_near(&corner(gl::RGBA), &[0.735, 0.735, 0.735, 0.5], 0.01);
    });
}

#[test]
fn blending_and_the_mask_of_one_buffer_survive_the_attribute_stack_until_all_are_set() {
    with_buffers("GL_EXT_draw_buffers2", gl::RGBA8, || {
        let draw = || {
            gl::PushAttrib(gl::COLOR_BUFFER_BIT);
            gl::Disable(gl::BLEND);
            gl::ColorMask(true, true, true, true);
            clear_to([0.2; 4]);
            gl::PopAttrib();
            shapes::square(1.0);
            [gl::COLOR_ATTACHMENT0, gl::COLOR_ATTACHMENT1].map(|buffer| {
                gl::ReadBuffer(buffer);
                Picture::read().centre()
            })
        };
        gl::Color4fv(&[0.4f32; 4]);
        gl::BlendFunc(gl::ONE, gl::ONE);
        gl::Enablei(gl::BLEND, 1u32);
        gl::ColorMaski(0u32, false, true, true, true);
        assert_eq!(draw(), [[51, 102, 102, 102], [153; 4]]);
        assert_eq!([0u32, 1].map(|index| gl::IsEnabledi(gl::BLEND, index)), [0, 1]);
        assert_eq!(integers(gl::COLOR_WRITEMASK), [0, 1, 1, 1]);
        gl::Disable(gl::BLEND);
        gl::ColorMask(false, true, true, true);
        assert_eq!(draw(), [[51, 102, 102, 102]; 2]);
        gl::Enablei(gl::BLEND, 99u32);
        assert_error(gl::INVALID_VALUE);
    });
}
