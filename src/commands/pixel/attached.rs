//! Reading and filling a texture's image through a framebuffer.

use std::sync::Arc;

use crate::base::error::{Result, invalid_operation};
use crate::commands::engine::Engine;
use crate::state::texture::{Level, Texture};
use crate::translate::pixel::{Image, Kind};

impl Engine {
    pub(in crate::commands) fn read_attached(
        &mut self,
        _texture: &Arc<Texture>,
        _level: i32,
        _layer: i32,
        _image: Level,
        _kind: Kind,
    ) -> Result<Image<'static>> {
        Err(invalid_operation("the driver cannot give this image back"))
    }

    /// Returns whether the driver could draw into the image.
    pub(in crate::commands) fn copy_to_texture(
        &mut self,
        _texture: &Arc<Texture>,
        _level: i32,
        _layer: i32,
        _image: Level,
        _corner: [i32; 2],
        _area: [i32; 4],
    ) -> Result<bool> {
        Ok(false)
    }
}
