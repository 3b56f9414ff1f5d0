//! The geometry stage, for what core cannot rasterise: wide or stippled lines, and the polygon modes.
//!
//! Unfilled polygons arrive as triangles with adjacency. The extra vertex of each edge carries its edge flag: it
//! repeats the edge's first vertex where the edge is hidden. So no vertex has to be copied, even in a buffer object.

use super::writer::{Varying, Writer, say};
use super::{Constant, Face, FaceMode, Input, Key, LineShape, Lines, PointShape, user};
use crate::math::bits;

impl Key {
    pub fn has_geometry_stage(&self) -> bool {
        self.faces.is_some() || self.lines.is_some_and(|lines| lines != Lines::default())
    }

    /// Whether both sides are drawn, in different modes. Everything then leaves the stage as triangles, in order.
    pub(crate) fn has_mixed_faces(&self) -> bool {
        self.faces.is_some_and(|[a, b]| a.mode != b.mode && a.mode != FaceMode::Culled && b.mode != FaceMode::Culled)
    }

    /// Whether the stage turns points or lines into triangles, which must escape culling and polygon offset.
    pub fn emits_triangles(&self) -> bool {
        self.has_mixed_faces() || self.lines.is_some_and(|lines| lines.shape != LineShape::Thin)
    }
}

/// Asks the vertex stage for what this stage reads, and says whether there is one.
pub fn request_inputs(w: &mut Writer) -> bool {
    if w.key.faces.is_some() {
        w.varying("float", "vertexId");
    }
    if w.key.lines.is_some_and(|lines| lines.stippled) {
        w.varying("float", "lineDistance");
    }
    w.key.has_geometry_stage()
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
    w.declare(&format!("layout({input}) in;"));
    w.declare(&format!("layout({output}, max_vertices = {}) out;", primitives * corners));
    w.declare("float fgl_offset = 0.0;");
    emit_function(w, last);
    match key.faces {
        Some(faces) => polygon(w, faces),
        None => line(w, 0, 1),
    }
}

fn emit_function(w: &mut Writer, provoking: usize) {
    // Unlike mix, this is exact where both ends are alike, so lines of one depth keep it.
    let blend =
        |member: &str| format!("gl_in[fgl_a].{member} + fgl_t * (gl_in[fgl_b].{member} - gl_in[fgl_a].{member})");
    say!(w, "gl_Position = {} + fgl_shift;", blend("gl_Position"));
    w.line("gl_Position.z += fgl_offset * gl_Position.w;");
    w.line("gl_PrimitiveID = gl_PrimitiveIDIn;");
    for plane in bits(w.key.clip_planes) {
        say!(w, "gl_ClipDistance[{plane}] = {};", blend(&format!("gl_ClipDistance[{plane}]")));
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

fn polygon(w: &mut Writer, [front, back]: [Face; 2]) {
    w.line("mat3 xyw = mat3(gl_in[0].gl_Position.xyw, gl_in[2].gl_Position.xyw, gl_in[4].gl_Position.xyw);");
    say!(w, "bool isFront = determinant(xyw) * {}.z > 0.0;", w.scene(Constant::Polygon));
    if w.is_read("facing") {
        w.line("fgl_facing = float(isFront);");
    }
    if front == back {
        return face(w, front);
    }
    w.line("if (isFront) {");
    face(w, front);
    w.line("} else {");
    face(w, back);
    w.line("}");
}

fn face(w: &mut Writer, face: Face) {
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
                    line(w, corner, (corner + 2) % 6);
                } else {
                    point(w, corner);
                }
                w.line("EndPrimitive();");
                w.line("}");
            }
        }
    }
}

fn point(w: &mut Writer, corner: usize) {
    let (vertex, viewport) = (format!("gl_in[{corner}]"), w.scene(Constant::Viewport));
    if w.key.points.is_some_and(|points| points.shape == PointShape::Square) {
        say!(
            w,
            "vec4 snap = fgl_snapPoint({vertex}.gl_Position, {vertex}.gl_PointSize, {viewport}) - {vertex}.gl_Position;"
        );
    } else {
        w.line("vec4 snap = vec4(0.0);");
    }
    if !w.key.emits_triangles() {
        return say!(w, "fgl_emit({corner}, {corner}, 0.0, snap);");
    }
    say!(w, "vec4 reach = fgl_byPixels(vec2(0.5 * {vertex}.gl_PointSize), {vertex}.gl_Position.w, {viewport});");
    for signs in ["-1.0, -1.0", "1.0, -1.0", "-1.0, 1.0", "1.0, 1.0"] {
        say!(w, "fgl_emit({corner}, {corner}, 0.0, snap + reach * vec4({signs}, 0.0, 0.0));");
    }
}

fn line(w: &mut Writer, from: usize, to: usize) {
    let Lines { shape, stippled } = w.key.lines.unwrap_or_default();
    let emit_thin = |w: &mut Writer| [from, to].map(|end| say!(w, "fgl_emit({end}, {end}, 0.0, vec4(0.0));"));
    if shape == LineShape::Thin && !stippled {
        emit_thin(w);
        return;
    }
    let (a, b) = (format!("gl_in[{from}].gl_Position"), format!("gl_in[{to}].gl_Position"));
    let (viewport, width) = (w.scene(Constant::Viewport), w.scene(Constant::Line) + ".x");
    say!(w, "fgl_Segment line = fgl_project({a}, {b}, {viewport});");
    say!(w, "if (max({a}.w, {b}.w) > 0.0 && line.start != line.end) {{");
    if matches!(shape, LineShape::Thin | LineShape::Wide) {
        w.line("vec2 along = fgl_majorAxis(line);");
        w.line("line = fgl_snapLine(line, along);");
    } else {
        w.line("vec2 along = normalize(line.end - line.start);");
    }
    if stippled {
        say!(w, "fgl_ruler = vec3(along, fgl_in[{from}].lineDistance - dot(along, line.start));");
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
        // A smooth line's ends need half a pixel to fade in.
        let ends = if shape == LineShape::Smooth { [" - 0.5 * along", " + 0.5 * along"] } else { ["", ""] };
        for (end, beyond) in ["x", "y"].into_iter().zip(ends) {
            for side in ["across", "-across"] {
                say!(
                    w,
                    "fgl_emit({from}, {to}, line.share.{end}, fgl_byPixels({side}{beyond}, line.w.{end}, {viewport}));"
                );
            }
        }
    } else {
        emit_thin(w);
    }
    w.line("}");
}
