//! The ways by which the calls of a program that links the library could go past it, and how each is closed.
//!
//! GLEW and libepoxy fetch their functions from the driver, and a preloaded RenderDoc has the `gl*` names before we do.
//! `include/fixedgl_glew.h` serves the GLEW that is compiled into a program.

use std::ffi::{CStr, CString, c_char, c_void};
use std::sync::atomic::{AtomicUsize, Ordering};

use engine::__private::SIGNATURES;
use once_cell::sync::OnceCell;

use crate::driver::{Driver, GetProcAddress};
use crate::exports;
use crate::guard::{guard, say};
use crate::loader::{Library, Object};

/// The window systems' loaders. Under libglvnd each serves the contexts of both.
const LOADERS: [&CStr; 3] = [c"glXGetProcAddressARB", c"glXGetProcAddress", c"eglGetProcAddress"];

static SYSTEM: OnceCell<Driver> = OnceCell::new();

/// The loader that the program would use if it had no toolkit.
fn system_loader() -> Option<GetProcAddress> {
    // SAFETY: each of these names has that signature.
    let find = |library: Library| LOADERS.iter().find_map(|name| unsafe { library.symbol(name) });
    Library::global_scope().and_then(find).or_else(|| Library::open("libGL.so.1").and_then(find))
}

/// A loader's pointers serve all contexts of the process. Once they are ours, a thread that has no context of ours must
/// still reach the driver through them.
pub fn driver_behind_loaders() -> Option<&'static Driver> {
    SYSTEM.get()
}

/// Notes that a loader's pointers are about to become ours. Gives the driver that is then behind them.
pub fn stand_in_for_driver() -> Option<&'static Driver> {
    // SAFETY: the loader is the system's, and libraries that are linked or opened here stay loaded.
    SYSTEM.get_or_try_init(|| system_loader().map(|loader| unsafe { Driver::new(loader) }).ok_or(())).ok()
}

/// To be called when the program has made a context.
pub fn close_all() {
    let Some(scope) = Library::global_scope() else { return };
    let objects = Object::all();
    take_over_glew(&objects);
    take_over_epoxy(scope);
    if let Some(renderdoc) = scope.address(c"RENDERDOC_GetAPI") {
        get_ahead_of_renderdoc(&objects, renderdoc.addr());
    }
}

/// Has `glewInit` find our functions.
fn take_over_glew(objects: &[Object]) {
    unsafe extern "C" fn ours_first(name: *const c_char) -> *const c_void {
        // SAFETY: GLEW passes a C string.
        let name = unsafe { CStr::from_ptr(name) }.to_string_lossy();
        guard(|| exports::by_name(&name).or_else(|| Some(SYSTEM.get()?.address(&name)))).unwrap_or_default()
    }
    let is_loader = |name: &str| LOADERS.iter().any(|loader| loader.to_bytes() == name.as_bytes());
    for glew in objects.iter().filter(|object| object.file.contains("libGLEW") && stand_in_for_driver().is_some()) {
        // SAFETY: the signatures are the same.
        unsafe { glew.rebind(|name| is_loader(name).then_some(ours_first as _)) };
    }
}

/// libepoxy has a variable for each function, and leaves one alone that has been set.
fn take_over_epoxy(scope: Library) {
    if !scope.has(c"epoxy_glBegin") || is_epoxy_gtks(scope) || stand_in_for_driver().is_none() {
        return;
    }
    for (index, command) in SIGNATURES.iter().enumerate() {
        let names =
            command.aliases.iter().chain([&command.name]).flat_map(|name| CString::new(format!("epoxy_{name}")));
        for variable in names.filter_map(|name| scope.address(&name)) {
            // SAFETY: the variable is a pointer to a function of this command's signature.
            unsafe { AtomicUsize::from_ptr(variable as _) }.store(exports::by_index(index).addr(), Ordering::Relaxed);
        }
    }
}

/// GTK draws its widgets through the same variables, on contexts that it changes without telling us.
fn is_epoxy_gtks(scope: Library) -> bool {
    scope.has(c"gdk_gl_context_make_current")
}

/// Binds each `gl*` call as if RenderDoc were not there. It still sees the engine's, through the program's loader.
fn get_ahead_of_renderdoc(objects: &[Object], renderdoc: usize) {
    for object in objects.iter().filter(|object| !object.holds(renderdoc)) {
        // SAFETY: an export has the signature of its name.
        unsafe { object.rebind(exports::by_name) };
    }
}

/// For `--explain`: names the ways that remain open. A program may use them on purpose, for core code of its own.
pub fn explain() {
    static SAID: OnceCell<()> = OnceCell::new();
    let Some(scope) = Library::global_scope().filter(|_| SAID.set(()).is_ok()) else { return };
    if is_epoxy_gtks(scope) {
        say("calls through <epoxy/gl.h> go past fixedgl, as GTK shares them. Include <fixedgl.h> in its place.");
    }
    let first = scope.address(c"glBegin").filter(|&first| Some(first) != exports::by_name("glBegin"));
    let file =
        first.filter(|_| scope.has(c"fglInit") && !scope.has(c"RENDERDOC_GetAPI")).and_then(crate::loader::file_of);
    if let Some(file) = file {
        let file = file.to_string_lossy();
        say(format_args!("gl* calls go past fixedgl to {file}, which comes first. Put -lfixedgl before it."));
    }
}
