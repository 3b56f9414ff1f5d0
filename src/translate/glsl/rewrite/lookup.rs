//! Texture look-ups: their core names, and the sampling that the driver leaves to the shader.
//!
//! A look-up in a target that the driver lacks, or under state that it lacks, calls a function that `shader::lookup`
//! writes. For such state the source is translated again with a companion beside every sampler, be it a uniform, a member
//! or a parameter. The companion of a sampler expression is then the same expression with its last name changed.

use super::Rewriter;
use super::call::{Argument, describe, text_of};
use super::scope::Value;
use crate::state::texture::{Steps, Target};
use crate::translate::glsl::builtins::textures::{Sampler, TextureFunction, Verb};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::output::Piece;
use crate::translate::glsl::types::{Element, Length, Scalar, Type};
use crate::translate::glsl::{Stage, names};
use crate::translate::shader::lookup::{Level, Lookup};

/// The type of a companion.
pub fn how() -> Type {
    (Scalar::Float, 4, 4).into()
}

fn sampler_of(arguments: &[Argument]) -> Option<Sampler> {
    arguments.first().map(|first| &first.value.ty).filter(|ty| ty.array.is_none()).and_then(Sampler::of)
}

fn rows(argument: &Argument) -> Option<u8> {
    argument.value.ty.shape().map(|(_, _, rows)| rows)
}

impl Rewriter<'_> {
    /// The type that the driver is given. It differs for a sampler whose target the driver lacks.
    pub(super) fn stored(&self, ty: &Type) -> Type {
        let Some(sampler) = Sampler::of(ty) else { return ty.clone() };
        let stored = Sampler { target: sampler.target.stored_as(self.target.features), ..sampler };
        Type { element: Element::Opaque(stored.name().into()), array: ty.array }
    }

    /// Checks what the driver could not once the call has another name, and converts the arguments. Returns the type
    /// of the result.
    pub(super) fn check_lookup(
        &mut self,
        name: &str,
        function: &TextureFunction,
        arguments: &mut [Argument],
    ) -> Result<Type> {
        match function.old {
            None => self.require_version(130, &format!("`{name}`"))?,
            Some(old) if !old.standard && self.dialect.is_plain() => {
                return self.error(format!("`{name}` needs an extension that is not enabled"));
            }
            _ if self.dialect.is_closed() && self.stage != Stage::Vertex && function.level == "Lod" => {
                return self.error(format!("`{name}` in a fragment shader needs GL_ARB_shader_texture_lod"));
            }
            _ => {}
        }
        let Some(sampler) = sampler_of(arguments) else { return Ok(Type::default()) };
        let is_named_right = function.old.is_none_or(|old| {
            old.target == sampler.target && (old.shadow == sampler.shadow || function.verb == Verb::Size)
        });
        if !is_named_right || (function.verb == Verb::Sample && !self.suits(function, sampler, arguments)) {
            return self.error(format!("no function `{name}` takes {}", describe(arguments)));
        }
        if function.verb == Verb::Sample {
            self.convert_lookup(function, sampler, arguments)?;
        }
        Ok(match function.verb {
            Verb::Size => Type::vector(Scalar::Int, sampler.dimensions() - u8::from(sampler.target == Target::Cube)),
            _ if sampler.shadow && function.old.is_none() => Type::vector(Scalar::Float, 1),
            _ => Type::vector(sampler.scalar, 4),
        })
    }

    /// Whether the function has a form for this sampler and this many arguments.
    fn suits(&self, function: &TextureFunction, sampler: Sampler, arguments: &[Argument]) -> bool {
        let least = 2 + function.level_arguments() + usize::from(function.has_offset);
        let has_levels = sampler.target != Target::Rectangle;
        let takes_bias = self.stage == Stage::Fragment && has_levels && function.level.is_empty();
        let can_project = matches!(sampler.target, Target::D1 | Target::D2 | Target::Rectangle | Target::D3);
        let projects = |size| can_project && (size == 4 || size == sampler.coordinates() + 1);
        (least..=least + usize::from(takes_bias)).contains(&arguments.len())
            && (has_levels || function.level != "Lod")
            && (!function.projects || rows(&arguments[1]).is_none_or(projects))
    }

    fn convert_lookup(&mut self, function: &TextureFunction, sampler: Sampler, arguments: &mut [Argument]) -> Result {
        let offset = function.has_offset.then_some(2 + function.level_arguments());
        for (index, argument) in arguments.iter_mut().enumerate().skip(1).filter(|(index, _)| Some(*index) != offset) {
            let size = match index {
                1 if function.projects => rows(argument).unwrap_or(4),
                1 => sampler.coordinates(),
                _ if function.level == "Grad" => rows(argument).unwrap_or(1),
                _ => 1,
            };
            self.convert_argument(argument, &Type::vector(Scalar::Float, size))?;
        }
        Ok(())
    }

    pub(super) fn has_companion(&self, ty: &Type) -> bool {
        !self.options.steps.is_empty() && Sampler::of(ty).is_some_and(|sampler| sampler.scalar == Scalar::Float)
    }

    /// Declares the companion of a sampler whose name and `[length]` start at `start` in the output.
    pub(super) fn companion_declaration(&self, ty: &Type, start: usize) -> Option<Vec<Piece>> {
        if !self.has_companion(ty) {
            return None;
        }
        let mut pieces = self.out[start..].to_vec();
        pieces[0].text = names::companion(&pieces[0].text).into();
        // `sampler2D[2] maps` has its length before the name.
        if let (Some(Length::Known(length)), 1) = (ty.array, pieces.len()) {
            pieces.push(self.piece(format!("[{length}]")));
        }
        pieces.insert(0, self.piece(how().spelling()));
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

    pub(super) fn emit_lookup(&mut self, function: &TextureFunction, mut arguments: Vec<Argument>) -> Result {
        let Some(sampler) = sampler_of(&arguments) else {
            self.emit(&*function.core_name);
            self.emit_arguments(arguments);
            return Ok(());
        };
        let companion = self.companion(&arguments[0])?;
        let (mut head, mut tail) = (function.core_name.clone(), String::new());
        if let Some(lookup) = self.generated(function, sampler, &arguments) {
            head = lookup.name();
            self.needs.lookups.entry(head.clone()).or_insert_with(|| lookup.definition());
            arguments.extend(companion);
            tail += if sampler.shadow && function.old.is_none() { ".r" } else { "" };
        } else {
            tail += self.retarget(function, sampler, &mut arguments)?;
            if function.old.is_some_and(|old| old.shadow) {
                (head, tail) = (format!("vec4(vec3({head}"), "), 1.0)".to_owned());
            }
            let gives_color = function.verb != Verb::Size && (!sampler.shadow || function.old.is_some());
            if let Some(how) = companion.filter(|_| gives_color && self.options.steps.contains(Steps::SWIZZLE)) {
                (head, tail) = (format!("fgl_swizzled({head}"), format!("{tail}, {}[2])", text_of(&how.pieces)));
            }
        }
        self.emit(head);
        self.emit_arguments(arguments);
        self.emit_beside(&tail);
        Ok(())
    }

    /// The generated function to call, if the driver's will not do and there is one.
    fn generated(&self, function: &TextureFunction, sampler: Sampler, arguments: &[Argument]) -> Option<Lookup> {
        let Sampler { scalar, target, shadow } = sampler;
        let (stored_as, steps) = (target.stored_as(self.target.features), self.options.steps);
        let exists = function.verb == Verb::Sample && !function.has_offset && scalar == Scalar::Float;
        if !exists || target == Target::Buffer || (stored_as == target && steps.is_empty()) {
            return None;
        }
        let level = match function.level {
            "Lod" => Level::Lod,
            "Grad" => Level::Grad,
            _ if arguments.len() > 2 => Level::Bias,
            _ if self.stage == Stage::Fragment => Level::Implicit,
            _ => Level::Base,
        };
        let projected = if function.projects { Some(rows(&arguments[1])?) } else { None };
        Some(Lookup { target, stored_as, shadow, projected, level, steps })
    }

    /// Suits the arguments of one of the driver's functions to the 2D texture that stands for a 1D or a rectangle
    /// texture. Returns the swizzle that the result needs.
    fn retarget(
        &mut self,
        function: &TextureFunction,
        sampler: Sampler,
        arguments: &mut Vec<Argument>,
    ) -> Result<&'static str> {
        if sampler.target.stored_as(self.target.features) == sampler.target {
            return Ok("");
        }
        let is_plain = !function.projects && !sampler.shadow && function.level != "Grad" && arguments.len() > 1;
        self.check(
            function.verb == Verb::Size || is_plain,
            "OpenGL ES has no such look-up in a 1D or rectangle texture",
        )?;
        let (integer, filler) = if function.verb == Verb::Fetch { ("i", "0") } else { ("", "0.5") };
        match (function.verb, sampler.target) {
            (Verb::Size, Target::D1) => return Ok(".x"),
            (Verb::Size, Target::Array1D) => return Ok(".xz"),
            (Verb::Size, _) => arguments.push(self.added("0")),
            (Verb::Fetch, Target::Rectangle) => arguments.insert(2, self.added("0")),
            (_, Target::Rectangle) => {
                let image = text_of(&self.duplicate(&arguments[0].pieces)?);
                arguments[1].wrap("(", &format!(") / vec2(textureSize({image}, 0))"));
            }
            (_, Target::D1) => arguments[1].wrap(&format!("{integer}vec2("), &format!(", {filler})")),
            _ => arguments[1].wrap(&format!("{integer}vec3("), &format!(", {filler}).xzy")),
        }
        let offset = 2 + if function.verb == Verb::Fetch { 1 } else { function.level_arguments() };
        if let Some(offset) =
            arguments.get_mut(offset).filter(|_| function.has_offset && sampler.target != Target::Rectangle)
        {
            offset.wrap("ivec2(", ", 0)");
        }
        Ok("")
    }
}
