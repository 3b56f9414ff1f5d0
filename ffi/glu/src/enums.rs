//! GLU's enums without their `GLU_` prefix. The errors of the tessellator and of NURBS are in `strings`.

pub const VERSION: u32 = 100800;
pub const EXTENSIONS: u32 = 100801;

pub const ERROR: u32 = 100103;
pub const INVALID_ENUM: u32 = 100900;
pub const INVALID_VALUE: u32 = 100901;
pub const OUT_OF_MEMORY: u32 = 100902;
pub const INCOMPATIBLE_GL_VERSION: u32 = 100903;
pub const INVALID_OPERATION: u32 = 100904;

pub const SMOOTH: u32 = 100000;
pub const FLAT: u32 = 100001;
pub const NONE: u32 = 100002;
pub const POINT: u32 = 100010;
pub const LINE: u32 = 100011;
pub const FILL: u32 = 100012;
pub const SILHOUETTE: u32 = 100013;
pub const OUTSIDE: u32 = 100020;
pub const INSIDE: u32 = 100021;

pub const TESS_BEGIN: u32 = 100100;
pub const TESS_VERTEX: u32 = 100101;
pub const TESS_END: u32 = 100102;
pub const TESS_EDGE_FLAG: u32 = 100104;
pub const TESS_COMBINE: u32 = 100105;
pub const TESS_WINDING_ODD: u32 = 100130;
pub const TESS_WINDING_NONZERO: u32 = 100131;
pub const TESS_WINDING_POSITIVE: u32 = 100132;
pub const TESS_WINDING_NEGATIVE: u32 = 100133;
pub const TESS_WINDING_ABS_GEQ_TWO: u32 = 100134;
pub const TESS_WINDING_RULE: u32 = 100140;
pub const TESS_BOUNDARY_ONLY: u32 = 100141;
pub const TESS_TOLERANCE: u32 = 100142;

pub const NURBS_MODE: u32 = 100160;
pub const NURBS_TESSELLATOR: u32 = 100161;
pub const NURBS_RENDERER: u32 = 100162;
pub const NURBS_BEGIN: u32 = 100164;
pub const NURBS_VERTEX: u32 = 100165;
pub const NURBS_NORMAL: u32 = 100166;
pub const NURBS_COLOR: u32 = 100167;
pub const NURBS_TEXTURE_COORD: u32 = 100168;
pub const NURBS_END: u32 = 100169;
pub const AUTO_LOAD_MATRIX: u32 = 100200;
pub const CULLING: u32 = 100201;
pub const PARAMETRIC_TOLERANCE: u32 = 100202;
pub const SAMPLING_TOLERANCE: u32 = 100203;
pub const DISPLAY_MODE: u32 = 100204;
pub const SAMPLING_METHOD: u32 = 100205;
pub const U_STEP: u32 = 100206;
pub const V_STEP: u32 = 100207;
pub const OBJECT_PARAMETRIC_ERROR: u32 = 100208;
pub const OBJECT_PATH_LENGTH: u32 = 100209;
pub const MAP1_TRIM_2: u32 = 100210;
pub const MAP1_TRIM_3: u32 = 100211;
pub const PATH_LENGTH: u32 = 100215;
pub const PARAMETRIC_ERROR: u32 = 100216;
pub const DOMAIN_DISTANCE: u32 = 100217;
pub const OUTLINE_POLYGON: u32 = 100240;
pub const OUTLINE_PATCH: u32 = 100241;
