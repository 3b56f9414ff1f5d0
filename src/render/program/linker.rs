//! Puts a user's translated objects and generated `main` functions together into one program on the driver.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use super::shader::{Compiled, kind_of, users_log};
use crate::base::enums as e;
use crate::driver::user::{self, DriverProgram};
use crate::state::hidden::{Hidden, HiddenObject};
use crate::state::names::Namespace;
use crate::translate::glsl::{Interface, Options, Stage, Translation};
use crate::translate::shader::{CAPTURED, Input, Key, UserStage};

/// What the API sets before a link. The names are the driver's.
#[derive(Clone, Debug)]
pub struct LinkSettings {
    pub attributes: BTreeMap<String, u32>,
    /// The location and the index of fragment outputs.
    pub outputs: BTreeMap<String, (u32, u32)>,
    pub feedback_varyings: Vec<String>,
    pub feedback_mode: u32,
    pub separable: bool,
}

impl Default for LinkSettings {
    fn default() -> Self {
        let (attributes, outputs, feedback_varyings) = Default::default();
        Self { attributes, outputs, feedback_varyings, feedback_mode: e::INTERLEAVED_ATTRIBS, separable: false }
    }
}

impl LinkSettings {
    /// Those for the variant with this key.
    pub fn for_variant(&self, key: &Key) -> Self {
        let mut settings = Self { separable: false, ..self.clone() };
        if key.input == Input::Capture {
            (settings.feedback_varyings, settings.feedback_mode) =
                (CAPTURED.map(String::from).into(), e::INTERLEAVED_ATTRIBS);
        } else if !key.user.vertex {
            settings.feedback_varyings.clear();
            settings.attributes.clear();
        }
        settings
    }
}

/// The user's objects, translated for one link.
pub struct Linker {
    objects: Vec<(Stage, Translation)>,
    /// Whole stages that are ours.
    generated: Vec<(Stage, String)>,
}

impl Linker {
    /// `options` says how each stage is translated, or that it is left out. An error is text for the log.
    pub fn new(shaders: &[Arc<Compiled>], options: impl Fn(Stage) -> Option<Options>) -> Result<Self, String> {
        let translate =
            |shader: &Arc<Compiled>| Some(shader.translation(options(shader.stage)?).map(|done| (shader.stage, done)));
        let objects = shaders.iter().filter_map(translate).collect::<Result<_, _>>();
        let mut objects: Vec<_> = objects.map_err(|error| format!("{error}\n"))?;
        objects.sort_by_key(|(stage, _)| *stage);
        Ok(Self { objects, generated: Vec::new() })
    }

    pub fn stages(&self) -> Vec<UserStage> {
        let stage = |objects: &[(Stage, Translation)]| {
            let interfaces = objects.iter().map(|(_, object)| &object.interface);
            let visible = interfaces.clone().filter(|object| object.has_main).flat_map(|object| &object.outputs);
            UserStage {
                stage: objects[0].0,
                visible_outputs: visible.map(|port| port.name.clone()).collect(),
                interface: Interface::merged(interfaces),
            }
        };
        self.objects.chunk_by(|a, b| a.0 == b.0).map(stage).collect()
    }

    /// Gives `stage` its `main`. It goes at the end of the object with the user's, where it sees that object's
    /// declarations and redeclarations; if the user has no such stage, `text` is a whole shader.
    pub fn add_main(&mut self, stage: Stage, text: &str) {
        let in_stage = self.objects.iter().filter(|(own, _)| *own == stage);
        let helpers = Interface::merged(in_stage.map(|(_, object)| &object.interface)).helpers;
        let Some((_, object)) =
            self.objects.iter_mut().find(|(own, object)| *own == stage && object.interface.has_main)
        else {
            return self.generated.push((stage, text.to_owned()));
        };
        let prelude: HashSet<&str> = object.text.lines().take_while(|line| !line.is_empty()).collect();
        let is_new = |line: &&str| !line.starts_with("#version") && !prelude.contains(line.trim_end());
        let added: String = helpers.into_iter().chain(text.split_inclusive('\n').filter(is_new)).collect();
        object.text += &added;
    }

    pub fn texts(&self) -> impl Iterator<Item = (Stage, &str)> {
        let users = self.objects.iter().map(|(stage, object)| (*stage, object.text.as_str()));
        users.chain(self.generated.iter().map(|(stage, text)| (*stage, text.as_str())))
    }

    /// All the text, for a report.
    pub fn listing(&self) -> String {
        self.texts().map(|(_, text)| text).collect()
    }

    /// Returns the program and its log, or the log alone.
    pub fn link(&self, hidden: &Arc<Hidden>, settings: &LinkSettings) -> Result<(HiddenObject, String), String> {
        let compile = |(stage, text): (Stage, &str)| {
            let shader = user::create_shader(hidden, kind_of(stage)).ok_or("error: out of memory\n")?;
            let (accepted, log) = user::compile(&shader, text);
            if accepted { Ok(shader) } else { Err(users_log(&log)) }
        };
        let shaders = self.texts().map(compile).collect::<Result<Vec<_>, String>>()?;
        let object = hidden.create(Namespace::Program);
        let program = DriverProgram(object.name());
        let is_linked = program.link(&shaders, settings);
        let log = users_log(&program.log());
        if is_linked { Ok((object, log)) } else { Err(log) }
    }
}
