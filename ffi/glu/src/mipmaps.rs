//! `gluBuild*Mipmaps` and `gluBuild*MipmapLevels`. Each level is half of the one before, in the program's own format.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use engine::__private::pixel::{Direction, Layout, PixelStore};

use crate::gl::{self, Texture};
use crate::scale::{Magnify, blank, code, layout, scale, status};
use crate::{Result, enums as glu, require};

/// The nearest power of two; a size half-way between two gives the larger.
fn nearest_power(size: i32) -> i32 {
    let below = 1 << size.ilog2();
    if size - below >= (below + 1) / 2 && below < 1 << 30 { 2 * below } else { below }
}

fn halved(size: [i32; 3]) -> [i32; 3] {
    size.map(|side| (side / 2).max(1))
}

fn halvings(size: [i32; 3]) -> i32 {
    size.into_iter().fold(1, i32::max).ilog2() as i32
}

/// The size of level 0: powers of two that the context can hold.
fn fitted(target: u32, size: [i32; 3]) -> [i32; 3] {
    let limit = match target {
        gl::TEXTURE_3D | gl::PROXY_TEXTURE_3D => gl::MAX_3D_TEXTURE_SIZE,
        gl::TEXTURE_CUBE_MAP_POSITIVE_X..=gl::PROXY_TEXTURE_CUBE_MAP => gl::MAX_CUBE_MAP_TEXTURE_SIZE,
        _ => gl::MAX_TEXTURE_SIZE,
    };
    let (largest, mut size) = (gl::integers(limit, 1)[0].max(1), size.map(nearest_power));
    while size.iter().any(|&side| side > largest) {
        size = halved(size);
    }
    size
}

/// The unpacking modes of the context, which go back to the program's when this is dropped.
struct Unpacking {
    now: [i32; 8],
    programs: PixelStore,
}

impl Unpacking {
    fn set(&mut self, store: PixelStore) {
        let changes = Direction::Unpack.names().into_iter().zip(store.values()).zip(self.now);
        changes.filter(|((_, new), old)| new != old).for_each(|((name, new), _)| gl::glPixelStorei(name, new));
        self.now = store.values();
    }
}

impl Drop for Unpacking {
    fn drop(&mut self) {
        self.set(self.programs);
    }
}

/// Uploads the `wanted` levels, given that level `first` is the image scaled to `size`.
fn build(
    texture: Texture,
    (mut layout, pixels): (Layout, &[u8]),
    mut size: [i32; 3],
    first: i32,
    wanted: RangeInclusive<i32>,
) -> Result {
    let magnify = if texture.dimensions == 2 { Magnify::Blocks } else { Magnify::Linear };
    let mut unpacking = Unpacking { now: layout.store().values(), programs: *layout.store() };
    let mut pixels = Cow::Borrowed(pixels);
    for level in first..=*wanted.end() {
        if size != layout.size() {
            let next = Layout::tight(texture.format, texture.type_, size).map_err(code)?;
            let mut scaled = blank(&next)?;
            scale(&layout, &pixels, &next, &mut scaled, magnify)?;
            (layout, pixels) = (next, scaled.into());
        }
        if wanted.contains(&level) {
            unpacking.set(*layout.store());
            // SAFETY: `layout` describes `pixels`, and its modes are now the context's.
            unsafe { texture.upload(level, size, &pixels) };
        }
        size = halved(size);
    }
    Ok(())
}

/// `levels` are the image's own, and the first and the last to upload. Without them the image is scaled to fit.
///
/// # Safety
/// `pixels` is null or holds an image of this size under the current unpacking modes.
unsafe fn mipmaps(texture: Texture, size: [i32; 3], levels: Option<[i32; 3]>, pixels: *const u8) -> Result {
    require(texture.format != gl::STENCIL_INDEX, glu::INVALID_ENUM)?;
    let layout = layout(Direction::Unpack, texture.format, texture.type_, size, texture.dimensions)?;
    require(!size.contains(&0) && !pixels.is_null(), glu::INVALID_VALUE)?;
    // SAFETY: the caller's promise.
    let image = (layout, unsafe { std::slice::from_raw_parts(pixels, layout.length()) });
    let Some([own, base, last]) = levels else {
        let size = fitted(texture.target, size);
        return build(texture, image, size, 0, 0..=halvings(size));
    };
    require(
        0 <= base && own <= base && base <= last && last.saturating_sub(own) <= halvings(size),
        glu::INVALID_VALUE,
    )?;
    build(texture, image, size, own, base..=last)
}

macro_rules! builders {
    ($($dimensions:literal: $whole:ident $levels:ident ($($side:ident),+) $size:expr;)+) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "system" fn $whole(
            target: u32, internal: i32, $($side: i32,)+ format: u32, type_: u32, pixels: *const u8,
        ) -> u32 {
            let texture = Texture { dimensions: $dimensions, target, internal, format, type_ };
            // SAFETY: GLU asks for what `glTexImage` takes.
            status(|| unsafe { mipmaps(texture, $size, None, pixels) })
        }

        #[unsafe(no_mangle)]
        unsafe extern "system" fn $levels(
            target: u32, internal: i32, $($side: i32,)+ format: u32, type_: u32,
            level: i32, base: i32, last: i32, pixels: *const u8,
        ) -> u32 {
            let texture = Texture { dimensions: $dimensions, target, internal, format, type_ };
            // SAFETY: GLU asks for what `glTexImage` takes.
            status(|| unsafe { mipmaps(texture, $size, Some([level, base, last]), pixels) })
        }
    )+};
}

builders! {
    1: gluBuild1DMipmaps gluBuild1DMipmapLevels (width) [width, 1, 1];
    2: gluBuild2DMipmaps gluBuild2DMipmapLevels (width, height) [width, height, 1];
    3: gluBuild3DMipmaps gluBuild3DMipmapLevels (width, height, depth) [width, height, depth];
}
