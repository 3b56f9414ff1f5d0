//! One polygon, from its contours in space to the program's callbacks.

use std::ptr::null_mut;

use engine::nalgebra::{Vector2, Vector3};

use super::Settings;
use crate::callbacks::Pointer;
use crate::region::{Point, Region, sides};
use crate::strings::tess_error;
use crate::{Result, enums as glu, gl, require};

#[derive(Clone, Copy)]
pub struct Corner {
    pub position: Vector3<f64>,
    /// What the program knows the vertex by.
    pub data: Pointer,
}

/// The two coordinates that remain when the polygon is seen along the axis that is nearest to its normal.
#[derive(Clone, Copy)]
struct View([usize; 2]);

impl View {
    /// From the side that the normal points to. Without one, from where the contours' total area is not negative.
    fn new(contours: &[Vec<Corner>], normal: Vector3<f64>) -> Self {
        let (axis, facing) = if normal == Vector3::zeros() {
            let axis = plane_normal(contours).iamax();
            (axis, contours.iter().map(|contour| area(contour)[axis]).sum())
        } else {
            (normal.iamax(), normal[normal.iamax()])
        };
        Self(if facing < 0.0 { [2, 1] } else { [1, 2] }.map(|step| (axis + step) % 3))
    }

    fn of(self, corner: &Corner) -> Point {
        self.0.map(|axis| corner.position[axis])
    }
}

/// Twice the area of a contour, as seen along each axis.
fn area(contour: &[Corner]) -> Vector3<f64> {
    sides(contour).map(|(from, to)| (from.position - contour[0].position).cross(&(to.position - from.position))).sum()
}

/// The normal of a large triangle among the corners. The contours' area would not do, as a bow tie has none.
fn plane_normal(contours: &[Vec<Corner>]) -> Vector3<f64> {
    let longer = |a: Vector3<f64>, b: Vector3<f64>| if b.amax() > a.amax() { b } else { a };
    let points = contours.iter().flatten().map(|corner| corner.position);
    let first = points.clone().next().unwrap_or_default();
    let side = points.clone().map(|point| point - first).fold(Vector3::zeros(), longer);
    points.map(|point| side.cross(&(point - first))).fold(Vector3::zeros(), longer)
}

pub struct Polygon<'a> {
    contours: &'a [Vec<Corner>],
    settings: &'a Settings,
    view: View,
    region: Region,
}

impl<'a> Polygon<'a> {
    pub fn new(contours: &'a [Vec<Corner>], settings: &'a Settings) -> Result<Self> {
        let view = View::new(contours, settings.normal);
        let flat: Vec<Vec<_>> = contours.iter().map(|contour| contour.iter().map(|at| view.of(at)).collect()).collect();
        let keeps = |winding: i32| match settings.winding_rule {
            glu::TESS_WINDING_NONZERO => winding != 0,
            glu::TESS_WINDING_POSITIVE => winding > 0,
            glu::TESS_WINDING_NEGATIVE => winding < 0,
            glu::TESS_WINDING_ABS_GEQ_TWO => winding.abs() >= 2,
            _ => winding % 2 != 0,
        };
        Ok(Self { contours, settings, view, region: Region::new(&flat, &[], &keeps)? })
    }

    pub fn draw(&self) -> Result {
        let (data, callbacks) = (self.vertex_data()?, &self.settings.callbacks);
        // SAFETY: each callback gets the argument that GLU specifies for it.
        unsafe {
            if self.settings.boundary_only {
                for outline in self.region.outlines() {
                    callbacks.pass(glu::TESS_BEGIN, gl::LINE_LOOP);
                    outline.into_iter().for_each(|vertex| callbacks.pass(glu::TESS_VERTEX, data[vertex]));
                    callbacks.signal(glu::TESS_END);
                }
            } else if self.region.triangles().next().is_some() {
                callbacks.pass(glu::TESS_BEGIN, gl::TRIANGLES);
                let mut edge_flag = None;
                for (vertex, is_boundary) in self.region.triangles().flatten() {
                    if edge_flag.replace(is_boundary) != Some(is_boundary) {
                        callbacks.pass(glu::TESS_EDGE_FLAG, u8::from(is_boundary));
                    }
                    callbacks.pass(glu::TESS_VERTEX, data[vertex]);
                }
                callbacks.signal(glu::TESS_END);
            }
        }
        Ok(())
    }

    /// The program's data for each vertex of the region. It makes that of crossings and of corners that coincide.
    fn vertex_data(&self) -> Result<Vec<Pointer>> {
        let mut known: Vec<Option<Corner>> = vec![None; self.region.vertex_count()];
        for (&vertex, &corner) in self.region.vertices.iter().zip(self.contours.iter().flatten()) {
            let merged = known[vertex].map_or(corner, |earlier| {
                let data = self.combine([earlier, corner, earlier, corner], [0.5, 0.5, 0.0, 0.0]);
                Corner { data: if data.is_null() { earlier.data } else { data }, ..earlier }
            });
            known[vertex] = Some(merged);
        }
        let data = |(vertex, corner): (usize, Option<Corner>)| match corner {
            Some(corner) => Ok(corner.data),
            None => self.crossing(self.region.position(vertex)),
        };
        known.into_iter().enumerate().map(data).collect()
    }

    /// Makes a vertex from the ends of the two edges that pass through `point`.
    fn crossing(&self, point: Point) -> Result<Pointer> {
        let mut nearest = [None; 2];
        for (&from, &to) in self.contours.iter().flat_map(|contour| sides(contour)) {
            let [start, end, point] = [self.view.of(&from), self.view.of(&to), point].map(Vector2::from);
            let share = ((point - start).dot(&(end - start)) / (end - start).norm_squared()).clamp(0.0, 1.0);
            let distance = (start.lerp(&end, share) - point).norm_squared();
            let is_beaten = |other: &Option<(f64, _, _, _)>| other.is_none_or(|other| distance < other.0);
            if let Some(place) = nearest.iter().position(is_beaten).filter(|_| start != end) {
                nearest[1] = nearest[0];
                nearest[place] = Some((distance, from, to, share));
            }
        }
        let [Some((_, a, b, first)), Some((_, c, d, second))] = nearest else { return Err(glu::INVALID_VALUE) };
        let data = self.combine([a, b, c, d], [1.0 - first, first, 1.0 - second, second].map(|share| share / 2.0));
        require(!data.is_null(), tess_error::NEED_COMBINE_CALLBACK).map(|()| data)
    }

    /// Asks the program for a mix of four corners. Null if it has no callback for that.
    fn combine(&self, corners: [Corner; 4], weights: [f64; 4]) -> Pointer {
        let mut position: Vector3<f64> = corners.iter().zip(weights).map(|(at, weight)| at.position * weight).sum();
        let (mut data, mut weights) = (corners.map(|corner| corner.data), weights.map(|weight| weight as f32));
        let mut made = null_mut();
        let (position, data, weights) = (position.as_mut_ptr(), data.as_mut_ptr(), weights.as_mut_ptr());
        // SAFETY: three coordinates, four pointers, four weights, and a place for the result.
        unsafe { self.settings.callbacks.pass_four(glu::TESS_COMBINE, position, data, weights, &raw mut made) };
        made
    }
}
