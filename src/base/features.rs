//! What a driver can do beyond the OpenGL ES 3.0 that every WebGL 2 browser guarantees.
//!
//! Code asks for the feature that it needs, never for the kind of driver, and each lack has one fallback. Any feature
//! can be masked, so every fallback runs on any driver. A function pointer proves nothing: libglvnd has one for any name.

/// A version of OpenGL or of OpenGL ES.
pub type Version = (u8, u8);

const ALWAYS: Version = (0, 0);
pub(super) const NEVER: Version = (u8::MAX, 0);

/// Each feature with the desktop and the ES version from which on it is there, and the extensions that also bring it.
macro_rules! features {
    ($($(#[doc = $doc:literal])* $name:ident: $desktop:expr, $es:expr, [$($extension:literal),*];)+) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Bit { $($name,)+ }

        bitflags::bitflags! {
            /// A set of features.
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
            pub struct Features: u128 { $($(#[doc = $doc])* const $name = 1 << Bit::$name as u32;)+ }
        }

        const SOURCES: &[(Features, Version, Version, &[&str])] =
            &[$((Features::$name, $desktop, $es, &[$($extension),*]),)+];
    };
}

features! {
    // The language and the API.

    /// GLSL 3.30 core. Without it shaders are GLSL ES 3.00.
    DESKTOP_GLSL: ALWAYS, NEVER, [];
    /// The commands of OpenGL 3.0 to 3.3, which a program may then ask for.
    DESKTOP_COMMANDS: ALWAYS, NEVER, [];
    /// The driver's own limits. Masked, they are the least that OpenGL 3.3 allows.
    HIGHER_LIMITS: ALWAYS, ALWAYS, [];
    DEBUG_OUTPUT: (4, 3), (3, 2), ["GL_KHR_debug"];

    // Settings. One that the driver lacks is kept and answered, and not sent.

    /// `glClearDepth` and `glDepthRange` in doubles.
    DOUBLE_DEPTHS: ALWAYS, NEVER, [];
    /// The near end of the depth range may lie beyond the far one. Without it the driver gets the two in order.
    REVERSED_DEPTH_RANGE: ALWAYS, ALWAYS, [];
    /// Front and back faces may differ in the stencil masks and reference value.
    SEPARATE_STENCIL_MASKS: ALWAYS, ALWAYS, [];
    /// One blend factor may be the blend colour while the other is its alpha.
    MIXED_BLEND_CONSTANTS: ALWAYS, ALWAYS, [];
    SMOOTH_LINES: ALWAYS, NEVER, [];
    SMOOTH_POLYGONS: ALWAYS, NEVER, [];
    POLYGON_MODE: ALWAYS, NEVER, [];
    /// `glPointSize` and `GL_POINT_SPRITE_COORD_ORIGIN`.
    POINT_STATE: ALWAYS, NEVER, [];
    PROVOKING_VERTEX: ALWAYS, NEVER, [];
    DEPTH_CLAMP: ALWAYS, NEVER, ["GL_EXT_depth_clamp"];
    LOGIC_OPS: ALWAYS, NEVER, [];
    /// `GL_MULTISAMPLE` and `GL_SAMPLE_ALPHA_TO_ONE`.
    MULTISAMPLE_SWITCHES: ALWAYS, NEVER, [];
    /// `GL_FRAMEBUFFER_SRGB`. Without it the driver always encodes.
    SRGB_SWITCH: ALWAYS, NEVER, [];
    /// `GL_TEXTURE_CUBE_MAP_SEAMLESS`. Without it cube maps are always seamless.
    SEAMLESS_SWITCH: ALWAYS, NEVER, [];
    /// `GL_CLAMP_READ_COLOR`.
    COLOR_CLAMPING: ALWAYS, NEVER, [];

    // Buffers and draws.

    /// `glMapBufferRange`.
    BUFFER_MAPPING: ALWAYS, ALWAYS, [];
    /// One buffer may hold both vertices and indices.
    MIXED_BUFFERS: ALWAYS, ALWAYS, [];
    BASE_VERTEX: ALWAYS, (3, 2), [];
    /// Any index can restart a primitive, or none. Without it the greatest of its type always does, or may.
    RESTART_INDEX: ALWAYS, NEVER, [];
    /// Arrays of doubles or in BGRA order, at any offset and with any stride.
    ANY_ARRAY_FORMAT: ALWAYS, NEVER, [];
    BASE_INSTANCE: (4, 2), NEVER, ["GL_ARB_base_instance"];
    /// An array can be moved without its format being given again.
    VERTEX_BINDINGS: (4, 3), NEVER, ["GL_ARB_vertex_attrib_binding"];
    /// A buffer can stay mapped while draws read it.
    PERSISTENT_MAPPING: (4, 4), NEVER, ["GL_ARB_buffer_storage"];
    /// Uniform blocks can be bound with `GL_UNIFORM_BUFFER` left alone.
    MULTI_BIND: (4, 4), NEVER, ["GL_ARB_multi_bind"];

    // Queries.

    /// An occlusion query counts the samples that pass. Without it the count is an estimate.
    SAMPLE_COUNTS: ALWAYS, NEVER, [];
    /// A query's result or a fence can be waited for.
    WAITING: ALWAYS, ALWAYS, [];
    TIMER_QUERIES: ALWAYS, NEVER, [];
    CONDITIONAL_RENDERING: ALWAYS, NEVER, [];

    // Rasterisation.

    CLIP_DISTANCES: ALWAYS, NEVER, [];
    /// Without them the CPU works out wide and stippled lines and the polygon modes.
    GEOMETRY_SHADERS: ALWAYS, NEVER, [];

    // Textures.

    TEXTURE_SWIZZLE: ALWAYS, ALWAYS, [];
    /// 1D, 1D array and rectangle textures, and an object behind the name 0. Without it all are named 2D textures.
    TEXTURE_TARGETS: ALWAYS, NEVER, [];
    /// Every format of OpenGL 3.3, and uploads, copies and mipmaps between any two of them, compression included.
    TEXTURE_CONVERSION: ALWAYS, NEVER, [];
    /// `glGetTexImage`, `glGetCompressedTexImage` and `glGetTexLevelParameter`.
    TEXTURE_READ_BACK: ALWAYS, NEVER, [];
    TEXTURE_STORAGE: (4, 2), ALWAYS, ["GL_ARB_texture_storage"];
    TEXTURE_LOD_BIAS: ALWAYS, NEVER, [];
    BORDER_CLAMP: ALWAYS, (3, 2), ["GL_OES_texture_border_clamp", "GL_EXT_texture_border_clamp"];
    MIRROR_CLAMP: (4, 4), NEVER, ["GL_EXT_texture_mirror_clamp", "GL_ARB_texture_mirror_clamp_to_edge"];
    /// Linear filters on depths that are not compared.
    DEPTH_FILTERING: ALWAYS, NEVER, [];
    /// Linear filters on 32-bit floats.
    FLOAT_FILTERING: ALWAYS, NEVER, ["GL_OES_texture_float_linear"];
    NORM16_TEXTURES: ALWAYS, NEVER, ["GL_EXT_texture_norm16"];
    RGTC: ALWAYS, NEVER, ["GL_EXT_texture_compression_rgtc"];
    SRGB_S3TC: NEVER, NEVER, ["GL_EXT_texture_sRGB", "GL_EXT_texture_compression_s3tc_srgb"];
    FLOAT_COLOR_BUFFERS: ALWAYS, (3, 2), ["GL_EXT_color_buffer_float"];
    S3TC: NEVER, NEVER, ["GL_EXT_texture_compression_s3tc"];
    ANISOTROPIC_FILTER: (4, 6), NEVER, ["GL_EXT_texture_filter_anisotropic"];

    // Framebuffers.

    /// The window's buffers have names, and the front one can be drawn into and read.
    WINDOW_BUFFERS: ALWAYS, NEVER, [];
    /// `glReadPixels` gives depths, stencil values and any core format, from single samples in any buffer.
    READ_FORMATS: ALWAYS, NEVER, [];
    /// Any fragment output may go to any attachment.
    FREE_DRAW_BUFFERS: ALWAYS, NEVER, [];
    /// A blit may write several samples, stay within one image, and move or convert what it resolves.
    FREE_BLITS: ALWAYS, NEVER, [];
    /// The images of a framebuffer may differ in size.
    MIXED_SIZES: ALWAYS, ALWAYS, [];
    /// The driver may be offered depths and stencil values in two images.
    SEPARATE_STENCIL: ALWAYS, NEVER, [];
    /// Each draw buffer has its own switch for blending and its own colour mask, and there are eight.
    PER_BUFFER_SETTINGS: ALWAYS, NEVER, [];
}

impl Features {
    /// Those of a driver.
    pub fn of(is_es: bool, version: Version, has_extension: impl Fn(&str) -> bool) -> Self {
        let offered = SOURCES.iter().filter(|&&(_, desktop, es, extensions)| {
            version >= if is_es { es } else { desktop } || extensions.iter().any(|name| has_extension(name))
        });
        offered.map(|&(feature, ..)| feature).collect()
    }
}
