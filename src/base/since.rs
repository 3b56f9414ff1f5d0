//! What brings each command to a driver, from the Khronos registry: `device.has(since::TexStorage2D)`.

#![allow(dead_code, non_upper_case_globals)]

use super::features::{NEVER, Version};

#[derive(Debug)]
pub struct Since {
    pub desktop: Version,
    pub es: Version,
    /// Those of desktop OpenGL that have the command under the same name, or with `ARB` after it.
    pub extensions: &'static [&'static str],
}

include!(concat!(env!("OUT_DIR"), "/since.rs"));
