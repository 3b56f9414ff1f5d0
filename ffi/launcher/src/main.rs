//! `fixedgl`, the launcher.
//!
//! `run` points libglvnd at the library through environment variables and then becomes the program, so that the
//! program keeps its process id, streams, signals and exit status, and its children inherit the layer. The launcher
//! never starts the driver itself, which would double the time to the first frame.

mod cli;
mod doctor;
mod glvnd;
mod library;
mod probe;
mod run;
mod trust;

use std::process::ExitCode;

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

fn main() -> ExitCode {
    let matches = cli::command().get_matches();
    let outcome = match matches.subcommand() {
        Some(("run", arguments)) => Err(run::become_program(arguments)),
        Some(("probe", arguments)) => probe::print(arguments.get_flag("egl")).map_err(Failure::from),
        _ => doctor::examine().map_err(Failure::from),
    };
    let Err(Failure { status, message }) = outcome else { return ExitCode::SUCCESS };
    eprintln!("fixedgl: {message}");
    ExitCode::from(status)
}
