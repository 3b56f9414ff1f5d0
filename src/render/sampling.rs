//! What a draw has to know of the textures that it samples.

use std::sync::Arc;

use super::Renderer;
use crate::base::enums as e;
use crate::driver::textures::{self, BorrowedUnit};
use crate::state;
use crate::state::texture::{Base, ImageTarget, Sampling, Slot, Texture};

impl Renderer<'_> {
    /// What `unit` samples for `target`; none if the texture is incomplete.
    pub fn sampling(&mut self, unit: usize, target: state::Target) -> Option<Sampling> {
        let sampler = self.state.textures.sampler_parameters(unit);
        let texture = self.state.textures.bound(unit, target.into());
        let data = texture.lock();
        let sampling = match data.base() {
            Some(_) => data.sampling(target, sampler.as_ref()),
            None => self.unrecorded_base(texture).map(|base| data.sampling_as(base, target, sampler.as_ref())),
        };
        drop(data);
        self.state.textures.unit_mut(unit).bindings[target as usize].sampling = sampling;
        sampling
    }

    /// The components of a texture that got its image behind our back: from a guest's caller, or from a pixmap.
    #[cold]
    fn unrecorded_base(&self, texture: &Arc<Texture>) -> Option<Base> {
        if texture.name == 0 {
            return None;
        }
        let _reached = BorrowedUnit::new(self.driver.device.hidden_unit(), texture.target, texture.driver);
        let level = textures::parameter(texture.target, e::TEXTURE_BASE_LEVEL);
        let slot = Slot { image: ImageTarget::face(texture.target, 0), level };
        let image = (level < self.state.textures.limits.levels(texture.target)).then(|| textures::level(slot))??;
        Some(image.format.base)
    }
}
