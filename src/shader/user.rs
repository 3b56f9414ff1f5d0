//! The `main` functions around a user's stages.
//!
//! The translated shaders have a `fgl_main` and keep the old built-in varyings in plain globals. These wrappers are
//! further shader objects of the same stages: they move values between those globals and our varyings, and add the
//! fixed function that applies under any shader.

use super::vertex::deliver_color;
use super::writer::{Writer, say};
use super::{Constant, Input, fragment, texturing};
use crate::limits::{CLIP_PLANES, TEXTURE_UNITS};
use crate::math::bits;

/// The transform feedback varying of [`Input::Capture`].
pub const CAPTURED: &str = "fgl_captured";
/// Position, front colour, back colour, texture coordinate set 0, and two slots of clip distances.
pub const CAPTURED_SLOTS: usize = 6;

/// What the wrappers need to know of the user's shaders, beyond [`super::UserParts`].
#[derive(Clone, Debug, Default)]
pub struct UserStages {
    pub writes_clip_vertex: bool,
    pub writes_clip_distance: bool,
    pub reads_color: bool,
    pub reads_secondary_color: bool,
    pub output: UserOutput,
    /// The user's own varyings, which a geometry stage of ours has to hand on.
    pub varyings: Vec<UserVarying>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum UserOutput {
    #[default]
    None,
    FragColor,
    FragData,
}

#[derive(Clone, Debug)]
pub struct UserVarying {
    /// Such as `flat` or `centroid`.
    pub qualifiers: String,
    pub glsl_type: String,
    pub length: Option<usize>,
    /// What the vertex stage calls it.
    pub name: String,
    /// What the fragment stage calls it when there is a geometry stage between.
    pub renamed: String,
}

fn global(w: &mut Writer, glsl_type: &str, name: &str) -> String {
    w.declare(&format!("{glsl_type} {name};"));
    name.into()
}

fn tex_coord(w: &mut Writer, set: usize) -> String {
    w.declare(&format!("vec4 fgl_TexCoord[{TEXTURE_UNITS}];"));
    format!("fgl_TexCoord[{set}]")
}

pub(super) fn vertex(w: &mut Writer) {
    w.declare("void fgl_main();");
    w.line("fgl_main();");
    for (varying, built_in) in [
        ("frontColor", "fgl_FrontColor"),
        ("backColor", "fgl_BackColor"),
        ("frontSecondary", "fgl_FrontSecondaryColor"),
        ("backSecondary", "fgl_BackSecondaryColor"),
    ] {
        deliver_color(w, varying, |w| global(w, "vec4", built_in));
    }
    for set in 0..TEXTURE_UNITS {
        w.deliver(&format!("texCoord{set}"), |w| tex_coord(w, set));
    }
    w.deliver("fogDepth", |w| global(w, "float", "fgl_FogFragCoord"));
    for plane in bits(w.key.clip_planes).filter(|_| !w.user.writes_clip_distance) {
        let (plane_value, vertex) = match w.user.writes_clip_vertex {
            true => (Constant::ClipPlane(plane), global(w, "vec4", "fgl_ClipVertex")),
            false => (Constant::ProjectedClipPlane(plane), "gl_Position".into()),
        };
        say!(w, "gl_ClipDistance[{plane}] = dot({}, {vertex});", w.scene(plane_value));
    }
    if w.key.input == Input::Capture {
        capture(w);
    }
}

fn capture(w: &mut Writer) {
    w.declare(&format!("out vec4 {CAPTURED}[{CAPTURED_SLOTS}];"));
    let (front, back) = (global(w, "vec4", "fgl_FrontColor"), global(w, "vec4", "fgl_BackColor"));
    for (slot, value) in ["gl_Position".into(), front, back, tex_coord(w, 0)].iter().enumerate() {
        say!(w, "{CAPTURED}[{slot}] = {value};");
    }
    for plane in 0..CLIP_PLANES {
        let distance =
            if w.key.clip_planes & (1 << plane) != 0 { format!("gl_ClipDistance[{plane}]") } else { "0.0".into() };
        say!(w, "{CAPTURED}[{}][{}] = {distance};", 4 + plane / 4, plane % 4);
    }
}

/// Part of the geometry stage's `fgl_emit`.
pub(super) fn pass_varyings(w: &mut Writer, provoking: usize) {
    for UserVarying { qualifiers, glsl_type, length, name, renamed } in &w.user.varyings {
        let size = length.map_or(String::new(), |length| format!("[{length}]"));
        w.declare(&format!("{qualifiers} in {glsl_type} {name}[]{size};"));
        w.declare(&format!("{qualifiers} out {glsl_type} {renamed}{size};"));
        for index in 0..length.unwrap_or(1) {
            let at = length.map_or(String::new(), |_| format!("[{index}]"));
            if qualifiers.contains("flat") {
                say!(w, "{renamed}{at} = {name}[{provoking}]{at};");
            } else {
                say!(w, "{renamed}{at} = {name}[fgl_a]{at} * (1.0 - fgl_t) + {name}[fgl_b]{at} * fgl_t;");
            }
        }
    }
}

pub(super) fn fragment(w: &mut Writer) {
    let (key, user) = (w.key, w.user);
    if user.reads_color {
        say!(w, "{} = {};", global(w, "vec4", "fgl_Color"), fragment::primary_color(w));
    }
    if user.reads_secondary_color {
        say!(w, "{} = {};", global(w, "vec4", "fgl_SecondaryColor"), fragment::sided(w, "Secondary"));
    }
    for set in bits(key.user.reads_tex_coords) {
        say!(w, "{} = {};", tex_coord(w, set), texturing::coordinates(w, set));
    }
    if key.user.reads_fog_coord {
        say!(w, "{} = {};", global(w, "float", "fgl_FogFragCoord"), w.varying("float", "fogDepth"));
    }
    say!(w, "{} = {};", global(w, "bool", "fgl_FrontFacing"), fragment::front_facing(w));
    w.declare("void fgl_main();");
    w.line("fgl_main();");
    let color = match user.output {
        UserOutput::None => None,
        UserOutput::FragColor => Some(global(w, "vec4", "fgl_FragColor")),
        UserOutput::FragData => Some(global(w, "vec4", "fgl_FragData[8]").replace('8', "0")),
    };
    fragment::finish(w, color.as_ref().map(|color| format!("{color}.a")).as_deref());
    let Some(color) = color else { return };
    for output in 0..key.outputs.max(1) {
        w.declare(&format!("layout(location = {output}) out vec4 fgl_output{output};"));
        let value = if user.output == UserOutput::FragData { format!("fgl_FragData[{output}]") } else { color.clone() };
        say!(w, "fgl_output{output} = {value};");
    }
}
