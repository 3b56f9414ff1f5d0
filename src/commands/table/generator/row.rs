//! Parses one row of the API table.

const FLAGS: [&str; 10] =
    ["quick", "setter", "primitive", "list", "list-unless-proxy", "matrix", "data", "begin", "stale", "foreign"];

#[derive(Clone, Debug)]
pub struct Row {
    pub topic: String,
    flags: Vec<String>,
    /// `method(arguments)`, or `driver`.
    pub call: String,
    /// The pointer that receives the method's `Answer`.
    pub answer: Option<String>,
    pointers: Vec<(String, Pointer)>,
}

/// How a C pointer becomes a safe value.
#[derive(Clone, Debug)]
pub enum Pointer {
    Slice { length: String, nullable: bool },
    Custom { rust_type: String, conversion: String },
}

impl Row {
    /// Returns the commands that the line names, and what it says of them.
    pub fn parse(topic: &str, line: &str) -> (Vec<String>, Row) {
        let columns: Vec<&str> = line.split('|').map(str::trim).collect();
        assert!(matches!(columns.len(), 3 | 4), "a row is `names | flags | call | pointers`: {line}");
        let flags: Vec<String> = columns[1].split_whitespace().map(String::from).collect();
        assert!(flags.iter().all(|flag| FLAGS.contains(&flag.as_str())), "unknown flag: {line}");
        let (call, answer) = match columns[2].rsplit_once(" -> ") {
            Some((call, answer)) => (call.trim(), Some(answer.to_owned())),
            None => (columns[2], None),
        };
        let pointers = columns.get(3).map_or(Vec::new(), |column| split_outside_brackets(column, ';'));
        let pointers = pointers.iter().map(|text| parse_pointer(text)).collect();
        let names = columns[0].split_whitespace().flat_map(expand_braces).collect();
        (names, Row { topic: topic.to_owned(), flags, call: call.to_owned(), answer, pointers })
    }

    /// The row of a newer command that the table leaves to the driver.
    pub fn forwarded() -> Row {
        Row::parse("driver", "| | driver").1
    }

    pub fn has(&self, flag: &str) -> bool {
        self.flags.iter().any(|own| own == flag)
    }

    pub fn is_listed(&self) -> bool {
        self.has("list") || self.has("list-unless-proxy")
    }

    pub fn pointer(&self, parameter: &str) -> Option<&Pointer> {
        let named = |wanted: &str| self.pointers.iter().find(|(name, _)| name == wanted);
        named(parameter).or_else(|| named("*")).map(|(_, pointer)| pointer)
    }
}

fn parse_pointer(text: &str) -> (String, Pointer) {
    let split =
        text.find([':', '[']).unwrap_or_else(|| panic!("a pointer is `name[length]` or `name: T = f()`: {text}"));
    let (name, rest) = (&text[..split], &text[split + 1..]);
    let pointer = match rest.split_once(" = ") {
        Some((rust_type, conversion)) => {
            Pointer::Custom { rust_type: rust_type.trim().to_owned(), conversion: conversion.to_owned() }
        }
        None => Pointer::Slice { length: rest[..rest.len() - 1].to_owned(), nullable: name.ends_with('?') },
    };
    (name.trim_end_matches('?').to_owned(), pointer)
}

/// `Color{3,4}f{,v}` gives `Color3f`, `Color3fv`, `Color4f` and `Color4fv`.
fn expand_braces(pattern: &str) -> Vec<String> {
    let Some((head, rest)) = pattern.split_once('{') else { return vec![pattern.to_owned()] };
    let (choices, tail) = rest.split_once('}').expect("a brace is closed");
    choices.split(',').flat_map(|choice| expand_braces(&format!("{head}{choice}{tail}"))).collect()
}

fn split_outside_brackets(text: &str, separator: char) -> Vec<String> {
    let mut depth = 0;
    let is_separator = |c: char| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        depth == 0 && c == separator
    };
    text.split(is_separator).map(|part| part.trim().to_owned()).filter(|part| !part.is_empty()).collect()
}
