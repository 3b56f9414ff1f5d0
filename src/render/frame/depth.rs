//! Getting at depths that the driver will not read back: through a sampler, or failing that through the depth test.

use super::plane::Spare;
use super::window::BACK;
use super::{Blit, Canvas, OFF, ON, Plane, UNMASKED, enums};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::driver::painter::{Brush, Stroke};
use crate::driver::{Setting, framebuffers};
use crate::state::framebuffer::Side;
use crate::state::pixel::Kind;

/// The largest depth of 24 bits. Shorter ones are far coarser than a float.
const STEPS: f64 = ((1 << 24) - 1) as f64;
const PROBE: f64 = 0.875;

impl Plane {
    /// Whether it is the depth buffer of a window, in a format that no image can have. No blit takes that.
    pub(super) fn is_unmatched(&self) -> bool {
        let format = self.shape.format;
        self.image.is_none() && format.base.has_depth() && format.given != format.storage
    }
}

impl Canvas<'_> {
    /// The depths of an area of such a window as a texture, found bit by bit. The window's colours hold what is known
    /// so far, and each pass adds a bit where the depth test says that the sum is not too large.
    pub(super) fn search_depths(&mut self, from: &Plane, area: [i32; 4]) -> Spare {
        let window = self.real_window().unwrap_or_default();
        let format = self.window_format(&window, BACK).unwrap_or(self.format(e::RGB8));
        let colors = self.window_plane(format, window.samples);
        let picture = self.resolve(&colors, Kind::Color, area, true);
        self.reach(Side::Draw, &[colors]);
        self.paint(area, &UNMASKED, &Stroke::constant([0.0; 4]));
        let depths = self.take_texture(from.shape.format.storage, picture.shape.size);
        for bit in (0..24).rev().map(Some).chain([None]) {
            let known = self.resolve(&colors, Kind::Color, area, true);
            let bias = bit.map_or(0u32, |bit| 256 << bit).to_be_bytes().map(f32::from);
            let stroke = Stroke { brush: Brush::DepthBytes, scale: [255.0; 4], bias, ..Stroke::of(known.name()) };
            let (to, test, writes) =
                if bit.is_some() { (colors, e::LEQUAL, OFF) } else { (depths.plane(), e::ALWAYS, ON) };
            let testing = [(Setting::DepthTest, ON), (Setting::DepthFunc, enums([test])), (Setting::DepthMask, writes)];
            self.reach(Side::Draw, &[to]);
            self.paint(area, &[&UNMASKED[..], &testing].concat(), &stroke);
            self.put_back(known);
        }
        self.transfer(&picture.plane(), &[colors], Kind::Color, &Blit::in_place(area));
        self.put_back(picture);
        depths
    }

    /// The depths of an area, by painting the bits of each as a colour. Framebuffers are being borrowed.
    pub(super) fn sample_depths(&mut self, plane: &Plane, area: [i32; 4]) -> Result<Vec<f32>> {
        let mut depths = self.sample_floats(plane, area)?;
        if plane.shape.format.bits(e::DEPTH) == 24 {
            let step = self.depth_step()?;
            // A sampler may give 1 for the last two steps, of which the far plane is the one that programs look for.
            for depth in depths.iter_mut().filter(|depth| **depth < 1.0) {
                *depth = ((f64::from(*depth) / step).round() / STEPS) as f32;
            }
        }
        Ok(depths)
    }

    fn sample_floats(&mut self, plane: &Plane, area: [i32; 4]) -> Result<Vec<f32>> {
        // Some drivers copy the bits only of a whole image, and take depths alone through a float.
        let whole = Plane { is_bound: plane.is_bound && plane.image.is_none(), ..*plane };
        let depths = self.snapshot(&whole, plane.shape.format.base.kind(), area);
        let bits = self.take_texture(e::RGBA8, depths.shape.size);
        self.reach(Side::Draw, &[bits.plane()]);
        self.paint(area, &UNMASKED, &Stroke { brush: Brush::DepthBits, ..Stroke::of(depths.name()) });
        let words = self.fetch(&bits.plane(), [e::RGBA, e::UNSIGNED_BYTE], area);
        [depths, bits].into_iter().for_each(|spare| self.put_back(spare));
        Ok(words?.into_iter().map(f32::from_le_bytes).collect())
    }

    /// What the sampler makes of one step. Some drivers multiply by the reciprocal as a float, which is off by up to a
    /// whole step at the far end. One known depth tells which kind this is.
    fn depth_step(&mut self) -> Result<f64> {
        if let Some(step) = self.frames.depth_step {
            return Ok(step);
        }
        let probe = self.take_texture(e::DEPTH_COMPONENT24, [1, 1]);
        self.reach(Side::Draw, &[probe.plane()]);
        let clearing =
            [(Setting::ScissorTest, OFF), (Setting::DepthMask, ON), (Setting::ClearDepth, [PROBE, 0.0, 0.0, 0.0])];
        clearing.into_iter().for_each(|(setting, value)| self.driver.settings.override_with(setting, value));
        framebuffers::clear(e::DEPTH_BUFFER_BIT);
        self.driver.settings.end_overrides();
        let (sampled, stored) = (self.sample_floats(&probe.plane(), probe.plane().area())?[0], (PROBE * STEPS).round());
        let rounded = f64::from(STEPS.recip() as f32);
        Ok(*self.frames.depth_step.insert(if sampled == (stored * rounded) as f32 { rounded } else { STEPS.recip() }))
    }
}
