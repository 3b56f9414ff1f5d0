//! The commands on pixel rectangles. [`crate::translate::pixel`] does the arithmetic, and [`crate::render::frame`] the
//! work on framebuffers.

mod accumulation;
mod attached;
mod copy;
mod data;
mod draw;
mod modes;
mod read;

pub use modes::{SavedPixelState, SavedPixelStore};
