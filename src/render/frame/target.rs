//! Whether a bound framebuffer is complete, and what it holds.

use super::{Canvas, Plane, Planes};
use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::features::Features;
use crate::driver::framebuffers;
use crate::state::Dirty;
use crate::state::framebuffer::{DEPTH, POINTS, STENCIL, Shape, Side, WINDOW, point_enum};
use crate::state::pixel::Kind;
use crate::state::texture::{Base, InternalFormat};

const INCOMPLETE: Error = Error::new(
    ErrorKind::InvalidFramebufferOperation,
    "the framebuffer is incomplete: glCheckFramebufferStatus says why",
);

const REMEMBERED_VERDICTS: usize = 256;

/// What a draw has to know of the framebuffer that it goes into.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct DrawTarget {
    pub samples: i32,
    pub depth_bits: u8,
    /// How many outputs a fragment shader needs to reach every chosen buffer.
    pub outputs: u8,
    /// Whether a colour buffer holds values outside 0 to 1.
    pub has_floats: bool,
}

/// A complete framebuffer.
#[derive(Clone, Copy, Debug, Default)]
pub struct Verdict {
    pub samples: i32,
    /// Those of the images whose shape is not known here, at the driver's attachment points.
    formats: [Option<InternalFormat>; POINTS],
}

/// Why an image cannot be at an attachment point.
fn flaw(point: usize, shape: &Shape, features: Features) -> Option<u32> {
    let fits = match point {
        DEPTH => shape.format.base.has_depth(),
        STENCIL => matches!(shape.format.base, Base::Stencil | Base::DepthStencil),
        _ => shape.format.base.takes(Kind::Color) && shape.format.blocks().is_none(),
    };
    if !fits || shape.size.contains(&0) {
        return Some(e::FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    }
    (!shape.format.is_renderable(features)).then_some(e::FRAMEBUFFER_UNSUPPORTED)
}

impl Canvas<'_> {
    /// Fails if the draw framebuffer is incomplete.
    #[inline]
    pub fn target(&mut self) -> Result<DrawTarget> {
        let is_trusted = self.driver.settings.is_trusted();
        if !is_trusted {
            self.follow(Side::Draw);
        }
        match self.frames.target {
            // A guest's caller may give an attached image another format, but not the window.
            Some(target) if is_trusted || self.state.framebuffers.name(Side::Draw) == WINDOW => Ok(target),
            _ => self.examine_target(),
        }
    }

    fn examine_target(&mut self) -> Result<DrawTarget> {
        let verdict = self.complete(Side::Draw)?;
        let chosen = self.chosen(Side::Draw).draw;
        let mut format = |point| self.format_at(Side::Draw, point, &verdict);
        let target = DrawTarget {
            samples: verdict.samples,
            depth_bits: format(DEPTH).map_or(0, |format| format.bits(e::DEPTH)),
            outputs: chosen.iter().rposition(Option::is_some).map_or(1, |last| last as u8 + 1),
            has_floats: chosen.into_iter().flatten().filter_map(format).any(|format| !format.is_unit_range()),
        };
        if std::mem::replace(&mut self.state.framebuffers.draws_floats, target.has_floats) != target.has_floats {
            self.state.dirty |= Dirty::CONSTANTS | Dirty::SHAPE;
        }
        Ok(*self.frames.target.insert(target))
    }

    pub fn complete(&mut self, side: Side) -> Result<Verdict> {
        self.status(side).map_err(|_| INCOMPLETE)
    }

    /// Makes a bound framebuffer ready for use, or gives the status that says why it is not.
    pub fn status(&mut self, side: Side) -> std::result::Result<Verdict, u32> {
        self.follow(side);
        let name = self.state.framebuffers.name(side);
        if name == WINDOW {
            let window = self.provide_window(side).ok_or(e::FRAMEBUFFER_UNDEFINED)?;
            return Ok(Verdict { samples: window.samples, ..Verdict::default() });
        }
        let framebuffer = self.state.framebuffers.bound(side);
        let (images, shapes, features) = (framebuffer.images(), framebuffer.shapes(), self.driver.device.features);
        if let Some(status) = (0..POINTS).find_map(|point| flaw(point, shapes[point].as_ref()?, features)) {
            return Err(status);
        }
        let samples = shapes.iter().flatten().next().map(|shape| shape.samples);
        if shapes.iter().flatten().any(|shape| Some(shape.samples) != samples) {
            return Err(e::FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
        }
        if self.provide_stand_ins(side, &images, &shapes) && side == Side::Read {
            // It is read image by image.
            return Ok(Verdict { samples: samples.unwrap_or(0), ..Verdict::default() });
        }
        self.connect(side);

        let wired = self.driver.wires.wiring(side).images;
        if let Some(&verdict) = self.frames.verdicts.get(&wired).filter(|_| self.driver.settings.is_trusted()) {
            return Ok(verdict);
        }
        let is_unknown = |point: usize| images[point].is_some() && shapes[point].is_none();
        let is_undefined = (0..POINTS).any(|point| is_unknown(point) && !wired.contains(&images[point]));
        match framebuffers::status(side) {
            e::FRAMEBUFFER_COMPLETE if is_undefined => return Err(e::FRAMEBUFFER_INCOMPLETE_ATTACHMENT),
            e::FRAMEBUFFER_COMPLETE => {}
            status => return Err(status),
        }
        let format = |slot: usize| {
            (0..POINTS).find(|&point| is_unknown(point) && images[point] == wired[slot])?;
            Some(InternalFormat::new(framebuffers::precision(side, point_enum(slot)).format()?, features))
        };
        let samples = samples.unwrap_or_else(|| framebuffers::samples(name));
        let verdict = Verdict { samples, formats: std::array::from_fn(format) };
        if self.frames.verdicts.len() == REMEMBERED_VERDICTS {
            self.frames.verdicts.clear();
        }
        self.frames.verdicts.insert(wired, verdict);
        Ok(verdict)
    }

    fn format_at(&mut self, side: Side, point: usize, verdict: &Verdict) -> Option<InternalFormat> {
        if self.state.framebuffers.name(side) == WINDOW && !self.frames.window.is_offscreen() {
            let window = self.window();
            return self.window_format(&window, point);
        }
        let attachment = self.state.framebuffers.bound(side).attachments[point].as_ref()?;
        attachment.shape().map(|shape| shape.format).or_else(|| {
            let wired = self.driver.wires.wiring(side).images;
            verdict.formats[wired.iter().position(|&image| image == Some(attachment.image))?]
        })
    }

    fn plane_at(&mut self, side: Side, point: usize, verdict: &Verdict) -> Option<Plane> {
        let (format, samples) = (self.format_at(side, point, verdict)?, verdict.samples);
        let Some(attachment) = &self.state.framebuffers.bound(side).attachments[point] else {
            return Some(Plane { is_bound: true, ..self.window_plane(format, samples) });
        };
        let (image, size) = (attachment.image, attachment.shape().map(|shape| shape.size));
        let unknown_size = [self.state.textures.limits.flat; 2];
        let shape = Shape { size: size.unwrap_or(unknown_size), format, samples };
        let plane = Plane { shape, is_measured: size.is_some(), image: Some(image), is_bound: true };
        if side == Side::Draw {
            let stand_in = self.frames.stand_ins.iter().find(|stand_in| stand_in.stands_at(point));
            return Some(stand_in.map_or(plane, |stand_in| Plane { is_bound: true, ..stand_in.plane() }));
        }
        let wiring = self.driver.wires.wiring(side);
        let slot = if point < DEPTH { wiring.read.wrapping_sub(e::COLOR_ATTACHMENT0) as usize } else { point };
        let framebuffer = self.state.framebuffers.bound(side);
        let is_whole = self.missing_stand_ins(&framebuffer.images(), &framebuffer.shapes()).is_empty();
        Some(Plane { is_bound: is_whole && wiring.images.get(slot) == Some(&Some(image)), ..plane })
    }

    /// The planes that pixels of `kind` are drawn into or read from: one for each chosen colour buffer that has an
    /// image, or the depths and then the stencil values, as far as they are there. Fails if the framebuffer is
    /// incomplete.
    pub fn planes(&mut self, side: Side, kind: Kind) -> Result<Planes> {
        let verdict = self.complete(side)?;
        let chosen = self.chosen(side);
        let points = match (kind, side) {
            (Kind::Depth, _) => &[Some(DEPTH)][..],
            (Kind::Stencil, _) => &[Some(STENCIL)],
            (Kind::DepthStencil, _) => &[Some(DEPTH), Some(STENCIL)],
            (_, Side::Draw) => &chosen.draw,
            (_, Side::Read) => &[chosen.read],
        };
        Ok(points.iter().flatten().filter_map(|&point| self.plane_at(side, point, &verdict)).collect())
    }
}
