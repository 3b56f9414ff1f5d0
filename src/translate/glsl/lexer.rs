//! Splits source into logical lines of tokens, without comments and line continuations.

use std::rc::Rc;

use super::diagnostic::{Position, Result};
use super::{encoding, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Number,
    /// An operator, or a character that GLSL has no use for. That is an error only if it survives preprocessing.
    Symbol,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub text: Rc<str>,
    pub position: Position,
    /// White space came before it.
    pub spaced: bool,
    /// It named a macro during that macro's own expansion, and so is never expanded.
    pub painted: bool,
}

impl Token {
    pub fn new(kind: Kind, text: &str, position: Position) -> Self {
        Self { kind, text: text.into(), position, spaced: false, painted: false }
    }

    pub fn is(&self, text: &str) -> bool {
        &*self.text == text
    }
}

/// A line that holds at least one token.
pub struct Line {
    pub tokens: Vec<Token>,
    /// The physical line on which it ends.
    pub last: u32,
}

/// Longest first, so that the first match is the right one.
const OPERATORS: [&str; 22] = [
    "<<=", ">>=", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=", "-=", "*=", "/=", "%=", "&=",
    "|=", "^=", "##",
];

pub fn lines(source: &[u8]) -> Result<Vec<Line>> {
    if source.len() > limits::SOURCE_BYTES {
        return Position::default().error(format!("the source is longer than {} bytes", limits::SOURCE_BYTES));
    }
    if encoding::is_wide(source) {
        return Position::default()
            .error("the source seems to be UTF-16 or UTF-32, cut at a zero byte: save it as UTF-8");
    }
    let (bytes, numbers) = splice(source);
    let (mut lines, mut tokens) = (Vec::new(), Vec::new());
    let (mut at, mut spaced) = (0, false);
    while let rest @ [first, ..] = &bytes[at..] {
        let position = Position { file: 0, line: numbers[at] };
        if *first == b'\n' && !tokens.is_empty() {
            lines.push(Line { tokens: std::mem::take(&mut tokens), last: position.line });
        }
        let blank = blank_length(rest, position)?;
        if blank == 0 {
            let (kind, length) = scan(rest);
            tokens.push(Token { spaced, ..Token::new(kind, &String::from_utf8_lossy(&rest[..length]), position) });
            at += length;
        }
        spaced = blank > 0;
        at += blank;
    }
    Ok(lines)
}

/// The source with every line ended by one `\n` and continuations removed, and the line number of each byte.
fn splice(source: &[u8]) -> (Vec<u8>, Vec<u32>) {
    let (mut bytes, mut numbers) = (Vec::new(), Vec::new());
    let (mut rest, mut line) = (source, 1);
    while let [first, tail @ ..] = rest {
        let continued = *first == b'\\' && after_newline(tail).is_some();
        let next_line = after_newline(if continued { tail } else { rest });
        if !continued {
            bytes.push(if next_line.is_some() { b'\n' } else { *first });
            numbers.push(line);
        }
        line += u32::from(next_line.is_some());
        rest = next_line.unwrap_or(tail);
    }
    bytes.push(b'\n');
    numbers.push(line);
    (bytes, numbers)
}

fn after_newline(bytes: &[u8]) -> Option<&[u8]> {
    match bytes {
        [b'\r', b'\n', rest @ ..] | [b'\n', b'\r', rest @ ..] | [b'\r' | b'\n', rest @ ..] => Some(rest),
        _ => None,
    }
}

/// The length of the white space or comment that `bytes` starts with.
fn blank_length(bytes: &[u8], position: Position) -> Result<usize> {
    match bytes {
        [b' ' | b'\t' | b'\n' | 0x0B | 0x0C, ..] => Ok(1),
        [b'/', b'/', ..] => Ok(run(bytes, 0, |byte| byte != b'\n')),
        [b'/', b'*', rest @ ..] => match rest.windows(2).position(|pair| pair == b"*/") {
            Some(end) => Ok(end + 4),
            None => position.error("unterminated comment"),
        },
        _ => Ok(encoding::invisible_length(bytes).unwrap_or(0)),
    }
}

/// The kind and length of the token that `bytes` starts with.
pub fn scan(bytes: &[u8]) -> (Kind, usize) {
    match bytes {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (Kind::Number, number_length(bytes)),
        [first, ..] if is_word_byte(*first) => (Kind::Word, run(bytes, 0, is_word_byte)),
        [0x80..=0xFF, ..] => (Kind::Symbol, encoding::first_character(bytes).map_or(1, char::len_utf8)),
        _ => {
            let operator = OPERATORS.iter().find(|operator| bytes.starts_with(operator.as_bytes()));
            (Kind::Symbol, operator.map_or(1, |operator| operator.len()))
        }
    }
}

pub fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn run(bytes: &[u8], from: usize, accept: impl Fn(u8) -> bool) -> usize {
    from + bytes[from..].iter().take_while(|&&byte| accept(byte)).count()
}

fn number_length(bytes: &[u8]) -> usize {
    let mut end = run(bytes, 0, |byte| byte.is_ascii_digit());
    if bytes.get(end) == Some(&b'.') {
        end = run(bytes, end + 1, |byte| byte.is_ascii_digit());
    }
    if let [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] = bytes[end..] {
        end += 2;
    }
    run(bytes, end, is_word_byte)
}

/// The value of a decimal, octal or hexadecimal literal without a suffix.
pub fn integer(text: &str) -> Option<u64> {
    match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => u64::from_str_radix(&text[2..], 16).ok(),
        [b'0', ..] => u64::from_str_radix(text, 8).ok(),
        _ => text.parse().ok(),
    }
}

/// How tightly a binary operator binds, in the preprocessor and in the language alike.
pub fn precedence(operator: &str) -> Option<u8> {
    Some(match operator {
        "||" => 1,
        "^^" => 2,
        "&&" => 3,
        "|" => 4,
        "^" => 5,
        "&" => 6,
        "==" | "!=" => 7,
        "<" | ">" | "<=" | ">=" => 8,
        "<<" | ">>" => 9,
        "+" | "-" => 10,
        "*" | "/" | "%" => 11,
        _ => return None,
    })
}

/// Applies a binary operator to integers. `None` is a division by zero.
pub fn apply(operator: &str, a: i64, b: i64) -> Option<i64> {
    Some(match operator {
        "||" => i64::from(a != 0 || b != 0),
        "^^" => i64::from((a != 0) != (b != 0)),
        "&&" => i64::from(a != 0 && b != 0),
        "|" => a | b,
        "^" => a ^ b,
        "&" => a & b,
        "==" => i64::from(a == b),
        "!=" => i64::from(a != b),
        "<" => i64::from(a < b),
        ">" => i64::from(a > b),
        "<=" => i64::from(a <= b),
        ">=" => i64::from(a >= b),
        "<<" => a.wrapping_shl(b as u32),
        ">>" => a.wrapping_shr(b as u32),
        "+" => a.wrapping_add(b),
        "-" => a.wrapping_sub(b),
        "*" => a.wrapping_mul(b),
        "/" => a.checked_div(b)?,
        _ => a.checked_rem(b)?,
    })
}
