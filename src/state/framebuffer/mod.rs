//! Framebuffers as the program sees them: their attachments, their chosen colour buffers, and the window.
//!
//! The driver's framebuffers are derived from these, and differ where it has stricter rules.

mod attachment;
mod window;

pub use attachment::{Attachment, Image, Owner, Renderbuffer, Shape};
use rustc_hash::FxHashMap;
pub use window::{Extent, Precision, Window};

use super::names::Names;
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum};

/// The most colour attachments and draw buffers that are offered.
pub const COLOR_POINTS: usize = 8;
/// The attachment points after those for colours.
pub const DEPTH: usize = COLOR_POINTS;
pub const STENCIL: usize = COLOR_POINTS + 1;
pub const POINTS: usize = COLOR_POINTS + 2;

/// The name of the window among the framebuffers.
pub const WINDOW: u32 = 0;

/// What is drawn into, for each fragment output.
pub type DrawBuffers = [u32; COLOR_POINTS];

/// Draw buffers that have only the first output.
pub fn only(buffer: u32) -> DrawBuffers {
    std::array::from_fn(|output| if output == 0 { buffer } else { e::NONE })
}

/// The enum of an attachment point.
pub fn point_enum(point: usize) -> u32 {
    match point {
        DEPTH => e::DEPTH_ATTACHMENT,
        STENCIL => e::STENCIL_ATTACHMENT,
        _ => e::COLOR_ATTACHMENT0 + point as u32,
    }
}

/// What a framebuffer is bound for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Draw,
    Read,
}

impl Side {
    pub const BOTH: [Side; 2] = [Side::Draw, Side::Read];

    /// The side that a command on one framebuffer means.
    pub fn new(target: u32) -> Result<Self> {
        match target {
            e::FRAMEBUFFER | e::DRAW_FRAMEBUFFER => Ok(Side::Draw),
            e::READ_FRAMEBUFFER => Ok(Side::Read),
            _ => Err(invalid_enum("target must be GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER or GL_READ_FRAMEBUFFER")),
        }
    }

    pub fn target(self) -> u32 {
        [e::DRAW_FRAMEBUFFER, e::READ_FRAMEBUFFER][self as usize]
    }
}

#[derive(Clone, Debug)]
pub struct Framebuffer {
    /// The window has some only while it is offscreen.
    pub attachments: [Option<Attachment>; POINTS],
    pub draw_buffers: DrawBuffers,
    pub read_buffer: u32,
}

impl Framebuffer {
    /// The colour buffer that is chosen at first in the framebuffer of this name.
    pub fn first_choice(name: u32) -> u32 {
        if name == WINDOW { e::BACK } else { e::COLOR_ATTACHMENT0 }
    }

    fn new(name: u32) -> Self {
        let buffer = Self::first_choice(name);
        Framebuffer { attachments: Default::default(), draw_buffers: only(buffer), read_buffer: buffer }
    }

    pub fn images(&self) -> [Option<Image>; POINTS] {
        self.attachments.each_ref().map(|attachment| Some(attachment.as_ref()?.image))
    }

    pub fn shapes(&self) -> [Option<Shape>; POINTS] {
        self.attachments.each_ref().map(|attachment| attachment.as_ref()?.shape())
    }
}

/// One context's framebuffers. Unlike their attachments, they are not shared.
#[derive(Clone, Debug)]
pub struct Framebuffers {
    pub names: Names<()>,
    /// By the driver's names, since one that a guest's caller made has no other. Those that are bound are here.
    objects: FxHashMap<u32, Framebuffer>,
    bound: [u32; 2],
    /// The driver's name of the bound renderbuffer, if it is known.
    pub renderbuffer: Option<u32>,
    /// None until it is first needed.
    pub window: Option<Window>,
    pub extent: Extent,
    /// Whether a draw buffer held values outside 0 to 1, when the draw framebuffer was last examined.
    pub draws_floats: bool,
}

impl Default for Framebuffers {
    fn default() -> Self {
        Framebuffers {
            names: Names::default(),
            objects: [(WINDOW, Framebuffer::new(WINDOW))].into_iter().collect(),
            bound: [WINDOW; 2],
            renderbuffer: None,
            window: None,
            extent: Extent::default(),
            draws_floats: false,
        }
    }
}

impl Framebuffers {
    /// The driver's name of a bound framebuffer, or [`WINDOW`].
    #[inline]
    pub fn name(&self, side: Side) -> u32 {
        self.bound[side as usize]
    }

    pub fn bound(&self, side: Side) -> &Framebuffer {
        &self.objects[&self.name(side)]
    }

    pub fn bound_mut(&mut self, side: Side) -> &mut Framebuffer {
        self.object_mut(self.name(side))
    }

    pub fn object_mut(&mut self, name: u32) -> &mut Framebuffer {
        self.objects.entry(name).or_insert_with(|| Framebuffer::new(name))
    }

    pub fn bind(&mut self, side: Side, name: u32) {
        self.object_mut(name);
        self.bound[side as usize] = name;
    }

    /// The window takes its place wherever it was bound.
    pub fn remove(&mut self, name: u32) {
        self.objects.remove(&name);
        self.bound = self.bound.map(|bound| if bound == name { WINDOW } else { bound });
    }
}
