//! Every enum and command of the API table, spelled as in the `gl` crate: `gl::Begin(gl::QUADS)`.
//!
//! A pointer parameter takes a reference to an array, a slice, a vector or a single value, or else [`NULL`] or
//! [`offset`]. The functions are not marked `unsafe`, to keep the tests readable: as in C, a test passes enough memory
//! and keeps its client arrays alive.

#![allow(dead_code, non_snake_case, clippy::too_many_arguments, clippy::unused_unit)]

use std::ffi::CStr;
use std::mem::transmute;

pub use fixedgl::__private::enums::*;
use fixedgl::__private::types::*;
use fixedgl::__private::{SIGNATURES, raw};

use super::context::current_engine;
use super::spy::driver_function;

/// An address that is not dereferenced by the test: null, or an offset into a buffer object.
#[derive(Clone, Copy)]
pub struct Address(usize);

pub const NULL: Address = Address(0);

pub fn offset(bytes: usize) -> Address {
    Address(bytes)
}

/// What may be passed for a parameter of type `T`.
pub trait Pass<T> {
    fn pass(self) -> T;
}

impl<T> Pass<T> for T {
    fn pass(self) -> T {
        self
    }
}

macro_rules! pass {
    ($([$($generics:tt)*] $from:ty => $to:ty, |$value:ident| $result:expr;)+) => {$(
        impl<$($generics)*> Pass<$to> for $from {
            fn pass(self) -> $to {
                let $value = self;
                $result
            }
        }
    )+};
}

pass! {
    [] u32 => i32, |value| value as i32;
    [] bool => u8, |value| value.into();
    [] &CStr => *const GLchar, |text| text.as_ptr();
    [T] Address => *const T, |address| address.0 as _;
    [T] Address => *mut T, |address| address.0 as _;
}

macro_rules! pass_memory {
    ($([$($generics:tt)*] $element:ty => $pointee:ty;)+) => {$(
        pass! {
            [$($generics)*] &[$element] => *const $pointee, |values| values.as_ptr().cast();
            [$($generics)*] &Vec<$element> => *const $pointee, |values| values.as_ptr().cast();
            [const N: usize, $($generics)*] &[$element; N] => *const $pointee, |values| values.as_ptr().cast();
            [$($generics)*] &mut [$element] => *mut $pointee, |values| values.as_mut_ptr().cast();
            [$($generics)*] &mut Vec<$element> => *mut $pointee, |values| values.as_mut_ptr().cast();
            [const N: usize, $($generics)*] &mut [$element; N] => *mut $pointee, |values| values.as_mut_ptr().cast();
        }
    )+};
}

macro_rules! pass_numbers {
    ($($number:ty),+) => {$(
        pass_memory! { [] $number => $number; }
        pass! {
            [] &$number => *const $number, |value| value;
            [] &mut $number => *mut $number, |value| value;
        }
    )+};
}

pass_memory! { [T] T => c_void; }
pass_numbers!(i8, u8, i16, u16, i32, u32, i64, u64, f32, f64);

macro_rules! commands {
    ($($index:literal $c_name:ident $name:ident [$($alias:ident)*] ($($parameter:ident: $type:ty),*) -> $returns:ty;)*) => {
        /// Not generic, so that each is compiled once.
        mod plain {
            use super::*;
            $(pub fn $name($($parameter: $type),*) -> $returns {
                type Function = unsafe extern "system" fn($($type),*) -> $returns;
                // SAFETY: the signature is the registry's, and the test vouches for its pointers.
                unsafe {
                    match current_engine() {
                        Some(mut engine) => raw::$name(engine.as_mut() $(, $parameter)*),
                        None => transmute::<*const c_void, Function>(driver_function($index))($($parameter),*),
                    }
                }
            })*
        }

        $(pub fn $name($($parameter: impl Pass<$type>),*) -> $returns {
            plain::$name($($parameter.pass()),*)
        })*

        /// Calls the command with this index in `SIGNATURES`, and drops its result. Newer commands that are only
        /// passed on are left out, to save compile time.
        pub(super) fn invoke(command: usize, arguments: &[u64]) {
            let mut arguments = arguments.iter().copied();
            let mut next = || arguments.next().unwrap();
            match command {
                $($index if const { !matches!(SIGNATURES[$index].topic.as_bytes(), b"driver") } => {
                    plain::$name($(<$type>::unpack(next())),*);
                })*
                _ => panic!("{} is only passed on", SIGNATURES[command].name),
            }
        }
    };
}

fixedgl::__entry_points!(commands);

/// An argument from 64 bits: an integer or an address itself, a real number as an `f64`.
trait Unpack {
    fn unpack(bits: u64) -> Self;
}

macro_rules! unpack {
    ($([$($generics:tt)*] $type:ty),+ => |$bits:pat_param| $value:expr) => {$(
        impl<$($generics)*> Unpack for $type {
            fn unpack($bits: u64) -> Self {
                $value
            }
        }
    )+};
}

unpack!([] i8, [] u8, [] i16, [] u16, [] i32, [] u32, [] i64, [] u64, [] isize, [T] *const T, [T] *mut T => |bits| bits as _);
unpack!([] f32, [] f64 => |bits| f64::from_bits(bits) as _);
unpack!([] GLDEBUGPROC => |_| None);
