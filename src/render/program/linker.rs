//! Puts a user's translated stages and generated `main` functions together into one program on the driver.

use std::collections::HashSet;
use std::sync::Arc;

use super::shader::{Compiled, kind_of, users_log};
use crate::driver::user::{self, DriverProgram, LinkSettings};
use crate::state::hidden::{Hidden, HiddenObject};
use crate::state::names::Namespace;
use crate::translate::glsl::{Options, Stage};
use crate::translate::shader::{Sources, UserStage, UserStages};

/// The text of each stage, for one link.
pub struct Linker(Vec<(Stage, String)>);

impl Linker {
    /// Translates `shaders`, which are sorted by stage. `options` says how, or that a stage is left out. An error is
    /// text for the log.
    pub fn new(
        shaders: &[Arc<Compiled>],
        options: impl Fn(Stage) -> Option<Options>,
    ) -> Result<(Self, Vec<UserStage>), String> {
        let (mut texts, mut stages) = (Vec::new(), Vec::new());
        for objects in shaders.chunk_by(|a, b| a.stage == b.stage) {
            let Compiled { stage, ref target, translate, .. } = *objects[0];
            let Some(options) = options(stage) else { continue };
            let sources: Vec<_> = objects.iter().map(|object| object.source()).collect();
            let translation = translate(&sources, stage, target, &options).map_err(|error| format!("{error}\n"))?;
            texts.push((stage, translation.text));
            stages.push(UserStage { stage, interface: translation.interface });
        }
        Ok((Self(texts), stages))
    }

    /// Gives `stage` its `main`, less the lines that its prelude already has. If the user has no such stage, `text` is
    /// a whole shader.
    pub fn add_main(&mut self, stage: Stage, text: &str) {
        let Some((_, own)) = self.0.iter_mut().find(|(own, _)| *own == stage) else {
            return self.0.push((stage, text.to_owned()));
        };
        let prelude: HashSet<&str> = own.lines().take_while(|line| !line.is_empty()).collect();
        let is_new = |line: &&str| !line.starts_with("#version") && !prelude.contains(line.trim_end());
        let added: String = text.split_inclusive('\n').filter(is_new).collect();
        *own += &added;
    }

    /// Gives every stage its `main`, for a variant whose generated text is `sources`.
    pub fn add_mains(&mut self, stages: &UserStages, sources: &Sources) {
        let last = stages.last_vertex_stage().map_or(Stage::Vertex, |last| last.stage);
        for inner in stages.stages.iter().filter(|own| own.stage < last) {
            self.add_main(inner.stage, &stages.inner_main(inner.stage));
        }
        self.add_main(last, &sources.vertex);
        sources.geometry.iter().for_each(|text| self.add_main(Stage::Geometry, text));
        self.add_main(Stage::Fragment, &sources.fragment);
    }

    pub fn texts(&self) -> impl Iterator<Item = (Stage, &str)> {
        self.0.iter().map(|(stage, text)| (*stage, text.as_str()))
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
