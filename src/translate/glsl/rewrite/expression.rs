//! Literals and variables, and what is selected from them.

use std::ops::Range;

use super::Rewriter;
use super::scope::{Selector, Value};
use crate::translate::glsl::constant::{self, Constant};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::lexer::{self, Kind};
use crate::translate::glsl::types::{Length, Scalar, Type};
use crate::translate::glsl::{encoding, names};

impl Rewriter<'_> {
    pub(super) fn postfix(&mut self) -> Result<Value> {
        let start = self.out.len();
        let value = self.primary()?;
        self.selections(start, value)
    }

    fn selections(&mut self, start: usize, mut value: Value) -> Result<Value> {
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
                    self.increment(&value)?
                }
                _ => break,
            };
        }
        self.note_read(&value);
        Ok(value)
    }

    /// Some components of a constant.
    fn part(&mut self, whole: &Value, place: Range<usize>) -> Result<Option<Constant>> {
        let Some(numbers) = whole.constant.as_ref().and_then(|numbers| numbers.get(place)) else { return Ok(None) };
        self.spend(numbers.len() / 16)?;
        Ok(Some(numbers.into()))
    }

    fn subscript(&mut self, start: usize, array: Value) -> Result<Value> {
        self.copy()?;
        let index_start = self.out.len();
        let index = self.scalar(Scalar::Int, |this| this.nested(Self::expression))?;
        self.element(array, &index, index_start - start..self.out.len() - start)
    }

    /// `pieces` are those of the index, counted from the start of the array's.
    fn element(&mut self, array: Value, index: &Value, pieces: Range<usize>) -> Result<Value> {
        let mut element = self.result(array.ty.indexed(), [&array, index])?;
        self.note_elements(&array, Some(index))?;
        let size = element.ty.components();
        if let Some(number) = index.number().filter(|&number| number >= 0.0 && size > 0) {
            let first = size.saturating_mul(number as usize);
            element.constant = self.part(&array, first..first.saturating_add(size))?;
        }
        element.selectors = array.selectors;
        if let Some(Length::Known(length)) = array.ty.array
            && array.ty.holds_sampler()
            && index.variable
            && (self.dialect.version < 130 || (self.dialect.lenient && self.dialect.version < 400))
        {
            element.selectors.push(Selector { index: pieces, length });
        }
        self.expect("]")?;
        Ok(Value { place: array.place.element(&array.ty, index.number()), ..element })
    }

    fn length(&mut self, array: &Value) -> Result<Value> {
        for text in [".", "length", "(", ")"] {
            self.expect(text)?;
        }
        self.require_version(120, "`.length()`")?;
        let constant =
            if let Some(Length::Known(length)) = array.ty.array { Some([length.into()].into()) } else { None };
        Ok(Value { variable: false, constant, ..self.result(Type::vector(Scalar::Int, 1), [array])? })
    }

    fn member(&mut self, start: usize, parent: Value) -> Result<Value> {
        self.copy()?;
        let name = self.take_name()?;
        if let Some(carried) = self.carried_member(start, &parent, &name.text) {
            return Ok(carried);
        }
        self.emit(names::variable(&name.text));
        let mut member = self.result(Type::default(), [&parent])?;
        if let Some((ty, place)) = parent.ty.record().and_then(|record| record.member(&name.text)) {
            member.ty = ty.clone();
            member.constant = if parent.ty.array.is_none() { self.part(&parent, place)? } else { None };
        } else if let Some((scalar, 1, rows)) = parent.ty.shape()
            && let Some(picked) = swizzle(&name.text, rows)
        {
            member.ty = Type::vector(scalar, picked.len() as u8);
            let is_allowed = rows > 1 || self.dialect.lenient;
            let known = parent.constant.as_ref().filter(|_| is_allowed);
            member.constant = known.map(|numbers| picked.iter().map(|&index| numbers[index]).collect());
            if rows == 1 && self.dialect.lenient {
                self.out.truncate(self.out.len() - 2);
                let constructor = if picked.len() > 1 { member.ty.spelling() } else { String::new() };
                self.wrap(start..self.out.len(), &format!("{constructor}("), ")");
            }
        }
        let place = parent.place.member(&parent.ty, &name.text);
        let selectors = if parent.ty.holds_sampler() { parent.selectors } else { Vec::new() };
        Ok(Value { place, selectors, ..member })
    }

    fn primary(&mut self) -> Result<Value> {
        match self.peek(0) {
            "(" => self.bracketed(),
            word @ ("true" | "false") => {
                self.copy().map(|()| Value::number_of(Scalar::Bool, f64::from(word == "true")))
            }
            _ if self.rest.first().is_some_and(|token| token.kind == Kind::Number) => self.literal(),
            _ if self.at_type() => self.nested(Self::constructor),
            _ if !self.is_name(0) => self.unexpected("an expression"),
            _ if self.peek(1) == "(" => self.nested(Self::call),
            _ => self.named(),
        }
    }

    fn bracketed(&mut self) -> Result<Value> {
        self.copy()?;
        let mut value = self.nested(Self::expression)?;
        self.expect(")")?;
        for Selector { index, .. } in &mut value.selectors {
            *index = index.start + 1..index.end + 1;
        }
        Ok(value)
    }

    fn named(&mut self) -> Result<Value> {
        let name = self.take()?;
        // The rest of a name with a letter that is not ASCII.
        if let Some(fault) = encoding::fault(self.peek(0)) {
            return self.error(fault);
        }
        let (spelling, value) = self.variable(name)?;
        self.emit(spelling);
        if let Some(port) = self.port(&value.place) {
            port.used = true;
        }
        Ok(value)
    }

    fn literal(&mut self) -> Result<Value> {
        let text = &*self.take()?.text;
        let unsigned = text.strip_suffix(['u', 'U']);
        if let Some(integer) = lexer::integer(unsigned.unwrap_or(text)) {
            if unsigned.is_some() {
                self.require_version(130, "an unsigned literal")?;
            }
            // Too many bits are an error from 1.30 on. Before, the low ones are kept.
            let is_cut = integer > i32::MAX as u64 && unsigned.is_none() && self.dialect.version < 130;
            self.emit(if is_cut { format!("{:#x}", integer as u32) } else { text.to_owned() });
            let scalar = if unsigned.is_some() { Scalar::Uint } else { Scalar::Int };
            return Ok(Value::number_of(scalar, constant::rounded(scalar, (integer as u32).into())));
        }
        let suffixes: &[char] = if self.dialect.lenient { &['f', 'F', 'h', 'H', 'x', 'd', 'D'] } else { &['f', 'F'] };
        let digits = text.strip_suffix(suffixes).unwrap_or(text);
        let has_point = digits.contains(['.', 'e', 'E']);
        match digits.parse::<f32>() {
            Ok(real) if has_point || self.dialect.lenient => {
                self.emit(if has_point { digits.to_owned() } else { format!("{digits}.0") });
                Ok(Value::number_of(Scalar::Float, real.into()))
            }
            _ if self.dialect.is_closed() => self.error(format!("`{text}` is not a number")),
            _ => {
                self.emit(text);
                Ok(Value::default())
            }
        }
    }
}

/// The components that `name` picks from a vector of this length, if it is a swizzle of one.
fn swizzle(name: &str, rows: u8) -> Option<Vec<usize>> {
    let within = |set: &str| name.chars().map(|letter| set[..rows.into()].find(letter)).collect();
    ["xyzw", "rgba", "stpq"].into_iter().filter(|_| name.len() <= 4).find_map(within)
}
