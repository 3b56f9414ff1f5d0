//! A window system's emulated contexts by the driver's handle, and the switch between them.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::Arc;

use engine::__private::{Engine, Mode, WindowHooks};
use once_cell::sync::OnceCell;
use parking_lot::Mutex;

use super::give_up;
use super::request::Version;
use crate::context::Context;
use crate::current;
use crate::driver::Driver;

/// A display, context, configuration or surface of the window system.
pub type Handle = *mut c_void;

/// The drawable that the thread's context draws to.
#[derive(Clone, Copy)]
pub struct Surface {
    pub system: &'static WindowSystem,
    pub display: Handle,
    pub id: usize,
}

thread_local! {
    static SURFACE: Cell<Option<Surface>> = const { Cell::new(None) };
}

/// The thread's surface, whichever window system has it.
pub fn current_surface() -> Option<Surface> {
    SURFACE.get()
}

impl Surface {
    pub fn size(self) -> [u32; 2] {
        (self.system.measure)(self.display, self.id)
    }
}

fn current_size() -> [u32; 2] {
    current_surface().filter(|surface| surface.id != 0).map_or([0; 2], Surface::size)
}

fn swap_current() {
    current_surface().inspect(|surface| (surface.system.swap)(surface.display, surface.id));
}

/// Sends the draws that are held back, and leaves the picture in the driver's window, for the window system to use.
pub fn leave_window() {
    current::with_engine(Engine::leave_window);
}

/// What the program may expect of the windows that go with a context.
#[derive(Clone, Copy)]
pub struct Visual {
    pub accum_bits: u8,
    pub is_double_buffered: bool,
}

struct Entry {
    display: usize,
    context: Arc<Context>,
    is_double_buffered: bool,
    /// The drawable that it last had, unless another context has had that since.
    drawable: Option<usize>,
}

pub struct WindowSystem {
    /// Set by the handshake.
    pub vendor: OnceCell<Driver>,
    measure: fn(Handle, usize) -> [u32; 2],
    /// Swaps a drawable's buffers, past the wrappers.
    swap: fn(Handle, usize),
    /// A handle that is not here is passed through.
    emulated: Mutex<BTreeMap<usize, Entry>>,
}

impl WindowSystem {
    pub const fn new(measure: fn(Handle, usize) -> [u32; 2], swap: fn(Handle, usize)) -> Self {
        Self { vendor: OnceCell::new(), measure, swap, emulated: Mutex::new(BTreeMap::new()) }
    }

    pub fn context(&self, handle: Handle) -> Option<Arc<Context>> {
        self.emulated.lock().get(&handle.addr()).map(|entry| entry.context.clone())
    }

    /// Marks the driver's new context `handle` as emulated.
    pub fn adopt(&self, display: Handle, handle: Handle, share: Handle, version: Version, visual: Visual) {
        let Visual { accum_bits, is_double_buffered } = visual;
        let options = super::options().clone();
        #[cfg(target_os = "linux")]
        let options = engine::__private::Options { forced_glsl_version: crate::vendor::forced_glsl::take(), ..options };
        let context = Context::new(Mode::Host, options, version >= (3, 0), accum_bits, self.context(share).as_deref());
        let entry = Entry { display: display.addr(), context, is_double_buffered, drawable: None };
        self.emulated.lock().insert(handle.addr(), entry);
    }

    /// Forgets a context if `destroy` destroys the driver's. Like that, one that is current lives until it is released.
    pub fn destroy(&self, handle: Handle, destroy: impl FnOnce() -> bool) -> bool {
        // First, since the driver may hand the same handle to another thread at once.
        let entry = self.emulated.lock().remove(&handle.addr());
        let destroyed = destroy();
        if let Some(entry) = entry.filter(|_| !destroyed) {
            self.emulated.lock().insert(handle.addr(), entry);
        }
        destroyed
    }

    pub fn forget_display(&self, display: Handle) {
        self.emulated.lock().retain(|_, entry| entry.display != display.addr());
    }

    /// The thread's surface, if it is of this window system.
    pub fn surface(&self) -> Option<Surface> {
        current_surface().filter(|surface| std::ptr::eq(surface.system, self))
    }

    /// Changes the thread's context to `handle` (null for none), if `switch` changes the driver's.
    pub fn make_current(
        &'static self,
        display: Handle,
        draw: usize,
        handle: Handle,
        switch: impl FnOnce() -> bool,
    ) -> bool {
        leave_window();
        if !switch() {
            return false;
        }
        let Some(vendor) = self.vendor.get().filter(|_| !handle.is_null()) else {
            self.release();
            return true;
        };
        SURFACE.set(Some(Surface { system: self, display, id: draw }));
        match self.context(handle) {
            // SAFETY: the driver has just made the context current.
            Some(context) => vendor
                .serve_engine()
                .and_then(|()| unsafe { current::bind(context) })
                .unwrap_or_else(|error| give_up(error)),
            None => current::pass_through(Some(vendor)),
        }
        #[cfg(target_os = "linux")]
        crate::vendor::heap::suit_renderer();
        if let Some(is_double_buffered) = self.visit(handle, draw) {
            let hooks = WindowHooks { size: current_size, show: swap_current, is_double_buffered, own_buffers: None };
            current::with_engine(|engine| engine.set_window(hooks));
        }
        super::screenshot::frame_begins();
        true
    }

    /// Notes who has a drawable now. If it is an emulated context that does not know what the drawable holds, says
    /// whether that is double-buffered.
    fn visit(&self, handle: Handle, drawable: usize) -> Option<bool> {
        let mut emulated = self.emulated.lock();
        let others =
            emulated.iter_mut().filter(|(own, entry)| **own != handle.addr() && entry.drawable == Some(drawable));
        others.for_each(|(_, entry)| entry.drawable = None);
        let entry = emulated.get_mut(&handle.addr())?;
        (entry.drawable.replace(drawable) != Some(drawable)).then_some(entry.is_double_buffered)
    }

    /// Follows the driver when it has released the thread's context, unless that is of the other window system.
    pub fn release(&self) {
        if self.surface().is_some() {
            SURFACE.set(None);
            current::pass_through(None);
        }
    }
}
