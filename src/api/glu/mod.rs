//! What old code takes from GLU: cameras, picking, projection and mipmaps. The shapes of GLU and GLUT are in
//! [`scene::Mesh`](crate::scene::Mesh).
//!
//! Where GLU multiplies the current matrix, these functions return the factor. Arguments that describe no view give
//! the identity, which leaves the matrix as it was.
#![doc = example!("
gl.matrix_mode(MatrixMode::Projection);
gl.load_matrix(glu::perspective(45.0, 4.0 / 3.0, 0.1, 100.0));
gl.matrix_mode(MatrixMode::Modelview);
gl.load_matrix(glu::look_at([0.0, 2.0, 5.0], [0.0, 0.0, 0.0], [0.0, 1.0, 0.0]));
")]

pub(crate) mod double;
pub(crate) mod mipmaps;
pub(crate) mod quadric;

use nalgebra::{Matrix4, Point3};

use crate::{Context, Image, ImageTarget, InternalFormat, IntoValue};

fn single(matrix: Option<Matrix4<f64>>) -> Matrix4<f32> {
    matrix.map_or_else(Matrix4::identity, Matrix4::cast)
}

fn widened<const N: usize>(value: impl IntoValue<[f32; N]>) -> [f64; N] {
    value.convert().map(f64::from)
}

/// `gluPerspective`, with the vertical field of view in degrees.
///
/// ```
/// let projection = fixedgl::glu::perspective(90.0, 2.0, 1.0, 10.0);
/// assert_eq!((projection.m11, projection.m22), (0.5, 1.0));
/// ```
pub fn perspective(fov_y: f32, aspect: f32, near: f32, far: f32) -> Matrix4<f32> {
    single(double::perspective(fov_y.into(), aspect.into(), near.into(), far.into()))
}

/// `gluLookAt`
///
/// ```
/// let view = fixedgl::glu::look_at([0.0, 0.0, 5.0], [0.0, 0.0, 0.0], [0.0, 1.0, 0.0]);
/// assert_eq!(view.m34, -5.0);
/// ```
pub fn look_at(
    eye: impl IntoValue<[f32; 3]>,
    center: impl IntoValue<[f32; 3]>,
    up: impl IntoValue<[f32; 3]>,
) -> Matrix4<f32> {
    single(double::look_at(widened(eye), widened(center), widened(up)))
}

/// `gluOrtho2D`
///
/// ```
/// let pixels = fixedgl::glu::ortho_2d(0.0, 512.0, 0.0, 256.0);
/// assert_eq!(pixels.transform_point(&[512.0, 128.0, 0.0].into()), [1.0, 0.0, 0.0].into());
/// ```
pub fn ortho_2d(left: f32, right: f32, bottom: f32, top: f32) -> Matrix4<f32> {
    single(double::ortho_2d(left.into(), right.into(), bottom.into(), top.into()))
}

/// `gluPickMatrix`: put before the projection, it narrows the view to `size` pixels around `center`.
#[doc = example!("
# let (draw_with_names, mouse) = (|_: &mut Context| {}, [10.0, 10.0]);
let narrowed = glu::pick_matrix(mouse, [4.0, 4.0], gl.get(State::VIEWPORT)?);
gl.matrix_mode(MatrixMode::Projection);
gl.load_matrix(narrowed * glu::perspective(45.0, 1.0, 0.1, 100.0));
gl.matrix_mode(MatrixMode::Modelview);
let under_the_mouse = gl.select(256, draw_with_names)?;
")]
pub fn pick_matrix(center: [f32; 2], size: [f32; 2], viewport: [i32; 4]) -> Matrix4<f32> {
    single(double::pick_matrix(widened(center), widened(size), viewport))
}

/// `gluProject`: the window position and depth of a point. There is none for a point in the plane of the eye.
///
/// ```
/// let identity = fixedgl::nalgebra::Matrix4::identity();
/// let window = fixedgl::glu::project([0.0, 0.0, 0.0], &identity, &identity, [0, 0, 640, 480]);
/// assert_eq!(window, Some([320.0, 240.0, 0.5].into()));
/// ```
pub fn project(
    point: impl IntoValue<[f32; 3]>,
    modelview: &Matrix4<f32>,
    projection: &Matrix4<f32>,
    viewport: [i32; 4],
) -> Option<Point3<f32>> {
    double::project(widened(point), &(projection.cast::<f64>() * modelview.cast::<f64>()), viewport).map(Point3::cast)
}

/// `gluUnProject`: the point at a window position and depth. There is none if a matrix is singular.
///
/// ```
/// let identity = fixedgl::nalgebra::Matrix4::identity();
/// let point = fixedgl::glu::unproject([640.0, 240.0, 0.5], &identity, &identity, [0, 0, 640, 480]);
/// assert_eq!(point, Some([1.0, 0.0, 0.0].into()));
/// ```
pub fn unproject(
    window: impl IntoValue<[f32; 3]>,
    modelview: &Matrix4<f32>,
    projection: &Matrix4<f32>,
    viewport: [i32; 4],
) -> Option<Point3<f32>> {
    double::unproject(widened(window), &(projection.cast::<f64>() * modelview.cast::<f64>()), viewport)
        .map(Point3::cast)
}

/// `gluBuild1DMipmaps`, `2D` or `3D`: gives the bound texture this image and every smaller level. A display list
/// records it. The image keeps its size where GLU would scale it to a power of two.
#[doc = example!("
let stripes: Vec<u8> = (0..64 * 64).map(|index| if index & 8 == 0 { 0 } else { 255 }).collect();
let image = Image::new([64, 64], Format::Luminance, &stripes);
glu::build_mipmaps(gl, ImageTarget::Texture2D, InternalFormat::Luminance, image);
")]
pub fn build_mipmaps(gl: &mut Context, target: ImageTarget, internal: InternalFormat, image: Image<'_>) {
    let upload = |gl: &mut Context| gl.tex_image(target, 0, internal, image);
    let outcome = mipmaps::build(gl, Context::engine, target.raw(), upload);
    gl.settle("GenerateMipmap", outcome);
}
