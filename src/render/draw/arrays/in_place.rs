//! Arrays that the driver reads where they are. Only the indices of quads and the like are made here.

use super::{DrawRequest, RESTART, Vertices};
use crate::base::enums as e;
use crate::base::error::{Result, require};
use crate::base::features::Features;
use crate::base::limits::DRAW_VERTICES;
use crate::base::math::Vec4;
use crate::driver::{Call, Pointer, Source};
use crate::render::Renderer;
use crate::render::draw::immediate::TOO_MANY_VERTICES;
use crate::state::Attribute;
use crate::translate::vertex::{Array, ArrayBinding, ArrayFormat, Layout};

impl Renderer<'_> {
    /// # Safety
    /// As for [`Renderer::draw`].
    pub(super) unsafe fn draw_in_place(&mut self, request: &DrawRequest, indices: &mut Vec<u32>) -> Result {
        let (mode, assembly, array) = (request.mode, self.drawing.prepared.assembly, &self.state.client.array);
        let is_copied = |attribute| array.source(attribute).is_some_and(|source| !self.driver_reads(source));
        let has_client_arrays = Attribute::each(self.drawing.prepared.pipeline.input_mask).any(is_copied);
        let may_restart = matches!(request.vertices, Vertices::Indexed { index_size, .. } if self.state.client.restart_index(index_size).is_some());
        let is_native = assembly.is_native(mode) && (!may_restart || self.driver.can(Features::RESTART_INDEX));
        let call = match (request.vertices, &array.elements) {
            (Vertices::From(first), _) if is_native && !has_client_arrays => {
                Some(Call::Arrays { first, count: self.available(first, request.count) as u32 })
            }
            (Vertices::Indexed { index_size, offset, base_vertex }, Some(buffer))
                if is_native && !has_client_arrays && self.driver_indexes(index_size, base_vertex) =>
            {
                let count = request.count.min(buffer.size().saturating_sub(offset) / index_size) as u32;
                let kind = [e::UNSIGNED_BYTE, e::UNSIGNED_SHORT, e::UNSIGNED_INT][index_size / 2];
                let (source, restart) = (
                    Source::Buffer(self.driver.elements_name(buffer)?, offset),
                    self.state.client.restart_index(index_size),
                );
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
                let call = unsafe {
                    self.list_vertices(request, indices).and_then(|()| self.stream_indices(mode, is_native, indices))
                }?;
                recipe.map_or(Ok(()), |recipe| self.keep_indices(recipe, call))?;
                call
            }
        };
        let first_pointer = self.drawing.batch.pointers.len();
        // SAFETY: the caller's promise.
        unsafe { self.point_at_arrays(indices, request.instances) }?;
        let mut instances = request.instances;
        if let Some([_, base]) = instances.as_mut().filter(|_| !self.driver.can(Features::BASE_INSTANCE)) {
            let base = std::mem::take(base);
            self.drawing.batch.pointers[first_pointer..].iter_mut().for_each(|pointer| pointer.skip_instances(base));
        }
        self.join_pointers(if is_native { mode } else { assembly.driver_mode(mode) }, first_pointer, call, instances)
    }

    /// Whether the driver can read an array where it is.
    #[inline]
    fn driver_reads(&self, (array, binding): (&Array, &ArrayBinding)) -> bool {
        let offset = binding.offset.wrapping_add(array.relative_offset);
        binding.buffer.is_some()
            && (self.driver.can(Features::ANY_ARRAY_FORMAT) || array.format.is_portable(offset, binding.stride))
    }

    /// Whether the driver takes an element buffer's indices as they are meant.
    #[inline]
    fn driver_indexes(&self, index_size: usize, base_vertex: i32) -> bool {
        // Where the greatest index may restart a primitive, it must not be that of a vertex.
        let greatest = u32::MAX >> (32 - 8 * index_size);
        (base_vertex == 0 || self.driver.can(Features::BASE_VERTEX))
            && (self.driver.can(Features::RESTART_INDEX) || index_size == 4 || self.available(greatest, 1) == 0)
    }

    /// # Safety
    /// An edge flag array in the program's memory has these elements.
    unsafe fn stream_indices(&mut self, mode: u32, is_native: bool, indices: &[u32]) -> Result<Call> {
        let (assembly, flags) = (self.drawing.prepared.assembly, self.readable(Attribute::EDGE_FLAG)?);
        let current = self.state.current.get(Attribute::EDGE_FLAG);
        // SAFETY: the caller's promise.
        let starts_edge = |index| flags.as_ref().map_or(current, |flags| unsafe { flags.get(index) })[0] != 0.0;
        let out = &mut self.drawing.batch.indices;
        let start = out.len();
        out.try_reserve(assembly.most_indices(indices.len()))?;
        if is_native {
            out.extend_from_slice(indices);
        } else {
            for primitive in indices.split(|&index| index == RESTART) {
                assembly.append(mode, primitive.len(), |n| primitive[n], starts_edge, out);
            }
        }
        let restart = (self.driver.can(Features::RESTART_INDEX) && out[start..].contains(&RESTART)).then_some(RESTART);
        Ok(Call::of_indices(start..out.len(), 0, restart))
    }

    /// Adds a pointer for each input that has an array. Those that the driver cannot read are copied into the stream.
    ///
    /// # Safety
    /// They have the elements that `indices` and `instances` name.
    pub unsafe fn point_at_arrays(&mut self, indices: &[u32], instances: Option<[u32; 2]>) -> Result {
        let pipeline = self.drawing.prepared.pipeline.clone();
        for input in &pipeline.inputs {
            let Some((array, binding)) = self.state.client.array.source(input.attribute) else { continue };
            let (location, divisor) = (input.location, binding.divisor);
            let pointer = if let Some(buffer) = binding.buffer.as_ref().filter(|_| self.driver_reads((array, binding)))
            {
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
