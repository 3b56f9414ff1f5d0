//! From state and vertices to a batch of driver draws.
//!
//! A draw is first *prepared*: the state gives a key, the key a pipeline, and the pipeline says which attributes a
//! vertex needs. Its vertices then go into the batch, where they join the last driver draw if only matrices,
//! materials or attributes differ, and otherwise start another. Legacy state never forces the batch out, since each
//! draw has taken what it needs; a change within the driver's objects does, through [`Engine::flush`].

mod arrays;
mod atlas;
mod capture;
mod feedback;
mod immediate;
mod join;
mod materials;
mod merging;
mod prepare;
mod records;
mod rectangle;
mod scenes;
mod stipple;

pub use arrays::{DrawRequest, Vertices};
pub use join::LARGE_OBJECT;
pub use materials::FEWEST_PAINTED;
pub use records::FEW_RECORDS;
pub use rectangle::Rectangle;

use crate::commands::engine::Engine;
use crate::driver::{Batch, Pipelines, TextureUse};
use crate::state::Dirty;

/// A context's work in progress.
#[derive(Default)]
pub struct Drawing {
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
    repeats: arrays::Repeats,
    kept_indices: arrays::KeptIndices,
    patterns: crate::translate::vertex::Patterns,
    /// Those of the open block, in selection and feedback.
    fed_vertices: Vec<crate::translate::vertex::clip::Transformed>,
    scratch_indices: Vec<u32>,
    scratch_slots: Vec<crate::base::math::Vec4>,
    /// The blocks, array draws and rectangles that the program asked for.
    pub draws_asked: u64,
}

impl Engine {
    /// Sends the draws that are waiting.
    #[inline]
    pub fn flush(&mut self) {
        if !self.drawing.batch.draws.is_empty() {
            self.submit();
        }
    }

    /// `glFlush` and `glFinish`, with which a single-buffered program ends its frames.
    pub(crate) fn send_commands(&mut self, wait: bool) -> crate::Result {
        self.watch_frame_end();
        self.flush();
        crate::driver::send_commands(wait);
        Ok(())
    }

    fn submit(&mut self) {
        let issued = self.driver.submitter.draws_issued;
        let Drawing { batch, block, scenes, textures, repeats, .. } = &mut self.drawing;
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
        repeats.forget();
        // A window system call can come in the middle of a block.
        if !block.is_open() {
            batch.clear_vertices();
        }
        if self.drawing.merging.next_batch() {
            self.state.dirty |= Dirty::SHAPE;
        }
        self.shared.hidden.collect_garbage();
        self.watch_driver_draws(self.driver.submitter.draws_issued - issued);
    }

    /// The last step of every draw.
    #[inline]
    pub(crate) fn finish_draw(&mut self) {
        self.drawing.draws_asked += 1;
        if self.drawing.batch.is_full() || !self.options.batching || !self.driver.settings.is_trusted() {
            self.flush();
            self.drawing.batch.clear_vertices();
        }
    }

    /// How many draws the program asked for, and how many driver draws they became.
    pub fn draw_counts(&self) -> (u64, u64) {
        (self.drawing.draws_asked, self.driver.submitter.draws_issued)
    }
}
