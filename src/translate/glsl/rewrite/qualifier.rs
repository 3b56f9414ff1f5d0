//! Qualifiers: `attribute` and `varying` become `in` and `out`, and keep their old restrictions.

use super::Rewriter;
use crate::translate::glsl::Stage;
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::dialect::GPU_SHADER4;
use crate::translate::glsl::types::{Element, Scalar, Type};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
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
        let mut found = Qualifiers::default();
        while self.at_qualifier() {
            found.any = true;
            match self.peek(0) {
                "attribute" | "varying" => self.old_storage(&mut found)?,
                "layout" => self.layout(&mut found)?,
                "subroutine" => self.subroutine(&mut found)?,
                "lowp" | "mediump" | "highp" => self.precision()?,
                // GL_EXT_gpu_shader4 takes these two in either order.
                "centroid" if matches!(self.peek(1), "flat" | "noperspective") && self.dialect.has(GPU_SHADER4) => {
                    let (centroid, word) = (self.take()?, self.take()?);
                    for word in [word, centroid] {
                        self.emit(word.text.clone());
                        self.note_qualifier(&word.text, &mut found)?;
                    }
                }
                word => {
                    self.copy()?;
                    self.note_qualifier(word, &mut found)?;
                }
            }
        }
        Ok(found)
    }

    /// Precision means nothing on the desktop, so on ES all of it has to be high.
    fn precision(&mut self) -> Result {
        self.take()?;
        self.emit("highp");
        if self.dialect.es { Ok(()) } else { self.require_version(130, "a precision qualifier") }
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
            "noperspective" if self.target.is_es() => return self.error("OpenGL ES has no `noperspective`"),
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
        if word == "varying" && matches!(self.peek(0), "in" | "out") && !self.dialect.is_plain() {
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
            let name = self.peek(0);
            found.points |= matches!(self.peek(0), "points" | "point_mode");
            self.copy()?;
            if self.accept("=") {
                let value = self.nested(Self::conditional)?;
                let number = value.number().filter(|&number| number >= 0.0 && value.ty.scalar() != Some(Scalar::Float));
                // On ES the driver does not see the layout of an output.
                match name {
                    "location" if self.target.is_es() && number.is_none() => {
                        return self.error("a location must be a whole number");
                    }
                    "index" if self.target.is_es() && number != Some(0.0) => {
                        return self.error("OpenGL ES has only index 0");
                    }
                    "location" => found.location = number.map(|number| number as u32),
                    _ => {}
                }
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
        let is_attribute = self.stage == Stage::Vertex && qualifiers.storage == Storage::In && self.scopes.is_global();
        if self.dialect.version < 150 && !self.dialect.lenient {
            self.check(!is_attribute || ty.array.is_none(), "an attribute cannot be an array")?;
            let is_placed = qualifiers.location.is_some() && qualifiers.old_spelling.is_some();
            self.check(!is_placed, "a location goes with `in` or `out`, not with `attribute` or `varying`")?;
        }
        if self.dialect.version >= 150 || !self.dialect.is_plain() {
            return Ok(());
        }
        let floats = ty.scalar() == Some(Scalar::Float) || ty.element == Element::Unknown;
        match (qualifiers.old_spelling, qualifiers.storage) {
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
