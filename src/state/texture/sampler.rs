//! How a texture is filtered and wrapped: the parameters that textures and sampler objects have in common.

use super::Target;
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_value, require};
use crate::base::number::{Answer, Number, components, exactly, single};

const WRAPS: [u32; 3] = [e::TEXTURE_WRAP_S, e::TEXTURE_WRAP_T, e::TEXTURE_WRAP_R];
/// The modes of `GL_EXT_texture_mirror_clamp`, which a compatibility context inherits from the driver.
const MIRROR_CLAMP: u32 = 0x8742;
const MIRROR_CLAMP_TO_BORDER: u32 = 0x8912;

/// The value of a parameter, in the form that the driver is given it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Integer(i32),
    Float(f32),
    Floats([f32; 4]),
    Signed([i32; 4]),
    Unsigned([u32; 4]),
}

impl Value {
    pub fn of_enum(value: u32) -> Self {
        Self::Integer(value as i32)
    }

    pub fn answer(self) -> Answer {
        match self {
            Self::Integer(value) => Answer::one(value),
            Self::Float(value) => Answer::one(value),
            Self::Floats(color) => Answer::normalized(color),
            Self::Signed(color) => Answer::of(color),
            Self::Unsigned(color) => Answer::of(color),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SamplerParameters {
    wrap: [u32; 3],
    min_filter: u32,
    mag_filter: u32,
    pub border: Value,
    min_lod: f32,
    max_lod: f32,
    lod_bias: f32,
    anisotropy: f32,
    compare_mode: u32,
    compare_func: u32,
}

impl SamplerParameters {
    /// The names of the parameters that [`Self::driver_values`] lists.
    #[rustfmt::skip]
    const NAMES: [u32; 12] = [
        e::TEXTURE_WRAP_S, e::TEXTURE_WRAP_T, e::TEXTURE_WRAP_R, e::TEXTURE_MIN_FILTER, e::TEXTURE_MAG_FILTER,
        e::TEXTURE_BORDER_COLOR, e::TEXTURE_MIN_LOD, e::TEXTURE_MAX_LOD, e::TEXTURE_LOD_BIAS,
        e::TEXTURE_MAX_ANISOTROPY, e::TEXTURE_COMPARE_MODE, e::TEXTURE_COMPARE_FUNC,
    ];

    pub fn new(target: Target) -> Self {
        let is_rectangle = target == Target::Rectangle;
        Self {
            wrap: [if is_rectangle { e::CLAMP_TO_EDGE } else { e::REPEAT }; 3],
            min_filter: if is_rectangle { e::LINEAR } else { e::NEAREST_MIPMAP_LINEAR },
            mag_filter: e::LINEAR,
            border: Value::Floats([0.0; 4]),
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            anisotropy: 1.0,
            compare_mode: e::NONE,
            compare_func: e::LEQUAL,
        }
    }

    pub fn has(pname: u32) -> bool {
        Self::NAMES.contains(&pname)
    }

    /// Sets a parameter that [`Self::has`].
    pub fn set<T: Number>(&mut self, target: Target, pname: u32, values: &[T]) -> Result {
        require(target.is_sampled(), invalid_enum("a multisample or buffer texture is neither filtered nor wrapped"))?;
        let value = single(values)?;
        let (number, name) = (value.to_f32(), value.to_enum());
        match pname {
            e::TEXTURE_WRAP_S => self.wrap[0] = wrap_mode(target, name)?,
            e::TEXTURE_WRAP_T => self.wrap[1] = wrap_mode(target, name)?,
            e::TEXTURE_WRAP_R => self.wrap[2] = wrap_mode(target, name)?,
            e::TEXTURE_MIN_FILTER => self.min_filter = filter(name, target.has_mipmaps())?,
            e::TEXTURE_MAG_FILTER => self.mag_filter = filter(name, false)?,
            e::TEXTURE_BORDER_COLOR => self.border = Value::Floats(components(exactly(values, 4)?)),
            e::TEXTURE_MIN_LOD => self.min_lod = number,
            e::TEXTURE_MAX_LOD => self.max_lod = number,
            e::TEXTURE_LOD_BIAS => self.lod_bias = number,
            e::TEXTURE_MAX_ANISOTROPY => {
                require(number >= 1.0, invalid_value("the anisotropy must be at least 1"))?;
                self.anisotropy = number;
            }
            e::TEXTURE_COMPARE_MODE => {
                let known = matches!(name, e::NONE | e::COMPARE_R_TO_TEXTURE);
                require(known, invalid_enum("the compare mode must be GL_NONE or GL_COMPARE_R_TO_TEXTURE"))?;
                self.compare_mode = name;
            }
            _ => {
                require(
                    matches!(name, e::NEVER..=e::ALWAYS),
                    invalid_enum("the value must be a comparison such as GL_LEQUAL"),
                )?;
                self.compare_func = name;
            }
        }
        Ok(())
    }

    pub fn get(&self, pname: u32) -> Option<Value> {
        match WRAPS.iter().position(|&name| name == pname) {
            Some(axis) => Some(Value::of_enum(self.wrap[axis])),
            None => self.driver_values().find(|&(name, _)| name == pname).map(|(_, value)| value),
        }
    }

    /// Every parameter as the driver needs it.
    pub fn driver_values(&self) -> impl Iterator<Item = (u32, Value)> + use<> {
        let [s, t, r] = self.wrap.map(|mode| match mode {
            e::CLAMP if self.blends_texels() => e::CLAMP_TO_BORDER,
            e::CLAMP => e::CLAMP_TO_EDGE,
            _ => mode,
        });
        let enums = [s, t, r, self.min_filter, self.mag_filter].map(Value::of_enum);
        let floats = [self.min_lod, self.max_lod, self.lod_bias, self.anisotropy].map(Value::Float);
        let comparison = [self.compare_mode, self.compare_func].map(Value::of_enum);
        Self::NAMES.into_iter().zip(enums.into_iter().chain([self.border]).chain(floats).chain(comparison))
    }

    fn blends_texels(&self) -> bool {
        self.mag_filter == e::LINEAR
            || matches!(self.min_filter, e::LINEAR | e::LINEAR_MIPMAP_NEAREST | e::LINEAR_MIPMAP_LINEAR)
    }

    /// The coordinates that the shader must clamp. `GL_CLAMP` lets a linear filter reach halfway into the border and
    /// no further, which is `GL_CLAMP_TO_BORDER` on a coordinate within the texture.
    pub fn clamped_axes(&self) -> [bool; 3] {
        self.wrap.map(|mode| mode == e::CLAMP && self.blends_texels())
    }

    /// Whether the level of detail makes any difference.
    pub fn filters_differ(&self) -> bool {
        self.min_filter != self.mag_filter
    }

    pub fn uses_mipmaps(&self) -> bool {
        !matches!(self.min_filter, e::NEAREST | e::LINEAR)
    }

    pub fn compares(&self) -> bool {
        self.compare_mode != e::NONE
    }
}

fn wrap_mode(target: Target, mode: u32) -> Result<u32> {
    match mode {
        e::CLAMP | e::CLAMP_TO_EDGE | e::CLAMP_TO_BORDER => Ok(mode),
        _ if target == Target::Rectangle => Err(invalid_enum("a rectangle texture can only be clamped")),
        e::REPEAT | e::MIRRORED_REPEAT | MIRROR_CLAMP | e::MIRROR_CLAMP_TO_EDGE | MIRROR_CLAMP_TO_BORDER => Ok(mode),
        _ => Err(invalid_enum("the value must be a wrap mode such as GL_REPEAT or GL_CLAMP_TO_EDGE")),
    }
}

fn filter(filter: u32, allows_mipmaps: bool) -> Result<u32> {
    match filter {
        e::NEAREST | e::LINEAR => Ok(filter),
        e::NEAREST_MIPMAP_NEAREST..=e::LINEAR_MIPMAP_LINEAR if allows_mipmaps => Ok(filter),
        e::NEAREST_MIPMAP_NEAREST..=e::LINEAR_MIPMAP_LINEAR => {
            Err(invalid_enum("magnification and rectangle textures use no mipmaps: give GL_LINEAR or GL_NEAREST"))
        }
        _ => Err(invalid_enum("the value must be a filter such as GL_LINEAR or GL_NEAREST")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clamp_follows_the_filter() {
        let mut sampler = SamplerParameters::new(Target::D2);
        sampler.set(Target::D2, e::TEXTURE_WRAP_S, &[e::CLAMP]).unwrap();
        assert_eq!(sampler.driver_values().next(), Some((e::TEXTURE_WRAP_S, Value::of_enum(e::CLAMP_TO_BORDER))));
        assert_eq!(sampler.clamped_axes(), [true, false, false]);
        sampler.set(Target::D2, e::TEXTURE_MAG_FILTER, &[e::NEAREST]).unwrap();
        assert_eq!(sampler.driver_values().next(), Some((e::TEXTURE_WRAP_S, Value::of_enum(e::CLAMP_TO_EDGE))));
        assert_eq!(sampler.clamped_axes(), [false; 3]);
        assert_eq!(sampler.get(e::TEXTURE_WRAP_S), Some(Value::of_enum(e::CLAMP)));
    }

    #[test]
    fn rectangles_neither_repeat_nor_use_mipmaps() {
        let mut sampler = SamplerParameters::new(Target::Rectangle);
        assert!(sampler.set(Target::Rectangle, e::TEXTURE_WRAP_T, &[e::REPEAT]).is_err());
        assert!(sampler.set(Target::Rectangle, e::TEXTURE_MIN_FILTER, &[e::LINEAR_MIPMAP_LINEAR]).is_err());
        assert_eq!(sampler, SamplerParameters::new(Target::Rectangle));
    }
}
