//! `fixedgl doctor`: checks each link of the chain from a program to the driver, and says how to mend a broken one.

use std::io::IsTerminal;
use std::process::Command;

use crate::glvnd;
use crate::library::Library;

const DRIVER_CURE: &str =
    "install or update the graphics driver (Debian: apt install libgl1-mesa-dri libglx-mesa0 libegl-mesa0)";

/// A system library, its Debian package, and the programs that need it if not all do.
const LIBRARIES: [(&str, &str, Option<&str>); 5] = [
    ("libGLdispatch.so.0", "libglvnd0", None),
    ("libGL.so.1", "libgl1", None),
    ("libGLX.so.0", "libglx0", None),
    ("libEGL.so.1", "libegl1", Some("programs that use EGL")),
    ("libGLU.so.1", "libglu1-mesa", Some("programs that use GLU")),
];

#[derive(Default)]
struct Findings {
    faults: usize,
}

impl Findings {
    fn note(&mut self, subject: &str, is_essential: bool, outcome: Result<String, String>) {
        let (mark, colour, text) = match outcome {
            Ok(text) => ("ok", 32, text),
            Err(text) if is_essential => ("FAULT", 31, text),
            Err(text) => ("note", 33, text),
        };
        self.faults += usize::from(mark == "FAULT");
        let has_colour =
            std::io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let mark = if has_colour { format!("\x1b[{colour}m{mark:5}\x1b[0m") } else { format!("{mark:5}") };
        println!("{mark} {subject:18} {text}");
    }
}

pub fn examine() -> Result<(), String> {
    let mut findings = Findings::default();
    println!("fixedgl {}", env!("CARGO_PKG_VERSION"));
    let options = engine::__private::Launch::from_environment();
    findings.note("FIXEDGL_* options", true, options.map(|_| "valid".into()).map_err(|error| error.to_string()));
    findings.note("libfixedgl.so", true, Library::find().map(|library| library.to_string()));
    for (library, package, users) in LIBRARIES {
        let cure = format!("missing, and {} need it (Debian: apt install {package})", users.unwrap_or("most programs"));
        findings.note(library, users.is_none(), glvnd::is_installed(library).then(|| "installed".into()).ok_or(cure));
    }

    let has_display = std::env::var_os("DISPLAY").is_some_and(|display| !display.is_empty());
    let no_display = || Err("DISPLAY is not set; without a screen, use xvfb-run (Debian: apt install xvfb)".into());
    findings.note("GLX", has_display, if has_display { probe(&[]) } else { no_display() });
    findings.note("EGL", !has_display, probe(&["--egl"]));
    match findings.faults {
        0 => Ok(()),
        1 => Err("1 fault found".into()),
        faults => Err(format!("{faults} faults found")),
    }
}

/// Draws through the layer in a process of its own, since libglvnd reads its variables at start and a driver may crash.
fn probe(flags: &[&str]) -> Result<String, String> {
    let mut command = Command::new(std::env::current_exe().map_err(|error| error.to_string())?);
    glvnd::insert_layer(command.arg("probe").args(flags))?;
    for switch in engine::__private::SWITCHES.iter().filter(|switch| !matches!(switch.flag, "backend" | "without")) {
        command.env_remove(switch.variable());
    }
    let output = command.output().map_err(|error| error.to_string())?;
    if output.status.success() {
        return Ok(String::from_utf8_lossy(&output.stdout).trim().into());
    }
    let complaint = String::from_utf8_lossy(&output.stderr);
    let reason = complaint.lines().find_map(|line| line.strip_prefix("fixedgl: ")?.split(';').next());
    Err(match reason {
        Some(reason) if !reason.contains("driver") => reason.into(),
        _ => format!("{}: {DRIVER_CURE}", reason.map_or(output.status.to_string(), String::from)),
    })
}
