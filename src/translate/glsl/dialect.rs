//! The language that a shader is written in: its version, profile and extensions.

use std::collections::HashSet;
use std::rc::Rc;

use super::Target;

const DESKTOP_VERSIONS: [u32; 13] = [110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460];

/// Extensions that every context lists and every shader has without asking.
pub const ALWAYS_ON: [&str; 2] = ["GL_ARB_draw_buffers", "GL_ARB_texture_rectangle"];

pub const GPU_SHADER4: &str = "GL_EXT_gpu_shader4";

/// Extensions whose features are all in 3.30, at most under other names. The driver is not told of them.
pub const TRANSLATED: [&str; 11] = [
    GPU_SHADER4,
    "GL_ARB_draw_instanced",
    "GL_ARB_explicit_attrib_location",
    "GL_ARB_fragment_coord_conventions",
    "GL_ARB_shader_bit_encoding",
    "GL_ARB_shader_texture_lod",
    "GL_ARB_uniform_buffer_object",
    "GL_EXT_draw_instanced",
    "GL_EXT_texture_array",
    "GL_ARB_compatibility",
    "GL_OES_standard_derivatives",
];

/// Those of them that have no macro here: the first two never, and the others on ES, which has only a part of them.
pub const UNANNOUNCED: [&str; 4] =
    ["GL_ARB_compatibility", "GL_OES_standard_derivatives", GPU_SHADER4, "GL_ARB_fragment_coord_conventions"];

#[derive(Clone, Debug)]
pub struct Dialect {
    /// The number after `#version`.
    pub number: u32,
    /// The desktop version whose rules apply. It differs from `number` for OpenGL ES source.
    pub version: u32,
    pub es: bool,
    /// `core` was asked for by name. Source that names no profile keeps the old built-ins, as on most drivers.
    pub core: bool,
    /// The extensions that are enabled, beyond [`ALWAYS_ON`].
    pub extensions: Vec<String>,
    /// Those that were disabled by name.
    pub disabled: Vec<String>,
    /// What NVIDIA's compiler let pass is accepted: see [`super::Source::is_lenient`].
    pub lenient: bool,
    /// If lenient, the words that the source declares, which are then no keywords.
    pub names: HashSet<Rc<str>>,
    /// If lenient, the names that it assigns to.
    pub assigned: HashSet<Rc<str>>,
}

impl Default for Dialect {
    fn default() -> Self {
        let (es, core, lenient, extensions, disabled, names, assigned) = Default::default();
        Self { number: 110, version: 110, es, core, lenient, extensions, disabled, names, assigned }
    }
}

impl Dialect {
    /// The dialect that `#version number profile` asks for, or why there is none.
    pub fn new(number: u32, profile: Option<&str>, target: &Target) -> Result<Self, String> {
        let (version, es) = match (number, profile) {
            (100, None) => (120, true),
            (300, Some("es")) => (330, true),
            (310 | 320, Some("es")) => (450, true),
            (_, None) | (150.., Some("core" | "compatibility")) => (number, false),
            (_, Some(profile)) => return Err(format!("GLSL {} has no `{profile}` profile", spell(number))),
        };
        if !DESKTOP_VERSIONS.contains(&version) || version > target.version {
            return Err(format!("GLSL {} is not supported: use 1.10 to {}", spell(number), spell(target.version)));
        }
        Ok(Self { number, version, es, core: profile == Some("core"), ..Self::default() })
    }

    pub fn has(&self, extension: &str) -> bool {
        self.extensions.iter().any(|enabled| enabled == extension)
    }

    /// Whether nothing is added to the version.
    pub fn is_plain(&self) -> bool {
        self.extensions.is_empty() && !self.lenient
    }

    /// Whether there are more implicit conversions than those to `float`. The driver then has to choose among them.
    pub fn converts_more(&self) -> bool {
        let brings_more = |name: &String| ["shader5", "64", "integer_functions"].iter().any(|end| name.ends_with(end));
        self.version >= 400 || self.extensions.iter().any(brings_more)
    }

    /// Whether this is GLSL 1.10 or 1.20 with nothing added, so that the translator knows all that it holds.
    pub fn is_closed(&self) -> bool {
        self.version < 130 && self.is_plain()
    }

    /// Whether what arrived in `version` is missing. An extension may bring anything, so then the driver decides.
    pub fn lacks(&self, version: u32) -> bool {
        self.version < version && self.is_closed()
    }
}

/// A version as the specifications write it: 110 is "1.10".
pub fn spell(version: u32) -> String {
    format!("{}.{:02}", version / 100, version % 100)
}
