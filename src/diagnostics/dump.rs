//! `--dump-shaders`: each program that a process draws with, as `program-N.vert`, `program-N.frag` and so on.

use std::io;
use std::path::Path;

use parking_lot::Mutex;

use super::Watch;
use super::source::{Shaders, annotate, fixed_shaders};
use crate::base::limits::CACHED_PROGRAMS;
use crate::state::State;
use crate::translate::glsl::Stage;
use crate::translate::shader::{Interface, Key, UserParts, Window};

/// The programs written so far, by any context.
static WRITTEN: Mutex<Vec<Shaders>> = Mutex::new(Vec::new());

impl Watch {
    pub fn dumps(&self) -> bool {
        self.dump_folder.is_some()
    }

    /// For a draw with this key. A user's program is written when it is linked for the key.
    pub(super) fn dump_fixed_program(&mut self, state: &State, key: &Key, window: &Window) {
        if key.user == UserParts::default() && self.dumped.insert(key.clone()) {
            let (shaders, interface) = fixed_shaders(key);
            self.dump_program(shaders, key, &interface, state, window);
        }
    }

    /// Writes a program with the values that the state has now, unless it was written before.
    pub fn dump_program(
        &mut self,
        mut shaders: Shaders,
        key: &Key,
        interface: &Interface,
        state: &State,
        window: &Window,
    ) {
        let (Some(folder), mut written) = (self.dump_folder.clone(), WRITTEN.lock()) else { return };
        shaders.sort_by_key(|&(stage, _)| stage);
        if written.contains(&shaders) || written.len() == CACHED_PROGRAMS {
            return;
        }
        written.push(shaders.clone());
        annotate(&mut shaders, key, interface, state, window);
        if let Err(error) = write(&folder, &format!("program-{}.", written.len()), &shaders) {
            super::tell(None, &format!("cannot write shaders to {}: {error}", folder.display()), &[]);
            self.dump_folder = None;
        }
    }
}

/// The one that glslangValidator knows.
fn extension(stage: Stage) -> &'static str {
    match stage {
        Stage::Vertex => "vert",
        Stage::TessControl => "tesc",
        Stage::TessEvaluation => "tese",
        Stage::Geometry => "geom",
        Stage::Fragment => "frag",
        Stage::Compute => "comp",
    }
}

fn write(folder: &Path, stem: &str, shaders: &Shaders) -> io::Result<()> {
    std::fs::create_dir_all(folder)?;
    // An earlier run may have left a geometry stage that this program does not have.
    let _ = std::fs::remove_file(folder.join(format!("{stem}{}", extension(Stage::Geometry))));
    let of_stage = shaders.chunk_by(|a, b| a.0 == b.0).flat_map(|same| same.iter().enumerate());
    for (index, (stage, text)) in of_stage {
        let part = if index == 0 { String::new() } else { format!("{}.", index + 1) };
        std::fs::write(folder.join(format!("{stem}{part}{}", extension(*stage))), text)?;
    }
    Ok(())
}
