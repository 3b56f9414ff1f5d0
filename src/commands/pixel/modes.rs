//! `glPixelStore`, `glPixelTransfer`, `glPixelMap` and `glPixelZoom`, with their queries and their saved state.

use bytemuck::Pod;

use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation};
use crate::commands::engine::Engine;
use crate::commands::framebuffer::ColorBuffers;
use crate::commands::{Answer, Number};
use crate::state::framebuffer::Side;
use crate::translate::pixel::{
    Direction, Image, ImageMut, Layout, MAX_PIXEL_MAP_TABLE, PixelMap, PixelStore, TransferModes,
};

/// What `GL_CLIENT_PIXEL_STORE_BIT` saves.
#[derive(Clone, Copy, Default)]
pub struct SavedPixelStore([PixelStore; 2]);

/// What `glPushAttrib` saves of pixel modes, colour buffers and the accumulation buffer.
pub struct SavedPixelState {
    modes: TransferModes,
    zoom: [f32; 2],
    clear_accum: [f32; 4],
    buffers: Option<ColorBuffers>,
}

impl Engine {
    #[inline]
    pub(crate) fn pixel_store(&mut self, pname: u32, value: impl Number) -> Result {
        let (direction, place) =
            Direction::of(pname).ok_or(invalid_enum("pname must be a GL_PACK_* or GL_UNPACK_* mode"))?;
        self.state.pixels.stores[direction as usize].set(place, value)
    }

    /// Gives the driver the program's pixel-store state, for a command that is passed on.
    #[inline]
    pub(crate) fn send_pixel_store(&mut self) {
        for direction in [Direction::Pack, Direction::Unpack] {
            self.driver.port.send(direction, &self.state.pixels.stores[direction as usize]);
        }
    }

    pub(crate) fn pixel_transfer(&mut self, pname: u32, value: impl Into<f64>) -> Result {
        self.state.pixels.transfer.modes.set(pname, value.into())
    }

    pub(crate) fn pixel_zoom(&mut self, zoom: [f32; 2]) -> Result {
        self.state.pixels.zoom = zoom;
        Ok(())
    }

    /// The layout of a table of `size` entries, which no pixel-store mode affects.
    pub(crate) fn pixel_map_layout(map: u32, size: i32, type_: u32) -> Result<Layout> {
        PixelMap::new(map)?.check_size(size)?;
        Layout::tight(e::RED, type_, [size, 1, 1])
    }

    /// The layout that `glGetPixelMap` writes.
    pub(crate) fn present_map_layout(&self, map: u32, type_: u32) -> Result<Layout> {
        Self::pixel_map_layout(map, self.state.pixels.transfer.map(PixelMap::new(map)?).len() as i32, type_)
    }

    pub(crate) fn pixel_map<T: Number + Pod>(&mut self, map: u32, size: i32, values: &Image) -> Result {
        let map = PixelMap::new(map)?;
        let size = map.check_size(size)?;
        let bytes = self.image_bytes(values)?;
        let bytes =
            bytes.get(..size * size_of::<T>()).ok_or(invalid_operation("there are fewer values than mapsize"))?;
        let entries = bytes.chunks_exact(size_of::<T>()).map(bytemuck::pod_read_unaligned::<T>);
        self.state
            .pixels
            .transfer
            .set_map(map, entries.map(if map.holds_indices() { T::to_f32 } else { T::normalized }));
        Ok(())
    }

    pub(crate) fn get_pixel_map<T: Number + Pod>(&mut self, map: u32, values: ImageMut) -> Result {
        let map = PixelMap::new(map)?;
        let (layout, destination) = values.into_parts()?;
        let convert = if map.holds_indices() { T::from_f64 } else { T::from_normalized };
        self.write_pixels(&layout, destination, |bytes, transfer| {
            for (place, &entry) in bytes.chunks_exact_mut(size_of::<T>()).zip(transfer.map(map)) {
                place.copy_from_slice(bytemuck::bytes_of(&convert(entry.into())));
            }
        })
    }

    /// Every command of the optional imaging subset.
    pub(crate) fn imaging<T>(&mut self) -> Result<T> {
        Err(invalid_operation("the imaging subset (GL_ARB_imaging) is not offered"))
    }

    /// The `glGet` names of textures, framebuffers and pixels that the driver cannot answer, or not under our names.
    pub(crate) fn query_images(&mut self, pname: u32) -> Option<Answer> {
        self.query_pixels(pname).or_else(|| self.query_textures(pname)).or_else(|| self.query_framebuffers(pname))
    }

    fn query_pixels(&mut self, pname: u32) -> Option<Answer> {
        if let Some((direction, place)) = Direction::of(pname) {
            return Some(Answer::one(self.state.pixels.stores[direction as usize].values()[place]));
        }
        Some(match (pname, PixelMap::sized_by(pname)) {
            (e::ZOOM_X | e::ZOOM_Y, _) => Answer::one(self.state.pixels.zoom[(pname - e::ZOOM_X) as usize]),
            (e::MAX_PIXEL_MAP_TABLE, _) => Answer::count(MAX_PIXEL_MAP_TABLE),
            (e::ACCUM_CLEAR_VALUE, _) => Answer::normalized(self.state.pixels.clear_accum),
            (e::ACCUM_RED_BITS..=e::ACCUM_ALPHA_BITS, _) => Answer::one(self.accum_bits_of(Side::Draw)),
            (_, Some(map)) => Answer::count(self.state.pixels.transfer.map(map).len()),
            _ => Answer::one(self.state.pixels.transfer.modes.get(pname)?),
        })
    }

    #[inline]
    pub(crate) fn save_pixel_store(&mut self) -> SavedPixelStore {
        SavedPixelStore(self.state.pixels.stores)
    }

    #[inline]
    pub(crate) fn restore_pixel_store(&mut self, saved: SavedPixelStore) {
        self.state.pixels.stores = saved.0;
    }

    pub(crate) fn save_pixel_state(&mut self, groups: u32) -> SavedPixelState {
        SavedPixelState {
            modes: self.state.pixels.transfer.modes,
            zoom: self.state.pixels.zoom,
            clear_accum: self.state.pixels.clear_accum,
            buffers: (groups & (e::COLOR_BUFFER_BIT | e::PIXEL_MODE_BIT) != 0).then(|| self.color_buffers()),
        }
    }

    pub(crate) fn restore_pixel_state(&mut self, saved: SavedPixelState, groups: u32) {
        if groups & e::PIXEL_MODE_BIT != 0 {
            (self.state.pixels.transfer.modes, self.state.pixels.zoom) = (saved.modes, saved.zoom);
        }
        if groups & e::ACCUM_BUFFER_BIT != 0 {
            self.state.pixels.clear_accum = saved.clear_accum;
        }
        if let Some(buffers) = saved.buffers {
            self.restore_color_buffers(&buffers, groups);
        }
    }
}
