//! The books on the driver objects that the layer owns. [`crate::driver::objects`] makes and deletes them.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::Mutex;
use rustc_hash::FxHashSet;

use super::names::Namespace;

/// The driver objects that the layer made for itself.
#[derive(Debug, Default)]
pub struct Hidden {
    alive: Mutex<FxHashSet<(Namespace, u32)>>,
    /// Dropped, perhaps while no context was current; the next flush of any context deletes them.
    garbage: Mutex<Vec<(Namespace, u32)>>,
    /// Spares each batch the lock.
    has_garbage: AtomicBool,
}

impl Hidden {
    /// Takes over an object that was just made.
    pub fn own(self: &Arc<Self>, namespace: Namespace, name: u32) -> HiddenObject {
        if is_shareable(namespace) {
            self.alive.lock().insert((namespace, name));
        }
        HiddenObject { namespace, name, owner: self.clone() }
    }

    pub fn contains(&self, namespace: Namespace, name: u32) -> bool {
        self.alive.lock().contains(&(namespace, name))
    }

    #[inline]
    pub fn has_garbage(&self) -> bool {
        self.has_garbage.load(Ordering::Relaxed)
    }

    /// The objects that have been dropped since the last call. They are the caller's to delete.
    pub fn take_garbage(&self) -> Vec<(Namespace, u32)> {
        self.has_garbage.store(false, Ordering::Relaxed);
        let garbage = std::mem::take(&mut *self.garbage.lock());
        garbage.iter().for_each(|object| _ = self.alive.lock().remove(object));
        garbage
    }
}

/// The others belong to one context, and go with it.
fn is_shareable(namespace: Namespace) -> bool {
    !matches!(namespace, Namespace::Framebuffer | Namespace::Query)
}

/// A driver object of the layer's own. Dropping it makes no driver call.
#[derive(Debug)]
pub struct HiddenObject {
    namespace: Namespace,
    name: u32,
    owner: Arc<Hidden>,
}

impl HiddenObject {
    pub fn name(&self) -> u32 {
        self.name
    }
}

impl Drop for HiddenObject {
    fn drop(&mut self) {
        if is_shareable(self.namespace) {
            self.owner.garbage.lock().push((self.namespace, self.name));
            self.owner.has_garbage.store(true, Ordering::Relaxed);
        }
    }
}
