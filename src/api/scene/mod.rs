//! The objects of a graphics course: lights, materials, meshes and entities. They use only the public API, so their
//! source also shows how to write your own.
//!
//! Where a [`Light`] is kept decides what it moves with: the [`Scene`] (the world), an [`Entity`] (headlights) or the
//! [`Camera`] (a miner's lamp).
#![doc = example!("
use fixedgl::scene::{Camera, Entity, Light, LightSlots, Material, Mesh, Scene};

let slots = LightSlots::new(gl)?;
let mut scene = Scene::new(Camera::new([0.0, 2.0, 6.0], [0.0, 0.0, 0.0]));
scene.lights.push(Light::directional(&slots, [1.0, 1.0, 1.0])?);
scene.entities.push(Entity::new(Mesh::torus(0.3, 1.0, 24, 48)?, Material::GOLD));
scene.draw(gl, 16.0 / 9.0);
")]

mod entity;
mod light;
mod material;
mod mesh;
mod shapes;
mod stage;

use std::fmt;

pub use entity::{Entity, Surface};
pub use light::{Light, LightSlots, Spot};
pub use material::Material;
pub use mesh::Mesh;
pub use stage::{Camera, Scene};

/// Why a scene object could not be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// All of this many lights are taken.
    NoFreeLight(u32),
    /// The measures of a shape break this rule.
    InvalidShape(&'static str),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoFreeLight(count) => {
                write!(f, "all {count} lights are taken: drop one, or ask for up to 32 with Config::max_lights")
            }
            Self::InvalidShape(rule) => f.write_str(rule),
        }
    }
}

impl std::error::Error for Error {}
