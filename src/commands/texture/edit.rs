//! Changing a texture: reaching the driver's object, and bringing up to date all that follows from a change.
//!
//! A texture is locked only briefly, never across a read or a copy, which may look at the framebuffer's textures.

use std::sync::Arc;

use crate::base::error::Result;
use crate::base::features::Features;
use crate::commands::engine::{Engine, Mode};
use crate::driver::textures::{self, BorrowedUnit};
use crate::state::Dirty;
use crate::state::names::Namespace;
use crate::state::texture::{Level, Slot, Texture, TextureData};

/// One image of a texture that is being changed or read.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub texture: &'a Arc<Texture>,
    pub slot: Slot,
    pub image: Level,
}

impl Site<'_> {
    pub fn driver_slot(&self) -> Slot {
        self.texture.driver_slot(self.slot)
    }

    /// Its place in [`TextureData::copies`].
    pub fn key(&self) -> (usize, i32) {
        (self.slot.image.face, self.slot.level)
    }
}

impl Engine {
    /// Due before a change. Sends the draws that may sample `texture`, and returns the object to go on with.
    pub(super) fn open_texture(&mut self, mut texture: Arc<Texture>) -> Arc<Texture> {
        self.flush();
        self.canvas().settle();
        if texture.driver == 0 && !self.driver.can(Features::TEXTURE_TARGETS) {
            let object = self.shared.hidden.create(Namespace::Texture);
            texture = self.state.textures.stand_in(texture.target, object, self.driver.device.features);
        }
        let (textures, unit) = (&self.state.textures, self.state.texturing.active);
        if Arc::ptr_eq(textures.bound(unit, texture.target), &texture) && !textures.is_on_driver(unit, &texture) {
            self.renderer().put_on_driver(unit, &texture, false);
            self.state.dirty |= Dirty::SWITCHES;
        }
        texture
    }

    /// While the result lives, the driver's texture calls act on `texture`.
    pub(super) fn reach(&self, texture: &Texture) -> Option<BorrowedUnit> {
        let (textures, unit) = (&self.state.textures, self.state.texturing.active);
        let is_bound =
            std::ptr::eq(&**textures.bound(unit, texture.target), texture) && textures.is_on_driver(unit, texture);
        (self.mode == Mode::Guest || !is_bound || self.drawing.batch.changes.has_binds())
            .then(|| BorrowedUnit::new(self.driver.device.hidden_unit(), texture.stored_as, texture.driver))
    }

    /// Lets `change` alter the parameters or the levels of an open texture, and gives the driver what follows.
    pub(super) fn edit_texture(&mut self, texture: &Texture, change: impl FnOnce(&mut TextureData)) {
        let mut data = texture.lock();
        change(&mut data);
        data.refresh();
        let mut reached = None;
        for (pname, value) in data.unsent() {
            reached.get_or_insert_with(|| self.reach(texture));
            textures::set_parameter(texture.stored_as, pname, value);
        }
        texture.mark_changed();
        self.state.dirty |= Dirty::SHAPE;
    }

    /// Makes the driver calls of `work`, and if `asks_driver` returns its error too.
    pub(super) fn judged(&mut self, asks_driver: bool, work: impl FnOnce(&mut Self) -> Result) -> Result {
        if asks_driver { self.checked_with(work).map_err(super::image::refused_format) } else { work(self) }
    }
}
