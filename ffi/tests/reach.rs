//! Programs that the layer could miss: it serves them, or one line says that it is not there.

use std::fs;
use std::io::{BufRead, BufReader};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use crate::support::{Machine, Run};
use crate::vendor::egl;

const GLX: [&str; 3] = ["-lGL", "-lX11", "-lpthread"];

#[test]
fn modules_of_a_host_without_libgl_draw_through_the_layer() {
    let machine = Machine::new();
    let module = machine.compile("programs/glx.c", &[&["-shared", "-fPIC"][..], &GLX].concat());
    fs::copy(&module, machine.path("later")).unwrap();
    let mut host = machine.launch(&[], machine.compile("programs/plugin_host.c", &["-ldl"]));
    host.arg("every_legacy_request_is_emulated").arg(module).arg(machine.path("later")).succeeds_quietly();
}

/// The first line on stderr of a program that runs until its input ends. No other line may follow.
fn only_line(command: &mut Command) -> String {
    let mut child = command.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    let line = lines.next().unwrap();
    assert!(child.wait().unwrap().success());
    assert_eq!(lines.next(), None);
    line
}

#[test]
fn a_wrapper_that_drops_the_layer_is_named() {
    let machine = Machine::new();
    machine.compile("programs/idle.c", &GLX);
    for (setting, cause) in [
        ("__GLX_VENDOR_LIBRARY_NAME=mesa", "put that before `fixedgl run`"),
        ("__GLX_FORCE_VENDOR_LIBRARY_0=mesa", "put that before `fixedgl run`"),
        ("LD_LIBRARY_PATH=/opt/game", "has replaced LD_LIBRARY_PATH"),
        ("env -i DISPLAY=$DISPLAY", "libglvnd's variables have been changed"),
    ] {
        let script = machine.path("start");
        fs::write(&script, format!("#!/bin/sh\n{setting} ./idle draw; true\n")).unwrap();
        fs::set_permissions(&script, PermissionsExt::from_mode(0o755)).unwrap();
        let line = only_line(&mut machine.launch(&[], script));
        assert!(line.starts_with("fixedgl: warning: idle runs without the layer") && line.contains(cause), "{line}");
    }
}

#[test]
fn a_wrapper_that_keeps_the_layer_is_not() {
    let machine = Machine::new();
    machine.compile("programs/idle.c", &GLX);
    let script = "sleep 1 | LD_LIBRARY_PATH=/opt/game:$LD_LIBRARY_PATH __EGL_VENDOR_LIBRARY_FILENAMES= ./idle draw";
    machine.launch(&[], "sh").args(["-c", script]).succeeds_quietly();
}

#[test]
fn a_screenshot_is_never_awaited_in_silence() {
    let machine = Machine::new();
    let screenshot = |program: &PathBuf| machine.launch(&["--screenshot", "a.png", "--frame", "2"], program);
    let idle = machine.compile("programs/idle.c", &GLX);
    std::thread::scope(|scope| {
        scope.spawn(|| assert!(only_line(&mut screenshot(&"cat".into())).contains("has not loaded the layer")));
        let mut waiting = screenshot(&idle).arg("draw").stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(waiting.stderr.take().unwrap()).lines().map(Result::unwrap);
        assert!(lines.next().unwrap().contains("still waiting for frame 2"));
        waiting.wait().unwrap();
        assert!(lines.next().unwrap().contains("ended after 1 of 2 frames"));
    });
    screenshot(&"true".into()).refuses(0, "a.png was not saved: the program ended without loading the layer");
}

#[cfg(target_arch = "x86_64")]
mod for_32_bits {
    use super::*;

    fn compile(machine: &Machine, kind: &str) -> PathBuf {
        let source = machine.path("small.c");
        fs::write(&source, r#"void _start(void) { __asm__("mov $1, %eax; mov $7, %ebx; int $0x80"); }"#).unwrap();
        machine.compile(source, &["-m32", "-nostdlib", kind])
    }

    #[test]
    fn a_program_is_told_that_it_runs_without_the_layer() {
        let machine = Machine::without_display();
        let program = compile(&machine, "-static");
        // Not every kernel runs it.
        let said = machine.launch(&[], &program).output().unwrap().stderr;
        assert!(String::from_utf8_lossy(&said).contains("small runs without the layer: it is a 32-bit program"));
        machine.launch(&["--screenshot", "a.png"], &program).refuses(1, "32-bit");
    }

    #[test]
    fn a_child_keeps_its_egl_vendor() {
        let machine = Machine::without_display();
        let vendor = machine.path("libEGL_mesa.so.0");
        fs::rename(compile(&machine, "-shared"), &vendor).unwrap();
        let mut shell = machine.launch(&[], "sh");
        shell.args(["-c", "IFS=:; cat $__EGL_VENDOR_LIBRARY_FILENAMES"]).env("LD_LIBRARY_PATH", machine.path(""));
        assert!(shell.succeeds_quietly().contains(vendor.to_str().unwrap()));
        egl(&machine, &[], "a_share_group_has_common_lists")
            .env("LD_LIBRARY_PATH", machine.path(""))
            .succeeds_quietly();
    }
}

#[test]
fn a_program_that_changes_its_user_or_group_is_told() {
    const NOBODY: u32 = 65534;
    let (machine, mode) = (Machine::without_display(), PermissionsExt::from_mode);
    let program = machine.path("true");
    fs::copy("/bin/true", &program).unwrap();
    fs::set_permissions(&program, mode(0o6755)).unwrap();
    machine.launch(&[], &program).succeeds_quietly();
    // Only root can give a file away; to anybody else, root's own will do.
    if program.metadata().unwrap().uid() != 0 {
        return machine.launch(&[], "mount").arg("--version").refuses(0, "it is setuid");
    }
    chown(&program, Some(NOBODY), Some(NOBODY)).unwrap();
    for (bits, cause) in [(0o4755, "it is setuid"), (0o2755, "it is setgid")] {
        fs::set_permissions(&program, mode(bits)).unwrap();
        machine.launch(&[], &program).refuses(0, cause);
    }
}
