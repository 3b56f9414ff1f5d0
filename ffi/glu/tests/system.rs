//! `libfixedglu` against the system's GLU. Each program is linked with both, and prints what the two must agree on.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;

const SYSTEM_HEADER: &str = "/usr/include/GL/glu.h";
const HEADER: &str = "include/GL/glu.h";

/// Where the libraries of this run are, and this test too.
fn libraries() -> PathBuf {
    std::env::current_exe().unwrap().with_file_name("")
}

#[track_caller]
fn output(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && !errors.contains("panicked"), "{command:?}: {}\n{errors}", output.status);
    String::from_utf8(output.stdout).unwrap()
}

/// What a program prints with a GLU, on libfixedgl and a core-only driver.
fn printed(topic: &str, glu: &str, flags: &[&str]) -> String {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{topic}-{glu}"));
    let mut cc = Command::new("cc");
    cc.args(["-Wall", "-Wextra", "-Werror", "-I../include", "-I../tests/programs"]).args(flags);
    cc.arg(format!("tests/{topic}.c")).arg("-o").arg(&program).arg("-L").arg(libraries());
    output(cc.args(["-Wl,--no-as-needed", "-lfixedgl", "-l", glu, "-lEGL", "-lm"]));
    let mut run = Command::new(program);
    output(run.env_clear().env("LD_LIBRARY_PATH", libraries()).env("MESA_GL_VERSION_OVERRIDE", "3.3FC"))
}

/// A line is `label: tolerance number...`.
fn parse(line: &str) -> (&str, f64, Vec<f64>) {
    let (label, numbers) = line.rsplit_once(':').unwrap();
    let mut numbers = numbers.split_whitespace().map(|number| number.parse().unwrap());
    (label, numbers.next().unwrap(), numbers.collect())
}

fn agrees(topic: &str) {
    let (theirs, ours) = (printed(topic, "GLU", &[]), printed(topic, "fixedglu", &["-DOURS", "-Iinclude"]));
    let mut differences = String::new();
    for ((label, tolerance, theirs), (our_label, _, ours)) in theirs.lines().map(parse).zip(ours.lines().map(parse)) {
        assert_eq!(our_label, label);
        let is_near = |at: usize| theirs.get(at).zip(ours.get(at)).is_some_and(|(a, b)| (a - b).abs() <= tolerance);
        if let Some(at) = (0..theirs.len().max(ours.len())).find(|&at| !is_near(at)) {
            differences += &format!("{label}: number {at} is {:?}, and not {:?}\n", ours.get(at), theirs.get(at));
        }
    }
    assert!(differences.is_empty(), "{differences}");
    assert!(!ours.is_empty() && ours.lines().count() == theirs.lines().count());
}

#[test]
fn matrices_and_strings_agree() {
    agrees("matrices");
}

#[test]
fn quadrics_agree() {
    agrees("quadrics");
}

#[test]
fn scaled_images_and_mipmaps_agree() {
    agrees("images");
}

#[test]
fn tessellated_polygons_agree() {
    agrees("tessellator");
}

#[test]
fn curves_and_surfaces_agree() {
    agrees("nurbs");
}

#[test]
fn the_header_has_the_systems_enums_and_prototypes() {
    let enums = |header| {
        let macros = output(Command::new("cc").args(["-E", "-dM", header]));
        let of_glu = macros.lines().filter(|line| line.starts_with("#define GLU_") && !line.contains("GLU_CALL"));
        of_glu.map(String::from).collect::<BTreeSet<_>>()
    };
    assert_eq!(enums(HEADER), enums(SYSTEM_HEADER));

    // A compiler refuses a function that is declared twice in different ways.
    let both = Path::new(env!("CARGO_TARGET_TMPDIR")).join("both.h");
    std::fs::write(&both, format!("#include {SYSTEM_HEADER:?}\n#undef __glu_h__\n#include {HEADER:?}\n")).unwrap();
    for language in ["c", "c++"] {
        output(Command::new("cc").args(["-fsyntax-only", "-I.", "-x", language]).arg(&both));
    }
}

#[test]
fn the_library_exports_all_of_glu_and_nothing_else() {
    let header = std::fs::read_to_string(SYSTEM_HEADER).unwrap();
    let declared = header.lines().filter_map(|line| line.split_once("GLAPIENTRY glu")?.1.split(' ').next());
    let library = libraries().join("libfixedglu.so");
    let symbols = output(Command::new("nm").args(["--dynamic", "--defined-only", "--just-symbols"]).arg(library));
    let exported: BTreeSet<_> = symbols.lines().map(String::from).collect();
    assert_eq!(exported, declared.map(|name| format!("glu{name}")).collect());
}
