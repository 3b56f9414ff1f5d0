//! Cuts a finished curve or surface into primitives, for OpenGL or for the program's callbacks.

use super::Settings;
use super::sampling::View;
use super::shape::{Attribute, Shape, Vertex};
use super::trim::Trimmed;
use crate::region::Point;
use crate::{Result, enums as glu, gl};

pub fn draw(shape: &Shape, is_surface: bool, mut settings: Settings) -> Result {
    let positions = shape.positions()?;
    if settings.loads_matrices {
        settings.sampling.view = View::current();
    }
    if settings.culls && settings.sampling.view.misses(positions) {
        return Ok(());
    }
    let cuts = [0, 1].map(|axis| settings.sampling.cuts(positions, axis));
    let trimmed = if shape.trims.is_empty() { None } else { Some(Trimmed::new(&shape.trims, &cuts)?) };
    let pen = Pen::new(shape, is_surface, &settings);
    match trimmed {
        Some(trimmed) => pen.trimmed_surface(&trimmed),
        None if is_surface => cuts[1].iter().for_each(|vs| cuts[0].iter().for_each(|us| pen.patch(us, vs))),
        None => pen.curve(&cuts[0]),
    }
    Ok(())
}

/// As with evaluators, the current colour, normal and texture coordinates are the same afterwards.
struct Pen<'a> {
    shape: &'a Shape,
    settings: &'a Settings,
    works_out_normals: bool,
}

impl Drop for Pen<'_> {
    fn drop(&mut self) {
        if self.settings.mode == glu::NURBS_RENDERER {
            gl::glPopAttrib();
        }
    }
}

impl<'a> Pen<'a> {
    fn new(shape: &'a Shape, is_surface: bool, settings: &'a Settings) -> Self {
        let mut works_out_normals = shape.all(Attribute::Normal).next().is_none();
        if settings.mode == glu::NURBS_RENDERER {
            // A display list may be called under GL_AUTO_NORMAL later.
            works_out_normals &= gl::integers(gl::LIST_INDEX, 0)[0] != 0;
            works_out_normals |= gl::glIsEnabled(gl::AUTO_NORMAL) != 0;
            gl::glPushAttrib(gl::CURRENT_BIT);
        }
        Self { shape, settings, works_out_normals: works_out_normals && is_surface }
    }

    fn at(&self, at: Point, middle: Point) -> Vertex {
        self.shape.vertex(at, middle, self.works_out_normals)
    }

    fn curve(&self, spans: &[Vec<f64>]) {
        let mut cuts = spans.concat();
        cuts.dedup();
        self.primitive(gl::LINE_STRIP, &mut cuts.into_iter().map(|u| self.at([u, 0.0], [u, 0.0])));
    }

    /// The piece of a surface between two knots of u and two of v.
    fn patch(&self, us: &[f64], vs: &[f64]) {
        let ([left, right], [bottom, top]) = ([us[0], us[us.len() - 1]], [vs[0], vs[vs.len() - 1]]);
        let at = |u, v| self.at([u, v], [left.midpoint(right), bottom.midpoint(top)]);
        if self.settings.display == glu::OUTLINE_PATCH {
            for v in [bottom, top] {
                self.primitive(gl::LINE_STRIP, &mut us.iter().map(|&u| at(u, v)));
            }
            for u in [left, right] {
                self.primitive(gl::LINE_STRIP, &mut vs.iter().map(|&v| at(u, v)));
            }
            return;
        }
        let row = |v| us.iter().map(|&u| at(u, v)).collect::<Vec<_>>();
        let mut below = row(bottom);
        for &v in &vs[1..] {
            let above = row(v);
            if self.settings.display == glu::FILL {
                let mut strip = above.iter().zip(&below).flat_map(|(&above, &below)| [above, below]);
                self.primitive(gl::QUAD_STRIP, &mut strip);
            } else {
                for (above, below) in above.windows(2).zip(below.windows(2)) {
                    self.primitive(gl::LINE_LOOP, &mut [below[0], below[1], above[1], above[0]].into_iter());
                }
            }
            below = above;
        }
    }

    fn trimmed_surface(&self, trimmed: &Trimmed) {
        let triangles = trimmed.region.triangles().map(|corners| {
            let corners = corners.map(|(vertex, _)| trimmed.parameters(vertex));
            let middle = [0, 1].map(|axis| corners.iter().map(|corner| corner[axis]).sum::<f64>() / 3.0);
            corners.map(|corner| self.at(corner, middle))
        });
        match self.settings.display {
            glu::FILL => self.primitive(gl::TRIANGLES, &mut triangles.flatten()),
            glu::OUTLINE_POLYGON => {
                triangles.for_each(|corners| self.primitive(gl::LINE_LOOP, &mut corners.into_iter()))
            }
            _ => {
                for outline in trimmed.region.outlines() {
                    let places = outline.into_iter().map(|vertex| trimmed.parameters(vertex));
                    self.primitive(gl::LINE_LOOP, &mut places.map(|place| self.at(place, place)));
                }
            }
        }
    }

    fn primitive(&self, mode: u32, vertices: &mut dyn Iterator<Item = Vertex>) {
        if self.settings.mode == glu::NURBS_TESSELLATOR {
            return self.call_back(mode, vertices);
        }
        gl::glBegin(mode);
        for vertex in vertices {
            vertex.normal.inspect(|normal| gl::glNormal3fv(normal));
            vertex.color.inspect(|color| gl::glColor4fv(color));
            vertex.index.inspect(|&index| gl::glIndexf(index));
            vertex.tex_coord.inspect(|coordinates| gl::glTexCoord4fv(coordinates));
            gl::glVertex3fv(&vertex.position);
        }
        gl::glEnd();
    }

    fn call_back(&self, mode: u32, vertices: &mut dyn Iterator<Item = Vertex>) {
        let callbacks = &self.settings.callbacks;
        // SAFETY: the callback of each attribute takes a pointer to its floats.
        let pass = |event, values: &mut [f32]| unsafe { callbacks.pass(event, values.as_mut_ptr()) };
        // SAFETY: this one takes the mode.
        unsafe { callbacks.pass(glu::NURBS_BEGIN, mode) };
        for mut vertex in vertices {
            vertex.tex_coord.iter_mut().for_each(|coordinates| pass(glu::NURBS_TEXTURE_COORD, coordinates));
            vertex.color.iter_mut().for_each(|color| pass(glu::NURBS_COLOR, color));
            vertex.normal.iter_mut().for_each(|normal| pass(glu::NURBS_NORMAL, normal));
            pass(glu::NURBS_VERTEX, &mut vertex.position);
        }
        // SAFETY: this one takes nothing.
        unsafe { callbacks.signal(glu::NURBS_END) };
    }
}
