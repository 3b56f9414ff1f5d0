//! Display lists (section 5.4).
//!
//! A command is recorded as a closure over copies of its arguments, and validated when it runs, by the same code as a
//! direct call. Vertex commands are recorded as their values, and runs of whole primitives are compiled to meshes.
//! Small meshes with only matrices and materials between them form a group, which is one driver draw.

mod compile;
mod draw;
mod group;
mod materials;
mod mesh;
mod record;
mod retained;

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::LIST_NESTING;
use crate::base::math::Vec4;
use crate::commands::engine::Engine;
use crate::state::{Attribute, MaterialChange, Paint};
use group::Group;
use materials::Rewritten;
use mesh::Mesh;
pub use record::Recorder;
use retained::Retained;

/// Calls past the nesting limit are ignored, as the specification says. A list that calls itself twice would still
/// make 2⁶⁴ of them, so after this many the whole call is given up.
const IGNORED_CALLS: usize = 1 << 12;

/// A vertex command.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Begin(u32),
    /// Begins a primitive that a single command draws, such as `glRect`. Inside a block all of it is refused.
    BeginWhole(u32),
    End,
    Attribute(Attribute, Vec4),
    Vertex(Vec4),
    Material(MaterialChange),
    /// One of a row of changes to the same colours, which a mesh holds as an attribute.
    Paint(Paint, Vec4),
}

type Command = Box<dyn Fn(&mut Engine) -> Result + Send + Sync>;

enum Node {
    Command(&'static str, Command),
    /// A command that changes only the current matrix stack.
    Matrix(&'static str, Command),
    Ops(Vec<Op>),
    /// An index into the list's meshes.
    Mesh(usize),
    Group(Box<Group>),
    Rewritten(Box<Rewritten>),
}

#[derive(Default)]
pub struct List {
    nodes: Vec<Node>,
    meshes: Vec<Mesh>,
    /// Of all the meshes.
    vertices: usize,
    retained: Retained,
}

/// The lists of a share group.
#[derive(Default)]
pub struct Lists {
    pub by_name: FxHashMap<u32, Arc<List>>,
    /// No name above this has been used.
    pub highest: u32,
}

/// A context's part in recording and calling lists.
#[derive(Default)]
pub struct ListState {
    pub recorder: Option<Box<Recorder>>,
    depth: usize,
    ignored_calls: usize,
}

impl Engine {
    #[inline(always)]
    fn run_op(&mut self, op: Op) -> Result {
        match op {
            Op::Begin(mode) | Op::BeginWhole(mode) => self.begin(mode),
            Op::End => self.end(),
            Op::Attribute(attribute, value) => self.attribute(attribute, value),
            Op::Vertex(position) => self.vertex(position),
            Op::Material(change) => self.change_material(change),
            Op::Paint(paint, color) => self.change_material(MaterialChange::Colors(paint, color)),
        }
    }

    /// A list goes on after an error, as a program would.
    #[inline(never)]
    fn run_ops(&mut self, ops: impl IntoIterator<Item = Op>) {
        for op in ops {
            let result = self.run_op(op);
            self.report_from(if op == Op::End { "glEnd" } else { "glBegin" }, result);
        }
    }

    /// Runs a node that draws nothing of the list's own.
    #[inline(always)]
    fn run_commands(&mut self, node: &Node) {
        match node {
            Node::Command(name, command) | Node::Matrix(name, command) => {
                let result = command(self);
                self.report_from(name, result);
            }
            Node::Ops(ops) => self.run_ops(ops.iter().copied()),
            Node::Mesh(_) | Node::Group(_) | Node::Rewritten(_) => {}
        }
    }

    fn run_nodes(&mut self, list: &List, nodes: &[Node]) {
        for node in nodes {
            match node {
                _ if self.lists.ignored_calls > IGNORED_CALLS => break,
                &Node::Mesh(index) => self.run_mesh(list, index),
                Node::Group(group) => self.run_group(list, group),
                Node::Rewritten(run) => self.run_rewritten(list, run),
                _ => self.run_commands(node),
            }
        }
    }

    fn run_rewritten(&mut self, list: &List, run: &Rewritten) {
        if !self.is_inside_begin() && self.user_parts().is_ok_and(|user| user.is_none()) {
            return self.run_nodes(list, &run.nodes);
        }
        let result = run.original().map(|original| self.run_nodes(original, &original.nodes));
        self.report_from("glCallList", result);
    }

    pub(crate) fn call_list(&mut self, name: u32) -> Result {
        let Some(list) = self.shared.lists.lock().by_name.get(&name).cloned() else { return Ok(()) };
        if self.lists.depth >= LIST_NESTING {
            self.lists.ignored_calls += 1;
            return Ok(());
        }
        self.lists.depth += 1;
        self.run_nodes(&list, &list.nodes);
        self.lists.depth -= 1;
        if self.lists.depth == 0 && std::mem::take(&mut self.lists.ignored_calls) > IGNORED_CALLS {
            return Err(Error::new(ErrorKind::StackOverflow, "the list calls itself without end"));
        }
        Ok(())
    }
}
