//! Lights, materials and the light model (section 2.14).

use super::settings::sides;
use super::{Answer, Number, components, coordinates, exactly, single};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_value, require};
use crate::base::math;
use crate::commands::engine::Engine;
use crate::state::{BACK, Dirty, FRONT, Light, MaterialChange, Reflectances};

const BAD_LIGHT_NAME: Error = invalid_enum("pname must be a light parameter, such as GL_POSITION or GL_DIFFUSE");
const BAD_MATERIAL_NAME: Error = invalid_enum("pname must be a material parameter, such as GL_DIFFUSE or GL_SHININESS");

/// How many values a light, material or light model parameter has.
#[inline]
pub fn lighting_len(pname: u32) -> usize {
    match pname {
        e::AMBIENT | e::DIFFUSE | e::SPECULAR | e::EMISSION | e::AMBIENT_AND_DIFFUSE => 4,
        e::POSITION | e::LIGHT_MODEL_AMBIENT => 4,
        e::SPOT_DIRECTION | e::COLOR_INDEXES => 3,
        _ => 1,
    }
}

#[inline]
fn within(value: impl Number, greatest: f32, rule: &'static str) -> Result<f32> {
    require((0.0..=greatest).contains(&value.to_f32()), invalid_value(rule)).map(|()| value.to_f32())
}

/// What the shader's key knows of a light.
fn shape(light: &Light) -> [bool; 4] {
    [light.is_positional(), light.is_attenuated(), light.is_spot(), light.is_shiny()]
}

#[inline(always)]
fn material_change<T: Number>(face: u32, pname: u32, values: &[T]) -> Result<MaterialChange> {
    let (sides, values) = (sides(face)?, exactly(values, lighting_len(pname))?);
    let sides = [sides.contains(&FRONT), sides.contains(&BACK)];
    Ok(match pname {
        e::SHININESS => MaterialChange::Shininess(sides, within(values[0], 128.0, "the shininess must be 0 to 128")?),
        e::COLOR_INDEXES => MaterialChange::ColorIndexes(sides, math::xyz(coordinates(values)).into()),
        _ => {
            let which = Reflectances::from_enum(pname).ok_or(BAD_MATERIAL_NAME)?;
            let on = |is_named| if is_named { which } else { Reflectances::empty() };
            MaterialChange::Colors([on(sides[FRONT]), on(sides[BACK])], components(values))
        }
    })
}

impl Engine {
    pub(super) fn light_index(&self, light: u32) -> Option<usize> {
        Some(light.wrapping_sub(e::LIGHT0) as usize).filter(|&index| index < self.options.max_lights)
    }

    fn named_light(&self, light: u32) -> Result<usize> {
        self.light_index(light).ok_or(invalid_enum("light must be GL_LIGHT0 + i, with i below GL_MAX_LIGHTS"))
    }

    pub(crate) fn light<T: Number>(&mut self, light: u32, pname: u32, values: &[T]) -> Result {
        let (index, values) = (self.named_light(light)?, exactly(values, lighting_len(pname))?);
        let (before, modelview) = (self.state.lighting.lights[index], &self.state.matrices.modelview.top);
        let mut light = before;
        match pname {
            e::AMBIENT => light.ambient = components(values),
            e::DIFFUSE => light.diffuse = components(values),
            e::SPECULAR => light.specular = components(values),
            e::POSITION => light.position = math::transform(modelview, coordinates(values)),
            e::SPOT_DIRECTION => {
                let [x, y, z, _] = coordinates(values);
                light.spot_direction = math::xyz(math::transform(modelview, [x, y, z, 0.0])).into();
            }
            e::SPOT_EXPONENT => light.spot_exponent = within(values[0], 128.0, "the spot exponent must be 0 to 128")?,
            e::SPOT_CUTOFF if values[0].to_f32() == 180.0 => light.spot_cutoff = 180.0,
            e::SPOT_CUTOFF => {
                light.spot_cutoff = within(values[0], 90.0, "the cut-off must be 0 to 90 degrees, or 180")?
            }
            e::FGL_SPOT_INNER_CUTOFF => {
                light.spot_inner_cutoff = within(values[0], 90.0, "the inner cut-off must be 0 to 90 degrees")?;
            }
            e::CONSTANT_ATTENUATION..=e::QUADRATIC_ATTENUATION => {
                let factor = within(values[0], f32::INFINITY, "an attenuation factor must not be negative")?;
                light.attenuation[(pname - e::CONSTANT_ATTENUATION) as usize] = factor;
            }
            _ => return Err(BAD_LIGHT_NAME),
        }
        if matches!(pname, e::POSITION | e::SPOT_DIRECTION) {
            self.watch.light_placement(&self.state);
        }
        let dirty = if shape(&light) == shape(&before) { Dirty::CONSTANTS } else { Dirty::CONSTANTS | Dirty::SHAPE };
        self.change(dirty, |state| &mut state.lighting.lights[index], light)
    }

    pub(crate) fn get_light(&self, light: u32, pname: u32) -> Result<Answer> {
        let light = &self.state.lighting.lights[self.named_light(light)?];
        Ok(match pname {
            e::AMBIENT => Answer::normalized(light.ambient),
            e::DIFFUSE => Answer::normalized(light.diffuse),
            e::SPECULAR => Answer::normalized(light.specular),
            e::POSITION => Answer::of(light.position),
            e::SPOT_DIRECTION => Answer::of(light.spot_direction),
            e::SPOT_EXPONENT => Answer::one(light.spot_exponent),
            e::SPOT_CUTOFF => Answer::one(light.spot_cutoff),
            e::FGL_SPOT_INNER_CUTOFF => Answer::one(light.inner_cutoff()),
            e::CONSTANT_ATTENUATION..=e::QUADRATIC_ATTENUATION => {
                Answer::one(light.attenuation[(pname - e::CONSTANT_ATTENUATION) as usize])
            }
            _ => return Err(BAD_LIGHT_NAME),
        })
    }

    #[inline(always)]
    pub(crate) fn material<T: Number>(&mut self, face: u32, pname: u32, values: &[T]) -> Result {
        match material_change(face, pname, values) {
            Ok(change) if self.is_recording() => self.record_material(change),
            Ok(change) => self.renderer().change_material(change),
            Err(error) if self.is_recording() => self.record("glMaterial", move |_| Err(error)),
            Err(error) => Err(error),
        }
    }

    pub(crate) fn get_material(&self, face: u32, pname: u32) -> Result<Answer> {
        require(matches!(face, e::FRONT | e::BACK), invalid_enum("face must be GL_FRONT or GL_BACK"))?;
        let material = self.state.material(if face == e::FRONT { FRONT } else { BACK });
        Ok(match pname {
            e::AMBIENT => Answer::normalized(material.ambient),
            e::DIFFUSE => Answer::normalized(material.diffuse),
            e::SPECULAR => Answer::normalized(material.specular),
            e::EMISSION => Answer::normalized(material.emission),
            e::SHININESS => Answer::one(material.shininess),
            e::COLOR_INDEXES => Answer::of(material.color_indexes),
            _ => return Err(BAD_MATERIAL_NAME),
        })
    }

    pub(crate) fn light_model<T: Number>(&mut self, pname: u32, values: &[T]) -> Result {
        let first = single(values)?;
        match pname {
            e::LIGHT_MODEL_AMBIENT => {
                self.change(Dirty::CONSTANTS, |state| &mut state.lighting.ambient, components(exactly(values, 4)?))
            }
            e::LIGHT_MODEL_LOCAL_VIEWER => {
                self.change(Dirty::SWITCHES, |state| &mut state.lighting.local_viewer, first.to_bool())
            }
            e::LIGHT_MODEL_TWO_SIDE => {
                self.change(Dirty::SWITCHES, |state| &mut state.lighting.two_side, first.to_bool())
            }
            e::LIGHT_MODEL_COLOR_CONTROL => {
                let is_control = matches!(first.to_enum(), e::SINGLE_COLOR | e::SEPARATE_SPECULAR_COLOR);
                require(is_control, invalid_enum("param must be GL_SINGLE_COLOR or GL_SEPARATE_SPECULAR_COLOR"))?;
                self.change(Dirty::SWITCHES, |state| &mut state.lighting.color_control, first.to_enum())
            }
            _ => Err(invalid_enum("pname must be a light model parameter, such as GL_LIGHT_MODEL_AMBIENT")),
        }
    }

    pub(crate) fn shade_model(&mut self, mode: u32) -> Result {
        require(matches!(mode, e::FLAT | e::SMOOTH), invalid_enum("mode must be GL_FLAT or GL_SMOOTH"))?;
        self.change(Dirty::SWITCHES, |state| &mut state.lighting.shade_model, mode)
    }

    pub(crate) fn color_material(&mut self, face: u32, mode: u32) -> Result {
        sides(face)?;
        Reflectances::from_enum(mode)
            .ok_or(invalid_enum("mode must be a material colour, such as GL_AMBIENT_AND_DIFFUSE"))?;
        let lighting = &self.state.lighting;
        if (lighting.color_material_face, lighting.color_material_mode) != (face, mode) {
            self.state.settle_color_material();
            (self.state.lighting.color_material_face, self.state.lighting.color_material_mode) = (face, mode);
            self.state.dirty |= Dirty::SWITCHES | Dirty::MATERIAL;
        }
        Ok(())
    }

    pub(crate) fn provoking_vertex(&mut self, mode: u32) -> Result {
        let is_convention = matches!(mode, e::FIRST_VERTEX_CONVENTION | e::LAST_VERTEX_CONVENTION);
        require(is_convention, invalid_enum("mode must be GL_FIRST_VERTEX_CONVENTION or GL_LAST_VERTEX_CONVENTION"))?;
        self.set(crate::driver::Setting::ProvokingVertex, [mode])?;
        self.change(Dirty::SHAPE, |state| &mut state.lighting.provoking_vertex, mode)
    }

    pub(crate) fn clamp_color(&mut self, target: u32, clamp: u32) -> Result {
        let is_choice = matches!(clamp, e::FALSE | e::TRUE | e::FIXED_ONLY);
        require(is_choice, invalid_enum("clamp must be GL_TRUE, GL_FALSE or GL_FIXED_ONLY"))?;
        match target {
            e::CLAMP_VERTEX_COLOR => self.change(Dirty::SHAPE, |state| &mut state.lighting.clamp_color, clamp),
            e::CLAMP_FRAGMENT_COLOR => self.change(Dirty::all(), |state| &mut state.alpha_test.clamp_color, clamp),
            e::CLAMP_READ_COLOR => self.set(crate::driver::Setting::ClampRead, [clamp]),
            _ => Err(invalid_enum(
                "target must be GL_CLAMP_VERTEX_COLOR, GL_CLAMP_FRAGMENT_COLOR or GL_CLAMP_READ_COLOR",
            )),
        }
    }
}
