//! Shader objects, and compiling them.

use std::sync::Arc;

use crate::base::enums as e;
use crate::base::limits::{CLIP_PLANES, TEXTURE_UNITS, VERTEX_ATTRIBS};
use crate::driver::{Device, user};
use crate::render::Renderer;
use crate::state::hidden::{Hidden, HiddenObject};
use crate::translate::glsl::{self, Diagnostic, Options, Stage, Target, Translation, names};

/// By [`Stage`].
const STAGES: [(Stage, u32); 6] = [
    (Stage::Vertex, e::VERTEX_SHADER),
    (Stage::TessControl, e::TESS_CONTROL_SHADER),
    (Stage::TessEvaluation, e::TESS_EVALUATION_SHADER),
    (Stage::Geometry, e::GEOMETRY_SHADER),
    (Stage::Fragment, e::FRAGMENT_SHADER),
    (Stage::Compute, e::COMPUTE_SHADER),
];

pub fn stage_of(kind: u32) -> Option<Stage> {
    STAGES.iter().find(|(_, own)| *own == kind).map(|&(stage, _)| stage)
}

pub fn kind_of(stage: Stage) -> u32 {
    STAGES[stage as usize].1
}

/// Source that compiled. A program keeps it from the link on, whatever happens to the shader object.
#[derive(Debug)]
pub struct Compiled {
    pub stage: Stage,
    source: Vec<u8>,
    target: Arc<Target>,
    /// With the default options.
    pub plain: Translation,
}

impl Compiled {
    pub fn translation(&self, options: Options) -> Result<Translation, Diagnostic> {
        if options == Options::default() {
            return Ok(self.plain.clone());
        }
        glsl::translate(&self.source, self.stage, &self.target, options)
    }
}

#[derive(Debug)]
pub struct Shader {
    pub stage: Stage,
    /// Holds the name, and checks each translation.
    object: HiddenObject,
    pub source: Option<Vec<u8>>,
    pub compiled: Option<Arc<Compiled>>,
    pub log: String,
    /// The programs that it is attached to.
    pub attachments: usize,
    /// It goes with its last attachment.
    pub deleted: bool,
}

impl Shader {
    pub fn new(hidden: &Arc<Hidden>, stage: Stage) -> Option<Self> {
        let object = user::create_shader(hidden, kind_of(stage))?;
        Some(Self { stage, object, source: None, compiled: None, log: String::new(), attachments: 0, deleted: false })
    }

    pub fn driver_name(&self) -> u32 {
        self.object.name()
    }

    pub fn kind(&self) -> u32 {
        kind_of(self.stage)
    }

    pub fn compile(&mut self, target: Arc<Target>) {
        self.compiled = None;
        let Some(source) = self.source.clone() else {
            return self.log = "error: the shader has no source\n".to_owned();
        };
        match glsl::translate(&source, self.stage, &target, Options::default()) {
            Err(error) => self.log = format!("{error}\n"),
            Ok(plain) => {
                let (accepted, log) = user::compile(&self.object, &plain.text);
                self.log = plain.warnings.clone() + &users_log(&log);
                self.compiled = accepted.then(|| Arc::new(Compiled { stage: self.stage, source, target, plain }));
            }
        }
    }
}

/// A driver's log with the user's names, less its warnings about globals that only the generated `main` sets.
pub fn users_log(log: &str) -> String {
    let is_ours = |line: &str| line.contains("fgl_") && line.to_ascii_lowercase().contains("warning");
    log.split_inclusive('\n').filter(|line| !is_ours(line)).map(names::to_user).collect()
}

impl Renderer<'_> {
    /// What this context offers to a shader.
    pub fn glsl_target(&mut self, options: &crate::base::options::Options) -> Arc<Target> {
        if let Some(target) = &self.programs.target {
            return target.clone();
        }
        let driver = |pname| Device::number(pname) as u32;
        let constants = vec![
            ("gl_MaxLights", options.max_lights as u32),
            ("gl_MaxClipPlanes", CLIP_PLANES as u32),
            ("gl_MaxTextureUnits", TEXTURE_UNITS as u32),
            ("gl_MaxTextureCoords", TEXTURE_UNITS as u32),
            ("gl_MaxVertexAttribs", VERTEX_ATTRIBS as u32),
            ("gl_MaxVaryingFloats", max_varying_floats()),
            ("gl_MaxCombinedTextureImageUnits", self.driver.device.texture_units),
            ("gl_MaxTextureImageUnits", driver(e::MAX_TEXTURE_IMAGE_UNITS)),
            ("gl_MaxVertexTextureImageUnits", driver(e::MAX_VERTEX_TEXTURE_IMAGE_UNITS)),
            ("gl_MaxVertexUniformComponents", driver(e::MAX_VERTEX_UNIFORM_COMPONENTS)),
            ("gl_MaxFragmentUniformComponents", driver(e::MAX_FRAGMENT_UNIFORM_COMPONENTS)),
            ("gl_MaxDrawBuffers", driver(e::MAX_DRAW_BUFFERS).min(16)),
        ];
        let (major, minor) = self.driver.device.version;
        let target = Target {
            version: u32::from(major) * 100 + u32::from(minor) * 10,
            driver_extensions: Device::extensions().collect(),
            lists_driver_extensions: self.state.modern,
            constants,
        };
        self.programs.target.insert(Arc::new(target)).clone()
    }
}

/// `GL_MAX_VARYING_FLOATS`, which some core drivers do not answer.
pub fn max_varying_floats() -> u32 {
    Device::number(e::MAX_VERTEX_OUTPUT_COMPONENTS).min(Device::number(e::MAX_FRAGMENT_INPUT_COMPONENTS)) as u32
}
