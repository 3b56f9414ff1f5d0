//! Evaluator maps and their grid (section 5.1).

use crate::base::enums as e;
use crate::base::math::{self, Vec4};

/// What a map produces, in the order of the `GL_MAP1_*` enums.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MapTarget {
    Color,
    Index,
    Normal,
    TexCoord1,
    TexCoord2,
    TexCoord3,
    TexCoord4,
    Vertex3,
    Vertex4,
}

impl MapTarget {
    const ALL: [MapTarget; 9] = {
        use MapTarget::*;
        [Color, Index, Normal, TexCoord1, TexCoord2, TexCoord3, TexCoord4, Vertex3, Vertex4]
    };

    /// The target of a `GL_MAP1_*` or `GL_MAP2_*` enum, and whether the map is a surface.
    pub fn from_enum(target: u32) -> Option<(Self, bool)> {
        let is_surface = target >= e::MAP2_COLOR_4;
        let first = if is_surface { e::MAP2_COLOR_4 } else { e::MAP1_COLOR_4 };
        Some((*Self::ALL.get(target.wrapping_sub(first) as usize)?, is_surface))
    }

    pub fn components(self) -> usize {
        self.default_point().len()
    }

    fn default_point(self) -> &'static [f32] {
        const ORIGIN: &[f32] = &[0.0, 0.0, 0.0, 1.0];
        match self {
            Self::Color => &[1.0; 4],
            Self::Index => &[1.0],
            Self::Normal => &[0.0, 0.0, 1.0],
            Self::TexCoord1 => &ORIGIN[..1],
            Self::TexCoord2 => &ORIGIN[..2],
            Self::TexCoord3 | Self::Vertex3 => &ORIGIN[..3],
            Self::TexCoord4 | Self::Vertex4 => ORIGIN,
        }
    }
}

/// A Bézier surface. A curve is one whose order in v is 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Map {
    /// In u and in v.
    pub orders: [usize; 2],
    pub domain: [[f32; 2]; 2],
    pub components: usize,
    /// With v running fastest, and 0 beyond their components.
    pub points: Vec<Vec4>,
}

/// The curves, then the surfaces, each by [`MapTarget`].
#[derive(Clone, Debug)]
pub struct Maps(pub [[Map; 9]; 2]);

impl Default for Maps {
    fn default() -> Self {
        let constant = |target: MapTarget| Map {
            orders: [1, 1],
            domain: [[0.0, 1.0]; 2],
            components: target.components(),
            points: vec![math::padded(target.default_point())],
        };
        Maps([MapTarget::ALL.map(constant), MapTarget::ALL.map(constant)])
    }
}

/// `glMapGrid1`, and the u and v of `glMapGrid2`: segments and domain.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    pub curve: (i32, [f32; 2]),
    pub surface: [(i32, [f32; 2]); 2],
}

impl Default for Grid {
    fn default() -> Self {
        let unit = (1, [0.0, 1.0]);
        Grid { curve: unit, surface: [unit; 2] }
    }
}
