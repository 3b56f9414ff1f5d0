//! Whole primitives of one class from a list, with their indices worked out.
//!
//! A small mesh is copied into the stream, where it merges with its neighbours. A large one is uploaded once, and
//! calling it again and again becomes one instanced draw.

use std::ops::Range;
use std::sync::Arc;

use once_cell::sync::OnceCell;

use super::Op;
use crate::backend::buffers::{self, Store};
use crate::backend::{Call, Pointer, Source};
use crate::engine::Engine;
use crate::enums as e;
use crate::error::Result;
use crate::math::Vec4;
use crate::names::Namespace;
use crate::shader::Input;
use crate::shared::HiddenObject;
use crate::state::{Attribute, Current};
use crate::vertex::{ArrayFormat, Assembly, Layout};

/// Up to this many vertices, copying them costs less than a driver draw of their own.
const SMALL: usize = 192;

/// What the primitives of one mesh have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kind {
    pub input: Input,
    /// The attributes that the vertices really have; a layout always has a slot for the normal.
    pub attributes: u32,
    /// They came from [`Op::BeginWhole`].
    pub is_whole: bool,
}

pub struct Mesh {
    pub kind: Kind,
    layout: Layout,
    vertices: Vec<Vec4>,
    primitives: Vec<(u32, Range<usize>)>,
    /// For filled polygons.
    indices: Vec<u32>,
    /// The current values that the mesh leaves behind.
    leaves: Vec<(Attribute, Vec4)>,
    /// The vertices, then the indices.
    buffer: OnceCell<Arc<HiddenObject>>,
}

impl Mesh {
    pub fn new(kind: Kind) -> Self {
        let (vertices, primitives, indices, leaves, buffer) = Default::default();
        Mesh { kind, layout: Layout::new(kind.attributes), vertices, primitives, indices, leaves, buffer }
    }

    fn len(&self) -> usize {
        self.primitives.last().map_or(0, |(_, vertices)| vertices.end)
    }

    /// Any of its modes gives the same class of driver primitive.
    fn mode(&self) -> u32 {
        self.primitives.first().map_or(e::POINTS, |&(mode, _)| mode)
    }

    pub fn add_vertex(&mut self, position: Vec4, values: &Current) -> Result {
        self.vertices.try_reserve(self.layout.stride())?;
        self.vertices.push(position);
        self.vertices.extend(self.layout.attributes().skip(1).map(|(_, attribute)| values.get(attribute)));
        Ok(())
    }

    /// Makes a primitive of the vertices added since the last. `known` masks the attributes set so far.
    pub fn end_primitive(&mut self, mode: u32, values: &Current, known: u32) -> Result {
        let (assembly, vertices) = (Assembly::default(), self.len()..self.vertices.len() / self.layout.stride());
        self.primitives.try_reserve(1)?;
        self.indices.try_reserve(assembly.most_indices(vertices.len()))?;
        assembly.append(mode, vertices.len(), |n| (vertices.start + n) as u32, |_| true, &mut self.indices);
        self.primitives.push((mode, vertices));
        self.leaves.clear();
        self.leaves.extend(Attribute::each(known).map(|attribute| (attribute, values.get(attribute))));
        Ok(())
    }

    /// The commands that the mesh stands for.
    fn ops(&self) -> impl Iterator<Item = Op> {
        self.primitives.iter().flat_map(move |(mode, vertices)| {
            let body = vertices.clone().flat_map(move |index| {
                let value = move |attribute| self.vertices[index * self.layout.stride() + self.layout.slot(attribute)];
                let attributes =
                    Attribute::each(self.kind.attributes).skip(1).map(move |own| Op::Attribute(own, value(own)));
                attributes.chain([Op::Vertex(value(Attribute::POSITION))])
            });
            [Op::Begin(*mode)].into_iter().chain(body).chain([Op::End])
        })
    }
}

impl Engine {
    pub(super) fn run_mesh(&mut self, mesh: &Mesh) {
        if mesh.kind.is_whole && self.is_inside_begin() {
            return self.report_from("glCallList", self.outside_begin());
        }
        let is_plain = !self.is_inside_begin() && self.is_rendering() && self.prepare(mesh.kind.input).is_ok();
        if is_plain && !self.prepared().is_stippled() && !self.watches_vertices() {
            if self.watch.is_some() {
                mesh.primitives.iter().for_each(|&(mode, _)| self.watch_draw(mode));
            }
            let is_large = mesh.len() > SMALL && self.prepared().assembly == Assembly::default();
            let result = if is_large { self.draw_retained(mesh) } else { self.draw_copy(mesh) };
            self.report_from("glCallList", result);
            self.finish_draw();
        } else {
            self.run_ops(mesh.ops());
        }
        for &(attribute, value) in &mesh.leaves {
            self.state.current.set(attribute, value);
        }
    }

    fn draw_copy(&mut self, mesh: &Mesh) -> Result {
        let (layout, assembly) = (self.prepared().layout, self.prepared().assembly);
        let first = self.drawing.batch.vertices.start(layout);
        let vertices = self.drawing.batch.vertices.append(mesh.len())?;
        layout.copy_from(vertices, &mesh.vertices, mesh.layout, &self.state.current);
        if mesh.kind.attributes & Attribute::NORMAL.bit() == 0 {
            layout.fill(vertices, Attribute::NORMAL, self.state.current.get(Attribute::NORMAL));
        }
        self.join_streamed(mesh.mode(), first, |gl| {
            if assembly == Assembly::default() {
                gl.drawing.batch.indices.extend(mesh.indices.iter().map(|index| first + index));
                return Ok(());
            }
            mesh.primitives.iter().try_for_each(|(mode, vertices)| {
                gl.assemble_run(*mode, first, first + vertices.start as u32, vertices.len())
            })
        })
    }

    fn draw_retained(&mut self, mesh: &Mesh) -> Result {
        const SLOT: usize = size_of::<Vec4>();
        let buffer = mesh.buffer.get_or_try_init(|| self.upload_mesh(mesh))?;
        let (pipeline, batch) = self.pipeline_and_batch();
        if batch.retained.last().is_none_or(|last| !Arc::ptr_eq(last, buffer)) {
            batch.retained.push(buffer.clone());
        }
        let first_pointer = batch.pointers.len();
        for input in pipeline.inputs.iter().filter(|input| mesh.kind.attributes & input.attribute.bit() != 0) {
            let source = Source::Buffer(buffer.name(), mesh.layout.slot(input.attribute) * SLOT);
            let (format, stride) = (ArrayFormat::slot(input.integer), mesh.layout.stride() * SLOT);
            batch.pointers.push(Pointer { location: input.location, source, format, stride, divisor: 0 });
        }
        let (source, count) = (Source::Buffer(buffer.name(), mesh.vertices.len() * SLOT), mesh.indices.len() as u32);
        let call = Call::Elements { source, kind: e::UNSIGNED_INT, count, base_vertex: 0, restart: None };
        self.join_arrays(Assembly::default().driver_mode(mesh.mode()), first_pointer, call, None)
    }

    fn upload_mesh(&mut self, mesh: &Mesh) -> Result<Arc<HiddenObject>> {
        let buffer = self.shared.hidden.create(Namespace::Buffer);
        let (vertices, indices): (&[u8], &[u8]) =
            (bytemuck::cast_slice(&mesh.vertices), bytemuck::cast_slice(&mesh.indices));
        self.checked_on(buffer.name(), || {
            buffers::allocate(vertices.len() + indices.len(), None, Store::Usage(e::STATIC_DRAW))
        })?;
        self.backend.with_buffer(buffer.name(), || {
            buffers::write(0, vertices);
            buffers::write(vertices.len(), indices);
        });
        Ok(Arc::new(buffer))
    }
}
