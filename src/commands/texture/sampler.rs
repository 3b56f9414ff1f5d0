//! Sampler objects. They keep the driver's names; their parameters are mirrored for `GL_CLAMP` and the shader key.

use super::Whole;
use super::binding::NEGATIVE_COUNT;
use super::parameter::unknown_parameter;
use crate::base::error::{Error, Result, invalid_operation, invalid_value, require};
use crate::commands::engine::Engine;
use crate::commands::{Answer, Number, single};
use crate::driver::textures;
use crate::state::Dirty;
use crate::state::texture::{SamplerParameters, Target, Value};

const NO_SUCH_SAMPLER: Error = invalid_operation("sampler is not a name from glGenSamplers");

impl Engine {
    pub(crate) fn bind_sampler(&mut self, unit: u32, sampler: u32) -> Result {
        require(unit < self.driver.device.texture_units, invalid_value("there are not so many texture units"))?;
        if sampler != 0 {
            self.sampler_parameters(sampler)?;
        }
        self.flush();
        textures::bind_sampler(unit, sampler);
        self.state.textures.unit_mut(unit as usize).sampler = sampler;
        self.state.dirty |= Dirty::SHAPE;
        Ok(())
    }

    pub(crate) fn bind_samplers(&mut self, first: u32, count: i32, samplers: Option<&[u32]>) -> Result {
        let mut outcome = Ok(());
        for (place, unit) in self.unit_range(first, count)?.enumerate() {
            let sampler = samplers.and_then(|samplers| samplers.get(place).copied()).unwrap_or(0);
            outcome = outcome.and(self.bind_sampler(unit as u32, sampler));
        }
        outcome
    }

    pub(crate) fn delete_samplers(&mut self, count: i32, samplers: &[u32]) -> Result {
        require(count >= 0, NEGATIVE_COUNT)?;
        self.flush();
        for &sampler in samplers {
            textures::delete_sampler(sampler);
            self.shared.samplers.lock().remove(&sampler);
            self.state.textures.unbind_sampler(sampler);
        }
        self.state.dirty |= Dirty::SHAPE;
        Ok(())
    }

    pub(crate) fn sampler_parameter<T: Number>(&mut self, sampler: u32, pname: u32, values: &[T]) -> Result {
        if SamplerParameters::has(pname) {
            return self.edit_sampler(sampler, |parameters| parameters.set(Target::D2, pname, values));
        }
        let value = Value::Integer(i32::from_f64(single(values)?.to_f64()));
        self.flush();
        self.checked(|| textures::set_sampler_parameter(sampler, pname, value)).map_err(unknown_parameter)
    }

    pub(crate) fn sampler_parameter_whole<T: Whole>(&mut self, sampler: u32, pname: u32, values: &[T]) -> Result {
        let Some(border) = T::border_in(pname, values)? else { return self.sampler_parameter(sampler, pname, values) };
        self.edit_sampler(sampler, |parameters| {
            parameters.border = border;
            Ok(())
        })
    }

    pub(crate) fn get_sampler_parameter(&mut self, sampler: u32, pname: u32) -> Result<Answer> {
        match self.sampler_parameters(sampler)?.get(pname) {
            Some(value) => Ok(value.answer()),
            None => {
                self.checked(|| Answer::one(textures::sampler_parameter(sampler, pname))).map_err(unknown_parameter)
            }
        }
    }

    fn sampler_parameters(&self, sampler: u32) -> Result<SamplerParameters> {
        let mut known = self.shared.samplers.lock();
        require(known.contains_key(&sampler) || textures::is_sampler(sampler), NO_SUCH_SAMPLER)?;
        Ok(*known.entry(sampler).or_insert_with(|| SamplerParameters::new(Target::D2)))
    }

    fn edit_sampler(&mut self, sampler: u32, change: impl FnOnce(&mut SamplerParameters) -> Result) -> Result {
        let before = self.sampler_parameters(sampler)?;
        let mut after = before;
        change(&mut after)?;
        self.flush();
        for (_, (pname, value)) in before.driver_values().zip(after.driver_values()).filter(|(old, new)| old != new) {
            textures::set_sampler_parameter(sampler, pname, value);
        }
        self.shared.samplers.lock().insert(sampler, after);
        self.state.dirty |= Dirty::SHAPE;
        Ok(())
    }
}
