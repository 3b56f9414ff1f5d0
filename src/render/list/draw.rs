//! Draws a list's meshes.
//!
//! A small mesh is copied into the stream, where it merges with its neighbours. Others are drawn from the list's own
//! buffer. So is one that is called again and again, which becomes one instanced draw. Whatever needs to see each vertex gets the
//! commands that the mesh stands for.

use std::ops::Range;
use std::sync::Arc;

use super::List;
use super::group::Group;
use super::mesh::{Mesh, Primitive};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::driver::{Arrays, Call};
use crate::render::Renderer;
use crate::state::{Attribute, Caps};
use crate::translate::vertex::{Assembly, Topology, extend_shifted};

/// Up to this many vertices, copying them costs less than a driver draw of their own.
const SMALL: usize = 96;
/// After so many calls of one mesh in a row, more are likely, and an instance costs less than any copy.
const CROWD: u32 = 8;

/// The draws in a row that were of one mesh.
#[derive(Debug, Default)]
pub struct Streak {
    /// The mesh's address, and the number that its next draw would have.
    next: (usize, u64),
    length: u32,
}

impl Streak {
    /// Counts a draw, and returns whether it is one of a crowd.
    #[inline]
    fn count(&mut self, mesh: &Mesh, number: u64) -> bool {
        let address = std::ptr::from_ref(mesh).addr();
        let goes_on = std::mem::replace(&mut self.next, (address, number + 1)) == (address, number);
        self.length = if goes_on { CROWD.min(self.length + 1) } else { 0 };
        self.length == CROWD
    }
}

impl Renderer<'_> {
    /// Draws a mesh that [`Renderer::prepare_mesh`] has accepted. After an error the draw is still to be finished.
    #[inline(always)]
    pub fn draw_mesh(&mut self, list: &List, index: usize) -> Result {
        let mesh = &list.meshes[index];
        if self.watch.is_on() {
            mesh.primitives.iter().for_each(|primitive| self.watch_draw(primitive.mode));
        }
        let is_crowd = self.drawing.streak.count(mesh, self.drawing.draws_asked) && self.may_wait();
        if (is_crowd || !self.prefers_copy(list, index)) && self.suits_the_buffer(mesh) {
            self.draw_retained(list, index)?;
        } else {
            self.draw_copy(mesh)?;
        }
        self.finish_draw();
        Ok(())
    }

    /// Starts one draw for the meshes of a group, if it can. Each then needs its [`Renderer::add_record`].
    pub fn open_group(&mut self, list: &List, group: &Group) -> bool {
        let first = &list.meshes[group.meshes.start];
        // The texture matrix is no part of a record.
        let may_merge =
            self.drawing.is_batching && !self.watch.is_on() && self.state.transform.matrix_mode == e::MODELVIEW;
        let is_ready = may_merge && self.prepare_mesh(first) && self.prepared().pipeline.is_generated();
        is_ready && self.suits_the_buffer(first) && self.start_group(list, group).is_ok()
    }

    pub fn close_group(&mut self, group: &Group) {
        self.drawing.draws_asked += group.meshes.len() as u64 - 1;
        self.finish_draw();
    }

    /// Returns whether the mesh can be drawn as a whole. If not, it takes the commands that it stands for.
    #[inline(always)]
    pub fn prepare_mesh(&mut self, mesh: &Mesh) -> bool {
        if self.drawing.is_in_block() || !self.state.is_rendering() || self.watches_vertices() {
            return false;
        }
        if mesh.has(Attribute::COLOR) && self.state.is_on(Caps::COLOR_MATERIAL) && self.user_reads_material() {
            if !mesh.has_one_color {
                return false;
            }
            if let Some(color) = mesh.primitives[0].color {
                self.state.current.set(Attribute::COLOR, color);
            }
        }
        let is_prepared = match mesh.kind.paint {
            None => self.prepare(mesh.kind.input).is_ok(),
            // With lighting off, the paint must not pass for a secondary colour.
            Some(paint) => {
                !self.watch.is_on()
                    && self.prepare_painted(mesh.kind.input, paint).is_ok()
                    && (self.prepared().pipeline.key.lighting.is_some()
                        || !self.prepared().layout.has(Attribute::PAINT))
            }
        };
        is_prepared && !self.prepared().is_stippled()
    }

    fn user_reads_material(&mut self) -> bool {
        self.user_parts().is_ok_and(|user| user.is_some_and(|user| user.reads_material))
    }

    /// A copy is for merging with other objects. So a large list makes none where the draw has to end anyway.
    #[inline]
    fn prefers_copy(&self, list: &List, index: usize) -> bool {
        let (batch, is_small) = (&self.drawing.batch, |mesh: &Mesh| mesh.len <= SMALL);
        let starts_a_row = || self.is_new_object() && list.meshes.get(index + 1).is_some_and(is_small);
        let may_merge = || match batch.open_draw() {
            Some(last) => {
                Arc::ptr_eq(&last.pipeline, &self.prepared().pipeline) && (last.is_streamed() || starts_a_row())
            }
            None => batch.draws.is_empty() && starts_a_row(),
        };
        list.vertices <= SMALL || (is_small(&list.meshes[index]) && may_merge())
    }

    /// Whether the uploaded indices are those that the state asks for.
    #[inline]
    fn suits_the_buffer(&self, mesh: &Mesh) -> bool {
        let Assembly { topology, first_provokes, .. } = self.prepared().assembly;
        let hides_edges = !mesh.has(Attribute::EDGE_FLAG) && self.state.current.get(Attribute::EDGE_FLAG)[0] == 0.0;
        !self.prepared().assembly.is_expanded() && !first_provokes && (topology == Topology::Plain || !hides_edges)
    }

    fn draw_copy(&mut self, mesh: &Mesh) -> Result {
        let (layout, assembly) = (self.prepared().layout, self.prepared().assembly);
        let first = self.drawing.batch.vertices.start(layout);
        let vertices = self.drawing.batch.vertices.append(mesh.len)?;
        layout.copy_from(vertices, &mesh.vertices, mesh.layout, &self.state.current);
        if !mesh.has(Attribute::NORMAL) {
            layout.fill(vertices, Attribute::NORMAL, self.state.current.get(Attribute::NORMAL));
        }
        self.join_streamed(mesh.mode, first, |gl, first| {
            if assembly == Assembly::default() {
                return extend_shifted(&mut gl.drawing.batch.indices, &mesh.indices, first);
            }
            mesh.primitives.iter().try_for_each(|Primitive { mode, vertices, .. }| {
                gl.assemble_run(*mode, first, first + vertices.start as u32, vertices.len())
            })
        })
    }

    fn draw_retained(&mut self, list: &List, index: usize) -> Result {
        let (mode, arrays, call) = self.point_at_meshes(list, index..index + 1)?;
        self.join_arrays(mode, arrays, call, None)
    }

    fn start_group(&mut self, list: &List, group: &Group) -> Result {
        let (mode, arrays, call) = self.point_at_meshes(list, group.meshes.clone())?;
        self.start_parts(mode, arrays, call)
    }

    /// The driver's mode, the arrays and the call for meshes of one kind.
    #[inline(always)]
    fn point_at_meshes(&mut self, list: &List, meshes: Range<usize>) -> Result<(u32, Arrays, Call)> {
        let (mesh, assembly) = (&list.meshes[meshes.start], self.prepared().assembly);
        let upload = self.retained(list, assembly.topology)?;
        self.drawing.batch.retain([&upload.vertices, &upload.indices]);
        let (buffer, has_records) = (upload.vertices.name(), meshes.len() > 1);
        let arrays = Arrays::Slots { buffer, layout: mesh.layout, attributes: mesh.kind.attributes, has_records };
        Ok((assembly.driver_mode(mesh.mode), arrays, upload.call(meshes)))
    }
}
