//! Hands the user's own varyings through a generated geometry stage.
//!
//! That stage cannot have an input and an output of one name, nor take an array outside a block. So the vertex stage
//! copies them into a block of ours, and the geometry stage's outputs get the user's names. The user's blocks need no
//! copy, as a block may be both an input and an output.

use crate::translate::glsl::{Leaf, Port, Stage};
use crate::translate::shader::writer::{Writer, say};

/// The inputs of the user's fragment stage that come from the user's vertex stage.
fn ports<'a>(w: &Writer<'a>) -> impl Iterator<Item = &'a Port> + use<'a> {
    let is_relayed = w.key.user.vertex && w.key.has_geometry_stage();
    let fragment = w.user.interface(Stage::Fragment).filter(|_| is_relayed);
    fragment.into_iter().flat_map(|stage| &stage.inputs).filter(|port| port.used)
}

fn brackets(port: &Port) -> String {
    port.length.map_or(String::new(), |length| format!("[{length}]"))
}

/// The leaves of every element.
fn leaves(port: &Port) -> impl Iterator<Item = Leaf> {
    (0..port.length.unwrap_or(1)).flat_map(move |index| {
        let element = port.length.map_or(String::new(), |_| format!("[{index}]"));
        port.leaves.iter().map(move |leaf| Leaf { path: element.clone() + &leaf.path, ..*leaf })
    })
}

fn declare_block(w: &mut Writer, direction: &str, instance: &str) {
    let plain = ports(w).filter(|port| !port.is_block);
    let members: String = plain.map(|port| format!("{} {}{}; ", port.element, port.name, brackets(port))).collect();
    if !members.is_empty() {
        w.declare(&format!("{direction} fgl_Relayed {{ {members}}} {instance};"));
    }
}

fn declaration(port: &Port, direction: &str, instance: &str) -> String {
    let Port { name, element, interpolation, .. } = port;
    let location = port.location.map_or(String::new(), |location| format!("layout(location = {location}) "));
    let invariant = if port.invariant { "invariant " } else { "" };
    let head = format!("{location}{invariant}{interpolation}{direction}");
    match port.is_block {
        true => format!("{head} {name} {{ {element}}} {instance}{};", brackets(port)),
        false => format!("{head} {element} {name}{};", brackets(port)),
    }
}

/// Part of the vertex stage's `main`.
pub fn gather_varyings(w: &mut Writer) {
    declare_block(w, "out", "fgl_relayed");
    let Some(vertex) = w.user.last_vertex_stage() else { return };
    for port in ports(w).filter(|port| !port.is_block) {
        if !vertex.interface.outputs.iter().any(|output| output.name == port.name) {
            w.declare(&declaration(port, "out", ""));
        }
        for Leaf { path, .. } in leaves(port) {
            say!(w, "fgl_relayed.{0}{path} = {0}{path};", port.name);
        }
    }
}

/// Part of the geometry stage's `fgl_emit`.
pub fn pass_varyings(w: &mut Writer, provoking: usize) {
    for structure in w.user.interface(Stage::Fragment).iter().flat_map(|stage| &stage.input_structures) {
        w.declare(structure.trim_end());
    }
    declare_block(w, "in", "fgl_relayed[]");
    for (index, port) in ports(w).enumerate() {
        let (from, member, to) = match port.is_block {
            true => (format!("fgl_blockIn{index}"), String::new(), format!("fgl_blockOut{index}")),
            false => ("fgl_relayed".to_owned(), format!(".{}", port.name), port.name.clone()),
        };
        if port.is_block {
            w.declare(&declaration(port, "in", &format!("{from}[]")));
        }
        w.declare(&declaration(port, "out", &to));
        for Leaf { path, flat } in leaves(port) {
            let at = |vertex: &str| format!("{from}[{vertex}]{member}{path}");
            let blend = format!("{} * (1.0 - fgl_t) + {} * fgl_t", at("fgl_a"), at("fgl_b"));
            say!(w, "{to}{path} = {};", if flat { at(&provoking.to_string()) } else { blend });
        }
    }
}
