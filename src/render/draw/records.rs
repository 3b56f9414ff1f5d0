//! The object records of the batch's last draw: the matrices and materials of each object in it.

use std::ops::Range;
use std::sync::Arc;

use crate::base::math::Vec4;
use crate::driver::{Batch, Draw, Geometry};
use crate::render::Renderer;
use crate::state::{Dirty, Material, State};
use crate::translate::shader::Object;

/// A draw has room for this many of the largest records in the smallest uniform block that a driver may have.
pub const FEW_RECORDS: usize = 48;
pub const OBJECT: Dirty = Dirty::MATRICES.union(Dirty::MATERIAL);

#[inline(always)]
fn pack_record(draw: &Draw, state: &State, object: Object, out: &mut Vec<Vec4>) {
    for constant in &draw.pipeline.interface.object {
        constant.pack(state, object, out);
    }
}

impl Renderer<'_> {
    /// Whether the matrices or materials have changed since the last draw.
    #[inline]
    pub fn is_new_object(&self) -> bool {
        self.drawing.stale.intersects(OBJECT)
    }

    /// A new draw's records, and how many those are.
    pub(super) fn start_records(&mut self) -> (Range<usize>, u32) {
        let drawing = &mut *self.drawing;
        let (pipeline, batch) = (&drawing.prepared.pipeline, &mut drawing.batch);
        // Where only a setting parts two draws, the second takes over the record, and the driver its binding.
        if let Some(last) = batch.draws.last()
            && Arc::ptr_eq(&last.pipeline, pipeline)
            && !drawing.stale.intersects(OBJECT)
            && !last.has_many_objects()
            && last.records.end == batch.constants.len()
        {
            return (last.records.clone(), last.objects);
        }
        drawing.stale |= OBJECT;
        let start = batch.align_constants(self.driver.device.uniform_alignment);
        (start..start, 0)
    }

    /// The last draw's record for today's matrices and materials, added if need be.
    #[inline(always)]
    pub(super) fn current_record(&mut self) -> f32 {
        let stale = self.drawing.stale;
        // The colours that changed may be painted or unlit, and so not in the record.
        if stale.contains(Dirty::MATRICES) || (stale.contains(Dirty::MATERIAL) && !self.has_todays_record()) {
            self.add_record(None);
        }
        self.drawing.stale -= OBJECT;
        self.drawing.batch.draws.last().map_or(0.0, Draw::last_record)
    }

    #[inline(never)]
    fn has_todays_record(&mut self) -> bool {
        let Batch { draws, constants, .. } = &mut self.drawing.batch;
        let Some(draw) = draws.last().filter(|draw| draw.objects > 0) else { return false };
        let object = Object { materials: &self.state.lighting.materials, switches: self.drawing.prepared.switches };
        pack_record(draw, self.state, object, constants);
        let (before, today) = constants.split_at(draw.records.end);
        let is_same = before.ends_with(today);
        constants.truncate(draw.records.end);
        is_same
    }

    /// Adds an object to the last draw, with today's materials unless others are given.
    #[inline(never)]
    pub fn add_record(&mut self, materials: Option<&[Material; 2]>) {
        let batch = &mut self.drawing.batch;
        let Some(draw) = batch.draws.last_mut() else { return };
        let object = Object {
            materials: materials.unwrap_or(&self.state.lighting.materials),
            switches: self.drawing.prepared.switches,
        };
        pack_record(draw, self.state, object, &mut batch.constants);
        draw.records.end = batch.constants.len();
        draw.objects += u32::from(!draw.records.is_empty());
        if let Geometry::Stream(own) = &mut draw.geometry {
            own.last_object = own.indices.end;
        }
    }
}
