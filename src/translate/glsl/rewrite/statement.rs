//! Statements. They pass through unchanged; this finds their scopes and expressions.

use super::Rewriter;
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::limits;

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
    fn head(&mut self) -> Result {
        self.copy()?;
        self.expect("(")?;
        self.expression()?;
        self.expect(")")
    }

    /// A chain of `else if` is followed in a loop, so that it does not count as nesting.
    fn if_statement(&mut self) -> Result {
        for _ in 0..limits::CHAIN {
            self.head()?;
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
        if !self.at_declaration() {
            return self.expression_until(end);
        }
        let qualifiers = self.qualifiers()?;
        let ty = self.type_specifier()?;
        self.declarator(&qualifiers, &ty)?;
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
        self.head()?;
        self.expect(";")
    }

    fn switch_statement(&mut self) -> Result {
        self.head()?;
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
            let value = self.expression()?;
            self.check_conversion(&self.return_type, &value.ty)?;
        }
        self.expect(";")
    }
}
