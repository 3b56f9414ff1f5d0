//! Moving pixels to and from the driver.
//!
//! How many bytes the driver touches depends on its pixel-store state and on its pixel buffer binding. So a pointer
//! is only handed out, as an [`Upload`] or a [`Download`], while both agree with a layout that fits the memory.

use std::ffi::c_void;
use std::ptr;

use super::Device;
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::features::Features;
use crate::translate::pixel::{Destination, Direction, Image, Layout, PixelStore, Source};

/// Pixels that the driver may read.
#[derive(Clone, Copy)]
pub struct Upload<'a> {
    pub(super) layout: &'a Layout,
    pub(super) pointer: *const c_void,
}

/// Room that the driver may fill.
#[derive(Clone, Copy)]
pub struct Download<'a> {
    pub(super) layout: &'a Layout,
    pub(super) pointer: *mut c_void,
}

/// The driver's pixel-store state.
#[derive(Debug)]
pub struct PixelPort {
    /// What was last sent for packing and unpacking.
    sent: [PixelStore; 2],
    /// Whether nobody else changes that state. Otherwise it is read before a transfer and put back after it.
    is_exclusive: bool,
    features: Features,
}

impl PixelPort {
    pub fn new(features: Features, is_exclusive: bool) -> Self {
        Self { sent: Default::default(), is_exclusive, features }
    }

    /// Gives the driver `store`, and leaves it there.
    #[inline]
    pub fn send(&mut self, direction: Direction, store: &PixelStore) {
        if self.sent[direction as usize] != *store {
            self.change_store(direction, self.sent[direction as usize].values(), store.values());
            self.sent[direction as usize] = *store;
        }
    }

    /// OpenGL ES neither swaps bytes nor packs volumes, and is never handed an image that needs it to.
    fn has_mode(&self, name: u32) -> bool {
        let is_desktops = matches!(name, e::PACK_IMAGE_HEIGHT | e::PACK_SKIP_IMAGES)
            || matches!(name, e::PACK_SWAP_BYTES | e::PACK_LSB_FIRST | e::UNPACK_SWAP_BYTES | e::UNPACK_LSB_FIRST);
        !is_desktops || self.features.contains(Features::DESKTOP_COMMANDS)
    }

    fn change_store(&self, direction: Direction, from: [i32; 8], to: [i32; 8]) {
        for (place, name) in direction.names().into_iter().enumerate() {
            if from[place] != to[place] && self.has_mode(name) {
                // SAFETY: no pointers.
                unsafe { gl::PixelStorei(name, to[place]) };
            }
        }
    }

    /// `bound` is the driver's name of the program's unpack buffer, or 0.
    pub fn upload<T>(&mut self, image: &Image, bound: u32, call: impl FnOnce(Upload) -> T) -> Result<T> {
        let layout = image.layout()?;
        let (buffer, pointer) = match image.source() {
            Source::Memory(bytes) => (0, bytes.as_ptr().cast()),
            Source::Buffer(offset) if bound != 0 => (bound, ptr::without_provenance(*offset)),
            _ => (0, ptr::null()),
        };
        Ok(self.open(Direction::Unpack, layout.store(), [bound, buffer], || call(Upload { layout, pointer })))
    }

    /// `bound` is the driver's name of the program's pack buffer, or 0.
    pub fn download(&mut self, layout: &Layout, to: Destination, bound: u32, call: impl FnOnce(Download)) -> Result {
        to.check_room(layout.length())?;
        let (buffer, pointer) = match to {
            Destination::Memory(bytes) => (0, bytes.as_mut_ptr().cast()),
            Destination::Buffer(offset) if bound != 0 => (bound, ptr::without_provenance_mut(offset)),
            _ => return Ok(()),
        };
        self.open(Direction::Pack, layout.store(), [bound, buffer], || call(Download { layout, pointer }));
        Ok(())
    }

    fn open<T>(
        &mut self,
        direction: Direction,
        store: &PixelStore,
        [bound, buffer]: [u32; 2],
        call: impl FnOnce() -> T,
    ) -> T {
        if self.is_exclusive {
            self.send(direction, store);
            return with_buffer(direction, bound, buffer, call);
        }
        let found = direction.names().map(|name| if self.has_mode(name) { Device::number(name) as i32 } else { 0 });
        let binding = [e::PIXEL_PACK_BUFFER_BINDING, e::PIXEL_UNPACK_BUFFER_BINDING][direction as usize];
        self.change_store(direction, found, store.values());
        let value = with_buffer(direction, Device::name(binding), buffer, call);
        self.change_store(direction, store.values(), found);
        value
    }
}

fn with_buffer<T>(direction: Direction, bound: u32, wanted: u32, call: impl FnOnce() -> T) -> T {
    if bound == wanted {
        return call();
    }
    // SAFETY: no pointers.
    let bind = |buffer| unsafe { gl::BindBuffer(direction.buffer_target(), buffer) };
    bind(wanted);
    let value = call();
    bind(bound);
    value
}

/// `glReadPixels` of the rectangle whose lower left corner is given.
pub fn read([x, y]: [i32; 2], Download { layout, pointer }: Download) {
    let ([width, height, depth], format) = (layout.size(), layout.format());
    if depth > 0 {
        // SAFETY: a `Download` has room for its layout.
        unsafe { gl::ReadPixels(x, y, width, height, format.format, format.type_, pointer) };
    }
}
