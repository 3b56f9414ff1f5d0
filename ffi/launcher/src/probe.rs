//! The small legacy program that `fixedgl doctor` runs: it lights a rectangle off screen and reads it back.

use std::ffi::{CStr, c_char, c_void};
use std::ptr::{null, null_mut};

use engine::__private::enums as e;
use libloading::Library;
use x11_dl::glx::{GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_PBUFFER_HEIGHT, GLX_PBUFFER_WIDTH, GLX_RGBA_TYPE, Glx};
use x11_dl::xlib::{True, Xlib};

type Handle = *mut c_void;

/// Calls a function of a library by name: `call!(library.name(argument => Type, ...) -> Result)`.
macro_rules! call {
    ($library:ident.$name:ident($($argument:expr => $type:ty),*) $(-> $result:ty)?) => {
        $library
            .get::<unsafe extern "C" fn($($type),*) $(-> $result)?>(stringify!($name).as_bytes())
            .map_err(|error| error.to_string())?($($argument),*)
    };
}

pub fn print(over_egl: bool) -> Result<(), String> {
    let gl = open("libGL.so.1")?;
    if over_egl {
        make_egl_context()?
    } else {
        make_glx_context()?
    }
    println!("{}", draw(gl)?);
    Ok(())
}

/// Opens a library for the rest of the process.
fn open(name: &str) -> Result<&'static Library, String> {
    // SAFETY: only libglvnd's libraries are named, whose constructors have no precondition.
    unsafe { Library::new(name) }.map(|library| &*Box::leak(Box::new(library))).map_err(|error| error.to_string())
}

fn make_glx_context() -> Result<(), String> {
    let (x, glx) = (Xlib::open().map_err(|error| error.to_string())?, Glx::open().map_err(|error| error.to_string())?);
    // SAFETY: each handle is checked before it is used, and the lists are terminated.
    unsafe {
        let display = (x.XOpenDisplay)(null());
        if display.is_null() {
            return Err("cannot open the X display that DISPLAY names".into());
        }
        let wanted = [GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, 0];
        let configs = (glx.glXChooseFBConfig)(display, (x.XDefaultScreen)(display), wanted.as_ptr(), &mut 0);
        let &config = configs.as_ref().ok_or("the driver offers no GLX configuration")?;
        let surface =
            (glx.glXCreatePbuffer)(display, config, [GLX_PBUFFER_WIDTH, 1, GLX_PBUFFER_HEIGHT, 1, 0].as_ptr());
        let context = (glx.glXCreateNewContext)(display, config, GLX_RGBA_TYPE, null_mut(), True);
        let is_current = !context.is_null() && (glx.glXMakeContextCurrent)(display, surface, surface, context) != 0;
        is_current.then_some(()).ok_or("the driver gives no GLX context".into())
    }
}

fn make_egl_context() -> Result<(), String> {
    const NONE: i32 = 0x3038;
    const OPENGL_API: u32 = 0x30A2;
    const PLATFORM_SURFACELESS: u32 = 0x31DD;
    /// A pbuffer surface, and desktop OpenGL.
    const WANTED: [i32; 5] = [0x3033, 1, 0x3040, 8, NONE];
    const ONE_PIXEL: [i32; 5] = [0x3056, 1, 0x3057, 1, NONE];
    let egl = open("libEGL.so.1")?;
    // SAFETY: the signatures are EGL's, which checks its handles, and the lists are terminated.
    unsafe {
        let start = |display| {
            Ok::<_, String>(
                call!(egl.eglInitialize(display => Handle, &mut 0 => *mut i32, &mut 0 => *mut i32) -> u32) != 0,
            )
        };
        let mut display = call!(egl.eglGetDisplay(null_mut() => Handle) -> Handle);
        if !start(display)? {
            display = call!(egl.eglGetPlatformDisplay(PLATFORM_SURFACELESS => u32, null_mut() => Handle, null() => *const isize) -> Handle);
            start(display)?.then_some(()).ok_or("no driver offers an EGL display")?;
        }
        let mut config = null_mut();
        call!(egl.eglBindAPI(OPENGL_API => u32) -> u32);
        call!(egl.eglChooseConfig(display => Handle, &WANTED => &[i32; 5], &mut config => *mut Handle, 1 => i32, &mut 0 => *mut i32) -> u32);
        let surface =
            call!(egl.eglCreatePbufferSurface(display => Handle, config => Handle, &ONE_PIXEL => &[i32; 5]) -> Handle);
        let context = call!(egl.eglCreateContext(display => Handle, config => Handle, null_mut() => Handle, &NONE => &i32) -> Handle);
        let is_current = call!(egl.eglMakeCurrent(display => Handle, surface => Handle, surface => Handle, context => Handle) -> u32);
        (is_current != 0 && !context.is_null()).then_some(()).ok_or("the driver gives no EGL context".into())
    }
}

fn draw(gl: &Library) -> Result<String, String> {
    /// The default light on the default material gives 0.2 * 0.2 + 0.8 of full brightness.
    const LIT: u8 = 214;
    let string = |name| {
        // SAFETY: the signature is OpenGL's, and the result is null or a C string.
        unsafe {
            let text = call!(gl.glGetString(name => u32) -> *const c_char);
            Ok::<_, String>(if text.is_null() {
                String::new()
            } else {
                CStr::from_ptr(text).to_string_lossy().into_owned()
            })
        }
    };
    let (version, renderer) = (string(e::VERSION)?, string(e::RENDERER)?);
    if !version.contains("fixedgl") {
        return Err(format!("libglvnd did not load the layer, and the program gets OpenGL {version}"));
    }
    let mut pixel = [0_u8; 4];
    // SAFETY: the signatures are OpenGL's, and one RGBA pixel is four bytes.
    unsafe {
        call!(gl.glEnable(e::LIGHTING => u32));
        call!(gl.glEnable(e::LIGHT0 => u32));
        call!(gl.glRecti(-1 => i32, -1 => i32, 1 => i32, 1 => i32));
        call!(gl.glReadPixels(0 => i32, 0 => i32, 1 => i32, 1 => i32, e::RGBA => u32, e::UNSIGNED_BYTE => u32, &mut pixel => &mut [u8; 4]));
    }
    // The tolerance allows for a configuration with five bits a channel.
    if pixel[0].abs_diff(LIT) > 8 {
        return Err(format!("the driver ({renderer}) drew a lit rectangle as {pixel:?}"));
    }
    Ok(format!("draws with lighting: OpenGL {version} on {renderer}, back end {}", string(e::FGL_BACKEND)?))
}
