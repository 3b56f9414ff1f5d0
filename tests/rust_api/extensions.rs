//! The lighting extensions together, against the newer course's shader model written plainly in `f64`.

use fastrand::Rng;
use fixedgl::nalgebra::{Isometry3, Matrix3, Point3, Vector2, Vector3};
use fixedgl::*;

use super::{SIDE, assert_error, assert_near, centre, picture, with_config, with_context};

type Vec3 = Vector3<f64>;

const INNER: f64 = 0.91;
const OUTER: f64 = 0.82;
const MAP_SIDE: usize = 4;
/// One triangle that fills the view, in its own plane z = 0.
const TRIANGLE: [[f64; 2]; 3] = [[-30.0, -12.0], [30.0, -12.0], [0.0, 30.0]];
const MAP_MODES: [TexEnvMode; 3] = [TexEnvMode::DiffuseMap, TexEnvMode::SpecularMap, TexEnvMode::NormalMap];

fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    // What reaches GL is `f32`.
    f64::from((low + (high - low) * rng.f64()) as f32)
}

fn vector(rng: &mut Rng, low: f64, high: f64) -> Vec3 {
    Vec3::from_fn(|_, _| between(rng, low, high))
}

fn rgba(color: Vec3) -> [f32; 4] {
    color.cast().push(1.0).into()
}

/// In eye space.
struct CourseLight {
    /// None for a directional light.
    position: Option<Vec3>,
    /// The way that the light travels; none for a positional light that is no spot.
    direction: Option<Vec3>,
    ambient: Vec3,
    diffuse: Vec3,
    specular: Vec3,
    attenuation: Vec3,
}

impl CourseLight {
    /// Two directional lights, four positional ones and four spots.
    fn ten(rng: &mut Rng) -> Vec<Self> {
        let light = |index| CourseLight {
            position: (index >= 2).then(|| vector(rng, -2.0, 2.0) - 2.5 * Vec3::z()),
            direction: (!(2..6).contains(&index)).then(|| vector(rng, -0.8, 0.8) - Vec3::z()),
            ambient: vector(rng, 0.0, 0.04),
            diffuse: vector(rng, 0.0, 0.35),
            specular: vector(rng, 0.0, 0.35),
            attenuation: Vec3::new(1.0, between(rng, 0.0, 0.1), between(rng, 0.0, 0.04)),
        };
        (0..10).map(light).collect()
    }

    fn upload(&self, gl: &mut Context, index: u32) {
        gl.enable(Cap::Light(index));
        let position =
            self.position.map_or_else(|| (-self.direction.unwrap()).push(0.0), |position| position.push(1.0));
        gl.light(index, LightParam::POSITION, position.cast::<f32>());
        gl.light(index, LightParam::AMBIENT, rgba(self.ambient));
        gl.light(index, LightParam::DIFFUSE, rgba(self.diffuse));
        gl.light(index, LightParam::SPECULAR, rgba(self.specular));
        gl.light(index, LightParam::LINEAR_ATTENUATION, self.attenuation.y as f32);
        gl.light(index, LightParam::QUADRATIC_ATTENUATION, self.attenuation.z as f32);
        if let Some((_, direction)) = self.position.zip(self.direction) {
            gl.light(index, LightParam::SPOT_DIRECTION, direction.cast::<f32>());
            gl.light(index, LightParam::SPOT_CUTOFF, OUTER.acos().to_degrees() as f32);
            // The others rely on the default, which is the course's.
            if index.is_multiple_of(2) {
                gl.light(index, LightParam::SPOT_INNER_CUTOFF, INNER.acos().to_degrees() as f32);
            }
        }
    }

    fn shade(&self, point: Vec3, normal: Vec3, surface: &Reflectance) -> Vec3 {
        let to_light = self.position.map_or_else(|| -self.direction.unwrap(), |position| position - point);
        let (l, v, d) = (to_light.normalize(), -point.normalize(), to_light.norm());
        let r = 2.0 * normal.dot(&l) * normal - l;
        let ambient = self.ambient.component_mul(&surface.ambient);
        let diffuse = normal.dot(&l).max(0.0) * self.diffuse.component_mul(&surface.diffuse);
        let specular = r.dot(&v).max(0.0).powf(surface.shininess) * self.specular.component_mul(&surface.specular);
        let attenuation = self.position.map_or(1.0, |_| self.attenuation.dot(&Vec3::new(1.0, d, d * d)).recip());
        let cone =
            |(_, direction): (Vec3, Vec3)| ((-l.dot(&direction.normalize()) - OUTER) / (INNER - OUTER)).clamp(0.0, 1.0);
        attenuation * (ambient + self.position.zip(self.direction).map_or(1.0, cone) * (diffuse + specular))
    }
}

#[derive(Clone, Copy)]
struct Reflectance {
    ambient: Vec3,
    diffuse: Vec3,
    specular: Vec3,
    shininess: f64,
}

struct Case {
    lights: Vec<CourseLight>,
    material: Reflectance,
    modelview: Isometry3<f64>,
    normals: [Vec3; 3],
    /// Diffuse, specular and normal. The texture coordinates are the triangle's x and y.
    maps: [Option<Vec<[u8; 3]>>; 3],
}

impl Case {
    fn new(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let mut map = |index: usize, texel: fn(&mut Rng) -> [u8; 3]| {
            (seed >> index & 1 != 0).then(|| (0..MAP_SIDE * MAP_SIDE).map(|_| texel(rng)).collect())
        };
        let maps = [
            map(0, |rng| [rng.u8(..), rng.u8(..), rng.u8(..)]),
            map(1, |rng| [rng.u8(..); 3]),
            map(2, |rng| [rng.u8(70..186), rng.u8(70..186), rng.u8(220..)]),
        ];
        let [ambient, diffuse, specular] = [(); 3].map(|()| vector(rng, 0.2, 1.0));
        Case {
            lights: CourseLight::ten(rng),
            material: Reflectance { ambient, diffuse, specular, shininess: between(rng, 1.0, 64.0) },
            modelview: Isometry3::new(Vec3::new(0.1, 0.2, -6.0), vector(rng, -0.3, 0.3) + rng.f64() * Vec3::z()),
            normals: [(); 3].map(|()| (vector(rng, -1.0, 1.0) + 1.5 * Vec3::z()).normalize()),
            maps,
        }
    }

    fn draw(&self, gl: &mut Context) {
        for cap in [Cap::Lighting, Cap::PerPixelLighting, Cap::PhongSpecular, Cap::SoftSpots] {
            gl.enable(cap);
        }
        gl.light_model(LightModelParam::AMBIENT, [0.0; 4]);
        gl.light_model(LightModelParam::LOCAL_VIEWER, true);
        gl.matrix_mode(MatrixMode::Projection);
        gl.load_identity();
        gl.frustum(-0.5, 0.5, -0.5, 0.5, 1.0, 100.0);
        gl.matrix_mode(MatrixMode::Modelview);
        gl.load_identity();
        (0..).zip(&self.lights).for_each(|(index, light)| light.upload(gl, index));
        gl.material(Face::Front, MaterialParam::AMBIENT, rgba(self.material.ambient));
        gl.material(Face::Front, MaterialParam::DIFFUSE, rgba(self.material.diffuse));
        gl.material(Face::Front, MaterialParam::SPECULAR, rgba(self.material.specular));
        gl.material(Face::Front, MaterialParam::SHININESS, self.material.shininess as f32);
        for (unit, (map, mode)) in (0..).zip(self.maps.iter().zip(MAP_MODES)) {
            gl.active_texture(unit);
            gl.set_enabled(Cap::Texture2D, map.is_some());
            gl.tex_env(TexEnvParam::MODE, mode);
            map.iter().for_each(|texels| upload_map(gl, texels));
        }
        gl.load_matrix(self.modelview.cast::<f32>());
        gl.begin(Primitive::Triangles);
        for (corner, normal) in TRIANGLE.map(|corner| corner.map(|part| part as f32)).into_iter().zip(self.normals) {
            (0..3).for_each(|unit| gl.multi_tex_coord(unit, corner));
            gl.normal(normal.cast::<f32>());
            gl.vertex(corner);
        }
        gl.end();
    }

    /// The colour of a pixel, unless it is too near the edge of a texel to say which one it gets.
    fn expected(&self, column: u32, row: u32) -> Option<Vec3> {
        let ray = Vector2::new(column, row).map(|at| (f64::from(at) + 0.5) / f64::from(SIDE) - 0.5).push(-1.0);
        let (eye, along) = (self.modelview.inverse() * Point3::origin(), self.modelview.inverse() * ray);
        let local = eye - along * eye.z / along.z;
        let texel = local.xy().coords.map(|at| at.rem_euclid(1.0) * MAP_SIDE as f64);
        if self.maps.iter().any(Option::is_some) && texel.iter().any(|at| (at - at.round()).abs() < 0.02) {
            return None;
        }
        let sample = |map: &Vec<[u8; 3]>| {
            Vector3::from(map[texel.y as usize * MAP_SIDE + texel.x as usize]).cast::<f64>() / 255.0
        };
        let [diffuse, specular, bump] = self.maps.each_ref().map(|map| map.as_ref().map(sample));

        let corners = Matrix3::from_columns(&TRIANGLE.map(|[x, y]| Vec3::new(x, y, 1.0)));
        let weights = corners.try_inverse()? * local.xy().to_homogeneous();
        let mut normal = (Matrix3::from_columns(&self.normals) * weights).normalize();
        if let Some(bump) = bump {
            let tangent = (Vec3::x() - normal * normal.x).normalize();
            let frame = Matrix3::from_columns(&[tangent, normal.cross(&tangent), normal]);
            normal = (frame * (2.0 * bump).add_scalar(-1.0)).normalize();
        }
        let surface = Reflectance {
            ambient: diffuse.unwrap_or(self.material.ambient),
            diffuse: diffuse.unwrap_or(self.material.diffuse),
            specular: specular.unwrap_or(self.material.specular),
            ..self.material
        };
        let (point, normal) = ((self.modelview * local).coords, self.modelview * normal);
        Some(self.lights.iter().map(|light| light.shade(point, normal, &surface)).sum())
    }
}

fn upload_map(gl: &mut Context, texels: &[[u8; 3]]) {
    let texture = gl.gen_texture().unwrap();
    gl.bind_texture(TextureTarget::Texture2D, texture);
    gl.tex_image(ImageTarget::Texture2D, 0, InternalFormat::Rgb, Image::new([MAP_SIDE as u32; 2], Format::Rgb, texels));
    gl.tex_parameter(TextureTarget::Texture2D, TexParam::MIN_FILTER, Filter::Nearest);
    gl.tex_parameter(TextureTarget::Texture2D, TexParam::MAG_FILTER, Filter::Nearest);
}

#[test]
fn ten_lights_and_every_set_of_maps_give_the_newer_courses_picture() {
    let check = |gl: &mut Context, case: Case| {
        case.draw(gl);
        let mut unsaturated = 0;
        // Every seventh pixel keeps the unoptimised reference quick.
        for (index, actual) in (0..).zip(picture(gl)).step_by(7) {
            let Some(expected) = case.expected(index % SIDE, index / SIDE) else { continue };
            assert_near(actual, expected.into());
            unsaturated += usize::from(expected.iter().any(|channel| (0.02..0.98).contains(channel)));
        }
        assert!(unsaturated > 400);
    };
    with_config(|| Config::new().max_lights(10), |gl| (0..16).for_each(|seed| check(gl, Case::new(seed))));
}

#[test]
fn all_of_32_lights_shine() {
    with_config(
        || Config::new().max_lights(32),
        |gl| {
            assert_eq!(gl.get(State::MAX_LIGHTS), Ok(32));
            gl.enable(Cap::Lighting);
            gl.light_model(LightModelParam::AMBIENT, [0.0; 4]);
            gl.material(Face::Front, MaterialParam::DIFFUSE, [1.0; 4]);
            for light in 0..32 {
                gl.enable(Cap::Light(light));
                gl.light(light, LightParam::DIFFUSE, [0.03, if light == 31 { 0.4 } else { 0.0 }, 0.0, 1.0]);
            }
            gl.rect([-1.0, -1.0], [1.0, 1.0]);
            assert_near(centre(gl), [0.96, 0.4, 0.0]);
            gl.enable(Cap::Light(32));
            assert_error(gl, ErrorKind::InvalidEnum);
        },
    );
}

#[test]
fn everything_is_off_by_default() {
    with_context(|gl| {
        for cap in [Cap::PerPixelLighting, Cap::PhongSpecular, Cap::SoftSpots] {
            assert_eq!(gl.is_enabled(cap), Ok(false));
        }
        gl.enable(Cap::Light(8));
        assert_error(gl, ErrorKind::InvalidEnum);
    });
}

/// Every feature that lighting for each fragment must carry over, chosen by the bits of `features`.
fn set_up_features(gl: &mut Context, features: u32) {
    let has = |bit: u32| features >> bit & 1 != 0;
    gl.enable(Cap::Lighting);
    for (light, position) in (0..).zip([[0.3, 0.2, 1.0, 0.0], [0.5, 0.0, 0.6, 1.0], [-0.3, 0.2, -0.8, 1.0]]) {
        gl.enable(Cap::Light(light));
        gl.light(light, LightParam::POSITION, position);
        gl.light(light, LightParam::DIFFUSE, [0.5, 0.4, 0.3, 1.0]);
        gl.light(light, LightParam::SPECULAR, [0.3, 0.4, 0.5, 1.0]);
        gl.light(light, LightParam::QUADRATIC_ATTENUATION, 0.3);
    }
    gl.light(1, LightParam::SPOT_CUTOFF, 80.0);
    gl.light(1, LightParam::SPOT_EXPONENT, 3.0);
    gl.material(Face::FrontAndBack, MaterialParam::SPECULAR, [1.0; 4]);
    gl.material(Face::FrontAndBack, MaterialParam::SHININESS, 6.0);
    gl.material(Face::Back, MaterialParam::EMISSION, [0.0, 0.2, 0.0, 1.0]);
    gl.light_model(LightModelParam::TWO_SIDE, has(0));
    gl.front_face(if has(1) { Winding::Cw } else { Winding::Ccw });
    gl.set_enabled(Cap::ColorMaterial, has(2));
    gl.color([0.9, 0.3, 0.6]);
    let control = if has(3) { ColorControl::SeparateSpecularColor } else { ColorControl::SingleColor };
    gl.light_model(LightModelParam::COLOR_CONTROL, control);
    gl.enable(Cap::Texture2D);
    upload_map(gl, &[[60, 200, 120]; MAP_SIDE * MAP_SIDE]);
}

#[test]
fn per_fragment_is_per_vertex_with_a_vertex_at_each_pixel() {
    let mut grid = scene::Mesh::surface(SIDE + 1, SIDE + 1, |u, v| {
        let to_pixel_centre = |share: f32| (2.0 * share - 1.0) * (SIDE + 1) as f32 / SIDE as f32;
        ([to_pixel_centre(u), to_pixel_centre(v), 0.0], [0.0, 0.0, 1.0])
    })
    .unwrap();
    grid.tex_coords.clear();
    with_context(|gl| {
        for features in 0..16 {
            gl.push_attrib(AttribMask::ALL);
            set_up_features(gl, features);
            grid.draw(gl);
            let per_vertex = picture(gl);
            gl.enable(Cap::PerPixelLighting);
            gl.rect([-1.0, -1.0], [1.0, 1.0]);
            for (actual, expected) in picture(gl).into_iter().zip(per_vertex) {
                assert!((0..3).all(|channel| actual[channel].abs_diff(expected[channel]) <= 1), "features {features}");
            }
            gl.pop_attrib();
        }
    });
}
