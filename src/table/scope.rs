//! The names that the table's rows may use.

pub(super) use super::client;
pub(super) use super::text;
pub(super) use super::types::*;
pub(super) use crate::api::*;
pub(super) use crate::backend::Setting;
pub(super) use crate::backend::buffers::Store;
pub(super) use crate::backend::driver;
pub(super) use crate::backend::user::Dispatch;
pub(super) use crate::engine::Engine;
pub(super) use crate::enums as e;
pub(super) use crate::error::Result;
pub(super) use crate::math::Mat4;
pub(super) use crate::names::Namespace;
pub(super) use crate::pixel::{Direction, Image, ImageMut};
pub(super) use crate::state::Attribute;
pub(super) use crate::texture::texture_parameter_len;
