//! What one context has bound to its texture units.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Sampling;
use super::{Level, SizeLimits, Target, Texture};

/// The sampler objects of a share group.
pub type Samplers = Arc<parking_lot::Mutex<FxHashMap<u32, super::SamplerParameters>>>;

#[derive(Clone, Debug)]
pub struct Binding {
    pub texture: Arc<Texture>,
    /// The texture's revision when it was bound; none if the driver may have another binding since.
    pub revision: Option<u32>,
    /// What the shader key was last told of this binding.
    pub sampling: Option<Sampling>,
}

#[derive(Clone, Debug)]
pub struct Unit {
    pub bindings: [Binding; Target::COUNT],
    /// The sampler object, or 0.
    pub sampler: u32,
}

#[derive(Clone, Debug)]
pub struct Units {
    pub limits: SizeLimits,
    samplers: Samplers,
    /// The image and the border of each proxy level that is defined.
    pub proxies: FxHashMap<(Target, i32), (Level, i32)>,
    /// The textures named 0.
    defaults: [Arc<Texture>; Target::COUNT],
    /// As many as the program has used.
    units: Vec<Unit>,
}

impl Default for Units {
    fn default() -> Self {
        Self::new(SizeLimits::default(), Samplers::default())
    }
}

impl Units {
    pub fn new(limits: SizeLimits, samplers: Samplers) -> Self {
        let defaults = Target::ALL.map(|target| Arc::new(Texture::new(0, 0, target)));
        let mut units = Self { limits, samplers, proxies: FxHashMap::default(), defaults, units: Vec::new() };
        units.unit_mut(0);
        units
    }

    pub fn default_texture(&self, target: Target) -> &Arc<Texture> {
        &self.defaults[target as usize]
    }

    #[inline]
    pub fn bound(&self, unit: usize, target: Target) -> &Arc<Texture> {
        self.units.get(unit).map_or(self.default_texture(target), |unit| &unit.bindings[target as usize].texture)
    }

    pub fn sampler(&self, unit: usize) -> u32 {
        self.units.get(unit).map_or(0, |unit| unit.sampler)
    }

    /// The parameters of the sampler object on `unit`, if it has one.
    #[inline]
    pub fn sampler_parameters(&self, unit: usize) -> Option<super::SamplerParameters> {
        let name = Some(self.sampler(unit)).filter(|&name| name != 0)?;
        Some(self.samplers.lock().get(&name).copied().unwrap_or_else(|| super::SamplerParameters::new(Target::D2)))
    }

    /// `unit` must be below the driver's limit.
    #[inline]
    pub fn unit_mut(&mut self, unit: usize) -> &mut Unit {
        while self.units.len() <= unit {
            let bindings = self.defaults.clone().map(|texture| Binding { texture, revision: None, sampling: None });
            self.units.push(Unit { bindings, sampler: 0 });
        }
        &mut self.units[unit]
    }

    /// The number of units, from the first, beyond which nothing has been bound.
    pub fn used(&self) -> usize {
        self.units.len()
    }

    /// Puts the default texture wherever `texture` is bound, as deleting it does in the driver.
    pub fn unbind(&mut self, texture: &Arc<Texture>) {
        for binding in self.units.iter_mut().map(|unit| &mut unit.bindings[texture.target as usize]) {
            if Arc::ptr_eq(&binding.texture, texture) {
                binding.texture = self.defaults[texture.target as usize].clone();
            }
        }
    }

    /// Due after someone else has used the driver.
    pub fn forget_driver_bindings(&mut self) {
        self.units.iter_mut().flat_map(|unit| &mut unit.bindings).for_each(|binding| binding.revision = None);
    }

    pub fn unbind_sampler(&mut self, sampler: u32) {
        self.units.iter_mut().filter(|unit| unit.sampler == sampler).for_each(|unit| unit.sampler = 0);
    }
}
