//! The offscreen window, which gives a driver with one colour buffer a front and a back.

use std::cell::Cell;

use fixedgl::__private::{Engine, WindowBuffers, WindowHooks};

use super::{clear_to, read_bytes, strict_context};
use crate::harness::shapes::{BLUE, GREEN, RED, WHITE};
use crate::harness::*;

thread_local! {
    static SIDE: Cell<u32> = const { Cell::new(SIZE as u32) };
    static SHOWN: Cell<u32> = const { Cell::new(0) };
}

fn host(is_double_buffered: bool, own_buffers: Option<WindowBuffers>, samples: i32, body: impl FnOnce()) {
    let _context = strict_context(Player::Host, samples);
    let (size, show) = (|| [SIDE.get(); 2], || SHOWN.set(SHOWN.get() + 1));
    with_engine(|engine| engine.set_window(WindowHooks { size, show, is_double_buffered, own_buffers }));
    body();
    assert_error(gl::NO_ERROR);
}

fn fill(color: [u8; 4]) {
    gl::Color4ubv(&color);
    shapes::square(1.0);
}

fn centre_of(buffer: u32) -> [u8; 4] {
    gl::ReadBuffer(buffer);
    Picture::read().centre()
}

/// What the driver's window holds.
fn real_picture() -> Picture {
    on_driver(|| {
        let bound = integer(gl::READ_FRAMEBUFFER_BINDING) as u32;
        gl::BindFramebuffer(gl::READ_FRAMEBUFFER, 0u32);
        let picture = Picture::read();
        gl::BindFramebuffer(gl::READ_FRAMEBUFFER, bound);
        picture
    })
}

#[test]
fn the_front_buffer_is_shown_at_a_flush_and_the_back_buffer_at_a_swap() {
    for samples in [0, 4] {
        host(true, None, samples, || {
            gl::ClearStencil(7);
            clear_to([1.0, 0.0, 0.0, 1.0]);
            gl::Flush();
            let shown = SHOWN.get();
            gl::DrawBuffer(gl::FRONT);
            fill(GREEN);
            assert_eq!([gl::FRONT, gl::BACK].map(centre_of), [GREEN, RED]);
            assert_eq!((read_bytes(gl::STENCIL_INDEX)[9], integer(gl::FRAMEBUFFER_BINDING)), (7, 0));
            gl::DrawBuffer(gl::BACK);
            gl::Flush();
            gl::Flush();
            assert_eq!((SHOWN.get() - shown, real_picture().centre()), (1, GREEN));

            fill(BLUE);
            with_engine(Engine::present);
            assert_eq!([real_picture().centre(), centre_of(gl::FRONT), centre_of(gl::BACK)], [BLUE; 3]);
            gl::DrawBuffer(gl::FRONT_AND_BACK);
            fill(WHITE);
            assert_eq!([gl::FRONT, gl::BACK].map(centre_of), [WHITE; 2]);
        });
    }
}

#[test]
fn a_window_of_our_own_has_the_buffers_that_were_asked_for() {
    host(false, Some(WindowBuffers { depth: true, samples: 4, ..WindowBuffers::default() }), 0, || {
        let names = [gl::ALPHA_BITS, gl::DEPTH_BITS, gl::STENCIL_BITS, gl::SAMPLES, gl::DOUBLEBUFFER, gl::DRAW_BUFFER];
        assert_eq!(names.map(integer), [0, 24, 0, 4, 0, gl::FRONT as i32]);
        gl::DrawBuffer(gl::BACK);
        assert_error(gl::INVALID_OPERATION);
        clear_to([0.0; 4]);
        shapes::triangle();
        gl::Finish();
        let shown = real_picture();
        assert_eq!(shown.centre(), WHITE);
        assert!(shown.count(WHITE) + shown.count([0, 0, 0, 255]) < SIZE * SIZE, "the edges are not smooth");
    });
}

#[test]
fn a_resized_window_keeps_its_picture() {
    SIDE.set(40);
    host(true, Some(WindowBuffers::default()), 0, || {
        clear_to([0.0, 1.0, 0.0, 1.0]);
        SIDE.set(SIZE as u32);
        gl::Viewport(0, 0, 60, 60);
        assert_eq!(centre_of(gl::BACK), GREEN);
        clear_to([0.0, 0.0, 1.0, 1.0]);
        with_engine(Engine::present);
        assert_eq!(real_picture().count(BLUE), SIZE * SIZE);
    });
}

#[test]
fn a_swap_costs_one_blit_and_no_question() {
    for (own_buffers, blits) in [(None, 0), (Some(WindowBuffers::default()), 1)] {
        host(true, own_buffers, 0, || {
            let frame = || {
                gl::Viewport(0, 0, 8, 8);
                clear_to([0.0; 4]);
                fill(RED);
                with_engine(Engine::present);
            };
            (0..3).for_each(|_| frame());
            let calls = driver_calls(frame);
            assert_eq!(calls.get("glBlitFramebuffer").copied().unwrap_or(0), blits);
            assert!(!calls.keys().any(|name| ["glGe", "glCheck"].iter().any(|it| name.starts_with(it))), "{calls:?}");
        });
    }
}

#[test]
fn leaving_hands_the_picture_to_the_drivers_window() {
    host(true, None, 0, || {
        assert_ne!(centre_of(gl::FRONT), RED);
        fill(RED);
        with_engine(Engine::leave_window);
        assert_eq!(real_picture().centre(), RED);
    });
}
