//! The `fgl*` calls by which a program that links the library puts it on its own core contexts.
//!
//! `include/fixedgl.h` documents them. A handle is the address of its context, and is looked up before any use, so a
//! stale one is refused.

#![allow(non_snake_case)]

use std::ffi::{CStr, c_char, c_int, c_uint, c_void};
use std::fmt::Display;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use engine::__private::{Mode, Options};
use engine::Backend;
use parking_lot::Mutex;

use crate::context::{Context, FULL_ACCUM};
use crate::current::{self, with_engine};
use crate::driver::{Driver, GetProcAddress};
use crate::guard::{guard, report_panics, say};
use crate::{Engine, environment, exports};

static CONTEXTS: Mutex<Vec<Arc<Context>>> = Mutex::new(Vec::new());
/// Set by `fglSetMaxLights`; 0 before.
static MAX_LIGHTS: AtomicUsize = AtomicUsize::new(0);
/// Set by `fglSetBackend`.
static BACKEND: Mutex<Backend> = Mutex::new(Backend::Auto);

/// `FGL_BACKEND_AUTO`; the others of [`BACKENDS`] follow it.
const FIRST_BACKEND: c_uint = 0xF6131;
const BACKENDS: [Backend; 4] = [Backend::Auto, Backend::Core, Backend::Es, Backend::WebGl2];

type Outcome = Result<(), Box<dyn std::error::Error>>;

/// Gives C's 1 or 0, and says why on stderr in the second case.
fn attempt(function: impl Display, work: impl FnOnce() -> Outcome) -> c_int {
    guard(|| work().map_err(|reason| say(format_args!("{function}: {reason}"))).is_ok().into())
}

fn look_up(handle: *const Context) -> Result<Arc<Context>, &'static str> {
    let found = CONTEXTS.lock().iter().find(|context| Arc::as_ptr(context) == handle).cloned();
    found.ok_or("that is no context, or it was destroyed")
}

#[unsafe(no_mangle)]
unsafe extern "C" fn fglInit(loader: Option<GetProcAddress>) -> c_int {
    // SAFETY: the same contract.
    unsafe { fglInitShared(loader, std::ptr::null()) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn fglInitShared(loader: Option<GetProcAddress>, share: *const Context) -> c_int {
    report_panics();
    attempt("fglInit", || {
        // The launcher already serves this context.
        if current::is_hosted() {
            return Ok(());
        }
        let share = if share.is_null() { None } else { Some(look_up(share)?) };
        let mut options = environment::launch()?.options.clone();
        options.max_lights = options.max_lights.max(MAX_LIGHTS.load(Ordering::Relaxed));
        options.backend = Some(*BACKEND.lock()).filter(|&chosen| chosen != Backend::Auto).unwrap_or(options.backend);
        let context = Context::new(Mode::Guest, options, true, FULL_ACCUM, share.as_deref());
        // SAFETY: the header asks for the loader of a context that is current.
        unsafe {
            load(Driver::new(loader.ok_or("the loader is null")?))?;
            current::bind(context.clone())?;
        }
        CONTEXTS.lock().push(context);
        #[cfg(target_os = "linux")]
        crate::bypass::close_all();
        explain_bypasses(environment::launch()?.options.explain);
        Ok(())
    })
}

fn load(given: Driver) -> Outcome {
    // Under the launcher the program's loader leads back to this library.
    let driver = current::passed_driver().unwrap_or(&given);
    if driver.address("glGetString") == exports::glGetString as *const c_void {
        return Err(
            "the loader finds fixedgl's own functions; pass the window system's, such as glfwGetProcAddress".into()
        );
    }
    Ok(driver.serve_engine()?)
}

#[unsafe(no_mangle)]
extern "C" fn fglGetCurrentContext() -> *const Context {
    if current::is_hosted() { std::ptr::null() } else { current::context() }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn fglMakeCurrent(handle: *const Context) -> c_int {
    attempt("fglMakeCurrent", || {
        match handle.is_null() {
            true if current::is_hosted() => {}
            true => current::release(),
            // SAFETY: the context has its engine already, and the header asks that its driver context be current.
            false => unsafe { current::bind(look_up(handle)?) }?,
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
extern "C" fn fglDestroyContext(handle: *const Context) {
    guard(|| {
        CONTEXTS.lock().retain(|context| Arc::as_ptr(context) != handle);
        if current::context() == handle {
            current::release();
        }
    });
}

#[unsafe(no_mangle)]
unsafe extern "C" fn fglGetProcAddress(name: *const c_char) -> *const c_void {
    // SAFETY: the header asks for null or a C string.
    let name = (!name.is_null()).then(|| unsafe { CStr::from_ptr(name) });
    guard(|| exports::by_name(name?.to_str().ok()?)).unwrap_or_default()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn fglPrepareLoader() -> Option<GetProcAddress> {
    #[cfg(target_os = "linux")]
    if let Some(driver) = guard(crate::bypass::stand_in_for_driver).filter(|_| current::context().is_null()) {
        // SAFETY: the header asks that a context be current.
        return (unsafe { fglInit(Some(driver.own_loader())) } != 0).then_some(fglGetProcAddress);
    }
    #[cfg(windows)]
    if let Some(loader) = crate::windows::loader::of_wgl().filter(|_| current::context().is_null()) {
        // SAFETY: the header asks that a context be current.
        return (unsafe { fglInit(Some(loader)) } != 0).then_some(fglGetProcAddress);
    }
    let check = || Ok((!current::context().is_null()).then_some(()).ok_or("call fglInit first")?);
    (attempt("glewInit", check) != 0).then_some(fglGetProcAddress)
}

#[unsafe(no_mangle)]
extern "C" fn fglBeginFrame() {
    with_engine(Engine::begin_frame);
}

#[unsafe(no_mangle)]
extern "C" fn fglEndFrame() {
    with_engine(Engine::end_frame);
}

#[unsafe(no_mangle)]
extern "C" fn fglSetMaxLights(count: c_int) -> c_int {
    attempt("fglSetMaxLights", || {
        let count = usize::try_from(count).ok().filter(|count| Options::LIGHT_COUNTS.contains(count));
        MAX_LIGHTS.store(count.ok_or("the count must be from 8 to 32")?, Ordering::Relaxed);
        Ok(())
    })
}

#[unsafe(no_mangle)]
extern "C" fn fglSetBackend(backend: c_uint) -> c_int {
    attempt("fglSetBackend", || {
        let found = BACKENDS.get(backend.wrapping_sub(FIRST_BACKEND) as usize);
        *BACKEND.lock() = *found.ok_or("the back end must be one of FGL_BACKEND_*")?;
        Ok(())
    })
}

#[unsafe(no_mangle)]
extern "C" fn fglLenientGlsl(on: c_int) {
    with_engine(|engine| engine.set_lenient_glsl(on != 0));
}

#[unsafe(no_mangle)]
extern "C" fn fglExplain(on: c_int) {
    with_engine(|engine| engine.set_explain(on != 0));
    guard(|| explain_bypasses(on != 0));
}

fn explain_bypasses(is_wanted: bool) {
    if is_wanted && !current::is_hosted() {
        #[cfg(target_os = "linux")]
        crate::bypass::explain();
    }
}
