//! The built-in functions, on constant arguments.

use nalgebra::Matrix4;

use super::{Constant, Operand, cells, collect, construct};
use crate::translate::glsl::types::{Scalar, Shape};

/// The value of a call whose arguments match a form of the function that gives a `result`.
pub fn call(name: &str, arguments: &[Operand], result: Shape) -> Option<Constant> {
    let [a, b, c] = [0, 1, 2].map(|index| arguments.get(index).map_or(&[0.0][..], |(_, numbers)| numbers));
    let each = |index: usize| {
        let [x, y, z] = [a, b, c].map(|numbers| numbers[index % numbers.len()]);
        let name = if name == "atan" && arguments.len() == 2 { "atan2" } else { name };
        of_components(name, x, y, z)
    };
    let numbers = (0..cells(result).count()).map(each).collect::<Option<Vec<f64>>>();
    let numbers = numbers.or_else(|| of_vectors(name, a, b, c)).or_else(|| of_matrices(name, arguments, result))?;
    Some(collect(result.0, numbers.into_iter()))
}

fn of_components(name: &str, x: f64, y: f64, z: f64) -> Option<f64> {
    Some(match name {
        "radians" => x.to_radians(),
        "degrees" => x.to_degrees(),
        "sin" => x.sin(),
        "cos" => x.cos(),
        "tan" => x.tan(),
        "asin" => x.asin(),
        "acos" => x.acos(),
        "atan" => x.atan(),
        "atan2" => x.atan2(y),
        "sinh" => x.sinh(),
        "cosh" => x.cosh(),
        "tanh" => x.tanh(),
        "asinh" => x.asinh(),
        "acosh" => x.acosh(),
        "atanh" => x.atanh(),
        "pow" => x.powf(y),
        "exp" => x.exp(),
        "log" => x.ln(),
        "exp2" => x.exp2(),
        "log2" => x.log2(),
        "sqrt" => x.sqrt(),
        "inversesqrt" => x.sqrt().recip(),
        "abs" => x.abs(),
        "sign" => f64::from(x > 0.0) - f64::from(x < 0.0),
        "floor" => x.floor(),
        "ceil" => x.ceil(),
        "trunc" => x.trunc(),
        "round" | "roundEven" => x.round_ties_even(),
        "fract" => x - x.floor(),
        "mod" => x - y * (x / y).floor(),
        "min" => x.min(y),
        "max" => x.max(y),
        "clamp" => x.max(y).min(z),
        "mix" if z == 0.0 => x,
        "mix" if z == 1.0 => y,
        "mix" => x * (1.0 - z) + y * z,
        "step" => f64::from(y >= x),
        "smoothstep" => {
            let t = ((z - x) / (y - x)).clamp(0.0, 1.0);
            t * t * (3.0 - 2.0 * t)
        }
        "isnan" => x.is_nan().into(),
        "isinf" => x.is_infinite().into(),
        "floatBitsToInt" | "floatBitsToUint" => (x as f32).to_bits().into(),
        "matrixCompMult" => x * y,
        "lessThan" => f64::from(x < y),
        "lessThanEqual" => f64::from(x <= y),
        "greaterThan" => f64::from(x > y),
        "greaterThanEqual" => f64::from(x >= y),
        "equal" => f64::from(x == y),
        "notEqual" => f64::from(x != y),
        "not" => 1.0 - x,
        "dFdx" | "dFdy" | "fwidth" => 0.0,
        _ => return None,
    })
}

fn of_vectors(name: &str, a: &[f64], b: &[f64], c: &[f64]) -> Option<Vec<f64>> {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(x, y)| x * y).sum::<f64>();
    let sum = |of_a: f64, of_b: f64| a.iter().zip(b).map(|(x, y)| of_a * x + of_b * y).collect::<Vec<_>>();
    let scaled = |factor: f64| a.iter().map(|x| factor * x).collect();
    Some(match name {
        "dot" => vec![dot(a, b)],
        "length" => vec![dot(a, a).sqrt()],
        "distance" => vec![dot(&sum(1.0, -1.0), &sum(1.0, -1.0)).sqrt()],
        "normalize" => scaled(dot(a, a).sqrt().recip()),
        "cross" => [(1, 2), (2, 0), (0, 1)].map(|(i, j)| a[i] * b[j] - a[j] * b[i]).to_vec(),
        "faceforward" => scaled(if dot(c, b) < 0.0 { 1.0 } else { -1.0 }),
        "reflect" => sum(1.0, -2.0 * dot(a, b)),
        "refract" => {
            let (eta, cosine) = (c[0], dot(a, b));
            let k = 1.0 - eta * eta * (1.0 - cosine * cosine);
            if k < 0.0 { vec![0.0; a.len()] } else { sum(eta, -eta * cosine - k.sqrt()) }
        }
        "any" => vec![a.contains(&1.0).into()],
        "all" => vec![(!a.contains(&0.0)).into()],
        _ => return None,
    })
}

fn of_matrices(name: &str, arguments: &[Operand], result: Shape) -> Option<Vec<f64>> {
    let first = *arguments.first()?;
    // Filled up with the identity, which changes neither the determinant nor the inverse.
    let square = || Some(Matrix4::from_column_slice(&construct((Scalar::Float, 4, 4), &[first])?));
    let part = |matrix: Matrix4<f64>| cells(result).map(|(column, row)| matrix[(row, column)]).collect();
    Some(match name {
        "outerProduct" => cells(result).map(|(column, row)| first.1[row] * arguments[1].1[column]).collect(),
        "transpose" => part(square()?.transpose()),
        "inverse" => part(square()?.try_inverse()?),
        "determinant" => vec![square()?.determinant()],
        _ => return None,
    })
}
