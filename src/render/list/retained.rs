//! A list's meshes in buffers of the driver's, uploaded when they are first drawn from there.

use std::hash::BuildHasher;
use std::ops::Range;
use std::sync::Arc;

use once_cell::sync::OnceCell;
use rustc_hash::FxBuildHasher;

use super::List;
use super::mesh::{Mesh, Primitive};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::math;
use crate::driver::{Call, Source};
use crate::render::Renderer;
use crate::state::Attribute;
use crate::state::hidden::HiddenObject;
use crate::translate::shader::Input;
use crate::translate::vertex::{Assembly, Topology, VertexStream};

/// How many vertices are remembered in the search for equal ones. A driver's own cache is smaller.
const RECENT: usize = 1 << 10;

/// A chain of uploads, one for each context and [`Topology`]. Contexts do not share one, since the driver would not
/// order a draw in one after the upload in another.
#[derive(Default)]
pub struct Retained(OnceCell<Box<(Upload, Retained)>>);

pub struct Upload {
    made_for: (u64, Topology),
    /// Each at a multiple of its stride, as in the stream.
    pub vertices: Arc<HiddenObject>,
    pub indices: Arc<HiddenObject>,
    /// Where the indices of each mesh start, and where the last end.
    starts: Vec<u32>,
}

impl Upload {
    #[inline]
    pub fn call(&self, meshes: Range<usize>) -> Call {
        let (start, end) = (self.starts[meshes.start], self.starts[meshes.end]);
        let source = Source::Buffer(self.indices.name(), 4 * start as usize);
        Call::Elements { source, kind: e::UNSIGNED_INT, count: end - start, base_vertex: 0, restart: None }
    }
}

struct Builder {
    assembly: Assembly,
    vertices: VertexStream,
    indices: Vec<u32>,
    /// Where each vertex of the mesh at hand went.
    places: Vec<u32>,
    /// The indices of recent vertices, by the hash of their position.
    recent: [u32; RECENT],
}

impl Builder {
    fn add(&mut self, mesh: &Mesh) -> Result {
        let Builder { assembly, vertices, indices, places, recent } = self;
        let (layout, first) = (mesh.layout, vertices.start(mesh.layout));
        places.clear();
        places.try_reserve(mesh.len)?;
        for vertex in mesh.vertices.chunks_exact(layout.stride()) {
            // A vertex that is shared is shaded once. Equal indices would hide an edge, though.
            let like = &mut recent[FxBuildHasher.hash_one(bytemuck::cast::<_, u128>(vertex[0])) as usize % RECENT];
            let may_share = assembly.topology != Topology::Flagged && (first..vertices.next_index()).contains(like);
            if !(may_share && vertices.vertex(*like).iter().zip(vertex).all(|(&own, &new)| math::is_same(own, new))) {
                *like = vertices.next_index();
                vertices.append(1)?.copy_from_slice(vertex);
            }
            places.push(*like);
        }
        let own = vertices.since(first);
        layout.set_record(own, mesh.part.into());
        if *assembly == Assembly::default() {
            indices.try_reserve(mesh.indices.len())?;
            indices.extend(mesh.indices.iter().map(|&index| places[index as usize]));
            return Ok(());
        }
        let flag = |index: u32| own[(index - first) as usize * layout.stride() + layout.slot(Attribute::EDGE_FLAG)][0];
        let starts_edge = |index| !mesh.has(Attribute::EDGE_FLAG) || flag(index) != 0.0;
        indices.try_reserve(assembly.most_indices(mesh.len))?;
        for Primitive { mode, vertices: range, .. } in &mesh.primitives {
            assembly.append(*mode, range.len(), |n| places[range.start + n], starts_edge, indices);
        }
        Ok(())
    }
}

impl Renderer<'_> {
    #[inline]
    pub(super) fn retained<'l>(&mut self, list: &'l List, topology: Topology) -> Result<&'l Upload> {
        let (made_for, mut link) = ((self.driver.id, topology), &list.retained);
        loop {
            let add =
                || self.upload_meshes(&list.meshes, topology).map(|upload| Box::new((upload, Retained::default())));
            let (upload, next) = &**link.0.get_or_try_init(add)?;
            if upload.made_for == made_for {
                return Ok(upload);
            }
            link = next;
        }
    }

    #[cold]
    fn upload_meshes(&mut self, meshes: &[Mesh], topology: Topology) -> Result<Upload> {
        let (vertices, indices, places) = Default::default();
        let assembly = Assembly { topology, ..Assembly::default() };
        let (mut builder, mut starts) = (Builder { assembly, vertices, indices, places, recent: [0; RECENT] }, vec![0]);
        starts.try_reserve_exact(meshes.len())?;
        for mesh in meshes {
            if topology == Topology::Plain || mesh.kind.input == Input::Triangles {
                builder.add(mesh)?;
            }
            starts.push(builder.indices.len() as u32);
        }
        let vertices = self.driver.static_buffer(e::ARRAY_BUFFER, bytemuck::cast_slice(builder.vertices.slots()))?;
        let indices = self.driver.static_buffer(e::ELEMENT_ARRAY_BUFFER, bytemuck::cast_slice(&builder.indices))?;
        Ok(Upload { made_for: (self.driver.id, topology), vertices, indices, starts })
    }
}
