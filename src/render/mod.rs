//! The rendering floor: batching, the meshes of lists, and the variants of the user's programs.
//!
//! Its types borrow the state and the driver. They are handed work that the commands have validated.

pub mod draw;
pub mod list;
pub mod program;
