//! Expanded primitives from buffer objects or with instances. The CPU has to see their vertices, so it copies them.

use super::{DrawRequest, RESTART};
use crate::base::error::Result;
use crate::render::Renderer;

impl Renderer<'_> {
    /// # Safety
    /// As for [`Renderer::draw_arrays`].
    pub(super) unsafe fn draw_gathered(&mut self, request: &DrawRequest, indices: &mut Vec<u32>) -> Result {
        // SAFETY: the caller's promise.
        unsafe { self.list_vertices(request, indices) }?;
        let (layout, copies) = (self.prepared().layout, self.buffer_copies()?);
        let [instances, base_instance] = request.instances.unwrap_or([1, 0]);
        for instance in 0..instances {
            let first = self.drawing.batch.vertices.start(layout);
            self.drawing.batch.vertices.append(indices.len())?;
            for (slot, attribute) in layout.attributes() {
                let divisor = self.state.client.array.source(attribute).map_or(0, |(_, binding)| binding.divisor);
                let of_instance = instance.checked_div(divisor).map(|step| base_instance.saturating_add(step));
                for (copy, &index) in (first..).zip(&*indices) {
                    let element = (index != RESTART).then(|| of_instance.unwrap_or(index));
                    // SAFETY: the caller's promise.
                    let value = element.and_then(|element| unsafe { self.element(&copies, attribute, element) });
                    self.drawing.batch.vertices.since(copy)[slot] = value.unwrap_or(self.state.current.get(attribute));
                }
            }
            self.join_gathered(request.mode, first, indices)?;
            if self.drawing.batch.is_full() {
                self.flush();
            }
        }
        Ok(())
    }
}
