//! Structures and interface blocks.

use std::rc::Rc;

use super::Rewriter;
use super::qualifier::{Qualifiers, Storage};
use super::scope::{Place, Symbol, Value};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::types::{Element, Record, Type};
use crate::translate::glsl::{Port, limits, names};

impl Rewriter<'_> {
    /// `struct Name { members }`
    pub(super) fn structure(&mut self) -> Result<Type> {
        self.copy()?;
        let name = (self.peek(0) != "{").then(|| self.new_name()).transpose()?;
        let spelling = name.map_or(String::new(), |name| names::variable(&name.text).into());
        if let Some(name) = name {
            let clashes = self.scopes.is_global() && self.functions.contains_key(&name.text);
            self.check(!clashes, "a structure cannot have the name of a function")?;
            self.emit(&*spelling);
        }
        let ty = Type::from(Element::Record(self.members(spelling)?));
        if let Some(name) = name {
            self.scopes.declare(name.text.clone(), Symbol::Structure(ty.clone()));
        }
        Ok(ty)
    }

    /// `Name { members } instance;`, whose qualifiers start at `start` in the output.
    pub(super) fn block(&mut self, start: usize, qualifiers: &Qualifiers) -> Result {
        self.require_version(140, "an interface block")?;
        let name = self.take_name()?;
        let spelling = names::variable(&name.text).into_owned();
        self.emit(&*spelling);
        let record = self.members(spelling)?;
        let instance = (self.peek(0) != ";").then(|| self.new_name()).transpose()?;
        if let Some(instance) = instance {
            self.emit(names::variable(&instance.text));
        }
        let ty = self.array_suffix(Element::Record(record.clone()).into())?;
        self.expect(";")?;
        if name.text.starts_with("gl_") {
            // Core has no use for a redeclared block that held only old built-ins.
            if record.members.is_empty() {
                self.out.truncate(start);
            }
            return Ok(());
        }
        let mut place = Place::Other;
        if matches!(qualifiers.storage, Storage::In | Storage::Out) {
            let port =
                Port { name: record.name.clone(), element: record.body.clone(), is_block: true, ..Port::default() };
            place = self.new_port(qualifiers, &ty, port)?;
        }
        let variables = match instance {
            Some(instance) => vec![(instance.text.clone(), ty)],
            None => record.members.clone(),
        };
        for (name, ty) in variables {
            let symbol = Symbol::Variable(names::variable(&name).into(), Value::variable(ty, place.clone()));
            self.scopes.declare(name, symbol);
        }
        Ok(())
    }

    fn members(&mut self, name: String) -> Result<Rc<Record>> {
        let mut record = Record::new(name);
        self.expect("{")?;
        while !self.accept("}") {
            let start = self.out.len();
            let qualifiers = self.scoped(Self::qualifiers)?;
            let ty = self.member_type()?;
            if record.name.starts_with("gl_") && self.is_legacy_varying(self.peek(0)) {
                self.member_redeclaration(start, &qualifiers, &ty)?;
            } else {
                self.member_declarators(&mut record, &qualifiers, &ty)?;
            }
        }
        self.check(record.depth < limits::NESTING, "structures are nested too deeply")?;
        Ok(Rc::new(record))
    }

    fn member_type(&mut self) -> Result<Type> {
        if self.peek(0) != "struct" {
            return self.type_specifier();
        }
        self.check(self.dialect.version < 120, "a structure cannot be defined inside another after GLSL 1.10")?;
        let start = self.out.len();
        let anonymous = self.peek(1) == "{";
        let ty = self.nested(Self::structure)?;
        let name =
            if anonymous { format!("fgl_Anonymous{}", self.rest.len()) } else { ty.element_name().unwrap_or_default() };
        if anonymous {
            self.out[start].text = format!("struct {name}").into();
        }
        self.emit(";");
        self.hoisted_structures.extend(self.out.drain(start..));
        self.emit(name);
        Ok(ty)
    }

    fn member_declarators(&mut self, record: &mut Record, qualifiers: &Qualifiers, ty: &Type) -> Result {
        let mut companions = Vec::new();
        loop {
            let name = self.take_name()?;
            let start = self.out.len();
            self.emit(names::variable(&name.text));
            let ty = self.array_suffix(ty.clone())?;
            if let Some(companion) = self.companion_declaration(&ty, start) {
                companions.extend(companion);
                companions.push(self.piece(";"));
            }
            self.spend(ty.record().map_or(0, |nested| nested.name.len()))?;
            record.add(name.text.clone(), &qualifiers.interpolation, ty);
            if !self.accept(",") {
                self.expect(";")?;
                self.out.append(&mut companions);
                return Ok(());
            }
        }
    }

    /// Records the definition of a structure that an input uses, after those that it uses in turn.
    pub(super) fn note_input_structure(&mut self, record: &Record) {
        if self.input_structures.insert(record.name.clone()) {
            record.nested().for_each(|nested| self.note_input_structure(nested));
            self.interface.input_structures.push(record.definition());
        }
    }
}
