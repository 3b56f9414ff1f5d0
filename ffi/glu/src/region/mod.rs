//! The part of the plane that some contours enclose, as triangles or as outlines. Polygons and trimmed surfaces use it.
//!
//! Once [`snap`] has given the contours a corner wherever they cross, `spade` makes a Delaunay triangulation that has
//! them among its edges. They cut it into patches, and the winding number at one point decides for a whole patch.

mod snap;

use spade::handles::{DirectedEdgeHandle, FaceHandle, FixedVertexHandle, InnerTag};
use spade::{CdtEdge, ConstrainedDelaunayTriangulation, Point2, Triangulation};

use self::snap::{Cell, EXTENT, turn};
use crate::{Result, enums as glu};

pub type Point = [f64; 2];
type Edge<'a> = DirectedEdgeHandle<'a, Point2<f64>, (), CdtEdge<()>, ()>;
type Face<'a> = FaceHandle<'a, InnerTag, Point2<f64>, (), CdtEdge<()>, ()>;

/// Vertices are known by numbers from 0 to [`Self::vertex_count`].
pub struct Region {
    mesh: ConstrainedDelaunayTriangulation<Point2<f64>>,
    /// The size of the mesh's unit: a power of two, so that round coordinates stay exact.
    unit: f64,
    /// For each face.
    is_inside: Vec<bool>,
    /// The vertex that each point of the contours became.
    pub vertices: Vec<usize>,
}

/// Each item with the one that follows it, and the last with the first.
pub fn sides<T>(contour: &[T]) -> impl Iterator<Item = (&T, &T)> {
    contour.iter().zip(contour.iter().cycle().skip(1))
}

fn winding_number(contours: &[Vec<Cell>], face: Face) -> i32 {
    // All is three times as large, so that the middle of the face is a whole number.
    let [a, b, c] = face.positions();
    let middle = [(a.x + b.x + c.x) as i64, (a.y + b.y + c.y) as i64];
    let crossing = |(from, to): (&Cell, &Cell)| {
        let [from, to] = [from, to].map(|&[x, y]| [3 * x, 3 * y]);
        match (from[1] <= middle[1], to[1] <= middle[1]) {
            (true, false) => i32::from(turn(from, to, middle) > 0),
            (false, true) => -i32::from(turn(from, to, middle) < 0),
            _ => 0,
        }
    };
    contours.iter().flat_map(|contour| sides(contour)).map(crossing).sum()
}

impl Region {
    /// `keeps` says which winding numbers are inside. The points of `lattice` become vertices too.
    pub fn new(contours: &[Vec<Point>], lattice: &[Point], keeps: &dyn Fn(i32) -> bool) -> Result<Self> {
        let coordinates = contours.iter().flatten().chain(lattice).flatten();
        let largest = coordinates.fold(1e-250, |largest, coordinate| coordinate.abs().max(largest));
        let unit = largest.log2().ceil().exp2() / EXTENT;
        let cell = |point: &Point| point.map(|coordinate| (coordinate / unit).round() as i64);
        let given: Vec<Vec<_>> = contours.iter().map(|contour| contour.iter().map(cell).collect()).collect();
        let contours = snap::untangle(&given);

        let mut mesh = ConstrainedDelaunayTriangulation::<Point2<f64>>::new();
        let mut insert = |cells: &[Cell]| -> Result<Vec<_>> {
            let insert = |&[x, y]: &Cell| mesh.insert(Point2::new(x as f64, y as f64)).or(Err(glu::INVALID_VALUE));
            cells.iter().map(insert).collect()
        };
        insert(&lattice.iter().map(cell).collect::<Vec<_>>())?;
        let vertices = insert(&given.concat())?.iter().map(FixedVertexHandle::index).collect();
        for corners in contours.iter().map(|contour| insert(contour)).collect::<Result<Vec<_>>>()? {
            for (&from, &to) in sides(&corners) {
                mesh.add_constraint(from, to);
            }
        }

        let mut is_inside = vec![false; mesh.num_all_faces()];
        let mut is_seen = is_inside.clone();
        for face in mesh.inner_faces() {
            let patch = flood(face, &mut is_seen);
            if !patch.is_empty() && keeps(winding_number(&contours, face)) {
                patch.iter().for_each(|face| is_inside[face.index()] = true);
            }
        }
        Ok(Self { mesh, unit, is_inside, vertices })
    }

    pub fn vertex_count(&self) -> usize {
        self.mesh.num_vertices()
    }

    pub fn position(&self, vertex: usize) -> Point {
        let Point2 { x, y } = self.mesh.vertex(FixedVertexHandle::from_index(vertex)).position();
        [x * self.unit, y * self.unit]
    }

    /// Whether the region is to the left of `edge`, and not to its right.
    fn is_boundary(&self, edge: Edge) -> bool {
        self.is_inside[edge.face().index()] && !self.is_inside[edge.rev().face().index()]
    }

    /// Counter-clockwise corners, each with whether the edge that starts there is on the boundary.
    pub fn triangles(&self) -> impl Iterator<Item = [(usize, bool); 3]> {
        let faces = self.mesh.inner_faces().filter(|face| self.is_inside[face.index()]);
        faces.map(|face| face.adjacent_edges().map(|edge| (edge.from().index(), self.is_boundary(edge))))
    }

    /// Loops that do not cross and have the region to their left.
    pub fn outlines(&self) -> Vec<Vec<usize>> {
        let mut is_seen = vec![false; self.mesh.num_directed_edges()];
        let follow = |mut edge: Edge| {
            let mut outline = vec![];
            while !std::mem::replace(&mut is_seen[edge.index()], true) {
                outline.push(edge.from().index());
                edge = edge.next();
                while !self.is_boundary(edge) {
                    edge = edge.rev().next();
                }
            }
            outline
        };
        let outlines = self.mesh.directed_edges().filter(|&edge| self.is_boundary(edge)).map(follow);
        outlines.filter(|outline| !outline.is_empty()).collect()
    }
}

/// The faces not yet seen that can be reached from `start` without crossing a contour.
fn flood<'a>(start: Face<'a>, is_seen: &mut [bool]) -> Vec<Face<'a>> {
    let (mut patch, mut waiting) = (vec![], vec![start]);
    while let Some(face) = waiting.pop() {
        if !std::mem::replace(&mut is_seen[face.index()], true) {
            let open = face.adjacent_edges().into_iter().filter(|edge| !edge.is_constraint_edge());
            waiting.extend(open.filter_map(|edge| edge.rev().face().as_inner()));
            patch.push(face);
        }
    }
    patch
}
