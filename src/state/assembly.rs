//! The plain state of assembly programs (`GL_ARB_vertex_program`, `GL_ARB_fragment_program`).

use std::fmt;
use std::ops::Range;

use super::Caps;
use crate::base::enums as e;
use crate::base::math::{self, Mat4, Vec4};

/// The stage that a program is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Vertex,
    Fragment,
}

impl Kind {
    pub const ALL: [Self; 2] = [Self::Vertex, Self::Fragment];

    pub fn from_enum(target: u32) -> Option<Self> {
        match target {
            e::VERTEX_PROGRAM_ARB => Some(Self::Vertex),
            e::FRAGMENT_PROGRAM_ARB => Some(Self::Fragment),
            _ => None,
        }
    }

    pub fn cap(self) -> Caps {
        if self == Self::Vertex { Caps::VERTEX_PROGRAM_ARB } else { Caps::FRAGMENT_PROGRAM_ARB }
    }
}

/// `program.env` or `program.local`. Those past the last that was set are zero, and take no room.
#[derive(Clone, Debug, Default)]
pub struct Parameters(Vec<Vec4>);

impl Parameters {
    pub fn get(&self, index: usize) -> Vec4 {
        self.0.get(index).copied().unwrap_or_default()
    }

    /// The part of `range` that may be other than zero.
    pub fn stored(&self, range: &Range<usize>) -> &[Vec4] {
        self.0.get(range.start..range.end.min(self.0.len())).unwrap_or_default()
    }

    pub fn set(&mut self, first: usize, values: impl ExactSizeIterator<Item = Vec4>) {
        self.0.resize(self.0.len().max(first + values.len()), [0.0; 4]);
        self.0[first..].iter_mut().zip(values).for_each(|(slot, value)| *slot = value);
    }
}

/// One of the four forms in which a program reads a matrix. It displays as the end of a GLSL built-in's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct MatrixForm {
    pub inverse: bool,
    pub transpose: bool,
}

impl MatrixForm {
    pub fn of(self, matrix: &Mat4) -> Mat4 {
        let matrix = if self.inverse { math::inverse(matrix) } else { *matrix };
        if self.transpose { matrix.transpose() } else { matrix }
    }
}

impl fmt::Display for MatrixForm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.inverse { "Inverse" } else { "" }, if self.transpose { "Transpose" } else { "" })
    }
}
