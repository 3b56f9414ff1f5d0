//! `fixedgl run`.

use std::convert::Infallible;
use std::ffi::OsString;
use std::io::ErrorKind;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use clap::ArgMatches;
use engine::__private::{BadValue, Launch, SWITCHES, Switch, Value};

use crate::watch::Watch;
use crate::{Failure, executable, glvnd};

// The statuses that a shell gives.
const USAGE: u8 = 2;
const CANNOT_EXECUTE: u8 = 126;
const NOT_FOUND: u8 = 127;

/// Makes libglvnd tell of the calls that are made with no context, which never reach a vendor.
const CHECK_CALLS: &str = "__GLVND_APP_ERROR_CHECKING";

impl From<BadValue> for Failure {
    fn from(error: BadValue) -> Self {
        Self { status: USAGE, message: error.to_string() }
    }
}

/// Replaces this process with the program, and so returns only if that fails.
pub fn become_program(arguments: &ArgMatches) -> Failure {
    let Err(failure) = try_to_become(arguments);
    failure
}

fn try_to_become(arguments: &ArgMatches) -> Result<Infallible, Failure> {
    let mut words = arguments.get_many::<OsString>("program").into_iter().flatten();
    let program = words.next().expect("clap requires a program");
    let mut command = Command::new(program);
    command.args(words);
    let launch = hand_on_options(arguments, &mut command)?;
    prepare_outputs(&launch)?;
    check_for_renderdoc(&launch)?;
    if launch.options.explain && std::env::var_os(CHECK_CALLS).is_none() {
        command.envs([(CHECK_CALLS, "1"), ("__GLVND_ABORT_ON_APP_ERROR", "0")]);
    }
    let (name, file) = (Path::new(program), executable::find(program));
    let awaited = launch.awaited().map(|(file, frame)| (file.to_owned(), frame));
    if let Some(cause) = file.as_deref().and_then(executable::obstacle) {
        if let Some((output, _)) = awaited {
            return Err(format!("cannot save {} from {}: {cause}", output.display(), name.display()).into());
        }
        eprintln!("fixedgl: warning: {} runs without the layer: {cause}", name.display());
    } else {
        glvnd::require()?;
        let layer = glvnd::insert_layer(&mut command)?;
        // Silence from the layer would pass for a clean bill of health.
        let owes_output = awaited.is_some() || launch.options.has_diagnostics();
        if file.is_some_and(|file| owes_output || executable::starts_others(&file)) {
            Watch { layer, awaited }.start();
        }
    }
    keep_sigpipe(&mut command);
    Err(explain_failed_start(name, &command.exec()))
}

/// RenderDoc preloads itself into what it starts, and so stands above the layer.
fn check_for_renderdoc(launch: &Launch) -> Result<(), String> {
    const FAULT: &str = "started from RenderDoc, which would take the legacy calls before the layer; \
        run `fixedgl run --capture FILE.rdc` by itself, and open the file";
    // SAFETY: the name is a C string, and the symbol is not used.
    if !unsafe { libc::dlsym(libc::RTLD_DEFAULT, c"RENDERDOC_GetAPI".as_ptr()) }.is_null() {
        if launch.capture.is_some() {
            return Err(FAULT.into());
        }
        eprintln!("fixedgl: warning: {FAULT}");
    }
    Ok(())
}

/// Undoes that `Command` gives SIGPIPE its default action.
fn keep_sigpipe(command: &mut Command) {
    // SAFETY: the action is one of the two constants, as no handler survives the `exec` that started the launcher.
    unsafe {
        let inherited = libc::signal(libc::SIGPIPE, libc::SIG_IGN);
        command.pre_exec(move || {
            libc::signal(libc::SIGPIPE, inherited);
            Ok(())
        });
    }
}

/// An option's value, after the name of the flag or variable that gives it. A flag wins over its variable.
pub fn chosen(arguments: &ArgMatches, switch: &Switch) -> Option<(String, OsString)> {
    let from_flag = arguments.get_one::<OsString>(switch.flag).map(|text| (format!("--{}", switch.flag), text.clone()));
    let inherited = std::env::var_os(switch.variable()).filter(|text| !text.is_empty());
    from_flag.or(inherited.map(|text| (switch.variable(), text)))
}

/// Checks every option and gives it to the program as a variable.
fn hand_on_options(arguments: &ArgMatches, command: &mut Command) -> Result<Launch, BadValue> {
    let mut launch = Launch::default();
    for switch in SWITCHES {
        let Some((source, text)) = chosen(arguments, switch) else { continue };
        switch.apply(&mut launch, &source, &text)?;
        // The program may change its folder before it draws.
        let absolute = std::path::absolute(&text).ok().filter(|_| matches!(switch.value, Value::Path { .. }));
        command.env(switch.variable(), absolute.map_or(text, OsString::from));
    }
    Ok(launch)
}

/// Finds out now, and not after a long run, if a result could not be written.
fn prepare_outputs(launch: &Launch) -> Result<(), Failure> {
    if let Some(folder) = &launch.options.dump_shaders {
        std::fs::create_dir_all(folder).map_err(|error| format!("cannot make {}: {error}", folder.display()))?;
    }
    let is_misplaced = |file: &&PathBuf| file.is_dir() || !file.parent().is_some_and(Path::is_dir);
    if let Some(file) = launch.screenshot.iter().chain(&launch.capture).find(is_misplaced) {
        return Err(format!("cannot save a frame as {}: that is no file in an existing folder", file.display()).into());
    }
    if launch.frame.is_some() && launch.awaited().is_none() {
        return Err(Failure { status: USAGE, message: "--frame needs --screenshot FILE or --capture FILE".into() });
    }
    Ok(())
}

fn explain_failed_start(program: &Path, error: &std::io::Error) -> Failure {
    let name = program.display();
    let is_bare_name = program.components().count() == 1;
    let (status, reason) = match error.kind() {
        ErrorKind::NotFound if !program.is_file() => (NOT_FOUND, "no such program".to_owned()),
        ErrorKind::NotFound if is_bare_name => {
            (NOT_FOUND, format!("it is not in PATH; for the file here, say ./{name}"))
        }
        ErrorKind::NotFound => (NOT_FOUND, "its interpreter is missing".to_owned()),
        _ => (CANNOT_EXECUTE, error.to_string()),
    };
    Failure { status, message: format!("cannot run {name}: {reason}") }
}
