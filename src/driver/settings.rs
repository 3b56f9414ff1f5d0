//! The state that core still has. The driver keeps it; this mirror lets a redundant call return early, and lets
//! `glPushAttrib` and the shader key read it without asking the driver each time.

use super::Device;
use crate::base::enums as e;

/// Up to four numbers, enums or truth values.
pub type Value = [f64; 4];

fn whole(value: f64) -> u32 {
    value as i64 as u32
}

/// Each setting with its attribute group, the names that read it, and the call that writes it.
macro_rules! settings {
    (
        caps { $($cap:ident = $cap_enum:ident, $cap_group:ident;)+ }
        values { $($name:ident, $group:ident, [$($query:ident),+], |$value:pat_param| $send:expr;)+ }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Setting { $($cap,)+ $($name,)+ }

        impl Setting {
            const ALL: &[Setting] = &[$(Self::$cap,)+ $(Self::$name,)+];
            /// The attribute groups of each.
            const GROUPS: &[u32] = &[$(e::$cap_group | e::ENABLE_BIT,)+ $(e::$group,)+];

            /// The setting behind a capability of `glEnable`.
            #[inline]
            pub fn from_cap(cap: u32) -> Option<Self> {
                match cap {
                    $(e::$cap_enum => Some(Self::$cap),)+
                    _ => None,
                }
            }

            fn queries(self) -> &'static [u32] {
                match self {
                    $(Self::$cap => &[e::$cap_enum],)+
                    $(Self::$name => &[$(e::$query),+],)+
                }
            }

            /// Tells the driver, behind the mirror's back.
            fn send(self, value: Value) {
                // SAFETY: no pointers.
                unsafe {
                    match self {
                        $(Self::$cap if value[0] != 0.0 => gl::Enable(e::$cap_enum),)+
                        $(Self::$cap => gl::Disable(e::$cap_enum),)+
                        $(Self::$name => { let $value = value; $send })+
                    }
                }
            }
        }
    };
}

settings! {
    caps {
        Blend = BLEND, COLOR_BUFFER_BIT;
        ColorLogicOp = COLOR_LOGIC_OP, COLOR_BUFFER_BIT;
        Dither = DITHER, COLOR_BUFFER_BIT;
        FramebufferSrgb = FRAMEBUFFER_SRGB, COLOR_BUFFER_BIT;
        DepthTest = DEPTH_TEST, DEPTH_BUFFER_BIT;
        DepthClamp = DEPTH_CLAMP, TRANSFORM_BIT;
        StencilTest = STENCIL_TEST, STENCIL_BUFFER_BIT;
        ScissorTest = SCISSOR_TEST, SCISSOR_BIT;
        LineSmooth = LINE_SMOOTH, LINE_BIT;
        Culling = CULL_FACE, POLYGON_BIT;
        PolygonSmooth = POLYGON_SMOOTH, POLYGON_BIT;
        PolygonOffsetFill = POLYGON_OFFSET_FILL, POLYGON_BIT;
        Multisample = MULTISAMPLE, MULTISAMPLE_BIT;
        AlphaToCoverage = SAMPLE_ALPHA_TO_COVERAGE, MULTISAMPLE_BIT;
        AlphaToOne = SAMPLE_ALPHA_TO_ONE, MULTISAMPLE_BIT;
        UseSampleCoverage = SAMPLE_COVERAGE, MULTISAMPLE_BIT;
    }
    values {
        BlendFunc, COLOR_BUFFER_BIT, [BLEND_SRC_RGB, BLEND_DST_RGB, BLEND_SRC_ALPHA, BLEND_DST_ALPHA],
            |[a, b, c, d]| gl::BlendFuncSeparate(whole(a), whole(b), whole(c), whole(d));
        BlendEquation, COLOR_BUFFER_BIT, [BLEND_EQUATION_RGB, BLEND_EQUATION_ALPHA],
            |[rgb, alpha, ..]| gl::BlendEquationSeparate(whole(rgb), whole(alpha));
        BlendColor, COLOR_BUFFER_BIT, [BLEND_COLOR], |[r, g, b, a]| gl::BlendColor(r as f32, g as f32, b as f32, a as f32);
        LogicOp, COLOR_BUFFER_BIT, [LOGIC_OP_MODE], |[op, ..]| gl::LogicOp(whole(op));
        ColorMask, COLOR_BUFFER_BIT, [COLOR_WRITEMASK], |[r, g, b, a]| gl::ColorMask(r as u8, g as u8, b as u8, a as u8);
        ClearColor, COLOR_BUFFER_BIT, [COLOR_CLEAR_VALUE],
            |[r, g, b, a]| gl::ClearColor(r as f32, g as f32, b as f32, a as f32);
        DepthFunc, DEPTH_BUFFER_BIT, [DEPTH_FUNC], |[function, ..]| gl::DepthFunc(whole(function));
        DepthMask, DEPTH_BUFFER_BIT, [DEPTH_WRITEMASK], |[flag, ..]| gl::DepthMask(flag as u8);
        ClearDepth, DEPTH_BUFFER_BIT, [DEPTH_CLEAR_VALUE], |[depth, ..]| gl::ClearDepth(depth);
        StencilFuncFront, STENCIL_BUFFER_BIT, [STENCIL_FUNC, STENCIL_REF, STENCIL_VALUE_MASK],
            |[test, value, mask, _]| gl::StencilFuncSeparate(e::FRONT, whole(test), value as i32, whole(mask));
        StencilFuncBack, STENCIL_BUFFER_BIT, [STENCIL_BACK_FUNC, STENCIL_BACK_REF, STENCIL_BACK_VALUE_MASK],
            |[test, value, mask, _]| gl::StencilFuncSeparate(e::BACK, whole(test), value as i32, whole(mask));
        StencilOpFront, STENCIL_BUFFER_BIT, [STENCIL_FAIL, STENCIL_PASS_DEPTH_FAIL, STENCIL_PASS_DEPTH_PASS],
            |[a, b, c, _]| gl::StencilOpSeparate(e::FRONT, whole(a), whole(b), whole(c));
        StencilOpBack, STENCIL_BUFFER_BIT, [STENCIL_BACK_FAIL, STENCIL_BACK_PASS_DEPTH_FAIL, STENCIL_BACK_PASS_DEPTH_PASS],
            |[a, b, c, _]| gl::StencilOpSeparate(e::BACK, whole(a), whole(b), whole(c));
        StencilMaskFront, STENCIL_BUFFER_BIT, [STENCIL_WRITEMASK], |[mask, ..]| gl::StencilMaskSeparate(e::FRONT, whole(mask));
        StencilMaskBack, STENCIL_BUFFER_BIT, [STENCIL_BACK_WRITEMASK], |[mask, ..]| gl::StencilMaskSeparate(e::BACK, whole(mask));
        ClearStencil, STENCIL_BUFFER_BIT, [STENCIL_CLEAR_VALUE], |[value, ..]| gl::ClearStencil(value as i32);
        Scissor, SCISSOR_BIT, [SCISSOR_BOX], |[x, y, w, h]| gl::Scissor(x as i32, y as i32, w as i32, h as i32);
        Viewport, VIEWPORT_BIT, [VIEWPORT], |[x, y, w, h]| gl::Viewport(x as i32, y as i32, w as i32, h as i32);
        DepthRange, VIEWPORT_BIT, [DEPTH_RANGE], |[near, far, ..]| gl::DepthRange(near, far);
        CullFace, POLYGON_BIT, [CULL_FACE_MODE], |[face, ..]| gl::CullFace(whole(face));
        FrontFace, POLYGON_BIT, [FRONT_FACE], |[winding, ..]| gl::FrontFace(whole(winding));
        PolygonOffset, POLYGON_BIT, [POLYGON_OFFSET_FACTOR, POLYGON_OFFSET_UNITS],
            |[factor, units, ..]| gl::PolygonOffset(factor as f32, units as f32);
        PointSize, POINT_BIT, [POINT_SIZE], |[size, ..]| gl::PointSize(size as f32);
        PolygonMode, POLYGON_BIT, [POLYGON_MODE], |[mode, ..]| gl::PolygonMode(e::FRONT_AND_BACK, whole(mode));
        SpriteOrigin, POINT_BIT, [POINT_SPRITE_COORD_ORIGIN],
            |[origin, ..]| gl::PointParameteri(e::POINT_SPRITE_COORD_ORIGIN, origin as i32);
        SampleCoverage, MULTISAMPLE_BIT, [SAMPLE_COVERAGE_VALUE, SAMPLE_COVERAGE_INVERT],
            |[value, invert, ..]| gl::SampleCoverage(value as f32, invert as u8);
        ProvokingVertex, LIGHTING_BIT, [PROVOKING_VERTEX], |[mode, ..]| gl::ProvokingVertex(whole(mode));
        ClampRead, COLOR_BUFFER_BIT, [CLAMP_READ_COLOR], |[clamp, ..]| gl::ClampColor(e::CLAMP_READ_COLOR, whole(clamp));
        LineSmoothHint, HINT_BIT, [LINE_SMOOTH_HINT], |[mode, ..]| gl::Hint(e::LINE_SMOOTH_HINT, whole(mode));
        PolygonSmoothHint, HINT_BIT, [POLYGON_SMOOTH_HINT], |[mode, ..]| gl::Hint(e::POLYGON_SMOOTH_HINT, whole(mode));
        CompressionHint, HINT_BIT, [TEXTURE_COMPRESSION_HINT], |[mode, ..]| gl::Hint(e::TEXTURE_COMPRESSION_HINT, whole(mode));
        DerivativeHint, HINT_BIT, [FRAGMENT_SHADER_DERIVATIVE_HINT],
            |[mode, ..]| gl::Hint(e::FRAGMENT_SHADER_DERIVATIVE_HINT, whole(mode));
    }
}

impl Setting {
    /// The settings that `glPushAttrib` saves for a mask.
    pub fn of_groups(groups: u32) -> impl Iterator<Item = Setting> {
        Self::ALL.iter().zip(Self::GROUPS).filter(move |&(_, own)| own & groups != 0).map(|(&setting, _)| setting)
    }

    fn read(self) -> Value {
        match self.queries() {
            &[only] => Device::numbers(only),
            several => std::array::from_fn(|index| several.get(index).map_or(0.0, |&name| Device::number(name))),
        }
    }

    fn bit(self) -> u64 {
        1 << self as u32
    }
}

#[derive(Debug)]
pub struct Settings {
    values: [Value; Setting::ALL.len()],
    known: u64,
    /// False while the caller may be changing the driver's state without us.
    trusted: bool,
    /// What the driver had before [`Settings::override_with`].
    overridden: Vec<(Setting, Value)>,
}

impl Settings {
    pub fn new(trusted: bool) -> Self {
        Settings { values: [[0.0; 4]; _], known: 0, trusted, overridden: Vec::new() }
    }

    pub fn forget(&mut self) {
        self.known = 0;
    }

    pub fn is_trusted(&self) -> bool {
        self.trusted
    }

    #[inline]
    pub fn get(&mut self, setting: Setting) -> Value {
        if self.known & setting.bit() == 0 {
            self.note(setting, setting.read());
        }
        self.values[setting as usize]
    }

    #[inline]
    pub fn is_on(&mut self, setting: Setting) -> bool {
        self.get(setting)[0] != 0.0
    }

    /// The value, if that takes no question to the driver.
    #[inline]
    pub fn known(&self, setting: Setting) -> Option<&Value> {
        (self.known & setting.bit() != 0).then(|| &self.values[setting as usize])
    }

    /// Whether the driver is known to have this value already.
    #[inline]
    pub fn has(&self, setting: Setting, value: Value) -> bool {
        self.known(setting) == Some(&value)
    }

    pub fn set(&mut self, setting: Setting, value: Value) {
        setting.send(value);
        self.note(setting, value);
    }

    /// Changes the driver's state for some draws of the layer's own, until [`Settings::end_overrides`].
    pub fn override_with(&mut self, setting: Setting, value: Value) {
        let before = self.get(setting);
        if before != value {
            setting.send(value);
            self.overridden.push((setting, before));
        }
    }

    pub fn end_overrides(&mut self) {
        self.overridden.drain(..).rev().for_each(|(setting, value)| setting.send(value));
    }

    pub(super) fn note(&mut self, setting: Setting, value: Value) {
        self.values[setting as usize] = value;
        self.known |= if self.trusted { setting.bit() } else { 0 };
    }
}
