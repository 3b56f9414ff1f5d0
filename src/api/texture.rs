//! Texture objects, their bindings and their parameters.

use super::value::{decode, indexed};
use super::{Compare, Context, IntoValue, Value};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::commands::table::command;

handles! {
    /// A texture object.
    Texture;
}

gl_enums! {
    /// Where a texture is bound.
    TextureTarget {
        Texture1D = TEXTURE_1D,
        Texture2D = TEXTURE_2D,
        Texture3D = TEXTURE_3D,
        CubeMap = TEXTURE_CUBE_MAP,
        Rectangle = TEXTURE_RECTANGLE,
    }

    /// How texels are sampled. Only the first two can magnify.
    Filter {
        Nearest = NEAREST,
        Linear = LINEAR,
        NearestMipmapNearest = NEAREST_MIPMAP_NEAREST,
        LinearMipmapNearest = LINEAR_MIPMAP_NEAREST,
        NearestMipmapLinear = NEAREST_MIPMAP_LINEAR,
        LinearMipmapLinear = LINEAR_MIPMAP_LINEAR,
    }

    /// What coordinates outside 0 to 1 give.
    Wrap {
        Repeat = REPEAT,
        MirroredRepeat = MIRRORED_REPEAT,
        Clamp = CLAMP,
        ClampToEdge = CLAMP_TO_EDGE,
        ClampToBorder = CLAMP_TO_BORDER,
    }

    /// Whether a depth texture gives its depth or the result of a shadow test.
    CompareMode { None = NONE, CompareRToTexture = COMPARE_R_TO_TEXTURE }

    /// The format that a depth texture appears to have.
    DepthMode { Luminance = LUMINANCE, Intensity = INTENSITY, Alpha = ALPHA }
}

gl_names! {
    /// A parameter of [`Context::tex_parameter`], whose value is a `T`.
    TexParam {
        /// needs mipmaps by default.
        MIN_FILTER = TEXTURE_MIN_FILTER: Filter,
        MAG_FILTER = TEXTURE_MAG_FILTER: Filter,
        WRAP_S = TEXTURE_WRAP_S: Wrap,
        WRAP_T = TEXTURE_WRAP_T: Wrap,
        WRAP_R = TEXTURE_WRAP_R: Wrap,
        BORDER_COLOR = TEXTURE_BORDER_COLOR: [f32; 4],
        PRIORITY = TEXTURE_PRIORITY: f32,
        MIN_LOD = TEXTURE_MIN_LOD: f32,
        MAX_LOD = TEXTURE_MAX_LOD: f32,
        LOD_BIAS = TEXTURE_LOD_BIAS: f32,
        BASE_LEVEL = TEXTURE_BASE_LEVEL: u32,
        MAX_LEVEL = TEXTURE_MAX_LEVEL: u32,
        MAX_ANISOTROPY = TEXTURE_MAX_ANISOTROPY_EXT: f32,
        GENERATE_MIPMAP: bool,
        DEPTH_MODE = DEPTH_TEXTURE_MODE: DepthMode,
        COMPARE_MODE = TEXTURE_COMPARE_MODE: CompareMode,
        COMPARE_FUNC = TEXTURE_COMPARE_FUNC: Compare,
    }
}

/// # Texture objects
#[doc = example!("
let texture = gl.gen_texture()?;
gl.active_texture(0);
gl.bind_texture(TextureTarget::Texture2D, texture);
gl.tex_image(ImageTarget::Texture2D, 0, InternalFormat::Luminance, Image::new([2, 2], Format::Luminance, &[0_u8, 255, 255, 0]));
gl.tex_parameter(TextureTarget::Texture2D, TexParam::MIN_FILTER, Filter::Linear);
gl.enable(Cap::Texture2D);
assert_eq!(gl.get_tex_parameter(TextureTarget::Texture2D, TexParam::WRAP_S)?, Wrap::Repeat);

gl.bind_texture(TextureTarget::Texture2D, None);
gl.delete_texture(texture);
")]
impl Context {
    /// `glGenTextures(1)`
    pub fn gen_texture(&mut self) -> Result<Texture> {
        self.generate(command::GenTextures).map(Texture)
    }

    /// `glDeleteTextures`
    pub fn delete_texture(&mut self, texture: Texture) {
        call!(self, DeleteTextures(1, &[texture.0]));
    }

    /// `glActiveTexture`, with units numbered from 0.
    #[inline]
    pub fn active_texture(&mut self, unit: u32) {
        call!(self, ActiveTexture(indexed(e::TEXTURE0, unit)));
    }

    /// `glBindTexture`. `None` is the default texture.
    #[inline]
    pub fn bind_texture(&mut self, target: TextureTarget, texture: impl Into<Option<Texture>>) {
        let name = texture.into().map_or(0, Texture::name);
        call!(self, BindTexture(target.raw(), name));
    }

    /// `glTexParameter`
    pub fn tex_parameter<T: Value>(&mut self, target: TextureTarget, param: TexParam<T>, value: impl IntoValue<T>) {
        let values = value.convert().encode();
        call!(self, TexParameterfv(target.raw(), param.raw(), &values));
    }

    /// `glGetTexParameter`
    pub fn get_tex_parameter<T: Value>(&mut self, target: TextureTarget, param: TexParam<T>) -> Result<T> {
        decode(command::GetTexParameterfv(&mut self.engine, target.raw(), param.raw()))
    }

    /// `glGenerateMipmap`
    pub fn generate_mipmap(&mut self, target: TextureTarget) {
        call!(self, GenerateMipmap(target.raw()));
    }
}
