//! The one panic guard. No panic crosses the C boundary: the call is dropped, and the program goes on.

use std::any::Any;
use std::fmt::Display;
use std::io::Write;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};

/// Runs `work`. If it panics, the result is zero or null.
#[inline(always)]
pub fn guard<R: Default>(work: impl FnOnce() -> R) -> R {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        discard(panic);
        R::default()
    })
}

/// Out of line, or each of a thousand exports would have its own copy.
#[cold]
#[inline(never)]
fn discard(_panic: Box<dyn Any + Send>) {}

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
    use super::{guard, report_panics};

    /// The hook belongs to the whole process, so the test runs itself again in another.
    #[test]
    fn only_the_first_panic_is_reported() {
        if std::env::var_os("PANIC_TWICE").is_some() {
            report_panics();
            return ["first fault", "second fault"].into_iter().for_each(|fault| guard(|| panic!("{fault}")));
        }
        let mut again = std::process::Command::new(std::env::current_exe().unwrap());
        let output = again.arg("only_the_first_panic_is_reported").env("PANIC_TWICE", "1").output().unwrap();
        let report = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && report.matches("Please send us").count() == 1, "{report}");
        assert!(report.contains("first fault") && !report.contains("second fault"), "{report}");
    }

    #[test]
    fn a_panic_becomes_zero_and_a_result_is_kept() {
        assert_eq!(guard(|| -> u32 { panic!("on purpose") }), 0);
        assert!(guard(|| -> *const u8 { panic!("on purpose") }).is_null());
        assert_eq!(guard(|| 7), 7);
    }
}
