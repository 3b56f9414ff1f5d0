//! Keeps the driver's framebuffers in step with the program's, in both directions.

use super::Canvas;
use super::window::{BACK, FRONT};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::base::math::bits;
use crate::driver::wiring::Wiring;
use crate::state::Dirty;
use crate::state::framebuffer::{
    Attachment, COLOR_POINTS, DEPTH, Framebuffer, Image, Owner, Side, WINDOW, Window, only, point_enum,
};

/// The attachment points of the chosen colour buffers.
pub(super) struct Chosen {
    /// For each fragment output.
    pub draw: [Option<usize>; COLOR_POINTS],
    pub read: Option<usize>,
}

impl Canvas<'_> {
    /// Brings the state up to date, if somebody else may have changed what the driver has on this side.
    #[inline]
    pub fn follow(&mut self, side: Side) {
        if !self.driver.settings.is_trusted() || !self.driver.wires.is_sure(side) {
            self.ask(side);
        }
    }

    fn ask(&mut self, side: Side) {
        let (name, found) = self.driver.wires.ask(side, &self.driver.device);
        let name = if name == self.frames.window.framebuffer { WINDOW } else { name };
        if name == self.state.framebuffers.name(side) && found.is_none() {
            return;
        }
        self.state.framebuffers.bind(side, name);
        if let Some(found) = found {
            adopt(self.state.framebuffers.bound_mut(side), side, found);
        }
        self.forget_target();
        self.settle();
    }

    /// Due when somebody else may have changed the driver's framebuffers.
    pub fn doubt(&mut self) {
        self.driver.wires.doubt();
        self.state.framebuffers.renderbuffer = None;
        self.forget_images();
    }

    /// Due after the size or format of any image has changed, or one was deleted.
    pub fn forget_images(&mut self) {
        self.frames.verdicts.clear();
        self.forget_target();
    }

    pub(super) fn forget_target(&mut self) {
        self.frames.target = None;
        self.state.dirty |= Dirty::SHAPE;
    }

    /// `name` is the driver's, or [`WINDOW`].
    pub fn bind(&mut self, side: Side, name: u32) {
        self.follow(side);
        if self.state.framebuffers.name(side) == name {
            return;
        }
        if side == Side::Draw {
            self.settle();
            self.forget_target();
        }
        self.state.framebuffers.bind(side, name);
        self.driver.wires.bind(side, self.driver_name(side));
        self.follow(side);
        self.connect(side);
    }

    /// Lets `change` alter a bound framebuffer, and passes the result on to the driver.
    pub fn edit(&mut self, side: Side, change: impl FnOnce(&mut Framebuffer)) {
        Side::BOTH.into_iter().for_each(|side| self.follow(side));
        self.settle();
        change(self.state.framebuffers.bound_mut(side));
        self.forget_target();
        self.connect_both();
    }

    pub fn attach(&mut self, side: Side, points: std::ops::Range<usize>, attachment: Option<Attachment>) {
        self.follow(side);
        if let Some(Attachment { image, .. }) = attachment {
            // A deleted object may still be attached under the name that this one has now.
            self.driver.wires.release(side, image);
        }
        self.edit(side, |own| own.attachments[points].fill(attachment));
    }

    /// Choosing what is read changes nothing for the draws that are waiting.
    pub fn choose_read_buffer(&mut self, buffer: u32) {
        self.state.framebuffers.bound_mut(Side::Read).read_buffer = buffer;
        self.connect(Side::Read);
    }

    fn driver_name(&self, side: Side) -> u32 {
        match self.state.framebuffers.name(side) {
            WINDOW if self.frames.window.is_offscreen() => self.frames.window.framebuffer,
            name => name,
        }
    }

    pub(super) fn connect(&mut self, side: Side) {
        let (name, wiring) = (self.driver_name(side), self.wiring(side));
        self.driver.wires.connect(side, name, &wiring, &self.driver.device);
    }

    fn connect_both(&mut self) {
        Side::BOTH.into_iter().for_each(|side| self.connect(side));
    }

    pub(super) fn chosen(&mut self, side: Side) -> Chosen {
        let &Framebuffer { draw_buffers, read_buffer, .. } = self.state.framebuffers.bound(side);
        if self.state.framebuffers.name(side) != WINDOW {
            let point = |buffer: u32| buffer.checked_sub(e::COLOR_ATTACHMENT0).map(|point| point as usize);
            let point = |buffer| point(buffer).filter(|&point| point < COLOR_POINTS);
            return Chosen { draw: draw_buffers.map(point), read: point(read_buffer) };
        }
        let window = self.window();
        let fronts = if window.is_double_buffered { Window::FRONT_LEFT | Window::FRONT_RIGHT } else { 0 };
        let point = |buffers: u8| (buffers != 0).then_some(if buffers & fronts != 0 { FRONT } else { BACK });
        let mut draw = draw_buffers.map(|buffer| point(window.buffers(buffer)));
        // As in Mesa, each of the buffers that one name stands for has an output of its own.
        let first = window.buffers(draw_buffers[0]);
        for (output, place) in bits(first).enumerate() {
            draw[output] = point(1 << place);
        }
        Chosen { draw, read: point(window.buffers(read_buffer)) }
    }

    /// What the driver's framebuffer has to be like for the one that is bound.
    fn wiring(&mut self, side: Side) -> Wiring {
        if self.driver_name(side) == WINDOW {
            return self.window_wiring(side);
        }
        let chosen = self.chosen(side);
        let (framebuffers, is_guest) = (&self.state.framebuffers, self.driver.is_guest());
        let own = framebuffers.bound(side);
        let mut images = own.images();
        if framebuffers.name(side) == framebuffers.name(Side::Draw) {
            self.frames.stand_ins.iter().for_each(|stand_in| stand_in.replace(&mut images));
        }
        let name = |point: Option<usize>| point.map_or(e::NONE, point_enum);
        if self.driver.can(Features::FREE_DRAW_BUFFERS) {
            return Wiring { images, draw: chosen.draw.map(name), read: name(chosen.read) };
        }
        // Output n can only go to attachment n. An image that is not drawn into stays away, so that it can be sampled,
        // unless it is the only one or somebody else may look for it.
        let is_drawn = |point: usize| chosen.draw.contains(&Some(point));
        let is_empty = (0..images.len()).all(|point| images[point].is_none() || (point < DEPTH && !is_drawn(point)));
        let mut wired = images;
        for (point, slot) in wired.iter_mut().enumerate().take(COLOR_POINTS) {
            *slot = match chosen.draw[point] {
                Some(drawn) => images[drawn],
                None => slot.filter(|_| !is_drawn(point) && (is_guest || is_empty)),
            };
        }
        let place = |point: usize| wired.iter().position(|&image| image.is_some() && image == images[point]);
        let read = chosen.read.and_then(|point| place(point).or(wired[point].is_none().then_some(point)));
        let draw = std::array::from_fn(|output| name(chosen.draw[output].and(Some(output))));
        Wiring { images: wired, draw, read: name(read) }
    }

    fn window_wiring(&mut self, side: Side) -> Wiring {
        let &Framebuffer { draw_buffers, read_buffer, .. } = self.state.framebuffers.bound(side);
        if self.driver.can(Features::WINDOW_BUFFERS) {
            return Wiring { draw: draw_buffers, read: read_buffer, ..Wiring::choosing(e::NONE) };
        }
        let buffer = self.only_window_buffer();
        let name = |is_chosen: bool| if is_chosen { buffer } else { e::NONE };
        Wiring { draw: only(name(draw_buffers != only(e::NONE))), ..Wiring::choosing(name(read_buffer != e::NONE)) }
    }
}

/// Takes over what was found in the driver.
fn adopt(framebuffer: &mut Framebuffer, side: Side, found: &Wiring) {
    let before = std::mem::take(&mut framebuffer.attachments);
    let attachment = |image: Image| {
        let known = before.iter().flatten().find(|own| own.image == image);
        known.cloned().unwrap_or(Attachment { image, owner: Owner::Unknown })
    };
    framebuffer.attachments = found.images.map(|image| image.map(attachment));
    match side {
        Side::Draw => framebuffer.draw_buffers = found.draw,
        Side::Read => framebuffer.read_buffer = found.read,
    }
}
