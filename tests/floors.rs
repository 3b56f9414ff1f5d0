//! The structure of `src`: each floor uses only those below it.

use std::fs;
use std::path::Path;

/// From the ground up. The diagnostics stand beside the driver: neither uses the other.
const FLOORS: [&[&str]; 7] =
    [&["base"], &["state"], &["translate"], &["driver", "diagnostics"], &["render"], &["commands"], &["api"]];

struct Module {
    path: String,
    floor: String,
    text: String,
}

impl Module {
    fn code(&self) -> impl Iterator<Item = &str> {
        self.text.lines().filter(|line| !line.trim_start().starts_with("//"))
    }
}

fn modules() -> Vec<Module> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../src");
    let (mut folders, mut modules) = (vec![root.clone()], Vec::new());
    while let Some(folder) = folders.pop() {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let inside = path.strip_prefix(&root).unwrap();
            // The build script is a program of its own.
            if path.is_dir() && !path.ends_with("generator") {
                folders.push(path);
            } else if path.extension().is_some_and(|extension| extension == "rs") && inside != Path::new("lib.rs") {
                let floor = inside.iter().next().unwrap().to_string_lossy().into_owned();
                modules.push(Module {
                    path: inside.display().to_string(),
                    floor,
                    text: fs::read_to_string(&path).unwrap(),
                });
            }
        }
    }
    assert!(modules.len() > 100);
    modules
}

/// What the crate's root exports counts as the top floor.
fn height(name: &str) -> usize {
    FLOORS.iter().position(|floor| floor.contains(&name)).unwrap_or(FLOORS.len() - 1)
}

fn may_use(floor: &str, other: &str) -> bool {
    floor == other || floor == "api" || height(other) < height(floor)
}

#[track_caller]
fn assert_no_line(breaks_the_rule: impl Fn(&Module, &str) -> bool) {
    let mut found = Vec::new();
    for module in modules() {
        let lines = module.code().filter(|line| breaks_the_rule(&module, line));
        found.extend(lines.map(|line| format!("{}: {}", module.path, line.trim())));
    }
    assert!(found.is_empty(), "\n{}", found.join("\n"));
}

#[test]
fn every_module_is_on_a_floor_and_says_what_its_job_is() {
    for module in modules() {
        assert!(FLOORS.concat().contains(&module.floor.as_str()), "{} is on no floor", module.path);
        assert!(module.text.starts_with("//! "), "{} has no opening comment", module.path);
    }
}

#[test]
fn no_module_uses_one_above_it() {
    assert_no_line(|module, line| {
        let mut paths = line.split("crate::").skip(1);
        paths.any(|path| !may_use(&module.floor, path.split(|c: char| !c.is_alphabetic()).next().unwrap()))
    });
}

#[test]
fn only_the_commands_implement_the_engine() {
    assert_no_line(|module, line| {
        module.floor != "commands" && line.starts_with("impl") && line.ends_with(" Engine {")
    });
}

#[test]
fn only_the_drivers_floor_calls_the_driver() {
    assert_no_line(|module, line| {
        let is_call = |(at, _): (usize, &str)| {
            !line[..at].ends_with(char::is_alphanumeric) && line[at + "gl::".len()..].starts_with(char::is_uppercase)
        };
        module.floor != "driver" && line.match_indices("gl::").any(is_call)
    });
}
