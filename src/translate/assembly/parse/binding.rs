//! What a program can name outside itself: attributes, results, constants and stored parameters.

use std::ops::RangeInclusive;

use super::Parser;
use crate::base::limits::{ENV_PARAMETERS, LOCAL_PARAMETERS, TEXTURE_UNITS, VERTEX_ATTRIBS};
use crate::base::math::Vec4;
use crate::translate::assembly::Result;
use crate::translate::assembly::program::{Bank, Input, Output, Parameter};

impl Parser<'_> {
    /// The word that starts an attribute.
    pub(super) fn input_word(&self) -> &'static str {
        if self.is_vertex() { "vertex" } else { "fragment" }
    }

    pub(super) fn coordinate_set(&mut self) -> Result<usize> {
        self.tokens.optional_index(TEXTURE_UNITS, "a texture coordinate set")
    }

    /// Takes `.front` or `.back`, if there is one. Returns whether it is the back.
    pub(super) fn back(&mut self) -> bool {
        self.tokens.optional_member(&["front", "back"]) == Some("back")
    }

    fn secondary(&mut self) -> bool {
        self.tokens.optional_member(&["primary", "secondary"]) == Some("secondary")
    }

    pub(super) fn input(&mut self) -> Result<Input> {
        const MEMBERS: [&str; 6] = ["position", "color", "fogcoord", "texcoord", "normal", "attrib"];
        let start = self.tokens.position();
        self.tokens.expect(self.input_word())?;
        let input = match self.tokens.member(if self.is_vertex() { &MEMBERS } else { &MEMBERS[..4] })? {
            "position" => Input::Position,
            "color" if self.secondary() => Input::SecondaryColor,
            "color" => Input::Color,
            "fogcoord" => Input::FogCoord,
            "texcoord" => Input::TexCoord(self.coordinate_set()?),
            "normal" => Input::Normal,
            _ => Input::Generic(self.tokens.index(VERTEX_ATTRIBS, "an attribute's index")?),
        };
        if self.program.inputs.iter().any(|&other| other != input && other.slot() == input.slot()) {
            let message = format!("a program cannot use both `vertex.attrib[{}]` and its alias", input.slot());
            return self.tokens.error_at(start, message);
        }
        self.program.inputs.insert(input);
        Ok(input)
    }

    pub(super) fn output(&mut self) -> Result<Output> {
        self.tokens.expect("result")?;
        let members: &[_] = match self.is_vertex() {
            true => &["position", "color", "fogcoord", "pointsize", "texcoord"],
            false => &["color", "depth"],
        };
        Ok(match self.tokens.member(members)? {
            "position" => Output::Position,
            "color" if self.is_vertex() => Output::VertexColor { back: self.back(), secondary: self.secondary() },
            "color" if self.tokens.peek(0) == "[" && !self.program.options.draw_buffers => {
                return self.tokens.error("`result.color[n]` needs `OPTION ARB_draw_buffers`");
            }
            "color" => Output::FragmentColor(self.tokens.optional_index(self.resources.draw_buffers, "a draw buffer")?),
            "fogcoord" => Output::FogCoord,
            "pointsize" => Output::PointSize,
            "texcoord" => Output::TexCoord(self.coordinate_set()?),
            _ => Output::Depth,
        })
    }

    /// The vectors of one constant or binding. Only `in_array` may there be more than one.
    pub(super) fn parameters(&mut self, in_array: bool) -> Result<Vec<Parameter>> {
        if self.tokens.skip("state") {
            self.state(in_array)
        } else if self.tokens.skip("program") {
            let (bank, limit) = match self.tokens.member(&["env", "local"])? {
                "env" => (Bank::Env, ENV_PARAMETERS),
                _ => (Bank::Local, LOCAL_PARAMETERS),
            };
            let range = self.range(in_array, limit, "a parameter's index")?;
            Ok(range.map(|index| Parameter::Stored(bank, index)).collect())
        } else {
            Ok(vec![Parameter::Constant(self.constant()?)])
        }
    }

    /// `[index]`, or `in_array` also `[first..last]`.
    pub(super) fn range(&mut self, in_array: bool, limit: usize, what: &str) -> Result<RangeInclusive<usize>> {
        self.tokens.expect("[")?;
        let (start, first) = (self.tokens.position(), self.tokens.integer(limit, what)?);
        let last = if in_array && self.tokens.skip("..") { self.tokens.integer(limit, what)? } else { first };
        if last < first {
            return self.tokens.error_at(start, "a range must not end before it starts");
        }
        self.tokens.expect("]").map(|()| first..=last)
    }

    fn signed_number(&mut self) -> Result<f32> {
        Ok(if self.tokens.minus() { -self.tokens.number()? } else { self.tokens.number()? })
    }

    fn constant(&mut self) -> Result<Vec4> {
        if !self.tokens.skip("{") {
            return Ok([self.signed_number()?; 4]);
        }
        let mut value = [self.signed_number()?, 0.0, 0.0, 1.0];
        for component in &mut value[1..] {
            if self.tokens.skip(",") {
                *component = self.signed_number()?;
            }
        }
        self.tokens.expect("}").map(|()| value)
    }
}
