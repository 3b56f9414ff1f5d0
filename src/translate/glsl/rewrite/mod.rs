//! The pass that reads preprocessed tokens as GLSL and writes them out as the driver's.
//!
//! Each parsing method copies the tokens of its construct to `out`. One that has to rearrange them notes where its
//! construct started in `out` and takes the pieces back. The declarations of the old built-ins are written last, in a
//! prelude, when it is known which are used.

mod call;
mod conversion;
mod declaration;
mod expression;
mod function;
mod legacy;
mod lookup;
mod operator;
mod overload;
mod prelude;
mod qualifier;
mod record;
mod scope;
mod statement;
mod variable;

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use self::function::{CallGraph, Signature};
use self::scope::{Place, Scopes};
use self::variable::Declared;
use super::builtins::keywords;
use super::diagnostic::{Position, Result};
use super::dialect::{self, Dialect};
use super::lexer::{Kind, Token};
use super::output::{self, Piece};
use super::preprocess::Unit;
use super::types::Type;
use super::{Interface, Options, Port, Stage, Target, encoding, limits};

struct Rewriter<'a> {
    stage: Stage,
    target: &'a Target,
    options: &'a Options,

    // The object that is being read.
    dialect: &'a Dialect,
    is_first_object: bool,
    rest: &'a [Token],
    /// Where the last token that was taken stood.
    position: Position,
    depth: usize,
    scopes: Scopes,
    functions: HashMap<Rc<str>, Vec<Signature>>,
    return_type: Type,
    has_returned: bool,

    out: Vec<Piece>,
    /// Bytes that rewriting has added.
    spent: usize,
    /// Definitions to put before the current local declaration: 1.10 lets a structure be defined inside another.
    hoisted_structures: Vec<Piece>,
    /// Structures, prototypes and functions to put before the current global declaration or function.
    hoisted: Vec<Piece>,
    /// Declarations and functions to put after the current declaration.
    trailer: Vec<Piece>,

    // What the objects have in common.
    declared: Vec<Declared>,
    /// The numbers in `declared` of the global variables.
    globals: HashMap<Rc<str>, usize>,
    /// The members of the global structures, by the driver's name.
    structures: HashMap<String, String>,
    blocks: HashMap<(qualifier::Storage, String), record::Block>,
    calls: CallGraph,
    interface: Interface,
    needs: prelude::Needs,
    /// The structures that `interface.input_structures` already holds.
    input_structures: BTreeSet<String>,
}

/// Joins the objects of a stage.
pub fn run(units: &[Unit], stage: Stage, target: &Target, options: &Options) -> Result<(String, Interface)> {
    let version = units.iter().map(|unit| unit.dialect.version).max().unwrap_or_default();
    let mut rewriter = Rewriter {
        stage,
        target,
        options,
        dialect: &Dialect::default(),
        is_first_object: true,
        rest: &[],
        position: Position::default(),
        depth: 0,
        scopes: Scopes::new(),
        functions: HashMap::new(),
        return_type: Type::default(),
        has_returned: false,
        out: Vec::with_capacity(units.iter().map(|unit| unit.tokens.len()).sum()),
        spent: 0,
        hoisted_structures: Vec::new(),
        hoisted: Vec::new(),
        trailer: Vec::new(),
        declared: Vec::new(),
        globals: HashMap::new(),
        structures: HashMap::new(),
        blocks: HashMap::new(),
        calls: CallGraph::default(),
        interface: Interface {
            version,
            core_version: version.max(330),
            exposed: options.exposed,
            ..Interface::default()
        },
        needs: prelude::Needs::default(),
        input_structures: BTreeSet::new(),
    };
    units.iter().try_for_each(|unit| rewriter.object(unit))?;
    rewriter.finish_variables()?;
    rewriter.out.extend(rewriter.calls.missing_bodies(options.alone));
    let mut text = rewriter.prelude(units);
    output::render(&rewriter.out, &mut text);
    Ok((text, rewriter.interface))
}

impl<'a> Rewriter<'a> {
    fn object(&mut self, unit: &'a Unit) -> Result {
        (self.dialect, self.rest, self.position) = (&unit.dialect, &unit.tokens, Position { file: 0, line: 1 });
        (self.scopes, self.functions) = (Scopes::new(), HashMap::new());
        if let Some(position) = unit.invariant_all.filter(|_| self.dialect.version >= 120) {
            if self.stage == Stage::Fragment && !self.dialect.es && !self.dialect.lenient {
                return position.error("`#pragma STDGL invariant(all)` cannot be used in a fragment shader");
            }
            self.interface.is_all_invariant = self.stage != Stage::Fragment;
        }
        while !self.rest.is_empty() {
            let start = self.out.len();
            if !self.skip(";") {
                self.declaration()?;
            }
            self.out.splice(start..start, self.hoisted.drain(..));
        }
        self.is_first_object = false;
        self.interface.output_conflict().map_or(Ok(()), |conflict| self.error(conflict))
    }

    fn port(&mut self, place: &Place) -> Option<&mut Port> {
        match *place {
            Place::Input(index) => self.interface.inputs.get_mut(index),
            Place::Output(index) => self.interface.outputs.get_mut(index),
            _ => None,
        }
    }

    fn error<T>(&self, message: impl Into<String>) -> Result<T> {
        self.position.error(message)
    }

    fn check(&self, holds: bool, message: &str) -> Result {
        if holds { Ok(()) } else { self.error(message) }
    }

    /// Refuses `feature` if the shader's version is older than the one that brought it.
    fn require_version(&self, version: u32, feature: &str) -> Result {
        if self.dialect.lacks(version) {
            return self.error(format!(
                "{feature} needs `#version {version}`; this is GLSL {}",
                dialect::spell(self.dialect.version)
            ));
        }
        Ok(())
    }

    fn unexpected<T>(&self, wanted: &str) -> Result<T> {
        match self.rest.first() {
            Some(token) => token.position.error(
                encoding::fault(&token.text)
                    .unwrap_or(format!("syntax error: expected {wanted}, found `{}`", token.text)),
            ),
            None => self.error(format!("syntax error: expected {wanted} at the end of the source")),
        }
    }

    /// The text of the token `ahead` tokens on, or "" past the end.
    fn peek(&self, ahead: usize) -> &'a str {
        self.rest.get(ahead).map_or("", |token| &token.text)
    }

    /// The next token, if it is a keyword in this shader's version, or else "".
    fn peek_keyword(&self) -> &'a str {
        Some(self.peek(0)).filter(|word| keywords::is_keyword(word, self.dialect)).unwrap_or("")
    }

    fn is_name(&self, ahead: usize) -> bool {
        self.rest
            .get(ahead)
            .is_some_and(|token| token.kind == Kind::Word && !keywords::is_keyword(&token.text, self.dialect))
    }

    /// Takes the next token without copying it.
    fn take(&mut self) -> Result<&'a Token> {
        let Some(token) = self.rest.split_off_first() else { return self.unexpected("more") };
        self.position = token.position;
        Ok(token)
    }

    fn take_name(&mut self) -> Result<&'a Token> {
        if self.is_name(0) { self.take() } else { self.unexpected("a name") }
    }

    /// Takes the next token and copies it.
    fn copy(&mut self) -> Result {
        let token = self.take()?;
        self.emit(token.text.clone());
        Ok(())
    }

    fn skip(&mut self, text: &str) -> bool {
        self.peek(0) == text && self.take().is_ok()
    }

    /// Copies the next token if it is `text`.
    fn accept(&mut self, text: &str) -> bool {
        self.peek(0) == text && self.copy().is_ok()
    }

    fn expect(&mut self, text: &str) -> Result {
        if self.accept(text) { Ok(()) } else { self.unexpected(&format!("`{text}`")) }
    }

    fn piece(&self, text: impl Into<Rc<str>>) -> Piece {
        Piece::new(text, self.position)
    }

    fn emit(&mut self, text: impl Into<Rc<str>>) {
        self.out.push(self.piece(text));
    }

    /// Counts output that the source has no tokens for, which could otherwise grow exponentially.
    fn spend(&mut self, bytes: usize) -> Result {
        self.spent = self.spent.saturating_add(bytes);
        if self.spent > limits::EXPANSION_BYTES {
            return self.error(format!("translation would add more than {} bytes", limits::EXPANSION_BYTES));
        }
        Ok(())
    }

    fn duplicate(&mut self, pieces: &[Piece]) -> Result<Vec<Piece>> {
        self.spend(pieces.iter().map(|piece| piece.text.len()).sum())?;
        Ok(pieces.to_vec())
    }

    /// Runs `parse` one level deeper. All recursion goes through here, which bounds the stack.
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth >= limits::NESTING {
            return self.error(format!("the source is nested more than {} deep", limits::NESTING));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn scoped<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.scopes.open();
        let parsed = parse(self);
        self.scopes.close();
        parsed
    }
}
