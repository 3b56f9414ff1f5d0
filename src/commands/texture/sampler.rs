//! Sampler objects. They have the driver's names.

use super::Whole;
use super::binding::NEGATIVE_COUNT;
use super::parameter::UNKNOWN_PARAMETER;
use crate::base::error::{Error, Result, invalid_operation, invalid_value, require};
use crate::base::features::Features;
use crate::commands::engine::{Engine, Mode};
use crate::commands::{Answer, Number, single};
use crate::driver::textures;
use crate::state::Dirty;
use crate::state::texture::{Sampler, SamplerParameters, Target, Value};

const NO_SUCH_SAMPLER: Error = invalid_operation("sampler is not a name from glGenSamplers");

impl Engine {
    pub(crate) fn gen_samplers(&mut self, count: i32, names: &mut [u32]) -> Result {
        require(count >= 0, NEGATIVE_COUNT)?;
        names.fill_with(textures::generate_sampler);
        for &name in &*names {
            self.add_sampler(name);
        }
        Ok(())
    }

    pub(crate) fn is_sampler(&mut self, sampler: u32) -> Result<bool> {
        Ok(self.sampler(sampler).is_ok())
    }

    pub(crate) fn bind_sampler(&mut self, unit: u32, sampler: u32) -> Result {
        require(unit < self.driver.device.texture_units, invalid_value("there are not so many texture units"))?;
        if sampler != 0 {
            self.sampler(sampler)?;
        }
        if sampler == self.state.textures.sampler(unit as usize)
            && self.mode == Mode::Host
            && self.shared.has_one_context()
        {
            return Ok(());
        }
        self.renderer().put_sampler_on_driver(unit as usize, sampler);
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
            let Ok(Sampler { unfiltered, .. }) = self.sampler(sampler) else { continue };
            [sampler, unfiltered].into_iter().for_each(textures::delete_sampler);
            self.shared.samplers.lock().remove(&sampler);
            self.state.textures.unbind_sampler(sampler);
        }
        self.state.dirty |= Dirty::SHAPE;
        Ok(())
    }

    pub(crate) fn sampler_parameter<T: Number>(&mut self, sampler: u32, pname: u32, values: &[T]) -> Result {
        if SamplerParameters::has(pname) {
            let features = self.driver.device.features;
            return self.edit_sampler(sampler, |parameters| parameters.set(Target::D2, pname, values, features));
        }
        self.sampler(sampler)?;
        let value = Value::Integer(i32::from_f64(single(values)?.to_f64()));
        self.flush();
        self.newer_parameter(|| textures::set_sampler_parameter(sampler, pname, value))
    }

    pub(crate) fn sampler_parameter_whole<T: Whole>(&mut self, sampler: u32, pname: u32, values: &[T]) -> Result {
        let Some(border) = T::border_in(pname, values)? else { return self.sampler_parameter(sampler, pname, values) };
        require(self.driver.can(Features::DESKTOP_COMMANDS), UNKNOWN_PARAMETER)?;
        self.edit_sampler(sampler, |parameters| {
            parameters.border = border;
            Ok(())
        })
    }

    pub(crate) fn get_sampler_parameter(&mut self, sampler: u32, pname: u32) -> Result<Answer> {
        match self.sampler(sampler)?.parameters.get(pname) {
            Some(value) => Ok(value.answer()),
            None => self.newer_parameter(|| Answer::one(textures::sampler_parameter(sampler, pname))),
        }
    }

    /// One that we do not know may come from a guest's caller or from `glCreateSamplers`.
    fn sampler(&self, name: u32) -> Result<Sampler> {
        let known = self.shared.samplers.lock();
        if let Some(&sampler) = known.get(&name) {
            return Ok(sampler);
        }
        let is_ours = known.values().any(|sampler| sampler.unfiltered == name);
        drop(known);
        require(!is_ours && textures::is_sampler(name), NO_SUCH_SAMPLER)?;
        Ok(self.add_sampler(name))
    }

    fn add_sampler(&self, name: u32) -> Sampler {
        let mut sampler = Sampler { parameters: SamplerParameters::new(Target::D2), unfiltered: 0 };
        if !self.driver.can(Features::DEPTH_FILTERING | Features::FLOAT_FILTERING) {
            sampler.unfiltered = textures::generate_sampler();
            self.send_sampler(sampler.unfiltered, sampler.parameters, sampler.parameters.unfiltered());
        }
        self.shared.samplers.lock().insert(name, sampler);
        sampler
    }

    fn edit_sampler(&mut self, name: u32, change: impl FnOnce(&mut SamplerParameters) -> Result) -> Result {
        let Sampler { parameters: before, unfiltered } = self.sampler(name)?;
        let mut parameters = before;
        change(&mut parameters)?;
        self.flush();
        self.send_sampler(name, before, parameters);
        if unfiltered != 0 {
            self.send_sampler(unfiltered, before.unfiltered(), parameters.unfiltered());
        }
        self.shared.samplers.lock().insert(name, Sampler { parameters, unfiltered });
        self.state.dirty |= Dirty::SHAPE;
        Ok(())
    }

    fn send_sampler(&self, sampler: u32, before: SamplerParameters, after: SamplerParameters) {
        let [before, after] = [before, after].map(|it| it.driver_values(self.driver.device.features));
        for (_, (pname, value)) in before.zip(after).filter(|(old, new)| old != new) {
            textures::set_sampler_parameter(sampler, pname, value);
        }
    }
}
