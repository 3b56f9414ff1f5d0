//! The largest images that the driver takes. Sizes are checked here first, because a driver may abort on absurd ones.

use super::Target;

#[derive(Clone, Copy, Debug, Default)]
pub struct SizeLimits {
    pub flat: i32,
    pub rectangle: i32,
    pub volume: i32,
    pub cube: i32,
    pub layers: i32,
    pub renderbuffer: i32,
}

impl SizeLimits {
    fn side(&self, target: Target) -> i32 {
        match target {
            Target::Rectangle => self.rectangle,
            Target::D3 => self.volume,
            Target::Cube | Target::CubeArray => self.cube,
            _ => self.flat,
        }
    }

    /// How many levels a texture can have.
    pub fn levels(&self, target: Target) -> i32 {
        if target.has_mipmaps() { self.side(target).max(1).ilog2() as i32 + 1 } else { 1 }
    }

    /// Whether a `level` below [`Self::levels`] can have this `size`, which excludes the border.
    pub fn allows(&self, target: Target, level: i32, size: [i32; 3]) -> bool {
        let largest = |axis| if axis < target.spatial_axes() { self.side(target) >> level } else { self.layers };
        let is_square = size[0] == size[1] || !matches!(target, Target::Cube | Target::CubeArray);
        is_square && (0..3).all(|axis| (0..=largest(axis)).contains(&size[axis]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_limit_halves_with_each_level() {
        let limits = SizeLimits { flat: 64, rectangle: 64, volume: 8, cube: 16, layers: 4, renderbuffer: 64 };
        assert_eq!([Target::D2, Target::D3, Target::Rectangle].map(|target| limits.levels(target)), [7, 4, 1]);
        assert!(limits.allows(Target::D2, 1, [32, 0, 1]) && limits.allows(Target::Array2D, 6, [1, 1, 4]));
        assert!(!limits.allows(Target::D2, 1, [33, 1, 1]) && !limits.allows(Target::Cube, 0, [2, 4, 1]));
    }
}
