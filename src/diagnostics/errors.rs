//! Tells of GL errors: the call with its arguments, the rule and the likely cure, once for each cause.

use rustc_hash::FxHashSet;

use super::extensions::{self, Addition};
use super::spelling::{enums, series_start, spell_call};
use super::{Circumstances, caller, cures, tell};
use crate::base::enums::NAMES;
use crate::base::error::{Error, ErrorKind};
use crate::base::signature::Call;

/// A program that counts through bad enums would otherwise never stop being told.
const MOST_CAUSES: usize = 200;

const LOOK_FIRST: &str =
    "look for the extension in glGetString(GL_EXTENSIONS) first, and do without it if it is not there";

/// What one change to the program would put right.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Cause {
    /// By its cure.
    Habit(&'static str),
    Extension(&'static str),
    /// By the rest of the name of its push and its pop. A push that is refused makes a pop fail too.
    Stack(&'static str),
    /// The context is not ready for a call, whichever that is.
    State(Error),
    /// A family of commands breaks a rule with these enums.
    Arguments(&'static str, Error, Vec<u32>),
    /// A refused assembly program, by its error string.
    Program(String),
}

struct Finding {
    cause: Cause,
    place: Option<String>,
    headline: String,
    rule: String,
    cure: &'static str,
}

#[derive(Default)]
pub struct Errors {
    told: FxHashSet<Cause>,
    /// The calls that the open block has refused. They are all one mistake if it turns out to lack its `glEnd`.
    in_block: Vec<Finding>,
    /// The open block is known to lack it.
    is_unended: bool,
    /// The last `glBegin` failed, so its `glEnd` will too.
    has_lost_begin: bool,
}

/// `glLightfv` and `glLighti` are both `glLight`.
fn family(command: &'static str) -> &'static str {
    let name = command.strip_suffix('v').unwrap_or(command);
    let suffixes = ["ub", "us", "ui", "f", "i", "d"];
    let untyped = suffixes.iter().find_map(|suffix| name.strip_suffix(suffix)).unwrap_or(name);
    untyped.trim_end_matches(|letter: char| letter.is_ascii_digit())
}

/// The enum arguments that the error may be about: the one that its rule starts with, or else all.
fn blamed(error: Error, call: &Call<'_>) -> Vec<u32> {
    let (enums, subject) = (enums(call), error.rule().split(' ').next());
    let is_named = enums.iter().any(|&(parameter, _)| Some(parameter) == subject);
    enums
        .into_iter()
        .filter(|&(parameter, _)| !is_named || Some(parameter) == subject)
        .map(|(_, value)| value)
        .collect()
}

fn lacking_command(name: &str, context: &Circumstances) -> Option<Addition> {
    extensions::lacking(extensions::commands().filter(|command| command.name == name), &context.extensions)
}

/// What the call takes from an extension that the context lacks.
fn lacking(error: Error, call: &Call<'_>, context: &Circumstances) -> Option<Addition> {
    let may_be_core = |value: &u32| context.is_modern && NAMES.iter().any(|(own, _)| own == value);
    let of_enum = |value| extensions::lacking(extensions::with_enum(value), &context.extensions);
    match error.kind() {
        ErrorKind::InvalidEnum | ErrorKind::InvalidValue => {
            blamed(error, call).into_iter().filter(|value| !may_be_core(value)).find_map(of_enum)
        }
        _ if error.rule().ends_with("does not have this command") => lacking_command(call.name, context),
        _ => None,
    }
}

fn lack(Addition { name, extension }: Addition) -> String {
    format!("{name} belongs to {extension}, which this context does not have")
}

fn cause(error: Error, call: &Call<'_>, context: &Circumstances) -> Cause {
    let stack = || call.name.trim_start_matches("glPush").trim_start_matches("glPop");
    let is_the_calls_fault = error.rule().contains("driver") || context.is_in_block;
    match error.kind() {
        ErrorKind::StackOverflow | ErrorKind::StackUnderflow => Cause::Stack(stack()),
        ErrorKind::InvalidEnum => {
            Cause::Arguments(family(call.name), error, blamed(error, call).into_iter().map(series_start).collect())
        }
        kind if kind == ErrorKind::InvalidValue || is_the_calls_fault => {
            Cause::Arguments(family(call.name), error, Vec::new())
        }
        _ => Cause::State(error),
    }
}

impl Errors {
    pub fn note(&mut self, error: Error, call: Call<'_>, context: &Circumstances) {
        if !context.is_in_block {
            self.block_end();
        }
        match call.name {
            "glEnd" if std::mem::take(&mut self.has_lost_begin) => return,
            "glBegin" => self.has_lost_begin = !context.is_in_block,
            _ => {}
        }
        let is_misplaced = context.is_in_block && error.rule().contains("glBegin");
        if self.told.len() >= MOST_CAUSES || (is_misplaced && self.is_unended) {
            return;
        }
        let (rule, plain_cause) = (error.rule().to_owned(), cause(error, &call, context));
        let (cause, rule, cure) = if let Some(cure) = cures::for_habit(error, &call) {
            (Cause::Habit(cure), rule, cure)
        } else if self.told.contains(&plain_cause) {
            // This spares an error that comes back in every frame the search among the extensions.
            (plain_cause, rule, "")
        } else if let Some(addition) = lacking(error, &call, context) {
            self.told.insert(plain_cause);
            (Cause::Extension(addition.extension), lack(addition), LOOK_FIRST)
        } else if error.rule().contains("GL_PROGRAM_ERROR_STRING_ARB") {
            let reason = context.program_error.clone();
            (Cause::Program(reason.clone()), reason, "correct the program's text at that place")
        } else {
            (plain_cause, rule, cures::general(error, &call))
        };
        if !self.told.contains(&cause) && self.in_block.iter().all(|own| own.cause != cause) {
            let headline = format!("{} in {}", error.kind(), spell_call(&call));
            let finding = Finding { cause, place: caller::location(), headline, rule, cure };
            if is_misplaced { self.in_block.push(finding) } else { self.tell(finding) }
        }
        if is_misplaced && call.name == "glBegin" {
            self.blame_missing_end();
        }
    }

    pub fn note_missing(&mut self, command: &str, context: &Circumstances) {
        let is_new = |addition: &Addition| !self.told.contains(&Cause::Extension(addition.extension));
        if let Some(addition) = lacking_command(command, context).filter(is_new) {
            let (cause, headline) = (Cause::Extension(addition.extension), format!("unsupported call of {command}"));
            self.tell(Finding { cause, place: caller::location(), headline, rule: lack(addition), cure: LOOK_FIRST });
        }
    }

    fn tell(&mut self, Finding { cause, place, headline, rule, cure }: Finding) {
        self.told.insert(cause);
        tell(place, &headline, &[("rule", &rule), ("cure", cure)]);
    }

    /// Tells only of the first call that the open block refused, which is the nearest to where the `glEnd` belongs.
    fn blame_missing_end(&mut self) {
        self.is_unended = true;
        let mut findings = std::mem::take(&mut self.in_block).into_iter();
        if let Some(first) = findings.next() {
            self.tell(Finding { cure: "add the glEnd that is missing before this call", ..first });
        }
        self.told.extend(findings.map(|finding| finding.cause));
    }

    /// Due when no block is open.
    pub fn block_end(&mut self) {
        self.is_unended = false;
        std::mem::take(&mut self.in_block).into_iter().for_each(|finding| self.tell(finding));
    }

    pub fn frame_end(&mut self, is_in_block: bool) {
        if is_in_block { self.blame_missing_end() } else { self.block_end() }
    }
}

impl Drop for Errors {
    fn drop(&mut self) {
        self.block_end();
    }
}
