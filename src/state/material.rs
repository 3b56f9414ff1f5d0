//! Materials, and what one `glMaterial` does to them.

use super::lighting::BLACK;
use crate::base::enums as e;
use crate::base::math::Vec4;

bitflags::bitflags! {
    /// Some of a material's four colours.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Reflectances: u8 {
        const AMBIENT = 1;
        const DIFFUSE = 1 << 1;
        const SPECULAR = 1 << 2;
        const EMISSION = 1 << 3;
    }
}

impl Reflectances {
    #[inline]
    pub fn from_enum(name: u32) -> Option<Self> {
        Some(match name {
            e::AMBIENT => Self::AMBIENT,
            e::DIFFUSE => Self::DIFFUSE,
            e::AMBIENT_AND_DIFFUSE => Self::AMBIENT | Self::DIFFUSE,
            e::SPECULAR => Self::SPECULAR,
            e::EMISSION => Self::EMISSION,
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material {
    pub ambient: Vec4,
    pub diffuse: Vec4,
    pub specular: Vec4,
    pub emission: Vec4,
    pub shininess: f32,
    pub color_indexes: [f32; 3],
}

impl Material {
    /// No value equals any of these.
    pub const UNKNOWN: Self = {
        let color = [f32::NAN; 4];
        Material {
            ambient: color,
            diffuse: color,
            specular: color,
            emission: color,
            shininess: f32::NAN,
            color_indexes: [f32::NAN; 3],
        }
    };

    #[inline]
    fn has_colors(&self, which: Reflectances, color: Vec4) -> bool {
        let differs = |own: Vec4, name| which.contains(name) && own != color;
        !(differs(self.ambient, Reflectances::AMBIENT)
            || differs(self.diffuse, Reflectances::DIFFUSE)
            || differs(self.specular, Reflectances::SPECULAR)
            || differs(self.emission, Reflectances::EMISSION))
    }

    /// One of the colours in `which`, if it has any.
    pub fn color(&self, which: Reflectances) -> Option<Vec4> {
        let colors = [self.ambient, self.diffuse, self.specular, self.emission];
        colors.get(which.bits().trailing_zeros() as usize).copied()
    }

    #[inline]
    pub fn set_colors(&mut self, which: Reflectances, color: Vec4) {
        let set = |own: &mut Vec4, name| {
            if which.contains(name) {
                *own = color;
            }
        };
        set(&mut self.ambient, Reflectances::AMBIENT);
        set(&mut self.diffuse, Reflectances::DIFFUSE);
        set(&mut self.specular, Reflectances::SPECULAR);
        set(&mut self.emission, Reflectances::EMISSION);
    }
}

impl Default for Material {
    fn default() -> Self {
        Material {
            ambient: [0.2, 0.2, 0.2, 1.0],
            diffuse: [0.8, 0.8, 0.8, 1.0],
            specular: BLACK,
            emission: BLACK,
            shininess: 0.0,
            color_indexes: [0.0, 1.0, 1.0],
        }
    }
}

/// Colours of the front and the back material that are given one value.
pub type Paint = [Reflectances; 2];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MaterialChange {
    Colors(Paint, Vec4),
    /// For the front, the back or both.
    Shininess([bool; 2], f32),
    ColorIndexes([bool; 2], [f32; 3]),
}

impl MaterialChange {
    #[inline]
    pub fn paint(self) -> Option<Paint> {
        if let Self::Colors(paint, _) = self { Some(paint) } else { None }
    }

    /// Whether lighting would give the same after it.
    #[inline(always)]
    pub fn is_idle(self, [front, back]: &[Material; 2]) -> bool {
        match self {
            Self::Colors(paint, color) => front.has_colors(paint[0], color) && back.has_colors(paint[1], color),
            Self::Shininess(sides, value) => {
                (!sides[0] || front.shininess == value) && (!sides[1] || back.shininess == value)
            }
            Self::ColorIndexes(..) => true,
        }
    }

    #[inline(always)]
    pub fn apply(self, materials: &mut [Material; 2]) {
        for (side, material) in materials.iter_mut().enumerate() {
            match self {
                Self::Colors(paint, color) => material.set_colors(paint[side], color),
                Self::Shininess(sides, value) if sides[side] => material.shininess = value,
                Self::ColorIndexes(sides, values) if sides[side] => material.color_indexes = values,
                _ => {}
            }
        }
    }
}
