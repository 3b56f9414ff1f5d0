//! Blending and the colour mask for each draw buffer. [`crate::state::settings::for_buffer`] says how they are kept.

use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::base::features::Features;
use crate::base::since;
use crate::commands::Answer;
use crate::commands::engine::Engine;
use crate::driver::{Setting, set_indexed_capability};
use crate::state::settings::{for_buffer, with_buffer};

impl Engine {
    fn check_buffer_index(&self, index: u32) -> Result {
        let is_offered = self.driver.can(Features::PER_BUFFER_SETTINGS);
        require(is_offered, invalid_operation("the driver does not have this command"))?;
        require((index as usize) < self.draw_buffer_count(), invalid_value("index must be below GL_MAX_DRAW_BUFFERS"))
    }

    fn set_for_buffer(&mut self, setting: Setting, index: u32, flags: [bool; 4]) -> Result {
        self.check_buffer_index(index)?;
        let value = with_buffer(setting, self.driver.settings.get(setting), index, flags);
        self.set(setting, value)
    }

    pub(crate) fn color_mask_indexed(&mut self, index: u32, mask: [bool; 4]) -> Result {
        self.set_for_buffer(Setting::ColorMask, index, mask)
    }

    pub(crate) fn enable_indexed(&mut self, cap: u32, index: u32, on: bool) -> Result {
        if cap == e::BLEND {
            return self.set_for_buffer(Setting::Blend, index, [on, false, false, false]);
        }
        require(self.state.modern, invalid_enum("target must be GL_BLEND"))?;
        self.forward(since::Enablei, || set_indexed_capability(cap, index, on))?;
        self.forget_settings();
        Ok(())
    }

    pub(crate) fn is_enabled_indexed(&mut self, cap: u32, index: u32) -> Result<bool> {
        if cap == e::BLEND {
            self.check_buffer_index(index)?;
            return Ok(for_buffer(Setting::Blend, self.driver.settings.get(Setting::Blend), index)[0]);
        }
        require(self.state.modern, invalid_enum("target must be GL_BLEND"))?;
        self.forward(since::IsEnabledi, || crate::driver::is_enabled_indexed(cap, index))
    }

    /// The part of the indexed `glGet`.
    pub(in crate::commands) fn query_per_buffer(&mut self, pname: u32, index: u32) -> Option<Result<Answer>> {
        let (setting, count) = match pname {
            e::BLEND => (Setting::Blend, 1),
            e::COLOR_WRITEMASK => (Setting::ColorMask, 4),
            _ => return None,
        };
        let flags =
            self.check_buffer_index(index).map(|()| for_buffer(setting, self.driver.settings.get(setting), index));
        Some(flags.map(|flags| Answer::of(flags.into_iter().take(count))))
    }
}
