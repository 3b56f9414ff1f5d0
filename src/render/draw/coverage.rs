//! Estimates the count of an occlusion query for a driver that says only whether any sample passed.
//!
//! Programs that need the count draw a box or a flare's square, so the area that small draws cover in the window is
//! worked out here, as if nothing hid them. Any other draw may cover the whole viewport.

use crate::base::math::Vec4;
use crate::driver::Setting;
use crate::render::Renderer;
use crate::state::{Attribute, BACK, FRONT};
use crate::translate::shader::Input;
use crate::translate::vertex::Assembly;
use crate::translate::vertex::assemble::input_of;
use crate::translate::vertex::clip::{self, Transformed};
use crate::translate::vertex::shade::Shader;

/// The most vertices of a draw that is measured.
const SMALL: usize = 256;

#[derive(Clone, Copy, Debug)]
pub struct Coverage {
    pixels: f32,
    /// What `draws_asked` comes to if every draw is measured.
    draws: u64,
}

impl Renderer<'_> {
    pub fn begin_coverage(&mut self) {
        self.drawing.coverage = Some(Coverage { pixels: 0.0, draws: self.drawing.draws_asked });
    }

    /// At least 1.
    pub fn end_coverage(&mut self) -> u64 {
        let measured = self.drawing.coverage.take().filter(|coverage| coverage.draws == self.drawing.draws_asked);
        let [_, _, width, height] = self.driver.settings.get(Setting::Viewport);
        (measured.map_or(width * height, |coverage| coverage.pixels.round().into()) as u64).max(1)
    }

    /// Whether a draw of `count` vertices would be measured as a block.
    #[inline]
    pub fn measures_coverage(&self, count: usize) -> bool {
        self.drawing.coverage.is_some() && count <= SMALL && !self.drawing.prepared.pipeline.key.user.vertex
    }

    /// Counts a draw that covers so many pixels.
    #[inline]
    pub fn cover(&mut self, pixels: impl FnOnce() -> f32) {
        if let Some(coverage) = &mut self.drawing.coverage {
            (coverage.pixels, coverage.draws) = (coverage.pixels + pixels(), coverage.draws + 1);
        }
    }

    /// Counts the block that starts at `first` in the stream.
    #[cold]
    pub(super) fn cover_block(&mut self, mode: u32, first: u32, count: usize) {
        let (window, culled, layout) = (self.window(), self.culled_sides(), self.drawing.prepared.layout);
        let positions = self.drawing.batch.vertices.since(first).iter().skip(layout.slot(Attribute::POSITION));
        let transform = |&position: &Vec4| Transformed::bare(&Shader::new(self.state, position));
        let vertices: Vec<_> = positions.step_by(layout.stride()).take(count).map(transform).collect();
        let mut indices = Vec::new();
        Assembly::default().append(mode, count, |n| n as u32, |_| true, &mut indices);
        let vertex = |index: u32| vertices[index as usize];
        let line = |ends: [Transformed; 2]| {
            let [[x0, y0, ..], [x1, y1, ..]] = ends.map(|end| window.project(end.position));
            (x1 - x0).abs().max((y1 - y0).abs()) * self.state.line.width
        };
        let polygon = |corners: &[u32; 3]| {
            let area = window.area(&clip::triangle(corners.map(vertex)));
            if culled[if (area > 0.0) != window.front_is_clockwise { FRONT } else { BACK }] { 0.0 } else { area.abs() }
        };
        let pixels = match input_of(mode) {
            Input::Points => {
                vertices.iter().filter(|point| point.is_inside()).count() as f32 * self.state.point.size.powi(2)
            }
            Input::Lines => {
                indices.as_chunks().0.iter().filter_map(|ends| clip::line(ends.map(vertex))).map(line).sum()
            }
            _ => indices.as_chunks().0.iter().map(polygon).sum(),
        };
        self.cover(|| pixels);
    }
}
