//! The public Rust API: [`Context`], with one file for each topic.
//!
//! A method is a typed front for the command of [`crate::commands::table::command`] with the same name, so display lists record
//! it and its errors are those of C. What C leaves to retained pointers (arrays, pixel storage, the selection buffer)
//! is an argument of the call that uses it, and its length is checked there.
//!
//! All of this is public for ever: enums are `non_exhaustive`, traits are sealed, and no type of the engine shows.

#[macro_use]
mod macros;

mod arrays;
mod attrib;
mod buffer;
mod draw;
mod enable;
mod evaluator;
mod fog;
mod fragment;
mod framebuffer;
pub mod glu;
mod image;
mod immediate;
mod lighting;
mod list;
mod mapping;
mod matrix;
mod pixel;
mod pixel_buffer;
mod program;
mod query;
mod raster;
pub mod scene;
mod select;
mod shader_state;
mod tex_env;
mod tex_image;
mod texture;
pub(crate) mod value;

use std::ffi::c_void;
use std::fmt;
use std::marker::PhantomData;
use std::path::PathBuf;

pub use arrays::{Array, Arrays, Index, Indices};
pub use attrib::AttribMask;
pub use buffer::{Buffer, BufferUsage};
pub use enable::Cap;
pub use evaluator::MapTarget;
pub use fog::{FogMode, FogParam, FogSource};
pub use fragment::{AccumOp, BlendEquation, BlendFactor, ClearMask, Compare, LogicOp, StencilOp};
pub use framebuffer::{Attachment, ColorBuffer, Framebuffer, FramebufferTarget, Renderbuffer};
pub use image::{Format, Image, InternalFormat};
pub use immediate::Primitive;
pub use lighting::{ColorControl, ColorMaterial, Face, LightModelParam, LightParam, MaterialParam, ShadeModel};
pub use list::{List, ListMode};
pub use matrix::MatrixMode;
pub use pixel::{PixelCopy, PixelMap, PixelTransferParam};
pub use program::{Program, ProgramError, ShaderKind, Uniform, UniformLocation};
pub use query::{OcclusionQuery, State, StringName};
pub use raster::{Hint, HintMode, PointParam, PolygonMode, SpriteOrigin, Winding};
pub use select::{Feedback, FeedbackVertex, Hit};
pub use shader_state::{Glsl, LightKind, ShaderState};
pub use tex_env::{
    CombineFunc, CombineOperand, CombineSource, TexCoord, TexEnvMode, TexEnvParam, TexGenMode, TexGenParam,
};
pub use tex_image::{ImageTarget, TexLevelParam};
pub use texture::{CompareMode, DepthMode, Filter, TexParam, Texture, TextureTarget, Wrap};
pub use value::{Color, Coords, Element, IntoValue, Value};

use crate::base::error::{Error, Result};
use crate::base::options::Backend;
use crate::commands::engine::{Engine, EngineConfig, Mode};
use crate::commands::table::{Call, SIGNATURES};
use crate::driver::{DriverError, load_driver};

/// How to make a [`Context`].
///
/// ```no_run
/// # fn loader(_: &str) -> *const std::ffi::c_void { std::ptr::null() }
/// let config = fixedgl::Config::new().max_lights(10).explain(cfg!(debug_assertions));
/// // SAFETY: a core context is current, and stays so.
/// let gl = unsafe { fixedgl::Context::with_config(loader, config) }?;
/// # Ok::<(), fixedgl::DriverError>(())
/// ```
#[derive(Clone)]
pub struct Config(EngineConfig);

impl Config {
    /// Exact OpenGL 2.1: eight lights, a 16-bit accumulation buffer and no sharing.
    pub fn new() -> Self {
        Config(EngineConfig { mode: Mode::Guest, modern: true, accum_bits: 16, ..Default::default() })
    }

    /// Sets `GL_MAX_LIGHTS`. A count outside 8 to 32 becomes the nearer of the two.
    pub fn max_lights(mut self, count: u32) -> Self {
        self.0.options.max_lights = count as usize;
        self
    }

    /// Insists on a kind of context; by default the current one may be of either. [`Backend::WebGl2`] also holds an
    /// OpenGL ES context to what every browser has.
    pub fn backend(mut self, backend: Backend) -> Self {
        self.0.options.backend = backend;
        self
    }

    /// Whether draws inside [`Context::frame`] may be merged. They are by default.
    pub fn batching(mut self, on: bool) -> Self {
        self.0.options.batching = on;
        self
    }

    /// Whether shaders may break GLSL's rules as NVIDIA's compiler allowed: an int for a float, a later version's
    /// functions, Cg's names, a vector that is too long. By default they are refused.
    pub fn lenient_glsl(mut self, on: bool) -> Self {
        self.0.options.lenient_glsl = on;
        self
    }

    /// Starts with [`Context::explain`] on or off.
    pub fn explain(mut self, on: bool) -> Self {
        self.0.options.explain = on;
        self
    }

    /// Writes each shader program that is used into `folder`, as commented GLSL 3.30 that needs no fixedgl.
    pub fn dump_shaders(mut self, folder: impl Into<PathBuf>) -> Self {
        self.0.options.dump_shaders = Some(folder.into());
        self
    }

    /// Shares lists, textures, buffers and programs with `other`. The driver's two contexts must share objects too, or
    /// [`Context::with_config`] gives [`DriverError::NotShared`].
    pub fn share(mut self, other: &Context) -> Self {
        self.0.shared = other.engine.share_group();
        self
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Config {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Config").field(&self.0.options).finish()
    }
}

/// OpenGL 2.1 on the caller's core context. `glMatrixMode(GL_PROJECTION)` is `gl.matrix_mode(MatrixMode::Projection)`.
///
/// A method that returns nothing keeps its error for [`Context::get_error`], as OpenGL does. A method that returns a
/// value returns its error instead. Either way a refused call changes nothing.
///
/// Dropping a context makes no GL call, so it may outlive its window. Its objects go with the core context.
#[doc = example!("
gl.frame(|gl| {
    gl.clear(ClearMask::COLOR | ClearMask::DEPTH);
    gl.begin(Primitive::Triangles);
    for (color, corner) in [([1.0, 0.0, 0.0], [-1.0, -1.0]), ([0.0, 1.0, 0.0], [1.0, -1.0]), ([0.0, 0.0, 1.0], [0.0, 1.0])] {
        gl.color(color);
        gl.vertex(corner);
    }
    gl.end();
});
gl.get_error()?;
")]
pub struct Context {
    engine: Box<Engine>,
    in_frame: bool,
    /// The arrays of the last draw. Their pointers are stale.
    enabled_arrays: Vec<arrays::Slot>,
    reaches: draw::Reaches,
    /// What the engine's selection and feedback pointers point to.
    capture: select::Buffers,
    /// The core context is current on one thread.
    thread: PhantomData<*const ()>,
}

/// # Set-up, errors and frames
impl Context {
    /// Puts OpenGL 2.1 on the current context, which is OpenGL 3.3 core or OpenGL ES 3.0, or later. `loader` finds the
    /// driver's functions by name.
    ///
    /// # Safety
    /// `loader` returns null or the driver's function of that name, and the core context that is current now is
    /// current on this thread whenever the result is used.
    ///
    /// ```no_run
    /// # struct Window;
    /// # impl Window { fn get_proc_address(&self, _: &str) -> *const std::ffi::c_void { std::ptr::null() } }
    /// # let window = Window;
    /// // SAFETY: the window's context is current, and stays so.
    /// let mut gl = unsafe { fixedgl::Context::new(|name| window.get_proc_address(name)) }?;
    /// # Ok::<(), fixedgl::DriverError>(())
    /// ```
    pub unsafe fn new(loader: impl FnMut(&str) -> *const c_void) -> Result<Self, DriverError> {
        // SAFETY: the same contract.
        unsafe { Self::with_config(loader, Config::new()) }
    }

    /// [`Context::new`] with choices; see [`Config`] for an example.
    ///
    /// # Safety
    /// As for [`Context::new`].
    pub unsafe fn with_config(loader: impl FnMut(&str) -> *const c_void, config: Config) -> Result<Self, DriverError> {
        // SAFETY: the caller vouches for the loader and the context.
        let engine = unsafe {
            load_driver(loader)?;
            Engine::new(config.0)?
        };
        let (enabled_arrays, reaches, capture) = Default::default();
        Ok(Context { engine, in_frame: false, enabled_arrays, reaches, capture, thread: PhantomData })
    }

    /// The back end in use, which is never [`Backend::Auto`].
    #[doc = example!("
let is_on_a_desktop_driver = gl.backend() == fixedgl::Backend::Core;
")]
    pub fn backend(&self) -> Backend {
        self.engine.driver.device.backend
    }

    /// `glGetError`: takes the first error since the last call of it.
    #[doc = example!("
gl.pop_matrix();
assert_eq!(gl.get_error().unwrap_err().kind(), ErrorKind::StackUnderflow);
assert!(gl.get_error().is_ok());
")]
    pub fn get_error(&mut self) -> Result {
        self.engine.take_error().map_or(Ok(()), Err)
    }

    /// Explains on stderr, once each, the errors that are kept for [`Context::get_error`] and the legal mistakes behind
    /// most black or flat scenes.
    #[doc = example!("
gl.explain(true);
gl.enable(Cap::Lighting);
gl.rect([-1.0, -1.0], [1.0, 1.0]); // says that lighting is on and no light is
")]
    pub fn explain(&mut self, on: bool) {
        self.engine.set_explain(on);
    }

    /// Runs `draw` with its draws held back and merged, which is much faster, and sends them at the end. Swap buffers
    /// after it, and put your own calls of the driver in [`Context::core`].
    ///
    /// Outside a frame each call issues its draws before it returns, and the driver's bindings stay as you left them.
    #[doc = example!("
# let swap_buffers = || {};
gl.frame(|gl| {
    for x in 0..1000 {
        gl.rect([x as f32, 0.0], [x as f32 + 0.5, 1.0]);
    }
});
swap_buffers();
")]
    pub fn frame<R>(&mut self, draw: impl FnOnce(&mut Self) -> R) -> R {
        self.scoped(true, draw)
    }

    /// Runs your own calls of the driver in the middle of a frame, after what was drawn before. They find the program,
    /// vertex array and buffers that they left bound. State that core still has (blending, the depth test, the
    /// viewport, bound textures and framebuffers) is common to both.
    #[doc = example!("
# let draw_with_my_shaders = || {};
gl.frame(|gl| {
    gl.rect([-1.0, -1.0], [0.0, 1.0]);
    gl.core(|| draw_with_my_shaders());
    gl.rect([0.0, -1.0], [1.0, 1.0]);
});
")]
    pub fn core<R>(&mut self, draw: impl FnOnce() -> R) -> R {
        self.scoped(false, |_| draw())
    }

    /// `glFlush`
    pub fn flush(&mut self) {
        call!(self, Flush());
    }

    /// `glFinish`
    pub fn finish(&mut self) {
        call!(self, Finish());
    }

    fn scoped<R>(&mut self, in_frame: bool, work: impl FnOnce(&mut Self) -> R) -> R {
        /// Restores the mode after a panic too.
        struct Scope<'a>(&'a mut Context, bool);

        impl Drop for Scope<'_> {
            fn drop(&mut self) {
                self.0.set_in_frame(self.1);
            }
        }

        let outer = self.in_frame;
        self.set_in_frame(in_frame);
        let scope = Scope(self, outer);
        work(scope.0)
    }

    fn set_in_frame(&mut self, in_frame: bool) {
        match (std::mem::replace(&mut self.in_frame, in_frame), in_frame) {
            (false, true) => self.engine.begin_frame(),
            (true, false) => self.engine.end_frame(),
            _ => {}
        }
    }

    pub(crate) fn engine(&mut self) -> &mut Engine {
        &mut self.engine
    }

    /// One new name from a command such as `glGenTextures`.
    fn generate(&mut self, command: fn(&mut Engine, i32, &mut [u32]) -> Result) -> Result<u32> {
        let mut name = [0];
        command(&mut self.engine, 1, &mut name).map(|()| name[0])
    }

    /// Stores the error of the command with this name, less `gl`.
    #[cold]
    #[inline(never)]
    pub(crate) fn refuse(&mut self, error: Error, command: &'static str, arguments: &[u64]) {
        match SIGNATURES.binary_search_by_key(&command, |signature| &signature.name["gl".len()..]) {
            Ok(index) => self.engine.refuse(error, index, arguments),
            Err(_) => self.engine.report(error, Call::named(command)),
        }
    }

    /// Stores the error, if any, of a method that is more than one command.
    #[inline]
    pub(crate) fn settle(&mut self, command: &'static str, outcome: Result) {
        if let Err(error) = outcome {
            self.refuse(error, command, &[]);
        }
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context").field("in_frame", &self.in_frame).finish_non_exhaustive()
    }
}
