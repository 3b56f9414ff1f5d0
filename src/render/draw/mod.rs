//! From state and vertices to a batch of driver draws.
//!
//! A draw is first *prepared*: the state gives a key, the key a pipeline, and the pipeline says which attributes a
//! vertex needs. Its vertices then go into the batch, where they join the last driver draw if only matrices,
//! materials or attributes differ, and otherwise start another. Legacy state never forces the batch out, since each
//! draw has taken what it needs; a change within the driver's objects does, through [`Renderer::flush`].

mod arrays;
mod atlas;
mod capture;
mod choice;
mod coverage;
mod feedback;
mod immediate;
mod join;
mod materials;
mod merging;
mod prepare;
mod records;
mod rectangle;
mod scenes;
mod shaping;

pub use arrays::{DrawRequest, RESTART, Readable, Vertices};
pub use materials::FEWEST_PAINTED;
pub use records::FEW_RECORDS;
pub use rectangle::Rectangle;

use crate::driver::{Batch, Pipelines, Setting, TextureUse, Value};
use crate::render::Renderer;
use crate::state::Dirty;

/// A context's work in progress.
#[derive(Default)]
pub struct Drawing {
    /// Whether draws may be held back and merged at all.
    pub is_batching: bool,
    /// Whether each draw has to see what the last one left in the colour buffer.
    reads_destination: bool,
    pub batch: Batch,
    block: immediate::Block,
    /// What the draw under way uses.
    prepared: prepare::Prepared,
    choices: prepare::Choices,
    pipelines: Pipelines,
    merging: merging::Merging,
    /// What changed since the batch's last draw took its constants.
    stale: Dirty,
    scenes: scenes::Scenes,
    /// What a guest has to bind for the batch.
    textures: Vec<TextureUse>,
    atlas: atlas::Atlas,
    pub(super) streak: super::list::Streak,
    kept_indices: arrays::KeptIndices,
    patterns: crate::translate::vertex::Patterns,
    /// Those of the open block, in selection and feedback.
    fed_vertices: Vec<crate::translate::vertex::clip::Transformed>,
    shaping: crate::translate::vertex::expand::Scratch,
    scratch_indices: Vec<u32>,
    scratch_slots: Vec<crate::base::math::Vec4>,
    /// While an occlusion query needs an estimate.
    coverage: Option<coverage::Coverage>,
    /// The blocks, array draws and rectangles that the program asked for.
    pub draws_asked: u64,
}

impl Drawing {
    pub fn new(is_batching: bool) -> Self {
        Drawing { is_batching, ..Drawing::default() }
    }

    /// The pipeline, vertex layout and assembly that [`Renderer::prepare`] chose.
    #[inline(always)]
    pub fn prepared(&self) -> &prepare::Prepared {
        &self.prepared
    }
}

impl Renderer<'_> {
    /// Sends the draws that are waiting.
    #[inline]
    pub fn flush(&mut self) {
        if !self.drawing.batch.draws.is_empty() {
            self.submit();
        }
    }

    /// Changes the driver's state, in its place behind the draws that are waiting.
    #[inline]
    pub fn change_setting(&mut self, setting: Setting, value: Value) {
        let batch = &mut self.drawing.batch;
        if batch.draws.is_empty()
            || matches!(setting, Setting::ClearColor | Setting::ClearDepth | Setting::ClearStencil)
        {
            self.driver.settings.set(setting, value);
        } else {
            batch.changes.set(batch.calls(), &mut self.driver.settings, setting, value);
        }
    }

    #[inline(never)]
    fn submit(&mut self) {
        if self.drawing.reads_destination {
            self.canvas().provide_destination();
        }
        let issued = self.driver.submitter.draws_issued;
        let Drawing { batch, block, scenes, textures, .. } = &mut *self.drawing;
        self.driver.submitter.submit(
            batch,
            &self.driver.device,
            &mut self.driver.settings,
            textures,
            self.state.texturing.active as u32,
        );
        batch.clear_draws();
        scenes.clear();
        textures.clear();
        // A window system call can come in the middle of a block.
        if !block.is_open() {
            batch.clear_vertices();
        }
        if self.drawing.merging.next_batch() {
            self.state.dirty |= Dirty::SHAPE;
        }
        self.driver.hidden.collect_garbage();
        self.watch.driver_draws(self.driver.submitter.draws_issued - issued);
    }

    /// Whether a draw may stay in the batch.
    #[inline]
    pub fn may_wait(&self) -> bool {
        self.drawing.is_batching && !self.drawing.reads_destination && self.driver.settings.is_trusted()
    }

    /// The last step of every draw.
    #[inline(always)]
    pub fn finish_draw(&mut self) {
        self.drawing.draws_asked += 1;
        // Merged draws that go a face at a time would show all their back faces first.
        if self.drawing.batch.is_full() || !self.may_wait() || self.driver.settings.splits_faces() {
            self.flush();
            self.drawing.batch.clear_vertices();
        }
    }
}
