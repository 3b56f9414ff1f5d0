//! The integer expressions of `#if` and `#line`.

use crate::translate::glsl::diagnostic::{Position, Result};
use crate::translate::glsl::lexer::{self, Kind, Token};
use crate::translate::glsl::limits;

/// The values of the expressions that `tokens` holds, one after another. Macros are already expanded.
pub fn evaluate(tokens: &[Token], position: Position) -> Result<Vec<i64>> {
    let mut reader = Reader { rest: tokens, position };
    let mut values = Vec::new();
    while !reader.rest.is_empty() {
        let Some(value) = reader.binary(0, 0)? else { return position.error("division by zero in a directive") };
        values.push(value);
    }
    Ok(values)
}

struct Reader<'a> {
    rest: &'a [Token],
    position: Position,
}

/// `None` is a division by zero, which is an error unless `&&` or `||` skips it.
type Value = Option<i64>;

impl Reader<'_> {
    fn binary(&mut self, above: u8, depth: usize) -> Result<Value> {
        let mut left = self.unary(depth)?;
        while let [operator, rest @ ..] = self.rest
            && let Some(precedence) = lexer::precedence(&operator.text).filter(|&precedence| precedence > above)
        {
            self.rest = rest;
            let right = self.binary(precedence, depth + 1)?;
            left = match (&*operator.text, left) {
                ("&&", Some(0)) => Some(0),
                ("||", Some(value)) if value != 0 => Some(1),
                (operator, _) => left.zip(right).and_then(|(a, b)| lexer::apply(operator, a, b)),
            };
        }
        Ok(left)
    }

    fn unary(&mut self, depth: usize) -> Result<Value> {
        if depth > limits::NESTING {
            return self.position.error(format!("the expression is nested more than {} deep", limits::NESTING));
        }
        let Some(token) = self.rest.split_off_first() else { return self.position.error("the expression ends early") };
        Ok(match &*token.text {
            "+" => self.unary(depth + 1)?,
            "-" => self.unary(depth + 1)?.map(i64::wrapping_neg),
            "~" => self.unary(depth + 1)?.map(|value| !value),
            "!" => self.unary(depth + 1)?.map(|value| i64::from(value == 0)),
            "(" => {
                let value = self.binary(0, depth + 1)?;
                if !self.rest.split_off_first().is_some_and(|close| close.is(")")) {
                    return self.position.error("expected `)`");
                }
                value
            }
            _ if token.kind == Kind::Word => Some(0),
            text => match lexer::integer(text.trim_end_matches(['u', 'U'])) {
                Some(value) => Some(value as i64),
                None => return self.position.error(format!("expected an integer, found `{text}`")),
            },
        })
    }
}
