//! The options of a whole process. Each is a flag of `fixedgl run` and a `FIXEDGL_*` environment variable.
//!
//! [`SWITCHES`] is the one list of them. The launcher makes its flags from it and hands them on as variables, and the
//! library reads those.

use std::ffi::OsStr;
use std::fmt;
use std::path::{Path, PathBuf};

use super::{Backend, Options};
use crate::base::features::Features;

/// What the environment asks for.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Launch {
    /// For every context.
    pub options: Options,
    pub screenshot: Option<PathBuf>,
    pub capture: Option<PathBuf>,
    pub frame: Option<u64>,
}

/// What an option takes, and where that goes.
#[derive(Clone, Copy)]
pub enum Value {
    Boolean(fn(&mut Launch, bool)),
    Number {
        least: u64,
        most: u64,
        store: fn(&mut Launch, u64),
    },
    Path {
        name: &'static str,
        store: fn(&mut Launch, PathBuf),
    },
    /// `store` gets the text in lower case, and its error says what is wanted.
    Words {
        name: &'static str,
        store: fn(&mut Launch, &str) -> Result<(), String>,
    },
}

pub struct Switch {
    /// Without the dashes.
    pub flag: &'static str,
    pub value: Value,
    pub help: &'static str,
}

pub static SWITCHES: &[Switch] = &[
    Switch {
        flag: "explain",
        value: Value::Boolean(|launch, on| launch.options.explain = on),
        help: "Explain each GL error, and the mistakes behind black or flat scenes",
    },
    Switch {
        flag: "report",
        value: Value::Boolean(|launch, on| launch.options.report = on),
        help: "At exit, list the legacy features used and what replaces each in core",
    },
    Switch {
        flag: "dump-shaders",
        value: Value::Path { name: "DIR", store: |launch, folder| launch.options.dump_shaders = Some(folder) },
        help: "Write each generated program to DIR as standalone GLSL 3.30",
    },
    Switch {
        flag: "screenshot",
        value: Value::Path { name: "FILE", store: |launch, file| launch.screenshot = Some(file) },
        help: "Save a frame as a PNG and end the program",
    },
    Switch {
        flag: "capture",
        value: Value::Path { name: "FILE", store: |launch, file| launch.capture = Some(file) },
        help: "Save a frame as a RenderDoc capture and end the program",
    },
    Switch {
        flag: "frame",
        value: Value::Number { least: 1, most: u32::MAX as u64, store: |launch, frame| launch.frame = Some(frame) },
        help: "The frame that --screenshot and --capture save (default 1)",
    },
    Switch {
        flag: "per-pixel",
        value: Value::Boolean(|launch, on| launch.options.per_pixel = on),
        help: "Light each fragment in place of each vertex",
    },
    Switch {
        flag: "phong",
        value: Value::Boolean(|launch, on| launch.options.phong = on),
        help: "Use Phong's reflection vector for highlights in place of the half vector",
    },
    Switch {
        flag: "soft-spots",
        value: Value::Boolean(|launch, on| launch.options.soft_spots = on),
        help: "Fade the edges of spot lights",
    },
    Switch {
        flag: "max-lights",
        value: Value::Number {
            least: *Options::LIGHT_COUNTS.start() as u64,
            most: *Options::LIGHT_COUNTS.end() as u64,
            store: |launch, count| launch.options.max_lights = count as usize,
        },
        help: "Offer N lights, from 8 (the default) to 32",
    },
    Switch {
        flag: "lenient-glsl",
        value: Value::Boolean(|launch, on| launch.options.lenient_glsl = on),
        help: "Accept shaders that break GLSL's rules as NVIDIA's compiler allowed",
    },
    Switch {
        flag: "newest-gl",
        value: Value::Boolean(|launch, on| launch.options.newest_gl = on),
        help: "Give a program that asks for no version the driver's newest in place of 2.1",
    },
    Switch {
        flag: "no-batch",
        value: Value::Boolean(|launch, on| launch.options.batching = !on),
        help: "Give the driver each draw at once",
    },
    Switch {
        flag: "backend",
        value: Value::Words { name: "auto|core|es|webgl2", store: store_backend },
        help: "The kind of context to draw through; auto takes 3.3 core where the driver has it, and otherwise ES 3.0",
    },
    Switch {
        flag: "without",
        value: Value::Words { name: "FEATURE,...", store: store_masked },
        help: "Treat these features of the driver as missing, so that their fallbacks run",
    },
];

fn store_backend(launch: &mut Launch, word: &str) -> Result<(), String> {
    let found = Backend::NAMES.into_iter().find(|&(_, name)| name == word);
    launch.options.backend = found.ok_or("auto, core, es or webgl2")?.0;
    Ok(())
}

fn store_masked(launch: &mut Launch, list: &str) -> Result<(), String> {
    let feature = |word: &str| Features::from_name(&word.trim().to_uppercase().replace('-', "_"));
    launch.options.masked = list.split(',').map(feature).collect::<Option<_>>().ok_or_else(|| {
        let names = Features::all().iter_names().map(|(name, _)| name.to_lowercase().replace('_', "-"));
        format!("a list of features from {}", names.collect::<Vec<_>>().join(", "))
    })?;
    Ok(())
}

/// A value that an option does not take.
#[derive(Debug, PartialEq)]
pub struct BadValue(String);

impl fmt::Display for BadValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for BadValue {}

impl Switch {
    /// The name of its environment variable.
    pub fn variable(&self) -> String {
        format!("FIXEDGL_{}", self.flag.to_uppercase().replace('-', "_"))
    }

    /// Stores `text` in `launch`. `source` is the flag or variable that an error names.
    pub fn apply(&self, launch: &mut Launch, source: &str, text: &OsStr) -> Result<(), BadValue> {
        let refuse = |wanted: &str| BadValue(format!("{source} must be {wanted}, not {text:?}"));
        let word = text.to_string_lossy().to_lowercase();
        match self.value {
            Value::Boolean(store) => match word.as_str() {
                "1" | "true" | "yes" | "on" => store(launch, true),
                "0" | "false" | "no" | "off" => store(launch, false),
                _ => return Err(refuse("1 or 0")),
            },
            Value::Number { least, most, store } => {
                let number = word.parse().ok().filter(|number| (least..=most).contains(number));
                store(launch, number.ok_or_else(|| refuse(&format!("a number from {least} to {most}")))?);
            }
            Value::Path { store, .. } => store(launch, std::path::absolute(text).map_err(|_| refuse("a path"))?),
            Value::Words { store, .. } => store(launch, &word).map_err(|wanted| refuse(&wanted))?,
        }
        Ok(())
    }
}

impl Launch {
    /// A file that is to get a frame, and that frame's number.
    pub fn awaited(&self) -> Option<(&Path, u64)> {
        Some((self.screenshot.as_deref().or(self.capture.as_deref())?, self.frame.unwrap_or(1)))
    }

    /// Reads the `FIXEDGL_*` variables. An empty one counts as unset.
    pub fn from_environment() -> Result<Self, BadValue> {
        let mut launch = Self::default();
        for switch in SWITCHES {
            let variable = switch.variable();
            if let Some(text) = std::env::var_os(&variable).filter(|text| !text.is_empty()) {
                switch.apply(&mut launch, &variable, &text)?;
            }
        }
        Ok(launch)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn apply(flag: &str, text: &str) -> Result<Launch, String> {
        let switch = SWITCHES.iter().find(|switch| switch.flag == flag).unwrap();
        let mut launch = Launch::default();
        switch.apply(&mut launch, &switch.variable(), text.as_ref()).map_err(|error| error.to_string())?;
        Ok(launch)
    }

    #[test]
    fn values_reach_their_fields() {
        assert!(apply("per-pixel", "ON").unwrap().options.per_pixel);
        assert!(!apply("no-batch", "1").unwrap().options.batching);
        assert_eq!(apply("no-batch", "0").unwrap(), Launch::default());
        assert_eq!(apply("max-lights", "32").unwrap().options.max_lights, 32);
        assert!(apply("screenshot", "a.png").unwrap().screenshot.unwrap().is_absolute());
        assert_eq!(apply("backend", "WebGL2").unwrap().options.backend, Backend::WebGl2);
        let masked = apply("without", "buffer-mapping, BASE_VERTEX").unwrap().options.masked;
        assert_eq!(masked, Features::BUFFER_MAPPING | Features::BASE_VERTEX);
    }

    #[test]
    fn an_unknown_value_is_refused_by_name() {
        assert_eq!(apply("phong", "maybe").unwrap_err(), "FIXEDGL_PHONG must be 1 or 0, not \"maybe\"");
        assert_eq!(
            apply("max-lights", "7").unwrap_err(),
            "FIXEDGL_MAX_LIGHTS must be a number from 8 to 32, not \"7\""
        );
        assert!(apply("backend", "vulkan").unwrap_err().contains("auto, core, es or webgl2"));
        assert!(apply("without", "base-vertex,sound").unwrap_err().contains("buffer-mapping, "));
        assert!(apply("max-lights", "33").is_err() && apply("frame", "0").is_err() && apply("screenshot", "").is_err());
    }
}
