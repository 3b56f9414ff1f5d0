//! The OpenGL commands that GLU calls. The program's link decides whose they are.

use std::ffi::c_void;

pub use engine::__private::enums::*;

// A DLL names the library of each import.
#[cfg_attr(all(windows, not(target_arch = "x86")), link(name = "fixedgl", kind = "raw-dylib"))]
#[cfg_attr(
    all(windows, target_arch = "x86"),
    link(name = "fixedgl", kind = "raw-dylib", import_name_type = "undecorated")
)]
unsafe extern "system" {
    pub safe fn glBegin(mode: u32);
    pub safe fn glEnd();
    pub safe fn glVertex3fv(position: &[f32; 3]);
    pub safe fn glNormal3fv(normal: &[f32; 3]);
    pub safe fn glColor4fv(color: &[f32; 4]);
    pub safe fn glIndexf(index: f32);
    pub safe fn glTexCoord2fv(coordinates: &[f32; 2]);
    pub safe fn glTexCoord4fv(coordinates: &[f32; 4]);
    pub safe fn glMultMatrixd(columns: &[[f64; 4]; 4]);
    pub safe fn glOrtho(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64);
    pub safe fn glPushAttrib(mask: u32);
    pub safe fn glPopAttrib();
    pub safe fn glPixelStorei(name: u32, value: i32);
    pub safe fn glIsEnabled(capability: u32) -> u8;
    fn glGetIntegerv(name: u32, values: *mut i32);
    fn glGetFloatv(name: u32, values: *mut f32);
    fn glTexImage1D(_: u32, _: i32, _: i32, _: i32, border: i32, _: u32, _: u32, _: *const c_void);
    fn glTexImage2D(_: u32, _: i32, _: i32, _: i32, _: i32, border: i32, _: u32, _: u32, _: *const c_void);
    fn glTexImage3D(_: u32, _: i32, _: i32, _: i32, _: i32, _: i32, border: i32, _: u32, _: u32, _: *const c_void);
}

/// A value of at most four numbers, or `default` if there is no context to ask.
pub fn integers(name: u32, default: i32) -> [i32; 4] {
    let mut values = [default; 4];
    // SAFETY: GLU asks for nothing longer than the viewport.
    unsafe { glGetIntegerv(name, values.as_mut_ptr()) };
    values
}

pub fn matrix(name: u32) -> [[f32; 4]; 4] {
    let mut columns = [[0.0; 4]; 4];
    // SAFETY: a matrix has sixteen numbers.
    unsafe { glGetFloatv(name, columns.as_mut_ptr().cast()) };
    columns
}

/// The arguments of `glTexImage` that all levels of a texture share.
#[derive(Clone, Copy)]
pub struct Texture {
    pub dimensions: usize,
    pub target: u32,
    pub internal: i32,
    pub format: u32,
    pub type_: u32,
}

impl Texture {
    /// # Safety
    /// `pixels` holds an image of this size under the current unpacking modes.
    pub unsafe fn upload(self, level: i32, [width, height, depth]: [i32; 3], pixels: &[u8]) {
        let (Self { target, internal, format, type_, .. }, pixels) = (self, pixels.as_ptr().cast());
        // SAFETY: the caller's promise.
        unsafe {
            match self.dimensions {
                1 => glTexImage1D(target, level, internal, width, 0, format, type_, pixels),
                2 => glTexImage2D(target, level, internal, width, height, 0, format, type_, pixels),
                _ => glTexImage3D(target, level, internal, width, height, depth, 0, format, type_, pixels),
            }
        }
    }
}
