//! `--report`: how often the process used each command.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::table::SIGNATURES;

static CALLS: [AtomicU64; SIGNATURES.len()] = [const { AtomicU64::new(0) }; SIGNATURES.len()];

/// Counts a call of the command at `index` in [`SIGNATURES`].
pub fn count_call(index: usize) {
    CALLS[index].fetch_add(1, Relaxed);
}

pub fn text() -> String {
    let counts = SIGNATURES.iter().zip(&CALLS).map(|(command, calls)| (command.name, calls.load(Relaxed)));
    counts.filter(|&(_, calls)| calls > 0).map(|(name, calls)| format!("{calls:12} {name}\n")).collect()
}
