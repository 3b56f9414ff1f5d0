//! Legacy OpenGL 2.1, fixed function included, on a 3.3 core context.
//!
//! Make a core context with any window library, put a [`Context`] on it, and write OpenGL as you know it. The API is
//! safe and typed, and takes arrays and [`nalgebra`]'s types.
//!
//! ```no_run
//! use fixedgl::{Cap, ClearMask, Context, LightParam, Primitive};
//!
//! # fn get_proc_address(_: &str) -> *const std::ffi::c_void { std::ptr::null() }
//! // SAFETY: a core context is current on this thread, and stays so.
//! let mut gl = unsafe { Context::new(get_proc_address) }?;
//! gl.enable(Cap::Lighting);
//! gl.enable(Cap::Light(0));
//! gl.light(0, LightParam::POSITION, [0.0, 0.0, 0.5, 1.0]);
//! gl.frame(|gl| {
//!     gl.clear(ClearMask::COLOR);
//!     gl.begin(Primitive::Triangles);
//!     gl.normal([0.0, 0.0, 1.0]);
//!     gl.vertex([-0.9, -0.9]);
//!     gl.vertex([0.9, -0.9]);
//!     gl.vertex([0.0, 0.3]);
//!     gl.end();
//! });
//! gl.get_error()?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! - [`Context`] has the commands, by topic.
//! - [`glu`] has cameras, picking and mipmaps.
//! - [`ShaderState`] gives the GLSL for a fixed-function state, with no context.
//! - [`scene`] has a course's lights, materials, shapes and entities.
//! - [`Cap::PerPixelLighting`], [`Cap::PhongSpecular`], [`Cap::SoftSpots`], [`Config::max_lights`] and
//!   [`TexEnvMode::DiffuseMap`] give old code the look of a modern shader. All are off by default.

#[macro_use]
#[deny(missing_docs)]
mod context;

mod api;
mod backend;
mod buffer;
mod draw;
mod engine;
mod enums;
mod error;
mod explain;
mod glsl;
#[deny(missing_docs)]
pub mod glu;
mod limits;
mod list;
mod math;
mod names;
mod options;
mod pixel;
mod program;
#[deny(missing_docs)]
pub mod scene;
mod shader;
mod shared;
mod state;
mod table;
mod texture;
mod vertex;

pub use backend::DriverError;
pub use context::*;
pub use error::{Error, ErrorKind, Result};
pub use explain::{Glsl, LightKind, ShaderState};
pub use nalgebra;

/// For the project's own C library, launcher and tests. No part of the crate's API: it changes without notice.
#[doc(hidden)]
pub mod __private {
    pub use crate::backend::load_driver;
    pub use crate::engine::{Engine, EngineConfig, Mode};
    pub use crate::error::{invalid_enum, invalid_value};
    pub use crate::explain::report;
    pub use crate::options::Options;
    pub use crate::options::launch::{BadValue, Launch, SWITCHES, Switch, Value};
    pub use crate::shared::Shared;
    pub use crate::table::{
        Argument, Call, EXTENSIONS, Origin, Parameter, SIGNATURES, Signature, command, quick, raw, types,
    };

    pub mod enums {
        pub use crate::enums::*;
    }

    pub mod glu {
        pub use crate::glu::double::*;
        pub use crate::glu::mipmaps::build as build_mipmaps;
    }

    pub mod glsl {
        pub use crate::glsl::{Options, Stage, Target, limits, translate};
    }

    pub mod pixel {
        pub use crate::pixel::*;
    }
}
