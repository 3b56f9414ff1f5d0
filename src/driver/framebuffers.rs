//! The driver's framebuffer and renderbuffer calls. [`super::wiring`] binds framebuffers and attaches their images.

use super::{Device, Driver, textures};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::state::framebuffer::{Image, Precision, Shape, Side, Window};
use crate::state::hidden::HiddenObject;
use crate::state::names::Namespace;
use crate::state::texture::Target;
use crate::translate::pixel::{self, Layout, Source};

pub(super) fn bind(side: Side, framebuffer: u32) {
    // SAFETY: no pointers.
    unsafe { gl::BindFramebuffer(side.target(), framebuffer) };
}

pub(super) fn bound(side: Side) -> u32 {
    Device::name([e::DRAW_FRAMEBUFFER_BINDING, e::READ_FRAMEBUFFER_BINDING][side as usize])
}

/// Makes `calls` while `framebuffer` is bound for drawing, which alone can be asked for its samples.
pub fn while_bound<T>(framebuffer: u32, calls: impl FnOnce() -> T) -> T {
    let previous = bound(Side::Draw);
    if previous == framebuffer {
        return calls();
    }
    bind(Side::Draw, framebuffer);
    let value = calls();
    bind(Side::Draw, previous);
    value
}

pub fn status(side: Side) -> u32 {
    // SAFETY: no pointers.
    unsafe { gl::CheckFramebufferStatus(side.target()) }
}

pub fn samples(framebuffer: u32) -> i32 {
    while_bound(framebuffer, || Device::number(e::SAMPLES) as i32)
}

pub fn attachment_parameter(side: Side, attachment: u32, pname: u32) -> i32 {
    let mut value = 0;
    // SAFETY: an attachment parameter is one value.
    unsafe { gl::GetFramebufferAttachmentParameteriv(side.target(), attachment, pname, &mut value) };
    value
}

/// An empty attachment has no bits.
pub fn precision(side: Side, attachment: u32) -> Precision {
    let ask = |pname| attachment_parameter(side, attachment, pname) as u32;
    if ask(e::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == e::NONE {
        return Precision::default();
    }
    let is_color = !matches!(attachment, e::DEPTH | e::STENCIL | e::DEPTH_ATTACHMENT | e::STENCIL_ATTACHMENT);
    let size = |place: usize| ask(e::FRAMEBUFFER_ATTACHMENT_RED_SIZE + place as u32) as u8;
    Precision {
        bits: std::array::from_fn(|place| if (place < 4) == is_color { size(place) } else { 0 }),
        component_type: ask(e::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE),
        is_srgb: is_color && ask(e::FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) == e::SRGB,
    }
}

/// The driver's own window; none while the context has no drawable. OpenGL ES does not say how many buffers it has.
pub fn window(device: &Device) -> Option<Window> {
    let is_told = device.features.contains(Features::DESKTOP_COMMANDS);
    let describe = || {
        let is_double_buffered = !is_told || Device::number(e::DOUBLEBUFFER) != 0.0;
        let left = if is_double_buffered { e::BACK_LEFT } else { e::FRONT_LEFT };
        let mut depth_stencil = precision(Side::Draw, e::DEPTH);
        depth_stencil.bits[5] = precision(Side::Draw, e::STENCIL).bits[5];
        Window {
            color: precision(Side::Draw, if is_told { left } else { e::BACK }),
            depth_stencil,
            samples: Device::number(e::SAMPLES) as i32,
            is_double_buffered,
            is_stereo: device.features.contains(Features::WINDOW_BUFFERS) && Device::number(e::STEREO) != 0.0,
        }
    };
    while_bound(0, || (status(Side::Draw) == e::FRAMEBUFFER_COMPLETE).then(describe))
}

pub fn bind_renderbuffer(renderbuffer: u32) {
    // SAFETY: no pointers.
    unsafe { gl::BindRenderbuffer(e::RENDERBUFFER, renderbuffer) };
}

pub fn bound_renderbuffer() -> u32 {
    Device::name(e::RENDERBUFFER_BINDING)
}

/// Gives the bound renderbuffer storage.
pub fn allocate_renderbuffer(Shape { size: [width, height], format, samples }: Shape) {
    // SAFETY: no pointers.
    unsafe { gl::RenderbufferStorageMultisample(e::RENDERBUFFER, samples, format.storage, width, height) };
}

pub fn renderbuffer_parameter(pname: u32) -> i32 {
    let mut value = 0;
    // SAFETY: a renderbuffer parameter is one value.
    unsafe { gl::GetRenderbufferParameteriv(e::RENDERBUFFER, pname, &mut value) };
    value
}

/// Each rectangle is two opposite corners.
pub fn blit([a, b, c, d]: [i32; 4], [left, bottom, right, top]: [i32; 4], mask: u32, is_linear: bool) {
    let filter = if is_linear { e::LINEAR } else { e::NEAREST };
    // SAFETY: no pointers.
    unsafe { gl::BlitFramebuffer(a, b, c, d, left, bottom, right, top, mask, filter) };
}

pub fn clear(mask: u32) {
    // SAFETY: no pointers.
    unsafe { gl::Clear(mask) };
}

impl Driver {
    /// An image of the layer's own, with undefined contents: a texture if it is to be sampled. `unpack_buffer` is the
    /// one that the program has bound.
    pub fn create_image(&mut self, shape: Shape, is_sampled: bool, unpack_buffer: u32) -> (HiddenObject, Image) {
        let object = self.hidden.create(if is_sampled { Namespace::Texture } else { Namespace::Renderbuffer });
        let name = object.name();
        if !is_sampled {
            let previous = bound_renderbuffer();
            bind_renderbuffer(name);
            allocate_renderbuffer(shape);
            bind_renderbuffer(previous);
            return (object, Image::Renderbuffer(name));
        }
        let is_integer = shape.format.has_integers();
        let [format, type_] =
            if is_integer { [e::RGBA_INTEGER, e::UNSIGNED_INT] } else { shape.format.stored().pixels };
        let _reached = textures::BorrowedUnit::new(self.device.hidden_unit(), Target::D2, name);
        let blank = pixel::Image::new(Layout::tight(format, type_, [shape.size[0], shape.size[1], 1]), Source::None);
        // The layout is that of a format and a size which the driver has taken for another image.
        let _ = self.port.upload(&blank, unpack_buffer, |it| textures::define_texels(shape.format.storage, it));
        (object, Image::Texture { name, target: Target::D2, level: 0, layer: 0 })
    }
}
