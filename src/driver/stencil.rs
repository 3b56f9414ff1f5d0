//! The driver's two stencil faces, made from the program's three.
//!
//! `EXT_stencil_two_side` has back faces of its own, which stand in for those of OpenGL 2.0 while it is on. WebGL draws
//! nothing while the two faces differ in a mask or in the reference value. There back faces get the front's, and
//! polygons that need their own are drawn twice, a face at a time.

use super::Settings;
use crate::base::enums as e;
use crate::base::features::Features;
use crate::state::settings::{STENCIL_FACES, Setting, TWO_SIDED_BACK, Value, value_of};
use crate::state::{BACK, FRONT};

type Face = [Value; 3];

/// `face` with the masks and the reference value of `other`.
fn with_masks_of(other: Face, [function, ops, _]: Face) -> Face {
    [[function[0], other[0][1], other[0][2], 0.0], ops, other[2]]
}

fn faces(mut read: impl FnMut(Setting) -> Value) -> [Face; 2] {
    let back = if read(Setting::StencilTwoSide)[0] != 0.0 { TWO_SIDED_BACK } else { BACK };
    [FRONT, back].map(|face| STENCIL_FACES[face].map(&mut read))
}

impl Settings {
    pub(super) fn send_stencil(&mut self, changed: Setting, value: Value) {
        let has_own_masks = self.features.contains(Features::SEPARATE_STENCIL_MASKS);
        if has_own_masks && changed != Setting::StencilTwoSide && self.in_effect(Setting::StencilTwoSide)[0] == 0.0 {
            return self.tell(changed, value);
        }
        let [front, back] = faces(|setting| if setting == changed { value } else { self.in_effect(setting) });
        let back = if has_own_masks { back } else { with_masks_of(front, back) };
        for (&setting, &value) in STENCIL_FACES.as_flattened().iter().zip([front, back].as_flattened()) {
            if !self.is_trusted() || self.sent(setting) != value {
                self.tell(setting, value);
            }
        }
    }

    /// Whether polygons have to be drawn a face at a time.
    #[inline]
    pub fn splits_faces(&mut self) -> bool {
        !self.features.contains(Features::SEPARATE_STENCIL_MASKS) && self.is_on(Setting::StencilTest) && {
            let [front, back] = faces(|setting| self.get(setting));
            with_masks_of(front, back) != back
        }
    }

    /// Lets only polygons that show this face through, with its own masks.
    pub fn override_for_face(&mut self, face: u32) {
        let other = if face == e::FRONT { e::BACK } else { e::FRONT };
        let is_culled = self.is_on(Setting::Culling) && self.get(Setting::CullFace)[0] as u32 != other;
        self.override_with(Setting::CullFace, value_of(&[if is_culled { e::FRONT_AND_BACK } else { other }]));
        self.override_with(Setting::Culling, value_of(&[true]));
        if face == e::BACK {
            let [_, back] = faces(|setting| self.get(setting));
            STENCIL_FACES[FRONT].into_iter().zip(back).for_each(|(setting, value)| self.override_with(setting, value));
        }
    }
}
