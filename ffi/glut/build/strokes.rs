//! The stroke fonts: Hershey's Roman Simplex, in GLUT's units and at its places.

use vector_text_core::Renderer;
use vector_text_hershey::{HersheyFont, HersheyRenderer};

use crate::metrics;

/// Hershey's capitals are 21 units high, and GLUT's 100.
const SCALE: f32 = 100.0 / 21.0;
/// Hershey's y runs downwards.
const BASELINE: i16 = 9;
const MONO_ADVANCE: f32 = 22.0 * SCALE;

/// The strokes of a character, starting at x = 0.
fn strokes(character: char) -> Vec<Vec<[i16; 2]>> {
    let points = HersheyRenderer::render_text(&character.to_string(), HersheyFont::Romans);
    let left = points.iter().map(|point| point.x).min().unwrap_or(0);
    let strokes = points.chunk_by(|_, next| next.pen);
    strokes.map(|stroke| stroke.iter().map(|point| [point.x - left, BASELINE - point.y]).collect()).collect()
}

pub fn tables() -> String {
    let (advances, bearings) = (metrics::<f32>("stroke-advances"), metrics::<f32>("stroke-bearings"));
    let (mut shapes, mut roman, mut mono) = (String::new(), Vec::new(), Vec::new());
    for (index, character) in (' '..='\x7f').enumerate() {
        let bearing = index.checked_sub(1).and_then(|index| bearings.get(index));
        let strokes = if bearing.is_some() { strokes(character) } else { Vec::new() };
        let width = strokes.iter().flatten().map(|&[x, _]| f32::from(x) * SCALE).fold(0.0, f32::max);
        shapes += &format!("&[{}],", strokes.iter().map(|stroke| format!("&{stroke:?},")).collect::<String>());
        roman.push([bearing.copied().unwrap_or(0.0), advances[index]]);
        mono.push([(MONO_ADVANCE - width) / 2.0, MONO_ADVANCE]);
    }
    let font = |name, places| format!("font!({name}, Font::Stroke(StrokeFont {{ places: &{places:?} }}));\n");
    format!("const STROKE_SCALE: f32 = {SCALE:?};\nstatic STROKES: [&[&[[i8; 2]]]; 96] = [{shapes}];\n")
        + &font("glutStrokeRoman", roman)
        + &font("glutStrokeMonoRoman", mono)
}
