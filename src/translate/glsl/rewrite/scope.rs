//! The names in scope, and what is known of a variable or an expression.

use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use crate::translate::glsl::Varying;
use crate::translate::glsl::constant::{Constant, Operand};
use crate::translate::glsl::interface::StatePart;
use crate::translate::glsl::types::{Scalar, Type};

/// The variable that an expression is, or is a part of, where its use has to be recorded or checked.
#[derive(Clone, Debug, Default)]
pub enum Place {
    #[default]
    Other,
    /// An index into the interface's inputs.
    Input(usize),
    /// An index into the interface's outputs.
    Output(usize),
    Varying(Varying),
    State(Box<StatePart>),
    /// A built-in that core still has.
    Core(Rc<str>),
}

impl Place {
    /// The place of an element of a value of type `array`.
    pub fn element(mut self, array: &Type, index: Option<f64>) -> Self {
        if let (Self::State(part), Some(_)) = (&mut self, array.array) {
            part.index = index.map(|index| index as usize);
        }
        self
    }

    /// The place of a member of a value of type `parent`.
    pub fn member(mut self, parent: &Type, name: &Rc<str>) -> Self {
        if let (Self::State(part), Some(_)) = (&mut self, parent.record()) {
            part.member = Some(name.to_string());
        }
        if name.starts_with("gl_") { Self::Core(name.clone()) } else { self }
    }
}

/// A variable index into an array of samplers, which 3.30 forbids.
#[derive(Clone, Debug)]
pub struct Selector {
    /// The pieces of the index, counted from the start of the expression.
    pub index: Range<usize>,
    pub length: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Value {
    pub ty: Type,
    /// It is known not to be a constant expression.
    pub variable: bool,
    /// It has an assignment, a call or a sequence, so it must be evaluated exactly once.
    pub has_effects: bool,
    /// Its value, if the translator can work that out. It has as many components as the type.
    pub constant: Option<Constant>,
    pub place: Place,
    /// It is the variable with this number, an array whose length follows from its indices.
    pub growing: Option<usize>,
    pub selectors: Vec<Selector>,
    /// The depth of the expression's tree, which drivers walk recursively.
    pub height: usize,
}

impl Value {
    pub fn variable(ty: Type, place: Place) -> Self {
        Self { ty, variable: true, place, ..Self::default() }
    }

    pub fn number_of(scalar: Scalar, number: f64) -> Self {
        Self { ty: Type::vector(scalar, 1), constant: Some([number].into()), ..Self::default() }
    }

    /// Its value, if it is a known scalar.
    pub fn number(&self) -> Option<f64> {
        if let (_, &[only]) = self.operand()? { Some(only) } else { None }
    }

    pub fn operand(&self) -> Option<Operand<'_>> {
        self.ty.shape().zip(self.constant.as_deref())
    }
}

#[derive(Clone, Debug)]
pub enum Symbol {
    /// A variable, with the driver's name for it.
    Variable(Rc<str>, Value),
    Structure(Type),
}

pub struct Scopes(Vec<HashMap<Rc<str>, Symbol>>);

impl Scopes {
    pub fn new() -> Self {
        Self(vec![HashMap::new()])
    }

    pub fn open(&mut self) {
        self.0.push(HashMap::new());
    }

    pub fn close(&mut self) {
        self.0.pop();
    }

    pub fn is_global(&self) -> bool {
        self.0.len() == 1
    }

    pub fn find(&self, name: &str) -> Option<&Symbol> {
        self.0.iter().rev().find_map(|scope| scope.get(name))
    }

    pub fn find_innermost(&self, name: &str) -> Option<&Symbol> {
        self.0.last()?.get(name)
    }

    pub fn find_global(&self, name: &str) -> Option<&Symbol> {
        self.0.first()?.get(name)
    }

    pub fn declare(&mut self, name: Rc<str>, symbol: Symbol) {
        if let Some(scope) = self.0.last_mut() {
            scope.insert(name, symbol);
        }
    }
}
