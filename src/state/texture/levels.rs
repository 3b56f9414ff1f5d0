//! The images of a texture, and whether they make a complete one (OpenGL 2.1, section 3.8.10).

use super::{InternalFormat, Parameters, Target};

/// One image. Its size excludes the border, which is dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Level {
    pub size: [i32; 3],
    pub format: InternalFormat,
}

/// How far a texture's images agree with each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Completeness {
    /// It has no base image, or is a cube map whose faces differ.
    None,
    /// Enough for a filter that uses no mipmaps.
    BaseLevel,
    Mipmaps,
}

#[derive(Clone, Debug)]
pub struct Levels {
    target: Target,
    /// The faces of level 0, then those of level 1, and so on.
    images: Vec<Option<Level>>,
    /// The number of levels, once storage is immutable.
    pub immutable: Option<i32>,
}

impl Levels {
    pub fn new(target: Target) -> Self {
        Self { target, images: Vec::new(), immutable: None }
    }

    /// Immutable storage with `count` levels, of which `image` is the first.
    pub fn immutable(target: Target, count: i32, image: Level) -> Self {
        let mut levels = Self { immutable: Some(count), ..Self::new(target) };
        levels.fill(0, count - 1, image);
        levels
    }

    pub fn get(&self, face: usize, level: i32) -> Option<Level> {
        *self.images.get(usize::try_from(level).ok()?.checked_mul(self.target.faces())? + face)?
    }

    /// `level` must have been checked against the largest texture size.
    pub fn set(&mut self, face: usize, level: i32, image: Option<Level>) {
        let place = level as usize * self.target.faces() + face;
        if place >= self.images.len() {
            self.images.resize(place + 1, None);
        }
        self.images[place] = image;
    }

    /// The level number and the image that a mipmap chain needs, from `image` at `first` up to `last`.
    fn chain(&self, first: i32, last: i32, image: Level) -> impl Iterator<Item = (i32, Level)> + use<> {
        let target = self.target;
        let next = move |image: &Level| Some(Level { size: target.next_size(image.size)?, ..*image });
        (first..=last).zip(std::iter::successors(Some(image), next))
    }

    /// Defines every face of the levels from `first` to `last`, as far as `image` can be halved.
    pub fn fill(&mut self, first: i32, last: i32, image: Level) {
        for (level, image) in self.chain(first, last, image) {
            (0..self.target.faces()).for_each(|face| self.set(face, level, Some(image)));
        }
    }

    /// The image that gives the texture its format.
    pub fn base_image(&self, parameters: &Parameters) -> Option<Level> {
        self.get(0, self.range(parameters)[0])
    }

    /// The first and the last level that may be sampled, within immutable storage.
    pub fn range(&self, parameters: &Parameters) -> [i32; 2] {
        let (first, last) = (parameters.base_level, parameters.max_level);
        self.immutable.map_or([first, last], |count| [first, last.max(first)].map(|level| level.min(count - 1)))
    }

    /// The levels below the base image that a complete set of mipmaps has.
    pub fn mipmaps(&self, parameters: &Parameters) -> impl Iterator<Item = (i32, Level)> + use<> {
        let [first, last] = self.range(parameters);
        self.base_image(parameters).map(|image| self.chain(first, last, image).skip(1)).into_iter().flatten()
    }

    pub fn completeness(&self, parameters: &Parameters) -> Completeness {
        let Some(base) = self.base_image(parameters).filter(|image| !image.size.contains(&0)) else {
            return Completeness::None;
        };
        let present = |(level, image)| (0..self.target.faces()).all(|face| self.get(face, level) == Some(image));
        let (first, last) = (parameters.base_level, parameters.max_level);
        if self.immutable.is_some() || (first <= last && self.chain(first, last, base).all(present)) {
            Completeness::Mipmaps
        } else if present((first, base)) {
            Completeness::BaseLevel
        } else {
            Completeness::None
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::enums as e;
    use crate::base::features::Features;

    fn image(side: i32, format: u32) -> Level {
        Level { size: [side, side, 1], format: InternalFormat::new(format, Features::all()) }
    }

    #[test]
    fn mipmaps_need_every_level_in_one_format() {
        let (mut levels, mut parameters) = (Levels::new(Target::D2), Parameters::new(Target::D2));
        assert_eq!(levels.completeness(&parameters), Completeness::None);
        levels.fill(0, 1000, image(5, e::LUMINANCE));
        assert_eq!(levels.completeness(&parameters), Completeness::Mipmaps);
        levels.set(0, 2, Some(image(1, e::INTENSITY)));
        assert_eq!(levels.completeness(&parameters), Completeness::BaseLevel);
        parameters.max_level = 1;
        assert_eq!(levels.completeness(&parameters), Completeness::Mipmaps);
        parameters.base_level = 2;
        assert_eq!(levels.completeness(&parameters), Completeness::BaseLevel);
        parameters.base_level = i32::MAX;
        assert_eq!(levels.completeness(&parameters), Completeness::None);
    }

    #[test]
    fn a_cube_map_needs_six_equal_faces() {
        let (mut levels, parameters) = (Levels::new(Target::Cube), Parameters::new(Target::Cube));
        levels.fill(0, 0, image(4, e::RGB));
        assert_eq!(levels.completeness(&parameters), Completeness::BaseLevel);
        levels.set(3, 0, Some(image(2, e::RGB)));
        assert_eq!(levels.completeness(&parameters), Completeness::None);
    }
}
