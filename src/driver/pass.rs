//! The driver calls of each draw in a batch that has been uploaded.

use std::ffi::c_void;
use std::sync::Arc;

use super::bindings::PRIMITIVE_RESTART;
use super::overrides::Overrides;
use super::{
    Arrays, Batch, Call, Device, Draw, Geometry, Pipeline, PipelineInput, Pointer, Settings, Source, Submitter,
    textures,
};
use crate::base::enums as e;
use crate::base::math::Vec4;
use crate::state::texture::Target;
use crate::translate::vertex::Layout;

pub(super) const SLOT: usize = size_of::<Vec4>();
/// A divisor that no count of instances reaches.
const NEVER: u32 = i32::MAX as u32;

/// Where the driver has a batch's data: the buffers, and the offset of each part.
#[derive(Clone, Copy)]
pub(super) struct Uploaded {
    pub buffer: u32,
    pub index_buffer: u32,
    pub vertices: usize,
    pub indices: usize,
    pub constants: usize,
}

/// Whole vertices in a buffer.
struct Slots {
    buffer: u32,
    offset: usize,
    layout: Layout,
    divisor: u32,
}

impl Slots {
    #[inline(always)]
    fn source(&self) -> impl FnOnce(usize) -> Source {
        |offset| Source::Buffer(self.buffer, self.offset + offset)
    }

    #[inline(always)]
    fn input(&self, input: &PipelineInput) -> Pointer {
        Pointer { divisor: self.divisor, ..Pointer::to_slot(input, self.layout, self.source()) }
    }

    #[inline(always)]
    fn record(&self, location: u32) -> Pointer {
        Pointer { divisor: self.divisor, ..Pointer::to_record(location, self.layout, self.source()) }
    }
}

/// Whether two draws have the same attribute pointers, as those in a row mostly do.
#[inline(always)]
fn are_fed_alike(one: &Draw, other: &Draw) -> bool {
    let has_same_vertices = match (&one.geometry, &other.geometry) {
        (Geometry::Stream(one), Geometry::Stream(other)) => one.layout == other.layout,
        (Geometry::Arrays(one), Geometry::Arrays(other)) => {
            (one.constants, one.arrays, one.own_instances) == (other.constants, other.arrays, other.own_instances)
        }
        _ => false,
    };
    has_same_vertices && (Arc::ptr_eq(&one.pipeline, &other.pipeline) || one.pipeline.inputs == other.pipeline.inputs)
}

/// One batch on its way.
pub(super) struct Pass<'a> {
    pub submitter: &'a mut Submitter,
    pub batch: &'a Batch,
    pub device: &'a Device,
    pub settings: &'a mut Settings,
    pub uploaded: Uploaded,
    /// Of the draws from the stream. It is 0 under a user's shader, and so while recording.
    pub base_vertex: i32,
    pub overrides: Overrides,
    /// The draw that the attribute pointers were set for, and where its program reads the record.
    pub fed: Option<(&'a Draw, Option<u32>)>,
    /// The last draw's pipeline, if it used the program for many objects.
    pub looks_up: Option<&'a Pipeline>,
    pub image: u32,
    pub active_unit: u32,
}

impl<'a> Pass<'a> {
    /// Binds all that the draw's calls need. False if it has no program.
    #[inline(always)]
    pub fn set_up(&mut self, draw: &'a Draw) -> bool {
        let Draw { pipeline, scene, records, .. } = draw;
        // For one small object the look-up costs less than a switch to the program without it.
        let is_in_use = self.looks_up.is_some_and(|last| std::ptr::eq(last, &**pipeline));
        let is_small = || draw.sequels == 0 && draw.last_object_indices() < self.device.large_object;
        let many = draw.has_many_objects() || (is_in_use && is_small());
        self.looks_up = many.then_some(pipeline);
        let Some(program) = pipeline.program(many, &self.batch.draws, self.device, &self.submitter.hidden) else {
            return false;
        };
        self.submitter.bindings.use_program(program.name);
        if let Some(location) = program.flat_location {
            // SAFETY: no pointers.
            unsafe { gl::Uniform1i(location, pipeline.key.flat.into()) };
        }
        let Uploaded { buffer, constants, .. } = self.uploaded;
        let records_size = if records.is_empty() { 0 } else { self.device.uniform_block_size };
        let blocks =
            [(constants + scene.start * SLOT, scene.len() * SLOT), (constants + records.start * SLOT, records_size)];
        self.submitter.buffers.bind_blocks(self.device.scene_binding(), buffer, blocks);
        self.bind_image(draw.image);
        let record_location = pipeline.record_location.filter(|_| program.reads_record);
        if !self.fed.is_some_and(|(last, its_location)| its_location == record_location && are_fed_alike(last, draw)) {
            self.point_at(draw, record_location);
            self.fed = Some((draw, record_location));
        }
        true
    }

    #[inline(always)]
    pub fn first_call(&self, draw: &Draw) -> Call {
        match &draw.geometry {
            // OpenGL ES records only from arrays. The indices of such a draw count up.
            Geometry::Stream(own) if self.submitter.recording => {
                Call::Arrays { first: self.batch.indices[own.indices.start], count: own.indices.len() as u32 }
            }
            Geometry::Stream(own) => Call::of_indices(own.indices.clone(), self.base_vertex, None),
            Geometry::Arrays(own) => own.call,
        }
    }

    /// Makes one call of the draw that was set up.
    #[inline(always)]
    pub fn draw(&mut self, Draw { pipeline, mode, geometry, .. }: &Draw, call: &Call) {
        self.override_settings(pipeline.overrides);
        let switches = pipeline.switches;
        let instances = if let Geometry::Arrays(own) = geometry { [own.instances, own.base_instance] } else { [1, 0] };
        if *mode >= e::TRIANGLES && self.overrides == Overrides::None && self.settings.splits_faces() {
            self.override_settings(Overrides::BackFaces);
            self.call(*mode, call, switches, instances);
            self.override_settings(Overrides::FrontFaces);
        }
        self.call(*mode, call, switches, instances);
    }

    #[inline(always)]
    fn locate(&self, source: Source) -> (u32, usize) {
        match source {
            Source::Buffer(buffer, offset) => (buffer, offset),
            Source::Vertices(offset) => (self.uploaded.buffer, self.uploaded.vertices + offset),
            Source::Indices(offset) => (self.uploaded.index_buffer, self.uploaded.indices + offset),
        }
    }

    /// What has no array comes from the stream's vertices.
    #[inline(never)]
    fn point_at(&mut self, draw: &Draw, record_location: Option<u32>) {
        let (arrays, (layout, first), divisor) = match &draw.geometry {
            Geometry::Stream(own) => (None, (own.layout, 0), 0),
            Geometry::Arrays(own) => (Some(own.arrays), own.constants, if own.own_instances { NEVER } else { 1 }),
        };
        let (buffer, offset) = self.locate(Source::Vertices(first as usize * layout.stride() * SLOT));
        let stream = &Slots { buffer, offset, layout, divisor };
        let (own, attributes, has_records) = match arrays {
            Some(Arrays::Slots { buffer, layout, attributes, has_records }) => {
                (&Slots { buffer, offset: 0, layout, divisor: 0 }, attributes, has_records)
            }
            _ => (stream, 0, false),
        };
        let (batch, mut fed) = (self.batch, 0);
        for pointer in arrays.map_or(&[][..], |arrays| batch.pointers_of(arrays)) {
            self.point(pointer, &mut fed);
        }
        for input in &draw.pipeline.inputs {
            let from = if attributes & input.attribute.bit() != 0 { own } else { stream };
            self.point(&from.input(input), &mut fed);
        }
        if let Some(location) = record_location {
            self.point(&if has_records { own } else { stream }.record(location), &mut fed);
        }
        self.submitter.bindings.enable_arrays(fed);
    }

    /// Sets a pointer, unless its location is `fed` already.
    #[inline(always)]
    fn point(&mut self, pointer: &Pointer, fed: &mut u32) {
        if *fed & (1 << pointer.location) == 0 {
            *fed |= 1 << pointer.location;
            let place = self.locate(pointer.source);
            self.submitter.buffers.point(pointer, place);
            self.submitter.bindings.set_divisor(pointer.location, pointer.divisor);
        }
    }

    #[inline(always)]
    fn call(&mut self, mode: u32, call: &Call, switches: u32, [instances, base_instance]: [u32; 2]) {
        let restarts = matches!(call, Call::Elements { restart: Some(_), .. });
        self.submitter.bindings.set_switches(switches | if restarts { PRIMITIVE_RESTART } else { 0 });
        self.submitter.draws_issued += 1;
        let instances = instances as i32;
        // SAFETY: an element buffer is bound, so the pointer is an offset. A draw has a base vertex, a base instance,
        // a restart index or a feedback object only where the driver has the calls for it.
        unsafe {
            if self.submitter.recording {
                gl::BeginTransformFeedback(e::POINTS);
            }
            match *call {
                Call::Arrays { first, count } => match base_instance {
                    0 => gl::DrawArraysInstanced(mode, first as i32, count as i32, instances),
                    base => gl::DrawArraysInstancedBaseInstance(mode, first as i32, count as i32, instances, base),
                },
                Call::Elements { source, kind, count, base_vertex, restart } => {
                    let (buffer, offset) = self.locate(source);
                    let (count, offset) = (count as i32, offset as *const c_void);
                    self.submitter.buffers.bind_elements(buffer);
                    if let Some(index) = restart {
                        gl::PrimitiveRestartIndex(index);
                    }
                    match (instances, base_vertex, base_instance) {
                        (1, 0, 0) => gl::DrawElements(mode, count, kind, offset),
                        (_, 0, 0) => gl::DrawElementsInstanced(mode, count, kind, offset, instances),
                        (_, _, 0) => {
                            gl::DrawElementsInstancedBaseVertex(mode, count, kind, offset, instances, base_vertex)
                        }
                        _ => gl::DrawElementsInstancedBaseVertexBaseInstance(
                            mode,
                            count,
                            kind,
                            offset,
                            instances,
                            base_vertex,
                            base_instance,
                        ),
                    }
                }
                Call::Feedback { id, stream } if instances == 1 => gl::DrawTransformFeedbackStream(mode, id, stream),
                Call::Feedback { id, stream } => gl::DrawTransformFeedbackStreamInstanced(mode, id, stream, instances),
            }
            if self.submitter.recording {
                gl::EndTransformFeedback();
            }
        }
    }

    #[inline(always)]
    fn bind_image(&mut self, image: u32) {
        if image != 0 && std::mem::replace(&mut self.image, image) != image {
            textures::bind_to_unit(self.device.hidden_unit(), Target::D2, image, self.active_unit);
        }
    }

    #[inline]
    pub fn override_settings(&mut self, wanted: Overrides) {
        if std::mem::replace(&mut self.overrides, wanted) != wanted {
            wanted.apply(self.settings, self.device);
        }
    }
}
