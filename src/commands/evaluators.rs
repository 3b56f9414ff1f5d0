//! Evaluators (section 5.1). They run on the CPU and feed `glBegin` blocks.

use smallvec::SmallVec;

use super::{Answer, Number};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, out_of_memory, require};
use crate::base::limits::{DRAW_VERTICES, EVAL_ORDER};
use crate::base::math::Vec4;
use crate::commands::engine::Engine;
use crate::state::{Attribute, Caps, Map, MapTarget};

const BAD_TARGET: Error = invalid_enum("target must be a map of this dimension, such as GL_MAP1_VERTEX_3");
const TOO_MANY_POINTS: Error = out_of_memory("the mesh has more points than the layer evaluates");
const EVALUATED: [Attribute; 3] = [Attribute::NORMAL, Attribute::COLOR, Attribute::tex_coord(0)];

#[derive(Clone, Copy)]
struct Evaluated {
    position: Vec4,
    /// Of the attributes in [`EVALUATED`].
    values: [Vec4; 3],
}

/// One direction of `glMap`: its domain, stride and order.
pub type Axis<T> = ([T; 2], i32, i32);

fn is_sound(components: usize, (stride, order): (i32, i32)) -> bool {
    stride >= components as i32 && (1..=EVAL_ORDER as i32).contains(&order)
}

/// How many values `glMap` reads, given the stride and order of each direction; 0 if it will refuse them.
pub fn map_len(target: u32, axes: &[(i32, i32)]) -> i64 {
    let components = MapTarget::from_enum(target).map_or(0, |(target, _)| target.components());
    let span = || axes.iter().map(|&(stride, order)| i64::from(stride) * (i64::from(order) - 1)).sum::<i64>();
    if components != 0 && axes.iter().all(|&axis| is_sound(components, axis)) { span() + components as i64 } else { 0 }
}

/// The parameter at a grid line. The last is exact, so that neighbouring patches meet.
fn grid_value((segments, [from, to]): (i32, [f32; 2]), line: i32) -> f32 {
    if line == segments { to } else { from + line as f32 * ((to - from) / segments as f32) }
}

fn grid_axis<T: Number>(segments: i32, domain: [T; 2]) -> Result<(i32, [f32; 2])> {
    require(segments > 0, invalid_value("a grid needs at least one segment"))
        .map(|()| (segments, domain.map(T::to_f32)))
}

fn check_mesh_size(ranges: &[[i32; 2]]) -> Result {
    let points: f64 = ranges.iter().map(|&[first, last]| (f64::from(last) - f64::from(first) + 1.0).max(1.0)).product();
    require(points <= (DRAW_VERTICES / 16) as f64, TOO_MANY_POINTS)
}

impl Engine {
    pub(crate) fn map<T: Number>(&mut self, target: u32, axes: &[Axis<T>], values: &[T]) -> Result {
        let has_domain = axes.iter().all(|([from, to], ..)| from.to_f32() != to.to_f32());
        require(has_domain, invalid_value("the two ends of the domain must differ"))?;
        let (target, is_surface) = MapTarget::from_enum(target)
            .filter(|&(_, is_surface)| is_surface == (axes.len() == 2))
            .ok_or(BAD_TARGET)?;
        let are_sound = axes.iter().all(|&(_, stride, order)| is_sound(target.components(), (stride, order)));
        require(are_sound, invalid_value("an order must be 1 to GL_MAX_EVAL_ORDER, and a stride at least one point"))?;
        require(
            self.state.texturing.active == 0,
            invalid_operation("maps belong to GL_TEXTURE0, which must be active"),
        )?;

        let axis = |index: usize| match axes.get(index) {
            Some(&(domain, stride, order)) => (domain.map(T::to_f32), stride as usize, order as usize),
            None => ([0.0, 1.0], 0, 1),
        };
        let ((u_domain, u_stride, u_order), (v_domain, v_stride, v_order)) = (axis(0), axis(1));
        let (components, mut points) = (target.components(), Vec::with_capacity(u_order * v_order));
        for start in (0..u_order).flat_map(|u| (0..v_order).map(move |v| u * u_stride + v * v_stride)) {
            let point = values.get(start..start + components).ok_or(invalid_value("there are too few points"))?;
            points.push(std::array::from_fn(|index| point.get(index).map_or(0.0, |value| value.to_f32())));
        }
        self.state.maps.0[usize::from(is_surface)][target as usize] =
            Map { orders: [u_order, v_order], domain: [u_domain, v_domain], components, points };
        Ok(())
    }

    pub(crate) fn get_map(&self, target: u32, query: u32) -> Result<Answer> {
        let (target, is_surface) = MapTarget::from_enum(target).ok_or(BAD_TARGET)?;
        let (map, axes) = (&self.state.maps.0[usize::from(is_surface)][target as usize], 1 + usize::from(is_surface));
        match query {
            e::COEFF => Ok(Answer::of(map.points.iter().flat_map(|point| &point[..map.components]).copied())),
            e::ORDER => Ok(Answer::of(map.orders[..axes].iter().map(|&order| order as u32))),
            e::DOMAIN => Ok(Answer::of(map.domain[..axes].iter().flatten().copied())),
            _ => Err(invalid_enum("query must be GL_COEFF, GL_ORDER or GL_DOMAIN")),
        }
    }

    pub(crate) fn map_grid1<T: Number>(&mut self, segments: i32, domain: [T; 2]) -> Result {
        self.state.grid.curve = grid_axis(segments, domain)?;
        Ok(())
    }

    pub(crate) fn map_grid2<T: Number>(&mut self, u_segments: i32, u: [T; 2], v_segments: i32, v: [T; 2]) -> Result {
        self.state.grid.surface = [grid_axis(u_segments, u)?, grid_axis(v_segments, v)?];
        Ok(())
    }

    /// One parameter evaluates the curves, and two the surfaces.
    pub(crate) fn eval_coord<T: Number>(&mut self, parameters: &[T]) -> Result {
        let [u, v, ..] = super::coordinates(parameters);
        self.evaluate(usize::from(parameters.len() > 1), [u, v]).map_or(Ok(()), |vertex| self.emit_evaluated(&vertex))
    }

    /// None if no map gives a position.
    #[inline]
    fn evaluate(&self, dimension: usize, at: [f32; 2]) -> Option<Evaluated> {
        use MapTarget::*;
        let state = &self.state;
        // Of several enabled maps for one attribute, the one with the most components counts.
        let map = |targets: &[MapTarget]| {
            let is_on = |&&target: &&MapTarget| state.enables.maps[dimension] & (1 << target as usize) != 0;
            targets.iter().find(is_on).map(|&target| &state.maps.0[dimension][target as usize])
        };
        let value = |targets, attribute| map(targets).map_or(state.current.get(attribute), |map| map.value(at));
        let surface = map(&[Vertex4, Vertex3])?;
        let [position, normal] = if dimension == 1 && state.is_on(Caps::AUTO_NORMAL) {
            surface.value_and_normal(at)
        } else {
            [surface.value(at), value(&[Normal], Attribute::NORMAL)]
        };
        let coordinates = value(&[TexCoord4, TexCoord3, TexCoord2, TexCoord1], Attribute::tex_coord(0));
        Some(Evaluated { position, values: [normal, value(&[Color], Attribute::COLOR), coordinates] })
    }

    /// The values go to this vertex alone, and not into the current ones.
    #[inline]
    fn emit_evaluated(&mut self, vertex: &Evaluated) -> Result {
        if !self.is_inside_begin() {
            return Ok(());
        }
        let before = EVALUATED.map(|attribute| self.state.current.get(attribute));
        let set = |gl: &mut Self, values: [Vec4; 3]| {
            EVALUATED.into_iter().zip(values).for_each(|(attribute, value)| gl.state.current.set(attribute, value));
        };
        set(self, vertex.values);
        let result = self.vertex(vertex.position);
        set(self, before);
        result
    }

    pub(crate) fn eval_point1(&mut self, i: i32) -> Result {
        self.eval_coord(&[grid_value(self.state.grid.curve, i)])
    }

    pub(crate) fn eval_point2(&mut self, i: i32, j: i32) -> Result {
        let [u, v] = self.state.grid.surface;
        self.eval_coord(&[grid_value(u, i), grid_value(v, j)])
    }

    fn eval_block(&mut self, mode: u32, points: impl FnOnce(&mut Self) -> Result) -> Result {
        self.begin(mode)?;
        let result = points(self);
        self.end().and(result)
    }

    pub(crate) fn eval_mesh1(&mut self, mode: u32, [first, last]: [i32; 2]) -> Result {
        require(matches!(mode, e::POINT | e::LINE), invalid_enum("mode must be GL_POINT or GL_LINE"))?;
        check_mesh_size(&[[first, last]])?;
        let primitive = if mode == e::POINT { e::POINTS } else { e::LINE_STRIP };
        self.eval_block(primitive, |gl| (first..=last).try_for_each(|i| gl.eval_point1(i)))
    }

    pub(crate) fn eval_mesh2(&mut self, mode: u32, [i1, i2]: [i32; 2], [j1, j2]: [i32; 2]) -> Result {
        require((e::POINT..=e::FILL).contains(&mode), invalid_enum("mode must be GL_POINT, GL_LINE or GL_FILL"))?;
        check_mesh_size(&[[i1, i2], [j1, j2]])?;
        let row = |gl: &mut Self, j| (i1..=i2).try_for_each(|i| gl.eval_point2(i, j));
        let column = |gl: &mut Self, i| (j1..=j2).try_for_each(|j| gl.eval_point2(i, j));
        // Mesa draws triangle strips, whose diagonals run the other way. They serve where both are quads to the eye.
        let quads_show = self.state.lighting.shade_model == e::FLAT || self.state.polygon.modes != [e::FILL; 2];
        let strip = if quads_show { e::QUAD_STRIP } else { e::TRIANGLE_STRIP };
        self.draw_together((j1..j2).len(), |gl| match mode {
            e::POINT => gl.eval_block(e::POINTS, |gl| (j1..=j2).try_for_each(|j| row(gl, j))),
            e::LINE => {
                (j1..=j2).try_for_each(|j| gl.eval_block(e::LINE_STRIP, |gl| row(gl, j)))?;
                (i1..=i2).try_for_each(|i| gl.eval_block(e::LINE_STRIP, |gl| column(gl, i)))
            }
            _ => gl.eval_bands(strip, [i1, i2], [j1, j2]),
        })
    }

    /// Draws a strip between each two rows of the grid, evaluating each row once.
    fn eval_bands(&mut self, strip: u32, [i1, i2]: [i32; 2], [j1, j2]: [i32; 2]) -> Result {
        let [u, v] = self.state.grid.surface;
        let at = |gl: &Self, i, j| gl.evaluate(1, [grid_value(u, i), grid_value(v, j)]);
        let mut row: SmallVec<[Evaluated; 32]> = SmallVec::new();
        row.try_reserve((i1..=i2).size_hint().0).map_err(|_| TOO_MANY_POINTS)?;
        row.extend((i1..=i2).filter_map(|i| at(self, i, j1)));
        (j1..j2).try_for_each(|j| {
            self.eval_block(strip, |gl| {
                row.iter_mut().zip(i1..=i2).try_for_each(|(vertex, i)| {
                    gl.emit_evaluated(vertex)?;
                    *vertex = at(gl, i, j + 1).unwrap_or(*vertex);
                    gl.emit_evaluated(vertex)
                })
            })
        })
    }
}
