//! The `FIXEDGL_*` variables, read once.

use std::path::Path;

use engine::__private::{BadValue, Launch};
use once_cell::sync::Lazy;

static LAUNCH: Lazy<Result<Launch, BadValue>> = Lazy::new(Launch::from_environment);

pub fn launch() -> Result<&'static Launch, &'static BadValue> {
    LAUNCH.as_ref()
}

/// The number of the frame that is to be saved, and a file that waits for it.
pub fn awaited() -> Option<(&'static Path, u64)> {
    launch().ok()?.awaited()
}

pub fn screenshot() -> Option<&'static Path> {
    launch().ok()?.screenshot.as_deref()
}

pub fn capture() -> Option<&'static Path> {
    launch().ok()?.capture.as_deref()
}

pub fn wants_report() -> bool {
    launch().is_ok_and(|launch| launch.options.report)
}
