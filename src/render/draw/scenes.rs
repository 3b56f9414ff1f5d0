//! The scene blocks in the batch. One is stored once, and serves every draw of its pipeline until its values change.

use std::ops::Range;
use std::sync::Arc;

use super::Drawing;
use crate::base::enums as e;
use crate::base::math::Vec4;
use crate::driver::{Pipeline, Setting};
use crate::render::Renderer;
use crate::state::Dirty;
use crate::translate::shader::Window;

const REMEMBERED: usize = 32;
const SCENE: Dirty = Dirty::CONSTANTS.union(Dirty::WINDOW);

#[derive(Debug, Default)]
pub struct Scenes {
    /// The pipelines whose block is up to date, each with its place in the batch's constants.
    stored: Vec<(Arc<Pipeline>, Range<usize>)>,
    /// The block that was packed last, and its pipeline while it is up to date. It serves the next batch too.
    packed: Vec<Vec4>,
    packed_for: Option<Arc<Pipeline>>,
}

impl Scenes {
    /// Due when the batch has been sent.
    pub fn clear(&mut self) {
        self.stored.clear();
    }

    #[inline]
    fn place_of(&self, pipeline: &Arc<Pipeline>) -> Option<Range<usize>> {
        self.stored.iter().rev().find(|(own, _)| Arc::ptr_eq(own, pipeline)).map(|(_, place)| place.clone())
    }
}

impl Renderer<'_> {
    /// Forgets the blocks that the state has outdated, and closes the last draw if its own is among them.
    #[inline]
    pub(super) fn check_scenes(&mut self) {
        if self.drawing.stale.intersects(SCENE) {
            self.drop_outdated_scenes();
        }
    }

    fn drop_outdated_scenes(&mut self) {
        let only_window = !self.drawing.stale.contains(Dirty::CONSTANTS);
        self.drawing.stale -= SCENE;
        self.drawing.scenes.packed_for.take_if(|pipeline| !only_window || pipeline.reads_window);
        if only_window && self.drawing.scenes.stored.iter().all(|(pipeline, _)| !pipeline.reads_window) {
            return;
        }
        // Programs often set a light again, or a constant that the shader does not read.
        let is_checked = !only_window || self.prepared().pipeline.reads_window;
        let place = self.drawing.scenes.place_of(&self.prepared().pipeline).filter(|_| is_checked);
        let unchanged = place.filter(|place| self.is_scene_at(place.clone()));
        let (scenes, batch) = (&mut self.drawing.scenes, &mut self.drawing.batch);
        let own = &self.drawing.prepared.pipeline;
        scenes.stored.retain(|(pipeline, _)| {
            (only_window && !pipeline.reads_window) || (unchanged.is_some() && Arc::ptr_eq(pipeline, own))
        });
        if batch.draws.last().is_some_and(|last| scenes.place_of(&last.pipeline).is_none()) {
            batch.close_draw();
        }
    }

    fn is_scene_at(&mut self, place: Range<usize>) -> bool {
        self.pack_scene();
        // Some hold bits, and the stipple's last column is the sign of a zero.
        let bits = bytemuck::cast_slice::<_, u32>;
        bits(&self.drawing.batch.constants.slots()[place]) == bits(&self.drawing.scenes.packed)
    }

    /// Where the prepared pipeline's block is in the batch, added if need be.
    #[inline]
    pub(super) fn scene_block(&mut self) -> Range<usize> {
        self.check_scenes();
        self.drawing.scenes.place_of(&self.prepared().pipeline).unwrap_or_else(|| self.add_scene())
    }

    fn add_scene(&mut self) -> Range<usize> {
        self.pack_scene();
        let Drawing { batch, scenes: Scenes { stored: scenes, packed, .. }, .. } = self.drawing;
        let start = batch.constants.align(self.driver.device.uniform_alignment);
        batch.constants.extend(packed);
        let place = start..batch.constants.len();
        if scenes.len() == REMEMBERED {
            scenes.clear();
        }
        scenes.push((self.drawing.prepared.pipeline.clone(), place.clone()));
        place
    }

    fn pack_scene(&mut self) {
        let pipeline = &self.drawing.prepared.pipeline;
        if self.drawing.scenes.packed_for.as_ref().is_some_and(|own| Arc::ptr_eq(own, pipeline)) {
            return;
        }
        let window = if pipeline.reads_window { self.window() } else { Window::default() };
        let (pipeline, scenes) = (&self.drawing.prepared.pipeline, &mut self.drawing.scenes);
        scenes.packed.clear();
        pipeline.interface.scene.iter().for_each(|constant| constant.pack(self.state, &window, &mut scenes.packed));
        scenes.packed_for = Some(pipeline.clone());
    }

    pub fn window(&mut self) -> Window {
        let mut get = |setting| self.driver.settings.get(setting).map(|value| value as f32);
        let ([near, far, ..], [factor, units, ..]) = (get(Setting::DepthRange), get(Setting::PolygonOffset));
        Window {
            viewport: get(Setting::Viewport),
            depth_range: [near, far],
            polygon_offset: [factor, units],
            front_is_clockwise: get(Setting::FrontFace)[0] as u32 == e::CW,
            depth_bits: self.drawing.choices.target.depth_bits,
            max_point_size: self.driver.device.max_point_size,
        }
    }
}
