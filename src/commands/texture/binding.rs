//! Texture names and bindings.

use std::cell::Cell;
use std::sync::Arc;

use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::commands::Answer;
use crate::commands::engine::{Engine, Mode};
use crate::driver::objects;
use crate::driver::textures;
use crate::state::Dirty;
use crate::state::names::Namespace;
use crate::state::texture::{Target, Texture};

pub(in crate::commands) const NEGATIVE_COUNT: Error = invalid_value("n must not be negative");
const NO_SUCH_TEXTURE: Error = invalid_operation("texture is not the name of a texture object");

/// How a command names its texture.
#[derive(Clone, Copy, Debug)]
pub enum Which {
    /// By the target that it is bound to on the active unit.
    Bound(u32),
    /// By its name, as in OpenGL 4.5.
    Named(u32),
}

impl Engine {
    #[inline]
    pub(crate) fn active_texture(&mut self, texture: u32) -> Result {
        let unit = texture.wrapping_sub(e::TEXTURE0);
        require(
            unit < self.driver.device.texture_units,
            invalid_enum("texture must be GL_TEXTURE0 plus the number of a unit"),
        )?;
        if unit as usize != self.state.texturing.active || self.mode == Mode::Guest {
            self.state.texturing.active = unit as usize;
            textures::activate(unit);
        }
        Ok(())
    }

    pub(crate) fn gen_textures(&mut self, count: i32, names: &mut [u32]) -> Result {
        require(count >= 0, NEGATIVE_COUNT)?;
        let mut known = self.shared.textures.lock();
        names.fill_with(|| known.reserve(objects::generate(Namespace::Texture)));
        Ok(())
    }

    pub(crate) fn create_textures(&mut self, target: u32, count: i32, names: &mut [u32]) -> Result {
        let target = Target::new(target)?;
        self.gen_textures(count, names)?;
        for &name in &*names {
            let texture = self.texture_to_bind(target, name)?;
            // The driver makes its object at the first bind.
            drop(self.reach(&texture));
        }
        Ok(())
    }

    pub(crate) fn delete_textures(&mut self, count: i32, names: &[u32]) -> Result {
        require(count >= 0, NEGATIVE_COUNT)?;
        self.flush();
        for &name in names {
            let Some(entry) = self.shared.textures.lock().remove(name) else { continue };
            self.detach_everywhere(Namespace::Texture, entry.driver);
            objects::delete(Namespace::Texture, entry.driver);
            if let Some(texture) = entry.object {
                texture.mark_changed();
                self.state.textures.unbind(&texture);
                self.state.dirty |= Dirty::SWITCHES;
            }
        }
        Ok(())
    }

    pub(crate) fn is_texture(&mut self, name: u32) -> Result<bool> {
        Ok(self.shared.textures.lock().get(name).is_some())
    }

    #[inline]
    pub(crate) fn bind_texture(&mut self, target: u32, name: u32) -> Result {
        self.bind_to_unit(self.state.texturing.active, Target::new(target)?, name)
    }

    #[inline]
    pub(super) fn bind_to_unit(&mut self, unit: usize, target: Target, name: u32) -> Result {
        let binding = &self.state.textures.unit_mut(unit).bindings[target as usize];
        let is_bound = binding.texture.name == name && binding.revision == Some(binding.texture.revision());
        if is_bound && self.driver.settings.is_trusted() {
            return Ok(());
        }
        let texture = self.texture_to_bind(target, name)?;
        let sampling = texture.lock().sampling(None);
        let textures = &self.state.textures;
        let displaces_another_target = !textures.is_on_driver(unit, textures.bound(unit, target));
        let has_sampler = textures.sampler(unit) != 0;
        // The driver makes its object at the first bind, so only a texture that has an image is sure to exist. Another
        // context could delete it meanwhile.
        let may_wait = (sampling.is_some() || texture.driver == 0) && self.shared.has_one_context();
        self.renderer().put_on_driver(unit, &texture, may_wait);

        // One complete RGB texture in place of another needs no new shader.
        let binding = &mut self.state.textures.unit_mut(unit).bindings[target as usize];
        let is_alike = sampling.is_some() && sampling == binding.sampling;
        if !is_alike || has_sampler || displaces_another_target || self.mode == Mode::Guest {
            self.state.dirty |= Dirty::SWITCHES;
        }
        (binding.revision, binding.texture) = (Some(texture.revision()), texture);
        Ok(())
    }

    fn texture_to_bind(&self, target: Target, name: u32) -> Result<Arc<Texture>> {
        self.check_target(target)?;
        if name == 0 {
            return Ok(self.state.textures.default_texture(target).clone());
        }
        let mut known = self.shared.textures.lock();
        let is_foreign = Cell::new(false);
        let fresh = |known: &_| {
            is_foreign.set(self.mode == Mode::Guest && self.shared.hidden.is_foreign(Namespace::Texture, name, known));
            if is_foreign.get() { name } else { objects::generate(Namespace::Texture) }
        };
        let texture = known.get_or_create(name, fresh, |driver| {
            let texture = Texture::new(name, driver, target, self.driver.device.features);
            texture.lock().is_foreign = is_foreign.get();
            Arc::new(texture)
        });
        require(texture.target == target, invalid_operation("a texture keeps the target that it was first bound to"))?;
        Ok(texture.clone())
    }

    /// `glBindTextures` and `glBindTextureUnit`. No names, or the name 0, clears every target of a unit.
    pub(crate) fn bind_textures(&mut self, first: u32, count: i32, names: Option<&[u32]>) -> Result {
        let mut outcome = Ok(());
        for (place, unit) in self.unit_range(first, count)?.enumerate() {
            outcome = outcome.and(match names.and_then(|names| names.get(place)) {
                None | Some(0) => Target::ALL.into_iter().try_for_each(|target| self.clear_binding(unit, target)),
                Some(&name) => self.texture(Which::Named(name)).and_then(|it| self.bind_to_unit(unit, it.target, name)),
            });
        }
        outcome
    }

    pub(super) fn clear_binding(&mut self, unit: usize, target: Target) -> Result {
        if self.state.textures.bound(unit, target).name == 0 { Ok(()) } else { self.bind_to_unit(unit, target, 0) }
    }

    pub(super) fn unit_range(&self, first: u32, count: i32) -> Result<std::ops::Range<usize>> {
        let end = first.saturating_add(u32::try_from(count).map_err(|_| NEGATIVE_COUNT)?);
        require(end <= self.driver.device.texture_units, invalid_operation("there are not so many texture units"))?;
        Ok(first as usize..end as usize)
    }

    pub(super) fn texture(&self, which: Which) -> Result<Arc<Texture>> {
        match which {
            Which::Bound(target) => {
                let target = Target::new(target)?;
                self.check_target(target).map(|()| self.bound_texture(target))
            }
            Which::Named(name) => self.shared.textures.lock().get(name).cloned().ok_or(NO_SUCH_TEXTURE),
        }
    }

    pub(super) fn bound_texture(&self, target: Target) -> Arc<Texture> {
        self.state.textures.bound(self.state.texturing.active, target).clone()
    }

    #[inline]
    pub(super) fn check_target(&self, target: Target) -> Result {
        require(target.is_offered(self.driver.device.features), invalid_enum("the driver has no such kind of texture"))
    }

    pub(crate) fn prioritize_textures(&mut self, count: i32, names: &[u32], priorities: &[f32]) -> Result {
        require(count >= 0, NEGATIVE_COUNT)?;
        for (&name, priority) in names.iter().zip(priorities) {
            if let Ok(texture) = self.texture(Which::Named(name)) {
                texture.lock().parameters.priority = priority.clamp(0.0, 1.0);
            }
        }
        Ok(())
    }

    /// Every texture counts as resident, so the array of answers is never written.
    pub(crate) fn are_textures_resident(&mut self, count: i32, names: &[u32], _residences: &mut [u8]) -> Result<bool> {
        require(count >= 0, NEGATIVE_COUNT)?;
        let known = self.shared.textures.lock();
        require(
            names.iter().all(|&name| known.driver_name(name).is_some()),
            invalid_value("each name must be a texture's"),
        )?;
        Ok(true)
    }

    /// The `glGet` names of textures that the driver cannot answer.
    pub(in crate::commands) fn query_textures(&self, pname: u32) -> Option<Answer> {
        // DXT1 with its one bit of alpha is not for general use, so its extension keeps it off the list.
        const S3TC: [u32; 3] =
            [e::COMPRESSED_RGB_S3TC_DXT1_EXT, e::COMPRESSED_RGBA_S3TC_DXT3_EXT, e::COMPRESSED_RGBA_S3TC_DXT5_EXT];
        Some(match pname {
            e::ACTIVE_TEXTURE => Answer::one(e::TEXTURE0 + self.state.texturing.active as u32),
            e::SAMPLER_BINDING => Answer::one(self.state.textures.sampler(self.state.texturing.active)),
            e::MAX_COMBINED_TEXTURE_IMAGE_UNITS => Answer::one(self.driver.device.texture_units),
            e::NUM_COMPRESSED_TEXTURE_FORMATS if !self.state.modern => Answer::count(S3TC.len()),
            e::COMPRESSED_TEXTURE_FORMATS if !self.state.modern => Answer::of(S3TC),
            _ => Answer::one(self.state.textures.bound(self.state.texturing.active, Target::of_binding(pname)?).name),
        })
    }
}
