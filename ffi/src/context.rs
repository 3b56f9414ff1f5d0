//! An emulated context, from its creation on. Its engine is made when it first becomes current, as that needs the driver.

use std::cell::UnsafeCell;
use std::sync::Arc;

use engine::__private::{EngineConfig, Mode, Options};
use engine::DriverError;

use crate::Engine;

/// The bits a channel of the engine's accumulation buffer reports.
pub const FULL_ACCUM: u8 = 16;

pub struct Context {
    config: EngineConfig,
    engine: UnsafeCell<Option<Box<Engine>>>,
}

// SAFETY: only the thread on which the context is current touches the engine, and OpenGL allows one such thread.
unsafe impl Sync for Context {}

impl Context {
    /// `modern` says that the program expects OpenGL 3.0 or later.
    pub fn new(mode: Mode, options: Options, modern: bool, accum_bits: u8, share: Option<&Context>) -> Arc<Self> {
        let shared = share.map(|other| other.config.shared.clone()).unwrap_or_default();
        Arc::new(Self { config: EngineConfig { options, mode, modern, shared, accum_bits }, engine: None.into() })
    }

    pub fn is_hosted(&self) -> bool {
        self.config.mode == Mode::Host
    }

    /// The engine, which lives as long as the context.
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
            Ok(&raw mut **engine)
        }
    }
}
