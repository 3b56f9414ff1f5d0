//! The calls of WGL that change the current context, swap buffers or find functions. GDI's `SwapBuffers` and its calls
//! for pixel formats come here too, as it looks for them in whichever `opengl32.dll` the program has.

use std::collections::BTreeMap;
use std::ffi::{CStr, c_char, c_void};
use std::ptr::{null, null_mut};

use parking_lot::Mutex;
use windows_sys::Win32::Foundation::{GetLastError, RECT, SetLastError};
use windows_sys::Win32::Graphics::Gdi::{HDC, WindowFromDC};
use windows_sys::Win32::Graphics::OpenGL::HGLRC;
use windows_sys::Win32::UI::WindowsAndMessaging::GetClientRect;
use windows_sys::core::BOOL;

use super::create::{self, CREATE};
use super::loader::valid;
use super::system::{self, Extension, Swap};
use crate::guard::guard;
use crate::host::contexts::{Handle, WindowSystem};
use crate::host::screenshot;
use crate::{current, exports};

/// A surface's display is its device context.
pub static WGL: WindowSystem = WindowSystem::new(measure, swap);

/// `WGL_SWAP_MAIN_PLANE`
const MAIN_PLANE: u32 = 1;
/// `WGL_PBUFFER_WIDTH_ARB` and `WGL_PBUFFER_HEIGHT_ARB`
const PBUFFER_SIZE: [i32; 2] = [0x2034, 0x2035];

// SAFETY: this is its type.
static MAKE_CURRENT: Extension<unsafe extern "system" fn(HDC, HDC, HGLRC) -> BOOL> =
    unsafe { Extension::new(c"wglMakeContextCurrentARB") };
// SAFETY: this is its type.
static PBUFFER_DEVICE: Extension<unsafe extern "system" fn(Handle) -> HDC> =
    unsafe { Extension::new(c"wglGetPbufferDCARB") };
// SAFETY: this is its type.
static QUERY_PBUFFER: Extension<unsafe extern "system" fn(Handle, i32, &mut u32) -> BOOL> =
    unsafe { Extension::new(c"wglQueryPbufferARB") };

/// By device context, which cannot be asked for it.
static PBUFFER_SIZES: Mutex<BTreeMap<usize, [u32; 2]>> = Mutex::new(BTreeMap::new());

/// What a device context draws to. A window has many, and programs swap through another than they draw through.
fn drawable(device: HDC) -> usize {
    // SAFETY: Windows checks the handle.
    let window = unsafe { WindowFromDC(device) };
    if window.is_null() { device.expose_provenance() } else { window.expose_provenance() }
}

fn measure(_: Handle, drawable: usize) -> [u32; 2] {
    let mut client = RECT::default();
    // SAFETY: Windows checks the handle.
    if unsafe { GetClientRect(std::ptr::with_exposed_provenance_mut(drawable), &mut client) } == 0 {
        return PBUFFER_SIZES.lock().get(&drawable).copied().unwrap_or_default();
    }
    [client.right as u32, client.bottom as u32]
}

fn swap(device: Handle, _: usize) {
    // SAFETY: Windows checks the handle.
    unsafe { system::wglSwapBuffers(device) };
}

fn make_current(device: HDC, context: HGLRC, switch: impl FnOnce() -> BOOL) -> BOOL {
    // SAFETY: none of these calls takes a pointer.
    guard(|| unsafe {
        if WGL.make_current(device, drawable(device), context, || switch() != 0) {
            create::mark_used(context);
            return 1;
        }
        // A switch that fails can leave the thread with no context.
        let error = GetLastError();
        if system::wglGetCurrentContext().is_null() {
            WGL.release();
        }
        SetLastError(error);
        0
    })
}

#[unsafe(export_name = "fixedgl_wglMakeCurrent")]
pub extern "system" fn wglMakeCurrent(device: HDC, context: HGLRC) -> BOOL {
    // SAFETY: Windows checks the handles.
    make_current(device, context, || unsafe { system::wglMakeCurrent(device, context) })
}

extern "system" fn wglMakeContextCurrentARB(draw: HDC, read: HDC, context: HGLRC) -> BOOL {
    // SAFETY: the driver checks the handles.
    make_current(draw, context, || MAKE_CURRENT.get().map_or(0, |switch| unsafe { switch(draw, read, context) }))
}

unsafe extern "system" fn wglGetPbufferDCARB(pbuffer: Handle) -> HDC {
    let Some((get_device, query)) = PBUFFER_DEVICE.get().zip(QUERY_PBUFFER.get()) else { return null_mut() };
    let mut size = [0; 2];
    // SAFETY: the handle is the program's, and each query gives one number.
    let device = unsafe {
        size.iter_mut().zip(PBUFFER_SIZE).for_each(|(side, name)| _ = query(pbuffer, name, side));
        get_device(pbuffer)
    };
    PBUFFER_SIZES.lock().insert(device.addr(), size);
    device
}

fn before_swap(device: HDC) {
    guard(|| screenshot::swap(drawable(device)));
}

#[unsafe(export_name = "fixedgl_wglSwapBuffers")]
extern "system" fn wglSwapBuffers(device: HDC) -> BOOL {
    before_swap(device);
    // SAFETY: Windows checks the handle.
    unsafe { system::wglSwapBuffers(device) }
}

#[unsafe(export_name = "fixedgl_wglSwapLayerBuffers")]
extern "system" fn wglSwapLayerBuffers(device: HDC, planes: u32) -> BOOL {
    if planes & MAIN_PLANE != 0 {
        before_swap(device);
    }
    // SAFETY: Windows checks the handle.
    unsafe { system::wglSwapLayerBuffers(device, planes) }
}

#[unsafe(export_name = "fixedgl_wglSwapMultipleBuffers")]
unsafe extern "system" fn wglSwapMultipleBuffers(count: u32, swaps: *const Swap) -> u32 {
    // SAFETY: WGL asks for `count` of them.
    unsafe {
        (0..count as usize).filter_map(|index| swaps.add(index).as_ref()).for_each(|swap| before_swap(swap.device));
        system::wglSwapMultipleBuffers(count, swaps)
    }
}

/// Our stand-in for one of the driver's extensions of WGL. The driver's is found now, while a context is current.
fn wrapper(name: &str) -> Option<*const c_void> {
    match name {
        "wglCreateContextAttribsARB" => CREATE.get().map(|_| create::wglCreateContextAttribsARB as _),
        "wglMakeContextCurrentARB" | "wglMakeContextCurrentEXT" => {
            MAKE_CURRENT.get().map(|_| wglMakeContextCurrentARB as _)
        }
        "wglGetPbufferDCARB" => PBUFFER_DEVICE.get().zip(QUERY_PBUFFER.get()).map(|_| wglGetPbufferDCARB as _),
        _ => None,
    }
}

/// Programs use the result in their other contexts too, so it is ours in a context that is passed through as well.
#[unsafe(export_name = "fixedgl_wglGetProcAddress")]
unsafe extern "system" fn wglGetProcAddress(name: *const c_char) -> *const c_void {
    if name.is_null() {
        return null();
    }
    // SAFETY: WGL asks for a C string.
    guard(|| unsafe {
        let (drivers, name) = (valid(system::wglGetProcAddress(name)), CStr::from_ptr(name).to_str().ok()?);
        let ours = exports::by_name(name).or_else(|| wrapper(name));
        ours.filter(|_| drivers.is_some() || current::is_hosted()).or(drivers)
    })
    .unwrap_or_default()
}
