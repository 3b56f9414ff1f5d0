//! The vertex stage: transformation, lighting, texture coordinates, fog coordinate, clip planes and point size.

use super::constants::side_name;
use super::lighting::{Surface, sum_lights};
use super::merge::LIT;
use super::writer::{Writer, say};
use super::{
    Constant, Coordinates, FogSource, Input, Key, LightingKey, ObjectConstant, PointShape, Points, expanded, user,
};
use crate::base::enums as e;
use crate::base::math::bits;
use crate::state::{Attribute, BACK, FRONT};

/// The modes of `glTexGen` that read the normal.
const NORMAL_MODES: [u32; 3] = [e::SPHERE_MAP, e::REFLECTION_MAP, e::NORMAL_MAP];

pub fn write(w: &mut Writer) {
    let key = w.key;
    if key.user.vertex {
        user::vertex(w);
    } else {
        fixed(w);
    }
    if let Some(points) = key.points.filter(|_| !key.user.geometry) {
        point_size(w, points);
    }
    if key.is_expanded() {
        expanded::place(w);
    }
    if key.reverses_depth {
        w.line("gl_Position.z = -gl_Position.z;");
    }
    w.deliver("lineDistance", |w| w.input(Attribute::LINE_DISTANCE));
    w.deliver("vertexId", |_| "float(gl_VertexID & 0xFFFFFF)".into());
}

fn fixed(w: &mut Writer) {
    let key = w.key;
    position(w);
    match &key.lighting {
        Some(lighting) if lighting.per_pixel => hand_on_surface(w, lighting),
        Some(lighting) if key.copies_provoking_vertex() && lighting.needs_position() => {
            w.heading("A flat primitive is lit at its provoking vertex");
            w.line("{");
            say!(w, "vec4 place = {} * {};", w.object(ObjectConstant::ModelView), w.input(Attribute::LIT_POSITION));
            w.line("vec3 eye = place.xyz / (place.w == 0.0 ? 1.0 : place.w);");
            light(w, lighting);
            w.line("}");
        }
        Some(lighting) => light(w, lighting),
        None => {
            deliver_color(w, "frontColor", |w| w.input(Attribute::COLOR));
            deliver_color(w, "frontSecondary", |w| w.input(Attribute::SECONDARY_COLOR));
        }
    }
    if key.generates(&NORMAL_MODES) {
        reflect(w);
    }
    for (set, coordinates) in key.coordinates.iter().enumerate() {
        if let Some(coordinates) = coordinates {
            texture_coordinates(w, set, coordinates);
        }
    }
    w.deliver("fogDepth", |w| match key.fog_source {
        Some(FogSource::Depth) => "abs(eyePosition.z)".into(),
        Some(FogSource::Plane) => "eyePosition.z".into(),
        Some(FogSource::Radial) => "length(eyePosition.xyz)".into(),
        _ => format!("abs({})", w.input(Attribute::FOG_COORD)),
    });
    w.deliver("unitsOn", |w| w.object(ObjectConstant::Switches) + ".z");
    w.deliver("imageCoord", |w| w.input(Attribute::NORMAL) + ".xy");
    for plane in bits(key.clip_planes) {
        say!(w, "{} = dot({}, eyePosition);", w.clip_distance(plane), w.scene(Constant::ClipPlane(plane)));
    }
}

impl Key {
    fn generates(&self, modes: &[u32]) -> bool {
        self.coordinates.iter().flatten().flat_map(|set| set.generated).any(|mode| modes.contains(&mode.into()))
    }

    fn needs_eye_position(&self) -> bool {
        self.lighting.is_some_and(|lighting| lighting.per_pixel || lighting.needs_position())
            || self.generates(&[e::EYE_LINEAR, e::SPHERE_MAP, e::REFLECTION_MAP])
            || self.fog_source.is_some_and(|source| source != FogSource::Coordinate)
            || self.clip_planes != 0
            || self.points.is_some_and(|points| points.attenuated)
    }

    pub(super) fn needs_normal(&self) -> bool {
        self.lighting.is_some_and(|lighting| lighting.enabled != 0 || lighting.per_pixel)
            || self.generates(&NORMAL_MODES)
    }

    fn sides(&self) -> impl Iterator<Item = (usize, &'static str)> {
        [(FRONT, "normal"), (BACK, "-normal")].into_iter().take(1 + usize::from(self.two_side))
    }
}

fn position(w: &mut Writer) {
    let key = w.key;
    let vertex = w.input(Attribute::POSITION);
    if matches!(key.input, Input::Rectangle(_)) {
        return say!(w, "gl_Position = {vertex};");
    }
    // Multi-pass drawing needs the same depth from every program.
    w.declare("invariant gl_Position;");
    say!(w, "gl_Position = {} * {vertex};", w.object(ObjectConstant::ModelViewProjection));
    if key.needs_eye_position() {
        say!(w, "vec4 eyePosition = {} * {vertex};", w.object(ObjectConstant::ModelView));
        w.line("vec3 eye = eyePosition.xyz / (eyePosition.w == 0.0 ? 1.0 : eyePosition.w);");
    }
    if key.needs_normal() {
        say!(w, "vec3 normal = {};", eye_normal(w, Attribute::NORMAL));
    }
}

fn eye_normal(w: &mut Writer, attribute: Attribute) -> String {
    let normal = format!("{} * {}", w.object(ObjectConstant::NormalMatrix), w.input(attribute));
    if w.key.normalize { format!("fgl_unit({normal})") } else { normal }
}

/// Makes `normal` and `reflected` those that texture coordinates are generated from.
fn reflect(w: &mut Writer) {
    if w.key.copies_provoking_vertex() {
        say!(w, "normal = {};", eye_normal(w, Attribute::OWN_NORMAL));
    }
    if w.key.generates(&[e::SPHERE_MAP, e::REFLECTION_MAP]) {
        w.line("vec3 reflected = reflect(fgl_unit(eye), normal);");
    }
}

/// Colours are clamped before they are interpolated.
pub fn deliver_color(w: &mut Writer, name: &str, color: impl FnOnce(&mut Writer) -> String) {
    w.deliver(name, |w| if w.key.unclamped_color { color(w) } else { format!("clamp({}, 0.0, 1.0)", color(w)) });
}

fn light(w: &mut Writer, lighting: &LightingKey) {
    let key = w.key;
    let surfaces: Vec<_> = key.sides().map(|(side, normal)| Surface::of_vertex(w, lighting, side, normal)).collect();
    sum_lights(w, lighting, &surfaces);
    for surface in &surfaces {
        let [mut primary, secondary] = surface.colors(lighting);
        if key.switched.lighting {
            let (switches, unlit) = (w.object(ObjectConstant::Switches), w.input(Attribute::COLOR));
            primary = format!("((int({switches}.z) & {LIT}) != 0 ? {primary} : {unlit})");
        }
        deliver_color(w, &format!("{}Color", surface.name), |_| primary);
        deliver_color(w, &format!("{}Secondary", surface.name), |_| secondary);
    }
}

fn hand_on_surface(w: &mut Writer, lighting: &LightingKey) {
    let key = w.key;
    w.heading("The fragment stage does the lighting");
    w.deliver("eye", |_| "eye".into());
    w.deliver("normal", |_| "normal".into());
    for (side, normal) in key.sides() {
        let Surface { ambient, diffuse, specular, emission, .. } = Surface::of_vertex(w, lighting, side, normal);
        for (name, value) in
            [("Ambient", ambient), ("Diffuse", diffuse), ("Specular", specular), ("Emission", emission)]
        {
            w.deliver(&format!("{}{name}", side_name(side)), |_| value);
        }
    }
}

fn texture_coordinates(w: &mut Writer, set: usize, coordinates: &Coordinates) {
    let name = format!("texCoord{set}");
    if !w.is_read(&name) {
        return;
    }
    w.heading(&format!("Texture coordinate set {set}"));
    let is_generated = |index: usize| coordinates.generated[index] != 0;
    let own = if (0..4).all(is_generated) { "vec4(0.0)".into() } else { w.input(Attribute::tex_coord(set)) };
    say!(w, "vec4 {name} = {own};");
    for (index, part) in "stpq".chars().enumerate().filter(|&(index, _)| is_generated(index)) {
        let value = match coordinates.generated[index].into() {
            e::OBJECT_LINEAR => format!("dot({}[{index}], fgl_Vertex)", w.scene(Constant::ObjectPlanes(set))),
            e::EYE_LINEAR => format!("dot({}[{index}], eyePosition)", w.scene(Constant::EyePlanes(set))),
            e::SPHERE_MAP => format!("fgl_sphereMap(reflected).{part}"),
            e::REFLECTION_MAP => format!("reflected.{part}"),
            _ => format!("normal.{part}"),
        };
        say!(w, "{name}.{part} = {value};");
    }
    let matrix = if coordinates.transformed { w.scene(Constant::TextureMatrix(set)) + " * " } else { String::new() };
    say!(w, "{} = {matrix}{name};", w.output(&name));
}

fn point_size(w: &mut Writer, points: Points) {
    w.heading("Point size");
    let limits = w.scene(Constant::PointLimits);
    let mut wanted = if points.user_size { "gl_PointSize".into() } else { w.object(ObjectConstant::PointSize) + ".x" };
    if points.attenuated && !points.user_size {
        // Mesa and the programs tested on it take the depth for the distance.
        wanted += &format!(" * fgl_pointScale({}.xyz, abs(eye.z))", w.scene(Constant::PointAttenuation));
    }
    say!(w, "float fgl_size = min(max({wanted}, {limits}.x), {limits}.y);");
    if points.fades {
        w.deliver("pointFade", |_| format!("pow(min(fgl_size / {limits}.z, 1.0), 2.0)"));
        say!(w, "fgl_size = max(fgl_size, {limits}.z);");
    }
    if points.shape == PointShape::Smooth {
        // As in Mesa, no smaller than this, or a point could fall between the pixels' centres.
        w.line("fgl_size = max(fgl_size, 2.0);");
    }
    w.deliver("pointSize", |_| "fgl_size".into());
    if points.shape != PointShape::Square {
        return w.line("gl_PointSize = fgl_size;");
    }
    // As in Mesa, a size halfway between two rounds down.
    w.line("gl_PointSize = max(ceil(fgl_size - 0.5), 1.0);");
    if w.key.input == Input::Points {
        snap_point(w);
    }
}

pub fn snap_point(w: &mut Writer) {
    say!(w, "gl_Position = fgl_snapPoint(gl_Position, gl_PointSize, {});", w.scene(Constant::Viewport));
}
