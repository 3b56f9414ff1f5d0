//! The attribute stack. There is no client stack, as arrays and pixel storage are arguments here and not state.

use super::Context;

gl_mask! {
    /// The groups of state that [`Context::push_attrib`] saves, joined with `|`.
    AttribMask {
        ALL = ALL_ATTRIB_BITS,
        ACCUM_BUFFER = ACCUM_BUFFER_BIT,
        COLOR_BUFFER = COLOR_BUFFER_BIT,
        CURRENT = CURRENT_BIT,
        DEPTH_BUFFER = DEPTH_BUFFER_BIT,
        ENABLE = ENABLE_BIT,
        EVAL = EVAL_BIT,
        FOG = FOG_BIT,
        HINT = HINT_BIT,
        LIGHTING = LIGHTING_BIT,
        LINE = LINE_BIT,
        MULTISAMPLE = MULTISAMPLE_BIT,
        PIXEL_MODE = PIXEL_MODE_BIT,
        POINT = POINT_BIT,
        POLYGON = POLYGON_BIT,
        POLYGON_STIPPLE = POLYGON_STIPPLE_BIT,
        SCISSOR = SCISSOR_BIT,
        STENCIL_BUFFER = STENCIL_BUFFER_BIT,
        TEXTURE = TEXTURE_BIT,
        TRANSFORM = TRANSFORM_BIT,
        VIEWPORT = VIEWPORT_BIT,
    }
}

/// # The attribute stack
#[doc = example!("
gl.push_attrib(AttribMask::ENABLE | AttribMask::CURRENT);
gl.disable(Cap::Lighting);
gl.color([1.0, 1.0, 0.0]);
gl.rect([0.0, 0.0], [1.0, 1.0]);
gl.pop_attrib();
")]
impl Context {
    /// `glPushAttrib`
    pub fn push_attrib(&mut self, groups: AttribMask) {
        call!(self, PushAttrib(groups.0));
    }

    /// `glPopAttrib`
    pub fn pop_attrib(&mut self) {
        call!(self, PopAttrib());
    }
}
