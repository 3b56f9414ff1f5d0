//! Programs that serve several keys.
//!
//! Some programs flip lighting, a light, a texture unit or the shade model for every other object. Each flip would end
//! a driver draw. One program that holds all those parts, and reads from the object's record which are on, keeps the draw
//! going. The pictures are the same: a part that is off is skipped, not scaled.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::{Function, Input, Key, LightingKey};
use crate::base::math::Vec4;

/// In an object's switches, the bit beside those of the units that says that it is lit.
pub(super) const LIT: u16 = 1 << u8::BITS;

/// The parts of a key that each object switches for itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Switched {
    pub lighting: bool,
    pub lights: u32,
    pub units: u8,
    pub shading: Option<Shading>,
}

/// Where a program that shades both ways learns whether to shade flat.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shading {
    Record,
    /// [`super::FLAT_UNIFORM`], which leaves the blocks as they are.
    Uniform,
}

impl LightingKey {
    /// The same, with only the lights of `mask`.
    fn restricted(&self, mask: u32) -> Self {
        let [enabled, positional, attenuated, spots, shiny] =
            [self.enabled, self.positional, self.attenuated, self.spots, self.shiny].map(|own| own & mask);
        LightingKey { enabled, positional, attenuated, spots, shiny, ..*self }
    }

    fn merged(&self, other: &Self) -> Option<Self> {
        let common = self.enabled & other.enabled;
        (!self.per_pixel && self.restricted(common) == other.restricted(common)).then_some(LightingKey {
            enabled: self.enabled | other.enabled,
            positional: self.positional | other.positional,
            attenuated: self.attenuated | other.attenuated,
            spots: self.spots | other.spots,
            shiny: self.shiny | other.shiny,
            ..*self
        })
    }
}

impl Key {
    fn lights(&self) -> u32 {
        self.lighting.map_or(0, |lighting| lighting.enabled)
    }

    fn unit_mask(&self) -> u8 {
        self.units.iter().rev().fold(0, |mask, unit| mask << 1 | u8::from(unit.is_some()))
    }

    /// What an object of this key tells a merged program: the low and high lights, the units with [`LIT`], and
    /// flat shading.
    pub fn switches(&self) -> Vec4 {
        [
            (self.lights() as u16).into(),
            ((self.lights() >> 16) as u16).into(),
            (u16::from(self.unit_mask()) | if self.lighting.is_some() { LIT } else { 0 }).into(),
            self.flat.into(),
        ]
    }

    /// Keys that can be merged have the same family.
    pub fn family(&self) -> u64 {
        let (lighting, normalize, two_side, flat, units, coordinates, switched) = Default::default();
        FxBuildHasher.hash_one(Key {
            lighting,
            normalize,
            two_side,
            flat,
            units,
            coordinates,
            switched,
            ..self.clone()
        })
    }

    /// A key whose program draws what both do, if they differ only in parts that can be switched.
    pub fn merged(&self, other: &Key) -> Option<Key> {
        let mut merged = self.clone();
        match (&self.lighting, &other.lighting) {
            (Some(own), Some(others)) => {
                merged.lighting = Some(own.merged(others)?);
                merged.switched.lights |= own.enabled ^ others.enabled;
            }
            // The secondary colour of an unlit vertex would take the place of a lit one's paint.
            (Some(own), None) => merged.switched.lighting = !own.per_pixel && !self.color_sum,
            (None, _) => {}
        }
        for (index, unit) in other.enabled_units() {
            if merged.units[index].is_none() {
                (merged.units[index], merged.coordinates[index]) = (Some(unit), other.coordinates[index]);
            }
        }
        merged.flat &= other.flat;
        merged.switched.units |= self.unit_mask() ^ other.unit_mask();
        merged.switched.shading = self.switched.shading.or((self.flat != other.flat).then_some(Shading::Record));
        // GL_COMBINE may read another unit, which would have to be on.
        let has_combiners = merged.enabled_units().any(|(_, unit)| matches!(unit.function, Function::Combine { .. }));
        let is_plain = self.input == Input::Triangles && self.faces.is_none();
        (is_plain && (merged.switched.units == 0 || !has_combiners) && merged.serves(other)).then_some(merged)
    }

    /// If the two differ only in the shade model, a key for both that has the same [`super::Interface`].
    pub fn with_either_shading(&self, other: &Key) -> Option<Key> {
        let is_simple = self.shaper.is_none() && self.lighting.is_none_or(|lighting| !lighting.per_pixel);
        let are_twins = self.switched == Switched::default() && Key { flat: !self.flat, ..self.clone() } == *other;
        let switched = Switched { shading: Some(Shading::Uniform), ..self.switched };
        (is_simple && are_twins).then(|| Key { flat: false, switched, ..self.clone() })
    }

    /// Whether this key's program, with the switches of `other`, draws what that key's own would.
    pub fn serves(&self, other: &Key) -> bool {
        let mut narrowed = Key { switched: Switched::default(), ..self.clone() };
        narrowed.lighting = self.lighting.map(|lighting| lighting.restricted(!self.switched.lights | other.lights()));
        for index in crate::base::math::bits(self.switched.units).filter(|&index| other.units[index].is_none()) {
            (narrowed.units[index], narrowed.coordinates[index]) = (None, None);
        }
        if self.switched.lighting && other.lighting.is_none() {
            (narrowed.lighting, narrowed.two_side) = (None, false);
            narrowed.normalize &= narrowed.needs_normal();
        }
        narrowed.flat |= self.switched.shading.is_some() && other.flat;
        narrowed == *other
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lit(enabled: u32, positional: u32, flat: bool) -> Key {
        Key { lighting: Some(LightingKey { enabled, positional, ..LightingKey::default() }), flat, ..Key::default() }
    }

    #[test]
    fn a_merged_key_serves_every_mix_of_its_parts() {
        let merged = lit(0b01, 0, true).merged(&lit(0b11, 0b10, false)).unwrap();
        assert_eq!(
            merged.switched,
            Switched { lighting: false, lights: 0b10, units: 0, shading: Some(Shading::Record) }
        );
        assert!(merged.serves(&lit(0b01, 0, false)) && merged.serves(&lit(0b11, 0b10, true)));
        assert!(!merged.serves(&lit(0b10, 0b10, true)), "light 0 cannot be switched off");
        assert!(!merged.serves(&lit(0b11, 0, true)), "light 1 is of another kind");
    }

    #[test]
    fn lighting_itself_can_be_switched() {
        let own = Key { normalize: true, two_side: true, ..lit(0b01, 0, false) };
        let merged = own.merged(&Key::default()).unwrap();
        assert_eq!(merged.switched, Switched { lighting: true, ..Switched::default() });
        assert!(merged.serves(&own) && merged.serves(&Key::default()) && !own.serves(&Key::default()));
    }

    #[test]
    fn other_differences_keep_keys_apart() {
        let summed = |key| Key { color_sum: true, ..key };
        assert_eq!(summed(lit(1, 0, true)).merged(&summed(Key::default())), None);
        assert_eq!(lit(1, 0, true).merged(&lit(1, 1, true)), None);
        assert_eq!(lit(1, 0, true).merged(&Key { normalize: true, ..lit(1, 0, false) }), None);
    }
}
