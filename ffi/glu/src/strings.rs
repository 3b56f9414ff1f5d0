//! `gluGetString`, `gluCheckExtension`, and the errors with their words.

use std::ffi::{CStr, c_char};
use std::ptr::null;

use crate::{enums as glu, gl};

/// Names the errors that `base + 1` and the following codes stand for, and lists their words.
macro_rules! errors {
    ($base:literal: $($number:literal $name:ident $words:literal)+) => {
        $(pub const $name: u32 = $base + $number;)+
        pub const WORDS: &[(u32, &std::ffi::CStr)] = &[$(($name, $words)),+];
    };
}

pub mod tess_error {
    errors! { 100150:
        1 MISSING_BEGIN_POLYGON c"gluTessBeginPolygon is missing"
        2 MISSING_BEGIN_CONTOUR c"gluTessBeginContour is missing"
        3 MISSING_END_POLYGON c"gluTessEndPolygon is missing"
        4 MISSING_END_CONTOUR c"gluTessEndContour is missing"
        5 COORD_TOO_LARGE c"a coordinate is beyond GLU_TESS_MAX_COORD"
        6 NEED_COMBINE_CALLBACK c"edges cross, and there is no combine callback"
    }
}

pub mod nurbs_error {
    errors! { 100250:
        1 BAD_ORDER c"a spline's order must be from 1 to 24"
        2 TOO_FEW_KNOTS c"a spline needs at least twice as many knots as its order"
        3 EMPTY_RANGE c"the knots leave no range for the parameter"
        4 DECREASING_KNOTS c"the knots decrease"
        5 REPEATED_KNOT c"a knot is repeated more often than the order"
        6 MISSING_END_CURVE c"gluEndCurve is missing"
        7 MISSING_BEGIN_CURVE c"gluBeginCurve is missing"
        8 NOT_ONE_POSITION c"a curve or surface needs exactly one map of vertices"
        12 TRIM_LEFT_OPEN c"gluEndTrim is missing before gluEndSurface"
        13 MISSING_BEGIN_SURFACE c"gluBeginSurface is missing"
        14 BAD_TRIM_TYPE c"a trimming curve must be GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3"
        15 TRIM_OUTSIDE_SURFACE c"gluBeginSurface is missing before gluBeginTrim"
        16 MISSING_END_TRIM c"gluEndTrim is missing"
        17 MISSING_BEGIN_TRIM c"gluBeginTrim is missing"
        18 EMPTY_TRIM c"a trimming loop has no curve"
        19 LINES_OUTSIDE_TRIM c"gluBeginTrim is missing before gluPwlCurve"
        22 MISPLACED_TRIM_TYPE c"GLU_MAP1_TRIM_2 and GLU_MAP1_TRIM_3 belong between gluBeginTrim and gluEndTrim"
        26 BAD_PROPERTY c"the property cannot have this value"
        27 MISSING_END_SURFACE c"gluEndSurface is missing"
        28 MISORIENTED_TRIM c"the outermost trimming loop must run counter-clockwise"
        31 UNCONNECTED_TRIM c"the curves of a trimming loop do not meet"
        33 NEGATIVE_COUNT c"the number of points is negative"
        34 NEGATIVE_STRIDE c"a stride is negative"
        35 UNKNOWN_TYPE c"the type is not one of GL_MAP1_* for a curve or GL_MAP2_* for a surface"
        36 NULL_POINTS c"the knots or the control points are null"
    }
}

/// The codes that GLU sets aside for NURBS, which are more than this library gives.
const NURBS_ERRORS: std::ops::RangeInclusive<u32> = 100251..=100287;

#[unsafe(no_mangle)]
extern "system" fn gluErrorString(error: u32) -> *const c_char {
    let words = match error {
        gl::NO_ERROR => c"no error",
        gl::INVALID_ENUM | glu::INVALID_ENUM => c"invalid enumerant",
        gl::INVALID_VALUE | glu::INVALID_VALUE => c"invalid value",
        gl::INVALID_OPERATION | glu::INVALID_OPERATION => c"invalid operation",
        gl::STACK_OVERFLOW => c"stack overflow",
        gl::STACK_UNDERFLOW => c"stack underflow",
        gl::OUT_OF_MEMORY | glu::OUT_OF_MEMORY => c"out of memory",
        gl::INVALID_FRAMEBUFFER_OPERATION => c"invalid framebuffer operation",
        gl::CONTEXT_LOST => c"context lost",
        TABLE_TOO_LARGE => c"table too large",
        glu::INCOMPATIBLE_GL_VERSION => c"incompatible gl version",
        _ => match tess_error::WORDS.iter().chain(nurbs_error::WORDS).find(|row| row.0 == error) {
            Some(row) => row.1,
            None if NURBS_ERRORS.contains(&error) => c"invalid NURBS data",
            None => return null(),
        },
    };
    words.as_ptr()
}

/// An error of the imaging subset.
const TABLE_TOO_LARGE: u32 = 0x8031;

#[unsafe(no_mangle)]
extern "system" fn gluGetString(name: u32) -> *const c_char {
    match name {
        glu::VERSION => c"1.3".as_ptr(),
        glu::EXTENSIONS => c"GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess ".as_ptr(),
        _ => null(),
    }
}

#[unsafe(no_mangle)]
unsafe extern "system" fn gluCheckExtension(name: *const c_char, extensions: *const c_char) -> bool {
    if name.is_null() || extensions.is_null() {
        return false;
    }
    // SAFETY: GLU asks for two strings.
    let [name, extensions] = [name, extensions].map(|text| unsafe { CStr::from_ptr(text) }.to_bytes());
    !name.is_empty() && extensions.split(|&byte| byte == b' ').any(|offered| offered == name)
}
