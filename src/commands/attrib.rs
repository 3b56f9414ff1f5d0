//! The attribute stacks (section 6.1.15).

use std::sync::Arc;

use super::{SavedPixelState, SavedPixelStore, SavedTextures};
use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind, Result, require};
use crate::base::limits::ATTRIB_STACK;
use crate::commands::engine::Engine;
use crate::driver::SavedSettings;
use crate::state::buffer::Buffer;
use crate::state::*;
use crate::translate::vertex::VertexArray;

const FULL: Error = Error::new(ErrorKind::StackOverflow, "the attribute stack is full: each push needs its pop");
const EMPTY: Error = Error::new(ErrorKind::StackUnderflow, "the attribute stack is empty: nothing was pushed");

/// The fields of [`State`], each with its group and a function that tells what restoring it makes dirty.
macro_rules! groups {
    ($($field:ident: $kind:ty, $group:ident, $dirtied:expr;)+) => {
        /// Only the fields of the saved groups mean anything.
        #[derive(Default)]
        struct SavedState { $($field: $kind,)+ }

        impl SavedState {
            fn save(&mut self, state: &State, groups: u32) {
                $(if groups & e::$group != 0 { self.$field.clone_from(&state.$field) })+
            }

            fn restore(&self, state: &mut State, groups: u32) -> Dirty {
                let mut dirty = Dirty::empty();
                $(if groups & e::$group != 0 {
                    dirty |= $dirtied(&state.$field, &self.$field);
                    state.$field.clone_from(&self.$field);
                })+
                dirty
            }
        }
    };
}

fn nothing<T>(_: &T, _: &T) -> Dirty {
    Dirty::empty()
}

fn all_if_changed<T: PartialEq>(now: &T, saved: &T) -> Dirty {
    if now == saved { Dirty::empty() } else { Dirty::all() }
}

groups! {
    current: Current, CURRENT_BIT, nothing;
    transform: Transform, TRANSFORM_BIT, all_if_changed;
    lighting: Lighting, LIGHTING_BIT, Lighting::differences;
    texturing: Texturing, TEXTURE_BIT, all_if_changed;
    fog: Fog, FOG_BIT, all_if_changed;
    point: Point, POINT_BIT, all_if_changed;
    line: Line, LINE_BIT, all_if_changed;
    polygon: Polygon, POLYGON_BIT, all_if_changed;
    stipple: Stipple, POLYGON_STIPPLE_BIT, all_if_changed;
    alpha_test: AlphaTest, COLOR_BUFFER_BIT, AlphaTest::differences;
    index: ColorIndex, COLOR_BUFFER_BIT, nothing;
    hints: Hints, HINT_BIT, nothing;
    grid: Grid, EVAL_BIT, nothing;
    list_base: u32, LIST_BIT, nothing;
}

/// What one `glPushAttrib` saved.
#[derive(Default)]
pub struct SavedAttributes {
    groups: u32,
    state: SavedState,
    enables: Enables,
    settings: SavedSettings,
    textures: Option<SavedTextures>,
    pixels: Option<SavedPixelState>,
}

struct SavedArrays {
    name: u32,
    array: VertexArray,
    modes: ClientModes,
    buffer: Option<Arc<Buffer>>,
}

/// Only the fields of the saved groups mean anything.
#[derive(Default)]
struct SavedClient {
    groups: u32,
    pixel_store: SavedPixelStore,
    /// The pack and the unpack buffer.
    pixel_buffers: [u32; 2],
    arrays: Option<Box<SavedArrays>>,
}

/// Entries are filled in place and used again: the server's are large, and GLUT pushes a client's for each glyph.
#[derive(Default)]
#[allow(clippy::vec_box)]
pub struct AttribStacks {
    server: Vec<Box<SavedAttributes>>,
    spare: Vec<Box<SavedAttributes>>,
    client: [SavedClient; ATTRIB_STACK],
    client_depth: usize,
}

impl AttribStacks {
    /// Of the server's and the client's.
    pub(super) fn depths(&self) -> [usize; 2] {
        [self.server.len(), self.client_depth]
    }
}

const PIXEL_BUFFERS: [u32; 2] = [e::PIXEL_PACK_BUFFER, e::PIXEL_UNPACK_BUFFER];

impl Engine {
    /// The state of some attribute groups, as `glPushAttrib` and `glXCopyContext` take it.
    pub fn save_attributes(&mut self, groups: u32) -> Box<SavedAttributes> {
        self.state.settle_color_material();
        let mut saved = self.stacks.spare.pop().unwrap_or_default();
        (saved.groups, saved.enables) = (groups, self.state.enables);
        saved.state.save(&self.state, groups);
        self.driver.settings.save(groups, &mut saved.settings);
        saved.textures = (groups & e::TEXTURE_BIT != 0).then(|| self.save_textures());
        saved.pixels = Some(self.save_pixel_state(groups));
        saved
    }

    pub fn restore_attributes(&mut self, saved: &mut SavedAttributes) -> Result {
        if let Some(textures) = saved.textures.take() {
            self.restore_textures(textures);
        }
        if let Some(pixels) = saved.pixels.take() {
            self.restore_pixel_state(pixels, saved.groups);
        }
        self.state.settle_color_material();
        let caps = self.state.enables.caps;
        self.state.enables.restore(&saved.enables, saved.groups);
        let restored = saved.state.restore(&mut self.state, saved.groups);
        self.state.dirty |= (caps ^ self.state.enables.caps).dirtied() | restored;
        saved.settings.to_restore().try_for_each(|(setting, value)| self.set(setting, value))
    }

    pub(crate) fn push_attrib(&mut self, groups: u32) -> Result {
        require(self.stacks.server.len() < ATTRIB_STACK, FULL)?;
        let mut saved = self.save_attributes(groups);
        self.driver.settings.push(&mut saved.settings);
        self.stacks.server.push(saved);
        Ok(())
    }

    pub(crate) fn pop_attrib(&mut self) -> Result {
        let mut saved = self.stacks.server.pop().ok_or(EMPTY)?;
        self.driver.settings.pop(&mut saved.settings);
        let result = self.restore_attributes(&mut saved);
        self.stacks.spare.push(saved);
        result
    }

    #[inline]
    fn pixel_buffer_names(&self) -> [u32; 2] {
        let name = |target| self.state.buffers.bound(target).map_or(0, |buffer| buffer.name());
        [name(PIXEL_BUFFERS[0]), name(PIXEL_BUFFERS[1])]
    }

    #[inline]
    pub(crate) fn push_client_attrib(&mut self, groups: u32) -> Result {
        let depth = self.stacks.client_depth;
        require(depth < ATTRIB_STACK, FULL)?;
        if groups & e::CLIENT_VERTEX_ARRAY_BIT != 0 {
            self.stacks.client[depth].arrays = Some(self.save_arrays());
        }
        self.stacks.client[depth].pixel_store = self.save_pixel_store();
        self.stacks.client[depth].pixel_buffers = self.pixel_buffer_names();
        (self.stacks.client[depth].groups, self.stacks.client_depth) = (groups, depth + 1);
        Ok(())
    }

    #[inline]
    pub(crate) fn pop_client_attrib(&mut self) -> Result {
        self.stacks.client_depth = self.stacks.client_depth.checked_sub(1).ok_or(EMPTY)?;
        let saved = &mut self.stacks.client[self.stacks.client_depth];
        let (groups, store, buffers, arrays) =
            (saved.groups, saved.pixel_store, saved.pixel_buffers, saved.arrays.take());
        if groups & e::CLIENT_PIXEL_STORE_BIT != 0 {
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
        let (client, buffer) = (&self.state.client, self.state.buffers.bound(e::ARRAY_BUFFER).cloned());
        Box::new(SavedArrays { name: client.array_name, array: (*client.array).clone(), modes: client.modes, buffer })
    }

    /// An object that was deleted meanwhile does not come back.
    fn restore_arrays(&mut self, saved: SavedArrays) -> Result {
        if self.bind_vertex_array(saved.name).is_ok() {
            *self.state.client.array = saved.array;
        }
        self.state.client.modes = saved.modes;
        let name = saved.buffer.map_or(0, |buffer| buffer.name());
        self.bind_buffer(e::ARRAY_BUFFER, if self.is_buffer(name)? { name } else { 0 })
    }
}
