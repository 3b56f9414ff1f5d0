//! A desktop's window, with a core context, and screenshots.

use std::fs::File;
use std::io::BufWriter;
use std::path::Path;
use std::time::Instant;

use fixedgl::{Context, Format};
use glfw::{Action, Context as _, Glfw, GlfwReceiver, Key, MouseButton, PWindow, WindowEvent, WindowHint};

use super::Show;
use crate::gallery::Entry;
use crate::{Options, Result};

/// Shows a demo until its window is closed, or saves one frame of it.
pub fn run(entry: &Entry, options: &Options) -> Result {
    let mut glfw = glfw::init_no_callbacks().or(Err("there is no display; to run without one, use xvfb-run"))?;
    let (mut window, events) = open(&mut glfw, entry, options)?;
    let loader = |name: &str| window.get_proc_address(name).map_or(std::ptr::null(), |function| function as _);
    // SAFETY: the window's context is current on this thread until the function ends.
    let mut show = unsafe { Show::new(entry, options, loader) }?;
    if let Some(path) = &options.screenshot {
        show.draw(options.size)?;
        return save(&mut show.gl, options.size, path).map_err(|error| format!("{}: {error}", path.display()).into());
    }

    while !window.should_close() {
        let start = Instant::now();
        show.draw(<[i32; 2]>::from(window.get_framebuffer_size()).map(|pixels| pixels.max(1) as u32))?;
        window.swap_buffers();
        if show.paused {
            glfw.wait_events();
        } else {
            glfw.poll_events();
            show.stage.time += start.elapsed().as_secs_f32();
        }
        glfw::flush_messages(&events).for_each(|(_, event)| handle(event, &mut window, &mut show));
    }
    Ok(())
}

fn handle(event: WindowEvent, window: &mut PWindow, show: &mut Show) {
    match event {
        WindowEvent::Key(Key::Escape, _, Action::Press, _) => window.set_should_close(true),
        WindowEvent::Char(key) => show.press(key),
        WindowEvent::Scroll(_, notches) => show.stage.orbit.zoom(notches as f32),
        WindowEvent::CursorPos(x, y) => {
            show.point([x as f32, y as f32], window.get_mouse_button(MouseButton::Left) == Action::Press);
        }
        _ => {}
    }
}

fn open(glfw: &mut Glfw, entry: &Entry, options: &Options) -> Result<(PWindow, GlfwReceiver<(f64, WindowEvent)>)> {
    glfw.window_hint(WindowHint::ContextVersion(3, 3));
    glfw.window_hint(WindowHint::OpenGlProfile(glfw::OpenGlProfileHint::Core));
    glfw.window_hint(WindowHint::OpenGlForwardCompat(true));

    glfw.window_hint(WindowHint::Visible(options.screenshot.is_none()));
    let ([width, height], title) = (options.size, format!("fixedgl: {}", entry.title));
    let window = glfw.create_window(width, height, &title, glfw::WindowMode::Windowed);
    let (mut window, events) = window.ok_or("the driver gives no OpenGL 3.3 core context")?;
    window.make_current();
    window.set_all_polling(true);
    glfw.set_swap_interval(glfw::SwapInterval::Sync(1));
    Ok((window, events))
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
