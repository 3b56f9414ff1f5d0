//! Pairs each command of the registry with its row of the table.

use std::collections::{BTreeMap, BTreeSet};

use gl_generator::{Api, Binding, Cmd, Fallbacks, Profile, Registry};

use crate::history::History;
use crate::row::{Pointer, Row};

/// The newest version that the `gl` crate can call.
const NEWEST: (u8, u8) = (4, 5);
/// Other names with these endings are served even if their extension is not listed.
const ALIAS_SUFFIXES: [&str; 5] = ["ARB", "EXT", "KHR", "MESA", "SGIS"];

pub struct Entry {
    pub name: String,
    pub aliases: Vec<String>,
    /// `Origin` of `src/base/signature.rs`.
    pub origin: &'static str,
    pub parameters: Vec<Parameter>,
    pub returns: String,
    pub row: Row,
}

pub struct Parameter {
    pub name: String,
    /// The C type in Rust's spelling, such as `*const GLfloat`.
    pub c_type: String,
    pub role: Role,
}

pub enum Role {
    Value,
    Answer,
    RawPointer,
    Described(Pointer),
}

pub fn registry(version: (u8, u8), extensions: &[&str]) -> Registry {
    // A driver without the imaging subset still has its entry points, which give an error.
    let mut extensions = [extensions, &["GL_ARB_imaging"]].concat();
    // The registry has this part of S3TC only for OpenGL ES.
    extensions.retain(|&name| name != "GL_EXT_texture_compression_dxt1");
    Registry::new(Api::Gl, version, Profile::Compatibility, Fallbacks::All, extensions)
}

pub fn classify(mut rows: BTreeMap<String, Row>, extensions: &[&str], history: &BTreeMap<&str, History>) -> Vec<Entry> {
    let all = registry(NEWEST, extensions);
    let offered: BTreeSet<&String> = all.cmds.iter().map(|cmd| &cmd.proto.ident).collect();
    let own_rows: BTreeSet<String> = rows.keys().cloned().collect();
    let (mut entries, mut unclassified) = (Vec::new(), Vec::new());
    for cmd in &all.cmds {
        let name = &cmd.proto.ident;
        let History { desktop, is_core, .. } = history[name.as_str()];
        let origin = match desktop {
            Some(version) if version <= (2, 1) => "Legacy",
            Some(version) if version <= NEWEST => "Newer",
            _ => "Extension",
        };
        let row = match rows.remove(name) {
            Some(row) => row,
            None if origin == "Newer" && is_core => Row::forwarded(),
            None if origin == "Newer" || (origin == "Extension" && cmd.alias.is_some()) => continue,
            None => {
                unclassified.push(name.as_str());
                continue;
            }
        };
        let mut aliases = all.aliases.get(name).cloned().unwrap_or_default();
        let is_wanted =
            |alias: &String| offered.contains(alias) || ALIAS_SUFFIXES.iter().any(|end| alias.ends_with(end));
        aliases.retain(|alias| is_wanted(alias) && !own_rows.contains(alias));
        entries.push(Entry::new(cmd, aliases, origin, row));
    }
    assert!(rows.is_empty(), "the registry has no such commands: {:?}", rows.keys());
    assert!(unclassified.is_empty(), "these commands have no row in src/commands/table: {unclassified:?}");
    entries
}

fn rust_type(binding: &Binding) -> String {
    let spelled = binding.ty.replace("__gl_imports::raw::", "").replace("types::", "").replace("GLvoid", "c_void");
    // The registry's reader gives `void **` a `const` that it does not have.
    spelled.replace("*const *mut", "*mut *mut")
}

impl Entry {
    fn new(cmd: &Cmd, aliases: Vec<String>, origin: &'static str, row: Row) -> Self {
        let parameter = |binding: &Binding| {
            let role = if !binding.ty.starts_with('*') {
                Role::Value
            } else if row.answer.as_deref().is_some_and(|name| name == binding.ident || name == "*") {
                Role::Answer
            } else {
                row.pointer(&binding.ident).cloned().map_or(Role::RawPointer, Role::Described)
            };
            Parameter { name: binding.ident.clone(), c_type: rust_type(binding), role }
        };
        let parameters = cmd.params.iter().map(parameter).collect();
        Entry { name: cmd.proto.ident.clone(), aliases, origin, parameters, returns: rust_type(&cmd.proto), row }
    }

    pub fn is_forwarded(&self) -> bool {
        self.row.call == "driver"
    }

    pub fn is_unsafe(&self) -> bool {
        self.parameters.iter().any(|parameter| matches!(parameter.role, Role::RawPointer))
    }

    /// The parameters of the safe command: all but the one that receives the answer.
    pub fn inputs(&self) -> impl Iterator<Item = &Parameter> {
        self.parameters.iter().filter(|parameter| !matches!(parameter.role, Role::Answer))
    }

    /// Replaces `$n` and `$m` with the first and last digit of the command's name, and `$name` with the name.
    pub fn substitute(&self, text: &str) -> String {
        let digits: Vec<&str> = self.name.matches(char::is_numeric).collect();
        text.replace("$name", &self.name)
            .replace("$n", digits.first().unwrap_or(&"1"))
            .replace("$m", digits.last().unwrap_or(&"1"))
    }

    /// The row's call with `*` and `$values` spelled out.
    pub fn method_call(&self) -> String {
        let call = self.substitute(&self.row.call);
        let words: BTreeSet<&str> = call.split(|c: char| !c.is_alphanumeric() && !"_$".contains(c)).skip(1).collect();
        let rest: Vec<&Parameter> = self.inputs().filter(|input| !words.contains(input.name.as_str())).collect();
        let listed = rest.iter().map(|parameter| parameter.name.as_str()).collect::<Vec<_>>().join(", ");
        let values = match rest[..] {
            [Parameter { role: Role::Described(_), .. }] => listed.clone(),
            _ => format!("&[{listed}]"),
        };
        call.replace("$values", &values).replace("*)", &format!("{listed})")).replace("*]", &format!("{listed}]"))
    }
}

impl Parameter {
    pub fn is_mutable(&self) -> bool {
        self.c_type.starts_with("*mut")
    }

    /// What the pointer points to; bytes for `void`.
    pub fn element(&self) -> &str {
        match self.c_type.split_once(' ').map_or("", |(_, element)| element) {
            "c_void" => "u8",
            element => element,
        }
    }

    /// The type in the safe command.
    pub fn safe_type(&self) -> String {
        match &self.role {
            Role::Value if self.c_type == "GLboolean" => "bool".to_owned(),
            Role::Described(Pointer::Custom { rust_type, .. }) if self.is_mutable() => rust_type.clone(),
            Role::Described(Pointer::Custom { rust_type, .. }) => format!("&{rust_type}"),
            Role::Described(Pointer::Slice { nullable, .. }) => {
                let slice = format!("&{}[{}]", if self.is_mutable() { "mut " } else { "" }, self.element());
                if *nullable { format!("Option<{slice}>") } else { slice }
            }
            _ => self.c_type.clone(),
        }
    }

    /// The kind of object that the parameter names, if the driver may know it by another name.
    pub fn namespace(&self, command: &str) -> Option<&'static str> {
        let namespace = match self.name.as_str() {
            "texture" | "origtexture" => "Texture",
            "buffer" | "readBuffer" | "writeBuffer" => "Buffer",
            "framebuffer" | "readFramebuffer" | "drawFramebuffer" => "Framebuffer",
            "renderbuffer" => "Renderbuffer",
            "program" | "shader" => "Program",
            "id" if command.contains("Query") || command.contains("Conditional") => "Query",
            _ => return None,
        };
        (self.c_type == "GLuint").then_some(namespace)
    }
}
