//! Expressions: their types, their constant values, and the operators that old GLSL lacks.

use super::Rewriter;
use super::scope::{Selector, Value};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::lexer::{self, Kind};
use crate::translate::glsl::types::{Length, Scalar, Type};
use crate::translate::glsl::{limits, names};

impl Rewriter<'_> {
    pub(super) fn expression(&mut self) -> Result<Value> {
        let mut value = self.assignment()?;
        while self.accept(",") {
            let last = self.assignment()?;
            value = Value { number: last.number, ..self.result(last.ty.clone(), [&value, &last])? };
        }
        Ok(value)
    }

    /// The value of an operation on `operands`.
    pub(super) fn result<'v>(&self, ty: Type, operands: impl IntoIterator<Item = &'v Value>) -> Result<Value> {
        let mut value = Value { ty, ..Value::default() };
        for operand in operands {
            value.variable |= operand.variable;
            value.height = value.height.max(operand.height + 1);
        }
        if value.height > limits::CHAIN {
            return self.error(format!("the expression has a chain of more than {} operators", limits::CHAIN));
        }
        Ok(value)
    }

    pub(super) fn assignment(&mut self) -> Result<Value> {
        let left = self.conditional()?;
        let operator = self.peek(0);
        if !matches!(operator, "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "<<=" | ">>=" | "&=" | "|=" | "^=") {
            return Ok(left);
        }
        self.copy()?;
        self.check_operator(&operator[..operator.len() - 1])?;
        self.note_write(&left)?;
        let right = self.nested(Self::assignment)?;
        self.check_assignable(&left.ty, &right.ty)?;
        Ok(Value { variable: true, ..self.result(left.ty.clone(), [&left, &right])? })
    }

    pub(super) fn conditional(&mut self) -> Result<Value> {
        let condition = self.binary()?;
        if !self.accept("?") {
            return Ok(condition);
        }
        let chosen = self.nested(Self::expression)?;
        self.expect(":")?;
        let other = self.nested(Self::assignment)?;
        self.check_assignable(&chosen.ty, &other.ty)?;
        self.check_conversion(&other.ty, &chosen.ty)?;
        let ty = if chosen.ty.converts_to(&other.ty) { &other.ty } else { &chosen.ty };
        let number = condition.number.and_then(|holds| if holds != 0.0 { chosen.number } else { other.number });
        Ok(Value { number, ..self.result(ty.clone(), [&condition, &chosen, &other])? })
    }

    /// A run of binary operators, reduced on a stack of its own so that precedence costs no recursion.
    fn binary(&mut self) -> Result<Value> {
        let mut waiting: Vec<(Value, &str, u8)> = Vec::new();
        loop {
            let mut right = self.unary()?;
            let operator = self.peek(0);
            let precedence = lexer::precedence(operator);
            while let Some((left, earlier, _)) = waiting.pop_if(|(_, _, earlier)| Some(*earlier) >= precedence) {
                right = self.combine(&left, earlier, &right)?;
            }
            let Some(precedence) = precedence else { return Ok(right) };
            self.copy()?;
            self.check_operator(operator)?;
            waiting.push((right, operator, precedence));
        }
    }

    fn combine(&self, left: &Value, operator: &str, right: &Value) -> Result<Value> {
        self.check_conversion(&left.ty, &right.ty)?;
        self.check_conversion(&right.ty, &left.ty)?;
        if left.ty.holds_array() {
            self.require_version(120, "comparing arrays")?;
        }
        let ty = match operator {
            "==" | "!=" | "<" | ">" | "<=" | ">=" | "&&" | "||" | "^^" => Type::vector(Scalar::Bool, 1),
            _ => left.ty.combined(operator, &right.ty),
        };
        let real = [left, right].iter().any(|operand| operand.ty.scalar() == Some(Scalar::Float));
        let number = left.number.zip(right.number).and_then(|(a, b)| match operator {
            _ if !real => lexer::apply(operator, a as i64, b as i64).map(|value| value as f64),
            "+" => Some(a + b),
            "-" => Some(a - b),
            "*" => Some(a * b),
            "/" => Some(a / b),
            _ => None,
        });
        Ok(Value { number, ..self.result(ty, [left, right])? })
    }

    fn check_operator(&self, operator: &str) -> Result {
        match operator {
            "%" | "<<" | ">>" | "&" | "|" | "^" | "~" => {
                self.require_version(130, &format!("the operator `{operator}`"))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn check_conversion(&self, wanted: &Type, given: &Type) -> Result {
        if given.converts_to(wanted) {
            self.require_version(120, "using an int as a float (write 1.0 for 1, or float(i))")?;
        }
        Ok(())
    }

    pub(super) fn check_assignable(&self, target: &Type, given: &Type) -> Result {
        if target.array.is_some() {
            self.require_version(120, "using a whole array as a value")?;
        }
        self.check_conversion(target, given)
    }

    fn unary(&mut self) -> Result<Value> {
        let operator = self.peek(0);
        if !matches!(operator, "++" | "--" | "+" | "-" | "!" | "~") {
            return self.postfix();
        }
        self.copy()?;
        self.check_operator(operator)?;
        let operand = self.nested(Self::unary)?;
        let number = match operator {
            "+" => operand.number,
            "-" => operand.number.map(|number| -number),
            "!" => operand.number.map(|number| f64::from(number == 0.0)),
            "~" => operand.number.map(|number| -1.0 - number),
            _ => self.note_write(&operand).map(|()| None)?,
        };
        Ok(Value { number, ..self.result(operand.ty.clone(), [&operand])? })
    }

    fn postfix(&mut self) -> Result<Value> {
        let start = self.out.len();
        let mut value = self.primary()?;
        if self.peek(0) != "[" {
            self.note_elements(&value, None)?;
        }
        loop {
            value = match self.peek(0) {
                "[" => self.subscript(start, value)?,
                "." if self.peek(1) == "length" && self.peek(2) == "(" => self.length(&value)?,
                "." => self.member(start, value)?,
                "++" | "--" => {
                    self.copy()?;
                    self.note_write(&value)?;
                    self.result(value.ty.clone(), [&value])?
                }
                _ => break,
            };
        }
        self.note_read(&value);
        Ok(value)
    }

    fn subscript(&mut self, start: usize, array: Value) -> Result<Value> {
        self.copy()?;
        let index_start = self.out.len();
        let index = self.nested(Self::expression)?;
        let mut element = self.result(array.ty.indexed(), [&array, &index])?;
        self.note_elements(&array, Some(&index))?;
        element.selectors = array.selectors;
        if let Some(Length::Known(length)) = array.ty.array
            && array.ty.holds_sampler()
            && index.variable
            && self.dialect.version < 130
        {
            element.selectors.push(Selector { index: index_start - start..self.out.len() - start, length });
        }
        self.expect("]")?;
        Ok(Value { place: array.place.element(&array.ty, index.number), ..element })
    }

    fn length(&mut self, array: &Value) -> Result<Value> {
        for text in [".", "length", "(", ")"] {
            self.expect(text)?;
        }
        self.require_version(120, "`.length()`")?;
        let number = if let Some(Length::Known(length)) = array.ty.array { Some(length.into()) } else { None };
        Ok(Value { variable: false, number, ..self.result(Type::vector(Scalar::Int, 1), [array])? })
    }

    fn member(&mut self, start: usize, parent: Value) -> Result<Value> {
        self.copy()?;
        let name = self.take_name()?;
        if let Some(carried) = self.carried_member(start, &parent, &name.text) {
            return Ok(carried);
        }
        self.emit(names::variable(&name.text));
        let member = self.result(parent.ty.member(&name.text), [&parent])?;
        let place = parent.place.member(&parent.ty, &name.text);
        Ok(Value { place, selectors: parent.selectors, ..member })
    }

    fn primary(&mut self) -> Result<Value> {
        match self.peek(0) {
            "(" => {
                self.copy()?;
                let mut value = self.nested(Self::expression)?;
                self.expect(")")?;
                for Selector { index, .. } in &mut value.selectors {
                    *index = index.start + 1..index.end + 1;
                }
                Ok(value)
            }
            word @ ("true" | "false") => {
                self.copy()?;
                Ok(Value {
                    ty: Type::vector(Scalar::Bool, 1),
                    number: Some(f64::from(word == "true")),
                    ..Value::default()
                })
            }
            _ if self.rest.first().is_some_and(|token| token.kind == Kind::Number) => self.literal(),
            _ if self.at_type() => self.nested(Self::constructor),
            _ if !self.is_name(0) => self.unexpected("an expression"),
            _ if self.peek(1) == "(" => self.nested(Self::call),
            _ => {
                let name = self.take()?;
                let (spelling, value) = self.variable(name)?;
                self.emit(spelling);
                if let Some(port) = self.port(&value.place) {
                    port.used = true;
                }
                Ok(value)
            }
        }
    }

    fn literal(&mut self) -> Result<Value> {
        let text = self.peek(0);
        self.copy()?;
        let unsigned = text.strip_suffix(['u', 'U']);
        let (scalar, number) = if let Some(integer) = lexer::integer(unsigned.unwrap_or(text)) {
            if unsigned.is_some() {
                self.require_version(130, "an unsigned literal")?;
            } else if integer > u32::MAX.into() && self.dialect.is_closed() {
                // An error from 1.30 on. Before, the low bits are kept.
                self.out.pop();
                self.emit(format!("{:#x}", integer as u32));
            }
            (if unsigned.is_some() { Scalar::Uint } else { Scalar::Int }, f64::from(integer as i32))
        } else if let Some(real) =
            text.trim_end_matches(['f', 'F']).parse().ok().filter(|_| text.contains(['.', 'e', 'E']))
        {
            (Scalar::Float, real)
        } else if self.dialect.is_closed() {
            return self.error(format!("`{text}` is not a number"));
        } else {
            return Ok(Value::default());
        };
        Ok(Value { ty: Type::vector(scalar, 1), number: Some(number), ..Value::default() })
    }
}
