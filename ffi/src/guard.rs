//! The one panic guard. No panic crosses the C boundary: the call is dropped, and the program goes on.

use std::fmt::Display;
use std::io::Write;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};

/// Runs `work`. If it panics, the result is zero or null.
#[inline(always)]
pub fn guard<R: Default>(work: impl FnOnce() -> R) -> R {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_default()
}

/// Prints one line on stderr. Unlike `eprintln!`, it survives a closed stream.
pub fn say(message: impl Display) {
    let _ = std::io::stderr().write_all(format!("fixedgl: {message}\n").as_bytes());
}

/// Makes the first panic print a report and the later ones nothing, as a fault in a frame comes back with every frame.
pub fn report_panics() {
    static INSTALL: Once = Once::new();
    static REPORTED: AtomicBool = AtomicBool::new(false);
    INSTALL.call_once(|| {
        panic::set_hook(Box::new(|panic| {
            if !REPORTED.swap(true, Ordering::Relaxed) {
                say(format_args!(
                    "internal error: {panic}\n  The call was skipped and the program goes on, but its pictures may be \
                     wrong.\n  This is a fault in fixedgl {}. Please send us this report, the output of `fixedgl \
                     doctor` and the program.\n{}",
                    env!("CARGO_PKG_VERSION"),
                    std::backtrace::Backtrace::force_capture(),
                ));
            }
        }));
    });
}

#[cfg(test)]
mod tests {
    use super::guard;

    #[test]
    fn a_panic_becomes_zero_and_a_result_is_kept() {
        assert_eq!(guard(|| -> u32 { panic!("on purpose") }), 0);
        assert!(guard(|| -> *const u8 { panic!("on purpose") }).is_null());
        assert_eq!(guard(|| 7), 7);
    }
}
