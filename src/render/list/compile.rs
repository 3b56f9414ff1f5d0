//! Turns runs of vertex commands into meshes, as far as that gives the same result.
//!
//! A mesh holds the attributes that the list has set before a primitive's first vertex; the others come from the
//! current values when it is called. A primitive that first sets an attribute halfway fits neither, and one that
//! is not whole in its run cannot be assembled, so those stay commands.

use super::materials::{self, Rewritten};
use super::mesh::{Kind, Mesh};
use super::{List, Node, Op, group};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::state::{Attribute, Current, MatrixStep, Paint};
use crate::translate::vertex::assemble::input_of;

/// The attributes whose values do not depend on the caller.
#[derive(Clone, Copy, Default, PartialEq)]
struct Known {
    attributes: u32,
    /// What [`Attribute::PAINT`] stands for, if not for the secondary colour.
    paint: Option<Paint>,
}

impl Known {
    #[inline]
    fn after(self, op: Op) -> Self {
        let Known { attributes, paint } = self;
        match op {
            Op::Attribute(Attribute::PAINT, _) => {
                Known { attributes: attributes | Attribute::PAINT.bit(), paint: None }
            }
            Op::Attribute(attribute, _) => Known { attributes: attributes | attribute.bit(), paint },
            Op::Paint(paint, _) => Known { attributes: attributes | Attribute::PAINT.bit(), paint: Some(paint) },
            Op::Material(_) if paint.is_some() => {
                Known { attributes: attributes & !Attribute::PAINT.bit(), paint: None }
            }
            _ => self,
        }
    }
}

#[derive(Default)]
pub struct Compiler {
    nodes: Vec<Node>,
    meshes: Vec<Mesh>,
    steps: Vec<MatrixStep>,
    known: Known,
    values: Current,
    /// Those two before the open [`Op::BeginWhole`].
    before_whole: Option<(Known, Current)>,
    mesh: Option<Mesh>,
    /// The commands since `mesh`.
    loose: Vec<Op>,
}

impl Compiler {
    /// It may take the commands out of `ops`.
    pub fn add_ops(&mut self, ops: &mut Vec<Op>) -> Result {
        let Some(rewritten) = materials::rewrite(ops)? else { return self.add_as_they_are(ops) };
        let earlier = std::mem::take(&mut self.nodes);
        let result = self.add_as_they_are(&rewritten);
        let own = std::mem::replace(&mut self.nodes, earlier);
        result?;
        self.known = Known::default();
        let own = Rewritten::new(group::gather(own, &mut self.meshes)?, std::mem::take(ops));
        self.nodes.try_reserve(1)?;
        self.nodes.push(Node::Rewritten(Box::new(own)));
        Ok(())
    }

    pub fn add_as_they_are(&mut self, mut ops: &[Op]) -> Result {
        while let Some((&op, rest)) = ops.split_first() {
            ops = match self.whole_primitive(op, rest) {
                Some((mode, kind, body)) => {
                    self.add_primitive(mode, kind, body)?;
                    &rest[body.len() + 1..]
                }
                None => {
                    self.note(op);
                    self.loose.try_reserve(1)?;
                    self.loose.push(op);
                    rest
                }
            };
        }
        self.close()
    }

    pub fn add_command(&mut self, node: Node) -> Result {
        const COMMANDS: usize = 1 << 10;
        // A box that cannot be allocated aborts the process. So a long list now and then makes sure of room for many.
        if self.nodes.len() % COMMANDS == COMMANDS - 1 {
            std::hint::black_box(&mut Vec::<[u8; 1024]>::new()).try_reserve(COMMANDS)?;
        }
        self.nodes.try_reserve(1)?;
        if !matches!(node, Node::Matrix(..)) {
            self.known = Known::default();
        }
        self.nodes.push(node);
        Ok(())
    }

    pub fn add_step(&mut self, step: MatrixStep) -> Result {
        self.steps.try_reserve(1)?;
        self.nodes.try_reserve(1)?;
        self.steps.push(step);
        match self.nodes.last_mut() {
            Some(Node::Steps(row)) => row.end = self.steps.len(),
            _ => self.nodes.push(Node::Steps(self.steps.len() - 1..self.steps.len())),
        }
        Ok(())
    }

    pub fn finish(self) -> Result<List> {
        let Compiler { nodes, mut meshes, steps, .. } = self;
        let (nodes, vertices) = (group::gather(nodes, &mut meshes)?, meshes.iter().map(|mesh| mesh.len).sum());
        Ok(List { nodes, meshes, steps, vertices, retained: Default::default() })
    }

    #[inline]
    fn note(&mut self, op: Op) {
        self.known = self.known.after(op);
        match op {
            Op::Attribute(attribute, value) => self.values.set(attribute, value),
            Op::Paint(_, color) => self.values.set(Attribute::PAINT, color),
            Op::BeginWhole(_) => self.before_whole = Some((self.known, self.values)),
            Op::End => self.before_whole.take().into_iter().for_each(|before| (self.known, self.values) = before),
            _ => {}
        }
    }

    /// If `op` begins a primitive that suits a mesh: its mode, its kind, and the commands up to its end.
    fn whole_primitive<'o>(&self, op: Op, rest: &'o [Op]) -> Option<(u32, Kind, &'o [Op])> {
        let (Op::Begin(mode @ ..=e::POLYGON) | Op::BeginWhole(mode @ ..=e::POLYGON)) = op else { return None };
        let (is_whole, mut known, mut at_first_vertex) = (op != Op::Begin(mode), self.known, None);
        for (index, &op) in rest.iter().enumerate() {
            match op {
                Op::Attribute(..) | Op::Paint(..) if known.after(op).paint == known.paint => known = known.after(op),
                Op::Vertex(_) if *at_first_vertex.get_or_insert(known) == known => {}
                Op::End => {
                    let Known { attributes, paint } = at_first_vertex?;
                    let attributes = attributes | Attribute::POSITION.bit();
                    return Some((mode, Kind { input: input_of(mode), attributes, paint, is_whole }, &rest[..index]));
                }
                _ => return None,
            }
        }
        None
    }

    fn add_primitive(&mut self, mode: u32, kind: Kind, body: &[Op]) -> Result {
        // The mesh sets the same attributes, so nothing is lost with those commands.
        let is_replaced = |op: &Op| match *op {
            Op::Attribute(attribute, _) => attribute != Attribute::PAINT || kind.paint.is_none(),
            Op::Paint(paint, _) => kind.paint == Some(paint),
            _ => false,
        };
        if self.loose.iter().all(is_replaced) {
            self.loose.clear();
        }
        if !self.loose.is_empty() || self.mesh.as_ref().is_some_and(|mesh| mesh.kind != kind) {
            self.close()?;
        }
        let mut mesh = self.mesh.take().unwrap_or_else(|| Mesh::new(kind));
        let color = (self.known.attributes & Attribute::COLOR.bit() != 0).then(|| self.values.get(Attribute::COLOR));
        self.note(kind.begin(mode));
        for &op in body {
            match op {
                Op::Vertex(position) => mesh.add_vertex(position, &self.values)?,
                _ => self.note(op),
            }
        }
        self.note(Op::End);
        mesh.end_primitive(mode, color, &self.values, self.known.attributes)?;
        self.mesh = Some(mesh);
        Ok(())
    }

    fn close(&mut self) -> Result {
        self.nodes.try_reserve(2)?;
        self.meshes.try_reserve(1)?;
        if let Some(mesh) = self.mesh.take() {
            self.nodes.push(Node::Mesh(self.meshes.len()));
            self.meshes.push(mesh);
        }
        if !self.loose.is_empty() {
            self.nodes.push(Node::Ops(std::mem::take(&mut self.loose)));
        }
        Ok(())
    }
}
