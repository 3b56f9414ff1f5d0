//! The legal mistakes behind most black or flat scenes.
//!
//! Correct programs pass through many odd states, so a check looks at what is really drawn, and keeps quiet wherever
//! the state has an innocent reading. Each mistake is told once for a context.

use nalgebra::Vector3;

use super::{caller, tell};
use crate::backend::Setting;
use crate::engine::Engine;
use crate::enums as e;
use crate::limits::{LIGHTS, TEXTURE_UNITS};
use crate::math::{self, Vec4, bits, xyz};
use crate::shader::{Input, Key, LightingKey};
use crate::state::{Attribute, Caps, FRONT, Light, Material, State, Target};
use crate::texture::Completeness;

/// The initial normal, with a fourth component that no command gives. That spares `glNormal` a hook.
const UNSET_NORMAL: Vec4 = [0.0, 0.0, 1.0, -1.0];
const WHITE: Vec4 = [1.0; 4];
/// How far a normal's length may be from 1 before the shading is plainly wrong.
const TOLERATED_LENGTHS: std::ops::RangeInclusive<f32> = 0.8..=1.25;

#[derive(Clone, Copy)]
enum Mistake {
    NoLight,
    NoNormals,
    ScaledNormals,
    IgnoredColor,
    LightMatrixMode,
    IdleSpot,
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
            Self::IdleSpot => [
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

    fn tell(self, place: Option<String>, subject: &str) {
        let [wrong, effect, cure] = self.words();
        tell(place, &format!("likely mistake: {wrong}{subject}"), &[("so", effect), ("cure", cure)]);
    }
}

/// What the checks remember.
pub struct Mistakes {
    /// A bit for each [`Mistake`].
    told: u16,
    has_used_a_light: bool,
    /// The current colour at the last lit vertex or the end of the last draw.
    color: Vec4,
    /// The diffuse reflectance at the last lit vertex.
    diffuse: Vec4,
    /// The spots that have covered a vertex, or that were told of.
    settled_spots: u32,
    /// The spots that have missed every vertex so far, with the first draw that they were on for.
    idle_spots: Vec<(usize, Option<String>)>,
    has_checked_depth: bool,
}

impl Default for Mistakes {
    fn default() -> Self {
        Mistakes {
            told: 0,
            has_used_a_light: false,
            color: WHITE,
            diffuse: Material::default().diffuse,
            settled_spots: 0,
            idle_spots: Vec::new(),
            has_checked_depth: false,
        }
    }
}

impl Mistakes {
    fn check(&mut self, mistake: Mistake, is_made: impl FnOnce() -> bool) {
        let bit = 1 << mistake as u16;
        if self.told & bit == 0 && is_made() {
            self.told |= bit;
            mistake.tell(caller::location(), "");
        }
    }

    fn check_vertex(&mut self, state: &State, lighting: &LightingKey, is_polygon: bool, position: Vec4) {
        let (normal, color) = (state.current.get(Attribute::NORMAL), state.current.get(Attribute::COLOR));
        if lighting.enabled != 0 && is_polygon {
            self.check(Mistake::NoNormals, || normal == UNSET_NORMAL);
            self.check(Mistake::ScaledNormals, || is_spoilt_by_scaling(state, xyz(normal)));
        }
        // A program that changes the material along with the colour is written to work with and without lighting.
        let diffuse = state.material(FRONT).diffuse;
        let only_color_is_new = color != self.color && diffuse == self.diffuse;
        self.check(Mistake::IgnoredColor, || {
            only_color_is_new
                && !state.is_on(Caps::COLOR_MATERIAL)
                && ![WHITE, diffuse].iter().any(|own| own[..3] == color[..3])
        });
        (self.color, self.diffuse) = (color, diffuse);
        if !lighting.per_pixel {
            self.follow_spots(state, lighting.spots, position);
        }
    }

    fn follow_spots(&mut self, state: &State, spots: u32, position: Vec4) {
        for index in bits(spots & !self.settled_spots) {
            if covers(&state.lighting.lights[index], math::transform(&state.matrices.modelview.top, position)) {
                self.settled_spots |= 1 << index;
                self.idle_spots.retain(|&(own, _)| own != index);
            } else if self.idle_spots.iter().all(|&(own, _)| own != index) {
                self.idle_spots.push((index, caller::location()));
            }
        }
    }

    pub(super) fn frame_ends(&mut self) {
        const { assert!(LIGHTS <= u32::BITS as usize) };
        self.has_checked_depth = false;
        for (index, place) in self.idle_spots.drain(..) {
            self.settled_spots |= 1 << index;
            Mistake::IdleSpot.tell(place, &format!(" (GL_LIGHT{index})"));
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
    let length = (state.normal_matrix() * normal).norm();
    let is_off = |length: f32| length.is_finite() && !TOLERATED_LENGTHS.contains(&length);
    !state.is_on(Caps::NORMALIZE) && !is_flattened && is_off(length) && is_off(length / normal.norm())
}

/// A perspective projection with its near plane at 0 makes clip z equal to clip w.
fn has_near_plane_at_zero(state: &State) -> bool {
    let matrix = state.matrices.modelview_projection();
    let is_perspective = matrix.fixed_view::<1, 3>(3, 0).iter().any(|&entry| entry != 0.0);
    is_perspective && matrix.row(2) == matrix.row(3)
}

impl Engine {
    fn mistakes(&mut self) -> Option<(&mut Mistakes, &State)> {
        Some((&mut self.watch.as_mut().filter(|_| self.options.explain)?.mistakes, &self.state))
    }

    pub(super) fn start_checking(&mut self) {
        if self.state.current.get(Attribute::NORMAL)[..3] == UNSET_NORMAL[..3] && self.draw_counts().0 == 0 {
            self.state.current.set(Attribute::NORMAL, UNSET_NORMAL);
        }
    }

    /// Whether the prepared draw has to give each vertex to [`Engine::watch_vertex`].
    #[inline]
    pub(crate) fn watches_vertices(&self) -> bool {
        self.options.explain && self.prepared().pipeline.key.lighting.is_some()
    }

    #[cold]
    pub(crate) fn watch_vertex(&mut self, position: Vec4) {
        let key = &self.prepared().pipeline.key;
        if let (is_polygon, Some(lighting), Some((mistakes, state))) =
            (key.input == Input::Triangles, key.lighting, self.mistakes())
        {
            mistakes.check_vertex(state, &lighting, is_polygon, position);
        }
    }

    /// Due when a light is switched on or off.
    #[inline]
    pub(crate) fn watch_lights(&mut self) {
        if let Some((mistakes, state)) = self.mistakes() {
            mistakes.has_used_a_light |= state.enables.lights != 0;
        }
    }

    /// Due when a light gets its position or direction.
    #[inline]
    pub(crate) fn watch_light_placement(&mut self) {
        if let Some((mistakes, state)) = self.mistakes() {
            mistakes.check(Mistake::LightMatrixMode, || state.transform.matrix_mode != e::MODELVIEW);
        }
    }

    pub(super) fn check_draw(&mut self, key: &Key) {
        let is_geometry = !matches!(key.input, Input::Rectangle(_));
        let lacks_mipmaps =
            !key.user.fragment && (0..TEXTURE_UNITS).any(|unit| key.units[unit].is_none() && self.lacks_mipmaps(unit));
        let lacks_depth = is_geometry && self.tests_missing_depth();
        self.watch_lights();
        let Some((mistakes, state)) = self.mistakes() else { return };
        // A pass with the lights switched off is a way to draw shadows, and a surface that glows needs none.
        let is_dark = !mistakes.has_used_a_light && state.material(FRONT).emission[..3] == [0.0; 3];
        mistakes.check(Mistake::NoLight, || key.lighting.is_some() && is_dark);
        mistakes.check(Mistake::NoMipmaps, || lacks_mipmaps);
        mistakes.check(Mistake::NoDepthBuffer, || lacks_depth);
        mistakes.check(Mistake::NearPlane, || is_geometry && !key.user.vertex && has_near_plane_at_zero(state));
        mistakes.color = state.current.get(Attribute::COLOR);
    }

    /// For a unit that samples nothing. One that has no image at all is a common way to draw untextured.
    fn lacks_mipmaps(&self, unit: usize) -> bool {
        let mut enabled = bits(self.state.enables.textures[unit]).map(|index| Target::ALL[index]);
        enabled.any(|target| self.textures.bound(unit, target.into()).lock().completeness() == Completeness::BaseLevel)
    }

    /// Asks the driver only once a frame.
    fn tests_missing_depth(&mut self) -> bool {
        self.settings.is_on(Setting::DepthTest)
            && self.mistakes().is_some_and(|(mistakes, _)| !std::mem::replace(&mut mistakes.has_checked_depth, true))
            && self.depth_bits(e::DRAW_FRAMEBUFFER) == 0
    }
}
