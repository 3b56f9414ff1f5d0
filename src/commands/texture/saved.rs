//! The texture objects' part of `GL_TEXTURE_BIT`.

use crate::base::error::Result;
use crate::commands::engine::Engine;
use crate::driver::textures;
use crate::state::texture::{Parameters, Target};

/// The active unit, and for each unit in use the name and the parameters of every texture that is bound to it.
pub struct SavedTextures {
    active: usize,
    units: Vec<[(u32, Parameters); Target::COUNT]>,
}

impl Engine {
    pub(crate) fn save_textures(&mut self) -> SavedTextures {
        let save = |unit| {
            Target::ALL.map(|target| {
                let texture = self.state.textures.bound(unit, target);
                (texture.name, texture.lock().parameters)
            })
        };
        SavedTextures {
            active: self.state.texturing.active,
            units: (0..self.state.textures.used()).map(save).collect(),
        }
    }

    /// As in Mesa, a texture that was deleted meanwhile comes back empty. What cannot be restored is left as it is.
    pub(crate) fn restore_textures(&mut self, saved: SavedTextures) {
        self.state.texturing.active = saved.active;
        textures::activate(saved.active as u32);
        for unit in 0..self.state.textures.used() {
            for target in Target::ALL {
                let _ = match saved.units.get(unit) {
                    Some(bindings) => self.restore_texture(unit, target, bindings[target as usize]),
                    None => self.clear_binding(unit, target),
                };
            }
        }
    }

    fn restore_texture(&mut self, unit: usize, target: Target, (name, parameters): (u32, Parameters)) -> Result {
        if self.state.textures.bound(unit, target).name != name {
            self.bind_to_unit(unit, target, name)?;
        }
        self.set_parameters(&self.state.textures.bound(unit, target).clone(), parameters);
        Ok(())
    }
}
