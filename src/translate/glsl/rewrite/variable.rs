//! One variable of a declaration: its length, its initializer, and the other declarations of the same variable.
//!
//! A global may be declared in each object of a stage, and an array without a length once more with one. Only the first
//! declaration is written out, and what the others add is filled in when the stage is read.

use std::rc::Rc;

use super::Rewriter;
use super::call::Argument;
use super::qualifier::{Qualifiers, Storage};
use super::scope::{Place, Symbol, Value};
use crate::base::features::Features;
use crate::translate::glsl::constant::{self, Constant};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::lexer::Token;
use crate::translate::glsl::output::{Late, Piece};
use crate::translate::glsl::types::{Element, Length, Type};
use crate::translate::glsl::{Sampler, Stage, names};

#[derive(Clone, Debug, PartialEq)]
enum Initial {
    None,
    /// With its value, if that is known.
    Constant(Option<Constant>),
    Computed,
}

/// What all the declarations and uses of a variable say.
pub struct Declared {
    name: Rc<str>,
    /// What expressions call it.
    spelling: Rc<str>,
    ty: Type,
    /// One more than the highest index into an array without a length.
    pub needed: u32,
    qualifiers: (Storage, String, bool),
    initial: Initial,
    place: Place,
}

impl Declared {
    fn sized_type(&self) -> Type {
        let grown = |length| if length == Length::Unsized { Length::Known(self.needed.max(1)) } else { length };
        Type { element: self.ty.element.clone(), array: self.ty.array.map(grown) }
    }

    /// Takes in another declaration. The error says what differs.
    fn join(&mut self, other: Self) -> std::result::Result<(), &'static str> {
        match (self.ty.array, other.ty.array) {
            _ if self.ty.element_name() != other.ty.element_name() => return Err("another type"),
            _ if self.qualifiers != other.qualifiers => return Err("other qualifiers"),
            (Some(Length::Unsized), Some(length)) => self.ty.array = Some(length),
            (Some(_), Some(Length::Unsized)) => {}
            (own, length) if own != length => return Err("another length"),
            _ => {}
        }
        match (&self.initial, other.initial) {
            (_, Initial::None) => {}
            (Initial::None, initial) => self.initial = initial,
            (own @ Initial::Constant(_), initial) if *own == initial => {}
            _ => return Err("another initializer, or one that is not constant"),
        }
        Ok(())
    }
}

impl Rewriter<'_> {
    /// A variable from its name on. Returns whether this is its first declaration.
    pub(super) fn declarator(&mut self, qualifiers: &Qualifiers, ty: &Type) -> Result<bool> {
        let name = self.new_name()?;
        let spelling: Rc<str> = names::variable(&name.text).into();
        let start = self.out.len();
        self.emit(spelling.clone());
        let mut value = Value::variable(self.array_suffix(ty.clone())?, Place::Other);
        self.check_storage(qualifiers, &value.ty)?;
        let earlier = self.earlier_declaration(name, &value.ty);
        let id = earlier.unwrap_or(self.declared.len());
        let grows = self.is_sized_by_use(name, qualifiers);
        if value.ty.array == Some(Length::Unsized) {
            self.out.truncate(start + 1);
            self.out.push(Piece { late: grows.then_some(Late::Length(id)), ..self.piece("[]") });
        }
        if qualifiers.storage == Storage::Uniform && earlier.is_none() {
            self.interface.places_uniforms |= qualifiers.location.is_some();
            if let Some(companion) = self.companion_declaration(&value.ty, start) {
                self.trailer.extend([vec![self.piece("uniform")], companion, vec![self.piece(";")]].concat());
            }
        }
        let initial = self.initializer(qualifiers.storage, start, id, &mut value)?;
        let mut declared = Declared {
            name: spelling.clone(),
            spelling,
            ty: value.ty.clone(),
            needed: 0,
            qualifiers: (qualifiers.storage, qualifiers.interpolation.clone(), qualifiers.invariant),
            initial,
            place: Place::Core(name.text.clone()),
        };
        if earlier.is_some() {
            let joined = self.declared[id].join(declared);
            joined.or_else(|what| self.error(format!("`{}` is declared elsewhere with {what}", name.text)))?;
            // A local one has to stay in its statement, where it hands its initial value on.
            self.out[start].text = format!("fgl_again{}", self.rest.len()).into();
            let equals = self.out[start..].iter_mut().find(|piece| &*piece.text == "=");
            equals.into_iter().for_each(|equals| equals.text = format!("= {} =", self.declared[id].spelling).into());
        } else {
            if !name.text.starts_with("gl_") {
                declared.place = self.add_port(qualifiers, name, &value.ty)?;
                self.copy_if_assigned(name, qualifiers.storage, &mut declared);
            }
            self.needs.redeclares_position |= name.is("gl_Position");
            self.globals.extend(self.scopes.is_global().then(|| (name.text.clone(), id)));
            self.declared.push(declared);
        }
        value.place = self.declared[id].place.clone();
        value.growing = (grows && value.ty.array == Some(Length::Unsized)).then_some(id);
        self.scopes.declare(name.text.clone(), Symbol::Variable(self.declared[id].spelling.clone(), value));
        Ok(earlier.is_none())
    }

    /// The variable that this declares once more. A repetition that is not allowed is left for the driver to find.
    fn earlier_declaration(&self, name: &Token, ty: &Type) -> Option<usize> {
        match self.scopes.find_innermost(&name.text) {
            Some(Symbol::Variable(_, earlier)) => earlier.growing.filter(|_| ty.array.is_some()),
            Some(_) => None,
            None => self.globals.get(&name.text).copied().filter(|_| self.scopes.is_global()),
        }
    }

    /// The arrays of a primitive's vertices get their length from the driver.
    fn is_sized_by_use(&self, name: &Token, qualifiers: &Qualifiers) -> bool {
        let is_port = matches!(qualifiers.storage, Storage::In | Storage::Out);
        !name.text.starts_with("gl_") && (!is_port || matches!(self.stage, Stage::Vertex | Stage::Fragment))
    }

    /// Gives lenient source a copy of an input or a uniform that it assigns to.
    fn copy_if_assigned(&mut self, name: &Token, storage: Storage, declared: &mut Declared) {
        let ty = &declared.ty;
        let is_read_only = matches!(storage, Storage::In | Storage::Uniform) && self.scopes.is_global();
        let can_copy = ty.array.is_none() && ty.element != Element::Unknown && !ty.holds_sampler();
        if is_read_only && can_copy && self.dialect.assigned.contains(&name.text) {
            let (original, copy, function) =
                (&declared.name, names::copy(&declared.name), names::initializer(&declared.name));
            self.trailer
                .push(self.piece(format!("{} {copy}; void {function}() {{ {copy} = {original}; }}", ty.spelling())));
            self.interface.initializers.push(function);
            declared.spelling = copy.into();
        }
    }

    /// The optional initializer of the variable `id`, whose name is at `name_at` in the output.
    fn initializer(&mut self, storage: Storage, name_at: usize, id: usize, declared: &mut Value) -> Result<Initial> {
        let (start, is_global) = (self.out.len(), self.scopes.is_global());
        let is_set_by_us = storage == Storage::Uniform && self.target.is_es();
        if !self.accept("=") {
            let late = Piece { late: Some(Late::Initializer(id)), ..self.piece("") };
            self.out.extend((is_global && !is_set_by_us).then_some(late));
            return Ok(Initial::None);
        }
        let is_list = self.peek(0) == "{" && !self.dialect.lenient;
        let value = self.initial_value(&declared.ty)?;
        self.check_whole(&declared.ty)?;
        if declared.ty.array == Some(Length::Unsized) {
            self.check(declared.ty.may_equal(&value.ty), "the initializer is of another type than the array")?;
            declared.ty.array = value.ty.array.or(Some(Length::Unknown));
        }
        let constant = value.constant.filter(|_| !value.variable && value.ty == declared.ty);
        let mut storage = storage;
        if storage == Storage::Const && value.variable && self.dialect.lenient {
            storage = Storage::None;
            let word = self.out[..name_at].iter_mut().rfind(|piece| matches!(&*piece.text, "const" | ""));
            word.into_iter().for_each(|word| word.text = Rc::default());
        }
        let is_repeated = id < self.declared.len();
        let can_defer = is_global && !is_list && declared.ty.array != Some(Length::Unknown);
        match storage {
            Storage::Uniform => {
                self.require_version(120, "an initializer on a uniform")?;
                self.check(
                    !is_set_by_us || constant.is_some(),
                    "a uniform's initializer must be a constant expression",
                )?;
                self.out.truncate(if is_set_by_us { start } else { usize::MAX });
            }
            Storage::Const if value.variable && self.dialect.is_closed() => {
                return self.error("the initializer of a `const` variable must be a constant expression");
            }
            Storage::Const => (declared.variable, declared.constant) = (value.variable, constant.clone()),
            Storage::None if can_defer && (value.variable || (is_repeated && constant.is_none())) => {
                self.defer_initializer(start, &self.out[name_at].text.clone());
            }
            Storage::In | Storage::Out => return self.error("an input or an output cannot have an initializer"),
            _ => {}
        }
        Ok(if value.variable { Initial::Computed } else { Initial::Constant(constant) })
    }

    fn initial_value(&mut self, ty: &Type) -> Result<Value> {
        let start = self.out.len();
        if self.peek(0) != "{" {
            let value = self.assignment()?;
            return self.convert_from(start, value, ty);
        }
        if self.dialect.lenient {
            return self.list_as_constructor(ty);
        }
        self.copy()?;
        self.require_version(420, "an initializer list")?;
        let mut list = Value::default();
        while !self.accept("}") {
            list.variable |= self.nested(|this| this.initial_value(&Type::default()))?.variable;
            if self.peek(0) != "}" {
                self.expect(",")?;
            }
        }
        Ok(list)
    }

    fn list_as_constructor(&mut self, ty: &Type) -> Result<Value> {
        self.take()?;
        self.spend(ty.spelling().len())?;
        self.emit(ty.spelling());
        let mut parts = Vec::new();
        while !self.skip("}") {
            let (start, is_column) = (self.out.len(), self.peek(0) == "{");
            let part = ty.part(parts.len()).unwrap_or_else(|| if is_column { ty.indexed() } else { Type::default() });
            let value = match is_column {
                true => self.nested(|this| this.list_as_constructor(&part))?,
                false => self.assignment()?,
            };
            parts.push(Argument { value, pieces: self.out.split_off(start) });
            if self.peek(0) != "}" && !self.skip(",") {
                return self.unexpected("`,` or `}`");
            }
        }
        self.construct(ty.clone(), parts)
    }

    /// Moves a global's initializer into a function. The driver wants it constant, and it may read built-in inputs,
    /// which have no value until the generated `main` has run.
    fn defer_initializer(&mut self, start: usize, spelling: &str) {
        let function = names::initializer(spelling);
        self.trailer.push(Piece::new(format!("void {function}() {{ {spelling}"), self.out[start].position));
        self.trailer.extend(self.out.drain(start..));
        self.trailer.push(self.piece("; }"));
        self.interface.initializers.push(function);
    }

    /// Fills in what had to wait until the whole stage was read.
    pub(super) fn finish_variables(&mut self) -> Result {
        let declared = std::mem::take(&mut self.declared);
        for index in 0..self.out.len() {
            let text = match self.out[index].late {
                Some(Late::Length(id)) => match declared[id].sized_type().array {
                    Some(Length::Known(length)) => format!("[{length}]"),
                    _ => continue,
                },
                Some(Late::Initializer(id)) => match &declared[id].initial {
                    Initial::Constant(Some(numbers)) => format!("= {}", constant::spell(&declared[id].ty, numbers)),
                    _ => continue,
                },
                None => continue,
            };
            self.spend(text.len())?;
            self.out[index].text = text.into();
        }
        declared.iter().try_for_each(|variable| self.finish_variable(variable))
    }

    fn finish_variable(&mut self, variable: &Declared) -> Result {
        let ty = variable.sized_type();
        if let Some(Length::Known(length)) = ty.array {
            let name = names::to_user(&variable.name);
            self.check(variable.needed <= length, &format!("`{name}` is indexed past its length of {length}"))?;
            let is_sized_here = matches!(self.stage, Stage::Vertex | Stage::Fragment);
            self.port(&variable.place)
                .filter(|_| is_sized_here)
                .into_iter()
                .for_each(|port| port.length = Some(length));
        }
        let initial = if let Initial::Constant(known) = &variable.initial { known.as_deref() } else { None };
        let initial = initial.filter(|_| self.target.is_es());
        let hides_samplers = ty.holds_sampler() && !self.target.features.contains(Features::TEXTURE_TARGETS);
        if variable.qualifiers.0 != Storage::Uniform || (initial.is_none() && !hides_samplers) {
            return Ok(());
        }
        for (path, part, place) in ty.uniforms(|bytes| self.spend(bytes + variable.name.len()))? {
            let name = format!("{}{path}", variable.name);
            self.interface.samplers.extend(Sampler::of(&part).map(|sampler| (name.clone(), sampler)));
            let numbers = initial.and_then(|numbers| numbers.get(place));
            self.interface.initial_values.extend(numbers.map(|numbers| (name, numbers.to_vec())));
        }
        Ok(())
    }
}
