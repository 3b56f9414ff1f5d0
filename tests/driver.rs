//! What the driver gets to see: only 3.3 core or what WebGL 2 has, valid GLSL, and nothing that it complains of.

use std::collections::BTreeSet;
use std::ffi::{CStr, c_char, c_void};
use std::fs;
use std::path::Path;
use std::process::Command;
use std::sync::Mutex;

use fixedgl::__private::{Features, Options};
use gl_generator::{Api, Fallbacks, Profile, Registry};

use crate::harness::shapes::*;
use crate::harness::*;
use crate::random::{any_sequence, seeds};

fn extension(shader: &Shader) -> &'static str {
    match shader.stage {
        gl::VERTEX_SHADER => "vert",
        gl::GEOMETRY_SHADER => "geom",
        _ => "frag",
    }
}

/// Mesa forgives what the reference compiler does not.
fn validate<'a>(shaders: impl IntoIterator<Item = &'a Shader>) {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(std::thread::current().name().unwrap().replace("::", "-"));
    fs::create_dir_all(&folder).unwrap();
    let mut validator = Command::new("glslangValidator");
    for (index, shader) in shaders.into_iter().enumerate() {
        let version = if platform().is_es() { "#version 300 es\n" } else { "#version 330 core\n" };
        assert!(shader.source.starts_with(version), "{}", shader.source);
        let path = folder.join(format!("{index}.{}", extension(shader)));
        fs::write(&path, &shader.source).unwrap();
        validator.arg(path);
    }
    let output = validator.output().expect("glslangValidator is installed");
    let text = String::from_utf8_lossy(&output.stdout);
    let complaints: Vec<_> = text.lines().filter(|line| line.contains("ERROR") || line.contains("WARNING")).collect();
    assert!(output.status.success() && complaints.is_empty(), "in {}:\n{}", folder.display(), complaints.join("\n"));
}

fn check_snapshot(name: &str, draw: fn()) {
    let mut shaders = compiled_shaders(|| play(Player::Unbatched, draw));
    shaders.sort_by_key(|shader| ["vert", "geom", "frag"].iter().position(|&stage| stage == extension(shader)));
    validate(&shaders);
    let sections: Vec<_> =
        shaders.iter().map(|shader| format!("// ==== {}\n{}", enum_name(shader.stage), shader.source)).collect();
    match platform() {
        Platform::Core => assert_fresh(&format!("snapshots/{name}.glsl"), &sections.join("\n")),
        Platform::WebGl2 => assert_fresh(&format!("snapshots/{name}.es.glsl"), &sections.join("\n")),
        _ => {}
    }
}

#[test]
fn snapshot_of_nothing_enabled() {
    check_snapshot("plain", triangle);
}

#[test]
fn snapshot_of_one_light() {
    check_snapshot("one_light", || {
        [gl::LIGHTING, gl::LIGHT0].into_iter().for_each(gl::Enable);
        sphere();
    });
}

#[test]
fn snapshot_of_a_spot_on_two_sides() {
    check_snapshot("two_sided_spot", || {
        [gl::LIGHTING, gl::LIGHT2, gl::COLOR_MATERIAL, gl::NORMALIZE].into_iter().for_each(gl::Enable);
        gl::Lightfv(gl::LIGHT2, gl::POSITION, &[0.0, 0.0, 2.0, 1.0]);
        gl::Lightfv(gl::LIGHT2, gl::SPECULAR, &[1.0; 4]);
        gl::Lightf(gl::LIGHT2, gl::SPOT_CUTOFF, 30.0);
        gl::Lightf(gl::LIGHT2, gl::LINEAR_ATTENUATION, 0.1);
        gl::Materialfv(gl::FRONT, gl::SPECULAR, &[1.0; 4]);
        gl::LightModeli(gl::LIGHT_MODEL_TWO_SIDE, 1);
        gl::LightModeli(gl::LIGHT_MODEL_LOCAL_VIEWER, 1);
        sphere();
    });
}

#[test]
fn snapshot_of_a_fogged_sphere_map() {
    check_snapshot("fogged_sphere_map", || {
        four_texels();
        [gl::S, gl::T].into_iter().for_each(|coordinate| gl::TexGeni(coordinate, gl::TEXTURE_GEN_MODE, gl::SPHERE_MAP));
        gl::AlphaFunc(gl::GREATER, 0.5);
        [gl::TEXTURE_2D, gl::TEXTURE_GEN_S, gl::TEXTURE_GEN_T, gl::FOG, gl::ALPHA_TEST]
            .into_iter()
            .for_each(gl::Enable);
        sphere();
    });
}

#[test]
fn snapshot_of_a_wide_outline() {
    check_snapshot("wide_outline", || {
        gl::PolygonMode(gl::FRONT, gl::LINE);
        gl::LineWidth(3.0);
        square(0.5);
    });
}

extern "system" fn note_message(_: u32, kind: u32, _: u32, _: u32, _: i32, text: *const c_char, messages: *mut c_void) {
    // SAFETY: the driver passes a C string, and the pointer that `with_messages` gave it.
    let (text, messages) = unsafe { (CStr::from_ptr(text), &*messages.cast::<Mutex<Vec<String>>>()) };
    messages.lock().unwrap().push(format!("{}: {}", enum_name(kind), text.to_string_lossy()));
}

/// What the program's debug callback hears during `body`.
fn with_messages(player: Player, masked: Features, body: impl FnOnce()) -> Vec<String> {
    let messages = Mutex::new(Vec::new());
    let options = Options { masked, ..Options::default() };
    let context = Context::with(player, Setup { modern: true, options, ..Setup::default() });
    [gl::DEBUG_OUTPUT, gl::DEBUG_OUTPUT_SYNCHRONOUS].into_iter().for_each(gl::Enable);
    gl::DebugMessageCallback(
        Some(note_message as extern "system" fn(_, _, _, _, _, _, _)),
        (&raw const messages).cast::<c_void>(),
    );
    body();
    gl::Finish();
    drop(context);
    messages.into_inner().unwrap()
}

#[test]
fn the_debug_callback_hears_the_programs_own_error() {
    let messages = with_messages(Player::Host, Features::empty(), || gl::DrawBuffer(gl::COLOR_ATTACHMENT3));
    assert_eq!(messages.len(), 1, "{messages:?}");
}

#[test]
fn random_sequences_give_guaranteed_calls_valid_shaders_and_no_message() {
    let core = Registry::new(Api::Gl, (3, 3), Profile::Core, Fallbacks::None, []).cmds;
    let (mut shaders, mut called) = (BTreeSet::new(), BTreeSet::new());
    for seed in seeds(24) {
        let (sequence, player) = (any_sequence(seed), Player::LAYER[seed as usize % 4]);
        let messages = with_messages(player, crate::guest::SHORTCUTS, || {
            shaders.extend(compiled_shaders(|| called.extend(driver_calls(|| sequence.run()).into_keys())));
            assert_error(gl::NO_ERROR);
        });
        assert_eq!(messages, [""; 0], "seed {seed}");
    }
    let is_in_core = |name: &str| core.iter().any(|command| command.proto.ident == name["gl".len()..]);
    called.retain(|name| !if platform().is_es() { platform().has(name) } else { is_in_core(name) });
    assert_eq!(called, BTreeSet::new(), "commands that the driver need not have");
    assert!(shaders.len() > seeds(24).count());
    validate(&shaders);
}

#[test]
fn nor_is_there_a_message_where_the_layer_takes_the_shortcuts_of_a_newer_driver() {
    let mut called = BTreeSet::new();
    for seed in seeds(12) {
        let (sequence, player) = (any_sequence(seed), Player::LAYER[seed as usize % 4]);
        let run = || called.extend(driver_calls(|| sequence.run()).into_keys());
        assert_eq!(with_messages(player, Features::empty(), run), [""; 0], "seed {seed}");
    }
    for name in ["glBindVertexBuffer", "glBufferStorage", "glBindBuffersRange"] {
        assert_eq!(called.contains(name), platform().has(name), "{name}");
    }
}
