//! Qualifiers: `attribute` and `varying` become `in` and `out`, and keep their old restrictions.

use super::Rewriter;
use crate::translate::glsl::Stage;
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::types::{Element, Scalar, Type};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Storage {
    #[default]
    None,
    Const,
    Uniform,
    In,
    Out,
    InOut,
    /// `buffer` or `shared`.
    Memory,
}

#[derive(Clone, Debug, Default)]
pub struct Qualifiers {
    pub storage: Storage,
    /// `attribute` or `varying`, if that is how the storage was spelled.
    pub old_spelling: Option<&'static str>,
    pub interpolation: String,
    pub invariant: bool,
    pub subroutine: bool,
    pub location: Option<u32>,
    pub points: bool,
    pub any: bool,
}

impl Rewriter<'_> {
    pub(super) fn at_qualifier(&self) -> bool {
        const QUALIFIERS: &str = "const uniform attribute varying in out inout buffer shared invariant precise flat smooth \
            noperspective centroid sample patch lowp mediump highp coherent volatile restrict readonly writeonly layout \
            subroutine";
        let word = self.peek_keyword();
        !word.is_empty() && QUALIFIERS.split(' ').any(|qualifier| qualifier == word)
    }

    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        let start = self.out.len();
        let mut found = Qualifiers::default();
        while self.at_qualifier() {
            found.any = true;
            match self.peek(0) {
                "attribute" | "varying" => self.old_storage(&mut found)?,
                "layout" => self.layout(&mut found)?,
                "subroutine" => self.subroutine(&mut found)?,
                word => {
                    self.copy()?;
                    self.note_qualifier(word, &mut found)?;
                }
            }
        }
        if self.is_fragment_input(&found) && self.options.unconnected && self.peek(1) != "{" && self.peek(0) != ";" {
            self.out.truncate(start);
        }
        Ok(found)
    }

    fn is_fragment_input(&self, qualifiers: &Qualifiers) -> bool {
        self.stage == Stage::Fragment && qualifiers.storage == Storage::In && self.scopes.is_global()
    }

    fn note_qualifier(&self, word: &str, found: &mut Qualifiers) -> Result {
        match word {
            "const" => found.storage = Storage::Const,
            "uniform" => found.storage = Storage::Uniform,
            "in" if found.storage == Storage::Const => {}
            "in" => found.storage = Storage::In,
            "out" => found.storage = Storage::Out,
            "inout" => found.storage = Storage::InOut,
            "buffer" | "shared" => found.storage = Storage::Memory,
            "invariant" => found.invariant = true,
            "lowp" | "mediump" | "highp" if !self.dialect.es => self.require_version(130, "a precision qualifier")?,
            "flat" | "smooth" | "noperspective" | "centroid" | "sample" => {
                self.check(found.interpolation.len() < 32, "too many interpolation qualifiers")?;
                found.interpolation.extend([word, " "]);
            }
            _ => {}
        }
        Ok(())
    }

    fn old_storage(&mut self, found: &mut Qualifiers) -> Result {
        let word = if self.take()?.is("attribute") { "attribute" } else { "varying" };
        if !self.scopes.is_global() {
            return self.error(format!("`{word}` can be used only at global scope"));
        }
        // `varying in` and `varying out` come from GL_EXT_gpu_shader4.
        if word == "varying" && matches!(self.peek(0), "in" | "out") && !self.dialect.extensions.is_empty() {
            return Ok(());
        }
        found.storage = match (word, self.stage) {
            ("attribute", Stage::Vertex) | ("varying", Stage::Fragment) => Storage::In,
            ("varying", Stage::Vertex | Stage::TessEvaluation | Stage::Geometry) => Storage::Out,
            _ => return self.error(format!("`{word}` cannot be used in a {} shader", self.stage.name())),
        };
        found.old_spelling = Some(word);
        self.emit(if found.storage == Storage::In { "in" } else { "out" });
        Ok(())
    }

    fn layout(&mut self, found: &mut Qualifiers) -> Result {
        self.copy()?;
        self.expect("(")?;
        loop {
            let is_location = self.peek(0) == "location";
            found.points |= matches!(self.peek(0), "points" | "point_mode");
            self.copy()?;
            if self.accept("=") {
                let number = self.nested(Self::conditional)?.number;
                found.location = if is_location { number.map(|number| number as u32) } else { found.location };
            }
            if !self.accept(",") {
                return self.expect(")");
            }
        }
    }

    fn subroutine(&mut self, found: &mut Qualifiers) -> Result {
        found.subroutine = true;
        self.copy()?;
        if self.accept("(") {
            while !self.accept(")") {
                self.copy()?;
            }
        }
        Ok(())
    }

    /// Checks what old GLSL asks of a variable with these qualifiers.
    pub(super) fn check_storage(&self, qualifiers: &Qualifiers, ty: &Type) -> Result {
        if self.dialect.version >= 150 || !self.dialect.extensions.is_empty() {
            return Ok(());
        }
        let floats = ty.scalar() == Some(Scalar::Float) || ty.element == Element::Unknown;
        match (qualifiers.old_spelling, qualifiers.storage) {
            (Some("attribute"), _) if ty.array.is_some() => self.error("an attribute cannot be an array"),
            (Some("attribute"), _) if !qualifiers.interpolation.is_empty() => {
                self.error("an attribute cannot be `centroid`")
            }
            (Some(_), _) if !matches!(qualifiers.interpolation.as_str(), "" | "centroid ") => {
                self.error("an interpolation qualifier goes with `in` or `out`, not with `varying`")
            }
            (_, Storage::In | Storage::Out) if ty.record().is_some() => {
                self.error("an input or output cannot be a structure")
            }
            (Some(word), _) if !floats && self.dialect.is_closed() => {
                self.error(format!("`{word}` takes only floats, their vectors and matrices"))
            }
            (None, Storage::In | Storage::Out) => self.require_version(130, "`in` or `out` on a variable"),
            _ => Ok(()),
        }
    }
}
