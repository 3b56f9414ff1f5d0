//! Vertices: their layout in the stream, the arrays that they come from, and the primitives that they form.
//! Nothing here calls the driver.

pub mod assemble;
pub mod clip;
pub mod evaluate;
pub mod expand;
mod fetch;
mod patterns;
mod segment;
pub mod shade;
pub mod stipple;
mod stream;

pub use crate::state::arrays::{Array, ArrayBinding, ArrayFormat, VertexArray};
pub use assemble::{Assembly, Topology};
pub use fetch::{ArrayView, Slots, extend_shifted, index_range, read_indices, unpack};
pub use patterns::Patterns;
pub use stream::{Layout, VertexStream};
