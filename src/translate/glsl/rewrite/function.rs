//! Prototypes and definitions of the user's functions.

use std::rc::Rc;

use super::Rewriter;
use super::qualifier::{Qualifiers, Storage};
use super::scope::{Place, Symbol, Value};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::types::{Element, Type};
use crate::translate::glsl::{limits, names};

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub ty: Type,
    pub is_output: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    /// The driver's name for the function.
    pub spelling: Rc<str>,
    pub returns: Type,
    pub parameters: Vec<Parameter>,
}

impl Rewriter<'_> {
    /// A function from its name on. Its qualifiers and return type start at `start` in the output.
    pub(super) fn function(&mut self, start: usize, qualifiers: &Qualifiers, returns: Type) -> Result {
        let name = self.take_name()?;
        let local = !self.scopes.is_global();
        self.check(!name.text.starts_with("gl_"), "a function's name cannot start with `gl_`")?;
        self.check(!local || self.dialect.version < 120, "a function cannot be declared in another after GLSL 1.10")?;
        match self.scopes.find_global(&name.text) {
            Some(Symbol::Variable(..)) if self.dialect.version < 120 => {}
            Some(_) => return self.error(format!("`{}` is already the name of a variable or a structure", name.text)),
            None => {}
        }
        if returns.holds_array() {
            self.require_version(120, "returning an array")?;
        }
        // Subroutines are chosen by name through the API.
        let spelling: Rc<str> =
            if qualifiers.subroutine { name.text.clone() } else { names::function(&name.text).into() };
        self.emit(spelling.clone());
        self.scoped(|this| {
            let signature = Signature { spelling, returns, parameters: this.parameters()? };
            let is_main = name.is("main");
            let plain = signature.parameters.is_empty() && signature.returns.element == Element::Void;
            this.check(!is_main || plain, "`main` must return void and take no parameters")?;
            if local || this.peek(0) != "{" {
                this.declare_function(&name.text, signature)?;
                return this.expect(";");
            }
            this.interface.has_main |= is_main;
            this.return_type = signature.returns.clone();
            this.declare_function(&name.text, signature)?;
            this.statement_list()
        })?;
        if local {
            self.hoisted_prototypes.extend(self.out.drain(start..));
            self.emit(";");
        }
        Ok(())
    }

    fn declare_function(&mut self, name: &Rc<str>, signature: Signature) -> Result {
        let overloads = self.functions.entry(name.clone()).or_default();
        if !overloads.contains(&signature) {
            overloads.push(signature);
        }
        let count = overloads.len();
        self.check(count <= limits::CHAIN, "the function has too many overloads")
    }

    fn parameters(&mut self) -> Result<Vec<Parameter>> {
        self.expect("(")?;
        if self.peek(1) == ")" {
            self.accept("void");
        }
        let mut parameters = Vec::new();
        while !self.accept(")") {
            if !parameters.is_empty() {
                self.expect(",")?;
            }
            parameters.push(self.parameter()?);
        }
        Ok(parameters)
    }

    fn parameter(&mut self) -> Result<Parameter> {
        let is_output = matches!(self.qualifiers()?.storage, Storage::Out | Storage::InOut);
        let ty = self.type_specifier()?;
        let start = self.out.len();
        let name = self.is_name(0).then(|| self.new_name()).transpose()?;
        if let Some(name) = name {
            self.emit(names::variable(&name.text));
        }
        let ty = self.array_suffix(ty)?;
        if is_output && ty.holds_array() {
            self.require_version(120, "an array as an `out` parameter")?;
        }
        if let Some(companion) = self.companion_declaration(&ty, start) {
            self.emit(",");
            self.out.extend(companion);
        }
        if let Some(name) = name {
            let symbol =
                Symbol::Variable(names::variable(&name.text).into(), Value::variable(ty.clone(), Place::Other));
            self.scopes.declare(name.text.clone(), symbol);
        }
        Ok(Parameter { ty, is_output })
    }
}
