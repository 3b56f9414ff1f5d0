//! Lights, materials and the light model.

use super::value::{decode, indexed};
use super::{Context, IntoValue, Value};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::commands::table::command;

gl_enums! {
    /// One side of a polygon, or both.
    Face { Front = FRONT, Back = BACK, FrontAndBack = FRONT_AND_BACK }

    /// Whether colours are interpolated across a primitive.
    ShadeModel { Flat = FLAT, Smooth = SMOOTH }

    /// The colours of the material that follow the current colour while [`Cap::ColorMaterial`] is on.
    ///
    /// [`Cap::ColorMaterial`]: crate::Cap::ColorMaterial
    ColorMaterial {
        Ambient = AMBIENT,
        Diffuse = DIFFUSE,
        AmbientAndDiffuse = AMBIENT_AND_DIFFUSE,
        Specular = SPECULAR,
        Emission = EMISSION,
    }

    /// Whether highlights are added before or after texturing.
    ColorControl { SingleColor = SINGLE_COLOR, SeparateSpecularColor = SEPARATE_SPECULAR_COLOR }
}

gl_names! {
    /// A parameter of [`Context::light`], whose value is a `T`.
    LightParam {
        AMBIENT: [f32; 4],
        DIFFUSE: [f32; 4],
        SPECULAR: [f32; 4],
        /// is multiplied by the modelview matrix at the call. With `w` = 0 it is the direction towards the light.
        POSITION: [f32; 4],
        /// is multiplied by the modelview matrix at the call.
        SPOT_DIRECTION: [f32; 3],
        SPOT_EXPONENT: f32,
        /// in degrees from the axis: up to 90, or 180 for a light that is no spot.
        SPOT_CUTOFF: f32,
        /// in degrees: with [`Cap::SoftSpots`](crate::Cap::SoftSpots), where the spot starts to fade.
        SPOT_INNER_CUTOFF = FGL_SPOT_INNER_CUTOFF: f32,
        CONSTANT_ATTENUATION: f32,
        LINEAR_ATTENUATION: f32,
        QUADRATIC_ATTENUATION: f32,
    }

    /// A parameter of [`Context::material`], whose value is a `T`.
    MaterialParam {
        AMBIENT: [f32; 4],
        /// also gives the lit colour its alpha.
        DIFFUSE: [f32; 4],
        /// can be set, but not queried.
        AMBIENT_AND_DIFFUSE: [f32; 4],
        SPECULAR: [f32; 4],
        EMISSION: [f32; 4],
        /// from 0 to 128.
        SHININESS: f32,
    }

    /// A parameter of [`Context::light_model`], whose value is a `T`.
    LightModelParam {
        AMBIENT = LIGHT_MODEL_AMBIENT: [f32; 4],
        LOCAL_VIEWER = LIGHT_MODEL_LOCAL_VIEWER: bool,
        TWO_SIDE = LIGHT_MODEL_TWO_SIDE: bool,
        COLOR_CONTROL = LIGHT_MODEL_COLOR_CONTROL: ColorControl,
    }
}

/// # Lighting
#[doc = example!("
gl.enable(Cap::Lighting);
gl.enable(Cap::Light(0));
gl.light(0, LightParam::POSITION, [0.0, 4.0, 0.0, 1.0]);
gl.light(0, LightParam::SPOT_DIRECTION, [0.0, -1.0, 0.0]);
gl.light(0, LightParam::SPOT_CUTOFF, 30.0);
gl.light_model(LightModelParam::LOCAL_VIEWER, true);
gl.shade_model(ShadeModel::Smooth);

gl.material(Face::Front, MaterialParam::SPECULAR, [1.0, 1.0, 1.0, 1.0]);
gl.material(Face::Front, MaterialParam::SHININESS, 50.0);
gl.color_material(Face::Front, ColorMaterial::AmbientAndDiffuse);
gl.enable(Cap::ColorMaterial);

assert_eq!(gl.get_light(0, LightParam::SPOT_CUTOFF)?, 30.0);
assert_eq!(gl.get_material(Face::Front, MaterialParam::SHININESS)?, 50.0);
assert!(gl.get_light_model(LightModelParam::LOCAL_VIEWER)?);
")]
impl Context {
    /// `glLight`, with lights numbered from 0.
    #[inline]
    pub fn light<T: Value>(&mut self, light: u32, param: LightParam<T>, value: impl IntoValue<T>) {
        let values = value.convert().encode();
        call!(self, Lightfv(indexed(e::LIGHT0, light), param.raw(), &values));
    }

    /// `glGetLight`. Position and direction come back in eye coordinates.
    pub fn get_light<T: Value>(&mut self, light: u32, param: LightParam<T>) -> Result<T> {
        decode(command::GetLightfv(&mut self.engine, indexed(e::LIGHT0, light), param.raw()))
    }

    /// `glMaterial`. It is legal between [`Context::begin`] and [`Context::end`].
    #[inline]
    pub fn material<T: Value>(&mut self, face: Face, param: MaterialParam<T>, value: impl IntoValue<T>) {
        let values = value.convert().encode();
        call!(self, Materialfv(face.raw(), param.raw(), &values));
    }

    /// `glGetMaterial`, for the front or the back.
    pub fn get_material<T: Value>(&mut self, face: Face, param: MaterialParam<T>) -> Result<T> {
        decode(command::GetMaterialfv(&mut self.engine, face.raw(), param.raw()))
    }

    /// `glLightModel`
    pub fn light_model<T: Value>(&mut self, param: LightModelParam<T>, value: impl IntoValue<T>) {
        let values = value.convert().encode();
        call!(self, LightModelfv(param.raw(), &values));
    }

    /// `glGet` of the light model.
    pub fn get_light_model<T: Value>(&mut self, param: LightModelParam<T>) -> Result<T> {
        self.get_named(param.raw())
    }

    /// `glColorMaterial`
    pub fn color_material(&mut self, face: Face, mode: ColorMaterial) {
        call!(self, ColorMaterial(face.raw(), mode.raw()));
    }

    /// `glShadeModel`
    #[inline]
    pub fn shade_model(&mut self, model: ShadeModel) {
        call!(self, ShadeModel(model.raw()));
    }
}
