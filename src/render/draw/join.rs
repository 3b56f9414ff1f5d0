//! Decides whether new geometry joins the batch's last driver draw, as more indices, an instance or a longer range.

use std::sync::Arc;

use super::records::OBJECT;
use crate::base::error::Result;
use crate::driver::{ArrayDraw, Call, Draw, Geometry, Pointer, StreamDraw, TextureUse};
use crate::render::Renderer;
use crate::state::Attribute;
use crate::translate::vertex::Layout;

/// Looking up a record costs each vertex a little. An object of this many indices is better off with a draw of its own.
pub const LARGE_OBJECT: usize = 1536;

impl Renderer<'_> {
    /// The batch's last draw, if it has the prepared pipeline, today's scene and room for `records` more objects.
    #[inline(always)]
    fn joinable(&mut self, mode: u32, records: usize) -> Option<&Draw> {
        self.check_scenes();
        let pipeline = &self.drawing.prepared.pipeline;
        let draw = self.drawing.batch.open_draw()?;
        let is_full = pipeline.record_location.is_none() || draw.last_object_indices() >= LARGE_OBJECT;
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
        if own.last_object_indices() >= LARGE_OBJECT && draw.has_many_objects() && draw.pipeline.is_generated() {
            batch.split_off_last_object(self.driver.device.uniform_alignment);
        }
    }

    /// Adds a draw from arrays, whose pointers are those of the batch from `first_pointer` on. `instances` is the
    /// count and base of the program's own instancing.
    #[inline(always)]
    pub fn join_arrays(&mut self, mode: u32, first_pointer: usize, call: Call, instances: Option<[u32; 2]>) -> Result {
        let mut draw = self.array_draw(first_pointer, call, instances)?;
        let (layout, first) = draw.constants;
        let is_new_object = self.is_new_object();
        let may_join = !draw.own_instances && self.joinable(mode, is_new_object.into()).is_some();
        let (user, batch) = (self.drawing.prepared.pipeline.key.user, &mut self.drawing.batch);
        // A user's shader would see the instances in gl_InstanceID.
        if may_join && !user.vertex && !user.geometry && batch.repeat_last_draw(&draw) {
            let record = self.current_record();
            layout.set_record(self.drawing.batch.vertices.since(first), record);
            return Ok(());
        }
        layout.set_record(batch.vertices.since(first), 0.0);
        batch.share_constants(&mut draw);
        if !(may_join && !is_new_object && batch.lengthen_last_draw(&draw)) {
            self.start_draw(mode, 0, Geometry::Arrays(draw));
            self.current_record();
        }
        Ok(())
    }

    /// Starts a draw from arrays whose vertices know their records. [`Renderer::add_record`] adds those in turn.
    pub fn start_parts(&mut self, mode: u32, first_pointer: usize, call: Call) -> Result {
        let draw = self.array_draw(first_pointer, call, None)?;
        self.drawing.stale |= OBJECT;
        self.start_draw(mode, 0, Geometry::Arrays(draw));
        self.drawing.batch.close_draw();
        Ok(())
    }

    /// Stores the current values of the attributes that have no array.
    #[inline(always)]
    fn array_draw(&mut self, first_pointer: usize, call: Call, instances: Option<[u32; 2]>) -> Result<ArrayDraw> {
        let (pipeline, batch) = (&self.drawing.prepared.pipeline, &mut self.drawing.batch);
        let pointers = batch.share_pointers(first_pointer);
        let fed = batch.pointers[pointers.clone()].iter().fold(0, |fed, own: &Pointer| fed | 1 << own.location);
        let constant = pipeline.inputs.iter().filter(|input| fed & (1 << input.location) == 0);
        let attributes = constant.fold(0, |mask, input| mask | input.attribute.bit());
        let layout = Layout::new(attributes);
        let constants = (layout, batch.vertices.start(layout));
        let [count, base_instance] = instances.unwrap_or([1, 0]);
        batch.vertices.append(base_instance as usize)?;
        let vertex = batch.vertices.append(1)?;
        // The slots that every layout has must not tell two draws apart if nothing reads them.
        vertex[..2].fill([0.0; 4]);
        for attribute in Attribute::each(attributes) {
            vertex[layout.slot(attribute)] = self.state.current.get(attribute);
        }
        Ok(ArrayDraw { pointers, call, constants, instances: count, own_instances: instances.is_some(), base_instance })
    }

    #[inline(always)]
    fn start_draw(&mut self, mode: u32, image: u32, geometry: Geometry) {
        if self.driver.is_guest() {
            self.note_textures();
        }
        let (scene, (records, objects)) = (self.scene_block(), self.start_records());
        let pipeline = self.drawing.prepared.pipeline.clone();
        self.drawing.batch.push_draw(Draw { pipeline, mode, scene, records, objects, image, geometry });
    }

    fn note_textures(&mut self) {
        for (index, unit) in self.drawing.prepared.pipeline.key.enabled_units() {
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
