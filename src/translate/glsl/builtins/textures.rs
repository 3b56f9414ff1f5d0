//! The names of samplers and of texture functions, taken apart.

use crate::state::texture::Target;
use crate::translate::glsl::types::{Element, Scalar, Type};

/// Longest first, so that the first match is the right one.
const SHAPES: [(&str, Target); 8] = [
    ("1DArray", Target::Array1D),
    ("2DArray", Target::Array2D),
    ("2DRect", Target::Rectangle),
    ("1D", Target::D1),
    ("2D", Target::D2),
    ("3D", Target::D3),
    ("Cube", Target::Cube),
    ("Buffer", Target::Buffer),
];

/// Takes the first of `choices` that `rest` starts with off it.
fn take(rest: &mut &str, choices: &[&'static str]) -> Option<&'static str> {
    let found = choices.iter().copied().find(|choice| rest.starts_with(choice))?;
    *rest = &rest[found.len()..];
    Some(found)
}

fn take_shape(rest: &mut &str) -> Option<Target> {
    SHAPES.iter().find_map(|&(name, target)| take(rest, &[name]).map(|_| target))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sampler {
    pub scalar: Scalar,
    pub target: Target,
    pub shadow: bool,
}

impl Sampler {
    /// None also for the samplers that came after GLSL 1.40, which are left to the driver.
    pub fn of(ty: &Type) -> Option<Self> {
        let Element::Opaque(name) = &ty.element else { return None };
        let mut rest = &**name;
        let scalar = match take(&mut rest, &["sampler", "isampler", "usampler"])? {
            "isampler" => Scalar::Int,
            "usampler" => Scalar::Uint,
            _ => Scalar::Float,
        };
        let target = take_shape(&mut rest)?;
        let shadow = take(&mut rest, &["Shadow"]).is_some();
        rest.is_empty().then_some(Self { scalar, target, shadow })
    }

    pub fn name(self) -> String {
        let prefix = match self.scalar {
            Scalar::Int => "i",
            Scalar::Uint => "u",
            _ => "",
        };
        let shape = SHAPES.iter().find(|(_, target)| *target == self.target).map_or("", |(name, _)| name);
        format!("{prefix}sampler{shape}{}", if self.shadow { "Shadow" } else { "" })
    }

    /// The components of a position, its layer included.
    pub fn dimensions(self) -> u8 {
        match self.target {
            Target::D1 | Target::Buffer => 1,
            Target::D3 | Target::Cube | Target::Array2D => 3,
            _ => 2,
        }
    }

    /// The components of a coordinate that is not projected.
    pub fn coordinates(self) -> u8 {
        if self.shadow { self.dimensions().max(2) + 1 } else { self.dimensions() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verb {
    Sample,
    Fetch,
    Size,
}

/// What an old name such as `shadow2DProj` says beyond the core one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OldName {
    pub target: Target,
    /// It returns the result of a depth comparison as a `vec4`.
    pub shadow: bool,
    /// GLSL 1.10 has it, given `GL_ARB_texture_rectangle`.
    pub standard: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextureFunction {
    pub core_name: String,
    pub verb: Verb,
    pub projects: bool,
    /// `Lod`, `Grad` or nothing.
    pub level: &'static str,
    pub has_offset: bool,
    pub old: Option<OldName>,
}

impl TextureFunction {
    pub fn parse(name: &str) -> Option<Self> {
        let mut rest = name;
        let word = take(&mut rest, &["textureSize", "texelFetch", "texture", "shadow"])?;
        let target = take_shape(&mut rest);
        let [projective, level, offset, vendor] = [&["Proj"][..], &["Lod", "Grad"], &["Offset"], &["ARB", "EXT"]]
            .map(|choices| take(&mut rest, choices).unwrap_or(""));
        let (verb, shadow) = match word {
            "textureSize" => (Verb::Size, false),
            "texelFetch" => (Verb::Fetch, false),
            _ => (Verb::Sample, word == "shadow"),
        };
        let old = target.map(|target| {
            let is_old_target = matches!(target, Target::D1 | Target::D2 | Target::Rectangle)
                || (matches!(target, Target::D3 | Target::Cube) && !shadow);
            let is_old_form = matches!((verb, level, offset, vendor), (Verb::Sample, "" | "Lod", "", ""));
            OldName { target, shadow, standard: is_old_target && is_old_form }
        });
        (rest.is_empty() && (old.is_some() || (!shadow && vendor.is_empty()))).then(|| Self {
            core_name: format!("{}{projective}{level}{offset}", if shadow { "texture" } else { word }),
            verb,
            projects: !projective.is_empty(),
            level,
            has_offset: !offset.is_empty(),
            old,
        })
    }

    /// How many arguments give the level of detail. They follow the coordinate.
    pub fn level_arguments(&self) -> usize {
        match self.level {
            "Lod" => 1,
            "Grad" => 2,
            _ => 0,
        }
    }
}
