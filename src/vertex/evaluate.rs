//! The Bézier maths of evaluators (section 5.1).

use nalgebra::Vector3;

use crate::limits::EVAL_ORDER;
use crate::math::{self, Vec4, xyz};
use crate::state::Map;

type Weights = [f32; EVAL_ORDER];

/// The Bernstein polynomials of an order at `t`.
fn basis(order: usize, t: f32) -> Weights {
    let mut weights = [0.0; EVAL_ORDER];
    weights[0] = 1.0;
    for degree in 1..order {
        for index in (1..=degree).rev() {
            weights[index] = (1.0 - t) * weights[index] + t * weights[index - 1];
        }
        weights[0] *= 1.0 - t;
    }
    weights
}

/// Their derivatives.
fn slopes(order: usize, t: f32) -> Weights {
    let (lower, degree) = (basis(order - 1, t), (order - 1) as f32);
    std::array::from_fn(|index| degree * (index.checked_sub(1).map_or(0.0, |before| lower[before]) - lower[index]))
}

impl Map {
    fn components(&self) -> usize {
        self.points.len() / (self.orders[0] * self.orders[1])
    }

    fn weights(&self, function: fn(usize, f32) -> Weights, axis: usize, at: [f32; 2]) -> Weights {
        let [from, to] = self.domain[axis];
        function(self.orders[axis], (at[axis] - from) / (to - from))
    }

    fn sum(&self, along_u: &Weights, along_v: &Weights) -> Vec4 {
        let mut sum = [0.0; 4];
        for (index, point) in self.points.chunks_exact(self.components()).enumerate() {
            let weight = along_u[index / self.orders[1]] * along_v[index % self.orders[1]];
            sum.iter_mut().zip(point).for_each(|(sum, component)| *sum += weight * component);
        }
        sum
    }

    /// The value at (u, v), filled up from (0, 0, 0, 1).
    pub fn value(&self, at: [f32; 2]) -> Vec4 {
        let mut value = self.sum(&self.weights(basis, 0, at), &self.weights(basis, 1, at));
        if self.components() < 4 {
            value[3] = 1.0;
        }
        value
    }

    /// The unit normal of `GL_AUTO_NORMAL`.
    pub fn normal(&self, at: [f32; 2]) -> Vector3<f32> {
        let value = self.value(at);
        // The quotient rule for a rational surface, less the denominator, which normalising removes.
        let tangent = |slope: Vec4| xyz(slope) * value[3] - xyz(value) * slope[3];
        let along_u = tangent(self.sum(&self.weights(slopes, 0, at), &self.weights(basis, 1, at)));
        let along_v = tangent(self.sum(&self.weights(basis, 0, at), &self.weights(slopes, 1, at)));
        math::unit(along_u.cross(&along_v))
    }
}
