//! `glTexParameter`, and the queries of a texture's parameters and of its levels'.

use std::sync::Arc;

use super::Which;
use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind, Result, invalid_enum, require};
use crate::commands::engine::{Engine, Mode};
use crate::commands::{Answer, Number, exactly, single};
use crate::driver::textures;
use crate::state::texture::{Base, InternalFormat, Parameters, Slot, Target, Texture, Value};

/// `GL_TEXTURE_LUMINANCE_TYPE` and `GL_TEXTURE_INTENSITY_TYPE`
const LUMINANCE_TYPE: u32 = e::TEXTURE_ALPHA_TYPE + 1;
const INTENSITY_TYPE: u32 = e::TEXTURE_ALPHA_TYPE + 2;

/// The types of `glTexParameterI*v`, whose border colours stay whole numbers.
pub trait Whole: Number {
    fn border(color: [Self; 4]) -> Value;

    /// The border colour in `values`, if that is what `pname` sets.
    fn border_in(pname: u32, values: &[Self]) -> Result<Option<Value>> {
        if pname != e::TEXTURE_BORDER_COLOR {
            return Ok(None);
        }
        let color = exactly(values, 4)?;
        Ok(Some(Self::border(std::array::from_fn(|channel| color[channel]))))
    }
}

impl Whole for i32 {
    fn border(color: [Self; 4]) -> Value {
        Value::Signed(color)
    }
}

impl Whole for u32 {
    fn border(color: [Self; 4]) -> Value {
        Value::Unsigned(color)
    }
}

impl Engine {
    pub(crate) fn tex_parameter<T: Number>(&mut self, which: Which, pname: u32, values: &[T]) -> Result {
        let texture = self.texture_with_parameters(which)?;
        let mut parameters = texture.lock().parameters;
        if !parameters.set(texture.target, pname, values)? {
            let value = Value::Integer(i32::from_f64(single(values)?.to_f64()));
            let set = || textures::set_parameter(texture.target, pname, value);
            return self.edit_texture(&texture, |gl, _| gl.checked(set).map_err(unknown_parameter));
        }
        if let Some(count) = texture.lock().levels.immutable {
            parameters.clamp_level(pname, count);
        }
        self.set_parameters(&texture, parameters)?;
        if self.mode == Mode::Guest {
            self.resend_parameter(&texture, pname);
        }
        Ok(())
    }

    pub(crate) fn tex_parameter_whole<T: Whole>(&mut self, which: Which, pname: u32, values: &[T]) -> Result {
        let Some(border) = T::border_in(pname, values)? else { return self.tex_parameter(which, pname, values) };
        let texture = self.texture_with_parameters(which)?;
        let mut parameters = texture.lock().parameters;
        parameters.sampler.border = border;
        self.set_parameters(&texture, parameters)
    }

    pub(super) fn set_parameters(&mut self, texture: &Arc<Texture>, parameters: Parameters) -> Result {
        if texture.lock().parameters == parameters {
            return Ok(());
        }
        self.edit_texture(texture, |_, data| {
            data.parameters = parameters;
            Ok(())
        })
    }

    /// A guest's caller may have changed the driver's value, so one that looks redundant is sent all the same.
    fn resend_parameter(&mut self, texture: &Arc<Texture>, pname: u32) {
        let value = texture.lock().parameters.sampler.driver_values().find(|&(name, _)| name == pname);
        if let Some((_, value)) = value {
            let _reached = self.reach(texture);
            textures::set_parameter(texture.target, pname, value);
        }
    }

    pub(crate) fn get_tex_parameter(&mut self, which: Which, pname: u32) -> Result<Answer> {
        let texture = self.texture_with_parameters(which)?;
        let parameters = texture.lock().parameters;
        if let (e::TEXTURE_BORDER_COLOR, Value::Floats(color), false) =
            (pname, parameters.sampler.border, self.state.modern)
        {
            // Before float textures, the colour was clamped when it was set.
            return Ok(Answer::normalized(color.map(|channel| channel.clamp(0.0, 1.0))));
        }
        if let Some(answer) = parameters.get(pname) {
            return Ok(answer);
        }
        let _reached = self.reach(&texture);
        self.checked(|| Answer::one(textures::parameter(texture.target, pname))).map_err(unknown_parameter)
    }

    fn texture_with_parameters(&self, which: Which) -> Result<Arc<Texture>> {
        let texture = self.texture(which)?;
        require(texture.target != Target::Buffer, invalid_enum("a buffer texture has no parameters"))?;
        Ok(texture)
    }

    pub(crate) fn get_tex_level_parameter(&mut self, target: u32, level: i32, pname: u32) -> Result<Answer> {
        let slot = self.slot(target, level)?;
        if slot.image.is_proxy && slot.target().is_sampled() {
            return self.proxy_value(slot, pname).map(Answer::one);
        }
        let texture = self.bound_texture(slot.target());
        let _reached = self.reach(&texture);
        let format = texture.lock().levels.get(slot.image.face, level).map(|image| image.format);
        self.image_value(slot, format, pname).map(Answer::one)
    }

    /// Unlike a real image, a proxy keeps its border.
    fn proxy_value(&mut self, slot: Slot, pname: u32) -> Result<i32> {
        let defined = self.state.textures.proxies.get(&(slot.target(), slot.level)).copied();
        let value = self.image_value(slot, defined.map(|(image, _)| image.format), pname)?;
        let sides = &[e::TEXTURE_WIDTH, e::TEXTURE_HEIGHT, e::TEXTURE_DEPTH][..slot.target().spatial_axes()];
        Ok(match defined {
            None if pname == e::TEXTURE_INTERNAL_FORMAT => e::RGBA as i32,
            None => 0,
            Some((_, border)) if pname == e::TEXTURE_BORDER => border,
            Some((_, border)) if sides.contains(&pname) => value + 2 * border,
            Some(_) => value,
        })
    }

    /// The driver's answer, as it would be if it had the `format` that the program gave.
    fn image_value(&mut self, slot: Slot, format: Option<InternalFormat>, pname: u32) -> Result<i32> {
        if let Some((component, red)) = component_query(pname) {
            let channel = format.map_or(Base::Rgba, |format| format.base).channel_of(component);
            return channel.map_or(Ok(0), |channel| self.level_value(slot, red + channel));
        }
        match (pname, format.and_then(|format| format.reported())) {
            (e::TEXTURE_BORDER, _) => Ok(0),
            (e::TEXTURE_INTERNAL_FORMAT, Some(reported)) => Ok(reported as i32),
            _ => self.level_value(slot, pname),
        }
    }

    fn level_value(&mut self, slot: Slot, pname: u32) -> Result<i32> {
        self.checked(|| textures::level_parameter(slot, pname)).map_err(unknown_parameter)
    }
}

/// Puts the driver's refusal of a name into words.
pub(in crate::commands) fn unknown_parameter(error: Error) -> Error {
    match error.kind() {
        ErrorKind::InvalidEnum => invalid_enum("pname is not one of this command's, or does not take this value"),
        _ => error,
    }
}

/// For a query of a component's size or type: the component, and the same query for red.
fn component_query(pname: u32) -> Option<(u32, u32)> {
    Some(match pname {
        e::TEXTURE_RED_SIZE..=e::TEXTURE_ALPHA_SIZE => (e::RED + pname - e::TEXTURE_RED_SIZE, e::TEXTURE_RED_SIZE),
        e::TEXTURE_LUMINANCE_SIZE => (e::LUMINANCE, e::TEXTURE_RED_SIZE),
        e::TEXTURE_INTENSITY_SIZE => (e::INTENSITY, e::TEXTURE_RED_SIZE),
        e::TEXTURE_RED_TYPE..=e::TEXTURE_ALPHA_TYPE => (e::RED + pname - e::TEXTURE_RED_TYPE, e::TEXTURE_RED_TYPE),
        LUMINANCE_TYPE => (e::LUMINANCE, e::TEXTURE_RED_TYPE),
        INTENSITY_TYPE => (e::INTENSITY, e::TEXTURE_RED_TYPE),
        _ => return None,
    })
}
