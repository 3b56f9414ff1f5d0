//! The half of GLUT that needs no window system: its shapes and fonts, behind their C names.
//!
//! They draw through the `gl*` symbols of whatever they are linked with, so the tests run them on the desktop beside
//! freeglut. The windows, events and menus of a page are in `ffi/web`.

#![allow(non_snake_case)]

pub mod fonts;
mod gl;
pub mod shapes;

fn warn(function: &str, reason: &str) {
    eprintln!("fixedgl: {function}: {reason}");
}
