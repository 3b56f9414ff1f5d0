//! Spares that take the place of attached images which the driver would refuse or treat wrongly:
//!
//! - an image larger than the others, without [`Features::MIXED_SIZES`]
//! - depths and stencil values in two images, without [`Features::SEPARATE_STENCIL`]
//! - an sRGB image, where the driver always encodes what is drawn.
//!
//! Only the draw framebuffer has any. Each is filled before the first draw, and copied back before the image is read,
//! changed, or can be sampled.

use smallvec::SmallVec;

use super::plane::Spare;
use super::{Blit, Canvas, Plane};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::state::framebuffer::{DEPTH, Image, POINTS, STENCIL, Shape, Side};
use crate::state::pixel::Kind;
use crate::state::texture::Base;

/// The attachment points to be served by one spare, each with the image that belongs there.
type Originals = SmallVec<[(usize, Plane); 2]>;

#[derive(Debug)]
pub(super) struct StandIn {
    spare: Spare,
    originals: Originals,
}

impl StandIn {
    pub fn plane(&self) -> Plane {
        self.spare.plane()
    }

    pub fn stands_at(&self, point: usize) -> bool {
        self.originals.iter().any(|&(own, _)| own == point)
    }

    pub fn replace(&self, images: &mut [Option<Image>; POINTS]) {
        self.originals.iter().for_each(|&(point, _)| images[point] = Some(self.spare.image));
    }

    /// Each original with the kind of pixels that it has here.
    fn parts(&self) -> impl Iterator<Item = (Plane, Kind)> {
        let is_packed = matches!(self.originals[..], [(_, depth), (_, stencil)] if depth == stencil);
        let kind = move |point| match point {
            _ if is_packed => Kind::DepthStencil,
            DEPTH => Kind::Depth,
            STENCIL => Kind::Stencil,
            _ => Kind::Color,
        };
        self.originals.iter().skip(is_packed.into()).map(move |&(point, plane)| (plane, kind(point)))
    }
}

impl Canvas<'_> {
    /// The shape of each stand-in that these attachments need.
    pub(super) fn missing_stand_ins(
        &self,
        images: &[Option<Image>; POINTS],
        shapes: &[Option<Shape>; POINTS],
    ) -> Vec<(Shape, Originals)> {
        let sizes = shapes.iter().flatten().map(|shape| shape.size);
        let Some(common) = sizes.reduce(|one, other| [one[0].min(other[0]), one[1].min(other[1])]) else {
            return Vec::new();
        };
        let original = |point: usize| Some((point, Plane::of(images[point]?, shapes[point]?)));
        let colors = (0..DEPTH).map(|point| original(point).into_iter().collect());
        let depth_stencil: Originals = [DEPTH, STENCIL].into_iter().filter_map(original).collect();
        let groups = match depth_stencil[..] {
            [depth, stencil] if depth.1 != stencil.1 && self.driver.can(Features::SEPARATE_STENCIL) => {
                [[depth].into_iter().collect(), [stencil].into_iter().collect()]
            }
            _ => [depth_stencil, Originals::new()],
        };
        let need = |originals: Originals| {
            let (first, last) = (originals.first()?.1, originals.last()?.1);
            let stored = first.shape.format.stored();
            let format = match first.shape.format.base {
                _ if first != last && stored.component_type == e::FLOAT => self.format(e::DEPTH32F_STENCIL8),
                _ if first != last => self.format(e::DEPTH24_STENCIL8),
                Base::Rgb | Base::Luminance if stored.is_srgb && self.always_encodes() => self.format(e::RGB8),
                _ if stored.is_srgb && self.always_encodes() => self.format(e::RGBA8),
                _ if first.shape.size != common && !self.driver.can(Features::MIXED_SIZES) => first.shape.format,
                _ => return None,
            };
            Some((Shape { size: common, format, samples: first.shape.samples }, originals))
        };
        colors.chain(groups).filter_map(need).collect()
    }

    /// Says whether these attachments need any, and puts them in place if they are the draw framebuffer's.
    pub(super) fn provide_stand_ins(
        &mut self,
        side: Side,
        images: &[Option<Image>; POINTS],
        shapes: &[Option<Shape>; POINTS],
    ) -> bool {
        let missing = self.missing_stand_ins(images, shapes);
        let is_needed = !missing.is_empty();
        if is_needed && side == Side::Draw && self.frames.stand_ins.is_empty() {
            self.borrowing(|own| {
                for (shape, originals) in missing {
                    let stand_in = StandIn { spare: own.take_spare(shape, false), originals };
                    for (original, kind) in stand_in.parts() {
                        own.transfer(&original, &[stand_in.plane()], kind, &Blit::in_place(stand_in.plane().area()));
                    }
                    own.frames.stand_ins.push(stand_in);
                }
            });
        }
        is_needed
    }

    /// Brings the originals up to date.
    pub(super) fn store_stand_ins(&mut self) {
        if self.frames.stand_ins.is_empty() {
            return;
        }
        let parts = self.frames.stand_ins.iter().flat_map(|own| own.parts().map(|part| (own.plane(), part)));
        let parts: Vec<_> = parts.collect();
        self.borrowing(|own| own.copy_back(&parts));
    }

    fn copy_back(&mut self, parts: &[(Plane, (Plane, Kind))]) {
        for &(stand_in, (original, kind)) in parts {
            self.transfer(&stand_in, &[original], kind, &Blit::in_place(stand_in.area()));
        }
    }

    /// Puts the program's own images back in the draw framebuffer. Due before any of them is changed or used elsewhere.
    #[inline]
    pub fn settle(&mut self) {
        if !self.frames.stand_ins.is_empty() {
            self.dismiss_stand_ins();
        }
    }

    #[cold]
    fn dismiss_stand_ins(&mut self) {
        let stand_ins = std::mem::take(&mut self.frames.stand_ins);
        let parts: Vec<_> = stand_ins.iter().flat_map(|own| own.parts().map(|part| (own.plane(), part))).collect();
        self.borrowing(|own| own.copy_back(&parts));
        stand_ins.into_iter().for_each(|stand_in| self.put_back(stand_in.spare));
        self.forget_target();
    }
}
