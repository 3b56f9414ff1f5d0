//! The ground that every floor stands on: maths, enums, errors, limits and options. It knows nothing of a context.

pub mod enums;
pub mod error;
pub mod features;
pub mod limits;
pub mod math;
pub mod memory;
pub mod number;
pub mod options;
pub mod signature;
pub mod since;
pub mod text;
