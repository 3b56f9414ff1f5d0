//! Declarations of variables, and the types that they are written with.

use std::rc::Rc;

use super::Rewriter;
use super::qualifier::{Qualifiers, Storage};
use super::scope::{Place, Symbol};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::lexer::Token;
use crate::translate::glsl::output::Piece;
use crate::translate::glsl::types::{Element, Length, Scalar, Type};
use crate::translate::glsl::{Port, Sampler, Stage, names};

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
        let type_start = self.out.len();
        let defines_structure = self.peek(0) == "struct";
        let ty = self.type_specifier()?;
        if self.peek(1) == "(" && self.peek(0) != ";" {
            return self.function(start, &qualifiers, ty);
        }
        if self.is_legacy_varying(self.peek(0)) {
            return self.redeclaration(start, &qualifiers, &ty);
        }
        self.move_open_brackets(&ty);
        if self.scopes.is_global() && (defines_structure || self.peek(0) != ";") {
            let type_words = self.out.split_off(type_start);
            let words = self.out.split_off(start);
            return self.global_variables(&qualifiers, &words, &type_words, &ty);
        }
        if self.peek(0) != ";" {
            self.declarator(&qualifiers, &ty)?;
            while self.accept(",") {
                self.declarator(&qualifiers, &ty)?;
            }
        }
        self.expect(";")
    }

    /// Takes the `[]` off a type that was just written. Each variable gets a length of its own.
    pub(super) fn move_open_brackets(&mut self, ty: &Type) {
        if ty.array == Some(Length::Unsized) && self.is_name(0) && self.peek(1) != "[" {
            self.out.truncate(self.out.len() - 2);
        }
    }

    /// Gives each variable a declaration of its own, since what becomes of one says nothing of the next.
    fn global_variables(
        &mut self,
        qualifiers: &Qualifiers,
        words: &[Piece],
        type_words: &[Piece],
        ty: &Type,
    ) -> Result {
        let mut has_more = self.peek(0) != ";";
        while has_more {
            let (start, position) = (self.out.len(), self.rest.first().map_or(self.position, |name| name.position));
            let head = [self.driver_qualifiers(qualifiers, words), type_words.to_vec()].concat();
            let head = self.duplicate(&head)?;
            self.out.extend(head.into_iter().map(|piece| Piece { position, ..piece }));
            let is_first = self.declarator(qualifiers, ty)?;
            self.emit(";");
            if !is_first {
                self.out.truncate(start);
            }
            has_more = self.skip(",");
        }
        if self.skip(";") { Ok(()) } else { self.unexpected("`;`") }
    }

    /// What the driver gets of the qualifiers `words` for the global whose name comes next.
    fn driver_qualifiers(&self, qualifiers: &Qualifiers, words: &[Piece]) -> Vec<Piece> {
        let is_unfed = self.options.unfed.contains(&*names::variable(self.peek(0)));
        match (self.stage, qualifiers.storage) {
            (Stage::Fragment, Storage::In) if is_unfed => {
                self.options.traces_unfed.then(|| self.piece("uniform")).into_iter().collect()
            }
            (Stage::Fragment, Storage::In) if self.target.is_es() => {
                words.iter().filter(|word| &*word.text != "invariant").cloned().collect()
            }
            // ES cannot bind outputs by name, so the generated `main` copies them to where they belong.
            (Stage::Fragment, Storage::Out) if self.target.is_es() => Vec::new(),
            _ => words.to_vec(),
        }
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
                let is_first_object = self.is_first_object;
                let is_used = self.port(&value.place).is_some_and(|port| {
                    port.invariant |= qualifiers.invariant;
                    port.used && is_first_object
                });
                self.check(!is_used, &format!("`{}` cannot be qualified after it is used", name.text))?;
                let is_fragments_port = self.stage == Stage::Fragment && !matches!(value.place, Place::Other);
                let is_hidden = self.options.unfed.contains(&*spelling) || (is_fragments_port && self.target.is_es());
                // The prelude has said it already, and in a later object it would come too late.
                let is_known = self.stage == Stage::Vertex && name.is("gl_Position") && !is_first_object;
                if !is_hidden && !is_known {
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
            return self.nested(|this| this.structure(false));
        }
        let (spelling, ty) = if word == "unsigned" && self.peek(1) == "int" && !self.dialect.is_plain() {
            self.take()?;
            (Some("uint".to_owned()), Type::named("uint"))
        } else if let Some(ty) = Type::named(self.peek_keyword()) {
            self.check_type_exists(word, &ty)?;
            let sampler = Sampler::of(&ty).map(|_| self.stored(&ty).spelling());
            self.needs.samplers.extend(sampler.clone());
            (sampler, Some(ty))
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
                let value = self.scalar(Scalar::Int, |this| this.nested(Self::conditional))?;
                self.check(
                    !(value.variable || (value.has_effects && self.dialect.version >= 120))
                        || !self.dialect.is_closed(),
                    "an array's length must be a constant expression",
                )?;
                length = value.number().map_or(Length::Unknown, |number| Length::Known(number as u32));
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
        if self.scopes.is_global()
            && self.dialect.version >= 120
            && !self.dialect.lenient
            && self.functions.contains_key(&name.text)
        {
            return self.error(format!("`{}` is already the name of a function", name.text));
        }
        Ok(name)
    }

    /// Records a variable in the interface if it is an input or an output.
    pub(super) fn add_port(&mut self, qualifiers: &Qualifiers, name: &Token, ty: &Type) -> Result<Place> {
        if !self.scopes.is_global() || !matches!(qualifiers.storage, Storage::In | Storage::Out) {
            return Ok(Place::Other);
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
}

fn port_length(ty: &Type) -> Option<u32> {
    ty.array.map(|length| if let Length::Known(length) = length { length } else { 0 })
}
