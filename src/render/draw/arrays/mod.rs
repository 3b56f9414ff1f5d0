//! Draws from vertex arrays: in place, through the stream, or as a verbatim copy.

mod gathered;
mod in_place;
mod kept_indices;
mod read;
mod streamed;
mod verbatim;

pub use kept_indices::KeptIndices;
pub use read::Readable;

use crate::base::enums as e;
use crate::base::error::Result;
use crate::render::Renderer;
use crate::state::Attribute;

/// What the index of a primitive restart becomes.
pub const RESTART: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

impl Renderer<'_> {
    /// Draws with what [`Renderer::prepare`] chose.
    ///
    /// # Safety
    /// Arrays and indices in the program's memory have the elements that the request names.
    #[inline]
    pub unsafe fn draw_arrays(&mut self, request: &DrawRequest) -> Result {
        let mut indices = std::mem::take(&mut self.drawing.scratch_indices);
        // SAFETY: the caller's promise.
        let result = unsafe {
            match () {
                _ if self.suits_the_stream(request) => self.draw_through_stream(request, &mut indices),
                _ if self.prepared().assembly.is_expanded() => self.draw_gathered(request, &mut indices),
                _ => self.draw_in_place(request, &mut indices),
            }
        };
        indices.shrink_to(1 << 20);
        self.drawing.scratch_indices = indices;
        self.watch_draw(request.mode);
        self.finish_draw();
        result
    }

    fn suits_the_stream(&self, request: &DrawRequest) -> bool {
        let (array, prepared) = (&self.state.client.array, &self.drawing.prepared);
        let mut bindings =
            Attribute::each(array.fed() & prepared.layout.mask()).filter_map(|attribute| array.source(attribute));
        // A newer shader may count on gl_VertexID.
        let numbers_matter = self.state.modern && prepared.pipeline.key.user.vertex;
        request.instances.is_none()
            && request.mode <= e::POLYGON
            && !numbers_matter
            && bindings.clone().all(|(_, binding)| binding.divisor == 0)
            && bindings.all(|(_, binding)| binding.buffer.is_none())
    }
}
