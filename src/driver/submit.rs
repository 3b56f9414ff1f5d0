//! Sends a batch: one upload, then one driver call for each draw.

use std::sync::Arc;

use super::bindings::{Bindings, BufferBindings};
use super::guest::{Loan, TextureUse};
use super::overrides::Overrides;
use super::pass::{Pass, SLOT};
use super::ring::Ring;
use super::{Batch, Device, Draw, Geometry, Settings};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::state::hidden::Hidden;
use crate::state::names::Namespace;

/// A context's means of drawing.
#[derive(Debug)]
pub struct Submitter {
    pub(super) hidden: Arc<Hidden>,
    pub(super) is_guest: bool,
    /// Draws go to a [`super::capture::Recording`].
    pub(super) recording: bool,
    pub(super) ring: Ring,
    /// Where indices cannot go into `ring` with the rest.
    pub(super) index_ring: Option<Ring>,
    vertex_array: u32,
    pub(super) bindings: Bindings,
    pub(super) buffers: BufferBindings,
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
        let index_ring = (!features.contains(Features::MIXED_BUFFERS)).then(|| ring(e::ELEMENT_ARRAY_BUFFER));
        let ring = ring(e::ARRAY_BUFFER);
        Submitter {
            hidden,
            is_guest,
            recording: false,
            ring,
            index_ring,
            vertex_array,
            bindings: Bindings::new(features),
            buffers: BufferBindings::new(features),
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

    /// The size of a vertex, if the batch is a guest's one draw from the stream. That finds its vertices by a base vertex,
    /// so the driver's pointers can stay as the last such draw left them.
    fn lone_vertex_size(&self, batch: &Batch, device: &Device) -> Option<usize> {
        let [Draw { geometry: Geometry::Stream(own), pipeline, .. }] = &batch.draws[..] else { return None };
        // A user's shader would see the base in gl_VertexID.
        let may_rebase = pipeline.is_generated() && device.features.contains(Features::BASE_VERTEX);
        (self.is_guest && may_rebase).then(|| own.layout.stride() * SLOT)
    }

    /// Binds our vertex array object, and returns where the vertices, the indices and the constants are in their rings.
    fn upload(&mut self, batch: &Batch, device: &Device, vertex_alignment: usize) -> Option<[usize; 3]> {
        let vertices = (bytemuck::cast_slice(batch.vertices.slots()), vertex_alignment);
        let indices = (bytemuck::cast_slice(&batch.indices), SLOT);
        let constants = (bytemuck::cast_slice(batch.constants.slots()), device.uniform_alignment);
        // SAFETY: no pointers.
        unsafe { gl::BindVertexArray(self.vertex_array) };
        let Some(index_ring) = &mut self.index_ring else {
            return self.ring.upload([vertices, indices, constants], device.uniform_block_size);
        };
        let [indices] = index_ring.upload([indices], 0)?;
        let [vertices, constants] = self.ring.upload([vertices, constants], device.uniform_block_size)?;
        Some([vertices, indices, constants])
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
        let vertex_size = self.lone_vertex_size(batch, device);
        if let Some(mut offsets) = self.upload(batch, device, vertex_size.unwrap_or(SLOT)) {
            let base_vertex = vertex_size.map_or(0, |size| (std::mem::take(&mut offsets[0]) / size) as i32);
            self.buffers.forget(self.ring.name());
            let mut pass = Pass {
                submitter: self,
                batch,
                device,
                settings,
                offsets,
                base_vertex,
                overrides: Overrides::None,
                fed: None,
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
        }
        batch.uniforms.send_before(usize::MAX, &mut next_uniform, &mut self.bindings);
        changes.send_before(usize::MAX, settings, active_unit);
        if let Some(loan) = &loan {
            loan.give_back(&mut self.bindings);
        }
    }
}
