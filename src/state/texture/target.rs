//! Texture targets, and the images within them.

use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum};
use crate::base::features::Features;
use crate::state;

/// A kind of texture. The first five are those of the fixed pipeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    D1,
    D2,
    Rectangle,
    D3,
    Cube,
    Array1D,
    Array2D,
    CubeArray,
    Multisample,
    MultisampleArray,
    Buffer,
}

/// For each target: its enum, its proxy, and the name that queries its binding.
const ENUMS: [[u32; 3]; Target::COUNT] = [
    [e::TEXTURE_1D, e::PROXY_TEXTURE_1D, e::TEXTURE_BINDING_1D],
    [e::TEXTURE_2D, e::PROXY_TEXTURE_2D, e::TEXTURE_BINDING_2D],
    [e::TEXTURE_RECTANGLE, e::PROXY_TEXTURE_RECTANGLE, e::TEXTURE_BINDING_RECTANGLE],
    [e::TEXTURE_3D, e::PROXY_TEXTURE_3D, e::TEXTURE_BINDING_3D],
    [e::TEXTURE_CUBE_MAP, e::PROXY_TEXTURE_CUBE_MAP, e::TEXTURE_BINDING_CUBE_MAP],
    [e::TEXTURE_1D_ARRAY, e::PROXY_TEXTURE_1D_ARRAY, e::TEXTURE_BINDING_1D_ARRAY],
    [e::TEXTURE_2D_ARRAY, e::PROXY_TEXTURE_2D_ARRAY, e::TEXTURE_BINDING_2D_ARRAY],
    [e::TEXTURE_CUBE_MAP_ARRAY, e::PROXY_TEXTURE_CUBE_MAP_ARRAY, e::TEXTURE_BINDING_CUBE_MAP_ARRAY],
    [e::TEXTURE_2D_MULTISAMPLE, e::PROXY_TEXTURE_2D_MULTISAMPLE, e::TEXTURE_BINDING_2D_MULTISAMPLE],
    [e::TEXTURE_2D_MULTISAMPLE_ARRAY, e::PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY, e::TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY],
    [e::TEXTURE_BUFFER, e::TEXTURE_BUFFER, e::TEXTURE_BINDING_BUFFER],
];

impl Target {
    pub const COUNT: usize = 11;
    pub const ALL: [Self; Self::COUNT] = [
        Self::D1,
        Self::D2,
        Self::Rectangle,
        Self::D3,
        Self::Cube,
        Self::Array1D,
        Self::Array2D,
        Self::CubeArray,
        Self::Multisample,
        Self::MultisampleArray,
        Self::Buffer,
    ];

    #[inline]
    pub fn new(target: u32) -> Result<Self> {
        Self::find(0, target).ok_or(invalid_enum("target must be a texture target such as GL_TEXTURE_2D"))
    }

    /// The target whose binding `pname` asks for.
    pub fn of_binding(pname: u32) -> Option<Self> {
        Self::find(2, pname)
    }

    #[inline]
    fn find(column: usize, value: u32) -> Option<Self> {
        ENUMS.iter().position(|row| row[column] == value).map(|place| Self::ALL[place])
    }

    pub fn to_enum(self) -> u32 {
        ENUMS[self as usize][0]
    }

    pub fn binding_enum(self) -> u32 {
        ENUMS[self as usize][2]
    }

    /// The N of the `glTexImageND` that fills it.
    pub fn dimensions(self) -> usize {
        match self {
            Self::D1 | Self::Buffer => 1,
            Self::D2 | Self::Rectangle | Self::Cube | Self::Array1D | Self::Multisample => 2,
            Self::D3 | Self::Array2D | Self::CubeArray | Self::MultisampleArray => 3,
        }
    }

    /// How many of its axes are not layers. These have a border, and shrink from level to level.
    pub fn spatial_axes(self) -> usize {
        let layered = matches!(self, Self::Array1D | Self::Array2D | Self::CubeArray | Self::MultisampleArray);
        self.dimensions() - usize::from(layered)
    }

    pub fn faces(self) -> usize {
        if self == Self::Cube { 6 } else { 1 }
    }

    /// Whether it is filtered and wrapped, and takes its images from memory.
    pub fn is_sampled(self) -> bool {
        !matches!(self, Self::Multisample | Self::MultisampleArray | Self::Buffer)
    }

    pub fn has_mipmaps(self) -> bool {
        self.is_sampled() && self != Self::Rectangle
    }

    /// Whether its images can be compressed.
    pub fn takes_blocks(self) -> bool {
        matches!(self, Self::D2 | Self::Cube | Self::Array2D | Self::CubeArray)
    }

    /// Whether the driver has it, or something to keep it in.
    pub fn is_offered(self, features: Features) -> bool {
        self as usize <= Self::Array2D as usize || features.contains(Features::DESKTOP_COMMANDS)
    }

    /// The driver's target that holds such a texture. One dimension becomes two, with a height of 1.
    #[inline]
    pub fn stored_as(self, features: Features) -> Self {
        match self {
            _ if features.contains(Features::TEXTURE_TARGETS) => self,
            Self::D1 | Self::Rectangle => Self::D2,
            Self::Array1D => Self::Array2D,
            _ => self,
        }
    }

    /// The size of the level after one of `size`, if there is one.
    pub fn next_size(self, size: [i32; 3]) -> Option<[i32; 3]> {
        let next =
            std::array::from_fn(|axis| if axis < self.spatial_axes() { (size[axis] / 2).max(1) } else { size[axis] });
        (next != size && self.has_mipmaps()).then_some(next)
    }
}

impl From<state::Target> for Target {
    #[inline]
    fn from(target: state::Target) -> Self {
        Self::ALL[target as usize]
    }
}

/// The `target` of a command on one image: a texture, a face of a cube map, or a proxy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageTarget {
    pub target: Target,
    pub face: usize,
    pub is_proxy: bool,
}

impl ImageTarget {
    pub fn new(target: u32) -> Result<Self> {
        if let e::TEXTURE_CUBE_MAP_POSITIVE_X..=e::TEXTURE_CUBE_MAP_NEGATIVE_Z = target {
            return Ok(Self::face(Target::Cube, (target - e::TEXTURE_CUBE_MAP_POSITIVE_X) as usize));
        }
        match (Target::new(target), Target::find(1, target)) {
            (Ok(Target::Cube), _) => {
                Err(invalid_enum("name a face of the cube map: GL_TEXTURE_CUBE_MAP_POSITIVE_X ..."))
            }
            (Err(_), Some(target)) => Ok(Self { target, face: 0, is_proxy: true }),
            (target, _) => Ok(Self::face(target?, 0)),
        }
    }

    pub const fn face(target: Target, face: usize) -> Self {
        Self { target, face, is_proxy: false }
    }

    pub fn to_enum(self) -> u32 {
        match self.target {
            Target::Cube if !self.is_proxy => e::TEXTURE_CUBE_MAP_POSITIVE_X + self.face as u32,
            target => ENUMS[target as usize][usize::from(self.is_proxy)],
        }
    }
}

/// One image of the texture that is bound to a target.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub image: ImageTarget,
    pub level: i32,
}

impl Slot {
    pub fn target(self) -> Target {
        self.image.target
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn enums_survive_parsing() {
        for target in Target::ALL {
            assert_eq!(Target::new(target.to_enum()), Ok(target));
            assert_eq!(Target::of_binding(target.binding_enum()), Some(target));
        }
        for target in [e::TEXTURE_3D, e::TEXTURE_CUBE_MAP_NEGATIVE_Y, e::PROXY_TEXTURE_CUBE_MAP] {
            assert_eq!(ImageTarget::new(target).unwrap().to_enum(), target);
        }
        for target in state::Target::ALL {
            assert_eq!(Target::from(target).to_enum(), target.to_enum());
        }
        assert!(ImageTarget::new(e::TEXTURE_CUBE_MAP).is_err());
    }

    #[test]
    fn layers_do_not_shrink() {
        assert_eq!(Target::D3.next_size([5, 1, 8]), Some([2, 1, 4]));
        assert_eq!(Target::Array2D.next_size([5, 1, 8]), Some([2, 1, 8]));
        assert_eq!(Target::Array1D.next_size([1, 8, 1]), None);
    }
}
