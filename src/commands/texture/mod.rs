//! The commands on texture and sampler objects. [`crate::state::texture`] holds their state.

mod binding;
mod copy;
mod image;
mod parameter;
mod read;
mod sampler;
mod saved;
mod storage;

pub(super) use binding::NEGATIVE_COUNT;
pub use binding::Which;
pub use image::is_proxy;
use parameter::Whole;
pub(super) use parameter::unknown_parameter;
pub use saved::SavedTextures;
