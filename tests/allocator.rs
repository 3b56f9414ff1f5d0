//! Counts each thread's use of Rust's heap. The driver's own `malloc`s do not pass through here.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    pub allocations: usize,
    /// All bytes ever asked for. With copying on growth, it tracks the work done.
    pub requested: usize,
    pub live: isize,
}

thread_local! {
    static USAGE: Cell<Usage> = const { Cell::new(Usage { allocations: 0, requested: 0, live: 0 }) };
}

fn note(taken: usize, freed: usize) {
    USAGE.with(|usage| {
        usage.update(|old| Usage {
            allocations: old.allocations + usize::from(taken > 0),
            requested: old.requested.wrapping_add(taken),
            live: old.live.wrapping_add(taken as isize - freed as isize),
        });
    });
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every call is passed on to the system's allocator as it came.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        note(layout.size(), 0);
        // SAFETY: the caller's promise.
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        note(layout.size(), 0);
        // SAFETY: the caller's promise.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        note(size, layout.size());
        // SAFETY: the caller's promise.
        unsafe { System.realloc(pointer, layout, size) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        note(0, layout.size());
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(pointer, layout) }
    }
}

/// What this thread allocated during `body`.
pub fn usage(body: impl FnOnce()) -> Usage {
    USAGE.set(Usage::default());
    body();
    USAGE.get()
}
