//! Texture lookups: their core names, and the sampling state that core lacks.
//!
//! `GL_CLAMP`, a unit's LOD bias and `GL_DEPTH_TEXTURE_MODE` on a comparison have to be done in the shader. When a draw
//! needs one, the source is translated again with a companion beside every sampler, be it a uniform, a member or a
//! parameter. The companion of a sampler expression is then the same expression with its last name changed.

use super::Rewriter;
use super::call::{Argument, describe, values};
use super::prelude::{SAMPLING, SAMPLING_2D};
use super::scope::Value;
use crate::translate::glsl::builtins::functions::Lookup;
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::output::Piece;
use crate::translate::glsl::types::{Element, Length, Scalar, Type};
use crate::translate::glsl::{Stage, names};

impl Rewriter<'_> {
    /// Checks a call by an old name, which core's overloaded name would not do. Returns the type of its result.
    pub(super) fn check_lookup(&self, name: &str, lookup: &Lookup, arguments: &[Argument]) -> Result<Type> {
        if self.dialect.extensions.is_empty() && !lookup.standard {
            return self.error(format!("`{name}` needs an extension that is not enabled"));
        }
        if self.dialect.is_closed() && self.stage != Stage::Vertex && lookup.core_name.ends_with("Lod") {
            return self.error(format!("`{name}` in a fragment shader needs GL_ARB_shader_texture_lod"));
        }
        let sampler = match values(arguments).next().map(|value| &value.ty.element) {
            Some(Element::Opaque(sampler)) => sampler,
            _ => return Ok(Type::default()),
        };
        let converts = values(arguments).any(|value| value.ty.scalar() == Some(Scalar::Int));
        if sampler.trim_start_matches(['i', 'u']) != lookup.sampler || (converts && self.dialect.lacks(120)) {
            return self.error(format!("no function `{name}` takes {}", describe(arguments)));
        }
        Ok(if lookup.standard && sampler.starts_with('s') { Type::vector(Scalar::Float, 4) } else { Type::default() })
    }

    fn has_companion(&self, ty: &Type) -> bool {
        self.options.adjust_sampling && matches!(&ty.element, Element::Opaque(name) if name.starts_with("sampler"))
    }

    /// Declares the companion of a sampler whose name and `[length]` start at `start` in the output.
    pub(super) fn companion_declaration(&self, ty: &Type, start: usize) -> Option<Vec<Piece>> {
        if !self.has_companion(ty) {
            return None;
        }
        let mut pieces = self.out[start..].to_vec();
        if let Some(name) = pieces.first_mut().filter(|name| &*name.text != "[") {
            name.text = names::companion(&name.text).into();
        }
        // `sampler2D[2] maps` has its length before the name.
        if let (Some(Length::Known(length)), ..=1) = (ty.array, pieces.len()) {
            pieces.push(self.piece(format!("[{length}]")));
        }
        pieces.insert(0, self.piece("mat2x4"));
        Some(pieces)
    }

    fn companion(&mut self, sampler: &Argument) -> Result<Option<Argument>> {
        if !self.has_companion(&sampler.value.ty) {
            return Ok(None);
        }
        let mut pieces = self.duplicate(&sampler.pieces)?;
        let mut depth = 0;
        let name = pieces.iter_mut().rev().find(|piece| {
            depth += i32::from(&*piece.text == "]") - i32::from(&*piece.text == "[");
            depth == 0 && !matches!(&*piece.text, "[" | ")")
        });
        if let Some(name) = name {
            name.text = names::companion(&name.text).into();
        }
        Ok(Some(Argument { value: Value::default(), pieces }))
    }

    /// The arguments of a call to a user's function, each sampler followed by its companion.
    pub(super) fn with_companions(&mut self, arguments: Vec<Argument>) -> Result<Vec<Argument>> {
        let mut all = Vec::with_capacity(arguments.len());
        for argument in arguments {
            let companion = self.companion(&argument)?;
            all.push(argument);
            all.extend(companion);
        }
        Ok(all)
    }

    pub(super) fn emit_lookup(&mut self, name: &str, widened: bool, mut arguments: Vec<Argument>) -> Result {
        let companion = arguments.first().map(|sampler| self.companion(sampler)).transpose()?.flatten();
        let companion = companion.as_ref().map(Argument::text);
        let mut name = name;
        if let Some(companion) = &companion {
            self.interface.helpers.insert(SAMPLING);
            name = self.adjust_arguments(name, companion, &mut arguments);
        }
        let (before, after) = match companion {
            _ if !widened => ("", None),
            Some(companion) => ("fgl_depth_result(", Some(format!(", {companion})"))),
            None => ("vec4(vec3(", Some("), 1.0)".to_owned())),
        };
        self.emit(format!("{before}{name}"));
        self.emit_arguments(arguments);
        self.out.extend(after.map(|after| Piece { text: after.into(), position: self.position }));
        Ok(())
    }

    /// Clamps the coordinates and adds the unit's bias to the level of detail. Returns the function to call.
    fn adjust_arguments<'n>(&mut self, name: &'n str, companion: &str, arguments: &mut Vec<Argument>) -> &'n str {
        if arguments.len() < 2 || !matches!(name, "texture" | "textureProj" | "textureLod" | "textureProjLod") {
            return name;
        }
        let sampler = arguments[0].value.ty.element_name().unwrap_or_default();
        let is_rectangle = sampler.contains("Rect");
        let takes_bias = self.stage == Stage::Fragment && !is_rectangle && !sampler.ends_with("ArrayShadow");
        let bias = format!("{companion}[0].w");
        let position = self.position;
        let added =
            |text: &str| Argument { value: Value::default(), pieces: vec![Piece { text: text.into(), position }] };
        match arguments.get_mut(2) {
            Some(level) => level.wrap("(", &format!(") + {bias}")),
            None if takes_bias => arguments.push(added(&bias)),
            None => {}
        }
        if takes_bias && name == "texture" && sampler == "sampler2D" {
            arguments.push(added(companion));
            self.interface.helpers.insert(SAMPLING_2D);
            return "fgl_texture";
        }
        let size =
            if is_rectangle { format!(" * vec3(textureSize({}), 0.0)", arguments[0].text()) } else { String::new() };
        let clamp = if name.contains("Proj") { "fgl_clamp_projected(" } else { "fgl_clamp(" };
        arguments[1].wrap(clamp, &format!(", {companion}[0].xyz{size})"));
        name
    }
}
