//! The `main` functions around a user's stages.
//!
//! A translated shader has no `main`, and keeps the old built-in varyings in plain globals (see [`crate::translate::glsl`]). What
//! is written here is appended to it. It moves values between those globals and
//! our varyings, and adds the fixed function that applies under any shader.

mod relay;
mod stages;

pub(super) use relay::pass_varyings;
pub use stages::{Output, UserStage, UserStages};

use super::vertex::deliver_color;
use super::writer::{Writer, say};
use super::{Constant, Dialect, Input, fragment, texturing};
use crate::base::limits::{CLIP_PLANES, TEXTURE_UNITS};
use crate::base::math::bits;
use crate::state::Attribute;
use crate::translate::glsl::{Interface, Stage, Varying};

/// The transform feedback varyings of [`Input::Capture`], each a `vec4`. WebGL cannot capture an array.
pub const CAPTURED: [&str; 6] =
    ["fgl_fedPosition", "fgl_fedFront", "fgl_fedBack", "fgl_fedTexCoord", "fgl_fedPlanes0", "fgl_fedPlanes1"];
pub const CAPTURED_SLOTS: usize = CAPTURED.len();

const UNWRITTEN: &str = "vec4(0.0, 0.0, 0.0, 1.0)";

/// The global that stands for `varying`, if the stage uses it.
fn global(w: &mut Writer, stage: &Interface, varying: Varying) -> Option<String> {
    stage.uses(varying).then(|| {
        w.declare(stage.declaration(varying).trim_end());
        varying.driver_name()
    })
}

fn element(w: &mut Writer, stage: &Interface, varying: Varying, index: usize) -> Option<String> {
    stage.elements(varying).find(|&used| used == index)?;
    global(w, stage, varying).map(|array| format!("{array}[{index}]"))
}

fn call_main(w: &mut Writer, stage: &Interface) {
    for function in stages::entry_points(stage) {
        w.declare(&format!("void {function}();"));
        say!(w, "{function}();");
    }
}

/// Wraps the last of the user's stages before rasterisation.
pub(super) fn vertex(w: &mut Writer) {
    let Some(UserStage { stage, interface, .. }) = w.user.last_vertex_stage() else { return };
    if *stage != Stage::Geometry {
        call_main(w, interface);
    }
    deliver_built_ins(w, *stage, interface);
    clip(w, interface);
    relay::gather_varyings(w);
    if w.key.user.geometry && !w.key.user.writes_point_size && w.user.may_draw_points() {
        say!(w, "gl_PointSize = {}.x;", w.object(super::ObjectConstant::PointSize));
    }
    if w.key.input == Input::Capture {
        capture(w, interface);
    }
    if *stage == Stage::Geometry {
        w.line("EmitVertex();");
        w.close_function("void fgl_EmitVertex()");
        call_main(w, interface);
    }
}

fn deliver_built_ins(w: &mut Writer, stage: Stage, interface: &Interface) {
    // What a vertex shader leaves unwritten is undefined. As in Mesa, the fixed fragment stage gets the attribute.
    let has_attributes = stage == Stage::Vertex && !w.key.user.fragment;
    let unwritten = |w: &mut Writer, attribute| if has_attributes { w.input(attribute) } else { UNWRITTEN.to_owned() };
    for (name, front, back, attribute) in [
        ("Color", Varying::FrontColor, Varying::BackColor, Attribute::COLOR),
        ("Secondary", Varying::FrontSecondaryColor, Varying::BackSecondaryColor, Attribute::SECONDARY_COLOR),
    ] {
        let front = |w: &mut Writer| global(w, interface, front).unwrap_or_else(|| unwritten(w, attribute));
        deliver_color(w, &format!("front{name}"), front);
        deliver_color(w, &format!("back{name}"), |w| global(w, interface, back).unwrap_or_else(|| front(w)));
    }
    for set in 0..TEXTURE_UNITS {
        w.deliver(&format!("texCoord{set}"), |w| {
            element(w, interface, Varying::TexCoord, set).unwrap_or_else(|| unwritten(w, Attribute::tex_coord(set)))
        });
    }
    w.deliver("fogDepth", |w| global(w, interface, Varying::FogFragCoord).unwrap_or_else(|| "0.0".into()));
}

fn clip(w: &mut Writer, interface: &Interface) {
    for plane in bits(w.key.clip_planes).filter(|_| interface.uses(Varying::ClipDistance)) {
        let distance = element(w, interface, Varying::ClipDistance, plane).unwrap_or_else(|| "0.0".into());
        say!(w, "{} = {distance};", w.clip_distance(plane));
    }
    for plane in bits(w.key.clip_planes).filter(|_| !interface.written.contains("gl_ClipDistance")) {
        let vertex = global(w, interface, Varying::ClipVertex).unwrap_or_else(|| "gl_Position".into());
        say!(w, "{} = dot({}, {vertex});", w.clip_distance(plane), w.scene(Constant::ClipPlane(plane)));
    }
}

fn capture(w: &mut Writer, interface: &Interface) {
    CAPTURED.iter().for_each(|name| w.declare(&format!("out vec4 {name};")));
    let front = global(w, interface, Varying::FrontColor);
    let back = global(w, interface, Varying::BackColor).or(front.clone());
    let values = [Some("gl_Position".into()), front, back, element(w, interface, Varying::TexCoord, 0)];
    for (name, value) in CAPTURED.iter().zip(values) {
        say!(w, "{name} = {};", value.as_deref().unwrap_or(UNWRITTEN));
    }
    for plane in 0..CLIP_PLANES {
        let distance = if w.key.clip_planes & (1 << plane) != 0 { w.clip_distance(plane) } else { "0.0".into() };
        say!(w, "{}[{}] = {distance};", CAPTURED[4 + plane / 4], plane % 4);
    }
}

pub(super) fn fragment(w: &mut Writer) {
    let Some(interface) = w.user.interface(Stage::Fragment) else { return };
    let mut fill = |varying, value: fn(&mut Writer) -> String| {
        if let Some(global) = global(w, interface, varying) {
            say!(w, "{global} = {};", value(w));
        }
    };
    fill(Varying::Color, fragment::primary_color);
    fill(Varying::SecondaryColor, |w| fragment::sided(w, "Secondary"));
    fill(Varying::FogFragCoord, |w| w.varying("float", "fogDepth"));
    fill(Varying::FrontFacing, fragment::front_facing);
    fill(Varying::PointCoord, |w| match w.key.points {
        Some(points) if points.flipped => "vec2(gl_PointCoord.s, 1.0 - gl_PointCoord.t)".into(),
        _ => "gl_PointCoord".into(),
    });
    for set in 0..TEXTURE_UNITS {
        if let Some(global) = element(w, interface, Varying::TexCoord, set) {
            say!(w, "{global} = {};", texturing::coordinates(w, set));
        }
    }
    for plane in bits(w.key.clip_planes) {
        if let Some(global) = element(w, interface, Varying::ClipDistance, plane) {
            say!(w, "{global} = {};", w.varying("float", &format!("clipDistance{plane}")));
        }
    }
    call_main(w, interface);
    write_outputs(w, interface);
}

fn write_outputs(w: &mut Writer, interface: &Interface) {
    let buffers = 0..u32::from(w.key.outputs.max(1));
    let mut outputs: Vec<Output> = match global(w, interface, Varying::FragColor) {
        Some(color) => buffers.clone().map(|location| Output::color(location, color.clone())).collect(),
        None => {
            let output = |index| Some(Output::color(index as u32, element(w, interface, Varying::FragData, index)?));
            interface.elements(Varying::FragData).filter_map(output).collect()
        }
    };
    for Output { value, .. } in outputs.iter().filter(|_| w.key.clamps_floats) {
        say!(w, "{value} = clamp({value}, 0.0, 1.0);");
    }
    let is_first = |output: &&Output| (output.location, output.index) == (0, 0) && output.glsl_type == "vec4";
    let first = outputs.iter().chain(&w.user.outputs).find(is_first).map(|output| output.value.clone());
    fragment::finish(w, first.as_ref().map(|color| format!("{color}.a")).as_deref());
    // llvmpipe 22 has an 8-bit path for simple shaders with one output, which reads uniforms and swizzles wrongly.
    // Old GLSL never takes it. A second output that has no draw buffer keeps its translation off it too.
    let spare = first.filter(|_| matches!(&outputs[..], [only] if only.location == 0) && w.key.outputs <= 1);
    outputs.extend(spare.map(|color| Output::color(1, color)));
    outputs.extend(w.user.outputs.iter().filter(|_| w.user.copies_outputs).cloned());
    // WebGL refuses a draw to a buffer that has no output.
    for location in buffers.filter(|_| w.key.dialect == Dialect::Es) {
        if outputs.iter().all(|output| output.location != location) {
            outputs.push(Output::color(location, "vec4(0.0)".into()));
        }
    }
    for output in
        outputs.iter_mut().filter(|output| w.key.clamps_floats && output.location > 0 && output.glsl_type == "vec4")
    {
        output.value = format!("clamp({}, 0.0, 1.0)", output.value);
    }
    for [declaration, statement] in outputs.iter().map(Output::copy) {
        w.declare(&declaration);
        w.line(&statement);
    }
}
