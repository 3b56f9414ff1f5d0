//! Selection and feedback (sections 5.2 and 5.3): primitives are clipped on the CPU and written to the program's buffer.

use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::math::Vec4;
use crate::render::Renderer;
use crate::state::{Attribute, BACK, Caps, FRONT, Fed, RenderMode};
use crate::translate::shader::{Input, Window};
use crate::translate::vertex::assemble::input_of;
use crate::translate::vertex::clip::{self, Transformed};
use crate::translate::vertex::shade::Shader;
use crate::translate::vertex::stipple::stipple_period;
use crate::translate::vertex::{Assembly, Topology};

impl Window {
    /// Window x, y and z, and clip w.
    pub fn project(&self, [x, y, z, w]: Vec4) -> Vec4 {
        let ([left, bottom, width, height], [near, far]) = (self.viewport, self.depth_range);
        let unit = |coordinate: f32| 0.5 * coordinate / if w == 0.0 { 1.0 } else { w } + 0.5;
        [left + unit(x) * width, bottom + unit(y) * height, near + unit(z) * (far - near), w]
    }

    /// In pixels; negative for a polygon that is wound clockwise.
    pub(super) fn area(&self, polygon: &[Transformed]) -> f32 {
        let corners = polygon.iter().map(|corner| self.project(corner.position));
        corners.clone().zip(corners.cycle().skip(1)).map(|([x0, y0, ..], [x1, y1, ..])| x0 * y1 - x1 * y0).sum::<f32>()
            / 2.0
    }

    fn fed(&self, vertex: &Transformed, side: usize) -> Fed {
        Fed { window: self.project(vertex.position), color: vertex.colors[side], tex_coord: vertex.tex_coord }
    }
}

impl Renderer<'_> {
    /// What a bitmap or a pixel rectangle does in feedback mode. In selection its raster position was the hit.
    pub fn feedback_pixel(&mut self, token: u32) {
        let raster = &self.state.current.raster;
        if self.state.feedback.mode == RenderMode::Feedback && raster.valid {
            self.state.feedback.primitive(
                token,
                &[Fed { window: raster.window, color: raster.color, tex_coord: raster.tex_coords[0] }],
            );
        }
    }

    pub(super) fn feed_vertex(&mut self, position: Vec4) -> Result {
        let shader = Shader::new(self.state, position);
        let vertex = if self.state.feedback.mode == RenderMode::Select {
            Transformed::bare(&shader)
        } else {
            Transformed::full(&shader)
        };
        let starts_edge = self.state.current.get(Attribute::EDGE_FLAG)[0] != 0.0;
        self.drawing.fed_vertices.try_reserve(1)?;
        self.drawing.fed_vertices.push(Transformed { starts_edge, ..vertex });
        Ok(())
    }

    pub(super) fn feed_primitives(&mut self, mode: u32) -> Result {
        let (mut vertices, window, mut indices) =
            (std::mem::take(&mut self.drawing.fed_vertices), self.window(), Vec::new());
        if self.driver.settings.is_on(crate::driver::Setting::DepthClamp) {
            vertices.iter_mut().for_each(Transformed::clamp_depth);
        }
        let assembly = Assembly { topology: Topology::Flagged, ..Assembly::default() };
        indices.try_reserve(assembly.most_indices(vertices.len()))?;
        assembly.append(mode, vertices.len(), |n| n as u32, |index| vertices[index as usize].starts_edge, &mut indices);
        let is_flat = self.state.lighting.shade_model == e::FLAT;
        let shaded = |index: u32, provoking: u32| Transformed {
            colors: vertices[if is_flat { provoking } else { index } as usize].colors,
            ..vertices[index as usize]
        };
        // The stipple's counter starts again with each strip, loop or polygon, and with each lone segment.
        let (period, mut resets) = (stipple_period(mode), true);
        match input_of(mode) {
            _ if mode > e::POLYGON => {}
            Input::Points => {
                for point in vertices.iter().filter(|point| point.is_inside()) {
                    self.state.feedback.primitive(e::POINT_TOKEN, &[window.fed(point, FRONT)]);
                }
            }
            Input::Lines => {
                for &[from, to] in indices.as_chunks().0 {
                    resets |= period == 2;
                    if let Some(line) = clip::line([shaded(from, to), shaded(to, to)]) {
                        self.feed_line(line.map(|end| window.fed(&end, FRONT)), &mut resets);
                    }
                }
            }
            _ => {
                for (number, &[a, after_a, b, after_b, c, after_c]) in indices.as_chunks().0.iter().enumerate() {
                    resets |= period <= 3 || (period == 4 && number.is_multiple_of(2));
                    let corner = |(index, after)| Transformed { starts_edge: index != after, ..shaded(index, c) };
                    let polygon = clip::triangle([(a, after_a), (b, after_b), (c, after_c)].map(corner));
                    self.feed_polygon(&polygon, &window, &mut resets)?;
                }
            }
        }
        self.drawing.fed_vertices = vertices;
        Ok(())
    }

    fn feed_line(&mut self, ends: [Fed; 2], resets: &mut bool) {
        self.state.feedback.primitive(if std::mem::take(resets) { e::LINE_RESET_TOKEN } else { e::LINE_TOKEN }, &ends);
    }

    fn feed_polygon(&mut self, polygon: &[Transformed], window: &Window, resets: &mut bool) -> Result {
        let edges = || polygon.iter().zip(polygon.iter().cycle().skip(1));
        let side = if (window.area(polygon) > 0.0) != window.front_is_clockwise { FRONT } else { BACK };
        if polygon.len() < 3 || self.culled_sides()[side] {
            return Ok(());
        }
        let two_side = match self.user_parts()? {
            Some(user) if user.vertex => self.state.is_on(Caps::VERTEX_PROGRAM_TWO_SIDE),
            _ => self.state.lighting.two_side,
        };
        let fed = |vertex: &Transformed| window.fed(vertex, if two_side { side } else { FRONT });
        let drawn = edges().filter(|(from, _)| from.starts_edge);
        match self.state.polygon.modes[side] {
            e::POINT => drawn.for_each(|(from, _)| self.state.feedback.primitive(e::POINT_TOKEN, &[fed(from)])),
            e::LINE => drawn.for_each(|(from, to)| self.feed_line([fed(from), fed(to)], resets)),
            // As in Mesa, only triangles are returned.
            _ => polygon[1..].windows(2).for_each(|pair| {
                self.state.feedback.primitive(e::POLYGON_TOKEN, &[fed(&polygon[0]), fed(&pair[0]), fed(&pair[1])]);
            }),
        }
        Ok(())
    }
}
