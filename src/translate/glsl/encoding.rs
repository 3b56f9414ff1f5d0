//! Source as editors save it and as programs read it. GLSL is ASCII, and all else belongs in comments.

use std::borrow::Cow;

/// Byte order marks and invisible spaces, in UTF-8; the no-break space of Latin-1; DOS's end-of-file mark; and `EOF` as
/// a `char`, which a loop around `fgetc` leaves at the end.
const INVISIBLE: [&[u8]; 6] = [b"\xEF\xBB\xBF", b"\xC2\xA0", b"\xE2\x80\x8B", b"\xA0", b"\x1A", b"\xFF"];

/// The length of the mark that `bytes` starts with, if it is one that counts as white space.
pub(super) fn invisible_length(bytes: &[u8]) -> Option<usize> {
    INVISIBLE.iter().find(|mark| bytes.starts_with(mark)).map(|mark| mark.len())
}

/// Whether the source starts as UTF-16 or UTF-32 does, and so was cut short at the first zero byte.
pub(super) fn is_wide(source: &[u8]) -> bool {
    matches!(source, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [b'#' | b'/' | b'a'..=b'z'])
}

/// One string of `glShaderSource`, as UTF-8 if it is whole UTF-16.
pub fn decoded(string: &[u8]) -> Cow<'_, [u8]> {
    let unit: fn([u8; 2]) -> u16 = match string {
        [0xFF, 0xFE, _, 0, ..] | [1..=0xFF, 0, 1..=0xFF, 0, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, 0, _, ..] | [0, 1..=0xFF, 0, 1..=0xFF, ..] => u16::from_be_bytes,
        _ => return string.into(),
    };
    let units: Vec<u16> = string.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
    // UTF-32 starts with the same mark.
    if units[1] == 0 { string.into() } else { String::from_utf16_lossy(&units).into_bytes().into() }
}

/// The first character of `bytes`, if they start with UTF-8.
pub(super) fn first_character(bytes: &[u8]) -> Option<char> {
    bytes[..bytes.len().min(4)].utf8_chunks().next()?.valid().chars().next()
}

/// Why a token cannot be GLSL, if its encoding is the cause.
pub(super) fn fault(token: &str) -> Option<String> {
    Some(match token.chars().next().filter(|character| !character.is_ascii_graphic())? {
        char::REPLACEMENT_CHARACTER => "a byte that is neither ASCII nor UTF-8 stands outside a comment".to_owned(),
        other => {
            format!("the character U+{:04X} {other:?} can stand only in a comment: GLSL is ASCII", u32::from(other))
        }
    })
}
