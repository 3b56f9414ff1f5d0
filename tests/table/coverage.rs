//! `docs/coverage.md`, which is written from the API table.

use std::collections::BTreeMap;
use std::fmt::Write;

use fixedgl::__private::{EXTENSIONS, Extension, Features, Origin, SIGNATURES, Signature};

use super::examples::{REGISTRY, commands};
use crate::harness::{assert_fresh, platform};

fn listing<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    names.into_iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(" ")
}

fn names<'a>(signatures: impl IntoIterator<Item = &'a &'a Signature>) -> String {
    listing(signatures.into_iter().map(|signature| signature.name))
}

/// Of an extension that needs a feature. The `webgl2` back end has none.
fn row(extension: &Extension) -> String {
    let on = |is_es, version| match [false, true]
        .map(|has| Features::of(is_es, version, |_| has).contains(extension.needs))
    {
        [true, _] => "yes",
        [_, true] => "if the driver has it",
        _ => "no",
    };
    format!("| `{}` | {} | {} | no |\n", extension.name, on(false, (3, 3)), on(true, (3, 0)))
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
    let (common, others): (Vec<_>, Vec<_>) = EXTENSIONS.iter().partition(|extension| extension.needs.is_empty());
    writeln!(
        page,
        "\n## Extensions\n\nOn every back end: {}\n",
        listing(common.iter().map(|extension| extension.name))
    )?;
    writeln!(page, "| On some | `core` | `es` | `webgl2` |\n|---|---|---|---|")?;
    page.extend(others.into_iter().map(row));
    writeln!(page, "\n## Commands\n\nBy the file of `src/commands/table` that describes them.")?;
    let mut topics = BTreeMap::<_, Vec<_>>::new();
    defined.iter().for_each(|signature| topics.entry(signature.topic).or_default().push(signature));
    for (topic, signatures) in topics {
        writeln!(page, "\n### {topic}\n\n{}", names(signatures))?;
    }
    Ok(page)
}

#[test]
fn the_page_is_fresh() {
    if !platform().is_es() {
        assert_fresh("../docs/coverage.md", &page().unwrap());
    }
}

#[test]
fn every_command_of_the_registry_has_an_entry_point() {
    let known: Vec<&str> =
        SIGNATURES.iter().flat_map(|signature| signature.aliases.iter().copied().chain([signature.name])).collect();
    let required = REGISTRY.cmds.iter().map(|command| format!("gl{}", command.proto.ident));
    assert_eq!(required.filter(|name| !known.contains(&name.as_str())).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn none_of_them_is_left_to_the_driver_to_validate() {
    let passed_on = commands().filter(|signature| signature.forwarded).map(|signature| signature.name);
    assert_eq!(passed_on.collect::<Vec<_>>(), [""; 0]);
}
