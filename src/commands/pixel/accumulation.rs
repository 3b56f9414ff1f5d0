//! The accumulation buffer: a float texture of the layer's own, changed by blending.

use super::scratch::{OFF, ON, enums};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, require};
use crate::commands::engine::Engine;
use crate::driver::painter::Stroke;
use crate::driver::{Device, Setting, Value, framebuffers};
use crate::state::hidden::HiddenObject;
use crate::state::names::Namespace;
use crate::translate::pixel::{Image, Layout, Source};

#[derive(Debug, Default)]
pub struct Accumulation {
    pub clear_value: [f32; 4],
    store: Option<Store>,
}

#[derive(Debug)]
struct Store {
    texture: HiddenObject,
    size: [i32; 2],
}

impl Engine {
    /// Only a window has an accumulation buffer.
    pub(super) fn present_accum_bits(&mut self) -> u8 {
        if self.renderer().draw_framebuffer() == 0 { self.accum_bits } else { 0 }
    }

    pub(crate) fn set_clear_accum(&mut self, color: [f32; 4]) -> Result {
        self.pixels.accumulation.clear_value = color.map(|channel| channel.clamp(-1.0, 1.0));
        Ok(())
    }

    /// `glClear(GL_ACCUM_BUFFER_BIT)`
    pub(in crate::commands) fn clear_accumulation(&mut self) -> Result {
        if self.present_accum_bits() == 0 {
            return Ok(());
        }
        self.prepare_accumulation()?;
        self.accumulate([e::ONE, e::ZERO], constant(self.pixels.accumulation.clear_value));
        Ok(())
    }

    pub(crate) fn accum(&mut self, operation: u32, value: f32) -> Result {
        let is_known = (e::ACCUM..=e::ADD).contains(&operation);
        require(is_known, invalid_enum("op must be GL_ACCUM, GL_LOAD, GL_RETURN, GL_MULT or GL_ADD"))?;
        let exists = self.present_accum_bits() != 0 && framebuffers::bound(e::READ_FRAMEBUFFER) == 0;
        require(
            exists,
            invalid_operation("there is no accumulation buffer: ask for one with the window (GLUT_ACCUM)"),
        )?;
        self.renderer().draw_target()?;
        if !self.state.is_rendering() {
            return Ok(());
        }
        let (texture, area) = self.prepare_accumulation()?;
        let scaled = |texture| Stroke { scale: [value; 4], ..Stroke::of(texture) };
        match operation {
            e::RETURN => self.without_queries(|gl| gl.paint(area, &[], &scaled(texture))),
            e::MULT => self.accumulate([e::ZERO, e::SRC_COLOR], constant([value; 4])),
            e::ADD => self.accumulate([e::ONE, e::ONE], constant([value; 4])),
            _ if Device::number(e::READ_BUFFER) == 0.0 => {}
            _ => {
                let colors = self.copy_to_scratch(area)?;
                self.accumulate([e::ONE, if operation == e::LOAD { e::ZERO } else { e::ONE }], scaled(colors));
            }
        }
        Ok(())
    }

    /// Blends `stroke` into the scissored part of the accumulation buffer.
    fn accumulate(&mut self, [source, destination]: [u32; 2], stroke: Stroke) {
        let settings = [
            (Setting::ColorMask, [1.0; 4]),
            // Blending would keep a NaN that an overflow left behind.
            (Setting::Blend, if [source, destination] == [e::ONE, e::ZERO] { OFF } else { ON }),
            (Setting::BlendEquation, enums([e::FUNC_ADD; 2])),
            (Setting::BlendFunc, enums([source, destination, source, destination])),
        ];
        self.paint_accumulation(&settings, &stroke);
    }

    fn paint_accumulation(&mut self, settings: &[(Setting, Value)], stroke: &Stroke) {
        let Some(Store { texture, size: [width, height] }) = &self.pixels.accumulation.store else { return };
        let (texture, area) = (texture.name(), [0, 0, *width, *height]);
        self.without_queries(|gl| framebuffers::draw_into(texture, || gl.paint(area, settings, stroke)));
    }

    /// Makes the buffer as large as the window. Returns its texture and its area.
    fn prepare_accumulation(&mut self) -> Result<(u32, [i32; 4])> {
        self.flush();
        let viewport = self.driver.settings.get(Setting::Viewport);
        self.note_viewport(viewport);
        let size @ [width, height] = self.pixels.window.size();
        let texture = match &self.pixels.accumulation.store {
            Some(store) if store.size == size => store.texture.name(),
            _ => self.grow_accumulation(size)?,
        };
        Ok((texture, [0, 0, width, height]))
    }

    fn grow_accumulation(&mut self, size: [i32; 2]) -> Result<u32> {
        let texture = self.shared.hidden.create(Namespace::Texture);
        let name = texture.name();
        let blank = Image::new(Layout::tight(e::RGBA, e::FLOAT, [size[0], size[1], 1]), Source::None);
        self.checked_with(|gl| gl.fill_hidden_texture(name, e::RGBA32F, &blank))?;
        let old = self.pixels.accumulation.store.replace(Store { texture, size });
        let contents = old.as_ref().map_or(constant([0.0; 4]), |old| Stroke::of(old.texture.name()));
        self.paint_accumulation(&[(Setting::ColorMask, [1.0; 4]), (Setting::ScissorTest, OFF)], &contents);
        Ok(name)
    }
}

/// A stroke of one colour.
fn constant(color: [f32; 4]) -> Stroke {
    Stroke { scale: [0.0; 4], bias: color, ..Stroke::of(0) }
}
