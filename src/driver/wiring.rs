//! Which framebuffers the driver has bound and what they hold, mirrored so that only differences are sent.

use rustc_hash::FxHashMap;

use super::Device;
use super::framebuffers::{attachment_parameter, bind, bound};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::state::framebuffer::{COLOR_POINTS, DrawBuffers, Framebuffer, Image, POINTS, Side, only, point_enum};
use crate::state::texture::Target;

/// One framebuffer of the driver's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wiring {
    pub images: [Option<Image>; POINTS],
    pub draw: DrawBuffers,
    pub read: u32,
}

impl Wiring {
    /// No images, and one buffer chosen for drawing and reading.
    pub fn choosing(buffer: u32) -> Self {
        Wiring { images: [None; POINTS], draw: only(buffer), read: buffer }
    }
}

#[derive(Debug)]
struct Sent {
    wiring: Wiring,
    /// Whether nobody else can have changed the images, and the choice of buffers, of each side.
    is_sure: [bool; 2],
}

#[derive(Debug, Default)]
pub struct Wires {
    bound: [u32; 2],
    is_sure: [bool; 2],
    sent: FxHashMap<u32, Sent>,
}

impl Wires {
    fn sent(&mut self, name: u32) -> &mut Sent {
        let fresh = || Sent { wiring: Wiring::choosing(Framebuffer::first_choice(name)), is_sure: [false; 2] };
        self.sent.entry(name).or_insert_with(fresh)
    }

    /// Due for a framebuffer that the layer has just made.
    pub fn add(&mut self, name: u32) {
        self.sent.remove(&name);
        self.sent(name).is_sure = [true; 2];
    }

    /// Due for one that it has just deleted.
    pub fn remove(&mut self, name: u32) {
        self.sent.remove(&name);
        self.bound = self.bound.map(|bound| if bound == name { 0 } else { bound });
    }

    /// Due when somebody else may have changed the driver's framebuffers.
    pub fn doubt(&mut self) {
        self.is_sure = [false; 2];
        self.sent.values_mut().for_each(|sent| sent.is_sure = [false; 2]);
    }

    pub fn is_sure(&self, side: Side) -> bool {
        let is_known = |sent: &Sent| sent.is_sure[side as usize];
        self.is_sure[side as usize] && self.sent.get(&self.bound[side as usize]).is_some_and(is_known)
    }

    /// Asks the driver what is bound. Gives its name and, if that is not what was sent, its wiring.
    pub fn ask(&mut self, side: Side, device: &Device) -> (u32, Option<&Wiring>) {
        let name = bound(side);
        (self.bound[side as usize], self.is_sure[side as usize]) = (name, true);
        let sent = self.sent(name);
        sent.is_sure[side as usize] = true;
        let wiring = &mut sent.wiring;
        let mut is_changed = name != 0 && ask_images(side, &mut wiring.images, device);
        is_changed |= match side {
            Side::Draw => {
                let found = ask_draw_buffers(name, device);
                std::mem::replace(&mut wiring.draw, found) != found
            }
            Side::Read => {
                let found = Device::name(e::READ_BUFFER);
                std::mem::replace(&mut wiring.read, found) != found
            }
        };
        (name, is_changed.then_some(wiring))
    }

    pub fn bind(&mut self, side: Side, name: u32) {
        if std::mem::replace(&mut self.bound[side as usize], name) != name {
            bind(side, name);
        }
    }

    /// Binds a framebuffer, and gives it the images of `wanted` and the choice of buffers that counts on this side.
    pub fn connect(&mut self, side: Side, name: u32, wanted: &Wiring, device: &Device) {
        self.bind(side, name);
        let sent = &mut self.sent(name).wiring;
        for point in (0..POINTS).filter(|&point| sent.images[point] != wanted.images[point]) {
            attach(side, point_enum(point), wanted.images[point]);
        }
        sent.images = wanted.images;
        match side {
            Side::Draw if sent.draw != wanted.draw => {
                sent.draw = wanted.draw;
                choose_draw_buffers(&wanted.draw, device);
            }
            Side::Read if sent.read != wanted.read => {
                sent.read = wanted.read;
                // SAFETY: no pointers.
                unsafe { gl::ReadBuffer(wanted.read) };
            }
            _ => {}
        }
    }

    /// Takes an image out of the bound framebuffer. The next [`Wires::connect`] then attaches what has its name now.
    pub fn release(&mut self, side: Side, image: Image) {
        let images = &mut self.sent(self.bound[side as usize]).wiring.images;
        for (point, own) in images.iter_mut().enumerate().filter(|(_, own)| **own == Some(image)) {
            *own = None;
            attach(side, point_enum(point), None);
        }
    }

    pub fn has_images(&self, name: u32) -> bool {
        self.sent.get(&name).is_some_and(|sent| sent.wiring.images.iter().any(Option::is_some))
    }

    /// What the bound framebuffer has been given.
    pub fn wiring(&mut self, side: Side) -> Wiring {
        self.sent(self.bound[side as usize]).wiring
    }
}

/// Returns whether any has changed.
#[inline(never)]
fn ask_images(side: Side, images: &mut [Option<Image>; POINTS], device: &Device) -> bool {
    let (colors, before) = (device.limit(e::MAX_COLOR_ATTACHMENTS) as usize, *images);
    for point in (0..POINTS).filter(|&point| point < colors || point >= COLOR_POINTS) {
        images[point] = ask_image(side, point_enum(point), images[point]);
    }
    *images != before
}

fn ask_draw_buffers(framebuffer: u32, device: &Device) -> DrawBuffers {
    let mut buffers = only(Device::name(e::DRAW_BUFFER0));
    // A name for several buffers stands alone. A browser gives its window's one buffer as the answer for every output.
    let stands_alone = (e::FRONT..=e::FRONT_AND_BACK).contains(&buffers[0]);
    if !stands_alone && (framebuffer != 0 || device.features.contains(Features::WINDOW_BUFFERS)) {
        for (output, buffer) in (0..device.limit(e::MAX_DRAW_BUFFERS)).zip(&mut buffers).skip(1) {
            *buffer = Device::name(e::DRAW_BUFFER0 + output);
        }
    }
    buffers
}

fn choose_draw_buffers(buffers: &DrawBuffers, device: &Device) {
    let count = buffers.iter().rposition(|&buffer| buffer != e::NONE).unwrap_or(0) + 1;
    // SAFETY: no more than the array is read.
    unsafe {
        // Only this call takes a name that stands for several buffers.
        if count == 1 && device.features.contains(Features::DESKTOP_COMMANDS) {
            gl::DrawBuffer(buffers[0]);
        } else {
            gl::DrawBuffers(count as i32, buffers.as_ptr());
        }
    }
}

fn attach(side: Side, attachment: u32, image: Option<Image>) {
    let bound = side.target();
    // SAFETY: no pointers.
    unsafe {
        match image.unwrap_or(Image::Renderbuffer(0)) {
            Image::Renderbuffer(name) => gl::FramebufferRenderbuffer(bound, attachment, e::RENDERBUFFER, name),
            Image::Texture { name, target, level, layer } => match target {
                Target::D1 => gl::FramebufferTexture1D(bound, attachment, e::TEXTURE_1D, name, level),
                Target::D2 | Target::Rectangle | Target::Multisample => {
                    gl::FramebufferTexture2D(bound, attachment, target.to_enum(), name, level);
                }
                Target::Cube => {
                    let face = e::TEXTURE_CUBE_MAP_POSITIVE_X + layer as u32;
                    gl::FramebufferTexture2D(bound, attachment, face, name, level);
                }
                _ => gl::FramebufferTextureLayer(bound, attachment, name, level, layer),
            },
        }
    }
}

/// The driver does not tell a texture's target, so the `expected` image stands for any other like it.
fn ask_image(side: Side, attachment: u32, expected: Option<Image>) -> Option<Image> {
    let ask = |pname| attachment_parameter(side, attachment, pname);
    match ask(e::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) as u32 {
        e::NONE => None,
        e::RENDERBUFFER => Some(Image::Renderbuffer(ask(e::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) as u32)),
        _ => {
            let face = ask(e::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE) - e::TEXTURE_CUBE_MAP_POSITIVE_X as i32;
            let layer = if face >= 0 { face } else { ask(e::FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER) };
            let name = ask(e::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) as u32;
            let target = match expected {
                Some(Image::Texture { name: own, target, .. }) if own == name => target,
                _ if face >= 0 => Target::Cube,
                _ if layer > 0 => Target::Array2D,
                _ => Target::D2,
            };
            Some(Image::Texture { name, target, level: ask(e::FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL), layer })
        }
    }
}
