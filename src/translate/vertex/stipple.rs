//! The line stipple's counter runs on from one segment to the next, which no shader stage can see. So the distance
//! covered so far is measured here and travels with each vertex.

use crate::base::enums as e;
use crate::base::math::Vec4;
use crate::translate::shader::LineShape;

/// After how many vertices of a block the line stipple starts again.
pub fn stipple_period(mode: u32) -> usize {
    match mode {
        e::LINE_STRIP | e::LINE_LOOP | e::POLYGON => usize::MAX,
        e::LINES => 2,
        e::TRIANGLES => 3,
        e::QUADS => 4,
        _ => 1,
    }
}

/// Measures lines in pixels, as the stipple counts them.
#[derive(Clone, Copy, Debug)]
pub struct Odometer {
    pub viewport: Vec4,
    pub shape: LineShape,
    pub repeat: u16,
}

impl Odometer {
    fn length(&self, from: Vec4, to: Vec4) -> f32 {
        let [x, y] = [0, 1].map(|axis| (to[axis] / to[3] - from[axis] / from[3]).abs() * self.viewport[2 + axis] / 2.0);
        let pixels = if self.shape.is_aliased() { x.max(y) } else { x.hypot(y) };
        // Rounding must not add a pixel to a whole length.
        if pixels.is_finite() && from[3] > 0.0 && to[3] > 0.0 { (pixels - 1e-3).ceil() } else { 0.0 }
    }

    /// How far into the pattern a block is at each of its vertices, which `position` gives in clip coordinates.
    pub fn distances(self, mode: u32, position: impl Fn(usize) -> Vec4) -> impl Iterator<Item = f32> {
        let (period, pattern_length) = (stipple_period(mode), 16.0 * f32::from(self.repeat));
        (0..).scan(0.0, move |distance, n: usize| {
            // A lone segment starts at 0, so its length does not matter.
            let continues = period > 2 && !n.is_multiple_of(period);
            *distance =
                if continues { (*distance + self.length(position(n - 1), position(n))) % pattern_length } else { 0.0 };
            Some(*distance)
        })
    }
}
