//! Plays the input as a stream of commands on a real driver: see `hostile/stream.rs`.

#![no_main]
// The modules are the tests' own, and only a part of each is needed here.
#![allow(dead_code, unused_imports)]

#[path = "../../harness/mod.rs"]
mod harness;
#[path = "../../hostile/mod.rs"]
mod hostile;
#[path = "../../random/mod.rs"]
mod random;
#[path = "../../table/mod.rs"]
mod table;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    hostile::play_stream(data);
});
