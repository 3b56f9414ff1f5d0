//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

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
  fixedgl web --out site -- lab3.c                     make it a web page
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
        .subcommand(web())
        .subcommand(Command::new("doctor").about("Check the driver and libglvnd, and say what to install"))
        .subcommand(Command::new("probe").hide(true).arg(Arg::new("egl").long("egl").action(ArgAction::SetTrue)))
        .after_help(EXAMPLES)
}

fn web() -> Command {
    let option = |name: &'static str, value, help: &'static str| Arg::new(name).long(name).value_name(value).help(help);
    let folder = |name, help| option(name, "DIR", help).value_parser(value_parser!(PathBuf));
    let sources = Arg::new("sources").value_name("EMCC_ARGS").value_parser(value_parser!(OsString)).required(true);
    let hidpi = Arg::new("hidpi").long("hidpi").action(ArgAction::SetTrue);
    Command::new("web")
        .about("Turn a GLUT or GLFW program's source into a web page")
        .override_usage("fixedgl web [OPTIONS] -- SOURCE... [EMCC_ARGS]...")
        .args_override_self(true)
        .arg(folder("out", "The folder that gets index.html").default_value("site"))
        .arg(
            folder("assets", "Files that the program opens by relative path; may be repeated")
                .action(ArgAction::Append),
        )
        .arg(
            option("args", "WORDS", "The program's arguments, unless the address has ?args=").allow_hyphen_values(true),
        )
        .arg(hidpi.help("On a dense screen, give the program more pixels in place of larger ones"))
        .args(SWITCHES.iter().filter(|switch| crate::web::applies(switch)).map(flag))
        .arg(sources.num_args(1..).trailing_var_arg(true).help("The source files, and anything else for emcc"))
        .after_help("Example:\n  fixedgl web --out site --assets textures -- main.cpp scene.cpp -I include")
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
