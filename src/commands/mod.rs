//! The commands, one file a topic. Each validates, returns early if nothing changes, and then changes state.
//! `src/commands/table` says which entry point leads to which method.

mod array_objects;
mod arrays;
mod assembly;
mod attrib;
mod buffers;
mod debug;
mod draws;
mod elements;
mod enable;
pub mod engine;
mod environment;
mod evaluators;
mod framebuffer;
mod get;
mod immediate;
mod lighting;
mod lists;
mod mapping;
mod pixel;
mod program_pipelines;
mod program_queries;
mod programs;
mod queries;
mod raster;
mod raster_position;
mod selection;
mod settings;
mod shaders;
pub mod shared;
mod stencil;
mod strings;
mod syncs;
pub mod table;
mod texture;
mod transform;
mod uniforms;
mod vertices;

pub use crate::base::number::{Answer, Number, components, coordinates, exactly, single};
pub use arrays::Conversion;
pub use attrib::AttribStacks;
pub use buffers::BufferAt;
pub use draws::{in_range, indexed, starting_at};
pub use environment::environment_len;
pub use evaluators::map_len;
pub use lighting::lighting_len;
pub use lists::{ListState, Lists, list_name_size};
pub use pixel::{SavedPixelState, SavedPixelStore};
pub use program_queries::Listed;
pub use raster::raster_len;
pub use shaders::TextOut;
pub use strings::Strings;
pub use texture::{SavedTextures, Which, is_proxy};
pub use transform::{matrix, rotation, scaling, translation};
pub use vertices::{any_coordinate_set, generic, integers, packed, packed_generic};

use crate::base::error::{Result, invalid_value, require};
use crate::commands::engine::Engine;
use crate::state::{Dirty, State};

#[inline]
fn check_count(count: impl Into<i64>) -> Result {
    require(count.into() >= 0, invalid_value("a count or size must not be negative"))
}

impl Engine {
    /// Stores a piece of legacy state. If that changes it, the next draw sees `dirty`.
    #[inline]
    fn change<T: PartialEq>(&mut self, dirty: Dirty, field: impl FnOnce(&mut State) -> &mut T, value: T) -> Result {
        let field = field(&mut self.state);
        if *field != value {
            *field = value;
            self.state.dirty |= dirty;
        }
        Ok(())
    }
}
