//! The legacy state that a core driver no longer keeps, as plain data, grouped as `glPushAttrib` groups it.
//!
//! Nothing here calls the driver. A command changes a field and sets a [`Dirty`] bit; the next draw takes what it
//! needs. The state that core still has stays in the driver: see [`crate::driver::Settings`].

pub mod arrays;
pub mod assembly;
pub mod buffer;
mod client;
mod current;
pub mod debug;
mod enables;
mod evaluator;
mod feedback;
pub mod framebuffer;
pub mod hidden;
mod lighting;
mod material;
pub mod names;
pub mod pixel;
pub mod queries;
mod raster;
pub mod settings;
pub mod texture;
mod texturing;
mod transform;

pub use client::{ArrayNames, Client, ClientModes};
pub use current::{Attribute, Current, RasterPosition};
pub use enables::{Caps, Enables};
pub use evaluator::{Grid, Map, MapTarget, Maps};
pub use feedback::{Fed, Feedback, RenderMode};
pub use lighting::{BACK, FRONT, Light, Lighting};
pub use material::{Material, MaterialChange, Paint, Reflectances};
pub use raster::{AlphaTest, Fog, Hints, Line, Point, Polygon};
pub use texturing::{Combiner, Environment, Target, TexGen, Texturing};
pub use transform::{Matrices, MatrixStack, MatrixStep, Transform};

use crate::base::enums as e;
use crate::base::math::Vec4;

bitflags::bitflags! {
    /// What changed since the last draw.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Dirty: u8 {
        /// Something that programs flip between objects: an enable, a mode such as the shade model, the size of lines
        /// or points, a texture's kind or matrix, or the program. The pipeline for each recent combination is kept.
        const SWITCHES = 1;
        /// Anything else that may change the shader's key, or whether drawing is possible at all.
        const SHAPE = 1 << 4 | Self::SWITCHES.bits();
        /// A constant that is the same for every vertex: a light, the fog colour, a texture matrix...
        const CONSTANTS = 1 << 1;
        /// The modelview or projection matrix.
        const MATRICES = 1 << 2;
        /// What an object's record holds beside those: the materials and the point size.
        const MATERIAL = 1 << 3;
        /// The driver's state that a few shaders read: see [`crate::translate::shader::Window`].
        const WINDOW = 1 << 5;
    }
}

#[derive(Clone, Debug, Default)]
pub struct State {
    pub dirty: Dirty,
    /// Whether the context is one of OpenGL 3.0 or later.
    pub modern: bool,
    pub client: Client,
    pub buffers: buffer::BufferBindings,
    pub textures: texture::Units,
    pub framebuffers: framebuffer::Framebuffers,
    pub pixels: pixel::Pixels,
    pub feedback: Feedback,
    /// The driver may add a message from any thread.
    pub debug: std::sync::Arc<parking_lot::Mutex<debug::DebugOutput>>,
    pub queries: queries::Queries,
    pub current: Current,
    pub enables: Enables,
    pub matrices: Matrices,
    pub transform: Transform,
    pub lighting: Lighting,
    pub texturing: Texturing,
    pub fog: Fog,
    pub point: Point,
    pub line: Line,
    pub polygon: Polygon,
    pub stipple: Stipple,
    pub alpha_test: AlphaTest,
    pub hints: Hints,
    pub grid: Grid,
    pub maps: Maps,
    pub index: ColorIndex,
    pub list_base: u32,
    /// By [`assembly::Kind`].
    pub env_parameters: [assembly::Parameters; 2],
}

/// The polygon stipple: bit `x` of row `y`, bottom row first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stipple(pub [u32; 32]);

impl Default for Stipple {
    fn default() -> Self {
        Stipple([u32::MAX; 32])
    }
}

/// Colour-index state, which an RGBA context stores and never uses.
#[derive(Clone, Copy, Debug)]
pub struct ColorIndex {
    pub clear: f32,
    pub write_mask: u32,
}

impl Default for ColorIndex {
    fn default() -> Self {
        ColorIndex { clear: 0.0, write_mask: u32::MAX }
    }
}

impl State {
    #[inline]
    pub fn is_on(&self, cap: Caps) -> bool {
        self.enables.caps.contains(cap)
    }

    /// False in selection and feedback.
    #[inline]
    pub fn is_rendering(&self) -> bool {
        self.feedback.mode == RenderMode::Render
    }

    /// Whether a mode of `glClampColor` clamps now.
    pub fn clamps(&self, mode: u32) -> bool {
        mode == e::TRUE || (mode == e::FIXED_ONLY && !self.framebuffers.draws_floats)
    }

    /// A constant of the fragment stage, as that uses it.
    pub fn fragment_color<const N: usize>(&self, color: [f32; N]) -> [f32; N] {
        if self.clamps(self.alpha_test.clamp_color) { color.map(|channel| channel.clamp(0.0, 1.0)) } else { color }
    }

    /// The colours of one side's material that follow the current colour.
    pub fn tracked(&self, side: usize) -> Reflectances {
        if self.is_on(Caps::COLOR_MATERIAL) { self.lighting.tracked(side) } else { Reflectances::empty() }
    }

    /// The material in effect. `GL_COLOR_MATERIAL` is applied here, so that `glColor` stays a single store.
    pub fn material(&self, side: usize) -> Material {
        self.material_for(side, self.current.get(Attribute::COLOR))
    }

    /// The material of a vertex with this colour.
    pub fn material_for(&self, side: usize, color: Vec4) -> Material {
        let mut material = self.lighting.materials[side];
        material.set_colors(self.tracked(side), color);
        material
    }

    /// Makes the tracked colour stay in the material. Due before the tracking changes.
    pub fn settle_color_material(&mut self) {
        self.lighting.materials = [self.material(FRONT), self.material(BACK)];
    }
}
