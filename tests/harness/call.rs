//! Calls as data: for sequences that are generated, shrunk and printed.

use std::collections::HashMap;
use std::fmt;
use std::sync::{Arc, LazyLock};

use fixedgl::__private::{SIGNATURES, Signature};

use super::{enum_name, gl};

#[derive(Clone, Debug)]
pub enum Argument {
    /// Converted to the parameter's type; an address for a pointer.
    Number(f64),
    /// Stored as this GL type, or else as the type that the parameter points to.
    Array(Option<u32>, Vec<f64>),
}

macro_rules! arguments {
    ($($number:ty),+) => {$(
        impl From<$number> for Argument {
            fn from(value: $number) -> Self {
                Argument::Number(value as f64)
            }
        }
    )+};
}

arguments!(i32, u32, usize, f64);

impl From<bool> for Argument {
    fn from(value: bool) -> Self {
        Argument::Number(value.into())
    }
}

impl From<Vec<f64>> for Argument {
    fn from(values: Vec<f64>) -> Self {
        Argument::Array(None, values)
    }
}

impl<const N: usize> From<[f64; N]> for Argument {
    fn from(values: [f64; N]) -> Self {
        Argument::Array(None, values.into())
    }
}

/// `call!(Lightfv(light, pname, [..]))`
#[macro_export]
macro_rules! call {
    ($name:ident($($argument:expr),*)) => {
        $crate::harness::Call::new(concat!("gl", stringify!($name)), vec![$($argument.into()),*])
    };
}

/// A vector of [`call!`]s.
#[macro_export]
macro_rules! calls {
    ($($name:ident($($argument:expr),*)),* $(,)?) => { vec![$($crate::call!($name($($argument),*))),*] };
}

/// The index of a command in `SIGNATURES`, and its entry there.
pub fn signature_of(name: &str) -> (usize, &'static Signature) {
    static INDICES: LazyLock<HashMap<&str, usize>> =
        LazyLock::new(|| SIGNATURES.iter().enumerate().map(|(index, signature)| (signature.name, index)).collect());
    let index = *INDICES.get(name).unwrap_or_else(|| panic!("the API table has no {name}"));
    (index, &SIGNATURES[index])
}

/// One call. It owns the memory that it passes, so a client array lives as long as its `gl*Pointer` call.
#[derive(Clone)]
pub struct Call {
    command: usize,
    arguments: Vec<Arc<Argument>>,
    bits: Vec<u64>,
    memory: Vec<Arc<[u64]>>,
}

impl Call {
    pub fn new(name: &str, arguments: Vec<Argument>) -> Self {
        let (command, signature) = signature_of(name);
        assert_eq!(arguments.len(), signature.parameters.len(), "the arguments of {name}");
        let count = arguments.len();
        let mut call = Call {
            command,
            arguments: (0..count).map(|_| Arc::new(0.into())).collect(),
            bits: vec![0; count],
            memory: Vec::new(),
        };
        arguments.into_iter().enumerate().for_each(|(index, argument)| call.set(index, argument));
        call
    }

    fn set(&mut self, index: usize, argument: Argument) {
        let c_type = SIGNATURES[self.command].parameters[index].c_type;
        self.bits[index] = match &argument {
            Argument::Number(value) if is_real(c_type) => value.to_bits(),
            Argument::Number(value) => *value as i64 as u64,
            Argument::Array(gl_type, values) => {
                let words = store(gl_type.unwrap_or_else(|| pointee(c_type)), values);
                self.memory.push(words.clone());
                words.as_ptr() as u64
            }
        };
        self.arguments[index] = Arc::new(argument);
    }

    pub fn name(&self) -> &'static str {
        SIGNATURES[self.command].name
    }

    /// The same call with one argument changed.
    pub fn with(&self, index: usize, argument: impl Into<Argument>) -> Self {
        let mut call = self.clone();
        call.set(index, argument.into());
        call
    }

    pub fn run(&self) {
        gl::invoke(self.command, &self.bits);
    }
}

fn is_real(c_type: &str) -> bool {
    matches!(c_type, "GLfloat" | "GLdouble" | "GLclampf" | "GLclampd")
}

fn pointee(c_type: &str) -> u32 {
    match c_type.rsplit(' ').next().unwrap() {
        "GLfloat" | "GLclampf" => gl::FLOAT,
        "GLdouble" => gl::DOUBLE,
        "GLint" | "GLuint" | "GLsizei" | "GLenum" => gl::INT,
        "GLshort" | "GLushort" => gl::SHORT,
        _ => gl::BYTE,
    }
}

fn store(gl_type: u32, values: &[f64]) -> Arc<[u64]> {
    let mut bytes = Vec::new();
    for &value in values {
        match gl_type {
            gl::DOUBLE => bytes.extend(value.to_ne_bytes()),
            gl::FLOAT => bytes.extend((value as f32).to_ne_bytes()),
            gl::INT | gl::UNSIGNED_INT => bytes.extend((value as i64 as u32).to_ne_bytes()),
            gl::SHORT | gl::UNSIGNED_SHORT => bytes.extend((value as i64 as u16).to_ne_bytes()),
            _ => bytes.push(value as i64 as u8),
        }
    }
    bytes.resize(bytes.len().next_multiple_of(8), 0);
    bytes.chunks(8).map(|word| u64::from_ne_bytes(word.try_into().unwrap())).collect()
}

/// Prints as C would spell it, near enough.
impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 32;
        let text = |(argument, c_type): (&Argument, &str)| match *argument {
            Argument::Number(value) if c_type == "GLbitfield" => format!("{:#x}", value as u32),
            Argument::Number(value) if (256.0..65536.0).contains(&value) && value.fract() == 0.0 => {
                enum_name(value as u32)
            }
            Argument::Number(value) => value.to_string(),
            Argument::Array(_, ref values) if values.len() > SHOWN => format!("{:?}...", &values[..SHOWN]),
            Argument::Array(_, ref values) => format!("{values:?}"),
        };
        let c_types = SIGNATURES[self.command].parameters.iter().map(|parameter| parameter.c_type);
        write!(
            f,
            "{}({})",
            self.name(),
            self.arguments.iter().map(Arc::as_ref).zip(c_types).map(text).collect::<Vec<_>>().join(", ")
        )
    }
}
