//! Frames, the caller's own calls of the driver, and several contexts.

use std::panic::{AssertUnwindSafe, catch_unwind};

use fixedgl::*;

use super::{BLUE, CORNERS, GREEN, RED, SIDE, centre, count, fill, with_context};
use crate::harness::{Picture, Profile, Window, gl as driver, integer, loader};

/// With no harness context current, the harness's calls go straight to the driver.
fn drivers_centre() -> [u8; 3] {
    let [red, green, blue, _] = Picture::read().centre();
    [red, green, blue]
}

#[test]
fn core_calls_come_after_what_was_drawn_and_before_what_follows() {
    with_context(|gl| {
        gl.frame(|gl| {
            fill(gl, RED);
            assert_eq!(gl.core(drivers_centre), RED);
            gl.clear_color(GREEN);
            gl.core(|| driver::ClearColor(0.0, 0.0, 1.0, 1.0));
            gl.clear_color(GREEN);
            gl.clear(ClearMask::COLOR);
        });
        assert_eq!(centre(gl), GREEN);
    });
}

#[test]
fn the_callers_bindings_and_pixel_storage_survive() {
    with_context(|gl| {
        let (mut array, mut buffers) = ([0], [0; 2]);
        gl.core(|| {
            driver::GenVertexArrays(1, &mut array);
            driver::BindVertexArray(array[0]);
            driver::GenBuffers(2, &mut buffers);
            driver::BindBuffer(driver::ARRAY_BUFFER, buffers[0]);
            driver::BindBuffer(driver::ELEMENT_ARRAY_BUFFER, buffers[1]);
            driver::PixelStorei(driver::PACK_SKIP_ROWS, 1000);
        });
        let ours = gl.gen_buffer().unwrap();
        gl.buffer_data(ours, &CORNERS, BufferUsage::StaticDraw);
        let arrays = Arrays::new(Array::buffer::<[f32; 2]>(ours, 0, 0)).colors(&[BLUE; 4]);
        gl.draw_elements(Primitive::Quads, &arrays, &[0_u8, 1, 2, 3]);
        assert_eq!(centre(gl), BLUE);
        let names = [
            driver::VERTEX_ARRAY_BINDING,
            driver::ARRAY_BUFFER_BINDING,
            driver::ELEMENT_ARRAY_BUFFER_BINDING,
            driver::PACK_SKIP_ROWS,
        ];
        assert_eq!(gl.core(|| names.map(|name| integer(name) as u32)), [array[0], buffers[0], buffers[1], 1000]);
    });
}

#[test]
fn a_frame_is_sent_when_it_ends_even_by_a_panic() {
    let _window = Window::core();
    // SAFETY: the window's context is current until the end.
    let mut gl = unsafe { Context::new(loader) }.unwrap();
    gl.frame(|gl| fill(gl, RED));
    assert_eq!(drivers_centre(), RED);
    let frame = |gl: &mut Context| {
        fill(gl, GREEN);
        std::panic::resume_unwind(Box::new(()))
    };
    assert!(catch_unwind(AssertUnwindSafe(|| gl.frame(frame))).is_err());
    assert_eq!(drivers_centre(), GREEN);
    fill(&mut gl, BLUE);
    assert_eq!(drivers_centre(), BLUE);
}

#[test]
fn a_frame_may_end_inside_a_block() {
    with_context(|gl| {
        gl.color(BLUE);
        gl.frame(|gl| {
            gl.begin(Primitive::Quads);
            CORNERS[..2].iter().for_each(|&corner| gl.vertex(corner));
        });
        gl.core(|| ());
        CORNERS[2..].iter().for_each(|&corner| gl.vertex(corner));
        gl.end();
        assert_eq!(count(gl, BLUE), (SIDE * SIDE) as usize);
    });
}

#[test]
fn contexts_can_share_lists() {
    let first_window = Window::core();
    // SAFETY: this one is used only until the second window is made.
    let mut first = unsafe { Context::new(loader) }.unwrap();
    let list = first.gen_list().unwrap();
    first.new_list(list, ListMode::Compile);
    fill(&mut first, GREEN);
    first.end_list();
    let config = Config::new().share(&first);

    let _second_window = Window::new(Profile::Core, 0, Some(&first_window));
    // SAFETY: the second window's context is current until the end.
    let mut second = unsafe { Context::with_config(loader, config) }.unwrap();
    second.call_list(list);
    assert_eq!(centre(&mut second), GREEN);
}

#[test]
fn sharing_is_refused_where_the_drivers_contexts_do_not_share() {
    let _first_window = Window::core();
    // SAFETY: this one is used only until the second window is made.
    let config = Config::new().share(&unsafe { Context::new(loader) }.unwrap());
    let _second_window = Window::core();
    // SAFETY: the second window's context is current until the end. The first result has objects of the same names.
    let [own, shared] = [Config::new(), config].map(|config| unsafe { Context::with_config(loader, config) }.err());
    assert_eq!([own, shared], [None, Some(fixedgl::DriverError::NotShared)]);
}
