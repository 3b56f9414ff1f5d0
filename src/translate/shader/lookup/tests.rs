//! Every look-up goes through glslangValidator.

use std::io::Write;
use std::process::{Command, Stdio};

use super::*;
use crate::base::features::Features;
use crate::translate::shader::Dialect;

/// Every look-up that GLSL 1.20 and its extensions have, and a few more.
fn lookups(features: Features, steps: Steps) -> impl Iterator<Item = Lookup> {
    let kinds = Target::ALL[..=Target::Array2D as usize].iter().flat_map(|&it| [(it, false), (it, true)]);
    kinds.filter(|&kind| kind != (Target::D3, true)).flat_map(move |(target, shadow)| {
        let projections = [None, Some(4)].into_iter().take(if target as usize <= Target::D3 as usize { 2 } else { 1 });
        projections.flat_map(move |projected| {
            let stored_as = target.stored_as(features);
            [Level::Implicit, Level::Bias, Level::Lod, Level::Grad, Level::Base].map(|level| Lookup {
                target,
                stored_as,
                shadow,
                projected,
                level,
                steps,
            })
        })
    })
}

#[test]
fn every_lookup_is_valid_in_both_dialects() {
    for (dialect, features) in [(Dialect::Desktop, Features::all()), (Dialect::Es, Features::empty())] {
        for steps in Steps::all().iter().chain([Steps::empty(), Steps::all()]) {
            let definitions: String = lookups(features, steps).map(|lookup| lookup.definition()).collect();
            let text = format!("{}{}{definitions}void main() {{}}", dialect.preamble(), library(steps));
            let mut command = Command::new("glslangValidator");
            command.args(["--stdin", "-S", "frag"]).stdin(Stdio::piped()).stdout(Stdio::piped());
            let mut child = command.spawn().expect("glslangValidator is installed (Debian: glslang-tools)");
            child.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
            let output = child.wait_with_output().unwrap();
            assert!(output.status.success(), "{steps:?}: {}", String::from_utf8_lossy(&output.stdout));
        }
    }
}
