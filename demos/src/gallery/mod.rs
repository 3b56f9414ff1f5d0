//! The demos, one a file.

mod cube;
mod gears;
mod ladder;
mod light_model;
mod maps;
mod materials;
mod mixed;
mod night;
mod spot;
mod terms;

use fixedgl::Context;

use crate::Result;
use crate::viewer::Stage;

pub trait Demo {
    fn new(gl: &mut Context) -> Result<Self>
    where
        Self: Sized;

    /// Draws one frame.
    fn draw(&mut self, gl: &mut Context, stage: &mut Stage);
}

pub struct Entry {
    pub name: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    pub new: fn(&mut Context) -> Result<Box<dyn Demo>>,
}

const fn entry<D: Demo + 'static>(name: &'static str, title: &'static str, summary: &'static str) -> Entry {
    Entry { name, title, summary, new: |gl| Ok(Box::new(D::new(gl)?)) }
}

pub const DEMOS: &[Entry] = &[
    entry::<gears::Gears>(
        "gears",
        "Planetary gears",
        "immediate mode, display lists and three lights on a core context",
    ),
    entry::<ladder::Ladder>("ladder", "The ladder of realism", "one scene, and one more technique at each step"),
    entry::<materials::Materials>("materials", "Nine materials", "the same shape under the same three lights"),
    entry::<terms::Terms>("terms", "The lighting equation", "its three terms, their sum, and what shininess does"),
    entry::<cube::Cube>("cube", "Lighting a cube", "kinds of light, where they are computed, and the normal matrix"),
    entry::<spot::Spot>("spot", "Spot lights", "why a spot needs vertices or fragments, and how its edge is shaped"),
    entry::<light_model::LightModel>("light-model", "The light model", "four switches, off above and on below"),
    entry::<maps::Maps>("crate", "Lighting maps", "textures that take part in the lighting equation"),
    entry::<night::Night>("night", "A drive at night", "lights fixed in the world, on a vehicle and on the camera"),
    entry::<mixed::Mixed>("mixed", "Half ported", "legacy and core drawing in one frame, with one depth buffer"),
];
