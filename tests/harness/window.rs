//! Hidden windows with a driver context, on an X server of the tests' own.
//!
//! The `glfw` crate's safe types belong to one thread and tests run on many, so its C functions are called under a lock.

use std::ffi::{CString, c_int, c_void};
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::ptr;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use glfw::ffi;

/// The width and height of every window.
pub const SIZE: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    /// Everything that the driver has, with an accumulation buffer.
    Compatibility,
    /// OpenGL 3.3 core, forward-compatible.
    Core,
}

pub struct Window(*mut ffi::GLFWwindow);

// SAFETY: on X11 a window may be used from any thread, and we make and destroy windows only under the lock.
unsafe impl Send for Window {}

/// Xvfb gives Mesa's software rasteriser whatever the machine has. It ends when its last client, this process, does.
fn start_display() -> Option<String> {
    let mut server = Command::new("Xvfb")
        .args(["-displayfd", "1", "-terminate", "-nolisten", "tcp", "-screen", "0", "640x480x24"])
        // Choosing among fewer configurations halves the time that a window takes.
        .args(["-extension", "Composite"])
        .envs([("allow_rgb10_configs", "false"), ("allow_rgb565_configs", "false")])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .ok()?;
    let number = BufReader::new(server.stdout.take()?).lines().next()?.ok()?;
    std::thread::spawn(move || server.wait());
    Some(format!(":{number}"))
}

fn lock() -> MutexGuard<'static, ()> {
    static GLFW: LazyLock<Mutex<()>> = LazyLock::new(|| {
        let display = start_display().or(std::env::var("DISPLAY").ok()).expect("the tests need Xvfb or a display");
        // SAFETY: no C library that reads the environment runs before this initialisation has ended.
        unsafe {
            std::env::set_var("DISPLAY", display);
            // Small windows and many shaders: threads and optimised shaders only cost time.
            std::env::set_var("LP_NUM_THREADS", "0");
            std::env::set_var("GALLIVM_PERF", "nopt");
            std::env::remove_var("MESA_GL_VERSION_OVERRIDE");
            std::env::remove_var("MESA_GLSL_VERSION_OVERRIDE");
            assert_ne!(ffi::glfwInit(), 0, "GLFW cannot open the display");
        }
        Mutex::new(())
    });
    GLFW.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Finds a function of the driver. A context must be current.
pub(super) fn driver_address(name: &str) -> *const c_void {
    let name = CString::new(name).unwrap();
    // SAFETY: a C string.
    unsafe { ffi::glfwGetProcAddress(name.as_ptr()) }.map_or(ptr::null(), |function| function as *const c_void)
}

impl Window {
    /// A bare core context, made current: what a user of the Rust crate starts from.
    pub fn core() -> Self {
        Self::new(Profile::Core, 0, None)
    }

    /// A window with 8-bit RGBA, depth and stencil. Its context is made current.
    pub fn new(profile: Profile, samples: c_int, share: Option<&Window>) -> Self {
        let of_profile: &[(c_int, c_int)] = match profile {
            Profile::Compatibility if samples > 0 => &[],
            Profile::Compatibility => &[
                (ffi::GLFW_ACCUM_RED_BITS, 16),
                (ffi::GLFW_ACCUM_GREEN_BITS, 16),
                (ffi::GLFW_ACCUM_BLUE_BITS, 16),
                (ffi::GLFW_ACCUM_ALPHA_BITS, 16),
            ],
            Profile::Core => &[
                (ffi::GLFW_CONTEXT_VERSION_MAJOR, 3),
                (ffi::GLFW_CONTEXT_VERSION_MINOR, 3),
                (ffi::GLFW_OPENGL_PROFILE, ffi::GLFW_OPENGL_CORE_PROFILE),
                (ffi::GLFW_OPENGL_FORWARD_COMPAT, 1),
            ],
        };
        let share = share.map_or(ptr::null_mut(), |window| window.0);
        let _lock = lock();
        // SAFETY: GLFW is initialised and locked; `share` is null or a live window.
        let window = Window(unsafe {
            ffi::glfwDefaultWindowHints();
            for &(hint, value) in [(ffi::GLFW_VISIBLE, 0), (ffi::GLFW_SAMPLES, samples)].iter().chain(of_profile) {
                ffi::glfwWindowHint(hint, value);
            }
            ffi::glfwCreateWindow(SIZE as c_int, SIZE as c_int, c"fixedgl".as_ptr(), ptr::null_mut(), share)
        });
        assert!(!window.0.is_null(), "the driver has no {profile:?} context");
        window.make_current();
        window
    }

    pub fn make_current(&self) {
        // SAFETY: the window is alive.
        unsafe { ffi::glfwMakeContextCurrent(self.0) }
    }

    /// Leaves the thread without a context, so that another thread can take it.
    pub fn release() {
        // SAFETY: null is allowed.
        unsafe { ffi::glfwMakeContextCurrent(ptr::null_mut()) }
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        if !self.0.is_null() {
            let _lock = lock();
            // SAFETY: the window is alive, and GLFW is locked.
            unsafe { ffi::glfwDestroyWindow(self.0) }
        }
    }
}
