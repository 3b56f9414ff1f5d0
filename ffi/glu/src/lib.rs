//! `libfixedglu`: GLU 1.3, for systems whose own GLU is missing or calls past the layer.
//!
//! It draws through plain `gl*` symbols (`gl`) and holds no context. From the engine it takes only pure functions,
//! for matrices, quadrics and pixel formats, and the linker drops the rest.
//!
//! A GLU object arrives as `Option<&T>`, so null is ignored. Its settings are in cells, because a callback may call
//! GLU again with the same object.

#![allow(non_snake_case)]

mod callbacks;
mod enums;
mod gl;
mod matrices;
mod mipmaps;
mod nurbs;
mod quadrics;
mod region;
mod scale;
mod strings;
mod tessellator;

use std::panic::{AssertUnwindSafe, catch_unwind};

/// The error is one of GLU's codes.
type Result<T = ()> = std::result::Result<T, u32>;

fn require(holds: bool, error: u32) -> Result {
    if holds { Ok(()) } else { Err(error) }
}

/// Keeps a panic from crossing the C boundary. The call then fails as one that ran out of memory does.
fn guard(work: impl FnOnce() -> Result) -> Result {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or(Err(enums::OUT_OF_MEMORY))
}
