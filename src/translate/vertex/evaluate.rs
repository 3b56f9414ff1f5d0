//! The Bézier maths of evaluators (section 5.1).

use wide::f32x4;

use crate::base::limits::EVAL_ORDER;
use crate::base::math::{self, Vec4, xyz};
use crate::state::Map;

/// For each control point of one direction: its Bernstein polynomial, and the derivative of that.
struct Weights([[f32; 2]; EVAL_ORDER]);

impl Weights {
    #[inline(always)]
    fn new(order: usize, t: f32) -> Self {
        let mut weights = [[0.0; 2]; EVAL_ORDER];
        weights[0][0] = 1.0;
        for degree in 1..order {
            let mut before = 0.0;
            for weight in &mut weights[..=degree] {
                let own = weight[0];
                (*weight, before) = ([(1.0 - t) * own + t * before, degree as f32 * (before - own)], own);
            }
        }
        Weights(weights)
    }
}

impl Map {
    /// The sum of the points at (u, v), and its slopes along u and along v.
    #[inline(always)]
    fn sums(&self, at: [f32; 2]) -> [Vec4; 3] {
        let weights = |axis: usize| {
            let [from, to] = self.domain[axis];
            Weights::new(self.orders[axis], (at[axis] - from) / (to - from))
        };
        let (along_u, along_v) = (weights(0), weights(1));
        let [mut value, mut u_slope, mut v_slope] = [f32x4::ZERO; 3];
        for (row, &[weight, slope]) in self.points.chunks_exact(self.orders[1]).zip(&along_u.0) {
            let [mut row_value, mut row_slope] = [f32x4::ZERO; 2];
            for (&point, &[weight, slope]) in row.iter().zip(&along_v.0) {
                row_value += f32x4::new(point) * weight;
                row_slope += f32x4::new(point) * slope;
            }
            value += row_value * weight;
            u_slope += row_value * slope;
            v_slope += row_slope * weight;
        }
        let w = if self.components < 4 { f32x4::new([0.0, 0.0, 0.0, 1.0]) } else { f32x4::ZERO };
        [(value + w).to_array(), u_slope.to_array(), v_slope.to_array()]
    }

    /// The value at (u, v), filled up from (0, 0, 0, 1).
    pub fn value(&self, at: [f32; 2]) -> Vec4 {
        self.sums(at)[0]
    }

    /// The same, and the unit normal of `GL_AUTO_NORMAL`.
    pub fn value_and_normal(&self, at: [f32; 2]) -> [Vec4; 2] {
        let [value, u_slope, v_slope] = self.sums(at);
        // The quotient rule for a rational surface, less the denominator, which normalising removes.
        let tangent = |slope: Vec4| xyz(slope) * value[3] - xyz(value) * slope[3];
        [value, math::unit(tangent(u_slope).cross(&tangent(v_slope))).push(1.0).into()]
    }
}
