//! The program finds its processes, signals, descriptors and heap as it would without the layer.

use std::os::unix::process::ExitStatusExt;
use std::process::Command;

use crate::support::{LAUNCHER, Machine, Run, cases};

fn host(machine: &Machine, options: &[&str], case: &str) -> Command {
    let mut command = machine.launch(options, machine.compile("programs/host.c", &["-lEGL", "-lOpenGL"]));
    // The exit handler of Mesa's shader cache can hang a child of `fork` by itself.
    command.arg(case).env("MESA_SHADER_CACHE_DISABLE", "true");
    command
}

/// The report brings a thread, two signal handlers and a watching process.
fn run(case: &str) {
    let machine = Machine::without_display();
    host(&machine, &[], case).succeeds_quietly();
    assert_eq!(host(&machine, &["--report"], case).succeeds().err.matches("porting report").count(), 1);
}

cases! { run:
    a_child_exits_while_draws_wait
    a_child_dies_of_its_signal
    it_has_no_child_of_ours
    a_blocked_signal_waits
    a_handler_may_call_the_one_that_it_replaced
}

#[test]
fn a_signal_brings_the_report_and_ends_the_program_where_it_stands() {
    let machine = Machine::without_display();
    let output = host(&machine, &["--report"], "terminated_without_descriptors").output().unwrap();
    assert_eq!(output.status.signal(), Some(15));
    assert!(output.stderr.starts_with(b"fixedgl: porting report"));
}

#[test]
fn only_a_software_renderer_changes_the_heap() {
    let machine = Machine::without_display();
    assert_eq!(host(&machine, &[], "heap").succeeds_quietly(), "kept\n");
    assert_eq!(host(&machine, &[], "heap").env("force_gl_renderer", "A GPU").succeeds_quietly(), "returned\n");
}

#[test]
fn signal_actions_and_closed_streams_are_inherited() {
    let machine = Machine::without_display();
    for setting in ["trap '' PIPE HUP", "exec <&-", "true"] {
        let look = |launcher: &str| {
            let script =
                format!("{setting}; exec {launcher} sh -c 'grep ^Sig[BI] /proc/self/status; ls /proc/self/fd'");
            machine.command("sh").args(["-c", &script]).succeeds_quietly()
        };
        assert_eq!(look(&format!("{LAUNCHER} run --")), look(""), "{setting}");
    }
}
