//! Copies between planes: by the driver's blit where it takes them, and otherwise by painting from a snapshot.

use super::plane::Spare;
use super::{Canvas, OFF, ON, Plane, UNMASKED, enums};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::driver::painter::Stroke;
use crate::driver::{Setting, Value, framebuffers};
use crate::state::framebuffer::{Shape, Side};
use crate::state::pixel::Kind;

const NO_COLOR: (Setting, Value) = (Setting::ColorMask, OFF);

#[derive(Clone, Copy, Debug)]
pub struct Blit {
    /// Each is two opposite corners.
    pub from: [i32; 4],
    pub to: [i32; 4],
    pub is_linear: bool,
    /// Whether the program's scissor and `GL_FRAMEBUFFER_SRGB` apply.
    pub is_programs: bool,
}

impl Blit {
    /// An area, given by its corner and size, goes to another corner as it is.
    pub fn moving([x, y, width, height]: [i32; 4], [to_x, to_y]: [i32; 2]) -> Self {
        let to = [to_x, to_y, to_x + width, to_y + height];
        Blit { from: [x, y, x + width, y + height], to, is_linear: false, is_programs: false }
    }

    pub(super) fn in_place(area: [i32; 4]) -> Self {
        Self::moving(area, [area[0], area[1]])
    }

    /// The corner and size of what is read, with the neighbours that a filter needs.
    fn source_area(&self) -> [i32; 4] {
        let [(x, width), (y, height)] = [0, 1].map(|axis| {
            let (ends, margin) = ([self.from[axis], self.from[axis + 2]], i32::from(self.is_linear));
            let first = ends[0].min(ends[1]).saturating_sub(margin).max(0);
            (first, ends[0].max(ends[1]).saturating_add(margin).max(first) - first)
        });
        [x, y, width, height]
    }
}

fn mask_of(kind: Kind) -> u32 {
    match kind {
        Kind::Depth => e::DEPTH_BUFFER_BIT,
        Kind::Stencil => e::STENCIL_BUFFER_BIT,
        Kind::DepthStencil => e::DEPTH_BUFFER_BIT | e::STENCIL_BUFFER_BIT,
        _ => e::COLOR_BUFFER_BIT,
    }
}

impl Canvas<'_> {
    /// Copies the pixels of `kind`. `to` is one plane, or the colour buffers of the draw framebuffer.
    pub fn blit(&mut self, from: &Plane, to: &[Plane], kind: Kind, blit: &Blit) {
        if !to.is_empty() {
            self.store_stand_ins();
            self.borrowing(|own| own.transfer(from, to, kind, blit));
        }
    }

    /// Copies the colours of an area to the same place in a texture, which holds them until the next pass.
    pub fn colors_as_texture(&mut self, from: &Plane, area: [i32; 4]) -> u32 {
        let copy = self.take_spare(self.shape_for_sampling(from, area), true);
        self.blit(from, &[copy.plane()], Kind::Color, &Blit::in_place(area));
        let name = copy.name();
        self.put_back(copy);
        name
    }

    /// That of a texture which gives the stored colours of an area, in the same place.
    pub(super) fn shape_for_sampling(&self, from: &Plane, area: [i32; 4]) -> Shape {
        let format = if from.shape.format.stored().is_srgb { self.format(e::RGBA8) } else { from.shape.format };
        Shape { size: from.room_for(area), format, samples: 0 }
    }

    /// Whether the driver encodes what is written to an sRGB image, whatever it is told.
    pub(super) fn always_encodes(&self) -> bool {
        !self.driver.device.features.intersects(Features::SRGB_SWITCH | Features::DESKTOP_COMMANDS)
    }

    fn takes_blit(&self, from: &Plane, to: &Plane, kind: Kind, blit: &Blit) -> bool {
        let [source, destination] = [from, to].map(|plane| plane.shape.format);
        let is_alike = source.storage == destination.storage;
        let [source, destination] = [source.stored(), destination.stored()];
        let is_converted = kind == Kind::Color && (source.is_srgb == destination.is_srgb || !self.always_encodes());
        let is_plain = to.shape.samples == 0
            && from.image != to.image
            && (from.shape.samples == 0 || (is_alike && blit.from == blit.to))
            && source.component_type == destination.component_type;
        (is_alike || is_converted)
            && !from.is_unmatched()
            && !to.is_unmatched()
            && (is_plain || self.driver.can(Features::FREE_BLITS))
    }

    pub(super) fn transfer(&mut self, from: &Plane, to: &[Plane], kind: Kind, blit: &Blit) {
        let takes = |own: &Self, from: &Plane| to.iter().all(|to| own.takes_blit(from, to, kind, blit));
        if takes(self, from) {
            return self.driver_blit(from, to, kind, blit);
        }
        if kind == Kind::DepthStencil {
            return [Kind::Depth, Kind::Stencil].into_iter().for_each(|kind| self.transfer(from, to, kind, blit));
        }
        let area = from.clip(blit.source_area());
        if area[2..].contains(&0) {
            return;
        }
        let copy = self.snapshot(from, kind, area);
        if kind != Kind::Stencil && takes(self, &copy.plane()) {
            self.driver_blit(&copy.plane(), to, kind, blit);
        } else {
            self.paint_blit(&copy, area, to, kind, blit);
        }
        self.put_back(copy);
    }

    fn driver_blit(&mut self, from: &Plane, to: &[Plane], kind: Kind, blit: &Blit) {
        self.reach(Side::Read, std::slice::from_ref(from));
        self.reach(Side::Draw, to);
        for setting in [Setting::ScissorTest, Setting::FramebufferSrgb].into_iter().filter(|_| !blit.is_programs) {
            self.driver.settings.override_with(setting, OFF);
        }
        self.frames.writes += 1;
        framebuffers::blit(blit.from, blit.to, mask_of(kind), blit.is_linear);
        self.driver.settings.end_overrides();
    }

    /// A spare like `from`, but with one sample, that has the pixels of `area` in the same place.
    pub(super) fn resolve(&mut self, from: &Plane, kind: Kind, area: [i32; 4], is_sampled: bool) -> Spare {
        if from.is_unmatched() {
            return self.search_depths(from, area);
        }
        let copy = self.take_spare(Shape { size: from.room_for(area), samples: 0, ..from.shape }, is_sampled);
        self.driver_blit(from, &[copy.plane()], kind, &Blit::in_place(area));
        copy
    }

    /// The same as a texture. Stencil values are its greens.
    pub(super) fn snapshot(&mut self, from: &Plane, kind: Kind, area: [i32; 4]) -> Spare {
        let copy = self.resolve(from, kind, area, kind != Kind::Stencil);
        if kind != Kind::Stencil {
            return copy;
        }
        // Only the stencil test can see them, so each bit is added where it passes.
        let greens = self.take_texture(e::RGBA8, copy.shape.size);
        self.reach(Side::Draw, &[greens.plane(), copy.plane()]);
        self.paint(area, &UNMASKED, &Stroke::constant([0.0; 4]));
        for bit in (0..8).map(|place| 1 << place) {
            let adding = [
                (Setting::Blend, ON),
                (Setting::BlendEquation, enums([e::FUNC_ADD; 2])),
                (Setting::BlendFunc, enums([e::ONE; 4])),
            ];
            let settings = [&UNMASKED[..], &adding, &stencil_test([e::EQUAL, bit, bit], e::KEEP, 0)].concat();
            self.paint(area, &settings, &Stroke::constant([0.0, bit as f32 / 255.0, 0.0, 0.0]));
        }
        self.put_back(copy);
        greens
    }

    /// Does what the driver's blit would. `source` is the corner and size of what `copy` holds.
    fn paint_blit(&mut self, copy: &Spare, source: [i32; 4], to: &[Plane], kind: Kind, blit: &Blit) {
        let [(left, width, across), (bottom, height, up)] = [0, 1].map(|axis| {
            let [from, to] = [blit.from, blit.to].map(|corners| [corners[axis], corners[axis + 2]].map(f64::from));
            let zoom = (to[1] - to[0]) / (from[1] - from[0]);
            let origin = to[0] - from[0] * zoom;
            let inside = from.map(|edge| edge.clamp(source[axis].into(), (source[axis] + source[axis + 2]).into()));
            (origin as f32, zoom as f32, inside.map(|edge| (origin + edge * zoom) as f32))
        });
        let [x, y, right, top] = Blit::in_place(source).from;
        let stroke = Stroke {
            placement: [left, bottom, width, height],
            bounds: [x, y, right - 1, top - 1].map(|texel| texel as f32),
            is_linear: blit.is_linear,
            encodes: copy.shape.format.stored().is_srgb,
            decodes: to[0].shape.format.stored().is_srgb && self.always_encodes(),
            ..Stroke::of(copy.name())
        };
        let area = self.covered_area(across, up);
        let scissor = &UNMASKED[..usize::from(!blit.is_programs)];
        self.reach(Side::Draw, to);
        match kind {
            Kind::Stencil => self.paint_stencils(area, scissor, Stroke { scale: [255.0; 4], ..stroke }, u8::MAX),
            Kind::Depth => self.paint_depths(area, &[scissor, &[(Setting::DepthMask, ON)]].concat(), &stroke),
            _ => self.paint(area, &[scissor, &UNMASKED[1..]].concat(), &stroke),
        }
    }

    /// The corner and size of the pixels whose centres lie between two edges on each axis.
    pub fn covered_area(&self, across: [f32; 2], up: [f32; 2]) -> [i32; 4] {
        let [(x, width), (y, height)] = [across, up].map(|edges| {
            let [one, other] = edges.map(|edge| ((edge - 0.5).ceil() as i32).clamp(0, self.driver.device.max_viewport));
            (one.min(other), (one - other).abs())
        });
        [x, y, width, height]
    }

    /// Writes the reds of `stroke` into the depth buffer.
    pub fn paint_depths(&mut self, area: [i32; 4], settings: &[(Setting, Value)], stroke: &Stroke) {
        let writing = [NO_COLOR, (Setting::DepthTest, ON), (Setting::DepthFunc, enums([e::ALWAYS]))];
        self.paint(area, &[settings, &writing].concat(), stroke);
    }

    /// Writes its greens into the `writable` bits of the stencil buffer. No shader can, so each bit takes a pass.
    pub fn paint_stencils(&mut self, area: [i32; 4], settings: &[(Setting, Value)], stroke: Stroke, writable: u8) {
        let bits = (0..8).map(|place| 1 << place).filter(|bit| writable & bit != 0);
        for stencil_bit in [0].into_iter().chain(bits) {
            // They are written by failing the test, which no occlusion query counts.
            let mask = if stencil_bit == 0 { writable } else { stencil_bit };
            let failing = stencil_test([e::NEVER, stencil_bit.into(), 0xFF], e::REPLACE, mask);
            self.paint(area, &[settings, &failing].concat(), &Stroke { stencil_bit, ..stroke });
        }
    }
}

/// The painter's triangle is a front face.
fn stencil_test(function: [u32; 3], action: u32, write_mask: u8) -> [(Setting, Value); 5] {
    [
        (Setting::FrontFace, enums([e::CCW])),
        (Setting::StencilTest, ON),
        (Setting::StencilFuncFront, enums(function)),
        (Setting::StencilOpFront, enums([action; 3])),
        (Setting::StencilMaskFront, enums([write_mask.into()])),
    ]
}
