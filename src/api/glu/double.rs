//! GLU's matrices in double precision, for Rust and for C. `None` stands for arguments that describe no view.

use nalgebra::{Matrix4, Point3, Vector3};

fn finite(matrix: Matrix4<f64>) -> Option<Matrix4<f64>> {
    matrix.iter().all(|entry| entry.is_finite()).then_some(matrix)
}

/// Scales x and y about the origin, then moves them.
fn planar([scale_x, scale_y]: [f64; 2], [x, y]: [f64; 2]) -> Matrix4<f64> {
    Matrix4::new_nonuniform_scaling(&Vector3::new(scale_x, scale_y, 1.0)).append_translation(&Vector3::new(x, y, 0.0))
}

/// Takes the cube from -1 to 1 to the viewport and to depths from 0 to 1.
fn to_window(viewport: [i32; 4]) -> Matrix4<f64> {
    let [x, y, width, height] = viewport.map(f64::from);
    let half = Vector3::new(width, height, 1.0) / 2.0;
    Matrix4::new_nonuniform_scaling(&half).append_translation(&(half + Vector3::new(x, y, 0.0)))
}

fn transform(matrix: &Matrix4<f64>, point: [f64; 3]) -> Option<Point3<f64>> {
    Point3::from_homogeneous(matrix * Point3::from(point).to_homogeneous())
}

/// `gluPerspective`
pub fn perspective(fov_y: f64, aspect: f64, near: f64, far: f64) -> Option<Matrix4<f64>> {
    let focal = (fov_y / 2.0).to_radians().tan().recip();
    let depth = near - far;
    #[rustfmt::skip]
    let matrix = Matrix4::new(
        focal / aspect, 0.0,   0.0,                  0.0,
        0.0,            focal, 0.0,                  0.0,
        0.0,            0.0,   (far + near) / depth, 2.0 * far * near / depth,
        0.0,            0.0,   -1.0,                 0.0,
    );
    finite(matrix)
}

/// `gluLookAt`
pub fn look_at(eye: [f64; 3], center: [f64; 3], up: [f64; 3]) -> Option<Matrix4<f64>> {
    let back = (Point3::from(eye) - Point3::from(center)).try_normalize(0.0)?;
    let right = Vector3::from(up).cross(&back).try_normalize(0.0)?;
    let rotation = nalgebra::Matrix3::from_columns(&[right, back.cross(&right), back]).transpose();
    finite(rotation.to_homogeneous().prepend_translation(&-Vector3::from(eye)))
}

/// `gluOrtho2D`
pub fn ortho_2d(left: f64, right: f64, bottom: f64, top: f64) -> Option<Matrix4<f64>> {
    let (width, height) = (right - left, top - bottom);
    let mut matrix = planar([2.0 / width, 2.0 / height], [-(right + left) / width, -(top + bottom) / height]);
    matrix.m33 = -1.0;
    finite(matrix)
}

/// `gluPickMatrix`
pub fn pick_matrix(center: [f64; 2], size: [f64; 2], viewport: [i32; 4]) -> Option<Matrix4<f64>> {
    let [x, y, width, height] = viewport.map(f64::from);
    let shift = [(width - 2.0 * (center[0] - x)) / size[0], (height - 2.0 * (center[1] - y)) / size[1]];
    finite(planar([width / size[0], height / size[1]], shift)).filter(|_| size[0] > 0.0 && size[1] > 0.0)
}

/// `to_clip` is the projection times the modelview matrix.
pub fn project(point: [f64; 3], to_clip: &Matrix4<f64>, viewport: [i32; 4]) -> Option<Point3<f64>> {
    transform(&(to_window(viewport) * to_clip), point)
}

/// `to_clip` is the projection times the modelview matrix.
pub fn unproject(window: [f64; 3], to_clip: &Matrix4<f64>, viewport: [i32; 4]) -> Option<Point3<f64>> {
    transform(&(to_clip.try_inverse()? * to_window(viewport).try_inverse()?), window)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arguments_that_describe_no_view_give_none() {
        assert_eq!(perspective(0.0, 1.0, 1.0, 2.0), None);
        assert_eq!(perspective(45.0, 0.0, 1.0, 2.0), None);
        assert_eq!(perspective(45.0, 1.0, 2.0, 2.0), None);
        assert_eq!(perspective(f64::NAN, 1.0, 1.0, 2.0), None);
        assert_eq!(look_at([1.0; 3], [1.0; 3], [0.0, 1.0, 0.0]), None);
        assert_eq!(look_at([0.0, 5.0, 0.0], [0.0; 3], [0.0, 1.0, 0.0]), None);
        assert_eq!(ortho_2d(1.0, 1.0, 0.0, 1.0), None);
        assert_eq!(pick_matrix([0.0; 2], [-1.0, 1.0], [0, 0, 8, 8]), None);
        assert_eq!(unproject([0.0; 3], &Matrix4::zeros(), [0, 0, 8, 8]), None);
        assert_eq!(unproject([0.0; 3], &Matrix4::identity(), [0; 4]), None);
    }

    #[test]
    fn a_point_in_the_plane_of_the_eye_has_no_projection() {
        assert_eq!(project([1.0, 1.0, 0.0], &perspective(45.0, 1.0, 1.0, 2.0).unwrap(), [0, 0, 8, 8]), None);
    }
}
