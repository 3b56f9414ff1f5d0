//! What the CPU adds to lines and unfilled polygons. All of it starts from where their vertices lie in clip space.

use super::Drawing;
use crate::base::enums as e;
use crate::base::error::{Result, invalid_operation, require};
use crate::base::math::{self, Vec4, bits};
use crate::render::Renderer;
use crate::state::Attribute;
use crate::translate::vertex::expand::{Expander, Placed};
use crate::translate::vertex::stipple::{Odometer, stipple_period};

impl Renderer<'_> {
    /// Works out where the stream's vertices from `first` on lie, and returns where they now start.
    #[inline(never)]
    pub(super) fn place_vertices(&mut self, first: u32) -> Result<u32> {
        self.drawing.shaping.placed.clear();
        self.drawing.shaping.placed.try_reserve((self.drawing.batch.vertices.next_index() - first) as usize)?;
        let key = &self.drawing.prepared.pipeline.key;
        if key.user.vertex {
            let (first, vertices) = self.capture_aside(first)?;
            let placed =
                vertices.iter().map(|own| Placed { position: own.position, clip_distances: own.clip_distances });
            self.drawing.shaping.placed.extend(placed);
            return Ok(first);
        }
        let (matrices, planes) = (&self.state.matrices, &self.state.transform.clip_planes);
        let (matrix, stride) = (matrices.modelview_projection(), self.drawing.prepared.layout.stride());
        let place = |&vertex: &Vec4| {
            let mut placed = Placed { position: math::transform(&matrix, vertex), clip_distances: Default::default() };
            for plane in bits(key.clip_planes) {
                placed.clip_distances[plane] =
                    math::dot(planes[plane], math::transform(&matrices.modelview.top, vertex));
            }
            placed
        };
        self.drawing.shaping.placed.extend(self.drawing.batch.vertices.since(first).iter().step_by(stride).map(place));
        Ok(first)
    }

    /// For the geometry stage: fills in the line distance of the vertices from `first` on. Returns where they now start.
    #[cold]
    pub(super) fn measure_lines(&mut self, mode: u32, first: u32) -> Result<u32> {
        let first = if stipple_period(mode) > 2 { self.place_vertices(first)? } else { first };
        let shape = self.prepared().pipeline.key.lines.unwrap_or_default().shape;
        let odometer = Odometer { viewport: self.window().viewport, shape, repeat: self.state.line.stipple_repeat };
        let Drawing { batch, prepared, shaping, .. } = &mut *self.drawing;
        let vertices = batch.vertices.since(first).chunks_exact_mut(prepared.layout.stride());
        for (vertex, distance) in vertices.zip(odometer.distances(mode, |n| shaping.placed[n].position)) {
            vertex[prepared.layout.slot(Attribute::LINE_DISTANCE)][0] = distance;
        }
        Ok(first)
    }

    /// [`Renderer::assemble`] where the key is expanded, after [`Renderer::place_vertices`].
    #[inline(never)]
    pub(super) fn expand(&mut self, mode: u32, first: u32, count: usize, vertex: &dyn Fn(usize) -> u32) -> Result {
        require(
            mode <= e::POLYGON,
            invalid_operation("primitives with adjacency cannot be wide, stippled or unfilled"),
        )?;
        let (window, line) = (&self.window(), self.state.line);
        let Drawing { batch, prepared, shaping: scratch, .. } = &mut *self.drawing;
        let (key, layout, stream, indices) =
            (&prepared.pipeline.key, prepared.layout, &mut batch.vertices, &mut batch.indices);
        Expander { key, window, line, layout, first, scratch, stream, indices }.block(mode, count, vertex)
    }
}
