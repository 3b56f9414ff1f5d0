//! Seeded random sequences of legal calls, played in two ways that must agree in pixels, error and state.
//!
//! `FIXEDGL_TEST_SEEDS=100..900` plays those seeds in place of each test's few.

mod crowds;
mod dice;
mod drawing;
mod sequence;
mod settings;
mod textures;

use std::ops::Range;

use fixedgl::__private::{Features, Options};

pub use sequence::{DRAWS, DRAWS_WITHOUT_ARRAYS, SETTINGS, Sequence, Topic, any_sequence, scramble};

use crate::harness::*;

/// Rounding adds up over several blended or combined layers, and may move an edge past a pixel's centre.
const LIKE_MESA: Tolerance = Tolerance { channel: 4, pixels: 4 };

pub fn seeds(count: u64) -> Range<u64> {
    let Ok(text) = std::env::var("FIXEDGL_TEST_SEEDS") else { return 0..count };
    let (first, end) = text.split_once("..").expect("FIXEDGL_TEST_SEEDS is FIRST..END");
    first.parse().unwrap()..end.parse().unwrap()
}

struct Outcome {
    error: u32,
    state: State,
    picture: Picture,
}

impl Outcome {
    fn of(player: Player, body: impl FnOnce()) -> Self {
        play(player, || {
            body();
            Outcome { error: gl::GetError(), picture: Picture::read(), state: State::read() }
        })
    }

    fn differences(&self, expected: &Outcome, tolerance: Tolerance) -> Vec<String> {
        let mut lines = self.state.differences(&expected.state);
        lines.extend(self.picture.mismatch(&expected.picture, tolerance));
        lines.extend(
            [self, expected].iter().filter(|outcome| outcome.error != 0).map(|outcome| enum_name(outcome.error)),
        );
        lines
    }
}

/// `both` plays a sequence in two ways, the expected one last. Every failing seed is shrunk and printed.
fn check(
    count: u64,
    tolerance: Tolerance,
    make: impl Fn(u64) -> Sequence,
    both: impl Fn(u64, &Sequence) -> [Outcome; 2],
) {
    let (mut failed, mut drawn) = (Vec::new(), 0);
    for seed in seeds(count) {
        // A shorter sequence must fail in the same way, or it may end at one of Mesa's own faults.
        let fault = |[own, expected]: &[Outcome; 2]| {
            let first = own.differences(expected, tolerance).into_iter().next()?;
            Some(first.split(' ').next()?.trim_start_matches(char::is_numeric).to_owned())
        };
        let outcomes = both(seed, &make(seed));
        drawn += usize::from(!outcomes[1].picture.is_blank());
        if let first @ Some(_) = fault(&outcomes) {
            let short = make(seed).shrink(|sequence| fault(&both(seed, sequence)) == first);
            let [own, expected] = both(seed, &short);
            let path = own.picture.save_beside(&expected.picture, tolerance, &format!("-{seed}"));
            println!(
                "seed {seed}: {}\nsee {}\n{short}",
                own.differences(&expected, tolerance).join("\n"),
                path.display()
            );
            failed.push(seed);
        }
    }
    assert!(failed.is_empty(), "the seeds {failed:?} fail");
    assert!(drawn >= seeds(count).count() / 2, "only {drawn} sequences drew anything");
}

/// Compares the state that each sequence leaves with Mesa's. Every failing seed is shrunk and printed.
pub fn check_states(count: u64, make: impl Fn(u64) -> Sequence) {
    let differences = |seed, sequence: &Sequence| {
        let [own, expected] =
            [layer(seed), Player::Mesa].map(|player| play(player, || (sequence.run(), State::read()).1));
        own.differences(&expected)
    };
    let failed: Vec<u64> = seeds(count).filter(|&seed| !differences(seed, &make(seed)).is_empty()).collect();
    for &seed in &failed {
        let short = make(seed).shrink(|sequence| !differences(seed, sequence).is_empty());
        println!("seed {seed}: {}\n{short}", differences(seed, &short).join("\n"));
    }
    assert!(failed.is_empty(), "the seeds {failed:?} fail");
}

fn layer(seed: u64) -> Player {
    Player::LAYER[seed as usize % Player::LAYER.len()]
}

#[test]
fn fixedgl_equals_mesa() {
    check(48, LIKE_MESA, sequence::like_mesa, |seed, sequence| {
        let [own, mesas] = [layer(seed), Player::Mesa].map(|player| Outcome::of(player, || sequence.run()));
        [Outcome { picture: own.picture.with_edges_of(&mesas.picture), ..own }, mesas]
    });
}

#[test]
fn the_cpus_lines_and_outlines_equal_mesas() {
    check(16, LIKE_MESA, sequence::outlined_like_mesa, |seed, sequence| {
        let mesas = Outcome::of(Player::Mesa, || sequence.run());
        let options = Options { masked: Features::GEOMETRY_SHADERS, ..Options::default() };
        let _context = Context::with(layer(seed), Setup { options, ..Setup::default() });
        sequence.run();
        let picture = Picture::read().with_edges_of(&mesas.picture);
        [Outcome { error: gl::GetError(), picture, state: State::read() }, mesas]
    });
}

#[test]
fn batched_equals_unbatched() {
    check(16, Tolerance::EXACT, any_sequence, |seed, sequence| {
        let batched = [Player::Host, Player::Framed][seed as usize % 2];
        [batched, Player::Unbatched].map(|player| Outcome::of(player, || sequence.run()))
    });
}

/// Unbatched calls have no groups, instances or shared records, and so check them all.
#[test]
fn a_crowd_equals_its_unbatched_calls_when_batched_or_listed() {
    const SHADERS: [(u32, &std::ffi::CStr); 2] = [
        (gl::VERTEX_SHADER, c"void main() { gl_Position = ftransform(); gl_FrontColor = gl_FrontMaterial.diffuse; }"),
        (gl::FRAGMENT_SHADER, c"void main() { gl_FragColor = gl_Color + 0.3 * gl_FrontMaterial.emission; }"),
    ];
    let crowd = |seed| Sequence::random(seed, SETTINGS, &[crowds::blocks, crowds::blocks, crowds::repeats]);
    check(16, Tolerance::EXACT, crowd, |seed, sequence| {
        let run = |is_listed: bool| {
            if let Some(&shader) = SHADERS.get(seed as usize % 7) {
                shapes::use_program(&[shader]);
            }
            if is_listed { gl::CallList(shapes::list(|| sequence.run())) } else { sequence.run() }
        };
        let batched = [Player::Host, Player::Framed][seed as usize % 2];
        [Outcome::of(batched, || run(seed % 4 >= 2)), Outcome::of(Player::Unbatched, || run(false))]
    });
}

/// Compares with the sequence played directly.
fn check_wrapped(wrapped: impl Fn(&Sequence)) {
    check(16, Tolerance::EXACT, any_sequence, |seed, sequence| {
        [Outcome::of(layer(seed), || wrapped(sequence)), Outcome::of(layer(seed), || sequence.run())]
    });
}

#[test]
fn a_list_equals_its_calls() {
    check_wrapped(|sequence| gl::CallList(shapes::list(|| sequence.run())));
}

#[test]
fn nested_lists_that_execute_while_compiled_equal_their_calls() {
    check_wrapped(|sequence| {
        for steps in sequence.0.chunks(3) {
            let inner = shapes::list(|| steps[0].iter().for_each(Call::run));
            gl::NewList(gl::GenLists(1), gl::COMPILE_AND_EXECUTE);
            gl::CallList(inner);
            steps[1..].iter().flatten().for_each(Call::run);
            gl::EndList();
        }
    });
}

/// A list that is called again meets other current values and matrices.
#[test]
fn a_list_called_twice_equals_its_calls_made_twice() {
    check(16, Tolerance::EXACT, any_sequence, |seed, sequence| {
        let twice = |run: &dyn Fn()| {
            run();
            gl::Color3f(0.2, 0.9, 0.4);
            gl::Rotatef(20.0, 0.0, 0.3, 1.0);
            run();
        };
        let listed = Outcome::of(layer(seed), || {
            let name = shapes::list(|| sequence.run());
            twice(&|| gl::CallList(name));
        });
        [listed, Outcome::of(layer(seed), || twice(&|| sequence.run()))]
    });
}

/// After every step, other settings are made and drawn with, invisibly, between a push and a pop.
#[test]
fn popped_attributes_leave_no_trace() {
    use settings::*;
    let saved: [Topic; 12] = [
        light,
        light_model,
        material,
        colour_material,
        shading,
        fog,
        blending,
        clip_plane,
        polygon_mode,
        points,
        textures::combiner,
        textures::generation,
    ];
    check_wrapped(|sequence| {
        for (index, step) in sequence.0.iter().enumerate() {
            step.iter().for_each(Call::run);
            fastrand::seed(index as u64);
            gl::PushAttrib(gl::ALL_ATTRIB_BITS);
            [dice::pick(&saved), dice::pick(&saved), drawing::current_values]
                .iter()
                .flat_map(|topic| topic())
                .for_each(|call| call.run());
            if index % 8 == 7 {
                gl::Scissor(0, 0, 0, 0);
                gl::Enable(gl::SCISSOR_TEST);
                shapes::triangle();
            }
            gl::PopAttrib();
        }
    });
}

#[test]
fn shrinking_keeps_only_what_fails() {
    let has = |sequence: &Sequence, name| sequence.0.iter().flatten().any(|call| call.name() == name);
    let long = Sequence::random(1, SETTINGS, &[drawing::rectangle]);
    let short = long.shrink(|sequence| has(sequence, "glRectf"));
    assert_eq!(short.0.iter().flatten().map(Call::name).collect::<Vec<_>>(), ["glClear", "glRectf"]);
}
