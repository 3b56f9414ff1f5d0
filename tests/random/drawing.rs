//! Random legal ways to draw.

use std::f64::consts::TAU;

use super::dice::*;
use super::settings::{image, material_call, nudge};
use super::textures::UNITS;
use crate::harness::shapes::PRIMITIVES;
use crate::harness::{Argument, Call, gl, state_names};
use crate::{call, calls};

/// The specification has no edge flags in strips and fans, and Mesa has.
fn has_edge_flags(mode: u32) -> bool {
    !matches!(mode, gl::TRIANGLE_STRIP | gl::TRIANGLE_FAN | gl::QUAD_STRIP)
}

fn primitive() -> u32 {
    pick(&[pick(&PRIMITIVES), pick(&PRIMITIVES[4..])])
}

/// Mesa splits a quad along our diagonal only if it is clipped or in a list, so each has one far corner.
fn positions(mode: u32, count: usize) -> Vec<[f64; 3]> {
    if mode != gl::QUADS {
        return polygon(mode, count, 1.0);
    }
    (0..count.div_ceil(4)).flat_map(|_| polygon(mode, 4, 30.0)).take(count).collect()
}

/// Corners of a flat convex polygon, of which the first is `reach` times as far out. Strips zigzag across it.
fn polygon(mode: u32, count: usize, reach: f64) -> Vec<[f64; 3]> {
    let ([x, y, z], tilt) = ([real(-0.4, 0.4), real(-0.4, 0.4), real(-0.5, 0.5)], reals(2, -0.4, 0.4));
    let (radius, start, turn) = (real(0.3, 0.9), real(0.0, TAU), pick(&[TAU, TAU, -TAU]));
    let zigzag = matches!(mode, gl::TRIANGLE_STRIP | gl::QUAD_STRIP);
    let corner = |index: usize| {
        let place = if !zigzag {
            index
        } else if index % 2 == 1 {
            index / 2
        } else {
            count - 1 - index / 2
        };
        let radius = if index == 0 { radius * reach } else { radius };
        let (sin, cos) = (start + turn * place as f64 / count as f64).sin_cos();
        [x + radius * cos, y + radius * sin, z + radius * (tilt[0] * cos + tilt[1] * sin)]
            .map(|value| (value * 1e4).round() / 1e4)
    };
    (0..count).map(corner).collect()
}

// What a vertex may be given.
const COLOUR: usize = 0;
const NORMAL: usize = 1;
const COORDINATES: usize = 2;
const ANY_COORDINATES: usize = 3;
const SECONDARY: usize = 4;
const FOG: usize = 5;
const EDGE_FLAG: usize = 6;
const MATERIAL: usize = 7;

/// All components are given: where their number changes back and forth, Mesa keeps stale ones.
fn attribute(kind: usize) -> Call {
    match kind {
        COLOUR => one_of(calls![
            Color4d(unit(), unit(), unit(), 1),
            Color4f(real(-0.1, 1.2), unit(), unit(), unit()),
            Color4ubv(bytes(4)),
            Color4us(int(0, 65535), int(0, 65535), int(0, 65535), int(0, 65535)),
        ]),
        NORMAL => call!(Normal3f(signed(), signed(), real(-0.5, 1.0))),
        COORDINATES => call!(TexCoord4f(real(-0.5, 1.5), real(-0.5, 1.5), signed(), pick(&[1.0, real(0.7, 1.5)]))),
        ANY_COORDINATES => call!(MultiTexCoord4f(after(gl::TEXTURE0, UNITS), signed(), signed(), signed(), 1)),
        SECONDARY => call!(SecondaryColor3fv(reals(3, 0.0, 0.5))),
        FOG => call!(FogCoordf(real(0.0, 1.5))),
        EDGE_FLAG => call!(EdgeFlag(chance(0.7))),
        _ => material_call(),
    }
}

pub fn current_values() -> Vec<Call> {
    some_of((COLOUR..MATERIAL).map(attribute).collect())
}

pub fn immediate() -> Vec<Call> {
    block(primitive())
}

/// Mesa gives a sprite's coordinates to other primitives as well, so sprites are on only for points.
pub fn sprites() -> Vec<Call> {
    [calls![Enable(gl::POINT_SPRITE)], block(gl::POINTS), calls![Disable(gl::POINT_SPRITE)]].concat()
}

/// A block of any length. An attribute may first appear at any vertex, except where Mesa would then break the block.
fn block(mode: u32) -> Vec<Call> {
    let count = pick(&[int(0, 9), int(3, 8)]) as usize;
    let odds = |kind| match mode {
        _ if kind == EDGE_FLAG && !has_edge_flags(mode) => 0.0,
        gl::LINE_LOOP | gl::LINE_STRIP | gl::POLYGON => {
            pick(&[0.0, f64::from(![ANY_COORDINATES, MATERIAL].contains(&kind))])
        }
        _ => pick(&[0.0, 0.0, 0.4, f64::from(kind < SECONDARY)]),
    };
    let odds: Vec<f64> = (COLOUR..=MATERIAL).map(odds).collect();
    let attributes = || (COLOUR..=MATERIAL).filter(|&kind| chance(odds[kind])).map(attribute).collect::<Vec<_>>();
    let mut calls = calls![EdgeFlag(true), Begin(mode)];
    for position in positions(mode, count) {
        calls.extend(attributes());
        calls.push(one_of(calls![Vertex3fv(position), Vertex3d(position[0], position[1], position[2])]));
    }
    calls.extend(attributes());
    calls.push(call!(End()));
    // Mesa may lose the blocks that it merges with one too short to draw. Any change of state parts them.
    calls.extend((count < 4).then(|| call!(Fogf(gl::FOG_INDEX, unit()))));
    calls
}

/// Several blocks with only what a batch can absorb between them.
pub fn objects() -> Vec<Call> {
    let object = |_| {
        let between = some_of(vec![nudge(), attribute(COLOUR), attribute(NORMAL), material_call()]);
        [calls![PushMatrix()], between, immediate(), calls![PopMatrix()]].concat()
    };
    (0..int(2, 4)).flat_map(object).collect()
}

/// One end is clipped, as for [`positions`].
pub fn rectangle() -> Vec<Call> {
    calls![Rectf(real(-1.1, 0.0), real(-1.1, 0.0), 9, real(0.0, 1.1))]
}

/// Points the array at `values`, in client memory or in the buffer object `slot`.
fn array(slot: i32, gl_type: u32, values: Vec<f64>, pointer: impl Fn(Argument) -> Call) -> Vec<Call> {
    let size = values.len() * type_size(gl_type);
    let data = Argument::Array(Some(gl_type), values);
    if chance(0.6) {
        return vec![call!(BindBuffer(gl::ARRAY_BUFFER, 0)), pointer(data)];
    }
    let usage = pick(&[gl::STATIC_DRAW, gl::STREAM_DRAW]);
    vec![
        call!(BindBuffer(gl::ARRAY_BUFFER, slot)),
        call!(BufferData(gl::ARRAY_BUFFER, size, data, usage)),
        pointer(0.into()),
    ]
}

fn type_size(gl_type: u32) -> usize {
    match gl_type {
        gl::BYTE | gl::UNSIGNED_BYTE => 1,
        gl::SHORT | gl::UNSIGNED_SHORT => 2,
        gl::DOUBLE => 8,
        _ => 4,
    }
}

/// Random values of a type, as an array that is normalised holds them.
fn fractions(gl_type: u32, count: usize, low: f64) -> Vec<f64> {
    let bits = 8 * type_size(gl_type) as i32;
    let scale = match gl_type {
        gl::FLOAT | gl::DOUBLE => return reals(count, low, 1.0),
        gl::BYTE | gl::SHORT | gl::INT => 2f64.powi(bits - 1) - 1.0,
        _ => 2f64.powi(bits) - 1.0,
    };
    reals(count, low, 1.0).into_iter().map(|value| (value * scale).round()).collect()
}

/// Each array that a draw may use, with the calls that fill it.
fn attribute_arrays(count: usize) -> Vec<(u32, Vec<Call>)> {
    let (real, size) = (pick(&[gl::FLOAT, gl::DOUBLE]), int(3, 4) as usize);
    let (colours, normals) = (pick(&[after(gl::BYTE, 7), gl::DOUBLE]), pick(&[gl::BYTE, gl::SHORT, gl::INT, real]));
    let (coordinates, flags) = (int(1, 3) as usize, (0..count).map(|_| chance(0.7).into()).collect());
    let mut arrays = vec![
        (
            gl::COLOR_ARRAY,
            array(2, colours, fractions(colours, size * count, 0.0), |data| {
                call!(ColorPointer(size, colours, 0, data))
            }),
        ),
        (
            gl::NORMAL_ARRAY,
            array(3, normals, fractions(normals, 3 * count, -0.7), |data| call!(NormalPointer(normals, 0, data))),
        ),
        (
            gl::TEXTURE_COORD_ARRAY,
            array(4, real, reals(3 * count, -1.0, 1.5), |data| {
                call!(TexCoordPointer(coordinates, real, 3 * type_size(real), data))
            }),
        ),
        (
            gl::SECONDARY_COLOR_ARRAY,
            array(5, real, reals(3 * count, 0.0, 0.5), |data| call!(SecondaryColorPointer(3, real, 0, data))),
        ),
        (gl::FOG_COORD_ARRAY, array(6, real, reals(count, 0.0, 1.5), |data| call!(FogCoordPointer(real, 0, data)))),
        (gl::EDGE_FLAG_ARRAY, array(7, gl::UNSIGNED_BYTE, flags, |data| call!(EdgeFlagPointer(0, data)))),
    ];
    arrays.retain(|_| chance(0.45));
    arrays
}

/// Draws the vertices from 1 to `count`.
fn array_draw(mode: u32, count: usize) -> Vec<Call> {
    let index_type = pick(&[gl::UNSIGNED_BYTE, gl::UNSIGNED_SHORT, gl::UNSIGNED_INT]);
    let indices = || Argument::Array(Some(index_type), (1..=count).map(|index| index as f64).collect());
    match int(0, 5) {
        0 => calls![DrawArrays(mode, 1, count)],
        1 => calls![DrawElements(mode, count, index_type, indices())],
        2 => calls![DrawRangeElements(mode, 1, count, count, index_type, indices())],
        3 => calls![MultiDrawArrays(mode, [1.0, 5.0], [4.0, count as f64 - 4.0], 2)],
        4 => calls![
            BindBuffer(gl::ELEMENT_ARRAY_BUFFER, 8),
            BufferData(gl::ELEMENT_ARRAY_BUFFER, count * type_size(index_type), indices(), gl::STATIC_DRAW),
            DrawElements(mode, count, index_type, 0),
            BindBuffer(gl::ELEMENT_ARRAY_BUFFER, 0),
        ],
        _ => {
            [calls![Begin(mode)], (1..=count).map(|index| call!(ArrayElement(index))).collect(), calls![End()]].concat()
        }
    }
}

/// A draw leaves the current values of its arrays undefined, so they are set afterwards.
pub fn arrays() -> Vec<Call> {
    let (mode, size, real) = (primitive(), int(2, 3), pick(&[gl::FLOAT, gl::DOUBLE]));
    let corners = [vec![[9.0; 3]], positions(mode, int(5, 9) as usize)].concat();
    let (count, corners) = (corners.len() - 1, corners.concat());
    let mut arrays = attribute_arrays(count + 1);
    arrays.retain(|&(name, _)| name != gl::EDGE_FLAG_ARRAY || has_edge_flags(mode));
    arrays.push((
        gl::VERTEX_ARRAY,
        array(1, real, corners, |data| call!(VertexPointer(size, real, 3 * type_size(real), data))),
    ));
    let unit = after(gl::TEXTURE0, UNITS);
    let mut calls = calls![EdgeFlag(true), ClientActiveTexture(unit)];
    for (name, setup) in &arrays {
        calls.extend(setup.iter().cloned().chain([call!(EnableClientState(*name))]));
    }
    calls.extend(array_draw(mode, count));
    calls.extend(arrays.iter().map(|(name, _)| call!(DisableClientState(*name))));
    calls.extend([COLOUR, NORMAL, SECONDARY, FOG, EDGE_FLAG].map(attribute));
    calls.push(call!(MultiTexCoord4f(unit, signed(), signed(), 0, 1)));
    calls
}

fn raster_position() -> Call {
    one_of(calls![
        RasterPos3f(real(-0.9, 0.6), real(-0.9, 0.6), real(-0.5, 0.5)),
        WindowPos3f(real(-4.0, 50.0), real(-4.0, 50.0), unit())
    ])
}

/// Mesa does not clamp the raster colour, and blends overlapping glyphs only once.
pub fn text() -> Vec<Call> {
    let glyph =
        |_| call!(Bitmap(int(0, 12), 12, real(-2.0, 2.0), real(-2.0, 2.0), real(17.0, 19.0), signed(), bytes(48)));
    [call!(Color4fv(colour())), raster_position()].into_iter().chain((0..int(1, 3)).map(glyph)).collect()
}

pub fn pixels() -> Vec<Call> {
    let format = pick(&[gl::RGBA, gl::RGB, gl::BGRA, gl::LUMINANCE, gl::LUMINANCE_ALPHA, gl::RED]);
    let zoom = || pick(&[1, 1, 2, 3, -2]);
    let rectangle = one_of(calls![
        DrawPixels(int(1, 8), int(1, 8), format, gl::UNSIGNED_BYTE, image(256)),
        CopyPixels(int(0, 40), int(0, 40), int(1, 20), int(1, 20), gl::COLOR),
    ]);
    vec![call!(PixelZoom(zoom(), zoom())), call!(WindowPos3f(int(0, 50), int(0, 50), unit())), rectangle]
}

/// Mesa neither fogs nor textures bitmaps and pixel rectangles as the specification says.
pub fn plain_text_or_pixels() -> Vec<Call> {
    let mut calls =
        calls![Disable(gl::FOG), Disable(gl::COLOR_SUM), LightModeli(gl::LIGHT_MODEL_COLOR_CONTROL, gl::SINGLE_COLOR)];
    for unit in (gl::TEXTURE0..).take(UNITS as usize) {
        calls.push(call!(ActiveTexture(unit)));
        calls.extend(state_names("target").iter().map(|&(_, target)| call!(Disable(target))));
    }
    [calls, if chance(0.5) { text() } else { pixels() }].concat()
}

pub fn maps() -> Vec<Call> {
    let patch: Vec<f64> =
        (0..9).flat_map(|at| [at % 3, at / 3, 1].map(|step| f64::from(step - 1) * 0.7 + real(-0.2, 0.2))).collect();
    let (curve_map, patch_map) = pick(&[
        (gl::MAP1_COLOR_4, gl::MAP2_COLOR_4),
        (gl::MAP1_NORMAL, gl::MAP2_NORMAL),
        (gl::MAP1_TEXTURE_COORD_2, gl::MAP2_TEXTURE_COORD_2),
    ]);
    let mut calls = calls![
        ActiveTexture(gl::TEXTURE0),
        Map1d(gl::MAP1_VERTEX_3, 0, 1, 6, int(2, 4), patch.clone()),
        Map2f(gl::MAP2_VERTEX_3, 0, 1, 3, 3, 0, 1, 9, 3, patch),
        Map1f(curve_map, 0, 1, 4, 2, reals(8, 0.0, 1.0)),
        Map2d(patch_map, 0, 1, 4, 2, 0, 1, 8, 2, reals(16, 0.0, 1.0)),
        MapGrid1f(int(3, 6), real(0.0, 0.2), real(0.8, 1.0)),
        MapGrid2f(int(2, 4), 0, real(0.8, 1.0), int(2, 4), real(0.0, 0.2), 1),
        Enable(gl::MAP1_VERTEX_3),
        Enable(gl::MAP2_VERTEX_3),
    ];
    calls.extend([curve_map, patch_map, gl::AUTO_NORMAL].map(|cap| switch(cap, 0.6)));
    calls
}

pub fn evaluators() -> Vec<Call> {
    let mesh = one_of(calls![
        EvalMesh1(pick(&[gl::POINT, gl::LINE]), 0, 3),
        EvalMesh2(pick(&[gl::POINT, gl::LINE, gl::FILL, gl::FILL]), 0, 2, 0, 2)
    ]);
    // Where the specification has quads Mesa draws triangles, which would show if flat or outlined.
    let filled = calls![ShadeModel(gl::SMOOTH), PolygonMode(gl::FRONT_AND_BACK, gl::FILL)];
    // It also spoils the current values.
    [maps(), filled, vec![mesh], [COLOUR, NORMAL, COORDINATES].map(attribute).into()].concat()
}

pub fn clear() -> Vec<Call> {
    let mask = pick(&[gl::DEPTH_BUFFER_BIT, gl::STENCIL_BUFFER_BIT, gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT]);
    calls![ClearColor(unit(), unit(), unit(), unit()), ClearDepth(real(0.6, 1.0)), ClearStencil(int(0, 2)), Clear(mask)]
}
