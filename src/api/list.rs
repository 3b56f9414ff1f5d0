//! Display lists.

use super::Context;
use crate::base::error::{Result, out_of_memory, require};
use crate::commands::table::command;

handles! {
    /// A display list.
    List;
}

gl_enums! {
    /// Whether the calls of a list also run while it is recorded.
    ListMode { Compile = COMPILE, CompileAndExecute = COMPILE_AND_EXECUTE }
}

/// # Display lists
///
/// A list keeps copies of the arrays and images that were given to its calls.
#[doc = example!("
let square = gl.gen_list()?;
gl.new_list(square, ListMode::Compile);
gl.rect([0.0, 0.0], [1.0, 1.0]);
gl.translate([1.5, 0.0, 0.0]);
gl.end_list();

gl.call_list(square);
gl.call_lists(&[square, square]);
gl.delete_list(square);
")]
impl Context {
    /// `glGenLists(1)`
    pub fn gen_list(&mut self) -> Result<List> {
        let name = command::GenLists(&mut self.engine, 1)?;
        require(name != 0, out_of_memory("no list name is free")).map(|()| List(name))
    }

    /// `glDeleteLists`
    pub fn delete_list(&mut self, list: List) {
        call!(self, DeleteLists(list.0, 1));
    }

    /// `glNewList`
    pub fn new_list(&mut self, list: List, mode: ListMode) {
        call!(self, NewList(list.0, mode.raw()));
    }

    /// `glEndList`
    pub fn end_list(&mut self) {
        call!(self, EndList());
    }

    /// `glCallList`
    #[inline]
    pub fn call_list(&mut self, list: List) {
        call!(self, CallList(list.0));
    }

    /// `glCallLists`
    pub fn call_lists(&mut self, lists: &[List]) {
        lists.iter().for_each(|&list| self.call_list(list));
    }
}
