//! What a stage takes and gives.

use std::collections::{BTreeMap, BTreeSet};

use super::{Sampler, Varying};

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

/// What the shader objects of one stage take and give.
#[derive(Clone, Debug, Default)]
pub struct Interface {
    /// The user's GLSL version.
    pub version: u32,
    /// The version of the translation.
    pub core_version: u32,
    pub has_main: bool,
    /// The functions that give globals their initial values, to be called in this order before `main`.
    pub initializers: Vec<String>,
    /// For ES, which has no initializers on uniforms: their values, by the driver's name without `[0]`.
    pub initial_values: BTreeMap<String, Vec<f64>>,
    /// For a driver that lacks some targets: what each sampler was declared as, by the same name.
    pub samplers: BTreeMap<String, Sampler>,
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
    /// A pragma makes every output invariant.
    pub(super) is_all_invariant: bool,
    /// Some uniform has a `layout(location)`.
    pub places_uniforms: bool,
}

impl Interface {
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
        let declared = self.varyings.get(&varying).and_then(|usage| usage.length);
        let length = declared.unwrap_or_else(|| self.elements(varying).last().unwrap_or(0) as u32 + 1);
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
