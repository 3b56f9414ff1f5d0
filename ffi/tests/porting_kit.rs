//! `--explain`, `--report` and `--dump-shaders`.

use std::collections::BTreeSet;
use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::process::Command;

use engine::__private::report;
use engine::{Cap, ErrorKind, LightKind, ShaderState};
use gl_generator::{Api, Fallbacks, Profile, Registry};

use crate::support::{Machine, Run, source, with_library};

fn mistakes(machine: &Machine, options: &[&str], arguments: &[&str]) -> Command {
    let mut command = machine.launch(options, machine.compile("programs/mistakes.c", &["-lEGL", "-lGLU", "-lOpenGL"]));
    command.args(arguments);
    command
}

/// The `at:` line for the last line of a test program that has `code`.
fn place(program: &str, code: &str) -> String {
    let lines: Vec<_> =
        fs::read_to_string(source("tests/programs").join(program)).unwrap().lines().map(String::from).collect();
    format!("{program}:{}\n", 1 + lines.iter().rposition(|line| line.contains(code)).unwrap())
}

macro_rules! checks {
    ($($case:ident: $words:literal,)*) => {$(
        mod $case {
            use super::*;

            #[test]
            fn is_told_once() {
                let told = mistakes(&Machine::without_display(), &["--explain"], &[stringify!($case)]).succeeds().err;
                assert_eq!(told.matches("fixedgl:").count(), 1, "{told}");
                assert!(told.contains($words) && told.contains("cure:") && told.contains("mistakes.c:"), "{told}");
            }

            #[test]
            fn its_innocent_twin_is_not() {
                mistakes(&Machine::without_display(), &["--explain"], &[stringify!($case), "right"]).succeeds_quietly();
            }
        }
    )*};
}

checks! {
    no_light: "glEnable(GL_LIGHT0)",
    no_normals: "has no normals",
    no_normals_beside_good_ones: "has no normals",
    scaled_normals: "glEnable(GL_NORMALIZE)",
    ignored_colour: "glEnable(GL_COLOR_MATERIAL)",
    colours_over_one_material: "glEnable(GL_COLOR_MATERIAL)",
    light_in_projection_mode: "glMatrixMode(GL_MODELVIEW)",
    idle_spot: "covers no vertex (GL_LIGHT0)",
    no_mipmaps: "needs mipmaps",
    no_depth_buffer: "no depth buffer",
    near_plane_at_zero: "near plane",
    colour_from_before_lighting: "glColor has no effect",
    colour_for_a_later_overlay: "glColor has no effect",
    colour_left_from_the_last_frame: "glColor has no effect",
    one_colour_beside_a_material: "glColor has no effect",
    late_normal_of_a_flat_strip: "has no normals",
    no_normals_in_a_stencil_pass: "has no normals",
    index_array: "give element indices to glDrawElements",
    unsigned_index_array: "give element indices to glDrawElements",
    out_of_lights: "GL_MAX_LIGHTS itself is only an enum",
    one_wrong_name_for_each_light: "pname = GL_EMISSION",
    lights_by_number: "and not i alone",
    counted_capabilities: "glEnable(cap = 0x0)",
    missing_end: "add the glEnd that is missing",
    failed_begin: "the primitives are GL_POINTS and GL_LINES",
    stray_end: "remove this glEnd",
    binding_inside_begin: "move the call before glBegin",
    too_deep: "GL_STACK_OVERFLOW",
    wrapping_as_environment: "wrapping is set with glTexParameteri",
    subtracting_environment: "GL_COMBINE_RGB to GL_SUBTRACT",
    point_size_of_zero: "use a size above 0",
    assembly_program: "line 2, column 5: error: `tint` is not declared",
    enum_of_an_extension: "GL_REGISTER_COMBINERS_NV belongs to GL_NV_register_combiners",
}

#[cfg(target_arch = "x86_64")]
checks! {
    command_of_an_extension: "glCombinerParameteriNV belongs to GL_NV_register_combiners",
}

#[test]
fn a_core_context_still_gets_the_commands_that_the_layer_lacks() {
    mistakes(&Machine::without_display(), &["--explain"], &["command_of_the_driver"]).succeeds_quietly();
}

#[test]
fn calls_with_no_context_are_told() {
    let machine = Machine::without_display();
    let told = mistakes(&machine, &["--explain"], &["no_context"]).succeeds().err;
    assert!(told.contains("called without a current context"), "{told}");

    let linked = machine.compile("programs/statics.cpp", &with_library(&["-lGLU", "-lGL", "-lEGL"]));
    let told = machine.command(linked).env("FIXEDGL_EXPLAIN", "1").succeeds().err;
    assert_eq!(told.matches("fixedgl: glEnable is called with no context").count(), 1, "{told}");
    assert!(told.contains(&place("statics.cpp", "glEnable(GL_LIGHT1)")), "{told}");
}

#[test]
fn a_spot_between_vertices_is_no_mistake_when_each_fragment_is_lit() {
    mistakes(&Machine::without_display(), &["--explain", "--per-pixel"], &["idle_spot"]).succeeds_quietly();
}

#[test]
fn nothing_is_explained_unasked() {
    for case in ["no_light", "errors", "no_context", "command_of_an_extension"] {
        mistakes(&Machine::without_display(), &[], &[case]).succeeds_quietly();
    }
}

#[test]
fn each_error_is_told_once_with_its_arguments_place_rule_and_cure() {
    let told = mistakes(&Machine::without_display(), &["--explain"], &["errors"]).succeeds().err;
    let expected = [
        ("GL_INVALID_ENUM in glEnable(cap = GL_SMOOTH)", "glEnable(GL_SMOOTH)", "glShadeModel(GL_SMOOTH)"),
        ("GL_INVALID_ENUM in glEnable(cap = GL_LIGHT0 + 19)", "+ 19", "--max-lights"),
        ("GL_INVALID_VALUE in glLightf(light = GL_LIGHT0, pname = GL_SPOT_EXPONENT, param = 180.0)", "180", "0 to 128"),
        ("GL_INVALID_OPERATION in glShadeModel(mode = GL_FLAT)", "GL_FLAT", "before glBegin"),
        ("GL_STACK_UNDERFLOW in glPopMatrix", "glPopMatrix", "push"),
        ("GL_INVALID_ENUM in glBlendFunc(sfactor = GL_LESS, ", "glBlendFunc", "enums"),
    ];
    let findings: Vec<_> = told.split("fixedgl: ").skip(1).collect();
    assert_eq!(findings.len(), expected.len(), "{told}");
    for (finding, (headline, code, cure)) in findings.iter().zip(expected) {
        assert!(finding.starts_with(headline) && finding.contains(&place("mistakes.c", code)), "{finding}");
        assert!(finding.contains("rule:") && finding.split_once("cure:").unwrap().1.contains(cure), "{finding}");
    }
}

#[test]
fn a_glut_program_that_forgot_its_light_is_told_so_with_or_without_debug_information() {
    let machine = Machine::new();
    for (flag, has_lines) in [("-g", true), ("-g0", false)] {
        let program = machine.compile("programs/dark_teapot.c", &[flag, "-lglut", "-lGL"]);
        let told = machine.launch(&["--explain"], program).succeeds().err;
        assert!(told.contains("glEnable(GL_LIGHT0)") && told.matches("fixedgl:").count() == 1, "{told}");
        assert_eq!(
            (told.contains(&place("dark_teapot.c", "glutSolidTeapot")), told.contains("at:")),
            (has_lines, has_lines)
        );
    }
}

#[test]
fn the_report_lists_what_was_used_and_counts_draws() {
    let machine = Machine::new();
    let program = machine.compile("programs/frames.c", &["-lGL", "-lX11"]);
    let report = machine.launch(&["--report"], &program).arg("swapped").succeeds().err;
    assert!(report.contains("[ ] Immediate mode: 20 calls (glColor3ub 10, glRectf 10)\n    in core: "), "{report}");
    assert!(report.contains("[ ] Quads and polygons: 10 draws\n") && !report.contains("Lighting"), "{report}");
    assert!(report.ends_with("Draws: 10 asked for, 5 issued to the driver\n"), "{report}");

    let interrupted = machine.launch(&["--report", "--no-batch"], &program).arg("interrupted").output().unwrap();
    assert_eq!(interrupted.status.signal(), Some(2));
    assert!(interrupted.stderr.ends_with(b"Draws: 10 asked for, 10 issued to the driver\n"));
}

#[test]
fn exactly_the_commands_that_core_lacks_belong_to_a_feature() {
    let commands = |version, profile| -> BTreeSet<String> {
        let registry = Registry::new(Api::Gl, version, profile, Fallbacks::None, []);
        registry.cmds.iter().map(|command| format!("gl{}", command.proto.ident)).collect()
    };
    let (legacy, core) = (commands((2, 1), Profile::Compatibility), commands((3, 3), Profile::Core));
    let is_packed = |name: &str| name.ends_with("ui") || name.ends_with("uiv");
    for name in legacy.iter().chain(core.iter().filter(|name| !is_packed(name))) {
        assert_eq!(report::feature_of(name).is_some(), !core.contains(name), "{name}");
    }
}

fn prove_dump(options: &[&str], variables: &[(&str, &str)], words: &str) {
    let machine = Machine::without_display();
    let program = machine.compile("programs/dumped.c", &["-lEGL", "-lOpenGL"]);
    let mut layered = machine.launch(&[options, &["--dump-shaders", "shaders"]].concat(), &program);
    let legacy = layered.arg("legacy").envs(variables.iter().copied()).succeeds_quietly();
    assert!(legacy.lines().collect::<BTreeSet<_>>().len() > 100, "the picture is rich");
    assert!(legacy == machine.command(&program).arg("core").succeeds_quietly());

    let files = ["vert", "frag"].map(|stage| machine.path(&format!("shaders/program-1.{stage}")));
    machine.command("glslangValidator").arg("-l").args(&files).succeeds();
    let vertex = fs::read_to_string(&files[0]).unwrap();
    assert!(vertex.starts_with("#version 330 core\n") && vertex.contains("GL_LIGHT3: positional, spot"), "{vertex}");
    assert!(vertex.contains(words), "{vertex}");
    assert_eq!(fs::read_dir(machine.path("shaders")).unwrap().count(), 2);
}

#[test]
fn dumped_shaders_draw_the_same_picture_without_fixedgl() {
    prove_dump(&[], &[], "GL_FOG with GL_EXP");
    prove_dump(&["--per-pixel", "--phong", "--soft-spots"], &[], "for each fragment");
}

#[test]
fn a_programs_own_shader_is_dumped_with_the_fixed_stage_beside_it() {
    prove_dump(&[], &[("OWN_SHADER", "1")], "the program's own fragment shader");
}

#[test]
fn an_assembly_program_is_reported_and_dumped_as_glsl() {
    let machine = Machine::without_display();
    let report =
        mistakes(&machine, &["--report", "--dump-shaders", "."], &["assembly_program", "right"]).succeeds().err;
    assert!(report.contains("[ ] Assembly programs: 1 call (glProgramStringARB 1)"), "{report}");
    let files = ["vert", "frag"].map(|stage| machine.path(&format!("program-1.{stage}")));
    machine.command("glslangValidator").arg("-l").args(&files).succeeds();
    assert!(fs::read_to_string(&files[1]).unwrap().replace(' ', "").contains("=arbFragmentEnv[3];"));
}

#[test]
fn the_crate_gives_the_same_shaders_with_no_context() {
    let machine = Machine::without_display();
    let program = machine.compile("programs/dumped.c", &["-lEGL", "-lOpenGL"]);
    machine.launch(&["--dump-shaders", "."], program).arg("legacy").succeeds_quietly();
    let caps =
        [Cap::Lighting, Cap::Light(0), Cap::ColorMaterial, Cap::Normalize, Cap::Fog, Cap::Texture2D, Cap::ClipPlane(0)];
    let state = caps.into_iter().fold(ShaderState::new(), ShaderState::enable).light(3, LightKind::Spot);
    let glsl = state.glsl().unwrap();
    let code = |text: &str| text.lines().filter(|line| !line.starts_with("//")).collect::<Vec<_>>().join("\n");
    assert_eq!(code(&glsl.vertex), code(&fs::read_to_string(machine.path("program-1.vert")).unwrap()));
    assert_eq!(glsl.fragment, fs::read_to_string(machine.path("program-1.frag")).unwrap());

    assert_eq!(state.clone().light(32, LightKind::Spot).glsl().unwrap_err().kind(), ErrorKind::InvalidEnum);
    assert!(state.active_texture(8).enable(Cap::Texture2D).glsl().is_err());
}
