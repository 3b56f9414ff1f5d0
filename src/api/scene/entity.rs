//! Things in a scene.

use std::rc::Rc;

use nalgebra::Matrix4;

use super::{Light, Material, Mesh};
use crate::{Cap, ColorMaterial, Context, Face, Texture, TextureTarget};

/// What an entity is made of. A [`Material`] or a colour converts into it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Surface {
    /// A whole material.
    Material(Material),
    /// A matt colour, through `GL_COLOR_MATERIAL`. The colours of the mesh, if it has any, take its place.
    Color([f32; 4]),
}

impl From<Material> for Surface {
    fn from(material: Material) -> Self {
        Self::Material(material)
    }
}

impl From<[f32; 4]> for Surface {
    fn from(color: [f32; 4]) -> Self {
        Self::Color(color)
    }
}

impl From<[f32; 3]> for Surface {
    fn from([red, green, blue]: [f32; 3]) -> Self {
        Self::Color([red, green, blue, 1.0])
    }
}

impl Surface {
    fn upload(&self, gl: &mut Context) {
        gl.disable(Cap::ColorMaterial);
        match *self {
            Self::Material(material) => material.upload(gl),
            Self::Color(color) => {
                Material::default().upload(gl);
                gl.color(color);
                gl.color_material(Face::FrontAndBack, ColorMaterial::AmbientAndDiffuse);
                gl.enable(Cap::ColorMaterial);
            }
        }
    }
}

/// A mesh in its place, with the lights and the other entities that it carries.
#[doc = example!("
use fixedgl::scene::{Entity, Light, LightSlots, Material, Mesh};

let slots = LightSlots::new(gl)?;
let mut drone = Entity::new(Mesh::sphere(0.5, 24, 12)?, Material::CHROME);
drone.lights.push(Light::spot(&slots, [0.0, -0.5, 0.0], [0.0, -1.0, 0.0], 20.0)?);
drone.children.push(Entity::new(Mesh::torus(0.05, 0.8, 8, 32)?, [1.0, 0.0, 0.0]));
drone.model = nalgebra::Translation3::new(0.0, 3.0, 0.0).into();

let view = glu::look_at([0.0, 2.0, 6.0], [0.0, 0.0, 0.0], [0.0, 1.0, 0.0]);
drone.upload_lights(gl, &view);
drone.draw(gl, &view);
")]
#[derive(Debug)]
#[non_exhaustive]
pub struct Entity {
    /// What is drawn; an entity that only groups others has none.
    pub mesh: Option<Rc<Mesh>>,
    /// Takes the entity's coordinates to its parent's, or to the world.
    pub model: Matrix4<f32>,
    /// The material or colour.
    pub surface: Surface,
    /// A 2D texture for the active unit.
    pub texture: Option<Texture>,
    /// Lights in the entity's coordinates.
    pub lights: Vec<Light>,
    /// Entities in the entity's coordinates.
    pub children: Vec<Entity>,
}

impl Entity {
    /// An entity at the origin. Entities can share a mesh through its `Rc`.
    pub fn new(mesh: impl Into<Rc<Mesh>>, surface: impl Into<Surface>) -> Self {
        Entity { mesh: Some(mesh.into()), surface: surface.into(), ..Self::group(vec![]) }
    }

    /// An entity that only holds others.
    pub fn group(children: Vec<Entity>) -> Self {
        let surface = Material::default().into();
        Entity { mesh: None, model: Matrix4::identity(), surface, texture: None, lights: vec![], children }
    }

    /// Uploads the lights that the entity and its children carry.
    pub fn upload_lights(&self, gl: &mut Context, view: &Matrix4<f32>) {
        let modelview = view * self.model;
        self.lights.iter().for_each(|light| light.upload(gl, &modelview));
        self.children.iter().for_each(|child| child.upload_lights(gl, &modelview));
    }

    /// Draws the entity and its children. It leaves the matrix, material and texture of the last one.
    pub fn draw(&self, gl: &mut Context, view: &Matrix4<f32>) {
        let modelview = view * self.model;
        if let Some(mesh) = &self.mesh {
            gl.load_matrix(modelview);
            self.surface.upload(gl);
            gl.set_enabled(Cap::Texture2D, self.texture.is_some());
            if self.texture.is_some() {
                gl.bind_texture(TextureTarget::Texture2D, self.texture);
            }
            mesh.draw(gl);
        }
        self.children.iter().for_each(|child| child.draw(gl, &modelview));
    }
}
