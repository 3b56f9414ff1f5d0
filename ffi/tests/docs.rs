//! The manual's examples and tables, against the product.

use std::fs;

use engine::__private::SWITCHES;

use crate::support::{Machine, Run, source, with_library};

fn page(name: &str) -> String {
    fs::read_to_string(source("../docs").join(name)).unwrap()
}

#[test]
fn every_c_example_compiles_and_the_whole_programs_run() {
    let (machine, guide) = (Machine::new(), page("c-library.md"));
    let examples: Vec<_> = guide.split("```c\n").skip(1).map(|rest| rest.split_once("```").unwrap().0).collect();
    assert!(examples.iter().any(|example| example.contains("int main")));
    for example in examples {
        let file = machine.path("example.c");
        fs::write(&file, example).unwrap();
        if example.contains("int main") {
            let program = machine.compile(file, &with_library(&["-lglfw"]));
            machine.command(program).env("FIXEDGL_EXPLAIN", "1").succeeds_quietly();
        } else {
            machine.compile(file, &["-c"]);
        }
    }
}

#[test]
fn every_option_is_in_the_table() {
    let manual = page("launcher.md");
    for switch in SWITCHES {
        let has_both =
            |line: &str| line.starts_with(&format!("| `--{}", switch.flag)) && line.contains(&switch.variable());
        assert!(manual.lines().any(has_both), "{}", switch.flag);
    }
}
