//! What one context has bound to its texture units.

use std::sync::Arc;

use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use super::{Level, Numbers, Sampler, Sampling, SizeLimits, Target, Texture};
use crate::base::features::Features;
use crate::base::limits::TEXTURE_LOD_BIAS;
use crate::base::math::Vec4;
use crate::state::State;
use crate::state::hidden::HiddenObject;

/// The sampler objects of a share group.
pub type Samplers = Arc<Mutex<FxHashMap<u32, Sampler>>>;

#[derive(Clone, Debug)]
pub struct Binding {
    pub texture: Arc<Texture>,
    /// The texture's revision when it was bound; none if the driver may have another binding since.
    pub revision: Option<u32>,
    /// What the shader was last told of this binding.
    pub sampling: Option<(Sampling, Numbers)>,
}

#[derive(Clone, Debug)]
pub struct Unit {
    pub bindings: [Binding; Target::COUNT],
    /// The sampler object, or 0.
    pub sampler: u32,
    /// The driver's texture on each of its targets, once the batch is sent. Several bindings may share a target.
    pub on_driver: [u32; Target::COUNT],
    /// The driver's sampler object.
    pub driver_sampler: u32,
}

#[derive(Clone, Debug)]
pub struct Units {
    pub limits: SizeLimits,
    samplers: Samplers,
    /// The image and the border of each proxy level that is defined.
    pub proxies: FxHashMap<(Target, i32), (Level, i32)>,
    /// The textures named 0.
    defaults: [Arc<Texture>; Target::COUNT],
    /// The driver objects behind those that have needed one.
    stand_ins: Vec<Arc<HiddenObject>>,
    /// As many as the program has used.
    units: Vec<Unit>,
}

impl Default for Units {
    fn default() -> Self {
        Self::new(SizeLimits::default(), Samplers::default(), Features::all())
    }
}

impl Units {
    pub fn new(limits: SizeLimits, samplers: Samplers, features: Features) -> Self {
        let defaults = Target::ALL.map(|target| Arc::new(Texture::new(0, 0, target, features)));
        let mut units = Self {
            limits,
            samplers,
            proxies: FxHashMap::default(),
            defaults,
            stand_ins: Vec::new(),
            units: Vec::new(),
        };
        units.unit_mut(0);
        units
    }

    pub fn default_texture(&self, target: Target) -> &Arc<Texture> {
        &self.defaults[target as usize]
    }

    /// Gives a default texture that is still untouched a driver object of its own.
    pub fn stand_in(&mut self, target: Target, object: HiddenObject, features: Features) -> Arc<Texture> {
        let texture = Arc::new(Texture::new(0, object.name(), target, features));
        let before = std::mem::replace(&mut self.defaults[target as usize], texture.clone());
        self.stand_ins.push(Arc::new(object));
        self.unbind(&before);
        texture
    }

    #[inline]
    pub fn bound(&self, unit: usize, target: Target) -> &Arc<Texture> {
        self.units.get(unit).map_or(self.default_texture(target), |unit| &unit.bindings[target as usize].texture)
    }

    /// Whether the driver has `texture` on `unit`, once the batch is sent.
    #[inline]
    pub fn is_on_driver(&self, unit: usize, texture: &Texture) -> bool {
        self.units.get(unit).map_or(0, |unit| unit.on_driver[texture.stored_as as usize]) == texture.driver
    }

    pub fn sampler(&self, unit: usize) -> u32 {
        self.units.get(unit).map_or(0, |unit| unit.sampler)
    }

    /// The sampler object on `unit`, if it has one.
    #[inline]
    pub fn sampler_object(&self, unit: usize) -> Option<Sampler> {
        let name = Some(self.sampler(unit)).filter(|&name| name != 0)?;
        self.samplers.lock().get(&name).copied()
    }

    pub fn driver_sampler(&self, unit: usize) -> u32 {
        self.units.get(unit).map_or(0, |unit| unit.driver_sampler)
    }

    /// `unit` must be below the driver's limit.
    #[inline]
    pub fn unit_mut(&mut self, unit: usize) -> &mut Unit {
        while self.units.len() <= unit {
            let bindings = self.defaults.clone().map(|texture| Binding { texture, revision: None, sampling: None });
            self.units.push(Unit { bindings, sampler: 0, on_driver: [0; Target::COUNT], driver_sampler: 0 });
        }
        &mut self.units[unit]
    }

    /// The number of units, from the first, beyond which nothing has been bound.
    pub fn used(&self) -> usize {
        self.units.len()
    }

    /// Puts the default texture wherever `texture` is bound, as deleting it does in the driver.
    pub fn unbind(&mut self, texture: &Arc<Texture>) {
        for Unit { bindings, on_driver, .. } in &mut self.units {
            let (binding, on_driver) =
                (&mut bindings[texture.target as usize], &mut on_driver[texture.stored_as as usize]);
            if Arc::ptr_eq(&binding.texture, texture) {
                (binding.texture, binding.revision) = (self.defaults[texture.target as usize].clone(), None);
            }
            if *on_driver == texture.driver {
                *on_driver = 0;
            }
        }
    }

    /// Due after someone else has used the driver.
    pub fn forget_driver_bindings(&mut self) {
        self.units.iter_mut().flat_map(|unit| &mut unit.bindings).for_each(|binding| binding.revision = None);
    }

    pub fn unbind_sampler(&mut self, sampler: u32) {
        for unit in self.units.iter_mut().filter(|unit| unit.sampler == sampler) {
            (unit.sampler, unit.driver_sampler) = (0, 0);
        }
    }
}

impl State {
    /// The matrix `how` of a look-up on `unit`, for the sampling last found there and with the unit's LOD bias.
    pub fn how(&self, unit: usize, target: Target) -> [Vec4; 4] {
        let found = self.textures.units.get(unit).and_then(|unit| unit.bindings[target as usize].sampling);
        let (sampling, numbers) = found.unwrap_or((Sampling::plain(target, target), Numbers::default()));
        let bias = (numbers.bias + self.texturing.lod_bias(unit)).clamp(-TEXTURE_LOD_BIAS, TEXTURE_LOD_BIAS);
        sampling.how(Numbers { bias, ..numbers })
    }
}
