//! The setters that core still has: blending, depth, the viewport and the like.

use super::Answer;
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_value, require};
use crate::base::features::Features;
use crate::commands::engine::Engine;
use crate::state::settings::{Setting, Value, value_of};
use crate::state::{BACK, Dirty, FRONT};

/// The sides, [`FRONT`] and [`BACK`], that a face enum names.
#[inline]
pub fn sides(face: u32) -> Result<std::ops::Range<usize>> {
    match face {
        e::FRONT => Ok(FRONT..BACK),
        e::BACK => Ok(BACK..2),
        e::FRONT_AND_BACK => Ok(FRONT..2),
        _ => Err(invalid_enum("face must be GL_FRONT, GL_BACK or GL_FRONT_AND_BACK")),
    }
}

pub fn comparison(function: u32) -> Result {
    require((e::NEVER..=e::ALWAYS).contains(&function), invalid_enum("func must be a comparison, such as GL_LESS"))
}

fn is_blend_factor(factor: u32, has_second_source: bool) -> bool {
    match factor {
        e::ZERO | e::ONE | e::SRC_COLOR..=e::SRC_ALPHA_SATURATE => true,
        e::CONSTANT_COLOR..=e::ONE_MINUS_CONSTANT_ALPHA => true,
        e::SRC1_ALPHA | e::SRC1_COLOR..=e::ONE_MINUS_SRC1_ALPHA => has_second_source,
        _ => false,
    }
}

impl Engine {
    /// Changes driver state, after the draws that came before.
    #[inline]
    pub(crate) fn set<T: Into<f64> + Copy, const N: usize>(&mut self, setting: Setting, values: [T; N]) -> Result {
        let value = value_of(&values);
        if !self.driver.settings.has(setting, value) {
            self.change_setting(setting, value);
        }
        Ok(())
    }

    fn change_setting(&mut self, setting: Setting, value: Value) {
        use Setting::*;
        if matches!(setting, ColorLogicOp | LogicOp) && !self.driver.can(crate::base::features::Features::LOGIC_OPS) {
            // The shader does the operation, and each such draw is a batch of its own.
            self.flush();
            self.state.dirty |= Dirty::SWITCHES;
        }
        self.renderer().change_setting(setting, value);
        if setting == Viewport {
            self.note_viewport(value);
        }
        self.state.dirty |= match setting {
            Culling | CullFace | LineSmooth | Multisample | PolygonOffsetFill | SpriteOrigin => Dirty::SWITCHES,
            DepthRange if !self.driver.can(crate::base::features::Features::REVERSED_DEPTH_RANGE) => {
                Dirty::SWITCHES | Dirty::WINDOW
            }
            Viewport | DepthRange | PolygonOffset | FrontFace => Dirty::WINDOW,
            _ => Dirty::empty(),
        };
    }

    pub(crate) fn blend_func(&mut self, factors: [u32; 4]) -> Result {
        const BAD_FACTOR: Error = invalid_enum("each factor must be a blend factor, such as GL_SRC_ALPHA");
        let has_second_source = self.driver.can(Features::DESKTOP_COMMANDS);
        require(factors.into_iter().all(|factor| is_blend_factor(factor, has_second_source)), BAD_FACTOR)?;
        self.set(Setting::BlendFunc, factors)
    }

    pub(crate) fn blend_equation(&mut self, modes: [u32; 2]) -> Result {
        let is_equation = |mode| matches!(mode, e::FUNC_ADD..=e::MAX | e::FUNC_SUBTRACT | e::FUNC_REVERSE_SUBTRACT);
        require(
            modes.into_iter().all(is_equation),
            invalid_enum("mode must be a blend equation, such as GL_FUNC_ADD"),
        )?;
        self.set(Setting::BlendEquation, modes)
    }

    pub(crate) fn logic_op(&mut self, opcode: u32) -> Result {
        require(
            (e::CLEAR..=e::SET).contains(&opcode),
            invalid_enum("opcode must be a logical operation, such as GL_XOR"),
        )?;
        self.set(Setting::LogicOp, [opcode])
    }

    pub(crate) fn depth_func(&mut self, function: u32) -> Result {
        comparison(function)?;
        self.set(Setting::DepthFunc, [function])
    }

    pub(crate) fn clear_depth(&mut self, depth: impl Into<f64>) -> Result {
        self.set(Setting::ClearDepth, [depth.into().clamp(0.0, 1.0)])
    }

    pub(crate) fn sample_coverage(&mut self, value: f32, invert: bool) -> Result {
        self.set(Setting::SampleCoverage, [value.clamp(0.0, 1.0), invert.into()])
    }

    pub(crate) fn depth_range<T: Into<f64>>(&mut self, range: [T; 2]) -> Result {
        self.set(Setting::DepthRange, range.map(|depth| depth.into().clamp(0.0, 1.0)))
    }

    /// `glViewport` and `glScissor`.
    pub(crate) fn set_box(&mut self, setting: Setting, [x, y, width, height]: [i32; 4]) -> Result {
        require(width >= 0 && height >= 0, invalid_value("width and height must not be negative"))?;
        let limit = if setting == Setting::Viewport { self.driver.device.max_viewport } else { i32::MAX };
        self.set(setting, [x, y, width.min(limit), height.min(limit)])
    }

    pub(crate) fn cull_face(&mut self, face: u32) -> Result {
        sides(face)?;
        self.set(Setting::CullFace, [face])
    }

    pub(crate) fn front_face(&mut self, winding: u32) -> Result {
        require(matches!(winding, e::CW | e::CCW), invalid_enum("mode must be GL_CW or GL_CCW"))?;
        self.set(Setting::FrontFace, [winding])
    }

    pub(crate) fn hint(&mut self, target: u32, mode: u32) -> Result {
        let is_mode = (e::DONT_CARE..=e::NICEST).contains(&mode);
        require(is_mode, invalid_enum("mode must be GL_FASTEST, GL_NICEST or GL_DONT_CARE"))?;
        let setting = match target {
            e::LINE_SMOOTH_HINT => Setting::LineSmoothHint,
            e::POLYGON_SMOOTH_HINT => Setting::PolygonSmoothHint,
            e::TEXTURE_COMPRESSION_HINT => Setting::CompressionHint,
            e::FRAGMENT_SHADER_DERIVATIVE_HINT => Setting::DerivativeHint,
            _ => {
                *self.state.hints.slot(target).ok_or(invalid_enum("target must be a hint, such as GL_FOG_HINT"))? =
                    mode;
                return Ok(());
            }
        };
        self.set(setting, [mode])
    }

    /// The settings' part of `glGet`.
    pub(super) fn query_settings(&mut self, pname: u32) -> Option<Answer> {
        let (setting, places) = Setting::of_query(pname)?;
        let setting = self.of_active_face(setting);
        let value = self.driver.settings.get(setting);
        let values = value[places].iter().copied();
        Some(match pname {
            e::BLEND_COLOR | e::COLOR_CLEAR_VALUE => self.fragment_color(value.map(|component| component as f32)),
            e::COLOR_WRITEMASK => Answer::of(crate::state::settings::for_buffer(setting, value, 0)),
            e::DEPTH_CLEAR_VALUE | e::DEPTH_RANGE => Answer::normalized(values),
            e::STENCIL_REF | e::STENCIL_BACK_REF => {
                let bits = self.query_images(e::STENCIL_BITS)?.values::<i32>().next()?;
                Answer::one(value[1].clamp(0.0, 2f64.powi(bits) - 1.0))
            }
            _ => Answer::of(values),
        })
    }
}
