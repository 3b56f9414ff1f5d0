//! The build script: joins the Khronos registry with the API table and writes the code that follows from them.
//! `src/commands/table/mod.rs` describes the table's format.

mod additions;
mod emit;
mod entry;
mod history;
mod row;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs};

use row::Row;

fn main() {
    println!("cargo::rerun-if-changed=src/commands/table");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let lines = include_str!("../extensions.txt").lines().filter(|line| line.starts_with("GL_"));
    let offers: Vec<Vec<&str>> = lines.map(|line| line.split_whitespace().collect()).collect();
    let extensions: Vec<&str> = offers.iter().map(|words| words[0]).collect();
    let history = history::read();
    let entries = entry::classify(read_table(Path::new("src/commands/table")), &extensions, &history);
    for (file, text) in [
        ("enums.rs", emit::enums(&entry::registry((4, 6), &extensions))),
        ("since.rs", history.iter().filter_map(emit::since).collect()),
        ("extensions.rs", emit::extensions(&offers)),
        ("additions.txt", additions::table()),
        ("commands.rs", entries.iter().map(emit::command).collect()),
        ("quick.rs", entries.iter().map(emit::quick).collect()),
        ("raw.rs", entries.iter().enumerate().map(emit::raw).collect()),
        ("signatures.rs", emit::signatures(&entries)),
        ("entry_points.rs", emit::entry_points(&entries)),
    ] {
        fs::write(out.join(file), text).expect("OUT_DIR is writable");
    }
}

/// Every command that the table names, with its row.
fn read_table(folder: &Path) -> BTreeMap<String, Row> {
    let mut rows = BTreeMap::new();
    for file in fs::read_dir(folder).expect("the table's folder exists").flatten().map(|entry| entry.path()) {
        let topic = file.file_stem().unwrap_or_default().to_string_lossy();
        if file.extension().is_none_or(|extension| extension != "txt") || topic == "extensions" {
            continue;
        }
        let text = fs::read_to_string(&file).expect("the table is text");
        for line in text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#')) {
            let (names, row) = Row::parse(&topic, line);
            for name in names {
                assert!(rows.insert(name.clone(), row.clone()).is_none(), "gl{name} has two rows");
            }
        }
    }
    rows
}
