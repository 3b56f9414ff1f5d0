//! The scene blocks in the batch. One is stored once, and serves every draw of its pipeline until its values change.

use std::ops::Range;
use std::sync::Arc;

use crate::base::enums as e;
use crate::driver::{Pipeline, Setting};
use crate::render::Renderer;
use crate::state::Dirty;
use crate::translate::shader::Window;

const REMEMBERED: usize = 32;
const SCENE: Dirty = Dirty::CONSTANTS.union(Dirty::WINDOW);

/// The pipelines whose block is up to date, each with its place in the batch's constants.
#[derive(Debug, Default)]
pub struct Scenes(Vec<(Arc<Pipeline>, Range<usize>)>);

impl Scenes {
    pub fn clear(&mut self) {
        self.0.clear();
    }

    fn place_of(&self, pipeline: &Arc<Pipeline>) -> Option<Range<usize>> {
        self.0.iter().rev().find(|(own, _)| Arc::ptr_eq(own, pipeline)).map(|(_, place)| place.clone())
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
        // Programs often set a light again, or a constant that the shader does not read.
        let is_checked = !only_window || self.prepared().pipeline.reads_window;
        let place = self.drawing.scenes.place_of(&self.prepared().pipeline).filter(|_| is_checked);
        let unchanged = place.filter(|place| self.is_scene_at(place.clone()));
        let (scenes, batch) = (&mut self.drawing.scenes, &mut self.drawing.batch);
        let own = &self.drawing.prepared.pipeline;
        scenes.0.retain(|(pipeline, _)| {
            (only_window && !pipeline.reads_window) || (unchanged.is_some() && Arc::ptr_eq(pipeline, own))
        });
        if batch.draws.last().is_some_and(|last| scenes.place_of(&last.pipeline).is_none()) {
            batch.close_draw();
        }
    }

    fn is_scene_at(&mut self, place: Range<usize>) -> bool {
        let start = self.drawing.batch.constants.len();
        self.pack_scene();
        let constants = &mut self.drawing.batch.constants;
        // Some hold bits, and the stipple's last column is the sign of a zero.
        let bits = bytemuck::cast_slice::<_, u32>;
        let is_same = bits(&constants[place]) == bits(&constants[start..]);
        constants.truncate(start);
        is_same
    }

    /// Where the prepared pipeline's block is in the batch, added if need be.
    #[inline]
    pub(super) fn scene_block(&mut self) -> Range<usize> {
        self.check_scenes();
        self.drawing.scenes.place_of(&self.prepared().pipeline).unwrap_or_else(|| self.add_scene())
    }

    fn add_scene(&mut self) -> Range<usize> {
        let start = self.drawing.batch.align_constants(self.driver.device.uniform_alignment);
        self.pack_scene();
        let (scenes, place) = (&mut self.drawing.scenes.0, start..self.drawing.batch.constants.len());
        if scenes.len() == REMEMBERED {
            scenes.clear();
        }
        scenes.push((self.drawing.prepared.pipeline.clone(), place.clone()));
        place
    }

    fn pack_scene(&mut self) {
        let window = if self.prepared().pipeline.reads_window { self.window() } else { Window::default() };
        for constant in &self.drawing.prepared.pipeline.interface.scene {
            constant.pack(self.state, &window, &mut self.drawing.batch.constants);
        }
    }

    pub fn window(&mut self) -> Window {
        let mut get = |setting| self.driver.settings.get(setting).map(|value| value as f32);
        let ([near, far, ..], [factor, units, ..]) = (get(Setting::DepthRange), get(Setting::PolygonOffset));
        Window {
            viewport: get(Setting::Viewport),
            depth_range: [near, far],
            polygon_offset: [factor, units],
            front_is_clockwise: get(Setting::FrontFace)[0] as u32 == e::CW,
            depth_bits: self.drawing.depth_bits,
            max_point_size: self.driver.device.max_point_size,
        }
    }
}
