//! The tests and operations on fragments, clearing, and the accumulation buffer.

use super::value::sizei;
use super::{Color, Context, Face};

gl_enums! {
    /// The comparison of the alpha, stencil, depth and shadow tests.
    Compare {
        Never = NEVER,
        Less = LESS,
        Equal = EQUAL,
        LEqual = LEQUAL,
        Greater = GREATER,
        NotEqual = NOTEQUAL,
        GEqual = GEQUAL,
        Always = ALWAYS,
    }

    /// What blending multiplies a colour by.
    BlendFactor {
        Zero = ZERO,
        One = ONE,
        SrcColor = SRC_COLOR,
        OneMinusSrcColor = ONE_MINUS_SRC_COLOR,
        DstColor = DST_COLOR,
        OneMinusDstColor = ONE_MINUS_DST_COLOR,
        SrcAlpha = SRC_ALPHA,
        OneMinusSrcAlpha = ONE_MINUS_SRC_ALPHA,
        DstAlpha = DST_ALPHA,
        OneMinusDstAlpha = ONE_MINUS_DST_ALPHA,
        ConstantColor = CONSTANT_COLOR,
        OneMinusConstantColor = ONE_MINUS_CONSTANT_COLOR,
        ConstantAlpha = CONSTANT_ALPHA,
        OneMinusConstantAlpha = ONE_MINUS_CONSTANT_ALPHA,
        SrcAlphaSaturate = SRC_ALPHA_SATURATE,
    }

    /// How blending joins the two colours.
    BlendEquation {
        Add = FUNC_ADD,
        Subtract = FUNC_SUBTRACT,
        ReverseSubtract = FUNC_REVERSE_SUBTRACT,
        Min = MIN,
        Max = MAX,
    }

    /// What happens to a stencil value.
    StencilOp {
        Keep = KEEP,
        Zero = ZERO,
        Replace = REPLACE,
        Incr = INCR,
        IncrWrap = INCR_WRAP,
        Decr = DECR,
        DecrWrap = DECR_WRAP,
        Invert = INVERT,
    }

    /// How a fragment's bits are joined with the colour buffer's.
    LogicOp {
        Clear = CLEAR,
        And = AND,
        AndReverse = AND_REVERSE,
        Copy = COPY,
        AndInverted = AND_INVERTED,
        Noop = NOOP,
        Xor = XOR,
        Or = OR,
        Nor = NOR,
        Equiv = EQUIV,
        Invert = INVERT,
        OrReverse = OR_REVERSE,
        CopyInverted = COPY_INVERTED,
        OrInverted = OR_INVERTED,
        Nand = NAND,
        Set = SET,
    }

    /// An operation on the accumulation buffer.
    AccumOp { Accum = ACCUM, Load = LOAD, Return = RETURN, Mult = MULT, Add = ADD }
}

gl_mask! {
    /// The buffers that are cleared or blitted, joined with `|`.
    ClearMask { COLOR = COLOR_BUFFER_BIT, DEPTH = DEPTH_BUFFER_BIT, STENCIL = STENCIL_BUFFER_BIT, ACCUM = ACCUM_BUFFER_BIT }
}

/// # Fragment operations
#[doc = example!("
gl.scissor(0, 0, 400, 300);
gl.alpha_func(Compare::Greater, 0.5);
gl.stencil_func(Face::FrontAndBack, Compare::Equal, 0, 0xFF);
gl.stencil_op(Face::FrontAndBack, StencilOp::Keep, StencilOp::Keep, StencilOp::Incr);
gl.depth_func(Compare::LEqual);
gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha);
for cap in [Cap::ScissorTest, Cap::AlphaTest, Cap::StencilTest, Cap::DepthTest, Cap::Blend] {
    gl.enable(cap);
}
gl.depth_mask(false);
gl.color_mask([true, true, true, false]);
")]
impl Context {
    /// `glScissor`
    pub fn scissor(&mut self, x: i32, y: i32, width: u32, height: u32) {
        call!(self, Scissor(x, y, sizei(width), sizei(height)));
    }

    /// `glSampleCoverage`
    pub fn sample_coverage(&mut self, value: f32, invert: bool) {
        call!(self, SampleCoverage(value, invert));
    }

    /// `glAlphaFunc`
    pub fn alpha_func(&mut self, func: Compare, reference: f32) {
        call!(self, AlphaFunc(func.raw(), reference));
    }

    /// `glStencilFuncSeparate`; for both faces it is `glStencilFunc`.
    pub fn stencil_func(&mut self, face: Face, func: Compare, reference: i32, mask: u32) {
        call!(self, StencilFuncSeparate(face.raw(), func.raw(), reference, mask));
    }

    /// `glStencilOpSeparate`; for both faces it is `glStencilOp`.
    pub fn stencil_op(&mut self, face: Face, stencil_fail: StencilOp, depth_fail: StencilOp, pass: StencilOp) {
        call!(self, StencilOpSeparate(face.raw(), stencil_fail.raw(), depth_fail.raw(), pass.raw()));
    }

    /// `glStencilMaskSeparate`; for both faces it is `glStencilMask`.
    pub fn stencil_mask(&mut self, face: Face, mask: u32) {
        call!(self, StencilMaskSeparate(face.raw(), mask));
    }

    /// `glDepthFunc`
    pub fn depth_func(&mut self, func: Compare) {
        call!(self, DepthFunc(func.raw()));
    }

    /// `glDepthMask`
    pub fn depth_mask(&mut self, write: bool) {
        call!(self, DepthMask(write));
    }

    /// `glBlendFunc`
    pub fn blend_func(&mut self, source: BlendFactor, destination: BlendFactor) {
        call!(self, BlendFunc(source.raw(), destination.raw()));
    }

    /// `glBlendFuncSeparate`, with a source and a destination factor for each part.
    pub fn blend_func_separate(&mut self, rgb: [BlendFactor; 2], alpha: [BlendFactor; 2]) {
        call!(self, BlendFuncSeparate(rgb[0].raw(), rgb[1].raw(), alpha[0].raw(), alpha[1].raw()));
    }

    /// `glBlendEquation`
    pub fn blend_equation(&mut self, equation: BlendEquation) {
        call!(self, BlendEquation(equation.raw()));
    }

    /// `glBlendEquationSeparate`
    pub fn blend_equation_separate(&mut self, rgb: BlendEquation, alpha: BlendEquation) {
        call!(self, BlendEquationSeparate(rgb.raw(), alpha.raw()));
    }

    /// `glBlendColor`
    pub fn blend_color(&mut self, color: impl Color) {
        let [red, green, blue, alpha] = color.widen();
        call!(self, BlendColor(red, green, blue, alpha));
    }

    /// `glLogicOp`
    pub fn logic_op(&mut self, op: LogicOp) {
        call!(self, LogicOp(op.raw()));
    }

    /// `glColorMask`, for red, green, blue and alpha.
    pub fn color_mask(&mut self, write: [bool; 4]) {
        call!(self, ColorMask(write[0], write[1], write[2], write[3]));
    }
}

/// # Clearing and accumulating
#[doc = example!("
# let draw_scene = |_: &mut Context, _: u8| {};
gl.clear_color([0.1, 0.1, 0.2]);
gl.clear(ClearMask::ACCUM);
for moment in 0..4 {
    gl.clear(ClearMask::COLOR | ClearMask::DEPTH);
    draw_scene(gl, moment);
    gl.accum(AccumOp::Accum, 0.25);
}
gl.accum(AccumOp::Return, 1.0); // motion blur
")]
impl Context {
    /// `glClear`
    pub fn clear(&mut self, buffers: ClearMask) {
        call!(self, Clear(buffers.0));
    }

    /// `glClearColor`
    pub fn clear_color(&mut self, color: impl Color) {
        let [red, green, blue, alpha] = color.widen();
        call!(self, ClearColor(red, green, blue, alpha));
    }

    /// `glClearDepth`
    pub fn clear_depth(&mut self, depth: f32) {
        call!(self, ClearDepth(f64::from(depth)));
    }

    /// `glClearStencil`
    pub fn clear_stencil(&mut self, value: i32) {
        call!(self, ClearStencil(value));
    }

    /// `glClearAccum`
    pub fn clear_accum(&mut self, color: impl Color) {
        let [red, green, blue, alpha] = color.widen();
        call!(self, ClearAccum(red, green, blue, alpha));
    }

    /// `glAccum`
    pub fn accum(&mut self, op: AccumOp, value: f32) {
        call!(self, Accum(op.raw(), value));
    }
}
