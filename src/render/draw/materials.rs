//! `glMaterial` between `glBegin` and `glEnd`.
//!
//! The calls are logged, and `glEnd` picks the cheapest way to give each vertex its material. Most programs set the
//! same colours again and again, as if with `glColor`: the block is then *painted*, and that value becomes an
//! attribute. Otherwise each material gets an object record.

use super::records::{FEW_RECORDS, OBJECT};
use crate::base::error::Result;
use crate::base::math::Vec4;
use crate::driver::{Draw, Geometry};
use crate::render::Renderer;
use crate::state::{Attribute, Dirty, Material, MaterialChange, Paint};
use crate::translate::vertex::assemble::corners;

/// Fewer calls than this are not worth another shader.
pub const FEWEST_PAINTED: usize = 3;

#[derive(Debug, Default)]
pub struct MaterialLog {
    /// As they were before the changes.
    first: [Material; 2],
    /// Each with the number of vertices before it.
    changes: Vec<(u32, MaterialChange)>,
    /// Each distinct material with the end of its vertices. It is worked out at the end, and kept for its memory.
    spans: Vec<(u32, [Material; 2])>,
}

impl MaterialLog {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    /// Returns whether there were any changes.
    #[inline]
    pub fn clear(&mut self) -> bool {
        let had_changes = !self.is_empty();
        self.changes.clear();
        had_changes
    }

    /// The colours that every change sets, and the one value that they had before.
    fn paint(&self) -> Option<(Paint, Vec4)> {
        let paint = self.changes.first().filter(|_| self.changes.len() >= FEWEST_PAINTED)?.1.paint()?;
        let color = self.first.iter().zip(paint).find_map(|(material, which)| material.color(which))?;
        let is_uniform = self.changes.iter().all(|(_, change)| change.paint() == Some(paint));
        (is_uniform && MaterialChange::Colors(paint, color).is_idle(&self.first)).then_some((paint, color))
    }

    fn work_out_spans(&mut self, vertices: u32) -> Result {
        let mut materials = self.first;
        self.spans.clear();
        for &(end, change) in self.changes.iter().filter(|&&(end, _)| end < vertices) {
            if !change.is_idle(&materials) && self.spans.last().is_none_or(|&(last, _)| end > last) {
                self.spans.try_reserve(1)?;
                self.spans.push((end, materials));
            }
            change.apply(&mut materials);
        }
        self.spans.try_reserve(1)?;
        self.spans.push((vertices, materials));
        Ok(())
    }
}

impl Renderer<'_> {
    #[inline(always)]
    pub fn change_material(&mut self, change: MaterialChange) -> Result {
        let drawing = &mut *self.drawing;
        match drawing.block.drawn_vertices(&drawing.batch.vertices) {
            Some(vertices @ 1..) => {
                let log = &mut drawing.block.materials;
                if log.is_empty() {
                    log.first = self.state.lighting.materials;
                }
                log.changes.try_reserve(1)?;
                log.changes.push((vertices, change));
            }
            // Where a new record is due anyway, the comparison can be spared.
            _ if !self.state.dirty.intersects(OBJECT) && change.is_idle(&self.state.lighting.materials) => {}
            // An open block has been prepared already.
            _ => {
                (self.state.dirty, drawing.stale) =
                    (self.state.dirty | Dirty::MATERIAL, drawing.stale | Dirty::MATERIAL)
            }
        }
        change.apply(&mut self.state.lighting.materials);
        Ok(())
    }

    /// Ends a block whose `count` vertices start at index `first`.
    #[inline(never)]
    pub(super) fn end_with_materials(&mut self, mode: u32, mut first: u32, count: usize) -> Result {
        self.drawing.stale |= Dirty::MATERIAL;
        let pipeline = &self.drawing.prepared.pipeline;
        if pipeline.key.lighting.is_some() && pipeline.record_location.is_some() {
            let may_paint = pipeline.is_generated() && !self.watch.is_on();
            match self.drawing.block.materials.paint().filter(|_| may_paint) {
                Some((paint, color)) => first = self.paint_vertices(first, count, paint, color)?,
                None => return self.end_with_records(mode, first, count),
            }
        }
        self.join_streamed(mode, first, |gl, first| gl.assemble_run(mode, first, first, count))
    }

    /// Gives the block's vertices a slot for their paint, which starts as `color`. Returns where they then start.
    fn paint_vertices(&mut self, first: u32, count: usize, paint: Paint, mut color: Vec4) -> Result<u32> {
        let unpainted = self.prepared().layout;
        self.prepare_painted(self.prepared().input, paint)?;
        let drawing = &mut *self.drawing;
        let (layout, stream, aside) =
            (drawing.prepared.layout, &mut drawing.batch.vertices, &mut drawing.scratch_slots);
        aside.clear();
        aside.try_reserve(stream.since(first).len())?;
        aside.extend_from_slice(stream.since(first));
        stream.truncate(first);
        let first = stream.start(layout);
        let vertices = stream.append(count)?;
        layout.copy_from(vertices, aside, unpainted, &self.state.current);
        aside.clear();
        aside.shrink_to(1 << 16);
        // It may be paint for the unlit side, or for colours that `glColor` gives.
        if !layout.has(Attribute::PAINT) {
            return Ok(first);
        }
        let (mut changes, slot) = (&drawing.block.materials.changes[..], layout.slot(Attribute::PAINT));
        for (index, vertex) in (0..).zip(vertices.chunks_exact_mut(layout.stride())) {
            while let [(start, MaterialChange::Colors(_, next)), rest @ ..] = changes
                && *start <= index
            {
                (color, changes) = (*next, rest);
            }
            vertex[slot] = color;
        }
        Ok(first)
    }

    fn end_with_records(&mut self, mode: u32, first: u32, count: usize) -> Result {
        let first = if self.prepared().assembly.is_expanded() { self.place_vertices(first)? } else { first };
        self.drawing.block.materials.work_out_spans(count as u32)?;
        let spans = std::mem::take(&mut self.drawing.block.materials.spans);
        let end = if spans.len() <= FEW_RECORDS { Self::end_in_one_draw } else { Self::end_by_primitives };
        let result = end(self, mode, first, &spans);
        self.drawing.block.materials.spans = spans;
        // The next object gets a record of its own.
        self.drawing.stale |= Dirty::MATRICES;
        result
    }

    fn end_in_one_draw(&mut self, mode: u32, first: u32, spans: &[(u32, [Material; 2])]) -> Result {
        let (layout, mut start) = (self.prepared().layout, 0);
        self.open_stream_draw(self.prepared().assembly.driver_mode(mode), 0, spans.len());
        for (end, materials) in spans {
            let record = self.add_shared_record(materials);
            let vertices = &mut self.drawing.batch.vertices.since(first)[start..*end as usize * layout.stride()];
            layout.set_record(vertices, record);
            start += vertices.len();
        }
        let result = self.assemble_run(mode, first, first, start / layout.stride());
        self.close_stream_draw();
        result
    }

    /// There may be more materials than one driver draw has records. So each primitive gets vertices of its own, and
    /// the block can be cut between any two.
    #[cold]
    fn end_by_primitives(&mut self, mode: u32, first: u32, spans: &[(u32, [Material; 2])]) -> Result {
        let (layout, driver_mode) = (self.prepared().layout, self.prepared().assembly.driver_mode(mode));
        let (count, start) = (self.drawing.batch.vertices.next_index() - first, self.drawing.batch.indices.len());
        // Until a vertex has its record it holds the number of its material, and so does any copy of it.
        for (index, vertex) in (0..).zip(self.drawing.batch.vertices.since(first).chunks_exact_mut(layout.stride())) {
            layout.set_record(vertex, f32::from_bits(spans.partition_point(|&(end, _)| end <= index) as u32));
        }
        self.assemble_run(mode, first, first, count as usize)?;
        let indices = self.drawing.batch.indices.split_off(start);
        // For each material: the number of the draw that has its record, and that record.
        let mut records = vec![(usize::MAX, 0.0); spans.len()];
        for primitive in indices.chunks_exact(corners(driver_mode)) {
            self.open_stream_draw(driver_mode, 0, primitive.len());
            let (draw, base) = (self.drawing.batch.draws.len(), self.drawing.batch.vertices.next_index());
            self.drawing.batch.indices.try_reserve(primitive.len())?;
            for &index in primitive {
                let span = layout.record(self.drawing.batch.vertices.vertex(index)).to_bits() as usize;
                if records[span].0 != draw {
                    records[span] = (draw, self.add_shared_record(&spans[span].1));
                }
                let batch = &mut self.drawing.batch;
                layout.set_record(batch.vertices.repeat(index)?, records[span].1);
                // Equal indices stay equal, since that is how edge flags travel.
                batch.indices.push(base + primitive.iter().position(|&own| own == index).unwrap_or(0) as u32);
            }
            self.close_stream_draw();
        }
        Ok(())
    }

    /// Adds a record whose vertices share primitives with those of others, so that it can never be drawn apart.
    fn add_shared_record(&mut self, materials: &[Material; 2]) -> f32 {
        self.add_record(Some(materials));
        let Some(draw) = self.drawing.batch.draws.last_mut() else { return 0.0 };
        if let Draw { geometry: Geometry::Stream(own), .. } = draw {
            own.last_object = usize::MAX;
        }
        draw.last_record()
    }
}
