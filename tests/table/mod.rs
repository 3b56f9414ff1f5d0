//! Tests that follow from the API table, and so reach every command.

mod coverage;
mod errors;
pub mod examples;
