use super::{clear_to, samples_of};
use crate::harness::*;

#[test]
fn every_operation_does_its_arithmetic() {
    on_layer(|| {
        gl::ClearAccum(0.2, -0.2, 0.0, 0.0);
        gl::Clear(gl::ACCUM_BUFFER_BIT);
        clear_to([0.4, 0.8, 1.0, 0.0]);
        gl::Accum(gl::ACCUM, 0.5);
        gl::Accum(gl::ADD, -0.1);
        gl::Accum(gl::MULT, 0.5);
        gl::Accum(gl::RETURN, 4.0);
        assert_eq!(Picture::read().centre(), [153, 51, 204, 0]);
        gl::Accum(gl::LOAD, -1.0);
        gl::Accum(gl::ADD, 1.0);
        gl::Accum(gl::RETURN, 1.0);
        assert_eq!(Picture::read().count([102, 204, 51, 255]), SIZE * SIZE);
    });
}

#[test]
fn only_the_scissor_and_on_return_the_colour_mask_apply() {
    on_layer(|| {
        clear_to([1.0; 4]);
        gl::Viewport(0, 0, 4, 4);
        gl::ColorMask(false, true, true, true);
        gl::Enable(gl::DEPTH_TEST);
        gl::DepthFunc(gl::NEVER);
        gl::Enable(gl::BLEND);
        gl::BlendFunc(gl::ZERO, gl::ONE);
        gl::Clear(gl::ACCUM_BUFFER_BIT);
        gl::Scissor(8, 8, 10, 10);
        gl::Enable(gl::SCISSOR_TEST);
        gl::Accum(gl::LOAD, 0.2);
        gl::Disable(gl::SCISSOR_TEST);
        let before = State::read();
        assert_eq!(samples_of(|| gl::Accum(gl::RETURN, 1.0)), 0);
        assert!(State::read() == before);
        let drawn = Picture::read();
        assert_eq!([[255, 51, 51, 51], [255, 0, 0, 0]].map(|color| drawn.count(color)), [100, SIZE * SIZE - 100]);
    });
}

#[test]
fn the_contents_survive_a_larger_viewport() {
    on_layer(|| {
        clear_to([0.0, 1.0, 0.0, 1.0]);
        gl::Accum(gl::LOAD, 1.0);
        clear_to([0.0; 4]);
        gl::Viewport(0, 0, 200, 100);
        gl::Accum(gl::RETURN, 1.0);
        assert_eq!(Picture::read().count(shapes::GREEN), SIZE * SIZE);
    });
}

#[test]
fn a_framebuffer_object_has_none() {
    on_all(|| {
        gl::BindFramebufferEXT(gl::FRAMEBUFFER, 1u32);
        assert_eq!(integer(gl::ACCUM_RED_BITS), 0);
        gl::Accum(gl::LOAD, 1.0);
        assert_error(gl::INVALID_OPERATION);
    });
}
