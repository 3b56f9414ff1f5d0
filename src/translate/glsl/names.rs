//! The names that the driver sees in place of the user's, and the way back for queries and messages.
//!
//! Whether a name is changed depends on the name alone, so that shaders of different versions agree when linked.

use std::borrow::Cow;
use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::builtins::{functions, keywords};
use super::lexer::is_word_byte;
use super::{Stage, Varying};

/// Starts every name that is the layer's own. After it, the old built-ins keep their names: `fgl_Vertex`.
const OWN: &str = "fgl_";
// No underscore ends these, because a name may start with one and two in a row are reserved.
const VARIABLE: &str = "fglU";
const FUNCTION: &str = "fglF";
const COMPANION: &str = "fglS";
const INITIALIZER: &str = "fglI";
const COPY: &str = "fglW";
/// Starts a name in which a `Z` follows each underscore.
const ESCAPED: &str = "fglE";

/// WebGL takes names of 1,024 characters, and prefixes have to fit too.
const LONGEST: usize = 960;

/// The user's `main`.
pub const MAIN: &str = "fglFmain";

/// The driver's name for a user's variable, type, block or member.
pub(super) fn variable(name: &str) -> Cow<'_, str> {
    let has_prefix = ["fgl", "webgl_", "_webgl_", "GL_"].iter().any(|prefix| name.starts_with(prefix));
    match portable(name) {
        Cow::Borrowed(_) if has_prefix || name == "main" || keywords::ever(name) || functions::ever(name) => {
            format!("{VARIABLE}{name}").into()
        }
        portable => portable,
    }
}

/// The driver's name for a user's function. All are changed: in GLSL 1.10 a variable may have the same name.
pub(super) fn function(name: &str) -> String {
    format!("{FUNCTION}{}", portable(name))
}

/// Strict compilers refuse two underscores in a row, and long names.
fn portable(name: &str) -> Cow<'_, str> {
    let name =
        if name.contains("__") { format!("{ESCAPED}{}", name.replace('_', "_Z")).into() } else { Cow::from(name) };
    if name.len() > LONGEST { digest(&name).into() } else { name }
}

/// A name for what has none that will do. Equal texts get the same in every shader.
pub(super) fn digest(text: &str) -> String {
    format!("fglH{:x}", FxBuildHasher.hash_one(text))
}

/// The global that takes the place of an input or a uniform which lenient source assigns to.
pub(super) fn copy(name: &str) -> String {
    format!("{COPY}{name}")
}

/// The driver's name for a built-in that core lacks.
pub(super) fn built_in(name: &str) -> String {
    format!("f{name}")
}

/// The function that gives the global `name` its initial value.
pub(super) fn initializer(name: &str) -> String {
    format!("{INITIALIZER}{name}")
}

/// The companion of the sampler at `path`, such as `maps[1].normal`: the matrix `how` of `shader::lookup`.
pub fn companion(path: &str) -> String {
    let (parent, name) = path.split_at(path.rfind('.').map_or(0, |dot| dot + 1));
    format!("{parent}{COMPANION}{name}")
}

/// Whether the driver's `name` is the layer's own or an old built-in, and so nothing that the user declared.
pub fn is_own(name: &str) -> bool {
    name.starts_with(OWN)
}

/// The driver's spelling of a name given to the API, such as `lights[0].distance`.
pub fn to_driver(path: &str) -> String {
    map_words(path, variable)
}

/// The same for a transform feedback varying, which may be an old built-in.
pub fn output_to_driver(path: &str) -> String {
    map_words(
        path,
        |word| if Varying::named(word, Stage::Vertex).is_some() { built_in(word).into() } else { variable(word) },
    )
}

/// A name or a message from the driver, with the user's names.
pub fn to_user(text: &str) -> String {
    map_words(text, |word| {
        if is_own(word) {
            return word[1..].into();
        }
        let word = [INITIALIZER, COPY].iter().find_map(|prefix| word.strip_prefix(prefix)).unwrap_or(word);
        if let Some(plain) = word.strip_prefix(VARIABLE) {
            return plain.into();
        }
        let word = word.strip_prefix(FUNCTION).unwrap_or(word);
        word.strip_prefix(ESCAPED).map_or(word.into(), |escaped| escaped.replace("_Z", "_").into())
    })
}

fn map_words(text: &str, map: impl Fn(&str) -> Cow<'_, str>) -> String {
    let in_word = |c: char| u8::try_from(c).is_ok_and(is_word_byte);
    let mut mapped = String::with_capacity(text.len());
    for part in text.split_inclusive(|c| !in_word(c)) {
        let word = part.trim_end_matches(|c| !in_word(c));
        mapped += &map(word);
        mapped += &part[word.len()..];
    }
    mapped
}
