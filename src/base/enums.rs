//! Every OpenGL enum without its `GL_` prefix, and fixedgl's own.

#![allow(dead_code, non_upper_case_globals, missing_docs)]

include!(concat!(env!("OUT_DIR"), "/enums.rs"));

// The registry's reader drops names that start with a digit.
pub const _2D: u32 = 0x0600;
pub const _3D: u32 = 0x0601;
pub const _3D_COLOR: u32 = 0x0602;
pub const _3D_COLOR_TEXTURE: u32 = 0x0603;
pub const _4D_COLOR_TEXTURE: u32 = 0x0604;
pub const _2_BYTES: u32 = 0x1407;
pub const _3_BYTES: u32 = 0x1408;
pub const _4_BYTES: u32 = 0x1409;

// fixedgl's extensions, in a range that Khronos has not handed out.

/// Capability: light each fragment in place of each vertex.
pub const FGL_PER_PIXEL_LIGHTING: u32 = 0x000F_6100;
/// Capability: Phong's `r·v` specular term in place of the half vector.
pub const FGL_PHONG_SPECULAR: u32 = 0x000F_6101;
/// Capability: spots fade between an inner cut-off and `GL_SPOT_CUTOFF`, and their cone spares the ambient term.
pub const FGL_SOFT_SPOTS: u32 = 0x000F_6102;
/// Light parameter: the angle in degrees up to which a soft spot has its full strength.
pub const FGL_SPOT_INNER_CUTOFF: u32 = 0x000F_6110;
/// Texture environment mode: the texture stands in for the ambient and diffuse reflectance.
pub const FGL_DIFFUSE_MAP: u32 = 0x000F_6120;
/// Texture environment mode: the texture stands in for the specular reflectance.
pub const FGL_SPECULAR_MAP: u32 = 0x000F_6121;
/// Texture environment mode: the texture holds tangent-space normals.
pub const FGL_NORMAL_MAP: u32 = 0x000F_6122;
/// String name: the back end in use, which is `core`, `es` or `webgl2`.
pub const FGL_BACKEND: u32 = 0x000F_6130;
