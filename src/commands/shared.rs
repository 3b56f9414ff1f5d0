//! What the contexts of one share group have in common.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use parking_lot::Mutex;

use super::Lists;
use super::syncs::Syncs;
use crate::render::program::Objects;
use crate::state::buffer::Buffer;
use crate::state::framebuffer::Renderbuffer;
use crate::state::hidden::Hidden;
use crate::state::names::Names;
use crate::state::texture::{Samplers, Texture};

/// The objects of a share group.
#[derive(Default)]
pub struct Shared {
    pub(crate) hidden: Arc<Hidden>,
    pub(crate) lists: Mutex<Lists>,
    pub(crate) buffers: Mutex<Names<Arc<Buffer>>>,
    pub(crate) programs: Mutex<Objects>,
    pub(crate) textures: Mutex<Names<Arc<Texture>>>,
    pub(crate) samplers: Samplers,
    pub(crate) renderbuffers: Mutex<Names<Arc<Renderbuffer>>>,
    pub(crate) syncs: Mutex<Syncs>,
    /// How many have ever joined.
    contexts: AtomicUsize,
}

impl Shared {
    pub(crate) fn add_context(&self) {
        self.contexts.fetch_add(1, Ordering::Relaxed);
    }

    #[inline]
    pub(crate) fn has_one_context(&self) -> bool {
        self.contexts.load(Ordering::Relaxed) == 1
    }
}
