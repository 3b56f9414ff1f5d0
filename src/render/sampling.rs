//! What a draw has to know of the textures that it samples, and getting them onto the driver's units.

use super::Renderer;
use crate::base::enums as e;
use crate::base::features::Features;
use crate::driver::textures::{self, ActiveUnit, BorrowedUnit};
use crate::state::Dirty;
use crate::state::texture::{ImageTarget, InternalFormat, Sampling, Slot, Target, Texture, TextureData};

impl Renderer<'_> {
    /// What `unit` samples for `target`; none if the texture is incomplete. From here on the driver has that texture on
    /// the unit, and [`crate::state::State::how`] describes it.
    pub fn sampling(&mut self, unit: usize, target: impl Into<Target>) -> Option<Sampling> {
        let target = target.into();
        let sampler = self.state.textures.sampler_object(unit);
        let parameters = sampler.as_ref().map(|sampler| &sampler.parameters);
        let texture = self.state.textures.bound(unit, target);
        let data = texture.lock();
        let found = match data.format() {
            Some(_) => data.sampling(parameters),
            None => self
                .unrecorded_format(texture, &data)
                .map(|format| data.sampling_as(format, parameters.unwrap_or(&data.parameters.sampler))),
        };
        let driver_sampler = match (sampler, data.format()) {
            (Some(sampler), Some(format)) if data.is_beyond_driver(format, &sampler.parameters) => sampler.unfiltered,
            _ => self.state.textures.sampler(unit),
        };
        drop(data);
        if !self.state.textures.is_on_driver(unit, texture) {
            self.put_on_driver(unit, &texture.clone(), found.is_some());
        }
        if driver_sampler != self.state.textures.driver_sampler(unit) {
            self.put_sampler_on_driver(unit, driver_sampler);
        }
        let known = &mut self.state.textures.unit_mut(unit).bindings[target as usize].sampling;
        let numbers = |sampling: Option<(Sampling, _)>| sampling.map(|(_, numbers)| numbers).unwrap_or_default();
        if numbers(std::mem::replace(known, found)) != numbers(found) {
            self.state.dirty |= Dirty::CONSTANTS;
        }
        found.map(|(sampling, _)| sampling)
    }

    /// Binds the driver's object of `texture`, behind the waiting draws if it `may_wait`.
    #[inline]
    pub fn put_on_driver(&mut self, unit: usize, texture: &Texture, may_wait: bool) {
        let on_driver = &mut self.state.textures.unit_mut(unit).on_driver[texture.stored_as as usize];
        let change = [std::mem::replace(on_driver, texture.driver), texture.driver];
        let (batch, is_guest) = (&mut self.drawing.batch, self.driver.is_guest());
        if may_wait && !batch.draws.is_empty() && !is_guest {
            return batch.changes.bind(batch.calls(), unit as u32, texture.stored_as, change);
        }
        self.flush();
        let _unit = (is_guest || unit != self.state.texturing.active).then(|| ActiveUnit::new(unit as u32));
        textures::bind(texture.stored_as, texture.driver);
    }

    pub fn put_sampler_on_driver(&mut self, unit: usize, sampler: u32) {
        self.flush();
        textures::bind_sampler(unit as u32, sampler);
        self.state.textures.unit_mut(unit).driver_sampler = sampler;
    }

    /// The format of a texture that got its image behind our back: from a guest's caller, or from a pixmap.
    #[cold]
    fn unrecorded_format(&self, texture: &Texture, data: &TextureData) -> Option<InternalFormat> {
        if texture.name == 0 || !self.driver.can(Features::TEXTURE_READ_BACK) {
            return data.is_foreign.then(|| InternalFormat::new(e::RGBA8, self.driver.device.features));
        }
        let _reached = BorrowedUnit::new(self.driver.device.hidden_unit(), texture.stored_as, texture.driver);
        let level = textures::parameter(texture.stored_as, e::TEXTURE_BASE_LEVEL);
        let slot = Slot { image: ImageTarget::face(texture.stored_as, 0), level };
        let image = (level < self.state.textures.limits.levels(texture.target)).then(|| textures::level(slot))??;
        Some(image.format)
    }
}
