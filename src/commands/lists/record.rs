//! What happens between `glNewList` and `glEndList`.

use super::{Command, List};
use crate::base::error::Result;
use crate::commands::engine::Engine;
use crate::render::list::{Compiler, Node, Op};
use crate::state::{Material, MaterialChange, MatrixStep};

/// A command's name and the bits of its arguments.
type Setter = (&'static str, [u64; 2]);

pub struct Recorder {
    pub name: u32,
    pub executes: bool,
    commands: Vec<Command>,
    compiler: Compiler,
    /// The vertex commands since the last other command.
    ops: Vec<Op>,
    /// The last command, if only matrices and whole blocks have followed, and whether a block is open since.
    last_setter: Option<(Setter, bool)>,
    /// What the list has set since its last command that could change materials.
    materials: [Material; 2],
}

impl Recorder {
    pub fn new(name: u32, executes: bool) -> Self {
        Recorder {
            name,
            executes,
            commands: Vec::new(),
            compiler: Compiler::default(),
            ops: Vec::new(),
            last_setter: None,
            materials: [Material::UNKNOWN; 2],
        }
    }

    fn close_ops(&mut self) -> Result {
        let result = self.compiler.add_ops(&mut self.ops);
        self.ops.clear();
        result
    }

    pub fn finish(mut self) -> Result<List> {
        self.close_ops()?;
        let (commands, geometry) = (self.commands, self.compiler.finish()?);
        let draws = |node: &&Node| match node {
            &&Node::Command(index) => matches!(commands[index].0, "glCallList" | "glCallLists" | "glBitmap"),
            Node::Mesh(_) | Node::Group(_) | Node::Rewritten(_) => true,
            Node::Matrix(_) | Node::Steps(_) | Node::Ops(_) => false,
        };
        let draws = geometry.nodes.iter().filter(draws).count();
        Ok(List { commands, geometry, draws })
    }
}

impl Engine {
    #[inline(always)]
    pub(crate) fn is_recording(&self) -> bool {
        self.lists.recorder.is_some()
    }

    /// Adds a command to the list, and under `GL_COMPILE_AND_EXECUTE` runs it.
    #[cold]
    #[inline(never)]
    pub(crate) fn record(
        &mut self,
        name: &'static str,
        command: impl Fn(&mut Engine) -> Result + Send + Sync + 'static,
    ) -> Result {
        self.record_node(Node::Command, (name, Box::new(command)))
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn record_matrix(
        &mut self,
        name: &'static str,
        command: impl Fn(&mut Engine) -> Result + Send + Sync + 'static,
    ) -> Result {
        self.record_node(Node::Matrix, (name, Box::new(command)))
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn record_step(&mut self, step: MatrixStep) -> Result {
        self.with_recorder(|gl, recorder| {
            recorder.close_ops()?;
            recorder.compiler.add_step(step)?;
            if recorder.executes { gl.outside_begin().and_then(|()| gl.step(step)) } else { Ok(()) }
        })
    }

    /// [`Engine::record`] for a command that has no effect when it is repeated. Programs set the winding or the texture before
    /// each face; without those repeats, the faces become one mesh.
    #[cold]
    #[inline(never)]
    pub(crate) fn record_setter(
        &mut self,
        setter @ (name, _): Setter,
        command: impl Fn(&mut Engine) -> Result + Send + Sync + 'static,
    ) -> Result {
        if self.lists.recorder.as_ref().is_some_and(|recorder| recorder.last_setter == Some((setter, false))) {
            return self.with_recorder(|gl, recorder| if recorder.executes { command(gl) } else { Ok(()) });
        }
        self.record(name, command)?;
        self.lists.recorder.iter_mut().for_each(|recorder| recorder.last_setter = Some((setter, false)));
        Ok(())
    }

    fn record_node(&mut self, node: fn(usize) -> Node, command: Command) -> Result {
        self.with_recorder(|gl, recorder| {
            let node = node(recorder.commands.len());
            if !matches!(node, Node::Matrix(..)) {
                (recorder.last_setter, recorder.materials) = (None, [Material::UNKNOWN; 2]);
            }
            recorder.close_ops()?;
            recorder.commands.try_reserve(1)?;
            recorder.compiler.add_command(node)?;
            recorder.commands.push(command);
            recorder.commands.last().filter(|_| recorder.executes).map_or(Ok(()), |(_, command)| command(gl))
        })
    }

    #[inline]
    pub(crate) fn record_op(&mut self, op: Op) -> Result {
        let Some(recorder) = &mut self.lists.recorder else { return Ok(()) };
        recorder.ops.try_reserve(1)?;
        recorder.ops.push(op);
        if recorder.executes { self.run_recorded_op() } else { Ok(()) }
    }

    /// Exported models set their whole material before each face. Without the repeats, the faces become one mesh.
    #[inline(never)]
    pub(crate) fn record_material(&mut self, change: MaterialChange) -> Result {
        let Some(recorder) = &mut self.lists.recorder else { return Ok(()) };
        if change.is_idle(&recorder.materials) && !matches!(change, MaterialChange::ColorIndexes(..)) {
            return Ok(());
        }
        change.apply(&mut recorder.materials);
        self.record_op(Op::Material(change))
    }

    /// [`Engine::record_op`] for the ends of a block.
    #[inline(never)]
    pub(crate) fn record_bracket(&mut self, op: Op) -> Result {
        if let Some(recorder) = &mut self.lists.recorder {
            // An end with no beginning means that the setter may have been refused.
            let balanced = recorder.last_setter.filter(|&(_, is_open)| is_open == (op == Op::End));
            recorder.last_setter = balanced.map(|(setter, is_open)| (setter, !is_open));
        }
        self.record_op(op)
    }

    #[inline(never)]
    fn run_recorded_op(&mut self) -> Result {
        self.with_recorder(|gl, recorder| recorder.ops.last().map_or(Ok(()), |&op| gl.run_op(op)))
    }

    /// With the recorder set aside, whatever `step` calls runs and is not recorded again.
    fn with_recorder(&mut self, step: impl FnOnce(&mut Self, &mut Recorder) -> Result) -> Result {
        let Some(mut recorder) = self.lists.recorder.take() else { return Ok(()) };
        let result = step(self, &mut recorder);
        self.lists.recorder = Some(recorder);
        self.allow_quick_vertices();
        result
    }
}
