//! The tests that need a driver, a module a topic. `docs/testing.md` says how to run them.

mod allocator;
mod attributes;
mod batching;
mod buffers;
mod contexts;
mod course;
mod driver;
mod evaluators;
mod feedback;
mod guest;
mod harness;
mod hostile;
mod lighting;
mod limits;
mod lists;
mod occlusion;
mod pixels;
mod queries;
mod random;
mod rasterization;
mod rust_api;
mod shaders;
mod steady;
mod table;
mod textures;
