//! Buffer objects. Their data is the driver's; a copy is fetched only if the CPU has to read it.

use std::ffi::c_void;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed};

use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use crate::base::enums as e;
use crate::state::hidden::HiddenObject;

pub const READ_AND_WRITE: u32 = e::MAP_READ_BIT | e::MAP_WRITE_BIT;

/// How a buffer's store was made.
#[derive(Clone, Copy, Debug)]
pub enum Store {
    Usage(u32),
    /// `glBufferStorage`'s flags.
    Immutable(u32),
}

impl Store {
    pub fn flags(self) -> u32 {
        match self {
            Self::Usage(_) => READ_AND_WRITE | e::DYNAMIC_STORAGE_BIT,
            Self::Immutable(flags) => flags,
        }
    }
}

/// What the program has in its hands while a buffer is mapped.
#[derive(Debug)]
pub enum Memory {
    /// At this address.
    Drivers(usize),
    /// In words that are aligned for any use.
    Ours(Vec<u128>),
}

#[derive(Debug)]
pub struct Mapping {
    pub range: Range<usize>,
    /// The bits of `glMapBufferRange`.
    pub access: u32,
    pub memory: Memory,
}

impl Mapping {
    pub fn address(&mut self) -> *mut c_void {
        match &mut self.memory {
            Memory::Drivers(address) => std::ptr::with_exposed_provenance_mut(*address),
            Memory::Ours(words) => words.as_mut_ptr().cast(),
        }
    }
}

/// A second driver buffer with the same data, for a driver that keeps indices apart.
#[derive(Debug)]
pub struct Twin {
    pub buffer: HiddenObject,
    /// The [`Buffer::revision`] that it holds.
    pub revision: Option<u64>,
}

#[derive(Debug)]
pub struct Buffer {
    name: u32,
    /// Deletes the driver's buffer once no vertex array object uses it. None if the caller made it on the driver.
    owned: Option<HiddenObject>,
    driver_name: u32,
    size: AtomicUsize,
    store: Mutex<Store>,
    pub mapping: Mutex<Option<Mapping>>,
    /// What every draw needs to know of the mapping.
    mapped: AtomicBool,
    /// The GPU or the caller may write it at any time, so no copy is kept.
    volatile: AtomicBool,
    copy: Mutex<Option<Arc<Vec<u8>>>>,
    revision: AtomicU64,
    pub twin: Mutex<Option<Twin>>,
}

/// No two buffers ever have the same revision, even under one name.
fn new_revision() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    NEXT.fetch_add(1, Relaxed)
}

impl Buffer {
    pub fn new(name: u32, driver_name: u32, owned: Option<HiddenObject>) -> Self {
        let volatile = AtomicBool::new(owned.is_none());
        let (size, mapping, mapped, copy, twin) = Default::default();
        let (store, revision) = (Store::Usage(e::STATIC_DRAW).into(), new_revision().into());
        Buffer { name, owned, driver_name, size, store, mapping, mapped, volatile, copy, revision, twin }
    }

    pub fn name(&self) -> u32 {
        self.name
    }

    pub fn driver_name(&self) -> u32 {
        self.driver_name
    }

    pub fn is_foreign(&self) -> bool {
        self.owned.is_none()
    }

    pub fn size(&self) -> usize {
        self.size.load(Relaxed)
    }

    pub fn store(&self) -> Store {
        *self.store.lock()
    }

    /// Notes that the buffer has a new store.
    pub fn reset(&self, size: usize, store: Store) {
        self.size.store(size, Relaxed);
        *self.store.lock() = store;
        self.forget_copy();
    }

    /// Whether it is mapped in a way that forbids drawing from it.
    pub fn is_mapped(&self) -> bool {
        self.mapped.load(Relaxed)
    }

    /// Returns the mapping that it had.
    pub fn set_mapping(&self, mapping: Option<Mapping>) -> Option<Mapping> {
        let is_persistent = mapping.as_ref().is_some_and(|mapping| mapping.access & e::MAP_PERSISTENT_BIT != 0);
        if is_persistent {
            self.make_volatile();
        }
        self.mapped.store(mapping.is_some() && !is_persistent, Relaxed);
        std::mem::replace(&mut self.mapping.lock(), mapping)
    }

    pub fn make_volatile(&self) {
        self.volatile.store(true, Relaxed);
        self.forget_copy();
    }

    pub fn copy(&self) -> Option<Arc<Vec<u8>>> {
        self.copy.lock().clone()
    }

    pub fn keep_copy(&self, copy: &Arc<Vec<u8>>) {
        *self.copy.lock() = (!self.volatile.load(Relaxed)).then(|| copy.clone());
    }

    /// Keeps the copy, if there is one, in step with a write.
    pub fn patch_copy(&self, offset: usize, data: &[u8]) {
        self.revision.store(new_revision(), Relaxed);
        let mut copy = self.copy.lock();
        match copy.as_mut().and_then(Arc::get_mut).and_then(|bytes| bytes.get_mut(offset..offset + data.len())) {
            Some(part) => part.copy_from_slice(data),
            None => *copy = None,
        }
    }

    pub fn forget_copy(&self) {
        self.revision.store(new_revision(), Relaxed);
        *self.copy.lock() = None;
    }

    /// Stays the same for as long as the data does; none if there is no telling.
    pub fn revision(&self) -> Option<u64> {
        (!self.volatile.load(Relaxed)).then(|| self.revision.load(Relaxed))
    }
}

/// Each target with the name that queries its binding. The element array's belongs to the vertex array object.
const TARGETS: [(u32, u32); 13] = [
    (e::ARRAY_BUFFER, e::ARRAY_BUFFER_BINDING),
    (e::PIXEL_PACK_BUFFER, e::PIXEL_PACK_BUFFER_BINDING),
    (e::PIXEL_UNPACK_BUFFER, e::PIXEL_UNPACK_BUFFER_BINDING),
    (e::COPY_READ_BUFFER, e::COPY_READ_BUFFER_BINDING),
    (e::COPY_WRITE_BUFFER, e::COPY_WRITE_BUFFER_BINDING),
    (e::UNIFORM_BUFFER, e::UNIFORM_BUFFER_BINDING),
    (e::TEXTURE_BUFFER, e::TEXTURE_BUFFER_BINDING),
    (e::TRANSFORM_FEEDBACK_BUFFER, e::TRANSFORM_FEEDBACK_BUFFER_BINDING),
    (e::DRAW_INDIRECT_BUFFER, e::DRAW_INDIRECT_BUFFER_BINDING),
    (e::DISPATCH_INDIRECT_BUFFER, e::DISPATCH_INDIRECT_BUFFER_BINDING),
    (e::ATOMIC_COUNTER_BUFFER, e::ATOMIC_COUNTER_BUFFER_BINDING),
    (e::SHADER_STORAGE_BUFFER, e::SHADER_STORAGE_BUFFER_BINDING),
    (e::QUERY_BUFFER, e::QUERY_BUFFER_BINDING),
];

/// A context's bound buffers.
#[derive(Clone, Debug, Default)]
pub struct BufferBindings {
    by_target: [Option<Arc<Buffer>>; TARGETS.len()],
    /// By the index of a uniform buffer binding: the buffer, and the offset and size of `glBindBufferRange`.
    pub uniform: FxHashMap<u32, (Arc<Buffer>, [isize; 2])>,
}

impl BufferBindings {
    #[inline]
    fn position(target: u32) -> Option<usize> {
        TARGETS.iter().position(|&(own, _)| own == target)
    }

    /// The target whose binding `pname` asks for.
    pub fn target_of(pname: u32) -> Option<u32> {
        TARGETS.iter().find(|&&(_, own)| own == pname).map(|&(target, _)| target)
    }

    #[inline]
    pub fn bound(&self, target: u32) -> Option<&Arc<Buffer>> {
        self.by_target[Self::position(target)?].as_ref()
    }

    pub fn slot(&mut self, target: u32) -> Option<&mut Option<Arc<Buffer>>> {
        Some(&mut self.by_target[Self::position(target)?])
    }

    /// The targets to which `buffer` is bound.
    pub fn targets_of(&self, buffer: &Arc<Buffer>) -> Vec<u32> {
        let holds = |bound: &Option<Arc<Buffer>>| bound.as_ref().is_some_and(|bound| Arc::ptr_eq(bound, buffer));
        TARGETS.iter().zip(&self.by_target).filter(|(_, bound)| holds(bound)).map(|(&(target, _), _)| target).collect()
    }
}
