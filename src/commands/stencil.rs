//! The stencil test's settings (section 4.1.5), with the two-sided forms of ATI and of `EXT_stencil_two_side`.

use std::ops::Range;

use super::settings::{comparison, sides};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, require};
use crate::commands::engine::Engine;
use crate::state::settings::{STENCIL_FACES, Setting, TWO_SIDED_BACK};

fn is_stencil_op(op: u32) -> bool {
    matches!(op, e::ZERO | e::KEEP..=e::DECR | e::INVERT | e::INCR_WRAP | e::DECR_WRAP)
}

impl Engine {
    fn is_back_face_active(&mut self) -> bool {
        self.driver.settings.get(Setting::ActiveStencilFace)[0] as u32 == e::BACK
    }

    /// The places in [`STENCIL_FACES`] of a face enum. With none, those that the active face stands for.
    fn stencil_faces(&mut self, face: Option<u32>) -> Result<Range<usize>> {
        match face {
            None if self.is_back_face_active() => Ok(TWO_SIDED_BACK..TWO_SIDED_BACK + 1),
            _ => sides(face.unwrap_or(e::FRONT_AND_BACK)),
        }
    }

    /// What `glGet` reads for a setting: for one of front faces, the active face's.
    pub(super) fn of_active_face(&mut self, setting: Setting) -> Setting {
        let part = STENCIL_FACES[0].iter().position(|&own| own == setting).filter(|_| self.is_back_face_active());
        part.map_or(setting, |part| STENCIL_FACES[TWO_SIDED_BACK][part])
    }

    pub(crate) fn active_stencil_face(&mut self, face: u32) -> Result {
        require(matches!(face, e::FRONT | e::BACK), invalid_enum("face must be GL_FRONT or GL_BACK"))?;
        self.set(Setting::ActiveStencilFace, [face])
    }

    pub(crate) fn stencil_func(&mut self, face: Option<u32>, function: u32, reference: i32, mask: u32) -> Result {
        comparison(function)?;
        let value = [function as i32, reference, mask as i32];
        self.stencil_faces(face)?.try_for_each(|face| self.set(STENCIL_FACES[face][0], value))
    }

    /// `glStencilFuncSeparateATI`.
    pub(crate) fn stencil_funcs(&mut self, front: u32, back: u32, reference: i32, mask: u32) -> Result {
        comparison(back)?;
        self.stencil_func(Some(e::FRONT), front, reference, mask)?;
        self.stencil_func(Some(e::BACK), back, reference, mask)
    }

    pub(crate) fn stencil_op(&mut self, face: Option<u32>, ops: [u32; 3]) -> Result {
        let are_ops = ops.into_iter().all(is_stencil_op);
        require(are_ops, invalid_enum("each action must be a stencil action, such as GL_KEEP"))?;
        self.stencil_faces(face)?.try_for_each(|face| self.set(STENCIL_FACES[face][1], ops))
    }

    pub(crate) fn stencil_mask(&mut self, face: Option<u32>, mask: u32) -> Result {
        self.stencil_faces(face)?.try_for_each(|face| self.set(STENCIL_FACES[face][2], [mask as i32]))
    }
}
