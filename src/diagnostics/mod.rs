//! The porting kit: errors and likely mistakes in words, the report of what a program used, and its shaders as files.
//!
//! The commands and the rendering tell a [`Watch`] what happens, and that is the whole interface: it sees the state
//! and the key, but neither the engine nor the driver. With the options off a draw pays one branch and a vertex
//! nothing. The checks that need vertices get them by sending lit draws down the engine's one-by-one path. Watching
//! never changes a picture or an error.

mod caller;
mod checks;
mod cures;
mod dump;
mod errors;
pub mod extensions;
mod features;
mod mistakes;
pub mod report;
pub mod source;
mod spelling;

use std::io::Write;
use std::path::PathBuf;

use rustc_hash::FxHashSet;

use crate::base::error::Error;
use crate::base::math::Vec4;
use crate::base::options::Options;
use crate::base::signature::Call;
use crate::state::{Caps, State};
use crate::translate::shader::{Input, Key, Window};

#[derive(Default)]
pub struct Watch {
    /// Whether any of the next three is, or has been.
    is_on: bool,
    explains: bool,
    reports: bool,
    dump_folder: Option<PathBuf>,
    errors: errors::Errors,
    checks: checks::Checks,
    dumped: FxHashSet<Key>,
}

/// Prints a finding, with the place in the program that caused it.
fn tell(place: Option<String>, headline: &str, details: &[(&str, &str)]) {
    let mut text = format!("fixedgl: {headline}\n");
    for (label, detail) in place.iter().map(|place| ("at", place.as_str())).chain(details.iter().copied()) {
        text += &format!("  {:5} {detail}\n", format!("{label}:"));
    }
    let _ = std::io::stderr().write_all(text.as_bytes());
}

/// Tells that `command` was called while the thread had no context.
pub fn explain_no_context(command: &str) {
    let effect = "it does nothing, and so does every other call until a context is current";
    let cure = "keep OpenGL out of the constructors and destructors of static objects, and out of other threads";
    tell(caller::location(), &format!("{command} is called with no context"), &[("so", effect), ("cure", cure)]);
}

/// What a draw is made under, beside the state.
#[derive(Clone, Copy, Debug)]
pub struct Surroundings {
    pub window: Window,
    pub tests_depth: bool,
    pub writes_color: bool,
}

/// What is known of the context in which a call fails.
#[derive(Debug, Default)]
pub struct Circumstances {
    pub extensions: Vec<&'static str>,
    pub is_modern: bool,
    /// Between `glBegin` and `glEnd`.
    pub is_in_block: bool,
    /// Why the last assembly program was refused.
    pub program_error: String,
}

impl Watch {
    pub fn new(options: &Options, state: &mut State) -> Self {
        let (reports, dump_folder) = (options.report, options.dump_shaders.clone());
        let mut watch = Watch { is_on: reports || dump_folder.is_some(), reports, dump_folder, ..Watch::default() };
        watch.set_explain(options.explain, state, true);
        watch
    }

    /// Turns the explanations on stderr on or off. `is_fresh` says that nothing has been drawn yet.
    pub fn set_explain(&mut self, on: bool, state: &mut State, is_fresh: bool) {
        (self.explains, self.is_on) = (on, self.is_on || on);
        if on && is_fresh {
            checks::mark_unset_normal(state);
        }
    }

    /// Whether it has to hear of each draw, as the program made it.
    #[inline]
    pub fn is_on(&self) -> bool {
        self.is_on
    }

    #[inline]
    pub fn explains(&self) -> bool {
        self.explains
    }

    /// Explains an error, if its cause is new. Due only while [`Watch::explains`].
    #[cold]
    pub fn error(&mut self, error: Error, call: Call<'_>, context: &Circumstances) {
        if call.name.starts_with("glIndexPointer") {
            self.checks.leave_out(mistakes::Mistake::IndexArray);
        }
        self.errors.note(error, call, context);
    }

    /// Due when the program calls a command that the layer does not have.
    #[cold]
    pub fn missing_command(&mut self, name: &str, context: &Circumstances) {
        self.errors.note_missing(name, context);
    }

    /// Whether a draw with this key has to give each vertex to [`Watch::vertex`].
    #[inline]
    pub fn wants_vertices(&self, key: &Key) -> bool {
        self.explains && key.lighting.is_some()
    }

    #[cold]
    pub fn vertex(&mut self, state: &State, key: &Key, position: Vec4) {
        if let Some(lighting) = &key.lighting {
            self.checks.vertex(state, lighting, key.input == Input::Triangles, position);
        }
    }

    /// Due when a capability has been switched on or off. `switched` is empty for one with an index, such as a light.
    #[inline]
    pub fn switch(&mut self, state: &State, switched: Caps) {
        if self.explains {
            self.checks.switch(state, switched);
        }
    }

    /// Due when a light gets its position or direction.
    #[inline]
    pub fn light_placement(&mut self, state: &State) {
        if self.explains {
            self.checks.light_placement(state);
        }
    }

    /// Due for each draw that the program asks for and that was prepared, with its primitive mode.
    #[cold]
    pub fn draw(&mut self, state: &State, key: &Key, mode: u32, around: &Surroundings) {
        if self.reports {
            report::count_draw(key, mode);
        }
        if self.dumps() {
            self.dump_fixed_program(state, key, &around.window);
        }
        if self.explains {
            self.errors.block_end();
            self.checks.draw(state, key, around);
        }
    }

    /// Due with the number of draws that the driver was just given.
    #[inline]
    pub fn driver_draws(&self, count: u64) {
        if self.reports {
            report::count_driver_draws(count);
        }
    }

    /// Due wherever a frame may end: some mistakes show only in a whole one.
    #[inline]
    pub fn frame_end(&mut self, state: &State, is_in_block: bool) {
        if self.explains {
            self.errors.frame_end(is_in_block);
            self.checks.frame_end(state);
        }
    }
}
