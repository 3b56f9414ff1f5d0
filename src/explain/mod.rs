//! The porting kit: errors and likely mistakes in words, and a report of what a program used.

pub mod report;

use crate::engine::Engine;

impl Engine {
    /// Turns the explanations on stderr on or off.
    pub fn set_explain(&mut self, on: bool) {
        self.options.explain = on;
    }
}
