//! Every `gl*` entry point and alias, made from the engine's API table.
//!
//! An export is one thread-local load, one branch and the engine's inlined command; the panic guard costs nothing until
//! it catches. All other cases share a cold twin of the same signature, which the export reaches by a jump.
//! The guard does need a stack frame, so a vertex command first tries its common case without one.

#![allow(non_snake_case, clippy::too_many_arguments, clippy::unused_unit)]

use engine::__private::types::*;
use engine::__private::{SIGNATURES, quick, raw};
use once_cell::sync::Lazy;
use rustc_hash::FxHashMap;

#[cfg(target_vendor = "apple")]
use crate::apple::symbol;
use crate::guard::guard;
use crate::{current, fast};

struct Address(*const c_void);

// SAFETY: the address of a function is the same to every thread.
unsafe impl Sync for Address {}

/// Emscripten defines these seven aliases beside functions that we need from it, so a page has them only as macros.
macro_rules! unless_taken {
    (glDrawArraysInstancedEXT $item:item) => { unless_taken!(@taken $item); };
    (glDrawArraysInstancedARB $item:item) => { unless_taken!(@taken $item); };
    (glDrawElementsInstancedEXT $item:item) => { unless_taken!(@taken $item); };
    (glDrawElementsInstancedARB $item:item) => { unless_taken!(@taken $item); };
    (glVertexAttribDivisorEXT $item:item) => { unless_taken!(@taken $item); };
    (glVertexAttribDivisorARB $item:item) => { unless_taken!(@taken $item); };
    (glDrawBuffersEXT $item:item) => { unless_taken!(@taken $item); };
    (@taken $item:item) => { #[cfg(not(target_os = "emscripten"))] $item };
    ($alias:ident $item:item) => { $item };
}

#[cfg(not(target_vendor = "apple"))]
macro_rules! symbol {
    ($name:ident) => {
        stringify!($name)
    };
}

macro_rules! aliases {
    ($name:ident [] $($signature:tt)*) => {};
    ($name:ident [$alias:ident $($more:ident)*] ($($parameter:ident: $type:ty),*) -> $result:ty) => {
        unless_taken! { $alias
            #[unsafe(export_name = symbol!($alias))]
            unsafe extern "system" fn $alias($($parameter: $type),*) -> $result {
                // SAFETY: an alias has the contract of its command.
                unsafe { $name($($parameter),*) }
            }
        }
        aliases!($name [$($more)*] ($($parameter: $type),*) -> $result);
    };
}

macro_rules! export {
    ($($index:literal $name:ident $command:ident $aliases:tt ($($parameter:ident: $type:ty),*) -> $result:ty;)*) => {
        $(
            #[unsafe(export_name = symbol!($name))]
            #[inline(never)]
            pub unsafe extern "system" fn $name($($parameter: $type),*) -> $result {
                #[cold]
                #[inline(never)]
                unsafe extern "system" fn detour($($parameter: $type),*) -> $result {
                    type Function = Option<unsafe extern "system" fn($($type),*) -> $result>;
                    // SAFETY: the address is null or a function for this very command.
                    unsafe {
                        let address = current::enter_detour($index, $name as *const c_void);
                        let Some(function) = std::mem::transmute::<*const c_void, Function>(address) else {
                            return Default::default();
                        };
                        let outcome = function($($parameter),*);
                        current::leave_detour($index);
                        outcome
                    }
                }

                #[inline(always)]
                unsafe fn guarded($($parameter: $type),*) -> $result {
                    let engine = fast::get();
                    // SAFETY: the pointer is null or this thread's own engine; the caller's pointers are as OpenGL asks.
                    unsafe {
                        if engine.is_null() {
                            return detour($($parameter),*);
                        }
                        // Moved into the closure, floats would be stored one by one and loaded in pairs, which stalls.
                        guard(|| raw::$command(&mut *engine, $($parameter),*))
                    }
                }

                #[inline(never)]
                unsafe extern "system" fn uncommon($($parameter: $type),*) -> $result {
                    // SAFETY: the contract is the export's.
                    unsafe { guarded($($parameter),*) }
                }

                // SAFETY: as in `guarded`.
                unsafe {
                    if const { !SIGNATURES[$index].quick } {
                        guarded($($parameter),*)
                    } else if fast::get().as_mut().is_some_and(|engine| quick::$command(engine, $($parameter),*)) {
                        Default::default()
                    } else {
                        uncommon($($parameter),*)
                    }
                }
            }
            aliases!($name $aliases ($($parameter: $type),*) -> $result);
        )*

        /// In the order of `SIGNATURES`.
        static ADDRESSES: [Address; SIGNATURES.len()] = [$(Address($name as *const c_void)),*];
    };
}

engine::__entry_points!(export);

/// The export for the command at `index` in `SIGNATURES`.
pub fn by_index(index: usize) -> *const c_void {
    ADDRESSES[index].0
}

/// The export for a command or one of its aliases.
pub fn by_name(name: &str) -> Option<*const c_void> {
    static INDICES: Lazy<FxHashMap<&str, usize>> = Lazy::new(|| {
        let commands = SIGNATURES.iter().enumerate();
        commands
            .flat_map(|(index, command)| command.aliases.iter().chain([&command.name]).map(move |&name| (name, index)))
            .collect()
    });
    #[cfg(target_vendor = "apple")]
    if let wide @ Some(_) = crate::apple::by_name(name) {
        return wide;
    }
    INDICES.get(name).map(|&index| by_index(index))
}
