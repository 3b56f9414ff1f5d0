//! The system's own `opengl32.dll`, which the drop-in stands in front of.

use std::ffi::{CStr, OsString, c_char, c_void};
use std::os::windows::ffi::{OsStrExt, OsStringExt};
use std::path::Path;

use once_cell::sync::Lazy;
use windows_sys::Win32::Foundation::{HMODULE, MAX_PATH};
use windows_sys::Win32::Graphics::Gdi::HDC;
use windows_sys::Win32::Graphics::OpenGL::{HGLRC, PIXELFORMATDESCRIPTOR};
use windows_sys::Win32::System::LibraryLoader::{LOAD_LIBRARY_SEARCH_SYSTEM32, LoadLibraryExW};
use windows_sys::Win32::System::SystemInformation::GetSystemDirectoryW;
use windows_sys::core::BOOL;

use super::loader::{export, valid};
use crate::host::give_up;

/// By its whole path, as the name alone would find the drop-in, or whatever lies in the working folder.
fn load() -> HMODULE {
    let mut folder = [0; MAX_PATH as usize];
    // SAFETY: the buffer has the length that is given.
    let length = unsafe { GetSystemDirectoryW(folder.as_mut_ptr(), MAX_PATH) } as usize;
    let Some(folder) = folder.get(..length).filter(|folder| !folder.is_empty()) else {
        give_up("cannot find Windows' system folder")
    };
    let file = Path::new(&OsString::from_wide(folder)).join("opengl32.dll");
    let path: Vec<u16> = file.as_os_str().encode_wide().chain([0]).collect();
    // SAFETY: the path ends with a zero.
    let library = unsafe { LoadLibraryExW(path.as_ptr(), std::ptr::null_mut(), LOAD_LIBRARY_SEARCH_SYSTEM32) };
    if library.is_null() {
        give_up(format_args!("cannot load {}: {}", file.display(), std::io::Error::last_os_error()));
    }
    if !export(library, c"fglInit").is_null() {
        give_up(format_args!("{} is fixedgl's; it belongs beside the program, not in that folder", file.display()));
    }
    library
}

/// An export of the system's library, or null.
pub fn exported(name: &CStr) -> *const c_void {
    static LIBRARY: Lazy<usize> = Lazy::new(|| load().expose_provenance());
    export(std::ptr::with_exposed_provenance_mut(*LIBRARY), name)
}

/// A function of the current context's driver, or null.
///
/// # Safety
/// `name` is a C string.
pub unsafe extern "C" fn address(name: *const c_char) -> *const c_void {
    // SAFETY: the caller's promise.
    unsafe { valid(wglGetProcAddress(name)).unwrap_or_else(|| exported(CStr::from_ptr(name))) }
}

/// Declares functions of the system's library, or of the current driver. One that is lacking returns zero.
macro_rules! functions {
    ($find:path: $($(#[$attribute:meta])* fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty;)+) => {$(
        $(#[$attribute])*
        pub unsafe extern "system" fn $name($($argument: $type),*) -> $result {
            type Function = Option<unsafe extern "system" fn($($type),*) -> $result>;
            let name = CStr::from_bytes_until_nul(concat!(stringify!($name), "\0").as_bytes()).unwrap_or_default();
            // SAFETY: the signature is the one that WGL specifies for this name, and the caller keeps to its contract.
            unsafe {
                let function = std::mem::transmute::<*const c_void, Function>($find(name));
                function.map(|function| function($($argument),*)).unwrap_or_default()
            }
        }
    )+};
}

/// The same for those that the drop-in exports as they are.
macro_rules! handed_on {
    ($(fn $name:ident $arguments:tt -> $result:ty;)+) => {
        functions! { exported: $(
            #[unsafe(export_name = concat!("fixedgl_", stringify!($name)))]
            fn $name $arguments -> $result;
        )+ }
    };
}

handed_on! {
    fn wglChoosePixelFormat(device: HDC, wanted: *const PIXELFORMATDESCRIPTOR) -> i32;
    fn wglDescribePixelFormat(device: HDC, format: i32, size: u32, description: *mut PIXELFORMATDESCRIPTOR) -> i32;
    fn wglGetPixelFormat(device: HDC) -> i32;
    fn wglSetPixelFormat(device: HDC, format: i32, description: *const PIXELFORMATDESCRIPTOR) -> BOOL;
    fn wglGetCurrentContext() -> HGLRC;
    fn wglGetCurrentDC() -> HDC;
    fn wglGetDefaultProcAddress(name: *const c_char) -> *const c_void;
    fn wglDescribeLayerPlane(device: HDC, format: i32, plane: i32, size: u32, description: *mut c_void) -> BOOL;
    fn wglGetLayerPaletteEntries(device: HDC, plane: i32, first: i32, count: i32, colors: *mut u32) -> i32;
    fn wglSetLayerPaletteEntries(device: HDC, plane: i32, first: i32, count: i32, colors: *const u32) -> i32;
    fn wglRealizeLayerPalette(device: HDC, plane: i32, realize: BOOL) -> BOOL;
}

functions! { exported:
    fn wglGetProcAddress(name: *const c_char) -> *const c_void;
    fn wglCreateContext(device: HDC) -> HGLRC;
    fn wglCreateLayerContext(device: HDC, plane: i32) -> HGLRC;
    fn wglDeleteContext(context: HGLRC) -> BOOL;
    fn wglMakeCurrent(device: HDC, context: HGLRC) -> BOOL;
    fn wglShareLists(source: HGLRC, target: HGLRC) -> BOOL;
    fn wglCopyContext(source: HGLRC, target: HGLRC, mask: u32) -> BOOL;
    fn wglSwapBuffers(device: HDC) -> BOOL;
    fn wglSwapLayerBuffers(device: HDC, planes: u32) -> BOOL;
    fn wglSwapMultipleBuffers(count: u32, swaps: *const Swap) -> u32;
    fn wglUseFontBitmapsA(device: HDC, first: u32, count: u32, base: u32) -> BOOL;
    fn wglUseFontBitmapsW(device: HDC, first: u32, count: u32, base: u32) -> BOOL;
    fn wglUseFontOutlinesA(device: HDC, first: u32, count: u32, base: u32, error: f32, depth: f32, style: i32, metrics: *mut c_void) -> BOOL;
    fn wglUseFontOutlinesW(device: HDC, first: u32, count: u32, base: u32, error: f32, depth: f32, style: i32, metrics: *mut c_void) -> BOOL;
}

/// `WGLSWAP`
#[repr(C)]
pub struct Swap {
    pub device: HDC,
    flags: u32,
}

/// An extension of WGL. Windows finds those only while a context is current, but programs keep them for later.
pub struct Extension<F> {
    name: &'static CStr,
    function: parking_lot::Mutex<Option<F>>,
}

impl<F: Copy> Extension<F> {
    /// # Safety
    /// `F` is the type of the function of this name.
    pub const unsafe fn new(name: &'static CStr) -> Self {
        Self { name, function: parking_lot::Mutex::new(None) }
    }

    /// The current driver's function, or else the one that was found last.
    pub fn get(&self) -> Option<F> {
        // SAFETY: the name is a C string, and the promise of `new`.
        let found = unsafe { valid(wglGetProcAddress(self.name.as_ptr())).map(|at| std::mem::transmute_copy(&at)) };
        let mut function = self.function.lock();
        *function = found.or(*function);
        *function
    }
}
