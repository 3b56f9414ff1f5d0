//! One texture look-up as GLSL, with the [`Steps`] that the driver leaves to the shader.
//!
//! Fixed function writes a look-up's lines into `main`, with all that its key knows as literals, which the compiler
//! folds. A user's shader calls the same lines as a function, and hands it the matrix `how` from a uniform.
//! `glsl/sampling.glsl` describes that matrix. The text is valid as GLSL 3.30 and as GLSL ES 3.00.

mod code;
#[cfg(test)]
mod tests;

use super::library;
pub use crate::state::texture::Steps;
use crate::state::texture::Target;

/// Where the level of detail comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Level {
    Implicit,
    /// The same, plus the argument `bias`.
    Bias,
    /// The argument `level`.
    Lod,
    /// The arguments `slopeX` and `slopeY`.
    Grad,
    /// A stage without derivatives reads the base level.
    Base,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Lookup {
    pub target: Target,
    /// The driver's target: see [`Target::stored_as`].
    pub stored_as: Target,
    pub shadow: bool,
    /// The size of a coordinate whose last component divides the others.
    pub projected: Option<u8>,
    pub level: Level,
    pub steps: Steps,
}

/// The GLSL type of a sampler for one of the driver's targets.
pub fn sampler_type(stored_as: Target, shadow: bool) -> String {
    format!("sampler{}", kind(stored_as, shadow))
}

/// The functions that look-ups with these steps call.
pub fn library(steps: Steps) -> String {
    let lookup = |shadow| Lookup {
        target: Target::D2,
        stored_as: Target::D2,
        shadow,
        projected: None,
        level: Level::Implicit,
        steps,
    };
    library::needed_by(&(lookup(false).lines("", "").0.concat() + &lookup(true).lines("", "").0.concat()))
}

fn kind(target: Target, shadow: bool) -> String {
    let name = match target {
        Target::D1 => "1D",
        Target::Rectangle => "2DRect",
        Target::D3 => "3D",
        Target::Cube => "Cube",
        Target::Array1D => "1DArray",
        Target::Array2D => "2DArray",
        _ => "2D",
    };
    format!("{name}{}", if shadow { "Shadow" } else { "" })
}

/// How many components a position in such a texture has, and so a slope.
fn axes(target: Target) -> usize {
    if target == Target::Cube { 3 } else { target.spatial_axes() }
}

fn vector(size: usize) -> &'static str {
    ["float", "vec2", "vec3", "vec4"][size - 1]
}

/// `value`, which has `size` components, filled up to `wanted`.
fn padded(value: &str, size: usize, wanted: usize, filler: &str) -> String {
    if size == wanted {
        value.into()
    } else {
        format!("vec{wanted}({value}{})", format!(", {filler}").repeat(wanted - size))
    }
}

impl Lookup {
    pub fn name(&self) -> String {
        let projected = self.projected.map_or(String::new(), |size| format!("Proj{size}"));
        let level = if self.level == Level::Implicit { String::new() } else { format!("{:?}", self.level) };
        format!("fgl_texture{}{projected}{level}", kind(self.target, self.shadow))
    }

    /// `vec4 NAME(sampler, coordinate, [bias | level | slopeX, slopeY], [mat4 how, if there are steps])`, with the
    /// coordinate as GLSL 1.20 and `GL_EXT_gpu_shader4` have it.
    pub fn definition(&self) -> String {
        let plain = if self.target == Target::Cube { 3 } else { self.target.dimensions() };
        let size = self.projected.map_or(if self.shadow { plain.max(2) + 1 } else { plain }, usize::from);
        let slope = vector(axes(self.target));
        let level = match self.level {
            Level::Implicit | Level::Base => String::new(),
            Level::Bias => ", float bias".into(),
            Level::Lod => ", float level".into(),
            Level::Grad => format!(", {slope} slopeX, {slope} slopeY"),
        };
        let how = if self.steps.is_empty() { "" } else { ", mat4 how" };
        let divisor = self.projected.map_or(String::new(), |_| format!(" / given.{}", &"stpq"[size - 1..size]));
        let (lines, texel) = self.lines("image", "coord");
        let body: String = lines.iter().map(|line| format!("    {line}\n")).collect();
        let (name, sampler, given) = (self.name(), sampler_type(self.stored_as, self.shadow), vector(size));
        let coord = padded("given", size, 4, "0.0");
        format!(
            "vec4 {name}({sampler} image, {given} given{level}{how}) {{\n    \
             vec4 coord = {coord}{divisor};\n{body}    return {texel};\n}}\n"
        )
    }

    /// The lines that sample `image` at the vector `coord`, which is already divided, and the expression of the
    /// result. They read `how` and the arguments that [`Level`] names, and declare variables of their own.
    pub(super) fn lines(&self, image: &str, coord: &str) -> (Vec<String>, String) {
        code::write(self, image, coord)
    }
}
