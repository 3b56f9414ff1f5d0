//! Calls of constructors, built-in functions and the user's functions.

use std::rc::Rc;

use super::Rewriter;
use super::function::Signature;
use super::scope::{Symbol, Value};
use crate::translate::glsl::builtins::functions::{self, Function, Lookup};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::output::Piece;
use crate::translate::glsl::types::{Length, Scalar, Type};
use crate::translate::glsl::{Stage, names};

/// An argument that is translated but not yet written out.
#[derive(Clone)]
pub struct Argument {
    pub value: Value,
    pub pieces: Vec<Piece>,
}

impl Argument {
    pub fn text(&self) -> String {
        self.pieces.iter().map(|piece| &*piece.text).collect::<Vec<_>>().join(" ")
    }

    /// Puts the argument between `before` and `after`.
    pub fn wrap(&mut self, before: &str, after: &str) {
        let beside =
            |neighbour: Option<&Piece>, text: &str| neighbour.map(|piece| Piece { text: text.into(), ..*piece });
        let (before, after) = (beside(self.pieces.first(), before), beside(self.pieces.last(), after));
        self.pieces.splice(..0, before);
        self.pieces.extend(after);
    }
}

/// What a call is to.
pub enum Callee {
    User(Rc<str>),
    /// A texture function, by its core name. `widened` if a shadow lookup has to give a `vec4`.
    Lookup {
        name: Rc<str>,
        widened: bool,
    },
    /// A function without arguments, written out.
    Expression(&'static str),
    Other(Rc<str>),
}

/// The fixed vertex stage multiplies the same two, so both give a vertex the same depth.
const FTRANSFORM: &str = "(fgl_ModelViewProjectionMatrix * fgl_Vertex)";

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

    pub(super) fn emit_arguments(&mut self, arguments: Vec<Argument>) {
        self.emit_beside("(");
        for (index, argument) in arguments.into_iter().enumerate() {
            if index > 0 {
                self.emit_beside(",");
            }
            self.out.extend(argument.pieces);
        }
        self.emit(")");
    }

    /// Writes `text` on the line of the last piece.
    fn emit_beside(&mut self, text: &str) {
        let position = self.out.last().map_or(self.position, |piece| piece.position);
        self.out.push(Piece { text: text.into(), position });
    }

    pub(super) fn constructor(&mut self) -> Result<Value> {
        let mut ty = self.type_specifier()?;
        let arguments = self.arguments()?;
        if ty.is_matrix() && arguments.iter().any(|argument| argument.value.ty.is_matrix()) {
            self.require_version(120, "making a matrix from a matrix")?;
        }
        if ty.array == Some(Length::Unsized) {
            ty.array = Some(Length::Known(arguments.len() as u32));
        }
        for ((_, member), given) in ty.record().iter().flat_map(|record| &record.members).zip(values(&arguments)) {
            self.check_conversion(member, &given.ty)?;
        }
        let only = arguments.first().and_then(|argument| argument.value.number);
        let number = match ty.shape() {
            Some((Scalar::Bool, 1, 1)) => only.map(|number| f64::from(number != 0.0)),
            Some((Scalar::Int | Scalar::Uint, 1, 1)) => only.map(f64::trunc),
            Some((_, 1, 1)) => only,
            _ => None,
        };
        let value = self.result(ty, values(&arguments))?;
        self.emit_arguments(arguments);
        Ok(Value { number, ..value })
    }

    pub(super) fn call(&mut self) -> Result<Value> {
        let token = self.take()?;
        let name = &token.text;
        // In 1.10 alone, a variable does not hide a function. Later, it may be a subroutine uniform.
        let variable = match self.scopes.find(name) {
            Some(Symbol::Variable(spelling, _)) if self.dialect.version >= 120 => Some(spelling.clone()),
            _ => None,
        };
        let arguments = self.arguments()?;
        let mut value = self.result(Type::default(), values(&arguments))?;
        let callee = if let Some(spelling) = variable {
            self.check(!self.dialect.is_closed(), &format!("`{name}` is a variable here, and cannot be called"))?;
            Callee::Other(spelling)
        } else if let Some(signature) = self.choose_overload(name, &arguments)? {
            for (_, argument) in
                signature.parameters.iter().zip(&arguments).filter(|(parameter, _)| parameter.is_output)
            {
                self.note_write(&argument.value)?;
            }
            (value.ty, value.variable) = (signature.returns, true);
            Callee::User(signature.spelling)
        } else if let Some(lookup) = Lookup::parse(name) {
            value.variable = true;
            value.ty = self.check_lookup(name, &lookup, &arguments)?;
            Callee::Lookup { name: lookup.core_name.into(), widened: lookup.shadow }
        } else {
            self.built_in_call(name, &arguments, &mut value)?
        };
        let end = std::mem::replace(&mut self.position, token.position);
        self.emit_call(&callee, arguments)?;
        self.position = end;
        Ok(value)
    }

    /// The user's function that a call is to. Any function of the user's hides all built-ins of its name.
    fn choose_overload(&mut self, name: &str, arguments: &[Argument]) -> Result<Option<Signature>> {
        let Some(count) = self.functions.get(name).map(Vec::len) else { return Ok(None) };
        self.spend(count / 64)?;
        let overloads = &self.functions[name];
        let find = |converting: bool| {
            overloads.iter().find(|signature| {
                signature.parameters.len() == arguments.len()
                    && signature.parameters.iter().zip(values(arguments)).all(|(parameter, Value { ty, .. })| {
                        ty.may_equal(&parameter.ty) || (converting && same_shape(ty, &parameter.ty))
                    })
            })
        };
        match find(false).or_else(|| find(true).filter(|_| !self.dialect.lacks(120))) {
            Some(signature) => Ok(Some(signature.clone())),
            None if self.dialect.lacks(120) => {
                self.error(format!("no function `{name}` takes {}", describe(arguments)))
            }
            None => Ok(Some(Signature {
                spelling: overloads[0].spelling.clone(),
                returns: Type::default(),
                parameters: Vec::new(),
            })),
        }
    }

    fn built_in_call(&mut self, name: &Rc<str>, arguments: &[Argument], value: &mut Value) -> Result<Callee> {
        let Some(function) = functions::find(name) else {
            self.check(!self.dialect.is_closed(), &format!("no function is named `{name}`"))?;
            return Ok(Callee::Other(name.clone()));
        };
        self.require_version(function.since, &format!("`{name}`"))?;
        self.check_built_in_arguments(name, function, arguments)?;
        value.ty = function.returns.given(values(arguments).map(|value| &value.ty));
        value.variable |= self.dialect.lacks(120) || name.starts_with("noise") || name.starts_with("tex");
        Ok(match &**name {
            "ftransform" => {
                self.check(arguments.is_empty(), "`ftransform` takes no arguments")?;
                self.use_ftransform()?;
                value.variable = true;
                Callee::Expression(FTRANSFORM)
            }
            "EmitVertex" if self.stage == Stage::Geometry => Callee::Other("fgl_EmitVertex".into()),
            "texture" | "textureProj" | "textureLod" | "textureProjLod" => {
                Callee::Lookup { name: name.clone(), widened: false }
            }
            _ => Callee::Other(name.clone()),
        })
    }

    fn check_built_in_arguments(&self, name: &str, function: Function, arguments: &[Argument]) -> Result {
        let has = |scalar| values(arguments).any(|value| value.ty.scalar() == Some(scalar));
        let converts = has(Scalar::Int) && (!function.returns.takes_integers() || has(Scalar::Float));
        let selects = name == "mix" && has(Scalar::Bool);
        if (converts && self.dialect.lacks(120)) || (selects && self.dialect.lacks(130)) {
            return self.error(format!("no function `{name}` takes {}", describe(arguments)));
        }
        Ok(())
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
        self.out.extend(
            arguments[which].pieces.splice(selector.index, [Piece { text: "0".into(), position: self.position }]),
        );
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

    fn emit_plain_call(&mut self, callee: &Callee, arguments: Vec<Argument>) -> Result {
        let (name, arguments) = match callee {
            Callee::Lookup { name, widened } => return self.emit_lookup(name, *widened, arguments),
            Callee::Expression(text) => {
                self.emit(*text);
                return Ok(());
            }
            Callee::User(name) => (name, self.with_companions(arguments)?),
            Callee::Other(name) => (name, arguments),
        };
        self.emit(name.clone());
        self.emit_arguments(arguments);
        Ok(())
    }
}

pub fn values(arguments: &[Argument]) -> impl Iterator<Item = &Value> {
    arguments.iter().map(|argument| &argument.value)
}

/// The types of `arguments`, for a message.
pub fn describe(arguments: &[Argument]) -> String {
    let names: Vec<String> =
        values(arguments).take(16).map(|value| value.ty.element_name().unwrap_or("?".into())).collect();
    names::to_user(&format!("({})", names.join(", ")))
}

fn same_shape(a: &Type, b: &Type) -> bool {
    matches!((a.shape(), b.shape()), (Some((_, a_columns, a_rows)), Some((_, columns, rows))) if (a_columns, a_rows) == (columns, rows))
}
