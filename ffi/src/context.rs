//! An emulated context, from its creation on. Its engine is made when it first becomes current, as that needs the driver.

use std::cell::UnsafeCell;
use std::sync::Arc;

use engine::__private::{EngineConfig, Mode, Options};
use engine::DriverError;
use parking_lot::Mutex;

use crate::Engine;

/// The bits a channel of the engine's accumulation buffer reports.
pub const FULL_ACCUM: u8 = 16;

pub type Task = Box<dyn FnOnce(&mut Engine) + Send>;

pub struct Context {
    config: EngineConfig,
    engine: UnsafeCell<Option<Box<Engine>>>,
    waiting: Mutex<Vec<Task>>,
}

// SAFETY: only the thread on which the context is current touches the engine, and OpenGL allows one such thread.
unsafe impl Sync for Context {}

impl Context {
    /// `modern` says that the program expects OpenGL 3.0 or later.
    pub fn new(mode: Mode, options: Options, modern: bool, accum_bits: u8, share: Option<&Context>) -> Arc<Self> {
        let shared = share.map(|other| other.config.shared.clone()).unwrap_or_default();
        Arc::new(Self {
            config: EngineConfig { options, mode, modern, shared, accum_bits },
            engine: None.into(),
            waiting: Mutex::default(),
        })
    }

    pub fn is_hosted(&self) -> bool {
        self.config.mode == Mode::Host
    }

    /// Keeps work that needs the driver's context for the next time that this one is made current.
    pub fn when_next_current(&self, task: Task) {
        self.waiting.lock().push(task);
    }

    /// Gets the engine ready for use. It lives as long as the context.
    ///
    /// # Safety
    /// The driver is loaded, and this context's driver context is current on the calling thread.
    pub unsafe fn engine(&self) -> Result<*mut Engine, DriverError> {
        // SAFETY: the caller's thread is the one that may touch the engine.
        unsafe {
            let engine = match &mut *self.engine.get() {
                Some(engine) => engine,
                empty => empty.insert(Engine::new(self.config.clone())?),
            };
            std::mem::take(&mut *self.waiting.lock()).into_iter().for_each(|task| task(engine));
            Ok(&raw mut **engine)
        }
    }
}
