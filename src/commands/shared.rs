//! What the contexts of one share group have in common.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;

use super::Lists;
use super::syncs::Syncs;
use crate::driver::sharing::Witness;
use crate::driver::{Driver, DriverError};
use crate::render::program::{Objects, assembly};
use crate::state::buffer::Buffer;
use crate::state::debug::Labels;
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
    pub(crate) assembly: Mutex<Names<assembly::SharedProgram>>,
    pub(crate) textures: Mutex<Names<Arc<Texture>>>,
    pub(crate) samplers: Samplers,
    pub(crate) renderbuffers: Mutex<Names<Arc<Renderbuffer>>>,
    pub(crate) syncs: Mutex<Syncs>,
    pub(crate) labels: Mutex<Labels>,
    /// Made by the first guest. A host has seen the window system make its contexts.
    witness: OnceLock<Option<Witness>>,
    /// How many have ever joined.
    contexts: AtomicUsize,
}

impl Shared {
    pub(crate) fn add_context(&self, driver: &mut Driver) -> Result<(), DriverError> {
        if driver.is_guest() {
            match self.witness.get() {
                Some(Some(witness)) if witness.is_seen_by(driver) => {}
                Some(_) => return Err(DriverError::NotShared),
                None => _ = self.witness.set(Witness::new(driver)),
            }
        }
        self.contexts.fetch_add(1, Ordering::Relaxed);
        Ok(())
    }

    #[inline]
    pub(crate) fn has_one_context(&self) -> bool {
        self.contexts.load(Ordering::Relaxed) == 1
    }
}
