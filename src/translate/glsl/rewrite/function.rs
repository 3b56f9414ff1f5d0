//! Prototypes and definitions of the user's functions.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::Rewriter;
use super::qualifier::{Qualifiers, Storage};
use super::scope::{Place, Symbol, Value};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::output::Piece;
use crate::translate::glsl::types::{Element, Type};
use crate::translate::glsl::{limits, names};

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub ty: Type,
    pub is_input: bool,
    pub is_output: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    /// The driver's name for the function.
    pub spelling: Rc<str>,
    /// That name and the types of the parameters, which are the same in every object.
    key: Rc<str>,
    pub returns: Type,
    pub parameters: Vec<Parameter>,
}

/// The functions of a whole stage, by their keys.
#[derive(Default)]
pub struct CallGraph {
    /// Empty at global scope.
    current: Rc<str>,
    callees: BTreeMap<Rc<str>, BTreeSet<Rc<str>>>,
    defined: BTreeSet<Rc<str>>,
    /// For each prototype, a definition that does nothing.
    stubs: BTreeMap<Rc<str>, Vec<Piece>>,
}

impl CallGraph {
    fn reachable(&self) -> BTreeSet<Rc<str>> {
        let (mut found, mut waiting) =
            (BTreeSet::new(), vec![Rc::<str>::default(), format!("{}()", names::MAIN).into()]);
        while let Some(function) = waiting.pop() {
            if found.insert(function.clone()) {
                waiting.extend(self.callees.get(&function).into_iter().flatten().cloned());
            }
        }
        found
    }

    /// Some drivers want a body for whatever is called, even in a shader that is compiled `alone`, and even from a
    /// function that never runs.
    pub fn missing_bodies(&self, alone: bool) -> impl Iterator<Item = Piece> {
        let reachable = if alone { BTreeSet::new() } else { self.reachable() };
        let called: BTreeSet<&Rc<str>> = self.callees.values().flatten().collect();
        let missing = called.into_iter().filter(move |&key| !self.defined.contains(key) && !reachable.contains(key));
        missing.filter_map(|key| self.stubs.get(key)).flatten().cloned()
    }
}

/// A statement that returns some value of this type.
fn returning_anything(ty: &Type) -> String {
    if ty.element == Element::Void { String::new() } else { format!("{} fgl_none; return fgl_none;", ty.spelling()) }
}

impl Rewriter<'_> {
    /// A function from its name on. Its qualifiers and return type start at `start` in the output.
    pub(super) fn function(&mut self, start: usize, qualifiers: &Qualifiers, returns: Type) -> Result {
        let name = self.take_name()?;
        let (local, is_old) = (!self.scopes.is_global(), self.dialect.version < 120 || self.dialect.lenient);
        self.check(!name.text.starts_with("gl_"), "a function's name cannot start with `gl_`")?;
        self.check(!local || is_old, "a function cannot be declared in another after GLSL 1.10")?;
        match self.scopes.find_global(&name.text) {
            Some(Symbol::Variable(..)) if is_old => {}
            Some(_) => return self.error(format!("`{}` is already the name of a variable or a structure", name.text)),
            None => {}
        }
        let is_block = self.blocks.contains_key(&(Storage::Uniform, names::variable(&name.text).into()));
        self.check(!is_block || !self.is_first_object, "a function cannot have the name of a uniform block")?;
        if returns.holds_array() {
            self.require_version(120, "returning an array")?;
        }
        let name_at = self.out.len();
        // Subroutines are chosen by name through the API.
        self.emit(if qualifiers.subroutine { name.text.to_string() } else { names::function(&name.text) });
        self.scoped(|this| {
            let (parameters, are_named) = this.parameters()?;
            let signature = this.signature(name_at, returns, parameters);
            let is_main = name.is("main");
            let plain = signature.parameters.is_empty() && signature.returns.element == Element::Void;
            this.check(!is_main || plain, "`main` must return void and take no parameters")?;
            this.declare_function(&name.text, signature.clone())?;
            if local || this.peek(0) != "{" {
                this.prototype(start, &signature)
            } else {
                this.check(are_named || this.dialect.lenient, "each parameter of a definition needs a name")?;
                this.interface.has_main |= is_main;
                this.body(signature)
            }
        })?;
        if local {
            self.hoisted.extend(self.out.drain(start..));
            self.emit(";");
        }
        Ok(())
    }

    /// Overloads for two samplers that the driver has as one get names of their own.
    fn signature(&mut self, name_at: usize, returns: Type, parameters: Vec<Parameter>) -> Signature {
        let types: Vec<String> = parameters.iter().map(|parameter| parameter.ty.spelling()).collect();
        let key = format!("{}({})", self.out[name_at].text, types.join(","));
        if parameters.iter().any(|parameter| self.stored(&parameter.ty) != parameter.ty) {
            self.out[name_at].text = format!("{}{}", self.out[name_at].text, names::digest(&key)).into();
        }
        Signature { spelling: self.out[name_at].text.clone(), key: key.into(), returns, parameters }
    }

    fn prototype(&mut self, start: usize, signature: &Signature) -> Result {
        if signature.returns.element != Element::Unknown {
            let mut stub = self.out[start..].to_vec();
            stub.push(self.piece(format!("{{ {} }}", returning_anything(&signature.returns))));
            self.calls.stubs.insert(signature.key.clone(), stub);
        }
        self.expect(";")
    }

    fn body(&mut self, signature: Signature) -> Result {
        self.calls.defined.insert(signature.key.clone());
        (self.calls.current, self.return_type, self.has_returned) = (signature.key, signature.returns, false);
        self.statement_list()?;
        self.calls.current = Rc::default();
        if self.dialect.lenient && !self.has_returned {
            self.out.insert(self.out.len() - 1, self.piece(returning_anything(&self.return_type)));
        }
        Ok(())
    }

    pub(super) fn note_call(&mut self, callee: &Signature) {
        self.calls.callees.entry(self.calls.current.clone()).or_default().insert(callee.key.clone());
    }

    fn declare_function(&mut self, name: &Rc<str>, signature: Signature) -> Result {
        let overloads = self.functions.entry(name.clone()).or_default();
        if !overloads.iter().any(|known| known.key == signature.key) {
            overloads.push(signature);
        }
        let count = overloads.len();
        self.check(count <= limits::CHAIN, "the function has too many overloads")
    }

    /// Also returns whether all have names.
    fn parameters(&mut self) -> Result<(Vec<Parameter>, bool)> {
        self.expect("(")?;
        if self.peek(1) == ")" {
            self.accept("void");
        }
        let (mut parameters, mut are_named) = (Vec::new(), true);
        while !self.accept(")") {
            if !parameters.is_empty() {
                self.expect(",")?;
            }
            let storage = self.qualifiers()?.storage;
            let ty = self.type_specifier()?;
            are_named &= self.is_name(0);
            parameters.push(self.parameter(parameters.len(), storage, ty)?);
        }
        Ok((parameters, are_named))
    }

    /// A parameter from its name on. It is given one if it has none, for its function's stub.
    fn parameter(&mut self, index: usize, storage: Storage, ty: Type) -> Result<Parameter> {
        let is_output = matches!(storage, Storage::Out | Storage::InOut);
        let start = self.out.len();
        let name = self.is_name(0).then(|| self.new_name()).transpose()?;
        let spelling: Rc<str> =
            name.map_or(format!("fgl_unnamed{index}").into(), |name| names::variable(&name.text)).into();
        self.emit(spelling.clone());
        let ty = self.array_suffix(ty)?;
        if is_output && ty.holds_array() {
            self.require_version(120, "an array as an `out` parameter")?;
        }
        if let Some(companion) = self.companion_declaration(&ty, start) {
            self.emit(",");
            self.out.extend(companion);
        }
        if let Some(name) = name {
            self.scopes
                .declare(name.text.clone(), Symbol::Variable(spelling, Value::variable(ty.clone(), Place::Other)));
        }
        Ok(Parameter { ty, is_input: storage != Storage::Out, is_output })
    }
}
