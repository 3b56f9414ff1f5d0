//! The line stipple's counter runs on from one segment to the next, which no shader stage can see. So the distance
//! covered so far is measured here and travels with each vertex.

use crate::base::error::Result;
use crate::base::math::{self, Vec4};
use crate::render::Renderer;
use crate::state::Attribute;
use crate::translate::shader::LineShape;
use crate::translate::vertex::assemble::stipple_period;

impl Renderer<'_> {
    /// Fills in the line distance of the stream's vertices from `first` on, and returns where they now start.
    #[cold]
    pub(super) fn measure_lines(&mut self, mode: u32, first: u32) -> Result<u32> {
        let (layout, period) = (self.drawing.prepared.layout, stipple_period(mode));
        // A lone segment starts at 0, so its length does not matter.
        let (first, positions) = if period > 2 { self.clip_positions(first)? } else { (first, Vec::new()) };
        let [_, _, width, height] = self.window().viewport;
        let is_aliased = |shape| matches!(shape, LineShape::Thin | LineShape::Wide);
        let along_major_axis = self.drawing.prepared.pipeline.key.lines.is_some_and(|lines| is_aliased(lines.shape));
        let length = |from: Vec4, to: Vec4| {
            let [x, y] =
                [(0, width), (1, height)].map(|(i, size)| (to[i] / to[3] - from[i] / from[3]).abs() * size / 2.0);
            let pixels = if along_major_axis { x.max(y) } else { x.hypot(y) };
            // Rounding must not add a pixel to a whole length.
            if pixels.is_finite() && from[3] > 0.0 && to[3] > 0.0 { (pixels - 1e-3).ceil() } else { 0.0 }
        };
        let pattern_length = 16.0 * f32::from(self.state.line.stipple_repeat);
        let mut distance = 0.0;
        for (n, vertex) in self.drawing.batch.vertices.since(first).chunks_exact_mut(layout.stride()).enumerate() {
            let continues = n % period != 0 && n < positions.len();
            distance =
                if continues { (distance + length(positions[n - 1], positions[n])) % pattern_length } else { 0.0 };
            vertex[layout.slot(Attribute::LINE_DISTANCE)][0] = distance;
        }
        Ok(first)
    }

    fn clip_positions(&mut self, first: u32) -> Result<(u32, Vec<Vec4>)> {
        if self.drawing.prepared.pipeline.key.user.vertex {
            let (first, vertices) = self.capture_aside(first)?;
            return Ok((first, vertices.iter().map(|vertex| vertex.position).collect()));
        }
        let (matrix, stride) = (self.state.matrices.modelview_projection(), self.drawing.prepared.layout.stride());
        let positions = self.drawing.batch.vertices.since(first).iter().step_by(stride);
        Ok((first, positions.map(|&position| math::transform(&matrix, position)).collect()))
    }
}
