//! Logical operations without [`Features::LOGIC_OPS`]. The fragment shader does them, on a copy of the colour buffer
//! that is taken before each draw.

use super::{Blit, Canvas, Plane};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::driver::{Setting, textures};
use crate::state::framebuffer::Side;
use crate::state::pixel::Kind;

impl Canvas<'_> {
    /// The truth table of the operation that the fragment shader has to do, if any.
    #[inline]
    pub fn logic_op(&mut self) -> Option<u8> {
        if self.driver.can(Features::LOGIC_OPS) || !self.driver.settings.is_on(Setting::ColorLogicOp) {
            return None;
        }
        let operation = self.driver.settings.get(Setting::LogicOp)[0] as u32;
        (operation != e::COPY).then_some((operation - e::CLEAR) as u8)
    }

    /// Puts the first draw buffer's colours where such a shader reads them.
    #[cold]
    pub fn provide_destination(&mut self) {
        let Some(&plane) = self.planes(Side::Draw, Kind::Color).unwrap_or_default().first() else { return };
        let [width, height] = if plane.is_measured { plane.shape.size } else { self.guess_size() };
        let area = plane.clip([0, 0, width, height]);
        // No other spare will do: the draw may be a pixel rectangle that reads one.
        let shape = self.shape_for_sampling(&plane, area);
        let copy = self.frames.destination.take().filter(|copy| copy.shape == shape);
        let copy = copy.unwrap_or_else(|| self.create_spare(shape, true));
        self.blit(&Plane { is_bound: false, ..plane }, &[copy.plane()], Kind::Color, &Blit::in_place(area));
        let texture = self.frames.destination.insert(copy).name();
        textures::on_hidden_unit(self.driver.device.second_hidden_unit(), texture, self.active_unit(), || ());
    }
}
