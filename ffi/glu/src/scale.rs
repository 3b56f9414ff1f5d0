//! Scaling an image with a box filter, row by row, so that a large one needs no copy in floats.

use engine::__private::pixel::{Direction, Kind, Layout, PixelFormat, PixelStore, pack, unpack};
use engine::ErrorKind;
use engine::nalgebra::Vector4;

use crate::{Result, enums as glu, gl, guard, require};

/// GLU's code for an error of the engine's pixel formats and layouts.
pub fn code(error: engine::Error) -> u32 {
    match error.kind() {
        ErrorKind::InvalidEnum => glu::INVALID_ENUM,
        ErrorKind::InvalidValue => glu::INVALID_VALUE,
        ErrorKind::OutOfMemory => glu::OUT_OF_MEMORY,
        _ => glu::INVALID_OPERATION,
    }
}

/// The layout of one of the program's images, under the storage modes of the current context.
pub fn layout(direction: Direction, format: u32, type_: u32, size: [i32; 3], dimensions: usize) -> Result<Layout> {
    let format = PixelFormat::new(format, type_).map_err(code)?;
    require(!matches!(format.kind, Kind::Integer | Kind::DepthStencil), glu::INVALID_ENUM)?;
    // The two types of packed floats are newer than GLU.
    require(!matches!(type_, gl::UNSIGNED_INT_10F_11F_11F_REV | gl::UNSIGNED_INT_5_9_9_9_REV), glu::INVALID_ENUM)?;
    let mut store = PixelStore::default();
    for (place, (name, default)) in direction.names().into_iter().zip(store.values()).enumerate() {
        store.set(place, gl::integers(name, default)[0]).map_err(code)?;
    }
    Layout::new(format, store, size, dimensions).map_err(code)
}

/// What an image that grows looks like.
#[derive(Clone, Copy, PartialEq)]
pub enum Magnify {
    /// Each pixel fades into the next, and the last into the first.
    Linear,
    /// Each pixel becomes a block.
    Blocks,
}

/// The old pixels that make a new one along an axis, each with its share.
fn taps(new: i32, from: i32, to: i32, magnify: Magnify) -> Vec<(usize, f32)> {
    let ratio = f64::from(from) / f64::from(to);
    let width = if magnify == Magnify::Linear { ratio.max(1.0) } else { ratio };
    let low = (f64::from(new) + 0.5) * ratio - width / 2.0;
    let high = low + width;
    let share = |old: i32| ((high.min(f64::from(old) + 1.0) - low.max(old.into())) / width) as f32;
    (low.floor() as i32..high.ceil() as i32).map(|old| (old.rem_euclid(from) as usize, share(old))).collect()
}

fn row(image: &Layout, y: usize, z: usize) -> Result<Layout> {
    image.region([0, y as i32, z as i32], [image.size()[0], 1, 1]).map_err(code)
}

pub fn scale(from: &Layout, source: &[u8], to: &Layout, target: &mut [u8], magnify: Magnify) -> Result {
    let has_indices = matches!(from.format().kind, Kind::ColorIndex | Kind::Stencil);
    let [columns, rows, images] = [0, 1, 2].map(|axis| {
        let (old, new) = (from.size()[axis], to.size()[axis]);
        (0..new).map(|index| taps(index, old, new, magnify)).collect::<Vec<_>>()
    });
    let mut sums = vec![Vector4::<f32>::zeros(); from.width()];
    for (z, old_images) in images.iter().enumerate() {
        for (y, old_rows) in rows.iter().enumerate() {
            sums.fill(Vector4::zeros());
            for &(old_z, z_share) in old_images {
                for &(old_y, y_share) in old_rows {
                    let (old, share) = (row(from, old_y, old_z)?, y_share * z_share);
                    if has_indices {
                        let indices = unpack::indices(&old, source);
                        sums.iter_mut().zip(indices).for_each(|(sum, index)| sum.x += index as f32 * share);
                    } else {
                        let colors = unpack::colors(&old, source).map(Vector4::from);
                        sums.iter_mut().zip(colors).for_each(|(sum, color)| *sum += color * share);
                    }
                }
            }
            let pixels =
                columns.iter().map(|taps| taps.iter().map(|&(x, share)| sums[x] * share).sum::<Vector4<f32>>());
            if has_indices {
                pack::stencils(&row(to, y, z)?, target, pixels.map(|pixel| pixel.x.round() as u32));
            } else {
                pack::colors(&row(to, y, z)?, target, pixels.map(Vector4::into));
            }
        }
    }
    Ok(())
}

/// An empty image in memory of its own.
pub fn blank(layout: &Layout) -> Result<Vec<u8>> {
    engine::__private::pixel::zeroed(layout.length()).map_err(code)
}

pub fn status(work: impl FnOnce() -> Result) -> u32 {
    guard(work).err().unwrap_or(0)
}

#[unsafe(no_mangle)]
unsafe extern "system" fn gluScaleImage(
    format: u32,
    width: i32,
    height: i32,
    type_: u32,
    source: *const u8,
    new_width: i32,
    new_height: i32,
    new_type: u32,
    target: *mut u8,
) -> u32 {
    status(|| {
        if [width, height, new_width, new_height].contains(&0) {
            return Ok(());
        }
        let from = layout(Direction::Unpack, format, type_, [width, height, 1], 2)?;
        let to = layout(Direction::Pack, format, new_type, [new_width, new_height, 1], 2)?;
        require(!source.is_null() && !target.is_null(), glu::INVALID_VALUE)?;
        // Programs scale an image in place, so the source is copied.
        let mut copy = blank(&from)?;
        // SAFETY: GLU asks for images with these layouts, and the source is done with before the target is taken.
        let target = unsafe {
            copy.copy_from_slice(std::slice::from_raw_parts(source, from.length()));
            std::slice::from_raw_parts_mut(target, to.length())
        };
        scale(&from, &copy, &to, target, Magnify::Linear)
    })
}
