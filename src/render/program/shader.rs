//! Shader objects, and compiling them.

use std::sync::Arc;

use crate::base::enums as e;
use crate::base::features::Features;
use crate::base::limits::{CLIP_PLANES, TEXTURE_UNITS, VERTEX_ATTRIBS};
use crate::driver::{Device, user};
use crate::render::Renderer;
use crate::state::hidden::{Hidden, HiddenObject};
use crate::translate::glsl::{self, Diagnostic, Interface, Options, Source, Stage, Target, Translation, names};

pub const LENIENT_HINT: &str = "note: some drivers let this pass, and so does fixedgl with --lenient-glsl, fglLenientGlsl or Config::lenient_glsl\n";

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
    text: Vec<u8>,
    is_lenient: bool,
    forced_version: Option<u32>,
    pub target: Arc<Target>,
    /// That of this object alone.
    pub interface: Interface,
    /// Draws reach the translator only through here, so a linker drops it from a program that compiles no shader.
    pub translate: fn(&[Source], Stage, &Target, &Options) -> Result<Translation, Diagnostic>,
}

impl Compiled {
    pub fn source(&self) -> Source<'_> {
        Source { text: &self.text, is_lenient: self.is_lenient, forced_version: self.forced_version }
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

    /// Source is read leniently only once it has been refused, so the option never changes a legal shader.
    pub fn compile(&mut self, target: &Arc<Target>, may_be_lenient: bool, forced_version: Option<u32>) {
        (self.compiled, self.log) = match self.attempt(target, false, forced_version) {
            (None, refusal) => match (self.attempt(target, true, forced_version), may_be_lenient) {
                ((Some(_), _), false) => (None, refusal + LENIENT_HINT),
                (_, false) => (None, refusal),
                (lenient, true) => lenient,
            },
            accepted => accepted,
        };
    }

    /// Also returns the log.
    fn attempt(
        &self,
        target: &Arc<Target>,
        is_lenient: bool,
        forced_version: Option<u32>,
    ) -> (Option<Arc<Compiled>>, String) {
        let Some(text) = &self.source else { return (None, "error: the shader has no source\n".to_owned()) };
        let (stage, alone) = (self.stage, Options { alone: true, ..Options::default() });
        let translation = match glsl::translate(&[Source { text, is_lenient, forced_version }], stage, target, &alone) {
            Ok(translation) => translation,
            Err(error) => return (None, format!("{error}\n")),
        };
        let (accepted, log) = user::compile(&self.object, &(translation.text + "void main() {}\n"));
        let compiled = Compiled {
            stage,
            text: text.clone(),
            is_lenient,
            forced_version,
            target: target.clone(),
            interface: translation.interface,
            translate: glsl::translate,
        };
        (accepted.then(|| Arc::new(compiled)), translation.warnings + &users_log(&log))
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
        let device = &self.driver.device;
        let driver = |pname| device.limit(pname);
        let constants = vec![
            ("gl_MaxLights", options.max_lights as u32),
            ("gl_MaxClipPlanes", CLIP_PLANES as u32),
            ("gl_MaxTextureUnits", TEXTURE_UNITS as u32),
            ("gl_MaxTextureCoords", TEXTURE_UNITS as u32),
            ("gl_MaxVertexAttribs", VERTEX_ATTRIBS as u32),
            ("gl_MaxVaryingFloats", max_varying_floats(device)),
            ("gl_MaxCombinedTextureImageUnits", device.texture_units),
            ("gl_MaxTextureImageUnits", driver(e::MAX_TEXTURE_IMAGE_UNITS)),
            ("gl_MaxVertexTextureImageUnits", driver(e::MAX_VERTEX_TEXTURE_IMAGE_UNITS)),
            ("gl_MaxVertexUniformComponents", driver(e::MAX_VERTEX_UNIFORM_COMPONENTS)),
            ("gl_MaxFragmentUniformComponents", driver(e::MAX_FRAGMENT_UNIFORM_COMPONENTS)),
            ("gl_MaxDrawBuffers", driver(e::MAX_DRAW_BUFFERS).min(8)),
        ];
        // ES 3.00 can say most of what 3.30 can, and its extensions are not those of the desktop.
        let is_desktop = device.features.contains(Features::DESKTOP_GLSL);
        let (major, minor) = if is_desktop { device.version } else { (3, 3) };
        let target = Target {
            features: device.features,
            version: u32::from(major) * 100 + u32::from(minor) * 10,
            driver_extensions: device.extensions.iter().filter(|_| is_desktop).cloned().collect(),
            lists_driver_extensions: self.state.modern,
            constants,
        };
        self.programs.target.insert(Arc::new(target)).clone()
    }
}

/// `GL_MAX_VARYING_FLOATS`, which some core drivers do not answer.
pub fn max_varying_floats(device: &Device) -> u32 {
    device.limit(e::MAX_VERTEX_OUTPUT_COMPONENTS).min(device.limit(e::MAX_FRAGMENT_INPUT_COMPONENTS))
}
