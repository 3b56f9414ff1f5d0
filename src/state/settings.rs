//! The settings: the plain state that a modern driver still has, such as blending, depth, stencil and the viewport.
//!
//! This is what each one is called and how it starts. [`crate::driver::Settings`] holds the values, since a guest's
//! caller may change them on the driver.

use std::ops::Range;

use once_cell::sync::Lazy;
use rustc_hash::FxHashMap;

use crate::base::enums as e;

/// Up to four numbers, enums or truth values.
pub type Value = [f64; 4];

/// The first values of a setting, filled up with zeros.
#[inline]
pub fn value_of<T: Into<f64> + Copy>(values: &[T]) -> Value {
    std::array::from_fn(|index| values.get(index).map_or(0.0, |&value| value.into()))
}

/// The function, the actions and the write mask of front faces, of back faces, and of [`TWO_SIDED_BACK`].
pub const STENCIL_FACES: [[Setting; 3]; 3] = [
    [Setting::StencilFuncFront, Setting::StencilOpFront, Setting::StencilMaskFront],
    [Setting::StencilFuncBack, Setting::StencilOpBack, Setting::StencilMaskBack],
    [Setting::StencilFuncTwoSide, Setting::StencilOpTwoSide, Setting::StencilMaskTwoSide],
];

/// Back faces while `GL_STENCIL_TEST_TWO_SIDE_EXT` is on.
pub const TWO_SIDED_BACK: usize = 2;

/// What one draw buffer has of [`Setting::Blend`] or [`Setting::ColorMask`]. The lowest bit of each number is the first
/// buffer's flag, and bit `n` says that buffer `n` differs from it. Blending has those bits in its second number.
pub fn for_buffer(setting: Setting, value: Value, buffer: u32) -> [bool; 4] {
    let value = if setting == Setting::Blend { value_of(&[value[0] + value[1]]) } else { value };
    value.map(|number| number as u32).map(|bits| (bits ^ ((bits & !1) >> buffer)) & 1 != 0)
}

/// The value in which one draw buffer has these flags, and the others what they had.
pub fn with_buffer(setting: Setting, value: Value, buffer: u32, flags: [bool; 4]) -> Value {
    let of = |own| if own == buffer { flags } else { for_buffer(setting, value, own) };
    let differing = |place: usize| (1..u8::BITS).filter(move |&own| of(own)[place] != of(0)[place]).map(|own| 1 << own);
    let numbers: [u32; 4] = std::array::from_fn(|place| u32::from(of(0)[place]) + differing(place).sum::<u32>());
    if setting == Setting::Blend { value_of(&[numbers[0] & 1, numbers[0] & !1]) } else { value_of(&numbers) }
}

struct Description {
    /// The attribute groups that save it.
    groups: u32,
    /// One name for all of its values, or a name for each.
    queries: &'static [u32],
    initial: &'static [u32],
}

macro_rules! settings {
    (
        caps { $($cap:ident: $cap_enum:ident, $($cap_group:ident)|*, $is_on:literal;)+ }
        values { $($name:ident: [$($query:ident),*], $group:ident, $initial:expr;)+ }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Setting { $($cap,)+ $($name,)+ }

        impl Setting {
            pub const ALL: &[Setting] = &[$(Self::$cap,)+ $(Self::$name,)+];
            const DESCRIPTIONS: &[Description] = {
                use e::*;
                &[
                    $(Description { groups: 0 $(| $cap_group | ENABLE_BIT)*, queries: &[$cap_enum], initial: &[$is_on] },)+
                    $(Description { groups: $group, queries: &[$($query),*], initial: &$initial },)+
                ]
            };

            /// The setting behind a capability of `glEnable`.
            #[inline]
            pub fn from_cap(cap: u32) -> Option<Self> {
                match cap {
                    $(e::$cap_enum => Some(Self::$cap),)+
                    _ => None,
                }
            }

            pub fn is_cap(self) -> bool {
                matches!(self, $(Self::$cap)|+)
            }
        }
    };
}

settings! {
    caps {
        Blend: BLEND, COLOR_BUFFER_BIT, 0;
        ColorLogicOp: COLOR_LOGIC_OP, COLOR_BUFFER_BIT, 0;
        Dither: DITHER, COLOR_BUFFER_BIT, 1;
        FramebufferSrgb: FRAMEBUFFER_SRGB, COLOR_BUFFER_BIT, 0;
        DepthTest: DEPTH_TEST, DEPTH_BUFFER_BIT, 0;
        DepthClamp: DEPTH_CLAMP, TRANSFORM_BIT, 0;
        StencilTest: STENCIL_TEST, STENCIL_BUFFER_BIT, 0;
        StencilTwoSide: STENCIL_TEST_TWO_SIDE_EXT, STENCIL_BUFFER_BIT, 0;
        ScissorTest: SCISSOR_TEST, SCISSOR_BIT, 0;
        LineSmooth: LINE_SMOOTH, LINE_BIT, 0;
        Culling: CULL_FACE, POLYGON_BIT, 0;
        PolygonSmooth: POLYGON_SMOOTH, POLYGON_BIT, 0;
        PolygonOffsetFill: POLYGON_OFFSET_FILL, POLYGON_BIT, 0;
        Multisample: MULTISAMPLE, MULTISAMPLE_BIT, 1;
        AlphaToCoverage: SAMPLE_ALPHA_TO_COVERAGE, MULTISAMPLE_BIT, 0;
        AlphaToOne: SAMPLE_ALPHA_TO_ONE, MULTISAMPLE_BIT, 0;
        UseSampleCoverage: SAMPLE_COVERAGE, MULTISAMPLE_BIT, 0;
        SeamlessCubes: TEXTURE_CUBE_MAP_SEAMLESS, , 0;
    }
    values {
        BlendFunc: [BLEND_SRC_RGB, BLEND_DST_RGB, BLEND_SRC_ALPHA, BLEND_DST_ALPHA], COLOR_BUFFER_BIT, [1, 0, 1, 0];
        BlendEquation: [BLEND_EQUATION_RGB, BLEND_EQUATION_ALPHA], COLOR_BUFFER_BIT, [FUNC_ADD; 2];
        BlendColor: [BLEND_COLOR], COLOR_BUFFER_BIT, [0; 4];
        LogicOp: [LOGIC_OP_MODE], COLOR_BUFFER_BIT, [COPY];
        ColorMask: [COLOR_WRITEMASK], COLOR_BUFFER_BIT, [1; 4];
        ClearColor: [COLOR_CLEAR_VALUE], COLOR_BUFFER_BIT, [0; 4];
        DepthFunc: [DEPTH_FUNC], DEPTH_BUFFER_BIT, [LESS];
        DepthMask: [DEPTH_WRITEMASK], DEPTH_BUFFER_BIT, [1];
        ClearDepth: [DEPTH_CLEAR_VALUE], DEPTH_BUFFER_BIT, [1];
        StencilFuncFront: [STENCIL_FUNC, STENCIL_REF, STENCIL_VALUE_MASK], STENCIL_BUFFER_BIT, [ALWAYS, 0, 0xff];
        StencilFuncBack: [STENCIL_BACK_FUNC, STENCIL_BACK_REF, STENCIL_BACK_VALUE_MASK],
            STENCIL_BUFFER_BIT, [ALWAYS, 0, 0xff];
        StencilOpFront: [STENCIL_FAIL, STENCIL_PASS_DEPTH_FAIL, STENCIL_PASS_DEPTH_PASS], STENCIL_BUFFER_BIT, [KEEP; 3];
        StencilOpBack: [STENCIL_BACK_FAIL, STENCIL_BACK_PASS_DEPTH_FAIL, STENCIL_BACK_PASS_DEPTH_PASS],
            STENCIL_BUFFER_BIT, [KEEP; 3];
        StencilMaskFront: [STENCIL_WRITEMASK], STENCIL_BUFFER_BIT, [0xff];
        StencilMaskBack: [STENCIL_BACK_WRITEMASK], STENCIL_BUFFER_BIT, [0xff];
        StencilFuncTwoSide: [], STENCIL_BUFFER_BIT, [ALWAYS, 0, 0xff];
        StencilOpTwoSide: [], STENCIL_BUFFER_BIT, [KEEP; 3];
        StencilMaskTwoSide: [], STENCIL_BUFFER_BIT, [0xff];
        ActiveStencilFace: [ACTIVE_STENCIL_FACE_EXT], STENCIL_BUFFER_BIT, [FRONT];
        ClearStencil: [STENCIL_CLEAR_VALUE], STENCIL_BUFFER_BIT, [0];
        // These two start as large as the window, which only the driver knows.
        Scissor: [SCISSOR_BOX], SCISSOR_BIT, [0; 4];
        Viewport: [VIEWPORT], VIEWPORT_BIT, [0; 4];
        DepthRange: [DEPTH_RANGE], VIEWPORT_BIT, [0, 1];
        CullFace: [CULL_FACE_MODE], POLYGON_BIT, [BACK];
        FrontFace: [FRONT_FACE], POLYGON_BIT, [CCW];
        PolygonOffset: [POLYGON_OFFSET_FACTOR, POLYGON_OFFSET_UNITS], POLYGON_BIT, [0; 2];
        PointSize: [POINT_SIZE], POINT_BIT, [1];
        PolygonMode: [POLYGON_MODE], POLYGON_BIT, [FILL; 2];
        SpriteOrigin: [POINT_SPRITE_COORD_ORIGIN], POINT_BIT, [UPPER_LEFT];
        SampleCoverage: [SAMPLE_COVERAGE_VALUE, SAMPLE_COVERAGE_INVERT], MULTISAMPLE_BIT, [1, 0];
        ProvokingVertex: [PROVOKING_VERTEX], LIGHTING_BIT, [LAST_VERTEX_CONVENTION];
        ClampRead: [CLAMP_READ_COLOR], COLOR_BUFFER_BIT, [FIXED_ONLY];
        LineSmoothHint: [LINE_SMOOTH_HINT], HINT_BIT, [DONT_CARE];
        PolygonSmoothHint: [POLYGON_SMOOTH_HINT], HINT_BIT, [DONT_CARE];
        CompressionHint: [TEXTURE_COMPRESSION_HINT], HINT_BIT, [DONT_CARE];
        DerivativeHint: [FRAGMENT_SHADER_DERIVATIVE_HINT], HINT_BIT, [DONT_CARE];
    }
}

impl Setting {
    fn description(self) -> &'static Description {
        &Self::DESCRIPTIONS[self as usize]
    }

    /// The settings that `glPushAttrib` saves for a mask.
    pub fn of_groups(groups: u32) -> impl Iterator<Item = Setting> {
        Self::ALL.iter().copied().filter(move |setting| setting.description().groups & groups != 0)
    }

    /// The setting that a name of `glGet` reads, and which of its values.
    pub fn of_query(pname: u32) -> Option<(Setting, Range<usize>)> {
        let pname = match pname {
            e::BLEND_SRC => e::BLEND_SRC_RGB,
            e::BLEND_DST => e::BLEND_DST_RGB,
            _ => pname,
        };
        static PLACES: Lazy<FxHashMap<u32, (Setting, Range<usize>)>> = Lazy::new(|| {
            let of_setting = |&setting: &Setting| {
                let Description { queries, initial, .. } = setting.description();
                let values = |place| if queries.len() == 1 { 0..initial.len() } else { place..place + 1 };
                queries.iter().enumerate().map(move |(place, &pname)| (pname, (setting, values(place))))
            };
            // Of two settings with one name, the first answers.
            Setting::ALL.iter().rev().flat_map(of_setting).collect()
        });
        PLACES.get(&pname).cloned()
    }

    pub fn queries(self) -> &'static [u32] {
        self.description().queries
    }

    pub fn initial(self) -> Value {
        value_of(self.description().initial)
    }
}
