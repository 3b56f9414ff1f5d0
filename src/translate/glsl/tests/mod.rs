//! Tests of the translator alone. Whatever it accepts here is also given to glslangValidator.

mod language;
mod limits;
mod preprocessor;
mod random;

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use super::{Options, Stage, Target, Translation, translate};

fn target() -> Target {
    let constants =
        ["gl_MaxLights", "gl_MaxClipPlanes", "gl_MaxTextureUnits", "gl_MaxTextureCoords", "gl_MaxDrawBuffers"];
    Target {
        version: 450,
        driver_extensions: vec!["GL_ARB_explicit_attrib_location".to_owned()],
        lists_driver_extensions: false,
        constants: constants.map(|name| (name, 8)).to_vec(),
    }
}

fn attempt(stage: Stage, source: &str) -> Result<Translation, String> {
    translate(source.as_bytes(), stage, &target(), Options::default()).map_err(|error| error.to_string())
}

fn validate(stage: Stage, text: &str) {
    let extension = ["vert", "tesc", "tese", "geom", "frag", "comp"][stage as usize];
    let mut command = Command::new("glslangValidator");
    command.args(["--stdin", "-S", extension]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().expect("glslangValidator is installed (Debian: glslang-tools)");
    child.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "{}\n{text}", String::from_utf8_lossy(&output.stdout));
}

/// The translation of a fragment shader, which must be valid, without its white space.
#[track_caller]
fn accepted(source: &str) -> String {
    let text = attempt(Stage::Fragment, source).unwrap().text;
    validate(Stage::Fragment, &text);
    text.split_whitespace().collect()
}

#[track_caller]
fn assert_refused(stage: Stage, source: &str, words: &str) {
    match attempt(stage, source) {
        Ok(_) => panic!("accepted: {source}"),
        Err(message) => assert!(message.contains(words), "`{message}` lacks `{words}`"),
    }
}

/// Set `UPDATE_SNAPSHOTS=1` to write the `.core` files afresh.
#[test]
fn snapshots_match_and_are_valid() {
    let adjusted = Options { adjust_sampling: true, ..Options::default() };
    for (file, stage, options) in [
        ("lighting.vert", Stage::Vertex, Options::default()),
        ("old_habits.frag", Stage::Fragment, Options::default()),
        ("samplers.frag", Stage::Fragment, adjusted),
        ("compatibility.geom", Stage::Geometry, Options::default()),
    ] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/translate/glsl/tests/snapshots").join(file);
        let Translation { mut text, interface, .. } =
            translate(&std::fs::read(&path).unwrap(), stage, &target(), options).unwrap();
        text.extend(interface.helpers);
        validate(stage, &text);
        let snapshot = path.with_file_name(format!("{file}.core"));
        if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
            std::fs::write(&snapshot, &text).unwrap();
        }
        assert_eq!(text, std::fs::read_to_string(snapshot).unwrap(), "{file}");
    }
}
