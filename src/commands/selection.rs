//! The commands of selection and feedback (sections 5.2 and 5.3).

use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::base::limits::NAME_STACK;
use crate::base::memory::Lent;
use crate::commands::engine::Engine;
use crate::state::RenderMode;

const IN_USE: Error =
    invalid_operation("the buffer cannot change in its own render mode: call this before glRenderMode");

/// # Safety
/// As for [`Lent::new`].
unsafe fn lent<T>(size: i32, buffer: *mut T) -> Result<Lent> {
    require(
        size == 0 || (size > 0 && !buffer.is_null()),
        invalid_value("size must not be negative, nor the buffer null"),
    )?;
    // SAFETY: the caller's promise.
    Ok(unsafe { Lent::new(buffer, size as usize) })
}

impl Engine {
    /// # Safety
    /// `buffer` has room for `size` names whenever the context is in selection mode.
    pub(crate) unsafe fn select_buffer(&mut self, size: i32, buffer: *mut u32) -> Result {
        // SAFETY: the caller's promise.
        let buffer = unsafe { lent(size, buffer) }?;
        require(self.state.feedback.mode != RenderMode::Select, IN_USE)?;
        self.state.feedback.select_buffer = Some(buffer);
        Ok(())
    }

    /// # Safety
    /// `buffer` has room for `size` values whenever the context is in feedback mode.
    pub(crate) unsafe fn feedback_buffer(&mut self, size: i32, kind: u32, buffer: *mut f32) -> Result {
        require(self.state.feedback.mode != RenderMode::Feedback, IN_USE)?;
        // SAFETY: the caller's promise.
        let buffer = unsafe { lent(size, buffer) }?;
        require(
            (e::_2D..=e::_4D_COLOR_TEXTURE).contains(&kind),
            invalid_enum("type must be a feedback type, such as GL_3D"),
        )?;
        self.state.feedback.feedback_buffer = Some((buffer, kind));
        Ok(())
    }

    pub(crate) fn render_mode(&mut self, mode: u32) -> Result<i32> {
        let feedback = &mut self.state.feedback;
        let (mode, has_buffer) = match mode {
            e::RENDER => (RenderMode::Render, true),
            e::SELECT => (RenderMode::Select, feedback.select_buffer.is_some()),
            e::FEEDBACK => (RenderMode::Feedback, feedback.feedback_buffer.is_some()),
            _ => return Err(invalid_enum("mode must be GL_RENDER, GL_SELECT or GL_FEEDBACK")),
        };
        require(
            has_buffer,
            invalid_operation("the mode has no buffer: call glSelectBuffer or glFeedbackBuffer first"),
        )?;
        feedback.write_hit_record();
        let result = match feedback.mode {
            RenderMode::Render => 0,
            _ if feedback.written > feedback.buffer().size => -1,
            RenderMode::Select => feedback.hits,
            RenderMode::Feedback => feedback.written as i32,
        };
        (feedback.mode, feedback.written, feedback.hits) = (mode, 0, 0);
        feedback.names.clear();
        Ok(result)
    }

    /// Outside selection mode the name stack is left alone. A change that `check` refuses leaves no hit record.
    fn change_names(&mut self, check: impl FnOnce(usize) -> Result, change: impl FnOnce(&mut Vec<u32>)) -> Result {
        if self.state.feedback.mode == RenderMode::Select {
            check(self.state.feedback.names.len())?;
            self.state.feedback.write_hit_record();
            change(&mut self.state.feedback.names);
        }
        Ok(())
    }

    pub(crate) fn init_names(&mut self) -> Result {
        self.change_names(|_| Ok(()), Vec::clear)
    }

    pub(crate) fn load_name(&mut self, name: u32) -> Result {
        const EMPTY: Error = invalid_operation("the name stack is empty: call glPushName once after glInitNames");
        self.change_names(
            |depth| require(depth > 0, EMPTY),
            |names| names.last_mut().into_iter().for_each(|top| *top = name),
        )
    }

    pub(crate) fn push_name(&mut self, name: u32) -> Result {
        const FULL: Error = Error::new(ErrorKind::StackOverflow, "the name stack is full: glLoadName replaces its top");
        self.change_names(|depth| require(depth < NAME_STACK, FULL), |names| names.push(name))
    }

    pub(crate) fn pop_name(&mut self) -> Result {
        const EMPTY: Error = Error::new(ErrorKind::StackUnderflow, "the name stack is empty");
        self.change_names(|depth| require(depth > 0, EMPTY), |names| names.truncate(names.len() - 1))
    }

    pub(crate) fn pass_through(&mut self, token: f32) -> Result {
        if self.state.feedback.mode == RenderMode::Feedback {
            self.state.feedback.write_floats(&[e::PASS_THROUGH_TOKEN as f32, token]);
        }
        Ok(())
    }
}
