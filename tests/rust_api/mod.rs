//! The public Rust API, as its users meet it: nothing here reaches into the engine.

mod arrays;
mod buffers;
mod extensions;
mod mixing;
mod objects;
mod scene;
mod state;

use fixedgl::{Config, Context, Error, ErrorKind, Format};

use crate::harness::{SIZE, Window, loader};

const SIDE: u32 = SIZE as u32;
const BLACK: [u8; 3] = [0; 3];
const RED: [u8; 3] = [255, 0, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const BLUE: [u8; 3] = [0, 0, 255];
const CORNERS: [[f32; 2]; 4] = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];

/// Runs `body` on a fresh context, outside a frame and inside one. It must leave no error.
fn with_config(config: impl Fn() -> Config, body: impl Fn(&mut Context)) {
    for framed in [false, true] {
        let _window = Window::core();
        // SAFETY: the window's context is current until the window is dropped.
        let mut gl = unsafe { Context::with_config(loader, config()) }.unwrap();
        if framed {
            gl.frame(&body)
        } else {
            body(&mut gl)
        }
        assert_eq!(gl.get_error(), Ok(()));
    }
}

fn with_context(body: impl Fn(&mut Context)) {
    with_config(Config::new, body);
}

fn pixel(gl: &mut Context, at: [i32; 2]) -> [u8; 3] {
    gl.read_pixels(at, [1, 1], Format::Rgb).unwrap()[0]
}

fn centre(gl: &mut Context) -> [u8; 3] {
    pixel(gl, [SIDE as i32 / 2; 2])
}

fn picture(gl: &mut Context) -> Vec<[u8; 3]> {
    gl.read_pixels([0, 0], [SIDE; 2], Format::Rgb).unwrap()
}

fn count(gl: &mut Context, color: [u8; 3]) -> usize {
    picture(gl).into_iter().filter(|&pixel| pixel == color).count()
}

fn fill(gl: &mut Context, color: [u8; 3]) {
    gl.color(color);
    gl.rect([-1.0, -1.0], [1.0, 1.0]);
}

#[track_caller]
fn assert_error(gl: &mut Context, kind: ErrorKind) {
    assert_eq!(gl.get_error().as_ref().map_err(Error::kind), Err(kind));
}

#[track_caller]
fn assert_near(actual: [u8; 3], expected: [f64; 3]) {
    let is_near = |(&actual, expected): (&u8, f64)| (f64::from(actual) - 255.0 * expected.clamp(0.0, 1.0)).abs() <= 1.0;
    assert!(actual.iter().zip(expected).all(is_near), "{actual:?} is not {:.2?}", expected.map(|value| 255.0 * value));
}
