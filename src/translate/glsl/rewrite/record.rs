//! Structures and interface blocks.

use std::rc::Rc;

use super::Rewriter;
use super::qualifier::{Qualifiers, Storage};
use super::scope::{Place, Symbol, Value};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::types::{Element, Record, Type};
use crate::translate::glsl::{Port, limits, names};

/// The first declaration of an interface block in a stage.
#[derive(Clone)]
pub struct Block {
    members: String,
    /// The driver's name.
    instance: Option<Rc<str>>,
    place: Place,
}

impl Rewriter<'_> {
    /// `struct Name { members }`. Unless it is a local variable's, the definition moves out and leaves its name.
    pub(super) fn structure(&mut self, is_member: bool) -> Result<Type> {
        let (start, is_global) = (self.out.len(), self.scopes.is_global());
        self.copy()?;
        let name = (self.peek(0) != "{").then(|| self.new_name()).transpose()?;
        let clashes = is_global && name.is_some_and(|name| self.functions.contains_key(&name.text));
        self.check(!clashes, "a structure cannot have the name of a function")?;
        let is_repeated = name.is_some_and(|name| self.scopes.find_innermost(&name.text).is_some());
        self.check(!is_repeated || self.dialect.version >= 130, "the structure's name is already declared")?;
        self.emit("");
        let mut record = self.members(name.map_or(String::new(), |name| names::variable(&name.text).into()))?;
        // Another object may have a different structure of this name.
        let is_taken = self.structures.get(&record.name).is_some_and(|members| *members != record.body);
        if name.is_none() || (is_global && is_taken && !is_repeated) {
            let place = if is_global { 0 } else { self.rest.len() };
            record.name = names::digest(&format!("{} {place} {}", record.name, record.body));
        }
        self.out[start + 1].text = record.name.as_str().into();
        if is_global || is_member {
            self.emit(";");
            let definition = self.out.split_off(start);
            if !is_global {
                self.hoisted_structures.extend(definition);
            } else if self.structures.insert(record.name.clone(), record.body.clone()).is_none() || is_repeated {
                self.hoisted.extend(definition);
            }
            self.emit(&*record.name);
        }
        let ty = Type::from(Element::Record(Rc::new(record)));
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
        let record = Rc::new(self.members(spelling)?);
        let instance = (self.peek(0) != ";").then(|| self.new_name()).transpose()?;
        if let Some(instance) = instance {
            self.emit(names::variable(&instance.text));
        }
        let ty = self.array_suffix(Element::Record(record.clone()).into())?;
        self.expect(";")?;
        let key = (qualifiers.storage, record.name.clone());
        let earlier = self.blocks.get(&key).filter(|_| !self.is_first_object).cloned();
        let agrees = |block: &Block| block.members == record.body && block.instance.is_some() == instance.is_some();
        self.check(earlier.as_ref().is_none_or(agrees), &format!("the block `{}` differs between objects", name.text))?;
        let is_built_in = name.text.starts_with("gl_");
        self.needs.redeclares_position |= is_built_in;
        // Core has no use for a redeclared block that held only old built-ins.
        if earlier.is_some() || (is_built_in && record.members.is_empty()) {
            self.out.truncate(start);
        }
        let block = match earlier {
            Some(block) => block,
            None => {
                let port =
                    Port { name: record.name.clone(), element: record.body.clone(), is_block: true, ..Port::default() };
                let is_port = matches!(qualifiers.storage, Storage::In | Storage::Out) && !is_built_in;
                let place = if is_port { self.new_port(qualifiers, &ty, port)? } else { Place::Other };
                let instance = instance.map(|instance| names::variable(&instance.text).into());
                Block { members: record.body.clone(), instance, place }
            }
        };
        let variables = instance.map_or_else(|| record.members.clone(), |instance| vec![(instance.text.clone(), ty)]);
        for (name, ty) in variables.into_iter().filter(|_| !is_built_in) {
            let spelling = block.instance.clone().unwrap_or_else(|| names::variable(&name).into());
            self.scopes.declare(name, Symbol::Variable(spelling, Value::variable(ty, block.place.clone())));
        }
        self.blocks.insert(key, block);
        Ok(())
    }

    fn members(&mut self, name: String) -> Result<Record> {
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
        Ok(record)
    }

    fn member_type(&mut self) -> Result<Type> {
        if self.peek(0) != "struct" {
            return self.type_specifier();
        }
        let may_nest = self.dialect.version < 120 || self.dialect.lenient;
        self.check(may_nest, "a structure cannot be defined inside another after GLSL 1.10")?;
        self.nested(|this| this.structure(true))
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
