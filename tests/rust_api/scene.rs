//! The scene objects.

use fixedgl::nalgebra::{Matrix4, Translation3};
use fixedgl::scene::{Camera, Entity, Light, LightSlots, Material, Mesh, Scene};
use fixedgl::*;

use super::{RED, assert_near, centre, with_config, with_context};

/// A large square that faces +z.
fn wall() -> Mesh {
    Mesh::surface(1, 1, |u, v| ([40.0 * u - 20.0, 40.0 * v - 20.0, 0.0], [0.0, 0.0, 1.0])).unwrap()
}

fn shown(gl: &mut Context, scene: &Scene) -> [u8; 3] {
    gl.clear(ClearMask::COLOR | ClearMask::DEPTH);
    scene.draw(gl, 1.0);
    centre(gl)
}

#[test]
fn slots_run_out_at_the_contexts_limit() {
    with_config(
        || Config::new().max_lights(10),
        |gl| {
            let slots = LightSlots::new(gl).unwrap();
            let lights: Vec<_> = std::iter::from_fn(|| Light::positional(&slots, [0.0; 3]).ok()).collect();
            assert_eq!(lights.len(), 10);
            let error = Light::directional(&slots, [0.0, 1.0, 0.0]).unwrap_err();
            assert!(error.to_string().starts_with("all 10 lights are taken"));
        },
    );
}

#[test]
fn a_dropped_light_goes_out_and_leaves_nothing_to_the_next() {
    with_context(|gl| {
        let (slots, identity) = (LightSlots::new(gl).unwrap(), Matrix4::identity());
        let [first, second] = [(); 2].map(|()| Light::spot(&slots, [0.0; 3], [1.0, 0.0, 0.0], 20.0).unwrap());
        first.upload(gl, &identity);
        second.upload(gl, &identity);
        assert_eq!(gl.is_enabled(Cap::Light(1)), Ok(true));
        drop((first, second));
        Light::positional(&slots, [0.0; 3]).unwrap().upload(gl, &identity);
        assert_eq!((gl.is_enabled(Cap::Light(0)), gl.is_enabled(Cap::Light(1))), (Ok(true), Ok(false)));
        assert_eq!(gl.get_light(0, LightParam::SPOT_CUTOFF), Ok(180.0));
        slots.switch_off_dropped(gl);
        assert_eq!(gl.is_enabled(Cap::Light(0)), Ok(false));
    });
}

#[test]
fn a_light_moves_with_what_carries_it() {
    with_context(|gl| {
        gl.enable(Cap::PerPixelLighting);
        gl.light_model(LightModelParam::AMBIENT, [0.0; 4]);
        let slots = LightSlots::new(gl).unwrap();
        let spot = |diffuse: [f32; 4], height: f32| {
            let mut light = Light::spot(&slots, [0.0, 0.0, height], [0.0, 0.0, -1.0], 10.0).unwrap();
            (light.ambient, light.diffuse) = ([0.0; 4], diffuse);
            light
        };
        let mut scene = Scene::new(Camera::new([0.0, 0.0, 5.0], [0.0; 3]));
        scene.lights.push(spot([1.0, 0.0, 0.0, 1.0], 5.0));
        scene.camera.lights.push(spot([0.0, 0.0, 1.0, 1.0], 0.0));
        let mut carrier = Entity::group(vec![]);
        carrier.lights.push(spot([0.0, 1.0, 0.0, 1.0], 5.0));
        // The wall comes first, and must be lit all the same.
        scene.entities = vec![Entity::new(wall(), [1.0; 3]), Entity::group(vec![carrier])];
        assert_near(shown(gl, &scene), [1.0, 1.0, 1.0]);

        (scene.camera.eye.x, scene.camera.target.x) = (4.0, 4.0);
        assert_near(shown(gl, &scene), [0.0, 0.0, 1.0]);
        scene.entities[1].model = Translation3::new(1.0, 0.0, 0.0).into();
        scene.entities[1].children[0].model = Translation3::new(3.0, 0.0, 0.0).into();
        scene.camera.lights[0].on = false;
        assert_near(shown(gl, &scene), [0.0, 1.0, 0.0]);
    });
}

#[test]
fn entities_have_a_material_a_colour_or_a_texture_and_leave_no_state() {
    with_context(|gl| {
        let texture = gl.gen_texture().unwrap();
        gl.bind_texture(TextureTarget::Texture2D, texture);
        glu::build_mipmaps(gl, ImageTarget::Texture2D, InternalFormat::Rgb, Image::new([1, 1], Format::Rgb, &RED));
        gl.bind_texture(TextureTarget::Texture2D, None);
        let mut scene = Scene::new(Camera::new([0.0, 0.0, 5.0], [0.0; 3]));
        scene.lights.push(Light::directional(&LightSlots::new(gl).unwrap(), [0.0, 0.0, 1.0]).unwrap());

        // The light faces the wall: 0.2 + 0.1 of ambient light, and 0.5 each of diffuse and specular.
        scene.entities = vec![Entity::new(wall(), Material::COPPER)];
        let copper = [[0.19125, 0.7038, 0.256777], [0.0735, 0.27048, 0.137622], [0.0225, 0.0828, 0.086014]];
        assert_near(
            shown(gl, &scene),
            copper.map(|[ambient, diffuse, specular]| 0.3 * ambient + 0.5 * (diffuse + specular)),
        );
        scene.entities[0].surface = [0.5, 1.0, 0.0].into();
        assert_near(shown(gl, &scene), [0.4, 0.8, 0.0]);
        scene.entities[0].texture = Some(texture);
        assert_near(shown(gl, &scene), [0.4, 0.0, 0.0]);

        for cap in [Cap::Lighting, Cap::Light(0), Cap::Texture2D, Cap::ColorMaterial, Cap::DepthTest] {
            assert_eq!(gl.is_enabled(cap), Ok(false));
        }
        assert_eq!(gl.get(State::PROJECTION_MATRIX), Ok(Matrix4::identity()));
        assert_eq!(gl.get(State::MODELVIEW_MATRIX), Ok(Matrix4::identity()));
    });
}
