//! The driver's limits, read once. Without [`Features::HIGHER_LIMITS`] none is above the least that OpenGL 3.3 allows.

use rustc_hash::FxHashMap;

use super::Device;
use crate::base::enums as e;
use crate::base::features::Features;

const ANY: Features = Features::empty();
const DESKTOP: Features = Features::DESKTOP_COMMANDS;
/// For a limit of which the specification demands nothing of use.
const OPEN: f64 = f64::INFINITY;

/// Each limit with what a driver needs in order to know it, and OpenGL 3.3's least value.
const LIMITS: &[(u32, Features, f64)] = &[
    (e::SUBPIXEL_BITS, ANY, OPEN),
    (e::MAX_VIEWPORT_DIMS, ANY, OPEN),
    (e::MAX_ELEMENTS_INDICES, ANY, OPEN),
    (e::MAX_ELEMENTS_VERTICES, ANY, OPEN),
    (e::MAX_TEXTURE_SIZE, ANY, 1024.0),
    (e::MAX_3D_TEXTURE_SIZE, ANY, 256.0),
    (e::MAX_CUBE_MAP_TEXTURE_SIZE, ANY, 1024.0),
    (e::MAX_RECTANGLE_TEXTURE_SIZE, DESKTOP, 1024.0),
    (e::MAX_ARRAY_TEXTURE_LAYERS, ANY, 256.0),
    (e::MAX_TEXTURE_LOD_BIAS, ANY, 2.0),
    (e::MAX_TEXTURE_MAX_ANISOTROPY, Features::ANISOTROPIC_FILTER, OPEN),
    (e::MIN_PROGRAM_TEXEL_OFFSET, ANY, OPEN),
    (e::MAX_PROGRAM_TEXEL_OFFSET, ANY, 7.0),
    (e::MAX_TEXTURE_IMAGE_UNITS, ANY, 16.0),
    (e::MAX_VERTEX_TEXTURE_IMAGE_UNITS, ANY, 16.0),
    (e::MAX_COMBINED_TEXTURE_IMAGE_UNITS, ANY, 48.0),
    (e::MAX_RENDERBUFFER_SIZE, ANY, 1024.0),
    (e::MAX_DRAW_BUFFERS, ANY, 8.0),
    (e::MAX_DUAL_SOURCE_DRAW_BUFFERS, DESKTOP, 1.0),
    (e::MAX_COLOR_ATTACHMENTS, ANY, 8.0),
    (e::MAX_SAMPLES, ANY, 4.0),
    (e::MAX_VERTEX_ATTRIBS, ANY, 16.0),
    (e::MAX_VERTEX_OUTPUT_COMPONENTS, ANY, 64.0),
    (e::MAX_FRAGMENT_INPUT_COMPONENTS, ANY, 128.0),
    (e::MAX_GEOMETRY_INPUT_COMPONENTS, DESKTOP, 64.0),
    (e::MAX_GEOMETRY_OUTPUT_COMPONENTS, DESKTOP, 128.0),
    (e::MAX_GEOMETRY_OUTPUT_VERTICES, DESKTOP, 256.0),
    (e::MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS, DESKTOP, 1024.0),
    (e::MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS, ANY, 64.0),
    (e::MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS, ANY, 4.0),
    (e::MAX_VERTEX_UNIFORM_COMPONENTS, ANY, 1024.0),
    (e::MAX_FRAGMENT_UNIFORM_COMPONENTS, ANY, 1024.0),
    (e::MAX_UNIFORM_BUFFER_BINDINGS, ANY, 36.0),
    (e::MAX_UNIFORM_BLOCK_SIZE, ANY, 16384.0),
    (e::UNIFORM_BUFFER_OFFSET_ALIGNMENT, ANY, OPEN),
    (e::MAX_VERTEX_UNIFORM_BLOCKS, ANY, 12.0),
    (e::MAX_GEOMETRY_UNIFORM_BLOCKS, DESKTOP, 12.0),
    (e::MAX_FRAGMENT_UNIFORM_BLOCKS, ANY, 12.0),
    (e::MAX_COMBINED_UNIFORM_BLOCKS, ANY, 36.0),
    (e::MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS, ANY, 50176.0),
    (e::MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS, DESKTOP, 50176.0),
    (e::MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS, ANY, 50176.0),
];

#[derive(Clone, Debug)]
pub struct Limits(FxHashMap<u32, f64>);

impl Limits {
    pub(super) fn read(features: Features) -> Self {
        let is_clamped = !features.contains(Features::HIGHER_LIMITS);
        let read = |&(pname, _, least): &(u32, Features, f64)| {
            let [first, second, ..] = Device::numbers(pname);
            let value = if pname == e::MAX_VIEWPORT_DIMS { first.min(second) } else { first };
            (pname, if is_clamped { value.min(least) } else { value })
        };
        let mut limits: FxHashMap<_, _> = LIMITS.iter().filter(|row| features.contains(row.1)).map(read).collect();
        // Without a target of their own, rectangles are 2D textures.
        let flat = limits[&e::MAX_TEXTURE_SIZE];
        limits.entry(e::MAX_RECTANGLE_TEXTURE_SIZE).or_insert(flat);
        Limits(limits)
    }

    /// None unless `pname` is a limit that this driver has. `GL_MAX_VIEWPORT_DIMS` is the smaller of its two.
    pub fn get(&self, pname: u32) -> Option<f64> {
        self.0.get(&pname).copied()
    }

    /// 0 for a limit on something that the driver lacks.
    pub fn count(&self, pname: u32) -> u32 {
        debug_assert!(LIMITS.iter().any(|row| row.0 == pname), "{pname:#x} needs a row in LIMITS");
        self.get(pname).unwrap_or(0.0) as u32
    }
}
