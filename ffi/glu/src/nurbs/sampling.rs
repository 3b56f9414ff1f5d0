//! How finely a spline is cut. A derivative of a spline is a spline of differences, and so is no larger than they are:
//! the control points alone bound the length of a step and its distance from the curve.

use std::ops::Range;

use engine::nalgebra::{Matrix4, Vector3};

use super::spline::{Knots, Spline, Value};
use crate::{enums as glu, gl};

/// The steps along a curve and along each side of a surface. A control point near the eye would ask for any number.
const MAX_STEPS: [usize; 2] = [8192, 512];

/// What the program looks through.
#[derive(Clone, Copy)]
pub struct View {
    pub to_clip: Matrix4<f64>,
    pub viewport: [i32; 4],
}

impl View {
    pub fn new(modelview: [[f32; 4]; 4], projection: [[f32; 4]; 4], viewport: [i32; 4]) -> Self {
        Self { to_clip: Matrix4::from(projection).cast::<f64>() * Matrix4::from(modelview).cast::<f64>(), viewport }
    }

    pub fn current() -> Self {
        Self::new(gl::matrix(gl::MODELVIEW_MATRIX), gl::matrix(gl::PROJECTION_MATRIX), gl::integers(gl::VIEWPORT, 0))
    }

    /// Whether all control points, and so the spline, are beyond one side of the view.
    pub fn misses(&self, spline: &Spline) -> bool {
        let is_beyond = |axis: usize, sign: f64| {
            spline.points.iter().map(|point| self.to_clip * point).all(|clip| sign * clip[axis] > clip.w)
        };
        (0..3).any(|axis| is_beyond(axis, 1.0) || is_beyond(axis, -1.0))
    }

    fn in_pixels(&self, point: &Value) -> Vector3<f64> {
        let clip = self.to_clip * point;
        Vector3::new(clip.x * f64::from(self.viewport[2]), clip.y * f64::from(self.viewport[3]), 0.0) / (2.0 * clip.w)
    }
}

#[derive(Clone, Copy)]
pub struct Sampling {
    pub method: u32,
    /// The longest step.
    pub length: f32,
    /// The largest distance from the true shape.
    pub error: f32,
    /// Steps for each unit of u and of v.
    pub rates: [f32; 2],
    pub view: View,
}

impl Default for Sampling {
    fn default() -> Self {
        let view = View { to_clip: Matrix4::identity(), viewport: [0; 4] };
        Self { method: glu::PATH_LENGTH, length: 50.0, error: 0.5, rates: [100.0; 2], view }
    }
}

/// Control points in rows, each of which runs along the direction that is being cut.
type Net = Vec<Vec<Vector3<f64>>>;

/// The control points of a spline's `nth` derivative, from those of the one before.
fn derivative(points: &[Vector3<f64>], knots: &Knots, nth: usize) -> Vec<Vector3<f64>> {
    let degree = knots.order.saturating_sub(nth);
    let difference = |(index, pair): (usize, &[Vector3<f64>])| {
        let width = knots.values[index + nth + degree] - knots.values[index + nth];
        if width > 0.0 { (pair[1] - pair[0]) * (degree as f64 / width) } else { Vector3::zeros() }
    };
    points.windows(2).enumerate().map(difference).collect()
}

fn transposed(net: &Net) -> Net {
    (0..net.first().map_or(0, Vec::len)).map(|column| net.iter().map(|row| row[column]).collect()).collect()
}

/// The longest vector in some columns.
fn longest(net: &Net, columns: Range<usize>) -> f64 {
    net.iter().flat_map(|row| row.iter().take(columns.end).skip(columns.start)).map(Vector3::norm).fold(0.0, f64::max)
}

impl Sampling {
    /// For each span along `axis`, the parameters at which it is cut, with both of its ends.
    pub fn cuts(&self, spline: &Spline, axis: usize) -> Vec<Vec<f64>> {
        let (knots, across) = (&spline.knots[axis], &spline.knots[1 - axis]);
        let measured = |point: &Value| match self.method {
            glu::PATH_LENGTH | glu::PARAMETRIC_ERROR => self.view.in_pixels(point),
            _ => point.xyz() / point.w,
        };
        let rows = spline.points.chunks(spline.knots[1].point_count());
        let along_v: Net = rows.map(|row| row.iter().map(measured).collect()).collect();
        let net = if axis == 0 { transposed(&along_v) } else { along_v };
        let derive = |net: &Net, knots, nth| net.iter().map(|row| derivative(row, knots, nth)).collect::<Net>();
        let speeds = derive(&net, knots, 1);
        let (bends, twists) = (derive(&speeds, knots, 2), transposed(&derive(&transposed(&speeds), across, 1)));

        // A surface's two directions share the tolerance.
        let directions = if across.point_count() > 1 { 2 } else { 1 };
        let most = (MAX_STEPS[directions - 1] / knots.spans().count()).max(2);
        let [length, error] = [self.length, self.error].map(|tolerance| f64::from(tolerance) / directions as f64);
        let cut = |(first, span): (usize, Range<f64>)| {
            let bound = |net, nth| longest(net, first..first + knots.order.saturating_sub(nth));
            let rate = match self.method {
                glu::DOMAIN_DISTANCE => self.rates[axis].into(),
                glu::PATH_LENGTH | glu::OBJECT_PATH_LENGTH => bound(&speeds, 1) / length,
                _ => ((bound(&bends, 2) + bound(&twists, 1)) / (8.0 * error)).sqrt(),
            };
            let steps = (((rate * (span.end - span.start)) as f32).ceil() as usize).clamp(1, most);
            let shares = (0..=steps).map(|step| step as f64 / steps as f64);
            shares.map(|share| span.start * (1.0 - share) + span.end * share).collect()
        };
        knots.spans().map(cut).collect()
    }
}
