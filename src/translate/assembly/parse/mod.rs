//! Reads a program by recursive descent: here its options and declarations.

mod binding;
mod instruction;
mod state;

use rustc_hash::FxHashMap;

use super::limits::{self, PARAMETERS};
use super::opcode::Opcode;
use super::program::{Array, Parameter, Program, Register};
use super::tokens::{Tokens, is_name};
use super::{Kind, Resources, Result};
use crate::translate::shader::FogMode;

/// What a declared name stands for.
#[derive(Clone, Copy)]
enum Symbol {
    Register(Register),
    Array(usize),
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    resources: Resources,
    symbols: FxHashMap<&'a str, Symbol>,
    program: Program<'a>,
}

/// `source` is ASCII.
pub fn run(source: &str, kind: Kind, resources: Resources) -> Result<Program<'_>> {
    let mut parser =
        Parser { tokens: Tokens::new(source), resources, symbols: FxHashMap::default(), program: Program::new(kind) };
    parser.tokens.expect(if kind == Kind::Vertex { "!!ARBvp1.0" } else { "!!ARBfp1.0" })?;
    while parser.tokens.skip("OPTION") {
        parser.option()?;
        parser.tokens.expect(";")?;
    }
    while !parser.tokens.skip("END") {
        parser.statement()?;
        parser.tokens.expect(";")?;
    }
    Ok(parser.program)
}

/// Chooses one of several options that exclude each other. Naming the same one twice is no fault.
fn choose<T: PartialEq + Copy>(slot: &mut Option<T>, choice: T) -> bool {
    *slot.get_or_insert(choice) == choice
}

impl<'a> Parser<'a> {
    fn is_vertex(&self) -> bool {
        self.program.kind == Kind::Vertex
    }

    fn option(&mut self) -> Result {
        let (name, options) = (self.tokens.peek(0), &mut self.program.options);
        let turn_on = |switch: &mut bool| {
            *switch = true;
            true
        };
        let agrees = match (self.program.kind, name) {
            (Kind::Vertex, "ARB_position_invariant") => turn_on(&mut options.position_invariant),
            (Kind::Fragment, "ARB_fog_linear") => choose(&mut options.fog, FogMode::Linear),
            (Kind::Fragment, "ARB_fog_exp") => choose(&mut options.fog, FogMode::Exp),
            (Kind::Fragment, "ARB_fog_exp2") => choose(&mut options.fog, FogMode::Exp2),
            (Kind::Fragment, "ARB_precision_hint_fastest") => choose(&mut options.prefers_speed, true),
            (Kind::Fragment, "ARB_precision_hint_nicest") => choose(&mut options.prefers_speed, false),
            (Kind::Fragment, "ARB_fragment_program_shadow") => turn_on(&mut options.shadow),
            (Kind::Fragment, "ARB_draw_buffers" | "ATI_draw_buffers") => turn_on(&mut options.draw_buffers),
            (Kind::Fragment, "ARB_fragment_coord_origin_upper_left") => turn_on(&mut options.origin_upper_left),
            (Kind::Fragment, "ARB_fragment_coord_pixel_center_integer") => turn_on(&mut options.pixel_center_integer),
            _ => return self.tokens.unexpected("an option that this kind of program supports"),
        };
        if !agrees {
            return self.tokens.error(format!("`{name}` contradicts an earlier option"));
        }
        self.tokens.take();
        Ok(())
    }

    fn statement(&mut self) -> Result {
        let (word, start) = (self.tokens.peek(0), self.tokens.position());
        match word {
            "TEMP" => self.variables(|program, name| {
                program.temporaries.push(name);
                Register::Temporary(program.temporaries.len() - 1)
            }),
            "ADDRESS" if self.is_vertex() => self.variables(|program, _| {
                program.address_registers += 1;
                Register::Address
            }),
            "ATTRIB" => self.definition(|parser| Ok(Symbol::Register(Register::Input(parser.input()?)))),
            "OUTPUT" => self.definition(|parser| Ok(Symbol::Register(Register::Output(parser.output()?)))),
            "ALIAS" => self.definition(Self::symbol),
            "PARAM" if self.tokens.peek(2) == "[" => self.array(),
            "PARAM" => self.definition(|parser| Ok(Symbol::Register(parser.parameter()?))),
            "OPTION" => self.tokens.error("options must come before all declarations and instructions"),
            _ => self.instruction(),
        }?;
        self.check_limits(start)
    }

    /// Blames the statement that starts at `start`.
    fn check_limits(&self, start: usize) -> Result {
        let (program, most) = (&self.program, limits::most(self.program.kind));
        let counts = [
            (program.instructions.len(), most.instructions, "instructions"),
            (program.temporaries.len(), most.temporaries, "temporaries"),
            (program.parameters.len(), most.parameters, "parameters"),
            (program.address_registers, most.address_registers, "address register"),
        ];
        match counts.into_iter().find(|(count, most, _)| count > most) {
            Some((_, most, what)) => self.tokens.error_at(start, format!("a program may have only {most} {what}")),
            None => Ok(()),
        }
    }

    fn is_reserved(&self, word: &str) -> bool {
        match word {
            "ALIAS" | "ATTRIB" | "END" | "OPTION" | "OUTPUT" | "PARAM" | "TEMP" | "program" | "result" | "state" => {
                true
            }
            "ADDRESS" | "vertex" => self.is_vertex(),
            "fragment" | "texture" => !self.is_vertex(),
            _ => Opcode::named(word, self.program.kind).is_some(),
        }
    }

    fn new_name(&mut self) -> Result<&'a str> {
        match self.tokens.peek(0) {
            name if !is_name(name) => self.tokens.unexpected("a name"),
            name if self.is_reserved(name) => self.tokens.error(format!("`{name}` is a reserved word")),
            name if self.symbols.contains_key(name) => self.tokens.error(format!("`{name:.40}` is already declared")),
            _ => Ok(self.tokens.take()),
        }
    }

    fn symbol(&mut self) -> Result<Symbol> {
        let name = self.tokens.peek(0);
        let symbol = match self.symbols.get(name) {
            Some(&symbol) => symbol,
            None if is_name(name) && !self.is_reserved(name) => {
                return self.tokens.error(format!("`{name:.40}` is not declared"));
            }
            None => return self.tokens.unexpected("a variable"),
        };
        self.tokens.take();
        Ok(symbol)
    }

    /// `KEYWORD name, name...`
    fn variables(&mut self, add: fn(&mut Program<'a>, &'a str) -> Register) -> Result {
        self.tokens.take();
        loop {
            let name = self.new_name()?;
            self.symbols.insert(name, Symbol::Register(add(&mut self.program, name)));
            if !self.tokens.skip(",") {
                return Ok(());
            }
        }
    }

    /// `KEYWORD name = meaning`
    fn definition(&mut self, meaning: fn(&mut Self) -> Result<Symbol>) -> Result {
        self.tokens.take();
        let name = self.new_name()?;
        self.tokens.expect("=")?;
        let symbol = meaning(self)?;
        self.symbols.insert(name, symbol);
        Ok(())
    }

    /// `PARAM name[size] = { items }`
    fn array(&mut self) -> Result {
        self.tokens.take();
        let name = self.new_name()?;
        self.tokens.expect("[")?;
        let (place, is_sized) = (self.tokens.position(), self.tokens.peek(0) != "]");
        let size = is_sized.then(|| self.tokens.integer(PARAMETERS + 1, "an array's size")).transpose()?;
        ["]", "=", "{"].into_iter().try_for_each(|token| self.tokens.expect(token))?;
        let first = self.program.parameters.len();
        while self.program.parameters.len() == first || self.tokens.skip(",") {
            let start = self.tokens.position();
            let items = self.parameters(true)?;
            self.program.parameters.extend(items);
            self.check_limits(start)?;
        }
        self.tokens.expect("}")?;
        let elements = first..self.program.parameters.len();
        if let Some(size) = size.filter(|&size| size != elements.len()) {
            return self
                .tokens
                .error_at(place, format!("the size is {size}, but {} vectors are given", elements.len()));
        }
        self.symbols.insert(name, Symbol::Array(self.program.arrays.len()));
        self.program.arrays.push(Array { name, elements, is_indexed: false });
        Ok(())
    }

    /// One vector outside an array.
    fn parameter(&mut self) -> Result<Register> {
        let parameter: Parameter = self.parameters(false)?.remove(0);
        let all = &mut self.program.parameters;
        let known = all.iter().position(|own| *own == parameter);
        Ok(Register::Parameter(known.unwrap_or_else(|| {
            all.push(parameter);
            all.len() - 1
        })))
    }
}
