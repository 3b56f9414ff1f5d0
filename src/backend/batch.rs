//! Draws that wait for the driver, with all their data. This is plain data: `submit` is what sends it.

use std::ops::Range;
use std::sync::Arc;

use super::Pipeline;
use super::changes::Changes;
use super::uniforms::UniformWrites;
use crate::math::Vec4;
use crate::shared::HiddenObject;
use crate::vertex::{ArrayFormat, Layout, VertexStream};

/// A batch is sent once it holds this many slots or indices, so that it stays in the cache.
const FULL: usize = 1 << 13;

#[derive(Debug, Default)]
pub struct Batch {
    pub vertices: VertexStream,
    pub indices: Vec<u32>,
    /// Scene blocks and object records.
    pub constants: Vec<Vec4>,
    pub pointers: Vec<Pointer>,
    pub draws: Vec<Draw>,
    pub changes: Changes,
    pub uniforms: UniformWrites,
    /// Buffers that the draws read, and that may have lost their other owners.
    pub retained: Vec<Arc<HiddenObject>>,
}

/// One call of the driver's.
#[derive(Debug)]
pub struct Draw {
    pub pipeline: Arc<Pipeline>,
    pub mode: u32,
    /// In `constants`.
    pub scene: Range<usize>,
    /// In `constants`; it grows while objects are added.
    pub records: Range<usize>,
    /// The texture of a rectangle.
    pub image: u32,
    pub geometry: Geometry,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Geometry {
    /// Whole vertices in the stream; it grows while blocks are added.
    Stream {
        layout: Layout,
        indices: Range<usize>,
    },
    Arrays(ArrayDraw),
}

/// A draw whose attributes come from anywhere. Those with no array, and the record, come from one vertex in the
/// stream for each instance; so repeating a draw with other matrices, materials or colours only adds an instance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ArrayDraw {
    /// In `pointers`: the arrays.
    pub pointers: Range<usize>,
    pub call: Call,
    /// The layout and the index of the first instance's vertex.
    pub constants: (Layout, u32),
    pub instances: u32,
    /// Whether the instances are the program's own, which all share one such vertex.
    pub own_instances: bool,
    pub base_instance: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Call {
    Arrays {
        first: u32,
        count: u32,
    },
    Elements {
        source: Source,
        kind: u32,
        count: u32,
        base_vertex: i32,
        restart: Option<u32>,
    },
    /// As many vertices as a transform feedback object captured.
    Feedback {
        id: u32,
        stream: u32,
    },
}

/// A byte offset into something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Buffer(u32, usize),
    Vertices(usize),
    Indices(usize),
}

/// Where the driver finds one attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pointer {
    pub location: u32,
    pub source: Source,
    pub format: ArrayFormat,
    pub stride: usize,
    pub divisor: u32,
}

impl Batch {
    #[inline]
    pub fn is_full(&self) -> bool {
        (self.vertices.slots().len() | self.constants.len() | (self.indices.len() / 4)) >= FULL
    }

    /// Pads `constants` to the next place where a uniform block may start.
    pub fn align_constants(&mut self, bytes: usize) -> usize {
        let start = self.constants.len().next_multiple_of(bytes.div_ceil(size_of::<Vec4>()));
        self.constants.resize(start, [0.0; 4]);
        start
    }

    /// Forgets all but the vertices.
    pub fn clear_draws(&mut self) {
        self.indices.clear();
        self.indices.shrink_to(256 * FULL);
        self.constants.clear();
        self.constants.shrink_to(32 * FULL);
        self.pointers.clear();
        self.draws.clear();
        self.changes.clear();
        self.uniforms.clear();
        self.retained.clear();
    }

    pub fn clear_vertices(&mut self) {
        self.vertices.clear(64 * FULL);
    }
}
