//! The only code that calls the driver.
//!
//! Every `unsafe` block here rests on one promise, made when the [`Engine`](crate::commands::engine::Engine) was created:
//! the entry points are loaded and its driver context is current on this thread whenever it is used. A block's own
//! comment adds what its pointers need.

mod batch;
mod bindings;
mod buffer_bindings;
pub mod buffers;
pub mod capture;
mod changes;
mod constants;
pub mod debug;
mod device;
mod draw;
pub mod framebuffers;
mod guest;
mod limits;
mod link;
mod load;
mod mapped_ring;
pub mod objects;
mod overrides;
pub mod painter;
mod pass;
mod pipeline;
pub mod pixels;
pub mod queries;
mod ring;
mod settings;
pub mod sharing;
mod stencil;
mod submit;
pub mod textures;
pub mod uniform_type;
pub mod uniforms;
pub mod user;
pub mod wiring;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

pub use batch::Batch;
pub use device::{Device, DriverError, DriverNumber, send_commands, set_capability, take_error};
pub use draw::{ArrayDraw, Arrays, Call, Draw, Geometry, Pointer, Source, StreamDraw};
pub use gl;
pub use guest::TextureUse;
pub use link::report_refusal;
pub use load::load_driver;
pub use pipeline::{Pipeline, PipelineInput, Pipelines};
pub use settings::{SavedSettings, Settings, is_enabled_indexed, set_indexed_capability};
pub use submit::Submitter;

use crate::base::error::Error;
use crate::base::features::Features;
use crate::state::hidden::Hidden;
pub use crate::state::settings::{STENCIL_FACES, Setting, Value};

/// One context of the driver's, and what the layer knows of it.
#[derive(Debug)]
pub struct Driver {
    /// No other context of the process has the same.
    pub id: u64,
    pub device: Device,
    pub settings: Settings,
    pub submitter: Submitter,
    pub hidden: Arc<Hidden>,
    pub port: pixels::PixelPort,
    pub wires: wiring::Wires,
    painter: painter::Painter,
    /// Taken from the driver to make way for a check of our own.
    earlier_error: Option<Error>,
}

impl Driver {
    /// A guest shares the context with its caller, who may change anything in it between two commands.
    pub fn new(device: Device, hidden: Arc<Hidden>, is_guest: bool) -> Self {
        static CONTEXTS: AtomicU64 = AtomicU64::new(0);
        let submitter = Submitter::new(hidden.clone(), is_guest, device.features);
        Driver {
            id: CONTEXTS.fetch_add(1, Ordering::Relaxed),
            settings: Settings::new(device.features, !is_guest),
            port: pixels::PixelPort::new(device.features, !is_guest),
            device,
            submitter,
            hidden,
            wires: wiring::Wires::default(),
            painter: painter::Painter::default(),
            earlier_error: None,
        }
    }

    #[inline]
    pub fn is_guest(&self) -> bool {
        self.submitter.is_guest
    }

    /// Whether [`Driver::take_error`] is known to have an error to give.
    pub fn holds_error(&self) -> bool {
        self.earlier_error.is_some()
    }

    /// Takes the first error that the driver has raised since the last call.
    pub fn take_error(&mut self) -> Option<Error> {
        let raised = take_error();
        self.earlier_error.take().or(raised)
    }

    #[inline]
    pub fn can(&self, features: Features) -> bool {
        self.device.features.contains(features)
    }
}
