//! Pixel transfer: scale and bias, index arithmetic, and the look-up tables (OpenGL 2.1, section 3.6.5).

use super::Kind;
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_value, require};

/// `GL_MAX_PIXEL_MAP_TABLE`
pub const MAX_PIXEL_MAP_TABLE: usize = 256;

/// The place of depth in `scale` and `bias`, after the colour channels.
const DEPTH: usize = 4;
const SCALES: [u32; 5] = [e::RED_SCALE, e::GREEN_SCALE, e::BLUE_SCALE, e::ALPHA_SCALE, e::DEPTH_SCALE];
const BIASES: [u32; 5] = [e::RED_BIAS, e::GREEN_BIAS, e::BLUE_BIAS, e::ALPHA_BIAS, e::DEPTH_BIAS];

/// The state of `glPixelTransfer`, which `GL_PIXEL_MODE_BIT` saves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TransferModes {
    scale: [f32; 5],
    bias: [f32; 5],
    index_shift: i32,
    index_offset: i32,
    map_color: bool,
    map_stencil: bool,
}

impl Default for TransferModes {
    fn default() -> Self {
        Self { scale: [1.0; 5], bias: [0.0; 5], index_shift: 0, index_offset: 0, map_color: false, map_stencil: false }
    }
}

impl TransferModes {
    pub fn set(&mut self, pname: u32, value: f64) -> Result {
        match (pname, place(&SCALES, pname), place(&BIASES, pname)) {
            (e::MAP_COLOR, ..) => self.map_color = value != 0.0,
            (e::MAP_STENCIL, ..) => self.map_stencil = value != 0.0,
            (e::INDEX_SHIFT, ..) => self.index_shift = value.round() as i32,
            (e::INDEX_OFFSET, ..) => self.index_offset = value.round() as i32,
            (_, Some(channel), _) => self.scale[channel] = value as f32,
            (_, _, Some(channel)) => self.bias[channel] = value as f32,
            _ => return Err(invalid_enum("pname must be a pixel transfer mode such as GL_RED_SCALE")),
        }
        Ok(())
    }

    pub fn get(&self, pname: u32) -> Option<f64> {
        Some(match (pname, place(&SCALES, pname), place(&BIASES, pname)) {
            (e::MAP_COLOR, ..) => self.map_color.into(),
            (e::MAP_STENCIL, ..) => self.map_stencil.into(),
            (e::INDEX_SHIFT, ..) => self.index_shift.into(),
            (e::INDEX_OFFSET, ..) => self.index_offset.into(),
            (_, Some(channel), _) => self.scale[channel].into(),
            (_, _, channel) => self.bias[channel?].into(),
        })
    }
}

fn place(names: &[u32], pname: u32) -> Option<usize> {
    names.iter().position(|&name| name == pname)
}

/// One of the ten tables of `glPixelMap`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PixelMap(u32);

impl PixelMap {
    pub fn new(map: u32) -> Result<Self> {
        let known = (e::PIXEL_MAP_I_TO_I..=e::PIXEL_MAP_A_TO_A).contains(&map);
        require(known, invalid_enum("map must be one of the GL_PIXEL_MAP_* tables"))?;
        Ok(Self(map))
    }

    /// The table whose size `pname` asks for.
    pub fn sized_by(pname: u32) -> Option<Self> {
        Self::new(pname.wrapping_sub(e::PIXEL_MAP_I_TO_I_SIZE - e::PIXEL_MAP_I_TO_I)).ok()
    }

    /// Whether its entries are indices, not colour components.
    pub fn holds_indices(self) -> bool {
        self.0 <= e::PIXEL_MAP_S_TO_S
    }

    pub fn check_size(self, size: i32) -> Result<usize> {
        let size = usize::try_from(size).unwrap_or(0);
        require((1..=MAX_PIXEL_MAP_TABLE).contains(&size), invalid_value("a pixel map has 1 to 256 entries"))?;
        let fits = self.0 > e::PIXEL_MAP_I_TO_A || size.is_power_of_two();
        require(fits, invalid_value("the size of a map that takes indices must be a power of two"))?;
        Ok(size)
    }

    fn place(self) -> usize {
        (self.0 - e::PIXEL_MAP_I_TO_I) as usize
    }
}

/// All that is done to a pixel between memory and GL.
#[derive(Clone, Debug, Default)]
pub struct Transfer {
    pub modes: TransferModes,
    /// Empty until set, which stands for a single zero.
    maps: [Vec<f32>; 10],
}

impl Transfer {
    pub fn map(&self, map: PixelMap) -> &[f32] {
        match &self.maps[map.place()][..] {
            [] => &[0.0],
            entries => entries,
        }
    }

    /// Replaces a table with entries whose number has passed [`PixelMap::check_size`].
    pub fn set_map(&mut self, map: PixelMap, entries: impl Iterator<Item = f32>) {
        let stored = |entry: f32| match map.0 {
            e::PIXEL_MAP_I_TO_I => entry,
            e::PIXEL_MAP_S_TO_S => entry.round(),
            _ => entry.clamp(0.0, 1.0),
        };
        self.maps[map.place()] = entries.map(stored).collect();
    }

    /// Whether pixels of this kind come out other than they went in.
    pub fn changes(&self, kind: Kind) -> bool {
        let modes = &self.modes;
        match kind {
            Kind::Color => modes.map_color || modes.scale[..DEPTH] != [1.0; 4] || modes.bias[..DEPTH] != [0.0; 4],
            Kind::Integer => false,
            Kind::ColorIndex => true,
            Kind::Stencil => modes.map_stencil || modes.index_shift != 0 || modes.index_offset != 0,
            Kind::Depth => modes.scale[DEPTH] != 1.0 || modes.bias[DEPTH] != 0.0,
            Kind::DepthStencil => self.changes(Kind::Depth) || self.changes(Kind::Stencil),
        }
    }

    pub fn color(&self, color: [f32; 4]) -> [f32; 4] {
        std::array::from_fn(|channel| {
            let value = color[channel] * self.modes.scale[channel] + self.modes.bias[channel];
            if !self.modes.map_color {
                return value;
            }
            let table = self.map(PixelMap(e::PIXEL_MAP_R_TO_R + channel as u32));
            table[(value.clamp(0.0, 1.0) * (table.len() - 1) as f32).round_ties_even() as usize]
        })
    }

    pub fn color_of_index(&self, index: u32) -> [f32; 4] {
        std::array::from_fn(|channel| self.look_up(e::PIXEL_MAP_I_TO_R + channel as u32, self.shift(index)))
    }

    pub fn depth(&self, depth: f32) -> f32 {
        (depth * self.modes.scale[DEPTH] + self.modes.bias[DEPTH]).clamp(0.0, 1.0)
    }

    pub fn stencil(&self, index: u32) -> u32 {
        let index = self.shift(index);
        if self.modes.map_stencil { self.look_up(e::PIXEL_MAP_S_TO_S, index) as i64 as u32 } else { index }
    }

    fn shift(&self, index: u32) -> u32 {
        let (shift, distance) = (self.modes.index_shift, self.modes.index_shift.unsigned_abs());
        let shifted = if shift < 0 { index.checked_shr(distance) } else { index.checked_shl(distance) };
        shifted.unwrap_or(0).wrapping_add_signed(self.modes.index_offset)
    }

    fn look_up(&self, map: u32, index: u32) -> f32 {
        let table = self.map(PixelMap(map));
        table[index as usize & (table.len() - 1)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with(modes: &[(u32, f64)]) -> Transfer {
        let mut transfer = Transfer::default();
        for &(pname, value) in modes {
            transfer.modes.set(pname, value).unwrap();
            assert_eq!(transfer.modes.get(pname), Some(value));
        }
        transfer
    }

    #[test]
    fn colours_are_scaled_and_then_mapped() {
        let mut transfer = with(&[(e::RED_SCALE, 0.5), (e::RED_BIAS, 0.25), (e::MAP_COLOR, 1.0)]);
        transfer.set_map(PixelMap(e::PIXEL_MAP_R_TO_R), [0.0, 7.0, 0.0].into_iter());
        assert_eq!(transfer.color([0.5, 1.0, f32::NAN, 1.0]), [1.0, 0.0, 0.0, 0.0]);
        assert!(transfer.changes(Kind::Color) && !transfer.changes(Kind::DepthStencil));
    }

    #[test]
    fn indices_are_shifted_and_wrap_around_their_table() {
        let mut transfer = with(&[(e::INDEX_SHIFT, -1.0), (e::INDEX_OFFSET, 3.0)]);
        transfer.set_map(PixelMap(e::PIXEL_MAP_I_TO_G), [0.0, 0.25, 0.5, 0.75].into_iter());
        assert_eq!(transfer.stencil(4), 5);
        assert_eq!(transfer.color_of_index(4), [0.0, 0.25, 0.0, 0.0]);
        assert_eq!(with(&[(e::INDEX_SHIFT, i32::MIN.into())]).stencil(9), 0);
    }

    #[test]
    fn only_index_tables_need_a_power_of_two() {
        assert!(PixelMap(e::PIXEL_MAP_I_TO_A).check_size(3).is_err());
        assert_eq!(PixelMap(e::PIXEL_MAP_R_TO_R).check_size(3), Ok(3));
        assert!(PixelMap(e::PIXEL_MAP_R_TO_R).check_size(257).is_err());
        assert_eq!(PixelMap::sized_by(e::PIXEL_MAP_A_TO_A_SIZE), Some(PixelMap(e::PIXEL_MAP_A_TO_A)));
    }
}
