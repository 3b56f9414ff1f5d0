//! What is really wrong when a call fails in one of the well-known ways, and the general advice for the others.

use super::spelling::{enums, series_start};
use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind};
use crate::base::signature::Call;

pub const ELEMENT_INDICES: &str = "give element indices to glDrawElements, and remove glIndexPointer and \
    GL_INDEX_ARRAY, which are for the palette colours of colour-index mode";

/// The cure for a habit. It stands for its cause: all the calls that get the same one are one mistake.
pub fn for_habit(error: Error, call: &Call<'_>) -> Option<&'static str> {
    let enums = enums(call);
    let has = |values: &[u32]| enums.iter().any(|(_, value)| values.contains(value));
    let is = |families: &[&str]| families.iter().any(|family| call.name.starts_with(family));
    let is_switch = is(&["glEnable", "glDisable", "glIsEnabled"]);
    let is_beyond = |first, limit| {
        (is_switch && enums.iter().any(|&(_, value)| series_start(value) == first))
            || (!is_switch && error.rule().contains(limit))
    };
    Some(match error.kind() {
        ErrorKind::InvalidEnum => match () {
            _ if is(&["glIndexPointer"]) => ELEMENT_INDICES,
            _ if is(&["glLight"]) && enums.iter().any(|&(name, value)| name == "light" && value < 8) => {
                "a light is named GL_LIGHT0 + i, and not i alone"
            }
            _ if is_beyond(e::LIGHT0, "GL_MAX_LIGHTS") || (is_switch && has(&[e::MAX_LIGHTS])) => {
                "the lights have run out: reuse them, or get up to 32 with --max-lights or fglSetMaxLights. Their number \
                 comes from glGetIntegerv(GL_MAX_LIGHTS); GL_MAX_LIGHTS itself is only an enum, 3377"
            }
            _ if is_beyond(e::CLIP_PLANE0, "GL_MAX_CLIP_PLANES") => {
                "the clip planes have run out: glGetIntegerv(GL_MAX_CLIP_PLANES) gives their number"
            }
            _ if !is(&["glShadeModel"]) && has(&[e::SMOOTH, e::FLAT]) => {
                "shading is chosen with glShadeModel(GL_SMOOTH) or glShadeModel(GL_FLAT)"
            }
            _ if is_switch && has(&[e::TEXTURE]) => "texturing is switched for one target, such as GL_TEXTURE_2D",
            _ if is_switch && has(&[e::DEPTH, e::DEPTH_BUFFER_BIT]) => "the depth test is GL_DEPTH_TEST",
            _ if is(&["glBegin", "glDraw"]) && has(&[e::POINT, e::LINE]) => {
                "the primitives are GL_POINTS and GL_LINES; GL_POINT and GL_LINE are for glPolygonMode"
            }
            _ if is(&["glPolygonMode"]) && has(&[e::POINTS, e::LINES]) => {
                "the modes are GL_POINT, GL_LINE and GL_FILL; GL_POINTS and GL_LINES are primitives"
            }
            _ if is(&["glDrawElements"]) && has(&[e::BYTE, e::SHORT, e::INT]) => {
                "indices are unsigned: use GL_UNSIGNED_INT, GL_UNSIGNED_SHORT or GL_UNSIGNED_BYTE"
            }
            _ if is(&["glMatrixMode"]) && has(&[e::MODELVIEW_MATRIX, e::PROJECTION_MATRIX]) => {
                "the modes are GL_MODELVIEW and GL_PROJECTION; the names that end in _MATRIX are for glGet"
            }
            _ if is(&["glTexEnv"]) && has(&[e::REPEAT, e::CLAMP, e::CLAMP_TO_EDGE]) => {
                "wrapping is set with glTexParameteri; the environment mode is usually GL_MODULATE or GL_REPLACE"
            }
            _ if is(&["glTexEnv"]) && has(&[e::SUBTRACT]) => {
                "set GL_TEXTURE_ENV_MODE to GL_COMBINE, and GL_COMBINE_RGB to GL_SUBTRACT"
            }
            _ if is(&["glTexParameter"]) && has(&[e::TEXTURE_MAG_FILTER]) && !has(&[e::NEAREST, e::LINEAR]) => {
                "only GL_TEXTURE_MIN_FILTER can use mipmaps; magnify with GL_LINEAR"
            }
            _ => return None,
        },
        ErrorKind::InvalidValue => match () {
            _ if has(&[e::SPOT_EXPONENT]) => "use 0 to 128; the cone's angle is GL_SPOT_CUTOFF",
            _ if has(&[e::SPOT_CUTOFF]) => "give half of the cone's angle in degrees, or 180 for no cone",
            _ if is(&["glFrustum"]) => "keep near above 0, such as 0.1, and far beyond it",
            _ if is(&["glPointSize"]) => "use a size above 0; the default is 1, and the old size stays meanwhile",
            _ if is(&["glLineWidth"]) => "use a width above 0; the default is 1, and the old width stays meanwhile",
            _ => return None,
        },
        _ => return None,
    })
}

pub fn general(error: Error, call: &Call<'_>) -> &'static str {
    match error.kind() {
        ErrorKind::InvalidEnum => "pass one of the enums that this call takes; check the order of the arguments too",
        ErrorKind::InvalidValue => "bring the value into the range that the rule gives",
        ErrorKind::InvalidOperation if call.name == "glEnd" => "remove this glEnd, or add the glBegin that is missing",
        ErrorKind::InvalidOperation if error.rule().contains("glBegin") => {
            "move the call before glBegin or after glEnd: only the data of vertices and glMaterial belong between them"
        }
        ErrorKind::StackOverflow => "give each push its pop on every path through a frame, in the same matrix mode",
        ErrorKind::StackUnderflow => "remove the pop or add its push; each matrix mode has a stack of its own",
        ErrorKind::OutOfMemory => "check the sizes and counts for a wrong value, and delete what is no longer used",
        ErrorKind::InvalidFramebufferOperation => "glCheckFramebufferStatus says what the bound framebuffer lacks",
        _ => "set up or bind what the call needs before making it",
    }
}
