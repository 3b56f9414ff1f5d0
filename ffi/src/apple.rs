//! `GLhandleARB` as Apple's headers have it: a pointer, where the engine and every other system have a `GLuint`.
//!
//! A handle is its object's name, widened. As an argument it is always in a register, whose low half is that name, so
//! only the commands that give handles need exports of their own.

#![allow(non_snake_case)]

use std::ffi::c_void;

use crate::exports as narrow;

/// The symbol of an export. The four that this module replaces get out of its way.
#[cfg(target_vendor = "apple")]
#[rustfmt::skip]
macro_rules! symbol {
    (glCreateShaderObjectARB) => { "fixedgl_create_shader" };
    (glCreateProgramObjectARB) => { "fixedgl_create_program" };
    (glGetHandleARB) => { "fixedgl_get_handle" };
    (glGetAttachedObjectsARB) => { "fixedgl_get_attached" };
    ($name:ident) => { stringify!($name) };
}
#[cfg(target_vendor = "apple")]
pub(crate) use symbol;

type Handle = *mut c_void;

fn widen(name: u32) -> Handle {
    std::ptr::without_provenance_mut(name as usize)
}

#[cfg_attr(target_vendor = "apple", unsafe(no_mangle))]
unsafe extern "C" fn glCreateShaderObjectARB(kind: u32) -> Handle {
    // SAFETY: the contract is the command's.
    widen(unsafe { narrow::glCreateShader(kind) })
}

#[cfg_attr(target_vendor = "apple", unsafe(no_mangle))]
unsafe extern "C" fn glCreateProgramObjectARB() -> Handle {
    // SAFETY: the contract is the command's.
    widen(unsafe { narrow::glCreateProgram() })
}

#[cfg_attr(target_vendor = "apple", unsafe(no_mangle))]
unsafe extern "C" fn glGetHandleARB(name: u32) -> Handle {
    // SAFETY: the contract is the command's.
    widen(unsafe { narrow::glGetHandleARB(name) })
}

#[cfg_attr(target_vendor = "apple", unsafe(no_mangle))]
unsafe extern "C" fn glGetAttachedObjectsARB(program: Handle, room: i32, count: *mut i32, handles: *mut Handle) {
    // A command that is refused leaves the count as it was.
    let mut found = -1;
    // SAFETY: `count` is null or valid, and where there is room for handles there is for as many names.
    unsafe {
        narrow::glGetAttachedObjectsARB(program.addr() as u32, room, &mut found, handles.cast());
        if found >= 0 && !count.is_null() {
            *count = found;
        }
        if found > 0 && !handles.is_null() {
            widen_in_place(handles, found as usize);
        }
    }
}

/// From the last, so that no name is overwritten before it is read.
///
/// # Safety
/// `handles` has room for `count` handles, and begins with as many names.
unsafe fn widen_in_place(handles: *mut Handle, count: usize) {
    // SAFETY: the caller's promise.
    (0..count).rev().for_each(|index| unsafe { *handles.add(index) = widen(*handles.cast::<u32>().add(index)) });
}

/// The export of this name, if it is one of these.
pub fn by_name(name: &str) -> Option<*const c_void> {
    match name {
        "glCreateShaderObjectARB" => Some(glCreateShaderObjectARB as _),
        "glCreateProgramObjectARB" => Some(glCreateProgramObjectARB as _),
        "glGetHandleARB" => Some(glGetHandleARB as _),
        "glGetAttachedObjectsARB" => Some(glGetAttachedObjectsARB as _),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_become_handles_where_they_lie() {
        let mut handles = [widen(9); 4];
        // SAFETY: three names fit where four handles do.
        unsafe {
            handles.as_mut_ptr().cast::<[u32; 3]>().write([1, u32::MAX, 3]);
            widen_in_place(handles.as_mut_ptr(), 3);
        }
        assert_eq!(handles.map(Handle::addr), [1, u32::MAX as usize, 3, 9]);
    }

    #[test]
    fn every_command_of_the_registry_that_gives_a_handle_is_here() {
        use gl_generator::{Api, Fallbacks, Profile, Registry};
        let extensions = ["GL_ARB_shader_objects", "GL_ARB_vertex_shader"];
        for command in Registry::new(Api::Gl, (1, 1), Profile::Compatibility, Fallbacks::None, extensions).cmds {
            let is_handle = |binding: &gl_generator::Binding| binding.ty.ends_with("GLhandleARB");
            let gives = is_handle(&command.proto) || command.params.iter().any(|p| is_handle(p) && p.ty.contains('*'));
            assert_eq!(by_name(&format!("gl{}", command.proto.ident)).is_some(), gives, "{}", command.proto.ident);
        }
    }
}
