//! Splits a program into tokens, and steps through them.

use super::{Diagnostic, Result};

/// The tokens up to `END`. What follows it is never looked at.
pub struct Tokens<'a> {
    source: &'a str,
    /// Each with its position. The last is empty, and stands at the end of the source.
    list: Vec<(usize, &'a str)>,
    next: usize,
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$')
}

pub fn is_name(token: &str) -> bool {
    token.bytes().next().is_some_and(|first| is_word_byte(first) && !first.is_ascii_digit())
}

pub fn is_number(token: &str) -> bool {
    matches!(token.as_bytes(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..]) && !token.ends_with('D')
}

fn run_length(text: &[u8], belongs: impl Fn(u8) -> bool) -> usize {
    text.iter().take_while(|&&byte| belongs(byte)).count()
}

fn number_length(text: &[u8]) -> usize {
    let after_digits = |start: usize| start + run_length(&text[start..], |byte| byte.is_ascii_digit());
    let whole = after_digits(0);
    let mantissa = match text[whole..] {
        [b'.', b'.', ..] => return whole,
        [b'.', ..] => after_digits(whole + 1),
        _ => whole,
    };
    match text[mantissa..] {
        [b'e' | b'E', b'0'..=b'9', ..] => after_digits(mantissa + 1),
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => after_digits(mantissa + 2),
        _ => mantissa,
    }
}

/// The length of the token, blank or comment that `text` starts with.
fn length(text: &[u8]) -> usize {
    match text {
        [b'#', ..] => run_length(text, |byte| !matches!(byte, b'\n' | b'\r')),
        [b'!', b'!', ..] => text.len().min("!!ARBvp1.0".len()),
        [b'.', b'.', ..] | [b'1'..=b'3', b'D', ..] => 2,
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => number_length(text),
        _ => run_length(text, is_word_byte).max(1),
    }
}

impl<'a> Tokens<'a> {
    /// `source` is ASCII.
    pub fn new(source: &'a str) -> Self {
        let (mut list, mut position) = (Vec::new(), 0);
        while position < source.len() && !matches!(list.last(), Some(&(_, "END"))) {
            let token = &source[position..][..length(&source.as_bytes()[position..])];
            if !token.starts_with(|first: char| first == '#' || first.is_whitespace()) {
                list.push((position, token));
            }
            position += token.len();
        }
        list.push((source.len(), ""));
        Self { source, list, next: 0 }
    }

    /// The token that is `ahead` of the next.
    pub fn peek(&self, ahead: usize) -> &'a str {
        self.list.get(self.next + ahead).map_or("", |&(_, token)| token)
    }

    /// Where the next token starts.
    pub fn position(&self) -> usize {
        self.list[self.next].0
    }

    pub fn take(&mut self) -> &'a str {
        let token = self.peek(0);
        self.next += usize::from(!token.is_empty());
        token
    }

    pub fn skip(&mut self, token: &str) -> bool {
        let is_next = self.peek(0) == token;
        self.next += usize::from(is_next);
        is_next
    }

    pub fn expect(&mut self, token: &str) -> Result {
        if self.skip(token) { Ok(()) } else { self.unexpected(&format!("`{token}`")) }
    }

    /// Takes a dot and a word, if that is one of `words`.
    pub fn optional_member(&mut self, words: &[&'static str]) -> Option<&'static str> {
        let word = words.iter().find(|&&word| self.peek(0) == "." && self.peek(1) == word)?;
        self.next += 2;
        Some(word)
    }

    pub fn member(&mut self, words: &[&'static str]) -> Result<&'static str> {
        if let Some(word) = self.optional_member(words) {
            return Ok(word);
        }
        self.skip(".");
        self.unexpected(&format!("`.{}`", words.join("` or `.")))
    }

    /// A whole number below `limit`. `what` says what it counts.
    pub fn integer(&mut self, limit: usize, what: &str) -> Result<usize> {
        let token = self.peek(0);
        if token.is_empty() || !token.bytes().all(|byte| byte.is_ascii_digit()) {
            return self.unexpected("a whole number");
        }
        let value = token.parse().ok().filter(|&value| value < limit);
        let value = value.map_or_else(|| self.error(format!("{what} must be below {limit}")), Ok)?;
        self.take();
        Ok(value)
    }

    /// The same in brackets.
    pub fn index(&mut self, limit: usize, what: &str) -> Result<usize> {
        self.expect("[")?;
        let index = self.integer(limit, what)?;
        self.expect("]").map(|()| index)
    }

    /// The same, or 0 if there are no brackets.
    pub fn optional_index(&mut self, limit: usize, what: &str) -> Result<usize> {
        if self.peek(0) == "[" { self.index(limit, what) } else { Ok(0) }
    }

    /// Takes a sign if there is one. Returns whether it is a minus.
    pub fn minus(&mut self) -> bool {
        !self.skip("+") && self.skip("-")
    }

    /// A number too large for a float becomes the largest, as GLSL cannot spell infinity.
    pub fn number(&mut self) -> Result<f32> {
        let value = self.peek(0).parse::<f32>().ok().filter(|_| is_number(self.peek(0)));
        let value = value.map_or_else(|| self.unexpected("a number"), Ok)?;
        self.take();
        Ok(value.min(f32::MAX))
    }

    pub fn error_at<T>(&self, position: usize, message: impl Into<String>) -> Result<T> {
        Err(Diagnostic::new(self.source.as_bytes(), position, message))
    }

    /// An error at the next token.
    pub fn error<T>(&self, message: impl Into<String>) -> Result<T> {
        self.error_at(self.position(), message)
    }

    pub fn unexpected<T>(&self, wanted: &str) -> Result<T> {
        match self.peek(0) {
            "" => self.error(format!("expected {wanted}, but the program ends here")),
            found => self.error(format!("expected {wanted}, but found `{found:.40}`")),
        }
    }
}
