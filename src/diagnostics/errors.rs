//! A GL error in words: the call with its arguments, the rule and the likely cure.

use crate::base::enums::{self as e, NAMES};
use crate::base::error::{Error, ErrorKind};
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
/// What a program gets by counting on from `GL_LIGHT7`.
const FURTHER_LIGHTS: std::ops::Range<u32> = e::LIGHT7 + 1..e::LIGHT0 + 0x100;

/// The name of an enum, as a program would write it.
pub fn enum_name(value: u32) -> Option<String> {
    if FURTHER_LIGHTS.contains(&value) {
        return Some(format!("GL_LIGHT0 + {}", value - e::LIGHT0));
    }
    let names = NAMES.iter().filter(|&&(own, name)| own == value && own >= FIRST_NAMED && !name.ends_with("_BIT"));
    // Of several, the shortest has no vendor's suffix.
    names.map(|&(_, name)| name).min_by_key(|name| name.len()).map(String::from)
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

/// The call's enum arguments. With its name and the rule, they tell one mistake from another.
pub fn enums(call: &Call<'_>) -> Vec<u32> {
    call.arguments().filter_map(|(parameter, argument)| as_enum(parameter, argument)).collect()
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

pub fn cure(error: Error, call: &Call<'_>) -> &'static str {
    let enums = enums(call);
    let has = |value| enums.contains(&value);
    let is = |family| call.name.starts_with(family);
    match error.kind() {
        ErrorKind::InvalidEnum if enums.iter().any(|value| FURTHER_LIGHTS.contains(value)) => {
            "reuse the lights below GL_MAX_LIGHTS, or get up to 32 with --max-lights or fglSetMaxLights"
        }
        ErrorKind::InvalidEnum if !is("glShadeModel") && (has(e::SMOOTH) || has(e::FLAT)) => {
            "shading is chosen with glShadeModel(GL_SMOOTH) or glShadeModel(GL_FLAT)"
        }
        ErrorKind::InvalidEnum if is("glTexEnv") && (has(e::REPEAT) || has(e::CLAMP)) => {
            "wrapping is set with glTexParameteri; the environment mode is usually GL_MODULATE or GL_REPLACE"
        }
        ErrorKind::InvalidEnum if is("glTexEnv") && has(e::SUBTRACT) => {
            "set GL_TEXTURE_ENV_MODE to GL_COMBINE, and GL_COMBINE_RGB to GL_SUBTRACT"
        }
        ErrorKind::InvalidEnum if is("glTexParameter") && has(e::TEXTURE_MAG_FILTER) => {
            "only GL_TEXTURE_MIN_FILTER can use mipmaps; magnify with GL_LINEAR"
        }
        ErrorKind::InvalidEnum => "pass one of the enums that this call takes; check the order of the arguments too",
        ErrorKind::InvalidValue if has(e::SPOT_EXPONENT) => "use 0 to 128; the cone's angle is GL_SPOT_CUTOFF",
        ErrorKind::InvalidValue if has(e::SPOT_CUTOFF) => {
            "give half of the cone's angle in degrees, or 180 for no cone"
        }
        ErrorKind::InvalidValue if is("glFrustum") => "keep near above 0, such as 0.1, and far beyond it",
        ErrorKind::InvalidValue if is("glPointSize") || is("glLineWidth") => "use a size above 0; the default is 1",
        ErrorKind::InvalidValue => "bring the value into the range that the rule gives",
        ErrorKind::InvalidOperation if call.name == "glEnd" => "remove this glEnd, or find out why its glBegin failed",
        ErrorKind::InvalidOperation if error.rule().contains("glBegin") => {
            "move the call before glBegin or after glEnd, or add the glEnd that is missing"
        }
        ErrorKind::StackOverflow => "give each push its pop on every path through a frame, in the same matrix mode",
        ErrorKind::StackUnderflow => "remove the pop or add its push; each matrix mode has a stack of its own",
        ErrorKind::OutOfMemory => "check the sizes and counts for a wrong value, and delete what is no longer used",
        ErrorKind::InvalidFramebufferOperation => "glCheckFramebufferStatus says what the bound framebuffer lacks",
        _ => "set up or bind what the call needs before making it",
    }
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
        assert_eq!(spelled("glEnable", &[0x1234]), "glEnable(cap = 0x1234)");
    }
}
