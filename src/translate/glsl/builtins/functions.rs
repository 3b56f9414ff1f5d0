//! The built-in functions: when each arrived, what it returns, and what the texture functions are called in core.

use std::collections::HashMap;

use once_cell::sync::Lazy;

use crate::translate::glsl::types::{Element, Scalar, Type};

/// How the type of a result follows from the arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Returns {
    /// Floats in the shape of the largest argument.
    Largest,
    /// The same, but integers if all arguments are. That came with 1.30, yet Mesa allows it earlier, and source relies on it.
    Alike,
    /// Booleans in the shape of the first argument.
    Comparison,
    Vector(Scalar, u8),
    Unknown,
}

impl Returns {
    pub fn takes_integers(self) -> bool {
        matches!(self, Self::Alike | Self::Comparison)
    }

    pub fn given<'a>(self, mut arguments: impl Iterator<Item = &'a Type>) -> Type {
        let least = if self == Self::Alike { Scalar::Int } else { Scalar::Float };
        let shape = match self {
            Self::Largest | Self::Alike => arguments.try_fold((least, 1, 1), |(scalar, columns, rows), argument| {
                let (its_scalar, its_columns, its_rows) = argument.shape()?;
                Some((its_scalar.max(scalar), its_columns.max(columns), its_rows.max(rows)))
            }),
            Self::Comparison => arguments.next().and_then(Type::shape).map(|(_, _, rows)| (Scalar::Bool, 1, rows)),
            Self::Vector(scalar, rows) => Some((scalar, 1, rows)),
            Self::Unknown => None,
        };
        shape.map_or_else(Type::default, |(scalar, columns, rows)| Element::Numeric { scalar, columns, rows }.into())
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Function {
    /// 130 stands for any version after 1.20.
    pub since: u32,
    pub returns: Returns,
}

const FUNCTIONS: [(u32, Returns, &str); 10] = [
    (
        110,
        Returns::Largest,
        "radians degrees sin cos tan asin acos atan pow exp log exp2 log2 sqrt inversesqrt floor ceil fract mod \
         mix step smoothstep cross normalize faceforward reflect refract matrixCompMult dFdx dFdy fwidth",
    ),
    (110, Returns::Alike, "abs sign min max clamp"),
    (110, Returns::Vector(Scalar::Float, 1), "length distance dot noise1"),
    (110, Returns::Vector(Scalar::Float, 2), "noise2"),
    (110, Returns::Vector(Scalar::Float, 3), "noise3"),
    (110, Returns::Vector(Scalar::Float, 4), "noise4 ftransform"),
    (110, Returns::Comparison, "lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual not"),
    (110, Returns::Vector(Scalar::Bool, 1), "any all"),
    (120, Returns::Unknown, "outerProduct transpose"),
    (
        130,
        Returns::Unknown,
        "sinh cosh tanh asinh acosh atanh trunc round roundEven modf isnan isinf determinant inverse floatBitsToInt \
         floatBitsToUint intBitsToFloat uintBitsToFloat texture textureSize textureProj textureLod textureOffset \
         texelFetch texelFetchOffset textureProjOffset textureLodOffset textureProjLod textureProjLodOffset textureGrad \
         textureGradOffset textureProjGrad textureProjGradOffset textureGather textureQueryLod EmitVertex EndPrimitive \
         fma frexp ldexp barrier",
    ),
];

static BY_NAME: Lazy<HashMap<&str, Function>> = Lazy::new(|| {
    let rows = FUNCTIONS.iter();
    rows.flat_map(|&(since, returns, names)| names.split(' ').map(move |name| (name, Function { since, returns })))
        .collect()
});

pub fn find(name: &str) -> Option<Function> {
    BY_NAME.get(name).copied()
}

/// Whether a variable called `name` would hide a function that translated code may call.
pub fn ever(name: &str) -> bool {
    BY_NAME.contains_key(name)
}

/// A texture function under its old name, such as `shadow2DProjLod`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lookup {
    pub core_name: String,
    /// The type of its first argument.
    pub sampler: String,
    /// It returns the result of a depth comparison as a `vec4`.
    pub shadow: bool,
    /// GLSL 1.10 has it, given `GL_ARB_texture_rectangle`.
    pub standard: bool,
}

impl Lookup {
    pub fn parse(name: &str) -> Option<Self> {
        let mut rest = name;
        let mut take = |choices: &[&'static str]| {
            let found = choices.iter().copied().find(|choice| rest.starts_with(choice))?;
            rest = &rest[found.len()..];
            Some(found)
        };
        let verb = take(&["textureSize", "texelFetch", "texture", "shadow"])?;
        let shape = take(&["1DArray", "2DArray", "2DRect", "1D", "2D", "3D", "Cube", "Buffer"])?;
        let [projective, level, offset, vendor] =
            [&["Proj"][..], &["Lod", "Grad"], &["Offset"], &["ARB", "EXT"]].map(|choices| take(choices).unwrap_or(""));
        let shadow = verb == "shadow";
        let standard = matches!((verb, level, offset, vendor), ("texture" | "shadow", "" | "Lod", "", ""))
            && (matches!(shape, "1D" | "2D" | "2DRect") || (matches!(shape, "3D" | "Cube") && !shadow));
        rest.is_empty().then(|| Self {
            core_name: format!("{}{projective}{level}{offset}", if shadow { "texture" } else { verb }),
            sampler: format!("sampler{shape}{}", if shadow { "Shadow" } else { "" }),
            shadow,
            standard,
        })
    }
}
