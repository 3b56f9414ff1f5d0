//! Tells whether a combination of switches has been seen before, at a fraction of the cost of working out its key.

use crate::base::limits::TEXTURE_UNITS;
use crate::base::math::bits;
use crate::state::{BACK, FRONT, State};
use crate::translate::shader::{Conditions, Input, UserParts};

/// Small numbers side by side, which one comparison tells apart.
type Packed = u128;

/// All that [`crate::state::Dirty::SWITCHES`] stands for, and the kind of draw. While the shape holds, this decides the
/// key.
#[derive(Clone, Debug)]
pub struct Choice {
    pub conditions: Conditions,
    general: [Packed; 3],
    /// The mask of the coordinate sets in use, and the modes of each.
    sets: u32,
    units: [Packed; TEXTURE_UNITS],
}

impl Choice {
    /// It is filled in place, since a copy would have to wait for its many small stores.
    #[inline(always)]
    pub fn new(conditions: Conditions) -> Self {
        Choice { conditions, general: [0; _], sets: 0, units: [0; _] }
    }

    /// Due once the conditions are complete.
    #[inline(always)]
    pub fn add_switches(&mut self, state: &State) {
        let enables = &state.enables;
        self.sets = enables.textured_units() | u32::from(self.conditions.user.reads_tex_coords);
        let switches = bytemuck::cast([enables.caps.bits(), enables.lights, enables.clip_planes, self.sets]);
        self.general = [switches, modes(state), all_but_textures(&self.conditions)];
        for set in bits(self.sets) {
            self.units[set] = unit_modes(state, set);
        }
    }

    /// Whether a texture or a program of the user's takes part.
    #[inline(always)]
    pub fn has_objects(&self) -> bool {
        self.sets != 0 || self.conditions.user != UserParts::default()
    }
}

impl PartialEq for Choice {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        let is_alike = |set: usize| {
            self.units[set] == other.units[set] && self.conditions.textures[set] == other.conditions.textures[set]
        };
        self.general.iter().zip(&other.general).all(|(own, others)| own == others) && bits(self.sets).all(is_alike)
    }
}

#[inline(always)]
fn packed(values: [u32; 8]) -> Packed {
    bytemuck::cast(values.map(|value| value as u16))
}

#[inline(always)]
fn flags<const N: usize>(flags: [bool; N]) -> u32 {
    flags.iter().fold(0, |all, &flag| all << 1 | u32::from(flag))
}

#[inline(always)]
fn modes(State { lighting, polygon, line, point, alpha_test, .. }: &State) -> Packed {
    packed([
        lighting.shade_model,
        lighting.color_material_face,
        lighting.color_material_mode,
        lighting.color_control,
        polygon.modes[FRONT],
        polygon.modes[BACK],
        alpha_test.function,
        flags([lighting.two_side, lighting.local_viewer, line.is_thin(false), line.is_thin(true), point.is_faint()]),
    ])
}

#[inline(always)]
fn unit_modes(state: &State, set: usize) -> Packed {
    let unit = &state.texturing.units[set];
    let [s, t, r, q] = [0, 1, 2, 3].map(|coordinate| unit.texgen[coordinate].mode);
    packed([s, t, r, q, state.enables.texgen[set], unit.environment.mode, state.matrices.transforms(set).into(), 0])
}

/// The patterns name every field, so that none can be added and forgotten here.
#[inline(always)]
fn all_but_textures(conditions: &Conditions) -> Packed {
    let Conditions {
        input,
        paint: [front_paint, back_paint],
        user,
        textures: _,
        culled: [culls_front, culls_back],
        offset_fill,
        line_smooth,
        multisample,
        draw_buffers,
        reverses_depth,
        flips_sprites,
        logic_op,
    } = *conditions;
    let UserParts { vertex, geometry, fragment, reads_tex_coords, reads_fog_coord, reads_material, writes_point_size } =
        user;
    let input = match input {
        Input::Points => 0,
        Input::Lines => 1,
        Input::Triangles => 2,
        Input::Capture => 3,
        Input::Rectangle(source) => 4 + source as u32,
    };
    packed([
        input,
        front_paint.bits().into(),
        back_paint.bits().into(),
        flags([vertex, geometry, fragment, reads_fog_coord, reads_material, writes_point_size]),
        reads_tex_coords.into(),
        flags([culls_front, culls_back, offset_fill, line_smooth, multisample, reverses_depth, flips_sprites]),
        draw_buffers.into(),
        logic_op.map_or(0, |table| u32::from(table) + 1),
    ])
}
