//! The members of an object record: how each is declared, and how a record is filled from the state.
//!
//! There is one for each object in a frame, so packing is a straight run of stores: the members have a fixed order,
//! and a program's [`RecordMembers`] say which of them it has.

use super::constants::{Member, side_name};
use crate::base::math::{self, Vec4, columns};
use crate::state::{BACK, Caps, FRONT, Material, State};

/// A member of an object record. An index is a side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ObjectConstant {
    ModelViewProjection,
    ModelView,
    NormalMatrix,
    Ambient(usize),
    Diffuse(usize),
    Specular(usize),
    Emission(usize),
    Switches,
    PointSize,
}

use ObjectConstant::*;

/// In the order of a record.
#[rustfmt::skip]
const MEMBERS: [ObjectConstant; 13] = [
    ModelViewProjection, ModelView, NormalMatrix,
    Ambient(FRONT), Diffuse(FRONT), Specular(FRONT), Emission(FRONT),
    Ambient(BACK), Diffuse(BACK), Specular(BACK), Emission(BACK),
    Switches, PointSize,
];

/// What an object's record takes from outside the matrices.
#[derive(Clone, Copy, Debug)]
pub struct Finish<'a> {
    pub materials: &'a [Material; 2],
    /// From [`super::Key::switches`].
    pub switches: Vec4,
    pub point_size: f32,
}

impl<'a> Finish<'a> {
    #[inline(always)]
    pub fn new(state: &'a State, switches: Vec4) -> Self {
        Finish { materials: &state.lighting.materials, switches, point_size: state.point.size }
    }
}

impl ObjectConstant {
    pub fn describe(self) -> Member {
        let color = |side, name, meaning| ("vec4", format!("{}{name}", side_name(side)), meaning);
        let (glsl_type, name, meaning) = match self {
            ModelViewProjection => ("mat4", "modelViewProjection".into(), "projection * modelview"),
            ModelView => ("mat4", "modelView".into(), "GL_MODELVIEW_MATRIX"),
            NormalMatrix => ("mat3", "normalMatrix".into(), "the modelview's inverse transpose, rescaled if asked"),
            Ambient(side) => color(side, "Ambient", "the material's GL_AMBIENT"),
            Diffuse(side) => color(side, "Diffuse", "the material's GL_DIFFUSE"),
            Specular(side) => color(side, "Specular", "the material's GL_SPECULAR"),
            Emission(side) => color(side, "Emission", "rgb: the material's GL_EMISSION; a: its GL_SHININESS"),
            Switches => {
                ("vec4", "switches".into(), "masks of lights 0 to 15, lights 16 to 31, units and lighting; 1 if flat")
            }
            PointSize => ("vec4", "pointSize".into(), "x: GL_POINT_SIZE"),
        };
        Member { glsl_type, name, meaning }
    }

    /// By its place in [`MEMBERS`].
    #[inline(always)]
    fn bit(self) -> u16 {
        1 << match self {
            ModelViewProjection => 0,
            ModelView => 1,
            NormalMatrix => 2,
            Ambient(side) => 3 + 4 * side,
            Diffuse(side) => 4 + 4 * side,
            Specular(side) => 5 + 4 * side,
            Emission(side) => 6 + 4 * side,
            Switches => 11,
            PointSize => 12,
        }
    }
}

/// The members that one program's records have.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RecordMembers(u16);

impl RecordMembers {
    /// The slots of the three matrices, of the other members, and of all.
    pub const MATRIX_SLOTS: usize = 11;
    pub const FINISH_SLOTS: usize = 10;
    pub const SLOTS: usize = Self::MATRIX_SLOTS + Self::FINISH_SLOTS;

    pub fn add(&mut self, member: ObjectConstant) {
        self.0 |= member.bit();
    }

    #[inline(always)]
    fn has(self, member: ObjectConstant) -> bool {
        self.0 & member.bit() != 0
    }

    pub fn describe(self) -> impl Iterator<Item = Member> {
        MEMBERS.into_iter().filter(move |&member| self.has(member)).map(ObjectConstant::describe)
    }

    pub fn slots(self) -> usize {
        self.describe().map(|member| member.slots()).sum()
    }

    /// Fills the first slots of `out` with a record, and returns how many those are.
    #[inline(always)]
    pub fn pack(self, state: &State, finish: Finish, out: &mut [Vec4; Self::SLOTS]) -> usize {
        let mut next = 0;
        let mut put = |slots: &[Vec4]| {
            out[next..][..slots.len()].copy_from_slice(slots);
            next += slots.len();
        };
        if self.has(ModelViewProjection) {
            put(columns(&state.matrices.modelview_projection()));
        }
        if self.has(ModelView) {
            put(columns(&state.matrices.modelview.top));
        }
        if self.has(NormalMatrix) {
            put(&state.normal_matrix());
        }
        next + out[next..].first_chunk_mut().map_or(0, |rest| self.pack_finish(finish, rest))
    }

    /// The same for the members after the matrices.
    #[inline(always)]
    pub fn pack_finish(self, finish: Finish, out: &mut [Vec4; Self::FINISH_SLOTS]) -> usize {
        let mut next = 0;
        let mut put = |member, value| {
            if self.has(member) {
                out[next] = value;
                next += 1;
            }
        };
        for (side, material) in finish.materials.iter().enumerate() {
            let [red, green, blue, _] = material.emission;
            put(Ambient(side), material.ambient);
            put(Diffuse(side), material.diffuse);
            put(Specular(side), material.specular);
            put(Emission(side), math::whole([red, green, blue, material.shininess]).to_array());
        }
        put(Switches, finish.switches);
        put(PointSize, [finish.point_size; 4]);
        next
    }
}

impl State {
    /// What takes normals to eye space, with the factor of `GL_RESCALE_NORMAL` folded in.
    #[inline(always)]
    pub fn normal_matrix(&self) -> [Vec4; 3] {
        let columns = math::normal_columns(&self.matrices.modelview.top);
        if self.is_on(Caps::RESCALE_NORMAL) { math::scaled(columns, math::normal_scale(&columns)) } else { columns }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_member_is_packed_where_it_is_declared() {
        let mut state = State::default();
        (state.matrices.modelview.top[0], state.matrices.projection.top[0]) = (2.0, 3.0);
        let side = |n: f32| {
            let [ambient, diffuse, specular, emission] = [1.0, 2.0, 3.0, 4.0].map(|value| [n + value; 4]);
            Material { ambient, diffuse, specular, emission, ..Material::default() }
        };
        let finish = Finish { materials: &[side(10.0), side(20.0)], switches: [30.0; 4], point_size: 31.0 };
        let firsts = [6.0, 2.0, 0.5, 11.0, 12.0, 13.0, 14.0, 21.0, 22.0, 23.0, 24.0, 30.0, 31.0];
        for members in (0..1 << MEMBERS.len()).map(RecordMembers) {
            let (mut out, mut slot) = ([[0.0; 4]; RecordMembers::SLOTS], 0);
            assert_eq!(members.pack(&state, finish, &mut out), members.slots());
            for (member, first) in MEMBERS.into_iter().zip(firsts).filter(|&(member, _)| members.has(member)) {
                assert_eq!(out[slot][0], first, "{member:?} of {members:?}");
                slot += member.describe().slots();
            }
        }
    }
}
