//! `glTexParameter`, and its queries.

use std::sync::Arc;

use super::Which;
use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind, Result, invalid_enum, require};
use crate::base::features::Features;
use crate::commands::engine::{Engine, Mode};
use crate::commands::{Answer, Number, exactly, single};
use crate::driver::textures;
use crate::state::texture::{Parameters, SamplerParameters, Target, Texture, Value};

pub(super) const UNKNOWN_PARAMETER: Error =
    invalid_enum("pname is not one of this command's, or does not take this value");

/// The types of `glTexParameterI*v`, whose border colours stay whole numbers.
pub trait Whole: Number {
    fn border(color: [Self; 4]) -> Value;

    /// The border colour in `values`, if that is what `pname` sets.
    fn border_in(pname: u32, values: &[Self]) -> Result<Option<Value>> {
        if pname != e::TEXTURE_BORDER_COLOR {
            return Ok(None);
        }
        let color = exactly(values, 4)?;
        Ok(Some(Self::border(std::array::from_fn(|channel| color[channel]))))
    }
}

impl Whole for i32 {
    fn border(color: [Self; 4]) -> Value {
        Value::Signed(color)
    }
}

impl Whole for u32 {
    fn border(color: [Self; 4]) -> Value {
        Value::Unsigned(color)
    }
}

impl Engine {
    pub(crate) fn tex_parameter<T: Number>(&mut self, which: Which, pname: u32, values: &[T]) -> Result {
        let texture = self.texture_with_parameters(which)?;
        let mut parameters = texture.lock().parameters;
        if !parameters.set(texture.target, pname, values, self.driver.device.features)? {
            let value = Value::Integer(i32::from_f64(single(values)?.to_f64()));
            let texture = self.open_texture(texture);
            let _reached = self.reach(&texture);
            return self.newer_parameter(|| textures::set_parameter(texture.stored_as, pname, value));
        }
        if let Some(count) = texture.lock().levels.immutable {
            parameters.clamp_level(pname, count);
        }
        self.set_parameters(&texture, parameters);
        if self.mode == Mode::Guest && SamplerParameters::has(pname) {
            self.resend_parameter(self.texture(which)?, pname);
        }
        Ok(())
    }

    pub(crate) fn tex_parameter_whole<T: Whole>(&mut self, which: Which, pname: u32, values: &[T]) -> Result {
        let Some(border) = T::border_in(pname, values)? else { return self.tex_parameter(which, pname, values) };
        require(self.driver.can(Features::DESKTOP_COMMANDS), UNKNOWN_PARAMETER)?;
        let texture = self.texture_with_parameters(which)?;
        let mut parameters = texture.lock().parameters;
        parameters.sampler.border = border;
        self.set_parameters(&texture, parameters);
        Ok(())
    }

    pub(super) fn set_parameters(&mut self, texture: &Arc<Texture>, parameters: Parameters) {
        if texture.lock().parameters != parameters {
            let texture = self.open_texture(texture.clone());
            self.edit_texture(&texture, |data| data.parameters = parameters);
        }
    }

    /// A guest's caller may have changed the driver's value, so one that looks redundant is sent all the same.
    fn resend_parameter(&mut self, texture: Arc<Texture>, pname: u32) {
        let is_on_driver = texture.driver != 0 || self.driver.can(Features::TEXTURE_TARGETS);
        if let Some(value) = texture.lock().sent(pname).filter(|_| is_on_driver) {
            let _reached = self.reach(&texture);
            textures::set_parameter(texture.stored_as, pname, value);
        }
    }

    /// Passes on a `call` with a parameter that is newer than the layer's, if the driver has such versions.
    pub(super) fn newer_parameter<T>(&mut self, call: impl FnOnce() -> T) -> Result<T> {
        require(self.driver.can(Features::DESKTOP_COMMANDS), UNKNOWN_PARAMETER)?;
        self.checked(call).map_err(unknown_parameter)
    }

    pub(crate) fn get_tex_parameter(&mut self, which: Which, pname: u32) -> Result<Answer> {
        let texture = self.texture_with_parameters(which)?;
        let parameters = texture.lock().parameters;
        if let (e::TEXTURE_BORDER_COLOR, Value::Floats(color)) = (pname, parameters.sampler.border) {
            return Ok(self.fragment_color(color));
        }
        let immutable = texture.lock().levels.immutable;
        match (pname, parameters.get(pname)) {
            (_, Some(answer)) => Ok(answer),
            (e::TEXTURE_IMMUTABLE_FORMAT, _) if immutable.is_some() || !self.may_have_other_images(&texture) => {
                Ok(Answer::one(immutable.is_some()))
            }
            (e::TEXTURE_IMMUTABLE_LEVELS, _) if immutable.is_some() => Ok(Answer::one(immutable.unwrap_or(0))),
            _ => {
                let _reached = self.reach(&texture);
                self.newer_parameter(|| Answer::one(textures::parameter(texture.stored_as, pname)))
            }
        }
    }

    fn texture_with_parameters(&self, which: Which) -> Result<Arc<Texture>> {
        let texture = self.texture(which)?;
        require(texture.target != Target::Buffer, invalid_enum("a buffer texture has no parameters"))?;
        Ok(texture)
    }
}

/// Puts the driver's refusal of a name into words.
pub(in crate::commands) fn unknown_parameter(error: Error) -> Error {
    match error.kind() {
        ErrorKind::InvalidEnum => UNKNOWN_PARAMETER,
        _ => error,
    }
}
