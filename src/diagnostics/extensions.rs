//! The enums and commands that OpenGL 2.1 lacks, with the extensions of the Khronos registry that bring them.

/// One line an extension: its name, then `glCommand` and `GL_ENUM=HEX`. The ARB's come first, then EXT, then vendors.
/// As text it needs no relocation, and is not even paged in until an explanation asks. A web page would have to download
/// it, and goes without.
const TABLE: &str =
    if cfg!(target_family = "wasm") { "" } else { include_str!(concat!(env!("OUT_DIR"), "/additions.txt")) };

/// An enum or a command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Addition {
    pub name: &'static str,
    pub extension: &'static str,
}

/// Each with its value in hex, which is empty for a command.
fn all() -> impl Iterator<Item = (Addition, &'static str)> {
    TABLE.lines().filter_map(|line| line.split_once(' ')).flat_map(|(extension, items)| {
        items.split(' ').map(move |item| {
            let (name, value) = item.split_once('=').unwrap_or((item, ""));
            (Addition { name, extension }, value)
        })
    })
}

pub(super) fn with_enum(value: u32) -> impl Iterator<Item = Addition> {
    let wanted = format!("{value:X}");
    all().filter(move |&(_, value)| value == wanted).map(|(addition, _)| addition)
}

pub fn commands() -> impl Iterator<Item = Addition> {
    all().filter(|(_, value)| value.is_empty()).map(|(addition, _)| addition)
}

/// The first of several ways to get one thing, unless one of them is `offered`.
pub(super) fn lacking(ways: impl Iterator<Item = Addition>, offered: &[&str]) -> Option<Addition> {
    let ways: Vec<_> = ways.collect();
    ways.first().copied().filter(|_| ways.iter().all(|way| !offered.contains(&way.extension)))
}
