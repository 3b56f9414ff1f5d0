//! The way of a debug message to the program's callback, from the layer or from the driver.

use std::ffi::{CStr, c_char, c_void};
use std::sync::Arc;

use parking_lot::Mutex;

use super::{Driver, set_capability};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::base::since;
use crate::state::debug::{DebugOutput, Message};

type Function = extern "system" fn(u32, u32, u32, u32, i32, *const c_char, *mut c_void);

pub fn deliver(output: &Mutex<DebugOutput>, message: &Message) {
    let Some(callback) = output.lock().route(message) else { return };
    let &Message { source, kind, id, severity, ref text } = message;
    let address = std::ptr::with_exposed_provenance_mut::<c_void>;
    // SAFETY: `glDebugMessageCallback` was given this address as such a function.
    let function = unsafe { std::mem::transmute::<*mut c_void, Function>(address(callback.function)) };
    function(source, kind, id, severity, text.count_bytes() as i32, text.as_ptr(), address(callback.argument));
}

extern "system" fn relay(
    source: u32,
    kind: u32,
    id: u32,
    severity: u32,
    _: i32,
    text: *const c_char,
    output: *mut c_void,
) {
    // SAFETY: the driver passes a C string, and the pointer that `relay_messages` gave it.
    let (text, output) = unsafe { (CStr::from_ptr(text), &*output.cast::<Mutex<DebugOutput>>()) };
    // The layer announces the groups itself.
    if !matches!(kind, e::DEBUG_TYPE_PUSH_GROUP | e::DEBUG_TYPE_POP_GROUP) {
        deliver(output, &Message::new([source, kind, id, severity], text.to_bytes()));
    }
}

impl Driver {
    pub fn has_debug_output(&self) -> bool {
        self.can(Features::DEBUG_OUTPUT) && self.device.has(since::DebugMessageCallback)
    }

    /// Has the driver send its messages to `output`, when and as that asks for them.
    pub fn relay_messages(&self, output: &Arc<Mutex<DebugOutput>>) {
        if !self.has_debug_output() {
            return;
        }
        let (is_first, is_on, is_synchronous) = {
            let mut output = output.lock();
            (!std::mem::replace(&mut output.hears_driver, true), output.is_on, output.is_synchronous)
        };
        if is_first {
            // SAFETY: the reference is never given back, since the driver's context may outlive the engine.
            unsafe {
                gl::DebugMessageCallback(Some(relay), Arc::into_raw(output.clone()).cast());
                gl::DebugMessageControl(e::DONT_CARE, e::DONT_CARE, e::DONT_CARE, 0, std::ptr::null(), gl::TRUE);
            }
        }
        set_capability(e::DEBUG_OUTPUT, is_on);
        set_capability(e::DEBUG_OUTPUT_SYNCHRONOUS, is_synchronous);
    }
}

/// Opens a group for a graphics debugger to see, or with none closes one.
pub fn mark_group(message: Option<&Message>) {
    // SAFETY: the text is a C string.
    unsafe {
        match message {
            Some(message) => gl::PushDebugGroup(message.source, message.id, -1, message.text.as_ptr()),
            None => gl::PopDebugGroup(),
        }
    }
}

pub fn set_label(identifier: u32, name: u32, label: &[u8]) {
    // SAFETY: the text comes with its length.
    unsafe { gl::ObjectLabel(identifier, name, label.len() as i32, label.as_ptr().cast()) };
}
