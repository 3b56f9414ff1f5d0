//! The camera, and the scene that puts everything in order.

use nalgebra::{Matrix4, Point3, Vector3};

use super::{Entity, Light};
use crate::{AttribMask, Cap, Context, MatrixMode, glu};

/// A perspective camera.
///
/// ```
/// let mut camera = fixedgl::scene::Camera::new([0.0, 0.0, 5.0], [0.0, 0.0, 0.0]);
/// camera.fov_y = 60.0;
/// let to_clip = camera.projection(16.0 / 9.0) * camera.view();
/// assert_eq!(to_clip.transform_point(&camera.target).xy(), [0.0, 0.0].into());
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct Camera {
    /// Where the camera is.
    pub eye: Point3<f32>,
    /// What it looks at.
    pub target: Point3<f32>,
    /// +y by default.
    pub up: Vector3<f32>,
    /// The vertical field of view in degrees; 45 by default.
    pub fov_y: f32,
    /// The distance of the near plane; 0.1 by default.
    pub near: f32,
    /// The distance of the far plane; 1000 by default.
    pub far: f32,
    /// Lights in eye coordinates, where the camera is at the origin and looks along -z.
    pub lights: Vec<Light>,
}

impl Camera {
    /// A camera at `eye` that looks at `target`.
    pub fn new(eye: impl Into<Point3<f32>>, target: impl Into<Point3<f32>>) -> Self {
        let (eye, target) = (eye.into(), target.into());
        Camera { eye, target, up: Vector3::y(), fov_y: 45.0, near: 0.1, far: 1000.0, lights: vec![] }
    }

    /// The matrix from the world to eye coordinates.
    pub fn view(&self) -> Matrix4<f32> {
        glu::look_at(self.eye, self.target, self.up)
    }

    /// The projection for a viewport whose width over its height is `aspect`.
    pub fn projection(&self, aspect: f32) -> Matrix4<f32> {
        glu::perspective(self.fov_y, aspect, self.near, self.far)
    }
}

/// A camera, lights and entities. The [module](super) has an example.
#[derive(Debug)]
#[non_exhaustive]
pub struct Scene {
    /// The view, and the lights that move with it.
    pub camera: Camera,
    /// The lights that are fixed in the world.
    pub lights: Vec<Light>,
    /// What is drawn, in this order.
    pub entities: Vec<Entity>,
}

impl Scene {
    /// An empty scene.
    pub fn new(camera: Camera) -> Self {
        Scene { camera, lights: vec![], entities: vec![] }
    }

    /// Uploads every light and then draws every entity, with lighting, `GL_NORMALIZE` and the depth test on. It does
    /// not clear. All state is left as it was, so the scene's lights do not shine on what is drawn after it.
    pub fn draw(&self, gl: &mut Context, aspect: f32) {
        let view = self.camera.view();
        gl.push_attrib(
            AttribMask::ENABLE
                | AttribMask::LIGHTING
                | AttribMask::CURRENT
                | AttribMask::TEXTURE
                | AttribMask::TRANSFORM,
        );
        for (mode, matrix) in [(MatrixMode::Projection, self.camera.projection(aspect)), (MatrixMode::Modelview, view)]
        {
            gl.matrix_mode(mode);
            gl.push_matrix();
            gl.load_matrix(matrix);
        }
        for cap in [Cap::Lighting, Cap::Normalize, Cap::DepthTest] {
            gl.enable(cap);
        }
        self.camera.lights.iter().for_each(|light| light.upload(gl, &Matrix4::identity()));
        self.lights.iter().for_each(|light| light.upload(gl, &view));
        self.entities.iter().for_each(|entity| entity.upload_lights(gl, &view));
        self.entities.iter().for_each(|entity| entity.draw(gl, &view));
        for mode in [MatrixMode::Projection, MatrixMode::Modelview] {
            gl.matrix_mode(mode);
            gl.pop_matrix();
        }
        gl.pop_attrib();
    }
}
