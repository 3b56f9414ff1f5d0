//! The rules of linking that translation hides from the driver.

use std::collections::BTreeMap;

use super::{Interface, Port, Stage, Varying, names};

/// Checks the stages of a program, in pipeline order. The error is a line for the info log.
pub fn check_link(stages: &[(Stage, &Interface)], is_lenient: bool) -> Result<(), String> {
    let fault = stages.iter().find_map(|&(stage, interface)| stage_fault(stage, interface, is_lenient));
    let fault = fault.or_else(|| match stages {
        [(Stage::Vertex, vertex), (Stage::Fragment, fragment)] => varying_fault(vertex, fragment)
            .or_else(|| shading_fault(vertex, fragment))
            .or_else(|| uniform_fault(vertex, fragment)),
        _ => None,
    });
    fault.map_or(Ok(()), |fault| Err(format!("error: {}\n", names::to_user(&fault))))
}

fn stage_fault(stage: Stage, interface: &Interface, is_lenient: bool) -> Option<String> {
    let needs_position = stage == Stage::Vertex && interface.version < 140 && !is_lenient;
    if !interface.has_main {
        Some(format!("the {} shader lacks `main`", stage.name()))
    } else if needs_position && !interface.written.contains("gl_Position") {
        Some("the vertex shader does not write to `gl_Position`".to_owned())
    } else if interface.uses(Varying::ClipVertex) && interface.written.contains("gl_ClipDistance") {
        Some(format!("the {} shader writes to both `gl_ClipVertex` and `gl_ClipDistance`", stage.name()))
    } else {
        None
    }
}

/// The driver sees neither a varying that is not written nor, on ES, that an input is invariant.
fn varying_fault(vertex: &Interface, fragment: &Interface) -> Option<String> {
    let outputs: BTreeMap<&str, &Port> = vertex.outputs.iter().map(|port| (&*port.name, port)).collect();
    let differs = |input: &&Port| {
        let Some(output) = outputs.get(&*input.name) else { return false };
        (&output.element, output.length) != (&input.element, input.length)
            || (output.invariant != input.invariant && !vertex.is_all_invariant)
    };
    let is_old = vertex.version.max(fragment.version) <= 120;
    let input = fragment.inputs.iter().filter(|input| is_old && input.used).find(differs)?;
    Some(format!("the varying `{}` has another type or invariance in each stage", input.name))
}

/// Before GLSL 4.40, both stages have to redeclare a colour with the same interpolation.
fn shading_fault(vertex: &Interface, fragment: &Interface) -> Option<String> {
    let pairs = [
        (Varying::FrontColor, Varying::Color),
        (Varying::BackColor, Varying::Color),
        (Varying::FrontSecondaryColor, Varying::SecondaryColor),
        (Varying::BackSecondaryColor, Varying::SecondaryColor),
    ];
    let interpolation =
        |stage: &Interface, color: &Varying| Some(stage.varyings.get(color)?.interpolation.replace("centroid ", ""));
    let differs = |(output, input): &&(Varying, Varying)| {
        interpolation(vertex, output).zip(interpolation(fragment, input)).is_some_and(|(a, b)| a != b)
    };
    let (output, input) = pairs.iter().find(differs).filter(|_| fragment.version < 440)?;
    Some(format!("`gl_{output:?}` and `gl_{input:?}` have different interpolation qualifiers"))
}

fn uniform_fault(vertex: &Interface, fragment: &Interface) -> Option<String> {
    fn conflict<'a, T: PartialEq>(a: &'a BTreeMap<String, T>, b: &BTreeMap<String, T>) -> Option<&'a String> {
        a.iter().find(|(name, own)| b.get(*name).is_some_and(|other| other != *own)).map(|(name, _)| name)
    }
    let name = conflict(&vertex.initial_values, &fragment.initial_values)
        .or(conflict(&vertex.samplers, &fragment.samplers))?;
    Some(format!("the uniform `{name}` has another type or initializer in each stage"))
}
