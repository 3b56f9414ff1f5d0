//! What a successful `glLinkProgram` gives.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::linker::Linker;
use super::sampling::{Samplers, sampler_enum};
use super::shader::{Compiled, LENIENT_HINT};
use super::uniforms::Uniforms;
use super::variant::{Mirror, Variant};
use crate::driver::user::{Active, DriverProgram, LinkSettings};
use crate::state::hidden::{Hidden, HiddenObject};
use crate::translate::glsl::{self, Interface, Options, Stage, names};
use crate::translate::shader::{self, Dialect, Key, Objects, Sources, UserParts, UserStages};

#[derive(Debug, Default)]
pub struct Executable {
    /// In pipeline order.
    pub(super) shaders: Vec<Arc<Compiled>>,
    /// With every location that the probe was given, so that the variants agree with it.
    pub settings: LinkSettings,
    pub(super) stages: UserStages,
    /// The varyings that the fragment stage names and the user's vertex stage does not write.
    unwritten: BTreeSet<String>,
    pub parts: Option<UserParts>,
    /// None for a program with no shaders, which leaves everything to fixed function.
    pub(super) probe: Option<(Arc<HiddenObject>, Mirror)>,
    /// The probe's generated text, if that is a variant's and no variant has taken the probe over yet.
    pub(super) unclaimed: Option<Sources>,
    pub active_uniforms: Vec<Active>,
    pub active_attributes: Vec<Active>,
    pub feedback_varyings: Vec<Active>,
    pub uniforms: Uniforms,
    pub(super) samplers: Samplers,
    /// The name and binding of each uniform block.
    pub blocks: Vec<(String, u32)>,
    /// The most recently used first.
    pub(super) variants: Vec<Variant>,
}

impl Executable {
    /// Returns the executable and the log, or the log alone.
    pub fn link(
        mut shaders: Vec<Arc<Compiled>>,
        settings: &LinkSettings,
        hidden: &Arc<Hidden>,
        is_lenient: bool,
    ) -> Result<(Self, String), String> {
        shaders.sort_by_key(|shader| shader.stage);
        let attempt = |is_lenient| {
            let mut executable = Self { shaders: shaders.clone(), settings: settings.clone(), ..Self::default() };
            executable.link_probe(hidden, is_lenient).map(|log| (executable, log))
        };
        attempt(is_lenient).map_err(|log| if !is_lenient && attempt(true).is_ok() { log + LENIENT_HINT } else { log })
    }

    fn link_probe(&mut self, hidden: &Arc<Hidden>, is_lenient: bool) -> Result<String, String> {
        let Some(first) = self.shaders.first() else { return Ok(String::new()) };
        let dialect = Dialect::of(first.target.features);
        let has_vertex_stage = first.stage != Stage::Fragment || self.settings.separable;
        self.unwritten = self.find_unwritten(is_lenient);
        let traces_unfed = has_vertex_stage && !is_lenient;
        let options = |stage| Some(Options { traces_unfed, ..self.options(stage, has_vertex_stage) });
        let (mut linker, stages) = Linker::new(&self.shaders, options)?;
        glsl::check_link(&stages.iter().map(|own| (own.stage, &own.interface)).collect::<Vec<_>>(), is_lenient)?;
        let feeds_back = !self.settings.feedback_varyings.is_empty();
        self.stages = UserStages { stages, feeds_back, ..UserStages::default() };
        self.parts = self.stages.parts();
        self.place_conventional_attributes();
        if dialect == Dialect::Es {
            self.place_outputs();
        }
        self.unclaimed = self.plain_variant(dialect);
        if let Some(sources) = &self.unclaimed {
            linker.add_mains(&self.stages, sources);
        } else {
            self.stages.stages.iter().for_each(|own| linker.add_main(own.stage, &self.stages.probing_main(own.stage)));
        }
        // Stand-ins for fixed function, as a core driver may want a vertex stage and ES wants both.
        if !has_vertex_stage {
            linker.add_main(
                Stage::Vertex,
                &format!("{}void main() {{ gl_Position = vec4(0.0); }}\n", dialect.preamble()),
            );
        }
        if dialect == Dialect::Es && self.stages.interface(Stage::Fragment).is_none() {
            linker.add_main(Stage::Fragment, &format!("{}void main() {{}}\n", dialect.preamble()));
        }
        let (probe, log) = linker.link(hidden, &self.settings)?;
        self.reflect(probe, dialect)?;
        Ok(log)
    }

    /// The generated text for filled triangles with no fixed function, if it can stand in for the probing `main`s.
    fn plain_variant(&self, dialect: Dialect) -> Option<Sources> {
        let is_plain = self.unwritten.is_empty() && !self.settings.separable && !self.stages.feeds_back;
        let user = self.parts.filter(|_| is_plain && self.stages.are_matched())?;
        Some(shader::generate(&Key { dialect, user, outputs: 1, ..Key::default() }, &self.stages).sources(Objects::One))
    }

    /// Up to GLSL 1.20 a varying that is read has to be written, unless only dead code reads it.
    fn find_unwritten(&self, is_lenient: bool) -> BTreeSet<String> {
        let objects = |stage| self.shaders.iter().filter(move |own| own.stage == stage).map(|own| &own.interface);
        let has_rule = |own: &Arc<Compiled>| {
            matches!(own.stage, Stage::Vertex | Stage::Fragment) && (is_lenient || own.interface.version <= 120)
        };
        let applies = self.shaders.iter().all(has_rule) && !self.settings.separable;
        let outputs = objects(Stage::Vertex).flat_map(|object| &object.outputs).filter(|port| port.written);
        let written: BTreeSet<&String> = outputs.map(|port| &port.name).collect();
        let inputs = objects(Stage::Fragment).flat_map(|object| &object.inputs);
        let read = inputs.filter(|port| applies && !port.is_block && (port.used || is_lenient));
        read.map(|port| port.name.clone()).filter(|name| !written.contains(name)).collect()
    }

    /// How `stage` is translated, in a link that has the user's vertex stage or has not.
    pub(super) fn options(&self, stage: Stage, has_vertex_stage: bool) -> Options {
        let records_built_ins = self.settings.feedback_varyings.iter().any(|name| names::is_own(name));
        let inputs = self.shaders.iter().filter(|own| own.stage == stage).flat_map(|own| &own.interface.inputs);
        let unfed = match stage {
            Stage::Fragment if has_vertex_stage => self.unwritten.clone(),
            Stage::Fragment => inputs.map(|port| port.name.clone()).collect(),
            _ => BTreeSet::new(),
        };
        Options { unfed, exposed: stage < Stage::Fragment && records_built_ins, ..Options::default() }
    }

    pub fn probe(&self) -> Option<DriverProgram> {
        self.probe.as_ref().map(|(object, _)| DriverProgram(object.name()))
    }

    fn reflect(&mut self, object: HiddenObject, dialect: Dialect) -> Result<(), String> {
        let probe = DriverProgram(object.name());
        let interfaces: Vec<&Interface> = self.stages.stages.iter().map(|own| &own.interface).collect();
        self.active_uniforms = probe.uniforms();
        for uniform in &mut self.active_uniforms {
            if self.unwritten.contains(uniform.base_name()) {
                let name = names::to_user(uniform.base_name());
                return Err(format!(
                    "error: the fragment shader reads the varying `{name}`, which the vertex shader does not write\n"
                ));
            }
            let declared = interfaces.iter().find_map(|interface| interface.samplers.get(uniform.base_name()));
            uniform.gl_type = declared.and_then(|&sampler| sampler_enum(sampler)).unwrap_or(uniform.gl_type);
        }
        self.active_attributes = probe.attributes();
        self.feedback_varyings = probe.feedback_varyings();
        self.blocks = probe.blocks();
        self.uniforms = Uniforms::new(probe, &self.active_uniforms, &interfaces, dialect);
        self.samplers = Samplers::new(&self.uniforms);
        self.note_attributes(probe);
        if !self.stages.copies_outputs {
            self.note_outputs(probe);
        }
        // Validation needs no built-ins, and a variant that takes the probe over has to be the only one to set them.
        let mirror = match self.unclaimed {
            Some(_) => Mirror::without_built_ins(probe, &self.uniforms),
            None => Mirror::new(probe, &self.uniforms, &self.stages),
        };
        self.probe = Some((Arc::new(object), mirror));
        Ok(())
    }

    /// Why the program cannot run as things are, where the driver may not be able to tell.
    pub fn fault(&self) -> Option<&'static str> {
        self.samplers.conflict(&self.uniforms).then_some("samplers of different types name the same texture unit")
    }

    /// Binds a uniform block in the probe and in every variant.
    pub fn bind_block(&mut self, index: usize, binding: u32) {
        self.blocks[index].1 = binding;
        let programs = self.variants.iter().filter_map(Variant::program).chain(self.probe());
        programs.for_each(|program| program.bind_block(&self.blocks[index].0, binding));
    }
}
