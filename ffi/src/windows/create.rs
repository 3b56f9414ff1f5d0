//! Making, sharing and deleting WGL contexts.

use std::collections::BTreeMap;
use std::ptr::null_mut;
use std::sync::Once;

use parking_lot::Mutex;
use windows_sys::Win32::Graphics::Gdi::HDC;
use windows_sys::Win32::Graphics::OpenGL::{HGLRC, PFD_DOUBLEBUFFER, PIXELFORMATDESCRIPTOR};
use windows_sys::core::BOOL;

use super::system::{self, Extension};
use super::wgl::{WGL, wglMakeCurrent};
use crate::context::FULL_ACCUM;
use crate::current;
use crate::driver::Driver;
use crate::guard::{guard, report_panics, say};
use crate::host::contexts::{Handle, Visual};
use crate::host::request::{Api, Factory, Keys, LegacyRequest, Version, read_pairs};

static KEYS: Keys = Keys {
    major: 0x2091,
    minor: 0x2092,
    flags: 0x2094,
    profile: 0x9126,
    es_is_a_profile: true,
    forward_compatible: None,
    end: 0,
};

type Create = unsafe extern "system" fn(HDC, HGLRC, *const i32) -> HGLRC;

// SAFETY: this is its type.
pub static CREATE: Extension<Create> = unsafe { Extension::new(c"wglCreateContextAttribsARB") };

/// The emulated contexts that have never been current and share with none, and so may still join another.
static UNUSED: Mutex<BTreeMap<usize, (Version, Visual)>> = Mutex::new(BTreeMap::new());

pub fn mark_used(context: HGLRC) {
    UNUSED.lock().remove(&context.addr());
}

/// A device context, with its driver's way to make contexts.
struct Device {
    handle: HDC,
    create: Create,
}

impl Device {
    /// The function comes only through a current context of the same driver, so one is made for the moment.
    fn of(handle: HDC) -> Option<Self> {
        // SAFETY: Windows checks the handles, and the thread gets back the context that it had.
        unsafe {
            let (device, context) = (system::wglGetCurrentDC(), system::wglGetCurrentContext());
            let helper = Some(system::wglCreateContext(handle)).filter(|helper| !helper.is_null())?;
            let name = c"wglCreateContextAttribsARB".as_ptr();
            let is_offered = system::wglMakeCurrent(handle, helper) != 0 && !system::address(name).is_null();
            let create = CREATE.get().filter(|_| is_offered);
            system::wglMakeCurrent(device, context);
            system::wglDeleteContext(helper);
            Some(Self { handle, create: create? })
        }
    }

    fn visual(&self) -> Visual {
        let mut description = PIXELFORMATDESCRIPTOR::default();
        // SAFETY: the size is that of the description.
        unsafe {
            let format = system::wglGetPixelFormat(self.handle);
            system::wglDescribePixelFormat(self.handle, format, size_of_val(&description) as u32, &mut description);
        }
        // A core driver need have no format with an accumulation buffer, so every context may use one.
        Visual { accum_bits: FULL_ACCUM, is_double_buffered: description.dwFlags & PFD_DOUBLEBUFFER != 0 }
    }

    fn emulate(&self, request: &LegacyRequest, share: HGLRC) -> HGLRC {
        let Some(context) = request.fulfil(self, share) else { return null_mut() };
        let visual = self.visual();
        WGL.adopt(null_mut(), context, share, request.version, visual);
        if share.is_null() {
            UNUSED.lock().insert(context.addr(), (request.version, visual));
        }
        mark_used(share);
        context
    }
}

impl Factory for Device {
    fn create(&self, _: Api, share: Handle, attributes: &[i32]) -> Option<Handle> {
        // SAFETY: the list is terminated, and the driver checks the handles.
        Some(unsafe { (self.create)(self.handle, share, attributes.as_ptr()) }).filter(|context| !context.is_null())
    }

    fn destroy(&self, context: Handle) {
        // SAFETY: Windows checks the handle.
        unsafe { system::wglDeleteContext(context) };
    }
}

/// Every other context needs a function that only a context from here leads to, so this is where the layer starts.
#[unsafe(export_name = "fixedgl_wglCreateContext")]
extern "system" fn wglCreateContext(device: HDC) -> HGLRC {
    report_panics();
    guard(|| {
        // SAFETY: the system's library is never unloaded.
        WGL.vendor.get_or_init(|| unsafe { Driver::new(system::address) });
        if let Some(device) = Device::of(device) {
            return device.emulate(&LegacyRequest::plain(&KEYS), null_mut());
        }
        // Windows' own OpenGL 1.1 draws to bitmaps and printers, and where there is no driver.
        // SAFETY: Windows checks the handle.
        let context = unsafe { system::wglCreateContext(device) };
        if !context.is_null() {
            static WARN: Once = Once::new();
            WARN.call_once(|| say("warning: this pixel format has no core contexts, so its calls go past the layer"));
        }
        context
    })
}

#[unsafe(export_name = "fixedgl_wglCreateLayerContext")]
extern "system" fn wglCreateLayerContext(device: HDC, plane: i32) -> HGLRC {
    // SAFETY: Windows checks the arguments. Overlays have colour indices, which are left to the driver.
    if plane == 0 { wglCreateContext(device) } else { unsafe { system::wglCreateLayerContext(device, plane) } }
}

pub unsafe extern "system" fn wglCreateContextAttribsARB(handle: HDC, share: HGLRC, attributes: *const i32) -> HGLRC {
    // SAFETY: the arguments are the program's.
    guard(|| unsafe {
        let Some(create) = CREATE.get() else { return null_mut() };
        match LegacyRequest::parse(&KEYS, &read_pairs(attributes, KEYS.end)) {
            Some(request) => Device { handle, create }.emulate(&request, share),
            None => create(handle, share, attributes),
        }
    })
}

#[unsafe(export_name = "fixedgl_wglShareLists")]
extern "system" fn wglShareLists(source: HGLRC, target: HGLRC) -> BOOL {
    guard(|| {
        // Drivers take the two in either order, as long as one of them is empty.
        let find = |context: HGLRC| UNUSED.lock().get(&context.addr()).copied();
        let (source, target) =
            if find(target).is_none() && find(source).is_some() { (target, source) } else { (source, target) };
        let unused = find(target);
        if unused.is_none() && WGL.context(target).is_some() {
            say("wglShareLists: one of the two contexts must not have been current yet, nor share with a third");
            return 0;
        }
        // SAFETY: Windows checks the handles.
        let is_shared = unsafe { system::wglShareLists(source, target) };
        if let Some((version, visual)) = unused.filter(|_| is_shared != 0) {
            WGL.adopt(null_mut(), target, source, version, visual);
            // Neither may leave the group now.
            [source, target].into_iter().for_each(mark_used);
        }
        is_shared
    })
}

#[unsafe(export_name = "fixedgl_wglCopyContext")]
extern "system" fn wglCopyContext(source: HGLRC, target: HGLRC, mask: u32) -> BOOL {
    guard(|| {
        let Some(receiver) = WGL.context(target).filter(|_| WGL.context(source).is_some() && source != target) else {
            // SAFETY: Windows checks the handles.
            return unsafe { system::wglCopyContext(source, target, mask) };
        };
        // SAFETY: it takes no arguments.
        if unsafe { system::wglGetCurrentContext() } != source {
            say("wglCopyContext: the first context must be current");
            return 0;
        }
        let Some(mut saved) = current::with_engine(|engine| Some(engine.save_attributes(mask))) else { return 0 };
        receiver.when_next_current(Box::new(move |engine| _ = engine.restore_attributes(&mut saved)));
        mark_used(target);
        1
    })
}

#[unsafe(export_name = "fixedgl_wglDeleteContext")]
extern "system" fn wglDeleteContext(context: HGLRC) -> BOOL {
    // SAFETY: Windows checks the handle.
    guard(|| unsafe {
        // Unlike other window systems, WGL releases the thread's context when it is deleted.
        if !context.is_null() && system::wglGetCurrentContext() == context {
            wglMakeCurrent(null_mut(), null_mut());
        }
        mark_used(context);
        WGL.destroy(context, || system::wglDeleteContext(context) != 0).into()
    })
}
