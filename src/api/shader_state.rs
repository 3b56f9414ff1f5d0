//! State in, GLSL out, with no context.

use crate::api::{
    Cap, ColorControl, ColorMaterial, Compare, Face, FogMode, ShadeModel, TexCoord, TexEnvMode, TexGenMode,
};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum};
use crate::base::features::Features;
use crate::base::limits::{CLIP_PLANES, LIGHTS, TEXTURE_UNITS};
use crate::base::math::bits;
use crate::base::options::Backend;
use crate::diagnostics::source::{annotate, fixed_shaders};
use crate::state::{Caps, State, Target};
use crate::translate::shader::{Conditions, Key, Sampling, Window};

/// What a light is, as far as its shader code goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LightKind {
    /// Infinitely far away.
    Directional,
    /// At a point, with attenuation.
    Positional,
    /// At a point, with attenuation and a cone.
    Spot,
}

/// A standalone GLSL program. A comment in the vertex shader says what each attribute and uniform needs.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Glsl {
    /// The vertex shader.
    pub vertex: String,
    /// The fragment shader.
    pub fragment: String,
}

/// The fixed-function state that shapes the shaders for filled triangles. It needs no GL context.
///
/// It starts as OpenGL does, with everything off. Colours, positions and matrices are no part of it: they are uniforms
/// of the result.
///
/// ```
/// use fixedgl::{Cap, FogMode, LightKind, ShaderState, TexEnvMode};
///
/// let glsl = ShaderState::new()
///     .enable(Cap::Lighting)
///     .light(0, LightKind::Spot)
///     .enable(Cap::Texture2D)
///     .tex_env(TexEnvMode::Modulate)
///     .enable(Cap::Fog)
///     .fog_mode(FogMode::Linear)
///     .glsl()?;
/// assert!(glsl.vertex.starts_with("#version 330 core"));
/// println!("{}\n{}", glsl.vertex, glsl.fragment);
/// # Ok::<(), fixedgl::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct ShaderState {
    state: Box<State>,
    is_es: bool,
    /// The first.
    error: Option<Error>,
}

// Its state holds no object, and so no lock.
impl std::panic::UnwindSafe for ShaderState {}
impl std::panic::RefUnwindSafe for ShaderState {}

impl ShaderState {
    /// OpenGL's initial state.
    pub fn new() -> Self {
        Self::default()
    }

    fn with(mut self, change: impl FnOnce(&mut State)) -> Self {
        change(&mut self.state);
        self
    }

    /// The same for an index, which has to be below `limit`.
    fn with_index(
        mut self,
        index: u32,
        limit: usize,
        rule: &'static str,
        change: impl FnOnce(&mut State, usize),
    ) -> Self {
        if index as usize >= limit {
            self.error.get_or_insert(invalid_enum(rule));
            return self;
        }
        self.with(|state| change(state, index as usize))
    }

    /// `glEnable`. A texture is taken to be a complete RGBA one. What core does itself, such as blending, changes nothing.
    pub fn enable(self, cap: Cap) -> Self {
        let unit = self.state.texturing.active;
        match cap {
            Cap::Light(index) => {
                self.with_index(index, LIGHTS, "there are 32 lights", |state, index| state.enables.lights |= 1 << index)
            }
            Cap::ClipPlane(index) => {
                self.with_index(index, CLIP_PLANES, "the plane must be below GL_MAX_CLIP_PLANES", |state, index| {
                    state.enables.clip_planes |= 1 << index;
                })
            }
            Cap::TextureGen(coord) => self.with(|state| state.enables.texgen[unit] |= 1 << (coord.raw() - e::S)),
            _ => self.with(|state| {
                state.enables.caps |= Caps::from_enum(cap.raw()).unwrap_or_default();
                state.enables.textures[unit] |= Target::from_enum(cap.raw()).map_or(0, |target| 1 << target as usize);
            }),
        }
    }

    /// Switches on light `index`, below 32, as a white light of this kind.
    pub fn light(self, index: u32, kind: LightKind) -> Self {
        self.enable(Cap::Light(index)).with(|state| {
            let Some(light) = state.lighting.lights.get_mut(index as usize) else { return };
            *light = Default::default();
            (light.diffuse, light.specular) = ([1.0; 4], [1.0; 4]);
            if kind != LightKind::Directional {
                (light.position, light.attenuation) = ([0.0, 0.0, 0.0, 1.0], [1.0, 0.1, 0.01]);
            }
            if kind == LightKind::Spot {
                light.spot_cutoff = 30.0;
            }
        })
    }

    /// `GL_LIGHT_MODEL_TWO_SIDE`
    pub fn two_side(self, on: bool) -> Self {
        self.with(|state| state.lighting.two_side = on)
    }

    /// `GL_LIGHT_MODEL_LOCAL_VIEWER`
    pub fn local_viewer(self, on: bool) -> Self {
        self.with(|state| state.lighting.local_viewer = on)
    }

    /// `GL_LIGHT_MODEL_COLOR_CONTROL`
    pub fn color_control(self, control: ColorControl) -> Self {
        self.with(|state| state.lighting.color_control = control.raw())
    }

    /// `glColorMaterial`
    pub fn color_material(self, face: Face, mode: ColorMaterial) -> Self {
        self.with(|state| {
            (state.lighting.color_material_face, state.lighting.color_material_mode) = (face.raw(), mode.raw())
        })
    }

    /// `glShadeModel`
    pub fn shade_model(self, model: ShadeModel) -> Self {
        self.with(|state| state.lighting.shade_model = model.raw())
    }

    /// `glActiveTexture`: the unit, below 8, that the following calls concern.
    pub fn active_texture(self, unit: u32) -> Self {
        self.with_index(unit, TEXTURE_UNITS, "the unit must be below GL_MAX_TEXTURE_UNITS", |state, unit| {
            state.texturing.active = unit
        })
    }

    /// `GL_TEXTURE_ENV_MODE`
    pub fn tex_env(self, mode: TexEnvMode) -> Self {
        self.with(|state| state.texturing.units[state.texturing.active].environment.mode = mode.raw())
    }

    /// `GL_TEXTURE_GEN_MODE`. As in OpenGL, a sphere map gives only S and T, and Q has only the linear modes.
    pub fn tex_gen(self, coord: TexCoord, mode: TexGenMode) -> Self {
        let coordinates = match mode {
            TexGenMode::SphereMap => 2,
            TexGenMode::NormalMap | TexGenMode::ReflectionMap => 3,
            _ => 4,
        };
        self.with_index(coord.raw() - e::S, coordinates, "the mode does not give this coordinate", |state, index| {
            state.texturing.units[state.texturing.active].texgen[index].mode = mode.raw();
        })
    }

    /// `GL_FOG_MODE`
    pub fn fog_mode(self, mode: FogMode) -> Self {
        self.with(|state| state.fog.mode = mode.raw())
    }

    /// The comparison of `glAlphaFunc`.
    pub fn alpha_func(self, function: Compare) -> Self {
        self.with(|state| state.alpha_test.function = function.raw())
    }

    /// The back end to write for: GLSL ES 3.00 for [`Backend::Es`] and [`Backend::WebGl2`], and otherwise 3.30 core.
    pub fn backend(self, backend: Backend) -> Self {
        Self { is_es: matches!(backend, Backend::Es | Backend::WebGl2), ..self }
    }

    /// The shaders that fixedgl would draw with, or the error of the first call that was refused.
    pub fn glsl(&self) -> Result<Glsl> {
        self.error.map_or(Ok(()), Err)?;
        let features = if self.is_es { Features::empty() } else { Features::all() };
        let sampling = |targets: u32| {
            let target = crate::state::texture::Target::ALL[bits(targets).last()?];
            Some(Sampling::plain(target, target.stored_as(features)))
        };
        let conditions =
            Conditions { textures: self.state.enables.textures.map(sampling), draw_buffers: 1, ..Default::default() };
        let key = Key::new(&self.state, &conditions, features);
        let (mut shaders, interface) = fixed_shaders(&key);
        annotate(&mut shaders, &key, &interface, &self.state, &Window::default());
        let mut texts = shaders.into_iter().map(|(_, text)| text);
        Ok(Glsl { vertex: texts.next().unwrap_or_default(), fragment: texts.next_back().unwrap_or_default() })
    }
}
