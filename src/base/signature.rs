//! What is known of each command at run time: for explaining errors, for reports and for generated tests.

use gl::types::GLDEBUGPROC;

include!(concat!(env!("OUT_DIR"), "/signatures.rs"));

/// Where a command was defined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// OpenGL 1.0 to 2.1.
    Legacy,
    /// An extension, with no twin in any version.
    Extension,
    /// OpenGL 3.0 or later.
    Newer,
}

#[derive(Debug)]
pub struct Signature {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    pub origin: Origin,
    /// The table file that holds its row.
    pub topic: &'static str,
    pub parameters: &'static [Parameter],
    /// Whether a list records the call itself. Vertex commands record their values instead.
    pub listed: bool,
    pub legal_in_begin: bool,
    pub forwarded: bool,
    /// Whether its twin in `quick` ever succeeds.
    pub quick: bool,
}

#[derive(Debug)]
pub struct Parameter {
    pub name: &'static str,
    /// In Rust's spelling, such as `*const GLfloat`.
    pub c_type: &'static str,
}

/// One call, with its arguments if they are known.
#[derive(Clone, Copy, Debug)]
pub struct Call<'a> {
    pub name: &'static str,
    parameters: &'static [Parameter],
    bits: &'a [u64],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Argument {
    Enum(u32),
    Bitfield(u32),
    Integer(i64),
    Real(f64),
    Pointer(u64),
}

impl<'a> Call<'a> {
    pub(crate) fn new(signature: &'static Signature, bits: &'a [u64]) -> Self {
        Call { name: signature.name, parameters: signature.parameters, bits }
    }

    /// A call whose arguments are gone, such as one in a display list.
    pub fn named(name: &'static str) -> Self {
        Call { name, parameters: &[], bits: &[] }
    }

    /// Each argument with its parameter's name.
    pub fn arguments(&self) -> impl Iterator<Item = (&'static str, Argument)> {
        self.parameters.iter().zip(self.bits).map(|(parameter, &bits)| {
            let argument = match parameter.c_type {
                "GLenum" => Argument::Enum(bits as u32),
                "GLbitfield" => Argument::Bitfield(bits as u32),
                "GLfloat" | "GLclampf" | "GLdouble" | "GLclampd" => Argument::Real(f64::from_bits(bits)),
                c_type if c_type.starts_with('*') => Argument::Pointer(bits),
                _ => Argument::Integer(bits as i64),
            };
            (parameter.name, argument)
        })
    }
}

/// Any argument as 64 bits, which keeps the error path of a thousand commands small.
pub(crate) trait Bits {
    fn bits(self) -> u64;
}

macro_rules! bits {
    ($($c_type:ty),+ => |$value:ident| $bits:expr) => {$(
        impl Bits for $c_type {
            #[inline]
            fn bits(self) -> u64 {
                let $value = self;
                $bits
            }
        }
    )+};
}

bits!(i8, u8, i16, u16, i32, u32, i64, isize => |value| value as u64);
bits!(u64 => |value| value);
bits!(f32 => |value| f64::from(value).to_bits());
bits!(f64 => |value| value.to_bits());
bits!(GLDEBUGPROC => |value| value.map_or(0, |function| function as usize as u64));

impl<T> Bits for *const T {
    fn bits(self) -> u64 {
        self as u64
    }
}

impl<T> Bits for *mut T {
    fn bits(self) -> u64 {
        self as u64
    }
}
