//! The layer's own limits. `docs/limits.md` lists them for users.

/// The most lights that an option can ask for.
pub const LIGHTS: usize = 32;
pub const CLIP_PLANES: usize = 8;
/// Units with an environment, texture coordinates and a matrix.
pub const TEXTURE_UNITS: usize = 8;
pub const VERTEX_ATTRIBS: usize = 16;
pub const MODELVIEW_STACK: usize = 32;
pub const PROJECTION_STACK: usize = 32;
pub const TEXTURE_STACK: usize = 10;
/// `GL_MATRIX0_ARB` and the following, for assembly programs, and the depth of each one's stack.
pub const PROGRAM_MATRICES: usize = 8;
pub const PROGRAM_STACK: usize = 4;
/// For each kind of assembly program.
pub const ENV_PARAMETERS: usize = 256;
/// For each assembly program.
pub const LOCAL_PARAMETERS: usize = 1024;
pub const ATTRIB_STACK: usize = 16;
pub const NAME_STACK: usize = 64;
pub const LIST_NESTING: usize = 64;
/// The range of one `glGenLists`.
pub const GENERATED_LISTS: usize = 1 << 22;
pub const EVAL_ORDER: usize = 30;
pub const LINE_WIDTH: f32 = 255.0;
pub const TEXTURE_LOD_BIAS: f32 = 16.0;
/// Generated programs that one context keeps.
pub const CACHED_PROGRAMS: usize = 1024;
/// Variants that one of the user's programs keeps.
pub const PROGRAM_VARIANTS: usize = 64;
/// Vertices in one `glBegin` block or one draw that the layer has to assemble.
pub const DRAW_VERTICES: usize = 1 << 26;
/// The bytes of a debug message and of a label, with their NUL.
pub const DEBUG_MESSAGE: usize = 4096;
pub const DEBUG_LABEL: usize = 256;
/// Debug messages that wait in the log.
pub const DEBUG_MESSAGES: usize = 64;
pub const DEBUG_GROUPS: usize = 64;
