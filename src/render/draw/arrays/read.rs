//! Reading arrays and indices on the CPU, from the program's memory or from a buffer object's copy.

use std::sync::Arc;

use smallvec::SmallVec;

use super::{DrawRequest, RESTART, Vertices};
use crate::base::error::{Result, require};
use crate::base::limits::DRAW_VERTICES;
use crate::base::math::Vec4;
use crate::base::memory;
use crate::render::Renderer;
use crate::render::draw::immediate::TOO_MANY_VERTICES;
use crate::state::Attribute;
use crate::translate::vertex::{Array, ArrayBinding, ArrayFormat, ArrayView, read_indices};

/// # Safety
/// `address` is that of an array in the program's memory that has these elements.
#[inline]
unsafe fn view_at<'a>(address: usize, stride: usize, format: ArrayFormat, lowest: u32, highest: u32) -> ArrayView<'a> {
    let start = address.wrapping_add(lowest as usize * stride);
    let length = (highest - lowest) as usize * stride + format.bytes();
    // SAFETY: the caller's promise.
    ArrayView { bytes: unsafe { memory::bytes_at(address, start, length) }, stride, format }
}

/// # Safety
/// The array is in the program's memory, and has these elements.
#[inline]
pub(super) unsafe fn view_of_memory<'a>(
    (array, binding): (&Array, &ArrayBinding),
    lowest: u32,
    highest: u32,
) -> ArrayView<'a> {
    // SAFETY: the caller's promise.
    unsafe {
        view_at(binding.offset.wrapping_add(array.relative_offset), binding.stride, array.format, lowest, highest)
    }
}

/// An enabled array that the CPU is about to read.
pub struct Readable {
    pub attribute: Attribute,
    /// A buffer object's data; none for the program's memory.
    copy: Option<Arc<Vec<u8>>>,
    offset: usize,
    stride: usize,
    format: ArrayFormat,
}

impl Readable {
    /// # Safety
    /// An array in the program's memory has these elements.
    #[inline]
    pub(super) unsafe fn view(&self, lowest: u32, highest: u32) -> ArrayView<'_> {
        let Readable { offset, stride, format, .. } = *self;
        match &self.copy {
            Some(copy) => {
                let bytes = copy.get(offset.wrapping_add(lowest as usize * stride)..).unwrap_or_default();
                ArrayView { bytes, stride, format }
            }
            // SAFETY: the caller's promise.
            None => unsafe { view_at(offset, stride, format, lowest, highest) },
        }
    }

    /// # Safety
    /// An array in the program's memory has this element.
    pub(super) unsafe fn get(&self, index: u32) -> Vec4 {
        // SAFETY: the caller's promise.
        unsafe { self.view(index, index) }.get(0)
    }
}

impl Renderer<'_> {
    #[inline]
    pub(super) fn readable(&mut self, attribute: Attribute) -> Result<Option<Readable>> {
        let Some((array, binding)) = self.state.client.array.source(attribute) else { return Ok(None) };
        let (offset, stride, format) =
            (binding.offset.wrapping_add(array.relative_offset), binding.stride, array.format);
        let copy = binding.buffer.clone().map(|buffer| self.driver.buffer_contents(&buffer)).transpose()?;
        Ok(Some(Readable { attribute, copy, offset, stride, format }))
    }

    /// Fills `indices` with the vertices that the request names, [`RESTART`] among them. Those that an element
    /// buffer does not have are left out.
    ///
    /// # Safety
    /// As for [`Renderer::draw`].
    pub unsafe fn list_vertices(&mut self, request: &DrawRequest, indices: &mut Vec<u32>) -> Result {
        let (index_size, offset, base_vertex) = match request.vertices {
            Vertices::Indexed { index_size, offset, base_vertex } => (index_size, offset, base_vertex),
            Vertices::From(first) => {
                let count = self.available(first, request.count);
                require(count <= DRAW_VERTICES, TOO_MANY_VERTICES)?;
                indices.clear();
                indices.try_reserve(count)?;
                indices.extend(first..first + count as u32);
                return Ok(());
            }
        };
        let length = request.count * index_size;
        let copy =
            self.state.client.array.elements.clone().map(|buffer| self.driver.buffer_contents(&buffer)).transpose()?;
        let bytes = match &copy {
            Some(copy) => copy.get(offset..).map_or(&[][..], |rest| &rest[..length.min(rest.len())]),
            // SAFETY: the caller's promise.
            None => unsafe { memory::bytes_at(offset, offset, length) },
        };
        require(bytes.len() / index_size <= DRAW_VERTICES, TOO_MANY_VERTICES)?;
        read_indices(bytes, index_size, indices)?;
        let restart = self.state.client.restart_index(index_size);
        if restart.is_some() || base_vertex != 0 {
            for index in indices {
                *index = if Some(*index) == restart { RESTART } else { index.wrapping_add_signed(base_vertex) };
            }
        }
        Ok(())
    }

    /// How many of `count` vertices from `first` on have a position in its buffer object.
    pub(super) fn available(&self, first: u32, count: usize) -> usize {
        let Some((array, binding)) = self.state.client.array.source(Attribute::POSITION) else { return count };
        let Some(buffer) = binding.buffer.as_ref().filter(|_| binding.divisor == 0 && binding.stride != 0) else {
            return count;
        };
        let last_start =
            buffer.size().checked_sub(binding.offset.saturating_add(array.relative_offset + array.format.bytes()));
        count.min(last_start.map_or(0, |bytes| bytes / binding.stride + 1).saturating_sub(first as usize))
    }

    /// The enabled arrays that are in buffer objects.
    pub fn buffer_copies(&mut self) -> Result<SmallVec<[Readable; 4]>> {
        let buffered = Attribute::each(self.state.client.array.buffered());
        buffered.filter_map(|attribute| self.readable(attribute).transpose()).collect()
    }

    /// One element of an array, if that is enabled. `copies` is what [`Renderer::buffer_copies`] gave.
    ///
    /// # Safety
    /// An array in the program's memory has this element.
    #[inline(always)]
    pub unsafe fn element(&self, copies: &[Readable], attribute: Attribute, index: u32) -> Option<Vec4> {
        let source = self.state.client.array.source(attribute)?;
        // SAFETY: the caller's promise.
        unsafe {
            match source.1.buffer {
                None => Some(view_of_memory(source, index, index).get(0)),
                Some(_) => copies.iter().find(|copy| copy.attribute == attribute).map(|copy| copy.get(index)),
            }
        }
    }
}
