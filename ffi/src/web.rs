//! The engine's side of a web page, for `ffi/web/src/page.c`. That sees every swap, so the engine is the host.
//!
//! GLU and GLUT's shapes and fonts are linked in here, so that a page has one copy of Rust's standard library.

#![allow(non_snake_case)]

use std::ffi::{c_char, c_int, c_void};
use std::sync::Arc;

use engine::__private::{Mode, WindowBuffers, WindowHooks};
use {fixedglu as _, fixedglut as _};

use crate::context::{Context, FULL_ACCUM};
use crate::current::{self, with_engine};
use crate::driver::Driver;
use crate::guard::say;
use crate::{Engine, environment};

unsafe extern "C" {
    fn emscripten_webgl_get_proc_address(name: *const c_char) -> *const c_void;
    safe fn emscripten_webgl_get_current_context() -> c_int;
    safe fn emscripten_webgl_get_drawing_buffer_size(context: c_int, width: &mut u32, height: &mut u32) -> c_int;
}

/// As `page_buffers` in `page.h`.
#[repr(C)]
struct Buffers {
    is_double: bool,
    alpha: bool,
    depth: bool,
    stencil: bool,
    accumulation: bool,
    samples: c_int,
}

fn canvas_size() -> [u32; 2] {
    let [mut width, mut height] = [0; 2];
    emscripten_webgl_get_drawing_buffer_size(emscripten_webgl_get_current_context(), &mut width, &mut height);
    [width, height]
}

/// Makes a context on the current WebGL context, and makes it current. If it cannot, it says why and gives null.
#[unsafe(no_mangle)]
unsafe extern "C" fn fglPageCreate(buffers: &Buffers) -> *const Context {
    let &Buffers { is_double, alpha, depth, stencil, accumulation, samples } = buffers;
    let create = || -> Result<_, Box<dyn std::error::Error>> {
        let options = environment::launch()?.options.clone();
        let context = Context::new(Mode::Host, options, false, if accumulation { FULL_ACCUM } else { 0 }, None);
        // SAFETY: that is WebGL's loader, and the caller has made a context current.
        unsafe {
            Driver::new(emscripten_webgl_get_proc_address).serve_engine()?;
            current::bind(context.clone())?;
        }
        let own_buffers = Some(WindowBuffers { alpha, depth, stencil, samples });
        let hooks = WindowHooks { size: canvas_size, show: || (), is_double_buffered: is_double, own_buffers };
        with_engine(|engine| engine.set_window(hooks));
        Ok(Arc::into_raw(context))
    };
    create().map_err(say).unwrap_or_default()
}

/// # Safety
/// `context` is null, or from [`fglPageCreate`] and not destroyed. Its WebGL context is current.
#[unsafe(no_mangle)]
unsafe extern "C" fn fglPageSelect(context: *const Context) {
    if context.is_null() {
        return current::release();
    }
    // SAFETY: the caller's promise. Binding fails only while it makes the engine, which this context has.
    unsafe {
        Arc::increment_strong_count(context);
        let _ = current::bind(Arc::from_raw(context));
    }
}

/// # Safety
/// `context` is from [`fglPageCreate`], and is not used again.
#[unsafe(no_mangle)]
unsafe extern "C" fn fglPageDestroy(context: *const Context) {
    // SAFETY: this is the count that `fglPageCreate` gave away.
    drop(unsafe { Arc::from_raw(context) });
}

#[unsafe(no_mangle)]
extern "C" fn fglPageSwap() {
    current::finish_frame();
    with_engine(Engine::present);
}

/// Due before the browser gets its turn, so that a single-buffered window shows all that was drawn.
#[unsafe(no_mangle)]
extern "C" fn fglPageFlush() {
    current::flush();
    with_engine(Engine::present_front);
}
