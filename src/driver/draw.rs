//! One draw of a batch: its geometry, and where the driver finds that.

use std::ops::Range;
use std::sync::Arc;

use super::{Pipeline, PipelineInput};
use crate::base::enums as e;
use crate::base::math::Vec4;
use crate::translate::vertex::{ArrayFormat, Layout};

/// One call of the driver's, with all that it needs.
#[derive(Debug)]
pub struct Draw {
    pub pipeline: Arc<Pipeline>,
    pub mode: u32,
    /// In the batch's `constants`.
    pub scene: Range<usize>,
    /// In the batch's `constants`; it grows while objects are added.
    pub records: Range<usize>,
    /// How many records those are.
    pub objects: u32,
    /// The texture of a rectangle.
    pub image: u32,
    pub geometry: Geometry,
    /// How many of the batch's `sequels` follow it.
    pub sequels: u32,
}

impl Draw {
    #[inline]
    pub fn has_many_objects(&self) -> bool {
        self.objects > 1
    }

    #[inline]
    pub fn is_streamed(&self) -> bool {
        matches!(self.geometry, Geometry::Stream(_))
    }

    /// Takes in a record, which ends at `end` in the batch's `constants`.
    #[inline]
    pub fn add_object(&mut self, end: usize) {
        self.records.end = end;
        self.objects += u32::from(!self.records.is_empty());
        if let Geometry::Stream(own) = &mut self.geometry {
            own.last_object = own.indices.end;
        }
    }

    /// As a vertex holds it.
    #[inline]
    pub fn last_record(&self) -> f32 {
        (self.objects as i32 - 1).max(0) as f32
    }

    #[inline]
    pub fn last_object_indices(&self) -> usize {
        match &self.geometry {
            Geometry::Stream(own) => own.last_object_indices(),
            Geometry::Arrays(ArrayDraw { call: Call::Arrays { count, .. } | Call::Elements { count, .. }, .. }) => {
                *count as usize
            }
            Geometry::Arrays(_) => usize::MAX,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Geometry {
    Stream(StreamDraw),
    Arrays(ArrayDraw),
}

/// Whole vertices in the stream.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StreamDraw {
    pub layout: Layout,
    /// It grows while blocks are added.
    pub indices: Range<usize>,
    /// The indices from here on have the last record.
    pub last_object: usize,
}

impl StreamDraw {
    #[inline]
    pub fn last_object_indices(&self) -> usize {
        self.indices.end.saturating_sub(self.last_object)
    }
}

/// A draw whose attributes come from anywhere. Those with no array, and the record, come from one vertex in the
/// stream for each instance; so repeating a draw with other matrices, materials or colours only adds an instance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ArrayDraw {
    pub arrays: Arrays,
    pub call: Call,
    /// The layout and the index of the first instance's vertex.
    pub constants: (Layout, u32),
    pub instances: u32,
    /// Whether the instances are the program's own, which all share one such vertex.
    pub own_instances: bool,
    pub base_instance: u32,
}

/// Where a draw's arrays are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrays {
    /// In the batch's `pointers`.
    Pointers { start: u32, end: u32 },
    /// In a buffer of whole vertices, which really have these `attributes`, and may know their records.
    Slots { buffer: u32, layout: Layout, attributes: u32, has_records: bool },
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

impl Call {
    /// Draws some of the batch's own indices.
    #[inline]
    pub fn of_indices(indices: Range<usize>, base_vertex: i32, restart: Option<u32>) -> Self {
        let (source, count) = (Source::Indices(4 * indices.start), indices.len() as u32);
        Call::Elements { source, kind: e::UNSIGNED_INT, count, base_vertex, restart }
    }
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

impl Pointer {
    /// Does what a base instance would.
    pub fn skip_instances(&mut self, count: u32) {
        let (Source::Buffer(_, offset) | Source::Vertices(offset) | Source::Indices(offset)) = &mut self.source;
        if self.divisor != 0 {
            *offset = offset.wrapping_add((count as usize).wrapping_mul(self.stride));
        }
    }

    /// For an input's slot in vertices that have `layout`. `source` says where an offset into the first of them is.
    #[inline]
    pub fn to_slot(input: &PipelineInput, layout: Layout, source: impl FnOnce(usize) -> Source) -> Self {
        let (source, format) =
            (source(layout.slot(input.attribute) * size_of::<Vec4>()), ArrayFormat::slot(input.integer));
        Pointer { location: input.location, source, format, stride: layout.stride() * size_of::<Vec4>(), divisor: 0 }
    }

    /// The same for their record.
    #[inline]
    pub fn to_record(location: u32, layout: Layout, source: impl FnOnce(usize) -> Source) -> Self {
        let (source, format) = (source(Layout::RECORD_OFFSET), ArrayFormat::floats(1));
        Pointer { location, source, format, stride: layout.stride() * size_of::<Vec4>(), divisor: 0 }
    }
}
