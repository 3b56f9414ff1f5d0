//! The window around a demo: a core context, the mouse and keys, and screenshots.

mod camera;
mod controls;
mod stage;
mod text;

use std::fs::File;
use std::io::BufWriter;
use std::path::Path;
use std::time::Instant;

pub use camera::{Shot, View};
use fixedgl::{Config, Context, Format};
use glfw::{Action, Context as _, Glfw, GlfwReceiver, Key, MouseButton, PWindow, WindowEvent, WindowHint};
pub use stage::Stage;

use crate::gallery::{Demo, Entry};
use crate::{Options, Result};

/// Shows a demo until its window is closed, or saves one frame of it.
pub fn run(entry: &Entry, options: &Options) -> Result {
    let mut glfw = glfw::init_no_callbacks().or(Err("there is no display; to run without one, use xvfb-run"))?;
    let (mut window, events) = open(&mut glfw, entry, options)?;
    let mut loader = |name: &str| window.get_proc_address(name).map_or(std::ptr::null(), |function| function as _);
    gl::load_with(&mut loader);
    // SAFETY: the window's context is current on this thread until the function ends.
    let mut gl = unsafe { Context::with_config(loader, Config::new().explain(options.explain)) }?;
    let mut demo = (entry.new)(&mut gl)?;
    let mut stage = Stage::new(entry, options.time)?;

    // A demo names its keys as it draws.
    draw(&mut gl, &window, demo.as_mut(), &mut stage)?;
    for key in options.keys.chars() {
        stage.controls.press(key).then_some(()).ok_or(format!("the demo has no key '{key}'"))?;
    }
    if let Some(path) = &options.screenshot {
        if !options.keys.is_empty() {
            draw(&mut gl, &window, demo.as_mut(), &mut stage)?;
        }
        return save(&mut gl, size(&window), path).map_err(|error| format!("{}: {error}", path.display()).into());
    }

    let mut input = Input { cursor: None, paused: false };
    while !window.should_close() {
        let start = Instant::now();
        draw(&mut gl, &window, demo.as_mut(), &mut stage)?;
        window.swap_buffers();
        if input.paused {
            glfw.wait_events()
        } else {
            glfw.poll_events()
        }
        if !input.paused {
            stage.time += start.elapsed().as_secs_f32();
        }
        glfw::flush_messages(&events).for_each(|(_, event)| input.handle(event, &mut window, &mut stage));
    }
    Ok(())
}

fn open(glfw: &mut Glfw, entry: &Entry, options: &Options) -> Result<(PWindow, GlfwReceiver<(f64, WindowEvent)>)> {
    glfw.window_hint(WindowHint::ContextVersion(3, 3));
    glfw.window_hint(WindowHint::OpenGlProfile(glfw::OpenGlProfileHint::Core));
    glfw.window_hint(WindowHint::OpenGlForwardCompat(true));
    glfw.window_hint(WindowHint::Samples(Some(4)));
    glfw.window_hint(WindowHint::Visible(options.screenshot.is_none()));
    let ([width, height], title) = (options.size, format!("fixedgl: {}", entry.title));
    let window = glfw.create_window(width, height, &title, glfw::WindowMode::Windowed);
    let (mut window, events) = window.ok_or("the driver gives no OpenGL 3.3 core context")?;
    window.make_current();
    window.set_all_polling(true);
    glfw.set_swap_interval(glfw::SwapInterval::Sync(1));
    Ok((window, events))
}

fn size(window: &PWindow) -> [u32; 2] {
    <[i32; 2]>::from(window.get_framebuffer_size()).map(|pixels| pixels.max(1) as u32)
}

fn draw(gl: &mut Context, window: &PWindow, demo: &mut dyn Demo, stage: &mut Stage) -> Result {
    gl.frame(|gl| {
        stage.open(gl, size(window));
        demo.draw(gl, stage);
        stage.close(gl);
    });
    Ok(gl.get_error()?)
}

fn save(gl: &mut Context, [width, height]: [u32; 2], path: &Path) -> Result {
    let pixels: Vec<u8> = gl.read_pixels([0, 0], [width, height], Format::Rgb)?;
    let top_down: Vec<u8> = pixels.rchunks(3 * width as usize).flatten().copied().collect();
    let mut encoder = png::Encoder::new(BufWriter::new(File::create(path)?), width, height);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&top_down)?;
    Ok(writer.finish()?)
}

struct Input {
    cursor: Option<[f32; 2]>,
    paused: bool,
}

impl Input {
    fn handle(&mut self, event: WindowEvent, window: &mut PWindow, stage: &mut Stage) {
        match event {
            WindowEvent::Key(Key::Escape, _, Action::Press, _) => window.set_should_close(true),
            WindowEvent::Char(' ') => self.paused = !self.paused,
            WindowEvent::Char(key) => _ = stage.controls.press(key),
            WindowEvent::Scroll(_, notches) => stage.orbit.zoom(notches as f32),
            WindowEvent::CursorPos(x, y) => {
                let now = [x as f32, y as f32];
                let dragging = window.get_mouse_button(MouseButton::Left) == Action::Press;
                if let Some(before) = self.cursor.replace(now).filter(|_| dragging) {
                    stage.orbit.drag([now[0] - before[0], now[1] - before[1]]);
                }
            }
            _ => {}
        }
    }
}
