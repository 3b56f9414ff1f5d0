//! The pages of the manual that have Rust examples. They are compiled here, where a window library is at hand.

#[cfg(doctest)]
#[doc = include_str!("../../docs/rust.md")]
mod rust {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/lighting.md")]
mod lighting {}
