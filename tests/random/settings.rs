//! Random legal changes of state, a function a topic. The odds favour states in which something is still drawn.

use super::dice::*;
use crate::harness::{Argument, Call, gl, state_names};
use crate::{call, calls};

const FACES: [u32; 3] = [gl::FRONT, gl::BACK, gl::FRONT_AND_BACK];
const REFLECTANCES: [u32; 5] = [gl::AMBIENT, gl::DIFFUSE, gl::AMBIENT_AND_DIFFUSE, gl::SPECULAR, gl::EMISSION];

/// Some of the `settings`, and then a switch that is usually on.
fn feature(cap: u32, settings: Vec<Call>) -> Vec<Call> {
    [some_of(settings), vec![switch(cap, 0.8)]].concat()
}

/// A change to the current matrix that keeps the unit cube near where it was.
pub fn nudge() -> Call {
    let near_identity =
        || (0..16).map(|at| real(-0.2, 0.2) * f64::from(at % 4 != 3) + f64::from(at % 5 == 0)).collect::<Vec<_>>();
    one_of(calls![
        Translatef(real(-0.3, 0.3), real(-0.3, 0.3), real(-0.2, 0.2)),
        Rotatef(real(-60.0, 60.0), signed(), signed(), real(0.5, 2.0)),
        Rotated(real(-180.0, 180.0), 0, 0, 1),
        Scalef(real(0.6, 1.2), real(0.6, 1.2) * pick(&[1.0, 1.0, -1.0]), real(0.6, 1.2)),
        MultMatrixf(near_identity()),
        LoadMatrixd(near_identity()),
        LoadTransposeMatrixf([
            1.0,
            0.1,
            0.0,
            real(-0.2, 0.2),
            0.0,
            0.9,
            0.0,
            0.1,
            0.0,
            0.0,
            1.0,
            0.0,
            0.0,
            0.0,
            0.0,
            1.0
        ]),
        LoadIdentity(),
    ])
}

pub fn modelview() -> Vec<Call> {
    vec![call!(MatrixMode(gl::MODELVIEW)), nudge(), nudge()]
}

pub fn projection() -> Vec<Call> {
    let side = real(0.4, 0.6);
    let lens = match chance(0.7) {
        true => calls![Frustum(-side, side, -side, side, 1, real(2.5, 9.0)), Translated(0, 0, -real(1.5, 2.5))],
        false => calls![Ortho(-real(0.9, 1.5), real(0.9, 1.5), -1.1, 1.1, -2, real(0.5, 3.0))],
    };
    [calls![MatrixMode(gl::PROJECTION), LoadIdentity()], lens, calls![MatrixMode(gl::MODELVIEW)]].concat()
}

pub fn viewport() -> Vec<Call> {
    some_of(calls![Viewport(int(-8, 8), int(-8, 8), int(40, 72), int(40, 72)), DepthRange(unit(), unit())])
}

pub fn clip_plane() -> Vec<Call> {
    let plane = after(gl::CLIP_PLANE0, 6);
    feature(plane, calls![ClipPlane(plane, [signed(), signed(), signed(), real(0.1, 0.8)])])
}

pub fn light() -> Vec<Call> {
    let light = pick(&[gl::LIGHT0, gl::LIGHT0, gl::LIGHT1, after(gl::LIGHT0, 8)]);
    let settings = calls![
        Lightfv(light, gl::AMBIENT, reals(4, 0.0, 0.3)),
        Lightfv(light, gl::DIFFUSE, colour()),
        Lightfv(light, gl::SPECULAR, colour()),
        Lightfv(light, gl::POSITION, [signed(), signed(), real(1.0, 3.0), pick(&[0.0, 1.0])]),
        Lightfv(light, gl::SPOT_DIRECTION, [real(-0.5, 0.5), real(-0.5, 0.5), -1.0]),
        Lightf(light, gl::SPOT_CUTOFF, pick(&[180.0, real(20.0, 90.0)])),
        Lighti(light, gl::SPOT_EXPONENT, int(0, 8)),
        Lightf(light, after(gl::CONSTANT_ATTENUATION, 3), real(0.2, 1.0)),
    ];
    [feature(light, settings), vec![switch(gl::LIGHTING, 0.9)]].concat()
}

pub fn light_model() -> Vec<Call> {
    let settings = calls![
        LightModelfv(gl::LIGHT_MODEL_AMBIENT, colour()),
        LightModeli(gl::LIGHT_MODEL_LOCAL_VIEWER, chance(0.6)),
        LightModelf(gl::LIGHT_MODEL_TWO_SIDE, chance(0.7)),
        LightModeli(gl::LIGHT_MODEL_COLOR_CONTROL, pick(&[gl::SINGLE_COLOR, gl::SEPARATE_SPECULAR_COLOR])),
    ];
    [feature(gl::LIGHTING, settings), vec![switch(pick(&[gl::NORMALIZE, gl::RESCALE_NORMAL]), 0.6)]].concat()
}

pub fn material_call() -> Call {
    match chance(0.8) {
        true => call!(Materialfv(pick(&FACES), pick(&REFLECTANCES), reals(4, 0.0, 0.8))),
        false => call!(Materialf(pick(&FACES), gl::SHININESS, real(0.0, 20.0))),
    }
}

pub fn material() -> Vec<Call> {
    vec![material_call(), material_call()]
}

pub fn colour_material() -> Vec<Call> {
    // Without a block in between, Mesa lets an earlier glMaterial win over the tracked colour, and without a change of
    // state it forgets the last colour.
    let settle = calls![Begin(gl::POINTS), End(), Fogf(gl::FOG_INDEX, unit())];
    [settle, feature(gl::COLOR_MATERIAL, calls![ColorMaterial(pick(&FACES), pick(&REFLECTANCES))])].concat()
}

pub fn shading() -> Vec<Call> {
    vec![call!(ShadeModel(pick(&[gl::FLAT, gl::FLAT, gl::SMOOTH]))), switch(gl::COLOR_SUM, 0.4)]
}

pub fn fog() -> Vec<Call> {
    let settings = calls![
        Fogi(gl::FOG_MODE, pick(&[gl::LINEAR, gl::EXP, gl::EXP2])),
        Fogfv(gl::FOG_COLOR, colour()),
        Fogf(gl::FOG_DENSITY, real(0.0, 2.0)),
        Fogf(gl::FOG_START, real(-0.5, 0.3)),
        Fogf(gl::FOG_END, real(0.7, 2.0)),
        Fogi(gl::FOG_COORD_SRC, pick(&[gl::FOG_COORD, gl::FRAGMENT_DEPTH])),
    ];
    feature(gl::FOG, settings)
}

pub fn alpha_test() -> Vec<Call> {
    let function = pick(&[gl::LESS, gl::LEQUAL, gl::GREATER, gl::GEQUAL, gl::NOTEQUAL, gl::ALWAYS]);
    feature(gl::ALPHA_TEST, calls![AlphaFunc(function, real(0.2, 0.8) + 0.0003)])
}

pub fn blending() -> Vec<Call> {
    let factor = || pick(&[gl::ONE, after(gl::SRC_COLOR, 8), after(gl::CONSTANT_COLOR, 4)]);
    let equation = || pick(&[gl::FUNC_ADD, gl::FUNC_ADD, gl::FUNC_SUBTRACT, gl::FUNC_REVERSE_SUBTRACT, gl::MAX]);
    let settings = calls![
        BlendFunc(gl::SRC_ALPHA, gl::ONE_MINUS_SRC_ALPHA),
        BlendFuncSeparate(factor(), factor(), factor(), factor()),
        BlendEquationSeparate(equation(), equation()),
        BlendColor(unit(), unit(), unit(), unit()),
    ];
    feature(gl::BLEND, settings)
}

pub fn depth() -> Vec<Call> {
    let settings = calls![
        DepthFunc(pick(&[gl::LESS, gl::LEQUAL, gl::GREATER])),
        DepthMask(chance(0.7)),
        PolygonOffset(signed(), int(-3, 3)),
    ];
    // Mesa offsets filled polygons if any of the three is on.
    let odds = f64::from(chance(0.4));
    let offsets =
        [gl::POLYGON_OFFSET_FILL, gl::POLYGON_OFFSET_LINE, gl::POLYGON_OFFSET_POINT].map(|cap| switch(cap, odds));
    [feature(gl::DEPTH_TEST, settings), offsets.into()].concat()
}

pub fn stencil() -> Vec<Call> {
    let operation = || pick(&[gl::KEEP, gl::ZERO, gl::REPLACE, gl::INCR, gl::DECR_WRAP, gl::INVERT]);
    let settings = calls![
        StencilFuncSeparate(pick(&FACES), after(gl::LESS, 7), int(0, 2), int(1, 255)),
        StencilOpSeparate(pick(&FACES), operation(), operation(), operation()),
        StencilMaskSeparate(pick(&FACES), int(1, 255)),
    ];
    feature(gl::STENCIL_TEST, settings)
}

/// Only those logic ops that keep a small difference small.
pub fn masks() -> Vec<Call> {
    let mut calls = some_of(calls![
        ColorMask(chance(0.8), chance(0.8), chance(0.8), chance(0.8)),
        LogicOp(pick(&[gl::COPY, gl::COPY_INVERTED, gl::INVERT, gl::SET])),
        Scissor(int(0, 20), int(0, 20), int(25, 60), int(25, 60)),
    ]);
    calls.extend([switch(gl::COLOR_LOGIC_OP, 0.3), switch(gl::SCISSOR_TEST, 0.6)]);
    calls
}

pub fn culling() -> Vec<Call> {
    feature(gl::CULL_FACE, calls![CullFace(pick(&FACES[..2])), FrontFace(pick(&[gl::CW, gl::CCW]))])
}

pub fn polygon_mode() -> Vec<Call> {
    calls![PolygonMode(pick(&FACES), pick(&[gl::POINT, gl::LINE, gl::LINE, gl::FILL]))]
}

pub fn polygon_stipple() -> Vec<Call> {
    feature(gl::POLYGON_STIPPLE, calls![PolygonStipple(bytes(128))])
}

pub fn line_width() -> Vec<Call> {
    calls![LineWidth(int(1, 5))]
}

pub fn line_stipple() -> Vec<Call> {
    feature(gl::LINE_STIPPLE, calls![LineStipple(int(1, 3), int(1, 0xffff))])
}

pub fn points() -> Vec<Call> {
    some_of(calls![
        PointSize(int(1, 9)),
        PointParameterf(gl::POINT_SIZE_MIN, int(0, 3)),
        PointParameterf(gl::POINT_SIZE_MAX, int(4, 20)),
        PointParameteri(gl::POINT_SPRITE_COORD_ORIGIN, pick(&[gl::LOWER_LEFT, gl::UPPER_LEFT])),
        TexEnvi(gl::POINT_SPRITE, gl::COORD_REPLACE, chance(0.7)),
    ])
}

/// What the specification leaves to the implementation.
pub fn smoothing() -> Vec<Call> {
    let mut calls = some_of(calls![
        PointParameterfv(gl::POINT_DISTANCE_ATTENUATION, reals(3, 0.1, 1.0)),
        PointParameterf(gl::POINT_FADE_THRESHOLD_SIZE, real(0.5, 3.0)),
        PointSize(real(0.5, 9.0)),
        LineWidth(real(0.5, 5.0)),
    ]);
    calls.push(switch(pick(&[gl::POINT_SMOOTH, gl::LINE_SMOOTH]), 0.7));
    calls
}

/// State that no picture here depends on, or that would leave little of one.
pub fn unseen() -> Vec<Call> {
    let hints = [after(gl::PERSPECTIVE_CORRECTION_HINT, 5), gl::GENERATE_MIPMAP_HINT, gl::TEXTURE_COMPRESSION_HINT];
    let transfer = [gl::RED_SCALE, gl::GREEN_SCALE, gl::BLUE_SCALE, gl::ALPHA_SCALE, gl::DEPTH_SCALE];
    let bias = [gl::RED_BIAS, gl::GREEN_BIAS, gl::BLUE_BIAS, gl::ALPHA_BIAS, gl::DEPTH_BIAS];
    let mut calls = some_of(calls![
        Hint(pick(&hints), after(gl::DONT_CARE, 3)),
        Hint(gl::FRAGMENT_SHADER_DERIVATIVE_HINT, after(gl::DONT_CARE, 3)),
        ClearAccum(signed(), signed(), signed(), signed()),
        ClearColor(unit(), unit(), unit(), unit()),
        ClearDepth(unit()),
        ClearStencil(int(0, 255)),
        ClearIndex(int(0, 255)),
        IndexMask(int(0, 255)),
        Indexi(int(0, 255)),
        Fogi(gl::FOG_INDEX, int(0, 255)),
        Materialfv(pick(&FACES), gl::COLOR_INDEXES, reals(3, 0.0, 9.0)),
        SampleCoverage(unit(), chance(0.5)),
        ListBase(int(0, 99)),
        DrawBuffer(pick(&[gl::FRONT, gl::BACK, gl::NONE, gl::BACK_LEFT])),
        ReadBuffer(pick(&[gl::FRONT, gl::BACK, gl::BACK_LEFT])),
        PixelTransferf(pick(&transfer), unit()),
        PixelTransferf(pick(&bias), unit()),
        PixelTransferi(after(gl::MAP_COLOR, 4), int(0, 3)),
        PixelMapfv(after(gl::PIXEL_MAP_I_TO_R, 8), pick(&[1, 2, 4]), colour()),
        MatrixMode(after(gl::MODELVIEW, 3)),
        TexParameterf(gl::TEXTURE_2D, pick(&[gl::TEXTURE_PRIORITY, gl::TEXTURE_MIN_LOD, gl::TEXTURE_LOD_BIAS]), unit()),
    ]);
    let caps = (0..4).map(|_| pick(state_names("capability")).1).filter(|&cap| cap != gl::COLOR_MATERIAL);
    calls.extend(caps.map(|cap| switch(cap, 0.5)));
    calls
}

/// The client's state, which lists do not record. Nothing may be drawn from it.
pub fn client() -> Vec<Call> {
    let store = [after(gl::UNPACK_SWAP_BYTES, 5), after(gl::PACK_SWAP_BYTES, 5), after(gl::PACK_SKIP_IMAGES, 4)];
    let array = pick(&[pick(state_names("array")).1, gl::TEXTURE_COORD_ARRAY]);
    let (real_type, stride) = (pick(&[gl::FLOAT, gl::DOUBLE]), 8 * int(0, 5));
    some_of(calls![
        PixelStorei(pick(&store), int(0, 3)),
        PixelStorei(pick(&[gl::PACK_ALIGNMENT, gl::UNPACK_ALIGNMENT]), 1 << int(0, 3)),
        ClientActiveTexture(after(gl::TEXTURE0, 3)),
        BindBuffer(pick(&[gl::ARRAY_BUFFER, gl::ELEMENT_ARRAY_BUFFER]), int(0, 3)),
        VertexPointer(int(2, 4), real_type, stride, 0),
        NormalPointer(real_type, stride, 0),
        ColorPointer(int(3, 4), after(gl::BYTE, 7), stride, 0),
        SecondaryColorPointer(3, after(gl::BYTE, 7), stride, 0),
        TexCoordPointer(int(1, 4), real_type, stride, 0),
        FogCoordPointer(real_type, stride, 0),
        IndexPointer(real_type, stride, 0),
        EdgeFlagPointer(stride, 0),
        VertexAttribPointer(int(1, 3), int(1, 4), after(gl::BYTE, 7), chance(0.5), stride, 0),
        EnableVertexAttribArray(int(1, 3)),
        DisableVertexAttribArray(int(1, 3)),
        EnableClientState(array),
        DisableClientState(pick(state_names("array")).1),
    ])
}

/// Values of `GL_UNSIGNED_BYTE` for a `void` pointer.
pub fn image(count: usize) -> Argument {
    Argument::Array(Some(gl::UNSIGNED_BYTE), bytes(count))
}
