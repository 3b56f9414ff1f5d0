//! The modes that shape pixel transfers. [`crate::translate::pixel`] applies them.

mod store;
mod transfer;

pub use store::{Direction, PixelStore};
pub use transfer::{MAX_PIXEL_MAP_TABLE, PixelMap, Transfer, TransferModes};

/// What a pixel holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Color,
    /// A colour of whole numbers, from OpenGL 3.0.
    Integer,
    ColorIndex,
    Stencil,
    Depth,
    DepthStencil,
}

#[derive(Clone, Debug)]
pub struct Pixels {
    /// For packing and unpacking.
    pub stores: [PixelStore; 2],
    pub transfer: Transfer,
    pub zoom: [f32; 2],
    pub clear_accum: [f32; 4],
}

impl Default for Pixels {
    fn default() -> Self {
        Pixels { stores: Default::default(), transfer: Transfer::default(), zoom: [1.0; 2], clear_accum: [0.0; 4] }
    }
}
