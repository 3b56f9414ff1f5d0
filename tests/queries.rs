//! `glGet*` for every name of the state tables, in all four types.

use crate::harness::*;
use crate::random::{check_states, scramble, seeds};

/// The least that the specification allows of each limit (tables 6.33 to 6.36), and how many values it has.
const LIMITS: [(u32, f64, usize); 35] = [
    (gl::MAX_LIGHTS, 8.0, 1),
    (gl::MAX_CLIP_PLANES, 6.0, 1),
    (gl::MAX_MODELVIEW_STACK_DEPTH, 32.0, 1),
    (gl::MAX_PROJECTION_STACK_DEPTH, 2.0, 1),
    (gl::MAX_TEXTURE_STACK_DEPTH, 2.0, 1),
    (gl::SUBPIXEL_BITS, 4.0, 1),
    (gl::MAX_3D_TEXTURE_SIZE, 16.0, 1),
    (gl::MAX_TEXTURE_SIZE, 64.0, 1),
    (gl::MAX_TEXTURE_LOD_BIAS, 2.0, 1),
    (gl::MAX_CUBE_MAP_TEXTURE_SIZE, 16.0, 1),
    (gl::MAX_RECTANGLE_TEXTURE_SIZE, 64.0, 1),
    (gl::MAX_PIXEL_MAP_TABLE, 32.0, 1),
    (gl::MAX_NAME_STACK_DEPTH, 64.0, 1),
    (gl::MAX_LIST_NESTING, 64.0, 1),
    (gl::MAX_EVAL_ORDER, 8.0, 1),
    (gl::MAX_VIEWPORT_DIMS, SIZE as f64, 2),
    (gl::MAX_ATTRIB_STACK_DEPTH, 16.0, 1),
    (gl::MAX_CLIENT_ATTRIB_STACK_DEPTH, 16.0, 1),
    (gl::ALIASED_POINT_SIZE_RANGE, 1.0, 2),
    (gl::SMOOTH_POINT_SIZE_RANGE, 1.0, 2),
    (gl::ALIASED_LINE_WIDTH_RANGE, 1.0, 2),
    (gl::SMOOTH_LINE_WIDTH_RANGE, 1.0, 2),
    (gl::SMOOTH_POINT_SIZE_GRANULARITY, 0.0, 1),
    (gl::SMOOTH_LINE_WIDTH_GRANULARITY, 0.0, 1),
    (gl::MAX_ELEMENTS_INDICES, 0.0, 1),
    (gl::MAX_ELEMENTS_VERTICES, 0.0, 1),
    (gl::MAX_TEXTURE_UNITS, 2.0, 1),
    (gl::MAX_VERTEX_ATTRIBS, 16.0, 1),
    (gl::MAX_VERTEX_UNIFORM_COMPONENTS, 512.0, 1),
    (gl::MAX_VARYING_FLOATS, 32.0, 1),
    (gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS, 2.0, 1),
    (gl::MAX_TEXTURE_IMAGE_UNITS, 2.0, 1),
    (gl::MAX_TEXTURE_COORDS, 2.0, 1),
    (gl::MAX_FRAGMENT_UNIFORM_COMPONENTS, 64.0, 1),
    (gl::MAX_DRAW_BUFFERS, 1.0, 1),
];

/// The values that `get` writes.
fn written<T: Copy + PartialEq + Into<f64>>(untouched: T, get: impl FnOnce(&mut [T; 20])) -> Vec<f64> {
    let mut values = [untouched; 20];
    get(&mut values);
    values.into_iter().take_while(|&value| value != untouched).map(Into::into).collect()
}

fn in_four_types(pname: u32) -> [Vec<f64>; 4] {
    [
        written(77u8, |values| gl::GetBooleanv(pname, values)),
        written(-12345, |values| gl::GetIntegerv(pname, values)),
        written(-12345f32, |values| gl::GetFloatv(pname, values)),
        written(-12345f64, |values| gl::GetDoublev(pname, values)),
    ]
}

fn context_names() -> Vec<(&'static str, u32)> {
    ["context", "capability", "array", "unit", "target"].map(state_names).concat()
}

/// Section 6.1.2: these are scaled to the range of integers, and all else is rounded.
fn is_scaled(name: &str) -> bool {
    let colour = name.ends_with("_COLOR") && name != "MAP_COLOR";
    colour
        || ["CURRENT_NORMAL", "DEPTH_RANGE", "LIGHT_MODEL_AMBIENT", "ALPHA_TEST_REF"].contains(&name)
        || ["COLOR", "ACCUM", "DEPTH"].iter().any(|buffer| name == format!("{buffer}_CLEAR_VALUE"))
}

/// The doubles are Mesa's. The other types follow from them by the specification's rules, which Mesa bends.
fn check_in_four_types(change: impl Fn()) {
    let answers = |player| {
        play(player, || {
            change();
            context_names().into_iter().map(|(_, pname)| in_four_types(pname)).collect::<Vec<_>>()
        })
    };
    let mut faults = Vec::new();
    for (((name, _), own), [.., mesa]) in
        context_names().into_iter().zip(answers(Player::Host)).zip(answers(Player::Mesa))
    {
        let [booleans, integers, floats, doubles] = &own;
        let near = |a: f64, b: f64| (a - b).abs() <= 2e-4 * b.abs().max(1.0);
        let right = |index: usize| {
            let value = doubles[index];
            let integer = match is_scaled(name) {
                true => near(integers[index] / f64::from(i32::MAX), value.clamp(-1.0, 1.0)),
                false if name.ends_with("MASK") => integers[index] as i64 as u32 == value as i64 as u32,
                false => (integers[index] - value).abs() <= 0.5,
            };
            near(value, mesa[index])
                && near(floats[index], value)
                && booleans[index] == f64::from(value != 0.0)
                && integer
        };
        if mesa.is_empty() || own.iter().any(|values| values.len() != mesa.len()) || !(0..mesa.len()).all(right) {
            faults.push(format!("{name} is {own:?}; Mesa has {mesa:?}"));
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn defaults_in_four_types() {
    check_in_four_types(|| ());
}

#[test]
fn random_states_in_four_types() {
    for seed in seeds(4) {
        let sequence = scramble(seed);
        check_in_four_types(|| sequence.run());
    }
}

#[test]
fn every_default_is_mesas() {
    let expected = play(Player::Mesa, State::read);
    on_layer(|| State::read().assert_like(&expected, "a fresh context"));
}

#[test]
fn every_random_state_is_mesas() {
    check_states(8, scramble);
}

#[test]
fn is_enabled_agrees_with_get() {
    on_layer(|| {
        scramble(0).run();
        for (name, cap) in ["capability", "array", "target"].map(state_names).concat() {
            assert_eq!(i32::from(gl::IsEnabled(cap)), integer(cap), "{name}");
        }
    });
}

#[test]
fn limits_reach_the_specifications_least() {
    on_all(|| {
        for (pname, least, count) in LIMITS {
            let answers = in_four_types(pname);
            let enough = answers.iter().all(|values| values.len() == count) && answers[3][count - 1] >= least;
            assert!(enough, "{} is {answers:?}", enum_name(pname));
        }
    });
}

/// Mesa answers with the first unit's.
#[test]
fn the_transposed_texture_matrix_is_the_active_units() {
    on_layer(|| {
        gl::ActiveTexture(gl::TEXTURE3);
        gl::MatrixMode(gl::TEXTURE);
        gl::Translatef(2.0, 3.0, 4.0);
        assert_eq!(floats::<8>(gl::TRANSPOSE_TEXTURE_MATRIX), [1.0, 0.0, 0.0, 2.0, 0.0, 1.0, 0.0, 3.0]);
    });
}
