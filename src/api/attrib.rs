//! The attribute stacks (section 6.1.15).

use std::sync::Arc;

use super::arrays::ClientModes;
use super::{SavedPixelState, SavedPixelStore, SavedTextures};
use crate::backend::{Setting, Value};
use crate::buffer::Buffer;
use crate::engine::Engine;
use crate::enums as e;
use crate::error::{Error, ErrorKind, Result, require};
use crate::limits::ATTRIB_STACK;
use crate::state::*;
use crate::vertex::VertexArray;

const FULL: Error = Error::new(ErrorKind::StackOverflow, "the attribute stack is full: each push needs its pop");
const EMPTY: Error = Error::new(ErrorKind::StackUnderflow, "the attribute stack is empty: nothing was pushed");

/// The fields of [`State`] with the group that each belongs to.
macro_rules! groups {
    ($($field:ident: $kind:ty, $group:ident;)+) => {
        struct SavedState { $($field: Option<$kind>,)+ }

        impl SavedState {
            fn new(state: &State, groups: u32) -> Self {
                SavedState { $($field: (groups & e::$group != 0).then(|| state.$field.clone()),)+ }
            }

            fn restore(self, state: &mut State) {
                $(if let Some(saved) = self.$field { state.$field = saved })+
            }
        }
    };
}

groups! {
    current: Current, CURRENT_BIT;
    transform: Transform, TRANSFORM_BIT;
    lighting: Lighting, LIGHTING_BIT;
    texturing: Texturing, TEXTURE_BIT;
    fog: Fog, FOG_BIT;
    point: Point, POINT_BIT;
    line: Line, LINE_BIT;
    polygon: Polygon, POLYGON_BIT;
    stipple: Stipple, POLYGON_STIPPLE_BIT;
    alpha_test: AlphaTest, COLOR_BUFFER_BIT;
    index: ColorIndex, COLOR_BUFFER_BIT;
    hints: Hints, HINT_BIT;
    grid: Grid, EVAL_BIT;
    list_base: u32, LIST_BIT;
}

/// What one `glPushAttrib` saved.
pub struct SavedAttributes {
    groups: u32,
    state: SavedState,
    enables: Enables,
    settings: Vec<(Setting, Value)>,
    textures: Option<SavedTextures>,
    pixels: SavedPixelState,
}

struct SavedArrays {
    name: u32,
    array: VertexArray,
    modes: ClientModes,
    buffer: Option<Arc<Buffer>>,
}

struct SavedClient {
    /// With the pack and the unpack buffer.
    pixel_store: Option<(SavedPixelStore, [u32; 2])>,
    arrays: Option<Box<SavedArrays>>,
}

#[derive(Default)]
pub struct AttribStacks {
    server: Vec<SavedAttributes>,
    client: Vec<SavedClient>,
}

impl AttribStacks {
    /// Of the server's and the client's.
    pub(super) fn depths(&self) -> [usize; 2] {
        [self.server.len(), self.client.len()]
    }
}

const PIXEL_BUFFERS: [u32; 2] = [e::PIXEL_PACK_BUFFER, e::PIXEL_UNPACK_BUFFER];

impl Engine {
    /// The state of some attribute groups, as `glPushAttrib` and `glXCopyContext` take it.
    pub fn save_attributes(&mut self, groups: u32) -> SavedAttributes {
        self.state.settle_color_material();
        SavedAttributes {
            groups,
            state: SavedState::new(&self.state, groups),
            enables: self.state.enables,
            settings: Setting::of_groups(groups).map(|setting| (setting, self.settings.get(setting))).collect(),
            textures: (groups & e::TEXTURE_BIT != 0).then(|| self.save_textures()),
            pixels: self.save_pixel_state(groups),
        }
    }

    pub fn restore_attributes(&mut self, saved: SavedAttributes) -> Result {
        let SavedAttributes { groups, state, enables, settings, textures, pixels } = saved;
        if let Some(textures) = textures {
            self.restore_textures(textures);
        }
        self.restore_pixel_state(pixels, groups);
        self.state.settle_color_material();
        state.restore(&mut self.state);
        self.state.enables.restore(&enables, groups);
        let has_constants = e::TRANSFORM_BIT | e::LIGHTING_BIT | e::TEXTURE_BIT | e::FOG_BIT | e::COLOR_BUFFER_BIT;
        let has_constants = groups & (has_constants | e::POINT_BIT | e::LINE_BIT | e::POLYGON_STIPPLE_BIT) != 0;
        self.dirty |= if has_constants { Dirty::all() } else { Dirty::all() - Dirty::CONSTANTS };
        settings.into_iter().try_for_each(|(setting, value)| self.set(setting, value))
    }

    pub(crate) fn push_attrib(&mut self, groups: u32) -> Result {
        require(self.stacks.server.len() < ATTRIB_STACK, FULL)?;
        let saved = self.save_attributes(groups);
        self.stacks.server.push(saved);
        Ok(())
    }

    pub(crate) fn pop_attrib(&mut self) -> Result {
        let saved = self.stacks.server.pop().ok_or(EMPTY)?;
        self.restore_attributes(saved)
    }

    #[inline]
    fn pixel_buffer_names(&self) -> [u32; 2] {
        let name = |target| self.buffers.bound(target).map_or(0, |buffer| buffer.name());
        [name(PIXEL_BUFFERS[0]), name(PIXEL_BUFFERS[1])]
    }

    #[inline]
    pub(crate) fn push_client_attrib(&mut self, groups: u32) -> Result {
        require(self.stacks.client.len() < ATTRIB_STACK, FULL)?;
        let pixel_store =
            (groups & e::CLIENT_PIXEL_STORE_BIT != 0).then(|| (self.save_pixel_store(), self.pixel_buffer_names()));
        let arrays = (groups & e::CLIENT_VERTEX_ARRAY_BIT != 0).then(|| self.save_arrays());
        self.stacks.client.push(SavedClient { pixel_store, arrays });
        Ok(())
    }

    #[inline]
    pub(crate) fn pop_client_attrib(&mut self) -> Result {
        let SavedClient { pixel_store, arrays } = self.stacks.client.pop().ok_or(EMPTY)?;
        if let Some((store, buffers)) = pixel_store {
            self.restore_pixel_store(store);
            if buffers != self.pixel_buffer_names() {
                for (target, name) in PIXEL_BUFFERS.into_iter().zip(buffers) {
                    self.bind_buffer(target, if self.is_buffer(name)? { name } else { 0 })?;
                }
            }
        }
        arrays.map_or(Ok(()), |arrays| self.restore_arrays(*arrays))
    }

    fn save_arrays(&self) -> Box<SavedArrays> {
        let (client, buffer) = (&self.client, self.buffers.bound(e::ARRAY_BUFFER).cloned());
        Box::new(SavedArrays { name: client.array_name, array: (*client.array).clone(), modes: client.modes, buffer })
    }

    /// An object that was deleted meanwhile does not come back.
    fn restore_arrays(&mut self, saved: SavedArrays) -> Result {
        if self.bind_vertex_array(saved.name).is_ok() {
            *self.client.array = saved.array;
        }
        self.client.modes = saved.modes;
        let name = saved.buffer.map_or(0, |buffer| buffer.name());
        self.bind_buffer(e::ARRAY_BUFFER, if self.is_buffer(name)? { name } else { 0 })
    }
}
