//! The commands that shapes and text are drawn with.

use std::ffi::c_void;

pub const LINES: u32 = 0x0001;
pub const LINE_LOOP: u32 = 0x0002;
pub const LINE_STRIP: u32 = 0x0003;
pub const TRIANGLES: u32 = 0x0004;
pub const UNSIGNED_INT: u32 = 0x1405;
pub const FLOAT: u32 = 0x1406;
pub const N3F_V3F: u32 = 0x2A25;
pub const T2F_N3F_V3F: u32 = 0x2A2B;
pub const ARRAY_BUFFER: u32 = 0x8892;
pub const ELEMENT_ARRAY_BUFFER: u32 = 0x8893;
pub const CLIENT_PIXEL_STORE_BIT: u32 = 1;
pub const CLIENT_VERTEX_ARRAY_BIT: u32 = 2;
pub const UNPACK_LSB_FIRST: u32 = 0x0CF1;
pub const UNPACK_ROW_LENGTH: u32 = 0x0CF2;
pub const UNPACK_SKIP_ROWS: u32 = 0x0CF3;
pub const UNPACK_SKIP_PIXELS: u32 = 0x0CF4;
pub const UNPACK_ALIGNMENT: u32 = 0x0CF5;

unsafe extern "system" {
    pub safe fn glBegin(mode: u32);
    pub safe fn glEnd();
    pub safe fn glVertex2f(x: f32, y: f32);
    pub safe fn glTranslatef(x: f32, y: f32, z: f32);
    pub safe fn glPushClientAttrib(mask: u32);
    pub safe fn glPopClientAttrib();
    pub safe fn glPixelStorei(name: u32, value: i32);
    pub safe fn glBindBuffer(target: u32, buffer: u32);
    pub safe fn glEnableVertexAttribArray(index: u32);
    pub fn glBitmap(width: i32, height: i32, left: f32, bottom: f32, move_x: f32, move_y: f32, bits: *const u8);
    pub fn glInterleavedArrays(format: u32, stride: i32, first: *const c_void);
    pub fn glVertexAttribPointer(index: u32, size: i32, type_: u32, normalized: u8, stride: i32, first: *const c_void);
    pub fn glDrawElements(mode: u32, count: i32, type_: u32, indices: *const c_void);
}
