//! What is around a demo: its context, the mouse and keys, and a window on a desktop or in a browser.

mod camera;
mod canvas;
mod controls;
mod stage;
mod text;
#[cfg_attr(target_os = "emscripten", path = "browser.rs")]
mod window;

use std::ffi::c_void;

pub use camera::{Shot, View};
use fixedgl::{Config, Context};
pub use stage::Stage;
pub use window::run;

use self::canvas::Canvas;
use crate::gallery::{Demo, Entry};
use crate::{Options, Result};

struct Show {
    gl: Context,
    demo: Box<dyn Demo>,
    stage: Stage,
    canvas: Canvas,
    cursor: Option<[f32; 2]>,
    paused: bool,
}

impl Show {
    /// # Safety
    /// `loader` is that of a context that is current on this thread for as long as the show lives.
    unsafe fn new(entry: &Entry, options: &Options, mut loader: impl FnMut(&str) -> *const c_void) -> Result<Self> {
        gl::load_with(&mut loader);
        // SAFETY: the caller's promise.
        let mut gl = unsafe { Context::with_config(loader, Config::new().explain(options.explain)) }?;
        let (demo, stage, canvas) = ((entry.new)(&mut gl)?, Stage::new(entry, options.time)?, Canvas::new(&mut gl)?);
        let mut show = Show { gl, demo, stage, canvas, cursor: None, paused: false };
        if !options.keys.is_empty() {
            // A demo names its keys as it draws.
            show.draw([1, 1])?;
        }
        for key in options.keys.chars() {
            show.stage.controls.press(key).then_some(()).ok_or(format!("the demo has no key '{key}'"))?;
        }
        Ok(show)
    }

    fn draw(&mut self, size: [u32; 2]) -> Result {
        self.gl.frame(|gl| {
            self.canvas.show(gl, size, |gl| {
                self.stage.open(gl, size);
                self.demo.draw(gl, &mut self.stage);
                self.stage.close(gl);
            });
        });
        Ok(self.gl.get_error()?)
    }

    fn press(&mut self, key: char) {
        self.paused ^= key == ' ';
        self.stage.controls.press(key);
    }

    fn point(&mut self, now: [f32; 2], dragging: bool) {
        if let Some(before) = self.cursor.replace(now).filter(|_| dragging) {
            self.stage.orbit.drag([now[0] - before[0], now[1] - before[1]]);
        }
    }
}
