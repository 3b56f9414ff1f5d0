//! Where a line lies in the window, and which pixels it takes (section 3.4).

use nalgebra::Vector2;

use crate::base::math::{self, Vec4};

pub type Pixels = Vector2<f32>;

/// An end keeps this far from a pixel's centre, so that a rasteriser's rounding cannot move it across.
const MARGIN: f32 = 1.0 / 16.0;

/// The part of a line that is in front of the eye.
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub ends: [Pixels; 2],
    /// Where they lie between the two vertices that the line came from.
    pub shares: [f32; 2],
    ws: [f32; 2],
}

impl Segment {
    /// None if nothing of it shows. The driver does the rest of the clipping.
    #[inline]
    pub fn project([a, b]: [Vec4; 2], [x, y, width, height]: Vec4) -> Option<Self> {
        let end = |own: Vec4, share: f32| {
            if own[3] > 0.0 {
                return (own, share);
            }
            let cut = (1e-3 * a[3].max(b[3]) - a[3]) / (b[3] - a[3]);
            (math::mix(a, b, cut), cut)
        };
        let in_window =
            |[x_w, y_w, _, w]: Vec4| Pixels::new(x + 0.5 * width * (1.0 + x_w / w), y + 0.5 * height * (1.0 + y_w / w));
        let ((start, from), (end, to)) = (end(a, 0.0), end(b, 1.0));
        let segment = Segment { ends: [in_window(start), in_window(end)], shares: [from, to], ws: [start[3], end[3]] };
        (a[3].max(b[3]) > 0.0 && segment.ends[0] != segment.ends[1]).then_some(segment)
    }

    #[inline]
    pub fn travel(&self) -> Pixels {
        self.ends[1] - self.ends[0]
    }

    /// The unit step along the axis on which the line travels farther.
    #[inline]
    pub fn major_axis(&self) -> Pixels {
        let travel = self.travel();
        if travel.x.abs() >= travel.y.abs() {
            Pixels::new(travel.x.signum(), 0.0)
        } else {
            Pixels::new(0.0, travel.y.signum())
        }
    }

    /// A pixel is drawn when the line leaves the diamond inside it. This is the distance along `axis` from an end to the
    /// edge of the first pixel whose diamond the line has yet to leave.
    #[inline]
    pub fn way_to_pixel_edge(&self, end: usize, axis: Pixels) -> f32 {
        let from_centre = self.ends[end].map(|at| at - math::floor(at) - 0.5);
        let ahead = from_centre.dot(&axis);
        let has_left = ahead > 0.0 && from_centre.x.abs() + from_centre.y.abs() >= 0.5;
        (if has_left { 0.5 } else { -0.5 }) - ahead
    }

    /// Where an aliased line has to end between its two vertices, to take the same pixels as if it ended on that edge.
    /// Mostly that is the vertex itself.
    #[inline]
    pub fn snapped_share(&self, end: usize, axis: Pixels) -> f32 {
        let (own, edge) = (end as f32, self.way_to_pixel_edge(end, axis));
        let step = 0f32.max(edge - 0.5 + MARGIN).min(edge + 0.5 - MARGIN);
        if step == 0.0 || self.shares[end] != own {
            return self.shares[end];
        }
        let ([from, to], [start_w, end_w]) = (self.shares, self.ws);
        let on_screen = own + step / self.travel().dot(&axis);
        let inverse_w = (1.0 - on_screen) / start_w + on_screen / end_w;
        if inverse_w > 0.0 { from + (to - from) * on_screen / (end_w * inverse_w) } else { own }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Clip coordinates are then window coordinates.
    const VIEWPORT: Vec4 = [-1.0, -1.0, 2.0, 2.0];

    fn shares(from: [f32; 2], to: [f32; 2]) -> [f32; 2] {
        let segment = Segment::project([from, to].map(|[x, y]| [x, y, 0.0, 1.0]), VIEWPORT).unwrap();
        [0, 1].map(|end| segment.snapped_share(end, segment.major_axis()))
    }

    #[test]
    fn an_end_moves_only_where_it_has_to_pass_a_centre() {
        assert_eq!(shares([1.25, 3.5], [9.25, 3.5]), [0.0, 1.0]);
        // Both are past the centre and inside the diamond: the first pixel is drawn, and the last is not.
        let step = (0.25 + MARGIN) / 8.0;
        assert_eq!(shares([1.75, 3.5], [9.75, 3.5]), [-step, 1.0 - step]);
    }

    #[test]
    fn what_is_behind_the_eye_is_cut_off() {
        let behind = [0.0, 0.0, 0.0, -1.0];
        assert!(Segment::project([behind, [1.0, 0.0, 0.0, -2.0]], VIEWPORT).is_none());
        let segment = Segment::project([[1.0, 0.0, 0.0, 1.0], behind], VIEWPORT).unwrap();
        assert_eq!(segment.major_axis(), Pixels::new(1.0, 0.0));
    }
}
