//! `--screenshot` and `--capture`: counts frames, saves the one that `--frame` names and ends the program.
//!
//! A frame ends with a buffer swap or, in a program that draws to the front buffer, with `glFlush` or `glFinish`.

use std::error::Error;
use std::fs::File;
use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use super::contexts::{self, Surface};
use crate::{Engine, current, environment};

static FRAMES: AtomicU64 = AtomicU64::new(0);
static CALLS_SINCE_FRAME: AtomicBool = AtomicBool::new(false);

/// To be called before a drawable's buffers are swapped: submits what was held back, and counts the frame.
pub fn swap(drawable: usize) {
    current::finish_frame();
    let Some(surface) = contexts::current_surface().filter(|surface| surface.id == drawable) else { return };
    current::with_engine(Engine::present);
    if environment::awaited().is_some()
        && surface.system.vendor.get().is_some_and(|vendor| vendor.serve_engine().is_ok())
    {
        frame_ends(surface);
    }
}

/// To be called after each command of an emulated context, while a screenshot is awaited.
pub fn after_command(name: &str) {
    if !matches!(name, "glFlush" | "glFinish") {
        CALLS_SINCE_FRAME.store(true, Ordering::Relaxed);
    } else if let Some(surface) = contexts::current_surface()
        && draws_to_front()
        && CALLS_SINCE_FRAME.load(Ordering::Relaxed)
    {
        contexts::leave_window();
        frame_ends(surface);
    }
}

/// To be called when the program ends by itself.
pub fn program_ends() {
    if let Some((file, frame)) = environment::awaited() {
        let frames = FRAMES.load(Ordering::Relaxed);
        crate::guard::say(format_args!(
            "{} was not saved: the program ended after {frames} of {frame} frames",
            file.display()
        ));
    }
}

/// To be called when a context has become current, as the first frame may begin there.
pub fn frame_begins() {
    #[cfg(target_os = "linux")]
    if environment::awaited().is_some_and(|(_, frame)| frame == FRAMES.load(Ordering::Relaxed) + 1) {
        crate::vendor::renderdoc::start();
    }
}

fn frame_ends(surface: Surface) {
    CALLS_SINCE_FRAME.store(false, Ordering::Relaxed);
    let frames = FRAMES.fetch_add(1, Ordering::Relaxed) + 1;
    if environment::awaited().is_none_or(|(_, frame)| frame != frames) {
        return frame_begins();
    }
    let check = |file: &Path, outcome: Result<(), Box<dyn Error>>| {
        outcome.unwrap_or_else(|error| super::give_up(format_args!("cannot save {}: {error}", file.display())));
    };
    #[cfg(target_os = "linux")]
    if let Some(file) = environment::capture() {
        check(file, crate::vendor::renderdoc::save(file));
    }
    if let Some(file) = environment::screenshot() {
        let size = surface.size();
        check(file, save(file, size, &read_window(size)));
    }
    crate::observe::print_report();
    super::end_process(0);
}

fn draws_to_front() -> bool {
    current::with_engine(Engine::draws_to_front)
}

/// The window's RGBA pixels, bottom row first. The state is not restored, as the program ends here.
fn read_window([width, height]: [u32; 2]) -> Vec<u8> {
    let mut pixels = vec![0; width as usize * height as usize * 4];
    let buffers = if draws_to_front() { [gl::BACK, gl::FRONT] } else { [gl::FRONT, gl::BACK] };
    // SAFETY: a context is current, and with these settings the driver writes four bytes a pixel into `pixels`.
    unsafe {
        gl::BindFramebuffer(gl::FRAMEBUFFER, 0);
        // A driver refuses the buffer that its window lacks: OpenGL ES has all in `GL_BACK`.
        buffers.into_iter().for_each(|buffer| gl::ReadBuffer(buffer));
        gl::BindBuffer(gl::PIXEL_PACK_BUFFER, 0);
        gl::PixelStorei(gl::PACK_ALIGNMENT, 4);
        for name in [gl::PACK_ROW_LENGTH, gl::PACK_SKIP_ROWS, gl::PACK_SKIP_PIXELS] {
            gl::PixelStorei(name, 0);
        }
        gl::ReadPixels(0, 0, width as i32, height as i32, gl::RGBA, gl::UNSIGNED_BYTE, pixels.as_mut_ptr().cast());
    }
    pixels
}

fn save(file: &Path, [width, height]: [u32; 2], rgba: &[u8]) -> Result<(), Box<dyn Error>> {
    let rows = rgba.chunks((width as usize * 4).max(1)).rev();
    let rgb: Vec<u8> = rows.flat_map(|row| row.chunks(4)).flat_map(|pixel| &pixel[..3]).copied().collect();
    let mut encoder = png::Encoder::new(File::create(file)?, width, height);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&rgb)?;
    Ok(writer.finish()?)
}
