//! The images that a framebuffer can hold.

use std::sync::Arc;

use parking_lot::Mutex;

use crate::state::names::Namespace;
use crate::state::texture::{InternalFormat, Level, Target, Texture};

/// An image in the driver's terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Image {
    Renderbuffer(u32),
    /// The layer of a cube map is its face.
    Texture {
        name: u32,
        target: Target,
        level: i32,
        layer: i32,
    },
}

impl Image {
    pub fn of_texture(texture: &Texture, level: i32, layer: i32) -> Self {
        Image::Texture { name: texture.driver, target: texture.stored_as, level, layer }
    }

    /// The driver's object that it is a part of.
    pub fn object(self) -> (Namespace, u32) {
        match self {
            Image::Renderbuffer(name) => (Namespace::Renderbuffer, name),
            Image::Texture { name, .. } => (Namespace::Texture, name),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub size: [i32; 2],
    pub format: InternalFormat,
    pub samples: i32,
}

impl Shape {
    /// That of one layer of a texture's image.
    pub fn of_level(target: Target, Level { size: [width, height, _], format }: Level) -> Self {
        Shape { size: [width, if target == Target::Array1D { height.min(1) } else { height }], format, samples: 0 }
    }
}

#[derive(Debug)]
pub struct Renderbuffer {
    pub name: u32,
    /// None until it has been given storage through the layer.
    pub shape: Mutex<Option<Shape>>,
}

/// Whose an attached image is.
#[derive(Clone, Debug)]
pub enum Owner {
    Renderbuffer(Arc<Renderbuffer>),
    Texture(Arc<Texture>),
    /// The offscreen window's.
    Window(Shape),
    /// It was attached on the driver: by a guest's caller, or by a command that is passed on.
    Unknown,
}

#[derive(Clone, Debug)]
pub struct Attachment {
    pub image: Image,
    pub owner: Owner,
}

impl Attachment {
    /// None if the image is not defined, or was defined behind our back. This locks its texture.
    pub fn shape(&self) -> Option<Shape> {
        match (&self.owner, self.image) {
            (Owner::Renderbuffer(renderbuffer), _) => *renderbuffer.shape.lock(),
            (Owner::Texture(texture), Image::Texture { level, layer, .. }) => {
                let face = if texture.target == Target::Cube { layer as usize } else { 0 };
                Some(Shape::of_level(texture.target, texture.lock().levels.get(face, level)?))
            }
            (&Owner::Window(shape), _) => Some(shape),
            _ => None,
        }
    }
}
