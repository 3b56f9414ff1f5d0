//! The matrix stacks, and the state of `GL_TRANSFORM_BIT`.

use crate::base::enums as e;
use crate::base::limits::{
    CLIP_PLANES, MODELVIEW_STACK, PROGRAM_MATRICES, PROGRAM_STACK, PROJECTION_STACK, TEXTURE_STACK, TEXTURE_UNITS,
};
use crate::base::math::{self, Mat4, Rotation, Vec4};

/// One of the commands that place an object. Lists hold them by the thousand, and so as plain data.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MatrixStep {
    Push,
    Pop,
    Translate([f32; 3]),
    Scale([f32; 3]),
    Rotate(Rotation),
}

impl MatrixStep {
    pub fn command(&self) -> &'static str {
        match self {
            Self::Push => "glPushMatrix",
            Self::Pop => "glPopMatrix",
            Self::Translate(_) => "glTranslate",
            Self::Scale(_) => "glScale",
            Self::Rotate(_) => "glRotate",
        }
    }
}

#[derive(Clone, Debug)]
pub struct MatrixStack {
    pub top: Mat4,
    below: Vec<Mat4>,
    limit: usize,
}

impl MatrixStack {
    fn new(limit: usize) -> Self {
        MatrixStack { top: Mat4::identity(), below: Vec::new(), limit }
    }

    pub fn depth(&self) -> usize {
        self.below.len() + 1
    }

    /// False, with nothing changed, if the stack is full or there is nothing to go back to.
    #[inline(always)]
    pub fn take_step(&mut self, step: &MatrixStep) -> bool {
        match *step {
            MatrixStep::Push => return self.push(),
            MatrixStep::Pop => return self.pop(),
            MatrixStep::Translate([x, y, z]) => self.top.data.0[3] = math::transform(&self.top, [x, y, z, 1.0]),
            MatrixStep::Scale(factors) => {
                for (column, factor) in self.top.data.0.iter_mut().zip(factors) {
                    *column = math::times(*column, factor);
                }
            }
            MatrixStep::Rotate(ref rotation) => rotation.apply(&mut self.top),
        }
        true
    }

    #[inline(always)]
    fn push(&mut self) -> bool {
        let has_room = self.depth() < self.limit;
        if has_room {
            self.below.push(self.top);
        }
        has_room
    }

    #[inline(always)]
    fn pop(&mut self) -> bool {
        self.below.pop().map(|matrix| self.top = matrix).is_some()
    }
}

#[derive(Clone, Debug)]
pub struct Matrices {
    pub modelview: MatrixStack,
    pub projection: MatrixStack,
    pub texture: [MatrixStack; TEXTURE_UNITS],
    /// Only assembly programs read these.
    pub program: [MatrixStack; PROGRAM_MATRICES],
}

impl Matrices {
    /// Whether the matrix of a coordinate set is other than the identity.
    #[inline]
    pub fn transforms(&self, set: usize) -> bool {
        !math::are_equal(&self.texture[set].top, &Mat4::identity())
    }

    /// Every path takes its matrix from here, so the same vertex gets the same depth on each.
    #[inline]
    pub fn modelview_projection(&self) -> Mat4 {
        math::product(&self.projection.top, &self.modelview.top)
    }
}

impl Default for Matrices {
    fn default() -> Self {
        Matrices {
            modelview: MatrixStack::new(MODELVIEW_STACK),
            projection: MatrixStack::new(PROJECTION_STACK),
            texture: std::array::from_fn(|_| MatrixStack::new(TEXTURE_STACK)),
            program: std::array::from_fn(|_| MatrixStack::new(PROGRAM_STACK)),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transform {
    pub matrix_mode: u32,
    /// In eye coordinates.
    pub clip_planes: [Vec4; CLIP_PLANES],
}

impl Default for Transform {
    fn default() -> Self {
        Transform { matrix_mode: e::MODELVIEW, clip_planes: Default::default() }
    }
}
