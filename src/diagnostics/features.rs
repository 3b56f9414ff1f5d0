//! The legacy features, how a program's use of each shows, and what replaces it in core.

use crate::translate::shader::{Input, Key, LineShape, PointShape};

pub struct Feature {
    pub name: &'static str,
    /// The starts of the names of its commands, without `gl`.
    pub commands: &'static [&'static str],
    /// Whether a draw with this key and primitive mode uses it.
    pub shows_in: fn(&Key, u32) -> bool,
    pub replacement: &'static str,
}

const fn by_commands(name: &'static str, commands: &'static [&'static str], replacement: &'static str) -> Feature {
    Feature { name, commands, shows_in: |_, _| false, replacement }
}

pub static FEATURES: [Feature; 26] = [
    by_commands(
        "Client arrays",
        &[
            "VertexPointer",
            "NormalPointer",
            "ColorPointer",
            "SecondaryColorPointer",
            "TexCoordPointer",
            "FogCoordPointer",
            "EdgeFlagPointer",
            "IndexPointer",
            "EnableClientState",
            "DisableClientState",
            "ClientActiveTexture",
            "InterleavedArrays",
            "ArrayElement",
            "GetPointer",
            "LockArrays",
            "UnlockArrays",
        ],
        "glVertexAttribPointer on buffer objects, in a vertex array object",
    ),
    Feature {
        name: "Lighting and materials",
        commands: &["Light", "Material", "ColorMaterial", "GetLight", "GetMaterial"],
        shows_in: |key, _| key.lighting.is_some(),
        replacement: "the lighting equation in a shader, with lights and materials as uniforms (see --dump-shaders)",
    },
    by_commands(
        "Imaging subset",
        &[
            "ColorTable",
            "ColorSubTable",
            "CopyColor",
            "GetColorTable",
            "Convolution",
            "CopyConvolution",
            "GetConvolution",
            "SeparableFilter",
            "GetSeparableFilter",
            "Histogram",
            "GetHistogram",
            "ResetHistogram",
            "Minmax",
            "GetMinmax",
            "ResetMinmax",
        ],
        "a pass with a fragment shader",
    ),
    by_commands(
        "Immediate mode",
        &[
            "Begin",
            "End",
            "Vertex",
            "Normal",
            "Color",
            "SecondaryColor",
            "TexCoord",
            "MultiTexCoord",
            "Rect",
            "EdgeFlag",
        ],
        "vertices in a buffer object, drawn by glDrawArrays or glDrawElements; glVertexAttrib for constant values",
    ),
    by_commands(
        "Display lists",
        &["GenLists", "NewList", "EndList", "CallList", "DeleteLists", "IsList", "ListBase"],
        "a static buffer and a vertex array object for each mesh",
    ),
    by_commands(
        "Matrix stacks",
        &[
            "MatrixMode",
            "LoadIdentity",
            "LoadMatrix",
            "LoadTranspose",
            "MultMatrix",
            "MultTranspose",
            "PushMatrix",
            "PopMatrix",
            "Translate",
            "Rotate",
            "Scale",
            "Frustum",
            "Ortho",
        ],
        "a matrix library such as GLM or nalgebra, and mat4 uniforms",
    ),
    Feature {
        name: "Fixed vertex or fragment stage",
        commands: &[],
        shows_in: |key, _| !(key.user.vertex && key.user.fragment),
        replacement: "a program with both a vertex and a fragment shader (see --dump-shaders)",
    },
    Feature {
        name: "Quads and polygons",
        commands: &[],
        shows_in: |_, mode| (crate::base::enums::QUADS..=crate::base::enums::POLYGON).contains(&mode),
        replacement: "indexed triangles; GL_TRIANGLE_STRIP for a quad strip, GL_TRIANGLE_FAN for a polygon",
    },
    Feature {
        name: "Shade model",
        commands: &["ShadeModel"],
        shows_in: |key, _| key.flat,
        replacement: "the flat qualifier on the shaders' colour",
    },
    Feature {
        name: "Texture environment",
        commands: &["TexEnv", "GetTexEnv"],
        shows_in: |key, _| key.enabled_units().next().is_some(),
        replacement: "sampler uniforms, and texture() in the fragment shader; no glEnable(GL_TEXTURE_2D)",
    },
    Feature {
        name: "Generated texture coordinates",
        commands: &["TexGen", "GetTexGen"],
        shows_in: |key, _| key.coordinates.iter().flatten().any(|set| set.generated != [0; 4]),
        replacement: "computing them in the vertex shader",
    },
    by_commands("Texture residency", &["PrioritizeTextures", "AreTexturesResident"], "nothing: the driver decides"),
    Feature {
        name: "Fog",
        commands: &["Fog"],
        shows_in: |key, _| key.fog.is_some(),
        replacement: "mix() with the fog colour in the fragment shader",
    },
    Feature {
        name: "Alpha test",
        commands: &["AlphaFunc"],
        shows_in: |key, _| key.alpha_test.is_some(),
        replacement: "discard in the fragment shader",
    },
    Feature {
        name: "Clip planes",
        commands: &["ClipPlane", "GetClipPlane"],
        shows_in: |key, _| key.clip_planes != 0,
        replacement: "gl_ClipDistance in the vertex shader, with glEnable(GL_CLIP_DISTANCE0 + i)",
    },
    Feature {
        name: "Wide or stippled lines",
        commands: &["LineStipple"],
        shows_in: |key, _| key.lines.is_some_and(|lines| lines.stippled || lines.shape != LineShape::Thin),
        replacement: "a thin quad for each line, and discard for the gaps",
    },
    Feature {
        name: "Smooth or attenuated points",
        commands: &[],
        shows_in: |key, _| key.points.is_some_and(|points| points.attenuated || points.shape == PointShape::Smooth),
        replacement: "gl_PointSize in the vertex shader, and gl_PointCoord in the fragment shader",
    },
    Feature {
        name: "Polygon stipple",
        commands: &["PolygonStipple", "GetPolygonStipple"],
        shows_in: |key, _| key.polygon_stipple,
        replacement: "discard by gl_FragCoord in the fragment shader",
    },
    Feature {
        name: "Unfilled quads, or a polygon mode for each face",
        commands: &[],
        shows_in: |key, mode| {
            let is_outlined = key.faces.is_some() || key.input == Input::Lines;
            key.has_mixed_faces()
                || (is_outlined && (crate::base::enums::QUADS..=crate::base::enums::POLYGON).contains(&mode))
        },
        replacement: "GL_LINES for the true edges; one pass for each face, with culling",
    },
    by_commands(
        "Raster position and pixel rectangles",
        &[
            "RasterPos",
            "WindowPos",
            "Bitmap",
            "DrawPixels",
            "CopyPixels",
            "PixelZoom",
            "PixelTransfer",
            "PixelMap",
            "GetPixelMap",
        ],
        "textured quads, with a glyph atlas for text; glBlitFramebuffer for copies",
    ),
    by_commands(
        "Attribute stacks",
        &["PushAttrib", "PopAttrib", "PushClientAttrib", "PopClientAttrib"],
        "setting what each draw needs, or saving it yourself",
    ),
    by_commands(
        "Selection and feedback",
        &[
            "RenderMode",
            "SelectBuffer",
            "InitNames",
            "PushName",
            "PopName",
            "LoadName",
            "FeedbackBuffer",
            "PassThrough",
        ],
        "ray casting, or object numbers drawn to a framebuffer object; transform feedback",
    ),
    by_commands(
        "Assembly programs",
        &[
            "GenProgramsARB",
            "DeleteProgramsARB",
            "IsProgramARB",
            "BindProgramARB",
            "ProgramStringARB",
            "ProgramEnvParameter",
            "ProgramLocalParameter",
            "GetProgramivARB",
            "GetProgramStringARB",
            "GetProgramEnvParameter",
            "GetProgramLocalParameter",
        ],
        "GLSL shaders, with uniforms for the parameters (see --dump-shaders)",
    ),
    by_commands("Evaluators", &["Map", "Eval", "GetMap"], "evaluating the curves into a buffer object"),
    by_commands("Accumulation buffer", &["Accum", "ClearAccum"], "blending into a floating-point framebuffer object"),
    by_commands("Colour indices", &["Index", "ClearIndex"], "RGBA colours, or a palette texture"),
];

/// The feature of a command that core does not have.
pub fn of_command(name: &str) -> Option<usize> {
    /// The core commands that start like a legacy one.
    const CORE: [&str; 11] = [
        "BeginQuery",
        "BeginCond",
        "BeginTransform",
        "EndQuery",
        "EndCond",
        "EndTransform",
        "VertexAttrib",
        "VertexArray",
        "VertexBinding",
        "ColorMask",
        "MapBuffer",
    ];
    let name = name.strip_prefix("gl")?;
    let is_among = |starts: &[&str]| starts.iter().any(|start| name.starts_with(start));
    if is_among(&CORE) || name.contains("Named") {
        return None;
    }
    // The longest start wins, so that glEndList is no glEnd.
    let fit = |feature: &Feature| {
        feature.commands.iter().filter(|start| name.starts_with(**start)).map(|start| start.len()).max()
    };
    (0..FEATURES.len()).filter_map(|index| Some((fit(&FEATURES[index])?, index))).max().map(|(_, index)| index)
}
