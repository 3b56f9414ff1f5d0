//! The commands on texture and sampler objects. [`crate::state::texture`] holds their state.
//!
//! Each command is validated here, and each query answered, from that state. The driver is asked only about what is
//! newer than OpenGL 2.1 and our extensions, and about images that it got from someone else.

mod attachable;
mod binding;
mod compressed;
mod copy;
mod edit;
mod image;
mod level;
mod mipmap;
mod parameter;
mod read;
mod sampler;
mod saved;
mod storage;
mod upload;

pub use binding::Which;
pub use image::is_proxy;
use parameter::Whole;
pub(super) use parameter::unknown_parameter;
pub use saved::SavedTextures;
