//! The matrix stacks and the clip planes (sections 2.11 and 2.12).

use super::{Answer, Number, coordinates};
use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::base::limits::{CLIP_PLANES, PROGRAM_MATRICES};
use crate::base::math::{self, Mat4, Rotation};
use crate::commands::engine::Engine;
use crate::state::{Dirty, MatrixStack, MatrixStep};

pub(super) const NO_COORDINATE_SET: Error =
    invalid_operation("the active texture unit is beyond GL_MAX_TEXTURE_COORDS");

const LAST_PROGRAM_MATRIX: u32 = e::MATRIX0_ARB + PROGRAM_MATRICES as u32 - 1;

/// Sixteen values, column after column.
#[inline]
pub fn matrix<T: Number>(values: &[T]) -> Result<Mat4> {
    require(values.len() == 16, invalid_value("a matrix has 16 values"))?;
    let column = |index: usize| coordinates(&values[4 * index..][..4]);
    Ok(Mat4::from([column(0), column(1), column(2), column(3)]))
}

#[inline(always)]
pub fn translation<T: Number>([x, y, z]: [T; 3]) -> MatrixStep {
    MatrixStep::Translate([x.to_f32(), y.to_f32(), z.to_f32()])
}

#[inline(always)]
pub fn scaling<T: Number>([x, y, z]: [T; 3]) -> MatrixStep {
    MatrixStep::Scale([x.to_f32(), y.to_f32(), z.to_f32()])
}

#[inline(always)]
pub fn rotation<T: Number>(degrees: T, [x, y, z]: [T; 3]) -> MatrixStep {
    MatrixStep::Rotate(Rotation::new(degrees.to_f32(), [x.to_f32(), y.to_f32(), z.to_f32()]))
}

pub(super) fn clip_plane_index(plane: u32) -> Option<usize> {
    Some(plane.wrapping_sub(e::CLIP_PLANE0) as usize).filter(|&index| index < CLIP_PLANES)
}

fn named_plane(plane: u32) -> Result<usize> {
    clip_plane_index(plane).ok_or(invalid_enum("plane must be GL_CLIP_PLANE0 + i, with i below GL_MAX_CLIP_PLANES"))
}

impl Engine {
    pub(crate) fn matrix_mode(&mut self, mode: u32) -> Result {
        let is_mode = matches!(mode, e::MODELVIEW | e::PROJECTION | e::TEXTURE | e::MATRIX0_ARB..=LAST_PROGRAM_MATRIX);
        require(is_mode, invalid_enum("mode must be GL_MODELVIEW, GL_PROJECTION or GL_TEXTURE"))?;
        self.state.transform.matrix_mode = mode;
        Ok(())
    }

    /// The current stack, and what a change to its top makes dirty.
    #[inline(always)]
    pub(super) fn stack(&mut self) -> Result<(&mut MatrixStack, Dirty)> {
        let (has_clip_planes, state) = (self.state.enables.clip_planes != 0, &mut self.state);
        Ok(match state.transform.matrix_mode {
            e::MODELVIEW => (&mut state.matrices.modelview, Dirty::MATRICES),
            // Under a user's shader the planes may be taken to clip space.
            e::PROJECTION if has_clip_planes => (&mut state.matrices.projection, Dirty::MATRICES | Dirty::CONSTANTS),
            e::PROJECTION => (&mut state.matrices.projection, Dirty::MATRICES),
            // An assembly program compares its matrices before each draw.
            mode @ e::MATRIX0_ARB..=LAST_PROGRAM_MATRIX => {
                (&mut state.matrices.program[(mode - e::MATRIX0_ARB) as usize], Dirty::empty())
            }
            _ => {
                let stack = state.matrices.texture.get_mut(state.texturing.active).ok_or(NO_COORDINATE_SET)?;
                (stack, Dirty::CONSTANTS | Dirty::SWITCHES)
            }
        })
    }

    #[inline(always)]
    fn change_matrix(&mut self, change: impl FnOnce(&mut Mat4)) -> Result {
        let (stack, dirty) = self.stack()?;
        change(&mut stack.top);
        self.state.dirty |= dirty;
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn step(&mut self, step: MatrixStep) -> Result {
        const FULL: &str = "the matrix stack is full: each glPushMatrix needs its glPopMatrix, in the same matrix mode";
        const EMPTY: &str = "the matrix stack is empty: there was no glPushMatrix in this matrix mode";
        let (stack, dirty) = self.stack()?;
        let is_taken = stack.take_step(&step);
        if matches!(step, MatrixStep::Push) {
            return require(is_taken, Error::new(ErrorKind::StackOverflow, FULL));
        }
        require(is_taken, Error::new(ErrorKind::StackUnderflow, EMPTY))?;
        self.state.dirty |= dirty;
        Ok(())
    }

    /// Takes a list's steps up to the first that is refused, and returns the rest.
    #[inline(always)]
    pub(super) fn try_steps<'s>(&mut self, steps: &'s [MatrixStep]) -> &'s [MatrixStep] {
        let Ok((stack, dirty)) = self.outside_begin().and_then(|()| self.stack()) else { return steps };
        let taken = steps.iter().take_while(|step| stack.take_step(step)).count();
        self.state.dirty |= dirty;
        &steps[taken..]
    }

    pub(crate) fn load_matrix(&mut self, matrix: Mat4) -> Result {
        if math::are_equal(&self.stack()?.0.top, &matrix) { Ok(()) } else { self.change_matrix(|top| *top = matrix) }
    }

    #[inline(always)]
    pub(crate) fn multiply_matrix(&mut self, matrix: Mat4) -> Result {
        self.change_matrix(|top| *top = math::product(top, &matrix))
    }

    pub(crate) fn frustum(&mut self, bounds: [f64; 6]) -> Result {
        let [.., near, far] = bounds;
        require(near > 0.0 && far > 0.0, invalid_value("near and far must be above 0: try 0.1 for near"))?;
        self.multiply_matrix(math::frustum(volume(bounds)?))
    }

    pub(crate) fn ortho(&mut self, bounds: [f64; 6]) -> Result {
        self.multiply_matrix(math::ortho(volume(bounds)?))
    }

    pub(crate) fn clip_plane(&mut self, plane: u32, equation: &[f64]) -> Result {
        let (index, equation) = (named_plane(plane)?, coordinates(equation));
        let in_eye_space = math::eye_plane(&self.state.matrices.modelview.top, equation);
        self.change(Dirty::CONSTANTS, |state| &mut state.transform.clip_planes[index], in_eye_space)
    }

    pub(crate) fn get_clip_plane(&self, plane: u32) -> Result<Answer> {
        Ok(Answer::of(self.state.transform.clip_planes[named_plane(plane)?]))
    }
}

fn volume(bounds: [f64; 6]) -> Result<[f32; 6]> {
    let has_volume = bounds.as_chunks().0.iter().all(|[from, to]| from != to);
    require(has_volume, invalid_value("left and right, bottom and top, and near and far must differ"))?;
    Ok(bounds.map(|bound| bound as f32))
}
