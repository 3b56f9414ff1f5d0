//! Tests of the launcher and the C library, as their users meet them: real processes and C programs on a core-only Mesa.

mod backends;
mod c_library;
mod docs;
mod glew;
mod header;
mod helpers;
mod host;
mod launcher;
mod porting_kit;
mod reach;
mod support;
mod toolkits;
#[cfg(feature = "tool-tests")]
mod tools;
mod vendor;
