//! A camera that circles its subject.

use fixedgl::glu;
use fixedgl::nalgebra::{Matrix4, Point3, Vector3};

/// How a demo frames its subject before the user moves the camera. Angles are in degrees.
#[derive(Clone, Copy)]
pub struct Shot {
    pub target: [f32; 3],
    /// Half the width and half the height that must fit in the panel.
    pub extent: [f32; 2],
    pub distance: f32,
    pub yaw: f32,
    pub pitch: f32,
}

impl Shot {
    /// A subject of this radius at the origin, seen from the front.
    pub const fn of(radius: f32) -> Self {
        Shot { target: [0.0; 3], extent: [radius; 2], distance: 5.0 * radius, yaw: 0.0, pitch: 0.0 }
    }
}

/// What the user has added to every shot.
#[derive(Default)]
pub struct Orbit {
    yaw: f32,
    pitch: f32,
    notches: f32,
}

impl Orbit {
    pub fn drag(&mut self, [right, down]: [f32; 2]) {
        const DEGREES_PER_PIXEL: f32 = 0.3;
        self.yaw -= right * DEGREES_PER_PIXEL;
        self.pitch = (self.pitch + down * DEGREES_PER_PIXEL).clamp(-120.0, 89.0);
    }

    pub fn zoom(&mut self, notches: f32) {
        self.notches = (self.notches + notches).clamp(-8.0, 8.0);
    }

    pub fn view(&self, shot: Shot, aspect: f32) -> View {
        let (yaw, pitch) =
            ((shot.yaw + self.yaw).to_radians(), (shot.pitch + self.pitch).clamp(-89.0, 89.0).to_radians());
        let away = Vector3::new(pitch.cos() * yaw.sin(), pitch.sin(), pitch.cos() * yaw.cos());
        let target = Point3::from(shot.target);
        let eye = target + away * shot.distance * 0.9_f32.powf(self.notches);
        let half_height = shot.extent[1].max(shot.extent[0] / aspect);
        let fov_y = 2.0 * half_height.atan2(shot.distance).to_degrees();
        let depths = [0.05 * shot.distance, 120.0 * shot.distance];
        let projection = glu::perspective(fov_y, aspect, depths[0], depths[1]);
        View { eye, target, fov_y, aspect, depths, matrix: glu::look_at(eye, target, Vector3::y()), projection }
    }
}

/// The camera of one panel.
pub struct View {
    pub eye: Point3<f32>,
    pub target: Point3<f32>,
    pub fov_y: f32,
    pub aspect: f32,
    /// The distances of the near and the far plane.
    pub depths: [f32; 2],
    pub matrix: Matrix4<f32>,
    pub projection: Matrix4<f32>,
}
