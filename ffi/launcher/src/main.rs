//! `fixedgl`, the launcher.
//!
//! `run` points libglvnd at the library through environment variables and then becomes the program, so that the
//! program keeps its process id, streams, signals and exit status, and its children inherit the layer. The launcher
//! never starts the driver itself, which would double the time to the first frame.

// Rust's start-up code ignores SIGPIPE and opens closed standard streams, and the program would inherit both.
#![cfg_attr(not(test), no_main)]

mod cli;
mod doctor;
mod executable;
mod glvnd;
mod library;
mod probe;
mod run;
mod trust;
mod watch;
mod web;

use std::ffi::c_int;

/// Why the launcher gave up, in one line.
#[derive(Debug)]
struct Failure {
    status: u8,
    message: String,
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self { status: 1, message }
    }
}

#[cfg_attr(not(test), unsafe(no_mangle))]
extern "C" fn main() -> c_int {
    let matches = cli::command().get_matches();
    let outcome = match matches.subcommand() {
        Some(("run", arguments)) => Err(run::become_program(arguments)),
        Some(("web", arguments)) => web::build(arguments),
        Some(("probe", arguments)) => probe::print(arguments.get_flag("egl")).map_err(Failure::from),
        _ => doctor::examine().map_err(Failure::from),
    };
    let Err(Failure { status, message }) = outcome else { return 0 };
    eprintln!("fixedgl: {message}");
    status.into()
}
