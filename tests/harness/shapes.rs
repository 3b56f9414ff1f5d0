//! Things to draw.

use std::f32::consts::{PI, TAU};

use super::{SIZE, gl};

pub const PRIMITIVES: [u32; 10] = [
    gl::POINTS,
    gl::LINES,
    gl::LINE_LOOP,
    gl::LINE_STRIP,
    gl::TRIANGLES,
    gl::TRIANGLE_STRIP,
    gl::TRIANGLE_FAN,
    gl::QUADS,
    gl::QUAD_STRIP,
    gl::POLYGON,
];

pub const RED: [u8; 4] = [255, 0, 0, 255];
pub const GREEN: [u8; 4] = [0, 255, 0, 255];
pub const BLUE: [u8; 4] = [0, 0, 255, 255];
pub const WHITE: [u8; 4] = [255; 4];

/// Makes one unit a pixel.
pub fn use_window_coordinates() {
    gl::MatrixMode(gl::PROJECTION);
    gl::Ortho(0.0, SIZE as f64, 0.0, SIZE as f64, -1.0, 1.0);
    gl::MatrixMode(gl::MODELVIEW);
}

/// Looks at a unit sphere at the origin, in perspective, with the depth test on.
pub fn use_camera() {
    gl::MatrixMode(gl::PROJECTION);
    gl::Frustum(-0.4, 0.4, -0.4, 0.4, 1.0, 10.0);
    gl::MatrixMode(gl::MODELVIEW);
    gl::Translatef(0.0, 0.0, -3.0);
    gl::Enable(gl::DEPTH_TEST);
    gl::Clear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT);
}

pub fn block(mode: u32, vertices: impl FnOnce()) {
    gl::Begin(mode);
    vertices();
    gl::End();
}

/// A front-facing square about the origin, with texture coordinates from 0 to 1.
pub fn square(radius: f32) {
    block(gl::QUADS, || {
        for [s, t] in [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]] {
            gl::TexCoord2f(s, t);
            gl::Vertex2f((2.0 * s - 1.0) * radius, (2.0 * t - 1.0) * radius);
        }
    });
}

pub fn triangle() {
    block(gl::TRIANGLES, || [[-0.8, -0.7], [0.7, -0.6], [0.1, 0.8]].iter().for_each(gl::Vertex2fv));
}

/// A unit sphere with normals and texture coordinates. `before_vertex` is given each position.
pub fn sphere_with(before_vertex: impl Fn([f32; 3])) {
    const STEPS: usize = 12;
    for ring in 0..STEPS {
        gl::Begin(gl::QUAD_STRIP);
        for (slice, ring) in (0..=STEPS).flat_map(|slice| [(slice, ring), (slice, ring + 1)]) {
            let [s, t] = [slice, ring].map(|step| step as f32 / STEPS as f32);
            let (around, down) = (s * TAU + 0.1, t * PI);
            let position = [down.sin() * around.sin(), down.cos(), down.sin() * around.cos()];
            before_vertex(position);
            gl::TexCoord2f(s, t);
            gl::Normal3fv(&position);
            gl::Vertex3fv(&position);
        }
        gl::End();
    }
}

pub fn sphere() {
    sphere_with(|_| ());
}

/// Gives the bound 2D texture four texels of different colours and a filter that makes it complete.
pub fn four_texels() {
    gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, 2, 2, 0, gl::RGBA, gl::UNSIGNED_BYTE, &[RED, GREEN, BLUE, WHITE]);
    gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::LINEAR);
}

/// Compiles `body` into a new list.
pub fn list(body: impl FnOnce()) -> u32 {
    let name = gl::GenLists(1);
    gl::NewList(name, gl::COMPILE);
    body();
    gl::EndList();
    name
}

/// Links and uses a program of these shaders.
pub fn use_program(shaders: &[(u32, &std::ffi::CStr)]) -> u32 {
    let program = gl::CreateProgram();
    for &(stage, source) in shaders {
        let shader = gl::CreateShader(stage);
        gl::ShaderSource(shader, 1, [source.as_ptr()].as_ptr(), gl::NULL);
        gl::CompileShader(shader);
        gl::AttachShader(program, shader);
        gl::DeleteShader(shader);
    }
    gl::LinkProgram(program);
    gl::UseProgram(program);
    program
}
