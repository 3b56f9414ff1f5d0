//! The geometry stage, for what core cannot rasterise: wide or stippled lines, and the polygon modes. Where it
//! serves, it makes submitting them quicker than [`crate::translate::vertex::expand`] does.
//!
//! Unfilled polygons arrive as triangles with adjacency. The extra vertex of each edge carries its edge flag: it
//! repeats the edge's first vertex where the edge is hidden. So no vertex has to be copied, even in a buffer object.

use super::writer::{Varying, Writer, say};
use super::{Constant, Face, FaceMode, Input, Key, LineShape, Lines, PointShape, UserParts, user};
use crate::base::math::bits;

/// Asks the vertex stage for what this stage reads, and says whether there is one.
pub fn request_inputs(w: &mut Writer) -> bool {
    if !w.key.has_geometry_stage() {
        return false;
    }
    if w.key.faces.is_some() {
        w.varying("float", "vertexId");
    }
    if w.key.lines.is_some_and(|lines| lines.stippled) {
        w.varying("float", "lineDistance");
    }
    true
}

pub fn write(w: &mut Writer) {
    let key = w.key;
    let (input, last, primitives) =
        if key.input == Input::Lines { ("lines", 1, 1) } else { ("triangles_adjacency", 4, 3) };
    let (output, corners) = match key.lines {
        _ if key.emits_triangles() => ("triangle_strip", 4),
        Some(_) => ("line_strip", 2),
        None => ("points", 1),
    };
    let cuts = cut_planes(w, corners);
    w.declare(&format!("layout({input}) in;"));
    w.declare(&format!(
        "layout({output}, max_vertices = {}) out;",
        (primitives + cuts.len() * primitives_of_a_cut(key)) * corners
    ));
    w.declare("float fgl_offset = 0.0;");
    if !cuts.is_empty() {
        w.declare("int fgl_cutPlane = -1;");
    }
    emit_function(w, last, &cuts);
    match key.faces {
        Some(faces) => polygon(w, faces, &cuts),
        None => line(w, Span::Edge(0, 1)),
    }
}

/// One line, or its two ends.
fn primitives_of_a_cut(key: &Key) -> usize {
    1 + usize::from(key.points.is_some())
}

/// The clip planes along which a cut polygon gets an edge of its own (section 2.12): as many as the stage has room for.
/// The room that a user's varyings take is not known here.
fn cut_planes(w: &Writer, corners: usize) -> Vec<usize> {
    /// The least `GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS`, in `vec4`s.
    const ROOM: usize = 256;
    // Position, size, primitive and two slots of clip distances come with the varyings.
    let primitives = ROOM / (corners * (5 + w.varyings.len()));
    let can_cut = w.key.faces.is_some() && w.key.user == UserParts::default();
    bits(w.key.clip_planes)
        .take(if can_cut { primitives.saturating_sub(3) / primitives_of_a_cut(w.key) } else { 0 })
        .collect()
}

fn emit_function(w: &mut Writer, provoking: usize, cuts: &[usize]) {
    // Unlike mix, this is exact where both ends are alike, so lines of one depth keep it.
    let blend =
        |member: &str| format!("gl_in[fgl_a].{member} + fgl_t * (gl_in[fgl_b].{member} - gl_in[fgl_a].{member})");
    say!(w, "gl_Position = {} + fgl_shift;", blend("gl_Position"));
    w.line("gl_Position.z += fgl_offset * gl_Position.w;");
    w.line("gl_PrimitiveID = gl_PrimitiveIDIn;");
    for plane in bits(w.key.clip_planes) {
        say!(w, "gl_ClipDistance[{plane}] = {};", blend(&format!("gl_ClipDistance[{plane}]")));
    }
    for plane in cuts {
        // Rounding must not put the cut itself outside.
        say!(w, "if (fgl_cutPlane == {plane}) gl_ClipDistance[{plane}] = 1.0;");
    }
    if w.key.points.is_some() {
        w.line("gl_PointSize = gl_in[fgl_a].gl_PointSize;");
    }
    let provoking = if w.key.first_provokes { 0 } else { provoking };
    for Varying { name, glsl_type, interpolation, from_geometry } in w.varyings.clone() {
        if from_geometry {
            w.declare(&format!("{glsl_type} fgl_{name} = {glsl_type}(0.0);"));
            say!(w, "fgl_out.{name} = fgl_{name};");
        } else if interpolation == "flat " {
            say!(w, "fgl_out.{name} = fgl_in[{provoking}].{name};");
        } else {
            say!(w, "fgl_out.{name} = mix(fgl_in[fgl_a].{name}, fgl_in[fgl_b].{name}, fgl_t);");
        }
    }
    user::pass_varyings(w, provoking);
    w.line("EmitVertex();");
    w.close_function(
        "// Emits the vertex at fgl_t on the way from fgl_a to fgl_b, moved by fgl_shift.\n\
         void fgl_emit(int fgl_a, int fgl_b, float fgl_t, vec4 fgl_shift)",
    );
}

fn polygon(w: &mut Writer, [front, back]: [Face; 2], cuts: &[usize]) {
    w.line("mat3 xyw = mat3(gl_in[0].gl_Position.xyw, gl_in[2].gl_Position.xyw, gl_in[4].gl_Position.xyw);");
    say!(w, "bool isFront = determinant(xyw) * {}.z > 0.0;", w.scene(Constant::Polygon));
    if w.is_read("facing") {
        w.line("fgl_facing = float(isFront);");
    }
    if front == back {
        return face(w, front, cuts);
    }
    w.line("if (isFront) {");
    face(w, front, cuts);
    w.line("} else {");
    face(w, back, cuts);
    w.line("}");
}

fn face(w: &mut Writer, face: Face, cuts: &[usize]) {
    if face.offset {
        let (polygon, viewport) = (w.scene(Constant::Polygon), w.scene(Constant::Viewport));
        w.line("vec3 z = vec3(gl_in[0].gl_Position.z, gl_in[2].gl_Position.z, gl_in[4].gl_Position.z);");
        say!(w, "fgl_offset = fgl_depthOffset(xyw, z, {polygon}.xy, {viewport});");
    }
    match face.mode {
        FaceMode::Culled => w.line("return;"),
        FaceMode::Fill => (0..6).step_by(2).for_each(|corner| say!(w, "fgl_emit({corner}, {corner}, 0.0, vec4(0.0));")),
        FaceMode::Line | FaceMode::Point => {
            // Mesa's order, which shows where edges of different colours meet.
            for corner in if face.mode == FaceMode::Line { [4, 0, 2] } else { [0, 2, 4] } {
                say!(w, "if (fgl_in[{corner}].vertexId != fgl_in[{}].vertexId) {{", corner + 1);
                if face.mode == FaceMode::Line {
                    line(w, Span::Edge(corner, (corner + 2) % 6));
                } else {
                    point(w, Place::Corner(corner));
                }
                w.line("EndPrimitive();");
                w.line("}");
            }
            cuts.iter().for_each(|&plane| cut(w, face.mode, plane));
        }
    }
}

/// A place on a primitive's boundary.
#[derive(Clone, Copy)]
enum Place {
    Corner(usize),
    /// The first or second, `'x'` or `'y'`, of the two where a clip plane crosses it.
    Crossing(char),
}

impl Place {
    /// The first three arguments of `fgl_emit`.
    fn arguments(self) -> String {
        match self {
            Self::Corner(corner) => format!("{corner}, {corner}, 0.0"),
            Self::Crossing(which) => format!("lone, others.{which}, crossings.{which}"),
        }
    }

    fn vertex(self, member: &str) -> String {
        match self {
            Self::Corner(corner) => format!("gl_in[{corner}].{member}"),
            Self::Crossing(which) => {
                format!("mix(gl_in[lone].{member}, gl_in[others.{which}].{member}, crossings.{which})")
            }
        }
    }
}

#[derive(Clone, Copy)]
enum Span {
    Edge(usize, usize),
    Cut,
}

fn cut(w: &mut Writer, mode: FaceMode, plane: usize) {
    let [a, b, c] = [0, 2, 4].map(|corner| format!("gl_in[{corner}].gl_ClipDistance[{plane}]"));
    say!(w, "if (min({a}, min({b}, {c})) < 0.0 && max({a}, max({b}, {c})) > 0.0) {{");
    say!(w, "vec3 d = vec3({a}, {b}, {c});");
    w.line("int odd = (d.x < 0.0) == (d.y < 0.0) ? 2 : (d.x < 0.0) == (d.z < 0.0) ? 1 : 0, lone = 2 * odd;");
    // The cut runs with the winding: from where the boundary goes out to where it comes back.
    w.line("ivec2 others = (lone + (d[odd] < 0.0 ? ivec2(4, 2) : ivec2(2, 4))) % 6;");
    w.line("vec2 crossings = d[odd] / (d[odd] - vec2(d[others.x / 2], d[others.y / 2]));");
    say!(w, "fgl_cutPlane = {plane};");
    if mode == FaceMode::Line {
        line(w, Span::Cut);
        w.line("EndPrimitive();");
    } else {
        for which in ['x', 'y'] {
            w.line("{");
            point(w, Place::Crossing(which));
            w.line("EndPrimitive();");
            w.line("}");
        }
    }
    w.line("}");
}

fn point(w: &mut Writer, place: Place) {
    let (position, size) = (place.vertex("gl_Position"), place.vertex("gl_PointSize"));
    let (at, viewport) = (place.arguments(), w.scene(Constant::Viewport));
    if w.key.points.is_some_and(|points| points.shape == PointShape::Square) {
        say!(w, "vec4 snap = fgl_snapPoint({position}, {size}, {viewport}) - {position};");
    } else {
        w.line("vec4 snap = vec4(0.0);");
    }
    if !w.key.emits_triangles() {
        return say!(w, "fgl_emit({at}, snap);");
    }
    say!(w, "vec4 reach = fgl_byPixels(vec2(0.5 * {size}), {position}.w, {viewport});");
    for signs in ["-1.0, -1.0", "1.0, -1.0", "-1.0, 1.0", "1.0, 1.0"] {
        say!(w, "fgl_emit({at}, snap + reach * vec4({signs}, 0.0, 0.0));");
    }
}

fn line(w: &mut Writer, span: Span) {
    let Lines { shape, stippled } = w.key.lines.unwrap_or_default();
    let (places, first) = match span {
        Span::Edge(from, to) => ([Place::Corner(from), Place::Corner(to)], from),
        Span::Cut => ([Place::Crossing('x'), Place::Crossing('y')], 0),
    };
    let is_cut = matches!(span, Span::Cut);
    let emit_thin =
        |w: &mut Writer| places.iter().for_each(|place| say!(w, "fgl_emit({}, vec4(0.0));", place.arguments()));
    if shape == LineShape::Thin && !stippled {
        return emit_thin(w);
    }
    let [a, b] = places.map(|place| place.vertex("gl_Position"));
    let (viewport, width) = (w.scene(Constant::Viewport), w.scene(Constant::Line) + ".x");
    say!(w, "fgl_Segment line = fgl_project({a}, {b}, {viewport});");
    say!(w, "if (max({a}.w, {b}.w) > 0.0 && line.start != line.end) {{");
    if shape.is_aliased() {
        w.line("vec2 along = fgl_majorAxis(line);");
        if is_cut {
            w.line("vec4 crossed = vec4(line.start, line.end);");
        }
        w.line("line = fgl_snapLine(line, along);");
    } else {
        w.line("vec2 along = normalize(line.end - line.start);");
    }
    if stippled {
        say!(w, "fgl_ruler = vec3(along, fgl_in[{first}].lineDistance - dot(along, line.start));");
    }
    if w.is_read("ends") {
        w.line("fgl_ends = vec4(line.start, line.end);");
    }
    let half_width = match shape {
        LineShape::Thin => None,
        LineShape::Wide => Some(format!("0.5 * floor({width} + 0.5)")),
        LineShape::Rectangle => Some(format!("0.5 * {width}")),
        LineShape::Smooth => Some(format!("(0.5 * {width} + 0.5)")),
    };
    if let Some(half_width) = half_width {
        say!(w, "vec2 across = {half_width} * vec2(-along.y, along.x);");
        let ends = match shape {
            // A smooth line's ends need half a pixel to fade in.
            LineShape::Smooth => [" - 0.5 * along", " + 0.5 * along"],
            // A crossing cannot slide along the line as a place on an edge does, so it is shifted.
            LineShape::Wide if is_cut => [" + line.start - crossed.xy", " + line.end - crossed.zw"],
            _ => ["", ""],
        };
        for ((end, beyond), place) in ["x", "y"].into_iter().zip(ends).zip(places) {
            let at = if let Span::Edge(from, to) = span {
                format!("{from}, {to}, line.share.{end}")
            } else {
                place.arguments()
            };
            for side in ["across", "-across"] {
                say!(w, "fgl_emit({at}, fgl_byPixels({side}{beyond}, line.w.{end}, {viewport}));");
            }
        }
    } else {
        emit_thin(w);
    }
    w.line("}");
}
