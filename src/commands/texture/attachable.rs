//! Attaching one image of a texture that may be incomplete, which OpenGL ES does not allow as it is.

use super::edit::Site;
use super::upload::blank;
use crate::base::enums as e;
use crate::base::error::Result;
use crate::commands::engine::Engine;
use crate::driver::textures;
use crate::state::texture::{ImageTarget, Level, Slot, Value};

/// How far an image's siblings are from letting it be attached.
struct Gaps {
    /// The base and the last level.
    range: [i32; 2],
    /// Images that the driver needs beside it, and the program has not defined.
    missing: Vec<(Slot, Level)>,
    /// Another face has a different size or format.
    has_misfit: bool,
}

impl Gaps {
    fn around(Site { texture, slot, image }: Site) -> Self {
        let data = texture.lock();
        let face = |face| Slot { image: ImageTarget::face(texture.target, face), ..slot };
        let others = || (0..texture.target.faces()).filter(|&other| other != slot.image.face);
        let mut missing: Vec<_> = others()
            .filter(|&other| data.levels.get(other, slot.level).is_none())
            .map(|it| (face(it), image))
            .collect();
        // Mesa attaches nothing until it has guessed the size of level 0, which it cannot from a narrow image.
        if texture.target.faces() == 1 && slot.level > 0 && data.levels.get(0, 0).is_none() {
            missing.push((Slot { level: 0, ..slot }, Level { size: [1; 3], ..image }));
        }
        let has_misfit = others().any(|other| data.levels.get(other, slot.level).is_some_and(|it| it != image));
        Self { range: data.driver_range(), missing, has_misfit }
    }
}

impl Engine {
    /// Whether [`Self::attachable`] is sure to succeed.
    pub(super) fn can_attach(&self, site: Site) -> bool {
        site.image.format.is_renderable(self.driver.device.features) && !Gaps::around(site).has_misfit
    }

    /// Runs `work` while the image is the driver's base level, and a cube map has all its faces there.
    pub(super) fn attachable<T>(&mut self, site: Site, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let Gaps { range, missing, has_misfit } = Gaps::around(site);
        let send_range = |gl: &Self, levels: [i32; 2]| {
            let _reached = gl.reach(site.texture);
            for (pname, level) in [e::TEXTURE_BASE_LEVEL, e::TEXTURE_MAX_LEVEL].into_iter().zip(levels) {
                textures::set_parameter(site.texture.stored_as, pname, Value::Integer(level));
            }
        };
        let define =
            |gl: &mut Self, slot, image| gl.store_pixels(Site { slot, image, ..site }, None, &blank(image), false);
        missing.iter().try_for_each(|&(slot, image)| define(self, slot, image))?;
        let is_base = range[0] == site.slot.level;
        if !is_base {
            send_range(self, [site.slot.level; 2]);
        }
        let outcome = if has_misfit { self.checked_with(work) } else { work(self) };
        if !is_base {
            send_range(self, range);
        }
        missing.iter().try_for_each(|&(slot, image)| define(self, slot, Level { size: [0, 0, 1], ..image }))?;
        outcome
    }
}
