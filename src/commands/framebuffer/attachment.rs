//! What is attached to a framebuffer, seen in the program's names and formats.

use super::ColorBuffers;
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::features::Features;
use crate::commands::Answer;
use crate::commands::engine::Engine;
use crate::commands::texture::unknown_parameter;
use crate::driver::Device;
use crate::driver::framebuffers::{self, attachment_parameter, size_of_attachment};
use crate::state::names::Namespace;
use crate::state::texture::{Base, Level};
use crate::translate::pixel::Kind;

const OBJECT_TYPE: u32 = e::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE;
const OBJECT_NAME: u32 = e::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME;
const RED_SIZE: u32 = e::FRAMEBUFFER_ATTACHMENT_RED_SIZE;

impl Engine {
    pub(crate) fn get_attachment_parameter(&mut self, target: u32, attachment: u32, pname: u32) -> Result<Answer> {
        let value = self.checked(|| attachment_parameter(target, attachment, pname)).map_err(unknown_parameter)?;
        Ok(match (pname, attached_namespace(target, attachment)) {
            (OBJECT_NAME, Some(namespace)) => Answer::one(self.program_name(namespace, value as u32)),
            (RED_SIZE..=e::FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE, _) => {
                let is_present = self.attached_base(target, attachment).channel_of(e::RED + pname - RED_SIZE).is_some();
                Answer::one(if is_present { value } else { 0 })
            }
            _ => Answer::one(value),
        })
    }

    /// OpenGL 2.1 wants an image behind each chosen buffer, which newer drivers no longer check. The first attachment
    /// is exempt: it is chosen by default, and programs written for those drivers leave it so for a shadow map.
    pub(crate) fn check_framebuffer_status(&mut self, target: u32) -> Result<u32> {
        let status = self.checked(|| framebuffers::status(target))?;
        if status != e::FRAMEBUFFER_COMPLETE || self.state.modern || framebuffers::bound(target) == 0 {
            return Ok(status);
        }
        let is_empty = |&buffer: &u32| buffer > e::COLOR_ATTACHMENT0 && attached_namespace(target, buffer).is_none();
        let ColorBuffers { draw, read } = self.color_buffers();
        let framebuffer = framebuffers::bound(target);
        Ok(if draw.0 == framebuffer && draw.1.iter().any(is_empty) {
            e::FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER
        } else if read.0 == framebuffer && is_empty(&read.1) {
            e::FRAMEBUFFER_INCOMPLETE_READ_BUFFER
        } else {
            status
        })
    }

    /// An attached image as the program defined it.
    fn attached_image(&self, target: u32, attachment: u32) -> Option<Level> {
        let query = |pname| attachment_parameter(target, attachment, pname);
        let namespace = attached_namespace(target, attachment)?;
        let name = self.program_name(namespace, query(OBJECT_NAME) as u32);
        if namespace == Namespace::Renderbuffer {
            return *self.shared.renderbuffers.lock().get(name)?;
        }
        let texture = self.shared.textures.lock().get(name)?.clone();
        let face = query(e::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE) as u32;
        let face = face.saturating_sub(e::TEXTURE_CUBE_MAP_POSITIVE_X) as usize;
        texture.lock().levels.get(face, query(e::FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL))
    }

    /// The components of an attached colour image, as far as they differ from what the driver stores.
    fn attached_base(&self, target: u32, attachment: u32) -> Base {
        self.attached_image(target, attachment).map_or(Base::Rgba, |image| image.format.base)
    }

    /// The size of the image that pixels of `kind` are read from, unless it is the window's or unknown.
    pub(in crate::commands) fn read_image_size(&self, kind: Kind) -> Option<[i32; 2]> {
        let attachment = match kind {
            _ if framebuffers::bound(e::READ_FRAMEBUFFER) == 0 => return None,
            Kind::Depth | Kind::DepthStencil => e::DEPTH_ATTACHMENT,
            Kind::Stencil => e::STENCIL_ATTACHMENT,
            _ => self.color_attachment(e::READ_FRAMEBUFFER)?,
        };
        self.attached_image(e::READ_FRAMEBUFFER, attachment).map(|image| [image.size[0], image.size[1]])
    }

    /// The components of the colour buffer that is being read.
    pub(in crate::commands) fn read_buffer_base(&self) -> Base {
        self.color_attachment(e::READ_FRAMEBUFFER).map_or(Base::Rgba, |it| self.attached_base(e::READ_FRAMEBUFFER, it))
    }

    /// The size of `component` in the colour buffer of the draw or read framebuffer.
    pub(in crate::commands) fn color_bits(&self, target: u32, component: u32) -> i32 {
        let bits = |attachment| {
            let channel = self.attached_base(target, attachment).channel_of(component)?;
            Some(size_of_attachment(target, attachment, RED_SIZE + channel))
        };
        self.color_attachment(target).and_then(bits).unwrap_or(0)
    }

    pub(super) fn stencil_bits(&self, target: u32) -> i32 {
        let attachment = if framebuffers::bound(target) == 0 { e::STENCIL } else { e::STENCIL_ATTACHMENT };
        size_of_attachment(target, attachment, e::FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE)
    }

    /// Whether the draw or read framebuffer holds pixels of `kind`.
    pub(in crate::commands) fn has_buffer(&self, target: u32, kind: Kind) -> bool {
        match kind {
            Kind::Depth => framebuffers::depth_bits(target) > 0,
            Kind::Stencil => self.stencil_bits(target) > 0,
            Kind::DepthStencil => framebuffers::depth_bits(target) > 0 && self.stencil_bits(target) > 0,
            _ => target == e::DRAW_FRAMEBUFFER || Device::number(e::READ_BUFFER) != 0.0,
        }
    }
}

fn attached_namespace(target: u32, attachment: u32) -> Option<Namespace> {
    match attachment_parameter(target, attachment, OBJECT_TYPE) as u32 {
        e::TEXTURE => Some(Namespace::Texture),
        e::RENDERBUFFER => Some(Namespace::Renderbuffer),
        _ => None,
    }
}

impl Engine {
    /// The attachment that stands for the colour buffers of the draw or read framebuffer.
    fn color_attachment(&self, target: u32) -> Option<u32> {
        if framebuffers::bound(target) == 0 {
            return Some(match self.driver.can(Features::WINDOW_BUFFERS) {
                false if !self.driver.can(Features::DESKTOP_COMMANDS) => e::BACK,
                _ if Device::number(e::DOUBLEBUFFER) != 0.0 => e::BACK_LEFT,
                _ => e::FRONT_LEFT,
            });
        }
        let selected = Device::number(if target == e::READ_FRAMEBUFFER { e::READ_BUFFER } else { e::DRAW_BUFFER0 });
        Some(selected as u32).filter(|&selected| selected != e::NONE)
    }
}
