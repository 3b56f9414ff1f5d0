//! What each version of GLSL predefines, as tables.

pub mod functions;
pub mod keywords;
pub mod textures;
pub mod variables;
