//! What is particular to Windows: its loaders, and the drop-in `opengl32.dll` that is the launcher's counterpart there.
//!
//! The drop-in is this library linked once more, with [`wgl`]'s functions under their real names. In `fixedgl.dll` they
//! have a prefix, so a program that links that keeps the system's WGL.

#![allow(non_snake_case)]

mod create;
mod font;
pub mod loader;
mod system;
mod wgl;

use windows_sys::Win32::System::Threading::{GetCurrentProcess, TerminateProcess};

/// Ends the process. `_exit` would still run the exit handlers of every DLL.
pub fn terminate(status: i32) {
    // SAFETY: the handle of the process itself is always valid.
    unsafe { TerminateProcess(GetCurrentProcess(), status as u32) };
}
