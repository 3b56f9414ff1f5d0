//! Declarations of variables, and the types that they are written with.

use std::rc::Rc;

use super::Rewriter;
use super::qualifier::{Qualifiers, Storage};
use super::scope::{Place, Symbol, Value};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::lexer::Token;
use crate::translate::glsl::output::Piece;
use crate::translate::glsl::types::{Element, Length, Scalar, Type};
use crate::translate::glsl::{Port, Stage, names};

impl<'a> Rewriter<'a> {
    /// Whether a declaration starts here, as against an expression.
    pub(super) fn at_declaration(&self) -> bool {
        if self.at_qualifier() || matches!(self.peek_keyword(), "struct" | "precision") {
            return true;
        }
        if !self.at_type() {
            // A type that only the driver knows.
            return self.is_name(0) && self.is_name(1);
        }
        // `float[2](a, b)` is a constructor, and `float[2] a` a declaration.
        let mut depth = 0;
        let after_brackets = self.rest[1..].iter().find(|token| {
            depth += i32::from(token.is("[")) - i32::from(token.is("]"));
            depth <= 0 && !token.is("]")
        });
        !after_brackets.is_some_and(|token| token.is("("))
    }

    pub(super) fn at_type(&self) -> bool {
        Type::named(self.peek_keyword()).is_some()
            || matches!(self.scopes.find(self.peek(0)), Some(Symbol::Structure(_)))
            || self.is_built_in_structure(self.peek(0))
            || (self.peek(0) == "unsigned" && self.peek(1) == "int")
    }

    /// A declaration with its `;`, or a function's definition.
    pub(super) fn declaration(&mut self) -> Result {
        let start = self.out.len();
        self.declaration_proper()?;
        self.out.splice(start..start, self.hoisted_structures.drain(..));
        self.out.append(&mut self.trailer);
        Ok(())
    }

    fn declaration_proper(&mut self) -> Result {
        let start = self.out.len();
        if self.peek_keyword() == "precision" {
            self.copy()?;
            self.qualifiers()?;
            self.type_specifier()?;
            return self.expect(";");
        }
        let qualifiers = self.qualifiers()?;
        if qualifiers.any && self.accept(";") {
            self.interface.emits_points |=
                qualifiers.points && (qualifiers.storage == Storage::Out || self.stage != Stage::Geometry);
            return Ok(());
        }
        if qualifiers.any && self.is_name(0) && !self.at_type() {
            match self.peek(1) {
                "{" => return self.block(start, &qualifiers),
                "," | ";" => return self.requalification(start, &qualifiers),
                _ => {}
            }
        }
        let ty = self.type_specifier()?;
        if self.peek(1) == "(" && self.peek(0) != ";" {
            return self.function(start, &qualifiers, ty);
        }
        if self.is_legacy_varying(self.peek(0)) {
            return self.redeclaration(start, &qualifiers, &ty);
        }
        if self.peek(0) != ";" {
            self.declarator(&qualifiers, &ty)?;
            while self.accept(",") {
                self.declarator(&qualifiers, &ty)?;
            }
        }
        self.expect(";")
    }

    /// `invariant a, b;`
    fn requalification(&mut self, start: usize, qualifiers: &Qualifiers) -> Result {
        self.check(self.scopes.is_global() || !qualifiers.invariant, "`invariant` can be used only at global scope")?;
        let words = self.out.split_off(start);
        loop {
            let name = self.take_name()?;
            if self.is_legacy_varying(&name.text) {
                self.qualify_legacy_varying(name)?;
            } else {
                let (spelling, value) = self.variable(name)?;
                if let Some(port) = self.port(&value.place) {
                    port.invariant |= qualifiers.invariant;
                }
                if !self.options.unconnected || !matches!(value.place, Place::Input(_)) {
                    let words = self.duplicate(&words)?;
                    self.out.extend(words);
                    self.emit(format!("{spelling};"));
                }
            }
            if !self.skip(",") {
                return if self.skip(";") { Ok(()) } else { self.unexpected("`;`") };
            }
        }
    }

    pub(super) fn type_specifier(&mut self) -> Result<Type> {
        let ty = self.element_type()?;
        if self.peek(0) == "[" {
            self.require_version(120, "an array type or constructor")?;
        }
        self.array_suffix(ty)
    }

    fn element_type(&mut self) -> Result<Type> {
        let word = self.peek(0);
        if word == "struct" {
            return self.nested(Self::structure);
        }
        let (spelling, ty) = if word == "unsigned" && self.peek(1) == "int" && !self.dialect.extensions.is_empty() {
            self.take()?;
            (Some("uint".to_owned()), Type::named("uint"))
        } else if let Some(ty) = Type::named(self.peek_keyword()) {
            self.check_type_exists(word, &ty)?;
            (None, Some(ty))
        } else if let Some(Symbol::Structure(ty)) = self.scopes.find(word) {
            (ty.element_name(), Some(ty.clone()))
        } else if let Some(ty) = self.built_in_structure(word) {
            (ty.element_name(), Some(ty))
        } else if self.is_name(0) && !self.dialect.is_closed() {
            (None, None)
        } else {
            return self.unexpected("a type");
        };
        let token = self.take()?;
        self.emit(spelling.map_or_else(|| token.text.clone(), Rc::from));
        Ok(ty.unwrap_or_default())
    }

    fn check_type_exists(&self, name: &str, ty: &Type) -> Result {
        if name.contains("Rect")
            && self.dialect.version < 140
            && self.dialect.disabled.iter().any(|off| off.ends_with("rectangle"))
        {
            return self.error(format!("`{name}` needs GL_ARB_texture_rectangle, which is disabled"));
        }
        if ty.scalar() == Some(Scalar::Double) { self.require_version(400, name) } else { Ok(()) }
    }

    /// Any number of `[length]`.
    pub(super) fn array_suffix(&mut self, mut ty: Type) -> Result<Type> {
        while self.accept("[") {
            if ty.array.is_some() {
                self.require_version(430, "an array of arrays")?;
            }
            let mut length = Length::Unsized;
            if self.peek(0) != "]" {
                let value = self.nested(Self::conditional)?;
                self.check(
                    !value.variable || !self.dialect.is_closed(),
                    "an array's length must be a constant expression",
                )?;
                length = value.number.map_or(Length::Unknown, |number| Length::Known(number as u32));
            }
            self.expect("]")?;
            ty = ty.array_of(length);
        }
        Ok(ty)
    }

    /// Takes a name that is being declared.
    pub(super) fn new_name(&mut self) -> Result<&'a Token> {
        let name = self.take_name()?;
        let redeclares = name.text.starts_with("gl_") && self.scopes.is_global() && !self.dialect.is_closed();
        if name.text.starts_with("gl_") && !redeclares {
            return self.error(format!("`{}` uses the reserved prefix `gl_`", name.text));
        }
        // The driver cannot see this clash, as functions are renamed.
        if self.scopes.is_global() && self.dialect.version >= 120 && self.functions.contains_key(&name.text) {
            return self.error(format!("`{}` is already the name of a function", name.text));
        }
        Ok(name)
    }

    /// One variable of a declaration: its name, length and initializer.
    pub(super) fn declarator(&mut self, qualifiers: &Qualifiers, ty: &Type) -> Result {
        let name = self.new_name()?;
        let is_core = name.text.starts_with("gl_");
        let spelling: Rc<str> = names::variable(&name.text).into();
        let start = self.out.len();
        self.emit(spelling.clone());
        let mut value = Value::variable(self.array_suffix(ty.clone())?, Place::Other);
        self.check_storage(qualifiers, &value.ty)?;
        if qualifiers.storage == Storage::Uniform {
            self.interface.places_uniforms |= qualifiers.location.is_some();
            if let Some(companion) = self.companion_declaration(&value.ty, start) {
                self.trailer.push(self.piece("uniform"));
                self.trailer.extend(companion);
                self.trailer.push(self.piece(";"));
            }
        }
        if self.peek(0) == "=" {
            self.initializer(qualifiers, &spelling, &mut value)?;
        }
        value.place =
            if is_core { Place::Core(name.text.clone()) } else { self.add_port(qualifiers, name, &value.ty)? };
        self.scopes.declare(name.text.clone(), Symbol::Variable(spelling, value));
        Ok(())
    }

    fn initializer(&mut self, qualifiers: &Qualifiers, spelling: &str, declared: &mut Value) -> Result {
        let start = self.out.len();
        self.copy()?;
        let is_list = self.peek(0) == "{";
        let value = self.initial_value()?;
        self.check_assignable(&declared.ty, &value.ty)?;
        let was_unsized = declared.ty.array == Some(Length::Unsized);
        if was_unsized {
            self.check(declared.ty.may_equal(&value.ty), "the initializer is of another type than the array")?;
            declared.ty.array = value.ty.array.or(Some(Length::Unknown));
        }
        match qualifiers.storage {
            Storage::Uniform => self.require_version(120, "an initializer on a uniform")?,
            Storage::Const if value.variable && self.dialect.is_closed() => {
                return self.error("the initializer of a `const` variable must be a constant expression");
            }
            Storage::Const => (declared.variable, declared.number) = (value.variable, value.number),
            Storage::None if self.scopes.is_global() && value.variable && !is_list && !was_unsized => {
                self.defer_initializer(start, spelling);
            }
            Storage::None if self.scopes.is_global() => {
                self.interface.constant_initializers.push(names::initializer(spelling))
            }
            _ => {}
        }
        Ok(())
    }

    fn initial_value(&mut self) -> Result<Value> {
        if self.peek(0) != "{" {
            return self.assignment();
        }
        self.copy()?;
        self.require_version(420, "an initializer list")?;
        let mut list = Value::default();
        while !self.accept("}") {
            list.variable |= self.nested(Self::initial_value)?.variable;
            if self.peek(0) != "}" {
                self.expect(",")?;
            }
        }
        Ok(list)
    }

    /// Moves a global's initializer into a function. 3.30 wants it constant, and it may read built-in inputs, which
    /// have no value until the generated `main` has run.
    fn defer_initializer(&mut self, start: usize, spelling: &str) {
        let function = names::initializer(spelling);
        let head =
            Piece { text: format!("void {function}() {{ {spelling}").into(), position: self.out[start].position };
        self.trailer.push(head);
        self.trailer.extend(self.out.drain(start..));
        self.trailer.push(self.piece("; }"));
        self.interface.initializers.push(function);
    }

    /// Records a variable in the interface if it is an input or an output.
    fn add_port(&mut self, qualifiers: &Qualifiers, name: &Token, ty: &Type) -> Result<Place> {
        if !self.scopes.is_global() || !matches!(qualifiers.storage, Storage::In | Storage::Out) {
            return Ok(Place::Other);
        }
        if let Some(Symbol::Variable(_, earlier)) = self.scopes.find(&name.text) {
            let place = earlier.place.clone();
            if let Some(port) = self.port(&place) {
                port.length = port.length.max(port_length(ty));
            }
            return Ok(place);
        }
        let element = ty.element_name().unwrap_or_default();
        self.new_port(qualifiers, ty, Port { name: names::variable(&name.text).into(), element, ..Port::default() })
    }

    pub(super) fn new_port(&mut self, qualifiers: &Qualifiers, ty: &Type, port: Port) -> Result<Place> {
        let columns = if let Element::Numeric { columns, .. } = ty.element { columns.into() } else { 1 };
        let port = Port {
            length: port_length(ty),
            interpolation: qualifiers.interpolation.clone(),
            invariant: qualifiers.invariant,
            location: qualifiers.location,
            slots: port_length(ty).unwrap_or(1).saturating_mul(columns),
            leaves: Type::from(ty.element.clone())
                .leaves(qualifiers.interpolation.contains("flat"), |bytes| self.spend(bytes))?,
            ..port
        };
        self.spend(port.element.len())?;
        if qualifiers.storage == Storage::Out {
            self.interface.outputs.push(port);
            return Ok(Place::Output(self.interface.outputs.len() - 1));
        }
        match ty.record() {
            Some(structure) if !port.is_block => self.note_input_structure(structure),
            Some(block) => block.nested().for_each(|structure| self.note_input_structure(structure)),
            None => {}
        }
        self.interface.inputs.push(port);
        Ok(Place::Input(self.interface.inputs.len() - 1))
    }

    pub(super) fn port(&mut self, place: &Place) -> Option<&mut Port> {
        match *place {
            Place::Input(index) => self.interface.inputs.get_mut(index),
            Place::Output(index) => self.interface.outputs.get_mut(index),
            _ => None,
        }
    }
}

fn port_length(ty: &Type) -> Option<u32> {
    ty.array.map(|length| if let Length::Known(length) = length { length } else { 0 })
}
