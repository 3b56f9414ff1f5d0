//! What OpenGL ES and WebGL refuse of framebuffers, played with the fallbacks on any driver.

use std::fmt::Debug;

use super::{SIDE, clear_to, draw_noise, read_all_kinds, read_bytes, samples_of, strict_context};
use crate::harness::*;

const DEPTH_AND_STENCIL: u32 = gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT;

fn play_strictly<T>(player: Player, samples: i32, body: impl Fn() -> T) -> T {
    let _context = strict_context(player, samples);
    let value = body();
    assert_error(gl::NO_ERROR);
    value
}

#[track_caller]
fn as_in_mesa<T: PartialEq + Debug>(samples: i32, body: impl Fn() -> T) -> T {
    let expected = play_strictly(Player::Mesa, samples, &body);
    for player in [Player::Host, Player::Guest] {
        assert!(play_strictly(player, samples, &body) == expected, "{player:?} differs from Mesa");
    }
    expected
}

/// Attaches a new renderbuffer to the draw framebuffer.
fn attach(name: u32, attachment: u32, format: u32, side: i32, samples: i32) {
    gl::BindRenderbufferEXT(gl::RENDERBUFFER, name);
    gl::RenderbufferStorageMultisample(gl::RENDERBUFFER, samples, format, side, side);
    gl::FramebufferRenderbuffer(gl::FRAMEBUFFER, attachment, gl::RENDERBUFFER, name);
}

fn use_framebuffer(name: u32, samples: i32) {
    gl::BindFramebufferEXT(gl::FRAMEBUFFER, name);
    attach(name, gl::COLOR_ATTACHMENT0, gl::RGBA8, SIDE, samples);
    attach(name + 10, gl::DEPTH_STENCIL_ATTACHMENT, gl::DEPTH24_STENCIL8, SIDE, samples);
    clear_to([0.0; 4]);
}

fn draw_all_kinds(x: i32, y: i32) {
    draw_noise(x, y, gl::DEPTH_STENCIL, gl::UNSIGNED_INT_24_8);
    draw_noise(x, y, gl::RGBA, gl::UNSIGNED_BYTE);
}

fn blit(from: [i32; 4], to: [i32; 4], mask: u32, filter: u32) {
    gl::BlitFramebuffer(from[0], from[1], from[2], from[3], to[0], to[1], to[2], to[3], mask, filter);
}

#[test]
fn depths_and_stencil_values_are_read_exactly_whatever_the_state() {
    for samples in [0, 4] {
        let read = as_in_mesa(samples, || {
            gl::ClearDepth(0.3);
            gl::ClearStencil(0xA6);
            clear_to([0.0; 4]);
            gl::Scissor(0, 0, 1, 1);
            [gl::SCISSOR_TEST, gl::BLEND, gl::STENCIL_TEST, gl::COLOR_LOGIC_OP].into_iter().for_each(gl::Enable);
            gl::ColorMask(false, false, false, false);
            let (mut packed, before) = ([0u32], State::read());
            let counted =
                samples_of(|| gl::ReadPixels(9, 9, 1, 1, gl::DEPTH_STENCIL, gl::UNSIGNED_INT_24_8, &mut packed));
            assert!(State::read() == before);
            (packed[0] >> 9, packed[0] as u8, counted)
        });
        assert_eq!(read, ((0.3 * f64::from(1 << 23)) as u32, 0xA6, 0));
    }
}

#[test]
fn the_ends_of_the_depth_range_read_back_as_they_are() {
    for depth in [0.0, 1.0] {
        let read = as_in_mesa(0, || {
            gl::ClearDepth(depth);
            clear_to([0.0; 4]);
            let mut read = [0.5f32];
            gl::ReadPixels(0, 0, 1, 1, gl::DEPTH_COMPONENT, gl::FLOAT, &mut read);
            read
        });
        assert_eq!(read, [depth as f32]);
    }
}

#[test]
fn outputs_may_go_to_the_attachments_in_any_order() {
    let centres = as_in_mesa(0, || {
        use_framebuffer(1, 0);
        for place in [1, 2] {
            attach(1 + place, gl::COLOR_ATTACHMENT0 + place, gl::RGBA8, SIDE, 0);
        }
        gl::DrawBuffers(2, &[gl::COLOR_ATTACHMENT2, gl::COLOR_ATTACHMENT0]);
        clear_to([1.0, 0.0, 0.0, 1.0]);
        gl::DrawBuffer(gl::COLOR_ATTACHMENT1);
        clear_to([0.0, 0.0, 1.0, 1.0]);
        gl::DrawBuffers(2, &[gl::NONE, gl::COLOR_ATTACHMENT2]);
        shapes::square(1.0);
        [0, 1, 2].map(|place| {
            gl::ReadBuffer(gl::COLOR_ATTACHMENT0 + place);
            Picture::read().centre()
        })
    });
    assert_eq!(centres, [shapes::RED, shapes::BLUE, shapes::WHITE]);
}

#[test]
fn a_larger_depth_buffer_serves_two_framebuffers() {
    as_in_mesa(0, || {
        use_framebuffer(1, 0);
        draw_all_kinds(12, 12);
        gl::BindFramebufferEXT(gl::FRAMEBUFFER, 2u32);
        attach(2, gl::COLOR_ATTACHMENT0, gl::RGBA8, 16, 0);
        gl::FramebufferRenderbuffer(gl::FRAMEBUFFER, gl::DEPTH_STENCIL_ATTACHMENT, gl::RENDERBUFFER, 11u32);
        assert_eq!(gl::CheckFramebufferStatus(gl::FRAMEBUFFER), gl::FRAMEBUFFER_COMPLETE);
        draw_all_kinds(2, 2);
        let mut early = [0u8; 256];
        gl::ReadPixels(0, 0, 16, 16, gl::STENCIL_INDEX, gl::UNSIGNED_BYTE, &mut early);
        draw_all_kinds(10, 1);
        gl::BindFramebufferEXT(gl::FRAMEBUFFER, 1u32);
        (early, read_all_kinds())
    });
}

#[test]
fn depths_and_stencil_values_may_be_in_two_renderbuffers() {
    let expected = play_strictly(Player::Mesa, 0, || {
        use_framebuffer(1, 0);
        draw_all_kinds(3, 3);
        read_all_kinds()
    });
    let found = play_strictly(Player::Host, 0, || {
        use_framebuffer(1, 0);
        attach(2, gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT24, SIDE, 0);
        attach(3, gl::STENCIL_ATTACHMENT, gl::STENCIL_INDEX8, SIDE, 0);
        clear_to([0.0; 4]);
        gl::BindFramebufferEXT(gl::FRAMEBUFFER, 0u32);
        gl::BindFramebufferEXT(gl::FRAMEBUFFER, 1u32);
        draw_all_kinds(3, 3);
        read_all_kinds()
    });
    assert!(found == expected);
}

#[test]
fn an_srgb_texture_is_drawn_into_and_blended_as_it_is_stored() {
    on_all(|| {
        gl::BindTexture(gl::TEXTURE_2D, 1u32);
        gl::TexImage2D(gl::TEXTURE_2D, 0, gl::SRGB8_ALPHA8, 1, 1, 0, gl::RGBA, gl::UNSIGNED_BYTE, &[40u8; 4]);
        gl::BindFramebufferEXT(gl::FRAMEBUFFER, 1u32);
        gl::FramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, 1u32, 0);
        gl::Enable(gl::BLEND);
        gl::BlendFunc(gl::ONE, gl::ONE);
        gl::Color4ubv(&[60u8; 4]);
        shapes::square(1.0);
        let mut texel = [0u8; 4];
        gl::GetTexImage(gl::TEXTURE_2D, 0, gl::RGBA, gl::UNSIGNED_BYTE, &mut texel);
        assert_near(&texel.map(f32::from), &[100.0; 4], 1.0);
    });
}

#[test]
fn a_blit_may_stay_in_its_image_and_be_stretched_mirrored_and_scissored() {
    as_in_mesa(0, || {
        use_framebuffer(1, 0);
        draw_all_kinds(0, 0);
        gl::Enable(gl::SCISSOR_TEST);
        gl::Scissor(0, 0, 40, SIDE);
        gl::ColorMask(false, false, false, false);
        gl::DepthMask(false);
        gl::StencilMask(0u32);
        blit([-2, 0, 8, 8], [20, 50, 50, 26], gl::COLOR_BUFFER_BIT | DEPTH_AND_STENCIL, gl::NEAREST);
        read_all_kinds()
    });
}

#[test]
fn a_blit_within_an_image_is_filtered() {
    let body = || {
        use_framebuffer(1, 0);
        draw_noise(1, 1, gl::RGB, gl::UNSIGNED_BYTE);
        blit([1, 1, 9, 9], [16, 16, 56, 48], gl::COLOR_BUFFER_BIT, gl::LINEAR);
        Picture::read()
    };
    play_strictly(Player::Host, 0, body).assert_like(&play(Player::Mesa, body), Tolerance::ROUNDING, "the blit");
}

#[test]
fn samples_are_written_and_resolved_to_another_place() {
    as_in_mesa(0, || {
        let mask = gl::COLOR_BUFFER_BIT | DEPTH_AND_STENCIL;
        use_framebuffer(2, 4);
        use_framebuffer(1, 0);
        draw_all_kinds(0, 0);
        gl::BindFramebufferEXT(gl::DRAW_FRAMEBUFFER, 2u32);
        blit([0, 0, 8, 8], [8, 8, 16, 16], mask, gl::NEAREST);
        gl::BindFramebufferEXT(gl::READ_FRAMEBUFFER, 2u32);
        gl::BindFramebufferEXT(gl::DRAW_FRAMEBUFFER, 1u32);
        blit([8, 8, 16, 16], [30, 20, 38, 28], mask, gl::NEAREST);
        gl::ReadPixels(0, 0, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, &mut [0u8; 4]);
        assert_error(gl::INVALID_OPERATION);
        gl::BindFramebufferEXT(gl::FRAMEBUFFER, 1u32);
        read_all_kinds()
    });
}

#[test]
fn every_logical_operation_takes_the_place_of_blending() {
    as_in_mesa(0, || {
        clear_to([0.2, 0.4, 0.6, 0.8]);
        gl::Enable(gl::BLEND);
        gl::BlendFunc(gl::ONE, gl::ONE);
        gl::Enable(gl::COLOR_LOGIC_OP);
        shapes::use_window_coordinates();
        gl::Color4ubv(&[0x35u8, 0xCA, 0x0F, 0x99]);
        for (place, operation) in (0..).zip(gl::CLEAR..=gl::SET) {
            let [x, y] = [place % 4 * 16, place / 4 * 16];
            gl::LogicOp(operation);
            gl::Recti(x, y, x + 6, y + 6);
            gl::Recti(x + 3, y + 3, x + 9, y + 9);
            draw_noise(x + 5, y + 5, gl::RGBA, gl::UNSIGNED_BYTE);
        }
        gl::Disable(gl::COLOR_LOGIC_OP);
        gl::Recti(0, 0, SIDE, 2);
        [gl::RED, gl::GREEN, gl::ALPHA].map(read_bytes)
    });
}
