//! Hidden windows with a driver context, on an X server of the tests' own.
//!
//! The `glfw` crate's safe types belong to one thread and tests run on many, so its C functions are called under a lock.

use std::cell::Cell;
use std::ffi::{CString, c_int, c_void};
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::ptr;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use glfw::ffi;

use super::angle::{self, Pbuffer};
use super::{Platform, gl, on_driver, platform, pose};

/// The width and height of every window.
pub const SIZE: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    /// Everything that the driver has, with an accumulation buffer.
    Compatibility,
    /// What the [`Platform`] gives fixedgl: OpenGL 3.3 core, forward-compatible, or OpenGL ES 3.0.
    Core,
}

pub struct Window(Surface);

enum Surface {
    Glfw(*mut ffi::GLFWwindow),
    Angle(Pbuffer),
}

thread_local! {
    static IS_ON_ANGLE: Cell<bool> = const { Cell::new(false) };
}

/// Whether the thread's last context was ANGLE's. Mesa may have one current beside it.
pub(super) fn is_on_angle() -> bool {
    IS_ON_ANGLE.get()
}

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
            std::env::set_var("MESA_GLES_VERSION_OVERRIDE", "3.0");
            if platform() == Platform::Zink {
                let lavapipe = format!("/usr/share/vulkan/icd.d/lvp_icd.{}.json", std::env::consts::ARCH);
                std::env::set_var("VK_ICD_FILENAMES", lavapipe);
                std::env::set_var("LIBGL_ALWAYS_SOFTWARE", "1");
                std::env::set_var("GALLIUM_DRIVER", "zink");
            }
            assert_ne!(ffi::glfwInit(), 0, "GLFW cannot open the display");
        }
        Mutex::new(())
    });
    GLFW.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Finds a function of the driver. A context must be current.
pub(super) fn driver_address(name: &str) -> *const c_void {
    let name = CString::new(name).unwrap();
    if is_on_angle() {
        return angle::address(&name);
    }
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
        let surface = match (profile, platform(), share.map(|window| &window.0)) {
            (Profile::Core, Platform::Angle, Some(Surface::Angle(share))) => {
                Surface::Angle(Pbuffer::new(samples, Some(share)))
            }
            (Profile::Core, Platform::Angle, _) => Surface::Angle(Pbuffer::new(samples, None)),
            (.., Some(&Surface::Glfw(share))) => Self::of_glfw(profile, samples, share),
            _ => Self::of_glfw(profile, samples, ptr::null_mut()),
        };
        let window = Window(surface);
        window.make_current();
        if is_on_angle() {
            // Mesa's stencil masks start with 8 bits set, and ANGLE's with 32.
            on_driver(|| {
                gl::StencilMask(0xffu32);
                gl::StencilFunc(gl::ALWAYS, 0, 0xffu32);
            });
        }
        window
    }

    fn of_glfw(profile: Profile, samples: c_int, share: *mut ffi::GLFWwindow) -> Surface {
        let of_profile: &[(c_int, c_int)] = match profile {
            Profile::Compatibility if samples > 0 => &[],
            Profile::Compatibility => &[
                (ffi::GLFW_ACCUM_RED_BITS, 16),
                (ffi::GLFW_ACCUM_GREEN_BITS, 16),
                (ffi::GLFW_ACCUM_BLUE_BITS, 16),
                (ffi::GLFW_ACCUM_ALPHA_BITS, 16),
            ],
            Profile::Core if platform().is_es() => {
                &[(ffi::GLFW_CLIENT_API, ffi::GLFW_OPENGL_ES_API), (ffi::GLFW_CONTEXT_VERSION_MAJOR, 3)]
            }
            Profile::Core => &[
                (ffi::GLFW_CONTEXT_VERSION_MAJOR, 3),
                (ffi::GLFW_CONTEXT_VERSION_MINOR, 3),
                (ffi::GLFW_OPENGL_PROFILE, ffi::GLFW_OPENGL_CORE_PROFILE),
                (ffi::GLFW_OPENGL_FORWARD_COMPAT, 1),
            ],
        };
        let _lock = lock();
        // SAFETY: GLFW is initialised and locked; `share` is null or a live window.
        let window = unsafe {
            ffi::glfwDefaultWindowHints();
            for &(hint, value) in [(ffi::GLFW_VISIBLE, 0), (ffi::GLFW_SAMPLES, samples)].iter().chain(of_profile) {
                ffi::glfwWindowHint(hint, value);
            }
            ffi::glfwCreateWindow(SIZE as c_int, SIZE as c_int, c"fixedgl".as_ptr(), ptr::null_mut(), share)
        };
        assert!(!window.is_null(), "{:?} has no {profile:?} context", platform());
        Surface::Glfw(window)
    }

    pub fn make_current(&self) {
        pose::forget_buffers();
        IS_ON_ANGLE.set(matches!(self.0, Surface::Angle(_)));
        match &self.0 {
            // SAFETY: the window is alive.
            Surface::Glfw(window) => unsafe { ffi::glfwMakeContextCurrent(*window) },
            Surface::Angle(pbuffer) => pbuffer.make_current(),
        }
    }

    /// Leaves the thread without a context, so that another thread can take it.
    pub fn release() {
        if is_on_angle() {
            return angle::release();
        }
        // SAFETY: null is allowed.
        unsafe { ffi::glfwMakeContextCurrent(ptr::null_mut()) }
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        if let Surface::Glfw(window) = self.0 {
            let _lock = lock();
            // SAFETY: the window is alive, and GLFW is locked.
            unsafe { ffi::glfwDestroyWindow(window) }
        }
        if !std::thread::panicking() {
            pose::assert_nothing_refused();
        }
    }
}
