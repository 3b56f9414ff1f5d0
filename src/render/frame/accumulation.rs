//! The accumulation buffer: the bits of floats in an integer texture, which every driver can draw into. Nothing can be
//! blended into that, so each operation reads one such texture and writes another.

use super::plane::Spare;
use super::{Blit, Canvas, Plane, UNMASKED};
use crate::base::enums as e;
use crate::driver::Setting;
use crate::driver::painter::{Brush, Stroke};
use crate::state::framebuffer::Side;
use crate::state::pixel::Kind;

/// The buffer, and the texture that the next operation writes.
#[derive(Debug)]
pub(super) struct Sums([Spare; 2]);

/// An operation that makes each value `kept * value + weight * colour + added`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Accumulate {
    pub kept: f32,
    pub colors: Option<(Plane, f32)>,
    pub added: [f32; 4],
}

impl Canvas<'_> {
    /// Changes the scissored part of the buffer.
    pub fn accumulate(&mut self, Accumulate { kept, colors, added }: Accumulate) {
        let Sums([present, next]) = self.take_sums();
        let area = present.plane().area();
        let source = colors.map_or(Stroke::constant(added), |(plane, weight)| {
            let texture = self.colors_as_texture(&plane, plane.clip(area));
            Stroke { scale: [weight; 4], bias: added, ..Stroke::of(texture) }
        });
        let is_scissored = self.driver.settings.is_on(Setting::ScissorTest);
        self.borrowing(|own| {
            own.reach(Side::Draw, &[next.plane()]);
            own.paint(
                area,
                &UNMASKED[1..],
                &Stroke { brush: Brush::Accumulate, sums: (present.name(), kept), ..source },
            );
            if is_scissored {
                let blit = Blit { is_programs: true, ..Blit::in_place(area) };
                own.transfer(&next.plane(), &[present.plane()], Kind::Color, &blit);
            }
        });
        self.frames.sums = Some(Sums(if is_scissored { [present, next] } else { [next, present] }));
    }

    /// `GL_RETURN`
    pub fn return_sums(&mut self, scale: f32) {
        let sums = self.take_sums();
        let decodes = self.window().color.is_srgb && self.always_encodes();
        let stroke = Stroke { brush: Brush::Return, sums: (sums.0[0].name(), scale), decodes, ..Stroke::of(0) };
        self.paint(sums.0[0].plane().area(), &[], &stroke);
        self.frames.sums = Some(sums);
    }

    /// The buffer, grown to the size of the window.
    fn take_sums(&mut self) -> Sums {
        let largest = self.state.textures.limits.flat;
        let size = self.window_size().map(|side| side.min(largest));
        let before = match self.frames.sums.take() {
            Some(sums) if sums.0[0].shape.size == size => return sums,
            before => before,
        };
        let sums = Sums([(); 2].map(|()| self.take_texture(e::RGBA32UI, size)));
        let plane = sums.0[0].plane();
        self.borrowing(|own| {
            own.reach(Side::Draw, &[plane]);
            own.paint(plane.area(), &UNMASKED, &Stroke { brush: Brush::Accumulate, ..Stroke::constant([0.0; 4]) });
            if let Some(Sums([before, _])) = &before {
                own.transfer(
                    &before.plane(),
                    &[plane],
                    Kind::Color,
                    &Blit::in_place(plane.clip(before.plane().area())),
                );
            }
        });
        sums
    }
}
