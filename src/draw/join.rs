//! Decides whether new geometry joins the batch's last driver draw, and stores the constants that it needs.

use std::ops::Range;
use std::sync::Arc;

use crate::backend::{ArrayDraw, Call, Draw, Geometry, Pointer, Setting, TextureUse};
use crate::engine::{Engine, Mode};
use crate::enums as e;
use crate::error::Result;
use crate::shader::{Object, Window};
use crate::state::{Dirty, Material};
use crate::vertex::Layout;

/// How many pipelines' scene blocks are remembered within a batch.
const REMEMBERED_SCENES: usize = 32;
/// Looking up a record costs each vertex a little. An object of this many indices is better off with a draw of its own.
const LARGE_OBJECT: usize = 1536;
const OBJECT: Dirty = Dirty::MATRICES.union(Dirty::MATERIAL);

impl Engine {
    /// The batch's last draw, if it has the prepared pipeline, today's scene and room for `records` more objects.
    #[inline]
    fn joinable(&self, mode: u32, records: usize) -> Option<&Draw> {
        let drawing = &self.drawing;
        let pipeline = &drawing.prepared.pipeline;
        let room = if pipeline.record_location.is_some() {
            self.device.uniform_block_size / 16
        } else {
            pipeline.record_slots
        };
        drawing.batch.draws.last().filter(|draw| {
            Arc::ptr_eq(&draw.pipeline, pipeline)
                && draw.mode == mode
                && !drawing.batch.changes.has_any_before(drawing.batch.draws.len())
                && !drawing.stale.contains(Dirty::CONSTANTS)
                && draw.records.len() + records * pipeline.record_slots <= room
        })
    }

    /// Makes the last draw one that takes the stream's next indices and has room for `records` more objects.
    #[inline]
    pub(super) fn open_stream_draw(&mut self, mode: u32, image: u32, records: usize) {
        let (layout, next) = (self.drawing.prepared.layout, self.drawing.batch.indices.len());
        let continues = |draw: &Draw| match &draw.geometry {
            Geometry::Stream { layout: own, indices } => *own == layout && indices.end == next && draw.image == image,
            Geometry::Arrays(_) => false,
        };
        if !self.joinable(mode, records).is_some_and(continues) {
            self.start_draw(mode, image, Geometry::Stream { layout, indices: next..next });
        }
    }

    /// Opens a stream draw for the current object, and returns its record.
    #[inline]
    pub(crate) fn join_stream(&mut self, mode: u32, image: u32) -> f32 {
        let is_new_object = self.drawing.stale.intersects(OBJECT);
        if is_new_object {
            // Its size is not known yet, but it tends to be like the last.
            let next = self.drawing.batch.indices.len();
            if next.saturating_sub(std::mem::replace(&mut self.drawing.object_start, next)) >= LARGE_OBJECT {
                let geometry = Geometry::Stream { layout: self.drawing.prepared.layout, indices: next..next };
                self.start_draw(mode, image, geometry);
                return self.current_record();
            }
        }
        self.open_stream_draw(mode, image, usize::from(is_new_object));
        self.current_record()
    }

    /// Joins the vertices from `first` on to a draw, with the indices that `assemble` appends.
    #[inline]
    pub(crate) fn join_streamed(
        &mut self,
        mode: u32,
        first: u32,
        assemble: impl FnOnce(&mut Self) -> Result,
    ) -> Result {
        let record = self.join_stream(self.drawing.prepared.assembly.driver_mode(mode), 0);
        self.drawing.prepared.layout.set_record(self.drawing.batch.vertices.since(first), record);
        let result = assemble(self);
        self.close_stream_draw();
        result
    }

    /// Hands the indices added since to the last draw.
    #[inline]
    pub(crate) fn close_stream_draw(&mut self) {
        let batch = &mut self.drawing.batch;
        if let Some(Draw { geometry: Geometry::Stream { indices, .. }, .. }) = batch.draws.last_mut() {
            indices.end = batch.indices.len();
        }
    }

    /// Adds a draw from arrays, whose pointers are those of the batch from `first_pointer` on. `instances` is the
    /// count and base of the program's own instancing.
    pub(crate) fn join_arrays(
        &mut self,
        mode: u32,
        first_pointer: usize,
        call: Call,
        instances: Option<[u32; 2]>,
    ) -> Result {
        let (pipeline, batch) = (&self.drawing.prepared.pipeline, &mut self.drawing.batch);
        let has_array = |location| batch.pointers[first_pointer..].iter().any(|own: &Pointer| own.location == location);
        let constant = pipeline.inputs.iter().filter(|input| !has_array(input.location));
        let layout = Layout::new(constant.fold(0, |mask, input| mask | input.attribute.bit()));
        let first = batch.vertices.start(layout);
        let [count, base_instance] = instances.unwrap_or([1, 0]);
        batch.vertices.append(base_instance as usize)?;
        batch.vertices.push(self.state.current.get(crate::state::Attribute::generic(0)), &self.state.current)?;

        let is_small = matches!(call, Call::Arrays { count, .. } | Call::Elements { count, .. } if (count as usize) < LARGE_OBJECT);
        // A user's shader would see the instances in gl_InstanceID.
        let may_repeat = is_small && instances.is_none() && !pipeline.key.user.vertex && !pipeline.key.user.geometry;
        let pointers = &self.drawing.batch.pointers;
        let repeats = |draw: &Draw| match &draw.geometry {
            Geometry::Arrays(last) => {
                (last.call, last.own_instances, (last.constants.0, last.constants.1 + last.instances))
                    == (call, false, (layout, first))
                    && pointers[last.pointers.clone()] == pointers[first_pointer..]
            }
            Geometry::Stream { .. } => false,
        };
        if may_repeat && self.joinable(mode, 1).is_some_and(repeats) {
            self.drawing.batch.pointers.truncate(first_pointer);
            if let Some(Draw { geometry: Geometry::Arrays(last), .. }) = self.drawing.batch.draws.last_mut() {
                last.instances += 1;
            }
        } else {
            let (pointers, own_instances) = (first_pointer..pointers.len(), instances.is_some());
            let draw = ArrayDraw {
                pointers,
                call,
                constants: (layout, first),
                instances: count,
                own_instances,
                base_instance,
            };
            self.start_draw(mode, 0, Geometry::Arrays(draw));
        }
        let record = self.current_record();
        layout.set_record(self.drawing.batch.vertices.since(first), record);
        Ok(())
    }

    fn start_draw(&mut self, mode: u32, image: u32, geometry: Geometry) {
        if self.mode == Mode::Guest {
            self.note_textures();
        }
        let scene = self.scene_block();
        let start = self.drawing.batch.align_constants(self.device.uniform_alignment);
        let pipeline = self.drawing.prepared.pipeline.clone();
        self.drawing.batch.draws.push(Draw { pipeline, mode, scene, records: start..start, image, geometry });
        self.drawing.stale = OBJECT;
    }

    fn note_textures(&mut self) {
        for (index, unit) in self.drawing.prepared.pipeline.key.enabled_units() {
            let target = unit.sampling.target;
            let (texture, sampler) = (self.bound_driver_texture(index, target), self.textures.sampler(index));
            let texture = TextureUse { unit: index as u32, target, texture, sampler };
            if !self.drawing.textures.contains(&texture) {
                self.drawing.textures.push(texture);
            }
        }
    }

    /// Where the prepared pipeline's scene block is in the batch.
    fn scene_block(&mut self) -> Range<usize> {
        if self.drawing.stale.contains(Dirty::CONSTANTS) || self.drawing.scenes.len() == REMEMBERED_SCENES {
            self.drawing.scenes.clear();
        }
        let pipeline = &self.drawing.prepared.pipeline;
        if let Some((_, place)) = self.drawing.scenes.iter().find(|(own, _)| Arc::ptr_eq(own, pipeline)) {
            return place.clone();
        }
        let pipeline = pipeline.clone();
        let constants = &pipeline.interface.scene;
        let window =
            if constants.iter().any(|constant| constant.needs_window()) { self.window() } else { Window::default() };
        let batch = &mut self.drawing.batch;
        let start = batch.align_constants(self.device.uniform_alignment);
        constants.iter().for_each(|constant| constant.pack(&self.state, &window, &mut batch.constants));
        self.drawing.scenes.push((pipeline, start..batch.constants.len()));
        start..batch.constants.len()
    }

    pub(crate) fn window(&mut self) -> Window {
        let mut get = |setting| self.settings.get(setting).map(|value| value as f32);
        let ([near, far, ..], [factor, units, ..]) = (get(Setting::DepthRange), get(Setting::PolygonOffset));
        Window {
            viewport: get(Setting::Viewport),
            depth_range: [near, far],
            polygon_offset: [factor, units],
            front_is_clockwise: get(Setting::FrontFace)[0] as u32 == e::CW,
            max_point_size: self.device.max_point_size,
        }
    }

    /// The last draw's record for today's matrices and materials, added if need be.
    #[inline]
    fn current_record(&mut self) -> f32 {
        if self.drawing.stale.intersects(OBJECT) {
            self.drawing.stale -= OBJECT;
            return self.add_record(None);
        }
        self.drawing.batch.draws.last().map_or(0, |draw| draw.records.len() - draw.pipeline.record_slots) as f32
    }

    /// Adds an object to the last draw, with today's materials unless others are given.
    #[inline]
    pub(super) fn add_record(&mut self, materials: Option<&[Material; 2]>) -> f32 {
        let batch = &mut self.drawing.batch;
        let Some(draw) = batch.draws.last_mut() else { return 0.0 };
        let object = Object {
            materials: materials.unwrap_or(&self.state.lighting.materials),
            switches: self.drawing.prepared.switches,
        };
        for constant in &draw.pipeline.interface.object {
            constant.pack(&self.state, object, &mut batch.constants);
        }
        let record = draw.records.len();
        draw.records.end = batch.constants.len();
        record as f32
    }
}
