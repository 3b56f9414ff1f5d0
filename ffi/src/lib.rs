//! `libfixedgl`: the engine behind C's `gl*` names, for programs that link it and for the launcher.
//!
//! A call goes from its export ([`exports`]) through a thread-local pointer ([`fast`]) into the engine. [`current`]
//! keeps that pointer in step with the thread's context. Contexts come from [`guest`] in a program that links the
//! library, and from `host` under the launcher. `vendor` is that one's way in on Linux, and `windows` has the other.

// Without the vendor, the parts that only it uses have no caller.
#![cfg_attr(not(target_os = "linux"), allow(dead_code))]

#[cfg(any(target_vendor = "apple", test))]
mod apple;
#[cfg(target_os = "linux")]
mod bypass;
mod context;
mod current;
mod driver;
mod environment;
mod exports;
mod fast;
mod guard;
mod guest;
mod helpers;
#[cfg(any(target_os = "linux", windows))]
mod host;
#[cfg(target_os = "linux")]
mod loader;
mod observe;
#[cfg(target_os = "linux")]
mod vendor;
#[cfg(target_os = "emscripten")]
mod web;
#[cfg(windows)]
mod windows;

use engine::__private::Engine;
