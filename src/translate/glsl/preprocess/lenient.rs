//! What `--lenient-glsl` does before parsing: it turns Cg's names into GLSL's, and finds out which words the source
//! uses as names of its own.

use std::collections::HashSet;
use std::rc::Rc;

use super::Unit;
use super::macros::Macros;
use crate::base::text::include_text;
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::lexer::{self, Kind, Token};
use crate::translate::glsl::types::Type;

fn cg_definitions() -> String {
    let mut text = include_text!("lenient.glsl").to_owned();
    for size in 2..=4 {
        for (scalar, vector) in [("float", "vec"), ("half", "vec"), ("fixed", "vec"), ("int", "ivec"), ("bool", "bvec")]
        {
            text += &format!("#define {scalar}{size} {vector}{size}\n");
        }
        text += &format!("#define float{size}x{size} mat{size}\n#define half{size}x{size} mat{size}\n");
    }
    text
}

/// The words that stand where a declaration has its name.
fn declared_names(tokens: &[Token], is_type: impl Fn(&str) -> bool) -> HashSet<Rc<str>> {
    let declares = |three: &&[Token]| {
        let [before, word, after] = [0, 1, 2].map(|index| &*three[index].text);
        let starts_list =
            (before == "struct" || is_type(before)) && matches!(after, ";" | "," | "=" | "(" | "[" | ")" | "{");
        let is_value = is_type(word) || matches!(word, "true" | "false");
        let goes_on = before == "," && !is_value && matches!(after, ";" | "," | "=" | "[");
        three[1].kind == Kind::Word && (starts_list || goes_on)
    };
    tokens.windows(3).filter(declares).map(|three| three[1].text.clone()).collect()
}

/// The words that stand before an assignment, at most with a swizzle between.
fn assigned_names(tokens: &[Token]) -> HashSet<Rc<str>> {
    let target = |(index, token): (usize, &Token)| match &tokens[..index] {
        _ if !matches!(&*token.text, "=" | "+=" | "-=" | "*=" | "/=") => None,
        [.., ty, _] if Type::named(&ty.text).is_some() => None,
        [.., name, dot, _] if dot.is(".") => Some(name.text.clone()),
        before => before.last().map(|name| name.text.clone()),
    };
    tokens.iter().enumerate().filter_map(target).collect()
}

pub fn prepare(unit: &mut Unit) -> Result {
    let definitions = lexer::lines(cg_definitions().as_bytes())?;
    let cg_names: HashSet<&str> = definitions.iter().map(|line| &*line.tokens[2].text).collect();
    let is_type =
        |word: &str| Type::named(word).is_some() || (cg_names.contains(word) && !matches!(word, "static" | "inline"));
    let names = declared_names(&unit.tokens, is_type);
    let mut macros = Macros::default();
    for line in definitions.iter().filter(|line| !names.contains(&line.tokens[2].text)) {
        macros.define(&line.tokens[2..], line.tokens[0].position, false)?;
    }
    unit.tokens = macros.expand(std::mem::take(&mut unit.tokens))?;
    unit.dialect.assigned = assigned_names(&unit.tokens);
    unit.dialect.names = names;
    Ok(())
}
