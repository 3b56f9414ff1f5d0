//! Tests of the translator alone. Whatever it accepts here is also given to glslangValidator, in both dialects.

mod es;
mod language;
mod lenient;
mod limits;
mod preprocessor;
mod random;

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use super::{Options, Source, Stage, Target, Translation, translate};
use crate::base::features::Features;
use crate::state::texture::Steps;

const CORE: Features = Features::all();
const ES: Features = Features::empty();

fn target(features: Features) -> Target {
    let constants =
        ["gl_MaxLights", "gl_MaxClipPlanes", "gl_MaxTextureUnits", "gl_MaxTextureCoords", "gl_MaxDrawBuffers"];
    Target {
        features,
        version: 450,
        driver_extensions: vec!["GL_ARB_texture_gather".to_owned()],
        lists_driver_extensions: false,
        constants: constants.map(|name| (name, 8)).to_vec(),
    }
}

fn strict(text: &str) -> Source<'_> {
    Source::strict(text.as_bytes())
}

fn joined(features: Features, stage: Stage, objects: &[Source]) -> Result<Translation, String> {
    translate(objects, stage, &target(features), &Options::default()).map_err(|error| error.to_string())
}

fn attempt(stage: Stage, source: &str) -> Result<Translation, String> {
    joined(CORE, stage, &[strict(source)])
}

/// Whether glslangValidator accepts `text`, and what it says.
fn is_valid(stage: Stage, text: &str) -> (bool, String) {
    let extension = ["vert", "tesc", "tese", "geom", "frag", "comp"][stage as usize];
    let mut command = Command::new("glslangValidator");
    command.args(["--stdin", "-S", extension]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().expect("glslangValidator is installed (Debian: glslang-tools)");
    child.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    (output.status.success(), String::from_utf8_lossy(&output.stdout).into_owned())
}

#[track_caller]
fn validate(stage: Stage, text: &str) {
    let (is_valid, log) = is_valid(stage, text);
    assert!(is_valid, "{log}\n{text}");
}

/// The translation of a fragment stage, which must be valid, without its white space.
#[track_caller]
fn valid(features: Features, objects: &[Source]) -> String {
    let text = joined(features, Stage::Fragment, objects).unwrap().text;
    validate(Stage::Fragment, &text);
    text.split_whitespace().collect()
}

/// The same for core, if the translation for ES is valid too.
#[track_caller]
fn accepted(source: &str) -> String {
    valid(ES, &[strict(source)]);
    valid(CORE, &[strict(source)])
}

#[track_caller]
fn assert_refused(stage: Stage, source: &str, words: &str) {
    match attempt(stage, source) {
        Ok(_) => panic!("accepted: {source}"),
        Err(message) => assert!(message.contains(words), "`{message}` lacks `{words}`"),
    }
}

/// Set `FIXEDGL_TEST_BLESS=1` to write the `.core` and `.es` files afresh.
#[test]
fn snapshots_match_and_are_valid() {
    const BOTH: &[(Features, &str)] = &[(CORE, "core"), (ES, "es")];
    for (file, stage, steps, dialects) in [
        ("lighting.vert", Stage::Vertex, Steps::empty(), BOTH),
        ("old_habits.frag", Stage::Fragment, Steps::empty(), BOTH),
        ("conversions.frag", Stage::Fragment, Steps::empty(), BOTH),
        ("samplers.frag", Stage::Fragment, Steps::BIAS, BOTH),
        ("compatibility.geom", Stage::Geometry, Steps::empty(), &BOTH[..1]),
    ] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/translate/glsl/tests/snapshots").join(file);
        let (source, options) = (std::fs::read_to_string(&path).unwrap(), Options { steps, ..Options::default() });
        for &(features, ending) in dialects {
            let text = translate(&[strict(&source)], stage, &target(features), &options).unwrap().text;
            validate(stage, &text);
            let snapshot = path.with_file_name(format!("{file}.{ending}"));
            if std::env::var_os("FIXEDGL_TEST_BLESS").is_some() {
                std::fs::write(&snapshot, &text).unwrap();
            }
            assert_eq!(text, std::fs::read_to_string(snapshot).unwrap(), "{file}.{ending}");
        }
    }
}
