//! `glEnable`, `glDisable` and `glIsEnabled`.

use super::transform::{NO_COORDINATE_SET, clip_plane_index};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, require};
use crate::base::features::Features;
use crate::base::limits::TEXTURE_UNITS;
use crate::commands::engine::Engine;
use crate::driver::{Device, Setting, set_capability};
use crate::state::{Caps, Dirty, MapTarget, Target};

const BAD_CAP: Error =
    invalid_enum("cap must be a capability, such as GL_LIGHTING, or GL_LIGHT0 + i below GL_MAX_LIGHTS");

impl Engine {
    /// The driver's capabilities that nothing here depends on.
    fn is_passed_on(&self, cap: u32) -> bool {
        matches!(cap, e::RASTERIZER_DISCARD | e::SAMPLE_MASK | e::SAMPLE_SHADING)
            && self.driver.can(Features::DESKTOP_COMMANDS)
    }

    /// For a capability with an index: the mask that holds it, and its bit.
    #[inline]
    fn indexed_switch(&mut self, cap: u32) -> Result<Option<(&mut u32, usize)>> {
        let (light, unit) = (self.light_index(cap), self.state.texturing.active);
        let enables = &mut self.state.enables;
        let on_unit = || require(unit < TEXTURE_UNITS, NO_COORDINATE_SET).map(|()| unit);
        Ok(if let Some(index) = light {
            Some((&mut enables.lights, index))
        } else if let Some(target) = Target::from_enum(cap) {
            Some((&mut enables.textures[on_unit()?], target as usize))
        } else if let e::TEXTURE_GEN_S..=e::TEXTURE_GEN_Q = cap {
            Some((&mut enables.texgen[on_unit()?], (cap - e::TEXTURE_GEN_S) as usize))
        } else if let Some(index) = clip_plane_index(cap) {
            Some((&mut enables.clip_planes, index))
        } else {
            MapTarget::from_enum(cap)
                .map(|(target, is_surface)| (&mut enables.maps[usize::from(is_surface)], target as usize))
        })
    }

    pub(crate) fn enable(&mut self, cap: u32, on: bool) -> Result {
        if let Some(cap) = Caps::from_enum(cap) {
            if self.state.is_on(cap) != on {
                if cap == Caps::COLOR_MATERIAL {
                    self.state.settle_color_material();
                }
                self.state.enables.caps.set(cap, on);
                self.state.dirty |= cap.dirtied();
                self.watch.switch(&self.state, cap);
            }
        } else if let Some(setting) = Setting::from_cap(cap) {
            self.set(setting, [on])?;
        } else if let Some((mask, index)) = self.indexed_switch(cap)? {
            if (*mask & (1 << index) != 0) != on {
                *mask ^= 1 << index;
                self.state.dirty |= Dirty::SWITCHES;
                self.watch.switch(&self.state, Caps::empty());
            }
        } else if let Some(restart) = self.state.client.restart_switch(cap) {
            require(cap != e::PRIMITIVE_RESTART_NV, invalid_enum("this switch is one of glEnableClientState"))?;
            *restart = on;
        } else if let e::DEBUG_OUTPUT | e::DEBUG_OUTPUT_SYNCHRONOUS = cap {
            self.enable_debug_output(cap, on);
        } else if self.is_passed_on(cap) {
            self.flush();
            self.checked(|| set_capability(cap, on))?;
        } else {
            // Mesa takes the client's arrays here too, and programs have come to count on it.
            self.enable_client_state(cap, on).map_err(|_| BAD_CAP)?;
        }
        Ok(())
    }

    pub(crate) fn is_enabled(&mut self, cap: u32) -> Result<bool> {
        if let Some(cap) = Caps::from_enum(cap) {
            Ok(self.state.is_on(cap))
        } else if let Some(setting) = Setting::from_cap(cap) {
            Ok(self.driver.settings.is_on(setting))
        } else if let Some((mask, index)) = self.indexed_switch(cap)? {
            Ok(*mask & (1 << index) != 0)
        } else if let Some(restart) = self.state.client.restart_switch(cap) {
            Ok(*restart)
        } else if cap == e::DEBUG_OUTPUT {
            Ok(self.state.debug.lock().is_on)
        } else if cap == e::DEBUG_OUTPUT_SYNCHRONOUS {
            Ok(self.state.debug.lock().is_synchronous)
        } else if self.is_passed_on(cap) {
            self.checked(|| Device::number(cap) != 0.0)
        } else {
            Ok(self.state.client.array.enabled & self.state.client.attribute_of(cap).ok_or(BAD_CAP)?.bit() != 0)
        }
    }
}
