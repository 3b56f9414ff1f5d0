//! `glGetTexLevelParameter`, and the proxies that exist only for it.

use super::image::is_newer;
use super::unknown_parameter;
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, require};
use crate::base::features::Features;
use crate::commands::Answer;
use crate::commands::engine::Engine;
use crate::driver::textures;
use crate::state::texture::{Base, InternalFormat, Level, Slot};

/// `GL_TEXTURE_LUMINANCE_TYPE` and `GL_TEXTURE_INTENSITY_TYPE`
const LUMINANCE_TYPE: u32 = e::TEXTURE_ALPHA_TYPE + 1;
const INTENSITY_TYPE: u32 = e::TEXTURE_ALPHA_TYPE + 2;

/// The bytes beyond which a proxy says that an image does not fit.
const LARGEST: u64 = 1 << 30;

pub(super) const NOT_COMPRESSED: Error = invalid_operation("the image is not compressed");

impl Engine {
    pub(crate) fn get_tex_level_parameter(&mut self, target: u32, level: i32, pname: u32) -> Result<Answer> {
        let slot = self.slot(target, level)?;
        let target = slot.target();
        let (image, border) = match slot.image.is_proxy {
            true => self.state.textures.proxies.get(&(target, slot.level)).copied().unzip(),
            false => (self.image_in(slot), None),
        };
        if pname == e::TEXTURE_COMPRESSED_IMAGE_SIZE {
            require(!slot.image.is_proxy, invalid_operation("a proxy has no compressed data"))?;
        }
        // Unlike a real image, a proxy keeps its border.
        let border = border.unwrap_or(0);
        let is_ours = target.is_sampled() && image.is_none_or(|image| image.format.is_known());
        let value = match own_value(image, pname) {
            _ if pname == e::TEXTURE_BORDER => border,
            Some(value) if is_ours => value?,
            _ => self.drivers_value(slot, image.map(|image| image.format), pname)?,
        };
        let sides = &[e::TEXTURE_WIDTH, e::TEXTURE_HEIGHT, e::TEXTURE_DEPTH][..target.spatial_axes()];
        Ok(Answer::one(if sides.contains(&pname) { value + 2 * border } else { value }))
    }

    /// The driver's answer for a newer format, target or name, as it would be if it had the program's `format`.
    fn drivers_value(&mut self, slot: Slot, format: Option<InternalFormat>, pname: u32) -> Result<i32> {
        let can_ask = self.driver.can(Features::DESKTOP_COMMANDS | Features::TEXTURE_READ_BACK);
        require(can_ask, invalid_enum("pname must be a parameter of a level, such as GL_TEXTURE_WIDTH"))?;
        let pname = match (component_query(pname), format) {
            (_, Some(format)) if pname == e::TEXTURE_INTERNAL_FORMAT => return Ok(format.given as i32),
            (Some((component, red)), _) if component != e::DEPTH && component != e::STENCIL => {
                match format.map_or(Base::Rgba, |format| format.base).channel_of(component) {
                    Some(channel) => red + channel,
                    None => return Ok(0),
                }
            }
            _ => pname,
        };
        let texture = self.bound_texture(slot.target());
        let _reached = self.reach(&texture);
        self.checked(|| textures::level_parameter(texture.driver_slot(slot), pname)).map_err(unknown_parameter)
    }

    /// A size that is too large is no error for a proxy: it leaves the level empty. `ask` gives the driver's proxy
    /// the image, which is due only for a format that we do not know.
    pub(super) fn define_proxy(
        &mut self,
        slot: Slot,
        image: Level,
        border: i32,
        ask: impl FnOnce(&mut Self) -> Result,
    ) -> Result {
        let mut fits = self.state.textures.limits.allows(slot.target(), slot.level, image.size);
        if fits && is_newer(image.format) {
            self.judged(true, ask)?;
            fits = image.size[0] == 0 || textures::level(slot).is_some();
        } else if fits {
            fits = image.format.stored().length(image.size) * slot.target().faces() as u64 <= LARGEST;
        }
        let (proxies, key) = (&mut self.state.textures.proxies, (slot.target(), slot.level));
        if fits {
            proxies.insert(key, (image, border));
        } else {
            proxies.remove(&key);
        }
        Ok(())
    }
}

/// The answer for an image of a known format or for an empty level; none for a name that is not known.
fn own_value(image: Option<Level>, pname: u32) -> Option<Result<i32>> {
    let of = |value: &dyn Fn(Level) -> i32| image.map_or(0, value);
    if let Some((component, red)) = component_query(pname) {
        return Some(Ok(of(&|Level { format, .. }| match format.bits(component) {
            1.. if red == e::TEXTURE_RED_TYPE => format.stored().component_type as i32,
            bits => bits.into(),
        })));
    }
    Some(Ok(match pname {
        e::TEXTURE_WIDTH => of(&|image| image.size[0]),
        e::TEXTURE_HEIGHT => of(&|image| image.size[1]),
        e::TEXTURE_DEPTH => of(&|image| image.size[2]),
        e::TEXTURE_INTERNAL_FORMAT => image.map_or(e::RGBA, |image| image.format.given) as i32,
        e::TEXTURE_SHARED_SIZE => of(&|image| if image.format.given == e::RGB9_E5 { 5 } else { 0 }),
        e::TEXTURE_COMPRESSED => of(&|image| image.format.blocks().is_some().into()),
        e::TEXTURE_COMPRESSED_IMAGE_SIZE => {
            let length = image.and_then(|image| Some(image.format.blocks()?.length(image.size)));
            return Some(length.map(|length| length.try_into().unwrap_or(i32::MAX)).ok_or(NOT_COMPRESSED));
        }
        _ => return None,
    }))
}

/// For a query of a component's size or type: the component, and the same query for red.
fn component_query(pname: u32) -> Option<(u32, u32)> {
    Some(match pname {
        e::TEXTURE_RED_SIZE..=e::TEXTURE_ALPHA_SIZE => (e::RED + pname - e::TEXTURE_RED_SIZE, e::TEXTURE_RED_SIZE),
        e::TEXTURE_LUMINANCE_SIZE => (e::LUMINANCE, e::TEXTURE_RED_SIZE),
        e::TEXTURE_INTENSITY_SIZE => (e::INTENSITY, e::TEXTURE_RED_SIZE),
        e::TEXTURE_DEPTH_SIZE => (e::DEPTH, e::TEXTURE_RED_SIZE),
        e::TEXTURE_STENCIL_SIZE => (e::STENCIL, e::TEXTURE_RED_SIZE),
        e::TEXTURE_RED_TYPE..=e::TEXTURE_ALPHA_TYPE => (e::RED + pname - e::TEXTURE_RED_TYPE, e::TEXTURE_RED_TYPE),
        LUMINANCE_TYPE => (e::LUMINANCE, e::TEXTURE_RED_TYPE),
        INTENSITY_TYPE => (e::INTENSITY, e::TEXTURE_RED_TYPE),
        e::TEXTURE_DEPTH_TYPE => (e::DEPTH, e::TEXTURE_RED_TYPE),
        _ => return None,
    })
}
