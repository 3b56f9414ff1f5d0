//! A user of the crate: it lights a square on an off-screen core context.

use std::ffi::{CString, c_char, c_void};
use std::ptr::null_mut;

use fixedgl::{Cap, Context, Format};

type Handle = *mut c_void;

#[link(name = "EGL")]
unsafe extern "C" {
    fn eglGetDisplay(native: Handle) -> Handle;
    fn eglInitialize(display: Handle, major: *mut i32, minor: *mut i32) -> u32;
    fn eglBindAPI(api: u32) -> u32;
    fn eglChooseConfig(display: Handle, wanted: *const i32, config: *mut Handle, room: i32, count: *mut i32) -> u32;
    fn eglCreatePbufferSurface(display: Handle, config: Handle, attributes: *const i32) -> Handle;
    fn eglCreateContext(display: Handle, config: Handle, share: Handle, attributes: *const i32) -> Handle;
    fn eglMakeCurrent(display: Handle, draw: Handle, read: Handle, context: Handle) -> u32;
    fn eglGetProcAddress(name: *const c_char) -> *const c_void;
}

const OPENGL_API: u32 = 0x30A2;
const END: i32 = 0x3038;
const PBUFFER_FOR_OPENGL: [i32; 5] = [0x3033, 1, 0x3040, 8, END];
const ONE_PIXEL: [i32; 5] = [0x3056, 1, 0x3057, 1, END];
const CORE_3_3: [i32; 5] = [0x3098, 3, 0x30FB, 3, END];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // SAFETY: EGL checks its handles, the lists are terminated, and the context stays current.
    let mut gl = unsafe {
        let (display, mut config) = (eglGetDisplay(null_mut()), null_mut());
        eglInitialize(display, &mut 0, &mut 0);
        eglBindAPI(OPENGL_API);
        eglChooseConfig(display, PBUFFER_FOR_OPENGL.as_ptr(), &mut config, 1, &mut 0);
        let surface = eglCreatePbufferSurface(display, config, ONE_PIXEL.as_ptr());
        eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, null_mut(), CORE_3_3.as_ptr()));
        Context::new(|name| eglGetProcAddress(CString::new(name).unwrap().as_ptr()))?
    };
    gl.enable(Cap::Lighting);
    gl.enable(Cap::Light(0));
    gl.rect([-1.0, -1.0], [1.0, 1.0]);
    assert_eq!(gl.read_pixels::<u8>([0, 0], [1, 1], Format::Rgb)?, [214; 3]);
    Ok(())
}
