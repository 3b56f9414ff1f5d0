//! Decides whether new geometry joins the batch's last driver draw, as more indices, an instance or a sequel.

use std::sync::Arc;

use super::records::OBJECT;
use crate::base::error::Result;
use crate::base::math;
use crate::driver::{ArrayDraw, Arrays, Call, Draw, Geometry, StreamDraw, TextureUse};
use crate::render::Renderer;
use crate::state::Attribute;
use crate::translate::vertex::Layout;

impl Renderer<'_> {
    /// The batch's last draw, if it has the prepared pipeline, today's scene and room for `records` more objects.
    #[inline(always)]
    fn joinable(&mut self, mode: u32, records: usize) -> Option<&Draw> {
        self.check_scenes();
        let pipeline = &self.drawing.prepared.pipeline;
        let draw = self.drawing.batch.open_draw()?;
        let is_full =
            pipeline.record_location.is_none() || draw.last_object_indices() >= self.driver.device.large_object;
        let room = if is_full { draw.records.len() } else { self.driver.device.uniform_block_size / 16 };
        let has_room = draw.records.len() + records * pipeline.record_slots <= room;
        (Arc::ptr_eq(&draw.pipeline, pipeline) && draw.mode == mode && has_room).then_some(draw)
    }

    /// Keeps the draw being prepared from joining the one before.
    pub fn keep_draw_apart(&mut self) {
        self.drawing.batch.close_draw();
    }

    /// Makes the last draw one that takes the stream's next indices and has room for `records` more objects.
    #[inline(always)]
    pub(super) fn open_stream_draw(&mut self, mode: u32, image: u32, records: usize) {
        let (layout, next) = (self.drawing.prepared.layout, self.drawing.batch.indices.len());
        let continues = |draw: &Draw| match &draw.geometry {
            Geometry::Stream(own) => own.layout == layout && own.indices.end == next && draw.image == image,
            Geometry::Arrays(_) => false,
        };
        if !self.joinable(mode, records).is_some_and(continues) {
            self.start_stream_draw(mode, image);
        }
    }

    #[inline(never)]
    fn start_stream_draw(&mut self, mode: u32, image: u32) {
        let (layout, next) = (self.drawing.prepared.layout, self.drawing.batch.indices.len());
        self.start_draw(mode, image, Geometry::Stream(StreamDraw { layout, indices: next..next, last_object: next }));
    }

    /// Opens a stream draw for the current object, and returns its record.
    #[inline(always)]
    pub fn join_stream(&mut self, mode: u32, image: u32) -> f32 {
        self.open_stream_draw(mode, image, self.is_new_object().into());
        self.current_record()
    }

    /// Joins the vertices from `first` on to a draw, with the indices that `assemble` appends. It is told where the
    /// vertices start by then.
    #[inline]
    pub fn join_streamed(
        &mut self,
        mode: u32,
        mut first: u32,
        assemble: impl FnOnce(&mut Self, u32) -> Result,
    ) -> Result {
        if self.drawing.prepared.assembly.is_expanded() {
            first = self.place_vertices(first)?;
        }
        let record = self.join_stream(self.drawing.prepared.assembly.driver_mode(mode), 0);
        self.drawing.prepared.layout.set_record(self.drawing.batch.vertices.since(first), record);
        let result = assemble(self, first);
        self.close_stream_draw();
        result
    }

    /// Hands the indices added since to the last draw.
    #[inline]
    pub fn close_stream_draw(&mut self) {
        let batch = &mut self.drawing.batch;
        let Some(draw) = batch.draws.last_mut() else { return };
        let Geometry::Stream(own) = &mut draw.geometry else { return };
        own.indices.end = batch.indices.len();
        let is_large = own.last_object_indices() >= self.driver.device.large_object;
        if is_large && draw.has_many_objects() && draw.pipeline.is_generated() {
            batch.split_off_last_object(self.driver.device.uniform_alignment);
        }
    }

    /// [`Renderer::join_arrays`] for the batch's pointers from `first_pointer` on.
    pub fn join_pointers(
        &mut self,
        mode: u32,
        first_pointer: usize,
        call: Call,
        instances: Option<[u32; 2]>,
    ) -> Result {
        let arrays = self.drawing.batch.share_pointers(first_pointer);
        self.join_arrays(mode, arrays, call, instances)
    }

    /// Adds a draw from arrays. `instances` is the count and base of the program's own instancing.
    #[inline(always)]
    pub fn join_arrays(&mut self, mode: u32, arrays: Arrays, call: Call, instances: Option<[u32; 2]>) -> Result {
        self.check_scenes();
        let constant = self.constant_inputs(arrays);
        let (pipeline, batch) = (&self.drawing.prepared.pipeline, &self.drawing.batch);
        // The last draw, if its vertices of constants are the last in the stream and are laid out as this one's.
        let last = batch.last_array_draw().filter(|last| {
            let (layout, first) = last.constants;
            !last.own_instances
                && instances.is_none()
                && batch.vertices.ends_at(layout, first + last.instances)
                && layout.is_for(constant)
        });
        let shared = last.filter(|last| last.instances == 1 && self.has_todays_values(last.constants, constant));
        let shared = shared.map(|last| last.constants);
        if let Some((last, draw)) = last.zip(batch.draws.last())
            && last.arrays == arrays
            && draw.mode == mode
            && Arc::ptr_eq(&draw.pipeline, pipeline)
        {
            // A user's shader would see the instances in gl_InstanceID.
            let may_repeat = last.call == call && !pipeline.key.user.vertex && !pipeline.key.user.geometry;
            if may_repeat && self.joinable(mode, self.is_new_object().into()).is_some() {
                self.drawing.batch.vertices.reserve(1)?;
                self.drawing.batch.repeat_last_draw();
                let record = self.current_record();
                return self.store_values(constant, record);
            }
            if shared.is_some() && !self.is_new_object() && self.drawing.batch.continue_last_draw(call) {
                return Ok(());
            }
        }
        let [count, base_instance] = instances.unwrap_or([1, 0]);
        let constants = shared.map_or_else(|| self.add_constants(constant, base_instance), Ok)?;
        let own_instances = instances.is_some();
        let draw = ArrayDraw { arrays, call, constants, instances: count, own_instances, base_instance };
        self.start_draw(mode, 0, Geometry::Arrays(draw));
        self.current_record();
        Ok(())
    }

    /// Starts a draw from arrays whose vertices know their records. [`Renderer::add_record`] adds those in turn.
    pub fn start_parts(&mut self, mode: u32, arrays: Arrays, call: Call) -> Result {
        let constants = self.add_constants(self.constant_inputs(arrays), 0)?;
        let draw = ArrayDraw { arrays, call, constants, instances: 1, own_instances: false, base_instance: 0 };
        self.drawing.stale |= OBJECT;
        self.start_draw(mode, 0, Geometry::Arrays(draw));
        self.drawing.batch.close_draw();
        Ok(())
    }

    /// The attributes that the pipeline reads and that have no array.
    #[inline(always)]
    fn constant_inputs(&self, arrays: Arrays) -> u32 {
        let pipeline = &self.drawing.prepared.pipeline;
        if let Arrays::Slots { attributes, .. } = arrays {
            return pipeline.input_mask & !attributes;
        }
        let fed = self.drawing.batch.pointers_of(arrays).iter().fold(0, |fed, own| fed | 1 << own.location);
        let constant = pipeline.inputs.iter().filter(|input| fed & (1 << input.location) == 0);
        constant.fold(0, |mask, input| mask | input.attribute.bit())
    }

    /// Whether a vertex of constants has the current values of `attributes`.
    #[inline(always)]
    fn has_todays_values(&self, (layout, index): (Layout, u32), attributes: u32) -> bool {
        Attribute::each(attributes).all(|attribute| {
            let stored = self.drawing.batch.vertices.vertex(index)[layout.slot(attribute)];
            let mut today = self.state.current.get(attribute);
            if attribute == Attribute::NORMAL {
                today[3] = stored[3];
            }
            math::is_same(stored, today)
        })
    }

    /// Stores a new draw's vertex of constants, and returns where its instance 0 would be.
    #[inline(always)]
    fn add_constants(&mut self, attributes: u32, base_instance: u32) -> Result<(Layout, u32)> {
        let (layout, stream) = (Layout::new(attributes), &mut self.drawing.batch.vertices);
        let first = stream.start(layout);
        stream.append(base_instance as usize)?;
        self.store_values(attributes, 0.0).map(|()| (layout, first))
    }

    /// Appends a vertex with the current values of `attributes`, for which the stream has the layout.
    #[inline(always)]
    fn store_values(&mut self, attributes: u32, record: f32) -> Result {
        let layout = self.drawing.batch.vertices.layout();
        let vertex = self.drawing.batch.vertices.append(1)?;
        for attribute in Attribute::each(attributes) {
            vertex[layout.slot(attribute)] = self.state.current.get(attribute);
        }
        layout.set_record(vertex, record);
        Ok(())
    }

    #[inline(always)]
    fn start_draw(&mut self, mode: u32, image: u32, geometry: Geometry) {
        if self.driver.is_guest() && self.drawing.prepared.pipeline.units != 0 {
            self.note_textures();
        }
        let (scene, (records, objects)) = (self.scene_block(), self.start_records());
        let pipeline = self.drawing.prepared.pipeline.clone();
        self.drawing.batch.push_draw(Draw { pipeline, mode, scene, records, objects, image, geometry, sequels: 0 });
    }

    fn note_textures(&mut self) {
        let pipeline = &self.drawing.prepared.pipeline;
        for (index, unit) in math::bits(pipeline.units).filter_map(|index| Some((index, pipeline.key.units[index]?))) {
            let target = unit.sampling.target;
            let (texture, sampler) =
                (self.state.textures.bound(index, target).driver, self.state.textures.driver_sampler(index));
            let texture = TextureUse { unit: index as u32, target: unit.sampling.stored_as, texture, sampler };
            if !self.drawing.textures.contains(&texture) {
                self.drawing.textures.push(texture);
            }
        }
    }
}
