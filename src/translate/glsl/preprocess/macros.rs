//! Macro definitions and their expansion, by C's rules and within a budget.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::number;
use crate::translate::glsl::diagnostic::{Position, Result};
use crate::translate::glsl::lexer::{self, Kind, Token};
use crate::translate::glsl::limits;

/// The position of each parameter, by name.
type Parameters = HashMap<Rc<str>, usize>;

struct Macro {
    parameters: Option<Parameters>,
    body: Vec<Token>,
}

impl Macro {
    fn same_as(&self, other: &Self) -> bool {
        self.parameters == other.parameters && self.body.iter().map(|t| &t.text).eq(other.body.iter().map(|t| &t.text))
    }
}

/// What is still to be scanned, last first.
enum Item {
    Token(Token),
    /// The end of this macro's replacement, after which it may expand again.
    End(Rc<str>),
}

#[derive(Default)]
pub struct Macros {
    defined: HashMap<Rc<str>, Rc<Macro>>,
    expanding: HashSet<Rc<str>>,
    /// Whether `defined` is an operator.
    in_condition: bool,
    spent: usize,
}

impl Macros {
    pub fn predefine(&mut self, name: &str, value: u32) {
        let body = vec![number(value, Position::default())];
        self.defined.insert(name.into(), Rc::new(Macro { parameters: None, body }));
    }

    pub fn is_defined(&self, name: &str) -> bool {
        self.defined.contains_key(name) || matches!(name, "__LINE__" | "__FILE__")
    }

    pub fn define(&mut self, tokens: &[Token], position: Position, may_redefine: bool) -> Result {
        let Some((name, mut body)) = tokens.split_first().filter(|(name, _)| name.kind == Kind::Word) else {
            return position.error("#define needs a name");
        };
        check_not_reserved(name)?;
        let has_parameters = body.first().is_some_and(|open| open.is("(") && !open.spaced);
        let parameters = has_parameters.then(|| parameters(&mut body, position)).transpose()?;
        if [body.first(), body.last()].into_iter().flatten().any(|token| token.is("##")) {
            return position.error("`##` cannot be at either end of a macro");
        }
        if body.iter().any(|token| token.is("#")) {
            return position.error("GLSL has no `#` operator");
        }
        let new = Rc::new(Macro { parameters, body: body.to_vec() });
        match self.defined.insert(name.text.clone(), new.clone()) {
            Some(old) if !old.same_as(&new) && !may_redefine => {
                position.error(format!("macro `{}` is redefined", name.text))
            }
            _ => Ok(()),
        }
    }

    pub fn undefine(&mut self, name: &Token) -> Result {
        check_not_reserved(name)?;
        self.defined.remove(&name.text);
        Ok(())
    }

    pub fn expand(&mut self, tokens: Vec<Token>) -> Result<Vec<Token>> {
        self.in_condition = false;
        self.scan(tokens, 0)
    }

    pub fn expand_condition(&mut self, tokens: Vec<Token>) -> Result<Vec<Token>> {
        self.in_condition = true;
        self.scan(tokens, 0)
    }

    fn scan(&mut self, tokens: Vec<Token>, depth: usize) -> Result<Vec<Token>> {
        let mut input: Vec<Item> = tokens.into_iter().rev().map(Item::Token).collect();
        let mut output = Vec::new();
        while let Some(token) = self.next(&mut input) {
            let position = token.position;
            let definition = self.defined.get(&token.text).filter(|_| !token.painted).cloned();
            match (&*token.text, definition) {
                ("__LINE__", _) => output.push(number(position.line, position)),
                ("__FILE__", _) => output.push(number(position.file, position)),
                ("defined", _) if self.in_condition => output.push(self.test_defined(&mut input, position)?),
                (_, Some(definition)) if definition.parameters.is_none() || self.eat(&mut input, "(") => {
                    let replacement = self.replace(&token, &definition, &mut input, depth)?;
                    self.expanding.insert(token.text.clone());
                    input.push(Item::End(token.text));
                    input.extend(replacement.into_iter().rev().map(Item::Token));
                }
                _ => output.push(token),
            }
        }
        Ok(output)
    }

    fn next(&mut self, input: &mut Vec<Item>) -> Option<Token> {
        loop {
            match input.pop()? {
                Item::End(name) => _ = self.expanding.remove(&name),
                Item::Token(mut token) => {
                    token.painted |= self.expanding.contains(&token.text);
                    return Some(token);
                }
            }
        }
    }

    fn eat(&mut self, input: &mut Vec<Item>, text: &str) -> bool {
        let Some(token) = self.next(input) else { return false };
        let found = token.is(text);
        if !found {
            input.push(Item::Token(token));
        }
        found
    }

    fn test_defined(&mut self, input: &mut Vec<Item>, position: Position) -> Result<Token> {
        let bracketed = self.eat(input, "(");
        match self.next(input) {
            Some(name) if name.kind == Kind::Word && (!bracketed || self.eat(input, ")")) => {
                Ok(number(self.is_defined(&name.text).into(), position))
            }
            _ => position.error("`defined` takes one name"),
        }
    }

    /// Counts work done, so that a few lines of macros cannot take exponential time or memory.
    fn spend(&mut self, tokens: &[Token], position: Position) -> Result {
        self.spent += tokens.iter().map(|token| token.text.len()).sum::<usize>();
        if self.spent > limits::EXPANSION_BYTES {
            return position.error(format!("macros expand to more than {} bytes", limits::EXPANSION_BYTES));
        }
        Ok(())
    }

    /// Reads the arguments of a call, whose `(` is already taken.
    fn arguments(&mut self, name: &Token, count: usize, input: &mut Vec<Item>) -> Result<Vec<Vec<Token>>> {
        let (mut arguments, mut current, mut depth) = (Vec::new(), Vec::new(), 0);
        loop {
            let Some(token) = self.next(input) else {
                return name.position.error(format!("the call of macro `{}` has no `)`", name.text));
            };
            self.spend(std::slice::from_ref(&token), name.position)?;
            match &*token.text {
                ")" if depth == 0 => break,
                "," if depth == 0 => arguments.push(std::mem::take(&mut current)),
                text => {
                    depth += i32::from(text == "(") - i32::from(text == ")");
                    current.push(token);
                }
            }
        }
        if count > 0 || !current.is_empty() || !arguments.is_empty() {
            arguments.push(current);
        }
        if arguments.len() != count {
            return name.position.error(format!(
                "macro `{}` takes {count} arguments, not {}",
                name.text,
                arguments.len()
            ));
        }
        Ok(arguments)
    }

    /// The body of a macro with its arguments put in and `##` applied.
    fn replace(&mut self, name: &Token, definition: &Macro, input: &mut Vec<Item>, depth: usize) -> Result<Vec<Token>> {
        let position = name.position;
        if depth >= limits::NESTING {
            return position.error(format!("macro calls are nested more than {} deep", limits::NESTING));
        }
        let Macro { parameters, body } = definition;
        let arguments = match parameters {
            Some(parameters) => self.arguments(name, parameters.len(), input)?,
            None => Vec::new(),
        };
        self.spend(body, position)?;
        let (mut output, mut operand_start) = (Vec::new(), 0);
        for (index, token) in body.iter().enumerate().filter(|(_, token)| !token.is("##")) {
            let joins_left = index > 0 && body[index - 1].is("##");
            let joins_right = body.get(index + 1).is_some_and(|next| next.is("##"));
            let joint = output.len();
            match parameters.as_ref().and_then(|parameters| parameters.get(&token.text)) {
                Some(&argument) => {
                    let tokens = arguments[argument].clone();
                    self.spend(&tokens, position)?;
                    output.extend(if joins_left || joins_right { tokens } else { self.scan(tokens, depth + 1)? });
                }
                None => output.push(Token { position, ..token.clone() }),
            }
            if !joins_left {
                operand_start = joint;
            } else if operand_start < joint && joint < output.len() {
                let right = output.remove(joint);
                output[joint - 1] = paste(&output[joint - 1], &right)?;
                self.spend(&output[joint - 1..joint], position)?;
            }
        }
        Ok(output)
    }
}

fn paste(left: &Token, right: &Token) -> Result<Token> {
    let text = format!("{}{}", left.text, right.text);
    match lexer::scan(text.as_bytes()) {
        (kind, length) if length == text.len() => Ok(Token::new(kind, &text, left.position)),
        _ => left.position.error(format!("pasting `{}` and `{}` does not give a token", left.text, right.text)),
    }
}

fn check_not_reserved(name: &Token) -> Result {
    if name.text.starts_with("GL_") || matches!(&*name.text, "defined" | "__LINE__" | "__FILE__" | "__VERSION__") {
        return name.position.error(format!("the macro name `{}` is reserved", name.text));
    }
    Ok(())
}

/// Takes `(a, b)` off the front of a definition.
fn parameters(tokens: &mut &[Token], position: Position) -> Result<Parameters> {
    let mut parameters = Parameters::new();
    let Some(close) = tokens.iter().position(|token| token.is(")")) else {
        return position.error("the parameter list has no `)`");
    };
    let list = &tokens[1..close];
    *tokens = &tokens[close + 1..];
    for (index, parameter) in list.split(|token| token.is(",")).enumerate().filter(|_| !list.is_empty()) {
        match parameter {
            [name] if name.kind == Kind::Word && parameters.insert(name.text.clone(), index).is_none() => {}
            _ => return position.error("a macro's parameters must be distinct names"),
        }
    }
    Ok(parameters)
}
