//! Boils the state down to a [`Key`].

use super::key::*;
use crate::base::enums as e;
use crate::base::features::Features;
use crate::base::limits::TEXTURE_UNITS;
use crate::base::math::bits;
use crate::state::{BACK, Caps, Environment, FRONT, Paint, State};

/// What a draw's key depends on outside [`State`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Conditions {
    pub input: Input,
    /// The material colours that come with each vertex.
    pub paint: Paint,
    pub user: UserParts,
    /// What each enabled unit with a complete texture samples.
    pub textures: [Option<Sampling>; TEXTURE_UNITS],
    /// Front and back. Like `offset_fill`, it matters only for unfilled polygons.
    pub culled: [bool; 2],
    pub offset_fill: bool,
    pub line_smooth: bool,
    pub multisample: bool,
    pub draw_buffers: u8,
    /// What the driver cannot do itself: see [`Key::reverses_depth`] and [`Points::flipped`].
    pub reverses_depth: bool,
    pub flips_sprites: bool,
    pub logic_op: Option<u8>,
}

impl Key {
    /// The key of a draw. Its `input` is `Lines` where triangles can be drawn as plain outlines.
    pub fn new(state: &State, conditions: &Conditions, features: Features) -> Key {
        let &Conditions { input, mut user, .. } = conditions;
        let is_rectangle = matches!(input, Input::Rectangle(_));
        (user.vertex, user.geometry) = (user.vertex && !is_rectangle, user.geometry && !is_rectangle);
        let mut key =
            Key { dialect: Dialect::of(features), input, user, outputs: conditions.draw_buffers, ..Key::default() };
        key.unclamped_color = !state.clamps(state.lighting.clamp_color);
        key.unclamped_output = !state.clamps(state.alpha_test.clamp_color);
        key.clamps_floats = user.fragment && state.framebuffers.draws_floats && !key.unclamped_output;
        key.logic_op = conditions.logic_op.filter(|_| !state.framebuffers.draws_floats && input != Input::Capture);
        if !user.fragment {
            key.add_fragment_stage(state, conditions);
        }
        if state.is_on(Caps::ALPHA_TEST) && state.alpha_test.function != e::ALWAYS {
            key.alpha_test = Some(state.alpha_test.function as u16);
        }
        if !user.vertex {
            key.add_vertex_stage(state, is_rectangle, conditions.paint);
        }
        key.settle_maps();
        key.polygon_stipple = input == Input::Rectangle(Source::Stipple);
        if !is_rectangle {
            key.add_rasterization(state, conditions, features);
        }
        key
    }

    fn add_fragment_stage(&mut self, state: &State, conditions: &Conditions) {
        for (index, sampling) in conditions.textures.iter().enumerate() {
            let unit = &state.texturing.units[index];
            let function = || function(&unit.environment);
            self.units[index] =
                sampling.map(|sampling| Unit { sampling, biased: unit.lod_bias != 0.0, function: function() });
        }
        let is_lit = state.is_on(Caps::LIGHTING) && !self.user.vertex;
        let separate_specular = state.lighting.color_control == e::SEPARATE_SPECULAR_COLOR;
        self.color_sum = (is_lit && separate_specular) || state.is_on(Caps::COLOR_SUM);
        self.fog = state.is_on(Caps::FOG).then_some(match state.fog.mode {
            e::LINEAR => FogMode::Linear,
            e::EXP => FogMode::Exp,
            _ => FogMode::Exp2,
        });
    }

    /// A rectangle's attributes went through this stage when the raster position was set.
    fn add_vertex_stage(&mut self, state: &State, is_rectangle: bool, paint: Paint) {
        for set in 0..TEXTURE_UNITS {
            if self.units[set].is_some() || self.user.reads_tex_coords & (1 << set) != 0 {
                self.coordinates[set] =
                    Some(if is_rectangle { Coordinates::default() } else { coordinates(state, set) });
            }
        }
        if self.fog.is_some() || self.user.reads_fog_coord {
            let is_given = is_rectangle || state.fog.source == e::FOG_COORD;
            self.fog_source = Some(match state.fog.distance {
                _ if is_given => FogSource::Coordinate,
                e::EYE_RADIAL_NV => FogSource::Radial,
                e::EYE_PLANE => FogSource::Plane,
                _ => FogSource::Depth,
            });
        }
        if state.is_on(Caps::LIGHTING) && !is_rectangle {
            let has_maps = self.enabled_units().any(|(_, unit)| unit.function.is_map());
            let per_pixel = !self.user.fragment && (has_maps || state.is_on(Caps::FGL_PER_PIXEL_LIGHTING));
            self.lighting = Some(LightingKey { per_pixel, ..lighting(state, paint) });
        }
        self.normalize = state.is_on(Caps::NORMALIZE) && self.needs_normal();
    }

    /// Without lighting a diffuse map simply colours the surface, and the other maps have nothing to change.
    fn settle_maps(&mut self) {
        for slot in self.units.iter_mut().filter(|_| self.lighting.is_none()) {
            match slot {
                Some(Unit { function: function @ Function::DiffuseMap, .. }) => *function = Function::Replace,
                Some(unit) if unit.function.is_map() => *slot = None,
                _ => {}
            }
        }
    }

    fn add_rasterization(&mut self, state: &State, conditions: &Conditions, features: Features) {
        self.flat = state.lighting.shade_model == e::FLAT;
        self.clip_planes = state.enables.clip_planes as u8;
        self.discards_clipped = self.clip_planes != 0 && !features.contains(Features::CLIP_DISTANCES);
        self.reverses_depth = conditions.reverses_depth && self.input != Input::Capture;
        if self.input == Input::Triangles || self.user.geometry {
            let lit_two_side = self.lighting.is_some() && state.lighting.two_side;
            self.two_side = if self.user.vertex { state.is_on(Caps::VERTEX_PROGRAM_TWO_SIDE) } else { lit_two_side };
        }
        if let Some(lighting) = self.lighting.as_mut().filter(|_| !self.two_side) {
            (lighting.tracked[BACK], lighting.painted[BACK]) = Default::default();
        }
        if self.user.geometry {
            self.native_mode = match state.polygon.modes[FRONT] {
                e::POINT => Some(FaceMode::Point),
                e::LINE => Some(FaceMode::Line),
                _ => None,
            };
            let user_size = state.is_on(Caps::VERTEX_PROGRAM_POINT_SIZE);
            self.points = user_size.then_some(Points { shape: PointShape::Sprite, user_size, ..Points::default() });
            return;
        }
        if self.input == Input::Triangles {
            self.add_faces(state, conditions);
        }
        let draws = |mode| self.faces.is_some_and(|faces| faces.iter().any(|face| face.mode == mode));
        let (points, lines, fill) = (draws(FaceMode::Point), draws(FaceMode::Line), draws(FaceMode::Fill));
        if points || self.input == Input::Points {
            self.points = Some(self.point_style(state, conditions));
        }
        if lines || self.input == Input::Lines {
            self.lines = Some(self.line_style(state, conditions, features));
        }
        let is_filled = fill || (self.input == Input::Triangles && self.faces.is_none());
        self.polygon_stipple = is_filled && state.is_on(Caps::POLYGON_STIPPLE);
        if self.faces.is_some() || self.lines.is_some_and(|lines| lines != Lines::default()) {
            let has_stage = features.contains(Features::GEOMETRY_SHADERS) && self.suits_geometry_stage();
            self.shaper = Some(if has_stage { Shaper::GeometryStage } else { Shaper::Cpu });
            self.first_provokes = state.lighting.provoking_vertex == e::FIRST_VERTEX_CONVENTION;
        }
    }

    /// Many varyings would pass the least limits of OpenGL 3.3.
    fn suits_geometry_stage(&self) -> bool {
        const MOST_COORDINATE_SETS: usize = 4;
        let has_few_varyings = self.coordinates.iter().flatten().count() <= MOST_COORDINATE_SETS
            && self.lighting.is_none_or(|lighting| !lighting.per_pixel);
        !self.discards_clipped && !self.reverses_depth && has_few_varyings && self.dialect == Dialect::Desktop
    }

    fn add_faces(&mut self, state: &State, conditions: &Conditions) {
        let faces = [FRONT, BACK].map(|side| match state.polygon.modes[side] {
            _ if conditions.culled[side] => Face { mode: FaceMode::Culled, offset: false },
            e::POINT => Face { mode: FaceMode::Point, offset: state.is_on(Caps::POLYGON_OFFSET_POINT) },
            e::LINE => Face { mode: FaceMode::Line, offset: state.is_on(Caps::POLYGON_OFFSET_LINE) },
            _ => Face { mode: FaceMode::Fill, offset: conditions.offset_fill },
        });
        let lines_know_enough =
            !self.flat && !self.two_side && self.clip_planes == 0 && self.user == UserParts::default();
        if faces == [Face { mode: FaceMode::Line, offset: false }; 2] && lines_know_enough {
            self.input = Input::Lines;
        } else if faces.iter().any(|face| matches!(face.mode, FaceMode::Point | FaceMode::Line)) {
            self.faces = Some(faces);
        }
    }

    fn point_style(&self, state: &State, conditions: &Conditions) -> Points {
        let (point, multisample) = (&state.point, conditions.multisample);
        let shape = match () {
            // Such points are triangles, which have no gl_PointCoord.
            _ if self.has_mixed_faces() => PointShape::Square,
            _ if state.is_on(Caps::POINT_SPRITE) => PointShape::Sprite,
            _ if multisample => PointShape::Disc,
            _ if state.is_on(Caps::POINT_SMOOTH) => PointShape::Smooth,
            _ => PointShape::Square,
        };
        let attenuated = point.is_attenuated() && !self.user.vertex;
        Points {
            shape,
            attenuated,
            user_size: self.user.vertex && self.user.writes_point_size && state.is_on(Caps::VERTEX_PROGRAM_POINT_SIZE),
            replaced: if shape == PointShape::Sprite { point.coord_replace as u8 } else { 0 },
            flipped: shape == PointShape::Sprite && conditions.flips_sprites,
            fades: multisample && !self.has_mixed_faces() && (attenuated || point.is_faint()),
        }
    }

    fn line_style(&self, state: &State, conditions: &Conditions, features: Features) -> Lines {
        let is_smooth = conditions.line_smooth || conditions.multisample;
        let stippled = state.is_on(Caps::LINE_STIPPLE) && state.line.stipple_pattern != u16::MAX;
        // llvmpipe loses the lines of a geometry shader if it has to smooth them.
        let driver_smooths = features.contains(Features::SMOOTH_LINES) && !stippled && self.faces.is_none();
        let driver_can = !conditions.line_smooth || conditions.multisample || driver_smooths;
        let shape = match () {
            _ if state.line.is_thin(is_smooth) && driver_can && !self.has_mixed_faces() => LineShape::Thin,
            _ if conditions.multisample => LineShape::Rectangle,
            _ if conditions.line_smooth => LineShape::Smooth,
            _ => LineShape::Wide,
        };
        Lines { shape, stippled }
    }
}

fn function(environment: &Environment) -> Function {
    match environment.mode {
        e::REPLACE => Function::Replace,
        e::DECAL => Function::Decal,
        e::BLEND => Function::Blend,
        e::ADD => Function::Add,
        e::COMBINE => Function::Combine { rgb: environment.rgb, alpha: environment.alpha },
        e::COMBINE4_NV => Function::Combine { rgb: environment.rgb.of_four(), alpha: environment.alpha.of_four() },
        e::FGL_DIFFUSE_MAP => Function::DiffuseMap,
        e::FGL_SPECULAR_MAP => Function::SpecularMap,
        e::FGL_NORMAL_MAP => Function::NormalMap,
        _ => Function::Modulate,
    }
}

fn coordinates(state: &State, set: usize) -> Coordinates {
    let mut generated = [0; 4];
    for index in bits(state.enables.texgen[set]) {
        generated[index] = state.texturing.units[set].texgen[index].mode as u16;
    }
    Coordinates { generated, transformed: state.matrices.transforms(set) }
}

fn lighting(state: &State, paint: Paint) -> LightingKey {
    let mut key = LightingKey { enabled: state.enables.lights, ..LightingKey::default() };
    for index in bits(key.enabled) {
        let light = &state.lighting.lights[index];
        key.positional |= u32::from(light.is_positional()) << index;
        key.attenuated |= u32::from(light.is_attenuated()) << index;
        key.spots |= u32::from(light.is_spot()) << index;
        key.shiny |= u32::from(light.is_shiny()) << index;
    }
    key.tracked = [state.tracked(FRONT), state.tracked(BACK)];
    key.painted = [FRONT, BACK].map(|side| paint[side] - key.tracked[side]);
    key.soft_spots = key.spots != 0 && state.is_on(Caps::FGL_SOFT_SPOTS);
    if key.shiny != 0 {
        key.local_viewer = state.lighting.local_viewer;
        key.separate_specular = state.lighting.color_control == e::SEPARATE_SPECULAR_COLOR;
        key.phong = state.is_on(Caps::FGL_PHONG_SPECULAR);
    }
    key
}
