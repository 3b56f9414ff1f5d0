//! The operators: their types, their constant values, and the conversions of their operands.
//!
//! Each level of brackets passes through every level of the grammar. So those functions only look for their operator and
//! leave the work to another, which keeps their stack frames small.

use super::Rewriter;
use super::call::text_of;
use super::scope::Value;
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::types::{Length, Scalar, Type};
use crate::translate::glsl::{constant, lexer, limits};

const BOOL: (Scalar, u8, u8) = (Scalar::Bool, 1, 1);

/// An operand, and where it starts in the output.
type Operand = (usize, Value);

impl Rewriter<'_> {
    pub(super) fn expression(&mut self) -> Result<Value> {
        let start = self.out.len();
        let first = self.assignment()?;
        if self.peek(0) == "," { self.sequence(start, first) } else { Ok(first) }
    }

    fn sequence(&mut self, start: usize, mut value: Value) -> Result<Value> {
        let mut are_known = value.constant.is_some();
        while self.accept(",") {
            let last = self.assignment()?;
            are_known &= last.constant.is_some();
            let constant = last.constant.clone().filter(|_| are_known);
            value = Value { constant, has_effects: true, ..self.result(last.ty.clone(), [&value, &last])? };
        }
        // In ES a sequence is never constant. The brackets keep it whole inside a conversion.
        if !self.fold(start, &value)? {
            self.wrap(start..self.out.len(), "(", ")");
        }
        Ok(value)
    }

    /// The value of an operation on `operands`.
    pub(super) fn result<'v>(&self, ty: Type, operands: impl IntoIterator<Item = &'v Value>) -> Result<Value> {
        let mut value = Value { ty, ..Value::default() };
        for operand in operands {
            value.variable |= operand.variable;
            value.has_effects |= operand.has_effects;
            value.height = value.height.max(operand.height + 1);
        }
        if value.height > limits::CHAIN {
            return self.error(format!("the expression has a chain of more than {} operators", limits::CHAIN));
        }
        Ok(value)
    }

    pub(super) fn assignment(&mut self) -> Result<Value> {
        let start = self.out.len();
        let left = self.conditional()?;
        match self.peek(0).strip_suffix('=') {
            Some(operator @ ("" | "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | "&" | "|" | "^")) => {
                self.assign((start, left), operator)
            }
            _ => Ok(left),
        }
    }

    fn assign(&mut self, (start, left): Operand, operator: &str) -> Result<Value> {
        self.copy()?;
        self.check_operator(operator)?;
        self.note_write(&left)?;
        let right = (self.out.len(), self.nested(Self::assignment)?);
        self.convert_assigned((start, left), operator, right)
    }

    fn convert_assigned(&mut self, (start, left): Operand, operator: &str, (middle, right): Operand) -> Result<Value> {
        self.check_whole(&left.ty)?;
        let value = Value { variable: true, has_effects: true, ..self.result(left.ty.clone(), [&left, &right])? };
        if operator.is_empty() {
            self.convert_from(middle, right, &left.ty)?;
            return Ok(value);
        }
        let (kept, wanted) = self.operand_types(operator, &left.ty, &right.ty);
        let is_plain = kept == left.ty && left.ty.combined(operator, &wanted) == left.ty;
        if is_plain || !self.dialect.lenient || left.has_effects {
            self.convert_from(middle, right, &wanted)?;
            return Ok(value);
        }
        // `i *= 0.5` becomes `i = int(float(i) * (0.5))`.
        self.wrap(middle..self.out.len(), "(", ")");
        self.out[middle - 1].text = "=".into();
        let again = self.out[start..middle - 1].to_vec();
        let mut again = self.duplicate(&again)?;
        again.push(self.piece(operator));
        let last = middle + again.len();
        self.out.splice(middle..middle, again);
        let combined = self.combine((middle, left), operator, (last, right))?;
        self.convert_from(middle, combined, &value.ty)?;
        Ok(value)
    }

    /// Checks the use of a value of this type as a whole.
    pub(super) fn check_whole(&self, ty: &Type) -> Result {
        if ty.array.is_some() { self.require_version(120, "using a whole array as a value") } else { Ok(()) }
    }

    pub(super) fn conditional(&mut self) -> Result<Value> {
        let start = self.out.len();
        let condition = self.binary()?;
        if self.peek(0) == "?" { self.choice((start, condition)) } else { Ok(condition) }
    }

    fn choice(&mut self, (start, condition): Operand) -> Result<Value> {
        let condition = self.convert_from(start, condition, &BOOL.into())?;
        self.copy()?;
        let first = self.out.len();
        let chosen = self.nested(Self::expression)?;
        self.expect(":")?;
        let second = self.out.len();
        let other = self.nested(Self::assignment)?;
        self.check_whole(&chosen.ty)?;
        let takes_other = self.fit(&chosen.ty, &other.ty) < self.fit(&other.ty, &chosen.ty);
        let wanted = if takes_other { other.ty.clone() } else { chosen.ty.clone() };
        let other = self.convert_from(second, other, &wanted)?;
        let chosen = self.convert(first..second - 1, chosen, &wanted)?;

        let ty = if chosen.ty == other.ty { wanted } else { Type::default() };
        let known = condition.number().zip(chosen.constant.as_ref().zip(other.constant.as_ref()));
        let constant =
            known.filter(|_| ty == chosen.ty).map(|(holds, (a, b))| if holds != 0.0 { a } else { b }.clone());
        let value = Value { constant, ..self.result(ty, [&condition, &chosen, &other])? };
        let is_aggregate = value.ty.array.is_some() || value.ty.record().is_some();
        if self.target.is_es() && is_aggregate && !value.has_effects && !value.ty.holds_sampler() {
            self.choose_by_index(&value.ty, [start, first, second])?;
        }
        Ok(value)
    }

    /// WebGL has no `?:` on structures and arrays. `c ? a : b` becomes `T[2](a, b)[c ? 0 : 1]`, for each element.
    fn choose_by_index(&mut self, ty: &Type, [start, first, second]: [usize; 3]) -> Result {
        let parts = [start..first - 1, first..second - 1, second..self.out.len()];
        let [condition, a, b] = parts.map(|range| text_of(&self.out[range]));
        let element = Type::from(ty.element.clone()).spelling();
        let choice = |index: &str| format!("{element}[2](({a}){index}, ({b}){index})[{condition} ? 0 : 1]");
        let text = match ty.array {
            None => choice(""),
            Some(Length::Known(length)) => {
                self.spend(choice("").len().saturating_mul(length as usize))?;
                let elements: Vec<String> = (0..length).map(|index| choice(&format!("[{index}]"))).collect();
                format!("{}({})", ty.spelling(), elements.join(", "))
            }
            Some(_) => return Ok(()),
        };
        self.out.truncate(start);
        self.emit(text);
        Ok(())
    }

    /// A run of binary operators, reduced on a stack of its own so that precedence costs no recursion.
    fn binary(&mut self) -> Result<Value> {
        let mut waiting: Vec<(Operand, &str, u8)> = Vec::new();
        loop {
            let mut right = (self.out.len(), self.unary()?);
            let operator = self.peek(0);
            let precedence = lexer::precedence(operator);
            while let Some((left, earlier, _)) = waiting.pop_if(|(_, _, earlier)| Some(*earlier) >= precedence) {
                right = (left.0, self.combine(left, earlier, right)?);
            }
            let Some(precedence) = precedence else { return Ok(right.1) };
            self.copy()?;
            self.check_operator(operator)?;
            waiting.push((right, operator, precedence));
        }
    }

    /// The types that the operands of a binary operator are converted to.
    fn operand_types(&self, operator: &str, left: &Type, right: &Type) -> (Type, Type) {
        if matches!(operator, "&&" | "||" | "^^") {
            return (BOOL.into(), BOOL.into());
        }
        let (Some(mut a), Some(mut b)) = (left.shape(), right.shape()) else { return (left.clone(), right.clone()) };
        let (compares, shifts) = (matches!(operator, "==" | "!="), matches!(operator, "<<" | ">>"));
        let scalar = a.0.max(b.0);
        if self.dialect.lenient && !shifts {
            let scalar = if compares { scalar } else { scalar.max(Scalar::Int) };
            let rows = match (a, b) {
                ((_, 1, 2..), (_, 1, 2..)) => Some(a.2.min(b.2)),
                ((_, 1, _), (_, 1, _)) if compares => Some(a.2.max(b.2)),
                ((_, columns @ 2.., _), (_, 1, 2..)) => Some(columns.min(b.2)),
                ((_, 1, 2..), (_, 2.., rows)) => Some(rows.min(a.2)),
                _ => None,
            };
            let reshaped = |(_, columns, own)| (scalar, columns, rows.filter(|_| columns == 1).unwrap_or(own));
            (a, b) = (reshaped(a), reshaped(b));
        } else if scalar == Scalar::Float && !shifts {
            (a.0, b.0) = (scalar, scalar);
        }
        (a.into(), b.into())
    }

    /// `left operator right`, which is last in the output.
    fn combine(&mut self, (start, left): Operand, operator: &str, (middle, right): Operand) -> Result<Value> {
        if left.ty.holds_array() {
            self.require_version(120, "comparing arrays")?;
        }
        let (left_type, right_type) = self.operand_types(operator, &left.ty, &right.ty);
        let is_remainder = operator == "%" && self.dialect.lenient && left_type.scalar() == Some(Scalar::Float);
        if is_remainder {
            self.out[middle - 1].text = ",".into();
        }
        let right = self.convert_from(middle, right, &right_type)?;
        let left = self.convert(start..middle - 1, left, &left_type)?;
        let operands = [&left, &right];
        if is_remainder {
            self.wrap(start..self.out.len(), "mod(", ")");
            return Ok(Value { variable: true, ..self.result(left.ty.clone(), operands)? });
        }
        if let "==" | "!=" = operator {
            let known = left.constant.as_ref().zip(right.constant.as_ref()).filter(|_| left.ty == right.ty);
            self.spend(known.map_or(0, |(a, _)| a.len() / 16))?;
            let constant = known.map(|(a, b)| [f64::from((a == b) == (operator == "=="))].into());
            return Ok(Value { constant, ..self.result(BOOL.into(), operands)? });
        }
        let ty = left.ty.combined(operator, &right.ty);
        let known = left.operand().zip(right.operand()).zip(ty.shape());
        let constant = known.and_then(|((a, b), shape)| constant::binary(operator, a, b, shape));
        Ok(Value { constant, ..self.result(ty, operands)? })
    }

    fn check_operator(&self, operator: &str) -> Result {
        match operator {
            "%" | "<<" | ">>" | "&" | "|" | "^" | "~" => {
                self.require_version(130, &format!("the operator `{operator}`"))
            }
            _ => Ok(()),
        }
    }

    fn unary(&mut self) -> Result<Value> {
        match self.peek(0) {
            "(" if self.dialect.lenient && self.peek(2) == ")" && !self.is_name(1) => self.cast(),
            operator @ ("++" | "--" | "+" | "-" | "!" | "~") => self.prefixed(operator),
            _ => self.postfix(),
        }
    }

    fn prefixed(&mut self, operator: &str) -> Result<Value> {
        self.copy()?;
        self.check_operator(operator)?;
        let operand = match operator {
            "!" => self.scalar(Scalar::Bool, |this| this.nested(Self::unary))?,
            _ => self.nested(Self::unary)?,
        };
        if let "++" | "--" = operator {
            return self.increment(&operand);
        }
        let constant = operand.operand().and_then(|known| constant::unary(operator, known));
        Ok(Value { constant, ..self.result(operand.ty.clone(), [&operand])? })
    }

    pub(super) fn increment(&mut self, operand: &Value) -> Result<Value> {
        self.note_write(operand)?;
        Ok(Value { variable: true, has_effects: true, ..self.result(operand.ty.clone(), [operand])? })
    }

    /// `(float) x`, as in C and Cg.
    fn cast(&mut self) -> Result<Value> {
        let Some(shape) = Type::named(self.peek(1)).and_then(|ty| ty.shape()) else { return self.postfix() };
        self.take()?;
        self.copy()?;
        self.take()?;
        self.emit("(");
        let operand = self.nested(Self::unary)?;
        self.emit(")");
        let constant = operand.operand().and_then(|only| constant::construct(shape, &[only]));
        Ok(Value { constant, ..self.result(shape.into(), [&operand])? })
    }
}
