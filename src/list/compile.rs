//! Turns a run of vertex commands into meshes, as far as that gives the same result.
//!
//! A mesh holds the attributes that the list has set before a primitive's first vertex; the others come from the
//! current values when it is called. A primitive that first sets an attribute halfway fits neither, and one that
//! is not whole in this run cannot be assembled, so those stay commands.

use super::mesh::{Kind, Mesh};
use super::{Node, Op};
use crate::enums as e;
use crate::error::Result;
use crate::state::{Attribute, Current};
use crate::vertex::assemble::input_of;

struct Compiler<'a> {
    nodes: &'a mut Vec<Node>,
    /// The values that the run has set, and the mask of those attributes.
    values: Current,
    known: u32,
    mesh: Option<Mesh>,
    /// The commands since `mesh`.
    loose: Vec<Op>,
}

pub fn compile(mut ops: &[Op], nodes: &mut Vec<Node>) -> Result {
    if ops.is_empty() {
        return Ok(());
    }
    let mut compiler = Compiler { nodes, values: Current::default(), known: 0, mesh: None, loose: Vec::new() };
    while let Some((&op, rest)) = ops.split_first() {
        ops = match compiler.whole_primitive(op, rest) {
            Some((mode, attributes, body)) => {
                compiler.add_primitive(
                    mode,
                    Kind { input: input_of(mode), attributes, is_whole: op != Op::Begin(mode) },
                    body,
                )?;
                &rest[body.len() + 1..]
            }
            None => {
                compiler.note(op);
                compiler.loose.try_reserve(1)?;
                compiler.loose.push(op);
                rest
            }
        };
    }
    compiler.close()
}

impl Compiler<'_> {
    fn note(&mut self, op: Op) {
        if let Op::Attribute(attribute, value) = op {
            self.values.set(attribute, value);
            self.known |= attribute.bit();
        }
    }

    /// If `op` begins a primitive that suits a mesh: its mode, its attributes, and the commands up to its end.
    fn whole_primitive<'o>(&self, op: Op, rest: &'o [Op]) -> Option<(u32, u32, &'o [Op])> {
        let (Op::Begin(mode @ ..=e::POLYGON) | Op::BeginWhole(mode @ ..=e::POLYGON)) = op else { return None };
        let (mut known, mut at_first_vertex) = (self.known, None);
        for (index, op) in rest.iter().enumerate() {
            match op {
                Op::Attribute(attribute, _) => known |= attribute.bit(),
                Op::Vertex(_) if *at_first_vertex.get_or_insert(known) == known => {}
                Op::End => return Some((mode, at_first_vertex? | Attribute::POSITION.bit(), &rest[..index])),
                Op::Vertex(_) | Op::Begin(_) | Op::BeginWhole(_) => return None,
            }
        }
        None
    }

    fn add_primitive(&mut self, mode: u32, kind: Kind, body: &[Op]) -> Result {
        // The mesh sets the same attributes, so nothing is lost with those commands.
        if self.loose.iter().all(|op| matches!(op, Op::Attribute(..))) {
            self.loose.clear();
        }
        if !self.loose.is_empty() || self.mesh.as_ref().is_some_and(|mesh| mesh.kind != kind) {
            self.close()?;
        }
        let mut mesh = self.mesh.take().unwrap_or_else(|| Mesh::new(kind));
        for &op in body {
            self.note(op);
            if let Op::Vertex(position) = op {
                mesh.add_vertex(position, &self.values)?;
            }
        }
        mesh.end_primitive(mode, &self.values, self.known)?;
        self.mesh = Some(mesh);
        Ok(())
    }

    fn close(&mut self) -> Result {
        self.nodes.try_reserve(2)?;
        self.nodes.extend(self.mesh.take().map(|mesh| Node::Mesh(Box::new(mesh))));
        if !self.loose.is_empty() {
            self.nodes.push(Node::Ops(std::mem::take(&mut self.loose)));
        }
        Ok(())
    }
}
