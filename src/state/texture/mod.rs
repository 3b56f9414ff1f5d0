//! Texture objects as the program sees them. Nothing here calls the driver.
//!
//! The driver keeps the texels. What is kept here is what core has lost (legacy formats, `GL_CLAMP`, the depth mode,
//! priorities) and what a draw must know without asking: whether a texture is complete, and what it holds. The
//! driver's parameters are always derived from ours, by [`Parameters::driver_values`].

mod format;
mod levels;
mod limits;
mod object;
mod parameters;
mod sampler;
mod sampling;
mod target;
mod units;

pub use format::{Base, InternalFormat};
pub use levels::{Completeness, Level, Levels};
pub use limits::SizeLimits;
pub use object::{Texture, TextureData};
pub use parameters::{Parameters, texture_parameter_len};
pub use sampler::{SamplerParameters, Value};
pub use sampling::{Format, Sampling};
pub use target::{ImageTarget, Slot, Target};
pub use units::Samplers;
pub use units::Units;
