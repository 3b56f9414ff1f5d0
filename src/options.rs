//! What a user can choose for a context.

use std::path::PathBuf;

/// The switches of one context. The defaults give exact OpenGL.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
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
    pub explain: bool,
    pub report: bool,
    pub dump_shaders: Option<PathBuf>,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            batching: true,
            per_pixel: false,
            phong: false,
            soft_spots: false,
            max_lights: 8,
            explain: false,
            report: false,
            dump_shaders: None,
        }
    }
}
