//! Asking the current context.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::gl;

/// The shortest name of an enum's value.
pub fn enum_name(value: u32) -> String {
    if value == 0 {
        return "0".to_owned();
    }
    let names = gl::NAMES.iter().filter(|&&(named, _)| named == value).map(|&(_, name)| name);
    names.min_by_key(|name| name.len()).map_or(format!("{value:#x}"), str::to_owned)
}

/// The value of an enum, named without `GL_`.
pub fn enum_value(name: &str) -> u32 {
    static VALUES: LazyLock<HashMap<&str, u32>> =
        LazyLock::new(|| gl::NAMES.iter().map(|&(value, name)| (&name["GL_".len()..], value)).collect());
    *VALUES.get(name).unwrap_or_else(|| panic!("there is no GL_{name}"))
}

/// Takes the context's error and checks it. The driver must hold none that fixedgl provoked and did not report.
#[track_caller]
pub fn assert_error(expected: u32) {
    let reason = super::with_engine(|engine| engine.take_error());
    let error = reason.map_or_else(gl::GetError, |error| error.map_or(gl::NO_ERROR, |error| error.kind() as u32));
    assert!(
        error == expected,
        "the error is {}, not {}: {:?}",
        enum_name(error),
        enum_name(expected),
        reason.flatten()
    );
    let unreported = super::on_driver(gl::GetError);
    assert!(unreported == gl::NO_ERROR, "fixedgl provoked {} in the driver", enum_name(unreported));
}

/// Whether the current context lists an extension.
pub fn has_extension(name: &str) -> bool {
    // SAFETY: the context answers with a C string.
    let all = unsafe { std::ffi::CStr::from_ptr(gl::GetString(gl::EXTENSIONS).cast()) };
    all.to_str().unwrap().split(' ').any(|own| own == name)
}

pub fn integers<const N: usize>(pname: u32) -> [i32; N] {
    let mut values = [0; 16];
    gl::GetIntegerv(pname, &mut values);
    std::array::from_fn(|index| values[index])
}

pub fn integer(pname: u32) -> i32 {
    integers::<1>(pname)[0]
}

pub fn floats<const N: usize>(pname: u32) -> [f32; N] {
    let mut values = [0.0; 16];
    gl::GetFloatv(pname, &mut values);
    std::array::from_fn(|index| values[index])
}

#[track_caller]
pub fn assert_near(actual: &[f32], expected: &[f32], tolerance: f32) {
    let near = actual.len() == expected.len() && actual.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance);
    assert!(near, "{actual:?} is not within {tolerance} of {expected:?}");
}
