//! Brings an area of a plane into memory. Without [`Features::READ_FORMATS`] the driver gives only colours, in one
//! format for each kind of image, so depths and stencil values are first painted as colours.

use bytemuck::Pod;

use super::{Canvas, Plane, enums};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::features::Features;
use crate::driver::{Setting, pixels};
use crate::state::framebuffer::Side;
use crate::translate::pixel::{Destination, Kind, Layout, zeroed};

const BYTES: [u32; 2] = [e::RGBA, e::UNSIGNED_BYTE];

impl Plane {
    /// Only the driver's window resolves its samples when it is read.
    fn needs_resolving(&self) -> bool {
        self.shape.samples > 0 && self.image.is_some()
    }

    /// Whether bytes hold its colours without loss.
    pub fn fits_bytes(&self) -> bool {
        self.shape.format.is_unit_range() && self.shape.format.stored().bits.iter().all(|&bits| bits <= 8)
    }
}

impl Canvas<'_> {
    /// Whether `glReadPixels` of the program's read framebuffer can fill this layout from `plane`.
    pub fn reads_directly(&self, plane: &Plane, layout: &Layout) -> bool {
        let (format, store, width) = (layout.format(), layout.store(), layout.size()[0]);
        let is_offered = if self.driver.can(Features::READ_FORMATS) {
            format.is_core()
        } else {
            // WebGL also wants each row to end before the next begins.
            let has_room =
                store.skip[0] <= (store.row_length - width).max(0) && !(1..width).contains(&store.row_length);
            [format.format, format.type_] == BYTES && plane.shape.format.is_unit_range() && has_room
        };
        is_offered && plane.is_bound && !plane.needs_resolving()
    }

    /// The channels as they are stored.
    pub fn read_bytes(&mut self, plane: &Plane, area: [i32; 4]) -> Result<Vec<[u8; 4]>> {
        self.read(plane, Kind::Color, BYTES, area)
    }

    /// The same, not clamped.
    pub fn read_colors(&mut self, plane: &Plane, area: [i32; 4]) -> Result<Vec<[f32; 4]>> {
        let format = plane.shape.format;
        if self.driver.can(Features::READ_FORMATS) || !format.is_unit_range() {
            return self.read(plane, Kind::Color, [e::RGBA, e::FLOAT], area);
        }
        match format.stored().bits[0] {
            10 => {
                let field = |word: u32, shift: u32, mask: u32| (word >> shift & mask) as f32 / mask as f32;
                let words = self.read(plane, Kind::Color, [e::RGBA, e::UNSIGNED_INT_2_10_10_10_REV], area)?;
                convert(words, |word| [(0, 1023), (10, 1023), (20, 1023), (30, 3)].map(|it| field(word, it.0, it.1)))
            }
            16 => {
                let shorts = self.read(plane, Kind::Color, [e::RGBA, e::UNSIGNED_SHORT], area)?;
                convert(shorts, |color: [u16; 4]| color.map(|short| f32::from(short) / 65535.0))
            }
            _ => convert(self.read_bytes(plane, area)?, |color| color.map(|byte| f32::from(byte) / 255.0)),
        }
    }

    pub fn read_depths(&mut self, plane: &Plane, area: [i32; 4]) -> Result<Vec<f32>> {
        if self.driver.can(Features::READ_FORMATS) {
            return self.read(plane, Kind::Depth, [e::DEPTH_COMPONENT, e::FLOAT], area);
        }
        self.store_stand_ins();
        self.borrowing(|own| own.sample_depths(plane, area))
    }

    pub fn read_stencils(&mut self, plane: &Plane, area: [i32; 4]) -> Result<Vec<u8>> {
        if self.driver.can(Features::READ_FORMATS) {
            return self.read(plane, Kind::Stencil, [e::STENCIL_INDEX, e::UNSIGNED_BYTE], area);
        }
        self.store_stand_ins();
        let colors = self.borrowing(|own| own.fetch_snapshot(plane, Kind::Stencil, BYTES, area))?;
        convert(colors, |color: [u8; 4]| color[1])
    }

    fn read<T: Pod + Default>(
        &mut self,
        plane: &Plane,
        kind: Kind,
        format: [u32; 2],
        area: [i32; 4],
    ) -> Result<Vec<T>> {
        self.store_stand_ins();
        self.borrowing(|own| match plane.needs_resolving() {
            true => own.fetch_snapshot(plane, kind, format, area),
            false => own.fetch(plane, format, area),
        })
    }

    fn fetch_snapshot<T: Pod + Default>(
        &mut self,
        plane: &Plane,
        kind: Kind,
        format: [u32; 2],
        area: [i32; 4],
    ) -> Result<Vec<T>> {
        let copy = match format[0] {
            e::STENCIL_INDEX => self.resolve(plane, kind, area, false),
            _ => self.snapshot(plane, kind, area),
        };
        let pixels = self.fetch(&copy.plane(), format, area);
        self.put_back(copy);
        pixels
    }

    /// `glReadPixels`, with one `T` a pixel.
    pub(super) fn fetch<T: Pod + Default>(
        &mut self,
        plane: &Plane,
        [format, type_]: [u32; 2],
        area: [i32; 4],
    ) -> Result<Vec<T>> {
        let layout = Layout::tight(format, type_, [area[2], area[3], 1])?;
        let mut values = zeroed(layout.pixel_count())?;
        let bound = self.state.buffers.bound(e::PIXEL_PACK_BUFFER).map_or(0, |buffer| buffer.driver_name());
        self.reach(Side::Read, std::slice::from_ref(plane));
        self.driver.settings.override_with(Setting::ClampRead, enums([e::FALSE]));
        let room = Destination::Memory(bytemuck::cast_slice_mut(&mut values));
        let outcome = self.driver.port.download(&layout, room, bound, |it| pixels::read([area[0], area[1]], it));
        self.driver.settings.end_overrides();
        outcome.map(|()| values)
    }
}

fn convert<T, U>(pixels: Vec<T>, each: impl Fn(T) -> U) -> Result<Vec<U>> {
    let mut converted = crate::translate::pixel::reserved(pixels.len())?;
    converted.extend(pixels.into_iter().map(each));
    Ok(converted)
}
