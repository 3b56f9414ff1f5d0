//! Where a program's parameters are in its GLSL.
//!
//! Constants and fixed-function state are expressions. `program.env` and `program.local` become uniform arrays with the
//! same indices, so that a port can fill them as it filled those. An array that is read through the address register
//! becomes a function that picks among these.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Kind;
use super::program::{Array, Bank, Parameter, Program, Register};
use crate::base::math::Vec4;
use crate::state::assembly::MatrixForm;

/// More unused vectors than this between two that are used start a new uniform, as drivers have room for few.
const LONGEST_GAP: usize = 16;

/// A uniform of the translation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Uniform {
    pub name: String,
    pub feed: Feed,
}

/// What a [`Uniform`] has to hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Feed {
    Env(Range<usize>),
    Local(Range<usize>),
    /// A program matrix.
    Matrix(usize, MatrixForm),
    /// The number of a texture unit.
    Unit(usize),
}

pub struct Parameters<'a> {
    program: &'a Program<'a>,
    /// The parts of the banks that are uniforms.
    spans: Vec<(Bank, Range<usize>)>,
    matrices: BTreeSet<(usize, MatrixForm)>,
}

pub fn literal(value: Vec4) -> String {
    match value {
        [x, ..] if value == [x; 4] => format!("vec4({x:?})"),
        [x, y, z, w] => format!("vec4({x:?}, {y:?}, {z:?}, {w:?})"),
    }
}

/// `base` with a number added.
pub fn plus(base: &str, offset: isize, fraction: &str) -> String {
    match offset {
        0 => base.to_owned(),
        ..0 => format!("{base} - {}{fraction}", -offset),
        1.. => format!("{base} + {offset}{fraction}"),
    }
}

/// The name in GLSL of the variable with this place among those that have `prefix`. It keeps the program's name for it
/// where GLSL allows that.
pub fn variable(prefix: char, place: usize, name: &str) -> String {
    let is_plain = name.len() <= 32 && !name.contains('$') && !name.starts_with('_') && !name.contains("__");
    if is_plain { format!("{prefix}_{name}") } else { format!("{prefix}{place}") }
}

/// Whether `next` is the element after `last` in the same GLSL array.
fn follows(last: &Parameter, next: &Parameter) -> bool {
    match (last, next) {
        (Parameter::Constant(_), Parameter::Constant(_)) => true,
        (&Parameter::Stored(bank, index), next) => *next == Parameter::Stored(bank, index + 1),
        _ => false,
    }
}

impl<'a> Parameters<'a> {
    pub fn new(program: &'a Program) -> Self {
        let indexed = program.arrays.iter().filter(|array| array.is_indexed).flat_map(|array| array.elements.clone());
        let direct = program.registers_read().filter_map(|register| match register {
            Register::Parameter(place) => Some(place),
            _ => None,
        });
        let (mut stored, mut matrices) = (BTreeSet::new(), BTreeSet::new());
        for place in indexed.chain(direct) {
            match program.parameters[place] {
                Parameter::Stored(bank, index) => stored.extend([(bank, index)]),
                Parameter::Matrix(matrix, form, _) => matrices.extend([(matrix, form)]),
                Parameter::Constant(_) | Parameter::State(_) => {}
            }
        }
        let mut spans: Vec<(Bank, Range<usize>)> = Vec::new();
        for (bank, index) in stored {
            match spans.last_mut() {
                Some((own, span)) if *own == bank && index <= span.end + LONGEST_GAP => span.end = index + 1,
                _ => spans.push((bank, if index <= LONGEST_GAP { 0 } else { index }..index + 1)),
            }
        }
        Self { program, spans, matrices }
    }

    fn stage(&self) -> &'static str {
        if self.program.kind == Kind::Vertex { "arbVertex" } else { "arbFragment" }
    }

    /// Such as `arbVertexEnv`, or `arbVertexEnvFrom200`.
    fn span_name(&self, bank: Bank, first: usize) -> String {
        format!("{}{bank:?}{}", self.stage(), if first == 0 { String::new() } else { format!("From{first}") })
    }

    fn matrix_name(&self, matrix: usize, form: MatrixForm) -> String {
        format!("{}Matrix{matrix}{form}", self.stage())
    }

    /// The uniform that holds a stored parameter, and its index there.
    fn locate(&self, bank: Bank, index: usize) -> (String, usize) {
        let span = self.spans.iter().find(|(own, span)| *own == bank && span.contains(&index));
        let first = span.map_or(0, |(_, span)| span.start);
        (self.span_name(bank, first), index - first)
    }

    /// Each uniform with its declaration.
    pub fn uniforms(&self) -> impl Iterator<Item = (Uniform, String)> {
        let spans = self.spans.iter().map(|(bank, span)| {
            let name = self.span_name(*bank, span.start);
            let declaration = format!("uniform vec4 {name}[{}];", span.len());
            let feed = if *bank == Bank::Env { Feed::Env(span.clone()) } else { Feed::Local(span.clone()) };
            (Uniform { name, feed }, declaration)
        });
        spans.chain(self.matrices.iter().map(|&(matrix, form)| {
            let name = self.matrix_name(matrix, form);
            let declaration = format!("uniform mat4 {name};");
            (Uniform { name, feed: Feed::Matrix(matrix, form) }, declaration)
        }))
    }

    pub fn expression(&self, parameter: &Parameter) -> String {
        match *parameter {
            Parameter::Constant(value) => literal(value),
            Parameter::State(ref expression) => expression.clone(),
            Parameter::Matrix(matrix, form, column) => format!("{}[{column}]", self.matrix_name(matrix, form)),
            Parameter::Stored(bank, index) => {
                let (name, index) = self.locate(bank, index);
                format!("{name}[{index}]")
            }
        }
    }

    /// The function `name`, which gives an element of `array`. An index outside it is undefined, and gives the nearest.
    pub fn accessor(&self, name: &str, array: &Array) -> Vec<String> {
        let elements = &self.program.parameters[array.elements.clone()];
        let mut lines = vec![
            format!("vec4 {name}(float address) {{"),
            format!("    int i = int(clamp(address, 0.0, {}.0));", elements.len() - 1),
        ];
        let mut start = 0;
        for run in elements.chunk_by(follows) {
            let element = |array: &str, first: usize| format!("{array}[{}]", plus("i", first as isize - start, ""));
            let value = match *run {
                [Parameter::Stored(bank, index), _, ..] => {
                    let (uniform, first) = self.locate(bank, index);
                    element(&uniform, first)
                }
                [_, _, ..] => {
                    let (table, length) = (format!("table{start}"), run.len());
                    let values: Vec<_> = run.iter().map(|constant| self.expression(constant)).collect();
                    lines.push(format!("    const vec4 {table}[{length}] = vec4[{length}]({});", values.join(", ")));
                    element(&table, 0)
                }
                _ => self.expression(&run[0]),
            };
            start += run.len() as isize;
            let condition = if start < elements.len() as isize { format!("if (i < {start}) ") } else { String::new() };
            lines.push(format!("    {condition}return {value};"));
        }
        lines.push("}".to_owned());
        lines
    }
}
