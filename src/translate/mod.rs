//! The translation floor: from state to shader text, from old GLSL to new, and between formats of pixels and vertices.
//!
//! Everything here is a function of its arguments and makes no driver call, so it is tested without a driver.

pub mod assembly;
pub mod glsl;
pub mod pixel;
pub mod shader;
pub mod vertex;
