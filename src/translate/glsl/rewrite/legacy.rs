//! Uses and redeclarations of the built-in variables that core GLSL lacks.

use std::rc::Rc;

use super::Rewriter;
use super::qualifier::{Qualifiers, Storage};
use super::scope::{Place, Symbol, Value};
use crate::base::features::Features;
use crate::translate::glsl::builtins::variables;
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::interface::StatePart;
use crate::translate::glsl::lexer::Token;
use crate::translate::glsl::types::{Element, Length, Record, Scalar, Type};
use crate::translate::glsl::{Stage, Varying, names};

impl Rewriter<'_> {
    /// The driver's name for the variable `name`, and what is known of it.
    pub(super) fn variable(&mut self, name: &Token) -> Result<(Rc<str>, Value)> {
        let text = &name.text;
        if let Some(Symbol::Variable(spelling, value)) = self.scopes.find(text) {
            return Ok((spelling.clone(), value.clone()));
        }
        if let Some(value) = self.target.constant(text) {
            return Ok((value.to_string().into(), Value::number_of(Scalar::Int, value.into())));
        }
        if let Some(value) = self.legacy_variable(text) {
            return Ok((names::built_in(text).into(), value));
        }
        let later = variables::later_integer(text).filter(|_| !self.dialect.is_closed());
        let text = &later.map_or_else(|| text.clone(), Rc::from);
        let ty = match variables::kept(text, self.stage).or(later.map(|_| "int")) {
            None if &**text == "gl_ClipDistance" && !self.dialect.is_closed() => {
                Some(Type::vector(Scalar::Float, 1).array_of(Length::Unknown))
            }
            ty => ty.map(|ty| self.built_in_type(ty)),
        };
        if ty.is_none() && (self.dialect.is_closed() || !text.starts_with("gl_")) {
            return self.error(format!("`{text}` is not declared"));
        }
        self.interface.counts_primitives |= text.starts_with("gl_PrimitiveID");
        let variable = !text.starts_with("gl_Max") && !text.starts_with("gl_Min") && &**text != "gl_WorkGroupSize";
        Ok((text.clone(), Value { variable, ..Value::variable(ty.unwrap_or_default(), Place::Core(text.clone())) }))
    }

    fn legacy_variable(&mut self, name: &str) -> Option<Value> {
        if let Some(varying) = self.legacy_varying(name) {
            return Some(self.use_varying(varying));
        }
        if self.dialect.core {
            return None;
        }
        if let Some(ty) = variables::attribute(name).filter(|_| self.stage == Stage::Vertex) {
            self.interface.attributes.insert(names::built_in(name), ty);
            return Some(Value::variable(self.built_in_type(ty), Place::Other));
        }
        let (element, bound) = variables::uniform(name)?;
        self.needs.uniforms.insert(name.to_owned());
        let array = bound.map(|bound| Length::Known(self.bound(bound)));
        let whole = StatePart { variable: names::built_in(name), index: None, member: None };
        Some(Value::variable(Type { array, ..self.built_in_type(element) }, Place::State(Box::new(whole))))
    }

    pub(super) fn bound(&self, constant: &str) -> u32 {
        self.target.constant(constant).unwrap_or(1)
    }

    fn legacy_varying(&self, name: &str) -> Option<Varying> {
        if name == "gl_ClipDistance"
            && !self.dialect.is_closed()
            && !self.target.features.contains(Features::CLIP_DISTANCES)
        {
            return Some(Varying::ClipDistance);
        }
        // Core GLSL kept these, or did at first.
        let in_core = |varying: &Varying| {
            matches!(varying, Varying::FrontFacing | Varying::PointCoord | Varying::FragColor | Varying::FragData)
        };
        Varying::named(name, self.stage).filter(|varying| !self.dialect.core || in_core(varying))
    }

    pub(super) fn is_legacy_varying(&self, name: &str) -> bool {
        self.legacy_varying(name).is_some()
    }

    fn use_varying(&mut self, varying: Varying) -> Value {
        let limit = varying.bound().map(|bound| self.bound(bound));
        let element = self.built_in_type(varying.type_name());
        let usage = self.interface.varyings.entry(varying).or_default();
        if varying == Varying::FragData {
            usage.length = limit;
        }
        let array = limit.map(|_| usage.length.map_or(Length::Unsized, Length::Known));
        Value::variable(Type { array, ..element }, Place::Varying(varying))
    }

    pub(super) fn use_ftransform(&mut self) -> Result {
        self.check(self.stage == Stage::Vertex && !self.dialect.core, "`ftransform` is only for old vertex shaders")?;
        for name in ["gl_ModelViewProjectionMatrix", "gl_Vertex"] {
            self.legacy_variable(name).inspect(|value| self.note_read(value));
        }
        Ok(())
    }

    fn built_in_type(&mut self, name: &str) -> Type {
        Type::named(name).or_else(|| self.built_in_structure(name)).unwrap_or_default()
    }

    pub(super) fn is_built_in_structure(&self, name: &str) -> bool {
        variables::structure(name).is_some() && (!self.dialect.core || name == variables::DEPTH_RANGE)
    }

    pub(super) fn built_in_structure(&mut self, name: &str) -> Option<Type> {
        let runs = variables::structure(name).filter(|_| self.is_built_in_structure(name))?;
        let record = self.needs.structures.entry(name.to_owned()).or_insert_with(|| {
            let spelling = if name == variables::DEPTH_RANGE { name.to_owned() } else { names::built_in(name) };
            let mut record = Record::new(spelling);
            for (ty, member) in
                runs.iter().flat_map(|&(ty, members)| members.split(' ').map(move |member| (ty, member)))
            {
                record.add(member.into(), "", Type::named(ty).unwrap_or_default());
            }
            Rc::new(record)
        });
        Some(Element::Record(record.clone()).into())
    }

    pub(super) fn note_read(&mut self, value: &Value) {
        if let Place::State(part) = &value.place {
            self.interface.state.insert(StatePart::clone(part));
        }
    }

    /// Records an assignment to `target`. The driver cannot tell that an input which became a global is read-only.
    pub(super) fn note_write(&mut self, target: &Value) -> Result {
        match &target.place {
            Place::Varying(varying)
                if self.stage == Stage::Fragment
                    && !self.dialect.lenient
                    && !matches!(varying, Varying::FragColor | Varying::FragData) =>
            {
                return self.error(format!("`gl_{varying:?}` is read-only in a fragment shader"));
            }
            Place::Varying(Varying::ClipDistance) => _ = self.interface.written.insert("gl_ClipDistance".to_owned()),
            Place::Core(name) => _ = self.interface.written.insert(name.to_string()),
            place => self.port(place).into_iter().for_each(|port| port.written = true),
        }
        Ok(())
    }

    /// Records that one element of an array is used, or with no `index` all of them.
    pub(super) fn note_elements(&mut self, array: &Value, index: Option<&Value>) -> Result {
        let Some(declared) = array.ty.array else { return Ok(()) };
        let constant = index.and_then(Value::number);
        let has_no_length =
            array.growing.is_some() || matches!((&array.place, declared), (Place::Varying(_), Length::Unsized));
        let is_foldable = index.is_some_and(|index| !index.variable);
        let takes_longest = array.growing.is_none() && (is_foldable || self.dialect.lenient);
        let asks_length = self.peek(1) == "length" && self.dialect.version >= 140;
        if has_no_length && constant.is_none() && !takes_longest && !asks_length {
            return self.error("an array that is declared without a length can be used only with a constant index");
        }
        if let (Some(id), Some(index)) = (array.growing, constant) {
            self.declared[id].needed = self.declared[id].needed.max((index as u32).saturating_add(1));
        }
        let Place::Varying(varying) = array.place else { return Ok(()) };
        let limit = self.bound(varying.bound().unwrap_or_default());
        if constant.is_some_and(|index| index < 0.0 || index >= limit.into()) {
            return self.error(format!("the index of `gl_{varying:?}` must be from 0 to {}", limit - 1));
        }
        let usage = self.interface.varyings.entry(varying).or_default();
        if constant.is_none() {
            usage.length.get_or_insert(limit);
        }
        usage.elements |= match constant {
            Some(index) => 1 << index as u32,
            None => (1 << usage.length.unwrap_or(0)) - 1,
        };
        Ok(())
    }

    /// `invariant gl_FrontColor;` needs nothing more: the variable is only copied to an output.
    pub(super) fn qualify_legacy_varying(&mut self, name: &Token) -> Result {
        let used = self.legacy_varying(&name.text).is_some_and(|varying| self.interface.uses(varying));
        self.check(
            !used || !self.is_first_object,
            &format!("`{}` cannot be made invariant after it is used", name.text),
        )
    }

    /// `varying vec4 gl_TexCoord[2];` or `flat in vec4 gl_Color;`, which starts at `start` in the output.
    pub(super) fn redeclaration(&mut self, start: usize, qualifiers: &Qualifiers, ty: &Type) -> Result {
        let direction = if self.stage == Stage::Fragment { Storage::In } else { Storage::Out };
        let right_storage =
            qualifiers.storage == direction && (qualifiers.old_spelling.is_some() || !self.dialect.is_closed());
        if !right_storage || !self.scopes.is_global() {
            self.take()?;
            return self.error("a built-in varying can be redeclared only as what it is, at global scope");
        }
        self.member_redeclaration(start, qualifiers, ty)
    }

    /// Notes what a redeclaration says, and drops it. The prelude declares the variable.
    pub(super) fn member_redeclaration(&mut self, start: usize, qualifiers: &Qualifiers, ty: &Type) -> Result {
        loop {
            let name = self.take_name()?;
            let ty = self.array_suffix(ty.clone())?;
            let Some(varying) = self.legacy_varying(&name.text) else {
                return self.error("expected a built-in varying");
            };
            self.redeclare(varying, qualifiers, &ty)?;
            if !self.accept(",") {
                self.expect(";")?;
                self.out.truncate(start);
                return Ok(());
            }
        }
    }

    fn redeclare(&mut self, varying: Varying, qualifiers: &Qualifiers, ty: &Type) -> Result {
        let limit = varying.bound().map(|bound| self.bound(bound));
        if ty.element_name().as_deref() != Some(varying.type_name()) || ty.array.is_some() != limit.is_some() {
            return self.error(format!("`gl_{varying:?}` is redeclared with another type"));
        }
        if limit.is_none() {
            self.require_version(130, &format!("redeclaring `gl_{varying:?}`"))?;
        }
        let length = match ty.array {
            Some(Length::Known(length)) => Some(length),
            Some(Length::Unknown) => limit,
            _ => None,
        };
        let usage = self.interface.varyings.entry(varying).or_default();
        let fits = length.is_none_or(|length| length > 0 && Some(length) <= limit && usage.elements >> length == 0);
        let agrees = usage.length.is_none() || usage.length == length || (length.is_none() && !self.is_first_object);
        usage.length = length.or(usage.length);
        usage.interpolation.clone_from(&qualifiers.interpolation);
        self.check(fits && agrees, &format!("`gl_{varying:?}` cannot be redeclared with this length"))
    }

    /// Rewrites `gl_in[i].gl_FrontColor`, which starts at `start` in the output, to read the block that carries it.
    pub(super) fn carried_member(&mut self, start: usize, parent: &Value, name: &str) -> Option<Value> {
        let varying = self.legacy_varying(name)?;
        let (direction, carried) = match &parent.place {
            Place::Core(array) if &**array == "gl_in" => ("in", &mut self.interface.carried_in),
            Place::Core(array) if &**array == "gl_out" => ("out", &mut self.interface.carried_out),
            _ => return None,
        };
        carried.insert(varying);
        let array = self.out[start..].iter_mut().find(|piece| &*piece.text != "(")?;
        array.text = varying.block_instance(direction).into();
        self.emit("value");
        let array = varying.bound().map(|bound| Length::Known(self.bound(bound)));
        Some(Value::variable(Type { array, ..self.built_in_type(varying.type_name()) }, Place::Other))
    }
}
