//! The commands, one file a topic. Each validates, returns early if nothing changes, and then changes state.
//! `src/table` says which entry point leads to which method.

mod framebuffer;
mod number;
mod pixel;
mod settings;
mod texture;

pub use number::{Answer, Number, components, coordinates, exactly, single};
pub use framebuffer::Framebuffers;
pub use pixel::{Pixels, SavedPixelState, SavedPixelStore};
pub use texture::{SavedTextures, Which, is_proxy};
