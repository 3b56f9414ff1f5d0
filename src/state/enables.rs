//! The legacy switches of `glEnable` (`GL_ENABLE_BIT`).

use wide::{CmpEq, i32x8};

use super::Dirty;
use crate::base::enums as e;
use crate::base::limits::TEXTURE_UNITS;

/// Each capability with the attribute group that saves it beside `GL_ENABLE_BIT`.
macro_rules! caps {
    ($($bit:literal $name:ident: $group:ident,)+) => {
        bitflags::bitflags! {
            /// The capabilities that have no index.
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
            pub struct Caps: u32 { $(const $name = 1 << $bit;)+ }
        }

        impl Caps {
            #[inline]
            pub fn from_enum(cap: u32) -> Option<Self> {
                match cap {
                    $(e::$name => Some(Self::$name),)+
                    _ => None,
                }
            }

            fn of_groups(groups: u32) -> Self {
                let mut caps = Self::empty();
                $(caps.set(Self::$name, groups & (e::$group | e::ENABLE_BIT) != 0);)+
                caps
            }
        }
    };
}

caps! {
    0 ALPHA_TEST: COLOR_BUFFER_BIT,
    1 INDEX_LOGIC_OP: COLOR_BUFFER_BIT,
    2 AUTO_NORMAL: EVAL_BIT,
    3 FOG: FOG_BIT,
    4 COLOR_SUM: FOG_BIT,
    5 LIGHTING: LIGHTING_BIT,
    6 COLOR_MATERIAL: LIGHTING_BIT,
    7 FGL_PER_PIXEL_LIGHTING: LIGHTING_BIT,
    8 FGL_PHONG_SPECULAR: LIGHTING_BIT,
    9 FGL_SOFT_SPOTS: LIGHTING_BIT,
    10 LINE_STIPPLE: LINE_BIT,
    11 POINT_SMOOTH: POINT_BIT,
    12 POINT_SPRITE: POINT_BIT,
    13 POLYGON_STIPPLE: POLYGON_BIT,
    14 POLYGON_OFFSET_POINT: POLYGON_BIT,
    15 POLYGON_OFFSET_LINE: POLYGON_BIT,
    16 NORMALIZE: TRANSFORM_BIT,
    17 RESCALE_NORMAL: TRANSFORM_BIT,
    18 VERTEX_PROGRAM_POINT_SIZE: ENABLE_BIT,
    19 VERTEX_PROGRAM_TWO_SIDE: ENABLE_BIT,
    20 VERTEX_PROGRAM_ARB: ENABLE_BIT,
    21 FRAGMENT_PROGRAM_ARB: ENABLE_BIT,
}

impl Caps {
    /// What flipping these changes for the next draw.
    #[inline]
    pub fn dirtied(self) -> Dirty {
        let mut dirty = Dirty::SWITCHES;
        dirty.set(Dirty::MATRICES, self.contains(Self::RESCALE_NORMAL));
        dirty.set(Dirty::MATERIAL, self.contains(Self::COLOR_MATERIAL));
        dirty
    }
}

/// The indexed switches are masks with bit `i` for number `i`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Enables {
    pub caps: Caps,
    pub lights: u32,
    pub clip_planes: u32,
    /// By [`super::MapTarget`], for one and for two dimensions.
    pub maps: [u32; 2],
    /// By [`super::Target`].
    pub textures: [u32; TEXTURE_UNITS],
    /// S, T, R and Q.
    pub texgen: [u32; TEXTURE_UNITS],
}

impl Enables {
    /// The mask of the units that have a target enabled.
    #[inline(always)]
    pub fn textured_units(&self) -> u32 {
        let bare = bytemuck::cast::<_, i32x8>(self.textures).cmp_eq(i32x8::ZERO);
        u32::from(!(bare.move_mask() as u8))
    }

    /// Takes the switches of the attribute `groups` from `saved`.
    pub fn restore(&mut self, saved: &Enables, groups: u32) {
        let caps = Caps::of_groups(groups);
        self.caps = (self.caps - caps) | (saved.caps & caps);
        let has = |group: u32| groups & (group | e::ENABLE_BIT) != 0;
        if has(e::LIGHTING_BIT) {
            self.lights = saved.lights;
        }
        if has(e::TRANSFORM_BIT) {
            self.clip_planes = saved.clip_planes;
        }
        if has(e::EVAL_BIT) {
            self.maps = saved.maps;
        }
        if has(e::TEXTURE_BIT) {
            (self.textures, self.texgen) = (saved.textures, saved.texgen);
        }
    }
}
