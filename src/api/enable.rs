//! `glEnable` and its capabilities.

use super::value::indexed;
use super::{Context, MapTarget, TexCoord};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::commands::table::command;

macro_rules! caps {
    ($($(#[$doc:meta])* $variant:ident = $value:ident,)+) => {
        /// What [`Context::enable`] switches on.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Cap {
            /// `GL_LIGHT0 + i`
            Light(u32),
            /// `GL_CLIP_PLANE0 + i`
            ClipPlane(u32),
            /// `GL_TEXTURE_GEN_S` and the like, on the active unit.
            TextureGen(TexCoord),
            /// `GL_MAP1_VERTEX_3` and the like.
            Map1(MapTarget),
            /// `GL_MAP2_VERTEX_3` and the like.
            Map2(MapTarget),
            $(#[doc = c_name!($value)] $(#[$doc])* $variant,)+
        }

        impl Cap {
            #[inline]
            pub(crate) const fn raw(self) -> u32 {
                match self {
                    Self::Light(index) => indexed(e::LIGHT0, index),
                    Self::ClipPlane(index) => indexed(e::CLIP_PLANE0, index),
                    Self::TextureGen(coord) => coord.raw() - e::S + e::TEXTURE_GEN_S,
                    Self::Map1(target) => target.raw(),
                    Self::Map2(target) => target.raw_2d(),
                    $(Self::$variant => e::$value,)+
                }
            }
        }
    };
}

caps! {
    AlphaTest = ALPHA_TEST,
    AutoNormal = AUTO_NORMAL,
    Blend = BLEND,
    ColorLogicOp = COLOR_LOGIC_OP,
    ColorMaterial = COLOR_MATERIAL,
    ColorSum = COLOR_SUM,
    CullFace = CULL_FACE,
    DepthTest = DEPTH_TEST,
    Dither = DITHER,
    Fog = FOG,
    Lighting = LIGHTING,
    LineSmooth = LINE_SMOOTH,
    LineStipple = LINE_STIPPLE,
    Multisample = MULTISAMPLE,
    Normalize = NORMALIZE,
    PointSmooth = POINT_SMOOTH,
    PointSprite = POINT_SPRITE,
    PolygonOffsetFill = POLYGON_OFFSET_FILL,
    PolygonOffsetLine = POLYGON_OFFSET_LINE,
    PolygonOffsetPoint = POLYGON_OFFSET_POINT,
    PolygonSmooth = POLYGON_SMOOTH,
    PolygonStipple = POLYGON_STIPPLE,
    RescaleNormal = RESCALE_NORMAL,
    SampleAlphaToCoverage = SAMPLE_ALPHA_TO_COVERAGE,
    SampleAlphaToOne = SAMPLE_ALPHA_TO_ONE,
    SampleCoverage = SAMPLE_COVERAGE,
    ScissorTest = SCISSOR_TEST,
    StencilTest = STENCIL_TEST,
    Texture1D = TEXTURE_1D,
    Texture2D = TEXTURE_2D,
    Texture3D = TEXTURE_3D,
    TextureCubeMap = TEXTURE_CUBE_MAP,
    TextureRectangle = TEXTURE_RECTANGLE,
    VertexProgramPointSize = VERTEX_PROGRAM_POINT_SIZE,
    VertexProgramTwoSide = VERTEX_PROGRAM_TWO_SIDE,
    /// lights each fragment in place of each vertex.
    PerPixelLighting = FGL_PER_PIXEL_LIGHTING,
    /// takes Phong's `r·v` for highlights in place of the half vector.
    PhongSpecular = FGL_PHONG_SPECULAR,
    /// fades spots from their [inner cut-off](crate::LightParam::SPOT_INNER_CUTOFF) to their cut-off, and spares their
    /// ambient term.
    SoftSpots = FGL_SOFT_SPOTS,
}

/// # Capabilities
#[doc = example!("
gl.enable(Cap::DepthTest);
gl.disable(Cap::Light(1));
gl.set_enabled(Cap::PerPixelLighting, true);
assert!(gl.is_enabled(Cap::DepthTest)?);
")]
impl Context {
    /// `glEnable`
    #[inline]
    pub fn enable(&mut self, cap: Cap) {
        call!(self, Enable(cap.raw()));
    }

    /// `glDisable`
    #[inline]
    pub fn disable(&mut self, cap: Cap) {
        call!(self, Disable(cap.raw()));
    }

    /// `glEnable` or `glDisable`.
    #[inline]
    pub fn set_enabled(&mut self, cap: Cap, on: bool) {
        if on { self.enable(cap) } else { self.disable(cap) }
    }

    /// `glIsEnabled`
    pub fn is_enabled(&mut self, cap: Cap) -> Result<bool> {
        command::IsEnabled(&mut self.engine, cap.raw())
    }
}
