//! What a user can choose for a context.

pub mod launch;

use std::ops::RangeInclusive;
use std::path::PathBuf;

use crate::base::features::Features;
use crate::base::limits::LIGHTS;

/// The kind of context that fixedgl draws through.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backend {
    /// OpenGL 3.3 core where the driver has it, and otherwise OpenGL ES 3.0.
    #[default]
    Auto,
    /// OpenGL 3.3 core, or later.
    Core,
    /// OpenGL ES 3.0, or later.
    Es,
    /// OpenGL ES 3.0, with only what every WebGL 2 browser guarantees.
    WebGl2,
}

impl Backend {
    /// As options and `glGetString(FGL_BACKEND)` spell them.
    pub(crate) const NAMES: [(Self, &str); 4] =
        [(Self::Auto, "auto"), (Self::Core, "core"), (Self::Es, "es"), (Self::WebGl2, "webgl2")];

    pub(crate) fn name(self) -> &'static str {
        Self::NAMES[self as usize].1
    }
}

/// The switches of one context. The defaults give exact OpenGL.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    pub backend: Backend,
    /// Treated as missing, so that their fallbacks run.
    pub masked: Features,
    /// Whether draws may be held back and merged.
    pub batching: bool,
    /// Starts with `FGL_PER_PIXEL_LIGHTING` on.
    pub per_pixel: bool,
    /// Starts with `FGL_PHONG_SPECULAR` on.
    pub phong: bool,
    /// Starts with `FGL_SOFT_SPOTS` on.
    pub soft_spots: bool,
    /// `GL_MAX_LIGHTS`, from 8 to 32.
    pub max_lights: usize,
    /// Accepts the GLSL that NVIDIA's compiler let pass.
    pub lenient_glsl: bool,
    /// The version that the program's shaders are read as, whatever they say.
    pub forced_glsl_version: Option<u32>,
    /// Explains errors and likely mistakes on stderr.
    pub explain: bool,
    /// Whether a context that was asked for no version is one of the driver's newest, as a legacy driver's would be.
    pub newest_gl: bool,
    /// Counts draws and the legacy state that they use, for the report at exit.
    pub report: bool,
    /// The folder that gets each generated program as standalone GLSL.
    pub dump_shaders: Option<PathBuf>,
}

impl Options {
    /// The values that `max_lights` can have.
    pub const LIGHT_COUNTS: RangeInclusive<usize> = 8..=LIGHTS;

    /// Whether the user expects words or files from the layer.
    pub fn has_diagnostics(&self) -> bool {
        self.explain || self.report || self.dump_shaders.is_some()
    }
}

impl Default for Options {
    fn default() -> Self {
        Options {
            backend: Backend::Auto,
            masked: Features::empty(),
            batching: true,
            per_pixel: false,
            phong: false,
            soft_spots: false,
            max_lights: 8,
            lenient_glsl: false,
            forced_glsl_version: None,
            explain: false,
            newest_gl: false,
            report: false,
            dump_shaders: None,
        }
    }
}
