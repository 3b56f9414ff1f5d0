//! The porting kit: errors and likely mistakes in words, the report of what a program used, and its shaders as files.
//!
//! An engine has a [`Watch`] only while one of these options is on, so without them a draw pays one branch and a vertex
//! nothing. The checks that need vertices get them by sending lit draws down the engine's one-by-one path. Watching
//! never changes a picture or an error.

mod caller;
mod dump;
mod errors;
mod features;
mod mistakes;
pub mod report;
#[deny(missing_docs)]
mod shader_state;
mod source;

use std::io::Write;

use rustc_hash::FxHashSet;

pub use shader_state::{Glsl, LightKind, ShaderState};

use crate::base::error::Error;
use crate::commands::engine::Engine;
use crate::commands::table::Call;
use crate::translate::shader::Key;

/// A program that counts through bad enums would otherwise never stop being told.
const MOST_ERRORS: usize = 200;

#[derive(Default)]
pub struct Watch {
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

impl Engine {
    /// Turns the explanations on stderr on or off.
    pub fn set_explain(&mut self, on: bool) {
        self.options.explain = on;
        if on || self.options.report || self.options.dump_shaders.is_some() {
            self.watch.get_or_insert_default();
        }
        if on {
            self.start_checking();
        }
    }

    /// Explains an error, if explanations are on and this one is new.
    #[cold]
    pub(crate) fn explain_error(&mut self, error: Error, call: Call<'_>) {
        let Some(watch) = self.watch.as_mut().filter(|_| self.options.explain) else { return };
        if watch.errors.len() < MOST_ERRORS && watch.errors.insert((call.name, error, errors::enums(&call))) {
            let headline = format!("{} in {}", error.kind(), errors::spell_call(&call));
            tell(caller::location(), &headline, &[("rule", error.rule()), ("cure", errors::cure(error, &call))]);
        }
    }

    /// Due for each draw that the program asks for and that was prepared, with its primitive mode.
    #[inline]
    pub(crate) fn watch_draw(&mut self, mode: u32) {
        if self.watch.is_some() {
            self.examine_draw(mode);
        }
    }

    #[cold]
    fn examine_draw(&mut self, mode: u32) {
        let pipeline = self.prepared().pipeline.clone();
        if self.options.report {
            report::count_draw(&pipeline.key, mode);
        }
        if self.options.dump_shaders.is_some() {
            self.dump_fixed_program(&pipeline.key);
        }
        if self.options.explain {
            self.check_draw(&pipeline.key);
        }
    }

    /// Due with the number of draws that the driver was just given.
    #[inline]
    pub(crate) fn watch_driver_draws(&self, count: u64) {
        if self.options.report {
            report::count_driver_draws(count);
        }
    }

    /// Due wherever a frame may end: some mistakes show only in a whole one.
    #[inline]
    pub fn watch_frame_end(&mut self) {
        if let Some(watch) = &mut self.watch {
            watch.mistakes.frame_ends();
        }
    }
}
