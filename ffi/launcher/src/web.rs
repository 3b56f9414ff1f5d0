//! `fixedgl web`: has Emscripten link a program with the layer, and puts a page around it.
//!
//! The page is two files. The WebAssembly and the assets are inside `index.js`, because a script is the only thing that
//! a page may load when it is opened from a disk.

use std::ffi::OsString;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::Command;

use clap::ArgMatches;
use engine::__private::{Launch, SWITCHES, Switch, Value};
use serde_json::json;

use crate::Failure;

/// From the executable's folder: where `make web` and `make install` put the libraries.
const PLACES: [&str; 2] = ["../web", "../lib/fixedgl/web"];
/// What a desktop's link line names, and the page has already.
const OWN_LIBRARIES: [&str; 10] =
    ["-lGL", "-lGLU", "-lglut", "-lfreeglut", "-lGLEW", "-lglfw", "-lglfw3", "-lOpenGL", "-lX11", "-lfixedgl"];
/// Debian's emcc does not find its own JavaScript modules under a Node.js from elsewhere.
const DEBIANS_MODULES: &str = "/usr/share/nodejs";

/// Whether an option of `fixedgl run` means something on a page.
pub fn applies(switch: &Switch) -> bool {
    !matches!(switch.value, Value::Path { .. }) && !["frame", "newest-gl", "backend"].contains(&switch.flag)
}

pub fn build(arguments: &ArgMatches) -> Result<(), Failure> {
    let out = arguments.get_one::<PathBuf>("out").expect("it has a default");
    let settings = settings(arguments)?;
    let libraries = libraries()?;
    let assets = assets(arguments.get_many::<PathBuf>("assets").into_iter().flatten(), out)?;
    let work = tempfile::tempdir().map_err(|error| format!("cannot make a temporary folder: {error}"))?;
    compile(&libraries, arguments.get_many::<OsString>("sources").into_iter().flatten(), work.path())?;

    let (script, wasm) = (work.path().join("index.js"), work.path().join("index.wasm"));
    // The mark makes a browser read UTF-8, whatever the server says.
    let mut text = format!("\u{feff}Module.assets = [{assets}];\n");
    if wasm.exists() {
        text += &format!("Module.wasmBinary = Module.unpack({});\n", quoted(&read(&wasm)?));
    }
    text += &String::from_utf8_lossy(&read(&script)?);
    let page = String::from_utf8_lossy(&read(&libraries.join("share/page.html"))?).replace("@SETTINGS@", &settings);

    let publish = || {
        fs::create_dir_all(out)?;
        // Other arguments may have made emcc write more.
        for file in fs::read_dir(work.path())? {
            let file = file?;
            if file.path() != script && file.path() != wasm {
                fs::copy(file.path(), out.join(file.file_name()))?;
            }
        }
        fs::write(out.join("NOTICES.txt"), fs::read(libraries.join("share/NOTICES"))?)?;
        fs::write(out.join("index.js"), text)?;
        fs::write(out.join("index.html"), page)
    };
    publish().map_err(|error| format!("cannot write to {}: {error}", out.display()))?;
    println!("Wrote {}", out.join("index.html").display());
    Ok(())
}

/// What the page's script reads, as JSON that can stand inside HTML.
fn settings(arguments: &ArgMatches) -> Result<String, Failure> {
    let mut variables = serde_json::Map::new();
    for switch in SWITCHES.iter().filter(|switch| applies(switch)) {
        let Some((source, text)) = crate::run::chosen(arguments, switch) else { continue };
        switch.apply(&mut Launch::default(), &source, &text)?;
        variables.insert(switch.variable(), text.to_string_lossy().into());
    }
    let args = arguments.get_one::<String>("args").map_or("", String::as_str);
    let settings = json!({"variables": variables, "args": args, "hidpi": arguments.get_flag("hidpi")});
    Ok(settings.to_string().replace('<', "\\u003c"))
}

fn libraries() -> Result<PathBuf, String> {
    let has_all =
        |folder: &Path| ["lib/libfixedgl.a", "lib/libfixedgl-page.a"].iter().all(|file| folder.join(file).is_file());
    if let Some(folder) = std::env::var_os("FIXEDGL_WEB").filter(|folder| !folder.is_empty()).map(PathBuf::from) {
        let lacking = || format!("FIXEDGL_WEB: {} is not the folder that `make web` makes", folder.display());
        return has_all(&folder).then(|| folder.clone()).ok_or_else(lacking);
    }
    let executable = std::env::current_exe().map_err(|error| format!("cannot find its own file: {error}"))?;
    let found = PLACES.iter().map(|place| executable.with_file_name(place)).find(|folder| has_all(folder));
    found.ok_or(
        "the libraries for web pages are missing: run `make web` in fixedgl's source, before `make install`".into(),
    )
}

fn compile<'a>(libraries: &Path, given: impl Iterator<Item = &'a OsString>, work: &Path) -> Result<(), String> {
    let given: Vec<_> = given.filter(|word| !OWN_LIBRARIES.iter().any(|library| word == library)).collect();
    if let Some(word) = given.iter().find(|word| ["-o", "-c"].iter().any(|flag| *word == flag)) {
        return Err(format!("leave out {}: the result is a page, in the folder that --out names", word.display()));
    }
    let mut emcc = Command::new("emcc");
    // Ours come first, so that the program's own win.
    emcc.args(
        String::from_utf8_lossy(&read(&libraries.join("share/flags"))?).lines().filter(|line| line.starts_with('-')),
    );
    emcc.arg("-I").arg(libraries.join("include")).args(given);
    emcc.args(["lib/libfixedgl-page.a", "lib/libfixedgl.a"].map(|file| libraries.join(file)));
    emcc.arg("--js-library").arg(libraries.join("share/imports.js")).arg("-o").arg(work.join("index.js"));
    if std::env::var_os("NODE_PATH").is_none() && Path::new(DEBIANS_MODULES).is_dir() {
        emcc.env("NODE_PATH", DEBIANS_MODULES);
    }
    match emcc.status() {
        Ok(status) if status.success() => Ok(()),
        Ok(_) => Err("emcc could not build the program, so no page was written".into()),
        Err(error) if error.kind() == ErrorKind::NotFound => {
            Err("emcc is not in PATH: install Emscripten (on Debian, `apt install emscripten`)".into())
        }
        Err(error) => Err(format!("cannot run emcc: {error}")),
    }
}

/// The files in these folders as JavaScript: each with the paths that the program may open it by, and its bytes.
fn assets<'a>(folders: impl Iterator<Item = &'a PathBuf>, out: &Path) -> Result<String, String> {
    let (mut list, out) = (String::new(), out.canonicalize().ok());
    for folder in folders {
        if !folder.is_dir() {
            return Err(format!("--assets: {} is not a folder", folder.display()));
        }
        let named = if folder.is_relative() { folder } else { Path::new(folder.file_name().unwrap_or_default()) };
        // A page is made to be published, so `.git` and its like stay out; so does the last page.
        let is_wanted = |entry: &walkdir::DirEntry| {
            let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
            entry.depth() == 0 || !is_hidden && (out.is_none() || entry.path().canonicalize().ok() != out)
        };
        for entry in
            walkdir::WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter().filter_entry(is_wanted)
        {
            let entry = entry.map_err(|error| format!("--assets: {error}"))?;
            let Ok(inner) = entry.path().strip_prefix(folder) else { continue };
            if entry.file_type().is_file() {
                let paths = json!([inner.to_string_lossy(), named.join(inner).to_string_lossy()]);
                list += &format!("[{paths}, {}],\n", quoted(&read(entry.path())?));
            }
        }
    }
    Ok(list)
}

/// Bytes as a JavaScript string of one character each. Unlike base 64, that compresses about as well as they do.
fn quoted(bytes: &[u8]) -> String {
    let mut text = String::from('"');
    for &byte in bytes {
        match byte {
            b'"' | b'\\' | b'\n' | b'\r' => text.extend(char::from(byte).escape_default()),
            _ => text.push(byte.into()),
        }
    }
    text + "\""
}

fn read(file: &Path) -> Result<Vec<u8>, String> {
    fs::read(file).map_err(|error| format!("cannot read {}: {error}", file.display()))
}
