//! The current vertex attributes and raster position (`GL_CURRENT_BIT`).

use wide::f32x4;

use crate::base::limits::{TEXTURE_UNITS, VERTEX_ATTRIBS};
use crate::base::math::Vec4;

/// One of the 32 attributes of a vertex: conventional ones first, then the generic ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Attribute(u8);

impl Attribute {
    pub const POSITION: Self = Self(0);
    pub const NORMAL: Self = Self(1);
    pub const COLOR: Self = Self(2);
    pub const SECONDARY_COLOR: Self = Self(3);
    pub const FOG_COORD: Self = Self(4);
    pub const EDGE_FLAG: Self = Self(5);
    pub const COLOR_INDEX: Self = Self(6);
    /// The layer's own: how far a stippled line has come, in pixels, when it reaches the vertex.
    pub const LINE_DISTANCE: Self = Self(7);
    /// A material colour that differs from vertex to vertex. Lighting ignores the secondary colour, so this has its place.
    pub const PAINT: Self = Self::SECONDARY_COLOR;
    /// The layer's own, in vertices that the CPU has expanded: see [`crate::translate::vertex::expand`]. They take the
    /// places of attributes that no shader of such a draw reads.
    pub const SHIFT: Self = Self::EDGE_FLAG;
    pub const ENDS: Self = Self::COLOR_INDEX;
    pub const LIT_POSITION: Self = Self::generic(1);
    pub const OWN_NORMAL: Self = Self::generic(2);
    pub const COUNT: usize = 32;

    #[inline(always)]
    pub const fn tex_coord(unit: usize) -> Self {
        Self(8 + (unit % TEXTURE_UNITS) as u8)
    }

    #[inline(always)]
    pub const fn generic(index: usize) -> Self {
        Self(16 + (index % VERTEX_ATTRIBS) as u8)
    }

    #[inline(always)]
    pub const fn from_index(index: usize) -> Self {
        Self((index % Self::COUNT) as u8)
    }

    /// The remainder lets the compiler drop the bounds check of every table that this indexes.
    #[inline(always)]
    pub const fn index(self) -> usize {
        self.0 as usize % Self::COUNT
    }

    #[inline(always)]
    pub const fn bit(self) -> u32 {
        1 << self.index()
    }

    /// The attributes of a mask of [`Attribute::bit`]s.
    pub fn each(mask: u32) -> impl Iterator<Item = Self> + Clone {
        crate::base::math::bits(mask).map(Self::from_index)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Current {
    /// An integer attribute keeps its bits in the floats. Each is stored whole, as `glVertex` will load it: a load
    /// that spans several recent stores has to wait for them.
    values: [f32x4; Attribute::COUNT],
    pub raster: RasterPosition,
}

impl Current {
    #[inline(always)]
    pub fn get(&self, attribute: Attribute) -> Vec4 {
        self.values[attribute.index()].to_array()
    }

    #[inline(always)]
    pub fn set(&mut self, attribute: Attribute, value: Vec4) {
        self.values[attribute.index()] = crate::base::math::whole(value);
    }
}

impl Default for Current {
    fn default() -> Self {
        let mut current =
            Current { values: [f32x4::new([0.0, 0.0, 0.0, 1.0]); Attribute::COUNT], raster: Default::default() };
        current.set(Attribute::NORMAL, [0.0, 0.0, 1.0, 1.0]);
        current.set(Attribute::COLOR, [1.0; 4]);
        current.set(Attribute::EDGE_FLAG, [1.0, 0.0, 0.0, 1.0]);
        current.set(Attribute::COLOR_INDEX, [1.0, 0.0, 0.0, 1.0]);
        current
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RasterPosition {
    pub valid: bool,
    /// Window x, y and z, and clip w.
    pub window: Vec4,
    pub distance: f32,
    pub color: Vec4,
    pub secondary_color: Vec4,
    pub tex_coords: [Vec4; TEXTURE_UNITS],
}

impl Default for RasterPosition {
    fn default() -> Self {
        let origin = [0.0, 0.0, 0.0, 1.0];
        RasterPosition {
            valid: true,
            window: origin,
            distance: 0.0,
            color: [1.0; 4],
            secondary_color: origin,
            tex_coords: [origin; TEXTURE_UNITS],
        }
    }
}
