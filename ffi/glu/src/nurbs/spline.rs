//! B-splines: checking their knots, and evaluating them. A curve is a surface that does not change with v.

use std::ops::Range;

use engine::nalgebra::Vector4;

use crate::strings::nurbs_error as error;
use crate::{Result, require};

const MAX_ORDER: usize = 24;

pub type Value = Vector4<f64>;

pub struct Knots {
    pub order: usize,
    pub values: Vec<f64>,
}

/// The basis functions that are not zero at a parameter.
struct Basis {
    first: usize,
    weights: [f64; MAX_ORDER],
    slopes: [f64; MAX_ORDER],
}

impl Knots {
    pub fn new(order: i32, values: &[f32]) -> Result<Self> {
        require((1..=MAX_ORDER as i32).contains(&order), error::BAD_ORDER)?;
        let knots = Self { order: order as usize, values: values.iter().map(|&knot| knot.into()).collect() };
        require(values.len() >= 2 * knots.order, error::TOO_FEW_KNOTS)?;
        require(!knots.domain().is_empty() && values.iter().all(|knot| knot.is_finite()), error::EMPTY_RANGE)?;
        require(values.is_sorted(), error::DECREASING_KNOTS)?;
        require(values.chunk_by(|a, b| a == b).all(|equal| equal.len() <= knots.order), error::REPEATED_KNOT)?;
        Ok(knots)
    }

    /// The second direction of a curve.
    pub fn constant() -> Self {
        Self { order: 1, values: vec![0.0, 1.0] }
    }

    pub fn point_count(&self) -> usize {
        self.values.len() - self.order
    }

    pub fn domain(&self) -> Range<f64> {
        self.values[self.order - 1]..self.values[self.point_count()]
    }

    /// The pieces on which the spline is one polynomial: the first control point of each, and its parameters.
    pub fn spans(&self) -> impl Iterator<Item = (usize, Range<f64>)> {
        let knots = self.values[self.order - 1..=self.point_count()].windows(2);
        knots.map(|pair| pair[0]..pair[1]).enumerate().filter(|(_, span)| !span.is_empty())
    }

    /// The Cox-de Boor recurrence at `at`, on the span that holds `within`.
    fn basis(&self, at: f64, within: f64) -> Basis {
        let Range { start, end } = self.domain();
        let within = within.max(start).min(end.next_down());
        let span = self.values.partition_point(|&knot| knot <= within) - 1;
        let mut basis = Basis { first: span + 1 - self.order, weights: [0.0; MAX_ORDER], slopes: [0.0; MAX_ORDER] };
        basis.weights[0] = 1.0;
        for degree in 1..self.order {
            let (mut carried, mut carried_slope) = (0.0, 0.0);
            for index in 0..degree {
                let (low, high) = (self.values[span + 1 + index - degree], self.values[span + 1 + index]);
                let part = basis.weights[index] / (high - low);
                basis.weights[index] = carried + (high - at) * part;
                basis.slopes[index] = carried_slope - degree as f64 * part;
                (carried, carried_slope) = ((at - low) * part, degree as f64 * part);
            }
            (basis.weights[degree], basis.slopes[degree]) = (carried, carried_slope);
        }
        basis
    }
}

pub struct Spline {
    pub knots: [Knots; 2],
    /// With v changing fastest. Components that the program did not give are 0, 0, 0 and 1.
    pub points: Vec<Value>,
}

impl Spline {
    /// The value, and its derivatives by u and by v. On a knot, where it may have a crease, `within` chooses the side.
    pub fn at(&self, at: [f64; 2], within: [f64; 2]) -> [Value; 3] {
        let [u, v] = [0, 1].map(|axis| self.knots[axis].basis(at[axis], within[axis]));
        let [mut value, mut by_u, mut by_v] = [Value::zeros(); 3];
        for i in 0..self.knots[0].order {
            let row = &self.points[(u.first + i) * self.knots[1].point_count() + v.first..][..self.knots[1].order];
            let mix = |weights: &[f64]| row.iter().zip(weights).map(|(point, &weight)| point * weight).sum::<Value>();
            let on_row = mix(&v.weights);
            value += on_row * u.weights[i];
            by_u += on_row * u.slopes[i];
            by_v += mix(&v.slopes) * u.weights[i];
        }
        [value, by_u, by_v]
    }
}
