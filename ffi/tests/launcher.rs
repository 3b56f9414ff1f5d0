//! The launcher as a command: what it keeps, what it refuses, and its options.

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use crate::support::{LAUNCHER, Machine, OLD_DRIVER, Run, library_folder, read_png};
use crate::vendor::egl;

fn shell(machine: &Machine, script: &str) -> Command {
    let mut command = machine.launch(&[], "sh");
    command.args(["-c", script]);
    command
}

fn open_folder(machine: &Machine, name: &str) -> PathBuf {
    let folder = machine.path(name);
    fs::create_dir(&folder).unwrap();
    fs::set_permissions(&folder, PermissionsExt::from_mode(0o777)).unwrap();
    folder
}

#[test]
fn it_becomes_the_program() {
    let machine = Machine::without_display();
    let printed = shell(&machine, "echo out; echo err >&2; exit 42").ends_with(42);
    assert_eq!((printed.out.as_str(), printed.err.as_str()), ("out\n", "err\n"));
    assert_eq!(shell(&machine, "kill -TERM $$").status().unwrap().signal(), Some(15));
    let child = shell(&machine, "echo $$").stdout(Stdio::piped()).spawn().unwrap();
    assert_eq!(format!("{}\n", child.id()).as_bytes(), child.wait_with_output().unwrap().stdout);
}

#[test]
fn arguments_stay_intact() {
    let arguments = [&b"%s|"[..], b"two words", b"", b"\xff\xfe", b"--explain", b"--", b"$HOME"].map(OsStr::from_bytes);
    let output = Machine::without_display().launch(&[], "printf").args(arguments).output().unwrap();
    assert_eq!(output.stdout, b"two words||\xff\xfe|--explain|--|$HOME|");
}

#[test]
fn the_layer_reaches_children() {
    let machine = Machine::without_display();
    machine.compile("programs/egl.c", &["-lEGL", "-lOpenGL"]);
    assert_eq!(shell(&machine, "./egl options; true").succeeds_quietly(), "8 0 0 0\n");
}

#[test]
fn the_library_path_is_kept_and_never_gains_the_working_folder() {
    let machine = Machine::without_display();
    let ours = shell(&machine, "printf %s $LD_LIBRARY_PATH").env("LD_LIBRARY_PATH", "").succeeds_quietly();
    assert!(ours.starts_with('/') && !ours.contains(':'), "{ours}");
    let mut nested = machine.launch(&[], LAUNCHER);
    nested.args(["run", "--", "printenv", "LD_LIBRARY_PATH"]).env("LD_LIBRARY_PATH", "/one:/two");
    assert_eq!(nested.succeeds_quietly(), format!("{ours}:/one:/two\n"));
}

#[test]
fn a_program_that_cannot_start_gets_one_line() {
    let machine = Machine::without_display();
    machine.launch(&[], "no-such-program").refuses(127, "no-such-program: no such program");
    fs::write(machine.path("lab3"), "").unwrap();
    machine.launch(&[], "lab3").refuses(127, "say ./lab3");
    machine.launch(&[], "./lab3").refuses(126, "Permission denied");
}

#[test]
fn a_missing_or_broken_library_gets_one_line() {
    let machine = Machine::without_display();
    shell(&machine, "true").env("FIXEDGL_LIBRARY", machine.path("none.so")).refuses(1, "none.so");
    fs::write(machine.path("text.so"), "text").unwrap();
    shell(&machine, "true").env("FIXEDGL_LIBRARY", machine.path("text.so")).refuses(1, "not a readable shared library");
}

#[test]
fn nothing_is_loaded_from_a_folder_that_others_can_write_to() {
    let machine = Machine::without_display();
    let library = open_folder(&machine, "open").join("libfixedgl.so");
    fs::copy(library_folder().join("libfixedgl.so"), &library).unwrap();
    shell(&machine, "true").env("FIXEDGL_LIBRARY", library).refuses(1, "another user can write to");

    let mut command = shell(&machine, "printf %s $LD_LIBRARY_PATH");
    command.env("XDG_CACHE_HOME", open_folder(&machine, "cache")).env("XDG_RUNTIME_DIR", machine.path("run"));
    assert!(PathBuf::from(command.succeeds_quietly()).starts_with(machine.path("run")));
}

#[test]
fn options_work_as_flags_and_as_variables() {
    let machine = Machine::without_display();
    let flags = ["--per-pixel", "--soft-spots", "--no-batch", "--max-lights", "32"];
    assert_eq!(egl(&machine, &flags, "options").env("FIXEDGL_MAX_LIGHTS", "9").succeeds_quietly(), "32 1 0 1\n");
    let variables = [("FIXEDGL_PHONG", "1"), ("FIXEDGL_PER_PIXEL", "0"), ("FIXEDGL_MAX_LIGHTS", "10")];
    assert_eq!(egl(&machine, &[], "options").envs(variables).succeeds_quietly(), "10 0 1 0\n");
}

#[test]
fn mesas_forced_glsl_version_holds_for_the_programs_shaders_alone() {
    let machine = Machine::without_display();
    let run = |options: &[&str], variable: &str, value: &str| {
        let mut command = egl(&machine, options, "unannounced_glsl");
        command.envs([("MESA_DEBUG", "silent"), ("MESA_DRICONF_EXECUTABLE_OVERRIDE", "game"), (variable, value)]);
        command.succeeds_quietly()
    };
    assert_eq!(run(&[], "force_glsl_version", "0"), "0\n");
    assert_eq!(run(&["--lenient-glsl"], "force_glsl_version", "0"), "1\n");
    assert_eq!(run(&[], "force_glsl_version", "130"), "1\n");
    for (program, expected) in [("game", "1\n"), ("another", "0\n")] {
        let option = r#"<option name="force_glsl_version" value="130"/>"#;
        let application = format!(r#"<application name="A game" executable="{program}">{option}</application>"#);
        std::fs::write(machine.path("games.conf"), format!("<driconf><device>{application}</device></driconf>"))
            .unwrap();
        assert_eq!(run(&[], "DRIRC_CONFIGDIR", machine.path("").to_str().unwrap()), expected);
    }
}

#[test]
fn a_bad_option_is_refused_by_name() {
    let machine = Machine::without_display();
    machine
        .launch(&["--max-lights", "99"], "true")
        .refuses(2, "--max-lights must be a number from 8 to 32, not \"99\"");
    machine.launch(&[], "true").env("FIXEDGL_EXPLAIN", "perhaps").refuses(2, "FIXEDGL_EXPLAIN must be 1 or 0");
    machine.launch(&["--frame", "2"], "true").refuses(2, "--frame needs --screenshot");
    machine.launch(&["--screenshot", "nowhere/a.png"], "true").refuses(1, "nowhere/a.png");
    assert!(machine.launch(&["--per-pixl"], "true").ends_with(2).err.contains("--per-pixl"));
}

#[test]
fn help_shows_examples_and_honours_no_color() {
    let machine = Machine::without_display();
    let help = |variable| {
        machine.command(LAUNCHER).args(["run", "--help"]).envs([("CLICOLOR_FORCE", "1"), variable]).succeeds().out
    };
    assert!(help(("NO_COLOR", "")).contains('\x1b'));
    let plain = help(("NO_COLOR", "1"));
    assert!(!plain.contains('\x1b') && plain.contains("Examples:") && plain.contains("FIXEDGL_PER_PIXEL"), "{plain}");
}

#[test]
fn a_screenshot_is_the_numbered_frame() {
    let machine = Machine::new();
    let program = machine.compile("programs/frames.c", &["-lGL", "-lX11"]);
    for (case, backend) in [("swapped", "core"), ("flushed", "core"), ("swapped", "webgl2"), ("flushed", "webgl2")] {
        let options = ["--screenshot", case, "--frame", "3", "--backend", backend];
        machine.launch(&options, &program).arg(case).succeeds_quietly();
        let (size, pixels) = read_png(&machine.path(case));
        assert_eq!((size, pixels[0], pixels[32 * 32 - 1]), ([32, 32], [0, 0, 255], [3, 0, 0]), "{case} on {backend}");
    }
    let mut too_late = machine.launch(&["--screenshot", "late.png", "--frame", "6"], &program);
    too_late.arg("swapped").refuses(0, "ended after 5 of 6 frames");
}

#[test]
fn glxgears_shows_three_lit_gears() {
    let machine = Machine::new();
    machine.launch(&["--explain", "--per-pixel", "--screenshot", "gears.png"], "glxgears").succeeds_quietly();
    let (_, pixels) = read_png(&machine.path("gears.png"));
    for gear in 0..3 {
        let is_of_gear = |pixel: &&[u8; 3]| (0..3).all(|other| other == gear || pixel[other] < pixel[gear] / 2);
        let shades: std::collections::BTreeSet<_> = pixels.iter().filter(is_of_gear).collect();
        assert!(pixels.iter().filter(is_of_gear).count() > 3000 && shades.len() > 5, "gear {gear}");
    }
}

#[test]
fn the_doctor_tells_a_sound_machine_from_an_old_driver() {
    let machine = Machine::new();
    let sound = machine.command(LAUNCHER).arg("doctor").succeeds_quietly();
    assert_eq!(sound.matches("draws with lighting").count(), 2, "{sound}");
    let old = machine.command(LAUNCHER).arg("doctor").envs(OLD_DRIVER).ends_with(1).out;
    assert!(old.contains("no OpenGL 3.3 core profile") && old.contains("apt install libgl1-mesa-dri"), "{old}");
    let headless = Machine::without_display().command(LAUNCHER).arg("doctor").succeeds_quietly();
    assert!(headless.contains("DISPLAY is not set"), "{headless}");
}
