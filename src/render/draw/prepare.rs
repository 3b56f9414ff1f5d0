//! Finds the pipeline for a draw.

use std::sync::Arc;

use super::choice::Choice;
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::features::Features;
use crate::base::math::{Vec4, bits};
use crate::driver::{Pipeline, Setting};
use crate::render::Renderer;
use crate::render::frame::DrawTarget;
use crate::state::{Attribute, Caps, Dirty, Paint, Target};
use crate::translate::shader::{Conditions, Input, Key, Sampling, UserParts};
use crate::translate::vertex::{Assembly, Layout, Topology, expand};

const REMEMBERED_CHOICES: usize = 32;

/// What holds until the state changes shape.
#[derive(Debug, Default)]
pub struct Choices {
    /// The framebuffer that was last prepared for.
    pub(super) target: DrawTarget,
    known: Vec<(Choice, Prepared)>,
    /// The place of the one that is prepared.
    current: usize,
    /// Whether that one depends on more of the driver's than the framebuffer.
    needs_driver: bool,
}

/// What follows from a [`Choice`].
#[derive(Clone, Debug)]
pub struct Prepared {
    pub(super) input: Input,
    paint: Paint,
    pub pipeline: Arc<Pipeline>,
    pub layout: Layout,
    pub assembly: Assembly,
    /// Whether the program in use is the user's, which may have to upload something before each draw.
    has_user_program: bool,
    /// What a merged pipeline has to be told of the true key.
    pub(super) switches: Vec4,
}

impl Prepared {
    fn set_pipeline(&mut self, pipeline: Arc<Pipeline>) {
        self.assembly.topology = match pipeline.key.faces {
            _ if pipeline.key.is_expanded() => Topology::Expanded(expand::driver_mode(&pipeline.key) as u8),
            Some(_) => Topology::Flagged,
            None if self.input != pipeline.key.input => Topology::Outline,
            None => Topology::Plain,
        };
        let edge_flag = if self.assembly.topology == Topology::Plain { 0 } else { Attribute::EDGE_FLAG.bit() };
        self.layout = Layout::new(pipeline.input_mask | edge_flag);
        self.pipeline = pipeline;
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
        let (input, paint, layout, assembly, has_user_program, switches) = Default::default();
        let pipeline = Arc::new(Pipeline::adopt(Key::default(), Default::default(), 0, Vec::new(), None));
        Prepared { input, paint, pipeline, layout, assembly, has_user_program, switches }
    }
}

impl Renderer<'_> {
    /// Makes `self.drawing.prepared` right for the state and this input.
    #[inline(always)]
    pub fn prepare(&mut self, input: Input) -> Result {
        self.prepare_painted(input, Paint::default())
    }

    /// The same for vertices that bring some of the material's colours in [`Attribute::PAINT`].
    #[inline(always)]
    pub fn prepare_painted(&mut self, input: Input, paint: Paint) -> Result {
        if !self.driver.settings.is_trusted() {
            self.follow_caller()?;
        }
        let prepared = &self.drawing.prepared;
        if self.state.dirty.contains(Dirty::SWITCHES) || (prepared.input, prepared.paint) != (input, paint) {
            self.choose(input, paint)?;
        } else if prepared.has_user_program {
            self.refresh_user_pipeline()?;
        }
        self.drawing.stale |= std::mem::take(&mut self.state.dirty);
        Ok(())
    }

    /// Between a guest's draws the caller may have changed anything of the driver's.
    #[inline(never)]
    fn follow_caller(&mut self) -> Result {
        self.state.dirty |=
            if self.drawing.choices.needs_driver { Dirty::SWITCHES | Dirty::WINDOW } else { Dirty::WINDOW };
        self.take_target()
    }

    /// The pipeline, vertex layout and assembly that [`Renderer::prepare`] chose.
    #[inline(always)]
    pub fn prepared(&self) -> &Prepared {
        &self.drawing.prepared
    }

    #[inline(never)]
    fn choose(&mut self, input: Input, paint: Paint) -> Result {
        if self.state.dirty.contains(Dirty::SHAPE) {
            self.take_target()?;
            self.drawing.choices.known.clear();
        }
        let questions = self.driver.settings.questions();
        let DrawTarget { samples, outputs: draw_buffers, .. } = self.drawing.choices.target;
        let multisample = samples > 0 && self.driver.settings.is_on(Setting::Multisample);
        let mut choice = Choice::new(Conditions { input, paint, multisample, draw_buffers, ..Conditions::default() });
        self.add_conditions(&mut choice.conditions)?;
        choice.add_switches(self.state);
        self.drawing.choices.needs_driver = choice.has_objects() || self.driver.settings.questions() != questions;
        let known = self.drawing.choices.known.iter().position(|(own, _)| *own == choice);
        let place = known.map_or_else(|| self.derive(&choice), Ok)?;
        if (known.is_none() || place != self.drawing.choices.current) && self.take_choice(place) {
            return self.choose(input, paint);
        }
        if self.drawing.prepared.pipeline.key.user.geometry {
            self.change_setting(Setting::PointSize, [self.state.point.size.into(), 0.0, 0.0, 0.0]);
        }
        if known.is_some() && self.drawing.prepared.has_user_program { self.refresh_user_pipeline() } else { Ok(()) }
    }

    /// Prepares what a known choice gives. Returns whether that has led to a merged pipeline, and so to a new shape.
    #[inline(always)]
    fn take_choice(&mut self, place: usize) -> bool {
        let drawing = &mut *self.drawing;
        let before = std::mem::replace(&mut drawing.prepared, drawing.choices.known[place].1.clone());
        drawing.choices.current = place;
        if before.switches == drawing.prepared.switches {
            return false;
        }
        drawing.stale |= Dirty::MATERIAL;
        // The diagnostics read the state of a draw from its key.
        if self.watch.is_on() {
            return false;
        }
        let Some(key) = drawing.merging.note_flip(&before, &drawing.prepared, &drawing.batch) else { return false };
        drawing.merging.pipeline = Some(drawing.pipelines.get(&key));
        self.state.dirty |= Dirty::SHAPE;
        true
    }

    /// Adds a choice to those that are known, and returns its place.
    #[inline(never)]
    fn derive(&mut self, choice: &Choice) -> Result<usize> {
        let Conditions { input, paint, user, .. } = choice.conditions;
        let (key, has_user_program) =
            (Key::new(self.state, &choice.conditions, self.driver.device.features), user != UserParts::default());
        let pipeline = match self.drawing.merging.serving(&key).filter(|_| !self.watch.is_on()) {
            _ if has_user_program => self.user_pipeline(&key, self.changes_for_user())?,
            Some(merged) => merged,
            None => self.drawing.pipelines.get(&key),
        };
        let first_provokes = self.state.lighting.provoking_vertex == e::FIRST_VERTEX_CONVENTION;
        let turns_back = first_provokes && key.flat && !self.driver.can(Features::PROVOKING_VERTEX);
        let (assembly, switches) = (Assembly { first_provokes, turns_back, ..Assembly::default() }, key.switches());
        let mut prepared = Prepared { input, paint, assembly, has_user_program, switches, ..self.prepared().clone() };
        prepared.set_pipeline(pipeline);
        let known = &mut self.drawing.choices.known;
        if known.len() == REMEMBERED_CHOICES {
            known.clear();
        }
        known.push((choice.clone(), prepared));
        Ok(known.len() - 1)
    }

    #[inline(never)]
    fn refresh_user_pipeline(&mut self) -> Result {
        let before = self.drawing.prepared.pipeline.clone();
        let pipeline = self.user_pipeline(&before.key, self.changes_for_user())?;
        if !Arc::ptr_eq(&pipeline, &before) {
            self.drawing.prepared.set_pipeline(pipeline);
        }
        Ok(())
    }

    /// `glColor` marks nothing as dirty, yet it may change the material that a user's shader reads.
    fn changes_for_user(&self) -> Dirty {
        self.state.dirty | if self.state.is_on(Caps::COLOR_MATERIAL) { Dirty::MATERIAL } else { Dirty::empty() }
    }

    /// Fails if the framebuffer is incomplete.
    #[inline]
    fn take_target(&mut self) -> Result {
        let target = self.canvas().target()?;
        if std::mem::replace(&mut self.drawing.choices.target, target) != target {
            self.state.dirty |= Dirty::SWITCHES | Dirty::WINDOW;
        }
        Ok(())
    }

    #[inline]
    fn add_conditions(&mut self, conditions: &mut Conditions) -> Result {
        let input = conditions.input;
        conditions.logic_op = self.canvas().logic_op();
        self.drawing.reads_destination = conditions.logic_op.is_some();
        conditions.user = self.user_parts()?.unwrap_or_default();
        // Bitmaps and pixel rectangles are textured too.
        for unit in bits(self.state.enables.textured_units()) {
            conditions.textures[unit] = self.enabled_texture(unit);
        }
        let is_unfilled = input == Input::Triangles && self.state.polygon.modes != [e::FILL; 2];
        if is_unfilled {
            conditions.culled = self.culled_sides();
            conditions.offset_fill = self.driver.settings.is_on(Setting::PolygonOffsetFill);
        }
        conditions.line_smooth =
            (is_unfilled || input == Input::Lines) && self.driver.settings.is_on(Setting::LineSmooth);
        if !self.driver.can(Features::REVERSED_DEPTH_RANGE) {
            let [near, far, ..] = self.driver.settings.get(Setting::DepthRange);
            conditions.reverses_depth = near > far;
        }
        if !self.driver.can(Features::POINT_STATE) {
            conditions.flips_sprites = self.driver.settings.get(Setting::SpriteOrigin)[0] as u32 == e::LOWER_LEFT;
        }
        Ok(())
    }

    /// Whether front and back faces are culled.
    pub(super) fn culled_sides(&mut self) -> [bool; 2] {
        let culled = if self.driver.settings.is_on(Setting::Culling) {
            self.driver.settings.get(Setting::CullFace)[0] as u32
        } else {
            0
        };
        [e::FRONT, e::BACK].map(|face| culled == face || culled == e::FRONT_AND_BACK)
    }

    /// The enabled target of highest priority. As in Mesa, an incomplete texture gives way to the next.
    fn enabled_texture(&mut self, unit: usize) -> Option<Sampling> {
        let mut targets = self.state.enables.textures[unit];
        loop {
            let highest = targets.checked_ilog2()?;
            if let found @ Some(_) = self.sampling(unit, Target::ALL[highest as usize]) {
                return found;
            }
            targets ^= 1 << highest;
        }
    }
}
