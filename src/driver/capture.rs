//! Transform feedback into a buffer of the layer's own.

use std::sync::Arc;

use super::{Device, Driver, Submitter, buffers};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::math::Vec4;
use crate::state::hidden::{Hidden, HiddenObject};
use crate::state::names::Namespace;

/// The points drawn meanwhile are recorded and not rasterised.
pub struct Recording {
    buffer: HiddenObject,
    slots: usize,
    /// The program's own indexed and general binding.
    before: [u32; 2],
    was_discarding: bool,
}

impl Recording {
    pub fn start(submitter: &mut Submitter, hidden: &Arc<Hidden>, slots: usize) -> Self {
        let (buffer, mut indexed) = (hidden.create(Namespace::Buffer), 0);
        let general = Device::name(e::TRANSFORM_FEEDBACK_BUFFER_BINDING);
        let was_discarding = Device::number(e::RASTERIZER_DISCARD) != 0.0;
        submitter.recording = true;
        // SAFETY: the binding is one integer, and no data is read.
        unsafe {
            gl::GetIntegeri_v(e::TRANSFORM_FEEDBACK_BUFFER_BINDING, 0, &mut indexed);
            gl::BindBufferBase(e::TRANSFORM_FEEDBACK_BUFFER, 0, buffer.name());
            gl::BufferData(
                e::TRANSFORM_FEEDBACK_BUFFER,
                (slots * size_of::<Vec4>()) as isize,
                std::ptr::null(),
                e::STREAM_READ,
            );
            gl::Enable(e::RASTERIZER_DISCARD);
        }
        Recording { buffer, slots, before: [indexed as u32, general], was_discarding }
    }

    pub fn finish(self, driver: &mut Driver) -> Result<Vec<Vec4>> {
        let [indexed, general] = self.before;
        driver.submitter.recording = false;
        // SAFETY: no pointers.
        unsafe {
            if !self.was_discarding {
                gl::Disable(e::RASTERIZER_DISCARD);
            }
            gl::BindBufferBase(e::TRANSFORM_FEEDBACK_BUFFER, 0, indexed);
            gl::BindBuffer(e::TRANSFORM_FEEDBACK_BUFFER, general);
        }
        let mut slots = buffers::zeros(self.slots)?;
        driver.read_buffer_into(self.buffer.name(), 0, bytemuck::cast_slice_mut(&mut slots));
        Ok(slots)
    }
}
