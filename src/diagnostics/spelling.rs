//! Enums and calls, as a program writes them.

use super::extensions;
use crate::base::enums::{self as e, NAMES};
use crate::base::signature::{Argument, Call};

const PRIMITIVES: [&str; 10] = [
    "POINTS",
    "LINES",
    "LINE_LOOP",
    "LINE_STRIP",
    "TRIANGLES",
    "TRIANGLE_STRIP",
    "TRIANGLE_FAN",
    "QUADS",
    "QUAD_STRIP",
    "POLYGON",
];
/// Smaller values have too many meanings to be named without knowing the parameter.
const FIRST_NAMED: u32 = 0x100;
/// The enums that programs count on from, each with how many have a name and how far a count may run.
const SERIES: [(u32, u32, u32); 4] = [
    (0, FIRST_NAMED, FIRST_NAMED),
    // A loop up to `GL_MAX_LIGHTS` takes that enum for the limit.
    (e::LIGHT0, 8, e::MAX_LIGHTS + 1),
    (e::CLIP_PLANE0, 6, 0x100),
    (e::TEXTURE0, 32, 32),
];

/// The first enum of the series that `value` is in, or else `value`. The small numbers are a series too.
pub fn series_start(value: u32) -> u32 {
    let series = SERIES.iter().find(|&&(first, _, length)| (first..first + length).contains(&value));
    series.map_or(value, |&(first, ..)| first)
}

/// The name of an enum, as a program would write it.
pub fn enum_name(value: u32) -> Option<String> {
    let first = series_start(value);
    if SERIES.iter().any(|&(own, named, _)| own == first && value >= first + named) {
        return Some(format!("{} + {}", enum_name(first)?, value - first));
    }
    let names = NAMES.iter().filter(|&&(own, name)| own == value && own >= FIRST_NAMED && !name.ends_with("_BIT"));
    // Of several, the shortest has no vendor's suffix.
    let name = names.map(|&(_, name)| name).min_by_key(|name| name.len());
    name.or_else(|| Some(extensions::with_enum(value).next()?.name)).map(String::from)
}

/// The argument as an enum, if it is one. Calls such as `glTexEnvf` take enums as numbers.
fn as_enum(parameter: &str, argument: Argument) -> Option<u32> {
    let may_be_enum = matches!(parameter, "param" | "internalformat");
    let number = match argument {
        Argument::Enum(value) => return Some(value),
        Argument::Integer(value) if may_be_enum => value as u32,
        Argument::Real(value) if may_be_enum && value.fract() == 0.0 => value as u32,
        _ => return None,
    };
    (number >= e::TEXTURE_1D && enum_name(number).is_some()).then_some(number)
}

/// The call's enum arguments, each with its parameter's name.
pub fn enums(call: &Call<'_>) -> Vec<(&'static str, u32)> {
    call.arguments().filter_map(|(parameter, argument)| Some((parameter, as_enum(parameter, argument)?))).collect()
}

fn spell(call: &Call<'_>, parameter: &str, argument: Argument) -> String {
    let takes_primitive = parameter == "mode" && (call.name == "glBegin" || call.name.contains("Draw"));
    match (as_enum(parameter, argument), argument) {
        (Some(value @ 0..10), _) if takes_primitive => format!("GL_{}", PRIMITIVES[value as usize]),
        (Some(value), _) => enum_name(value).unwrap_or(format!("{value:#X}")),
        (_, Argument::Integer(value)) => value.to_string(),
        (_, Argument::Real(value)) => format!("{:?}", value as f32),
        (_, Argument::Pointer(0)) => "NULL".into(),
        (_, Argument::Pointer(address)) => format!("{address:#x}"),
        (_, Argument::Enum(value) | Argument::Bitfield(value)) => format!("{value:#X}"),
    }
}

/// Such as `glLightf(light = GL_LIGHT0, pname = GL_SPOT_EXPONENT, param = 180.0)`.
pub fn spell_call(call: &Call<'_>) -> String {
    let arguments: Vec<_> =
        call.arguments().map(|(name, value)| format!("{name} = {}", spell(call, name, value))).collect();
    if arguments.is_empty() { call.name.into() } else { format!("{}({})", call.name, arguments.join(", ")) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::signature::SIGNATURES;

    fn spelled(name: &str, bits: &[u64]) -> String {
        spell_call(&Call::new(SIGNATURES.iter().find(|signature| signature.name == name).unwrap(), bits))
    }

    #[test]
    fn arguments_are_written_as_a_program_writes_them() {
        let light = [(e::LIGHT0 + 19).into(), e::SPOT_EXPONENT.into(), 180.0_f64.to_bits()];
        assert_eq!(
            spelled("glLightf", &light),
            "glLightf(light = GL_LIGHT0 + 19, pname = GL_SPOT_EXPONENT, param = 180.0)"
        );
        let environment = [e::TEXTURE_ENV.into(), e::TEXTURE_ENV_MODE.into(), f64::from(e::REPEAT).to_bits()];
        assert!(spelled("glTexEnvf", &environment).ends_with("param = GL_REPEAT)"));
        assert_eq!(
            spelled("glDrawArrays", &[7, 0, -1_i64 as u64]),
            "glDrawArrays(mode = GL_QUADS, first = 0, count = -1)"
        );
        assert_eq!(spelled("glEnable", &[e::LIGHT0.into()]), "glEnable(cap = GL_LIGHT0)");
        assert_eq!(spelled("glEnable", &[0x3009]), "glEnable(cap = GL_CLIP_PLANE0 + 9)");
        assert_eq!(spelled("glEnable", &[0x8522]), "glEnable(cap = GL_REGISTER_COMBINERS_NV)");
        assert_eq!(spelled("glEnable", &[0x1234]), "glEnable(cap = 0x1234)");
    }
}
