//! Rewrites the `glMaterial` calls among vertex commands, so that the primitives around them can become meshes.
//!
//! That moves calls into and out of blocks, which fixed function cannot tell. A user's shader can: it sees the
//! material as it was at `glBegin`. So the commands are kept as they came, too.

use once_cell::sync::OnceCell;

use super::compile::Compiler;
use super::{List, Node, Op};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::memory;
use crate::render::draw::FEWEST_PAINTED;
use crate::state::{Attribute, MaterialChange};

/// A run of vertex commands that [`rewrite`] has changed.
pub struct Rewritten {
    pub nodes: Vec<Node>,
    original: Vec<Op>,
    compiled_original: OnceCell<List>,
}

impl Rewritten {
    pub fn new(nodes: Vec<Node>, mut original: Vec<Op>) -> Self {
        original.shrink_to_fit();
        Rewritten { nodes, original, compiled_original: OnceCell::new() }
    }

    pub fn original(&self) -> Result<&List> {
        self.compiled_original.get_or_try_init(|| {
            let mut compiler = Compiler::default();
            compiler.add_as_they_are(&self.original)?;
            compiler.finish()
        })
    }
}

/// None if there is nothing to change.
pub fn rewrite(original: &[Op]) -> Result<Option<Vec<Op>>> {
    if !original.iter().any(is_material) {
        return Ok(None);
    }
    let mut ops = memory::copy(original)?;
    if !ops.iter().any(|op| matches!(op, Op::Attribute(Attribute::PAINT, _))) {
        mark_paint(&mut ops);
    }
    let (mut arranged, mut rest) = (Vec::new(), &ops[..]);
    arranged.try_reserve_exact(ops.len() + ops.len() / 8)?;
    while let Some((&op, after)) = rest.split_first() {
        let ends_body = |op: &Op| matches!(op, Op::Begin(_) | Op::BeginWhole(_) | Op::End);
        let length = matches!(op, Op::Begin(..=e::POLYGON)).then(|| after.iter().position(ends_body)).flatten();
        rest = match (op, length) {
            (Op::Begin(mode), Some(length)) if after[length] == Op::End && after[..length].iter().any(is_material) => {
                cut_block(mode, &after[..length], &mut arranged)?;
                &after[length + 1..]
            }
            _ => {
                arranged.try_reserve(1)?;
                arranged.push(op);
                after
            }
        };
    }
    Ok((arranged != original).then_some(arranged))
}

fn is_material(op: &Op) -> bool {
    matches!(op, Op::Material(_) | Op::Paint(..))
}

/// Finds the rows of calls that set the same colours.
fn mark_paint(mut ops: &mut [Op]) {
    let paint_of = |op: &Op| if let Op::Material(change) = op { Some(change.paint()) } else { None };
    while let Some(paint) = ops.iter().find_map(paint_of) {
        let length = ops.iter().position(|op| paint_of(op).is_some_and(|own| own != paint)).unwrap_or(ops.len());
        let row = ops.split_off_mut(..length).unwrap_or_default();
        if row.iter().filter_map(paint_of).count() >= FEWEST_PAINTED {
            for op in row {
                if let Op::Material(MaterialChange::Colors(paint, color)) = *op {
                    *op = Op::Paint(paint, color);
                }
            }
        }
    }
}

/// Appends a block, ended and begun again around each material that comes between two of its primitives.
fn cut_block(mode: u32, body: &[Op], out: &mut Vec<Op>) -> Result {
    let total = body.iter().filter(|op| matches!(op, Op::Vertex(_))).count();
    let period = match mode {
        e::POINTS => 1,
        e::LINES => 2,
        e::TRIANGLES => 3,
        e::QUADS => 4,
        _ => total.max(1),
    };
    let (mut vertices, mut is_open) = (0, false);
    for &op in body {
        out.try_reserve(2)?;
        match op {
            Op::Vertex(_) => {
                out.extend((!is_open).then_some(Op::Begin(mode)));
                (vertices, is_open) = (vertices + 1, true);
            }
            Op::Material(_) if is_open && (vertices % period == 0 || vertices == total) => {
                out.push(Op::End);
                is_open = false;
            }
            _ => {}
        }
        out.push(op);
    }
    out.try_reserve(2)?;
    out.extend((total == 0).then_some(Op::Begin(mode)));
    out.extend((total == 0 || is_open).then_some(Op::End));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::Reflectances;

    /// `(` and `)` are a block, `v` a vertex, `d` and `s` materials, and `D` and `S` their paint.
    fn arranged(mode: u32, text: &str) -> String {
        let [diffuse, specular] = [Reflectances::DIFFUSE, Reflectances::SPECULAR].map(|which| [which; 2]);
        let letters = [
            ('(', Op::Begin(mode)),
            (')', Op::End),
            ('v', Op::Vertex([0.0; 4])),
            ('d', Op::Material(MaterialChange::Colors(diffuse, [0.0; 4]))),
            ('s', Op::Material(MaterialChange::Colors(specular, [0.0; 4]))),
            ('D', Op::Paint(diffuse, [0.0; 4])),
            ('S', Op::Paint(specular, [0.0; 4])),
        ];
        let ops: Vec<_> = text.chars().map(|letter| letters.iter().find(|own| own.0 == letter).unwrap().1).collect();
        let ops = rewrite(&ops).unwrap().unwrap_or(ops);
        ops.iter().map(|op| letters.iter().find(|own| own.1 == *op).unwrap().0).collect()
    }

    #[test]
    fn a_row_of_like_calls_becomes_paint() {
        assert_eq!(arranged(e::TRIANGLE_STRIP, "s(dvdvdv)"), "sD(vDvDv)");
        assert_eq!(arranged(e::POINTS, "d(v)d(v)s(v)s(v)s(v)"), "d(v)d(v)S(v)S(v)S(v)");
    }

    #[test]
    fn a_block_is_cut_only_between_primitives() {
        assert_eq!(arranged(e::LINES, "(dsvvdsvsvd)"), "ds(vv)ds(vsv)d");
        assert_eq!(arranged(e::LINE_STRIP, "(dsvvdsvvd)"), "ds(vvdsvv)d");
    }

    #[test]
    fn empty_and_unfinished_blocks_stay() {
        assert_eq!(arranged(e::POINTS, "(d)(vsv"), "d()(vsv");
        assert_eq!(arranged(e::POINTS, "vdv)"), "vdv)");
    }
}
