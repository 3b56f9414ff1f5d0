//! Draws that wait for the driver, with all their data. This is plain data: `submit` is what sends it.

use std::ops::Range;
use std::sync::Arc;

use super::changes::Changes;
use super::uniforms::UniformWrites;
use super::{Pipeline, PipelineInput};
use crate::enums as e;
use crate::math::Vec4;
use crate::shared::HiddenObject;
use crate::vertex::assemble::corners;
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
    /// Nothing more may join the last draw.
    is_closed: bool,
    pub changes: Changes,
    pub uniforms: UniformWrites,
    /// Objects that the draws read, and that may have lost their other owners.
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
    /// How many records those are.
    pub objects: u32,
    /// The texture of a rectangle.
    pub image: u32,
    pub geometry: Geometry,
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

impl Call {
    /// Draws some of the batch's own indices.
    #[inline]
    pub fn of_indices(indices: Range<usize>) -> Self {
        let (source, count) = (Source::Indices(4 * indices.start), indices.len() as u32);
        Call::Elements { source, kind: e::UNSIGNED_INT, count, base_vertex: 0, restart: None }
    }

    /// One call for both, if `next` starts where this ends and the primitives of `mode` stand alone.
    #[inline]
    fn followed_by(self, next: Call, mode: u32) -> Option<Call> {
        let (Call::Arrays { count: own, .. } | Call::Elements { count: own, .. }) = self else { return None };
        let (Call::Arrays { count: more, .. } | Call::Elements { count: more, .. }) = next else { return None };
        let is_whole =
            matches!(mode, e::POINTS | e::LINES | e::TRIANGLES) && (own as usize).is_multiple_of(corners(mode));
        let both = own.checked_add(more).filter(|&both| is_whole && i32::try_from(both).is_ok())?;
        let part = |skipped: u32, count| match self {
            Call::Arrays { first, .. } => Some(Call::Arrays { first: first.checked_add(skipped)?, count }),
            Call::Elements { source: Source::Buffer(buffer, offset), kind, base_vertex, restart: None, .. } => {
                let index_size = 1 << ((kind - e::UNSIGNED_BYTE) / 2);
                let source = Source::Buffer(buffer, offset.checked_add(skipped as usize * index_size)?);
                Some(Call::Elements { source, kind, count, base_vertex, restart: None })
            }
            _ => None,
        };
        part(0, both).filter(|_| part(own, more) == Some(next))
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

impl Batch {
    #[inline]
    pub fn is_full(&self) -> bool {
        (self.vertices.slots().len() | self.constants.len() | (self.indices.len() / 4)) >= FULL
    }

    /// The last draw, unless something has come after it.
    #[inline]
    pub fn open_draw(&self) -> Option<&Draw> {
        self.draws.last().filter(|_| !self.is_closed && !self.changes.has_any_before(self.draws.len()))
    }

    #[inline]
    pub fn push_draw(&mut self, draw: Draw) {
        self.draws.push(draw);
        self.is_closed = false;
    }

    /// Keeps an object alive until the batch has been sent.
    #[inline]
    pub fn retain(&mut self, object: &Arc<HiddenObject>) {
        if self.retained.last().is_none_or(|last| !Arc::ptr_eq(last, object)) {
            self.retained.push(object.clone());
        }
    }

    pub fn close_draw(&mut self) {
        self.is_closed = true;
    }

    #[inline]
    fn last_array_draw(&self) -> Option<&ArrayDraw> {
        if let Geometry::Arrays(last) = &self.draws.last()?.geometry { Some(last) } else { None }
    }

    /// The place of the pointers from `first` on. If the last draw has the same, they give way to those.
    #[inline]
    pub fn share_pointers(&mut self, first: usize) -> Range<usize> {
        let last = self.last_array_draw().map(|last| last.pointers.clone());
        let Some(same) = last.filter(|last| self.pointers[last.clone()] == self.pointers[first..]) else {
            return first..self.pointers.len();
        };
        self.pointers.truncate(first);
        same
    }

    /// Lets `next` take the last draw's vertex of constants, if its own follows that and is the same.
    #[inline]
    pub fn share_constants(&mut self, next: &mut ArrayDraw) {
        let (layout, own) = next.constants;
        let last = self.last_array_draw().filter(|_| !next.own_instances).map(|last| last.constants);
        let Some(last) = last.filter(|&(its_layout, index)| its_layout == layout && index + 1 == own) else { return };
        let (before, after) = self.vertices.since(last.1).split_at(layout.stride());
        // Bits, since an integer attribute may look like a zero of either sign.
        if bytemuck::cast_slice::<_, u8>(before) == bytemuck::cast_slice::<_, u8>(after) {
            self.vertices.truncate(own);
            next.constants = last;
        }
    }

    /// Adds an instance to the last draw, if `next` differs from it only in having the next vertex of constants.
    #[inline]
    pub fn repeat_last_draw(&mut self, next: &ArrayDraw) -> bool {
        let Some(Draw { geometry: Geometry::Arrays(last), .. }) = self.draws.last_mut() else { return false };
        let (layout, first) = last.constants;
        let repeats = last.call == next.call
            && last.pointers == next.pointers
            && !last.own_instances
            && (layout, first + last.instances) == next.constants;
        last.instances += u32::from(repeats);
        repeats
    }

    /// Adds the primitives of `next` to the last draw, if it differs only in going on where that ends.
    #[inline]
    pub fn lengthen_last_draw(&mut self, next: &ArrayDraw) -> bool {
        let Some(Draw { geometry: Geometry::Arrays(last), mode, .. }) = self.draws.last_mut() else { return false };
        let is_alike = !last.own_instances && last.pointers == next.pointers && last.constants == next.constants;
        last.call.followed_by(next.call, *mode).filter(|_| is_alike).map(|both| last.call = both).is_some()
    }

    /// Moves the last object of a stream draw to a draw of its own, whose program ignores the vertices' record.
    #[cold]
    pub fn split_off_last_object(&mut self, alignment: usize) {
        let start = self.align_constants(alignment);
        let Some(draw) = self.draws.last_mut() else { return };
        let Geometry::Stream(others) = &mut draw.geometry else { return };
        let geometry = Geometry::Stream(StreamDraw { indices: others.last_object..others.indices.end, ..*others });
        others.indices.end = others.last_object;
        let record = draw.records.end - draw.pipeline.record_slots..draw.records.end;
        (draw.records.end, draw.objects) = (record.start, draw.objects - 1);
        self.constants.extend_from_within(record);
        let (pipeline, scene, records) = (draw.pipeline.clone(), draw.scene.clone(), start..self.constants.len());
        let own = Draw { pipeline, scene, records, objects: 1, geometry, ..*draw };
        self.draws.push(own);
    }

    /// Pads `constants` to the next place where a uniform block may start.
    #[inline]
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
