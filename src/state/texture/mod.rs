//! Texture objects as the program sees them. Nothing here calls the driver.
//!
//! The driver keeps the texels. All else is kept here: each image's size and format, the parameters, and whether the
//! texture is complete. From these and the driver's features follow the [`Storage`] of an image, the parameters that
//! the driver is given, and the [`Sampling`] that tells the shader what is left for it to do.

mod base;
mod format;
mod levels;
mod limits;
mod object;
mod parameters;
mod sampler;
mod sampling;
mod storage;
mod target;
mod units;

pub use base::Base;
pub use format::InternalFormat;
pub use levels::{Completeness, Level, Levels};
pub use limits::SizeLimits;
pub use object::{Texture, TextureData};
pub use parameters::{Parameters, texture_parameter_len};
pub use sampler::{Sampler, SamplerParameters, Value};
pub use sampling::{Edge, Filters, Format, Numbers, Sampling, Steps, Swizzle};
pub use storage::{Blocks, Storage};
pub use target::{ImageTarget, Slot, Target};
pub use units::{Samplers, Units};
