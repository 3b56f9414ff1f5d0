//! Materials, and the nine that the courses list.

use crate::{Context, Face, MaterialParam, ShadeModel};

/// How a surface reflects light. The default is OpenGL's matt grey, on both faces and smooth.
#[doc = example!("
use fixedgl::scene::Material;

Material::BRASS.upload(gl);

let mut glowing = Material::from_color([0.2, 0.4, 1.0]);
glowing.emission = [0.0, 0.1, 0.3, 1.0];
glowing.upload(gl);
")]
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Material {
    /// The share of ambient light that is reflected.
    pub ambient: [f32; 4],
    /// The share of diffuse light that is reflected; its alpha is the surface's.
    pub diffuse: [f32; 4],
    /// The colour of highlights.
    pub specular: [f32; 4],
    /// The light that the surface gives off itself.
    pub emission: [f32; 4],
    /// How small highlights are, from 0 to 128.
    pub shininess: f32,
    /// The sides that get the material.
    pub face: Face,
    /// Flat or smooth.
    pub shade_model: ShadeModel,
}

const fn opaque([red, green, blue]: [f32; 3]) -> [f32; 4] {
    [red, green, blue, 1.0]
}

macro_rules! presets {
    ($($constant:ident $name:literal $ambient:expr, $diffuse:expr, $specular:expr, $shininess:expr;)+) => {
        $(
            #[doc = concat!("The courses' ", $name, ".")]
            pub const $constant: Self = Self::new($ambient, $diffuse, $specular, $shininess);
        )+

        /// The nine presets with their names, in the order of C's `FGL_MATERIAL_*`.
        pub const PRESETS: &[(&str, Self)] = &[$(($name, Self::$constant)),+];
    };
}

impl Material {
    presets! {
        BLACK_PLASTIC "black plastic" [0.0; 3], [0.01; 3], [0.5; 3], 32.0;
        BRASS "brass" [0.329412, 0.223529, 0.027451], [0.780392, 0.568627, 0.113725], [0.992157, 0.941176, 0.807843], 27.8974;
        BRONZE "bronze" [0.2125, 0.1275, 0.054], [0.714, 0.4284, 0.18144], [0.393548, 0.271906, 0.166721], 25.6;
        CHROME "chrome" [0.25; 3], [0.4; 3], [0.774597; 3], 76.8;
        COPPER "copper" [0.19125, 0.0735, 0.0225], [0.7038, 0.27048, 0.0828], [0.256777, 0.137622, 0.086014], 12.8;
        GOLD "gold" [0.24725, 0.1995, 0.0745], [0.75164, 0.60648, 0.22648], [0.628281, 0.555802, 0.366065], 51.2;
        PEWTER "pewter" [0.10588, 0.058824, 0.113725], [0.427451, 0.470588, 0.541176], [0.3333, 0.3333, 0.521569], 9.84615;
        SILVER "silver" [0.19225; 3], [0.50754; 3], [0.508273; 3], 51.2;
        POLISHED_SILVER "polished silver" [0.23125; 3], [0.2775; 3], [0.773911; 3], 89.6;
    }

    /// An opaque material for both faces that is smooth and gives off no light.
    pub const fn new(ambient: [f32; 3], diffuse: [f32; 3], specular: [f32; 3], shininess: f32) -> Self {
        Material {
            ambient: opaque(ambient),
            diffuse: opaque(diffuse),
            specular: opaque(specular),
            emission: opaque([0.0; 3]),
            shininess,
            face: Face::FrontAndBack,
            shade_model: ShadeModel::Smooth,
        }
    }

    /// A material that reflects every kind of light in one colour, with a shininess of 8.
    pub const fn from_color(color: [f32; 3]) -> Self {
        Self::new(color, color, color, 8.0)
    }

    /// Makes this the material of what is drawn next. It sets the shade model too, so call it outside `glBegin`.
    pub fn upload(&self, gl: &mut Context) {
        gl.material(self.face, MaterialParam::AMBIENT, self.ambient);
        gl.material(self.face, MaterialParam::DIFFUSE, self.diffuse);
        gl.material(self.face, MaterialParam::SPECULAR, self.specular);
        gl.material(self.face, MaterialParam::EMISSION, self.emission);
        gl.material(self.face, MaterialParam::SHININESS, self.shininess);
        gl.shade_model(self.shade_model);
    }
}

impl Default for Material {
    fn default() -> Self {
        Self::new([0.2; 3], [0.8; 3], [0.0; 3], 0.0)
    }
}
