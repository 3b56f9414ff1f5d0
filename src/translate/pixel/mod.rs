//! Pixels in memory: their formats, their layout, and what happens to them on the way to and from the driver.
//!
//! Nothing here calls the driver. A transfer is described by a [`Layout`], whose sizes are checked once, so that the
//! rest can index without further thought. Most transfers need no more than that, and go to the driver as they are.
//! What the driver lacks is done by [`unpack`] and [`pack`]: on core that is luminance, alpha, colour indices, bitmaps,
//! scale, bias and maps, and on OpenGL ES nearly every change of format. [`blocks`] and [`mipmap`] stand in for its
//! compression and its mipmap generation.

mod bitmap;
pub mod blocks;
mod format;
mod image;
mod layout;
pub mod mipmap;
pub mod pack;
mod scalar;
mod shuffle;
mod small_floats;
pub mod unpack;

pub use bitmap::Bitmap;
pub use format::PixelFormat;
pub use image::{Destination, Image, ImageMut, Source};
pub use layout::Layout;

use crate::base::error::Result;
pub use crate::state::pixel::{Direction, Kind, MAX_PIXEL_MAP_TABLE, PixelMap, PixelStore, Transfer, TransferModes};

/// An empty vector with room for `count` items, or `GL_OUT_OF_MEMORY`.
pub fn reserved<T>(count: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(count)?;
    Ok(items)
}

/// `count` default items, or `GL_OUT_OF_MEMORY`.
pub fn zeroed<T: Clone + Default>(count: usize) -> Result<Vec<T>> {
    let mut items = reserved(count)?;
    items.resize(count, T::default());
    Ok(items)
}
