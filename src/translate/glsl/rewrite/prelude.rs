//! What comes before the user's code: the version, the extensions, and the old built-ins that it uses.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::Rewriter;
use crate::translate::glsl::builtins::variables;
use crate::translate::glsl::dialect::TRANSLATED;
use crate::translate::glsl::preprocess::Unit;
use crate::translate::glsl::types::Record;
use crate::translate::glsl::{Stage, names};
use crate::translate::shader::{Dialect, lookup};

/// What the prelude has to hold, beside that which the interface lists.
#[derive(Default)]
pub struct Needs {
    pub uniforms: BTreeSet<String>,
    pub structures: BTreeMap<String, Rc<Record>>,
    /// The global that holds a variable index into an array of samplers.
    pub index: bool,
    /// The source declares `gl_Position` itself, which nothing may precede.
    pub redeclares_position: bool,
    /// The definitions of the generated look-ups, by name.
    pub lookups: BTreeMap<String, String>,
    /// The driver's names of the types of samplers.
    pub samplers: BTreeSet<String>,
}

impl Rewriter<'_> {
    pub(super) fn prelude(&self, units: &[Unit]) -> String {
        let (interface, needs) = (&self.interface, &self.needs);
        let mut text = match self.target.is_es() {
            true => Dialect::Es.preamble().to_owned() + &self.sampler_precisions(),
            false => format!("#version {} core\n", interface.core_version),
        };
        let extensions: BTreeSet<&str> =
            units.iter().flat_map(|unit| &unit.dialect.extensions).map(String::as_str).collect();
        let extensions = extensions.into_iter().filter(|name| !TRANSLATED.contains(name));
        text.extend(extensions.map(|name| format!("#extension {name} : enable\n")));
        text.extend(interface.is_all_invariant.then_some("#pragma STDGL invariant(all)\n"));
        // Without it two programs need not give a vertex the same depth, even from the same expression.
        text.extend((self.stage == Stage::Vertex && !needs.redeclares_position).then_some("invariant gl_Position;\n"));
        text.extend(
            needs.structures.values().filter(|record| names::is_own(&record.name)).map(|record| record.definition()),
        );
        text.extend(needs.uniforms.iter().filter_map(|name| self.uniform_declaration(name)));
        text.extend(interface.attributes.iter().map(|(name, ty)| format!("in {ty} {name};\n")));
        text.extend(interface.varyings.keys().map(|&varying| interface.declaration(varying)));
        text.extend(interface.carried_in.iter().map(|varying| varying.block("in", "[]")));
        text.extend(interface.carried_out.iter().map(|varying| varying.block("out", "[]")));
        text.extend(needs.index.then_some("int fgl_index;\n"));
        text.extend((self.stage == Stage::Geometry).then_some("void fgl_EmitVertex();\n"));
        text.push('\n');
        text.extend((!self.options.steps.is_empty()).then(|| lookup::library(self.options.steps)));
        text.extend(needs.lookups.values().map(String::as_str));
        text
    }

    /// Most samplers have no precision on ES until they are given one.
    fn sampler_precisions(&self) -> String {
        let lines = self.needs.samplers.iter().map(|name| format!("precision highp {name};\n"));
        lines.filter(|line| !Dialect::Es.preamble().contains(line)).collect()
    }

    fn uniform_declaration(&self, name: &str) -> Option<String> {
        let (element, bound) = variables::uniform(name)?;
        let element = if element.starts_with("gl_") { names::built_in(element) } else { element.to_owned() };
        let length = bound.map_or(String::new(), |bound| format!("[{}]", self.bound(bound)));
        Some(format!("uniform {element} {}{length};\n", names::built_in(name)))
    }
}
