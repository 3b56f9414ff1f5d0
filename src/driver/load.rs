//! Finding the driver's functions.
//!
//! The `gl` crate keeps one set of them for the whole process. So it is loaded again when a loader leads elsewhere, and
//! that is refused while an engine still calls the old set.

use std::ffi::c_void;
use std::sync::Arc;

use parking_lot::Mutex;

use super::DriverError;
use crate::base::enums as e;

/// A function that every driver has, and one of the newest that the engine cannot do without.
const TELLING_FUNCTIONS: [&str; 2] = ["glGetString", "glVertexAttribDivisor"];

/// The driver that is loaded. Each engine holds a count of it.
static LOADED: Mutex<Option<Arc<Loaded>>> = Mutex::new(None);

/// What tells one driver from another, and from itself after `dlclose`.
#[derive(Debug)]
pub struct Loaded {
    addresses: [usize; 2],
    libraries: [Option<Library>; 2],
}

/// Where a shared library lies in memory, and its file.
type Library = (usize, std::ffi::CString);

impl Loaded {
    /// Keeps the driver from being replaced for as long as the result lives.
    pub(super) fn hold() -> Result<Arc<Self>, DriverError> {
        LOADED.lock().clone().ok_or(DriverError::NotLoaded)
    }

    fn is_still_mapped(&self) -> bool {
        self.addresses.map(library_at) == self.libraries
    }
}

/// Finds the driver's functions, unless they are known already.
///
/// # Safety
/// `loader` returns null or the driver's function of the name that it is given.
pub unsafe fn load_driver(mut loader: impl FnMut(&str) -> *const c_void) -> Result<(), DriverError> {
    let addresses = TELLING_FUNCTIONS.map(|name| loader(name).expose_provenance());
    if addresses.contains(&0) {
        return Err(DriverError::NotLoaded);
    }
    let mut loaded = LOADED.lock();
    match loaded.as_ref().filter(|old| old.is_still_mapped()) {
        Some(old) if old.addresses == addresses => Ok(()),
        // SAFETY: both are a `glGetString` that is loaded.
        Some(old) if Arc::strong_count(old) > 1 => unsafe { same_driver(old.addresses[0], addresses[0]) },
        _ => {
            gl::load_with(&mut loader as &mut dyn FnMut(&str) -> *const c_void);
            #[cfg(target_os = "emscripten")]
            load_what_emscripten_hides();
            *loaded = Some(Arc::new(Loaded { addresses, libraries: addresses.map(library_at) }));
            Ok(())
        }
    }
}

/// Its loaders know only OpenGL ES, and WebGL 2 has one function more.
#[cfg(target_os = "emscripten")]
fn load_what_emscripten_hides() {
    unsafe extern "C" {
        fn emscripten_glGetBufferSubData(target: u32, offset: isize, size: isize, data: *mut c_void);
    }
    gl::GetBufferSubData::load_with(|_| emscripten_glGetBufferSubData as *const c_void);
}

/// One driver can have several doors, as libglvnd has in libGL, libOpenGL and `eglGetProcAddress`. Behind all of them
/// is the same current context, which has its version string in one place.
///
/// # Safety
/// Both are addresses of a `glGetString`.
unsafe fn same_driver(old: usize, new: usize) -> Result<(), DriverError> {
    type GetString = unsafe extern "system" fn(u32) -> *const u8;
    // SAFETY: the caller's promise. With no context the function returns null.
    let [old, new] = [old, new].map(|address| unsafe {
        std::mem::transmute::<*const c_void, GetString>(std::ptr::with_exposed_provenance(address))(e::VERSION)
    });
    match new {
        _ if new.is_null() => Err(DriverError::NoContext),
        _ if new != old => Err(DriverError::SecondDriver),
        _ => Ok(()),
    }
}

#[cfg(all(unix, not(target_family = "wasm")))]
fn library_at(address: usize) -> Option<Library> {
    use std::ffi::{CStr, c_char, c_int};

    /// `Dl_info`.
    #[repr(C)]
    struct Info {
        file: *const c_char,
        base: usize,
        symbol: [usize; 2],
    }
    unsafe extern "C" {
        fn dladdr(address: usize, info: *mut Info) -> c_int;
    }
    let mut info = Info { file: std::ptr::null(), base: 0, symbol: [0; 2] };
    // SAFETY: `dladdr` only compares the address, and gives null or a C string.
    unsafe {
        (dladdr(address, &mut info) != 0 && !info.file.is_null()).then(|| (info.base, CStr::from_ptr(info.file).into()))
    }
}

#[cfg(windows)]
fn library_at(address: usize) -> Option<Library> {
    /// `GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS` and `GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT`.
    const LOOK_ONLY: u32 = 4 | 2;
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetModuleHandleExW(flags: u32, address: usize, module: *mut usize) -> i32;
    }
    let mut base = 0;
    // SAFETY: with these flags the address is only compared.
    (unsafe { GetModuleHandleExW(LOOK_ONLY, address, &mut base) } != 0).then(|| (base, Default::default()))
}

/// A page cannot unload its WebGL.
#[cfg(target_family = "wasm")]
fn library_at(_: usize) -> Option<Library> {
    None
}
