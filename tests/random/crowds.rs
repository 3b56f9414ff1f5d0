//! Random scenes with enough objects and vertices for the ways of merging that only pay then.

use super::dice::*;
use super::settings::{material_call, nudge};
use crate::harness::shapes::PRIMITIVES;
use crate::harness::{Call, gl};
use crate::{call, calls};

fn place() -> Vec<Call> {
    calls![PushMatrix(), Translatef(real(-0.8, 0.8), real(-0.8, 0.8), real(-0.5, 0.5)), Scalef(0.3, 0.3, 0.3)]
}

/// Makes the calls that the objects of one crowd have between them.
fn habits() -> impl Fn() -> Vec<Call> {
    let flip = pick(&[gl::LIGHT1, gl::LIGHTING, gl::TEXTURE_2D, gl::CULL_FACE, gl::COLOR_MATERIAL, gl::RESCALE_NORMAL]);
    let odds: Vec<f64> = (0..9).map(|_| pick(&[0.0, 0.0, 0.0, 0.05, 0.7])).collect();
    move || {
        let all = [
            nudge(),
            material_call(),
            call!(Color4fv(colour())),
            call!(FrontFace(pick(&[gl::CW, gl::CCW]))),
            call!(ShadeModel(pick(&[gl::FLAT, gl::SMOOTH]))),
            switch(flip, 0.5),
            call!(BindTexture(gl::TEXTURE_2D, pick(&[0, 1, 11]))),
            call!(Lightfv(gl::LIGHT0, gl::DIFFUSE, [1.0, pick(&[0.5, 1.0]), 1.0, 1.0])),
            call!(EdgeFlag(chance(0.8))),
        ];
        all.into_iter().zip(&odds).filter(|&(_, &odds)| chance(odds)).map(|(call, _)| call).collect()
    }
}

/// Blocks under their own matrices. Vertices recur, and may each have a material.
pub fn blocks() -> Vec<Call> {
    let (between, mode, corners) = (habits(), pick(&PRIMITIVES), reals(3 * 12, -1.0, 1.0));
    let (face, painted) = (pick(&[gl::FRONT, gl::FRONT_AND_BACK]), pick(&[gl::AMBIENT_AND_DIFFUSE, gl::EMISSION]));
    let (paint_odds, material_odds) = (pick(&[0.0, 0.0, 0.3, 1.0]), pick(&[0.0, 0.0, 0.0, 0.1]));
    let mut calls = calls![Enable(gl::LIGHTING), Enable(gl::LIGHT0)];
    for _ in 0..int(8, 40) {
        calls.extend([place(), between(), calls![Begin(mode)]].concat());
        for _ in 0..if chance(0.02) { 600 } else { int(12, 48) } {
            let corner = &corners[3 * int(0, 11) as usize..][..3];
            calls.extend(chance(paint_odds).then(|| call!(Materialfv(face, painted, colour()))));
            calls.extend(chance(material_odds).then(material_call));
            calls.extend(calls![Normal3fv(corner.to_vec()), Vertex3fv(corner.to_vec())]);
        }
        calls.extend(calls![End(), PopMatrix()]);
    }
    calls
}

/// One array, drawn under many matrices.
pub fn repeats() -> Vec<Call> {
    let (between, mode, count) = (habits(), pick(&PRIMITIVES), pick(&[70, 70, 520]));
    let mut calls = calls![
        BindBuffer(gl::ARRAY_BUFFER, 0),
        VertexPointer(3, gl::FLOAT, 0, crate::harness::Argument::Array(Some(gl::FLOAT), reals(3 * count, -1.0, 1.0))),
        EnableClientState(gl::VERTEX_ARRAY),
    ];
    for _ in 0..int(5, 12) {
        calls.extend([place(), between(), calls![DrawArrays(mode, 0, count), PopMatrix()]].concat());
    }
    calls.push(call!(DisableClientState(gl::VERTEX_ARRAY)));
    calls
}
