//! Questions about the bound framebuffers, answered in the program's names and formats.

use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, require};
use crate::commands::Answer;
use crate::commands::engine::Engine;
use crate::driver::framebuffers;
use crate::state::framebuffer::{
    Attachment, DEPTH, Image, Owner, Precision, STENCIL, Side, WINDOW, Window, point_enum,
};
use crate::state::names::Namespace;
use crate::state::texture::{InternalFormat, Target};

const BAD_NAME: Error = invalid_enum("pname must be a parameter that this kind of attachment has");
const EMPTY: Error = invalid_operation("nothing is attached there");
/// In the order of [`Precision::bits`], and of the names that ask for them.
pub(super) const COMPONENTS: [u32; 6] = [e::RED, e::GREEN, e::BLUE, e::ALPHA, e::DEPTH, e::STENCIL];

fn precision_of(format: InternalFormat) -> Precision {
    let bits = COMPONENTS.map(|component| format.bits(component));
    Precision { bits, component_type: format.stored().component_type, is_srgb: format.stored().is_srgb }
}

/// The parameters that every image has; none for another name.
fn image_parameter(precision: &Precision, is_stencil: bool, pname: u32) -> Option<u32> {
    Some(match pname {
        e::FRAMEBUFFER_ATTACHMENT_RED_SIZE..=e::FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => {
            precision.bits[(pname - e::FRAMEBUFFER_ATTACHMENT_RED_SIZE) as usize].into()
        }
        e::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE if is_stencil => e::INDEX,
        e::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => precision.component_type,
        e::FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => [e::LINEAR, e::SRGB][usize::from(precision.is_srgb)],
        _ => return None,
    })
}

fn is_texture_parameter(pname: u32) -> bool {
    (e::FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL..=e::FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER).contains(&pname)
        || pname == e::FRAMEBUFFER_ATTACHMENT_LAYERED
}

fn empty_parameter(pname: u32) -> Result<u32> {
    match pname {
        e::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE | e::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => Ok(e::NONE),
        _ if is_texture_parameter(pname) || image_parameter(&Precision::default(), false, pname).is_some() => {
            Err(EMPTY)
        }
        _ => Err(BAD_NAME),
    }
}

fn window_parameter(window: &Window, attachment: u32, pname: u32) -> Result<u32> {
    let (precision, exists) = match attachment {
        e::FRONT_LEFT..=e::BACK_RIGHT | e::BACK => (window.color, window.buffers(attachment) != 0),
        e::DEPTH => (window.depth_stencil, window.depth_stencil.bits[4] != 0),
        e::STENCIL => (window.depth_stencil, window.depth_stencil.bits[5] != 0),
        _ => return Err(invalid_enum("the window's attachments are its colour buffers, GL_DEPTH and GL_STENCIL")),
    };
    match pname {
        e::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => Err(BAD_NAME),
        e::FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING if matches!(attachment, e::DEPTH | e::STENCIL) => Ok(e::LINEAR),
        _ if !exists => empty_parameter(pname),
        e::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => Ok(e::FRAMEBUFFER_DEFAULT),
        _ => image_parameter(&precision, attachment == e::STENCIL, pname).ok_or(BAD_NAME),
    }
}

impl Engine {
    pub(crate) fn get_attachment_parameter(&mut self, target: u32, attachment: u32, pname: u32) -> Result<Answer> {
        let side = Side::new(target)?;
        if self.framebuffer(side).0 == WINDOW {
            return window_parameter(&self.canvas().window(), attachment, pname).map(Answer::one);
        }
        let points = self.points_named(attachment)?;
        let images = self.state.framebuffers.bound(side).images();
        let is_shared = images[points.start] == images[points.end - 1];
        let is_answered = points.len() == 1 || (is_shared && pname != e::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE);
        require(is_answered, invalid_operation("the depth and the stencil attachment differ in this"))?;
        match self.state.framebuffers.bound(side).attachments[points.start].clone() {
            Some(attached) => self.attachment_parameter(side, points.start, &attached, pname),
            None => empty_parameter(pname),
        }
        .map(Answer::one)
    }

    fn attachment_parameter(&mut self, side: Side, point: usize, attached: &Attachment, pname: u32) -> Result<u32> {
        let (namespace, driver) = attached.image.object();
        Ok(match (pname, attached.image, &attached.owner) {
            (e::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Image::Renderbuffer(_), _) => e::RENDERBUFFER,
            (e::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, ..) => e::TEXTURE,
            (e::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, _, Owner::Renderbuffer(own)) => own.name,
            (e::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, _, Owner::Texture(own)) => own.name,
            (e::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, ..) => self.program_name(namespace, driver),
            (e::FRAMEBUFFER_ATTACHMENT_LAYERED, Image::Texture { .. }, Owner::Unknown) if self.state.modern => {
                framebuffers::attachment_parameter(side, point_enum(point), pname) as u32
            }
            (_, Image::Texture { target, level, layer, .. }, _) if is_texture_parameter(pname) => match pname {
                e::FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL => level as u32,
                e::FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER if target != Target::Cube => layer as u32,
                e::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE if target == Target::Cube => {
                    e::TEXTURE_CUBE_MAP_POSITIVE_X + layer as u32
                }
                _ => 0,
            },
            _ => image_parameter(&self.precision_at(side, point), point == STENCIL, pname).ok_or(BAD_NAME)?,
        })
    }

    /// Of an attachment of a framebuffer object. Only the driver knows a newer format, or an image defined behind our back.
    fn precision_at(&mut self, side: Side, point: usize) -> Precision {
        let Some(attached) = &self.state.framebuffers.bound(side).attachments[point] else {
            return Precision::default();
        };
        match attached.shape().filter(|shape| shape.format.is_known()) {
            Some(shape) => precision_of(shape.format),
            None => {
                let slot = self.driver.wires.wiring(side).images.iter().position(|&it| it == Some(attached.image));
                slot.map(|slot| framebuffers::precision(side, point_enum(slot))).unwrap_or_default()
            }
        }
    }

    /// That of the draw framebuffer's buffer for a component, by its place in [`COMPONENTS`].
    fn drawn_precision(&mut self, component: usize) -> Precision {
        let (name, framebuffer) = self.framebuffer(Side::Draw);
        let first = framebuffer.draw_buffers[0].checked_sub(e::COLOR_ATTACHMENT0).map(|point| point as usize);
        let any = framebuffer.attachments[..DEPTH].iter().position(Option::is_some);
        match (name, component) {
            (WINDOW, ..4) => self.canvas().window().color,
            (WINDOW, _) => self.canvas().window().depth_stencil,
            (_, ..4) => first
                .or(any)
                .filter(|&point| point < DEPTH)
                .map(|it| self.precision_at(Side::Draw, it))
                .unwrap_or_default(),
            _ => self.precision_at(Side::Draw, DEPTH + component - 4),
        }
    }

    /// A colour of the fragment stage, which is clamped or not by the draw framebuffer's formats.
    pub(in crate::commands) fn fragment_color<const N: usize>(&mut self, color: [f32; N]) -> Answer {
        self.state.framebuffers.draws_floats = self.canvas().target().is_ok_and(|target| target.has_floats);
        Answer::normalized(self.state.fragment_color(color))
    }

    /// The `glGet` names of framebuffers and of the window.
    pub(in crate::commands) fn query_framebuffers(&mut self, pname: u32) -> Option<Answer> {
        const RGBA_FLOAT_MODE: u32 = 0x8820;
        const FRAMEBUFFER_SRGB_CAPABLE: u32 = 0x8DBA;
        let is_window = |gl: &mut Self| gl.framebuffer(Side::Draw).0 == WINDOW;
        Some(match pname {
            e::DRAW_FRAMEBUFFER_BINDING | e::READ_FRAMEBUFFER_BINDING => {
                let (name, _) =
                    self.framebuffer(if pname == e::READ_FRAMEBUFFER_BINDING { Side::Read } else { Side::Draw });
                Answer::one(self.program_name(Namespace::Framebuffer, name))
            }
            e::RENDERBUFFER_BINDING => {
                let name = self.bound_renderbuffer();
                Answer::one(self.program_name(Namespace::Renderbuffer, name))
            }
            e::RED_BITS..=e::STENCIL_BITS => {
                let component = (pname - e::RED_BITS) as usize;
                Answer::one(self.drawn_precision(component).bits[component])
            }
            e::DRAW_BUFFER => Answer::one(self.framebuffer(Side::Draw).1.draw_buffers[0]),
            e::DRAW_BUFFER0..=e::DRAW_BUFFER15 if ((pname - e::DRAW_BUFFER0) as usize) < self.draw_buffer_count() => {
                Answer::one(self.framebuffer(Side::Draw).1.draw_buffers[(pname - e::DRAW_BUFFER0) as usize])
            }
            e::READ_BUFFER => Answer::one(self.framebuffer(Side::Read).1.read_buffer),
            e::MAX_DRAW_BUFFERS => Answer::count(self.draw_buffer_count()),
            e::MAX_COLOR_ATTACHMENTS => Answer::count(self.color_attachment_count()),
            e::SAMPLES | e::SAMPLE_BUFFERS => {
                let samples = self.canvas().target().map_or(0, |target| target.samples);
                Answer::one(if pname == e::SAMPLES { samples } else { samples.min(1) })
            }
            e::DOUBLEBUFFER => Answer::one(is_window(self) && self.canvas().window().is_double_buffered),
            e::STEREO => Answer::one(is_window(self) && self.canvas().window().is_stereo),
            RGBA_FLOAT_MODE if self.offers("GL_ARB_color_buffer_float") => {
                Answer::one(self.drawn_precision(0).component_type == e::FLOAT)
            }
            FRAMEBUFFER_SRGB_CAPABLE if self.offers("GL_EXT_framebuffer_sRGB") => {
                Answer::one(self.drawn_precision(0).is_srgb)
            }
            e::RGBA_SIGNED_COMPONENTS_EXT => {
                let precision = self.drawn_precision(0);
                // The packed floats of 10 and 11 bits have no sign.
                Answer::of(precision.bits[..4].iter().map(|&bits| precision.component_type == e::FLOAT && bits >= 16))
            }
            e::FOG_COLOR => self.fragment_color(self.state.fog.color),
            e::ALPHA_TEST_REF => self.fragment_color([self.state.alpha_test.reference]),
            e::RGBA_MODE => Answer::one(true),
            e::INDEX_MODE | e::INDEX_BITS | e::AUX_BUFFERS => Answer::one(0),
            _ => return None,
        })
    }
}
