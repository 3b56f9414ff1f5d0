//! Buffer objects. Their data is the driver's; a copy is fetched only if the CPU has to read it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed};

use parking_lot::Mutex;

use crate::base::enums as e;
use crate::state::hidden::HiddenObject;

#[derive(Debug)]
pub struct Buffer {
    name: u32,
    /// Deletes the driver's buffer once no vertex array object uses it. None if the caller made it on the driver.
    owned: Option<HiddenObject>,
    driver_name: u32,
    size: AtomicUsize,
    mapped: AtomicBool,
    /// The GPU or the caller may write it at any time, so no copy is kept.
    volatile: AtomicBool,
    copy: Mutex<Option<Arc<Vec<u8>>>>,
    revision: AtomicU64,
}

/// No two buffers ever have the same revision, even under one name.
fn new_revision() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    NEXT.fetch_add(1, Relaxed)
}

impl Buffer {
    pub fn new(name: u32, driver_name: u32, owned: Option<HiddenObject>) -> Self {
        let volatile = AtomicBool::new(owned.is_none());
        let (size, mapped, copy) = Default::default();
        Buffer { name, owned, driver_name, size, mapped, volatile, copy, revision: new_revision().into() }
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

    /// Notes that the buffer has a new store.
    pub fn reset(&self, size: usize) {
        self.size.store(size, Relaxed);
        self.set_mapped(false);
        self.forget_copy();
    }

    /// Whether it is mapped in a way that forbids drawing from it.
    pub fn is_mapped(&self) -> bool {
        self.mapped.load(Relaxed)
    }

    pub fn set_mapped(&self, mapped: bool) {
        self.mapped.store(mapped, Relaxed);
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
pub struct BufferBindings([Option<Arc<Buffer>>; TARGETS.len()]);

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
        self.0[Self::position(target)?].as_ref()
    }

    pub fn slot(&mut self, target: u32) -> Option<&mut Option<Arc<Buffer>>> {
        Some(&mut self.0[Self::position(target)?])
    }

    /// The targets to which `buffer` is bound.
    pub fn targets_of(&self, buffer: &Arc<Buffer>) -> Vec<u32> {
        let holds = |bound: &Option<Arc<Buffer>>| bound.as_ref().is_some_and(|bound| Arc::ptr_eq(bound, buffer));
        TARGETS.iter().zip(&self.0).filter(|(_, bound)| holds(bound)).map(|(&(target, _), _)| target).collect()
    }
}
