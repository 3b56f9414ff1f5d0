//! The driver under fixedgl, chosen by `FIXEDGL_TEST_DRIVER`. The oracle is always Mesa's compatibility profile.

use std::collections::BTreeSet;
use std::ffi::CStr;
use std::sync::LazyLock;

use gl_generator::{Api, Fallbacks, Profile, Registry};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Platform {
    /// Mesa's core profile on llvmpipe.
    Core,
    /// The same, posing as Apple's OpenGL 4.1 and held to the least limits of OpenGL 3.3.
    Least,
    /// Mesa's core profile on Vulkan.
    Zink,
    /// Mesa's OpenGL ES 3.0 with its extensions.
    Es,
    /// The same, posing as a browser without extensions.
    WebGl2,
    /// ANGLE on SwiftShader with WebGL's validation, posing as a browser too.
    Angle,
}

pub fn platform() -> Platform {
    static CHOSEN: LazyLock<Platform> = LazyLock::new(|| match std::env::var("FIXEDGL_TEST_DRIVER").as_deref() {
        Err(_) | Ok("" | "core") => Platform::Core,
        Ok("least") => Platform::Least,
        Ok("zink") => Platform::Zink,
        Ok("es") => Platform::Es,
        Ok("webgl2") => Platform::WebGl2,
        Ok("angle") => Platform::Angle,
        Ok(other) => panic!("FIXEDGL_TEST_DRIVER is {other}, not core, least, zink, es, webgl2 or angle"),
    });
    *CHOSEN
}

/// The commands of OpenGL ES 3.0 that WebGL 2 leaves out.
const NOT_IN_WEBGL: [&str; 9] = [
    "MapBufferRange",
    "FlushMappedBufferRange",
    "UnmapBuffer",
    "GetBufferPointerv",
    "GetProgramBinary",
    "ProgramBinary",
    "ProgramParameteri",
    "ShaderBinary",
    "ReleaseShaderCompiler",
];

impl Platform {
    /// Whether it lacks contexts of OpenGL 3.0 and later.
    pub fn is_es(self) -> bool {
        self == Self::Es || self.is_browser()
    }

    pub fn is_browser(self) -> bool {
        matches!(self, Self::WebGl2 | Self::Angle)
    }

    /// The version and the extensions that fixedgl is told of in place of the driver's.
    pub(super) fn pose(self) -> Option<(&'static CStr, &'static [&'static CStr])> {
        const APPLES: &[&CStr] =
            &[c"GL_ARB_texture_storage", c"GL_EXT_texture_compression_s3tc", c"GL_EXT_texture_filter_anisotropic"];
        match self {
            Self::Least => Some((c"4.1 posing", APPLES)),
            Self::WebGl2 | Self::Angle => Some((c"OpenGL ES 3.0 (WebGL 2.0)", &[])),
            _ => None,
        }
    }

    /// Whether the driver that it poses as has this command. The real one may have any.
    pub fn has(self, command: &str) -> bool {
        static COMMANDS: LazyLock<BTreeSet<String>> = LazyLock::new(|| {
            let registry = match platform() {
                Platform::Least => {
                    Registry::new(Api::Gl, (4, 1), Profile::Core, Fallbacks::None, ["GL_ARB_texture_storage"])
                }
                _ => Registry::new(Api::Gles2, (3, 0), Profile::Core, Fallbacks::None, []),
            };
            registry.cmds.into_iter().map(|command| command.proto.ident).collect()
        });
        let name = &command["gl".len()..];
        match self {
            Self::Least | Self::Es => COMMANDS.contains(name),
            Self::WebGl2 | Self::Angle => {
                name == "GetBufferSubData" || (COMMANDS.contains(name) && !NOT_IN_WEBGL.contains(&name))
            }
            _ => true,
        }
    }
}
