//! The choice between core and OpenGL ES, under the launcher and in a program that links the library.

use std::process::Command;

use crate::c_library::guest;
use crate::support::{ES_DRIVER, LAUNCHER, Machine, Run};
use crate::vendor::{egl, glx};

/// What a context says of its back end, over GLX and over EGL.
fn chosen(options: &[&str], driver: &[(&str, &str)]) -> String {
    let machine = Machine::new();
    let [over_glx, over_egl] = [glx(&machine, options, "backend"), egl(&machine, options, "backend")]
        .map(|mut command| command.envs(driver.iter().copied()).succeeds_quietly());
    assert_eq!(over_glx, over_egl);
    over_glx
}

#[test]
fn auto_takes_core_where_the_driver_has_it_and_otherwise_es() {
    assert_eq!(chosen(&[], &[]), "core, grants 3.3\n");
    assert_eq!(chosen(&[], &ES_DRIVER), "es, refuses 3.3\n");
}

#[test]
fn on_a_named_es_back_end_the_program_meets_a_2_1_driver() {
    assert_eq!(chosen(&["--backend", "es", "--newest-gl"], &[]), "es, refuses 3.3\n");
    assert_eq!(chosen(&[], &[("FIXEDGL_BACKEND", "webgl2")]), "webgl2, refuses 3.3\n");
}

#[test]
fn a_masked_feature_is_missing() {
    assert_eq!(chosen(&["--without", "desktop-commands,buffer-mapping"], &[]), "core, refuses 3.3\n");
}

#[test]
fn a_named_back_end_does_not_fall_back() {
    let machine = Machine::without_display();
    egl(&machine, &["--backend", "core"], "backend").envs(ES_DRIVER).refuses(1, "no OpenGL 3.3 core profile;");
    egl(&machine, &["--backend", "es"], "backend")
        .env("MESA_GLES_VERSION_OVERRIDE", "2.0")
        .refuses(1, "no OpenGL ES 3.0;");
}

#[test]
fn contexts_live_on_es_as_they_do_on_core() {
    let machine = Machine::new();
    let program = machine.compile("programs/glx.c", &["-lGL", "-lX11", "-lpthread"]);
    for case in [
        "an_invalid_request_gets_its_x_error",
        "a_share_group_has_common_lists_and_separate_state",
        "draws_reach_their_own_window",
        "a_single_buffer_shows_after_a_wait",
        "threads_draw_at_once_and_hand_contexts_over",
        "a_destroyed_context_lives_while_it_is_current",
        "calls_outlive_the_display",
        "an_x_font_draws_as_the_server_draws_it",
        "a_copy_takes_the_named_groups_as_they_were",
    ] {
        machine.launch(&["--backend", "webgl2"], &program).arg(case).envs(ES_DRIVER).succeeds_quietly();
    }
}

#[test]
fn a_program_that_asks_for_es_or_core_gets_the_drivers_own() {
    egl(&Machine::without_display(), &["--backend", "webgl2"], "core_and_es_pass_through").succeeds_quietly();
}

fn without_desktop_gl<'a>(machine: &Machine, command: &'a mut Command) -> &'a mut Command {
    let vendor = machine.compile("programs/es_vendor.c", &["-shared", "-fPIC"]);
    command.env("__EGL_VENDOR_LIBRARY_FILENAMES", machine.egl_manifest("es.json", vendor.to_str().unwrap()))
}

#[test]
fn an_egl_driver_with_no_desktop_opengl_at_all_gains_it() {
    let machine = Machine::without_display();
    let run = |case| without_desktop_gl(&machine, &mut egl(&machine, &[], case)).succeeds_quietly();
    assert_eq!(run("backend"), "es, refuses 3.3\n");
    run("es_looks_like_opengl_2_1");
    run("an_invalid_request_gets_its_error");
    let report = without_desktop_gl(&machine, machine.command(LAUNCHER).arg("doctor")).succeeds_quietly();
    assert!(report.contains("back end es\n"), "{report}");
}

#[test]
fn the_library_takes_the_callers_es_context() {
    let printed = guest(&Machine::without_display(), "backends").succeeds().err;
    assert!(printed.contains("the driver offers OpenGL ES") && printed.contains("one of FGL_BACKEND_*"), "{printed}");
}
