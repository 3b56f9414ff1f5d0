//! The stand-ins for GLU and GLUT against the system's GLU, and the C and C++ demos that use them.

use std::collections::HashSet;
use std::path::PathBuf;
use std::process::Command;

use crate::support::{Machine, Run, cases, library_folder, read_png, source, with_library};

fn run(case: &str) {
    let machine = Machine::without_display();
    let program = machine.compile("programs/helpers.c", &with_library(&["-lGLU", "-lEGL", "-lm"]));
    machine.command(program).arg(case).succeeds_quietly();
}

cases! { run:
    matrices_and_projections_match
    mipmaps_match
    shapes_match
    a_list_records_shapes_and_materials
    bad_arguments_change_nothing
}

fn build_demo(machine: &Machine, name: &str) -> PathBuf {
    let program = machine.path(name);
    let mut make = Command::new("make");
    make.arg("-C").arg(source("../demos/c")).arg(format!("LIBRARY={}", library_folder().display()));
    make.arg(format!("OUT={}", program.parent().unwrap().display())).arg(&program).succeeds();
    program
}

fn demo_draws(name: &str) {
    let machine = Machine::new();
    let mut demo = machine.command(build_demo(&machine, name));
    let said = demo.env("FIXEDGL_EXPLAIN", "1").args(["--screenshot", "frame.png"]).succeeds().err;
    // The course's lights outlive their context on purpose.
    let expected: &[_] = if name == "course" { &["fixedgl: glDisable is called with no context"] } else { &[] };
    assert_eq!(said.lines().filter(|line| line.contains("fixedgl:")).collect::<Vec<_>>(), expected, "{said}");
    let (size, pixels) = read_png(&machine.path("frame.png"));
    let bright = pixels.iter().filter(|pixel| pixel.iter().any(|&channel| channel > 128)).count();
    assert_eq!(size, [1280, 720]);
    assert!((pixels.len() / 50..pixels.len() / 2).contains(&bright), "{bright} bright pixels");
    assert!(pixels.iter().collect::<HashSet<_>>().len() > 5000, "smooth shading has many colours");
}

cases! { demo_draws: orrery course }

/// The driver and the dynamic linker have findings of their own. Ours are those whose innermost frame is in the library.
#[test]
fn the_demos_are_clean_under_valgrind() {
    let machine = Machine::new();
    for name in ["orrery", "course"] {
        let mut valgrind = machine.command("valgrind");
        valgrind.args(["--xml=yes", "--xml-file=findings.xml", "--leak-check=full", "--show-leak-kinds=definite"]);
        valgrind.arg(build_demo(&machine, name)).args(["--size", "64x36", "--screenshot", "frame.png"]).succeeds();
        let findings = std::fs::read_to_string(machine.path("findings.xml")).unwrap();
        assert!(findings.contains("FINISHED"));
        for finding in findings.split("<error>").skip(1) {
            let innermost = finding.split("<obj>").skip(1).find(|frame| !frame.contains("vgpreload"));
            assert!(!innermost.is_some_and(|frame| frame.contains("libfixedgl")), "{finding}");
        }
    }
}
