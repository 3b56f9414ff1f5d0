//! The object records of the batch's last draw: the matrices and materials of each object in it.

use std::ops::Range;
use std::sync::Arc;

use crate::base::math::{self, Vec4};
use crate::driver::{Batch, Draw};
use crate::render::Renderer;
use crate::state::{Dirty, Material};
use crate::translate::shader::{Finish, RecordMembers};

/// A draw has room for this many of the largest records in the smallest uniform block that a driver may have.
pub const FEW_RECORDS: usize = 48;
pub const OBJECT: Dirty = Dirty::MATRICES.union(Dirty::MATERIAL);

impl Renderer<'_> {
    /// Whether the matrices or materials have changed since the last draw.
    #[inline]
    pub fn is_new_object(&self) -> bool {
        self.drawing.stale.intersects(OBJECT)
    }

    /// A new draw's records, and how many those are.
    #[inline(always)]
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
        let start = batch.constants.align(self.driver.device.uniform_alignment);
        (start..start, 0)
    }

    /// The last draw's record for today's matrices and materials, added if need be.
    #[inline(always)]
    pub(super) fn current_record(&mut self) -> f32 {
        if self.drawing.stale.contains(Dirty::MATRICES) {
            self.add_record(None);
        } else if self.drawing.stale.contains(Dirty::MATERIAL) {
            self.vary_last_record();
        }
        self.drawing.stale -= OBJECT;
        self.drawing.batch.draws.last().map_or(0.0, Draw::last_record)
    }

    /// Adds a record with the matrices of the last, unless the colours that changed are painted or unlit.
    #[inline(never)]
    fn vary_last_record(&mut self) {
        let Batch { draws, constants, .. } = &mut self.drawing.batch;
        let Some(draw) = draws.last_mut().filter(|draw| draw.objects > 0) else { return self.add_record(None) };
        let finish = Finish::new(self.state, self.drawing.prepared.switches);
        let mut today = [Vec4::default(); _];
        let (count, slots) =
            (draw.pipeline.interface.object.pack_finish(finish, &mut today), draw.pipeline.record_slots);
        let (used, room) = constants.with_room(RecordMembers::SLOTS);
        let (matrices, before) = used[used.len() - slots..].split_at(slots - count);
        if before.iter().zip(&today).all(|(&before, &today)| math::is_same(before, today)) {
            return;
        }
        room.iter_mut().zip(matrices).for_each(|(slot, &column)| *slot = math::whole(column).to_array());
        room[matrices.len()..][..today.len()].copy_from_slice(&today);
        constants.advance(slots);
        draw.add_object(constants.len());
    }

    /// Adds an object to the last draw, with today's materials unless others are given.
    #[inline(never)]
    pub fn add_record(&mut self, materials: Option<&[Material; 2]>) {
        let Batch { draws, constants, .. } = &mut self.drawing.batch;
        let (Some(draw), Some(room)) =
            (draws.last_mut(), constants.with_room(RecordMembers::SLOTS).1.first_chunk_mut())
        else {
            return;
        };
        let mut finish = Finish::new(self.state, self.drawing.prepared.switches);
        finish.materials = materials.unwrap_or(finish.materials);
        let slots = draw.pipeline.interface.object.pack(self.state, finish, room);
        constants.advance(slots);
        draw.add_object(constants.len());
    }
}
