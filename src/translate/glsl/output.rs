//! Turns translated tokens into text in which each stands on the line that it had in the user's source.

use std::fmt::Write;
use std::rc::Rc;

use super::diagnostic::Position;
use super::lexer::is_word_byte;

/// One token of output, or a few that the translator adds.
#[derive(Clone, Debug)]
pub struct Piece {
    pub text: Rc<str>,
    pub position: Position,
    /// What replaces the text once the whole stage is read.
    pub late: Option<Late>,
}

/// A part of the declaration of the variable with this number.
#[derive(Clone, Copy, Debug)]
pub enum Late {
    /// That of an array which is declared without one.
    Length(usize),
    /// An initializer that only another shader object gives.
    Initializer(usize),
}

impl Piece {
    pub fn new(text: impl Into<Rc<str>>, position: Position) -> Self {
        Self { text: text.into(), position, late: None }
    }
}

/// A longer run of empty lines is replaced by `#line`.
const MOST_BLANK_LINES: u32 = 8;
const DEEPEST_INDENT: usize = 8;

pub fn render(pieces: &[Piece], text: &mut String) {
    let (mut at, mut depth) = (None::<Position>, 0usize);
    for Piece { text: piece, position, .. } in pieces.iter().filter(|piece| !piece.text.is_empty()) {
        depth = depth.saturating_sub(usize::from(&**piece == "}"));
        match at.filter(|at| at.file == position.file).and_then(|at| position.line.checked_sub(at.line)) {
            Some(lines @ ..=MOST_BLANK_LINES) => text.extend((0..lines).map(|_| '\n')),
            _ => {
                _ = write!(
                    text,
                    "\n#line {} {}\n",
                    position.line.min(i32::MAX as u32),
                    position.file.min(i32::MAX as u32)
                )
            }
        }
        if text.ends_with('\n') {
            text.extend((0..depth.min(DEEPEST_INDENT)).map(|_| "    "));
        } else if needs_space(text, piece) {
            text.push(' ');
        }
        text.push_str(piece);
        depth += usize::from(&**piece == "{");
        at = Some(*position);
    }
    text.push('\n');
}

fn needs_space(before: &str, piece: &str) -> bool {
    let last = before.bytes().next_back().unwrap_or(b'(');
    match piece {
        _ if piece.starts_with([')', ']', ',', ';', '[']) => false,
        "(" => !is_word_byte(last) && !b"([]".contains(&last),
        // After a literal, the dot would read as part of it.
        "." => before.trim_end_matches(|c: char| c.is_ascii_digit()).ends_with([' ', '(', '[']),
        _ => !b"([.".contains(&last),
    }
}
