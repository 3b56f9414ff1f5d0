//! The values of constant expressions.
//!
//! ES has no initializers on uniforms, and compilers differ in the built-in functions that they fold, so the translator
//! works these values out itself. What has no value here, such as a division by zero, is left to the driver.

mod functions;

use std::rc::Rc;

pub use self::functions::call;
use super::lexer;
use super::types::{Length, Scalar, Shape, Type};

/// The components of a value of any type: matrices by columns, structures and arrays flattened.
pub type Constant = Rc<[f64]>;

/// A value of a numeric type.
pub type Operand<'a> = (Shape, &'a [f64]);

/// What a `scalar` holds once it is given `number`.
pub fn rounded(scalar: Scalar, number: f64) -> f64 {
    match scalar {
        Scalar::Bool => f64::from(number != 0.0),
        Scalar::Int => (number as i64 as i32).into(),
        Scalar::Uint => (number as i64 as u32).into(),
        Scalar::Float => (number as f32).into(),
        Scalar::Double => number,
    }
}

fn collect(scalar: Scalar, numbers: impl Iterator<Item = f64>) -> Constant {
    numbers.map(|number| rounded(scalar, number)).collect()
}

fn cells((_, columns, rows): Shape) -> impl Iterator<Item = (usize, usize)> {
    (0..usize::from(columns)).flat_map(move |column| (0..usize::from(rows)).map(move |row| (column, row)))
}

/// The constructor of a scalar, a vector or a matrix. None if the arguments do not suit it, and for doubles.
pub fn construct(shape: Shape, arguments: &[Operand]) -> Option<Constant> {
    let (scalar, is_matrix) = (shape.0, shape.1 > 1);
    match *arguments {
        _ if scalar == Scalar::Double => None,
        [(_, &[only])] => {
            Some(collect(scalar, cells(shape).map(|(x, y)| if !is_matrix || x == y { only } else { 0.0 })))
        }
        [((_, columns @ 2.., rows), given)] if is_matrix => {
            let (columns, rows) = (usize::from(columns), usize::from(rows));
            let cell = |(x, y)| if x < columns && y < rows { given[x * rows + y] } else { f64::from(x == y) };
            Some(collect(scalar, cells(shape).map(cell)))
        }
        [.., (_, last)] => {
            let (wanted, given) = (cells(shape).count(), arguments.iter().flat_map(|(_, numbers)| *numbers));
            let count = given.clone().count();
            let mixes_matrices = is_matrix && arguments.iter().any(|((_, columns, _), _)| *columns > 1);
            let suits = count >= wanted && count - last.len() < wanted && !mixes_matrices;
            suits.then(|| collect(scalar, given.copied().take(wanted)))
        }
        [] => None,
    }
}

pub fn unary(operator: &str, ((scalar, ..), numbers): Operand) -> Option<Constant> {
    let apply: fn(f64) -> f64 = match (operator, scalar, numbers.len()) {
        ("!", Scalar::Bool, 1) => |number| 1.0 - number,
        ("~", Scalar::Int | Scalar::Uint, _) => |number| -1.0 - number,
        (_, Scalar::Bool, _) => return None,
        ("+", ..) => |number| number,
        ("-", ..) => |number| -number,
        _ => return None,
    };
    Some(collect(scalar, numbers.iter().copied().map(apply)))
}

/// Any binary operator but `==` and `!=`, on operands that [`Type::combined`] has found to give a `result`.
pub fn binary(operator: &str, (left, a): Operand, (right, b): Operand, result: Shape) -> Option<Constant> {
    if operator == "*" && a.len() > 1 && b.len() > 1 && (left.1 > 1 || right.1 > 1) {
        let inner = usize::from(right.2);
        let rows = a.len() / inner;
        let cell = |index: usize| (0..inner).map(|k| a[k * rows + index % rows] * b[index / rows * inner + k]).sum();
        return Some(collect(result.0, (0..cells(result).count()).map(cell)));
    }
    let apply = |index: usize| {
        let (a, b) = (a[index % a.len()], b[index % b.len()]);
        let number = match operator {
            _ if left.0 != Scalar::Float => (lexer::apply(operator, a as i64, b as i64)? as u32).into(),
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            "/" => a / b,
            "<" => f64::from(a < b),
            ">" => f64::from(a > b),
            "<=" => f64::from(a <= b),
            _ => f64::from(a >= b),
        };
        Some(rounded(result.0, number))
    };
    (0..a.len().max(b.len())).map(apply).collect()
}

/// A value as GLSL that every compiler folds.
pub fn spell(ty: &Type, numbers: &[f64]) -> String {
    let parts: Vec<String> = match (ty.array, ty.record(), ty.shape()) {
        (Some(Length::Known(length @ 1..)), ..) => {
            let size = (numbers.len() / length as usize).max(1);
            numbers.chunks(size).map(|element| spell(&ty.indexed(), element)).collect()
        }
        (None, Some(record), _) => {
            let members = record.members.iter().filter_map(|(name, _)| record.member(name));
            members.map(|(ty, place)| spell(ty, numbers.get(place).unwrap_or_default())).collect()
        }
        (_, _, Some((scalar, ..))) => numbers.iter().map(|&number| literal(scalar, number)).collect(),
        _ => Vec::new(),
    };
    match ty.shape() {
        Some((_, 1, 1)) => parts.concat(),
        _ => format!("{}({})", ty.spelling(), parts.join(", ")),
    }
}

fn literal(scalar: Scalar, number: f64) -> String {
    match scalar {
        Scalar::Bool => (number != 0.0).to_string(),
        Scalar::Uint => format!("{number}u"),
        Scalar::Int if number == i32::MIN.into() => format!("({} - 1)", i32::MIN + 1),
        Scalar::Int if number < 0.0 => format!("({number})"),
        Scalar::Int => number.to_string(),
        _ if number.is_nan() => "(0.0 / 0.0)".to_owned(),
        _ if number.is_infinite() => format!("({:?} / 0.0)", number.signum()),
        _ if number.is_sign_negative() => format!("({:?})", number as f32),
        _ => format!("{:?}", number as f32),
    }
}
