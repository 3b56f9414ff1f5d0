//! Finds the rows of small meshes that have only matrices and materials between them.
//!
//! Their vertices are uploaded with the numbers of their records, so calling the list just works the records out.

use std::ops::Range;

use super::mesh::Mesh;
use super::{Node, Op};
use crate::base::error::Result;
use crate::render::draw::FEW_RECORDS;

/// Below this, copies that merge with their neighbours are quicker than a driver draw of their own.
const FEWEST_VERTICES: usize = 512;

/// A larger mesh is better off without the look-up of its record.
const MOST_INDICES: usize = 1536;

pub struct Group {
    /// The first and the last are meshes.
    pub nodes: Vec<Node>,
    pub meshes: Range<usize>,
}

/// The nodes, with each such row as one.
pub fn gather(nodes: Vec<Node>, meshes: &mut [Mesh]) -> Result<Vec<Node>> {
    let (mut gathered, mut rest) = (Vec::new(), nodes.into_iter());
    gathered.try_reserve_exact(rest.len())?;
    while !rest.as_slice().is_empty() {
        let (length, own) = leading_row(rest.as_slice(), meshes);
        if own.len() < 2 || meshes[own.clone()].iter().map(|mesh| mesh.len).sum::<usize>() < FEWEST_VERTICES {
            gathered.extend(rest.by_ref().take(length.max(1)));
            continue;
        }
        let mut nodes = Vec::new();
        nodes.try_reserve_exact(length)?;
        nodes.extend(rest.by_ref().take(length));
        meshes[own.clone()].iter_mut().zip(0..).for_each(|(mesh, part)| mesh.part = part);
        gathered.push(Node::Group(Box::new(Group { nodes, meshes: own })));
    }
    gathered.shrink_to_fit();
    Ok(gathered)
}

/// How many of the first nodes could be a group, and its meshes.
fn leading_row(nodes: &[Node], meshes: &[Mesh]) -> (usize, Range<usize>) {
    let Some(&Node::Mesh(first)) = nodes.first() else { return (0, 0..0) };
    let fits = |mesh: &Mesh| mesh.kind == meshes[first].kind && mesh.indices.len() < MOST_INDICES;
    let draws_nothing = |op: &Op| matches!(op, Op::Attribute(..) | Op::Material(_) | Op::Paint(..));
    let mut row = (0, first..first);
    for (place, node) in nodes.iter().enumerate() {
        match node {
            &Node::Mesh(index) if fits(&meshes[index]) && row.1.len() < FEW_RECORDS => {
                row = (place + 1, first..index + 1)
            }
            Node::Ops(ops) if ops.iter().all(draws_nothing) => {}
            Node::Matrix(_) | Node::Steps(_) => {}
            _ => break,
        }
    }
    row
}
