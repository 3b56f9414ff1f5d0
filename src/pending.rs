//! Hooks between modules that are still being written. Whoever implements one deletes it here.

use crate::api::Answer;
use crate::engine::Engine;
use crate::error::Result;
use crate::names::Namespace;
use crate::shader::{Sampling, UserParts};
use crate::state::Target;

// ---- pixel owner ----

/// What `GL_TEXTURE_BIT` saves beside `State`: bindings, the bound objects' parameters, the active unit.
pub struct SavedTextures;
/// What `glPushAttrib(mask)` saves of draw and read buffer, pixel transfer, zoom and the accumulation clear value.
pub struct SavedPixelState;
/// What `GL_CLIENT_PIXEL_STORE_BIT` saves (must be cheap: GLUT pushes it for every glyph).
pub struct SavedPixelStore;

impl Engine {
    /// Gives the driver the program's pixel-store state if it differs; called before every forwarded command.
    pub(crate) fn send_pixel_store(&mut self) {}

    pub(crate) fn image_driver_name(&mut self, _namespace: Namespace, _name: u32) -> Option<u32> {
        None
    }

    /// What `unit` samples for `target`; none if the texture is incomplete. Called when `Dirty::SHAPE` is set.
    pub(crate) fn sampling(&mut self, _unit: usize, _target: Target) -> Option<Sampling> {
        None
    }

    /// The driver's name of the texture that the program has bound; a guest's draw binds it again.
    pub(crate) fn bound_driver_texture(&self, _unit: usize, _target: Target) -> u32 {
        0
    }

    /// GL_INVALID_FRAMEBUFFER_OPERATION if incomplete; else whether it has several samples. Cached; called when
    /// `Dirty::SHAPE` is set, so set that when the answer may change.
    pub(crate) fn check_draw_framebuffer(&mut self) -> Result<bool> {
        Ok(false)
    }

    /// glGet names of textures, framebuffers and pixels that the driver cannot answer (or not under our names).
    pub(crate) fn query_images(&mut self, _pname: u32) -> Option<Answer> {
        None
    }

    pub(crate) fn save_textures(&mut self) -> SavedTextures {
        SavedTextures
    }

    pub(crate) fn restore_textures(&mut self, _saved: SavedTextures) {}

    pub(crate) fn save_pixel_state(&mut self, _groups: u32) -> SavedPixelState {
        SavedPixelState
    }

    pub(crate) fn restore_pixel_state(&mut self, _saved: SavedPixelState, _groups: u32) {}

    pub(crate) fn save_pixel_store(&mut self) -> SavedPixelStore {
        SavedPixelStore
    }

    pub(crate) fn restore_pixel_store(&mut self, _saved: SavedPixelStore) {}
}

// ---- glsl owner ----

impl Engine {
    pub(crate) fn program_driver_name(&mut self, _name: u32) -> Option<u32> {
        None
    }

    /// The stages of the program in use, if any; an error if drawing with it is one. Called when `Dirty::SHAPE` is set.
    pub(crate) fn user_parts(&mut self) -> Result<Option<UserParts>> {
        Ok(None)
    }

    /// glGet names of programs (GL_CURRENT_PROGRAM, GL_MAX_VARYING_FLOATS ...) that the driver cannot answer.
    pub(crate) fn query_programs(&mut self, _pname: u32) -> Option<Answer> {
        None
    }
}

// ---- lead ----

impl Engine {
    /// Sends the draws that are waiting.
    pub fn flush(&mut self) {}

    pub(crate) fn outside_begin(&self) -> Result {
        Ok(())
    }

    pub(crate) fn is_recording(&self) -> bool {
        false
    }

    pub(crate) fn record(
        &mut self,
        _name: &'static str,
        call: impl Fn(&mut Engine) -> Result + Send + Sync + 'static,
    ) -> Result {
        call(self)
    }
}
