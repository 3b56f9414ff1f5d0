//! The commands on pixel rectangles, and the state that shapes them. [`crate::translate::pixel`] does the arithmetic.

mod accumulation;
mod attached;
mod copy;
mod data;
mod draw;
mod modes;
mod read;
mod scratch;
mod window;

use accumulation::Accumulation;
pub use modes::{SavedPixelState, SavedPixelStore};
use window::WindowExtent;

use crate::driver::painter::Painter;
use crate::state::hidden::HiddenObject;
use crate::translate::pixel::{PixelStore, Transfer};

/// One context's pixel state, and the driver objects that its pixel commands have needed so far.
#[derive(Debug)]
pub struct Pixels {
    /// For packing and unpacking.
    stores: [PixelStore; 2],
    pub(super) transfer: Transfer,
    zoom: [f32; 2],
    accumulation: Accumulation,
    window: WindowExtent,
    /// The texture that a rectangle passes through.
    scratch: Option<HiddenObject>,
    painter: Option<Painter>,
}

impl Pixels {
    pub fn new() -> Self {
        Self {
            stores: Default::default(),
            transfer: Transfer::default(),
            zoom: [1.0; 2],
            accumulation: Accumulation::default(),
            window: WindowExtent::new(),
            scratch: None,
            painter: None,
        }
    }
}
