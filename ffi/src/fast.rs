//! The thread-local pointer that every export loads first: the engine to call, or null for the cold path.
//!
//! In a shared library `thread_local!` costs a call of `__tls_get_addr`, around which the arguments are spilled: as
//! much as all the rest of `glVertex`. Stable Rust cannot ask for the initial-exec model that GL libraries use, so on
//! x86-64 with glibc the variable is declared in assembly. That puts all of the library's thread-locals into the
//! loader's small static reserve, so it is done only in optimised builds, which drop the unused ones of other crates.
//! `make test-install` checks their size.

pub use model::{get, set};

#[cfg(initial_exec)]
mod model {
    use std::arch::{asm, global_asm};

    use crate::Engine;

    global_asm!(
        ".pushsection .tbss,\"awT\",@nobits",
        ".globl fixedgl_fast_engine",
        ".hidden fixedgl_fast_engine",
        ".type fixedgl_fast_engine,@object",
        ".size fixedgl_fast_engine,8",
        ".p2align 3",
        "fixedgl_fast_engine:",
        ".zero 8",
        ".popsection",
    );

    #[inline(always)]
    pub fn get() -> *mut Engine {
        let engine;
        // SAFETY: reads this thread's copy of the eight bytes declared above.
        unsafe {
            asm!(
                "mov {0}, qword ptr [rip + fixedgl_fast_engine@GOTTPOFF]",
                "mov {0}, qword ptr fs:[{0}]",
                out(reg) engine,
                options(nostack, readonly, pure, preserves_flags),
            );
        }
        engine
    }

    pub fn set(engine: *mut Engine) {
        // SAFETY: writes this thread's copy of the eight bytes declared above.
        unsafe {
            asm!(
                "mov {0}, qword ptr [rip + fixedgl_fast_engine@GOTTPOFF]",
                "mov qword ptr fs:[{0}], {1}",
                out(reg) _,
                in(reg) engine,
                options(nostack, preserves_flags),
            );
        }
    }
}

#[cfg(not(initial_exec))]
mod model {
    use std::cell::Cell;

    use crate::Engine;

    thread_local! {
        static ENGINE: Cell<*mut Engine> = const { Cell::new(std::ptr::null_mut()) };
    }

    #[inline(always)]
    pub fn get() -> *mut Engine {
        ENGINE.get()
    }

    pub fn set(engine: *mut Engine) {
        ENGINE.set(engine);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_thread_has_its_own_pointer() {
        super::set(std::ptr::dangling_mut());
        assert!(std::thread::spawn(|| super::get().is_null()).join().unwrap());
        assert_eq!(super::get(), std::ptr::dangling_mut());
    }
}
