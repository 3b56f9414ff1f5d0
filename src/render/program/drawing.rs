//! What a draw asks of the program in use.

use std::sync::Arc;

use super::InUse;
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::limits::VERTEX_ATTRIBS;
use crate::driver::uniform_type::{Component, UniformType};
use crate::driver::uniforms::set_uniform;
use crate::driver::user::DriverProgram;
use crate::driver::{Pipeline, PipelineInput};
use crate::render::Renderer;
use crate::state::{Attribute, Dirty};
use crate::translate::shader::{self, Key, UserParts};

/// Takes a location, a type and the words of one or more elements.
pub type SetUniform<'a> = dyn FnMut(i32, UniformType, &[u32]) + 'a;

/// A program of the driver's own takes no generated code.
const WHOLE: UserParts = UserParts {
    vertex: true,
    geometry: true,
    fragment: true,
    writes_point_size: true,
    reads_tex_coords: 0,
    reads_fog_coord: false,
    reads_material: false,
};

/// What a linked program reads. A user's attribute is the generic one with the number of its location.
pub fn inputs(program: DriverProgram) -> Vec<PipelineInput> {
    let mut inputs = Vec::new();
    for active in program.attributes().iter().filter(|active| active.name != shader::RECORD_INPUT) {
        let Ok(first) = u32::try_from(program.attribute_location(active.base_name())) else { continue };
        let ty = UniformType::from_enum(active.gl_type);
        let integer = matches!(ty.component, Component::Int | Component::Uint);
        let conventional = shader::input_named(&active.name);
        for location in (first..VERTEX_ATTRIBS as u32).take(active.length as usize * usize::from(ty.columns)) {
            inputs.push(PipelineInput {
                attribute: conventional.unwrap_or(Attribute::generic(location as usize)),
                location,
                integer,
            });
        }
    }
    inputs
}

impl Renderer<'_> {
    /// The stages of the program in use, if it has any that draw.
    #[inline]
    pub fn user_parts(&mut self) -> Result<Option<UserParts>> {
        if self.has_assembly_on() && self.select_assembly()? {
            return self.assembly_parts();
        }
        Ok(match &self.programs.in_use {
            InUse::FixedFunction => self.programs.pipeline_stage(e::VERTEX_SHADER).map(|_| WHOLE),
            InUse::Own(program) => program.lock().executable.as_ref().and_then(|executable| executable.parts),
            InUse::Foreign(_) => Some(WHOLE),
        })
    }

    /// The pipeline of a draw under the program in use, with its uniforms up to date.
    pub fn user_pipeline(&mut self, key: &Key, changed: Dirty) -> Result<Arc<Pipeline>> {
        if self.has_assembly_on() && self.select_assembly()? {
            return self.assembly_pipeline(key, changed);
        }
        if let InUse::Own(program) = &self.programs.in_use
            && let Some(executable) = &mut program.clone().lock().executable
        {
            return executable.prepare(self, key, changed);
        }
        let known =
            self.programs.adopted.take().filter(|known| !changed.contains(Dirty::SWITCHES) && known.key == *key);
        let pipeline = known.unwrap_or_else(|| Arc::new(self.adopt_drivers_program(key)));
        Ok(self.programs.adopted.insert(pipeline).clone())
    }

    /// Sets uniforms of `program` for the draw being prepared. If other draws are waiting, the values wait behind them.
    pub(super) fn set_uniforms_for_draw(&mut self, program: u32, send: impl FnOnce(&mut SetUniform)) {
        if self.drawing.batch.uniforms.is_full() {
            self.flush();
        }
        let batch = &mut self.drawing.batch;
        match batch.calls() {
            0 => self.driver.submitter.with_program(program, || send(&mut set_uniform)),
            draw => send(&mut |location, ty, words| batch.uniforms.push(draw, program, location, ty, words)),
        }
        self.keep_draw_apart();
    }

    /// A foreign program, or no program at all, which lets the bound pipeline object draw.
    fn adopt_drivers_program(&self, key: &Key) -> Pipeline {
        let (program, vertex_stage) = match self.programs.in_use {
            InUse::Foreign(name) => (name, Some(name)),
            _ => (0, self.programs.pipeline_stage(e::VERTEX_SHADER).filter(|&name| name != 0)),
        };
        let inputs = vertex_stage.map_or(Vec::new(), |name| inputs(DriverProgram(name)));
        Pipeline::adopt(key.clone(), Default::default(), program, inputs, None)
    }
}
