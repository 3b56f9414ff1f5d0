//! What the window is like.

use crate::base::enums as e;

/// A viewport beyond this is a trick of tiled rendering, not a window.
const LARGEST_SIDE: i32 = 8192;

/// All that a driver tells of an image that the layer did not make.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Precision {
    /// Of red, green, blue, alpha, depth and stencil.
    pub bits: [u8; 6],
    pub component_type: u32,
    pub is_srgb: bool,
}

impl Precision {
    /// The sized format that is like it; none if it has no bits.
    pub fn format(&self) -> Option<u32> {
        let [red, green, blue, alpha, depth, stencil] = self.bits;
        let by_channels = |formats: [u32; 4]| formats[[alpha, blue, green].iter().take_while(|&&it| it == 0).count()];
        Some(match (red.max(alpha), self.component_type) {
            (0, type_) => match (depth, stencil) {
                (0, 0) => return None,
                (0, _) => e::STENCIL_INDEX8,
                (_, 0) if type_ == e::FLOAT => e::DEPTH_COMPONENT32F,
                (_, _) if type_ == e::FLOAT => e::DEPTH32F_STENCIL8,
                (16, 0) => e::DEPTH_COMPONENT16,
                (32, 0) => e::DEPTH_COMPONENT32,
                (_, 0) => e::DEPTH_COMPONENT24,
                _ => e::DEPTH24_STENCIL8,
            },
            (_, e::INT) => e::RGBA32I,
            (_, e::UNSIGNED_INT) => e::RGBA32UI,
            (_, e::SIGNED_NORMALIZED) => e::RGBA16_SNORM,
            (11, _) => e::R11F_G11F_B10F,
            (16, e::FLOAT) => by_channels([e::RGBA16F, e::RGB16F, e::RG16F, e::R16F]),
            (_, e::FLOAT) => by_channels([e::RGBA32F, e::RGB32F, e::RG32F, e::R32F]),
            _ if self.is_srgb => e::SRGB8_ALPHA8,
            (4, _) => e::RGBA4,
            (5, _) if alpha == 0 => e::RGB565,
            (5, _) => e::RGB5_A1,
            (10, _) => e::RGB10_A2,
            (16, _) => e::RGBA16,
            _ => by_channels([e::RGBA8, e::RGB8, e::RG8, e::R8]),
        })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Window {
    pub color: Precision,
    pub depth_stencil: Precision,
    pub samples: i32,
    pub is_double_buffered: bool,
    pub is_stereo: bool,
}

impl Window {
    pub const FRONT_LEFT: u8 = 1;
    pub const BACK_LEFT: u8 = 2;
    pub const FRONT_RIGHT: u8 = 4;
    pub const BACK_RIGHT: u8 = 8;

    /// The colour buffers that a name stands for, in a window that has them all.
    pub fn buffers_named(name: u32) -> Option<u8> {
        Some(match name {
            e::NONE | e::AUX0..=e::AUX3 => 0,
            e::FRONT_LEFT => Self::FRONT_LEFT,
            e::BACK_LEFT => Self::BACK_LEFT,
            e::FRONT_RIGHT => Self::FRONT_RIGHT,
            e::BACK_RIGHT => Self::BACK_RIGHT,
            e::FRONT => Self::FRONT_LEFT | Self::FRONT_RIGHT,
            e::BACK => Self::BACK_LEFT | Self::BACK_RIGHT,
            e::LEFT => Self::FRONT_LEFT | Self::BACK_LEFT,
            e::RIGHT => Self::FRONT_RIGHT | Self::BACK_RIGHT,
            e::FRONT_AND_BACK => 0b1111,
            _ => return None,
        })
    }

    /// Those of them that this window has.
    pub fn buffers(&self, name: u32) -> u8 {
        let left = Self::FRONT_LEFT | if self.is_double_buffered { Self::BACK_LEFT } else { 0 };
        Self::buffers_named(name).unwrap_or(0) & (left | if self.is_stereo { left << 2 } else { 0 })
    }
}

/// How large the window is where nobody can be asked: it is taken to hold every viewport that it has had.
#[derive(Clone, Copy, Debug)]
pub struct Extent(pub [i32; 2]);

impl Default for Extent {
    fn default() -> Self {
        Extent([1; 2])
    }
}

impl Extent {
    /// A size to clip by. The window may have grown without a new viewport, but hardly past a large screen.
    pub fn generous(self) -> [i32; 2] {
        self.0.map(|side| side.max(LARGEST_SIDE / 2))
    }

    pub fn cover(&mut self, [x, y, width, height]: [f64; 4]) {
        for (side, edge) in self.0.iter_mut().zip([x + width, y + height]) {
            *side = (edge as i32).clamp(*side, LARGEST_SIDE);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bit_counts_give_the_format_that_a_resolve_needs() {
        for (bits, component_type, format) in [
            ([8, 8, 8, 0, 0, 0], e::UNSIGNED_NORMALIZED, Some(e::RGB8)),
            ([5, 6, 5, 0, 0, 0], e::UNSIGNED_NORMALIZED, Some(e::RGB565)),
            ([16, 16, 0, 0, 0, 0], e::FLOAT, Some(e::RG16F)),
            ([0, 0, 0, 0, 24, 8], e::UNSIGNED_NORMALIZED, Some(e::DEPTH24_STENCIL8)),
            ([0, 0, 0, 0, 32, 0], e::FLOAT, Some(e::DEPTH_COMPONENT32F)),
            ([0; 6], e::NONE, None),
        ] {
            assert_eq!(Precision { bits, component_type, is_srgb: false }.format(), format);
        }
    }

    #[test]
    fn a_name_stands_for_the_buffers_that_exist() {
        let single = Window::default();
        assert_eq!([e::FRONT_AND_BACK, e::BACK, e::RIGHT].map(|name| single.buffers(name)), [Window::FRONT_LEFT, 0, 0]);
        let stereo = Window { is_double_buffered: true, is_stereo: true, ..single };
        assert_eq!(stereo.buffers(e::BACK), Window::BACK_LEFT | Window::BACK_RIGHT);
    }
}
