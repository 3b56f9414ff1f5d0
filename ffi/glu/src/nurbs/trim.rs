//! The part of a surface's domain that its trimming loops leave, as triangles as fine as the untrimmed grid.

use engine::nalgebra::Vector2;

use super::sampling::Sampling;
use super::spline::Spline;
use crate::region::{Point, Region, sides};
use crate::strings::nurbs_error as error;
use crate::{Result, enums as glu, require};

/// How far apart in the domain the ends of two curves may be, and still meet.
const LARGEST_GAP: f64 = 1e-4;

pub struct Trimmed {
    pub region: Region,
    /// The region is in units of about one cell of the grid, so that its triangles are as slim as the cells.
    scale: Vector2<f64>,
}

impl Trimmed {
    /// `cuts` are the grid's, along u and along v.
    pub fn new(loops: &[Vec<Spline>], cuts: &[Vec<Vec<f64>>; 2]) -> Result<Self> {
        let [us, vs] = cuts.each_ref().map(|spans| {
            let mut all = spans.concat();
            all.dedup();
            all
        });
        let [low, high] = [Vector2::new(us[0], vs[0]), Vector2::new(us[us.len() - 1], vs[vs.len() - 1])];
        // A power of two, so that a loop along the edge of the domain stays exactly on it.
        let cells = Vector2::new(us.len() - 1, vs.len() - 1).cast::<f64>();
        let scale = cells.component_div(&(high - low)).map(|scale| scale.log2().ceil().exp2());
        let in_cells = |point: Vector2<f64>| Point::from(point.sup(&low).inf(&high).component_mul(&scale));
        let contour = |curves: &Vec<Spline>| Ok(outline(curves, scale)?.into_iter().map(in_cells).collect());
        let contours = loops.iter().map(contour).collect::<Result<Vec<_>>>()?;
        let lattice: Vec<_> = us.iter().flat_map(|&u| vs.iter().map(move |&v| in_cells(Vector2::new(u, v)))).collect();
        let region = Region::new(&contours, &lattice, &|winding| winding > 0)?;
        require(region.triangles().next().is_some(), error::MISORIENTED_TRIM)?;
        Ok(Self { region, scale })
    }

    pub fn parameters(&self, vertex: usize) -> Point {
        Vector2::from(self.region.position(vertex)).component_div(&self.scale).into()
    }
}

/// The points of a loop, at most a cell apart, and close enough that a small round hole stays round.
fn outline(curves: &[Spline], scale: Vector2<f64>) -> Result<Vec<Vector2<f64>>> {
    let points = |curve: &Spline| {
        let cell = scale.max().recip() as f32;
        let by_length = Sampling { method: glu::OBJECT_PATH_LENGTH, length: cell, ..Sampling::default() };
        let by_error = Sampling { method: glu::OBJECT_PARAMETRIC_ERROR, error: cell / 64.0, ..by_length };
        let spans = by_length.cuts(curve, 0).into_iter().zip(by_error.cuts(curve, 0));
        let cuts = spans.flat_map(|(a, b)| if a.len() > b.len() { a } else { b });
        // Single precision takes the rounding errors off points that lie on a line of the grid.
        let point = |at| curve.at([at, 0.0], [at, 0.0])[0];
        cuts.map(point).map(|point| (point.xy() / point.w).cast::<f32>().cast::<f64>()).collect::<Vec<_>>()
    };
    let pieces: Vec<_> = curves.iter().map(points).collect();
    require(!pieces.is_empty(), error::EMPTY_TRIM)?;
    let mut gaps = sides(&pieces).map(|(piece, next)| (piece[piece.len() - 1] - next[0]).amax());
    require(gaps.all(|gap| gap <= LARGEST_GAP), error::UNCONNECTED_TRIM)?;
    Ok(pieces.iter().flat_map(|piece| &piece[..piece.len() - 1]).copied().collect())
}
