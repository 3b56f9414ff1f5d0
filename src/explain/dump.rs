//! `--dump-shaders`: each program that a process draws with, as `program-N.vert`, `.frag` and perhaps `.geom`.

use std::io;
use std::path::Path;

use parking_lot::Mutex;

use super::source::annotate;
use crate::backend::Pipeline;
use crate::engine::Engine;
use crate::limits::CACHED_PROGRAMS;
use crate::shader::{self, Objects, Sources, UserStages};

/// The programs written so far, by any context.
static WRITTEN: Mutex<Vec<Sources>> = Mutex::new(Vec::new());

impl Engine {
    /// Writes the program with the values that the state has now, unless it was written before.
    pub(super) fn dump_program(&mut self, pipeline: &Pipeline) {
        let key = &pipeline.key;
        if key.user != Default::default() || !self.watch.as_mut().is_some_and(|watch| watch.dumped.insert(key.clone()))
        {
            return;
        }
        let sources = shader::generate(key, &UserStages::default()).sources(Objects::One);
        let mut written = WRITTEN.lock();
        if written.contains(&sources) || written.len() == CACHED_PROGRAMS {
            return;
        }
        written.push(sources.clone());
        let window = self.window();
        let annotated = annotate(sources, key, &pipeline.interface, &self.state, &window);
        let Some(folder) = &self.options.dump_shaders else { return };
        if let Err(error) = write(folder, written.len(), &annotated) {
            super::tell(None, &format!("cannot write shaders to {}: {error}", folder.display()), &[]);
            self.options.dump_shaders = None;
        }
    }
}

fn write(folder: &Path, number: usize, sources: &Sources) -> io::Result<()> {
    std::fs::create_dir_all(folder)?;
    let stages =
        [("vert", Some(&sources.vertex)), ("geom", sources.geometry.as_ref()), ("frag", Some(&sources.fragment))];
    stages.into_iter().try_for_each(|(extension, source)| {
        let file = folder.join(format!("program-{number}.{extension}"));
        match source {
            Some(source) => std::fs::write(file, source),
            // An earlier run may have left a stage that this program does not have.
            None if file.exists() => std::fs::remove_file(file),
            None => Ok(()),
        }
    })
}
