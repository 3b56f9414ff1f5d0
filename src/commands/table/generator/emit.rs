//! Writes Rust source for the classified commands.

use gl_generator::Registry;

use crate::entry::{Entry, Parameter, Role};
use crate::history::{History, Version};
use crate::row::Pointer;

fn join<T>(items: impl IntoIterator<Item = T>, separator: &str, text: impl FnMut(T) -> String) -> String {
    items.into_iter().map(text).collect::<Vec<_>>().join(separator)
}

pub fn enums(registry: &Registry) -> String {
    let enums = || registry.enums.iter().filter(|item| item.ty != "GLuint64");
    let constants = join(enums(), "\n", |item| format!("pub const {}: u32 = {};", item.ident, item.value));
    let names = join(enums(), ",\n", |item| format!("({0}, \"GL_{0}\")", item.ident));
    format!(
        "{constants}\n/// Every value with its name; a value may have several.\npub static NAMES: &[(u32, &str)] = &[{names}];"
    )
}

/// None for a command that no version has.
pub fn since((name, history): (&&str, &History)) -> Option<String> {
    let History { desktop, es, extensions, .. } = history;
    let (desktop, es) = (desktop.as_ref()?, es.map_or("NEVER".into(), |version: Version| format!("{version:?}")));
    Some(format!(
        "pub const {name}: &Since = &Since {{ desktop: {desktop:?}, es: {es}, extensions: &{extensions:?} }};\n"
    ))
}

/// Each of `offers` is a name and the features that it needs.
pub fn extensions(offers: &[Vec<&str>]) -> String {
    let rows = join(offers, ",\n", |words| {
        let needs = join(&words[1..], "", |feature| format!(".union(Features::{feature})"));
        format!("Extension {{ name: {:?}, needs: Features::empty(){needs} }}", words[0])
    });
    format!("/// The extensions of `extensions.txt`.\npub static EXTENSIONS: &[Extension] = &[{rows}];\n")
}

/// The commands of fixed function are called by the thousand in a frame, and are inlined into their exports.
fn inlining(entry: &Entry) -> &'static str {
    match () {
        _ if entry.row.has("begin") && !entry.row.is_listed() => "#[inline(always)]",
        _ if entry.origin == "Legacy" => "#[inline]",
        _ => "",
    }
}

/// The safe command: records itself, or checks for `glBegin` and calls its method.
pub fn command(entry: &Entry) -> String {
    let name = &entry.name;
    let safety = if entry.is_unsafe() { "unsafe " } else { "" };
    let parameters = join(entry.inputs(), "", |input| format!(", {}: {}", input.name, input.safe_type()));
    let returns = match entry.returns.as_str() {
        _ if entry.row.answer.is_some() => "Answer",
        "GLboolean" => "bool",
        other => other,
    };
    let record = if entry.row.is_listed() { recording(entry) } else { String::new() };
    let (inline, unlabel) = (inlining(entry), unlabelling(entry).unwrap_or_default());
    let check = match () {
        _ if entry.row.has("begin") => "",
        _ if entry.row.has("primitive") => "gl.before_whole_primitive()?;",
        _ => "gl.outside_begin()?;",
    };
    let call = if entry.is_forwarded() { forwarding(entry) } else { format!("gl.{}", entry.method_call()) };
    format!(
        "{inline} pub {safety}fn {name}(gl: &mut Engine{parameters}) -> Result<{returns}> {{\n\
         {record}{check}{unlabel} unsafe {{ {call} }}\n}}\n"
    )
}

/// An object's label goes with it.
fn unlabelling(entry: &Entry) -> Option<String> {
    let identifier =
        match entry.name.strip_prefix("Delete")?.trim_end_matches("EXT") {
            "Lists" => return Some(
                "gl.forget_labels(e::DISPLAY_LIST, |own| (0..range.into()).contains(&(own as i64 - i64::from(list))));"
                    .into(),
            ),
            "Queries" => "QUERY".into(),
            "VertexArrays" => "VERTEX_ARRAY".into(),
            "ProgramPipelines" => "PROGRAM_PIPELINE".into(),
            kind @ ("Buffers" | "Framebuffers" | "Renderbuffers" | "Samplers" | "Textures" | "Program" | "Shader") => {
                kind.trim_end_matches('s').to_uppercase()
            }
            _ => return None,
        };
    let Parameter { name, role, .. } = entry.parameters.last()?;
    let names = if matches!(role, Role::Value) { format!("[{name}]") } else { name.clone() };
    Some(format!("gl.forget_labels(e::{identifier}, |own| {names}.contains(&(own as u32)));"))
}

/// Copies what the pointers point to. The closure must be `Send`, so the compiler proves that no pointer is kept.
fn recording(entry: &Entry) -> String {
    if entry.row.has("data") {
        return format!("if gl.is_recording() {{ return gl.record_{}; }}\n", entry.method_call());
    }
    let name = &entry.name;
    let copies = join(entry.inputs(), "", |Parameter { name, role, .. }| match role {
        Role::Described(Pointer::Slice { .. }) => format!("let {name} = memory::copy({name})?; "),
        Role::Described(Pointer::Custom { .. }) => format!("let {name} = {name}.keep(gl)?; "),
        _ => String::new(),
    });
    let arguments = join(entry.inputs(), "", |input| match input.role {
        Role::Described(_) => format!(", &{}", input.name),
        _ => format!(", {}", input.name),
    });
    let exception = if entry.row.has("list-unless-proxy") { " && !is_proxy(target)" } else { "" };
    let record = match () {
        _ if entry.row.has("matrix") => format!("record_matrix(\"gl{name}\""),
        _ if entry.row.has("setter") => {
            let mut bits: Vec<_> = entry.inputs().map(|input| format!("{}.bits()", input.name)).collect();
            assert!(bits.len() <= 2, "a setter has no more than two arguments: gl{name}");
            bits.resize(2, "0".into());
            format!("record_setter((\"gl{name}\", [{}])", bits.join(", "))
        }
        _ => format!("record(\"gl{name}\""),
    };
    format!("if gl.is_recording(){exception} {{ {copies}return gl.{record}, move |gl| {name}(gl{arguments})); }}\n")
}

fn forwarding(entry: &Entry) -> String {
    let name = &entry.name;
    let renames = join(entry.inputs(), "", |input| match input.namespace(name) {
        Some(namespace) => format!("let {0} = gl.driver_name(Namespace::{namespace}, {0}); ", input.name),
        None => String::new(),
    });
    let arguments = join(entry.inputs(), ", ", |input| match input.role {
        Role::Described(_) if input.is_mutable() => format!("{}.as_mut_ptr().cast()", input.name),
        Role::Described(_) => format!("{}.as_ptr().cast()", input.name),
        _ if input.c_type == "GLboolean" => format!("{}.into()", input.name),
        _ => input.name.clone(),
    });
    let stale = if entry.row.has("stale") { "gl.forget_settings(); " } else { "" };
    let truth = if entry.returns == "GLboolean" { " != 0" } else { "" };
    format!("{renames}{stale}gl.forward(since::{name}, || driver::{name}({arguments}){truth})")
}

/// The command with C's signature: converts pointers, calls the safe command and reports its error.
pub fn raw((index, entry): (usize, &Entry)) -> String {
    let Entry { name, returns, .. } = entry;
    let parameters = join(&entry.parameters, "", |parameter| format!(", {}: {}", parameter.name, parameter.c_type));
    let conversions = join(entry.inputs(), "", |input| match &input.role {
        Role::Described(pointer) => format!("let {} = {}; ", input.name, entry.substitute(&conversion(input, pointer))),
        _ => String::new(),
    });
    let arguments = join(entry.inputs(), "", |input| match &input.role {
        Role::Described(_) if input.is_mutable() => format!(", {}", input.name),
        Role::Described(Pointer::Slice { nullable: true, .. }) => format!(", {}.as_deref()", input.name),
        Role::Described(_) => format!(", &{}", input.name),
        _ if input.c_type == "GLboolean" => format!(", {} != 0", input.name),
        _ => format!(", {}", input.name),
    });
    let finish = match entry.parameters.iter().find(|parameter| matches!(parameter.role, Role::Answer)) {
        Some(out) => format!(".and_then(|answer| memory::reply(&answer, {}))", out.name),
        None if returns == "GLboolean" => ".map(u8::from)".to_owned(),
        None => String::new(),
    };
    let bits = join(&entry.parameters, ", ", |parameter| format!("{}.bits()", parameter.name));
    let is_location = (name.ends_with("Location") || name.ends_with("Index")) && returns != "()";
    let inline = inlining(entry);
    let failure = match name.as_str() {
        _ if is_location => "!0",
        "ClientWaitSync" => "e::WAIT_FAILED",
        _ => "std::mem::zeroed()",
    };
    let foreign = if entry.row.has("foreign") { passing_foreign(entry) } else { String::new() };
    format!(
        "{inline} pub unsafe fn {name}(gl: &mut Engine{parameters}) -> {returns} {{ unsafe {{\n\
         {foreign}let result: Result<{returns}> = (|| {{ {conversions}command::{name}(gl{arguments}){finish} }})();\n\
         match result {{ Ok(value) => value, Err(error) => {{ gl.refuse(error, {index}, &[{bits}]); {failure} }} }}\n}} }}\n"
    )
}

/// The attempt at a command's common case.
pub fn quick(entry: &Entry) -> String {
    let parameters = join(&entry.parameters, "", |parameter| format!(", {}: {}", parameter.name, parameter.c_type));
    let body = if entry.row.has("quick") {
        let conversions = join(entry.inputs(), "", |input @ Parameter { name, role, .. }| match role {
            Role::Described(pointer) => {
                let values = entry.substitute(&conversion(input, pointer));
                format!("let Ok({name}) = &{} else {{ return false }}; ", values.trim_end_matches('?'))
            }
            _ => String::new(),
        });
        format!("{conversions}gl.try_{}", entry.method_call())
    } else {
        "false".into()
    };
    format!(
        "#[inline(always)] pub unsafe fn {}(gl: &mut Engine{parameters}) -> bool {{ unsafe {{ {body} }} }}\n",
        entry.name
    )
}

/// Hands the call to the driver if its first parameter, or else the program in use, is not one of ours.
fn passing_foreign(entry: &Entry) -> String {
    let name = &entry.name;
    let test = match entry.parameters[0].name.as_str() {
        object @ ("program" | "shader") => format!("is_foreign_object({object})"),
        _ => "uses_foreign_program()".to_owned(),
    };
    let arguments = join(&entry.parameters, ", ", |parameter| parameter.name.clone());
    format!("if gl.{test} && gl.forward(since::{name}, || ()).is_ok() {{ return driver::{name}({arguments}); }}\n")
}

fn conversion(parameter: &Parameter, pointer: &Pointer) -> String {
    let (length, nullable) = match pointer {
        Pointer::Custom { conversion, .. } => return format!("{conversion}?"),
        Pointer::Slice { length, nullable } => (length, *nullable),
    };
    let (name, element) = (&parameter.name, parameter.element());
    let slice = if parameter.is_mutable() {
        format!("memory::slice_mut({name}.cast::<{element}>(), ({length}) as i64)?")
    } else if length == "$n" || length.parse::<u8>().is_ok() {
        format!("memory::array::<{element}, {length}>({name}.cast())?")
    } else {
        format!("memory::slice({name}.cast::<{element}>(), ({length}) as i64)?")
    };
    if nullable { format!("if {name}.is_null() {{ None }} else {{ Some({slice}) }}") } else { slice }
}

pub fn signatures(entries: &[Entry]) -> String {
    let rows = join(entries, ",\n", |entry| {
        let Entry { name, origin, row, .. } = entry;
        let aliases = join(&entry.aliases, ", ", |alias| format!("\"gl{alias}\""));
        let parameters = join(&entry.parameters, ", ", |Parameter { name, c_type, .. }| {
            format!("Parameter {{ name: {:?}, c_type: {c_type:?} }}", name.trim_end_matches('_'))
        });
        format!(
            "Signature {{ name: \"gl{name}\", aliases: &[{aliases}], origin: Origin::{origin}, topic: {:?}, \
             parameters: &[{parameters}], listed: {}, legal_in_begin: {}, forwarded: {}, quick: {} }}",
            row.topic,
            row.is_listed(),
            row.has("begin"),
            entry.is_forwarded(),
            row.has("quick"),
        )
    });
    format!(
        "/// Every command, sorted by name without `gl`.\npub static SIGNATURES: [Signature; {}] = [\n{rows}];\n",
        entries.len()
    )
}

pub fn entry_points(entries: &[Entry]) -> String {
    let rows = join(entries.iter().enumerate(), "\n", |(index, entry)| {
        let Entry { name, returns, .. } = entry;
        let aliases = join(&entry.aliases, " ", |alias| format!("gl{alias}"));
        let parameters = join(&entry.parameters, ", ", |parameter| format!("{}: {}", parameter.name, parameter.c_type));
        format!("{index} gl{name} {name} [{aliases}] ({parameters}) -> {returns};")
    });
    format!(
        "/// Calls `$receiver!` once with `INDEX glName Name [glAlias ...] (parameter: Type, ...) -> Type;` for every\n\
         /// command. `INDEX` is its place in `SIGNATURES`, `Name` its function in `raw`; the types are in `types`.\n\
         #[doc(hidden)] #[macro_export]\n\
         macro_rules! __entry_points {{ ($receiver:ident) => {{ $receiver! {{\n{rows}\n}} }} }}\n"
    )
}
