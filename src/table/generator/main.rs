//! The build script: joins the Khronos registry with the API table and writes the code that follows from them.

use std::fmt::Write as _;
use std::path::PathBuf;
use std::{env, fs};

use gl_generator::{Api, Fallbacks, Profile, Registry};

fn main() {
    println!("cargo::rerun-if-changed=src/table");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let extensions: Vec<&str> = include_str!("../extensions.txt").lines().collect();
    let registry = Registry::new(Api::Gl, (4, 6), Profile::Compatibility, Fallbacks::All, &extensions);
    let mut text = String::new();
    for item in registry.enums.iter().filter(|item| item.ty != "GLuint64") {
        writeln!(text, "pub const {}: u32 = {};", item.ident, item.value).unwrap();
    }
    fs::write(out.join("enums.rs"), text).expect("OUT_DIR is writable");
}
