//! Evaluators: Bézier curves and patches.

use super::value::sizei;
use super::{Context, PolygonMode};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_value, require};
use crate::commands::table::command;

/// What a map gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MapTarget {
    /// `VERTEX_3`
    Vertex3,
    /// `VERTEX_4`, for rational curves and patches.
    Vertex4,
    /// `NORMAL`
    Normal,
    /// `COLOR_4`
    Color4,
    /// `TEXTURE_COORD_1`
    TextureCoord1,
    /// `TEXTURE_COORD_2`
    TextureCoord2,
    /// `TEXTURE_COORD_3`
    TextureCoord3,
    /// `TEXTURE_COORD_4`
    TextureCoord4,
}

impl MapTarget {
    /// The target of `glMap1`, and the length of a control point.
    const fn describe(self) -> (u32, usize) {
        match self {
            Self::Vertex3 => (e::MAP1_VERTEX_3, 3),
            Self::Vertex4 => (e::MAP1_VERTEX_4, 4),
            Self::Normal => (e::MAP1_NORMAL, 3),
            Self::Color4 => (e::MAP1_COLOR_4, 4),
            Self::TextureCoord1 => (e::MAP1_TEXTURE_COORD_1, 1),
            Self::TextureCoord2 => (e::MAP1_TEXTURE_COORD_2, 2),
            Self::TextureCoord3 => (e::MAP1_TEXTURE_COORD_3, 3),
            Self::TextureCoord4 => (e::MAP1_TEXTURE_COORD_4, 4),
        }
    }

    pub(super) const fn raw(self) -> u32 {
        self.describe().0
    }

    pub(super) const fn raw_2d(self) -> u32 {
        self.raw() - e::MAP1_COLOR_4 + e::MAP2_COLOR_4
    }

    fn check_length(self, length: usize) -> Result {
        require(length == self.describe().1, invalid_value("the control points are not of the target's length"))
    }
}

/// # Evaluators
///
/// A domain is given as `[first, last]`. A map takes effect with [`Cap::Map1`](crate::Cap::Map1) or
/// [`Cap::Map2`](crate::Cap::Map2).
#[doc = example!("
let curve = [[0.0, 0.0, 0.0], [0.0, 1.0, 0.0], [1.0, 1.0, 0.0], [1.0, 0.0, 0.0]];
gl.map1(MapTarget::Vertex3, [0.0, 1.0], &curve);
gl.enable(Cap::Map1(MapTarget::Vertex3));
gl.map_grid1(30, [0.0, 1.0]);
gl.eval_mesh1(PolygonMode::Line, [0, 30]);

let saddle = [[0.0, 0.0, 0.0], [0.0, 1.0, 1.0], [1.0, 0.0, 1.0], [1.0, 1.0, 0.0]];
gl.map2(MapTarget::Vertex3, [0.0, 1.0], [0.0, 1.0], [2, 2], &saddle);
gl.enable(Cap::Map2(MapTarget::Vertex3));
gl.enable(Cap::AutoNormal);
gl.map_grid2(10, [0.0, 1.0], 10, [0.0, 1.0]);
gl.eval_mesh2(PolygonMode::Fill, [0, 10], [0, 10]);
")]
impl Context {
    /// `glMap1`. The order is the number of points.
    pub fn map1<const N: usize>(&mut self, target: MapTarget, u: [f32; 2], points: &[[f32; N]]) {
        let outcome = target.check_length(N).and_then(|()| {
            let (stride, order) = (sizei(N), sizei(points.len()));
            command::Map1f(&mut self.engine, target.raw(), u[0], u[1], stride, order, points.as_flattened())
        });
        self.settle("Map1f", outcome);
    }

    /// `glMap2`. `orders` counts the points along u and along v; neighbours in `points` are neighbours along v.
    pub fn map2<const N: usize>(
        &mut self,
        target: MapTarget,
        u: [f32; 2],
        v: [f32; 2],
        orders: [usize; 2],
        points: &[[f32; N]],
    ) {
        let outcome = target.check_length(N).and_then(|()| {
            let complete = orders[0].checked_mul(orders[1]) == Some(points.len());
            require(complete, invalid_value("the number of control points must be the product of the orders"))?;
            let ([u1, u2], [v1, v2], [u_order, v_order]) = (u, v, orders.map(sizei));
            let (u_stride, v_stride) = (sizei(N.saturating_mul(orders[1])), sizei(N));
            let (engine, target, points) = (&mut self.engine, target.raw_2d(), points.as_flattened());
            command::Map2f(engine, target, u1, u2, u_stride, u_order, v1, v2, v_stride, v_order, points)
        });
        self.settle("Map2f", outcome);
    }

    /// `glMapGrid1`
    pub fn map_grid1(&mut self, steps: u32, u: [f32; 2]) {
        call!(self, MapGrid1f(sizei(steps), u[0], u[1]));
    }

    /// `glMapGrid2`
    pub fn map_grid2(&mut self, u_steps: u32, u: [f32; 2], v_steps: u32, v: [f32; 2]) {
        call!(self, MapGrid2f(sizei(u_steps), u[0], u[1], sizei(v_steps), v[0], v[1]));
    }

    /// `glEvalMesh1`, from the first to the last grid point.
    pub fn eval_mesh1(&mut self, mode: PolygonMode, i: [i32; 2]) {
        call!(self, EvalMesh1(mode.raw(), i[0], i[1]));
    }

    /// `glEvalMesh2`, from the first to the last grid point in each direction.
    pub fn eval_mesh2(&mut self, mode: PolygonMode, i: [i32; 2], j: [i32; 2]) {
        call!(self, EvalMesh2(mode.raw(), i[0], i[1], j[0], j[1]));
    }

    /// `glEvalCoord1`
    pub fn eval_coord1(&mut self, u: f32) {
        call!(self, EvalCoord1f(u));
    }

    /// `glEvalCoord2`
    pub fn eval_coord2(&mut self, u: f32, v: f32) {
        call!(self, EvalCoord2f(u, v));
    }

    /// `glEvalPoint1`
    pub fn eval_point1(&mut self, i: i32) {
        call!(self, EvalPoint1(i));
    }

    /// `glEvalPoint2`
    pub fn eval_point2(&mut self, i: i32, j: i32) {
        call!(self, EvalPoint2(i, j));
    }
}
