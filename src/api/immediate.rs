//! `glBegin`, `glEnd` and the calls between them.

use super::value::indexed;
use super::{Color, Context, Coords, IntoValue};
use crate::base::enums as e;

gl_enums! {
    /// How vertices are joined.
    Primitive {
        Points = POINTS,
        Lines = LINES,
        LineLoop = LINE_LOOP,
        LineStrip = LINE_STRIP,
        Triangles = TRIANGLES,
        TriangleStrip = TRIANGLE_STRIP,
        TriangleFan = TRIANGLE_FAN,
        Quads = QUADS,
        QuadStrip = QUAD_STRIP,
        Polygon = POLYGON,
    }
}

/// # Immediate mode
#[doc = example!("
gl.begin(Primitive::Quads);
gl.normal([0.0, 0.0, 1.0]);
gl.color([1.0, 0.5, 0.0]);
for corner in [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]] {
    gl.tex_coord(corner);
    gl.multi_tex_coord(1, corner);
    gl.vertex(corner);
}
gl.end();
gl.rect([1.0, 0.0], [2.0, 1.0]);
")]
impl Context {
    /// `glBegin`
    #[inline]
    pub fn begin(&mut self, primitive: Primitive) {
        call!(self, Begin(primitive.raw()));
    }

    /// `glEnd`
    #[inline]
    pub fn end(&mut self) {
        call!(self, End());
    }

    /// `glVertex`
    #[inline]
    pub fn vertex(&mut self, position: impl Coords) {
        let [x, y, z, w] = position.widen();
        call!(self, Vertex4f(x, y, z, w));
    }

    /// `glNormal`
    #[inline]
    pub fn normal(&mut self, normal: impl IntoValue<[f32; 3]>) {
        let [x, y, z] = normal.convert();
        call!(self, Normal3f(x, y, z));
    }

    /// `glColor`
    #[inline]
    pub fn color(&mut self, color: impl Color) {
        let [red, green, blue, alpha] = color.widen();
        call!(self, Color4f(red, green, blue, alpha));
    }

    /// `glSecondaryColor`. It has no alpha, and shows with [`Cap::ColorSum`](crate::Cap::ColorSum).
    #[inline]
    pub fn secondary_color(&mut self, color: impl Color) {
        let [red, green, blue, _] = color.widen();
        call!(self, SecondaryColor3f(red, green, blue));
    }

    /// `glTexCoord`: the coordinates of unit 0.
    #[inline]
    pub fn tex_coord(&mut self, coords: impl Coords) {
        let [s, t, r, q] = coords.widen();
        call!(self, TexCoord4f(s, t, r, q));
    }

    /// `glMultiTexCoord`, with units numbered from 0.
    #[inline]
    pub fn multi_tex_coord(&mut self, unit: u32, coords: impl Coords) {
        let [s, t, r, q] = coords.widen();
        call!(self, MultiTexCoord4f(indexed(e::TEXTURE0, unit), s, t, r, q));
    }

    /// `glFogCoord`
    #[inline]
    pub fn fog_coord(&mut self, distance: f32) {
        call!(self, FogCoordf(distance));
    }

    /// `glEdgeFlag`
    #[inline]
    pub fn edge_flag(&mut self, boundary: bool) {
        call!(self, EdgeFlag(boundary));
    }

    /// `glVertexAttrib`. Attribute 0 is the vertex.
    #[inline]
    pub fn vertex_attrib(&mut self, index: u32, value: impl Coords) {
        let [x, y, z, w] = value.widen();
        call!(self, VertexAttrib4f(index, x, y, z, w));
    }

    /// `glRect`, from two opposite corners.
    pub fn rect(&mut self, from: impl IntoValue<[f32; 2]>, to: impl IntoValue<[f32; 2]>) {
        let ([x1, y1], [x2, y2]) = (from.convert(), to.convert());
        call!(self, Rectf(x1, y1, x2, y2));
    }
}
