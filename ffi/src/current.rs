//! What is current on this thread, and the cold path of the exports.
//!
//! The fast pointer is set only while calls go straight to an engine. It stays null with no context, with one that is
//! passed through to the driver, and while calls are observed; then an export asks [`enter_detour`] what to call.
//! The pointers have no destructor, so calls from exit handlers and thread destructors find them intact.

use std::cell::Cell;
use std::ffi::c_void;
use std::ptr::{null, null_mut};
use std::sync::Arc;

use engine::DriverError;

use crate::context::Context;
use crate::driver::Driver;
use crate::guard::guard;
use crate::{Engine, fast, observe};

thread_local! {
    /// Holds a count of the context, so that one that is destroyed while current lives until it is released.
    static CONTEXT: Cell<*const Context> = const { Cell::new(null()) };
    static ENGINE: Cell<*mut Engine> = const { Cell::new(null_mut()) };
    /// Gets the calls while there is no engine.
    static DRIVER: Cell<Option<&'static Driver>> = const { Cell::new(None) };
    static THREAD_END: ThreadEnd = ThreadEnd { process: std::process::id() };
}

/// Sends the held-back draws when a thread ends. For the thread that calls `exit`, that is before any exit handler, and
/// so while the driver's shader compiler is still whole.
struct ThreadEnd {
    process: u32,
}

impl Drop for ThreadEnd {
    fn drop(&mut self) {
        // A child of `fork` has the parent's draws, but not the driver's threads, and would wait for them for ever.
        // Windows gets here with its loader locked, and at exit with those threads gone.
        if self.process == std::process::id() && !cfg!(windows) {
            finish_frame();
            with_engine(Engine::leave_window);
        }
    }
}

/// Makes `context` current.
///
/// # Safety
/// The driver is loaded, and the context's driver context is current on this thread.
pub unsafe fn bind(context: Arc<Context>) -> Result<(), DriverError> {
    // SAFETY: the caller's promise.
    let engine = unsafe { context.engine() }?;
    replace(Arc::into_raw(context), engine);
    // This fails once the thread is ending, when it is too late anyway.
    let _ = THREAD_END.try_with(|_| ());
    Ok(())
}

pub fn release() {
    replace(null(), null_mut());
}

fn replace(context: *const Context, engine: *mut Engine) {
    ENGINE.set(engine);
    fast::set(if engine.is_null() || observe::is_on() { null_mut() } else { engine });
    let previous = CONTEXT.replace(context);
    if !previous.is_null() {
        // SAFETY: this is the count that `bind` took.
        drop(unsafe { Arc::from_raw(previous) });
    }
}

/// Follows the window system to a context that is passed through to `driver`, or to none.
pub fn pass_through(driver: Option<&'static Driver>) {
    DRIVER.set(driver);
    // A program that links the library chooses its context itself, under the launcher too.
    if is_hosted() {
        release();
    }
}

/// The driver whose own context is current under the launcher.
pub fn passed_driver() -> Option<&'static Driver> {
    DRIVER.get()
}

pub fn context() -> *const Context {
    CONTEXT.get()
}

/// Whether the current context is one that the launcher emulates.
pub fn is_hosted() -> bool {
    // SAFETY: the thread holds a count of its context.
    unsafe { context().as_ref() }.is_some_and(Context::is_hosted)
}

/// Runs `work` on the current engine, under the panic guard. With no engine the result is zero.
pub fn with_engine<R: Default>(work: impl FnOnce(&mut Engine) -> R) -> R {
    // SAFETY: the thread holds a count of the engine's context, and no other call of this thread is inside the engine.
    unsafe { ENGINE.get().as_mut() }.map(|engine| guard(|| work(engine))).unwrap_or_default()
}

/// Sends the draws that the current engine holds back.
pub fn flush() {
    with_engine(Engine::flush);
}

/// The same, where a frame is known to end.
pub fn finish_frame() {
    flush();
    with_engine(Engine::watch_frame_end);
}

/// The function that stands in for the command at `index`, or null. A call of it is followed by [`leave_detour`].
/// The export names itself, as a table of them all would keep a static linker from dropping any.
#[inline(never)]
pub extern "C" fn enter_detour(index: usize, export: *const c_void) -> *const c_void {
    let engine = ENGINE.get();
    if engine.is_null() {
        let driver = DRIVER.get();
        #[cfg(target_os = "linux")]
        let driver = driver.or_else(crate::bypass::driver_behind_loaders);
        let function = driver.map_or(null(), |driver| driver.command(index));
        if function.is_null() {
            guard(|| observe::lost_command(index));
        }
        return function;
    }
    fast::set(engine);
    export
}

#[inline(never)]
pub extern "C" fn leave_detour(index: usize) {
    if !ENGINE.get().is_null() {
        fast::set(null_mut());
        guard(|| observe::command(index));
    }
}
