//! The `FIXEDGL_*` variables, read once.

use std::path::Path;

use engine::__private::{BadValue, Launch};
use once_cell::sync::Lazy;

static LAUNCH: Lazy<Result<Launch, BadValue>> = Lazy::new(Launch::from_environment);

pub fn launch() -> Result<&'static Launch, &'static BadValue> {
    LAUNCH.as_ref()
}

/// The file and the frame of the screenshot that is wanted.
pub fn screenshot() -> Option<(&'static Path, u64)> {
    launch().ok()?.awaited()
}

pub fn wants_report() -> bool {
    launch().is_ok_and(|launch| launch.options.report)
}
