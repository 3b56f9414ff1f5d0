//! One emulated context. The commands themselves are in [`crate::commands`].

use std::sync::Arc;

use once_cell::unsync::OnceCell;
use parking_lot::Mutex;

use super::ListState;
use crate::base::error::{Error, ErrorKind, Result, invalid_operation, require};
use crate::base::features::Features;
use crate::base::limits::LIGHTS;
use crate::base::options::Options;
use crate::base::since::Since;
use crate::commands::shared::Shared;
use crate::commands::table::{Call, SIGNATURES};
use crate::commands::{AttribStacks, Strings};
use crate::diagnostics::{Circumstances, Watch};
use crate::driver::{self, Device, Driver, DriverError, objects};
use crate::render::Renderer;
use crate::render::draw::Drawing;
use crate::render::frame::Frames;
use crate::render::program::Programs;
use crate::state::debug::Labels;
use crate::state::names::{Names, Namespace};
use crate::state::texture::Units;
use crate::state::{Caps, Dirty, State};

/// With fewer draws, opening and closing a frame scope costs about as much as it saves.
const FEWEST_SCOPED_DRAWS: usize = 4;

/// Who else uses the driver's context.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// Nobody: every call and the buffer swap pass through the layer.
    Host,
    /// The caller, at any time. Its bindings are left as they were, and draws wait only inside a frame scope.
    #[default]
    Guest,
}

/// How to make an [`Engine`].
#[derive(Clone, Default)]
pub struct EngineConfig {
    pub options: Options,
    pub mode: Mode,
    /// Whether the program asked for OpenGL 3.0 or later. It then sees a desktop driver's version, and otherwise 2.1.
    pub modern: bool,
    pub shared: Arc<Shared>,
    /// The bits of each channel of the accumulation buffer; 0 for none.
    pub accum_bits: u8,
}

/// An OpenGL 2.1 context on top of a driver's core context. Dropping it makes no driver call.
pub struct Engine {
    pub(crate) state: State,
    pub(crate) drawing: Drawing,
    pub(crate) lists: ListState,
    pub(crate) programs: Programs,
    pub(crate) stacks: AttribStacks,
    pub(crate) strings: OnceCell<Strings>,
    pub(crate) driver: Driver,
    pub(crate) shared: Arc<Shared>,
    pub(crate) frames: Frames,
    pub(crate) options: Options,
    pub(crate) mode: Mode,
    pub(crate) accum_bits: u8,
    pub(crate) watch: Watch,
    /// Those of the objects that are not shared.
    pub(crate) labels: Mutex<Labels>,
    /// The first error since `glGetError`.
    error: Option<Error>,
    /// Whether the driver may hold an error that is the program's.
    has_passed_on: bool,
    /// How the driver refused the last checked call. It has told the debug callback itself.
    driver_refusal: Option<ErrorKind>,
}

impl Engine {
    /// # Safety
    /// [`driver::load_driver`] has succeeded, and the driver context that is current now is current on the calling
    /// thread whenever the engine is used.
    pub unsafe fn new(config: EngineConfig) -> std::result::Result<Box<Self>, DriverError> {
        let EngineConfig { mut options, mode, modern, shared, accum_bits } = config;
        // SAFETY: the caller's promise.
        let device = unsafe { Device::query(options.backend, options.masked) }?;
        let modern = (modern || options.newest_gl) && device.features.contains(Features::DESKTOP_COMMANDS);
        options.max_lights = options.max_lights.clamp(8, LIGHTS);
        let mut driver = Driver::new(device, shared.hidden.clone(), mode == Mode::Guest);
        shared.add_context(&mut driver)?;
        let textures =
            Units::new(driver::textures::size_limits(&driver.device), shared.samplers.clone(), driver.device.features);
        let mut state = State { dirty: Dirty::all(), modern, textures, ..State::default() };
        state.enables.caps.set(Caps::FGL_PER_PIXEL_LIGHTING, options.per_pixel);
        state.enables.caps.set(Caps::FGL_PHONG_SPECULAR, options.phong);
        state.enables.caps.set(Caps::FGL_SOFT_SPOTS, options.soft_spots);
        // A context's first viewport is its window.
        state.framebuffers.extent.cover(Device::numbers(crate::base::enums::VIEWPORT));
        // A debug context starts with its output on. A guest's caller may be listening to the driver itself.
        state.debug.lock().is_on = driver.has_debug_output() && Device::number(crate::base::enums::DEBUG_OUTPUT) != 0.0;
        if mode == Mode::Host && state.debug.lock().is_on {
            driver.relay_messages(&state.debug);
        }
        let watch = Watch::new(&options, &mut state);
        let engine = Box::new(Engine {
            state,
            drawing: Drawing::new(options.batching),
            lists: ListState::default(),
            programs: Programs::default(),
            stacks: AttribStacks::default(),
            strings: OnceCell::new(),
            driver,
            shared,
            frames: Frames::default(),
            options,
            mode,
            accum_bits,
            watch,
            labels: Mutex::default(),
            error: None,
            has_passed_on: false,
            driver_refusal: None,
        });
        Ok(engine)
    }

    /// The floor below, with the parts of the engine that it works on.
    #[inline(always)]
    pub(crate) fn renderer(&mut self) -> Renderer<'_> {
        let Engine { state, driver, drawing, frames, programs, watch, .. } = self;
        Renderer { state, driver, drawing, frames, programs, watch }
    }

    /// Sends the draws that are waiting.
    #[inline]
    pub fn flush(&mut self) {
        self.renderer().flush();
    }

    /// `glFlush` and `glFinish`, with which a single-buffered program ends its frames.
    pub(crate) fn send_commands(&mut self, wait: bool) -> Result {
        self.watch_frame_end();
        self.present_front();
        driver::send_commands(wait);
        Ok(())
    }

    /// How many draws the program asked for, and how many driver draws they became.
    pub fn draw_counts(&self) -> (u64, u64) {
        (self.drawing.draws_asked, self.driver.submitter.draws_issued)
    }

    /// Turns the explanations on stderr on or off.
    pub fn set_explain(&mut self, on: bool) {
        self.watch.set_explain(on, &mut self.state, self.drawing.draws_asked == 0);
    }

    /// Due wherever a frame may end.
    #[inline]
    pub fn watch_frame_end(&mut self) {
        self.watch.frame_end(&self.state, self.drawing.is_in_block());
    }

    /// Due when the program calls a command that the table lacks.
    pub fn note_missing_command(&mut self, name: &str) {
        self.explain(|watch, circumstances| watch.missing_command(name, circumstances));
    }

    fn explain(&mut self, tell: impl FnOnce(&mut Watch, &Circumstances)) {
        if self.watch.explains() {
            let circumstances = Circumstances {
                extensions: self.extensions().collect(),
                is_modern: self.state.modern,
                is_in_block: self.is_inside_begin(),
                program_error: self.assembly_error().to_string_lossy().into_owned(),
            };
            tell(&mut self.watch, &circumstances);
        }
    }

    /// What another context needs in order to share objects with this one.
    pub fn share_group(&self) -> Arc<Shared> {
        self.shared.clone()
    }

    /// Lets draws wait for each other until [`Engine::end_frame`]. Meanwhile the caller leaves the driver alone.
    pub fn begin_frame(&mut self) {
        self.trust_driver(true);
    }

    /// Sends what has waited, and hands the driver back.
    pub fn end_frame(&mut self) {
        self.flush();
        self.canvas().settle();
        self.trust_driver(self.mode == Mode::Host);
    }

    /// Runs a command that draws about `draws` times. Its caller cannot reach the driver meanwhile, so where there is no
    /// frame scope and that pays, the command gets one of its own.
    #[inline(always)]
    pub(super) fn draw_together<T>(&mut self, draws: usize, command: impl FnOnce(&mut Self) -> T) -> T {
        let is_scoped = !self.driver.settings.is_trusted() && draws >= FEWEST_SCOPED_DRAWS && !self.is_inside_begin();
        if is_scoped {
            self.begin_frame();
        }
        let result = command(self);
        if is_scoped {
            self.end_frame();
        }
        result
    }

    fn trust_driver(&mut self, trusted: bool) {
        if trusted != self.driver.settings.is_trusted() {
            self.driver.settings.set_trusted(trusted);
            self.has_passed_on = true;
            self.state.textures.forget_driver_bindings();
            self.canvas().doubt();
            self.state.dirty = Dirty::all();
        }
    }

    /// Due after a driver call that changed mirrored state.
    pub fn forget_settings(&mut self) {
        self.flush();
        self.driver.settings.forget();
        self.canvas().doubt();
        self.state.dirty = Dirty::all();
    }

    /// Stores the error of the command with this index in [`SIGNATURES`].
    #[cold]
    #[inline(never)]
    pub(crate) fn refuse(&mut self, error: Error, command: usize, arguments: &[u64]) {
        self.report(error, Call::new(&SIGNATURES[command], arguments));
    }

    /// Stores an error for `glGetError`. Every error of a command passes through here.
    #[cold]
    pub fn report(&mut self, error: Error, call: Call<'_>) {
        self.explain(|watch, circumstances| watch.error(error, call, circumstances));
        self.collect_passed_on_error();
        self.error.get_or_insert(error);
        let is_drivers = self.driver_refusal.take() == Some(error.kind());
        self.post_error(error, call.name, is_drivers);
    }

    /// Stores the error, if any, of a call whose arguments are gone.
    #[inline]
    pub(crate) fn report_from(&mut self, command: &'static str, result: Result) {
        if let Err(error) = result {
            self.report(error, Call::named(command));
        }
    }

    /// As in Mesa, only the first error of all is kept.
    pub(crate) fn collect_driver_error(&mut self) {
        self.error = self.error.or(self.driver.take_error());
        self.has_passed_on = false;
    }

    /// The errors of commands that were passed on, and of a guest's caller, wait in the driver. Asking for them may
    /// take a round trip to another process.
    fn collect_passed_on_error(&mut self) {
        if self.has_passed_on
            || self.driver.holds_error()
            || !self.driver.settings.is_trusted()
            || self.watch.explains()
        {
            self.collect_driver_error();
        }
    }

    /// What `glGetError` would return; it is cleared.
    pub fn take_error(&mut self) -> Option<Error> {
        self.collect_passed_on_error();
        self.error.take()
    }

    /// Makes driver calls and returns the error that they raised. It does not flush.
    pub(crate) fn checked<T>(&mut self, call: impl FnOnce() -> T) -> Result<T> {
        self.checked_with(|_| Ok(call()))
    }

    /// The same for work that needs the engine and may fail by itself.
    pub(crate) fn checked_with<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.collect_driver_error();
        let value = work(self)?;
        let error = driver::take_error();
        self.driver_refusal = error.map(|error| error.kind());
        error.map_or(Ok(value), Err)
    }

    /// Passes a command on to the driver, after the draws that came before it.
    #[inline]
    pub(crate) fn forward<T>(&mut self, command: &Since, call: impl FnOnce() -> T) -> Result<T> {
        self.prepare_forward(command)?;
        if self.watch.explains() { self.checked(call) } else { Ok(call()) }
    }

    fn prepare_forward(&mut self, command: &Since) -> Result {
        self.require_command(command)?;
        self.flush();
        self.send_pixel_store();
        self.has_passed_on = true;
        Ok(())
    }

    pub(crate) fn require_command(&self, command: &Since) -> Result {
        require(self.driver.device.has(command), invalid_operation("the driver does not have this command"))
    }

    /// The driver's name for one of the program's objects.
    pub(crate) fn driver_name(&mut self, namespace: Namespace, name: u32) -> u32 {
        let known = match namespace {
            _ if name == 0 => return 0,
            Namespace::Buffer => self.buffer_driver_name(name),
            Namespace::Query => self.state.queries.names.driver_name(name),
            Namespace::Texture | Namespace::Framebuffer | Namespace::Renderbuffer => {
                self.image_driver_name(namespace, name)
            }
            Namespace::Program => self.program_driver_name(name),
        };
        // An unknown name must not reach one of the layer's own objects.
        known.unwrap_or(if self.mode == Mode::Guest { name } else { u32::MAX })
    }

    /// For [`Names::get_or_create`]: the driver object for a name that we did not generate. A guest's caller may
    /// have made it on the driver; otherwise it is new.
    pub(crate) fn adopt_or_generate<T>(&self, namespace: Namespace, name: u32, names: &Names<T>) -> u32 {
        let foreign = self.mode == Mode::Guest && self.shared.hidden.is_foreign(namespace, name, names);
        if foreign { name } else { objects::generate(namespace) }
    }
}
