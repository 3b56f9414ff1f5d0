//! What the passes read and write, and the images and framebuffers that they borrow.

use super::Canvas;
use crate::base::enums as e;
use crate::driver::objects;
use crate::driver::wiring::Wiring;
use crate::state::framebuffer::{DEPTH, Image, STENCIL, Shape, Side};
use crate::state::hidden::HiddenObject;
use crate::state::names::Namespace;
use crate::state::texture::{Base, InternalFormat};

const KEPT_SPARES: usize = 4;
/// A spare for a plane of unknown size grows in such steps.
const SPARE_STEP: u32 = 256;

/// One image, and how to get at it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plane {
    pub shape: Shape,
    /// Otherwise the size is only one that it will not exceed.
    pub is_measured: bool,
    /// None for the driver's window.
    pub image: Option<Image>,
    /// Whether the framebuffer that the program has bound leads to it.
    pub is_bound: bool,
}

pub type Planes = smallvec::SmallVec<[Plane; 2]>;

impl Plane {
    pub fn of(image: Image, shape: Shape) -> Self {
        Plane { shape, is_measured: true, image: Some(image), is_bound: false }
    }

    /// The part of an area, given by its corner and size, that can lie in the plane.
    pub fn clip(&self, [x, y, width, height]: [i32; 4]) -> [i32; 4] {
        let clip = |start: i32, length: i32, side: i32| {
            let (first, last) = (start.clamp(0, side), start.saturating_add(length).clamp(0, side));
            (first, last - first)
        };
        let ((left, width), (bottom, height)) =
            (clip(x, width, self.shape.size[0]), clip(y, height, self.shape.size[1]));
        [left, bottom, width, height]
    }

    pub fn area(&self) -> [i32; 4] {
        [0, 0, self.shape.size[0], self.shape.size[1]]
    }

    /// The size of a spare that can hold `area` of the plane in the same place, which a resolve demands.
    pub(super) fn room_for(&self, [x, y, width, height]: [i32; 4]) -> [i32; 2] {
        let needed = [x + width, y + height].map(|edge| (edge.max(1) as u32).next_multiple_of(SPARE_STEP) as i32);
        if self.is_measured { self.shape.size } else { [0, 1].map(|axis| needed[axis].min(self.shape.size[axis])) }
    }
}

/// An image of the layer's own.
#[derive(Debug)]
pub(super) struct Spare {
    object: HiddenObject,
    pub image: Image,
    pub shape: Shape,
}

impl Spare {
    pub fn name(&self) -> u32 {
        self.object.name()
    }

    pub fn plane(&self) -> Plane {
        Plane::of(self.image, self.shape)
    }
}

/// Those that were last used, oldest first.
#[derive(Debug, Default)]
pub(super) struct Spares(Vec<Spare>);

impl Canvas<'_> {
    pub(super) fn format(&self, sized: u32) -> InternalFormat {
        InternalFormat::new(sized, self.driver.device.features)
    }

    /// A spare with undefined contents: a texture if it is to be sampled.
    pub(super) fn take_spare(&mut self, shape: Shape, is_sampled: bool) -> Spare {
        let fits = |spare: &Spare| spare.shape == shape && matches!(spare.image, Image::Texture { .. }) == is_sampled;
        if let Some(place) = self.frames.spares.0.iter().rposition(fits) {
            return self.frames.spares.0.remove(place);
        }
        self.create_spare(shape, is_sampled)
    }

    pub(super) fn create_spare(&mut self, shape: Shape, is_sampled: bool) -> Spare {
        // The new image may get the name of one that is gone.
        self.driver.hidden.collect_garbage();
        self.frames.verdicts.clear();
        let unpack_buffer = self.state.buffers.bound(e::PIXEL_UNPACK_BUFFER).map_or(0, |buffer| buffer.driver_name());
        let (object, image) = self.driver.create_image(shape, is_sampled, unpack_buffer);
        Spare { object, image, shape }
    }

    pub(super) fn take_texture(&mut self, sized: u32, size: [i32; 2]) -> Spare {
        self.take_spare(Shape { size, format: self.format(sized), samples: 0 }, true)
    }

    /// It keeps its contents until the next pass.
    pub(super) fn put_back(&mut self, spare: Spare) {
        let spares = &mut self.frames.spares.0;
        if spares.len() == KEPT_SPARES {
            spares.remove(0);
        }
        spares.push(spare);
    }

    pub fn create_framebuffer(&mut self) -> u32 {
        let name = objects::generate(Namespace::Framebuffer);
        self.driver.wires.add(name);
        name
    }

    /// Runs passes that may bind other framebuffers, and then puts the program's back.
    pub(super) fn borrowing<T>(&mut self, passes: impl FnOnce(&mut Self) -> T) -> T {
        Side::BOTH.into_iter().for_each(|side| self.follow(side));
        let value = passes(self);
        for side in Side::BOTH {
            // An image that stayed attached would outlive its deletion.
            let name = self.frames.scratch[side as usize];
            if self.driver.wires.has_images(name) {
                self.driver.wires.connect(side, name, &Wiring::choosing(e::COLOR_ATTACHMENT0), &self.driver.device);
            }
            self.connect(side);
        }
        value
    }

    /// Binds a framebuffer that leads to the first plane, and to the others if they are not bound.
    pub(super) fn reach(&mut self, side: Side, planes: &[Plane]) {
        let (name, wiring) = match planes {
            [Plane { is_bound: true, .. }, ..] => return self.connect(side),
            [Plane { image: None, .. }, ..] => (0, Wiring::choosing(self.only_window_buffer())),
            _ => {
                if self.frames.scratch[side as usize] == 0 {
                    self.frames.scratch[side as usize] = self.create_framebuffer();
                }
                (self.frames.scratch[side as usize], wiring_of(planes))
            }
        };
        self.driver.wires.connect(side, name, &wiring, &self.driver.device);
    }
}

fn wiring_of(planes: &[Plane]) -> Wiring {
    let mut images = Wiring::choosing(e::NONE).images;
    for plane in planes {
        match plane.shape.format.base {
            Base::Depth => images[DEPTH] = plane.image,
            Base::Stencil => images[STENCIL] = plane.image,
            Base::DepthStencil => images[DEPTH..].fill(plane.image),
            _ => images[0] = plane.image,
        }
    }
    Wiring { images, ..Wiring::choosing(if images[0].is_some() { e::COLOR_ATTACHMENT0 } else { e::NONE }) }
}
