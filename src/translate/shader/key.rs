//! Everything that decides a program's text, and nothing that does not: what is switched off leaves no trace.

use super::Switched;
use crate::base::features::Features;
use crate::base::limits::TEXTURE_UNITS;
use crate::base::text::include_text;
pub use crate::state::texture::{Format, Sampling};
use crate::state::{Combiner, Paint};

/// The shape of a generated program.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Key {
    pub dialect: Dialect,
    pub input: Input,
    /// The stages that the user's program brings.
    pub user: UserParts,
    pub lighting: Option<LightingKey>,
    pub normalize: bool,
    /// Whether back faces take the back colours.
    pub two_side: bool,
    pub flat: bool,
    pub unclamped_color: bool,
    /// The same for the colours of the fragment stage.
    pub unclamped_output: bool,
    /// The user's fragment shader draws to floats, so the driver would not clamp its colours.
    pub clamps_floats: bool,
    /// The truth table of a logical operation that the driver cannot do itself.
    pub logic_op: Option<u8>,
    pub clip_planes: u8,
    /// The fragment stage does the clipping, by discarding.
    pub discards_clipped: bool,
    /// The depth range runs backwards, and the driver has it forwards.
    pub reverses_depth: bool,
    /// The coordinate sets that the fixed vertex stage has to deliver.
    pub coordinates: [Option<Coordinates>; TEXTURE_UNITS],
    /// The units that the fixed fragment stage applies.
    pub units: [Option<Unit>; TEXTURE_UNITS],
    pub color_sum: bool,
    /// Where the fixed vertex stage takes the fog coordinate from, if it is needed.
    pub fog_source: Option<FogSource>,
    pub fog: Option<FogMode>,
    /// The comparison, unless it always passes.
    pub alpha_test: Option<u16>,
    pub points: Option<Points>,
    pub lines: Option<Lines>,
    pub polygon_stipple: bool,
    /// How front and back faces are drawn, where one of them is not simply filled.
    pub faces: Option<[Face; 2]>,
    /// What turns those faces, and wide or stippled lines, into primitives that the driver can draw.
    pub shaper: Option<Shaper>,
    /// The shaper takes flat values from a primitive's first vertex.
    pub first_provokes: bool,
    /// After a geometry stage of the user's, the driver does the polygon mode, and this is it.
    pub native_mode: Option<FaceMode>,
    /// How many draw buffers there are.
    pub outputs: u8,
    /// Empty, except in a key that was merged from several.
    pub switched: Switched,
}

impl Key {
    pub fn enabled_units(&self) -> impl Iterator<Item = (usize, Unit)> {
        self.units.iter().enumerate().filter_map(|(index, unit)| Some((index, (*unit)?)))
    }

    /// A colour of the fragment stage, clamped unless `glClampColor` says otherwise.
    pub(crate) fn clamped(&self, color: &str) -> String {
        if self.unclamped_output { color.into() } else { format!("clamp({color}, 0.0, 1.0)") }
    }

    /// The same for a sum, which cannot be negative.
    pub(crate) fn capped(&self, sum: &str) -> String {
        if self.unclamped_output { sum.into() } else { format!("min({sum}, 1.0)") }
    }

    pub fn has_geometry_stage(&self) -> bool {
        self.shaper == Some(Shaper::GeometryStage)
    }

    pub fn is_expanded(&self) -> bool {
        self.shaper == Some(Shaper::Cpu)
    }

    /// Whether a flat primitive's vertices get its colour from the CPU, in place of the driver.
    pub fn copies_provoking_vertex(&self) -> bool {
        self.flat && self.is_expanded()
    }

    /// Whether both sides are drawn, in different modes. Everything then leaves the shaper as triangles, in order.
    pub(crate) fn has_mixed_faces(&self) -> bool {
        self.faces.is_some_and(|[a, b]| a.mode != b.mode && a.mode != FaceMode::Culled && b.mode != FaceMode::Culled)
    }

    /// Whether the shaper turns points or lines into triangles, which must escape culling and polygon offset.
    pub fn emits_triangles(&self) -> bool {
        self.has_mixed_faces() || self.lines.is_some_and(|lines| lines.shape != LineShape::Thin)
    }
}

/// The language of a driver's shaders.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Dialect {
    /// GLSL 3.30 core.
    #[default]
    Desktop,
    /// GLSL ES 3.00.
    Es,
}

impl Dialect {
    pub fn of(features: Features) -> Self {
        if features.contains(Features::DESKTOP_GLSL) { Self::Desktop } else { Self::Es }
    }

    /// The first lines of a shader.
    pub fn preamble(self) -> &'static str {
        match self {
            Self::Desktop => "#version 330 core\n",
            Self::Es => include_text!("glsl/es_preamble.glsl"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shaper {
    /// See `geometry.rs`.
    GeometryStage,
    /// See [`crate::translate::vertex::expand`].
    Cpu,
}

/// What the driver is asked to draw.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Input {
    Points,
    Lines,
    #[default]
    Triangles,
    /// A window-aligned rectangle with the raster position's attributes; no vertex stage of the user's runs.
    Rectangle(Source),
    /// Points whose transformed vertices are read back and not drawn.
    Capture,
}

/// What a rectangle takes from its image.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    /// A fragment exists where red is not 0.
    Bitmap,
    /// It has no image, and the polygon stipple says where fragments exist.
    Stipple,
    Color,
    /// Red is the fragment's depth.
    Depth,
}

/// What the key needs to know of the user's program.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct UserParts {
    pub vertex: bool,
    /// A geometry or tessellation stage, or transform feedback: there is no room for a geometry shader of ours.
    pub geometry: bool,
    pub fragment: bool,
    /// Bit `i`: the fragment stage reads `gl_TexCoord[i]`.
    pub reads_tex_coords: u8,
    pub reads_fog_coord: bool,
    pub reads_material: bool,
    pub writes_point_size: bool,
}

/// The masks have bit `i` for light `i`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LightingKey {
    pub enabled: u32,
    pub positional: u32,
    pub attenuated: u32,
    pub spots: u32,
    /// The lights whose specular colour is not black.
    pub shiny: u32,
    /// The colours of the front and back material that the vertex colour replaces.
    pub tracked: Paint,
    /// Those that [`crate::state::Attribute::PAINT`] replaces.
    pub painted: Paint,
    pub local_viewer: bool,
    pub separate_specular: bool,
    pub per_pixel: bool,
    pub phong: bool,
    pub soft_spots: bool,
}

/// How the vertex stage makes one set of texture coordinates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Coordinates {
    /// The generation mode of S, T, R and Q, or 0 for the vertex's own coordinate.
    pub generated: [u16; 4],
    /// Whether the texture matrix is other than the identity.
    pub transformed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Unit {
    pub sampling: Sampling,
    pub biased: bool,
    pub function: Function,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    Replace,
    Modulate,
    Decal,
    Blend,
    Add,
    Combine { rgb: Combiner, alpha: Combiner },
    DiffuseMap,
    SpecularMap,
    NormalMap,
}

impl Function {
    /// Whether the texture feeds the lighting equation.
    pub fn is_map(self) -> bool {
        matches!(self, Self::DiffuseMap | Self::SpecularMap | Self::NormalMap)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FogSource {
    Depth,
    /// The eye-space z with its sign.
    Plane,
    /// The distance from the eye.
    Radial,
    Coordinate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FogMode {
    Linear,
    Exp,
    Exp2,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Points {
    pub shape: PointShape,
    pub attenuated: bool,
    /// The user's vertex stage gives the size.
    pub user_size: bool,
    /// Bit `i`: the sprite's coordinates replace set `i`.
    pub replaced: u8,
    /// Their origin is at the bottom, and the driver has it at the top.
    pub flipped: bool,
    /// Points below the fade threshold grow fainter and not smaller.
    pub fades: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum PointShape {
    /// Whole pixels.
    #[default]
    Square,
    Smooth,
    /// Round, with the edge left to multisampling.
    Disc,
    Sprite,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Lines {
    pub shape: LineShape,
    pub stippled: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum LineShape {
    /// The driver's own line, of width 1.
    #[default]
    Thin,
    /// A parallelogram with horizontal or vertical ends.
    Wide,
    /// A rectangle, with the edge left to multisampling.
    Rectangle,
    /// A rectangle with coverage in alpha.
    Smooth,
}

impl LineShape {
    /// Whether it is drawn, and stippled, pixel by pixel along its major axis.
    pub fn is_aliased(self) -> bool {
        matches!(self, Self::Thin | Self::Wide)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Face {
    pub mode: FaceMode,
    pub offset: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FaceMode {
    Culled,
    Point,
    Line,
    Fill,
}
