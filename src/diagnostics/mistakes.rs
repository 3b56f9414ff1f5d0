//! The legal mistakes behind most black or flat scenes, in words. [`super::checks`] finds them.

use super::cures::ELEMENT_INDICES;
use super::tell;

#[derive(Clone, Copy, PartialEq)]
pub enum Mistake {
    NoLight,
    NoNormals,
    ScaledNormals,
    IgnoredColor,
    LightMatrixMode,
    IdleSpot(usize),
    NoMipmaps,
    NoDepthBuffer,
    NearPlane,
    IndexArray,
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
            Self::IndexArray => [
                "GL_INDEX_ARRAY is enabled in an RGBA context",
                "it does nothing: the array holds palette colours, and not the numbers of vertices",
                ELEMENT_INDICES,
            ],
        }
    }

    pub fn tell(self, place: Option<String>) {
        let subject = if let Self::IdleSpot(light) = self { format!(" (GL_LIGHT{light})") } else { String::new() };
        let [wrong, effect, cure] = self.words();
        tell(place, &format!("likely mistake: {wrong}{subject}"), &[("so", effect), ("cure", cure)]);
    }
}
