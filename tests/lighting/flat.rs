//! Flat shading: table 2.12 says which vertex gives each primitive its colour.

use std::collections::BTreeSet;
use std::f32::consts::TAU;

use crate::harness::shapes::*;
use crate::harness::*;

const COUNT: usize = 8;

/// The vertices, counted from 0, whose colours show when eight are drawn.
fn provoking_vertices(mode: u32) -> BTreeSet<usize> {
    match mode {
        gl::POINTS | gl::LINE_LOOP => (0..8).collect(),
        gl::LINES => [1, 3, 5, 7].into(),
        gl::LINE_STRIP => (1..8).collect(),
        gl::TRIANGLES => [2, 5].into(),
        gl::TRIANGLE_STRIP | gl::TRIANGLE_FAN => (2..8).collect(),
        gl::QUADS => [3, 7].into(),
        gl::QUAD_STRIP => [3, 5, 7].into(),
        _ => [0].into(),
    }
}

/// No two primitives overlap: strips zigzag, and the rest go round a circle.
fn position(mode: u32, index: usize) -> [f32; 2] {
    if matches!(mode, gl::TRIANGLE_STRIP | gl::QUAD_STRIP) {
        return [index as f32 * 0.22 - 0.8, if index.is_multiple_of(2) { 0.61 } else { -0.58 }];
    }
    let angle = index as f32 / COUNT as f32 * TAU + 0.2;
    [0.9 * angle.cos(), 0.9 * angle.sin()]
}

fn colour(index: usize) -> [u8; 4] {
    [index as u8 * 30, 255 - index as u8 * 20, 99, 255]
}

fn immediate(mode: u32) {
    block(mode, || {
        for index in 0..COUNT {
            gl::Color4ubv(&colour(index));
            gl::Vertex2fv(&position(mode, index));
        }
    });
}

fn from_arrays(mode: u32, draw: impl FnOnce()) {
    let positions: [_; COUNT] = std::array::from_fn(|index| position(mode, index));
    let colours: [_; COUNT] = std::array::from_fn(colour);
    gl::EnableClientState(gl::VERTEX_ARRAY);
    gl::EnableClientState(gl::COLOR_ARRAY);
    gl::VertexPointer(2, gl::FLOAT, 0, &positions);
    gl::ColorPointer(4, gl::UNSIGNED_BYTE, 0, &colours);
    draw();
}

fn check_every_primitive(draw: impl Fn(u32)) {
    on_all(|| {
        gl::ShadeModel(gl::FLAT);
        for mode in PRIMITIVES {
            gl::Clear(gl::COLOR_BUFFER_BIT);
            draw(mode);
            let shown: BTreeSet<_> = Picture::read().0.into_iter().filter(|&pixel| pixel != [0; 4]).collect();
            assert_eq!(shown, provoking_vertices(mode).into_iter().map(colour).collect(), "primitive {mode}");
        }
    });
}

#[test]
fn between_begin_and_end() {
    check_every_primitive(immediate);
}

#[test]
fn from_a_list() {
    check_every_primitive(|mode| gl::CallList(list(|| immediate(mode))));
}

#[test]
fn from_client_arrays() {
    check_every_primitive(|mode| from_arrays(mode, || gl::DrawArrays(mode, 0, COUNT as i32)));
}

#[test]
fn from_indices() {
    let indices: [u8; COUNT] = std::array::from_fn(|index| index as u8);
    check_every_primitive(|mode| {
        from_arrays(mode, || gl::DrawElements(mode, COUNT as i32, gl::UNSIGNED_BYTE, &indices))
    });
}

#[test]
fn with_lighting() {
    check_every_primitive(|mode| {
        gl::Enable(gl::LIGHTING);
        gl::LightModelfv(gl::LIGHT_MODEL_AMBIENT, &[1.0; 4]);
        gl::Enable(gl::COLOR_MATERIAL);
        immediate(mode);
    });
}

#[test]
fn with_wide_lines_and_outlines() {
    check_every_primitive(|mode| {
        gl::LineWidth(3.0);
        gl::PolygonMode(gl::FRONT_AND_BACK, gl::LINE);
        immediate(mode);
    });
}

#[test]
fn when_the_provoking_vertex_is_clipped() {
    check_every_primitive(|mode| {
        gl::LoadIdentity();
        if mode >= gl::TRIANGLES {
            gl::Scalef(1.2, 1.2, 1.0);
        }
        immediate(mode);
    });
}
