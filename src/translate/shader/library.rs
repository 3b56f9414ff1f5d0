//! The GLSL functions in `glsl/`. Blank lines separate them, and each comes after those that it calls.

use once_cell::sync::Lazy;

use crate::base::text::include_text;

const FILES: [&str; 8] = [
    include_text!("glsl/records.glsl"),
    include_text!("glsl/lighting.glsl"),
    include_text!("glsl/texturing.glsl"),
    include_text!("glsl/sampling.glsl"),
    include_text!("glsl/fog.glsl"),
    include_text!("glsl/points.glsl"),
    include_text!("glsl/lines.glsl"),
    include_text!("glsl/logic.glsl"),
];

/// Each function's name and text, callers first.
static FUNCTIONS: Lazy<Vec<(&str, &str)>> = Lazy::new(|| {
    let paragraphs = FILES.iter().rev().flat_map(|file| file.trim_end().rsplit("\n\n"));
    paragraphs.map(|paragraph| (name(paragraph), paragraph)).collect()
});

/// The name that a paragraph defines: the first of ours outside its comment.
fn name(paragraph: &str) -> &str {
    let code = paragraph.lines().find(|line| !line.starts_with("//")).unwrap_or_default();
    words(code).find(|word| word.starts_with("fgl_")).unwrap_or_default()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
}

/// The functions that `code` calls, directly or not.
pub fn needed_by(code: &str) -> String {
    let mut wanted: Vec<&str> = words(code).filter(|word| word.starts_with("fgl_")).collect();
    let mut needed = String::new();
    for (name, paragraph) in FUNCTIONS.iter() {
        if wanted.contains(name) {
            wanted.extend(words(paragraph).filter(|word| word.starts_with("fgl_")));
            needed = format!("{paragraph}\n\n{needed}");
        }
    }
    needed
}
