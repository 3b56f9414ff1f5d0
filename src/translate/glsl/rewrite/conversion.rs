//! Implicit conversions. ES has none, so each is written out as a constructor.

use std::ops::Range;

use super::Rewriter;
use super::call::Argument;
use super::scope::Value;
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::output::Piece;
use crate::translate::glsl::types::{Element, Scalar, Type};
use crate::translate::glsl::{constant, names};

/// How well a value suits the type that is wanted, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Exact,
    Unknown,
    /// Integers become floats.
    Implicit,
    /// Only lenient source gets away with it. The number grows with what is lost or made up.
    Lenient(u32),
    No,
}

impl Fit {
    pub fn cost(self) -> u32 {
        match self {
            Self::Lenient(cost) => cost,
            other => u32::from(other == Self::Implicit),
        }
    }
}

impl Rewriter<'_> {
    pub(super) fn fit(&self, given: &Type, wanted: &Type) -> Fit {
        let (Some((from, from_columns, from_rows)), Some((to, columns, rows))) = (given.shape(), wanted.shape()) else {
            return match given.may_equal(wanted) {
                _ if given.element == Element::Unknown || wanted.element == Element::Unknown => Fit::Unknown,
                true => Fit::Exact,
                false => Fit::No,
            };
        };
        let reshaping = match (from_columns, from_rows) {
            same if same == (columns, rows) => 0,
            (1, 1) if columns == 1 => 8,
            _ if (from_columns > 1) == (columns > 1) && from_columns >= columns && from_rows >= rows => {
                16 * u32::from(from_rows + from_columns - rows - columns)
            }
            _ => return Fit::No,
        };
        match (from, to, reshaping) {
            (_, _, 0) if from == to => Fit::Exact,
            (Scalar::Int | Scalar::Uint, Scalar::Float, 0) => Fit::Implicit,
            _ if !self.dialect.lenient => Fit::No,
            _ if from == to => Fit::Lenient(reshaping),
            (_, Scalar::Float, _) => Fit::Lenient(reshaping + 1),
            _ => Fit::Lenient(reshaping + 4),
        }
    }

    /// Makes the expression in `range` of the output one of type `wanted`, if the language does.
    pub(super) fn convert(&mut self, range: Range<usize>, value: Value, wanted: &Type) -> Result<Value> {
        match self.fit(&value.ty, wanted) {
            Fit::Exact => return Ok(value),
            Fit::No if self.dialect.is_closed() => {
                let [given, wanted] = [&value.ty, wanted].map(|ty| names::to_user(&ty.spelling()));
                return self.error(format!("a value of type `{given}` cannot be used as `{wanted}`"));
            }
            Fit::No | Fit::Unknown => return Ok(Value { constant: None, ..value }),
            Fit::Implicit => self.require_version(120, "using an int as a float (write 1.0 for 1, or float(i))")?,
            Fit::Lenient(_) => {}
        }
        let constant =
            wanted.shape().zip(value.operand()).and_then(|(shape, only)| constant::construct(shape, &[only]));
        match (&mut self.out[range.clone()], &constant) {
            ([literal], Some(numbers)) if literal.text.starts_with(|first: char| first.is_ascii_digit()) => {
                literal.text = constant::spell(wanted, numbers).into();
            }
            _ => self.wrap(range, &format!("{}(", wanted.spelling()), ")"),
        }
        Ok(Value { constant, ..self.result(wanted.clone(), [&value])? })
    }

    /// The same for the expression that is last in the output.
    pub(super) fn convert_from(&mut self, start: usize, value: Value, wanted: &Type) -> Result<Value> {
        self.convert(start..self.out.len(), value, wanted)
    }

    pub(super) fn convert_argument(&mut self, argument: &mut Argument, wanted: &Type) -> Result {
        let start = self.out.len();
        self.out.append(&mut argument.pieces);
        argument.value = self.convert_from(start, std::mem::take(&mut argument.value), wanted)?;
        argument.pieces = self.out.split_off(start);
        Ok(())
    }

    /// Reads an expression with `parse` where the language wants a `scalar`.
    pub(super) fn scalar(&mut self, scalar: Scalar, parse: impl FnOnce(&mut Self) -> Result<Value>) -> Result<Value> {
        let start = self.out.len();
        let value = parse(self)?;
        let is_index = scalar == Scalar::Int && value.ty.scalar() == Some(Scalar::Uint);
        if is_index { Ok(value) } else { self.convert_from(start, value, &Type::vector(scalar, 1)) }
    }

    /// Puts `range` of the output between `before` and `after`.
    pub(super) fn wrap(&mut self, range: Range<usize>, before: &str, after: &str) {
        let beside =
            |piece: Option<&Piece>, text| Piece::new(text, piece.map_or(self.position, |piece| piece.position));
        let inside = &self.out[range.clone()];
        let (before, after) = (beside(inside.first(), before), beside(inside.last(), after));
        self.out.insert(range.end, after);
        self.out.insert(range.start, before);
    }

    /// Replaces the output from `start` on with the value of a constant expression, if that is known.
    pub(super) fn fold(&mut self, start: usize, value: &Value) -> Result<bool> {
        let Some(numbers) = value.constant.as_ref().filter(|_| !value.variable) else { return Ok(false) };
        let text = constant::spell(&value.ty, numbers);
        self.spend(text.len())?;
        let position = self.out.get(start).map_or(self.position, |first| first.position);
        self.out.truncate(start);
        self.out.push(Piece::new(text, position));
        Ok(true)
    }
}
