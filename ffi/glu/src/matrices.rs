//! Cameras, picking and projection. Arguments that describe no view leave the matrix as it was.

use engine::__private::glu as math;
use engine::nalgebra::{Matrix4, Point3, Vector4};

use crate::gl;

type Columns = [[f64; 4]; 4];

fn multiply(matrix: Option<Matrix4<f64>>) {
    if let Some(matrix) = matrix {
        gl::glMultMatrixd(&matrix.into());
    }
}

#[unsafe(no_mangle)]
extern "system" fn gluPerspective(fov_y: f64, aspect: f64, near: f64, far: f64) {
    multiply(math::perspective(fov_y, aspect, near, far));
}

#[unsafe(no_mangle)]
extern "system" fn gluLookAt(ex: f64, ey: f64, ez: f64, cx: f64, cy: f64, cz: f64, ux: f64, uy: f64, uz: f64) {
    multiply(math::look_at([ex, ey, ez], [cx, cy, cz], [ux, uy, uz]));
}

#[unsafe(no_mangle)]
extern "system" fn gluOrtho2D(left: f64, right: f64, bottom: f64, top: f64) {
    gl::glOrtho(left, right, bottom, top, -1.0, 1.0);
}

#[unsafe(no_mangle)]
extern "system" fn gluPickMatrix(x: f64, y: f64, width: f64, height: f64, viewport: Option<&[i32; 4]>) {
    multiply(viewport.and_then(|&viewport| math::pick_matrix([x, y], [width, height], viewport)));
}

fn to_clip(modelview: Option<&Columns>, projection: Option<&Columns>) -> Option<Matrix4<f64>> {
    Some(Matrix4::from(*projection?) * Matrix4::from(*modelview?))
}

/// Stores a point, if there is one, and gives GLU's status. Programs pass one variable for the results they ignore.
///
/// # Safety
/// Each pointer is null or valid.
unsafe fn store<const N: usize>(point: Option<[f64; N]>, results: [*mut f64; N]) -> i32 {
    let Some(point) = point.filter(|_| !results.contains(&std::ptr::null_mut())) else { return 0 };
    // SAFETY: the caller's promise, and none is null.
    results.into_iter().zip(point).for_each(|(result, value)| unsafe { result.write(value) });
    1
}

macro_rules! mappings {
    ($($name:ident = $mapping:path;)+) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "system" fn $name(
            x: f64, y: f64, z: f64,
            modelview: Option<&Columns>, projection: Option<&Columns>, viewport: Option<&[i32; 4]>,
            to_x: *mut f64, to_y: *mut f64, to_z: *mut f64,
        ) -> i32 {
            let mapped = || $mapping([x, y, z], &to_clip(modelview, projection)?, *viewport?).map(Point3::into);
            // SAFETY: GLU asks for pointers to the results.
            unsafe { store(mapped(), [to_x, to_y, to_z]) }
        }
    )+};
}

mappings! {
    gluProject = math::project;
    gluUnProject = math::unproject;
}

#[unsafe(no_mangle)]
unsafe extern "system" fn gluUnProject4(
    x: f64,
    y: f64,
    z: f64,
    clip_w: f64,
    modelview: Option<&Columns>,
    projection: Option<&Columns>,
    viewport: Option<&[i32; 4]>,
    near: f64,
    far: f64,
    to_x: *mut f64,
    to_y: *mut f64,
    to_z: *mut f64,
    to_w: *mut f64,
) -> i32 {
    let mapped = || {
        let clip = math::unproject([x, y, (z - near) / (far - near)], &Matrix4::identity(), *viewport?)?;
        let object = to_clip(modelview, projection)?.try_inverse()? * Vector4::new(clip.x, clip.y, clip.z, clip_w);
        (object.w != 0.0).then(|| object.into())
    };
    // SAFETY: GLU asks for pointers to the results.
    unsafe { store(mapped(), [to_x, to_y, to_z, to_w]) }
}
