//! Random legal changes of textures and of how they are applied.

use super::dice::*;
use super::settings::{image, nudge};
use crate::harness::{Call, gl};
use crate::{call, calls};

pub const UNITS: u32 = 3;
const TARGETS: [u32; 5] = [gl::TEXTURE_2D, gl::TEXTURE_1D, gl::TEXTURE_3D, gl::TEXTURE_CUBE_MAP, gl::TEXTURE_RECTANGLE];

fn on_a_unit(calls: Vec<Call>) -> Vec<Call> {
    [calls![ActiveTexture(pick(&[gl::TEXTURE0, after(gl::TEXTURE0, UNITS)]))], calls].concat()
}

fn images(target: u32) -> Vec<Call> {
    let format = pick(&[gl::RGBA, gl::RGB, 3, 4, 1, 2, gl::ALPHA, gl::LUMINANCE8, gl::LUMINANCE_ALPHA, gl::INTENSITY]);
    let (source, bytes) = (pick(&[gl::RGBA, gl::BGRA, gl::RGB, gl::LUMINANCE_ALPHA, gl::ALPHA]), gl::UNSIGNED_BYTE);
    let flat = |target: u32, side: usize| {
        call!(TexImage2D(target, 0, format, side, side, 0, source, bytes, image(4 * side * side)))
    };
    match target {
        gl::TEXTURE_1D => calls![TexImage1D(target, 0, format, 4, 0, source, bytes, image(16))],
        gl::TEXTURE_3D => calls![TexImage3D(target, 0, format, 2, 2, 2, 0, source, bytes, image(32))],
        gl::TEXTURE_CUBE_MAP => (0..6).map(|face| flat(gl::TEXTURE_CUBE_MAP_POSITIVE_X + face, 2)).collect(),
        _ => vec![flat(target, pick(&[2, 3, 4]))],
    }
}

/// Each target has two names, which are never generated.
pub fn texture() -> Vec<Call> {
    let slot = pick(&[0, 0, int(0, 4)]);
    let target = TARGETS[slot as usize];
    let wraps = [gl::CLAMP, gl::CLAMP_TO_EDGE, gl::CLAMP_TO_BORDER, gl::REPEAT, gl::MIRRORED_REPEAT];
    let wraps = &wraps[..if target == gl::TEXTURE_RECTANGLE { 3 } else { 5 }];
    let filter = pick(&[gl::LINEAR, gl::LINEAR, gl::NEAREST]);
    let mut calls = calls![BindTexture(target, pick(&[0, 1 + slot, 11 + slot]))];
    if chance(0.85) {
        calls.extend(images(target));
        calls.extend(
            [gl::TEXTURE_MIN_FILTER, gl::TEXTURE_MAG_FILTER].map(|pname| call!(TexParameteri(target, pname, filter))),
        );
    }
    calls.extend(some_of(calls![
        TexParameteri(target, gl::TEXTURE_WRAP_S, pick(wraps)),
        TexParameterf(target, pick(&[gl::TEXTURE_WRAP_T, gl::TEXTURE_WRAP_R]), pick(wraps)),
        TexParameterfv(target, gl::TEXTURE_BORDER_COLOR, colour()),
    ]));
    calls.push(switch(target, 0.9));
    on_a_unit(calls)
}

pub fn environment() -> Vec<Call> {
    let mode = pick(&[gl::MODULATE, gl::REPLACE, gl::BLEND, gl::ADD, gl::DECAL]);
    on_a_unit(calls![
        TexEnvi(gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, mode),
        TexEnvfv(gl::TEXTURE_ENV, gl::TEXTURE_ENV_COLOR, colour())
    ])
}

/// A scale multiplies rounding errors, so it stays at or below 2.
pub fn combiner() -> Vec<Call> {
    let functions = [
        gl::REPLACE,
        gl::MODULATE,
        gl::ADD,
        gl::ADD_SIGNED,
        gl::INTERPOLATE,
        gl::SUBTRACT,
        gl::DOT3_RGB,
        gl::DOT3_RGBA,
    ];
    let source = || pick(&[gl::TEXTURE, gl::CONSTANT, gl::PRIMARY_COLOR, gl::PREVIOUS]);
    let set = |pname: u32, value: u32| call!(TexEnvi(gl::TEXTURE_ENV, pname, value));
    let settings = some_of(vec![
        set(gl::COMBINE_RGB, pick(&functions)),
        set(gl::COMBINE_ALPHA, pick(&functions[..6])),
        set(after(gl::SRC0_RGB, 3), source()),
        set(after(gl::SRC0_ALPHA, 3), source()),
        set(after(gl::OPERAND0_RGB, 3), after(gl::SRC_COLOR, 4)),
        set(after(gl::OPERAND0_ALPHA, 3), after(gl::SRC_ALPHA, 2)),
        set(pick(&[gl::RGB_SCALE, gl::ALPHA_SCALE]), pick(&[1, 2])),
        call!(TexEnvf(gl::TEXTURE_FILTER_CONTROL, gl::TEXTURE_LOD_BIAS, signed())),
    ]);
    on_a_unit([vec![set(gl::TEXTURE_ENV_MODE, gl::COMBINE)], settings].concat())
}

pub fn generation() -> Vec<Call> {
    let modes = [gl::OBJECT_LINEAR, gl::EYE_LINEAR, gl::NORMAL_MAP, gl::REFLECTION_MAP, gl::SPHERE_MAP];
    let coordinate = |index: u32| {
        let plane = if index == 3 { vec![real(-0.2, 0.2), real(-0.2, 0.2), 0.0, 1.0] } else { reals(4, -1.0, 1.0) };
        let mut calls =
            some_of(
                calls![TexGeni(gl::S + index, gl::TEXTURE_GEN_MODE, pick(&modes[..[5, 5, 4, 2][index as usize]])),],
            );
        calls.extend(
            [gl::OBJECT_PLANE, gl::EYE_PLANE].map(|pname| call!(TexGenfv(gl::S + index, pname, plane.clone()))),
        );
        calls.push(switch(gl::TEXTURE_GEN_S + index, 0.8));
        calls
    };
    on_a_unit((0..4).filter(|_| chance(0.5)).flat_map(coordinate).collect())
}

pub fn matrix() -> Vec<Call> {
    on_a_unit(vec![call!(MatrixMode(gl::TEXTURE)), nudge(), call!(MatrixMode(gl::MODELVIEW))])
}
