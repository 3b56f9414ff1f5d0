//! The matrix maths of section 2.11, on nalgebra's types.
//!
//! The products that every object needs are spelled as sums of columns on SIMD vectors. That is several times quicker
//! than nalgebra's general routines, and it is the order in which the shaders add, too.

use nalgebra::{Matrix3, Matrix4, Vector3, Vector4};
use wide::{CmpEq, f32x4};

/// One attribute of a vertex, or one slot of a uniform block.
pub type Vec4 = [f32; 4];
pub type Mat4 = Matrix4<f32>;

#[inline(always)]
pub fn columns(matrix: &Mat4) -> &[Vec4; 4] {
    &matrix.data.0
}

#[inline(always)]
pub fn transform(matrix: &Mat4, [x, y, z, w]: Vec4) -> Vec4 {
    let [a, b, c, d] = *columns(matrix);
    (f32x4::new(a) * x + f32x4::new(b) * y + f32x4::new(c) * z + f32x4::new(d) * w).to_array()
}

#[inline(always)]
pub fn product(left: &Mat4, right: &Mat4) -> Mat4 {
    let [a, b, c, d] = *columns(right);
    Mat4::from([transform(left, a), transform(left, b), transform(left, c), transform(left, d)])
}

#[inline(always)]
pub fn are_equal(left: &Mat4, right: &Mat4) -> bool {
    let equal = |index: usize| f32x4::new(columns(left)[index]).cmp_eq(f32x4::new(columns(right)[index]));
    (equal(0) & equal(1) & equal(2) & equal(3)).all()
}

/// Gathers four values in a register. Without the `or`, which costs nothing, they would be stored one by one.
#[inline(always)]
pub fn whole(vector: Vec4) -> f32x4 {
    f32x4::new(vector) | f32x4::ZERO
}

/// Compares bits, since a slot may hold integers, which look like zeros of either sign or like no numbers at all.
#[inline(always)]
pub fn is_same(a: Vec4, b: Vec4) -> bool {
    bytemuck::cast::<_, u128>(a) == bytemuck::cast::<_, u128>(b)
}

#[inline(always)]
pub fn times(vector: Vec4, factor: f32) -> Vec4 {
    (f32x4::new(vector) * factor).to_array()
}

#[inline(always)]
pub fn scaled([a, b, c]: [Vec4; 3], factor: f32) -> [Vec4; 3] {
    [times(a, factor), times(b, factor), times(c, factor)]
}

#[inline(always)]
fn cross(a: Vec4, b: Vec4) -> Vec4 {
    let turned = |[x, y, z, w]: Vec4| f32x4::new([y, z, x, w]);
    turned((f32x4::new(a) * turned(b) - turned(a) * f32x4::new(b)).to_array()).to_array()
}

#[inline(always)]
pub fn xyz([x, y, z, _]: Vec4) -> Vector3<f32> {
    Vector3::new(x, y, z)
}

/// `f32::floor`, which on x86-64's baseline is a library call.
#[inline(always)]
pub fn floor(value: f32) -> f32 {
    const ALL_WHOLE: f32 = (1 << 23) as f32;
    let nearest = (value.abs() + ALL_WHOLE - ALL_WHOLE).copysign(value);
    if value.abs() < ALL_WHOLE { nearest - f32::from(nearest > value) } else { value }
}

/// `usize::next_multiple_of`, with no division for the usual alignments.
#[inline(always)]
pub fn next_multiple(value: usize, step: usize) -> usize {
    if step & (step - 1) == 0 { (value + step - 1) & !(step - 1) } else { value.next_multiple_of(step) }
}

pub fn dot(a: Vec4, b: Vec4) -> f32 {
    Vector4::from(a).dot(&Vector4::from(b))
}

pub fn mix<const N: usize>(from: [f32; N], to: [f32; N], t: f32) -> [f32; N] {
    std::array::from_fn(|i| from[i] + t * (to[i] - from[i]))
}

/// Up to four values, filled up with 0.
#[inline]
pub fn padded(values: &[f32]) -> Vec4 {
    std::array::from_fn(|index| values.get(index).copied().unwrap_or(0.0))
}

pub fn saturate(color: Vec4) -> Vec4 {
    color.map(|component| component.clamp(0.0, 1.0))
}

/// The unit vector, or zero for zero.
pub fn unit(vector: Vector3<f32>) -> Vector3<f32> {
    vector.try_normalize(0.0).unwrap_or(vector)
}

/// The inverse, or as in Mesa the identity for a singular matrix.
pub fn inverse(matrix: &Mat4) -> Mat4 {
    matrix.try_inverse().unwrap_or_else(Mat4::identity)
}

/// Takes a plane from object to eye coordinates.
pub fn eye_plane(modelview: &Mat4, plane: Vec4) -> Vec4 {
    transform(&inverse(modelview).transpose(), plane)
}

/// The upper left of the inverse transpose, which keeps normals perpendicular to their surface.
#[inline(always)]
pub fn normal_columns(modelview: &Mat4) -> [Vec4; 3] {
    let [a, b, c, d] = *columns(modelview);
    let cofactors = [cross(b, c), cross(c, a), cross(a, b)];
    let scale = 1.0 / (a[0] * cofactors[0][0] + a[1] * cofactors[0][1] + a[2] * cofactors[0][2]);
    let is_affine = f32x4::new([a[3], b[3], c[3], d[3]]).cmp_eq(f32x4::new([0.0, 0.0, 0.0, 1.0])).all();
    if is_affine && scale.is_finite() { scaled(cofactors, scale) } else { general_normal_columns(modelview) }
}

#[cold]
fn general_normal_columns(modelview: &Mat4) -> [Vec4; 3] {
    let inverse = inverse(modelview);
    [0, 1, 2].map(|row| [inverse[(row, 0)], inverse[(row, 1)], inverse[(row, 2)], 0.0])
}

pub fn to_matrix3(columns: [Vec4; 3]) -> Matrix3<f32> {
    Matrix3::from_columns(&columns.map(xyz))
}

/// The factor of `GL_RESCALE_NORMAL`.
pub fn normal_scale(normal_columns: &[Vec4; 3]) -> f32 {
    let squared = xyz(normal_columns[2]).norm_squared();
    if squared < 1e-12 { 1.0 } else { 1.0 / squared.sqrt() }
}

/// The matrix of `glRotate`, with its sine worked out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rotation {
    sin: f32,
    cos: f32,
    axis: Axis,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Axis {
    X,
    Y,
    Z,
    Unit([f32; 3]),
    /// Too short to have a direction, which changes nothing.
    None,
}

impl Rotation {
    #[inline(always)]
    pub fn new(degrees: f32, [x, y, z]: [f32; 3]) -> Self {
        let (sin, cos) = ((f64::from(degrees) * (std::f64::consts::PI / 180.0)) as f32).sin_cos();
        let along = |axis, length: f32| Rotation { sin: sin * length.signum(), cos, axis };
        match (x != 0.0, y != 0.0, z != 0.0) {
            (true, false, false) => along(Axis::X, x),
            (false, true, false) => along(Axis::Y, y),
            (false, false, true) => along(Axis::Z, z),
            _ => {
                let length = (x * x + y * y + z * z).sqrt();
                let [x, y, z, _] = (f32x4::new([x, y, z, 0.0]) / length).to_array();
                Rotation { sin, cos, axis: if length <= 1e-4 { Axis::None } else { Axis::Unit([x, y, z]) } }
            }
        }
    }

    /// Multiplies `matrix` by it, from the right.
    #[inline(always)]
    pub fn apply(&self, matrix: &mut Mat4) {
        let (&Rotation { sin, cos, .. }, [first, second, third, _]) = (self, &mut matrix.data.0);
        // The other column stays exactly as it is, so turning in a plane leaves depth alone.
        let turn = |from: &mut Vec4, to: &mut Vec4| {
            let [a, b] = [f32x4::new(*from), f32x4::new(*to)];
            (*from, *to) = ((a * cos + b * sin).to_array(), (b * cos - a * sin).to_array());
        };
        match self.axis {
            Axis::X => turn(second, third),
            Axis::Y => turn(third, first),
            Axis::Z => turn(first, second),
            Axis::Unit([x, y, z]) => {
                let (rest, [a, b, c]) = (1.0 - cos, [f32x4::new(*first), f32x4::new(*second), f32x4::new(*third)]);
                let column = |[i, j, k]: [f32; 3]| (a * i + b * j + c * k).to_array();
                *first = column([rest * (x * x) + cos, rest * (x * y) + z * sin, rest * (z * x) - y * sin]);
                *second = column([rest * (x * y) - z * sin, rest * (y * y) + cos, rest * (y * z) + x * sin]);
                *third = column([rest * (z * x) + y * sin, rest * (y * z) - x * sin, rest * (z * z) + cos]);
            }
            Axis::None => {}
        }
    }
}

/// The matrix of `glFrustum`.
pub fn frustum([left, right, bottom, top, near, far]: [f32; 6]) -> Mat4 {
    let (width, height, depth) = (right - left, top - bottom, far - near);
    Mat4::from([
        [2.0 * near / width, 0.0, 0.0, 0.0],
        [0.0, 2.0 * near / height, 0.0, 0.0],
        [(right + left) / width, (top + bottom) / height, -(far + near) / depth, -1.0],
        [0.0, 0.0, -(2.0 * far * near) / depth, 0.0],
    ])
}

/// The matrix of `glOrtho`.
pub fn ortho([left, right, bottom, top, near, far]: [f32; 6]) -> Mat4 {
    let (width, height, depth) = (right - left, top - bottom, far - near);
    Mat4::from([
        [2.0 / width, 0.0, 0.0, 0.0],
        [0.0, 2.0 / height, 0.0, 0.0],
        [0.0, 0.0, -2.0 / depth, 0.0],
        [-(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1.0],
    ])
}

/// The indices of the set bits, lowest first.
#[inline]
pub fn bits(mask: impl Into<u32>) -> impl Iterator<Item = usize> + Clone {
    let mut rest = mask.into();
    std::iter::from_fn(move || {
        let index = (rest != 0).then(|| rest.trailing_zeros() as usize)?;
        rest &= rest - 1;
        Some(index)
    })
}

#[cfg(test)]
mod tests {
    use nalgebra::{Rotation3, Unit};

    use super::*;

    #[test]
    fn floor_is_the_librarys() {
        for size in [0.0, 0.25, 0.5, 0.999, 1.0, 1.5, 2.5, 8388607.5, 8388609.0, 1e30, f32::INFINITY] {
            assert_eq!([floor(size), floor(-size)], [size.floor(), (-size).floor()], "{size}");
        }
    }

    #[test]
    fn the_next_multiple_is_the_librarys() {
        for (value, step) in (0..600).flat_map(|value| [1, 2, 3, 16, 48, 256].map(|step| (value, step))) {
            assert_eq!(next_multiple(value, step), value.next_multiple_of(step));
        }
    }

    #[test]
    fn matrices_are_equal_only_in_every_place() {
        for place in 0..16 {
            let mut other = Mat4::identity();
            other[place] *= -1.0;
            assert_eq!(are_equal(&other, &Mat4::identity()), place % 5 != 0, "a zero equals its negative");
            other[place] = 0.5;
            assert!(!are_equal(&other, &Mat4::identity()));
        }
    }

    #[test]
    fn rotating_is_multiplying_by_the_rotation() {
        let start = Mat4::from_fn(|row, column| (1 + row * row + 3 * column) as f32 / 8.0);
        for axis in [[2.0, 0.0, 0.0], [0.0, -1.0, 0.0], [0.0, 0.0, 1e-6], [1.0, -2.0, 3.0], [0.0, 1.0, 1.0]] {
            let rotation = Rotation3::from_axis_angle(&Unit::new_normalize(axis.into()), 40f32.to_radians());
            let mut rotated = start;
            Rotation::new(40.0, axis).apply(&mut rotated);
            assert!((rotated - start * rotation.to_homogeneous()).amax() < 1e-5, "{axis:?}");
        }
        let mut unmoved = start;
        Rotation::new(40.0, [0.0; 3]).apply(&mut unmoved);
        assert_eq!(unmoved, start);
    }
}
