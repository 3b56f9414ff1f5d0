//! Arrays that the driver reads where they are. Only the indices of quads and the like are made here.

use super::{DrawRequest, RESTART, Vertices};
use crate::base::enums as e;
use crate::base::error::{Result, require};
use crate::base::limits::DRAW_VERTICES;
use crate::base::math::Vec4;
use crate::driver::{Call, Pointer, Source};
use crate::render::Renderer;
use crate::render::draw::immediate::TOO_MANY_VERTICES;
use crate::state::Attribute;
use crate::translate::vertex::{ArrayFormat, Layout};

impl Renderer<'_> {
    /// # Safety
    /// As for [`Renderer::draw`].
    pub(super) unsafe fn draw_in_place(&mut self, request: &DrawRequest, indices: &mut Vec<u32>) -> Result {
        let (mode, assembly, array) = (request.mode, self.drawing.prepared.assembly, &self.state.client.array);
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
                    (Source::Buffer(buffer.driver_name(), offset), self.state.client.restart_index(index_size));
                Some(Call::Elements { source, kind, count, base_vertex, restart })
            }
            _ => None,
        };
        indices.clear();
        let recipe = if call.is_none() && !has_client_arrays { self.recipe(request) } else { None };
        let call = match call.or_else(|| self.kept_indices(recipe?)) {
            Some(call) => call,
            None => {
                // SAFETY: the caller's promise.
                let call =
                    unsafe { self.list_vertices(request, indices).and_then(|()| self.stream_indices(mode, indices)) }?;
                recipe.map_or(Ok(()), |recipe| self.keep_indices(recipe, call))?;
                call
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
        Ok(Call::of_indices(start..out.len(), restart))
    }

    /// Adds a pointer for each input that has an array. Arrays in the program's memory are copied into the stream.
    ///
    /// # Safety
    /// They have the elements that `indices` and `instances` name.
    pub unsafe fn point_at_arrays(&mut self, indices: &[u32], instances: Option<[u32; 2]>) -> Result {
        let pipeline = self.drawing.prepared.pipeline.clone();
        for input in &pipeline.inputs {
            let Some((array, binding)) = self.state.client.array.source(input.attribute) else { continue };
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
            unsafe { array.view(lowest, highest) }.copy_to((&mut out[lowest as usize..], 0, 1));
        }
        Ok(Source::Vertices(start * size_of::<Vec4>()))
    }
}
