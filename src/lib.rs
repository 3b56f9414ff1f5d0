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

// The floors, from the top down: each uses only those after it. `docs/architecture.md` has the picture.
#[macro_use]
#[deny(missing_docs)]
mod api;

mod commands;

mod render;

mod driver;

mod translate;

mod state;

mod base;

// At the side: it watches the commands and the rendering.
mod diagnostics;

pub use api::*;
pub use base::error::{Error, ErrorKind, Result};
pub use base::options::Backend;
pub use driver::DriverError;
pub use nalgebra;

/// For the project's own C library, launcher and tests. No part of the crate's API: it changes without notice.
#[doc(hidden)]
pub mod __private {
    pub use crate::base::error::{invalid_enum, invalid_value};
    pub use crate::base::features::Features;
    pub use crate::base::options::Options;
    pub use crate::base::options::launch::{BadValue, Launch, SWITCHES, Switch, Value};
    pub use crate::commands::engine::{Engine, EngineConfig, Mode};
    pub use crate::commands::shared::Shared;
    pub use crate::commands::table::{
        Argument, Call, EXTENSIONS, Extension, Origin, Parameter, SIGNATURES, Signature, command, quick, raw, types,
    };
    pub use crate::diagnostics::extensions::commands as extension_commands;
    pub use crate::diagnostics::{explain_no_context, report};
    pub use crate::driver::load_driver;
    pub use crate::render::frame::{WindowBuffers, WindowHooks};

    pub mod enums {
        pub use crate::base::enums::*;
    }

    pub mod glu {
        pub use crate::api::glu::double::*;
        pub use crate::api::glu::mipmaps::build as build_mipmaps;
        pub use crate::api::glu::quadric::{Vertex, cylinder, disk, sphere};
    }

    pub mod assembly {
        pub use crate::translate::assembly::{Kind, Resources, translate};
    }

    pub mod glsl {
        pub use crate::base::features::Features;
        pub use crate::state::texture::Steps;
        pub use crate::translate::glsl::{Options, Source, Stage, Target, limits, translate};
    }

    pub mod pixel {
        pub use crate::translate::pixel::*;
    }
}
