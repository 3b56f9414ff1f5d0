//! Buffers that stay mapped, and take turns at what a [`super::ring::Ring`] does.
//!
//! A guest outside a frame scope uploads for every draw, which here is only a copy. A full buffer
//! waits behind a fence until the driver has finished with it.

use std::collections::VecDeque;
use std::sync::Arc;

use super::buffer_bindings::BufferBindings;
use super::queries::Fence;
use super::ring::{Part, lay_out, suits};
use crate::base::enums as e;
use crate::state::hidden::{Hidden, HiddenObject};
use crate::state::names::Namespace;

/// A few stores of this size stay in the processor's cache.
const LEAST_SIZE: usize = 256 << 10;
/// A store has room for a second upload like its first, up to this size.
const MOST_SPARE: usize = 512 << 10;
/// With so many bytes still in the driver's hands, an upload waits for it.
const MOST_IN_FLIGHT: usize = 32 << 20;

#[derive(Debug)]
struct Store {
    buffer: HiddenObject,
    /// Of its mapping, which covers all `size` bytes.
    address: usize,
    size: usize,
}

impl Store {
    fn new(hidden: &Arc<Hidden>, size: usize, bindings: &mut BufferBindings) -> Option<Self> {
        const ACCESS: u32 = e::MAP_WRITE_BIT | e::MAP_PERSISTENT_BIT | e::MAP_COHERENT_BIT;
        let buffer = hidden.create(Namespace::Buffer);
        bindings.bind_array(buffer.name());
        // SAFETY: no data is read.
        let mapping = unsafe {
            gl::BufferStorage(e::ARRAY_BUFFER, size as isize, std::ptr::null(), ACCESS);
            gl::MapBufferRange(e::ARRAY_BUFFER, 0, size as isize, ACCESS)
        };
        (!mapping.is_null()).then(|| Store { buffer, address: mapping.expose_provenance(), size })
    }
}

#[derive(Debug, Default)]
pub struct MappedRing {
    current: Option<Store>,
    used: usize,
    /// The oldest first. The last fences go with the driver's context.
    full: VecDeque<(Store, Fence)>,
}

impl MappedRing {
    /// As [`super::ring::Ring::upload`], but it also returns the buffer. Our vertex array object has to be bound.
    #[inline]
    pub fn upload<const N: usize>(
        &mut self,
        parts: [Part; N],
        slack: usize,
        hidden: &Arc<Hidden>,
        bindings: &mut BufferBindings,
    ) -> Option<(u32, [usize; N])> {
        let (mut starts, mut end) = lay_out(&parts, self.used);
        if self.current.as_ref().is_none_or(|store| end + slack > store.size) {
            (starts, end) = lay_out(&parts, 0);
            self.take_next_store(end + slack, hidden, bindings);
        }
        // A caller may draw on after destroying the context, which has taken the mapping along.
        let store = self.current.as_ref().filter(|store| bindings.confirm_elements(store.buffer.name()))?;
        let mapping = std::ptr::with_exposed_provenance_mut::<u8>(store.address);
        for (start, (part, _)) in starts.into_iter().zip(parts) {
            // SAFETY: the buffer lives, and so is mapped. The parts end within it, where no draw reads any more.
            unsafe { mapping.add(start).copy_from_nonoverlapping(part.as_ptr(), part.len()) };
        }
        self.used = end;
        Some((store.buffer.name(), starts))
    }

    #[cold]
    fn take_next_store(&mut self, needed: usize, hidden: &Arc<Hidden>, bindings: &mut BufferBindings) {
        let (last, size) = (self.current.take(), (needed + needed.min(MOST_SPARE)).next_power_of_two().max(LEAST_SIZE));
        self.current = self.free_store(size).or_else(|| Store::new(hidden, size, bindings));
        // The vertex array object may hold a deleted buffer of the same name.
        self.current.iter().for_each(|store| bindings.bind_elements(store.buffer.name()));
        self.full.extend(last.map(|store| (store, Fence::insert())));
    }

    /// Those of another size are dropped on the way.
    fn free_store(&mut self, size: usize) -> Option<Store> {
        loop {
            let in_flight: usize = self.full.iter().map(|(store, _)| store.size).sum();
            let patience = if in_flight >= MOST_IN_FLIGHT { u64::MAX } else { 0 };
            if self.full.front()?.1.wait(e::SYNC_FLUSH_COMMANDS_BIT, patience) == e::TIMEOUT_EXPIRED {
                return None;
            }
            let (store, fence) = self.full.pop_front()?;
            fence.delete();
            if suits(store.size, size) {
                return Some(store);
            }
        }
    }
}
