//! Clipping on the CPU (section 2.12), for selection, feedback and the raster position.

use smallvec::SmallVec;

use super::shade::Shader;
use crate::base::limits::CLIP_PLANES;
use crate::base::math::{self, Vec4};
use crate::state::{BACK, FRONT};

/// The six planes of the view volume, then the user's.
const PLANES: usize = 6 + CLIP_PLANES;

/// A vertex after the vertex stage.
#[derive(Clone, Copy, Debug, Default)]
pub struct Transformed {
    pub position: Vec4,
    /// Front and back.
    pub colors: [Vec4; 2],
    pub tex_coord: Vec4,
    /// 0 for a plane that is off.
    pub clip_distances: [f32; CLIP_PLANES],
    /// Whether the polygon's edge that starts here is drawn.
    pub starts_edge: bool,
}

impl Transformed {
    /// With no colours or texture coordinates: all that selection needs.
    pub fn bare(shader: &Shader) -> Self {
        Transformed { position: shader.clip_position(), clip_distances: shader.clip_distances(), ..Self::default() }
    }

    pub fn full(shader: &Shader) -> Self {
        let colors = [FRONT, BACK].map(|side| shader.colors(side)[0]);
        Transformed { colors, tex_coord: shader.tex_coord(0), ..Self::bare(shader) }
    }

    /// For `GL_DEPTH_CLAMP`: moves it between the near and the far plane, so that they cut nothing.
    pub fn clamp_depth(&mut self) {
        let [_, _, z, w] = &mut self.position;
        *z = z.min(w.max(0.0)).max(-w.max(0.0));
    }

    fn distance(&self, plane: usize) -> f32 {
        match plane {
            0..6 if plane.is_multiple_of(2) => self.position[3] - self.position[plane / 2],
            0..6 => self.position[3] + self.position[plane / 2],
            _ => self.clip_distances[plane - 6],
        }
    }

    pub fn is_inside(&self) -> bool {
        (0..PLANES).all(|plane| self.distance(plane) >= 0.0)
    }

    /// Where the way from this vertex, inside, to `outside` crosses the plane.
    fn toward(&self, outside: &Self, plane: usize) -> Self {
        let t = self.distance(plane) / (self.distance(plane) - outside.distance(plane));
        Transformed {
            position: math::mix(self.position, outside.position, t),
            colors: [FRONT, BACK].map(|side| math::mix(self.colors[side], outside.colors[side], t)),
            tex_coord: math::mix(self.tex_coord, outside.tex_coord, t),
            clip_distances: math::mix(self.clip_distances, outside.clip_distances, t),
            starts_edge: true,
        }
    }
}

/// The part of a line that is inside.
pub fn line([mut from, mut to]: [Transformed; 2]) -> Option<[Transformed; 2]> {
    for plane in 0..PLANES {
        match (from.distance(plane) >= 0.0, to.distance(plane) >= 0.0) {
            (true, true) => {}
            (true, false) => to = from.toward(&to, plane),
            (false, true) => from = to.toward(&from, plane),
            (false, false) => return None,
        }
    }
    Some([from, to])
}

/// The part of a triangle that is inside: a convex polygon, or nothing.
pub fn triangle(corners: [Transformed; 3]) -> SmallVec<[Transformed; 6]> {
    let mut polygon = SmallVec::from_slice(&corners);
    for plane in 0..PLANES {
        let is_inside = |vertex: &Transformed| vertex.distance(plane) >= 0.0;
        if polygon.iter().all(is_inside) {
            continue;
        }
        let whole = std::mem::take(&mut polygon);
        for (from, to) in whole.iter().zip(whole.iter().cycle().skip(1)) {
            match (is_inside(from), is_inside(to)) {
                (true, true) => polygon.push(*from),
                (true, false) => polygon.extend([*from, from.toward(to, plane)]),
                (false, true) => polygon.push(Transformed { starts_edge: from.starts_edge, ..to.toward(from, plane) }),
                (false, false) => {}
            }
        }
    }
    polygon
}
