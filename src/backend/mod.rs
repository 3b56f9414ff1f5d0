//! The only code that calls the driver.
//!
//! Every `unsafe` block here rests on one promise, made when the [`Engine`](crate::engine::Engine) was created:
//! the entry points are loaded and its driver context is current on this thread whenever it is used. A block's own
//! comment adds what its pointers need.

mod device;
pub mod framebuffers;
pub mod objects;
pub mod painter;
pub mod pixels;
pub mod textures;
mod settings;

pub use device::{Device, DriverError, load_driver, take_error};
pub use gl as driver;
pub use settings::{Setting, Settings, Value};
