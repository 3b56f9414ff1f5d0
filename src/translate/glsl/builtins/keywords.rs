//! Keywords and reserved words. One that arrived after a shader's version is an ordinary name there.

use std::collections::HashMap;

use once_cell::sync::Lazy;

use crate::translate::glsl::dialect::{Dialect, GPU_SHADER4};
use crate::translate::glsl::types::{Element, Scalar, Type};

/// Words by the version from which they cannot be names. Built-in types are worked out in [`since`].
const WORDS: [(u32, &str); 7] = [
    (
        110,
        "attribute const uniform varying break continue do for while if else in out inout true false discard return \
         struct asm class union enum typedef template this packed goto switch default inline noinline volatile public \
         static extern external interface long short double half fixed unsigned input output hvec2 hvec3 hvec4 dvec2 \
         dvec3 dvec4 fvec2 fvec3 fvec4 sampler3DRect sizeof cast namespace using",
    ),
    (120, "centroid invariant lowp mediump highp precision"),
    (130, "flat smooth noperspective case common partition active superp filter"),
    (140, "layout"),
    (400, "patch sample subroutine precise"),
    (420, "coherent restrict readonly writeonly resource"),
    (430, "buffer shared"),
];

/// Words that some drivers reserve in 3.30, though the user's version may use them as names.
const AVOIDED: [&str; 2] = ["row_major", "demote"];

static SINCE: Lazy<HashMap<&str, u32>> =
    Lazy::new(|| WORDS.iter().flat_map(|&(since, words)| words.split(' ').map(move |word| (word, since))).collect());

fn since(word: &str) -> Option<u32> {
    SINCE.get(word).copied().or_else(|| {
        Some(match Type::named(word)?.element {
            Element::Numeric { scalar: Scalar::Double, .. } => 400,
            Element::Numeric { scalar: Scalar::Uint, .. } => 130,
            Element::Numeric { .. } if word.contains('x') => 120,
            Element::Opaque(_) if word.contains("MS") => 150,
            Element::Opaque(_) if !word.starts_with("sampler") || word.contains("Array") => 130,
            Element::Opaque(_) if matches!(word, "samplerBuffer" | "samplerCubeShadow") => 130,
            _ => 110,
        })
    })
}

/// Whether any version keeps `word` for itself.
pub fn ever(word: &str) -> bool {
    since(word).is_some() || AVOIDED.contains(&word)
}

pub fn is_keyword(word: &str, dialect: &Dialect) -> bool {
    let version = if dialect.lenient { dialect.version.max(330) } else { dialect.version };
    since(word).is_some_and(|since| since <= version || dialect.extensions.iter().any(|name| brings(name, word)))
        && !dialect.names.contains(word)
}

/// Whether an extension makes `word` a keyword ahead of its version.
fn brings(extension: &str, word: &str) -> bool {
    match word {
        "layout" => {
            extension.starts_with("GL_ARB_")
                && !matches!(extension, "GL_ARB_shader_texture_lod" | "GL_ARB_draw_instanced")
        }
        "flat" | "noperspective" | "centroid" => extension == GPU_SHADER4,
        "sample" | "precise" => extension == "GL_ARB_gpu_shader5",
        "patch" => extension == "GL_ARB_tessellation_shader",
        "subroutine" => extension == "GL_ARB_shader_subroutine",
        "shared" => extension == "GL_ARB_compute_shader",
        "buffer" => extension == "GL_ARB_shader_storage_buffer_object",
        "coherent" | "restrict" | "readonly" | "writeonly" => {
            matches!(extension, "GL_ARB_shader_storage_buffer_object" | "GL_ARB_shader_image_load_store")
        }
        _ => Type::named(word).is_some(),
    }
}
