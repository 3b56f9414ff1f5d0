//! Statements: their scopes, and the expressions in them.

use super::Rewriter;
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::limits;
use crate::translate::glsl::types::Scalar;

impl Rewriter<'_> {
    /// `{ statements }`, in the scope that is already open.
    pub(super) fn statement_list(&mut self) -> Result {
        self.expect("{")?;
        while !self.accept("}") {
            self.statement()?;
        }
        Ok(())
    }

    fn statement(&mut self) -> Result {
        self.nested(|this| match this.peek_keyword() {
            _ if this.peek(0) == "{" => this.scoped(Self::statement_list),
            "if" => this.if_statement(),
            "for" => this.scoped(Self::for_statement),
            "while" => this.scoped(Self::while_statement),
            "do" => this.do_statement(),
            "switch" => this.switch_statement(),
            "case" | "default" => this.label(),
            "return" | "break" | "continue" | "discard" => this.jump(),
            _ => this.simple_statement(),
        })
    }

    fn simple_statement(&mut self) -> Result {
        if self.at_declaration() {
            let start = self.out.len();
            self.declaration()?;
            // A declaration that was dropped still has to be a statement.
            if self.out.len() == start {
                self.emit(";");
            }
            return Ok(());
        }
        self.expression_until(";")
    }

    /// An optional expression, and `end`.
    fn expression_until(&mut self, end: &str) -> Result {
        if self.peek(0) != end {
            self.expression()?;
        }
        self.expect(end)
    }

    /// A keyword and `(expression)`.
    fn head(&mut self, wanted: Scalar) -> Result {
        self.copy()?;
        self.expect("(")?;
        self.scalar(wanted, Self::expression)?;
        self.expect(")")
    }

    /// A chain of `else if` is followed in a loop, so that it does not count as nesting.
    fn if_statement(&mut self) -> Result {
        for _ in 0..limits::CHAIN {
            self.head(Scalar::Bool)?;
            self.scoped(Self::statement)?;
            if !self.accept("else") {
                return Ok(());
            }
            if self.peek(0) != "if" {
                return self.scoped(Self::statement);
            }
        }
        self.error(format!("more than {} `else if` in one chain", limits::CHAIN))
    }

    /// The condition of a loop, which may declare a variable, and `end`.
    fn condition(&mut self, end: &str) -> Result {
        if self.at_declaration() {
            let qualifiers = self.qualifiers()?;
            let ty = self.type_specifier()?;
            self.declarator(&qualifiers, &ty)?;
        } else if self.peek(0) != end {
            self.scalar(Scalar::Bool, Self::expression)?;
        }
        self.expect(end)
    }

    fn for_statement(&mut self) -> Result {
        self.copy()?;
        self.expect("(")?;
        self.simple_statement()?;
        self.condition(";")?;
        self.expression_until(")")?;
        self.statement()
    }

    fn while_statement(&mut self) -> Result {
        self.copy()?;
        self.expect("(")?;
        self.condition(")")?;
        self.statement()
    }

    fn do_statement(&mut self) -> Result {
        self.copy()?;
        self.scoped(Self::statement)?;
        if self.peek(0) != "while" {
            return self.unexpected("`while`");
        }
        self.head(Scalar::Bool)?;
        self.expect(";")
    }

    fn switch_statement(&mut self) -> Result {
        self.head(Scalar::Int)?;
        self.require_version(130, "`switch`")?;
        self.scoped(Self::statement_list)
    }

    fn label(&mut self) -> Result {
        self.copy()?;
        self.expression_until(":")
    }

    fn jump(&mut self) -> Result {
        let returns_value = self.peek(0) == "return" && self.peek(1) != ";";
        self.copy()?;
        if returns_value {
            let start = self.out.len();
            let value = self.expression()?;
            self.has_returned = true;
            // GLSL converts here only from 4.20 on.
            if self.dialect.lenient {
                self.convert_from(start, value, &self.return_type.clone())?;
            }
        }
        self.expect(";")
    }
}
