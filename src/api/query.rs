//! `glGet` and occlusion queries.

use std::ffi::CStr;
use std::marker::PhantomData;

use nalgebra::Matrix4;

use super::value::decode;
use super::{BlendFactor, Compare, Context, Face, MatrixMode, ShadeModel, Value, Winding};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, require};
use crate::commands::Answer;
use crate::commands::table::command;
use crate::driver::Device;

gl_names! {
    /// A piece of state for [`Context::get`], whose value is a `T`. [`State::from_name`] reaches those not listed.
    State {
        MODELVIEW_MATRIX: Matrix4<f32>,
        PROJECTION_MATRIX: Matrix4<f32>,
        TEXTURE_MATRIX: Matrix4<f32>,
        MATRIX_MODE: MatrixMode,
        MODELVIEW_STACK_DEPTH: u32,
        PROJECTION_STACK_DEPTH: u32,
        ATTRIB_STACK_DEPTH: u32,
        VIEWPORT: [i32; 4],
        SCISSOR_BOX: [i32; 4],
        DEPTH_RANGE: [f32; 2],
        CURRENT_COLOR: [f32; 4],
        CURRENT_NORMAL: [f32; 3],
        CURRENT_TEXTURE_COORDS: [f32; 4],
        CURRENT_RASTER_POSITION: [f32; 4],
        CURRENT_RASTER_POSITION_VALID: bool,
        CURRENT_RASTER_COLOR: [f32; 4],
        SHADE_MODEL: ShadeModel,
        POINT_SIZE: f32,
        LINE_WIDTH: f32,
        CULL_FACE_MODE: Face,
        FRONT_FACE: Winding,
        DEPTH_FUNC: Compare,
        DEPTH_WRITEMASK: bool,
        BLEND_SRC: BlendFactor,
        BLEND_DST: BlendFactor,
        COLOR_CLEAR_VALUE: [f32; 4],
        DEPTH_BITS: u32,
        STENCIL_BITS: u32,
        SAMPLES: u32,
        MAX_LIGHTS: u32,
        MAX_CLIP_PLANES: u32,
        MAX_TEXTURE_UNITS: u32,
        MAX_TEXTURE_SIZE: u32,
    }
}

impl<T: Value> State<T> {
    /// The state with this `GLenum`, read as a `T`: a number, a `bool`, an enum or an array of numbers.
    #[doc = example!("
const GL_ZOOM_X: u32 = 0x0D16;
assert_eq!(gl.get(State::<f32>::from_name(GL_ZOOM_X))?, 1.0);
")]
    pub const fn from_name(name: u32) -> Self {
        State(name, PhantomData)
    }
}

/// Of the state that the driver answers, only lists and matrices are longer, and perhaps what a vendor has added.
fn has_at_most_four_values(name: u32) -> bool {
    let is_list = matches!(name, e::COMPRESSED_TEXTURE_FORMATS | e::PROGRAM_BINARY_FORMATS | e::SHADER_BINARY_FORMATS);
    let is_matrix = matches!(name, e::COLOR_MATRIX | e::TRANSPOSE_COLOR_MATRIX);
    !is_list && !is_matrix && e::NAMES.iter().any(|&(value, _)| value == name)
}

gl_enums! {
    /// What [`Context::get_string`] describes.
    StringName {
        Vendor = VENDOR,
        Renderer = RENDERER,
        Version = VERSION,
        ShadingLanguageVersion = SHADING_LANGUAGE_VERSION,
        Extensions = EXTENSIONS,
    }
}

handles! {
    /// An occlusion query.
    OcclusionQuery;
}

/// # Queries
#[doc = example!("
eprintln!(\"drawing on {}\", gl.get_string(StringName::Renderer)?);
let [_, _, width, height] = gl.get(State::VIEWPORT)?;
let modelview: nalgebra::Matrix4<f32> = gl.get(State::MODELVIEW_MATRIX)?;

let query = gl.gen_query()?;
gl.begin_query(query);
gl.rect([-1.0, -1.0], [1.0, 1.0]);
gl.end_query();
let visible = gl.get_query_result(query)? > 0;
gl.delete_query(query);
")]
impl Context {
    /// `glGet`, in the type that goes with the name.
    pub fn get<T: Value>(&mut self, state: State<T>) -> Result<T> {
        self.get_named(state.raw())
    }

    pub(super) fn get_named<T: Value>(&mut self, name: u32) -> Result<T> {
        self.engine.outside_begin()?;
        if let Some(answer) = self.engine.query(name)? {
            return decode(Ok(answer));
        }
        require(has_at_most_four_values(name), invalid_enum("the name is not one of state with a fixed length"))?;
        decode(self.engine.checked(|| Answer::of(Device::numbers(name))))
    }

    /// `glGetString`
    pub fn get_string(&mut self, name: StringName) -> Result<String> {
        let text = command::GetString(&mut self.engine, name.raw())?;
        // SAFETY: the command succeeded, so this is a C string that lives as long as the process.
        Ok(unsafe { CStr::from_ptr(text.cast()) }.to_string_lossy().into_owned())
    }

    /// `glGenQueries(1)`
    pub fn gen_query(&mut self) -> Result<OcclusionQuery> {
        self.generate(command::GenQueries).map(OcclusionQuery)
    }

    /// `glDeleteQueries`
    pub fn delete_query(&mut self, query: OcclusionQuery) {
        call!(self, DeleteQueries(1, &[query.0]));
    }

    /// `glBeginQuery(GL_SAMPLES_PASSED)`
    pub fn begin_query(&mut self, query: OcclusionQuery) {
        call!(self, BeginQuery(e::SAMPLES_PASSED, query.0));
    }

    /// `glEndQuery(GL_SAMPLES_PASSED)`
    pub fn end_query(&mut self) {
        call!(self, EndQuery(e::SAMPLES_PASSED));
    }

    /// `GL_QUERY_RESULT_AVAILABLE`: whether [`Context::get_query_result`] would return without waiting.
    pub fn is_query_result_available(&mut self, query: OcclusionQuery) -> Result<bool> {
        decode(command::GetQueryObjectuiv(&mut self.engine, query.0, e::QUERY_RESULT_AVAILABLE))
    }

    /// `GL_QUERY_RESULT`: the number of samples that passed.
    pub fn get_query_result(&mut self, query: OcclusionQuery) -> Result<u32> {
        decode(command::GetQueryObjectuiv(&mut self.engine, query.0, e::QUERY_RESULT))
    }
}
