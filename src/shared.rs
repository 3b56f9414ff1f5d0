//! What the contexts of one share group have in common.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use parking_lot::Mutex;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::backend::objects;
use crate::buffer::Buffer;
use crate::list::Lists;
use crate::names::{Names, Namespace};
use crate::program::Objects;
use crate::texture::{Level, SamplerParameters, Texture};

/// The objects of a share group.
#[derive(Default)]
pub struct Shared {
    pub(crate) hidden: Arc<Hidden>,
    pub(crate) lists: Mutex<Lists>,
    pub(crate) buffers: Mutex<Names<Arc<Buffer>>>,
    pub(crate) programs: Mutex<Objects>,
    pub(crate) textures: Mutex<Names<Arc<Texture>>>,
    pub(crate) samplers: Mutex<FxHashMap<u32, SamplerParameters>>,
    /// Each with its size and format, once it has storage.
    pub(crate) renderbuffers: Mutex<Names<Option<Level>>>,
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

/// The driver objects that the layer made for itself.
#[derive(Debug, Default)]
pub struct Hidden {
    alive: Mutex<FxHashSet<(Namespace, u32)>>,
    /// Dropped, perhaps while no context was current; the next flush of any context deletes them.
    garbage: Mutex<Vec<(Namespace, u32)>>,
}

impl Hidden {
    /// A new object that the program never sees.
    pub fn create(self: &Arc<Self>, namespace: Namespace) -> HiddenObject {
        self.own(namespace, objects::generate(namespace))
    }

    /// Takes over an object that was just made.
    pub fn own(self: &Arc<Self>, namespace: Namespace, name: u32) -> HiddenObject {
        if is_shareable(namespace) {
            self.alive.lock().insert((namespace, name));
        }
        HiddenObject { namespace, name, owner: self.clone() }
    }

    /// Whether the caller made this object on the driver, without us.
    pub fn is_foreign<T>(&self, namespace: Namespace, name: u32, names: &Names<T>) -> bool {
        names.name_of(name).is_none()
            && !self.alive.lock().contains(&(namespace, name))
            && objects::exists(namespace, name)
    }

    pub fn collect_garbage(&self) {
        for (namespace, name) in std::mem::take(&mut *self.garbage.lock()) {
            self.alive.lock().remove(&(namespace, name));
            objects::delete(namespace, name);
        }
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
        }
    }
}
