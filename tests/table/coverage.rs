//! `docs/coverage.md`, which is written from the API table.

use std::collections::BTreeMap;
use std::fmt::Write;

use fixedgl::__private::{EXTENSIONS, Origin, SIGNATURES, Signature};

use super::examples::{REGISTRY, commands};
use crate::harness::assert_fresh;

fn listing<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    names.into_iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(" ")
}

fn names<'a>(signatures: impl IntoIterator<Item = &'a &'a Signature>) -> String {
    listing(signatures.into_iter().map(|signature| signature.name))
}

fn page() -> Result<String, std::fmt::Error> {
    let defined: Vec<&Signature> = commands().collect();
    let rest = || SIGNATURES.iter().filter(|signature| !defined.iter().any(|own| own.name == signature.name));
    let (newer, imaging): (Vec<_>, Vec<_>) = rest().partition(|signature| signature.origin == Origin::Newer);
    let legacy = defined.iter().filter(|signature| signature.origin == Origin::Legacy).count();
    let aliases: usize = SIGNATURES.iter().map(|signature| signature.aliases.len()).sum();
    let mut page = String::new();
    writeln!(
        page,
        "# Coverage\n\n<!-- Written from the API table: FIXEDGL_TEST_BLESS=1 cargo test -p fixedgl-tests coverage -->\n"
    )?;
    writeln!(page, "| Commands | Count |\n|---|---|\n| OpenGL 1.0 to 2.1 | {legacy} |")?;
    writeln!(page, "| Added by the extensions below | {} |", defined.len() - legacy)?;
    writeln!(page, "| Core commands of OpenGL 3.0 to 4.5, where the driver has them | {} |", newer.len())?;
    writeln!(page, "| Other names for these (`ARB`, `EXT` and so on) | {aliases} |")?;
    writeln!(
        page,
        "\n## Not offered\n\nThere are no colour-index windows. The `glIndex*` commands keep their state, as in any RGBA window.\n"
    )?;
    writeln!(page, "The optional imaging subset is absent, so these give `GL_INVALID_OPERATION`: {}", names(&imaging))?;
    writeln!(
        page,
        "\n## Extensions\n\n{}\n\n## Commands\n\nBy the file of `src/commands/table` that describes them.",
        listing(EXTENSIONS.iter().map(|extension| extension.name))
    )?;
    let mut topics = BTreeMap::<_, Vec<_>>::new();
    defined.iter().for_each(|signature| topics.entry(signature.topic).or_default().push(signature));
    for (topic, signatures) in topics {
        writeln!(page, "\n### {topic}\n\n{}", names(signatures))?;
    }
    Ok(page)
}

#[test]
fn the_page_is_fresh() {
    assert_fresh("../docs/coverage.md", &page().unwrap());
}

#[test]
fn every_command_of_the_registry_has_an_entry_point() {
    let known: Vec<&str> =
        SIGNATURES.iter().flat_map(|signature| signature.aliases.iter().copied().chain([signature.name])).collect();
    let required = REGISTRY.cmds.iter().map(|command| format!("gl{}", command.proto.ident));
    assert_eq!(required.filter(|name| !known.contains(&name.as_str())).collect::<Vec<_>>(), [""; 0]);
}
