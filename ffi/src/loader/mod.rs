//! The dynamic loader. Nothing that is opened here is ever closed.

mod objects;

use std::ffi::{CStr, CString, OsStr, c_void};
use std::os::unix::ffi::OsStrExt;
use std::ptr::NonNull;

pub use objects::Object;

/// A shared library.
#[derive(Clone, Copy)]
pub struct Library(NonNull<c_void>);

impl Library {
    /// Opens the library as libglvnd does: its symbols stay out of the global scope.
    pub fn open(name: impl AsRef<OsStr>) -> Option<Self> {
        Self::open_with(name, libc::RTLD_LOCAL)
    }

    /// Opens the library and adds its symbols to the end of the global scope.
    pub fn open_globally(name: impl AsRef<OsStr>) -> Option<Self> {
        Self::open_with(name, libc::RTLD_GLOBAL)
    }

    fn open_with(name: impl AsRef<OsStr>, flags: i32) -> Option<Self> {
        let name = CString::new(name.as_ref().as_bytes()).ok()?;
        // SAFETY: the name is a C string; the libraries are the system's graphics libraries.
        NonNull::new(unsafe { libc::dlopen(name.as_ptr(), libc::RTLD_LAZY | flags) }).map(Self)
    }

    /// The program with all libraries whose symbols it sees, in the order of their precedence.
    pub fn global_scope() -> Option<Self> {
        // SAFETY: nothing is loaded.
        NonNull::new(unsafe { libc::dlopen(std::ptr::null(), libc::RTLD_LAZY) }).map(Self)
    }

    pub fn address(self, name: &CStr) -> Option<*const c_void> {
        // SAFETY: any symbol is an address.
        unsafe { self.symbol(name) }
    }

    pub fn has(self, name: &CStr) -> bool {
        self.address(name).is_some()
    }

    /// # Safety
    /// `T` is the pointer type of the symbol.
    pub unsafe fn symbol<T: Copy>(self, name: &CStr) -> Option<T> {
        const { assert!(size_of::<T>() == size_of::<*mut c_void>()) };
        // SAFETY: the handle is open, and the caller vouches for the type.
        unsafe { NonNull::new(libc::dlsym(self.0.as_ptr(), name.as_ptr())).map(|p| std::mem::transmute_copy(&p)) }
    }
}

fn describe(address: *const c_void) -> Option<libc::Dl_info> {
    // SAFETY: `Dl_info` is plain pointers, and `dladdr` only compares the address.
    unsafe {
        let mut info = std::mem::zeroed();
        (libc::dladdr(address, &mut info) != 0).then_some(info)
    }
}

/// The file of the library that holds `address`.
pub fn file_of(address: *const c_void) -> Option<CString> {
    let file = describe(address)?.dli_fname;
    // SAFETY: the loader gives null or a C string.
    (!file.is_null()).then(|| unsafe { CStr::from_ptr(file) }.into())
}

/// The exported name of what starts at `address`.
pub fn symbol_at(address: usize) -> Option<String> {
    let info = describe(address as _).filter(|info| info.dli_saddr.addr() == address)?;
    // SAFETY: a symbol has a name.
    Some(unsafe { CStr::from_ptr(info.dli_sname) }.to_string_lossy().into_owned())
}

/// Keeps the library that holds `address` loaded for good.
pub fn pin(address: *const c_void) {
    if let Some(file) = file_of(address) {
        // SAFETY: with `RTLD_NOLOAD` this only counts one more user of a library that is loaded.
        unsafe { libc::dlopen(file.as_ptr(), libc::RTLD_LAZY | libc::RTLD_NOLOAD) };
    }
}
