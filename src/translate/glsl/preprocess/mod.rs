//! The preprocessor. It runs here, not in the driver, because `__VERSION__` and the extension macros have to be those
//! of the user's version, and because names that macros make have to be translated like any other.

mod condition;
mod lenient;
mod macros;

use std::fmt::Write;

use self::macros::Macros;
use super::diagnostic::{Position, Result};
use super::dialect::{ALWAYS_ON, Dialect, TRANSLATED, UNANNOUNCED};
use super::lexer::{self, Kind, Line, Token};
use super::{Source, Target, limits};

/// A preprocessed shader.
#[derive(Default)]
pub struct Unit {
    pub dialect: Dialect,
    pub tokens: Vec<Token>,
    /// `#pragma STDGL invariant(all)`, if the source has it.
    pub invariant_all: Option<Position>,
    pub warnings: String,
}

/// One open `#if`.
struct Conditional {
    position: Position,
    active: bool,
    /// No later branch can be chosen: an earlier one was, or the whole `#if` is skipped.
    settled: bool,
    seen_else: bool,
}

struct Preprocessor<'a> {
    target: &'a Target,
    unit: Unit,
    macros: Macros,
    conditionals: Vec<Conditional>,
    /// Text that is not expanded yet. A macro's arguments may span lines and conditionals.
    pending: Vec<Token>,
    open_braces: i32,
    file: u32,
    /// What `#line` adds to physical line numbers.
    line_shift: u32,
}

pub fn run(&Source { text, is_lenient, forced_version }: &Source, target: &Target) -> Result<Unit> {
    let mut lines = lexer::lines(text)?;
    let is_version = |line: &Line| matches!(&line.tokens[..], [hash, name, ..] if hash.is("#") && name.is("version"));
    let version = lines.iter().position(is_version).filter(|&index| index == 0 || is_lenient);
    let mut dialect = match version {
        Some(index) => parse_version(&lines.remove(index).tokens, target, is_lenient)?,
        None => Dialect::default(),
    };
    dialect.lenient = is_lenient;
    dialect.version =
        forced_version.filter(|&version| !dialect.es && version <= target.version).unwrap_or(dialect.version);
    let mut preprocessor = Preprocessor {
        target,
        macros: predefined(&dialect, target),
        unit: Unit { dialect, ..Unit::default() },
        conditionals: Vec::new(),
        pending: Vec::new(),
        open_braces: 0,
        file: 0,
        line_shift: 0,
    };
    lines.into_iter().try_for_each(|line| preprocessor.line(line))?;
    preprocessor.expand_pending()?;
    if let Some(open) = preprocessor.conditionals.last() {
        return open.position.error("#if without #endif");
    }
    if is_lenient {
        lenient::prepare(&mut preprocessor.unit)?;
    }
    Ok(preprocessor.unit)
}

fn parse_version(tokens: &[Token], target: &Target, is_lenient: bool) -> Result<Dialect> {
    let position = tokens[0].position;
    let number = tokens.get(2).and_then(|number| number.text.parse().ok());
    let Some(number) = number.filter(|_| tokens.len() <= 4) else {
        return position.error("#version takes a number and an optional profile");
    };
    let profile = tokens.get(3).map(|profile| &*profile.text).filter(|&profile| !is_lenient || profile == "es");
    Dialect::new(number, profile, target).or_else(|why| position.error(why))
}

fn predefined(dialect: &Dialect, target: &Target) -> Macros {
    let mut macros = Macros::default();
    macros.predefine("__VERSION__", dialect.number);
    let mut flags = ALWAYS_ON.to_vec();
    let unannounced = if target.is_es() { &UNANNOUNCED[..] } else { &UNANNOUNCED[..2] };
    flags.extend(TRANSLATED.into_iter().filter(|name| !dialect.es && !unannounced.contains(name)));
    if dialect.es {
        flags.push("GL_ES");
    } else if dialect.version >= 150 {
        flags.push("GL_core_profile");
        flags.extend((!dialect.core).then_some("GL_compatibility_profile"));
    }
    flags.extend((dialect.es || dialect.version >= 130).then_some("GL_FRAGMENT_PRECISION_HIGH"));
    if target.lists_driver_extensions {
        flags.extend(target.driver_extensions.iter().map(String::as_str));
    }
    flags.into_iter().for_each(|name| macros.predefine(name, 1));
    macros
}

impl Preprocessor<'_> {
    fn active(&self) -> bool {
        self.conditionals.last().is_none_or(|open| open.active)
    }

    fn line(&mut self, Line { mut tokens, last }: Line) -> Result {
        for token in &mut tokens {
            token.position = Position { file: self.file, line: token.position.line.wrapping_add(self.line_shift) };
        }
        match &tokens[..] {
            [hash] if hash.is("#") => {}
            [hash, name, rest @ ..] if hash.is("#") => self.directive(name, rest, last)?,
            _ if self.active() => self.pending.append(&mut tokens),
            _ => {}
        }
        Ok(())
    }

    fn expand_pending(&mut self) -> Result {
        let expanded = self.macros.expand(std::mem::take(&mut self.pending))?;
        self.open_braces +=
            expanded.iter().map(|token| i32::from(token.is("{")) - i32::from(token.is("}"))).sum::<i32>();
        self.unit.tokens.extend(expanded);
        Ok(())
    }

    fn directive(&mut self, name: &Token, rest: &[Token], physical_line: u32) -> Result {
        let position = name.position;
        match &*name.text {
            "if" | "ifdef" | "ifndef" => return self.open(name, rest),
            "elif" | "else" | "endif" => return self.branch(name, rest),
            _ if !self.active() => return Ok(()),
            _ => self.expand_pending()?,
        }
        match &*name.text {
            "define" => self.macros.define(rest, position, self.unit.dialect.lenient),
            "undef" => self.macros.undefine(macro_name(name, rest)?),
            "extension" => self.extension(rest, position),
            "line" => self.renumber(rest, position, physical_line),
            "pragma" => self.pragma(rest, position),
            "error" => position.error(rest.iter().fold("#error".to_owned(), |text, token| text + " " + &token.text)),
            "version" => position.error("#version must come before anything else"),
            other => position.error(format!("unknown directive #{other}")),
        }
    }

    fn open(&mut self, name: &Token, rest: &[Token]) -> Result {
        if self.conditionals.len() >= limits::NESTING {
            return name.position.error(format!("conditionals are nested more than {} deep", limits::NESTING));
        }
        let reachable = self.active();
        let active = reachable
            && match &*name.text {
                "if" => self.holds(rest, name.position)?,
                test => self.macros.is_defined(&macro_name(name, rest)?.text) == (test == "ifdef"),
            };
        let settled = active || !reachable;
        self.conditionals.push(Conditional { position: name.position, active, settled, seen_else: false });
        Ok(())
    }

    fn branch(&mut self, name: &Token, rest: &[Token]) -> Result {
        let Some(open) = self.conditionals.pop() else {
            return name.position.error(format!("#{} without #if", name.text));
        };
        if !name.is("elif") && !rest.is_empty() && self.active() {
            return name.position.error(format!("unexpected `{}` after #{}", rest[0].text, name.text));
        }
        if name.is("endif") {
            return Ok(());
        }
        if open.seen_else {
            return name.position.error(format!("#{} after #else", name.text));
        }
        let seen_else = name.is("else");
        let active = !open.settled && (seen_else || self.holds(rest, name.position)?);
        self.conditionals.push(Conditional { active, settled: open.settled || active, seen_else, ..open });
        Ok(())
    }

    fn evaluate(&mut self, tokens: &[Token], position: Position) -> Result<Vec<i64>> {
        condition::evaluate(&self.macros.expand_condition(tokens.to_vec())?, position)
    }

    fn holds(&mut self, tokens: &[Token], position: Position) -> Result<bool> {
        match self.evaluate(tokens, position)?[..] {
            [value] => Ok(value != 0),
            _ => position.error("a condition must be one integer expression"),
        }
    }

    fn renumber(&mut self, rest: &[Token], position: Position, physical_line: u32) -> Result {
        let (line, file) = match self.evaluate(rest, position)?[..] {
            [line] => (line as u32, self.file),
            [line, file] => (line as u32, file as u32),
            _ => return position.error("#line takes a line and an optional source string number"),
        };
        // Before 3.30 the number is that of the directive itself, and from then on that of the next line.
        let names_next_line = self.unit.dialect.es || self.unit.dialect.version >= 330;
        self.line_shift = line.wrapping_sub(physical_line + u32::from(names_next_line));
        self.file = file;
        Ok(())
    }

    fn pragma(&mut self, rest: &[Token], position: Position) -> Result {
        let words: Vec<&str> = rest.iter().map(|token| &*token.text).collect();
        match words[..] {
            ["STDGL", "invariant", "(", "all", ")"] => self.unit.invariant_all = Some(position),
            [name @ ("optimize" | "debug"), "(", "on" | "off", ")"] if self.open_braces > 0 => {
                return position.error(format!("#pragma {name} can be used only outside functions"));
            }
            _ => {}
        }
        Ok(())
    }

    fn extension(&mut self, rest: &[Token], position: Position) -> Result {
        let words: Vec<&str> = rest.iter().map(|token| &*token.text).collect();
        let [name, ":", behaviour @ ("require" | "enable" | "warn" | "disable")] = words[..] else {
            return position.error("#extension takes a name, a colon and require, enable, warn or disable");
        };
        let supported = ALWAYS_ON.contains(&name) || TRANSLATED.contains(&name) || self.target.driver_has(name);
        match (name, behaviour) {
            ("all", "require" | "enable") => return position.error(format!("cannot {behaviour} all extensions")),
            ("all", "warn") => TRANSLATED.into_iter().for_each(|name| self.switch_extension(name, true)),
            ("all", _) => {}
            _ if supported => self.switch_extension(name, behaviour != "disable"),
            (_, "require") => return position.error(format!("extension `{name}` is not supported")),
            _ => _ = writeln!(self.unit.warnings, "{position}: warning: extension `{name}` is not supported"),
        }
        Ok(())
    }

    /// An extension that is on anywhere is on for the whole shader, as the driver is told of it at the top.
    fn switch_extension(&mut self, name: &str, on: bool) {
        let dialect = &mut self.unit.dialect;
        dialect.disabled.retain(|other| other != name);
        if !on {
            dialect.disabled.push(name.to_owned());
        } else if !ALWAYS_ON.contains(&name) && !dialect.has(name) {
            dialect.extensions.push(name.to_owned());
            self.macros.predefine(name, 1);
        }
    }
}

fn macro_name<'a>(directive: &Token, rest: &'a [Token]) -> Result<&'a Token> {
    match rest {
        [name] if name.kind == Kind::Word => Ok(name),
        _ => directive.position.error(format!("#{} takes one name", directive.text)),
    }
}

fn number(value: u32, position: Position) -> Token {
    Token::new(Kind::Number, &value.to_string(), position)
}
