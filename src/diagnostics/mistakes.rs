//! The legal mistakes behind most black or flat scenes.
//!
//! Correct programs pass through many odd states, so a check looks at what is really drawn, and keeps quiet wherever
//! the state has an innocent reading. Each mistake is told once for a context.

use nalgebra::Vector3;

use super::{Surroundings, Watch};
use super::{caller, tell};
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

#[derive(Clone, Copy, PartialEq)]
enum Mistake {
    NoLight,
    NoNormals,
    ScaledNormals,
    IgnoredColor,
    LightMatrixMode,
    IdleSpot(usize),
    NoMipmaps,
    NoDepthBuffer,
    NearPlane,
}

impl Mistake {
    /// What is wrong, what comes of it, and the cure.
    fn words(self) -> [&'static str; 3] {
        match self {
            Self::NoLight => [
                "lighting is on, but no light is",
                "surfaces get only the dim global ambient light",
                "call glEnable(GL_LIGHT0) as well as glEnable(GL_LIGHTING)",
            ],
            Self::NoNormals => [
                "a lit polygon has no normals",
                "every vertex has the default normal (0, 0, 1), so all faces get the same shade",
                "call glNormal before the vertices, or enable a normal array",
            ],
            Self::ScaledNormals => [
                "the modelview matrix is scaled, and GL_NORMALIZE is off",
                "normals are scaled with it, so the object is too dark or too bright",
                "call glEnable(GL_NORMALIZE)",
            ],
            Self::IgnoredColor => [
                "glColor has no effect, as lighting is on and GL_COLOR_MATERIAL is off",
                "a lit surface takes its colour from the material alone",
                "call glEnable(GL_COLOR_MATERIAL), or use glMaterial",
            ],
            Self::LightMatrixMode => [
                "a light is positioned while the matrix mode is not GL_MODELVIEW",
                "only the modelview matrix moves a light, so transformations made in this mode miss it",
                "call glMatrixMode(GL_MODELVIEW) and set the camera there, then give GL_POSITION",
            ],
            Self::IdleSpot(_) => [
                "a spot light covers no vertex",
                "lighting is worked out at the vertices, so a cone that falls between or beside them lights nothing",
                "check GL_SPOT_DIRECTION, split the surface into smaller polygons, or light each fragment (--per-pixel)",
            ],
            Self::NoMipmaps => [
                "an enabled texture is incomplete, as its filter needs mipmaps that it lacks",
                "it is left out of the drawing; GL_TEXTURE_MIN_FILTER asks for mipmaps by default",
                "call glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR), or give the texture all its levels",
            ],
            Self::NoDepthBuffer => [
                "the depth test is on, but there is no depth buffer",
                "nothing is hidden: what is drawn last is in front",
                "ask for one with the window (GLUT_DEPTH, GLX_DEPTH_SIZE), or attach one to the framebuffer object",
            ],
            Self::NearPlane => [
                "the near plane of the perspective projection is at 0",
                "every point gets the greatest depth, so the scene vanishes or flickers",
                "give gluPerspective a zNear above 0, such as 0.1",
            ],
        }
    }

    fn tell(self, place: Option<String>) {
        let subject = if let Self::IdleSpot(light) = self { format!(" (GL_LIGHT{light})") } else { String::new() };
        let [wrong, effect, cure] = self.words();
        tell(place, &format!("likely mistake: {wrong}{subject}"), &[("so", effect), ("cure", cure)]);
    }
}

/// What the checks remember.
pub struct Mistakes {
    told: Vec<Mistake>,
    /// Those that the rest of the frame may yet disprove, with the place where each first showed.
    suspected: Vec<(Mistake, Option<String>)>,
    has_used_a_light: bool,
    has_used_a_normal: bool,
    has_used_two_materials: bool,
    /// The spots that have covered a vertex.
    busy_spots: u32,
    has_checked_depth: bool,
    /// The current colour at the last lit vertex or the end of the last draw.
    color: Vec4,
    /// The diffuse reflectance at the last lit vertex.
    diffuse: Option<Vec4>,
    /// The z of the last lit vertex of the draw under way.
    z: Option<f32>,
}

impl Default for Mistakes {
    fn default() -> Self {
        Mistakes {
            told: Vec::new(),
            suspected: Vec::new(),
            has_used_a_light: false,
            has_used_a_normal: false,
            has_used_two_materials: false,
            busy_spots: 0,
            has_checked_depth: false,
            color: WHITE,
            diffuse: None,
            z: None,
        }
    }
}

impl Mistakes {
    fn check(&mut self, mistake: Mistake, is_made: impl FnOnce() -> bool) {
        if !self.told.contains(&mistake) && is_made() {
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
            Mistake::IgnoredColor => self.has_used_two_materials,
            Mistake::IdleSpot(light) => self.busy_spots & (1 << light) != 0,
            _ => false,
        };
        knows_better || self.told.contains(&mistake)
    }

    pub(super) fn frame_ends(&mut self) {
        self.has_checked_depth = false;
        for (mistake, place) in std::mem::take(&mut self.suspected) {
            if !self.is_excused(mistake) {
                self.told.push(mistake);
                mistake.tell(place);
            }
        }
    }

    fn check_vertex(&mut self, state: &State, lighting: &LightingKey, is_polygon: bool, position: Vec4) {
        if lighting.enabled != 0 && is_polygon {
            self.check_normal(state, position);
        }
        self.check_color(state);
        for light in bits(lighting.spots & !self.busy_spots).filter(|_| !lighting.per_pixel) {
            let eye = math::transform(&state.matrices.modelview.top, position);
            self.busy_spots |= u32::from(covers(&state.lighting.lights[light], eye)) << light;
            self.suspect(Mistake::IdleSpot(light));
        }
    }

    fn check_normal(&mut self, state: &State, position: Vec4) {
        let normal = state.current.get(Attribute::NORMAL);
        if normal == UNSET_NORMAL {
            // The default normal is the right one for a backdrop that faces along z.
            let faces_elsewhere = self.z.replace(position[2]).is_some_and(|z| z != position[2]);
            self.check(Mistake::NoNormals, || faces_elsewhere);
            self.suspect(Mistake::NoNormals);
        } else {
            self.has_used_a_normal = true;
        }
        self.check(Mistake::ScaledNormals, || is_spoilt_by_scaling(state, xyz(normal)));
    }

    /// A program that colours its objects by materials may call `glColor` too, for when lighting is off.
    fn check_color(&mut self, state: &State) {
        let (color, diffuse) = (state.current.get(Attribute::COLOR), state.material(FRONT).diffuse);
        self.has_used_two_materials |= self.diffuse.replace(diffuse).is_some_and(|last| last != diffuse);
        let is_new = std::mem::replace(&mut self.color, color) != color;
        if is_new && !state.is_on(Caps::COLOR_MATERIAL) && [WHITE, diffuse].iter().all(|own| own[..3] != color[..3]) {
            self.check(Mistake::IgnoredColor, || diffuse == Material::default().diffuse);
            self.suspect(Mistake::IgnoredColor);
        }
    }
}

impl Drop for Mistakes {
    fn drop(&mut self) {
        self.frame_ends();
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
    let length = (crate::base::math::to_matrix3(state.normal_matrix()) * normal).norm();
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

impl Watch {
    /// Whether a draw with this key has to give each vertex to [`Watch::vertex`].
    #[inline]
    pub fn wants_vertices(&self, key: &Key) -> bool {
        self.explains && key.lighting.is_some()
    }

    #[cold]
    pub fn vertex(&mut self, state: &State, key: &Key, position: Vec4) {
        if let Some(lighting) = &key.lighting {
            self.mistakes.check_vertex(state, lighting, key.input == Input::Triangles, position);
        }
    }

    /// Due when a light is switched on or off.
    #[inline]
    pub fn light_switch(&mut self, state: &State) {
        self.mistakes.has_used_a_light |= self.explains && state.enables.lights != 0;
    }

    /// Due when a light gets its position or direction.
    #[inline]
    pub fn light_placement(&mut self, state: &State) {
        if self.explains {
            self.mistakes.check(Mistake::LightMatrixMode, || state.transform.matrix_mode != e::MODELVIEW);
        }
    }

    pub(super) fn check_draw(&mut self, state: &State, key: &Key, around: &Surroundings) {
        let is_geometry = !matches!(key.input, Input::Rectangle(_));
        let lacks_mipmaps = !key.user.fragment
            && (0..TEXTURE_UNITS).any(|unit| key.units[unit].is_none() && lacks_mipmaps(state, unit));
        self.light_switch(state);
        let mistakes = &mut self.mistakes;
        // A pass with the lights switched off is a way to draw shadows, and a surface that glows needs none.
        let is_dark = !mistakes.has_used_a_light && state.material(FRONT).emission[..3] == [0.0; 3];
        mistakes.check(Mistake::NoLight, || key.lighting.is_some() && is_dark);
        mistakes.check(Mistake::NoMipmaps, || lacks_mipmaps);
        // Only a frame's first such draw counts.
        if is_geometry && around.tests_depth && !std::mem::replace(&mut mistakes.has_checked_depth, true) {
            mistakes.check(Mistake::NoDepthBuffer, || around.window.depth_bits == 0);
        }
        mistakes.check(Mistake::NearPlane, || is_geometry && !key.user.vertex && has_near_plane_at_zero(state));
        (mistakes.color, mistakes.z) = (state.current.get(Attribute::COLOR), None);
    }
}
