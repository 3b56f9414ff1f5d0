//! What a shader takes and gives, and the rules of linking that translation hides from the driver.

use std::collections::{BTreeMap, BTreeSet};

use super::{Stage, Varying, names};

/// How a shader uses one built-in varying.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    /// A bit for each element of an array that may be used.
    pub elements: u32,
    /// The length of an array, if it was redeclared with one or needs one.
    pub length: Option<u32>,
    /// `flat`, `centroid` and so on, from a redeclaration.
    pub interpolation: String,
}

/// A part of a built-in uniform. What is `None` stands for all.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct StatePart {
    /// The driver's name.
    pub variable: String,
    pub index: Option<usize>,
    pub member: Option<String>,
}

/// A scalar, vector or matrix inside a variable.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Leaf {
    /// What follows the variable's name, such as `.lights[1].color`.
    pub path: String,
    pub flat: bool,
}

/// An input or output that the user declared.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Port {
    /// The driver's name for the variable or the block.
    pub name: String,
    /// The driver's name for its type, or the declarations of a block's members.
    pub element: String,
    pub is_block: bool,
    /// The parts of one element.
    pub leaves: Vec<Leaf>,
    /// `Some(0)` is an array whose length is not known.
    pub length: Option<u32>,
    pub interpolation: String,
    pub invariant: bool,
    pub location: Option<u32>,
    /// The attribute locations that it takes.
    pub slots: u32,
    pub used: bool,
    pub written: bool,
}

/// What one shader object, or all those of one stage, take and give.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Interface {
    /// The user's GLSL version.
    pub version: u32,
    /// The version of the translation.
    pub core_version: u32,
    pub has_main: bool,
    /// The functions that give globals their initial values, to be called in this order before `main`.
    pub initializers: Vec<String>,
    /// Those that would exist if their values were not constant.
    pub(super) constant_initializers: Vec<String>,
    /// The definitions of the layer's functions that it calls. One object of the stage has to get them.
    pub helpers: BTreeSet<&'static str>,
    /// The driver's names of the conventional attributes that are read, with their types.
    pub attributes: BTreeMap<String, &'static str>,
    /// The parts of the built-in uniforms that are read. A driver may call all of an array of structures active.
    pub state: BTreeSet<StatePart>,
    pub varyings: BTreeMap<Varying, Usage>,
    /// The built-in varyings read through `gl_in`.
    pub carried_in: BTreeSet<Varying>,
    /// Those used through `gl_out`.
    pub carried_out: BTreeSet<Varying>,
    pub inputs: Vec<Port>,
    pub outputs: Vec<Port>,
    /// The definitions of the structures that `inputs` use.
    pub input_structures: Vec<String>,
    /// The built-ins of core GLSL that are assigned to, such as `gl_PointSize`.
    pub written: BTreeSet<String>,
    /// It reads `gl_PrimitiveID`, which has to start from 0 in each of the user's draws.
    pub counts_primitives: bool,
    /// A geometry or tessellation stage is laid out to make points.
    pub emits_points: bool,
    /// See [`super::Options::exposed`].
    pub(super) exposed: bool,
    /// Some uniform has a `layout(location)`.
    pub places_uniforms: bool,
}

impl Interface {
    /// The interface of a stage made of these objects.
    pub fn merged<'a>(objects: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut all = Self::default();
        for object in objects {
            all.version = all.version.max(object.version);
            all.core_version = all.core_version.max(object.core_version);
            all.has_main |= object.has_main;
            all.emits_points |= object.emits_points;
            all.exposed |= object.exposed;
            all.places_uniforms |= object.places_uniforms;
            all.initializers.extend_from_slice(&object.initializers);
            all.constant_initializers.extend_from_slice(&object.constant_initializers);
            all.attributes.extend(object.attributes.clone());
            all.helpers.extend(&object.helpers);
            all.state.extend(object.state.iter().cloned());
            all.carried_in.extend(&object.carried_in);
            all.carried_out.extend(&object.carried_out);
            all.written.extend(object.written.iter().cloned());
            all.counts_primitives |= object.counts_primitives;
            merge_ports(&mut all.inputs, &object.inputs);
            merge_ports(&mut all.outputs, &object.outputs);
            if object.input_structures.len() > all.input_structures.len() {
                all.input_structures.clone_from(&object.input_structures);
            }
            for (&varying, usage) in &object.varyings {
                let merged = all.varyings.entry(varying).or_default();
                merged.elements |= usage.elements;
                merged.length = merged.length.max(usage.length);
                merged.interpolation = usage.interpolation.clone().max(std::mem::take(&mut merged.interpolation));
            }
        }
        all
    }

    pub fn uses(&self, varying: Varying) -> bool {
        self.varyings.contains_key(&varying)
    }

    pub fn reads_state(&self, variable: &str, index: usize, member: &str) -> bool {
        self.state.iter().any(|part| {
            part.variable == variable
                && part.index.is_none_or(|own| own == index)
                && part.member.as_ref().is_none_or(|own| own == member)
        })
    }

    /// Directly, or in a product with a light.
    pub fn reads_material(&self) -> bool {
        self.state.iter().any(|part| part.variable.ends_with("Material") || part.variable.ends_with("Product"))
    }

    /// The indices at which `gl_TexCoord` or `gl_FragData` may be used.
    pub fn elements(&self, varying: Varying) -> impl Iterator<Item = usize> + use<> {
        let mask = self.varyings.get(&varying).map_or(0, |usage| usage.elements);
        (0..32).filter(move |index| mask >> index & 1 != 0)
    }

    /// Declares the global that stands for a built-in varying.
    pub fn declaration(&self, varying: Varying) -> String {
        let length = self.varyings.get(&varying).and_then(|usage| usage.length);
        let length = length.map_or(String::new(), |length| length.to_string());
        let suffix = varying.bound().map_or(String::new(), |_| format!("[{length}]"));
        format!(
            "{}{} {}{suffix};\n",
            if self.exposed { "out " } else { "" },
            varying.type_name(),
            varying.driver_name()
        )
    }

    /// What is wrong with the mix of outputs, if anything.
    pub(super) fn output_conflict(&self) -> Option<&'static str> {
        let (color, data) = (self.uses(Varying::FragColor), self.uses(Varying::FragData));
        if color && data {
            Some("a fragment shader cannot write both `gl_FragColor` and `gl_FragData`")
        } else if (color || data) && self.outputs.iter().any(|output| output.written) {
            Some("a fragment shader cannot write both its own outputs and `gl_FragColor` or `gl_FragData`")
        } else {
            None
        }
    }
}

fn merge_ports(all: &mut Vec<Port>, ports: &[Port]) {
    let known: BTreeMap<String, usize> =
        all.iter().enumerate().map(|(index, port)| (port.name.clone(), index)).collect();
    for port in ports {
        match known.get(&port.name).map(|&index| &mut all[index]) {
            Some(merged) => {
                merged.used |= port.used;
                merged.written |= port.written;
                merged.length = merged.length.max(port.length);
            }
            None => all.push(port.clone()),
        }
    }
}

/// Checks the stages of a program, in pipeline order. The error is a line for the info log.
pub fn check_link(stages: &[(Stage, &Interface)]) -> Result<(), String> {
    let fault = stages.iter().find_map(|&(stage, interface)| stage_fault(stage, interface));
    let fault = fault.or_else(|| match stages {
        [(Stage::Vertex, vertex), (Stage::Fragment, fragment)] => {
            varying_fault(vertex, fragment).or_else(|| shading_fault(vertex, fragment))
        }
        _ => None,
    });
    fault.map_or(Ok(()), |fault| Err(format!("error: {}\n", names::to_user(&fault))))
}

fn stage_fault(stage: Stage, interface: &Interface) -> Option<String> {
    let mut initialized: BTreeSet<&String> = interface.constant_initializers.iter().collect();
    if !interface.has_main {
        Some(format!("the {} shader lacks `main`", stage.name()))
    } else if stage == Stage::Vertex && interface.version < 140 && !interface.written.contains("gl_Position") {
        Some("the vertex shader does not write to `gl_Position`".to_owned())
    } else if interface.uses(Varying::ClipVertex) && interface.written.contains("gl_ClipDistance") {
        Some(format!("the {} shader writes to both `gl_ClipVertex` and `gl_ClipDistance`", stage.name()))
    } else if let Some(twice) = interface.initializers.iter().find(|name| !initialized.insert(name)) {
        Some(format!("the global `{twice}` has several initializers, and not all are constant"))
    } else {
        interface.output_conflict().map(str::to_owned)
    }
}

/// Up to GLSL 1.20, a varying that is read has to be written.
fn varying_fault(vertex: &Interface, fragment: &Interface) -> Option<String> {
    if vertex.version.max(fragment.version) > 120 {
        return None;
    }
    let written: BTreeSet<&str> = vertex.outputs.iter().filter(|port| port.written).map(|port| &*port.name).collect();
    let input = fragment.inputs.iter().find(|port| port.used && !written.contains(&*port.name))?;
    Some(format!("the fragment shader reads the varying `{}`, which the vertex shader does not write", input.name))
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
