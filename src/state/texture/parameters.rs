//! The state of `glTexParameter`, which `GL_TEXTURE_BIT` saves.

use super::{Base, SamplerParameters, Swizzle, Target};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::base::features::Features;
use crate::base::number::{Answer, Number, exactly, single};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameters {
    pub sampler: SamplerParameters,
    pub base_level: i32,
    pub max_level: i32,
    pub priority: f32,
    pub generate_mipmap: bool,
    pub(super) depth_mode: u32,
    pub(super) swizzle: [u32; 4],
}

impl Parameters {
    pub fn new(target: Target) -> Self {
        Self {
            sampler: SamplerParameters::new(target),
            base_level: 0,
            max_level: 1000,
            priority: 1.0,
            generate_mipmap: false,
            depth_mode: e::LUMINANCE,
            swizzle: Swizzle::NONE.enums(),
        }
    }

    /// Returns false for a name that is not kept here, which may be one of the driver's.
    pub fn set<T: Number>(&mut self, target: Target, pname: u32, values: &[T], features: Features) -> Result<bool> {
        let value = single(values)?;
        match pname {
            _ if SamplerParameters::has(pname) => self.sampler.set(target, pname, values, features)?,
            e::TEXTURE_BASE_LEVEL => {
                let level = level_number(value)?;
                require(
                    level == 0 || target.has_mipmaps(),
                    invalid_operation("this kind of texture has only level 0"),
                )?;
                self.base_level = level;
            }
            e::TEXTURE_MAX_LEVEL => self.max_level = level_number(value)?,
            e::TEXTURE_PRIORITY => self.priority = value.to_f32().clamp(0.0, 1.0),
            e::GENERATE_MIPMAP => self.generate_mipmap = value.to_bool(),
            e::DEPTH_TEXTURE_MODE => {
                let known = Base::of_depth_mode(value.to_enum()).is_some();
                require(known, invalid_enum("the depth texture mode must be GL_LUMINANCE, GL_INTENSITY or GL_ALPHA"))?;
                self.depth_mode = value.to_enum();
            }
            e::TEXTURE_SWIZZLE_R..=e::TEXTURE_SWIZZLE_A => {
                self.swizzle[(pname - e::TEXTURE_SWIZZLE_R) as usize] = swizzle_source(value)?;
            }
            e::TEXTURE_SWIZZLE_RGBA => {
                let [red, green, blue, alpha] = std::array::from_fn(|at| swizzle_source(exactly(values, 4)?[at]));
                self.swizzle = [red?, green?, blue?, alpha?];
            }
            e::TEXTURE_RESIDENT | e::TEXTURE_IMMUTABLE_FORMAT | e::TEXTURE_IMMUTABLE_LEVELS => {
                return Err(invalid_enum("this parameter can only be queried"));
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Keeps the level that `pname` has just set within immutable storage of `count` levels.
    pub fn clamp_level(&mut self, pname: u32, count: i32) {
        match pname {
            e::TEXTURE_BASE_LEVEL => self.base_level = self.base_level.min(count - 1),
            e::TEXTURE_MAX_LEVEL => self.max_level = self.max_level.max(self.base_level).min(count - 1),
            _ => {}
        }
    }

    pub fn get(&self, pname: u32) -> Option<Answer> {
        Some(match pname {
            e::TEXTURE_BASE_LEVEL => Answer::one(self.base_level),
            e::TEXTURE_MAX_LEVEL => Answer::one(self.max_level),
            e::TEXTURE_PRIORITY => Answer::normalized([self.priority]),
            e::TEXTURE_RESIDENT => Answer::one(true),
            e::GENERATE_MIPMAP => Answer::one(self.generate_mipmap),
            e::DEPTH_TEXTURE_MODE => Answer::one(self.depth_mode),
            e::TEXTURE_SWIZZLE_R..=e::TEXTURE_SWIZZLE_A => {
                Answer::one(self.swizzle[(pname - e::TEXTURE_SWIZZLE_R) as usize])
            }
            e::TEXTURE_SWIZZLE_RGBA => Answer::of(self.swizzle),
            _ => self.sampler.get(pname)?.answer(),
        })
    }
}

/// How many values `glTexParameter*v` and `glSamplerParameter*v` read for `pname`.
pub fn texture_parameter_len(pname: u32) -> usize {
    if matches!(pname, e::TEXTURE_BORDER_COLOR | e::TEXTURE_SWIZZLE_RGBA) { 4 } else { 1 }
}

fn level_number<T: Number>(value: T) -> Result<i32> {
    let level = i32::from_f64(value.to_f64());
    require(level >= 0, invalid_value("a level cannot be negative"))?;
    Ok(level)
}

fn swizzle_source<T: Number>(value: T) -> Result<u32> {
    let source = value.to_enum();
    let known = matches!(source, e::RED..=e::ALPHA | e::ZERO | e::ONE);
    require(known, invalid_enum("a swizzle must be GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO or GL_ONE"))?;
    Ok(source)
}
