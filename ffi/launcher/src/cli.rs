//! The command line.

use std::ffi::OsString;

use clap::{Arg, ArgAction, Command, value_parser};
use engine::__private::{SWITCHES, Switch, Value};

const EXAMPLES: &str = "\
Examples:
  fixedgl run -- glxgears                              run an old program unchanged
  fixedgl run --per-pixel --phong -- ./teapot          give it a modern look
  fixedgl run --explain -- ./lab3                      find out why its window is black
  fixedgl run --report --dump-shaders out -- ./lab3    get a porting checklist, and its shaders
  fixedgl run --screenshot lab3.png --frame 5 -- ./lab3
  fixedgl run --capture lab3.rdc --frame 5 -- ./lab3   look at its draws in RenderDoc
  fixedgl doctor                                       check this machine";

pub fn command() -> Command {
    let program = Arg::new("program")
        .value_names(["PROGRAM", "ARGS"])
        .num_args(1..)
        .required(true)
        .trailing_var_arg(true)
        .value_parser(value_parser!(OsString))
        .help("The program and its arguments");
    let run = Command::new("run")
        .about("Run a program with legacy OpenGL provided by fixedgl")
        .override_usage("fixedgl run [OPTIONS] -- PROGRAM [ARGS]...")
        .args_override_self(true)
        .args(SWITCHES.iter().map(flag))
        .arg(program)
        .after_help(EXAMPLES);
    Command::new("fixedgl")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Runs legacy OpenGL programs, unchanged, on a driver that has only the core profile or OpenGL ES")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommand(run)
        .subcommand(Command::new("doctor").about("Check the driver and libglvnd, and say what to install"))
        .subcommand(Command::new("probe").hide(true).arg(Arg::new("egl").long("egl").action(ArgAction::SetTrue)))
        .after_help(EXAMPLES)
}

fn flag(switch: &Switch) -> Arg {
    let help = format!("{} [env: {}]", switch.help, switch.variable());
    let flag = Arg::new(switch.flag).long(switch.flag).help(help).value_parser(value_parser!(OsString));
    match switch.value {
        Value::Boolean(_) => flag.action(ArgAction::Set).num_args(0).default_missing_value("1"),
        Value::Number { .. } => flag.value_name("N"),
        Value::Path { name, .. } | Value::Words { name, .. } => flag.value_name(name),
    }
}
