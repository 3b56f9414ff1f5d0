//! `glGet`. The layer answers from its own state; only what OpenGL 3.0 and later add may be left to the driver.

use super::transform::NO_COORDINATE_SET;
use super::{Answer, Number};
use crate::base::enums as e;
use crate::base::error::{ErrorKind, Result, invalid_enum, invalid_value, require};
use crate::base::features::Features;
use crate::base::limits::*;
use crate::base::math::{Mat4, columns};
use crate::base::{memory, since};
use crate::commands::engine::Engine;
use crate::driver::{Device, DriverNumber};
use crate::state::{Attribute, MatrixStack, RenderMode, State};

fn matrix(matrix: &Mat4, transposed: bool) -> Answer {
    Answer::of((if transposed { matrix.transpose() } else { *matrix }).iter().copied())
}

impl Engine {
    /// # Safety
    /// `out` is null or has room for the values of `pname`.
    pub(crate) unsafe fn get<T: Number + DriverNumber>(&mut self, pname: u32, out: *mut T) -> Result {
        require(!out.is_null(), invalid_value("the pointer is null"))?;
        // Programs ask for these between any two objects.
        let stack = match pname {
            e::MODELVIEW_MATRIX => Some(&self.state.matrices.modelview),
            e::PROJECTION_MATRIX => Some(&self.state.matrices.projection),
            _ => None,
        };
        // SAFETY: the caller's promise.
        unsafe {
            if let Some(stack) = stack {
                let values: [f32; 16] = bytemuck::cast(*columns(&stack.top));
                out.cast::<[T; 16]>().write_unaligned(values.map(|value| T::from_f64(value.into())));
                return Ok(());
            }
            match self.query(pname)? {
                Some(answer) => memory::reply(&answer, out),
                None => self.forward(since::GetIntegerv, || T::get(pname, out)),
            }
        }
    }

    /// # Safety
    /// As for [`Engine::get`].
    pub(crate) unsafe fn get_indexed<T: Number + DriverNumber>(
        &mut self,
        pname: u32,
        index: u32,
        out: *mut T,
    ) -> Result {
        require(!out.is_null(), invalid_value("the pointer is null"))?;
        // SAFETY: the caller's promise.
        unsafe {
            match self
                .query_vertex_binding(pname, index)
                .or_else(|| self.query_per_buffer(pname, index))
                .or_else(|| self.query_uniform_binding(pname, index))
            {
                Some(answer) => memory::reply(&answer?, out),
                None => self.forward(T::INDEXED_SINCE, || T::get_indexed(pname, index, out)),
            }
        }
    }

    /// The value of `pname`; none if it is the driver's to give.
    pub(crate) fn query(&mut self, pname: u32) -> Result<Option<Answer>> {
        let answer = query_state(&self.state, pname)
            .or_else(|| self.query_settings(pname))
            .or_else(|| query_limits(pname))
            .or_else(|| self.query_context(pname))
            .or_else(|| self.query_arrays(pname))
            .or_else(|| self.query_buffers(pname))
            .or_else(|| self.query_images(pname))
            .or_else(|| self.query_programs(pname))
            .or_else(|| self.query_assembly(pname))
            .or_else(|| self.query_device(pname))
            .or_else(|| self.query_debug(pname))
            .or_else(|| self.state.hints.slot(pname).map(|hint| Answer::one(*hint)));
        if answer.is_some() {
            return Ok(answer);
        }
        if let Some(answer) = self.query_unit(pname).or_else(|| self.query_current_stack(pname)) {
            return answer.map(Some);
        }
        match self.is_enabled(pname) {
            Err(error) if error.kind() == ErrorKind::InvalidEnum => {
                let is_drivers =
                    self.state.modern || (pname == e::TIMESTAMP && self.driver.can(Features::TIMER_QUERIES));
                require(is_drivers, invalid_enum("pname must name state of OpenGL 2.1 or of a listed extension"))?;
                self.flush();
                Ok(None)
            }
            is_on => is_on.map(|is_on| Some(Answer::one(is_on))),
        }
    }

    fn query_device(&self, pname: u32) -> Option<Answer> {
        let device = &self.driver.device;
        Some(match pname {
            e::POINT_SIZE_MAX => Answer::one(self.state.point.max_size.unwrap_or(device.max_point_size)),
            e::ALIASED_POINT_SIZE_RANGE | e::SMOOTH_POINT_SIZE_RANGE => Answer::of([1.0, device.max_point_size]),
            e::MAX_VIEWPORT_DIMS => Answer::of([device.max_viewport; 2]),
            e::MAX_UNIFORM_BUFFER_BINDINGS => Answer::one(device.uniform_bindings),
            _ => Answer::one(device.limits.get(pname)?),
        })
    }

    /// The state of the active unit's coordinate set.
    fn query_unit(&self, pname: u32) -> Option<Result<Answer>> {
        let (state, unit) = (&self.state, self.state.texturing.active % TEXTURE_UNITS);
        let answer = match pname {
            e::TEXTURE_MATRIX | e::TRANSPOSE_TEXTURE_MATRIX => {
                matrix(&state.matrices.texture[unit].top, pname != e::TEXTURE_MATRIX)
            }
            e::TEXTURE_STACK_DEPTH => Answer::count(state.matrices.texture[unit].depth()),
            e::CURRENT_TEXTURE_COORDS => Answer::of(state.current.get(Attribute::tex_coord(unit))),
            e::CURRENT_RASTER_TEXTURE_COORDS => Answer::of(state.current.raster.tex_coords[unit]),
            _ => return None,
        };
        Some(require(unit == state.texturing.active, NO_COORDINATE_SET).map(|()| answer))
    }

    /// The stack of the matrix mode, whichever that is.
    fn query_current_stack(&mut self, pname: u32) -> Option<Result<Answer>> {
        let answer: fn(&MatrixStack) -> Answer = match pname {
            e::CURRENT_MATRIX_ARB => |stack| matrix(&stack.top, false),
            e::TRANSPOSE_CURRENT_MATRIX_ARB => |stack| matrix(&stack.top, true),
            e::CURRENT_MATRIX_STACK_DEPTH_ARB => |stack| Answer::count(stack.depth()),
            _ => return None,
        };
        Some(self.stack().map(|(stack, _)| answer(stack)))
    }

    fn query_context(&mut self, pname: u32) -> Option<Answer> {
        let (recorder, feedback) = (self.lists.recorder.as_deref(), &self.state.feedback);
        Some(match pname {
            e::MAX_LIGHTS => Answer::count(self.options.max_lights),
            e::LIST_INDEX => Answer::one(recorder.map_or(0, |list| list.name)),
            e::LIST_MODE => {
                Answer::one(recorder.map_or(0, |list| if list.executes { e::COMPILE_AND_EXECUTE } else { e::COMPILE }))
            }
            e::ATTRIB_STACK_DEPTH => Answer::count(self.stacks.depths()[0]),
            e::CLIENT_ATTRIB_STACK_DEPTH => Answer::count(self.stacks.depths()[1]),
            e::RENDER_MODE => Answer::one(feedback.mode as u32),
            e::NAME_STACK_DEPTH => {
                Answer::count(if feedback.mode == RenderMode::Select { feedback.names.len() } else { 0 })
            }
            e::SELECTION_BUFFER_SIZE => Answer::count(feedback.select_buffer.unwrap_or_default().size),
            e::FEEDBACK_BUFFER_SIZE => Answer::count(feedback.feedback_buffer.unwrap_or_default().0.size),
            e::FEEDBACK_BUFFER_TYPE => Answer::one(feedback.feedback_buffer.map_or(e::_2D, |(_, kind)| kind)),
            e::NUM_EXTENSIONS => Answer::count(self.strings().extension_count()),
            // These came with OpenGL 3.0, but SDL asks any context, and leaves the error for the program to find.
            e::MAJOR_VERSION => Answer::one(self.version().0),
            e::MINOR_VERSION => Answer::one(self.version().1),
            e::CONTEXT_PROFILE_MASK if self.state.modern => Answer::one(e::CONTEXT_COMPATIBILITY_PROFILE_BIT),
            e::CONTEXT_FLAGS if self.state.modern => {
                Answer::one(Device::name(pname) & !e::CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT)
            }
            _ => return None,
        })
    }
}

fn query_limits(pname: u32) -> Option<Answer> {
    Some(match pname {
        e::MAX_CLIP_PLANES => Answer::count(CLIP_PLANES),
        e::MAX_TEXTURE_UNITS | e::MAX_TEXTURE_COORDS => Answer::count(TEXTURE_UNITS),
        e::MAX_VERTEX_ATTRIBS | e::MAX_VERTEX_ATTRIB_BINDINGS => Answer::count(VERTEX_ATTRIBS),
        e::MAX_MODELVIEW_STACK_DEPTH => Answer::count(MODELVIEW_STACK),
        e::MAX_PROJECTION_STACK_DEPTH => Answer::count(PROJECTION_STACK),
        e::MAX_TEXTURE_STACK_DEPTH => Answer::count(TEXTURE_STACK),
        e::MAX_ATTRIB_STACK_DEPTH | e::MAX_CLIENT_ATTRIB_STACK_DEPTH => Answer::count(ATTRIB_STACK),
        e::MAX_NAME_STACK_DEPTH => Answer::count(NAME_STACK),
        e::MAX_LIST_NESTING => Answer::count(LIST_NESTING),
        e::MAX_EVAL_ORDER => Answer::count(EVAL_ORDER),
        e::ALIASED_LINE_WIDTH_RANGE | e::SMOOTH_LINE_WIDTH_RANGE => Answer::of([1.0, LINE_WIDTH]),
        e::SMOOTH_LINE_WIDTH_GRANULARITY | e::SMOOTH_POINT_SIZE_GRANULARITY => Answer::one(0.1),
        // Like Mesa's, `glWaitSync` sets itself no limit.
        e::MAX_SERVER_WAIT_TIMEOUT => Answer::one(i64::MAX as f64),
        e::RGBA_MODE => Answer::one(true),
        e::INDEX_MODE | e::INDEX_BITS | e::QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION => Answer::one(0),
        _ => return None,
    })
}

fn query_state(state: &State, pname: u32) -> Option<Answer> {
    query_current(state, pname)
        .or_else(|| query_vertex_stage(state, pname))
        .or_else(|| query_rasterization(state, pname))
}

fn query_current(State { current, .. }: &State, pname: u32) -> Option<Answer> {
    let first = |attribute| Answer::one(current.get(attribute)[0]);
    Some(match pname {
        e::CURRENT_COLOR => Answer::normalized(current.get(Attribute::COLOR)),
        e::CURRENT_SECONDARY_COLOR => Answer::normalized(current.get(Attribute::SECONDARY_COLOR)),
        e::CURRENT_NORMAL => Answer::normalized(current.get(Attribute::NORMAL).into_iter().take(3)),
        e::CURRENT_INDEX => first(Attribute::COLOR_INDEX),
        e::CURRENT_FOG_COORD => first(Attribute::FOG_COORD),
        e::EDGE_FLAG => first(Attribute::EDGE_FLAG),
        e::CURRENT_RASTER_POSITION => Answer::of(current.raster.window),
        e::CURRENT_RASTER_POSITION_VALID => Answer::one(current.raster.valid),
        e::CURRENT_RASTER_DISTANCE => Answer::one(current.raster.distance),
        e::CURRENT_RASTER_COLOR => Answer::normalized(current.raster.color),
        e::CURRENT_RASTER_SECONDARY_COLOR => Answer::normalized(current.raster.secondary_color),
        // An RGBA context never changes it.
        e::CURRENT_RASTER_INDEX => Answer::one(1),
        _ => return None,
    })
}

fn query_vertex_stage(state: &State, pname: u32) -> Option<Answer> {
    let State { matrices, lighting, grid, .. } = state;
    Some(match pname {
        e::MATRIX_MODE => Answer::one(state.transform.matrix_mode),
        e::MODELVIEW_MATRIX | e::TRANSPOSE_MODELVIEW_MATRIX => {
            matrix(&matrices.modelview.top, pname != e::MODELVIEW_MATRIX)
        }
        e::PROJECTION_MATRIX | e::TRANSPOSE_PROJECTION_MATRIX => {
            matrix(&matrices.projection.top, pname != e::PROJECTION_MATRIX)
        }
        e::MODELVIEW_STACK_DEPTH => Answer::count(matrices.modelview.depth()),
        e::PROJECTION_STACK_DEPTH => Answer::count(matrices.projection.depth()),
        e::SHADE_MODEL => Answer::one(lighting.shade_model),
        e::COLOR_MATERIAL_FACE => Answer::one(lighting.color_material_face),
        e::COLOR_MATERIAL_PARAMETER => Answer::one(lighting.color_material_mode),
        e::LIGHT_MODEL_AMBIENT => Answer::normalized(lighting.ambient),
        e::LIGHT_MODEL_LOCAL_VIEWER => Answer::one(lighting.local_viewer),
        e::LIGHT_MODEL_TWO_SIDE => Answer::one(lighting.two_side),
        e::LIGHT_MODEL_COLOR_CONTROL => Answer::one(lighting.color_control),
        e::CLAMP_VERTEX_COLOR => Answer::one(lighting.clamp_color),
        e::MAP1_GRID_SEGMENTS => Answer::one(grid.curve.0),
        e::MAP1_GRID_DOMAIN => Answer::of(grid.curve.1),
        e::MAP2_GRID_SEGMENTS => Answer::of(grid.surface.map(|(segments, _)| segments)),
        e::MAP2_GRID_DOMAIN => Answer::of(grid.surface.into_iter().flat_map(|(_, domain)| domain)),
        e::LIST_BASE => Answer::one(state.list_base),
        _ => return None,
    })
}

fn query_rasterization(state: &State, pname: u32) -> Option<Answer> {
    let State { point, line, fog, alpha_test, .. } = state;
    Some(match pname {
        e::POINT_SIZE => Answer::one(point.size),
        e::POINT_SIZE_MIN => Answer::one(point.min_size),
        e::POINT_FADE_THRESHOLD_SIZE => Answer::one(point.fade_threshold),
        e::POINT_DISTANCE_ATTENUATION => Answer::of(point.attenuation),
        e::LINE_WIDTH => Answer::one(line.width),
        e::LINE_STIPPLE_PATTERN => Answer::one(line.stipple_pattern),
        e::LINE_STIPPLE_REPEAT => Answer::one(line.stipple_repeat),
        e::POLYGON_MODE => Answer::of(state.polygon.modes),
        e::FOG_MODE => Answer::one(fog.mode),
        e::FOG_DENSITY => Answer::one(fog.density),
        e::FOG_START => Answer::one(fog.start),
        e::FOG_END => Answer::one(fog.end),
        e::FOG_INDEX => Answer::one(fog.index),
        e::FOG_COORD_SRC => Answer::one(fog.source),
        e::FOG_DISTANCE_MODE_NV => Answer::one(fog.distance),
        e::ALPHA_TEST_FUNC => Answer::one(alpha_test.function),
        e::CLAMP_FRAGMENT_COLOR => Answer::one(alpha_test.clamp_color),
        e::INDEX_CLEAR_VALUE => Answer::one(state.index.clear),
        e::INDEX_WRITEMASK => Answer::one(state.index.write_mask as i32),
        _ => return None,
    })
}
