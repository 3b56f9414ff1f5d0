//! Instructions and their operands.

use super::{Parser, Symbol};
use crate::state::Target;
use crate::translate::assembly::Result;
use crate::translate::assembly::limits::PARAMETERS;
use crate::translate::assembly::opcode::{Effect, Opcode, Operands};
use crate::translate::assembly::program::{Instruction, Operand, Output, Parameter, Register, Sampler};
use crate::translate::assembly::tokens::is_number;

const XYZW: &str = "xyzw";

impl Parser<'_> {
    pub(super) fn instruction(&mut self) -> Result {
        let Some((opcode, saturates)) = Opcode::named(self.tokens.peek(0), self.program.kind) else {
            return self.tokens.unexpected("an instruction of this kind of program, a declaration or `END`");
        };
        self.tokens.take();
        let destination = match opcode.effect {
            Effect::Kill => None,
            Effect::Address => Some((self.address()?, String::new())),
            _ => Some(self.destination()?),
        };
        let count = if let Operands::Vectors(count) | Operands::Scalars(count) = opcode.operands { count } else { 1 };
        let mut operands = Vec::new();
        for _ in 0..count {
            if destination.is_some() {
                self.tokens.expect(",")?;
            }
            operands.push(match opcode.operands {
                Operands::Selectors => self.selected_operand()?,
                shape => self.operand(matches!(shape, Operands::Scalars(_)))?,
            });
        }
        let unit = if opcode.operands == Operands::Texture { self.sampler()? } else { 0 };
        self.program.instructions.push(Instruction { opcode, saturates, destination, operands, unit });
        Ok(())
    }

    /// `word` in the letters `xyzw`, if it has only those, or in a fragment program only `rgba`.
    fn components(&self, word: &str) -> Option<String> {
        let spell = |letters: &str| {
            word.chars().map(|letter| XYZW.chars().nth(letters.find(letter)?)).collect::<Option<String>>()
        };
        spell(XYZW).or_else(|| spell("rgba").filter(|_| !self.is_vertex()))
    }

    /// A dot and components that are `legal`; `xyzw` if there is no dot.
    fn suffix(&mut self, wanted: &str, legal: impl Fn(&[u8]) -> bool) -> Result<String> {
        let has_dot = self.tokens.skip(".");
        let components = if has_dot { self.components(self.tokens.peek(0)) } else { Some(XYZW.to_owned()) };
        let Some(components) = components.filter(|own| !own.is_empty() && legal(own.as_bytes())) else {
            return self.tokens.unexpected(wanted);
        };
        if has_dot {
            self.tokens.take();
        }
        Ok(components)
    }

    fn destination(&mut self) -> Result<(Register, String)> {
        let start = self.tokens.position();
        let symbol = match self.tokens.peek(0) {
            "result" => Symbol::Register(Register::Output(self.output()?)),
            _ => self.symbol()?,
        };
        let register = match symbol {
            Symbol::Register(Register::Output(Output::Position)) if self.program.options.position_invariant => {
                return self.tokens.error_at(start, "a position-invariant program cannot write `result.position`");
            }
            Symbol::Register(register @ (Register::Temporary(_) | Register::Output(_))) => register,
            _ => return self.tokens.error_at(start, "only a temporary or a result can be written"),
        };
        let rank = |&letter: &u8| XYZW.find(char::from(letter));
        let is_mask = |mask: &[u8]| mask.is_sorted_by(|a, b| rank(a) < rank(b));
        Ok((register, self.suffix("a write mask, with its components in order", is_mask)?))
    }

    /// `name.x`
    fn address(&mut self) -> Result<Register> {
        let start = self.tokens.position();
        let Symbol::Register(Register::Address) = self.symbol()? else {
            return self.tokens.error_at(start, "this is not an address register");
        };
        self.tokens.member(&["x"]).map(|_| Register::Address)
    }

    fn source(&mut self) -> Result<Register> {
        let (word, start) = (self.tokens.peek(0), self.tokens.position());
        if word == self.input_word() {
            return self.input().map(Register::Input);
        } else if matches!(word, "state" | "program" | "{") || is_number(word) {
            return self.parameter();
        }
        match self.symbol()? {
            Symbol::Array(array) => self.element(array),
            Symbol::Register(Register::Output(_)) => self.tokens.error_at(start, "a result cannot be read"),
            Symbol::Register(Register::Address) => self.tokens.error_at(start, "an address register is only an index"),
            Symbol::Register(register) => Ok(register),
        }
    }

    fn element(&mut self, array: usize) -> Result<Register> {
        let elements = self.program.arrays[array].elements.clone();
        if !self.is_vertex() || is_number(self.tokens.peek(1)) {
            return Ok(Register::Parameter(elements.start + self.tokens.index(elements.len(), "the index")?));
        }
        self.tokens.expect("[")?;
        self.note_indexed(array)?;
        self.address()?;
        let offset = if self.tokens.skip("+") {
            self.tokens.integer(PARAMETERS, "an offset")? as i32
        } else if self.tokens.skip("-") {
            -(self.tokens.integer(PARAMETERS + 1, "a negative offset")? as i32)
        } else {
            0
        };
        self.tokens.expect("]").map(|()| Register::Indexed { array, offset })
    }

    /// No binding may occur twice among the arrays that are read through the address register.
    fn note_indexed(&mut self, array: usize) -> Result {
        if std::mem::replace(&mut self.program.arrays[array].is_indexed, true) {
            return Ok(());
        }
        let indexed = self.program.arrays.iter().filter(|array| array.is_indexed);
        let elements = indexed.flat_map(|array| &self.program.parameters[array.elements.clone()]);
        let bindings: Vec<_> = elements.filter(|element| !matches!(element, Parameter::Constant(_))).collect();
        if bindings.iter().enumerate().any(|(index, binding)| bindings[..index].contains(binding)) {
            return self.tokens.error("the arrays that are read through an address register bind one parameter twice");
        }
        Ok(())
    }

    fn operand(&mut self, is_scalar: bool) -> Result<Operand> {
        let (negated, register) = (self.tokens.minus(), self.source()?);
        let components = match is_scalar {
            true => self.suffix("one component, such as `.x`", |own| own.len() == 1)?,
            false => self.suffix("a swizzle of one or four components", |own| matches!(own.len(), 1 | 4))?,
        };
        let selectors = components.chars().cycle().take(if is_scalar { 1 } else { 4 });
        Ok(Operand { register, selectors: selectors.map(|component| (component, negated)).collect() })
    }

    /// The operand of `SWZ`.
    fn selected_operand(&mut self) -> Result<Operand> {
        let (register, mut selectors, mut letters) = (self.source()?, Vec::new(), String::new());
        for _ in 0..4 {
            self.tokens.expect(",")?;
            let (negated, word) = (self.tokens.minus(), self.tokens.peek(0));
            let selector = match word {
                "0" | "1" => word.chars().next(),
                _ => {
                    letters += word;
                    self.components(&letters).filter(|_| word.len() == 1).and_then(|mut all| all.pop())
                }
            };
            let Some(selector) = selector else {
                return self.tokens.unexpected("0, 1 or a component from the same set as the others");
            };
            self.tokens.take();
            selectors.push((selector, negated));
        }
        Ok(Operand { register, selectors })
    }

    /// `, texture[unit], target`. Returns the unit.
    fn sampler(&mut self) -> Result<usize> {
        self.tokens.expect(",")?;
        self.tokens.expect("texture")?;
        let unit = self.tokens.optional_index(self.resources.image_units, "a texture unit")?;
        self.tokens.expect(",")?;
        let word = self.tokens.peek(0);
        let (name, shadow) = word.strip_prefix("SHADOW").map_or((word, false), |name| (name, true));
        let target = match (name, shadow) {
            ("1D", _) => Target::Texture1d,
            ("2D", _) => Target::Texture2d,
            ("RECT", _) => Target::Rectangle,
            ("3D", false) => Target::Texture3d,
            ("CUBE", false) => Target::CubeMap,
            _ => return self.tokens.unexpected("a texture target, such as `2D`"),
        };
        if shadow && !self.program.options.shadow {
            return self.tokens.error(format!("`{word}` needs `OPTION ARB_fragment_program_shadow`"));
        }
        let sampler = Sampler { target, shadow };
        if *self.program.samplers.entry(unit).or_insert(sampler) != sampler {
            return self.tokens.error(format!("texture unit {unit} is already sampled with another target"));
        }
        self.tokens.take();
        Ok(unit)
    }
}
