//! `fixedgl-demo`: pictures for a lecture on lighting, drawn through the public API of `fixedgl`.
//!
//! [`gallery`] has one file a demo, [`viewer`] the window, keys and captions around them, and [`kit`] their props.

mod gallery;
mod kit;
mod viewer;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const EXAMPLES: &str = "Examples:
  fixedgl-demo                 list the demos
  fixedgl-demo night           run one
  fixedgl-demo spot --keys S --size 1920x1080 --screenshot spot.png";

/// Demos of legacy OpenGL's lighting on a core context. Drag to orbit, scroll to zoom; the keys are on the screen.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
struct Options {
    /// The demo to run; with none, they are listed
    name: Option<String>,
    /// Save one frame as a PNG and end
    #[arg(long, value_name = "FILE", requires = "name")]
    screenshot: Option<PathBuf>,
    /// The size of the window
    #[arg(long, value_name = "WIDTHxHEIGHT", default_value = "1280x720", value_parser = parse_size)]
    size: [u32; 2],
    /// The letter keys to press before the first frame
    #[arg(long, value_name = "LETTERS", default_value = "", hide_default_value = true)]
    keys: String,
    /// The moment at which the animation starts
    #[arg(long, value_name = "SECONDS", default_value_t = 0.0)]
    time: f32,
    /// Explain GL errors and likely mistakes
    #[arg(long)]
    explain: bool,
}

fn parse_size(text: &str) -> std::result::Result<[u32; 2], &'static str> {
    let side = |digits: &str| digits.parse().ok().filter(|pixels| (1..=4096).contains(pixels));
    let sides = text.split_once('x').and_then(|(width, height)| Some([side(width)?, side(height)?]));
    sides.ok_or("give a width and a height from 1 to 4096, as in 1280x720")
}

fn main() -> ExitCode {
    let options = Options::parse();
    let Some(name) = &options.name else {
        for entry in gallery::DEMOS {
            println!("{:<12} {}: {}", entry.name, entry.title, entry.summary);
        }
        return ExitCode::SUCCESS;
    };
    let outcome = match gallery::DEMOS.iter().find(|entry| entry.name == name) {
        Some(entry) => viewer::run(entry, &options),
        None => Err(format!("there is no demo called '{name}'; with no argument, fixedgl-demo lists them").into()),
    };
    if let Err(error) = outcome {
        eprintln!("fixedgl-demo: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
