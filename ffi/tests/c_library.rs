//! C and C++ programs that link the library, and the symbols that it has for them.

use std::collections::BTreeSet;
use std::process::Command;

use gl_generator::{Api, Fallbacks, Profile, Registry};

use crate::support::{Machine, Run, cases, library_folder, with_library};

pub fn guest(machine: &Machine, case: &str) -> Command {
    let mut command = machine.command(machine.compile("programs/guest.c", &with_library(&["-lEGL", "-lpthread"])));
    command.arg(case);
    command
}

fn run(case: &str) {
    guest(&Machine::without_display(), case).succeeds_quietly();
}

cases! { run:
    draws_with_lighting
    no_draw_is_lost_with_or_without_a_frame
    calls_without_a_context_do_nothing
    contexts_keep_their_state_and_may_share_lists
    threads_draw_at_once
    names_are_found
    extensions_are_switched_on
}

#[test]
fn each_mistake_in_setting_up_gets_one_line() {
    let printed = guest(&Machine::without_display(), "mistakes").succeeds().err;
    let reasons = ["null", "does not find", "own functions", "no OpenGL context", "8 to 32", "destroyed", "destroyed"];
    assert_eq!(printed.lines().count(), reasons.len(), "{printed}");
    assert!(printed.lines().zip(reasons).all(|(line, reason)| line.contains(reason)), "{printed}");
}

#[test]
fn the_explain_switch_works_from_then_on() {
    let printed = guest(&Machine::without_display(), "explained").succeeds().err;
    assert!(printed.contains("cap = GL_SMOOTH") && !printed.contains("cap = GL_FLAT"), "{printed}");
}

#[test]
fn the_driver_may_change_but_two_are_never_in_use() {
    let machine = Machine::without_display();
    let program = machine.compile("programs/reload.c", &with_library(&["-ldl"]));
    for case in ["a_driver_is_loaded_again", "one_driver_may_have_two_loaders"] {
        machine.command(&program).arg(case).succeeds_quietly();
    }
    machine.command(&program).arg("two_drivers").refuses(0, "a second driver");
}

#[test]
fn the_static_library_links() {
    let machine = Machine::without_display();
    let archive = library_folder().join("libfixedgl.a");
    let program =
        machine.compile("programs/guest.c", &[archive.to_str().unwrap(), "-lEGL", "-lpthread", "-lm", "-ldl"]);
    machine.command(program).arg("threads_draw_at_once").succeeds_quietly();
}

#[test]
fn cpp_works_beside_the_systems_gl_and_glu() {
    let machine = Machine::without_display();
    machine
        .command(machine.compile("programs/statics.cpp", &with_library(&["-lGLU", "-lGL", "-lEGL"])))
        .succeeds_quietly();
}

#[test]
fn a_linked_program_runs_under_the_launcher_too() {
    let machine = Machine::without_display();
    let program = machine.compile("programs/guest.c", &with_library(&["-lEGL", "-lpthread"]));
    machine.launch(&[], program).arg("contexts_keep_their_state_and_may_share_lists").succeeds_quietly();
}

fn inspect(tool: &str, options: &[&str]) -> String {
    Command::new(tool).args(options).arg(library_folder().join("libfixedgl.so")).succeeds().out
}

pub fn exports() -> BTreeSet<String> {
    inspect("nm", &["--dynamic", "--defined-only", "--format=just-symbols"]).lines().map(String::from).collect()
}

#[test]
fn every_command_of_2_1_and_of_each_advertised_extension_is_exported() {
    let commands = |extensions: Vec<&str>| -> BTreeSet<String> {
        let registry = Registry::new(Api::Gl, (2, 1), Profile::Compatibility, Fallbacks::None, extensions);
        registry.cmds.iter().map(|command| format!("gl{}", command.proto.ident)).collect()
    };
    assert_eq!(commands(Vec::new()).len(), 551);
    // The registry lists this one for OpenGL ES alone, and with no commands.
    let offered = engine::__private::EXTENSIONS.iter().map(|extension| extension.name);
    let missing = &commands(offered.filter(|&name| name != "GL_EXT_texture_compression_dxt1").collect()) - &exports();
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn every_released_symbol_is_still_exported() {
    let released: BTreeSet<String> =
        include_str!("released_symbols.txt").split_whitespace().map(String::from).collect();
    assert!(released.contains("glGetnMapdv") && released.contains("fglInit"));
    assert_eq!(&released - &exports(), BTreeSet::new());
}

#[test]
fn the_library_needs_no_window_system_and_no_gl_name_from_outside() {
    let dynamic = inspect("readelf", &["--dynamic", "--relocs", "--wide"]);
    let is_foreign = |line: &&str| line.contains("libGL") || line.contains("libX") || line.contains(" gl");
    assert_eq!(dynamic.lines().find(is_foreign), None);
}
