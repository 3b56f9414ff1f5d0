//! The commands, one file a topic. Each validates, returns early if nothing changes, and then changes state.
//! `src/table` says which entry point leads to which method.

mod number;
mod settings;

pub use number::{Answer, Number, components, coordinates, exactly, single};
