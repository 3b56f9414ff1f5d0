//! What a successful `glLinkProgram` gives.

use std::sync::Arc;

use super::linker::{LinkSettings, Linker};
use super::sampling::Samplers;
use super::shader::Compiled;
use super::uniforms::Uniforms;
use super::variant::{Mirror, Variant};
use crate::base::limits::VERTEX_ATTRIBS;
use crate::driver::user::{Active, DriverProgram};
use crate::state::Attribute;
use crate::state::hidden::{Hidden, HiddenObject};
use crate::translate::glsl::{self, Options, Stage, names};
use crate::translate::shader::{UserParts, UserStages, input_name};

/// Stands in for the fixed vertex stage in the probe, as a core driver may want one.
const NO_VERTEX_STAGE: &str = "#version 330 core\nvoid main() { gl_Position = vec4(0.0); }\n";

#[derive(Debug, Default)]
pub struct Executable {
    pub(super) shaders: Vec<Arc<Compiled>>,
    /// With every location that the probe was given, so that the variants agree with it.
    pub settings: LinkSettings,
    pub(super) stages: UserStages,
    pub parts: Option<UserParts>,
    /// None for a program with no shaders, which leaves everything to fixed function.
    pub(super) probe: Option<(HiddenObject, Mirror)>,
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
        shaders: Vec<Arc<Compiled>>,
        settings: &LinkSettings,
        hidden: &Arc<Hidden>,
    ) -> Result<(Self, String), String> {
        let mut executable = Self { shaders, settings: settings.clone(), ..Self::default() };
        if executable.shaders.is_empty() {
            return Ok((executable, String::new()));
        }
        let has_vertex_stage = executable.shaders.iter().any(|shader| shader.stage != Stage::Fragment);
        let is_whole = has_vertex_stage || settings.separable;
        let mut linker = Linker::new(&executable.shaders, |stage| Some(executable.options(stage, is_whole)))?;
        let stages = UserStages {
            stages: linker.stages(),
            feeds_back: !settings.feedback_varyings.is_empty(),
            first_output: None,
        };
        glsl::check_link(&stages.stages.iter().map(|own| (own.stage, &own.interface)).collect::<Vec<_>>())?;
        stages.stages.iter().for_each(|own| linker.add_main(own.stage, &stages.probing_main(own.stage)));
        if !is_whole {
            linker.add_main(Stage::Vertex, NO_VERTEX_STAGE);
        }
        (executable.parts, executable.stages) = (stages.parts(), stages);
        executable.place_conventional_attributes();
        let (probe, log) = linker.link(hidden, &executable.settings)?;
        executable.reflect(probe);
        Ok((executable, log))
    }

    /// How `stage` is translated, in a link that has the user's vertex stage or has not.
    pub(super) fn options(&self, stage: Stage, has_vertex_stage: bool) -> Options {
        let records_built_ins = self.settings.feedback_varyings.iter().any(|name| names::is_own(name));
        Options {
            unconnected: stage == Stage::Fragment && !has_vertex_stage,
            exposed: stage < Stage::Fragment && records_built_ins,
            adjust_sampling: false,
        }
    }

    pub fn probe(&self) -> Option<DriverProgram> {
        self.probe.as_ref().map(|(object, _)| DriverProgram(object.name()))
    }

    /// Keeps the low locations for the user's attributes, as a driver that has separate slots for the conventional ones
    /// would. Only `gl_Vertex` takes 0, which it shares with generic attribute 0 anyway.
    fn place_conventional_attributes(&mut self) {
        let Some(vertex) = self.stages.interface(Stage::Vertex) else { return };
        let bound = &mut self.settings.attributes;
        let chosen: Vec<_> = vertex
            .inputs
            .iter()
            .filter_map(|port| Some((port.location.or(bound.get(&port.name).copied())?, port.slots)))
            .collect();
        let is_free = |location: &u32| {
            !chosen.iter().any(|&(first, slots)| (first..first.saturating_add(slots)).contains(location))
        };
        let mut free = (0..VERTEX_ATTRIBS as u32).filter(is_free).peekable();
        for name in vertex.attributes.keys() {
            let zero = free.next_if(|&location| location == 0 && *name == input_name(Attribute::POSITION));
            bound.extend(zero.or_else(|| free.next_back()).map(|location| (name.clone(), location)));
        }
    }

    fn reflect(&mut self, object: HiddenObject) {
        let probe = DriverProgram(object.name());
        self.active_uniforms = probe.uniforms();
        self.active_attributes = probe.attributes();
        self.feedback_varyings = probe.feedback_varyings();
        self.blocks = probe.blocks();
        let placed = self.stages.stages.iter().any(|own| own.interface.places_uniforms);
        self.uniforms = Uniforms::new(probe, &self.active_uniforms, placed);
        self.samplers = Samplers::new(&self.uniforms);
        self.settings.attributes.clear();
        for name in self.active_attributes.iter().map(Active::base_name) {
            self.settings
                .attributes
                .extend(u32::try_from(probe.attribute_location(name)).ok().map(|location| (name.to_owned(), location)));
        }
        let outputs = self.stages.interface(Stage::Fragment).map_or(Vec::new(), |stage| stage.outputs.clone());
        for port in outputs {
            let [Ok(location), Ok(index)] = probe.output_location(&port.name).map(u32::try_from) else { continue };
            if (location, index) == (0, 0) && port.element == "vec4" {
                self.stages.first_output = Some(port.name.clone() + if port.length.is_some() { "[0]" } else { "" });
            }
            self.settings.outputs.insert(port.name, (location, index));
        }
        self.probe = Some((object, Mirror::new(probe, &self.uniforms, &self.stages)));
    }

    /// The location that the user sees. Conventional attributes have none.
    pub fn attribute_location(&self, name: &str) -> Option<i32> {
        let name = names::to_driver(name);
        match self.settings.attributes.get(&name) {
            Some(&location) => Some(location as i32),
            None if name.ends_with(']') => Some(self.probe()?.attribute_location(&name)),
            None => None,
        }
    }

    /// Binds a uniform block in the probe and in every variant.
    pub fn bind_block(&mut self, index: usize, binding: u32) {
        self.blocks[index].1 = binding;
        let programs = self.variants.iter().filter_map(Variant::program).chain(self.probe());
        programs.for_each(|program| program.bind_block(&self.blocks[index].0, binding));
    }
}
