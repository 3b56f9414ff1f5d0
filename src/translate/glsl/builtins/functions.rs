//! The built-in functions but those for textures: their forms, and the version that brought each.

use std::collections::HashMap;

use once_cell::sync::Lazy;

use super::textures::TextureFunction;
use crate::translate::glsl::types::{Shape, Type};

/// One overload.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Form {
    /// 130 stands for any version after 1.20.
    pub since: u32,
    pub returns: Shape,
    pub parameters: Vec<Shape>,
}

/// Versions, names and forms. `#` is any size from 1 to 4 and `@` any from 2 to 4.
const FUNCTIONS: [(u32, &str, &str); 34] = [
    (110, "radians degrees sin cos tan asin acos atan exp log exp2 log2 sqrt inversesqrt", "vec#(vec#)"),
    (110, "abs sign floor ceil fract normalize dFdx dFdy fwidth", "vec#(vec#)"),
    (110, "atan pow mod min max step reflect", "vec#(vec#,vec#)"),
    (110, "mod min max", "vec@(vec@,float)"),
    (110, "clamp mix smoothstep faceforward", "vec#(vec#,vec#,vec#)"),
    (110, "clamp", "vec@(vec@,float,float)"),
    (110, "mix", "vec@(vec@,vec@,float)"),
    (110, "step", "vec@(float,vec@)"),
    (110, "smoothstep", "vec@(float,float,vec@)"),
    // These came with 1.30, yet Mesa allows them earlier, and source relies on it.
    (110, "abs sign", "ivec#(ivec#)"),
    (110, "min max", "ivec#(ivec#,ivec#) ivec@(ivec@,int) uvec#(uvec#,uvec#) uvec@(uvec@,uint)"),
    (110, "clamp", "ivec#(ivec#,ivec#,ivec#) ivec@(ivec@,int,int) uvec#(uvec#,uvec#,uvec#) uvec@(uvec@,uint,uint)"),
    (110, "length noise1", "float(vec#)"),
    (110, "distance dot", "float(vec#,vec#)"),
    (110, "cross", "vec3(vec3,vec3)"),
    (110, "refract", "vec#(vec#,vec#,float)"),
    (110, "matrixCompMult", "mat#x@(mat#x@,mat#x@)"),
    (
        110,
        "lessThan lessThanEqual greaterThan greaterThanEqual",
        "bvec@(vec@,vec@) bvec@(ivec@,ivec@) bvec@(uvec@,uvec@)",
    ),
    (110, "equal notEqual", "bvec@(vec@,vec@) bvec@(ivec@,ivec@) bvec@(uvec@,uvec@) bvec@(bvec@,bvec@)"),
    (110, "any all", "bool(bvec@)"),
    (110, "not", "bvec@(bvec@)"),
    (110, "noise2", "vec2(vec#)"),
    (110, "noise3", "vec3(vec#)"),
    (110, "noise4", "vec4(vec#)"),
    (110, "ftransform", "vec4()"),
    (120, "outerProduct", "mat#x@(vec@,vec#)"),
    (120, "transpose", "mat@x#(mat#x@)"),
    (130, "sinh cosh tanh asinh acosh atanh trunc round roundEven", "vec#(vec#)"),
    (130, "modf", "vec#(vec#,vec#)"),
    (130, "mix", "vec#(vec#,vec#,bvec#)"),
    (130, "isnan isinf", "bvec#(vec#)"),
    (130, "determinant", "float(mat@)"),
    (130, "inverse", "mat@(mat@)"),
    (130, "floatBitsToInt", "ivec#(vec#)"),
];

/// Functions whose arguments are all left to the driver, and which a variable of the same name would hide.
const OTHERS: &str = "floatBitsToUint intBitsToFloat uintBitsToFloat textureGather textureQueryLod EmitVertex EndPrimitive \
    fma frexp ldexp barrier packSnorm2x16 unpackSnorm2x16 packUnorm2x16 unpackUnorm2x16 packHalf2x16 unpackHalf2x16";

static BY_NAME: Lazy<HashMap<&str, Vec<Form>>> = Lazy::new(|| {
    let mut by_name: HashMap<_, Vec<Form>> = OTHERS.split(' ').map(|name| (name, Vec::new())).collect();
    for (since, names, patterns) in FUNCTIONS {
        let forms: Vec<Form> = patterns.split(' ').flat_map(|pattern| forms(since, pattern)).collect();
        names.split(' ').for_each(|name| by_name.entry(name).or_default().extend_from_slice(&forms));
    }
    by_name
});

fn forms(since: u32, pattern: &str) -> impl Iterator<Item = Form> {
    let sizes = move |mark: char, all: &'static str| if pattern.contains(mark) { all } else { "2" }.split(' ');
    let texts = sizes('#', "1 2 3 4")
        .flat_map(move |a| sizes('@', "2 3 4").map(move |b| pattern.replace('#', a).replace('@', b)));
    texts.filter_map(move |text| {
        let mut shapes = text.split(['(', ',', ')']).filter(|name| !name.is_empty()).map(|name| {
            let (vector, is_scalar) =
                name.strip_suffix("vec1").map_or((name.into(), false), |prefix| (format!("{prefix}vec2"), true));
            Type::named(&vector)?
                .shape()
                .map(|(scalar, columns, rows)| (scalar, columns, if is_scalar { 1 } else { rows }))
        });
        Some(Form { since, returns: shapes.next()??, parameters: shapes.collect::<Option<_>>()? })
    })
}

pub fn find(name: &str) -> Option<&'static [Form]> {
    BY_NAME.get(name).map(Vec::as_slice)
}

/// Whether a variable called `name` would hide a function that translated code may call.
pub fn ever(name: &str) -> bool {
    BY_NAME.contains_key(name) || TextureFunction::parse(name).is_some_and(|function| function.old.is_none())
}
