//! The tests that need a driver, a module a topic. `docs/testing.md` says how to run them.

mod harness;

mod contexts;
mod lighting;
mod pixels;
mod rust_api;
mod shaders;
mod textures;
