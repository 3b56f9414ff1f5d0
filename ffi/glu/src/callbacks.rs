//! The callbacks of a tessellator or a NURBS object. Each of six events has a plain function, and one that also takes
//! the program's data and goes before it.

use std::ffi::c_void;
use std::mem::transmute;

/// A callback as C passes it, whatever its real type.
pub type Function = Option<unsafe extern "system" fn()>;
pub type Pointer = *mut c_void;
pub type ErrorCallback = Option<extern "system" fn(u32)>;

const EVENTS: u32 = 6;

/// `FIRST` is the enum of the first event. The others follow, and then all six again with data.
#[derive(Clone, Copy, Default)]
pub struct Callbacks<const FIRST: u32> {
    functions: [Function; 2 * EVENTS as usize],
    pub data: Pointer,
}

/// A method that calls an event's function with these arguments, if there is one.
macro_rules! caller {
    ($name:ident($($argument:ident: $type:ident),*)) => {
        /// # Safety
        /// These are the arguments that GLU specifies for `event`.
        pub unsafe fn $name<$($type),*>(&self, event: u32, $($argument: $type),*) {
            type Any = unsafe extern "system" fn();
            // SAFETY: the program gave a function of the type that GLU specifies.
            unsafe {
                if let Some(function) = self.get(event + EVENTS) {
                    transmute::<Any, extern "system" fn($($type,)* Pointer)>(function)($($argument,)* self.data);
                } else if let Some(function) = self.get(event) {
                    transmute::<Any, extern "system" fn($($type),*)>(function)($($argument),*);
                }
            }
        }
    };
}

impl<const FIRST: u32> Callbacks<FIRST> {
    pub fn set(&mut self, which: u32, function: Function) -> crate::Result {
        *self.functions.get_mut(which.wrapping_sub(FIRST) as usize).ok_or(crate::enums::INVALID_ENUM)? = function;
        Ok(())
    }

    fn get(&self, which: u32) -> Function {
        self.functions[(which - FIRST) as usize]
    }

    caller!(signal());
    caller!(pass(value: A));
    caller!(pass_four(first: A, second: B, third: C, fourth: D));
}
