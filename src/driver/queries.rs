//! Driver calls on query and sync objects. A stream other than 0 needs OpenGL 4.0.

use gl::types::GLsync;

use super::Driver;
use crate::base::enums as e;
use crate::base::features::Features;

impl Driver {
    /// What the driver counts in place of `target`.
    pub fn query_target(&self, target: u32) -> u32 {
        if target == e::SAMPLES_PASSED && !self.can(Features::SAMPLE_COUNTS) { e::ANY_SAMPLES_PASSED } else { target }
    }

    pub fn query_result(&self, query: u32) -> u64 {
        if !self.can(Features::TIMER_QUERIES) {
            return parameter(query, e::QUERY_RESULT).into();
        }
        let mut value = 0;
        // SAFETY: one number is written.
        unsafe { gl::GetQueryObjectui64v(query, e::QUERY_RESULT, &mut value) };
        value
    }
}

pub fn begin(target: u32, stream: u32, query: u32) {
    // SAFETY: no pointers.
    unsafe { if stream == 0 { gl::BeginQuery(target, query) } else { gl::BeginQueryIndexed(target, stream, query) } }
}

pub fn end(target: u32, stream: u32) {
    // SAFETY: no pointers.
    unsafe { if stream == 0 { gl::EndQuery(target) } else { gl::EndQueryIndexed(target, stream) } }
}

pub fn note_time(query: u32) {
    // SAFETY: no pointers.
    unsafe { gl::QueryCounter(query, e::TIMESTAMP) };
}

pub fn counter_bits(target: u32) -> i32 {
    let mut value = 0;
    // SAFETY: one number is written.
    unsafe { gl::GetQueryiv(target, e::QUERY_COUNTER_BITS, &mut value) };
    value
}

fn parameter(query: u32, pname: u32) -> u32 {
    let mut value = 0;
    // SAFETY: every such parameter is one number.
    unsafe { gl::GetQueryObjectuiv(query, pname, &mut value) };
    value
}

pub fn is_available(query: u32) -> bool {
    parameter(query, e::QUERY_RESULT_AVAILABLE) != 0
}

/// Makes draws depend on a query in a mode, or with none lets them all through again.
pub fn set_condition(condition: Option<(u32, u32)>) {
    // SAFETY: no pointers.
    unsafe {
        match condition {
            Some((query, mode)) => gl::BeginConditionalRender(query, mode),
            None => gl::EndConditionalRender(),
        }
    }
}

/// A sync object of the driver's.
#[derive(Clone, Copy, Debug)]
pub struct Fence(usize);

impl Fence {
    pub fn insert() -> Self {
        // SAFETY: no pointers are passed.
        Fence(unsafe { gl::FenceSync(e::SYNC_GPU_COMMANDS_COMPLETE, 0) }.expose_provenance())
    }

    /// One that a guest's caller has made.
    pub fn adopt(sync: GLsync) -> Option<Self> {
        // SAFETY: the driver takes any value.
        (unsafe { gl::IsSync(sync) } != 0).then(|| Fence(sync.expose_provenance()))
    }

    pub fn handle(self) -> GLsync {
        std::ptr::with_exposed_provenance(self.0)
    }

    pub fn delete(self) {
        // SAFETY: the handle is the driver's.
        unsafe { gl::DeleteSync(self.handle()) };
    }

    /// Gives the answer of `glClientWaitSync`.
    pub fn wait(self, flags: u32, nanoseconds: u64) -> u32 {
        // SAFETY: the handle is the driver's.
        unsafe { gl::ClientWaitSync(self.handle(), flags, nanoseconds) }
    }

    /// Makes this context's later commands wait for it.
    pub fn hold_commands(self) {
        // SAFETY: the handle is the driver's.
        unsafe { gl::WaitSync(self.handle(), 0, gl::TIMEOUT_IGNORED) };
    }
}
