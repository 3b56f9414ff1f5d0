//! Contexts of ANGLE on SwiftShader, with the validation that Chromium asks of it for WebGL.
//!
//! `.ci/setup angle` puts the libraries into `target/angle`; `FIXEDGL_TEST_ANGLE` names another folder.

use std::ffi::{CStr, CString, c_char, c_void};
use std::mem::transmute;
use std::ptr::null_mut;
use std::sync::LazyLock;

use super::SIZE;

type Handle = *mut c_void;

const NONE: i32 = 0x3038;

/// Finds a function of EGL or of OpenGL ES.
pub fn address(name: &CStr) -> *const c_void {
    type GetProcAddress = unsafe extern "C" fn(*const c_char) -> *const c_void;
    static FIND: LazyLock<GetProcAddress> = LazyLock::new(|| {
        let default = concat!(env!("CARGO_MANIFEST_DIR"), "/../target/angle");
        let folder = std::env::var("FIXEDGL_TEST_ANGLE").unwrap_or(default.into());
        let path = CString::new(format!("{folder}/libEGL.so")).unwrap();
        // SAFETY: C strings, and EGL's own signature.
        unsafe {
            let library = libc::dlopen(path.as_ptr(), libc::RTLD_NOW | libc::RTLD_LOCAL);
            assert!(!library.is_null(), "there is no {path:?}: run .ci/setup angle");
            transmute::<Handle, GetProcAddress>(libc::dlsym(library, c"eglGetProcAddress".as_ptr()))
        }
    });
    // SAFETY: a C string.
    unsafe { FIND(name.as_ptr()) }
}

/// Calls a function of EGL that has these parameters and this result.
macro_rules! egl {
    ($name:literal($($argument:expr => $type:ty),*) -> $returns:ty) => {
        // SAFETY: the signature is EGL's, and the handles and lists are alive.
        unsafe { transmute::<*const c_void, unsafe extern "C" fn($($type),*) -> $returns>(address($name))($($argument),*) }
    };
}

fn display() -> Handle {
    static DISPLAY: LazyLock<usize> = LazyLock::new(|| {
        const PLATFORM_ANGLE: u32 = 0x3202;
        const VULKAN: [i32; 2] = [0x3203, 0x3450];
        const SWIFTSHADER: [i32; 2] = [0x3209, 0x3487];
        const SURFACELESS: [i32; 2] = [0x348F, 0x31DD];
        let list = list(&[VULKAN, SWIFTSHADER, SURFACELESS]);
        let display = egl!(c"eglGetPlatformDisplayEXT"(PLATFORM_ANGLE => u32, null_mut() => Handle, list.as_ptr() => *const i32) -> Handle);
        let is_up = egl!(c"eglInitialize"(display => Handle, null_mut() => *mut i32, null_mut() => *mut i32) -> u32);
        assert_ne!(is_up, 0, "ANGLE does not start");
        display as usize
    });
    *DISPLAY as Handle
}

fn list(attributes: &[[i32; 2]]) -> Vec<i32> {
    [attributes.as_flattened(), &[NONE]].concat()
}

/// 8-bit RGBA, depth and stencil, for an OpenGL ES 3 pbuffer.
fn config(samples: i32) -> Handle {
    const BITS: [[i32; 2]; 4] = [[0x3024, 8], [0x3021, 8], [0x3025, 24], [0x3026, 8]];
    const PBUFFER: [i32; 2] = [0x3033, 1];
    const ES_3: [i32; 2] = [0x3040, 0x40];
    const SAMPLES: i32 = 0x3031;
    let list = list(&[&BITS[..], &[PBUFFER, ES_3, [SAMPLES, samples]]].concat());
    let (mut config, mut count) = (null_mut(), 0);
    egl!(c"eglChooseConfig"(display() => Handle, list.as_ptr() => *const i32, &raw mut config => *mut Handle, 1 => i32,
        &raw mut count => *mut i32) -> u32);
    assert_eq!(count, 1, "ANGLE has no configuration with {samples} samples");
    config
}

pub struct Pbuffer {
    surface: Handle,
    context: Handle,
}

impl Pbuffer {
    pub fn new(samples: i32, share: Option<&Pbuffer>) -> Self {
        const EXTENT: [[i32; 2]; 2] = [[0x3057, SIZE as i32], [0x3056, SIZE as i32]];
        const VERSION_3: [i32; 2] = [0x3098, 3];
        const NOT_NEWER: [i32; 2] = [0x3483, 0];
        const WEBGL: [i32; 2] = [0x33AC, 1];
        const NO_CLIENT_ARRAYS: [i32; 2] = [0x3452, 0];
        const ZEROED_MEMORY: [i32; 2] = [0x3453, 1];
        let (config, share) = (config(samples), share.map_or(null_mut(), |share| share.context));
        let (extent, kind) = (
            list(&[EXTENT[0], EXTENT[1], ZEROED_MEMORY]),
            list(&[VERSION_3, NOT_NEWER, WEBGL, NO_CLIENT_ARRAYS, ZEROED_MEMORY]),
        );
        let surface = egl!(c"eglCreatePbufferSurface"(display() => Handle, config => Handle, extent.as_ptr() => *const i32) -> Handle);
        let context = egl!(c"eglCreateContext"(display() => Handle, config => Handle, share => Handle,
            kind.as_ptr() => *const i32) -> Handle);
        assert!(!surface.is_null() && !context.is_null(), "ANGLE has no such context");
        Pbuffer { surface, context }
    }

    pub fn make_current(&self) {
        bind(self.surface, self.context);
    }
}

pub fn release() {
    bind(null_mut(), null_mut());
}

fn bind(surface: Handle, context: Handle) {
    egl!(c"eglMakeCurrent"(display() => Handle, surface => Handle, surface => Handle, context => Handle) -> u32);
}

impl Drop for Pbuffer {
    fn drop(&mut self) {
        if egl!(c"eglGetCurrentContext"() -> Handle) == self.context {
            release();
        }
        egl!(c"eglDestroyContext"(display() => Handle, self.context => Handle) -> u32);
        egl!(c"eglDestroySurface"(display() => Handle, self.surface => Handle) -> u32);
    }
}
