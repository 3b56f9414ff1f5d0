//! Makes the driver pose as a poorer one (see [`Platform`](super::Platform)), and notes what that one would refuse.

#![allow(non_snake_case)]

use std::cell::{Cell, RefCell};
use std::collections::{BTreeSet, HashMap};

use fixedgl::__private::types::*;

use super::spy::counted;
use super::{gl, on_driver, platform};

thread_local! {
    static REFUSALS: RefCell<BTreeSet<String>> = RefCell::default();
    static WITHHOLDS_RESULTS: Cell<bool> = const { Cell::new(false) };
    /// Whether each buffer that has been bound holds indices.
    static HOLDS_INDICES: RefCell<HashMap<u32, bool>> = RefCell::default();
}

pub(super) fn refuse(what: String) {
    REFUSALS.with_borrow_mut(|refusals| refusals.insert(what));
}

/// Due when another context becomes current.
pub(super) fn forget_buffers() {
    HOLDS_INDICES.take();
}

#[track_caller]
pub(super) fn assert_nothing_refused() {
    let refusals = REFUSALS.take();
    assert!(refusals.is_empty(), "{:?} would refuse {refusals:?}", platform());
}

/// Runs `body` as one task of a browser, which gives no query's result before the task has ended.
pub fn in_one_task<T>(body: impl FnOnce() -> T) -> T {
    WITHHOLDS_RESULTS.set(true);
    let value = body();
    WITHHOLDS_RESULTS.set(false);
    value
}

/// The function that poses for one of the driver's.
pub(super) fn stand_in(name: &str) -> Option<*const c_void> {
    platform().pose()?;
    Some(match name {
        "glGetString" => GetString as _,
        "glGetStringi" => GetStringi as _,
        "glGetFloatv" => GetFloatv as _,
        "glGetIntegerv" => GetIntegerv as _,
        _ if !platform().is_browser() => return None,
        "glBindBuffer" => BindBuffer as _,
        "glDeleteBuffers" => DeleteBuffers as _,
        "glGetBufferSubData" => GetBufferSubData as _,
        "glGetQueryObjectuiv" => GetQueryObjectuiv as _,
        "glTexParameteri" => TexParameteri as _,
        _ => return None,
    })
}

fn extensions() -> &'static [&'static std::ffi::CStr] {
    platform().pose().unwrap().1
}

unsafe extern "system" fn GetString(name: GLenum) -> *const u8 {
    // SAFETY: the call is passed on as it came.
    let text = unsafe { counted::GetString(name) };
    if name == gl::VERSION && !text.is_null() { platform().pose().unwrap().0.as_ptr().cast() } else { text }
}

unsafe extern "system" fn GetStringi(_: GLenum, index: GLuint) -> *const u8 {
    extensions()[index as usize].as_ptr().cast()
}

unsafe extern "system" fn GetFloatv(pname: GLenum, out: *mut f32) {
    // SAFETY: the caller has room for the answer.
    unsafe {
        if pname == gl::NUM_EXTENSIONS {
            *out = extensions().len() as f32
        } else {
            counted::GetFloatv(pname, out)
        }
        // The oracle's, which is part of the state that is compared.
        if pname == gl::ALIASED_POINT_SIZE_RANGE {
            *out.add(1) = out.add(1).read().min(255.0);
        }
    }
}

unsafe extern "system" fn GetIntegerv(pname: GLenum, out: *mut i32) {
    // SAFETY: the caller has room for the answer.
    unsafe {
        if pname == gl::NUM_EXTENSIONS { *out = extensions().len() as i32 } else { counted::GetIntegerv(pname, out) }
    }
}

/// In WebGL a buffer's first binding decides for good whether it holds indices. Only the copy targets take both kinds.
unsafe extern "system" fn BindBuffer(target: GLenum, buffer: GLuint) {
    let for_indices = target == gl::ELEMENT_ARRAY_BUFFER;
    let holds_indices = HOLDS_INDICES.with_borrow_mut(|kinds| *kinds.entry(buffer).or_insert(for_indices));
    if buffer != 0 && holds_indices != for_indices && !matches!(target, gl::COPY_READ_BUFFER | gl::COPY_WRITE_BUFFER) {
        refuse("one buffer for indices and for other data".into());
    }
    // SAFETY: the call is passed on as it came.
    unsafe { counted::BindBuffer(target, buffer) }
}

unsafe extern "system" fn DeleteBuffers(count: GLsizei, buffers: *const GLuint) {
    // SAFETY: the caller passes that many names.
    unsafe {
        let names = std::slice::from_raw_parts(buffers, count as usize);
        HOLDS_INDICES.with_borrow_mut(|kinds| kinds.retain(|name, _| !names.contains(name)));
        counted::DeleteBuffers(count, buffers);
    }
}

/// WebGL has this in place of mapping, and a browser makes it of the same two calls.
unsafe extern "system" fn GetBufferSubData(target: GLenum, offset: GLintptr, size: GLsizeiptr, out: *mut c_void) {
    on_driver(|| {
        let mapped = gl::MapBufferRange(target, offset, size, gl::MAP_READ_BIT);
        if !mapped.is_null() {
            // SAFETY: both have `size` bytes.
            unsafe { out.cast::<u8>().copy_from(mapped.cast(), size as usize) };
            gl::UnmapBuffer(target);
        }
    });
}

unsafe extern "system" fn GetQueryObjectuiv(query: GLuint, pname: GLenum, out: *mut u32) {
    // SAFETY: the caller has room for the answer.
    unsafe { if WITHHOLDS_RESULTS.get() { *out = 0 } else { counted::GetQueryObjectuiv(query, pname, out) } }
}

unsafe extern "system" fn TexParameteri(target: GLenum, pname: GLenum, value: GLint) {
    if (gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_A).contains(&pname) || value as u32 == gl::CLAMP_TO_BORDER {
        refuse("a texture swizzle or a border".into());
    }
    // SAFETY: the call is passed on as it came.
    unsafe { counted::TexParameteri(target, pname, value) }
}
