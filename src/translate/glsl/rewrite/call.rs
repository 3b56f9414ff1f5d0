//! Calls of constructors, built-in functions and the user's functions.

use std::rc::Rc;

use super::Rewriter;
use super::scope::{Symbol, Value};
use crate::translate::glsl::builtins::functions::{self, Form};
use crate::translate::glsl::builtins::textures::TextureFunction;
use crate::translate::glsl::constant::{self, Constant};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::dialect::GPU_SHADER4;
use crate::translate::glsl::lexer::Token;
use crate::translate::glsl::output::Piece;
use crate::translate::glsl::types::{Length, Type};
use crate::translate::glsl::{Stage, names};

/// An argument that is translated but not yet written out.
#[derive(Clone)]
pub struct Argument {
    pub value: Value,
    pub pieces: Vec<Piece>,
}

impl Argument {
    /// Puts the argument between `before` and `after`.
    pub fn wrap(&mut self, before: &str, after: &str) {
        let beside = |neighbour: Option<&Piece>, text: &str| neighbour.map(|piece| Piece::new(text, piece.position));
        let (before, after) = (beside(self.pieces.first(), before), beside(self.pieces.last(), after));
        self.pieces.splice(..0, before);
        self.pieces.extend(after);
    }
}

/// What a call is to.
pub enum Callee {
    User(Rc<str>),
    Texture(TextureFunction),
    /// Gives this text, once the arguments are evaluated.
    Expression(String),
    Other(Rc<str>),
}

/// The fixed vertex stage multiplies the same two, so both give a vertex the same depth.
const FTRANSFORM: &str = "fgl_ModelViewProjectionMatrix * fgl_Vertex";

impl Rewriter<'_> {
    fn arguments(&mut self) -> Result<Vec<Argument>> {
        if !self.skip("(") {
            return self.unexpected("`(`");
        }
        if self.peek(1) == ")" {
            self.skip("void");
        }
        let mut arguments = Vec::new();
        while !self.skip(")") {
            if !arguments.is_empty() && !self.skip(",") {
                return self.unexpected("`,` or `)`");
            }
            let start = self.out.len();
            let value = self.assignment()?;
            arguments.push(Argument { value, pieces: self.out.split_off(start) });
        }
        Ok(arguments)
    }

    /// An argument that the translation adds.
    pub(super) fn added(&self, text: &str) -> Argument {
        Argument { value: Value::default(), pieces: vec![self.piece(text)] }
    }

    pub(super) fn emit_arguments(&mut self, arguments: Vec<Argument>) {
        self.emit_beside("(");
        for (index, argument) in arguments.into_iter().enumerate() {
            if index > 0 {
                self.emit_beside(",");
            }
            self.out.extend(argument.pieces);
        }
        self.emit_beside(")");
    }

    /// Writes `text` on the line of the last piece.
    pub(super) fn emit_beside(&mut self, text: &str) {
        self.out.push(Piece::new(text, self.out.last().map_or(self.position, |piece| piece.position)));
    }

    pub(super) fn constructor(&mut self) -> Result<Value> {
        let ty = self.type_specifier()?;
        let arguments = self.arguments()?;
        self.construct(ty, arguments)
    }

    /// Writes the arguments of a constructor, whose type is already written.
    pub(super) fn construct(&mut self, mut ty: Type, mut arguments: Vec<Argument>) -> Result<Value> {
        if ty.is_matrix() && values(&arguments).any(|value| value.ty.is_matrix()) {
            self.require_version(120, "making a matrix from a matrix")?;
        }
        if ty.array == Some(Length::Unsized) {
            ty.array = Some(Length::Known(arguments.len() as u32));
        }
        let mut are_exact = true;
        for (index, argument) in arguments.iter_mut().enumerate() {
            let Some(part) = ty.part(index) else { break };
            self.convert_argument(argument, &part)?;
            are_exact &= argument.value.ty == part;
        }
        let constant = match ty.shape() {
            Some(shape) => operands(&arguments).and_then(|operands| constant::construct(shape, &operands)),
            None => self.aggregate(&ty, &arguments)?.filter(|_| are_exact),
        };
        let value = Value { constant, ..self.result(ty, values(&arguments))? };
        self.emit_arguments(arguments);
        Ok(value)
    }

    /// The value of a structure or an array with these parts.
    fn aggregate(&mut self, ty: &Type, parts: &[Argument]) -> Result<Option<Constant>> {
        let known: Option<Vec<&[f64]>> = values(parts).map(|part| part.constant.as_deref()).collect();
        let known = known.filter(|known| !known.is_empty());
        let count = |known: &Vec<&[f64]>| known.iter().map(|part| part.len()).sum::<usize>();
        let is_sized = ty.array != Some(Length::Unknown);
        let Some(known) = known.filter(|known| is_sized && count(known) == ty.components()) else { return Ok(None) };
        self.spend(count(&known))?;
        Ok(Some(known.concat().into()))
    }

    pub(super) fn call(&mut self) -> Result<Value> {
        let name = self.take()?;
        let arguments = self.arguments()?;
        self.resolve(name, arguments)
    }

    fn resolve(&mut self, token: &Token, mut arguments: Vec<Argument>) -> Result<Value> {
        let name = &token.text;
        // In 1.10 alone, a variable does not hide a function. Later, it may be a subroutine uniform.
        let variable = match self.scopes.find(name) {
            Some(Symbol::Variable(spelling, _)) if self.dialect.version >= 120 => Some(spelling.clone()),
            _ => None,
        };
        let mut value = self.result(Type::default(), values(&arguments))?;
        let callee = if let Some(spelling) = variable.filter(|_| !self.dialect.lenient) {
            self.check(!self.dialect.is_closed(), &format!("`{name}` is a variable here, and cannot be called"))?;
            Callee::Other(spelling)
        } else if let Some((spelling, returns)) = self.user_call(name, &mut arguments)? {
            (value.ty, value.variable, value.has_effects) = (returns, true, true);
            Callee::User(spelling)
        } else if let Some(function) = TextureFunction::parse(name) {
            (value.ty, value.variable) = (self.check_lookup(name, &function, &mut arguments)?, true);
            Callee::Texture(function)
        } else {
            self.built_in_call(name, &mut arguments, &mut value)?
        };
        let end = std::mem::replace(&mut self.position, token.position);
        if !self.fold(self.out.len(), &value)? {
            self.emit_call(&callee, arguments)?;
        }
        self.position = end;
        Ok(value)
    }

    fn built_in_call(&mut self, name: &Rc<str>, arguments: &mut [Argument], value: &mut Value) -> Result<Callee> {
        let name = &if &**name == "truncate" && self.dialect.has(GPU_SHADER4) { "trunc".into() } else { name.clone() };
        let Some(forms) = functions::find(name) else {
            self.check(!self.dialect.is_closed(), &format!("no function is named `{name}`"))?;
            return Ok(Callee::Other(name.clone()));
        };
        self.require_version(forms.iter().map(|form| form.since).min().unwrap_or(130), &format!("`{name}`"))?;
        let (is_noise, is_ftransform) = (name.starts_with("noise"), &**name == "ftransform");
        value.variable |= self.dialect.lacks(120) || is_noise || is_ftransform || name.starts_with("tex");
        if self.stage == Stage::Geometry && &**name == "EmitVertex" {
            return Ok(Callee::Other("fgl_EmitVertex".into()));
        }
        let Some(Form { returns, .. }) = self.choose_form(name, forms, arguments)? else {
            return Ok(Callee::Other(name.clone()));
        };
        value.ty = (*returns).into();
        let exists_here = self.stage == Stage::Fragment || !matches!(&**name, "dFdx" | "dFdy" | "fwidth");
        let known = operands(arguments).filter(|_| exists_here && !value.variable);
        value.constant = known.and_then(|operands| constant::call(name, &operands, *returns));
        if is_ftransform {
            self.use_ftransform()?;
            return Ok(Callee::Expression(FTRANSFORM.to_owned()));
        }
        // ES has no noise. It is 0 in Mesa, and by definition from GLSL 4.40 on.
        Ok(if is_noise { Callee::Expression(value.ty.spelling() + "(0.0)") } else { Callee::Other(name.clone()) })
    }

    /// Writes a call. With a variable index into an array of samplers it becomes a choice between calls with constant
    /// indices: `(fgl_index = i, fgl_index == 0 ? f(s[0]) : f(s[1]))`.
    fn emit_call(&mut self, callee: &Callee, mut arguments: Vec<Argument>) -> Result {
        let selected = arguments.iter_mut().enumerate().find_map(|(which, Argument { value, .. })| {
            if value.ty.holds_sampler() { Some((which, value.selectors.pop()?)) } else { None }
        });
        let Some((which, selector)) = selected else { return self.emit_plain_call(callee, arguments) };
        let at = selector.index.start;
        self.needs.index = true;
        self.emit("(fgl_index =");
        self.out.extend(arguments[which].pieces.splice(selector.index, [Piece::new("0", self.position)]));
        self.emit(",");
        for index in 0..selector.length {
            let last = index + 1 == selector.length;
            self.spend(arguments.iter().flat_map(|argument| &argument.pieces).map(|piece| piece.text.len()).sum())?;
            if !last {
                self.emit(format!("fgl_index == {index} ?"));
            }
            arguments[which].pieces[at].text = index.to_string().into();
            self.nested(|this| this.emit_call(callee, arguments.clone()))?;
            self.emit(if last { ")" } else { ":" });
        }
        Ok(())
    }

    fn emit_plain_call(&mut self, callee: &Callee, mut arguments: Vec<Argument>) -> Result {
        match callee {
            Callee::Texture(function) => return self.emit_lookup(function, arguments),
            Callee::Expression(text) => arguments.push(self.added(text)),
            Callee::User(name) => {
                arguments = self.with_companions(arguments)?;
                self.emit(name.clone());
            }
            Callee::Other(name) => self.emit(name.clone()),
        }
        self.emit_arguments(arguments);
        Ok(())
    }
}

pub fn values(arguments: &[Argument]) -> impl Iterator<Item = &Value> {
    arguments.iter().map(|argument| &argument.value)
}

fn operands(arguments: &[Argument]) -> Option<Vec<constant::Operand<'_>>> {
    values(arguments).map(Value::operand).collect()
}

pub fn text_of(pieces: &[Piece]) -> String {
    pieces.iter().map(|piece| &*piece.text).collect::<Vec<_>>().join(" ")
}

/// The types of `arguments`, for a message.
pub fn describe(arguments: &[Argument]) -> String {
    let names: Vec<String> = values(arguments).take(16).map(|value| value.ty.spelling()).collect();
    names::to_user(&format!("({})", names.join(", ")))
}
