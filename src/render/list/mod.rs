//! The geometry of display lists (section 5.4).
//!
//! Vertex commands are recorded as their values, and runs of whole primitives are compiled to meshes.
//! Small meshes with only matrices and materials between them form a group, which is one driver draw.

mod compile;
mod draw;
mod group;
mod materials;
mod mesh;
mod retained;

use crate::base::math::Vec4;
use crate::state::{Attribute, MaterialChange, MatrixStep, Paint};
pub use compile::Compiler;
pub use draw::Streak;
pub use group::Group;
pub use materials::Rewritten;
pub use mesh::Mesh;
use retained::Retained;

/// A vertex command.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Begin(u32),
    /// Begins a primitive that a single command draws, such as `glRect`. Inside a block all of it is refused, and
    /// the attributes that it gives last only to its end.
    BeginWhole(u32),
    End,
    Attribute(Attribute, Vec4),
    Vertex(Vec4),
    Material(MaterialChange),
    /// One of a row of changes to the same colours, which a mesh holds as an attribute.
    Paint(Paint, Vec4),
}

pub enum Node {
    /// The number of one of the list's other commands, which the commands' floor keeps.
    Command(usize),
    /// The same for one that changes only the current matrix stack.
    Matrix(usize),
    /// Some of the list's steps.
    Steps(std::ops::Range<usize>),
    Ops(Vec<Op>),
    /// An index into the list's meshes.
    Mesh(usize),
    Group(Box<Group>),
    Rewritten(Box<Rewritten>),
}

#[derive(Default)]
pub struct List {
    pub nodes: Vec<Node>,
    pub meshes: Vec<Mesh>,
    pub steps: Vec<MatrixStep>,
    /// Of all the meshes.
    vertices: usize,
    retained: Retained,
}
