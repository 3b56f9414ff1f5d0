//! Sits between the engine and the driver, and notes for each thread what passes.

#![allow(non_snake_case, clippy::too_many_arguments, clippy::unused_unit)]

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ffi::CStr;
use std::mem::transmute;
use std::sync::OnceLock;

use fixedgl::__private::SIGNATURES;
use fixedgl::__private::types::*;

use super::{gl, platform, pose, window};

thread_local! {
    static COUNTS: [Cell<u32>; SIGNATURES.len()] = const { [const { Cell::new(0) }; SIGNATURES.len()] };
    static MAPPED_BYTES: Cell<usize> = const { Cell::new(0) };
    static MAPPINGS: RefCell<Option<Vec<Mapping>>> = const { RefCell::new(None) };
    static SHADERS: RefCell<Option<Vec<Shader>>> = const { RefCell::new(None) };
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shader {
    pub stage: u32,
    pub source: String,
}

/// The driver's own function for the command with this index in `SIGNATURES`.
pub(super) fn driver_function(index: usize) -> *const c_void {
    static FUNCTIONS: [OnceLock<Vec<usize>>; 2] = [const { OnceLock::new() }; 2];
    let load = || SIGNATURES.iter().map(|signature| window::driver_address(signature.name) as usize).collect();
    FUNCTIONS[usize::from(window::is_on_angle())].get_or_init(load)[index] as _
}

macro_rules! counters {
    ($($index:literal $c_name:ident $name:ident [$($alias:ident)*] ($($parameter:ident: $type:ty),*) -> $returns:ty;)*) => {
        $(pub unsafe extern "system" fn $name($($parameter: $type),*) -> $returns {
            type Function = unsafe extern "system" fn($($type),*) -> $returns;
            // SAFETY: the call is passed on as it came.
            unsafe { transmute::<*const c_void, Function>(count($index))($($parameter),*) }
        })*

        pub fn counter(name: &str) -> Option<*const c_void> {
            match name {
                $(stringify!($c_name) => Some($name as *const c_void),)*
                _ => None,
            }
        }
    };
}

/// The driver's functions, each counting its calls.
pub(super) mod counted {
    use super::*;

    fixedgl::__entry_points!(counters);
}

fn count(index: usize) -> *const c_void {
    COUNTS.with(|counts| counts[index].update(|count| count.wrapping_add(1)));
    if !platform().has(SIGNATURES[index].name) {
        pose::refuse(SIGNATURES[index].name.into());
    }
    driver_function(index)
}

unsafe extern "system" fn note_and_compile(shader: GLuint) {
    SHADERS.with_borrow_mut(|shaders| {
        let Some(shaders) = shaders else { return };
        let (mut stage, mut text) = (0, vec![0u8; 1 << 18]);
        // SAFETY: both have the room that the driver is told of.
        unsafe {
            counted::GetShaderiv(shader, gl::SHADER_TYPE, &mut stage);
            counted::GetShaderSource(shader, text.len() as i32, std::ptr::null_mut(), text.as_mut_ptr().cast());
        }
        let source = CStr::from_bytes_until_nul(&text).unwrap().to_string_lossy().into_owned();
        shaders.push(Shader { stage: stage as u32, source });
    });
    // SAFETY: the call is passed on as it came.
    unsafe { counted::CompileShader(shader) }
}

unsafe extern "system" fn note_and_map(
    target: GLenum,
    offset: GLintptr,
    length: GLsizeiptr,
    access: u32,
) -> *mut c_void {
    // The ring maps all of itself to start again, and writes nothing then.
    if access & gl::MAP_INVALIDATE_BUFFER_BIT == 0 {
        MAPPED_BYTES.set(MAPPED_BYTES.get().wrapping_add(length as usize));
    }
    MAPPINGS.with_borrow_mut(|all| all.iter_mut().for_each(|all| all.push((offset..offset + length, access))));
    // SAFETY: the call is passed on as it came.
    unsafe { counted::MapBufferRange(target, offset, length, access) }
}

unsafe extern "system" fn note_and_write(target: GLenum, offset: GLintptr, length: GLsizeiptr, data: *const c_void) {
    MAPPED_BYTES.set(MAPPED_BYTES.get().wrapping_add(length as usize));
    // SAFETY: the call is passed on as it came.
    unsafe { counted::BufferSubData(target, offset, length, data) }
}

/// Finds a function of the driver, for fixedgl. A context must be current.
pub fn loader(name: &str) -> *const c_void {
    match name {
        "glCompileShader" => note_and_compile as *const c_void,
        "glMapBufferRange" => note_and_map as *const c_void,
        "glBufferSubData" if platform().is_browser() => note_and_write as *const c_void,
        _ => pose::stand_in(name).or_else(|| counted::counter(name)).unwrap_or_else(|| window::driver_address(name)),
    }
}

/// How often the engine called each of the driver's commands during `body`.
pub fn driver_calls(body: impl FnOnce()) -> BTreeMap<&'static str, u32> {
    COUNTS.with(|counts| counts.iter().for_each(|count| count.set(0)));
    body();
    let named = |counts: &[Cell<u32>]| -> BTreeMap<_, _> {
        SIGNATURES
            .iter()
            .zip(counts)
            .map(|(signature, count)| (signature.name, count.get()))
            .filter(|&(_, count)| count > 0)
            .collect()
    };
    COUNTS.with(|counts| named(counts))
}

/// How many of `calls` are draws.
pub fn draws_made(calls: &BTreeMap<&str, u32>) -> u32 {
    calls.iter().filter(|(name, _)| name.starts_with("glDraw")).map(|(_, count)| count).sum()
}

/// How often `calls` told the driver where an attribute is.
pub fn pointers_set(calls: &BTreeMap<&str, u32>) -> u32 {
    ["glVertexAttribPointer", "glBindVertexBuffer"].iter().filter_map(|name| calls.get(name)).sum()
}

/// How much the engine streamed to the driver during `body`.
pub fn mapped_bytes(body: impl FnOnce()) -> usize {
    MAPPED_BYTES.set(0);
    body();
    MAPPED_BYTES.get()
}

/// The shaders that the engine had the driver compile during `body`.
pub fn compiled_shaders(body: impl FnOnce()) -> Vec<Shader> {
    SHADERS.set(Some(Vec::new()));
    body();
    SHADERS.take().unwrap()
}

/// A range of a buffer, and the access bits.
type Mapping = (std::ops::Range<isize>, u32);

/// What the engine mapped during `body`.
pub fn mappings(body: impl FnOnce()) -> Vec<Mapping> {
    MAPPINGS.set(Some(Vec::new()));
    body();
    MAPPINGS.take().unwrap()
}
