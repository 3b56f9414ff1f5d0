//! The API table, and the code that `generator/` derives from it.
//!
//! Each `TOPIC.txt` has one row for a family of commands: `names | flags | call | pointers`.
//!
//! - **names** are the registry's without `gl`, separated by spaces; braces multiply out (`Light{f,i}{,v}`).
//! - **flags**: `list` (a display list records it), `list-unless-proxy`, `begin` (legal between `glBegin` and
//!   `glEnd`), `primitive` (it draws one, and a list records its vertices), `matrix` (it changes only the current
//!   matrix stack, so a list may draw the meshes around it as one),
//!   `data` (the method has a twin `record_…`, by which a list keeps its arguments and no closure),
//!   `setter` (a second call changes nothing, so a list leaves it out),
//!   `quick` (the method has a twin `try_…` for the common case: see [`quick`]),
//!   `stale` (the driver call changes state that [`crate::driver::Settings`] mirrors),
//!   `foreign` (passed on as it is where a guest's caller made the shader or program on the driver).
//! - **call** is a method of [`Engine`](crate::commands::engine::Engine) with Rust expressions over the registry's parameter
//!   names, or `driver` to flush and pass the command on. A final `*` stands for the parameters not yet named,
//!   `$values` for the same as one slice, `$n` and `$m` for the first and last digit of the name, `$name` for the
//!   name. `-> pointer` stores the [`Answer`](crate::commands::Answer) that the method returns. `GLboolean` is `bool`.
//! - **pointers**, separated by `;`, say how to read C's memory: `name[length]` is a slice, `name?[length]` may be
//!   null, and `name: Type = expression` is anything else. The expression gives a `Result<Type>`; a list stores
//!   `value.keep(gl)?`. The name `*` matches any pointer. One left undescribed makes the command `unsafe`.
//!
//! Every command up to 2.1 and of `extensions.txt` must have a row. Newer core commands without one are passed on
//! where the driver's version or one of its extensions brings them.

mod images;
mod scope;
mod text;

pub use crate::base::signature::{Argument, Call, Origin, Parameter, SIGNATURES, Signature};

use crate::base::features::Features;

/// One that a context lists if its driver has all that it `needs`.
#[derive(Debug)]
pub struct Extension {
    pub name: &'static str,
    pub needs: Features,
}

include!(concat!(env!("OUT_DIR"), "/extensions.rs"));

/// The C types of the commands' parameters.
pub mod types {
    pub use std::ffi::c_void;

    pub use gl::types::*;

    /// On Apple's systems too: there the C library converts.
    pub type GLhandleARB = GLuint;
}

/// Every command with slices in place of pointers. The error is returned, not stored for `glGetError`.
#[allow(non_snake_case, unused_unsafe, unused_variables, clippy::all, clippy::undocumented_unsafe_blocks)]
pub mod command {
    use super::scope::*;
    use crate::base::signature::Bits;
    include!(concat!(env!("OUT_DIR"), "/commands.rs"));
}

/// Every command with C's signature. Pointers must be valid as the OpenGL specification says.
#[allow(non_snake_case, unused_unsafe, clippy::all, clippy::undocumented_unsafe_blocks)]
pub mod raw {
    use super::command;
    use super::scope::*;
    use crate::base::signature::Bits;
    include!(concat!(env!("OUT_DIR"), "/raw.rs"));
}

/// The same for the common case alone, which makes no call and cannot panic, and so needs no stack frame. Each returns
/// false, with nothing changed, where the command in [`raw`] has to be called; all without the flag `quick` always do.
#[allow(non_snake_case, unused_unsafe, unused_variables, clippy::all, clippy::undocumented_unsafe_blocks)]
pub mod quick {
    use super::scope::*;
    include!(concat!(env!("OUT_DIR"), "/quick.rs"));
}

include!(concat!(env!("OUT_DIR"), "/entry_points.rs"));
