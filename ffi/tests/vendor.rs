//! Contexts, windows and threads under the launcher, over GLX and EGL.

use std::process::Command;

use crate::support::{LAUNCHER, Machine, OLD_DRIVER, Run, cases};

pub fn glx(machine: &Machine, options: &[&str], case: &str) -> Command {
    let mut command = machine.launch(options, machine.compile("programs/glx.c", &["-lGL", "-lX11", "-lpthread"]));
    command.arg(case);
    command
}

pub fn egl(machine: &Machine, options: &[&str], case: &str) -> Command {
    let mut command = machine.launch(options, machine.compile("programs/egl.c", &["-lEGL", "-lOpenGL"]));
    command.arg(case);
    command
}

mod over_glx {
    use super::*;

    fn run(case: &str) {
        glx(&Machine::new(), &[], case).succeeds_quietly();
    }

    cases! { run:
        every_legacy_request_is_emulated
        core_and_es_pass_through_beside_a_legacy_context
        an_invalid_request_gets_its_x_error
        a_share_group_has_common_lists_and_separate_state
        draws_reach_their_own_window
        a_single_buffer_shows_after_a_wait
        threads_draw_at_once_and_hand_contexts_over
        a_destroyed_context_lives_while_it_is_current
        calls_outlive_the_display
        a_draw_held_back_at_exit_is_sent_in_time
        a_plain_window_accumulates
        a_multisampled_window_accumulates
        an_x_font_draws_as_the_server_draws_it
        a_copy_takes_the_named_groups_as_they_were
    }

    #[test]
    fn a_version_above_the_drivers_gets_one_warning() {
        glx(&Machine::new(), &[], "newer_than_the_driver").refuses(0, "asks for OpenGL 4.3 and gets 3.3");
    }

    #[test]
    fn a_driver_below_3_3_ends_the_program_with_one_line() {
        let machine = Machine::new();
        let mut command = glx(&machine, &[], "every_legacy_request_is_emulated");
        command.envs(OLD_DRIVER).refuses(1, "no OpenGL 3.3 core profile and no OpenGL ES 3.0");
    }

    #[test]
    fn destroyed_contexts_leave_nothing_behind() {
        let machine = Machine::new();
        for (contexts, share) in [("1000", None), ("200", Some(("SHARE", "1")))] {
            let bytes = glx(&machine, &[], "leak").env("CONTEXTS", contexts).envs(share).succeeds_quietly();
            assert!(bytes.trim().parse::<i64>().unwrap() < 64, "{bytes} bytes a context, sharing: {share:?}");
        }
    }
}

mod over_egl {
    use super::*;

    fn run(case: &str) {
        egl(&Machine::without_display(), &[], case).succeeds_quietly();
    }

    cases! { run:
        legacy_and_compatibility_requests_are_emulated
        core_and_es_pass_through
        an_invalid_request_gets_its_error
        a_share_group_has_common_lists
        a_failed_switch_keeps_the_context
        a_released_thread_loses_no_draw
        a_context_outlives_termination_while_it_is_current
    }

    #[test]
    fn a_driver_below_3_3_ends_the_program_with_one_line() {
        let machine = Machine::without_display();
        egl(&machine, &[], "options").envs(OLD_DRIVER).refuses(1, "no OpenGL 3.3 core profile and no OpenGL ES 3.0");
    }
}

/// Builds the stand-in driver as `libGLX_other.so.0` in the scratch folder.
fn install_other_vendor(machine: &Machine) {
    let library = machine.compile("programs/other_vendor.c", &["-shared", "-fPIC"]);
    std::fs::rename(library, machine.path("libGLX_other.so.0")).unwrap();
}

#[test]
fn the_users_glx_vendor_is_wrapped_also_when_nested_and_gains_accumulation() {
    let machine = Machine::new();
    install_other_vendor(&machine);
    let program = machine.compile("programs/glx.c", &["-lGL", "-lX11", "-lpthread"]);
    for choice in ["__GLX_VENDOR_LIBRARY_NAME", "__GLX_FORCE_VENDOR_LIBRARY_0"] {
        let mut nested = machine.launch(&[], LAUNCHER);
        nested.args(["run", "--"]).arg(&program).arg("a_plain_window_accumulates");
        let printed = nested.env(choice, "other").env("LD_LIBRARY_PATH", machine.path("")).succeeds_quietly();
        assert_eq!(printed, "other GLX vendor\n");
    }
}

#[test]
fn every_egl_vendor_is_wrapped_in_order_also_when_nested() {
    let machine = Machine::without_display();
    install_other_vendor(&machine);
    for (file, library) in [("10_other.json", "./libGLX_other.so.0"), ("50_mesa.json", "libEGL_mesa.so.0")] {
        machine.egl_manifest(file, library);
    }
    let mut nested = machine.launch(&[], LAUNCHER);
    nested.args(["run", "--"]).arg(machine.compile("programs/egl.c", &["-lEGL", "-lOpenGL"]));
    nested.arg("legacy_and_compatibility_requests_are_emulated").env("__EGL_VENDOR_LIBRARY_DIRS", machine.path(""));
    assert_eq!(nested.succeeds_quietly(), "other EGL vendor\n");
}
