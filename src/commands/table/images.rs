//! The C boundary for images: a pointer is an offset into the bound pixel buffer, or memory as long as the
//! pixel-store state makes the image.

use std::ffi::c_void;
use std::slice;

use crate::base::error::Result;
use crate::commands::engine::Engine;
use crate::translate::pixel::{Destination, Direction, Image, ImageMut, Layout, Source};

impl Image<'_> {
    /// # Safety
    /// Unless an unpack buffer is bound, `pixels` is null or points to the image that the arguments describe.
    #[inline(always)]
    pub unsafe fn unpack(
        gl: &Engine,
        pixels: *const c_void,
        size: [i32; 3],
        dimensions: usize,
        format: u32,
        type_: u32,
    ) -> Result<Self> {
        let layout = gl.layout(Direction::Unpack, size, dimensions, [format, type_]);
        // SAFETY: the caller's promise.
        unsafe { Self::at(gl, pixels, layout) }
    }

    /// # Safety
    /// Unless an unpack buffer is bound, `data` is null or points to `length` bytes.
    pub unsafe fn compressed(gl: &Engine, data: *const c_void, length: i32) -> Result<Self> {
        // SAFETY: the caller's promise.
        unsafe { Self::at(gl, data, Layout::opaque(length)) }
    }

    /// # Safety
    /// Unless an unpack buffer is bound, `pointer` is null or points to an image with this layout.
    #[inline(always)]
    pub unsafe fn at(gl: &Engine, pointer: *const c_void, layout: Result<Layout>) -> Result<Self> {
        let source = match &layout {
            _ if gl.pixel_buffer(Direction::Unpack).is_some() => Source::Buffer(pointer as usize),
            Ok(layout) if !pointer.is_null() => {
                // SAFETY: not null, of a length that fits an `isize`, and vouched for by the caller.
                Source::Memory(unsafe { slice::from_raw_parts(pointer.cast::<u8>(), layout.length()) }.into())
            }
            _ => Source::None,
        };
        Ok(Self::new(layout, source))
    }
}

impl ImageMut<'_> {
    /// # Safety
    /// Unless a pack buffer is bound, `pixels` is null or has room for the image that the arguments describe.
    pub unsafe fn pack(
        gl: &Engine,
        pixels: *mut c_void,
        size: [i32; 3],
        dimensions: usize,
        format: u32,
        type_: u32,
    ) -> Result<Self> {
        let layout = gl.layout(Direction::Pack, size, dimensions, [format, type_]);
        // SAFETY: the caller's promise.
        unsafe { Self::within(gl, pixels, layout, i32::MAX) }
    }

    /// # Safety
    /// Unless a pack buffer is bound, `pointer` is null or has room for the layout or for `room` bytes, whichever is
    /// less. A `room` of `i32::MAX` is no limit.
    pub unsafe fn within(gl: &Engine, pointer: *mut c_void, layout: Result<Layout>, room: i32) -> Result<Self> {
        let destination = match &layout {
            _ if gl.pixel_buffer(Direction::Pack).is_some() => Destination::Buffer(pointer as usize),
            Ok(layout) if !pointer.is_null() => {
                let length = if room == i32::MAX { layout.length() } else { layout.length().min(room.max(0) as usize) };
                // SAFETY: not null, of a length that fits an `isize`, and vouched for by the caller.
                Destination::Memory(unsafe { slice::from_raw_parts_mut(pointer.cast(), length) })
            }
            _ => Destination::None,
        };
        Ok(Self::new(layout, destination))
    }
}
