//! `--report`: the legacy features that the process used, as a porting checklist.
//!
//! The C library counts calls on its cold path, and a context with the option counts its draws.

use std::cmp::Reverse;
use std::fmt::Write;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use super::features::{self, FEATURES};
use crate::base::signature::SIGNATURES;
use crate::translate::shader::Key;

/// How many of a feature's commands are named.
const SHOWN_COMMANDS: usize = 4;

static CALLS: [AtomicU64; SIGNATURES.len()] = [const { AtomicU64::new(0) }; SIGNATURES.len()];
static DRAWS_WITH: [AtomicU64; FEATURES.len()] = [const { AtomicU64::new(0) }; FEATURES.len()];
static ASKED: AtomicU64 = AtomicU64::new(0);
static ISSUED: AtomicU64 = AtomicU64::new(0);

/// Counts a call of the command at `index` in [`SIGNATURES`].
pub fn count_call(index: usize) {
    CALLS[index].fetch_add(1, Relaxed);
}

pub(super) fn count_draw(key: &Key, mode: u32) {
    ASKED.fetch_add(1, Relaxed);
    for (_, draws) in FEATURES.iter().zip(&DRAWS_WITH).filter(|(feature, _)| (feature.shows_in)(key, mode)) {
        draws.fetch_add(1, Relaxed);
    }
}

pub(crate) fn count_driver_draws(count: u64) {
    ISSUED.fetch_add(count, Relaxed);
}

/// The feature that the command with this name counts for, unless core has the command.
pub fn feature_of(command: &str) -> Option<&'static str> {
    features::of_command(command).map(|index| FEATURES[index].name)
}

fn counted(count: u64, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

/// Such as `12 draws, 40 calls (glFogf 30, glFogi 10)`; empty if the feature was not used.
fn usage(feature: usize) -> String {
    let counts = SIGNATURES.iter().zip(&CALLS).map(|(command, calls)| (calls.load(Relaxed), command.name));
    let mut calls: Vec<_> =
        counts.filter(|&(calls, name)| calls > 0 && features::of_command(name) == Some(feature)).collect();
    calls.sort_by_key(|&(calls, _)| Reverse(calls));
    let mut shown: Vec<_> = calls.iter().take(SHOWN_COMMANDS).map(|(calls, name)| format!("{name} {calls}")).collect();
    shown.extend((calls.len() > SHOWN_COMMANDS).then(|| "...".into()));

    let (draws, total) = (DRAWS_WITH[feature].load(Relaxed), calls.iter().map(|(calls, _)| calls).sum());
    let draws = (draws > 0).then(|| counted(draws, "draw"));
    let calls = (total > 0).then(|| format!("{} ({})", counted(total, "call"), shown.join(", ")));
    draws.into_iter().chain(calls).collect::<Vec<_>>().join(", ")
}

/// The report as it stands.
pub fn text() -> String {
    let mut text = String::from("fixedgl: porting report\n");
    for (index, feature) in FEATURES.iter().enumerate() {
        let usage = usage(index);
        if !usage.is_empty() {
            let _ = writeln!(text, "[ ] {}: {usage}\n    in core: {}", feature.name, feature.replacement);
        }
    }
    if text.lines().count() == 1 {
        text += "No legacy feature was used.\n";
    }
    text + &format!("Draws: {} asked for, {} issued to the driver\n", ASKED.load(Relaxed), ISSUED.load(Relaxed))
}
