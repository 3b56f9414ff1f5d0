//! Finds the pipeline for a draw.

use std::sync::Arc;

use crate::backend::{Batch, Pipeline, Setting};
use crate::engine::Engine;
use crate::enums as e;
use crate::error::Result;
use crate::limits::{CACHED_PROGRAMS, TEXTURE_UNITS};
use crate::math::{Vec4, bits};
use crate::shader::{Conditions, Input, Key, Sampling, Source};
use crate::state::{Attribute, Caps, Dirty, Target};
use crate::vertex::{Assembly, Layout, Topology};

pub const INPUTS: usize = 7;

fn index_of(input: Input) -> usize {
    match input {
        Input::Points => 0,
        Input::Lines => 1,
        Input::Triangles => 2,
        Input::Rectangle(Source::Bitmap) => 3,
        Input::Rectangle(Source::Color) => 4,
        Input::Rectangle(Source::Depth) => 5,
        Input::Capture => 6,
    }
}

/// What follows from the state's shape for one kind of input.
#[derive(Clone, Debug)]
pub struct Prepared {
    pub(super) input: Input,
    pub pipeline: Arc<Pipeline>,
    pub layout: Layout,
    pub assembly: Assembly,
    /// Whether the program in use is the user's, which may have to upload something before each draw.
    has_user_program: bool,
    /// What a merged pipeline has to be told of the true key.
    pub(super) switches: Vec4,
}

/// Watches for a program that keeps flipping state that [`Key::merged`] can take into one pipeline.
#[derive(Debug, Default)]
pub struct Merging {
    pipeline: Option<Arc<Pipeline>>,
    /// In this batch.
    flips: u32,
}

impl Merging {
    /// So many flips in one batch are worth a larger shader.
    const WORTHWHILE: u32 = 16;

    /// Due after each batch. Returns whether the merged pipeline was given up, since the flipping has stopped.
    pub fn next_batch(&mut self) -> bool {
        std::mem::take(&mut self.flips) < Self::WORTHWHILE && self.pipeline.take().is_some()
    }
}

impl Prepared {
    fn new(input: Input, pipeline: Arc<Pipeline>, first_provokes: bool, has_user_program: bool) -> Self {
        let topology = match pipeline.key.faces {
            Some(_) => Topology::Flagged,
            None if input != pipeline.key.input => Topology::Outline,
            None => Topology::Plain,
        };
        let edge_flag = if topology == Topology::Plain { 0 } else { Attribute::EDGE_FLAG.bit() };
        let layout = Layout::new(pipeline.input_mask | edge_flag);
        let assembly = Assembly { topology, first_provokes };
        Prepared { input, pipeline, layout, assembly, has_user_program, switches: [0.0; 4] }
    }

    /// Whether each vertex needs its distance along a stippled line, which rules out sharing vertices.
    #[inline]
    pub fn is_stippled(&self) -> bool {
        self.layout.has(Attribute::LINE_DISTANCE)
    }
}

impl Default for Prepared {
    /// Never drawn with: a new context is dirty.
    fn default() -> Self {
        Prepared::new(Input::Triangles, Arc::new(Pipeline::new(Key::default())), false, false)
    }
}

impl Engine {
    /// Makes `self.drawing.prepared` right for the state and this input.
    #[inline]
    pub(crate) fn prepare(&mut self, input: Input) -> Result {
        let prepared = &self.drawing.prepared;
        if self.dirty.contains(Dirty::SHAPE) || prepared.input != input || prepared.has_user_program {
            self.prepare_anew(input)?;
        }
        self.drawing.stale |= self.dirty;
        // Between a guest's draws the caller may change the driver's state, which the key depends on.
        self.dirty = if self.settings.is_trusted() { Dirty::empty() } else { Dirty::all() };
        Ok(())
    }

    /// The pipeline, vertex layout and assembly that [`Engine::prepare`] chose.
    #[inline]
    pub(crate) fn prepared(&self) -> &Prepared {
        &self.drawing.prepared
    }

    pub(crate) fn pipeline_and_batch(&mut self) -> (&Pipeline, &mut Batch) {
        (&self.drawing.prepared.pipeline, &mut self.drawing.batch)
    }

    fn prepare_anew(&mut self, input: Input) -> Result {
        if self.dirty.contains(Dirty::SHAPE) {
            self.drawing.prepared_by_input = Default::default();
        } else if self.drawing.prepared.input != input {
            let set_aside = self.drawing.prepared.clone();
            let index = index_of(set_aside.input);
            self.drawing.prepared_by_input[index] = Some(set_aside);
        }
        let is_current = !self.dirty.contains(Dirty::SHAPE) && self.drawing.prepared.input == input;
        if !is_current {
            let Some(known) = self.drawing.prepared_by_input[index_of(input)].take() else { return self.derive(input) };
            self.drawing.prepared = known;
        }
        if self.drawing.prepared.has_user_program {
            let before = self.drawing.prepared.pipeline.clone();
            let pipeline = self.user_pipeline(&before.key, self.changes_for_user())?;
            if !Arc::ptr_eq(&pipeline, &before) {
                self.drawing.prepared = Prepared::new(input, pipeline, self.first_provokes(), true);
            }
        }
        Ok(())
    }

    /// `glColor` marks nothing as dirty, yet it may change the material that a user's shader reads.
    fn changes_for_user(&self) -> Dirty {
        self.dirty | if self.state.is_on(Caps::COLOR_MATERIAL) { Dirty::MATERIAL } else { Dirty::empty() }
    }

    fn first_provokes(&self) -> bool {
        self.state.lighting.provoking_vertex == e::FIRST_VERTEX_CONVENTION
    }

    fn derive(&mut self, input: Input) -> Result {
        let user = self.user_parts()?;
        let mut conditions = self.conditions(input)?;
        conditions.user = user.unwrap_or_default();
        let key = Key::new(&self.state, &conditions);
        if key.user.geometry {
            self.set(Setting::PointSize, [self.state.point.size])?;
        }
        let pipeline = match user {
            Some(_) => self.user_pipeline(&key, self.changes_for_user())?,
            None => self.merged_pipeline(&key).unwrap_or_else(|| self.fixed_pipeline(&key)),
        };
        self.drawing.prepared = Prepared::new(input, pipeline, self.first_provokes(), user.is_some());
        self.drawing.prepared.switches = key.switches();
        self.drawing.stale |= Dirty::MATERIAL;
        Ok(())
    }

    fn conditions(&mut self, input: Input) -> Result<Conditions> {
        let has_samples = self.check_draw_framebuffer()?;
        let mut conditions = Conditions {
            input,
            multisample: has_samples && self.settings.is_on(Setting::Multisample),
            draw_buffers: self.draw_buffer_count(),
            may_draw_floats: self.modern && self.draw_framebuffer() != 0,
            ..Conditions::default()
        };
        // Bitmaps and pixel rectangles are textured too.
        for unit in 0..TEXTURE_UNITS {
            if self.state.enables.textures[unit] != 0 {
                conditions.textures[unit] = self.enabled_texture(unit);
            }
        }
        let is_unfilled = input == Input::Triangles && self.state.polygon.modes != [e::FILL; 2];
        if is_unfilled {
            conditions.culled = self.culled_sides();
            conditions.offset_fill = self.settings.is_on(Setting::PolygonOffsetFill);
        }
        conditions.line_smooth = (is_unfilled || input == Input::Lines) && self.settings.is_on(Setting::LineSmooth);
        Ok(conditions)
    }

    /// Whether front and back faces are culled.
    pub(super) fn culled_sides(&mut self) -> [bool; 2] {
        let culled =
            if self.settings.is_on(Setting::Culling) { self.settings.get(Setting::CullFace)[0] as u32 } else { 0 };
        [e::FRONT, e::BACK].map(|face| culled == face || culled == e::FRONT_AND_BACK)
    }

    /// The enabled target of highest priority. As in Mesa, an incomplete texture gives way to the next.
    fn enabled_texture(&mut self, unit: usize) -> Option<Sampling> {
        let by_falling_priority =
            bits(self.state.enables.textures[unit].reverse_bits()).map(|index| Target::ALL[31 - index]);
        by_falling_priority.into_iter().find_map(|target| self.sampling(unit, target))
    }

    fn merged_pipeline(&mut self, key: &Key) -> Option<Arc<Pipeline>> {
        let (merging, last) = (&mut self.drawing.merging, self.drawing.batch.draws.last());
        if let Some(merged) = merging.pipeline.as_ref().filter(|merged| merged.key.serves(key)) {
            merging.flips += u32::from(key.switches() != self.drawing.prepared.switches);
            return Some(merged.clone());
        }
        let merged = last.map(|last| &last.pipeline.key).filter(|&last| last != key)?.merged(key)?;
        merging.flips += 1;
        if merging.flips < Merging::WORTHWHILE {
            return None;
        }
        self.drawing.merging.pipeline = Some(self.fixed_pipeline(&merged));
        self.drawing.merging.pipeline.clone()
    }

    fn fixed_pipeline(&mut self, key: &Key) -> Arc<Pipeline> {
        let pipelines = &mut self.drawing.pipelines;
        if let Some(pipeline) = pipelines.get(key) {
            return pipeline.clone();
        }
        if pipelines.len() >= CACHED_PROGRAMS {
            pipelines.clear();
        }
        let pipeline = Arc::new(Pipeline::new(key.clone()));
        pipelines.insert(key.clone(), pipeline.clone());
        pipeline
    }
}
