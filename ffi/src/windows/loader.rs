//! Finding a driver's function with a loader that may be `wglGetProcAddress`.

use std::ffi::{CStr, c_void};

use windows_sys::Win32::Foundation::HMODULE;
use windows_sys::Win32::System::LibraryLoader::{GetModuleHandleW, GetProcAddress};
use windows_sys::w;

use crate::driver;

/// A function that a DLL exports, or null.
pub fn export(library: HMODULE, name: &CStr) -> *const c_void {
    // SAFETY: the name is a C string, and Windows checks the handle.
    unsafe { GetProcAddress(library, name.as_ptr().cast()) }.map_or(std::ptr::null(), |function| function as _)
}

/// What `wglGetProcAddress` gave, unless that is one of the small numbers by which drivers say that they have nothing.
pub fn valid(address: *const c_void) -> Option<*const c_void> {
    Some(address).filter(|address| !(-1..=3).contains(&(address.addr() as isize)))
}

/// The program's, or null.
fn opengl32() -> HMODULE {
    // SAFETY: the name ends with a zero.
    unsafe { GetModuleHandleW(w!("opengl32.dll")) }
}

/// The program's `wglGetProcAddress`, to be called through [`find`] only.
pub fn of_wgl() -> Option<driver::GetProcAddress> {
    // SAFETY: it is null or a loader, whose convention `find` does not depend on.
    unsafe { std::mem::transmute(export(opengl32(), c"wglGetProcAddress")) }
}

/// Asks `loader`, and then the program's `opengl32.dll`, as only that has the functions of OpenGL 1.1.
///
/// # Safety
/// `loader` finds a driver's functions by name.
pub unsafe fn find(loader: driver::GetProcAddress, name: &CStr) -> *const c_void {
    let library = opengl32();
    // The drop-in must not take its own exports for the driver's.
    let is_this_one = export(library, c"glGetString") == crate::exports::glGetString as *const c_void;
    // SAFETY: the caller's promise.
    let found = valid(unsafe { call(loader, name) });
    found.or_else(|| (!is_this_one).then(|| export(library, name))).unwrap_or_default()
}

#[cfg(not(target_arch = "x86"))]
unsafe fn call(loader: driver::GetProcAddress, name: &CStr) -> *const c_void {
    // SAFETY: the promise of `find`.
    unsafe { loader(name.as_ptr()) }
}

/// Windows' and EGL's loaders are stdcall and pop their argument; GLFW's and SDL's are cdecl and do not. The header's
/// cast hides which this is, so the stack pointer is put back either way.
#[cfg(target_arch = "x86")]
#[inline(never)]
unsafe fn call(loader: driver::GetProcAddress, name: &CStr) -> *const c_void {
    let address;
    // SAFETY: both conventions take the argument from the stack, give the result in eax and preserve edi.
    unsafe {
        std::arch::asm!(
            "mov edi, esp",
            "push ecx",
            "call eax",
            "mov esp, edi",
            inlateout("eax") loader => address,
            in("ecx") name.as_ptr(),
            out("edi") _,
            clobber_abi("C"),
        );
    }
    address
}
