//! The real vendor's functions, for the engine and for contexts that are passed through.

use std::ffi::{CString, c_char, c_void};
use std::sync::atomic::{AtomicPtr, Ordering};

use engine::__private::{SIGNATURES, load_driver};
use engine::DriverError;
use once_cell::sync::OnceCell;

pub type GetProcAddress = unsafe extern "C" fn(*const c_char) -> *const c_void;

pub struct Driver {
    get_proc_address: GetProcAddress,
    /// The loader of a tool that stands before the driver.
    interposed: OnceCell<GetProcAddress>,
    /// By place in `SIGNATURES`; null until first called.
    commands: Vec<AtomicPtr<c_void>>,
}

impl Driver {
    /// # Safety
    /// `get_proc_address` finds a driver's functions by name, and stays loaded.
    pub unsafe fn new(get_proc_address: GetProcAddress) -> Self {
        let commands = SIGNATURES.iter().map(|_| AtomicPtr::default()).collect();
        Self { get_proc_address, interposed: OnceCell::new(), commands }
    }

    pub fn own_loader(&self) -> GetProcAddress {
        self.get_proc_address
    }

    /// Finds functions from now on with the loader that `set_up` gives. That runs only once.
    ///
    /// # Safety
    /// As for [`Driver::new`].
    pub unsafe fn interpose(&self, set_up: impl FnOnce() -> GetProcAddress) {
        self.interposed.get_or_init(set_up);
    }

    /// The function of this name, or null.
    pub fn address(&self, name: &str) -> *const c_void {
        let loader = self.interposed.get().unwrap_or(&self.get_proc_address);
        // SAFETY: the promise of `new`.
        CString::new(name).map_or(std::ptr::null(), |name| unsafe {
            #[cfg(windows)]
            return crate::windows::loader::find(*loader, &name);
            #[cfg(not(windows))]
            loader(name.as_ptr())
        })
    }

    /// The function of the command at `index` in `SIGNATURES`, or null.
    pub fn command(&self, index: usize) -> *const c_void {
        let slot = &self.commands[index];
        if slot.load(Ordering::Relaxed).is_null() {
            slot.store(self.address(SIGNATURES[index].name).cast_mut(), Ordering::Relaxed);
        }
        slot.load(Ordering::Relaxed)
    }

    /// Makes this the driver that the engine calls.
    pub fn serve_engine(&self) -> Result<(), DriverError> {
        // SAFETY: the promise of `new`.
        unsafe { load_driver(|name| self.address(name)) }
    }
}
