//! The vertex stage's part in primitives that the CPU has expanded: see [`crate::translate::vertex::expand`].

use super::vertex::snap_point;
use super::writer::{Writer, say};
use super::{Constant, FaceMode, PointShape};
use crate::state::Attribute;

/// Moves the vertex to its corner, and hands on what holds for its whole primitive.
pub fn place(w: &mut Writer) {
    w.heading("This vertex is one corner of a line, an edge or a point");
    let (key, shift) = (w.key, w.input(Attribute::SHIFT));
    if key.faces.is_some_and(|faces| faces.iter().any(|face| face.offset)) || key.user.vertex {
        say!(w, "gl_Position.z += {shift}.z * gl_Position.w;");
    }
    match (key.faces, key.points) {
        (Some([front, _]), Some(_)) if key.has_mixed_faces() => {
            let viewport = w.scene(Constant::Viewport);
            say!(w, "if ({shift}.w {} 0.0) {{", if front.mode == FaceMode::Point { ">" } else { "<" });
            snap_point(w);
            say!(w, "gl_Position += fgl_byPixels(0.5 * gl_PointSize * {shift}.xy, gl_Position.w, {viewport});");
            w.line("} else {");
            step(w, &shift);
            w.line("}");
        }
        (_, Some(points)) if points.shape == PointShape::Square => snap_point(w),
        _ => step(w, &shift),
    }
    w.deliver("facing", |_| format!("{shift}.w"));
    w.deliver("ends", |w| w.input(Attribute::ENDS));
    w.deliver("ruler", |w| format!("fgl_rulerAlong({}, abs({shift}.w) - 1.0)", w.input(Attribute::ENDS)));
}

fn step(w: &mut Writer, shift: &str) {
    if w.key.user.vertex && w.key.emits_triangles() {
        // A vertex behind the eye stands in for the place where its line comes out in front.
        say!(w, "if (gl_Position.w < 0.0 && {shift}.xy != vec2(0.0)) gl_Position = -gl_Position;");
    }
    say!(w, "gl_Position.xy += {shift}.xy * gl_Position.w;");
}
