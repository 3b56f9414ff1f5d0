//! The tests that need a driver, a module a topic. `docs/testing.md` says how to run them.

mod harness;

mod batching;
mod contexts;
mod lighting;
mod pixels;
mod rasterization;
mod rust_api;
mod shaders;
mod textures;
