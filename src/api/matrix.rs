//! The matrix stacks, the viewport and clip planes.

use nalgebra::Matrix4;

use super::value::{decode, indexed, sizei};
use super::{Context, IntoValue};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::commands::table::command;

gl_enums! {
    /// The stack that matrix calls work on.
    MatrixMode { Modelview = MODELVIEW, Projection = PROJECTION, Texture = TEXTURE }
}

/// # Transformation
#[doc = example!("
gl.viewport(0, 0, 800, 600);
gl.matrix_mode(MatrixMode::Projection);
gl.load_identity();
gl.frustum(-0.4, 0.4, -0.3, 0.3, 1.0, 100.0);
gl.matrix_mode(MatrixMode::Modelview);
gl.load_matrix(glu::look_at([0.0, 2.0, 5.0], [0.0, 0.0, 0.0], [0.0, 1.0, 0.0]));

gl.clip_plane(0, [0.0, 1.0, 0.0, 0.0]); // keeps y >= 0
gl.enable(Cap::ClipPlane(0));

gl.push_matrix();
gl.translate([1.0, 0.0, 0.0]);
gl.rotate(30.0, [0.0, 1.0, 0.0]);
gl.scale([2.0, 2.0, 2.0]);
gl.mult_matrix(nalgebra::Rotation3::from_euler_angles(0.1, 0.2, 0.3));
gl.pop_matrix();
")]
impl Context {
    /// `glMatrixMode`
    #[inline]
    pub fn matrix_mode(&mut self, mode: MatrixMode) {
        call!(self, MatrixMode(mode.raw()));
    }

    /// `glLoadIdentity`
    #[inline]
    pub fn load_identity(&mut self) {
        call!(self, LoadIdentity());
    }

    /// `glLoadMatrix`. It takes nalgebra's matrices and transforms, or four columns as `[[f32; 4]; 4]`.
    #[inline]
    pub fn load_matrix(&mut self, matrix: impl Into<Matrix4<f32>>) {
        let matrix = matrix.into();
        call!(self, LoadMatrixf(matrix.as_slice()));
    }

    /// `glMultMatrix`. It takes what [`Context::load_matrix`] takes.
    #[inline]
    pub fn mult_matrix(&mut self, matrix: impl Into<Matrix4<f32>>) {
        let matrix = matrix.into();
        call!(self, MultMatrixf(matrix.as_slice()));
    }

    /// `glPushMatrix`
    #[inline]
    pub fn push_matrix(&mut self) {
        call!(self, PushMatrix());
    }

    /// `glPopMatrix`
    #[inline]
    pub fn pop_matrix(&mut self) {
        call!(self, PopMatrix());
    }

    /// `glTranslate`
    #[inline]
    pub fn translate(&mut self, offset: impl IntoValue<[f32; 3]>) {
        let [x, y, z] = offset.convert();
        call!(self, Translatef(x, y, z));
    }

    /// `glRotate`
    #[inline]
    pub fn rotate(&mut self, degrees: f32, axis: impl IntoValue<[f32; 3]>) {
        let [x, y, z] = axis.convert();
        call!(self, Rotatef(degrees, x, y, z));
    }

    /// `glScale`
    #[inline]
    pub fn scale(&mut self, factors: impl IntoValue<[f32; 3]>) {
        let [x, y, z] = factors.convert();
        call!(self, Scalef(x, y, z));
    }

    /// `glFrustum`
    pub fn frustum(&mut self, left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) {
        let [left, right, bottom, top, near, far] = [left, right, bottom, top, near, far].map(f64::from);
        call!(self, Frustum(left, right, bottom, top, near, far));
    }

    /// `glOrtho`
    pub fn ortho(&mut self, left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) {
        let [left, right, bottom, top, near, far] = [left, right, bottom, top, near, far].map(f64::from);
        call!(self, Ortho(left, right, bottom, top, near, far));
    }

    /// `glViewport`
    pub fn viewport(&mut self, x: i32, y: i32, width: u32, height: u32) {
        call!(self, Viewport(x, y, sizei(width), sizei(height)));
    }

    /// `glDepthRange`
    pub fn depth_range(&mut self, near: f32, far: f32) {
        call!(self, DepthRange(f64::from(near), f64::from(far)));
    }

    /// `glClipPlane`, with planes numbered from 0.
    pub fn clip_plane(&mut self, plane: u32, equation: impl IntoValue<[f32; 4]>) {
        let equation = equation.convert().map(f64::from);
        call!(self, ClipPlane(indexed(e::CLIP_PLANE0, plane), &equation));
    }

    /// `glGetClipPlane`: the equation in eye coordinates.
    pub fn get_clip_plane(&mut self, plane: u32) -> Result<[f32; 4]> {
        decode(command::GetClipPlane(&mut self.engine, indexed(e::CLIP_PLANE0, plane)))
    }
}
