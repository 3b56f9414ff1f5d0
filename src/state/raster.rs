//! The legacy state of rasterisation and of the fragment stage.

use super::Dirty;
use crate::base::enums as e;
use crate::base::math::Vec4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub size: f32,
    pub min_size: f32,
    /// None until set: then the driver's largest size holds.
    pub max_size: Option<f32>,
    pub fade_threshold: f32,
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
    /// Bit `i` is `GL_COORD_REPLACE` of texture unit `i`.
    pub coord_replace: u32,
}

impl Point {
    /// Whether it is too small to be drawn at full strength, where there is multisampling.
    pub fn is_faint(&self) -> bool {
        self.size < self.fade_threshold
    }

    pub fn is_attenuated(&self) -> bool {
        self.attenuation != [1.0, 0.0, 0.0]
    }
}

impl Default for Point {
    fn default() -> Self {
        let attenuation = [1.0, 0.0, 0.0];
        Point { size: 1.0, min_size: 0.0, max_size: None, fade_threshold: 1.0, attenuation, coord_replace: 0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub width: f32,
    pub stipple_pattern: u16,
    pub stipple_repeat: u16,
}

impl Line {
    /// Whether the driver's own line, of width 1, serves.
    pub fn is_thin(&self, is_smooth: bool) -> bool {
        if is_smooth { self.width <= 1.0 } else { self.width < 1.5 }
    }
}

impl Default for Line {
    fn default() -> Self {
        Line { width: 1.0, stipple_pattern: u16::MAX, stipple_repeat: 1 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Polygon {
    /// Front and back.
    pub modes: [u32; 2],
}

impl Default for Polygon {
    fn default() -> Self {
        Polygon { modes: [e::FILL; 2] }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fog {
    pub mode: u32,
    pub color: Vec4,
    pub density: f32,
    pub start: f32,
    pub end: f32,
    pub index: f32,
    pub source: u32,
    /// `GL_FOG_DISTANCE_MODE_NV`.
    pub distance: u32,
}

impl Fog {
    /// `1 / (end - start)`, or as in Mesa 1 where the two are equal.
    pub fn scale(&self) -> f32 {
        if self.end == self.start { 1.0 } else { 1.0 / (self.end - self.start) }
    }
}

impl Default for Fog {
    fn default() -> Self {
        Fog {
            mode: e::EXP,
            color: [0.0; 4],
            density: 1.0,
            start: 0.0,
            end: 1.0,
            index: 0.0,
            source: e::FRAGMENT_DEPTH,
            distance: e::EYE_PLANE_ABSOLUTE_NV,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AlphaTest {
    pub function: u32,
    pub reference: f32,
    /// `GL_CLAMP_FRAGMENT_COLOR` of OpenGL 3.0.
    pub clamp_color: u32,
}

impl AlphaTest {
    /// What a draw would find changed if `other` took its place.
    pub fn differences(&self, other: &Self) -> Dirty {
        let mut dirty = Dirty::empty();
        dirty.set(Dirty::SHAPE, self.clamp_color != other.clamp_color);
        dirty.set(Dirty::CONSTANTS, self.reference != other.reference);
        if self.function != other.function { dirty | Dirty::SWITCHES } else { dirty }
    }
}

impl Default for AlphaTest {
    fn default() -> Self {
        AlphaTest { function: e::ALWAYS, reference: 0.0, clamp_color: e::FIXED_ONLY }
    }
}

/// The hints that core dropped. They are stored and change nothing, which the specification allows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hints([u32; 4]);

impl Hints {
    const TARGETS: [u32; 4] =
        [e::PERSPECTIVE_CORRECTION_HINT, e::POINT_SMOOTH_HINT, e::FOG_HINT, e::GENERATE_MIPMAP_HINT];

    pub fn slot(&mut self, target: u32) -> Option<&mut u32> {
        Self::TARGETS.iter().position(|&own| own == target).map(|index| &mut self.0[index])
    }
}

impl Default for Hints {
    fn default() -> Self {
        Hints([e::DONT_CARE; 4])
    }
}
