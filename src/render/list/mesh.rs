//! Whole primitives of one class from a list, with their indices worked out.

use std::ops::Range;

use smallvec::SmallVec;

use super::Op;
use crate::base::error::Result;
use crate::base::math::Vec4;
use crate::state::{Attribute, Current, Paint};
use crate::translate::shader::Input;
use crate::translate::vertex::{Assembly, Layout};

/// What the primitives of one mesh have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kind {
    pub input: Input,
    /// The attributes that the vertices really have; a layout always has a slot for the normal.
    pub attributes: u32,
    /// The material colours that [`Attribute::PAINT`] gives, where it is not the secondary colour.
    pub paint: Option<Paint>,
    /// They came from [`Op::BeginWhole`].
    pub is_whole: bool,
}

pub struct Primitive {
    pub mode: u32,
    pub vertices: Range<usize>,
    /// The current colour at `glBegin`, if the list has set it. A user's shader may find it in the material.
    pub color: Option<Vec4>,
}

/// In this order, a draw from the list's buffer finds all that it reads in the first two cache lines.
#[repr(C)]
pub struct Mesh {
    pub kind: Kind,
    pub layout: Layout,
    /// That of its last primitive. Any of its modes gives the same class of driver primitive.
    pub mode: u32,
    /// Its place in its group.
    pub part: u8,
    /// Whether the primitives all have the same `color`.
    pub has_one_color: bool,
    /// The vertices of the whole primitives.
    pub len: usize,
    /// The current values that the mesh leaves behind.
    pub leaves: SmallVec<[(Attribute, Vec4); 3]>,
    pub vertices: Vec<Vec4>,
    /// For filled polygons.
    pub indices: Vec<u32>,
    pub primitives: Vec<Primitive>,
}

impl Mesh {
    pub fn new(kind: Kind) -> Self {
        let (mode, part, len, leaves, vertices, indices, primitives) = Default::default();
        let layout = Layout::new(kind.attributes);
        Mesh { kind, layout, mode, part, has_one_color: true, len, leaves, vertices, indices, primitives }
    }

    #[inline]
    pub fn has(&self, attribute: Attribute) -> bool {
        self.kind.attributes & attribute.bit() != 0
    }

    pub fn vertex(&self, index: usize) -> &[Vec4] {
        &self.vertices[index * self.layout.stride()..][..self.layout.stride()]
    }

    #[inline]
    pub fn add_vertex(&mut self, position: Vec4, values: &Current) -> Result {
        self.vertices.try_reserve(self.layout.stride())?;
        self.vertices.extend_from_slice(&[position, values.get(Attribute::NORMAL)]);
        for attribute in self.layout.further_attributes() {
            self.vertices.push(values.get(attribute));
        }
        Ok(())
    }

    /// Makes a primitive of the vertices added since the last. `known` masks the attributes set so far.
    pub fn end_primitive(&mut self, mode: u32, color: Option<Vec4>, values: &Current, known: u32) -> Result {
        let (assembly, vertices) = (Assembly::default(), self.len..self.vertices.len() / self.layout.stride());
        self.primitives.try_reserve(1)?;
        self.indices.try_reserve(assembly.most_indices(vertices.len()))?;
        assembly.append(mode, vertices.len(), |n| (vertices.start + n) as u32, |_| true, &mut self.indices);
        (self.len, self.mode) = (vertices.end, mode);
        self.has_one_color &= self.primitives.last().is_none_or(|last| last.color == color);
        self.primitives.push(Primitive { mode, vertices, color });
        self.leaves.clear();
        self.leaves.extend(Attribute::each(known).map(|attribute| (attribute, values.get(attribute))));
        Ok(())
    }

    /// The commands that the mesh stands for.
    pub fn ops(&self) -> impl Iterator<Item = Op> {
        self.primitives.iter().flat_map(move |Primitive { mode, vertices, color }| {
            let body = vertices.clone().flat_map(move |index| {
                let value = move |attribute| self.vertex(index)[self.layout.slot(attribute)];
                let attributes = Attribute::each(self.kind.attributes).skip(1);
                attributes.map(move |own| self.kind.op(own, value(own))).chain([Op::Vertex(value(Attribute::POSITION))])
            });
            let color = color.map(|color| Op::Attribute(Attribute::COLOR, color));
            color.into_iter().chain([self.kind.begin(*mode)]).chain(body).chain([Op::End])
        })
    }
}

impl Kind {
    pub fn begin(self, mode: u32) -> Op {
        if self.is_whole { Op::BeginWhole(mode) } else { Op::Begin(mode) }
    }

    /// The command that gives an attribute of such a mesh its value.
    #[inline]
    fn op(self, attribute: Attribute, value: Vec4) -> Op {
        match self.paint {
            Some(paint) if attribute == Attribute::PAINT => Op::Paint(paint, value),
            _ => Op::Attribute(attribute, value),
        }
    }
}
