//! Turns the font crates' glyphs and the files in `data` into Rust tables, so that a page carries only those it uses.

mod bitmaps;
mod strokes;
mod tea_set;

use std::fmt::Debug;
use std::path::PathBuf;
use std::str::FromStr;

/// The numbers under a heading of `data/metrics.txt`.
fn metrics<T: FromStr<Err: Debug>>(name: &str) -> Vec<T> {
    let lines = include_str!("../data/metrics.txt").lines().skip_while(|&line| line != name).skip(1);
    lines.take_while(|line| !line.is_empty()).flat_map(str::split_whitespace).map(number).collect()
}

fn number<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().expect("the data files hold numbers")
}

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=data");
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    std::fs::write(out.join("fonts.rs"), bitmaps::tables() + &strokes::tables())?;
    std::fs::write(out.join("tea_set.rs"), tea_set::tables())
}
