//! `glBlitFramebuffer`.

use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::commands::engine::Engine;
use crate::render::frame::{Blit, Plane};
use crate::state::framebuffer::Side;
use crate::translate::pixel::Kind;

const KINDS: [(Kind, u32); 3] =
    [(Kind::Color, e::COLOR_BUFFER_BIT), (Kind::Depth, e::DEPTH_BUFFER_BIT), (Kind::Stencil, e::STENCIL_BUFFER_BIT)];

fn extent([x0, y0, x1, y1]: [i32; 4]) -> [u32; 2] {
    [x0.abs_diff(x1), y0.abs_diff(y1)]
}

fn check_formats(from: &Plane, to: &Plane, kind: Kind, is_linear: bool) -> Result {
    let [from, to] = [from, to].map(|plane| plane.shape.format);
    let [source, destination] = [from, to].map(|format| format.stored().component_type);
    let is_matched = match kind {
        Kind::Depth => from.bits(e::DEPTH) == to.bits(e::DEPTH) && source == destination,
        Kind::Stencil => true,
        _ => from.has_integers() == to.has_integers() && !(is_linear && from.has_integers()),
    };
    require(is_matched, invalid_operation("the two buffers differ too much in their formats"))
}

impl Engine {
    pub(crate) fn blit_framebuffer(&mut self, from: [i32; 4], to: [i32; 4], mask: u32, filter: u32) -> Result {
        self.flush();
        let read = self.canvas().complete(Side::Read)?.samples;
        let drawn = self.canvas().complete(Side::Draw)?.samples;
        require(matches!(filter, e::NEAREST | e::LINEAR), invalid_enum("filter must be GL_NEAREST or GL_LINEAR"))?;
        let is_valid = KINDS.iter().fold(mask, |rest, (_, bit)| rest & !bit) == 0;
        require(is_valid, invalid_value("mask may hold only the colour, depth and stencil buffer bits"))?;
        let blit = Blit { from, to, is_linear: filter == e::LINEAR, is_programs: true };
        let is_filtered = blit.is_linear && mask & !e::COLOR_BUFFER_BIT != 0;
        require(!is_filtered, invalid_operation("depths and stencil values need the filter GL_NEAREST"))?;
        require(read == drawn || read.min(drawn) == 0, invalid_operation("the numbers of samples differ"))?;
        let is_scaled = read.max(drawn) > 0 && extent(from) != extent(to);
        require(!is_scaled, invalid_operation("with several samples the two rectangles must have one size"))?;

        let mut copies = smallvec::SmallVec::<[_; 3]>::new();
        for (kind, _) in KINDS.into_iter().filter(|(_, bit)| mask & bit != 0) {
            let destinations = self.canvas().planes(Side::Draw, kind)?;
            // A buffer that either side lacks is left out.
            let Some(&source) = self.canvas().planes(Side::Read, kind)?.first() else { continue };
            destinations.iter().try_for_each(|to| check_formats(&source, to, kind, blit.is_linear))?;
            match copies.last_mut() {
                _ if destinations.is_empty() => {}
                Some((own @ Kind::Depth, from, to)) if (*from, &*to) == (source, &destinations) => {
                    *own = Kind::DepthStencil
                }
                _ => copies.push((kind, source, destinations)),
            }
        }
        if extent(from).contains(&0) || extent(to).contains(&0) {
            return Ok(());
        }
        let copy = |gl: &mut Self| {
            gl.passes(|canvas| copies.iter().for_each(|(kind, from, to)| canvas.blit(from, to, *kind, &blit)));
            Ok(())
        };
        // The driver judges the newer formats.
        if copies.iter().all(|(_, from, _)| from.shape.format.is_known()) {
            copy(self)
        } else {
            self.checked_with(copy)
        }
    }
}
