//! `libfixedgl`: the engine behind C's `gl*` names, for programs that link it and for the launcher.
//!
//! A call goes from its export ([`exports`]) through a thread-local pointer ([`fast`]) into the engine. [`current`]
//! keeps that pointer in step with the thread's context. Contexts come from [`guest`] in a program that links the
//! library, and from `host` under the launcher. `vendor` is that one's way in on Linux.

// Without the vendor, the parts that only it uses have no caller.
#![cfg_attr(not(target_os = "linux"), allow(dead_code))]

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
#[cfg(target_os = "linux")]
mod host;
#[cfg(target_os = "linux")]
mod loader;
mod observe;
#[cfg(target_os = "linux")]
mod vendor;
#[cfg(target_os = "emscripten")]
mod web;

use engine::__private::Engine;
