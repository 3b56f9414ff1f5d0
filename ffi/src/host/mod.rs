//! Serving an unmodified program, whatever its window system: the layer makes the contexts and sees the swaps.
//!
//! A window system's wrappers call [`request`] to make a driver context in place of a legacy one, [`contexts`] to follow
//! which is current, and [`screenshot`] at each swap. Nothing here is particular to one of them.

pub mod contexts;
pub mod font;
pub mod request;
pub mod screenshot;

use std::ffi::{c_int, c_void};
use std::fmt::Display;

use engine::__private::Options;

use crate::environment;
use crate::guard::say;

unsafe extern "C" {
    fn fflush(stream: *mut c_void) -> c_int;
    safe fn _exit(status: c_int) -> !;
}

/// What the environment asks of every context. A bad value ends the program.
pub fn options() -> &'static Options {
    &environment::launch().unwrap_or_else(|error| give_up(error)).options
}

/// Ends a program that cannot be served, with one line that says why.
pub fn give_up(reason: impl Display) -> ! {
    say(reason);
    end_process(1)
}

/// Ends the process without its exit handlers, which could wait for a lock that the window system holds around this call.
fn end_process(status: i32) -> ! {
    // SAFETY: a null stream means all streams.
    unsafe { fflush(std::ptr::null_mut()) };
    #[cfg(windows)]
    crate::windows::terminate(status);
    _exit(status)
}
