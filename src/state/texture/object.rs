//! One texture, which any context of a share group may have bound.

use std::sync::atomic::{AtomicU32, Ordering};

use parking_lot::{Mutex, MutexGuard};

use super::{Base, Completeness, Levels, Parameters, SamplerParameters, Target};
use super::{Format, Sampling};
use crate::state;

#[derive(Debug)]
pub struct Texture {
    pub name: u32,
    pub driver: u32,
    pub target: Target,
    /// Counts changes, deletion among them. Binding an unchanged texture again can be skipped.
    revision: AtomicU32,
    data: Mutex<TextureData>,
}

impl Texture {
    pub fn new(name: u32, driver: u32, target: Target) -> Self {
        let (parameters, levels) = (Parameters::new(target), Levels::new(target));
        let data = TextureData { parameters, levels, base: None, completeness: Completeness::None };
        Self { name, driver, target, revision: AtomicU32::new(0), data: Mutex::new(data) }
    }

    #[inline]
    pub fn lock(&self) -> MutexGuard<'_, TextureData> {
        self.data.lock()
    }

    #[inline]
    pub fn revision(&self) -> u32 {
        self.revision.load(Ordering::Relaxed)
    }

    pub fn mark_changed(&self) {
        self.revision.fetch_add(1, Ordering::Relaxed);
    }
}

#[derive(Debug)]
pub struct TextureData {
    pub parameters: Parameters,
    pub levels: Levels,
    /// These two follow from the others, by [`Self::refresh`].
    base: Option<Base>,
    completeness: Completeness,
}

impl TextureData {
    /// Due after a change to the parameters or the levels.
    pub fn refresh(&mut self) {
        self.base = self.levels.base_image(&self.parameters).map(|image| image.format.base);
        self.completeness = self.levels.completeness(&self.parameters);
    }

    /// The components of the base level, if it is defined.
    pub fn base(&self) -> Option<Base> {
        self.base
    }

    pub fn completeness(&self) -> Completeness {
        self.completeness
    }

    /// What the fixed pipeline gets through `sampler`, or the texture's own parameters; none if it is incomplete.
    #[inline]
    pub fn sampling(&self, target: state::Target, sampler: Option<&SamplerParameters>) -> Option<Sampling> {
        let uses_mipmaps = sampler.unwrap_or(&self.parameters.sampler).uses_mipmaps();
        let needed = if uses_mipmaps { Completeness::Mipmaps } else { Completeness::BaseLevel };
        self.base.filter(|_| self.completeness >= needed).map(|base| self.sampling_as(base, target, sampler))
    }

    /// The same for a texture that is taken to be complete, with the components `base`.
    #[inline]
    pub fn sampling_as(&self, base: Base, target: state::Target, sampler: Option<&SamplerParameters>) -> Sampling {
        let sampler = sampler.unwrap_or(&self.parameters.sampler);
        let format = match self.parameters.sampled_base(base) {
            Base::Alpha => Format::Alpha,
            Base::Intensity => Format::Intensity,
            Base::Luminance => Format::Luminance,
            Base::LuminanceAlpha => Format::LuminanceAlpha,
            Base::Rgba => Format::Rgba,
            _ => Format::Rgb,
        };
        let axes = if target == state::Target::CubeMap { 0 } else { Target::from(target).dimensions() };
        let mut clamp = sampler.clamped_axes();
        clamp[axes..].fill(false);
        let keeps_slopes = clamp.contains(&true) && sampler.filters_differ();
        Sampling { target, format, shadow: base.has_depth() && sampler.compares(), clamp, keeps_slopes }
    }
}
