//! What comes before the user's code: the version, the extensions, and the old built-ins that it uses.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::Rewriter;
use crate::translate::glsl::builtins::variables;
use crate::translate::glsl::dialect::TRANSLATED;
use crate::translate::glsl::types::Record;
use crate::translate::glsl::{Stage, names};

/// What the prelude has to hold, beside that which the interface lists.
#[derive(Default)]
pub struct Needs {
    pub uniforms: BTreeSet<String>,
    pub structures: BTreeMap<String, Rc<Record>>,
    /// The global that holds a variable index into an array of samplers.
    pub index: bool,
    pub invariant_all: bool,
}

// Functions that translated code calls. A stage may have several objects, so each gets only the prototypes.
pub const SAMPLING: &str = include_str!("sampling.glsl");
pub const SAMPLING_2D: &str = include_str!("sampling_2d.glsl");

fn prototypes(definitions: &str) -> impl Iterator<Item = String> {
    let heads = definitions.lines().filter(|line| line.starts_with(char::is_alphabetic));
    heads.filter_map(|line| line.split_once(" {")).map(|(head, _)| format!("{head};\n"))
}

impl Rewriter<'_> {
    pub(super) fn prelude(&self) -> String {
        let (interface, needs) = (&self.interface, &self.needs);
        let mut text = format!("#version {} core\n", interface.core_version);
        let extensions = self.dialect.extensions.iter().filter(|name| !TRANSLATED.contains(&name.as_str()));
        text.extend(extensions.map(|name| format!("#extension {name} : enable\n")));
        text.extend(needs.invariant_all.then_some("#pragma STDGL invariant(all)\n"));
        text.extend(
            needs.structures.values().filter(|record| names::is_own(&record.name)).map(|record| record.definition()),
        );
        text.extend(needs.uniforms.iter().filter_map(|name| self.uniform_declaration(name)));
        text.extend(interface.attributes.iter().map(|(name, ty)| format!("in {ty} {name};\n")));
        text.extend(interface.varyings.keys().map(|&varying| interface.declaration(varying)));
        text.extend(interface.carried_in.iter().map(|varying| varying.block("in", "[]")));
        text.extend(interface.carried_out.iter().map(|varying| varying.block("out", "[]")));
        text.extend(interface.helpers.iter().flat_map(|definitions| prototypes(definitions)));
        text.extend(needs.index.then_some("int fgl_index;\n"));
        text.extend((self.stage == Stage::Geometry).then_some("void fgl_EmitVertex();\n"));
        text
    }

    fn uniform_declaration(&self, name: &str) -> Option<String> {
        let (element, bound) = variables::uniform(name)?;
        let element = if element.starts_with("gl_") { names::built_in(element) } else { element.to_owned() };
        let length = bound.map_or(String::new(), |bound| format!("[{}]", self.bound(bound)));
        Some(format!("uniform {element} {}{length};\n", names::built_in(name)))
    }
}
