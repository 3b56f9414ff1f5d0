//! Watches the calls of emulated contexts, for `--report` and `--screenshot`. Without those, no call comes here.

use std::ffi::c_int;
use std::io::Write;
use std::sync::Once;
use std::sync::atomic::{AtomicU32, Ordering};

use engine::__private::{SIGNATURES, explain_no_context, report};

use crate::environment;
use crate::guard::guard;

/// The process that owes the report. A child of `fork` has the same counts, and must not print them again.
static REPORTER: AtomicU32 = AtomicU32::new(0);

unsafe extern "C" {
    safe fn atexit(handler: extern "C" fn()) -> c_int;
}

/// Whether calls are to be watched. The first yes arranges for the results at exit.
pub fn is_on() -> bool {
    static ARRANGE: Once = Once::new();
    let is_on = environment::wants_report() || environment::awaited().is_some();
    if is_on {
        ARRANGE.call_once(|| {
            REPORTER.store(std::process::id(), Ordering::Relaxed);
            atexit(program_ends);
            #[cfg(target_os = "linux")]
            crate::vendor::signals::call_before_ending(program_ends);
        });
    }
    is_on
}

/// Notes that the command at `index` in `SIGNATURES` was called.
pub fn command(index: usize) {
    report::count_call(index);
    #[cfg(any(target_os = "linux", windows))]
    if environment::awaited().is_some() {
        crate::host::screenshot::after_command(SIGNATURES[index].name);
    }
}

/// Notes that the command at `index` was called with no context to take it.
pub fn lost_command(index: usize) {
    static TELL: Once = Once::new();
    /// What window libraries call as they make a window, before the program can put the layer on its context.
    const OF_TOOLKITS: [&str; 7] =
        ["glGet", "glDrawBuffer", "glReadBuffer", "glViewport", "glClear", "glFlush", "glFinish"];
    let name = SIGNATURES[index].name;
    if environment::launch().is_ok_and(|launch| launch.options.explain)
        && !OF_TOOLKITS.iter().any(|start| name.starts_with(start))
    {
        TELL.call_once(|| explain_no_context(name));
    }
}

pub fn print_report() {
    if environment::wants_report() {
        let _ = std::io::stderr().write_all(report::text().as_bytes());
    }
}

extern "C" fn program_ends() {
    if REPORTER.swap(0, Ordering::Relaxed) == std::process::id() {
        guard(|| {
            print_report();
            #[cfg(any(target_os = "linux", windows))]
            crate::host::screenshot::program_ends();
        });
    }
}
