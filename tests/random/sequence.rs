//! Seeded sequences of legal calls, and shrinking one that fails.

use std::fmt;

use super::dice::*;
use super::{drawing, settings, textures};
use crate::calls;
use crate::harness::{Call, gl};

pub type Topic = fn() -> Vec<Call>;

pub const SETTINGS: &[Topic] = &[
    settings::polygon_mode,
    settings::modelview,
    settings::projection,
    settings::viewport,
    settings::light,
    settings::light_model,
    settings::material,
    settings::colour_material,
    settings::shading,
    settings::fog,
    settings::alpha_test,
    settings::blending,
    settings::depth,
    settings::stencil,
    settings::masks,
    settings::culling,
    settings::polygon_stipple,
    settings::line_width,
    settings::points,
    textures::texture,
    textures::environment,
    textures::combiner,
    textures::generation,
    textures::matrix,
    drawing::current_values,
    settings::line_stipple,
    settings::clip_plane,
];

/// Those that leave pointers in the context come first.
pub const DRAWS: &[Topic] = &[
    drawing::arrays,
    drawing::arrays,
    drawing::immediate,
    drawing::immediate,
    drawing::objects,
    drawing::objects,
    drawing::sprites,
    drawing::rectangle,
    drawing::plain_text_or_pixels,
    drawing::evaluators,
    drawing::clear,
];

pub const DRAWS_WITHOUT_ARRAYS: &[Topic] = DRAWS.split_at(2).1;

/// Steps, each of which is legal whichever others are left out.
#[derive(Clone)]
pub struct Sequence(pub Vec<Vec<Call>>);

impl Sequence {
    /// Keeps to a few of the `settings`, so that they meet each other often.
    pub fn random(seed: u64, settings: &[Topic], draws: &[Topic]) -> Self {
        fastrand::seed(seed);
        let mut topics = fastrand::choose_multiple(settings.iter().copied(), int(3, 10) as usize);
        topics.extend([settings::light as Topic, textures::texture].into_iter().filter(|_| chance(0.5)));
        let mut steps: Vec<_> = topics.iter().map(|topic| topic()).collect();
        for _ in 0..int(3, 6) {
            steps.extend((0..int(0, 3)).map(|_| pick(&topics)()));
            steps.push(pick(draws)());
        }
        steps.insert(0, calls![Clear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT)]);
        Sequence(steps)
    }

    pub fn run(&self) {
        self.0.iter().flatten().for_each(Call::run);
    }

    /// Leaves out steps, and then single calls, while the sequence still `fails`. The first step always stays.
    pub fn shrink(mut self, fails: impl Fn(&Sequence) -> bool) -> Self {
        let mut attempt = |change: &dyn Fn(&mut Sequence) -> bool| {
            let mut shorter = self.clone();
            if change(&mut shorter) && fails(&shorter) {
                self = shorter;
            }
            self.0.iter().map(Vec::len).collect::<Vec<_>>()
        };
        let mut lengths = attempt(&|_| false);
        for size in [64, 16, 4, 1] {
            for start in (1..lengths.len()).step_by(size).rev() {
                lengths = attempt(&|sequence| sequence.0.drain(start..sequence.0.len().min(start + size)).len() > 0);
            }
        }
        for size in [32, 8, 1] {
            for step in 1..lengths.len() {
                for start in (0..lengths[step]).step_by(size).rev() {
                    lengths = attempt(&|sequence| {
                        let calls = &mut sequence.0[step];
                        calls.extract_if(start..calls.len().min(start + size), |call| is_optional(call)).count() > 0
                    });
                }
            }
        }
        self
    }
}

/// Whether the other calls are still safe and balanced without this one, and still steer round Mesa's faults.
fn is_optional(call: &Call) -> bool {
    const NEEDED: [&str; 10] =
        ["Begin", "End", "Push", "Pop", "Pointer", "Buffer", "Disable", "ActiveTexture", "Vertex", "Fogf"];
    !NEEDED.iter().any(|part| call.name().contains(part))
}

impl fmt::Display for Sequence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().flatten().try_for_each(|call| writeln!(f, "    {call};"))
    }
}

/// Sets nearly all of the context's state at random, and draws nothing.
pub fn scramble(seed: u64) -> Sequence {
    fastrand::seed(seed);
    let raster: Topic = || calls![WindowPos3f(int(1, 50), int(1, 50), unit())];
    let topics = [SETTINGS, &[settings::smoothing, drawing::maps, raster], &[settings::unseen as Topic; 4]].concat();
    let mut steps: Vec<_> = (0..12).flat_map(|_| &topics).map(|topic| topic()).collect();
    steps.extend((0..40).map(|_| settings::client()));
    Sequence(steps)
}

/// For comparing fixedgl with itself: also what each implementation does in its own way.
pub fn any_sequence(seed: u64) -> Sequence {
    Sequence::random(
        seed,
        &[SETTINGS, &[settings::smoothing]].concat(),
        &[DRAWS, &[drawing::text, drawing::pixels]].concat(),
    )
}

/// Where a sequence has a call with the first text, one with the second could not be compared with Mesa.
const CLASHES: [(&str, &str); 5] = [
    // Which edge of an outline starts the pattern is a free choice.
    ("glPolygonMode", "glEnable(GL_LINE_STIPPLE"),
    // Mesa does not clamp the colour sum before it fogs.
    ("glEnable(GL_FOG)", "GL_COLOR_SUM"),
    ("glEnable(GL_FOG)", "GL_SEPARATE_SPECULAR_COLOR"),
    // Nor does it rescale or normalise the raster position's normal.
    ("glRasterPos", "GL_RESCALE_NORMAL"),
    ("glRasterPos", "GL_NORMALIZE"),
];

/// For comparing with Mesa.
pub fn like_mesa(seed: u64) -> Sequence {
    without_clashes(Sequence::random(seed, SETTINGS, DRAWS))
}

/// The same with wide lines and unfilled polygons from the start.
pub fn outlined_like_mesa(seed: u64) -> Sequence {
    let mut sequence = Sequence::random(seed, SETTINGS, DRAWS);
    let [front, back] = [[gl::LINE, gl::LINE], [gl::LINE, gl::FILL], [gl::POINT, gl::LINE]][seed as usize % 3];
    sequence.0[0].extend(calls![LineWidth(3), PolygonMode(gl::FRONT, front), PolygonMode(gl::BACK, back)]);
    // Where a plane cuts a warped quad, the edge shows which way the quad was split.
    sequence.0.iter_mut().for_each(|step| step.retain(|call| call.name() != "glClipPlane"));
    without_clashes(sequence)
}

fn without_clashes(mut sequence: Sequence) -> Sequence {
    let text = sequence.to_string();
    for (_, dropped) in CLASHES.iter().filter(|(present, _)| text.contains(present)) {
        sequence.0.iter_mut().for_each(|step| step.retain(|call| !call.to_string().contains(dropped)));
    }
    // fixedgl cuts a wide line at the edge of the view after widening it, and draws no point where that edge cuts a
    // polygon. For those the edge is kept outside the window.
    if ["glLineWidth", "GL_POINT)"].iter().any(|part| text.contains(part)) {
        sequence.0.iter_mut().for_each(|step| step.retain(|call| call.name() != "glViewport"));
        sequence.0[0].extend(calls![Viewport(-6, -6, 76, 76)]);
    }
    // For a spot or an attenuated light, Mesa takes n·l in place of a shininess of 0.
    sequence.0[0].extend(calls![Materialf(gl::FRONT_AND_BACK, gl::SHININESS, 3)]);
    sequence
}
