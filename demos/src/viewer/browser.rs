//! A window on the page that `fixedgl web` makes, through the functions of `ffi/web/src/page.h`.

use std::ffi::{CString, c_char, c_int, c_void};

use super::Show;
use crate::gallery::Entry;
use crate::{Options, Result};

// Of `page_event_type`.
const KEY: c_int = 0;
const BUTTON: c_int = 1;
const MOVE: c_int = 2;
const WHEEL: c_int = 3;

#[derive(Default)]
#[repr(C)]
struct Event {
    kind: c_int,
    window: c_int,
    code: c_int,
    character: c_int,
    is_down: c_int,
    is_repeat: c_int,
    modifiers: c_int,
    position: [c_int; 2],
}

unsafe extern "C" {
    fn page_add_canvas(title: *const c_char, parent: c_int, x: c_int, y: c_int, width: u32, height: u32) -> c_int;
    safe fn page_select_canvas(window: c_int);
    safe fn page_width(window: c_int) -> u32;
    safe fn page_height(window: c_int) -> u32;
    safe fn page_now() -> f64;
    safe fn page_next_event(event: &mut Event) -> bool;
    fn emscripten_webgl_get_proc_address(name: *const c_char) -> *const c_void;
    fn emscripten_set_main_loop_arg(frame: extern "C" fn(&mut Window), data: *mut c_void, rate: c_int, unwind: c_int);
}

struct Window {
    id: c_int,
    show: Show,
    /// When the last frame was drawn, in milliseconds.
    drawn: f64,
}

/// Starts a demo, which the browser then keeps going.
pub fn run(entry: &Entry, options: &Options) -> Result {
    if options.screenshot.is_some() {
        return Err("a page takes no --screenshot".into());
    }
    let (title, [width, height]) = (CString::new(format!("fixedgl: {}", entry.title))?, options.size);
    // SAFETY: the title is a C string.
    let id = unsafe { page_add_canvas(title.as_ptr(), 0, 0, 0, width, height) };
    if id == 0 {
        return Err("the browser gives no WebGL 2 context".into());
    }
    page_select_canvas(id);
    // SAFETY: the names are C strings, and the page's one context stays current. The window is never freed.
    unsafe {
        let loader = |name: &str| {
            CString::new(name).map_or(std::ptr::null(), |name| emscripten_webgl_get_proc_address(name.as_ptr()))
        };
        let window = Window { id, show: Show::new(entry, options, loader)?, drawn: page_now() };
        emscripten_set_main_loop_arg(frame, Box::into_raw(Box::new(window)).cast(), 0, 0);
    }
    Ok(())
}

extern "C" fn frame(Window { id, show, drawn }: &mut Window) {
    let (mut event, mut is_stale) = (Event::default(), !show.paused);
    while page_next_event(&mut event) {
        is_stale = true;
        match event.kind {
            KEY if event.is_down != 0 => show.press(char::from_u32(event.character as u32).unwrap_or_default()),
            // A finger comes down without having moved there.
            BUTTON | MOVE => {
                show.point(event.position.map(|pixel| pixel as f32), event.kind == MOVE && event.is_down != 0)
            }
            WHEEL if event.code == 0 => show.stage.orbit.zoom(event.character as f32),
            _ => {}
        }
    }
    let before = std::mem::replace(drawn, page_now());
    if !show.paused {
        show.stage.time += (*drawn - before) as f32 / 1000.0;
    }
    if is_stale {
        // The page says that the program has crashed, and shows the reason.
        show.draw([page_width(*id), page_height(*id)]).expect("a demo makes no GL error");
    }
}
