//! The built-in variables that core GLSL lacks, and the types of those that it keeps.

use crate::translate::glsl::Stage;

/// The type of a conventional vertex attribute.
pub fn attribute(name: &str) -> Option<&'static str> {
    match name.strip_prefix("gl_")? {
        "Vertex" | "Color" | "SecondaryColor" => Some("vec4"),
        "Normal" => Some("vec3"),
        "FogCoord" => Some("float"),
        other => matches!(other.strip_prefix("MultiTexCoord")?.as_bytes(), [b'0'..=b'7']).then_some("vec4"),
    }
}

/// A built-in input or output that becomes a plain global, which the generated `main` fills or reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Varying {
    FrontColor,
    BackColor,
    FrontSecondaryColor,
    BackSecondaryColor,
    ClipVertex,
    TexCoord,
    FogFragCoord,
    /// Only for a driver that lacks it.
    ClipDistance,
    Color,
    SecondaryColor,
    /// Core has it, but it is true for every line and point, also those that a polygon mode makes.
    FrontFacing,
    /// Core has it, but ES cannot move its origin.
    PointCoord,
    FragColor,
    FragData,
}

impl Varying {
    pub(in crate::translate::glsl) fn named(name: &str, stage: Stage) -> Option<Self> {
        let fragment = stage == Stage::Fragment;
        Some(match name {
            _ if stage == Stage::Compute => return None,
            "gl_TexCoord" => Self::TexCoord,
            "gl_FogFragCoord" => Self::FogFragCoord,
            "gl_FrontColor" if !fragment => Self::FrontColor,
            "gl_BackColor" if !fragment => Self::BackColor,
            "gl_FrontSecondaryColor" if !fragment => Self::FrontSecondaryColor,
            "gl_BackSecondaryColor" if !fragment => Self::BackSecondaryColor,
            "gl_ClipVertex" if !fragment => Self::ClipVertex,
            "gl_Color" if fragment => Self::Color,
            "gl_SecondaryColor" if fragment => Self::SecondaryColor,
            "gl_FrontFacing" if fragment => Self::FrontFacing,
            "gl_PointCoord" if fragment => Self::PointCoord,
            "gl_FragColor" if fragment => Self::FragColor,
            "gl_FragData" if fragment => Self::FragData,
            _ => return None,
        })
    }

    /// The name of the global that stands for it.
    pub fn driver_name(self) -> String {
        format!("fgl_{self:?}")
    }

    /// Its type, or that of its elements.
    pub fn type_name(self) -> &'static str {
        match self {
            Self::FogFragCoord | Self::ClipDistance => "float",
            Self::FrontFacing => "bool",
            Self::PointCoord => "vec2",
            _ => "vec4",
        }
    }

    /// The constant that bounds its length, if it is an array.
    pub(in crate::translate::glsl) fn bound(self) -> Option<&'static str> {
        match self {
            Self::TexCoord => Some("gl_MaxTextureCoords"),
            Self::ClipDistance => Some("gl_MaxClipPlanes"),
            Self::FragData => Some("gl_MaxDrawBuffers"),
            _ => None,
        }
    }

    /// Declares the block that carries it into a geometry or tessellation stage, where `gl_in` has no room for it.
    /// `direction` is `in` or `out`, and `suffix` is `[]` for an array of vertices.
    pub fn block(self, direction: &str, suffix: &str) -> String {
        let length = if self == Self::TexCoord { "[8]" } else { "" };
        let (ty, instance) = (self.type_name(), self.block_instance(direction));
        format!("{direction} fgl_Carried{self:?} {{ {ty} value{length}; }} {instance}{suffix};\n")
    }

    /// The variable that [`Self::block`] declares.
    pub fn block_instance(self, direction: &str) -> String {
        format!("fgl_{direction}_{self:?}")
    }
}

/// The type of a built-in variable of GLSL 1.10 that core still has.
pub fn kept(name: &str, stage: Stage) -> Option<&'static str> {
    match (name, stage == Stage::Fragment) {
        ("gl_Position", false) | ("gl_FragCoord", true) => Some("vec4"),
        ("gl_PointSize", false) | ("gl_FragDepth", true) => Some("float"),
        ("gl_DepthRange", _) => Some(DEPTH_RANGE),
        _ => None,
    }
}

/// The core name of a built-in integer that a later version or an extension brings.
pub fn later_integer(name: &str) -> Option<&'static str> {
    let name = if name == "gl_InstanceIDARB" || name == "gl_InstanceIDEXT" { "gl_InstanceID" } else { name };
    ["gl_VertexID", "gl_InstanceID", "gl_PrimitiveID", "gl_PrimitiveIDIn"].into_iter().find(|known| *known == name)
}

/// The one built-in structure that core still has.
pub const DEPTH_RANGE: &str = "gl_DepthRangeParameters";

/// The type of a built-in uniform, and the constant that gives its length if it is an array.
pub fn uniform(name: &str) -> Option<(&'static str, Option<&'static str>)> {
    const COORDS: Option<&str> = Some("gl_MaxTextureCoords");
    const LIGHTS: Option<&str> = Some("gl_MaxLights");
    let name = name.strip_prefix("gl_")?;
    Some(match name.split_once("Matrix") {
        Some((matrix, "" | "Inverse" | "Transpose" | "InverseTranspose")) if matrix != "Normal" => match matrix {
            "ModelView" | "Projection" | "ModelViewProjection" => ("mat4", None),
            "Texture" => ("mat4", COORDS),
            _ => return None,
        },
        _ => match name {
            "NormalMatrix" => ("mat3", None),
            "NormalScale" => ("float", None),
            "ClipPlane" => ("vec4", Some("gl_MaxClipPlanes")),
            "Point" => ("gl_PointParameters", None),
            "FrontMaterial" | "BackMaterial" => ("gl_MaterialParameters", None),
            "LightSource" => ("gl_LightSourceParameters", LIGHTS),
            "LightModel" => ("gl_LightModelParameters", None),
            "FrontLightModelProduct" | "BackLightModelProduct" => ("gl_LightModelProducts", None),
            "FrontLightProduct" | "BackLightProduct" => ("gl_LightProducts", LIGHTS),
            "TextureEnvColor" => ("vec4", Some("gl_MaxTextureUnits")),
            "EyePlaneS" | "EyePlaneT" | "EyePlaneR" | "EyePlaneQ" => ("vec4", COORDS),
            "ObjectPlaneS" | "ObjectPlaneT" | "ObjectPlaneR" | "ObjectPlaneQ" => ("vec4", COORDS),
            "Fog" => ("gl_FogParameters", None),
            _ => return None,
        },
    })
}

/// The members of a built-in structure, as runs of one type.
pub fn structure(name: &str) -> Option<&'static [(&'static str, &'static str)]> {
    Some(match name {
        DEPTH_RANGE => &[("float", "near far diff")],
        "gl_PointParameters" => &[
            ("float", "size sizeMin sizeMax fadeThresholdSize"),
            ("float", "distanceConstantAttenuation distanceLinearAttenuation distanceQuadraticAttenuation"),
        ],
        "gl_MaterialParameters" => &[("vec4", "emission ambient diffuse specular"), ("float", "shininess")],
        "gl_LightSourceParameters" => &[
            ("vec4", "ambient diffuse specular position halfVector"),
            ("vec3", "spotDirection"),
            (
                "float",
                "spotExponent spotCutoff spotCosCutoff constantAttenuation linearAttenuation quadraticAttenuation",
            ),
        ],
        "gl_LightModelParameters" => &[("vec4", "ambient")],
        "gl_LightModelProducts" => &[("vec4", "sceneColor")],
        "gl_LightProducts" => &[("vec4", "ambient diffuse specular")],
        "gl_FogParameters" => &[("vec4", "color"), ("float", "density start end scale")],
        _ => return None,
    })
}
