//! Assembly programs, against Mesa: what they compute, and their objects and state.

mod drawing;
mod instructions;
mod objects;

use std::ffi::CStr;

use crate::harness::*;

const VERTEX: u32 = gl::VERTEX_PROGRAM_ARB;
const FRAGMENT: u32 = gl::FRAGMENT_PROGRAM_ARB;
const INVARIANT: &str = "OPTION ARB_position_invariant;";

fn error_string() -> String {
    // SAFETY: glGetString gives a C string for this name.
    unsafe { CStr::from_ptr(gl::GetString(gl::PROGRAM_ERROR_STRING_ARB).cast()) }.to_string_lossy().into_owned()
}

fn whole(target: u32, body: &str) -> String {
    format!("!!ARB{}p1.0\n{body}\nEND", if target == VERTEX { 'v' } else { 'f' })
}

fn try_load(target: u32, body: &str) {
    let text = whole(target, body);
    gl::ProgramStringARB(target, gl::PROGRAM_FORMAT_ASCII_ARB, text.len() as i32, text.as_bytes());
}

/// Loads the program that is bound, and enables it.
#[track_caller]
fn load(target: u32, body: &str) {
    try_load(target, body);
    assert_eq!(integer(gl::PROGRAM_ERROR_POSITION_ARB), -1, "{body}: {}", error_string());
    gl::Enable(target);
}

/// Fills the window, and returns the colour in its middle.
fn draw() -> [u8; 4] {
    shapes::square(1.0);
    Picture::read().centre()
}

/// Draws each of `cases` in a column of its own, and compares the picture with Mesa's.
#[track_caller]
fn same_columns<T>(cases: &[T], set_up: impl Fn(), choose: impl Fn(&T)) {
    assert!(cases.len() <= SIZE);
    same_picture(|| {
        set_up();
        gl::Enable(gl::SCISSOR_TEST);
        for (column, case) in (0..).zip(cases) {
            choose(case);
            gl::Scissor(column, 0, 1, SIZE as i32);
            shapes::square(1.0);
        }
    });
}
