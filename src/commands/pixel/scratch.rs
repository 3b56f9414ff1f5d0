//! The layer's own textures, and drawing from them past the program's state.

use std::sync::Arc;

use crate::base::enums as e;
use crate::base::error::Result;
use crate::commands::engine::Engine;
use crate::driver::painter::{Painter, Stroke};
use crate::driver::textures::{self, BorrowedUnit};
use crate::driver::{Setting, Value};
use crate::state::names::Namespace;
use crate::state::texture::{ImageTarget, Slot, Target};
use crate::translate::pixel::Image;

const SLOT: Slot = Slot { image: ImageTarget::face(Target::D2, 0), level: 0 };

pub(super) const OFF: Value = [0.0; 4];
pub(super) const ON: Value = [1.0, 0.0, 0.0, 0.0];

/// What must be off for the painter's fragments to arrive as they are.
const INTERFERING: [Setting; 10] = [
    Setting::Blend,
    Setting::ColorLogicOp,
    Setting::DepthTest,
    Setting::StencilTest,
    Setting::Culling,
    Setting::PolygonSmooth,
    Setting::PolygonOffsetFill,
    Setting::AlphaToCoverage,
    Setting::AlphaToOne,
    Setting::UseSampleCoverage,
];

impl Engine {
    /// Gives one of the layer's two-dimensional textures an image of a core format, to be sampled texel by texel.
    pub(crate) fn fill_hidden_texture(&mut self, texture: u32, internal_format: u32, image: &Image) -> Result {
        let _reached = self.reach_hidden(texture);
        textures::sample_texels();
        self.upload(image, |upload| textures::define(SLOT, internal_format, upload))
    }

    /// Copies an area of the colour buffer that is being read into the scratch texture, which is returned.
    pub(super) fn copy_to_scratch(&mut self, area: [i32; 4]) -> Result<u32> {
        let is_deep = self.color_bits(e::READ_FRAMEBUFFER, e::RED) > 8;
        self.flush();
        let scratch = self.scratch_texture();
        let _reached = self.reach_hidden(scratch);
        textures::sample_texels();
        self.checked(|| textures::define_by_copy(SLOT, if is_deep { e::RGBA32F } else { e::RGBA8 }, area))?;
        Ok(scratch)
    }

    /// A new scratch texture. Filling the last one again would make the driver wait for the draws that read it.
    pub(super) fn scratch_texture(&mut self) -> u32 {
        let last = self.pixels.scratch.take();
        if self.drawing.batch.draws.is_empty() {
            drop(last);
            self.shared.hidden.collect_garbage();
        } else {
            self.drawing.batch.retained.extend(last.map(Arc::new));
        }
        self.pixels.scratch.insert(self.shared.hidden.create(Namespace::Texture)).name()
    }

    fn reach_hidden(&self, texture: u32) -> BorrowedUnit {
        BorrowedUnit::new(self.driver.device.hidden_unit(), Target::D2, texture)
    }

    /// Paints `area` of the draw framebuffer. Of the program's state only the scissor and the write masks apply,
    /// unless `settings` overrides them.
    pub(super) fn paint(&mut self, area: [i32; 4], settings: &[(Setting, Value)], stroke: &Stroke) {
        self.flush();
        let wanted =
            INTERFERING.map(|setting| (setting, OFF)).into_iter().chain([(Setting::Viewport, area.map(f64::from))]);
        let mut saved = Vec::new();
        for (setting, value) in wanted.chain(settings.iter().copied()) {
            let present = self.driver.settings.get(setting);
            if present != value {
                saved.push((setting, present));
                self.driver.settings.set(setting, value);
            }
        }
        let painter = self.pixels.painter.get_or_insert_with(|| Painter::new(&self.shared.hidden));
        painter.paint(self.driver.device.hidden_unit(), stroke);
        for (setting, value) in saved.into_iter().rev() {
            self.driver.settings.set(setting, value);
        }
    }
}

/// Enums as the value of a setting.
pub(super) fn enums<const N: usize>(values: [u32; N]) -> Value {
    std::array::from_fn(|place| values.get(place).map_or(0.0, |&value| value.into()))
}
