//! The enums and commands that each extension adds to OpenGL 2.1, for `src/diagnostics/extensions.rs`.

use std::collections::{BTreeMap, BTreeSet};

use crate::entry;
use crate::history::attribute;

/// Smaller values, and the bits of masks, have too many meanings to be told by their value.
const FIRST_NAMED: u32 = 0x100;

fn hex(value: &str) -> Option<u32> {
    u32::from_str_radix(value.strip_prefix("0x")?, 16).ok()
}

pub fn table() -> String {
    let legacy = entry::registry((2, 1), &[]);
    let legacy_values: BTreeSet<u32> = legacy.enums.iter().filter_map(|item| hex(&item.value)).collect();
    let is_added =
        |name: &str, value| value >= FIRST_NAMED && !name.contains("_BIT_") && !legacy_values.contains(&value);
    let (mut values, mut extensions, mut extension) = (BTreeMap::new(), BTreeMap::<_, String>::new(), None);
    for line in str::from_utf8(khronos_api::GL_XML).expect("the registry is text").lines().map(str::trim_start) {
        let Some(name) = attribute(line, "name") else { continue };
        let item = match line.split(' ').next() {
            Some("<extension") => {
                let is_desktop =
                    attribute(line, "supported").is_some_and(|apis| apis.split('|').any(|api| api == "gl"));
                extension = is_desktop.then_some((!name.starts_with("GL_ARB"), !name.starts_with("GL_EXT"), name));
                None
            }
            Some("<enum") => {
                values.extend(attribute(line, "value").and_then(hex).map(|value| (name, value)));
                values.get(name).filter(|&&value| is_added(name, value)).map(|value| format!(" {name}={value:X}"))
            }
            Some("<command") => Some(format!(" {name}")),
            _ => None,
        };
        if let Some((extension, item)) = extension.zip(item) {
            *extensions.entry(extension).or_default() += &item;
        }
    }
    // A page is downloaded, and the vendors' extensions are most of the table.
    let is_page = std::env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|families| families.contains("wasm"));
    extensions.retain(|&(not_arb, not_ext, _), _| !(is_page && not_arb && not_ext));
    extensions.into_iter().map(|((.., name), items)| format!("{name}{items}\n")).collect()
}
