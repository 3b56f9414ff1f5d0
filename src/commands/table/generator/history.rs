//! Which versions and extensions have each command. The registry's reader would parse the whole file once for each.

use std::collections::BTreeMap;

pub type Version = (u8, u8);

#[derive(Default)]
pub struct History {
    pub desktop: Option<Version>,
    pub es: Option<Version>,
    /// Whether no version removed it, though the core profile may never have had it.
    pub is_core: bool,
    /// Those that a core profile may have.
    pub extensions: Vec<&'static str>,
}

pub fn attribute(line: &'static str, name: &str) -> Option<&'static str> {
    line.split_once(&format!(" {name}=\""))?.1.split('"').next()
}

/// By the command's name without `gl`. The registry has one tag a line, and the versions in order.
pub fn read() -> BTreeMap<&'static str, History> {
    let mut commands = BTreeMap::<_, History>::new();
    let (mut owner, mut section) = ("", "");
    for line in str::from_utf8(khronos_api::GL_XML).expect("the registry is text").lines().map(str::trim_start) {
        match line.split([' ', '>']).next() {
            Some("<feature" | "<extension") => owner = line,
            Some("<require" | "<remove") => section = line,
            Some("<command") if line.starts_with("<command name=") => {
                let name = attribute(line, "name").expect("just seen");
                let name = &name["gl".len()..];
                commands.entry(name).or_default().note(owner, section);
                // A driver that has `glBlendFunciARB` serves `glBlendFunci` with it.
                if let Some(plain) = name.strip_suffix("ARB") {
                    commands.entry(plain).or_default().note(owner, section);
                }
            }
            _ => {}
        }
    }
    commands
}

impl History {
    /// `owner` is the tag of the version or extension that names the command, and `section` the tag within it.
    fn note(&mut self, owner: &'static str, section: &'static str) {
        let version =
            attribute(owner, "number").map(|number| (number.as_bytes()[0] - b'0', number.as_bytes()[2] - b'0'));
        match attribute(owner, "api") {
            Some("gl") if section.starts_with("<remove") => self.is_core = false,
            Some("gl") => {
                self.desktop = self.desktop.or(version);
                self.is_core = true;
            }
            Some("gles2") => self.es = self.es.or(version),
            None if attribute(owner, "supported").is_some_and(|apis| apis.contains("glcore")) => {
                self.extensions.extend(attribute(owner, "name"));
            }
            _ => {}
        }
    }
}
