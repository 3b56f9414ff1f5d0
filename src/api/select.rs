//! Selection and feedback. The context owns the buffers that the engine writes to, and hands out parsed records.

use super::Context;
use super::value::sizei;
use crate::base::enums as e;
use crate::base::error::{Result, invalid_operation, out_of_memory, require};
use crate::commands::table::command;

/// A hit record of [`Context::select`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hit {
    /// The name stack, from the bottom.
    pub names: Vec<u32>,
    /// The least window depth of what was hit, from 0 to 1.
    pub near: f64,
    /// The greatest window depth.
    pub far: f64,
}

/// A vertex as [`Context::feedback`] gives it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FeedbackVertex {
    /// The window's x, y and z, and the clip coordinate w.
    pub position: [f32; 4],
    /// The colour after lighting.
    pub color: [f32; 4],
    /// The coordinates of unit 0.
    pub tex_coord: [f32; 4],
}

/// A record of [`Context::feedback`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Feedback {
    /// `GL_POINT_TOKEN`
    Point(FeedbackVertex),
    /// `GL_LINE_TOKEN`
    Line([FeedbackVertex; 2]),
    /// `GL_LINE_RESET_TOKEN`: a line at which the stipple starts anew.
    LineReset([FeedbackVertex; 2]),
    /// `GL_POLYGON_TOKEN`
    Polygon(Vec<FeedbackVertex>),
    /// `GL_BITMAP_TOKEN`
    Bitmap(FeedbackVertex),
    /// `GL_DRAW_PIXEL_TOKEN`
    DrawPixels(FeedbackVertex),
    /// `GL_COPY_PIXEL_TOKEN`
    CopyPixels(FeedbackVertex),
    /// The value of [`Context::pass_through`].
    PassThrough(f32),
}

/// Each buffer lives, unmoved, for as long as the engine has its address.
#[derive(Default)]
pub(super) struct Buffers {
    selection: Vec<u32>,
    feedback: Vec<f32>,
}

fn zeroed<T: Default + Clone>(capacity: u32) -> Result<Vec<T>> {
    require(sizei(capacity) >= 0, out_of_memory("the capacity is above 2^31"))?;
    let mut buffer = Vec::new();
    buffer.try_reserve_exact(capacity as usize)?;
    buffer.resize(capacity as usize, T::default());
    Ok(buffer)
}

fn next_hit(words: &mut &[u32]) -> Option<Hit> {
    let &[count, near, far] = words.split_off(..3)? else { return None };
    let [near, far] = [near, far].map(|depth| f64::from(depth) / f64::from(u32::MAX));
    Some(Hit { names: words.split_off(..count as usize)?.to_vec(), near, far })
}

fn next_vertex(numbers: &mut &[f32]) -> Option<FeedbackVertex> {
    let (&[position, color, tex_coord], _) = numbers.split_off(..12)?.as_chunks() else { return None };
    Some(FeedbackVertex { position, color, tex_coord })
}

fn next_record(numbers: &mut &[f32]) -> Option<Feedback> {
    Some(match *numbers.split_off_first()? as u32 {
        e::POINT_TOKEN => Feedback::Point(next_vertex(numbers)?),
        e::LINE_TOKEN => Feedback::Line([next_vertex(numbers)?, next_vertex(numbers)?]),
        e::LINE_RESET_TOKEN => Feedback::LineReset([next_vertex(numbers)?, next_vertex(numbers)?]),
        e::POLYGON_TOKEN => {
            let count = *numbers.split_off_first()? as usize;
            Feedback::Polygon((0..count).map(|_| next_vertex(numbers)).collect::<Option<_>>()?)
        }
        e::BITMAP_TOKEN => Feedback::Bitmap(next_vertex(numbers)?),
        e::DRAW_PIXEL_TOKEN => Feedback::DrawPixels(next_vertex(numbers)?),
        e::COPY_PIXEL_TOKEN => Feedback::CopyPixels(next_vertex(numbers)?),
        e::PASS_THROUGH_TOKEN => Feedback::PassThrough(*numbers.split_off_first()?),
        _ => return None,
    })
}

/// # Selection and feedback
#[doc = example!("
let hits = gl.select(64, |gl| {
    gl.push_name(7);
    gl.rect([0.0, 0.0], [1.0, 1.0]);
    gl.load_name(8);
    gl.rect([5.0, 5.0], [6.0, 6.0]); // out of view
    gl.pop_name();
})?;
assert_eq!(hits[0].names, [7]);

let records = gl.feedback(1024, |gl| {
    gl.pass_through(1.5);
    gl.rect([0.0, 0.0], [1.0, 1.0]);
})?;
assert_eq!(records[0], Feedback::PassThrough(1.5));
")]
impl Context {
    /// Runs `draw` in `GL_SELECT` mode, which draws nothing and finds what lies in the view volume. `capacity` is the
    /// size of `glSelectBuffer`: a hit takes 3, and 1 for each name. If it is too small the result is an error.
    pub fn select(&mut self, capacity: u32, draw: impl FnOnce(&mut Self)) -> Result<Vec<Hit>> {
        self.require_rendering()?;
        let mut buffer = zeroed(capacity)?;
        // SAFETY: the context keeps the buffer until the engine has been given the next.
        unsafe { command::SelectBuffer(&mut self.engine, sizei(capacity), buffer.as_mut_ptr()) }?;
        self.capture.selection = buffer;
        let count = self.in_render_mode(e::SELECT, draw)?;
        let mut words = self.capture.selection.as_slice();
        Ok(std::iter::from_fn(|| next_hit(&mut words)).take(count).collect())
    }

    /// Runs `draw` in `GL_FEEDBACK` mode, which draws nothing and gives the transformed, lit and clipped primitives.
    /// `capacity` is the size of `glFeedbackBuffer`: a vertex takes 12, and a record up to 2 more. If it is too small
    /// the result is an error.
    pub fn feedback(&mut self, capacity: u32, draw: impl FnOnce(&mut Self)) -> Result<Vec<Feedback>> {
        self.require_rendering()?;
        let mut buffer = zeroed(capacity)?;
        let layout = e::_4D_COLOR_TEXTURE;
        // SAFETY: the context keeps the buffer until the engine has been given the next.
        unsafe { command::FeedbackBuffer(&mut self.engine, sizei(capacity), layout, buffer.as_mut_ptr()) }?;
        self.capture.feedback = buffer;
        let count = self.in_render_mode(e::FEEDBACK, draw)?;
        let mut numbers = self.capture.feedback.get(..count).unwrap_or_default();
        Ok(std::iter::from_fn(|| next_record(&mut numbers)).collect())
    }

    fn require_rendering(&mut self) -> Result {
        let mode: u32 = self.get_named(e::RENDER_MODE)?;
        require(mode == e::RENDER, invalid_operation("selection and feedback cannot be nested"))
    }

    /// The count that `glRenderMode` gives after `draw`.
    fn in_render_mode(&mut self, mode: u32, draw: impl FnOnce(&mut Self)) -> Result<usize> {
        command::RenderMode(&mut self.engine, mode)?;
        draw(self);
        // The mode cannot be left inside a block, and nothing else would leave it later.
        let ended = self.engine.outside_begin().inspect_err(|_| self.end());
        let count = command::RenderMode(&mut self.engine, e::RENDER)?;
        ended.and(usize::try_from(count).or(Err(out_of_memory("the records do not fit: give a larger capacity"))))
    }

    /// `glInitNames`
    pub fn init_names(&mut self) {
        call!(self, InitNames());
    }

    /// `glPushName`
    pub fn push_name(&mut self, name: u32) {
        call!(self, PushName(name));
    }

    /// `glLoadName`
    pub fn load_name(&mut self, name: u32) {
        call!(self, LoadName(name));
    }

    /// `glPopName`
    pub fn pop_name(&mut self) {
        call!(self, PopName());
    }

    /// `glPassThrough`
    pub fn pass_through(&mut self, value: f32) {
        call!(self, PassThrough(value));
    }
}
