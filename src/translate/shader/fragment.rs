//! The fragment stage: stipple, texturing, colour sum, fog, coverage and the alpha test, in the specification's order.

use super::lighting::{Surface, sum_lights};
use super::writer::{Writer, say};
use super::{
    Constant, FaceMode, FogMode, Function, Input, LightingKey, LineShape, PointShape, Source, texturing, user,
};
use crate::base::enums as e;
use crate::base::math::bits;

pub fn write(w: &mut Writer) {
    if w.key.user.fragment {
        user::fragment(w);
    } else {
        fixed(w);
    }
}

fn fixed(w: &mut Writer) {
    let key = w.key;
    texturing::sample_units(w);
    match &key.lighting {
        Some(lighting) if lighting.per_pixel => light(w, lighting),
        _ => {
            w.heading("The colours from the vertices");
            say!(w, "vec4 color = {};", primary_color(w));
            if key.color_sum {
                say!(w, "vec4 secondary = {};", sided(w, "Secondary"));
            }
        }
    }
    texturing::apply_units(w);
    if key.color_sum {
        w.heading("The secondary colour is added after texturing");
        say!(w, "color.rgb = {};", key.capped("color.rgb + secondary.rgb"));
    }
    if let Some(mode) = key.fog {
        fog(w, mode);
    }
    if !key.unclamped_output {
        // Also keeps llvmpipe 22 off its 8-bit shortcut for simple shaders, which gets colours wrong.
        w.line("color = clamp(color, 0.0, 1.0);");
    }
    finish(w, Some("color.a"));
    // Fixed function writes its one colour to every draw buffer.
    for output in 0..key.outputs.max(1) {
        let name = if output == 0 { "fgl_FragColor".into() } else { format!("fgl_FragColor{output}") };
        w.declare(&format!("layout(location = {output}) out vec4 {name};"));
        say!(w, "{name} = color;");
    }
}

/// Whether the fragment belongs to a front face. Points and lines always do.
pub fn front_facing(w: &mut Writer) -> String {
    match w.key.input {
        Input::Triangles if w.key.faces.is_some() => format!("({} > 0.0)", w.primitive_value("float", "facing")),
        _ if w.key.input == Input::Triangles || w.key.user.geometry => "gl_FrontFacing".into(),
        _ => "true".into(),
    }
}

/// The front or the back version of a colour.
pub fn sided(w: &mut Writer, name: &str) -> String {
    let front = w.shaded("vec4", &format!("front{name}"));
    if !w.key.two_side {
        return front;
    }
    format!("{} ? {front} : {}", front_facing(w), w.shaded("vec4", &format!("back{name}")))
}

pub fn primary_color(w: &mut Writer) -> String {
    if w.key.input == Input::Rectangle(Source::Color) { image_texel(w) } else { sided(w, "Color") }
}

fn image_texel(w: &mut Writer) -> String {
    w.declare("uniform sampler2D fgl_image;");
    let last = "textureSize(fgl_image, 0) - 1";
    format!("texelFetch(fgl_image, clamp(ivec2({}), ivec2(0), {last}), 0)", w.varying("vec2", "imageCoord"))
}

fn light(w: &mut Writer, lighting: &LightingKey) {
    w.heading("The surface at this fragment");
    say!(w, "vec3 eye = {};", w.varying("vec3", "eye"));
    say!(w, "vec3 normal = fgl_unit({});", w.shaded("vec3", "normal"));
    for name in ["Ambient", "Diffuse", "Specular", "Emission"] {
        say!(w, "vec4 material{name} = {};", sided(w, name));
    }
    for (index, unit) in w.key.enabled_units() {
        match unit.function {
            Function::DiffuseMap => say!(w, "materialAmbient = materialDiffuse = texel{index};"),
            Function::SpecularMap => say!(w, "materialSpecular = texel{index};"),
            Function::NormalMap => say!(w, "normal = fgl_bump(normal, eye, coord{index}.st, texel{index}.rgb);"),
            _ => {}
        }
    }
    if w.key.two_side {
        say!(w, "if (!{}) normal = -normal;", front_facing(w));
    }
    let [normal, ambient, diffuse, specular, emission] =
        ["normal", "materialAmbient", "materialDiffuse", "materialSpecular", "materialEmission"].map(String::from);
    let surface = Surface { name: "lit", normal, ambient, diffuse, specular, emission };
    let [primary, secondary] = surface.colors(lighting);
    sum_lights(w, lighting, &[surface]);
    say!(w, "vec4 color = clamp({primary}, 0.0, 1.0);");
    if w.key.color_sum {
        say!(w, "vec4 secondary = clamp({secondary}, 0.0, 1.0);");
    }
}

fn fog(w: &mut Writer, mode: FogMode) {
    let function = match mode {
        FogMode::Linear => "fgl_linearFog",
        FogMode::Exp => "fgl_expFog",
        FogMode::Exp2 => "fgl_exp2Fog",
    };
    w.heading("Fog");
    say!(w, "float clearness = {function}({}.xyz, {});", w.scene(Constant::Fog), w.varying("float", "fogDepth"));
    say!(w, "color.rgb = mix({}.rgb, color.rgb, clearness);", w.scene(Constant::FogColor));
}

/// What holds under any fragment shader. `alpha` is where its alpha is, if it has one.
pub fn finish(w: &mut Writer, alpha: Option<&str>) {
    match w.key.input {
        Input::Rectangle(Source::Bitmap) => say!(w, "if ({}.r == 0.0) discard;", image_texel(w)),
        Input::Rectangle(Source::Depth) => say!(w, "gl_FragDepth = {}.r;", image_texel(w)),
        _ => {}
    }
    for plane in bits(w.key.clip_planes).filter(|_| w.key.discards_clipped) {
        say!(w, "if ({} < 0.0) discard;", w.varying("float", &format!("clipDistance{plane}")));
    }
    stipple(w);
    coverage(w, alpha);
    if let (Some(function), Some(alpha)) = (w.key.alpha_test, alpha) {
        alpha_test(w, function.into(), alpha);
    }
    if let (Some(table), Some(color)) = (w.key.logic_op, alpha.and_then(|alpha| alpha.strip_suffix(".a"))) {
        w.heading("Logical operation");
        w.declare("uniform sampler2D fgl_destination;");
        say!(w, "{color} = fgl_logicOp({table}, {color}, texelFetch(fgl_destination, ivec2(gl_FragCoord.xy), 0));");
    }
}

/// Where the faces are drawn in two modes, the start of a condition that holds for those in `mode`.
fn only_for(w: &mut Writer, mode: FaceMode) -> String {
    match w.key.faces {
        Some([front, _]) if w.key.has_mixed_faces() => {
            format!("{}{} && ", if front.mode == mode { "" } else { "!" }, front_facing(w))
        }
        _ => String::new(),
    }
}

fn stipple(w: &mut Writer) {
    if w.key.polygon_stipple {
        w.heading("Polygon stipple");
        let rows = w.scene(Constant::PolygonStipple) + "[int(gl_FragCoord.y) >> 2 & 7]";
        say!(
            w,
            "if ({}fgl_isPolygonStippledOut({rows}, ivec2(gl_FragCoord.xy))) discard;",
            only_for(w, FaceMode::Fill)
        );
    }
    if w.key.lines.is_some_and(|lines| lines.stippled) {
        w.heading("Line stipple");
        let (ruler, line) = (w.primitive_value("vec3", "ruler"), w.scene(Constant::Line));
        say!(
            w,
            "if ({}fgl_isLineStippledOut({ruler}, gl_FragCoord.xy, {line}.yz)) discard;",
            only_for(w, FaceMode::Line)
        );
    }
}

fn coverage(w: &mut Writer, alpha: Option<&str>) {
    let points = w.key.points.unwrap_or_default();
    if matches!(points.shape, PointShape::Smooth | PointShape::Disc) {
        w.heading("A round point");
        say!(w, "float fgl_coverage = fgl_pointCoverage(gl_PointCoord, {});", w.varying("float", "pointSize"));
        w.line("if (fgl_coverage < 0.0) discard;");
    }
    let Some(alpha) = alpha else { return };
    if points.shape == PointShape::Smooth {
        say!(w, "{alpha} *= fgl_coverage;");
    }
    if points.fades {
        say!(w, "{alpha} *= {};", w.varying("float", "pointFade"));
    }
    if w.key.lines.is_some_and(|lines| lines.shape == LineShape::Smooth) {
        w.heading("A smooth line");
        let (ends, line) = (w.primitive_value("vec4", "ends"), w.scene(Constant::Line));
        say!(
            w,
            "if ({}true) {alpha} *= fgl_lineCoverage({ends}, {line}.x, gl_FragCoord.xy);",
            only_for(w, FaceMode::Line)
        );
    }
}

fn alpha_test(w: &mut Writer, function: u32, alpha: &str) {
    w.heading("Alpha test");
    let comparison = match function {
        e::LESS => "<",
        e::EQUAL => "==",
        e::LEQUAL => "<=",
        e::GREATER => ">",
        e::NOTEQUAL => "!=",
        e::GEQUAL => ">=",
        _ => return w.line("discard;"),
    };
    let reference = w.scene(Constant::AlphaReference);
    if w.key.unclamped_output {
        return say!(w, "if (!({alpha} {comparison} {reference}.x)) discard;");
    }
    // Both sides are rounded to the colour buffer's eight bits, as section 4.1.4 asks.
    say!(w, "if (!(round(255.0 * clamp({alpha}, 0.0, 1.0)) {comparison} round(255.0 * {reference}.x))) discard;");
}
