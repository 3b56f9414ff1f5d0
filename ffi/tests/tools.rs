//! RenderDoc and PyQt5, which `make test-tools` installs and `make test` does not.

use std::process::Command;

use crate::support::{LAUNCHER, Machine, Run, read_png, source, with_library};

/// Debian's modules belong to Debian's interpreter.
const PYTHON: &str = "/usr/bin/python3";
const GLX: [&str; 2] = ["-lGL", "-lX11"];

#[test]
fn pyqt5_finds_its_legacy_functions() {
    let machine = Machine::new();
    machine.launch(&[], PYTHON).arg(source("tests/toolkits/pyqt5.py")).succeeds_quietly();
}

/// RenderDoc listens on a TCP port of every interface, so it gets a network of its own where the system allows that.
fn offline(machine: &Machine, program: &str) -> Command {
    let unshare = ["--user", "--map-current-user", "--net"];
    if !Command::new("unshare").args(unshare).arg("true").status().is_ok_and(|status| status.success()) {
        return machine.command(program);
    }
    let mut command = machine.command("unshare");
    command.args(unshare).arg(program);
    command
}

fn capture(machine: &Machine, options: &[&str]) -> Command {
    let mut command = offline(machine, LAUNCHER);
    command.args(["run", "--capture", "frame.rdc"]).args(options).arg("--");
    command
}

/// Replays `frame.rdc`, and gives the source of its draws' vertex shaders and the picture that it ends with.
fn replay(machine: &Machine) -> (String, Vec<[u8; 3]>) {
    let mut replay = offline(machine, PYTHON);
    replay.arg(source("tests/toolkits/replay.py")).args(["frame.rdc", "replayed.png"]);
    (replay.succeeds().out, read_png(&machine.path("replayed.png")).1)
}

#[test]
fn a_capture_replays_the_numbered_frame() {
    let machine = Machine::new();
    let program = machine.compile("programs/frames.c", &GLX);
    for (case, frame) in [("swapped", 1), ("swapped", 3), ("flushed", 2)] {
        capture(&machine, &["--frame", &frame.to_string()]).arg(&program).arg(case).succeeds_quietly();
        let (shaders, pixels) = replay(&machine);
        assert_eq!(shaders.matches("#version 330 core").count(), 1, "{shaders}");
        assert_eq!((pixels[0], pixels[32 * 32 - 1]), ([0, 0, 255], [frame, 0, 0]), "{case}");
    }
    capture(&machine, &["--frame", "6"]).arg(&program).arg("swapped").refuses(0, "ended after 5 of 6 frames");
}

#[test]
fn glxgears_replays_as_it_drew_with_readable_shaders() {
    for backend in ["core", "es"] {
        let machine = Machine::new();
        // Later frames turn with the clock, and at some angles a replay rounds one pixel the other way.
        let mut gears = capture(&machine, &["--frame", "1", "--screenshot", "drawn.png", "--backend", backend]);
        gears.arg("glxgears").succeeds_quietly();
        let (shaders, pixels) = replay(&machine);
        assert!(shaders.contains("// GL_LIGHT0: directional"), "{shaders}");
        let drawn = read_png(&machine.path("drawn.png")).1;
        let differing: Vec<_> = pixels.iter().zip(&drawn).filter(|(replayed, drawn)| replayed != drawn).collect();
        assert!(pixels == drawn, "{backend}: {} pixels differ, first {:?}", differing.len(), differing.first());
        assert!(pixels.iter().any(|pixel| pixel[1] > 128), "{backend}: no green gear");
    }
}

#[test]
fn toolkits_that_open_libgl_or_libegl_themselves_are_captured() {
    let machine = Machine::new();
    let program = machine.compile("toolkits/captured.c", &["-lSDL2", "-lOpenGL"]);
    for over_egl in ["0", "1"] {
        capture(&machine, &["--frame", "2"]).arg(&program).env("SDL_VIDEO_X11_FORCE_EGL", over_egl).succeeds_quietly();
        assert_eq!(replay(&machine).1[0], [0xD6; 3]);
    }
}

#[test]
fn a_launcher_under_renderdoc_points_to_its_own_option() {
    let machine = Machine::without_display();
    offline(&machine, "env").args(["LD_PRELOAD=librenderdoc.so", LAUNCHER, "run", "true"]).refuses(0, "--capture");
}

#[test]
fn a_program_that_merely_links_the_shared_library_is_captured() {
    let machine = Machine::new();
    let program = machine.compile("toolkits/captured.c", &with_library(&["-DLINKED", "-lSDL2", "-ldl"]));
    offline(&machine, "env").arg("LD_PRELOAD=librenderdoc.so").arg(program).succeeds_quietly();
    assert_eq!(replay(&machine).1[0], [0xD6; 3]);
}
