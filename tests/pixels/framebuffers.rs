use super::{SIDE, clear_to};
use crate::harness::*;

/// Draws into renderbuffer 5 of framebuffer 9; neither name was generated.
fn use_renderbuffer(format: u32) {
    gl::BindFramebufferEXT(gl::FRAMEBUFFER, 9u32);
    gl::BindRenderbufferEXT(gl::RENDERBUFFER, 5u32);
    gl::RenderbufferStorage(gl::RENDERBUFFER, format, SIDE, SIDE);
    gl::FramebufferRenderbuffer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::RENDERBUFFER, 5u32);
}

fn attachment_parameter(pname: u32) -> i32 {
    let mut value = -1;
    gl::GetFramebufferAttachmentParameteriv(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, pname, &mut value);
    value
}

#[test]
fn queries_give_the_programs_names() {
    on_all(|| {
        use_renderbuffer(gl::RGBA8);
        assert_eq!(
            [gl::FRAMEBUFFER_BINDING, gl::READ_FRAMEBUFFER_BINDING, gl::RENDERBUFFER_BINDING].map(integer),
            [9, 9, 5]
        );
        assert_eq!(attachment_parameter(gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME), 5);
        gl::DeleteFramebuffers(1, &9u32);
        assert_eq!((gl::IsFramebuffer(9u32), gl::IsRenderbuffer(5u32), integer(gl::FRAMEBUFFER_BINDING)), (0, 1, 0));
    });
}

#[test]
fn legacy_formats_hide_the_channels_that_they_lack() {
    same_answer(|| {
        [gl::ALPHA8, gl::LUMINANCE8, gl::LUMINANCE8_ALPHA8, gl::INTENSITY8, gl::RGB8].map(|format| {
            use_renderbuffer(format);
            clear_to([0.2, 0.4, 0.6, 0.8]);
            let mut reported = 0;
            gl::GetRenderbufferParameteriv(gl::RENDERBUFFER, gl::RENDERBUFFER_INTERNAL_FORMAT, &mut reported);
            let sizes = [gl::FRAMEBUFFER_ATTACHMENT_GREEN_SIZE, gl::FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE]
                .map(attachment_parameter);
            (reported, sizes, Picture::read().centre())
        })
    });
}

#[test]
fn the_bit_counts_follow_the_bound_framebuffer() {
    let names = [gl::RED_BITS, gl::GREEN_BITS, gl::ALPHA_BITS, gl::DEPTH_BITS, gl::STENCIL_BITS, gl::AUX_BUFFERS];
    same_answer(|| {
        let window = names.map(integer);
        use_renderbuffer(gl::RGB565);
        (window, names.map(integer))
    });
}

#[test]
fn drawing_is_refused_for_as_long_as_the_framebuffer_is_incomplete() {
    on_all(|| {
        use_renderbuffer(gl::RGBA8);
        for (side, error) in [(4, gl::NO_ERROR), (0, gl::INVALID_FRAMEBUFFER_OPERATION), (4, gl::NO_ERROR)] {
            gl::RenderbufferStorage(gl::RENDERBUFFER, gl::RGBA8, side, side);
            gl::Clear(gl::COLOR_BUFFER_BIT);
            assert_error(error);
            gl::Rectf(0.0, 0.0, 1.0, 1.0);
            assert_error(error);
        }
    });
}

#[test]
fn what_was_drawn_into_a_texture_can_be_sampled_and_blitted() {
    same_picture(|| {
        gl::BindTexture(gl::TEXTURE_2D, 40u32);
        gl::TexImage2D(gl::TEXTURE_2D, 0, 3, SIDE, SIDE, 0, gl::RGB, gl::UNSIGNED_BYTE, gl::NULL);
        gl::BindFramebufferEXT(gl::FRAMEBUFFER, 2u32);
        gl::FramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, 40u32, 0);
        clear_to([0.0, 0.0, 1.0, 1.0]);
        shapes::triangle();
        gl::GenerateMipmap(gl::TEXTURE_2D);
        gl::BindFramebufferEXT(gl::DRAW_FRAMEBUFFER, 0u32);
        gl::BlitFramebuffer(0, 0, SIDE, SIDE, 0, SIDE, SIDE, 0, gl::COLOR_BUFFER_BIT, gl::NEAREST);
        gl::BindFramebufferEXT(gl::FRAMEBUFFER, 0u32);
        gl::Enable(gl::TEXTURE_2D);
        shapes::square(0.5);
    });
}

#[test]
fn a_chosen_buffer_needs_an_image_unless_it_is_the_default_one() {
    on_layer(|| {
        use_renderbuffer(gl::DEPTH_COMPONENT24);
        gl::FramebufferRenderbuffer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::RENDERBUFFER, 0u32);
        gl::FramebufferRenderbuffer(gl::FRAMEBUFFER, gl::DEPTH_ATTACHMENT, gl::RENDERBUFFER, 5u32);
        assert_eq!(gl::CheckFramebufferStatus(gl::FRAMEBUFFER), gl::FRAMEBUFFER_COMPLETE);
        gl::ReadBuffer(gl::COLOR_ATTACHMENT1);
        assert_eq!(gl::CheckFramebufferStatus(gl::FRAMEBUFFER), gl::FRAMEBUFFER_INCOMPLETE_READ_BUFFER);
        gl::DrawBuffer(gl::COLOR_ATTACHMENT1);
        assert_eq!(gl::CheckFramebufferStatus(gl::FRAMEBUFFER), gl::FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER);
    });
}

#[test]
fn front_and_back_are_both_drawn() {
    on_all(|| {
        gl::DrawBuffer(gl::FRONT_AND_BACK);
        shapes::square(1.0);
        for buffer in [gl::FRONT, gl::BACK] {
            gl::ReadBuffer(buffer);
            assert_eq!(Picture::read().centre(), shapes::WHITE);
        }
    });
}

#[test]
fn missing_buffers_cannot_be_chosen() {
    on_all(|| {
        for (buffer, error) in
            [(gl::AUX0, gl::INVALID_OPERATION), (gl::RIGHT, gl::INVALID_OPERATION), (gl::RGB, gl::INVALID_ENUM)]
        {
            gl::DrawBuffer(buffer);
            assert_error(error);
            gl::ReadBuffer(buffer);
            assert_error(error);
        }
        assert_eq!([gl::DRAW_BUFFER, gl::READ_BUFFER].map(integer), [gl::BACK as i32; 2]);
    });
}

#[test]
fn clear_does_nothing_while_selecting() {
    on_all(|| {
        let mut hits = [0u32; 4];
        clear_to([0.0, 1.0, 0.0, 1.0]);
        gl::SelectBuffer(4, &mut hits);
        gl::RenderMode(gl::SELECT);
        clear_to([1.0; 4]);
        gl::RenderMode(gl::RENDER);
        assert_eq!(Picture::read().centre(), shapes::GREEN);
    });
}

#[test]
fn a_guest_follows_what_its_caller_binds_and_attaches() {
    play(Player::Guest, || {
        let (mut framebuffer, mut renderbuffers) = (0, [0u32; 2]);
        let attach_on_driver = |renderbuffer: u32, format: u32| {
            on_driver(|| {
                gl::BindRenderbuffer(gl::RENDERBUFFER, renderbuffer);
                gl::RenderbufferStorage(gl::RENDERBUFFER, format, SIDE, SIDE);
                gl::FramebufferRenderbuffer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::RENDERBUFFER, renderbuffer);
            });
        };
        clear_to([0.0, 1.0, 0.0, 1.0]);
        // This makes the layer's own framebuffers, whose names the caller's must not be taken for.
        gl::Accum(gl::LOAD, 1.0);
        on_driver(|| {
            gl::GenRenderbuffers(2, &mut renderbuffers);
            gl::GenFramebuffers(1, &mut framebuffer);
            gl::BindFramebuffer(gl::FRAMEBUFFER, framebuffer);
        });
        for (renderbuffer, (format, alpha_bits)) in renderbuffers.into_iter().zip([(gl::RGBA8, 8), (gl::RGB8, 0)]) {
            attach_on_driver(renderbuffer, format);
            shapes::square(1.0);
            assert_eq!([Picture::read().centre(), on_driver(Picture::read).centre()], [shapes::WHITE; 2]);
            assert_eq!([gl::FRAMEBUFFER_BINDING, gl::ALPHA_BITS].map(integer), [framebuffer as i32, alpha_bits]);
            assert_eq!(attachment_parameter(gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME), renderbuffer as i32);
        }
        on_driver(|| gl::BindFramebuffer(gl::FRAMEBUFFER, 0u32));
        assert_eq!(Picture::read().centre(), shapes::GREEN);
    });
}

#[test]
fn switching_between_known_attachments_asks_the_driver_nothing() {
    play(Player::Host, || {
        for name in [1u32, 2] {
            gl::BindTexture(gl::TEXTURE_2D, name);
            gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, 8, 8, 0, gl::RGBA, gl::UNSIGNED_BYTE, gl::NULL);
        }
        let frame = || {
            gl::BindFramebufferEXT(gl::FRAMEBUFFER, 1u32);
            for name in [1u32, 2] {
                gl::FramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, name, 0);
                assert_eq!(gl::CheckFramebufferStatus(gl::FRAMEBUFFER), gl::FRAMEBUFFER_COMPLETE);
                assert_eq!(integer(gl::RED_BITS), 8);
                shapes::triangle();
            }
            gl::BindFramebufferEXT(gl::FRAMEBUFFER, 0u32);
            [gl::LOAD, gl::ACCUM, gl::RETURN].into_iter().for_each(|operation| gl::Accum(operation, 0.5));
        };
        (0..2).for_each(|_| frame());
        let calls = driver_calls(frame);
        assert!(!calls.keys().any(|name| name.starts_with("glGe") || name.starts_with("glCheck")), "{calls:?}");
    });
}
