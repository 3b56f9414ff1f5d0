//! Turns the ten legacy primitives into indexed points, lines and triangles, which can be merged freely.
//!
//! Each triangle keeps its polygon's winding and has the provoking vertex last. Quads and polygons split as Mesa
//! splits them, since the diagonal shows in interpolated colours.

use crate::base::enums as e;
use crate::translate::shader::Input;

/// What becomes of polygons.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Topology {
    #[default]
    Plain,
    /// Their boundary edges, as lines.
    Outline,
    /// Triangles with adjacency that carries the edge flags: see `shader::geometry`.
    Flagged,
    /// They, and lines too, are left to [`super::expand`], which gives primitives of this mode.
    Expanded(u8),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Assembly {
    pub topology: Topology,
    /// OpenGL 3.2's `GL_FIRST_VERTEX_CONVENTION`.
    pub first_provokes: bool,
    /// The driver knows only the other convention, so that vertex is put last after all.
    pub turns_back: bool,
}

/// The class of a primitive mode.
#[inline]
pub fn input_of(mode: u32) -> Input {
    match mode {
        e::POINTS => Input::Points,
        e::LINES..=e::LINE_STRIP | e::LINES_ADJACENCY | e::LINE_STRIP_ADJACENCY => Input::Lines,
        _ => Input::Triangles,
    }
}

/// The vertices in one primitive of a mode that [`Assembly::driver_mode`] gave.
pub fn corners(driver_mode: u32) -> usize {
    match driver_mode {
        e::POINTS => 1,
        e::LINES => 2,
        e::TRIANGLES => 3,
        e::LINES_ADJACENCY => 4,
        _ => 6,
    }
}

impl Assembly {
    /// The mode in which the driver draws the indices.
    #[inline]
    pub fn driver_mode(self, mode: u32) -> u32 {
        match (mode, self.topology) {
            (_, Topology::Expanded(own)) => own.into(),
            (e::LINES..=e::LINE_STRIP, _) | (e::TRIANGLES..=e::POLYGON, Topology::Outline) => e::LINES,
            (e::TRIANGLES..=e::POLYGON, Topology::Plain) => e::TRIANGLES,
            (e::TRIANGLES..=e::POLYGON, Topology::Flagged) => e::TRIANGLES_ADJACENCY,
            _ => mode,
        }
    }

    /// Whether the driver can draw the mode with no help.
    pub fn is_native(self, mode: u32) -> bool {
        match self.topology {
            _ if self.turns_back => false,
            Topology::Plain => !(e::QUADS..=e::POLYGON).contains(&mode),
            Topology::Outline | Topology::Flagged => !(e::TRIANGLES..=e::POLYGON).contains(&mode),
            Topology::Expanded(_) => false,
        }
    }

    #[inline]
    pub fn is_expanded(self) -> bool {
        matches!(self.topology, Topology::Expanded(_))
    }

    /// The most indices that `count` vertices can give.
    #[inline]
    pub fn most_indices(self, count: usize) -> usize {
        count * if self.topology == Topology::Plain { 3 } else { 6 }
    }

    /// Appends the indices of one block. `vertex` gives the index of its n-th vertex, and `starts_edge` the edge flag
    /// of an index. Spare vertices are dropped.
    #[inline]
    pub fn append(
        self,
        mode: u32,
        count: usize,
        vertex: impl Fn(usize) -> u32 + Copy,
        starts_edge: impl Fn(u32) -> bool,
        out: &mut Vec<u32>,
    ) {
        let start = out.len();
        match mode {
            e::LINES => out.extend((0..count & !1).map(vertex)),
            e::LINE_STRIP | e::LINE_LOOP => {
                out.extend((1..count).flat_map(|end| [vertex(end - 1), vertex(end)]));
                if mode == e::LINE_LOOP && count > 1 {
                    out.extend([vertex(count - 1), vertex(0)]);
                }
            }
            e::TRIANGLES..=e::POLYGON if self == Assembly::default() => match mode {
                e::TRIANGLES => out.extend((0..count - count % 3).map(vertex)),
                e::TRIANGLE_STRIP => append_triangles::<{ e::TRIANGLE_STRIP }>(count, vertex, out),
                e::TRIANGLE_FAN => append_triangles::<{ e::TRIANGLE_FAN }>(count, vertex, out),
                e::QUADS => append_triangles::<{ e::QUADS }>(count, vertex, out),
                e::QUAD_STRIP => append_triangles::<{ e::QUAD_STRIP }>(count, vertex, out),
                _ => append_triangles::<{ e::POLYGON }>(count, vertex, out),
            },
            e::TRIANGLES..=e::POLYGON => self.append_with_edges(mode, count, &vertex, &starts_edge, out),
            _ => out.extend((0..count).map(vertex)),
        }
        if self.turns_back && self.topology == Topology::Plain {
            out[start..]
                .chunks_exact_mut(corners(self.driver_mode(mode)))
                .for_each(|primitive| primitive.rotate_left(1));
        }
    }

    fn append_with_edges(
        self,
        mode: u32,
        count: usize,
        vertex: &impl Fn(usize) -> u32,
        starts_edge: &impl Fn(u32) -> bool,
        out: &mut Vec<u32>,
    ) {
        let has_flags = matches!(mode, e::TRIANGLES | e::QUADS | e::POLYGON) && self.topology != Topology::Plain;
        for number in 0..triangle_count(mode, count) {
            let (mut corners, mut boundary) = (triangle(mode, number), boundary(mode, number, count));
            if self.first_provokes {
                let turn = turn_to_first(mode, number);
                corners.rotate_left(turn);
                boundary.rotate_left(turn);
            }
            let [a, b, c] = [vertex(corners[0]), vertex(corners[1]), vertex(corners[2])];
            let shows = |edge: usize, start: u32| boundary[edge] && (!has_flags || starts_edge(start));
            match self.topology {
                Topology::Plain => out.extend([a, b, c]),
                Topology::Outline => {
                    let mut line = |edge, from, to| {
                        if shows(edge, from) {
                            out.extend_from_slice(&[from, to]);
                        }
                    };
                    line(2, c, a);
                    line(0, a, b);
                    line(1, b, c);
                }
                Topology::Flagged | Topology::Expanded(_) => {
                    let flag = |edge, from, to| if shows(edge, from) { to } else { from };
                    out.extend([a, flag(0, a, b), b, flag(1, b, c), c, flag(2, c, a)]);
                }
            }
        }
    }
}

/// Takes two triangles at a time, so that with the mode known the loop has no branch.
#[inline(always)]
fn append_triangles<const MODE: u32>(count: usize, vertex: impl Fn(usize) -> u32, out: &mut Vec<u32>) {
    let corners = |n| {
        let [a, b, c] = triangle(MODE, n);
        [vertex(a), vertex(b), vertex(c)]
    };
    let start = out.len();
    out.resize(start + 3 * triangle_count(MODE, count), 0);
    let (pairs, last) = out[start..].as_chunks_mut::<3>().0.as_chunks_mut::<2>();
    for (n, pair) in pairs.iter_mut().enumerate() {
        *pair = [corners(2 * n), corners(2 * n + 1)];
    }
    if let [last] = last {
        *last = corners(2 * pairs.len());
    }
}

#[inline]
fn triangle_count(mode: u32, vertices: usize) -> usize {
    match mode {
        e::TRIANGLES => vertices / 3,
        e::QUADS => vertices / 4 * 2,
        e::QUAD_STRIP => vertices.saturating_sub(2) & !1,
        _ => vertices.saturating_sub(2),
    }
}

/// The corners of a block's triangle number `n`.
#[inline(always)]
fn triangle(mode: u32, n: usize) -> [usize; 3] {
    match (mode, n % 2 == 1) {
        (e::TRIANGLES, _) => [3 * n, 3 * n + 1, 3 * n + 2],
        (e::TRIANGLE_STRIP, false) => [n, n + 1, n + 2],
        (e::TRIANGLE_STRIP, true) => [n + 1, n, n + 2],
        (e::TRIANGLE_FAN, _) => [0, n + 1, n + 2],
        (e::QUADS, false) => [2 * n, 2 * n + 1, 2 * n + 3],
        (e::QUADS, true) => [2 * n - 1, 2 * n, 2 * n + 1],
        (e::QUAD_STRIP, false) => [n + 2, n, n + 3],
        (e::QUAD_STRIP, true) => [n - 1, n, n + 2],
        _ => [n + 1, n + 2, 0],
    }
}

/// For the edge that leaves each corner, whether it is an edge of the polygon and not a diagonal.
#[inline]
fn boundary(mode: u32, n: usize, vertices: usize) -> [bool; 3] {
    match mode {
        e::QUADS | e::QUAD_STRIP => [true, n % 2 == 1, n.is_multiple_of(2)],
        e::POLYGON => [true, n + 3 == vertices, n == 0],
        _ => [true; 3],
    }
}

/// The corner that provokes under the first-vertex convention. Quads do not follow it.
fn turn_to_first(mode: u32, n: usize) -> usize {
    match mode {
        e::TRIANGLES => 0,
        e::TRIANGLE_STRIP => n % 2,
        e::TRIANGLE_FAN => 1,
        _ => 2,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn indices(topology: Topology, mode: u32, count: usize, hidden: &[u32]) -> Vec<u32> {
        let mut out = Vec::new();
        let assembly = Assembly { topology, ..Assembly::default() };
        assembly.append(mode, count, |n| n as u32, |index| !hidden.contains(&index), &mut out);
        assert!(out.len() <= assembly.most_indices(count));
        out
    }

    #[test]
    fn spare_vertices_are_dropped() {
        assert_eq!(indices(Topology::Plain, e::QUADS, 7, &[]), [0, 1, 3, 1, 2, 3]);
        assert_eq!(indices(Topology::Plain, e::QUAD_STRIP, 5, &[]), [2, 0, 3, 0, 1, 3]);
        assert_eq!(indices(Topology::Plain, e::LINES, 3, &[]), [0, 1]);
        for mode in e::LINES..=e::POLYGON {
            assert_eq!(indices(Topology::Plain, mode, 1, &[]), [], "mode {mode}");
        }
    }

    #[test]
    fn a_polygon_is_provoked_by_its_first_vertex() {
        assert_eq!(indices(Topology::Plain, e::POLYGON, 4, &[]), [1, 2, 0, 2, 3, 0]);
    }

    #[test]
    fn outlines_have_no_diagonals_and_follow_edge_flags() {
        assert_eq!(indices(Topology::Outline, e::POLYGON, 5, &[2]), [0, 1, 1, 2, 3, 4, 4, 0]);
        assert_eq!(indices(Topology::Flagged, e::QUADS, 4, &[2]), [0, 1, 1, 1, 3, 0, 1, 2, 2, 2, 3, 3]);
    }
}
