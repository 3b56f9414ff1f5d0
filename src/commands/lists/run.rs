//! Calling a list: its commands run as direct calls do, and its meshes go to the renderer.

use super::Command;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::LIST_NESTING;
use crate::commands::engine::Engine;
use crate::render::list::{Group, List, Mesh, Node, Op, Rewritten};
use crate::state::{Attribute, MaterialChange, MatrixStep};

/// Calls past the nesting limit are ignored, as the specification says. A list that calls itself twice would still
/// make 2⁶⁴ of them, so after this many the whole call is given up.
const IGNORED_CALLS: usize = 1 << 12;

impl Engine {
    #[inline(always)]
    pub(super) fn run_op(&mut self, op: Op) -> Result {
        match op {
            Op::Begin(mode) => self.begin(mode),
            Op::BeginWhole(mode) => {
                self.lists.before_whole = Some(self.state.current);
                self.begin(mode)
            }
            Op::End => {
                let result = self.end();
                self.lists.before_whole.take().into_iter().for_each(|before| self.state.current = before);
                result
            }
            Op::Attribute(attribute, value) => self.attribute(attribute, value),
            Op::Vertex(position) => self.vertex(position),
            Op::Material(change) => self.renderer().change_material(change),
            Op::Paint(paint, color) => self.renderer().change_material(MaterialChange::Colors(paint, color)),
        }
    }

    /// A list goes on after an error, as a program would.
    #[inline(never)]
    fn run_ops(&mut self, ops: impl IntoIterator<Item = Op>) {
        for op in ops {
            let result = self.run_op(op);
            self.report_from(if op == Op::End { "glEnd" } else { "glBegin" }, result);
        }
    }

    #[inline(never)]
    fn run_steps(&mut self, steps: &[MatrixStep]) {
        for &step in self.try_steps(steps) {
            let result = self.outside_begin().and_then(|()| self.step(step));
            self.report_from(step.command(), result);
        }
    }

    /// Runs a node that draws nothing of the list's own.
    #[inline(always)]
    fn run_commands(&mut self, commands: &[Command], list: &List, node: &Node) {
        match node {
            &Node::Command(index) | &Node::Matrix(index) => {
                let (name, command) = &commands[index];
                let result = command(self);
                self.report_from(name, result);
            }
            Node::Steps(row) => self.run_steps(&list.steps[row.clone()]),
            Node::Ops(ops) => self.run_ops(ops.iter().copied()),
            Node::Mesh(_) | Node::Group(_) | Node::Rewritten(_) => {}
        }
    }

    fn run_nodes(&mut self, commands: &[Command], list: &List, nodes: &[Node]) {
        for node in nodes {
            match node {
                _ if self.lists.ignored_calls > IGNORED_CALLS => break,
                &Node::Mesh(index) => self.run_mesh(list, index),
                Node::Group(group) => self.run_group(commands, list, group),
                Node::Rewritten(run) => self.run_rewritten(list, run),
                _ => self.run_commands(commands, list, node),
            }
        }
    }

    fn run_mesh(&mut self, list: &List, index: usize) {
        let mesh = &list.meshes[index];
        if mesh.kind.is_whole && self.is_inside_begin() {
            return self.report_from("glCallList", self.outside_begin());
        }
        if !self.renderer().prepare_mesh(mesh) {
            self.run_ops(mesh.ops());
        } else if let Err(error) = self.renderer().draw_mesh(list, index) {
            self.renderer().finish_draw();
            self.report_from("glCallList", Err(error));
        }
        self.leave_values(mesh);
    }

    fn run_group(&mut self, commands: &[Command], list: &List, group: &Group) {
        if !self.renderer().open_group(list, group) {
            return self.run_nodes(commands, list, &group.nodes);
        }
        for node in &group.nodes {
            match node {
                Node::Mesh(_) => self.renderer().add_record(None),
                _ => self.run_commands(commands, list, node),
            }
        }
        self.leave_values(&list.meshes[group.meshes.end - 1]);
        self.renderer().close_group(group);
    }

    #[inline(always)]
    fn leave_values(&mut self, mesh: &Mesh) {
        for &(attribute, value) in &mesh.leaves {
            match mesh.kind.paint {
                Some(paint) if attribute == Attribute::PAINT => self.run_ops([Op::Paint(paint, value)]),
                _ => self.state.current.set(attribute, value),
            }
        }
    }

    fn run_rewritten(&mut self, list: &List, run: &Rewritten) {
        if !self.is_inside_begin() && self.renderer().user_parts().is_ok_and(|user| user.is_none()) {
            return self.run_nodes(&[], list, &run.nodes);
        }
        let result = run.original().map(|original| self.run_nodes(&[], original, &original.nodes));
        self.report_from("glCallList", result);
    }

    pub(crate) fn call_list(&mut self, name: u32) -> Result {
        let Some(list) = self.shared.lists.lock().by_name.get(&name).cloned() else { return Ok(()) };
        if self.lists.depth >= LIST_NESTING {
            self.lists.ignored_calls += 1;
            return Ok(());
        }
        self.lists.depth += 1;
        self.draw_together(list.draws, |gl| gl.run_nodes(&list.commands, &list.geometry, &list.geometry.nodes));
        self.lists.depth -= 1;
        if self.lists.depth == 0 && std::mem::take(&mut self.lists.ignored_calls) > IGNORED_CALLS {
            return Err(Error::new(ErrorKind::StackOverflow, "the list calls itself without end"));
        }
        Ok(())
    }
}
