//! The tests that need a driver, a module a topic. `docs/testing.md` says how to run them.

mod allocator;
mod attributes;
mod course;
mod driver;
mod evaluators;
mod feedback;
mod guest;
mod harness;
mod hostile;
mod lists;
mod queries;
mod random;
mod steady;
mod table;

mod batching;
mod contexts;
mod lighting;
mod pixels;
mod rasterization;
mod rust_api;
mod shaders;
mod textures;
