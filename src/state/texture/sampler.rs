//! How a texture is filtered and wrapped: the parameters that textures and sampler objects have in common.

use super::{Edge, Filters, Target};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_value, require};
use crate::base::features::Features;
use crate::base::number::{Answer, Number, components, exactly, single};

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

/// A sampler object. It has the driver's name.
#[derive(Clone, Copy, Debug)]
pub struct Sampler {
    pub parameters: SamplerParameters,
    /// A second object of the driver's, with the parameters [`SamplerParameters::unfiltered`]; 0 if none is needed.
    pub unfiltered: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SamplerParameters {
    wrap: [u32; 3],
    min_filter: u32,
    mag_filter: u32,
    pub border: Value,
    pub(super) min_lod: f32,
    pub(super) max_lod: f32,
    pub(super) lod_bias: f32,
    anisotropy: f32,
    compare_mode: u32,
    pub(super) compare_func: u32,
}

impl SamplerParameters {
    /// Each parameter, with what the driver needs in order to have it.
    const NAMES: [(u32, Features); 12] = [
        (e::TEXTURE_WRAP_S, Features::empty()),
        (e::TEXTURE_WRAP_T, Features::empty()),
        (e::TEXTURE_WRAP_R, Features::empty()),
        (e::TEXTURE_MIN_FILTER, Features::empty()),
        (e::TEXTURE_MAG_FILTER, Features::empty()),
        (e::TEXTURE_BORDER_COLOR, Features::BORDER_CLAMP),
        (e::TEXTURE_MIN_LOD, Features::empty()),
        (e::TEXTURE_MAX_LOD, Features::empty()),
        (e::TEXTURE_LOD_BIAS, Features::TEXTURE_LOD_BIAS),
        (e::TEXTURE_MAX_ANISOTROPY, Features::ANISOTROPIC_FILTER),
        (e::TEXTURE_COMPARE_MODE, Features::empty()),
        (e::TEXTURE_COMPARE_FUNC, Features::empty()),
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
        Self::NAMES.iter().any(|&(name, _)| name == pname)
    }

    /// Sets a parameter that [`Self::has`].
    pub fn set<T: Number>(&mut self, target: Target, pname: u32, values: &[T], features: Features) -> Result {
        require(target.is_sampled(), invalid_enum("a multisample or buffer texture is neither filtered nor wrapped"))?;
        let value = single(values)?;
        let (number, name) = (value.to_f32(), value.to_enum());
        match pname {
            e::TEXTURE_WRAP_S => self.wrap[0] = wrap_mode(target, name, features)?,
            e::TEXTURE_WRAP_T => self.wrap[1] = wrap_mode(target, name, features)?,
            e::TEXTURE_WRAP_R => self.wrap[2] = wrap_mode(target, name, features)?,
            e::TEXTURE_MIN_FILTER => self.min_filter = filter(name, target.has_mipmaps())?,
            e::TEXTURE_MAG_FILTER => self.mag_filter = filter(name, false)?,
            e::TEXTURE_BORDER_COLOR => self.border = Value::Floats(components(exactly(values, 4)?)),
            e::TEXTURE_MIN_LOD => self.min_lod = number,
            e::TEXTURE_MAX_LOD => self.max_lod = number,
            e::TEXTURE_LOD_BIAS => self.lod_bias = number,
            e::TEXTURE_MAX_ANISOTROPY => {
                let is_offered = features.contains(Features::ANISOTROPIC_FILTER);
                require(is_offered, invalid_enum("the driver has no GL_EXT_texture_filter_anisotropic"))?;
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
        self.values(Features::all()).find(|&(name, _)| name == pname).map(|(_, value)| value)
    }

    /// The parameters that a driver with these features has.
    fn values(&self, features: Features) -> impl Iterator<Item = (u32, Value)> + use<> {
        let [s, t, r] = self.wrap;
        let enums = [s, t, r, self.min_filter, self.mag_filter].map(Value::of_enum);
        let floats = [self.min_lod, self.max_lod, self.lod_bias, self.anisotropy].map(Value::Float);
        let comparison = [self.compare_mode, self.compare_func].map(Value::of_enum);
        let values = enums.into_iter().chain([self.border]).chain(floats).chain(comparison);
        let named = Self::NAMES.into_iter().zip(values);
        named.filter_map(move |((name, needs), value)| features.contains(needs).then_some((name, value)))
    }

    /// Every parameter as the driver needs it. What it cannot do is left to the shader: see [`Self::edges`].
    pub fn driver_values(&self, features: Features) -> impl Iterator<Item = (u32, Value)> + use<> {
        let has_borders = features.contains(Features::BORDER_CLAMP);
        let wrap = self.wrap.map(|mode| match mode {
            e::CLAMP if has_borders && self.blends_texels() => e::CLAMP_TO_BORDER,
            e::CLAMP_TO_BORDER if has_borders => mode,
            e::CLAMP | e::CLAMP_TO_BORDER => e::CLAMP_TO_EDGE,
            _ => mode,
        });
        Self { wrap, ..*self }.values(features)
    }

    /// The same, for a texture that the driver would take as incomplete under any other filter.
    pub fn unfiltered(&self) -> Self {
        let min_filter = if self.uses_mipmaps() { e::NEAREST_MIPMAP_NEAREST } else { e::NEAREST };
        let wrap =
            self.wrap.map(|mode| if mode == e::CLAMP && self.blends_texels() { e::CLAMP_TO_BORDER } else { mode });
        Self { wrap, min_filter, mag_filter: e::NEAREST, ..*self }
    }

    fn blends_texels(&self) -> bool {
        self.filters().intersects(Filters::LINEAR_MAGNIFICATION | Filters::LINEAR_MINIFICATION)
    }

    /// What the shader has to do beyond the texture's edges in S, T and R.
    pub(super) fn edges(&self, features: Features) -> [Edge; 3] {
        self.wrap.map(|mode| match (mode, features.contains(Features::BORDER_CLAMP)) {
            (e::CLAMP, true) if self.blends_texels() => Edge::Clamp,
            (e::CLAMP, false) if self.blends_texels() => Edge::ClampedBorder,
            (e::CLAMP_TO_BORDER, false) => Edge::Border,
            _ => Edge::Driver,
        })
    }

    pub(super) fn filters(&self) -> Filters {
        let minification = match self.min_filter {
            e::NEAREST => Filters::empty(),
            e::LINEAR => Filters::LINEAR_MINIFICATION,
            e::NEAREST_MIPMAP_NEAREST => Filters::MIPMAPS,
            e::LINEAR_MIPMAP_NEAREST => Filters::LINEAR_MINIFICATION | Filters::MIPMAPS,
            e::NEAREST_MIPMAP_LINEAR => Filters::MIPMAPS | Filters::BLENDS_LEVELS,
            _ => Filters::LINEAR_MINIFICATION | Filters::MIPMAPS | Filters::BLENDS_LEVELS,
        };
        if self.mag_filter == e::LINEAR { minification | Filters::LINEAR_MAGNIFICATION } else { minification }
    }

    /// Whether the level of detail makes any difference.
    pub(super) fn filters_differ(&self) -> bool {
        self.min_filter != self.mag_filter
    }

    pub fn uses_mipmaps(&self) -> bool {
        !matches!(self.min_filter, e::NEAREST | e::LINEAR)
    }

    pub fn compares(&self) -> bool {
        self.compare_mode != e::NONE
    }
}

fn wrap_mode(target: Target, mode: u32, features: Features) -> Result<u32> {
    match mode {
        e::CLAMP | e::CLAMP_TO_EDGE | e::CLAMP_TO_BORDER => Ok(mode),
        _ if target == Target::Rectangle => Err(invalid_enum("a rectangle texture can only be clamped")),
        e::REPEAT | e::MIRRORED_REPEAT => Ok(mode),
        MIRROR_CLAMP | e::MIRROR_CLAMP_TO_EDGE | MIRROR_CLAMP_TO_BORDER
            if features.contains(Features::MIRROR_CLAMP) =>
        {
            Ok(mode)
        }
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

    const ALL: Features = Features::all();

    #[test]
    fn clamp_follows_the_filter_and_the_driver() {
        let mut sampler = SamplerParameters::new(Target::D2);
        let s = |sampler: &SamplerParameters, features| {
            (sampler.driver_values(features).next().unwrap().1, sampler.edges(features)[0])
        };
        sampler.set(Target::D2, e::TEXTURE_WRAP_S, &[e::CLAMP], ALL).unwrap();
        assert_eq!(s(&sampler, ALL), (Value::of_enum(e::CLAMP_TO_BORDER), Edge::Clamp));
        assert_eq!(s(&sampler, Features::empty()), (Value::of_enum(e::CLAMP_TO_EDGE), Edge::ClampedBorder));
        sampler.set(Target::D2, e::TEXTURE_MAG_FILTER, &[e::NEAREST], ALL).unwrap();
        assert_eq!(s(&sampler, ALL), (Value::of_enum(e::CLAMP_TO_EDGE), Edge::Driver));
        assert_eq!(sampler.get(e::TEXTURE_WRAP_S), Some(Value::of_enum(e::CLAMP)));
    }

    #[test]
    fn rectangles_neither_repeat_nor_use_mipmaps() {
        let mut sampler = SamplerParameters::new(Target::Rectangle);
        assert!(sampler.set(Target::Rectangle, e::TEXTURE_WRAP_T, &[e::REPEAT], ALL).is_err());
        assert!(sampler.set(Target::Rectangle, e::TEXTURE_MIN_FILTER, &[e::LINEAR_MIPMAP_LINEAR], ALL).is_err());
        assert_eq!(sampler, SamplerParameters::new(Target::Rectangle));
    }
}
