//! Mipmaps through `GL_GENERATE_MIPMAP`, which a display list records and `glGenerateMipmap` does not.

use crate::base::enums as e;
use crate::base::error::Result;
use crate::commands::engine::Engine;
use crate::commands::table::command;

/// Runs `upload`, which gives level 0 to the image `target`, so that the other levels follow.
pub fn build<T>(gl: &mut T, engine: fn(&mut T) -> &mut Engine, target: u32, upload: impl FnOnce(&mut T)) -> Result {
    let binding = match target {
        e::TEXTURE_CUBE_MAP_POSITIVE_X..=e::TEXTURE_CUBE_MAP_NEGATIVE_Z => e::TEXTURE_CUBE_MAP,
        other => other,
    };
    let before = command::GetTexParameteriv(engine(gl), binding, e::GENERATE_MIPMAP)?.values().next().unwrap_or(0);
    command::TexParameteri(engine(gl), binding, e::GENERATE_MIPMAP, 1)?;
    upload(gl);
    command::TexParameteri(engine(gl), binding, e::GENERATE_MIPMAP, before)
}
