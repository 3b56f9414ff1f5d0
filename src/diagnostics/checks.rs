//! Finds the legal mistakes.
//!
//! Correct programs pass through many odd states, so a check looks at what is really drawn, and keeps quiet wherever
//! the state has an innocent reading. Each mistake is told once for a context.

use nalgebra::Vector3;

use super::mistakes::Mistake;
use super::{Surroundings, caller};
use crate::base::enums as e;
use crate::base::limits::TEXTURE_UNITS;
use crate::base::math::{self, Vec4, bits, xyz};
use crate::state::texture::Completeness;
use crate::state::{Attribute, Caps, FRONT, Light, Material, State, Target};
use crate::translate::shader::{Input, Key, LightingKey};

/// The initial normal, with a fourth component that no command gives. That spares `glNormal` a hook.
const UNSET_NORMAL: Vec4 = [0.0, 0.0, 1.0, -1.0];
const WHITE: Vec4 = [1.0; 4];
/// How far a normal's length may be from 1 before the shading is plainly wrong.
const TOLERATED_LENGTHS: std::ops::RangeInclusive<f32> = 0.8..=1.25;

/// What the lit vertices of the draw under way have shown. It is judged when the draw is whole.
#[derive(Default)]
struct Vertices {
    has_normal: bool,
    /// The z of the last one without a normal.
    z: Option<f32>,
    /// Those without a normal differ in z, so the default normal is not theirs.
    are_tilted: bool,
    has_scaled_normal: bool,
    /// The spots that were tried on them.
    spots: u32,
    /// How many brought a new colour that the material did not take.
    ignored_colors: usize,
}

/// What the checks remember.
#[derive(Default)]
pub struct Checks {
    told: Vec<Mistake>,
    /// Those that the rest of the frame may yet disprove, with the place where each first showed.
    suspected: Vec<(Mistake, Option<String>)>,
    vertices: Vertices,
    has_used_a_light: bool,
    has_used_a_normal: bool,
    has_used_two_materials: bool,
    /// The spots that have covered a vertex.
    busy_spots: u32,
    has_checked_depth: bool,
    /// In this frame.
    has_drawn: bool,
    /// The current colour when it was last looked at.
    color: Option<Vec4>,
    /// The diffuse reflectance at the last lit vertex.
    diffuse: Option<Vec4>,
    /// How many colours of this frame have coloured nothing.
    ignored_colors: usize,
    /// The last of those, which an unlit draw may yet take.
    ignored_color: Option<Vec4>,
    /// One of those fell on the default material.
    lacks_material: bool,
}

impl Checks {
    /// Keeps quiet about a mistake that an error has already brought up.
    pub fn leave_out(&mut self, mistake: Mistake) {
        self.told.push(mistake);
    }

    fn check(&mut self, mistake: Mistake, is_made: bool) {
        if is_made && !self.told.contains(&mistake) {
            self.told.push(mistake);
            mistake.tell(caller::location());
        }
    }

    /// Tells of the mistake at the end of the frame, unless it is excused by then.
    fn suspect(&mut self, mistake: Mistake) {
        if !self.is_excused(mistake) && self.suspected.iter().all(|&(own, _)| own != mistake) {
            self.suspected.push((mistake, caller::location()));
        }
    }

    fn is_excused(&self, mistake: Mistake) -> bool {
        let knows_better = match mistake {
            Mistake::NoNormals => self.has_used_a_normal,
            Mistake::IgnoredColor if self.lacks_material => self.ignored_colors == 0,
            // A program that colours by materials may call `glColor` too, for when lighting is off.
            Mistake::IgnoredColor => self.ignored_colors < 2 || self.has_used_two_materials,
            Mistake::IdleSpot(light) => self.busy_spots & (1 << light) != 0,
            _ => false,
        };
        knows_better || self.told.contains(&mistake)
    }

    pub fn frame_end(&mut self, state: &State) {
        // A colour that comes after the frame's last draw is left from an overlay that had nothing to show.
        if std::mem::take(&mut self.has_drawn) {
            self.color = Some(state.current.get(Attribute::COLOR));
        }
        self.judge_frame();
    }

    fn judge_frame(&mut self) {
        for (mistake, place) in std::mem::take(&mut self.suspected) {
            if !self.is_excused(mistake) {
                self.told.push(mistake);
                mistake.tell(place);
            }
        }
        (self.has_checked_depth, self.lacks_material) = (false, false);
        (self.ignored_colors, self.ignored_color) = (0, None);
    }

    pub fn switch(&mut self, state: &State, switched: Caps) {
        self.has_used_a_light |= state.enables.lights != 0;
        // The colour was set for the state before, in which it counted.
        if switched == Caps::COLOR_MATERIAL || (switched == Caps::LIGHTING && state.is_on(switched)) {
            self.color = Some(state.current.get(Attribute::COLOR));
        }
    }

    pub fn light_placement(&mut self, state: &State) {
        self.check(Mistake::LightMatrixMode, state.transform.matrix_mode != e::MODELVIEW);
    }

    pub fn vertex(&mut self, state: &State, lighting: &LightingKey, is_polygon: bool, position: Vec4) {
        let (seen, normal) = (&mut self.vertices, state.current.get(Attribute::NORMAL));
        if lighting.enabled != 0 && is_polygon {
            seen.has_normal |= normal != UNSET_NORMAL;
            seen.are_tilted |= normal == UNSET_NORMAL && seen.z.replace(position[2]).is_some_and(|z| z != position[2]);
            seen.has_scaled_normal = seen.has_scaled_normal || is_spoilt_by_scaling(state, xyz(normal));
        }
        for light in bits(lighting.spots & !self.busy_spots).filter(|_| !lighting.per_pixel) {
            let eye = math::transform(&state.matrices.modelview.top, position);
            self.busy_spots |= u32::from(covers(&state.lighting.lights[light], eye)) << light;
            seen.spots |= 1 << light;
        }

        let (color, material) = (state.current.get(Attribute::COLOR), state.material(FRONT));
        self.has_used_two_materials |=
            self.diffuse.replace(material.diffuse).is_some_and(|last| last != material.diffuse);
        let is_new = self.color.replace(color) != Some(color);
        let is_harmless = [WHITE, material.diffuse].iter().any(|own| own[..3] == color[..3]);
        seen.ignored_colors += usize::from(is_new && !is_harmless && !state.is_on(Caps::COLOR_MATERIAL));
    }

    pub fn draw(&mut self, state: &State, key: &Key, around: &Surroundings) {
        let (vertices, is_geometry) = (std::mem::take(&mut self.vertices), !matches!(key.input, Input::Rectangle(_)));
        self.has_drawn = true;
        // A pass for the depth or the stencil buffer may be shaded in any way.
        if around.writes_color {
            self.check_shading(state, key, &vertices);
            self.check_color(state, key, vertices.ignored_colors);
        }
        // Only a frame's first such draw counts.
        if is_geometry && around.tests_depth && !std::mem::replace(&mut self.has_checked_depth, true) {
            self.check(Mistake::NoDepthBuffer, around.window.depth_bits == 0);
        }
        self.check(Mistake::NearPlane, is_geometry && !key.user.vertex && has_near_plane_at_zero(state));
        self.check(Mistake::IndexArray, state.client.array.enabled & Attribute::COLOR_INDEX.bit() != 0);
    }

    fn check_shading(&mut self, state: &State, key: &Key, vertices: &Vertices) {
        self.has_used_a_light |= state.enables.lights != 0;
        // A pass with the lights switched off is a way to draw shadows, and a surface that glows needs none.
        let is_dark = !self.has_used_a_light && state.material(FRONT).emission[..3] == [0.0; 3];
        self.check(Mistake::NoLight, key.lighting.is_some() && is_dark);
        let is_incomplete = |unit: usize| key.units[unit].is_none() && lacks_mipmaps(state, unit);
        self.check(Mistake::NoMipmaps, !key.user.fragment && (0..TEXTURE_UNITS).any(is_incomplete));

        // A normal may come late: under `GL_FLAT` only the last vertex of a face needs one.
        self.has_used_a_normal |= vertices.has_normal;
        if vertices.z.is_some() && !vertices.has_normal {
            self.check(Mistake::NoNormals, vertices.are_tilted);
            self.suspect(Mistake::NoNormals);
        }
        self.check(Mistake::ScaledNormals, vertices.has_scaled_normal);
        bits(vertices.spots).for_each(|light| self.suspect(Mistake::IdleSpot(light)));
    }

    fn check_color(&mut self, state: &State, key: &Key, ignored: usize) {
        let color = state.current.get(Attribute::COLOR);
        if ignored > 0 {
            (self.ignored_colors, self.ignored_color) = (self.ignored_colors + ignored, Some(color));
            self.lacks_material |= state.material(FRONT).diffuse == Material::default().diffuse;
            self.suspect(Mistake::IgnoredColor);
        } else if key.lighting.is_none() || state.is_on(Caps::COLOR_MATERIAL) {
            self.ignored_colors -= usize::from(self.ignored_color.take() == Some(color));
        }
        self.color = Some(color);
    }
}

impl Drop for Checks {
    fn drop(&mut self) {
        self.judge_frame();
    }
}

fn covers(spot: &Light, vertex: Vec4) -> bool {
    let point = |homogeneous: Vec4| xyz(homogeneous) / homogeneous[3];
    let ray = if spot.is_positional() { point(vertex) - point(spot.position) } else { -xyz(spot.position) };
    math::unit(ray).dot(&math::unit(spot.spot_direction.into())) >= spot.cone()[1]
}

fn is_spoilt_by_scaling(state: &State, normal: Vector3<f32>) -> bool {
    // A matrix that flattens an object into its shadow has no normals to spoil.
    let is_flattened = state.matrices.modelview.top.fixed_view::<3, 3>(0, 0).determinant().abs() < f32::MIN_POSITIVE;
    let length = (math::to_matrix3(state.normal_matrix()) * normal).norm();
    let is_off = |length: f32| length.is_finite() && !TOLERATED_LENGTHS.contains(&length);
    !state.is_on(Caps::NORMALIZE) && !is_flattened && is_off(length) && is_off(length / normal.norm())
}

/// A perspective projection with its near plane at 0 makes clip z equal to clip w.
fn has_near_plane_at_zero(state: &State) -> bool {
    let matrix = state.matrices.modelview_projection();
    let is_perspective = matrix.fixed_view::<1, 3>(3, 0).iter().any(|&entry| entry != 0.0);
    is_perspective && matrix.row(2) == matrix.row(3)
}

pub fn mark_unset_normal(state: &mut State) {
    if state.current.get(Attribute::NORMAL)[..3] == UNSET_NORMAL[..3] {
        state.current.set(Attribute::NORMAL, UNSET_NORMAL);
    }
}

/// For a unit that samples nothing. One that has no image at all is a common way to draw untextured.
fn lacks_mipmaps(state: &State, unit: usize) -> bool {
    let mut enabled = bits(state.enables.textures[unit]).map(|index| Target::ALL[index]);
    enabled.any(|target| state.textures.bound(unit, target.into()).lock().completeness() == Completeness::BaseLevel)
}
