//! Buffer objects. They are named in each call, and bound behind the scenes.

use super::value::{bytes, bytes_mut};
use super::{Context, Element};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_value, require};
use crate::commands::engine::Engine;
use crate::commands::table::command;

handles! {
    /// A buffer object, for [`Array::buffer`](crate::Array::buffer), [`Indices::buffer`](crate::Indices::buffer) and
    /// [`Image::buffer`](crate::Image::buffer).
    Buffer;
}

impl Buffer {
    /// Name 0 is refused: it would turn an offset into an address.
    pub(super) fn bind(self, engine: &mut Engine, target: u32) -> Result {
        require(self.0 != 0, invalid_value("0 is not the name of a buffer object"))?;
        command::BindBuffer(engine, target, self.0)
    }
}

gl_enums! {
    /// How often a buffer's data will change, and who writes and reads it.
    BufferUsage {
        StaticDraw = STATIC_DRAW,
        DynamicDraw = DYNAMIC_DRAW,
        StreamDraw = STREAM_DRAW,
        StaticRead = STATIC_READ,
        DynamicRead = DYNAMIC_READ,
        StreamRead = STREAM_READ,
        StaticCopy = STATIC_COPY,
        DynamicCopy = DYNAMIC_COPY,
        StreamCopy = STREAM_COPY,
    }
}

pub(super) fn signed(bytes: usize) -> isize {
    bytes.try_into().unwrap_or(-1)
}

/// # Buffer objects
///
/// Offsets are in bytes.
#[doc = example!("
let (corners, order) = (gl.gen_buffer()?, gl.gen_buffer()?);
gl.buffer_data(corners, &[[0.0_f32, 0.0], [1.0, 0.0], [0.0, 0.0]], BufferUsage::StaticDraw);
gl.buffer_sub_data(corners, 16, &[0.0_f32, 1.0]);
gl.buffer_data(order, &[0_u16, 1, 2], BufferUsage::StaticDraw);

let arrays = Arrays::new(Array::buffer::<[f32; 2]>(corners, 0, 0));
gl.draw_elements(Primitive::Triangles, &arrays, Indices::buffer::<u16>(order, 0, 3));

let mut last = [0.0_f32; 2];
gl.get_buffer_sub_data(corners, 16, &mut last)?;
gl.delete_buffer(corners);
")]
impl Context {
    /// `glGenBuffers(1)`
    pub fn gen_buffer(&mut self) -> Result<Buffer> {
        self.generate(command::GenBuffers).map(Buffer)
    }

    /// `glDeleteBuffers`
    pub fn delete_buffer(&mut self, buffer: Buffer) {
        call!(self, DeleteBuffers(1, &[buffer.0]));
    }

    /// `glBufferData`
    pub fn buffer_data<E: Element>(&mut self, buffer: Buffer, data: &[E], usage: BufferUsage) {
        let data = bytes(data);
        let outcome = buffer.bind(&mut self.engine, e::ARRAY_BUFFER).and_then(|()| {
            command::BufferData(&mut self.engine, e::ARRAY_BUFFER, signed(data.len()), Some(data), usage.raw())
        });
        self.settle("BufferData", outcome);
    }

    /// `glBufferData` with no data: gives the buffer `size` bytes of any value.
    pub fn allocate_buffer(&mut self, buffer: Buffer, size: usize, usage: BufferUsage) {
        let outcome = buffer
            .bind(&mut self.engine, e::ARRAY_BUFFER)
            .and_then(|()| command::BufferData(&mut self.engine, e::ARRAY_BUFFER, signed(size), None, usage.raw()));
        self.settle("BufferData", outcome);
    }

    /// `glBufferSubData`
    pub fn buffer_sub_data<E: Element>(&mut self, buffer: Buffer, offset: usize, data: &[E]) {
        let data = bytes(data);
        let outcome = buffer.bind(&mut self.engine, e::ARRAY_BUFFER).and_then(|()| {
            command::BufferSubData(&mut self.engine, e::ARRAY_BUFFER, signed(offset), signed(data.len()), data)
        });
        self.settle("BufferSubData", outcome);
    }

    /// `glGetBufferSubData`: fills `data`.
    pub fn get_buffer_sub_data<E: Element>(&mut self, buffer: Buffer, offset: usize, data: &mut [E]) -> Result {
        let data = bytes_mut(data);
        buffer.bind(&mut self.engine, e::ARRAY_BUFFER)?;
        command::GetBufferSubData(&mut self.engine, e::ARRAY_BUFFER, signed(offset), signed(data.len()), data)
    }
}
