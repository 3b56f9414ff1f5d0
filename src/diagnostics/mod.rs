//! The porting kit: errors and likely mistakes in words, the report of what a program used, and its shaders as files.
//!
//! The commands and the rendering tell a [`Watch`] what happens, and that is the whole interface: it sees the state
//! and the key, but neither the engine nor the driver. With the options off a draw pays one branch and a vertex
//! nothing. The checks that need vertices get them by sending lit draws down the engine's one-by-one path. Watching
//! never changes a picture or an error.

mod caller;
mod dump;
mod errors;
mod features;
mod mistakes;
pub mod report;
pub mod source;

use std::io::Write;
use std::path::PathBuf;

use rustc_hash::FxHashSet;

use crate::base::error::Error;
use crate::base::options::Options;
use crate::base::signature::Call;
use crate::state::State;
use crate::translate::shader::{Key, Window};

/// A program that counts through bad enums would otherwise never stop being told.
const MOST_ERRORS: usize = 200;

#[derive(Default)]
pub struct Watch {
    /// Whether any of the next three is, or has been.
    is_on: bool,
    explains: bool,
    reports: bool,
    dump_folder: Option<PathBuf>,
    /// Each explained error's command, rule and enum arguments.
    errors: FxHashSet<(&'static str, Error, Vec<u32>)>,
    mistakes: mistakes::Mistakes,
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

/// What a draw is made under, beside the state.
#[derive(Clone, Copy, Debug)]
pub struct Surroundings {
    pub window: Window,
    pub tests_depth: bool,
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
            mistakes::mark_unset_normal(state);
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

    /// Explains an error, if explanations are on and this one is new.
    #[cold]
    pub fn error(&mut self, error: Error, call: Call<'_>) {
        if self.explains
            && self.errors.len() < MOST_ERRORS
            && self.errors.insert((call.name, error, errors::enums(&call)))
        {
            let headline = format!("{} in {}", error.kind(), errors::spell_call(&call));
            tell(caller::location(), &headline, &[("rule", error.rule()), ("cure", errors::cure(error, &call))]);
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
            self.check_draw(state, key, around);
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
    pub fn frame_end(&mut self) {
        if self.explains {
            self.mistakes.frame_ends();
        }
    }
}
