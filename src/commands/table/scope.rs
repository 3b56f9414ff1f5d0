//! The names that the table's rows may use.

pub(super) use super::text;
pub(super) use super::types::*;
pub(super) use crate::base::enums as e;
pub(super) use crate::base::error::Result;
pub(super) use crate::base::math::Mat4;
pub(super) use crate::base::{memory, since};
pub(super) use crate::commands::engine::Engine;
pub(super) use crate::commands::*;
pub(super) use crate::driver::Setting;
pub(super) use crate::driver::gl as driver;
pub(super) use crate::driver::user::Dispatch;
pub(super) use crate::state::buffer::Store;
pub(super) use crate::state::names::Namespace;
pub(super) use crate::state::texture::texture_parameter_len;
pub(super) use crate::state::{Attribute, MatrixStep};
pub(super) use crate::translate::assembly::Bank;
pub(super) use crate::translate::pixel::{Direction, Image, ImageMut};
