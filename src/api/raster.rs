//! How points, lines and polygons become fragments.

use super::{Context, Face, Image, IntoValue, Value};

gl_enums! {
    /// What is drawn of a polygon.
    PolygonMode { Point = POINT, Line = LINE, Fill = FILL }

    /// The order of a front face's vertices on the screen.
    Winding { Cw = CW, Ccw = CCW }

    /// The corner of a point sprite that has the texture coordinates (0, 0).
    SpriteOrigin { LowerLeft = LOWER_LEFT, UpperLeft = UPPER_LEFT }

    /// What [`Context::hint`] is about.
    Hint {
        PerspectiveCorrection = PERSPECTIVE_CORRECTION_HINT,
        PointSmooth = POINT_SMOOTH_HINT,
        LineSmooth = LINE_SMOOTH_HINT,
        PolygonSmooth = POLYGON_SMOOTH_HINT,
        Fog = FOG_HINT,
        GenerateMipmap = GENERATE_MIPMAP_HINT,
        TextureCompression = TEXTURE_COMPRESSION_HINT,
        FragmentShaderDerivative = FRAGMENT_SHADER_DERIVATIVE_HINT,
    }

    /// What [`Context::hint`] prefers.
    HintMode { DontCare = DONT_CARE, Fastest = FASTEST, Nicest = NICEST }
}

gl_names! {
    /// A parameter of [`Context::point_parameter`], whose value is a `T`.
    PointParam {
        SIZE_MIN = POINT_SIZE_MIN: f32,
        SIZE_MAX = POINT_SIZE_MAX: f32,
        FADE_THRESHOLD_SIZE = POINT_FADE_THRESHOLD_SIZE: f32,
        DISTANCE_ATTENUATION = POINT_DISTANCE_ATTENUATION: [f32; 3],
        SPRITE_COORD_ORIGIN = POINT_SPRITE_COORD_ORIGIN: SpriteOrigin,
    }
}

/// # Points, lines and polygons
#[doc = example!("
gl.point_size(8.0);
gl.point_parameter(PointParam::DISTANCE_ATTENUATION, [0.0, 0.0, 0.1]);

gl.line_width(3.0);
gl.line_stipple(2, 0x00FF);
gl.enable(Cap::LineStipple);
gl.hint(Hint::LineSmooth, HintMode::Nicest);

gl.front_face(Winding::Ccw);
gl.cull_face(Face::Back);
gl.polygon_mode(Face::Back, PolygonMode::Line);
gl.polygon_offset(1.0, 1.0);
gl.polygon_stipple(&[0xAA; 128]);
")]
impl Context {
    /// `glPointSize`
    pub fn point_size(&mut self, size: f32) {
        call!(self, PointSize(size));
    }

    /// `glPointParameter`
    pub fn point_parameter<T: Value>(&mut self, param: PointParam<T>, value: impl IntoValue<T>) {
        let values = value.convert().encode();
        call!(self, PointParameterfv(param.raw(), &values));
    }

    /// `glLineWidth`
    pub fn line_width(&mut self, width: f32) {
        call!(self, LineWidth(width));
    }

    /// `glLineStipple`
    pub fn line_stipple(&mut self, factor: u16, pattern: u16) {
        call!(self, LineStipple(i32::from(factor), pattern));
    }

    /// `glPolygonMode`
    pub fn polygon_mode(&mut self, face: Face, mode: PolygonMode) {
        call!(self, PolygonMode(face.raw(), mode.raw()));
    }

    /// `glPolygonOffset`
    pub fn polygon_offset(&mut self, factor: f32, units: f32) {
        call!(self, PolygonOffset(factor, units));
    }

    /// `glPolygonStipple`: 32 rows of 32 bits, from the bottom, with a byte's highest bit on the left.
    pub fn polygon_stipple(&mut self, pattern: &[u8; 128]) {
        let image = Image::bits([32, 32], pattern);
        call!(self, PolygonStipple(&image));
    }

    /// `glCullFace`
    pub fn cull_face(&mut self, face: Face) {
        call!(self, CullFace(face.raw()));
    }

    /// `glFrontFace`
    pub fn front_face(&mut self, winding: Winding) {
        call!(self, FrontFace(winding.raw()));
    }

    /// `glHint`
    pub fn hint(&mut self, hint: Hint, mode: HintMode) {
        call!(self, Hint(hint.raw(), mode.raw()));
    }
}
