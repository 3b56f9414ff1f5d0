//! Sends a batch: one upload, then one driver call for each draw.

use std::sync::Arc;

use super::bindings::Bindings;
use super::buffer_bindings::BufferBindings;
use super::guest::{Loan, TextureUse};
use super::mapped_ring::MappedRing;
use super::overrides::Overrides;
use super::pass::{Pass, SLOT, Uploaded};
use super::ring::Ring;
use super::{Batch, Device, Draw, Geometry, Settings};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::state::hidden::Hidden;
use crate::state::names::Namespace;
use crate::translate::vertex::Layout;

/// What a batch's data goes through.
#[derive(Debug)]
enum Rings {
    One(Ring),
    /// Where indices cannot go into one buffer with the rest.
    Two {
        rest: Ring,
        indices: Ring,
    },
    Mapped(MappedRing),
}

/// A context's means of drawing.
#[derive(Debug)]
pub struct Submitter {
    pub(super) hidden: Arc<Hidden>,
    pub(super) is_guest: bool,
    /// Draws go to a [`super::capture::Recording`].
    pub(super) recording: bool,
    rings: Rings,
    vertex_array: u32,
    pub(super) bindings: Bindings,
    pub(super) buffers: BufferBindings,
    /// What decided the pointers, if the last batch was a lone draw: its buffer, its layout and its inputs.
    lone_feed: Option<[u32; 3]>,
    /// The driver calls that have drawn something.
    pub draws_issued: u64,
}

impl Submitter {
    pub fn new(hidden: Arc<Hidden>, is_guest: bool, features: Features) -> Self {
        let mut vertex_array = 0;
        // SAFETY: one name is written.
        unsafe { gl::GenVertexArrays(1, &mut vertex_array) };
        let ring =
            |target| Ring::new(hidden.create(Namespace::Buffer), target, features.contains(Features::BUFFER_MAPPING));
        let stays_mapped = Features::PERSISTENT_MAPPING | Features::BUFFER_MAPPING | Features::WAITING;
        let rings = if !features.contains(Features::MIXED_BUFFERS) {
            Rings::Two { indices: ring(e::ELEMENT_ARRAY_BUFFER), rest: ring(e::ARRAY_BUFFER) }
        } else if is_guest && features.contains(stays_mapped) {
            Rings::Mapped(MappedRing::default())
        } else {
            Rings::One(ring(e::ARRAY_BUFFER))
        };
        Submitter {
            hidden,
            is_guest,
            recording: false,
            rings,
            vertex_array,
            bindings: Bindings::new(features),
            buffers: BufferBindings::new(features, is_guest),
            lone_feed: None,
            draws_issued: 0,
        }
    }

    /// Due after a driver call that changed the program in use.
    pub fn forget_bindings(&mut self) {
        self.bindings.program = None;
    }

    /// Due after a driver call that put `program` in use for good.
    pub fn assume_program(&mut self, program: u32) {
        self.bindings.program = Some(program);
    }

    /// Makes driver calls that need `program` in use.
    pub fn with_program<T>(&mut self, program: u32, calls: impl FnOnce() -> T) -> T {
        let callers = self.is_guest.then(|| Device::name(e::CURRENT_PROGRAM));
        self.bindings.program = callers.or(self.bindings.program);
        self.bindings.use_program(program);
        let result = calls();
        if let Some(callers) = callers {
            self.bindings.restore_program(callers);
        }
        result
    }

    /// Makes driver calls that need `buffer` bound for elements. In WebGL it can then never be bound for vertices.
    pub fn with_elements<T>(&self, buffer: u32, calls: impl FnOnce() -> T) -> T {
        let callers = self.is_guest.then(|| Device::name(e::VERTEX_ARRAY_BINDING));
        // SAFETY: no pointers.
        let bind_array = |name| unsafe { gl::BindVertexArray(name) };
        bind_array(self.vertex_array);
        super::buffers::bind(e::ELEMENT_ARRAY_BUFFER, buffer);
        let result = calls();
        callers.into_iter().for_each(bind_array);
        result
    }

    /// The layout and the inputs of a guest's batch that is one object in one draw from the stream. That finds its
    /// vertices by a base vertex, so the driver's pointers can stay as the last such draw left them.
    fn lone_draw(&self, batch: &Batch, device: &Device) -> Option<(Layout, u32)> {
        let [Draw { geometry: Geometry::Stream(own), pipeline, objects: 0..=1, .. }] = &batch.draws[..] else {
            return None;
        };
        // A user's shader would see the base in gl_VertexID.
        let may_rebase = pipeline.is_generated() && device.features.contains(Features::BASE_VERTEX);
        (self.is_guest && may_rebase).then_some((own.layout, pipeline.input_mask))
    }

    /// It leaves our vertex array object bound.
    fn upload(&mut self, batch: &Batch, device: &Device, vertex_alignment: usize) -> Option<Uploaded> {
        let vertices = (bytemuck::cast_slice(batch.vertices.slots()), vertex_alignment);
        let indices = (bytemuck::cast_slice(&batch.indices), SLOT);
        let constants = (bytemuck::cast_slice(batch.constants.slots()), device.uniform_alignment);
        // SAFETY: no pointers.
        unsafe { gl::BindVertexArray(self.vertex_array) };
        let (all, slack) = ([vertices, indices, constants], device.uniform_block_size);
        let together = |(buffer, [vertices, indices, constants]): (u32, [usize; 3])| Uploaded {
            buffer,
            index_buffer: buffer,
            vertices,
            indices,
            constants,
        };
        match &mut self.rings {
            Rings::Mapped(ring) => ring.upload(all, slack, &self.hidden, &mut self.buffers).map(together),
            Rings::One(ring) => {
                self.buffers.bind_array(ring.name());
                Some(together((ring.name(), ring.upload(all, slack)?)))
            }
            Rings::Two { rest, indices: index_ring } => {
                self.buffers.bind_elements(index_ring.name());
                self.buffers.bind_array(rest.name());
                let ([indices], [vertices, constants]) =
                    (index_ring.upload([indices], 0)?, rest.upload([vertices, constants], slack)?);
                Some(Uploaded { buffer: rest.name(), index_buffer: index_ring.name(), vertices, indices, constants })
            }
        }
    }

    /// Draws the batch. A guest binds `textures` for the time being.
    pub fn submit(
        &mut self,
        batch: &Batch,
        device: &Device,
        settings: &mut Settings,
        textures: &[TextureUse],
        active_unit: u32,
    ) {
        let loan = self.is_guest.then(|| Loan::take(&mut self.bindings, textures));
        let (mut next_uniform, mut changes) = (0, batch.changes.rewind(settings));
        let (lone, last_feed) = (self.lone_draw(batch, device), self.lone_feed.take());
        let vertex_size = lone.map(|(layout, _)| layout.stride() * SLOT);
        let uploaded = self.upload(batch, device, vertex_size.unwrap_or(SLOT));
        self.buffers.forget_pointers_outside(uploaded.map_or(0, |uploaded| uploaded.buffer));
        if let Some(mut uploaded) = uploaded {
            let base_vertex = vertex_size.map_or(0, |size| (std::mem::take(&mut uploaded.vertices) / size) as i32);
            let feed = lone.map(|(layout, inputs)| [uploaded.buffer, layout.mask(), inputs]);
            let mut pass = Pass {
                submitter: self,
                batch,
                device,
                settings,
                uploaded,
                base_vertex,
                overrides: Overrides::None,
                fed: batch.draws.first().filter(|_| feed.is_some() && feed == last_feed).map(|draw| (draw, None)),
                looks_up: None,
                image: 0,
                active_unit,
            };
            let (mut place, mut sequels) = (0, &batch.sequels[..]);
            for draw in &batch.draws {
                batch.uniforms.send_before(place, &mut next_uniform, &mut pass.submitter.bindings);
                let (first, is_ready) = (pass.first_call(draw), pass.set_up(draw));
                for call in [&first].into_iter().chain(sequels.split_off(..draw.sequels as usize).unwrap_or_default()) {
                    if changes.has_settings_before(place) {
                        pass.override_settings(Overrides::None);
                    }
                    changes.send_before(place, pass.settings, active_unit);
                    if is_ready {
                        pass.draw(draw, call);
                    }
                    place += 1;
                }
            }
            pass.override_settings(Overrides::None);
            self.lone_feed = pass.fed.and(feed);
        }
        batch.uniforms.send_before(usize::MAX, &mut next_uniform, &mut self.bindings);
        changes.send_before(usize::MAX, settings, active_unit);
        self.buffers.release();
        if let Some(loan) = &loan {
            loan.give_back(&mut self.bindings);
        }
    }
}
