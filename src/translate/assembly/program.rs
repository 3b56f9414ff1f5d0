//! A program that has been checked, with its names resolved.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::Kind;
use super::opcode::Opcode;
use crate::base::math::Vec4;
use crate::state::Target;
use crate::state::assembly::MatrixForm;
use crate::translate::shader::FogMode;

#[derive(Debug)]
pub struct Program<'a> {
    pub kind: Kind,
    pub options: Options,
    pub instructions: Vec<Instruction>,
    /// Their names.
    pub temporaries: Vec<&'a str>,
    pub address_registers: usize,
    /// The elements of each array lie side by side here.
    pub parameters: Vec<Parameter>,
    pub arrays: Vec<Array<'a>>,
    /// Those that are read, or only given a name.
    pub inputs: BTreeSet<Input>,
    /// By texture unit.
    pub samplers: BTreeMap<usize, Sampler>,
}

#[derive(Debug, Default)]
pub struct Options {
    pub position_invariant: bool,
    pub fog: Option<FogMode>,
    pub prefers_speed: Option<bool>,
    pub shadow: bool,
    pub draw_buffers: bool,
    pub origin_upper_left: bool,
    pub pixel_center_integer: bool,
}

#[derive(Debug)]
pub struct Array<'a> {
    pub name: &'a str,
    /// Its place in [`Program::parameters`].
    pub elements: Range<usize>,
    /// Whether it is read through the address register.
    pub is_indexed: bool,
}

/// A vector that is the same for a whole draw.
#[derive(Clone, Debug, PartialEq)]
pub enum Parameter {
    Constant(Vec4),
    Stored(Bank, usize),
    /// Fixed-function state, as an expression over GLSL's built-in uniforms.
    State(String),
    /// A row of a program matrix, as a column of its transpose: the matrix, the form that has the column, the column.
    Matrix(usize, MatrixForm, usize),
}

/// `program.env` or `program.local`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Bank {
    Env,
    Local,
}

/// An attribute of a vertex or a fragment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Input {
    Position,
    Normal,
    Color,
    SecondaryColor,
    FogCoord,
    TexCoord(usize),
    Generic(usize),
}

impl Input {
    /// The generic attribute that a driver may keep it in.
    pub fn slot(self) -> usize {
        match self {
            Self::Position => 0,
            Self::Normal => 2,
            Self::Color => 3,
            Self::SecondaryColor => 4,
            Self::FogCoord => 5,
            Self::TexCoord(set) => 8 + set,
            Self::Generic(index) => index,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Output {
    Position,
    VertexColor {
        back: bool,
        secondary: bool,
    },
    FogCoord,
    PointSize,
    TexCoord(usize),
    /// For this draw buffer.
    FragmentColor(usize),
    Depth,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sampler {
    pub target: Target,
    pub shadow: bool,
}

/// The numbers are places in the lists of [`Program`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    Temporary(usize),
    Input(Input),
    Output(Output),
    Parameter(usize),
    /// The element that the address register names, plus an offset.
    Indexed {
        array: usize,
        offset: i32,
    },
    Address,
}

/// `x`, `y`, `z`, `w`, `0` or `1`, and whether it is negated.
pub type Selector = (char, bool);

#[derive(Debug)]
pub struct Operand {
    pub register: Register,
    /// One for a scalar, and otherwise four.
    pub selectors: Vec<Selector>,
}

#[derive(Debug)]
pub struct Instruction {
    pub opcode: &'static Opcode,
    pub saturates: bool,
    /// With the components that are written, such as `xz`.
    pub destination: Option<(Register, String)>,
    pub operands: Vec<Operand>,
    /// The texture unit, for an instruction that samples.
    pub unit: usize,
}

/// What `glGetProgramivARB` tells of a program's size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    pub instructions: usize,
    pub alu_instructions: usize,
    pub texture_instructions: usize,
    pub indirections: usize,
    pub temporaries: usize,
    pub parameters: usize,
    pub attributes: usize,
    pub address_registers: usize,
}

impl Program<'_> {
    pub fn new(kind: Kind) -> Self {
        let (options, instructions, temporaries, parameters, arrays, inputs, samplers) = Default::default();
        Self { kind, options, instructions, temporaries, address_registers: 0, parameters, arrays, inputs, samplers }
    }

    pub fn registers_read(&self) -> impl Iterator<Item = Register> {
        self.instructions.iter().flat_map(|instruction| &instruction.operands).map(|operand| operand.register)
    }

    pub fn outputs(&self) -> BTreeSet<Output> {
        let output = |instruction: &Instruction| match instruction.destination {
            Some((Register::Output(output), _)) => Some(output),
            _ => None,
        };
        self.instructions.iter().filter_map(output).collect()
    }

    pub fn usage(&self) -> Usage {
        let sampling = self.instructions.iter().filter(|own| own.opcode.is_texture_instruction()).count();
        Usage {
            instructions: self.instructions.len(),
            alu_instructions: self.instructions.len() - sampling,
            texture_instructions: sampling,
            indirections: self.indirections(),
            temporaries: self.temporaries.len(),
            parameters: self.parameters.len(),
            attributes: self.inputs.len(),
            address_registers: self.address_registers,
        }
    }

    /// A new round of lookups starts where one takes its coordinates from a temporary that this round has written.
    fn indirections(&self) -> usize {
        let (mut rounds, mut written) = (1, BTreeSet::new());
        for instruction in &self.instructions {
            if let Register::Temporary(coordinates) = instruction.operands[0].register
                && instruction.opcode.is_texture_instruction()
                && written.contains(&coordinates)
            {
                rounds += 1;
                written.clear();
            }
            if let Some((Register::Temporary(result), _)) = instruction.destination {
                written.insert(result);
            }
        }
        rounds
    }
}
