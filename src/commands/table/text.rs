//! The C boundary for strings.

use std::borrow::Cow;
use std::ffi::{CStr, c_char};

use crate::base::error::{Result, invalid_operation, invalid_value, require};
use crate::base::memory;
use crate::commands::engine::Engine;

/// # Safety
/// `pointer` is null or a C string that stays unchanged for `'a`.
pub unsafe fn name<'a>(pointer: *const c_char) -> Result<Cow<'a, str>> {
    require(!pointer.is_null(), invalid_value("the name is null"))?;
    // SAFETY: not null, so the caller vouches for it.
    Ok(unsafe { CStr::from_ptr(pointer) }.to_string_lossy())
}

/// A text of `length` bytes, or up to its NUL if that is negative. Null is the empty one.
///
/// # Safety
/// `pointer` is null or such a text, which stays unchanged for `'a`.
pub unsafe fn counted<'a>(pointer: *const c_char, length: i32) -> Result<&'a [u8]> {
    // SAFETY: the caller's promise.
    if pointer.is_null() { Ok(&[]) } else { unsafe { strings(1, &pointer, &length) }.map(|texts| texts[0]) }
}

/// The strings of `glShaderSource`. As in Mesa, they are not read unless `shader` is one.
///
/// # Safety
/// As for [`strings`].
pub unsafe fn source<'a>(
    gl: &Engine,
    shader: u32,
    count: i32,
    pointers: *const *const c_char,
    lengths: *const i32,
) -> Result<Vec<&'a [u8]>> {
    gl.shared.programs.lock().shader(shader)?;
    // SAFETY: the caller's promise.
    unsafe { strings(count, pointers, lengths) }
}

/// An array of strings, each with its length in `lengths`, or with a NUL at its end where that is null or negative.
///
/// # Safety
/// `pointers` and `lengths` are null or point to `count` values, and the strings stay unchanged for `'a`.
pub unsafe fn strings<'a>(count: i32, pointers: *const *const c_char, lengths: *const i32) -> Result<Vec<&'a [u8]>> {
    require(count >= 0, invalid_value("count must not be negative"))?;
    // SAFETY: the caller vouches for `count` of each.
    let (pointers, lengths) = unsafe {
        (
            memory::slice(pointers, count.into())?,
            memory::slice(lengths, if lengths.is_null() { 0 } else { count.into() })?,
        )
    };
    let string = |(index, pointer): (usize, &*const c_char)| {
        require(!pointer.is_null(), invalid_operation("one of the strings is null"))?;
        // SAFETY: not null, so the caller vouches for its length or its NUL.
        Ok(unsafe {
            match lengths.get(index).and_then(|&length| usize::try_from(length).ok()) {
                Some(length) => std::slice::from_raw_parts(pointer.cast(), length),
                None => CStr::from_ptr(*pointer).to_bytes(),
            }
        })
    };
    pointers.iter().enumerate().map(string).collect()
}
