//! GLSL types, as far as the translator needs them.

mod record;

use std::rc::Rc;

pub use self::record::Record;

/// In the order of implicit conversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scalar {
    Bool,
    Int,
    Uint,
    Float,
    Double,
}

/// The scalar, columns and rows of a numeric type.
pub type Shape = (Scalar, u8, u8);

/// Each scalar with its name and the prefix of its vectors.
const SCALARS: [(Scalar, &str, &str); 5] = [
    (Scalar::Bool, "bool", "b"),
    (Scalar::Int, "int", "i"),
    (Scalar::Uint, "uint", "u"),
    (Scalar::Float, "float", ""),
    (Scalar::Double, "double", "d"),
];

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Element {
    /// Left to the driver: no rule is checked on it.
    #[default]
    Unknown,
    Void,
    Numeric {
        scalar: Scalar,
        columns: u8,
        rows: u8,
    },
    /// A sampler or an image, by name.
    Opaque(Rc<str>),
    Record(Rc<Record>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Length {
    Unsized,
    Known(u32),
    /// A constant expression that the translator cannot work out.
    Unknown,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Type {
    pub element: Element,
    pub array: Option<Length>,
}

impl From<Element> for Type {
    fn from(element: Element) -> Self {
        Self { element, array: None }
    }
}

impl From<Shape> for Type {
    fn from((scalar, columns, rows): Shape) -> Self {
        Element::Numeric { scalar, columns, rows }.into()
    }
}

impl Type {
    /// A vector, or a scalar if `rows` is 1.
    pub fn vector(scalar: Scalar, rows: u8) -> Self {
        Element::Numeric { scalar, columns: 1, rows }.into()
    }

    /// The built-in type of that name, in any version.
    pub fn named(name: &str) -> Option<Self> {
        if name == "void" {
            return Some(Element::Void.into());
        }
        if is_opaque(name) {
            return Some(Element::Opaque(name.into()).into());
        }
        SCALARS.iter().find_map(|&(scalar, scalar_name, prefix)| {
            let real = matches!(scalar, Scalar::Float | Scalar::Double);
            let (columns, rows) = match name.strip_prefix(prefix).map(str::as_bytes) {
                _ if name == scalar_name => (b'1', b'1'),
                Some(&[b'v', b'e', b'c', rows @ b'2'..=b'4']) => (b'1', rows),
                Some(&[b'm', b'a', b't', size @ b'2'..=b'4']) if real => (size, size),
                Some(&[b'm', b'a', b't', columns @ b'2'..=b'4', b'x', rows @ b'2'..=b'4']) if real => (columns, rows),
                _ => return None,
            };
            Some(Element::Numeric { scalar, columns: columns - b'0', rows: rows - b'0' }.into())
        })
    }

    /// The driver's name for the element type.
    pub fn element_name(&self) -> Option<String> {
        match &self.element {
            Element::Unknown => None,
            Element::Void => Some("void".to_owned()),
            Element::Opaque(name) => Some(name.to_string()),
            Element::Record(record) => Some(record.name.clone()),
            &Element::Numeric { scalar, columns, rows } => {
                let (_, name, prefix) = SCALARS[scalar as usize];
                Some(match (columns, rows) {
                    (1, 1) => name.to_owned(),
                    (1, _) => format!("{prefix}vec{rows}"),
                    _ if columns == rows => format!("{prefix}mat{rows}"),
                    _ => format!("{prefix}mat{columns}x{rows}"),
                })
            }
        }
    }

    /// The same with the length of an array, as a constructor has it. `?` stands for an unknown type.
    pub fn spelling(&self) -> String {
        let element = self.element_name().unwrap_or("?".to_owned());
        match self.array {
            Some(Length::Known(length)) => format!("{element}[{length}]"),
            Some(_) => element + "[]",
            None => element,
        }
    }

    /// How many numbers a constant of this type has.
    pub fn components(&self) -> usize {
        let each = match &self.element {
            Element::Numeric { columns, rows, .. } => usize::from(columns * rows),
            Element::Record(record) => record.components,
            _ => 0,
        };
        each.saturating_mul(if let Some(Length::Known(length)) = self.array { length as usize } else { 1 })
    }

    /// None for an array.
    pub fn shape(&self) -> Option<Shape> {
        match (&self.element, self.array) {
            (&Element::Numeric { scalar, columns, rows }, None) => Some((scalar, columns, rows)),
            _ => None,
        }
    }

    /// The scalar that a numeric type, or an array of one, is made of.
    pub fn scalar(&self) -> Option<Scalar> {
        match self.element {
            Element::Numeric { scalar, .. } => Some(scalar),
            _ => None,
        }
    }

    pub fn record(&self) -> Option<&Record> {
        if let Element::Record(record) = &self.element { Some(record) } else { None }
    }

    pub fn is_matrix(&self) -> bool {
        self.shape().is_some_and(|(_, columns, _)| columns > 1)
    }

    pub fn holds_sampler(&self) -> bool {
        match &self.element {
            Element::Record(record) => record.holds_sampler,
            element => matches!(element, Element::Opaque(_)),
        }
    }

    pub fn holds_array(&self) -> bool {
        self.array.is_some() || self.record().is_some_and(|record| record.holds_array)
    }

    /// An array of this type. Arrays of arrays are left to the driver.
    pub fn array_of(self, length: Length) -> Self {
        if self.array.is_some() { Self::default() } else { Self { array: Some(length), ..self } }
    }

    /// The type of an argument of the constructor of an array or a structure.
    pub fn part(&self, index: usize) -> Option<Self> {
        if self.array.is_some() { Some(self.indexed()) } else { Some(self.record()?.members.get(index)?.1.clone()) }
    }

    /// The type of `self[i]`.
    pub fn indexed(&self) -> Self {
        match self.shape() {
            _ if self.array.is_some() => self.element.clone().into(),
            Some((_, 1, 1)) => Self::default(),
            Some((scalar, 1, _)) => Self::vector(scalar, 1),
            Some((scalar, _, rows)) => Self::vector(scalar, rows),
            None => Self::default(),
        }
    }

    /// The type of `self operator other`, for operands that need no conversion. Unknown if they do not suit it.
    pub fn combined(&self, operator: &str, other: &Self) -> Self {
        let boolean = (Scalar::Bool, 1, 1);
        let shape = || {
            let (left @ (scalar, ..), right) = (self.shape()?, other.shape()?);
            let is_integer = |scalar| matches!(scalar, Scalar::Int | Scalar::Uint);
            let suits = match operator {
                "&&" | "||" | "^^" => return (left == boolean && right == boolean).then_some(boolean),
                "<" | ">" | "<=" | ">=" => return (left == right && left.2 == 1 && left != boolean).then_some(boolean),
                "<<" | ">>" => is_integer(scalar) && is_integer(right.0) && left.2 >= right.2,
                "%" | "&" | "|" | "^" => is_integer(scalar) && scalar == right.0,
                _ => scalar != Scalar::Bool && scalar == right.0,
            };
            let (columns, rows) = match (left.1, left.2, right.1, right.2) {
                (1, 1, columns, rows) | (columns, rows, 1, 1) => (columns, rows),
                (1, inner, columns @ 2.., rows) if operator == "*" => (inner == rows).then_some((1, columns))?,
                (inner @ 2.., rows, columns, others) if operator == "*" => {
                    (inner == others).then_some((columns, rows))?
                }
                (columns, rows, ..) => ((columns, rows) == (right.1, right.2)).then_some((columns, rows))?,
            };
            suits.then_some((scalar, columns, rows))
        };
        shape().map_or_else(Self::default, Self::from)
    }

    /// Whether the two may be the same type.
    pub fn may_equal(&self, other: &Self) -> bool {
        let arrays_agree = match (self.array, other.array) {
            (Some(Length::Known(a)), Some(Length::Known(b))) => a == b,
            (a, b) => a.is_some() == b.is_some(),
        };
        self.element == Element::Unknown
            || other.element == Element::Unknown
            || (self.element == other.element && arrays_agree)
    }
}

fn is_opaque(name: &str) -> bool {
    const SHAPES: [&str; 11] =
        ["1D", "2D", "3D", "Cube", "2DRect", "1DArray", "2DArray", "CubeArray", "Buffer", "2DMS", "2DMSArray"];
    let shape = ["sampler", "isampler", "usampler", "image", "iimage", "uimage"]
        .iter()
        .find_map(|kind| name.strip_prefix(kind));
    let shape = name.strip_prefix("sampler").and_then(|rest| rest.strip_suffix("Shadow")).or(shape);
    name == "atomic_uint" || shape.is_some_and(|shape| SHAPES.contains(&shape))
}
