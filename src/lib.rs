//! Legacy OpenGL 2.1, fixed function included, on a 3.3 core context.

#![allow(dead_code, unused_imports)]

mod api;
mod backend;
mod buffer;
mod draw;
mod engine;
mod enums;
mod error;
mod explain;
mod glsl;
mod limits;
mod list;
mod math;
mod names;
mod options;
mod pixel;
mod program;
mod shader;
mod shared;
mod state;
mod table;
mod texture;
mod vertex;

pub use backend::DriverError;
pub use error::{Error, ErrorKind, Result};

/// For the project's own C library, launcher and tests. No part of the crate's API: it changes without notice.
#[doc(hidden)]
pub mod __private {
    pub use crate::backend::load_driver;
    pub use crate::engine::{Engine, EngineConfig, Mode};
    pub use crate::explain::report;
    pub use crate::options::Options;
    pub use crate::options::launch::{BadValue, Launch, SWITCHES, Switch, Value};
    pub use crate::shared::Shared;
    pub use crate::table::{Argument, Call, EXTENSIONS, Origin, Parameter, SIGNATURES, Signature, command, raw, types};

    pub mod enums {
        pub use crate::enums::*;
    }

    pub mod pixel {
        pub use crate::pixel::*;
    }
}
