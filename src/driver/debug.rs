//! The driver's debug output, through which a program also hears of the errors that the layer finds.

use std::ffi::c_void;

use gl::types::GLDEBUGPROC;

use crate::base::enums as e;

/// # Safety
/// `callback` may be called with `argument` until it is replaced.
pub unsafe fn set_callback(callback: GLDEBUGPROC, argument: *const c_void) {
    // SAFETY: the caller's promise.
    unsafe { gl::DebugMessageCallback(callback, argument) };
}

/// The address of the callback or of its argument.
pub fn pointer(pname: u32) -> usize {
    let mut pointer = std::ptr::null_mut();
    if gl::GetPointerv::is_loaded() {
        // SAFETY: one pointer is written.
        unsafe { gl::GetPointerv(pname, &raw mut pointer) };
    }
    pointer.expose_provenance()
}

/// Only the driver may speak as `GL_DEBUG_SOURCE_API`.
pub fn post_error(code: u32, text: &str) {
    let (source, severity) = (e::DEBUG_SOURCE_THIRD_PARTY, e::DEBUG_SEVERITY_HIGH);
    // SAFETY: the text comes with its length.
    unsafe {
        gl::DebugMessageInsert(source, e::DEBUG_TYPE_ERROR, code, severity, text.len() as i32, text.as_ptr().cast())
    };
}
