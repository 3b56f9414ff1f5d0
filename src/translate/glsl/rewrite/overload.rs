//! Choosing among the functions of one name, and converting the arguments for the one chosen.

use std::rc::Rc;

use super::Rewriter;
use super::call::{Argument, describe, values};
use super::conversion::Fit;
use super::function::{Parameter, Signature};
use crate::translate::glsl::builtins::functions::{self, Form};
use crate::translate::glsl::builtins::textures::TextureFunction;
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::types::{Element, Type};

/// The worst fit among a call's arguments, and the cost of all conversions.
type Rating = (Fit, u32);

enum Choice {
    Certain(usize),
    /// The driver has to choose. This one is possible.
    Open(usize),
    None,
}

fn rate(fits: impl Iterator<Item = Fit>) -> Rating {
    fits.fold((Fit::Exact, 0), |(worst, cost), fit| (worst.max(fit), cost + fit.cost()))
}

impl Rewriter<'_> {
    fn choose(&self, name: &str, ratings: impl Iterator<Item = Rating>, arguments: &[Argument]) -> Result<Choice> {
        let possible: Vec<_> = ratings.enumerate().filter(|(_, (worst, _))| *worst != Fit::No).collect();
        let Some(&(best, (worst, _))) = possible.iter().min_by_key(|(_, (worst, cost))| (*cost, *worst)) else {
            return Ok(Choice::None);
        };
        let is_unknown = values(arguments).any(|value| value.ty.element == Element::Unknown);
        Ok(match worst {
            Fit::Exact => Choice::Certain(best),
            _ if self.dialect.converts_more() => Choice::Open(best),
            Fit::Implicit if self.dialect.lacks(120) => Choice::None,
            _ if possible.len() == 1 => Choice::Certain(best),
            _ if is_unknown || worst == Fit::Unknown => Choice::Open(best),
            _ if self.dialect.lenient => Choice::Certain(best),
            _ => return self.error(format!("several functions `{name}` could take {}", describe(arguments))),
        })
    }

    fn no_match<T>(&self, name: &str, arguments: &[Argument]) -> Result<Option<T>> {
        self.check(!self.dialect.is_closed(), &format!("no function `{name}` takes {}", describe(arguments)))?;
        Ok(None)
    }

    /// The form of a built-in function that a call is to, if the translator can tell.
    pub(super) fn choose_form(
        &mut self,
        name: &str,
        forms: &'static [Form],
        arguments: &mut [Argument],
    ) -> Result<Option<&'static Form>> {
        let rating = |form: &Form| {
            let exists = form.parameters.len() == arguments.len() && !self.dialect.lacks(form.since);
            let fits =
                values(arguments).zip(&form.parameters).map(|(given, &shape)| self.fit(&given.ty, &shape.into()));
            if exists { rate(fits) } else { (Fit::No, 0) }
        };
        let form = match self.choose(name, forms.iter().map(rating), arguments)? {
            Choice::Certain(index) => &forms[index],
            Choice::Open(_) => return Ok(None),
            Choice::None => return self.no_match(name, arguments),
        };
        for (argument, &shape) in arguments.iter_mut().zip(&form.parameters) {
            self.convert_argument(argument, &shape.into())?;
        }
        Ok(Some(form))
    }

    fn parameter_fit(&self, given: &Type, parameter: &Parameter) -> Fit {
        match (parameter.is_input, parameter.is_output) {
            (true, true) => Some(self.fit(given, &parameter.ty)).filter(|&fit| fit <= Fit::Unknown).unwrap_or(Fit::No),
            (false, _) => self.fit(&parameter.ty, given),
            _ => self.fit(given, &parameter.ty),
        }
    }

    /// The driver's name and the result of the user's function that a call is to. Any function of the user's hides all
    /// built-ins of its name, except in lenient source.
    pub(super) fn user_call(&mut self, name: &str, arguments: &mut [Argument]) -> Result<Option<(Rc<str>, Type)>> {
        let Some(count) = self.functions.get(name).map(Vec::len) else { return Ok(None) };
        self.spend(count / 64)?;
        let overloads = &self.functions[name];
        let rating = |signature: &Signature| {
            let pairs = values(arguments).zip(&signature.parameters);
            let fits = pairs.map(|(given, parameter)| self.parameter_fit(&given.ty, parameter));
            if signature.parameters.len() == arguments.len() { rate(fits) } else { (Fit::No, 0) }
        };
        let is_overloaded =
            self.dialect.lenient && (functions::find(name).is_some() || TextureFunction::parse(name).is_some());
        let choice = self.choose(name, overloads.iter().map(rating), arguments)?;
        let (signature, is_certain) = match choice {
            Choice::Certain(index) if is_overloaded && rating(&overloads[index]).0 > Fit::Implicit => return Ok(None),
            Choice::Certain(index) => (overloads[index].clone(), true),
            Choice::Open(index) => (overloads[index].clone(), false),
            Choice::None if is_overloaded => return Ok(None),
            Choice::None => self.no_match(name, arguments)?.unwrap_or((overloads[0].clone(), false)),
        };
        self.note_call(&signature);
        for (argument, parameter) in arguments.iter_mut().zip(&signature.parameters) {
            if parameter.is_output {
                self.note_write(&argument.value)?;
            } else if is_certain {
                self.convert_argument(argument, &parameter.ty)?;
            }
        }
        Ok(Some(match is_certain {
            true => (self.adapted(&signature, arguments)?, signature.returns),
            false => (signature.spelling, Type::default()),
        }))
    }

    /// The function to call. Where the value of an `out` parameter has to be converted, that is one written here.
    fn adapted(&mut self, signature: &Signature, arguments: &[Argument]) -> Result<Rc<str>> {
        let pairs = || signature.parameters.iter().zip(values(arguments));
        let converts = |parameter: &Parameter, given: &Type| self.parameter_fit(given, parameter) > Fit::Unknown;
        if !pairs().any(|(parameter, given)| converts(parameter, &given.ty)) {
            return Ok(signature.spelling.clone());
        }
        let (mut declared, mut passed, mut before, mut after) = (Vec::new(), Vec::new(), String::new(), String::new());
        for (index, (parameter, given)) in pairs().enumerate() {
            let (name, ty) = (format!("fgl_given{index}"), self.stored(&given.ty).spelling());
            let direction = ["in", "out", "inout"][usize::from(parameter.is_output) << usize::from(parameter.is_input)];
            declared.push(format!("{direction} {ty} {name}"));
            if converts(parameter, &given.ty) {
                before += &format!("{} fgl_out{index}; ", parameter.ty.spelling());
                after += &format!("{name} = {ty}(fgl_out{index}); ");
                passed.push(format!("fgl_out{index}"));
            } else {
                passed.push(name);
            }
            if self.has_companion(&given.ty) {
                declared.push(format!(
                    "{} fgl_how{index}",
                    Type { array: given.ty.array, ..super::lookup::how() }.spelling()
                ));
                passed.push(format!("fgl_how{index}"));
            }
        }
        let (name, returns) = (format!("fgl_converting{}", self.spent), signature.returns.spelling());
        let (kept, given_back) = if returns == "void" {
            Default::default()
        } else {
            (format!("{returns} fgl_result = "), "return fgl_result; ")
        };
        let (declared, passed, callee) = (declared.join(", "), passed.join(", "), &signature.spelling);
        let text = format!("{returns} {name}({declared}) {{ {before}{kept}{callee}({passed}); {after}{given_back}}}");
        self.spend(text.len())?;
        self.hoisted.push(self.piece(text));
        Ok(name.into())
    }
}
