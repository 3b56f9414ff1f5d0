//! Draws from vertex arrays.
//!
//! Arrays in the program's memory are converted into the stream, where they merge with other draws. Arrays in buffer
//! objects stay where they are, and only the indices of quads and the like are made here. Lists, selection,
//! feedback and stippled lines take the vertices one by one, as `glArrayElement` does.

use std::sync::Arc;

use smallvec::SmallVec;

use super::immediate::TOO_MANY_VERTICES;
use crate::backend::{Call, Pointer, Source};
use crate::engine::Engine;
use crate::enums as e;
use crate::error::{Result, invalid_operation, require};
use crate::limits::DRAW_VERTICES;
use crate::math::Vec4;
use crate::state::Attribute;
use crate::table::client;
use crate::vertex::assemble::input_of;
use crate::vertex::{ArrayFormat, ArrayView, Layout, index_range, read_indices};

/// What the index of a primitive restart becomes.
const RESTART: u32 = u32::MAX;

#[derive(Clone, Copy, Debug)]
pub enum Vertices {
    From(u32),
    /// `offset` is in the element buffer, or else an address.
    Indexed {
        index_size: usize,
        offset: usize,
        base_vertex: i32,
    },
}

/// A validated draw.
#[derive(Clone, Copy, Debug)]
pub struct DrawRequest {
    pub mode: u32,
    pub count: usize,
    pub vertices: Vertices,
    /// The count and the base, for an instanced draw.
    pub instances: Option<[u32; 2]>,
}

/// An enabled array that the CPU is about to read.
struct Readable {
    attribute: Attribute,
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
    unsafe fn view(&self, lowest: u32, highest: u32) -> ArrayView<'_> {
        let start = self.offset.wrapping_add(lowest as usize * self.stride);
        let length = (highest - lowest) as usize * self.stride + self.format.bytes();
        let bytes = match &self.copy {
            Some(copy) => copy.get(start..).unwrap_or_default(),
            // SAFETY: the caller's promise.
            None => unsafe { client::bytes_at(self.offset, start, length) },
        };
        ArrayView { bytes, stride: self.stride, format: self.format }
    }

    /// # Safety
    /// An array in the program's memory has this element.
    unsafe fn get(&self, index: u32) -> Vec4 {
        // SAFETY: the caller's promise.
        unsafe { self.view(index, index) }.get(0)
    }
}

impl Engine {
    /// # Safety
    /// Arrays and indices in the program's memory have the elements that the request names.
    pub(crate) unsafe fn draw(&mut self, request: DrawRequest) -> Result {
        self.check_unmapped(matches!(request.vertices, Vertices::Indexed { .. }))?;
        let by_element = self.is_recording() || !self.is_rendering() || {
            self.prepare(input_of(request.mode))?;
            (self.drawing.prepared.is_stippled() || self.watches_vertices()) && request.instances.is_none()
        };
        let has_position = self.client.array.source(Attribute::POSITION).is_some();
        let needs_position = by_element || !self.drawing.prepared.pipeline.key.user.vertex;
        if request.count == 0 || (needs_position && !has_position) {
            return Ok(());
        }
        let mut indices = std::mem::take(&mut self.drawing.scratch_indices);
        // SAFETY: the caller's promise.
        let result = unsafe {
            match () {
                _ if by_element => self.draw_by_element(&request, &mut indices),
                _ if self.suits_the_stream(&request) => self.draw_through_stream(&request, &mut indices),
                _ => self.draw_in_place(&request, &mut indices),
            }
        };
        indices.shrink_to(1 << 20);
        self.drawing.scratch_indices = indices;
        if !by_element {
            self.watch_draw(request.mode);
            self.finish_draw();
        }
        result
    }

    fn check_unmapped(&self, indexed: bool) -> Result {
        let array = &self.client.array;
        let buffers = Attribute::each(array.fed()).filter_map(|attribute| array.source(attribute)?.1.buffer.as_ref());
        let is_mapped = buffers.chain(array.elements.as_ref().filter(|_| indexed)).any(|buffer| buffer.is_mapped());
        require(!is_mapped, invalid_operation("a buffer that the draw reads is mapped: call glUnmapBuffer first"))
    }

    fn suits_the_stream(&self, request: &DrawRequest) -> bool {
        let (array, prepared) = (&self.client.array, &self.drawing.prepared);
        let mut bindings =
            Attribute::each(array.fed() & prepared.layout.mask()).filter_map(|attribute| array.source(attribute));
        // A newer shader may count on gl_VertexID.
        let numbers_matter = self.modern && prepared.pipeline.key.user.vertex;
        request.instances.is_none()
            && request.mode <= e::POLYGON
            && !numbers_matter
            && bindings.clone().all(|(_, binding)| binding.divisor == 0)
            && bindings.all(|(_, binding)| binding.buffer.is_none())
    }

    #[inline]
    fn readable(&mut self, attribute: Attribute) -> Result<Option<Readable>> {
        let Some((array, binding)) = self.client.array.source(attribute) else { return Ok(None) };
        let (offset, stride, format) =
            (binding.offset.wrapping_add(array.relative_offset), binding.stride, array.format);
        let copy = binding.buffer.clone().map(|buffer| self.buffer_contents(&buffer)).transpose()?;
        Ok(Some(Readable { attribute, copy, offset, stride, format }))
    }

    /// Fills `indices` with the vertices that the request names, [`RESTART`] among them. Those that an element
    /// buffer does not have are left out.
    ///
    /// # Safety
    /// As for [`Engine::draw`].
    unsafe fn list_vertices(&mut self, request: &DrawRequest, indices: &mut Vec<u32>) -> Result {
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
        let copy = self.client.array.elements.clone().map(|buffer| self.buffer_contents(&buffer)).transpose()?;
        let bytes = match &copy {
            Some(copy) => copy.get(offset..).map_or(&[][..], |rest| &rest[..length.min(rest.len())]),
            // SAFETY: the caller's promise.
            None => unsafe { client::bytes_at(offset, offset, length) },
        };
        require(bytes.len() / index_size <= DRAW_VERTICES, TOO_MANY_VERTICES)?;
        read_indices(bytes, index_size, indices)?;
        let restart = self.client.restart_index(index_size);
        if restart.is_some() || base_vertex != 0 {
            for index in indices {
                *index = if Some(*index) == restart { RESTART } else { index.wrapping_add_signed(base_vertex) };
            }
        }
        Ok(())
    }

    /// How many of `count` vertices from `first` on have a position in its buffer object.
    fn available(&self, first: u32, count: usize) -> usize {
        let Some((array, binding)) = self.client.array.source(Attribute::POSITION) else { return count };
        let Some(buffer) = binding.buffer.as_ref().filter(|_| binding.divisor == 0 && binding.stride != 0) else {
            return count;
        };
        let last_start =
            buffer.size().checked_sub(binding.offset.saturating_add(array.relative_offset + array.format.bytes()));
        count.min(last_start.map_or(0, |bytes| bytes / binding.stride + 1).saturating_sub(first as usize))
    }

    /// The enabled arrays, with the position last.
    fn all_readable(&mut self) -> Result<SmallVec<[Readable; 4]>> {
        let fed = self.client.array.fed();
        let attributes = Attribute::each(fed & !Attribute::POSITION.bit()).chain([Attribute::POSITION]);
        attributes.filter_map(|attribute| self.readable(attribute).transpose()).collect()
    }

    /// # Safety
    /// Arrays in the program's memory have this element.
    unsafe fn emit_element(&mut self, arrays: &[Readable], index: u32) -> Result {
        arrays.iter().try_for_each(|array| {
            // SAFETY: the caller's promise.
            let value = unsafe { array.get(index) };
            if array.attribute == Attribute::POSITION {
                self.vertex(value)
            } else {
                self.attribute(array.attribute, value)
            }
        })
    }

    /// `glArrayElement`.
    ///
    /// # Safety
    /// Arrays in the program's memory have this element.
    pub(crate) unsafe fn array_element(&mut self, index: i32) -> Result {
        let Ok(index) = u32::try_from(index) else { return Ok(()) };
        self.check_unmapped(false)?;
        let arrays = self.all_readable()?;
        // SAFETY: the caller's promise.
        unsafe { self.emit_element(&arrays, index) }
    }

    /// # Safety
    /// As for [`Engine::draw`].
    unsafe fn draw_by_element(&mut self, request: &DrawRequest, indices: &mut Vec<u32>) -> Result {
        // SAFETY: the caller's promise.
        unsafe { self.list_vertices(request, indices) }?;
        let (arrays, before) = (self.all_readable()?, self.state.current);
        for primitive in indices.split(|&index| index == RESTART).filter(|primitive| !primitive.is_empty()) {
            self.begin_whole(request.mode)?;
            // SAFETY: the caller's promise.
            let emitted = primitive.iter().try_for_each(|&index| unsafe { self.emit_element(&arrays, index) });
            self.end().and(emitted)?;
        }
        // The other paths leave the current attributes alone.
        self.state.current = before;
        Ok(())
    }

    /// # Safety
    /// As for [`Engine::draw`].
    unsafe fn draw_through_stream(&mut self, request: &DrawRequest, indices: &mut Vec<u32>) -> Result {
        let (mode, layout) = (request.mode, self.drawing.prepared.layout);
        let first = self.drawing.batch.vertices.start(layout);
        if let Vertices::From(lowest) = request.vertices {
            require(request.count <= DRAW_VERTICES, TOO_MANY_VERTICES)?;
            // SAFETY: the caller's promise.
            unsafe { self.stream_range(layout, lowest, lowest + (request.count as u32 - 1)) }?;
            return self.join_streamed(mode, first, |gl| gl.assemble(mode, first, request.count, |n| first + n as u32));
        }
        // SAFETY: the caller's promise.
        unsafe { self.list_vertices(request, indices) }?;
        let (lowest, highest) = index_range(indices);
        if highest != RESTART && (highest.wrapping_sub(lowest) as usize) < 2 * indices.len() {
            // SAFETY: the caller's promise.
            unsafe { self.stream_range(layout, lowest, highest) }?;
            let shift = first.wrapping_sub(lowest);
            return self.join_streamed(mode, first, |gl| gl.assemble_listed(mode, first, indices, shift));
        }
        // A few vertices from all over the arrays: they are gathered in the order of their use.
        let (arrays, mut next) = (self.all_readable()?, first);
        let out = self.drawing.batch.vertices.append(indices.len())?;
        layout.copy_from(out, &[], Layout::default(), &self.state.current);
        for array in arrays.iter().filter(|array| layout.has(array.attribute)) {
            let values = out.iter_mut().skip(layout.slot(array.attribute)).step_by(layout.stride());
            for (value, &index) in values.zip(&*indices).filter(|&(_, &index)| index != RESTART) {
                // SAFETY: the caller's promise.
                *value = unsafe { array.get(index) };
            }
        }
        self.join_streamed(mode, first, |gl| {
            indices.split(|&index| index == RESTART).try_for_each(|primitive| {
                let start = next;
                next += primitive.len() as u32 + 1;
                gl.assemble(mode, first, primitive.len(), |n| start + n as u32)
            })
        })
    }

    #[inline]
    fn assemble_listed(&mut self, mode: u32, first: u32, indices: &[u32], shift: u32) -> Result {
        if self.drawing.prepared.assembly.driver_mode(mode) != mode {
            return self.assemble(mode, first, indices.len(), |n| indices[n].wrapping_add(shift));
        }
        let whole = indices.len() - indices.len() % crate::vertex::assemble::corners(mode);
        self.drawing.batch.indices.try_reserve(whole)?;
        self.drawing.batch.indices.extend(indices[..whole].iter().map(|index| index.wrapping_add(shift)));
        Ok(())
    }

    /// Appends elements `lowest` to `highest` to the stream.
    ///
    /// # Safety
    /// Arrays in the program's memory have these elements.
    unsafe fn stream_range(&mut self, layout: Layout, lowest: u32, highest: u32) -> Result {
        let first = self.drawing.batch.vertices.next_index();
        self.drawing.batch.vertices.append((highest - lowest) as usize + 1)?;
        for (slot, attribute) in layout.attributes() {
            let array = self.readable(attribute)?;
            let out = self.drawing.batch.vertices.since(first);
            match array {
                // SAFETY: the caller's promise.
                Some(array) => unsafe { array.view(lowest, highest) }.copy_to(out, slot, layout.stride()),
                None => layout.fill(out, attribute, self.state.current.get(attribute)),
            }
        }
        Ok(())
    }

    /// # Safety
    /// As for [`Engine::draw`].
    unsafe fn draw_in_place(&mut self, request: &DrawRequest, indices: &mut Vec<u32>) -> Result {
        let (mode, assembly, array) = (request.mode, self.drawing.prepared.assembly, &self.client.array);
        let in_memory = |attribute| array.source(attribute).is_some_and(|(_, binding)| binding.buffer.is_none());
        let has_client_arrays = Attribute::each(self.drawing.prepared.pipeline.input_mask).any(in_memory);
        let is_native = assembly.is_native(mode);
        let call = match (request.vertices, &array.elements) {
            (Vertices::From(first), _) if is_native && !has_client_arrays => {
                Some(Call::Arrays { first, count: self.available(first, request.count) as u32 })
            }
            (Vertices::Indexed { index_size, offset, base_vertex }, Some(buffer))
                if is_native && !has_client_arrays =>
            {
                let count = request.count.min(buffer.size().saturating_sub(offset) / index_size) as u32;
                let kind = [e::UNSIGNED_BYTE, e::UNSIGNED_SHORT, e::UNSIGNED_INT][index_size / 2];
                let (source, restart) =
                    (Source::Buffer(buffer.driver_name(), offset), self.client.restart_index(index_size));
                Some(Call::Elements { source, kind, count, base_vertex, restart })
            }
            _ => None,
        };
        indices.clear();
        let call = match call {
            Some(call) => call,
            None => {
                // SAFETY: the caller's promise.
                unsafe { self.list_vertices(request, indices).and_then(|()| self.stream_indices(mode, indices)) }?
            }
        };
        let first_pointer = self.drawing.batch.pointers.len();
        // SAFETY: the caller's promise.
        unsafe { self.point_at_arrays(indices, request.instances) }?;
        self.join_arrays(
            if is_native { mode } else { assembly.driver_mode(mode) },
            first_pointer,
            call,
            request.instances,
        )
    }

    /// # Safety
    /// An edge flag array in the program's memory has these elements.
    unsafe fn stream_indices(&mut self, mode: u32, indices: &[u32]) -> Result<Call> {
        let (assembly, flags) = (self.drawing.prepared.assembly, self.readable(Attribute::EDGE_FLAG)?);
        let current = self.state.current.get(Attribute::EDGE_FLAG);
        // SAFETY: the caller's promise.
        let starts_edge = |index| flags.as_ref().map_or(current, |flags| unsafe { flags.get(index) })[0] != 0.0;
        let out = &mut self.drawing.batch.indices;
        let start = out.len();
        out.try_reserve(assembly.most_indices(indices.len()))?;
        if assembly.is_native(mode) {
            out.extend_from_slice(indices);
        } else {
            for primitive in indices.split(|&index| index == RESTART) {
                assembly.append(mode, primitive.len(), |n| primitive[n], starts_edge, out);
            }
        }
        let restart = out[start..].contains(&RESTART).then_some(RESTART);
        let (source, count) = (Source::Indices(4 * start), (out.len() - start) as u32);
        Ok(Call::Elements { source, kind: e::UNSIGNED_INT, count, base_vertex: 0, restart })
    }

    /// Adds a pointer for each input that has an array. Arrays in the program's memory are copied into the stream.
    ///
    /// # Safety
    /// They have the elements that `indices` and `instances` name.
    pub(crate) unsafe fn point_at_arrays(&mut self, indices: &[u32], instances: Option<[u32; 2]>) -> Result {
        let pipeline = self.drawing.prepared.pipeline.clone();
        for input in &pipeline.inputs {
            let Some((array, binding)) = self.client.array.source(input.attribute) else { continue };
            let (location, divisor) = (input.location, binding.divisor);
            let pointer = if let Some(buffer) = &binding.buffer {
                let source = Source::Buffer(buffer.driver_name(), binding.offset.wrapping_add(array.relative_offset));
                // The driver reads a stride of 0 as tight packing, so one element for all takes a divisor.
                let divisor = if binding.stride == 0 { i32::MAX as u32 } else { divisor };
                Pointer { location, source, format: array.format, stride: binding.stride, divisor }
            } else {
                let [count, base] = instances.unwrap_or([1, 0]);
                let used = indices.iter().copied().filter(|&index| index != RESTART);
                let range = match (count - 1).checked_div(divisor) {
                    Some(last) => (base, base.saturating_add(last)),
                    None => (used.clone().min().unwrap_or(1), used.max().unwrap_or(0)),
                };
                // SAFETY: the caller's promise.
                let source = unsafe { self.stream_array(input.attribute, range) }?;
                Pointer {
                    location,
                    source,
                    format: ArrayFormat::slot(input.integer),
                    stride: size_of::<Vec4>(),
                    divisor,
                }
            };
            self.drawing.batch.pointers.push(pointer);
        }
        Ok(())
    }

    /// Copies one array into the stream, each element at its own index.
    ///
    /// # Safety
    /// The array has the elements `lowest` to `highest`.
    unsafe fn stream_array(&mut self, attribute: Attribute, (lowest, highest): (u32, u32)) -> Result<Source> {
        require((highest as usize) < DRAW_VERTICES, TOO_MANY_VERTICES)?;
        let (array, stream, layout) = (self.readable(attribute)?, &mut self.drawing.batch.vertices, Layout::default());
        let start = stream.start(layout) as usize * layout.stride();
        let out = &mut stream.append(highest as usize / layout.stride() + 1)?[..=highest as usize];
        if let Some(array) = array.filter(|_| lowest <= highest) {
            // SAFETY: the caller's promise.
            unsafe { array.view(lowest, highest) }.copy_to(&mut out[lowest as usize..], 0, 1);
        }
        Ok(Source::Vertices(start * size_of::<Vec4>()))
    }
}
