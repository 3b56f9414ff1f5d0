//! The texture environment (section 3.8.13) and coordinate generation (section 2.11.4).

use super::transform::NO_COORDINATE_SET;
use super::{Answer, Number, components, coordinates, exactly, single};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_value, require};
use crate::base::limits::TEXTURE_UNITS;
use crate::base::math;
use crate::commands::engine::Engine;
use crate::state::{Combiner, Dirty, Environment};

const BAD_TARGET: Error =
    invalid_enum("target and pname must belong together, as GL_TEXTURE_ENV and GL_TEXTURE_ENV_MODE do");
const BAD_GEN_NAME: Error = invalid_enum("pname must be GL_TEXTURE_GEN_MODE, GL_OBJECT_PLANE or GL_EYE_PLANE");

/// How many values an environment or generation parameter has.
pub fn environment_len(pname: u32) -> usize {
    if matches!(pname, e::TEXTURE_ENV_COLOR | e::OBJECT_PLANE | e::EYE_PLANE) { 4 } else { 1 }
}

/// What a parameter of `GL_COMBINE` sets.
#[derive(Clone, Copy)]
enum Part {
    Function,
    Source,
    Operand,
    Scale,
}

/// The field behind a parameter of `GL_COMBINE`, and whether it belongs to the RGB half.
fn combiner_field(environment: &mut Environment, pname: u32) -> Result<(&mut u16, Part, bool)> {
    let (part, is_rgb) = match pname {
        e::COMBINE_RGB | e::COMBINE_ALPHA => (Part::Function, pname == e::COMBINE_RGB),
        e::RGB_SCALE | e::ALPHA_SCALE => (Part::Scale, pname == e::RGB_SCALE),
        e::SRC0_RGB..=e::SOURCE3_RGB_NV | e::SRC0_ALPHA..=e::SOURCE3_ALPHA_NV => (Part::Source, pname < e::SRC0_ALPHA),
        e::OPERAND0_RGB..=e::OPERAND3_RGB_NV | e::OPERAND0_ALPHA..=e::OPERAND3_ALPHA_NV => {
            (Part::Operand, pname < e::OPERAND0_ALPHA)
        }
        _ => return Err(BAD_TARGET),
    };
    let Combiner { function, sources, operands, scale } =
        if is_rgb { &mut environment.rgb } else { &mut environment.alpha };
    let field = match part {
        Part::Function => function,
        Part::Scale => scale,
        Part::Source => &mut sources[pname as usize % 4],
        Part::Operand => &mut operands[pname as usize % 4],
    };
    Ok((field, part, is_rgb))
}

fn check_combiner_value(part: Part, is_rgb: bool, value: impl Number) -> Result {
    let is_valid = match (part, value.to_enum()) {
        (Part::Scale, _) => {
            return require([1.0, 2.0, 4.0].contains(&value.to_f32()), invalid_value("a scale must be 1, 2 or 4"));
        }
        (Part::Function, e::REPLACE | e::MODULATE | e::ADD | e::ADD_SIGNED | e::INTERPOLATE | e::SUBTRACT) => true,
        (Part::Function, e::MODULATE_ADD_ATI..=e::MODULATE_SUBTRACT_ATI) => true,
        (Part::Function, e::DOT3_RGB | e::DOT3_RGBA | e::DOT3_RGB_EXT | e::DOT3_RGBA_EXT) => is_rgb,
        (Part::Source, e::TEXTURE | e::CONSTANT | e::PRIMARY_COLOR | e::PREVIOUS | e::ZERO | e::ONE) => true,
        (Part::Source, unit) => (unit.wrapping_sub(e::TEXTURE0) as usize) < TEXTURE_UNITS,
        (Part::Operand, e::SRC_ALPHA | e::ONE_MINUS_SRC_ALPHA) => true,
        (Part::Operand, e::SRC_COLOR | e::ONE_MINUS_SRC_COLOR) => is_rgb,
        _ => false,
    };
    require(is_valid, invalid_enum("param is no value of this GL_COMBINE parameter"))
}

fn set_environment<T: Number>(environment: &mut Environment, pname: u32, values: &[T]) -> Result<Dirty> {
    let first = single(values)?;
    match (pname, first.to_enum()) {
        (e::TEXTURE_ENV_COLOR, _) => {
            environment.color = components(exactly(values, 4)?);
            return Ok(Dirty::CONSTANTS);
        }
        (e::TEXTURE_ENV_MODE, mode @ (e::REPLACE | e::MODULATE | e::DECAL | e::BLEND | e::ADD | e::COMBINE))
        | (e::TEXTURE_ENV_MODE, mode @ (e::COMBINE4_NV | e::FGL_DIFFUSE_MAP..=e::FGL_NORMAL_MAP)) => {
            environment.mode = mode
        }
        (e::TEXTURE_ENV_MODE, e::REPLACE_EXT) => environment.mode = e::REPLACE,
        (e::TEXTURE_ENV_MODE, _) => {
            return Err(invalid_enum(
                "the mode must be GL_MODULATE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD or GL_COMBINE",
            ));
        }
        (_, value) => {
            let (field, part, is_rgb) = combiner_field(environment, pname)?;
            check_combiner_value(part, is_rgb, first)?;
            *field = value as u16;
        }
    }
    Ok(if pname == e::TEXTURE_ENV_MODE { Dirty::SWITCHES } else { Dirty::SHAPE })
}

fn coordinate_index(coord: u32) -> Result<usize> {
    require((e::S..=e::Q).contains(&coord), invalid_enum("coord must be GL_S, GL_T, GL_R or GL_Q"))?;
    Ok((coord - e::S) as usize)
}

impl Engine {
    fn coordinate_set(&self) -> Result<usize> {
        Some(self.state.texturing.active).filter(|&unit| unit < TEXTURE_UNITS).ok_or(NO_COORDINATE_SET)
    }

    pub(crate) fn tex_env<T: Number>(&mut self, target: u32, pname: u32, values: &[T]) -> Result {
        let unit = self.state.texturing.active;
        match (target, pname) {
            (e::TEXTURE_ENV, _) => {
                // An image unit beyond the fixed ones takes the call, and nothing reads it.
                let mut environment = self.state.texturing.units.get(unit).copied().unwrap_or_default().environment;
                let dirty = set_environment(&mut environment, pname, values)?;
                if unit < TEXTURE_UNITS {
                    self.change(dirty, |state| &mut state.texturing.units[unit].environment, environment)
                } else {
                    Ok(())
                }
            }
            (e::TEXTURE_FILTER_CONTROL, e::TEXTURE_LOD_BIAS) => self.change(
                Dirty::SHAPE | Dirty::CONSTANTS,
                |state| state.texturing.lod_bias_mut(unit),
                single(values)?.to_f32(),
            ),
            (e::POINT_SPRITE, e::COORD_REPLACE) => {
                let (unit, value) = (self.coordinate_set()?, single(values)?.to_enum());
                require(value <= e::TRUE, invalid_value("param must be GL_TRUE or GL_FALSE"))?;
                let replaced = self.state.point.coord_replace & !(1 << unit) | value << unit;
                self.change(Dirty::SHAPE, |state| &mut state.point.coord_replace, replaced)
            }
            _ => Err(BAD_TARGET),
        }
    }

    pub(crate) fn get_tex_env(&mut self, target: u32, pname: u32) -> Result<Answer> {
        let unit = self.state.texturing.active;
        let mut environment = self.state.texturing.units.get(unit).copied().unwrap_or_default().environment;
        Ok(match (target, pname) {
            (e::TEXTURE_ENV, e::TEXTURE_ENV_MODE) => Answer::one(environment.mode),
            (e::TEXTURE_ENV, e::TEXTURE_ENV_COLOR) => self.fragment_color(environment.color),
            (e::TEXTURE_ENV, _) => Answer::one(*combiner_field(&mut environment, pname)?.0),
            (e::TEXTURE_FILTER_CONTROL, e::TEXTURE_LOD_BIAS) => Answer::one(self.state.texturing.lod_bias(unit)),
            (e::POINT_SPRITE, e::COORD_REPLACE) => {
                Answer::one(self.state.point.coord_replace >> self.coordinate_set()? & 1)
            }
            _ => return Err(BAD_TARGET),
        })
    }

    pub(crate) fn tex_gen<T: Number>(&mut self, coord: u32, pname: u32, values: &[T]) -> Result {
        let (unit, index) = (self.coordinate_set()?, coordinate_index(coord)?);
        let mut texgen = self.state.texturing.units[unit].texgen[index];
        let plane = || exactly(values, 4).map(coordinates);
        match pname {
            e::TEXTURE_GEN_MODE => {
                texgen.mode = single(values)?.to_enum();
                let coordinates_served = match texgen.mode {
                    e::OBJECT_LINEAR | e::EYE_LINEAR => 4,
                    e::REFLECTION_MAP | e::NORMAL_MAP => 3,
                    e::SPHERE_MAP => 2,
                    _ => 0,
                };
                require(
                    index < coordinates_served,
                    invalid_enum("param must be a generation mode that suits the coordinate"),
                )?;
            }
            e::OBJECT_PLANE => texgen.object_plane = plane()?,
            e::EYE_PLANE => texgen.eye_plane = math::eye_plane(&self.state.matrices.modelview.top, plane()?),
            _ => return Err(BAD_GEN_NAME),
        }
        let dirty = if pname == e::TEXTURE_GEN_MODE { Dirty::SWITCHES } else { Dirty::CONSTANTS };
        self.change(dirty, |state| &mut state.texturing.units[unit].texgen[index], texgen)
    }

    pub(crate) fn get_tex_gen(&self, coord: u32, pname: u32) -> Result<Answer> {
        let texgen = &self.state.texturing.units[self.coordinate_set()?].texgen[coordinate_index(coord)?];
        match pname {
            e::TEXTURE_GEN_MODE => Ok(Answer::one(texgen.mode)),
            e::OBJECT_PLANE => Ok(Answer::of(texgen.object_plane)),
            e::EYE_PLANE => Ok(Answer::of(texgen.eye_plane)),
            _ => Err(BAD_GEN_NAME),
        }
    }
}
