//! The parser's verdicts and positions, and the shape of the GLSL. What it draws is tested on a driver.

use super::*;
use Kind::{Fragment, Vertex};

const RESOURCES: Resources = Resources { lights: 8, image_units: 16, draw_buffers: 4 };

fn text(kind: Kind, body: &str) -> String {
    format!("!!ARB{}p1.0\n{body}\nEND", if kind == Vertex { 'v' } else { 'f' })
}

#[track_caller]
fn accepted(kind: Kind, body: &str) -> Translation {
    translate(text(kind, body).as_bytes(), kind, RESOURCES).unwrap_or_else(|error| panic!("{body}: {error}"))
}

/// `^` in `body` marks where the error has to be.
#[track_caller]
fn refused(kind: Kind, body: &str, words: &str) {
    let marked = text(kind, body);
    let error = translate(marked.replace('^', "").as_bytes(), kind, RESOURCES).expect_err(body);
    assert!(Some(error.position) == marked.find('^') && error.message.contains(words), "{body}: {error}");
}

#[test]
fn the_header_and_the_end_frame_a_program() {
    let attempt = |source: &[u8]| translate(source, Vertex, RESOURCES).map(drop).map_err(|error| error.to_string());
    assert_eq!(attempt(b"!!ARBvp1.0 # caf\xE9\r\nEND\0 anything"), Ok(()));
    assert!(attempt(b"!!ARBfp1.0\nEND").unwrap_err().starts_with("line 1, column 1: error: expected `!!ARBvp1.0`"));
    assert!(attempt(b"!!ARBvp1.0\n TEMP a;").unwrap_err().starts_with("line 2, column 9: error: expected"));
    assert!(attempt(b"").is_err());
}

#[test]
fn numbers_have_every_spelling() {
    let glsl =
        accepted(Vertex, "PARAM a = {1, .5, -2.e1, +3E-1}; MOV result.color, a; MOV result.position, 1e99;").glsl;
    assert!(glsl.contains("vec4(1.0, 0.5, -20.0, 0.3)") && glsl.contains("vec4(3.4028235e38)"), "{glsl}");
    assert!(accepted(Vertex, "MOV result.color, {2};").glsl.contains("vec4(2.0, 0.0, 0.0, 1.0)"));
    assert!(accepted(Fragment, "COS result.color.x, -3.5.r;").glsl.contains("cos(-3.5)"));
}

#[test]
fn each_kind_has_its_own_words() {
    accepted(Fragment, "TEMP ADDRESS, ARL, EXP, vertex; MOV_SAT EXP.rg, vertex.abgr;");
    accepted(Vertex, "TEMP TEX, fragment, texture, MOV_SAT, $a__b;");
    refused(Vertex, "TEMP ^vertex;", "reserved");
    refused(Fragment, "TEMP ^MUL_SAT;", "reserved");
    refused(Vertex, "^SIN result.color, 1.x;", "an instruction");
    refused(Vertex, "MOV result.color.^rg, 1;", "write mask");
    refused(Fragment, "MOV result.^position, 1;", "`.color` or `.depth`");
    refused(Fragment, "PARAM a = state.^point.size;", "`.depth`");
    refused(Fragment, "OPTION ^ARB_position_invariant;", "an option");
}

#[test]
fn operands_are_checked() {
    refused(Vertex, "MOV result.color, ^a;", "not declared");
    refused(Vertex, "TEMP a, ^a;", "already declared");
    refused(Vertex, "TEMP a; MOV a.^yx, a;", "in order");
    refused(Vertex, "TEMP a; MOV a, a.^xy;", "one or four");
    refused(Vertex, "TEMP a; RCP a, a^;", "one component");
    refused(Fragment, "TEMP a; MOV a, a.^xyba;", "swizzle");
    refused(Fragment, "TEMP a; SWZ a, a, r, -1, ^x, 0;", "same set");
    refused(Vertex, "OUTPUT a = result.color; MOV a, ^a;", "cannot be read");
    refused(Vertex, "PARAM a = 1; MOV ^a, a;", "can be written");
    refused(Vertex, "OPTION ARB_position_invariant; MOV ^result.position, 1;", "position-invariant");
    refused(Vertex, "ATTRIB a = vertex.normal; MOV result.color, ^vertex.attrib[2];", "alias");
    refused(Vertex, "MOV result.texcoord[^8], 1;", "below 8");
}

#[test]
fn arrays_and_addresses_are_checked() {
    refused(Vertex, "PARAM a[^3] = {state.matrix.mvp};", "4 vectors");
    refused(Vertex, "PARAM a = state.matrix.mvp^;", "whole matrix");
    refused(Vertex, "PARAM a[] = {program.env[^2..1]};", "range");
    refused(Vertex, "PARAM a[] = {1, 2}; MOV result.color, a[^2];", "below 2");
    refused(Vertex, "PARAM a[] = {1, 2}; TEMP t; MOV t, a[^t.x];", "not an address");
    refused(Vertex, "ADDRESS i; PARAM a[] = {program.env[0..3], program.env[1]}; MOV result.color, a[^i.x];", "twice");
    refused(Vertex, "^ADDRESS a, b;", "only 1");
}

#[test]
fn options_and_targets_must_agree() {
    accepted(Fragment, "OPTION ARB_fog_exp; OPTION ARB_fog_exp; OPTION ATI_draw_buffers; MOV result.color[3], 1;");
    refused(Fragment, "OPTION ARB_fog_exp; OPTION ^ARB_fog_linear;", "contradicts");
    refused(Fragment, "TEMP a; ^OPTION ARB_fog_exp;", "before");
    refused(Fragment, "MOV result.color^[0], 1;", "ARB_draw_buffers");
    refused(Fragment, "TEMP a; TEX a, a, texture, ^SHADOW2D;", "needs");
    refused(Fragment, "TEMP a; TEX a, a, texture, 2D; TEX a, a, texture[0], ^3D;", "another target");
    refused(Fragment, "TEMP a; TEX a, a, texture[^16], 2D;", "below 16");
}

#[test]
fn each_limit_is_exact() {
    let moves = "MOV result.color, 1;".repeat(limits::INSTRUCTIONS);
    assert_eq!(accepted(Vertex, &moves).usage.instructions, limits::INSTRUCTIONS);
    refused(Vertex, &format!("{moves} ^MOV result.color, 1;"), "4096 instructions");
    let temporaries: String = (0..limits::TEMPORARIES).map(|index| format!("TEMP t{index};")).collect();
    accepted(Fragment, &temporaries);
    refused(Fragment, &format!("{temporaries} ^TEMP more;"), "256 temporaries");
    accepted(Vertex, "PARAM a[] = {program.local[0..1023]};");
    refused(Vertex, "PARAM a[] = {program.local[0..1023], ^1};", "1024 parameters");
    assert!(
        translate(&vec![b' '; limits::SOURCE_BYTES + 1], Vertex, RESOURCES).unwrap_err().message.contains("longer")
    );
}

#[test]
fn usage_counts_what_is_distinct() {
    let body = "TEMP a, b; TEX a, fragment.texcoord, texture, 2D; MAD a, a, 2, 2; TEX b, a, texture[1], 2D; KIL fragment.texcoord;";
    let expected = Usage {
        instructions: 4,
        alu_instructions: 1,
        texture_instructions: 3,
        indirections: 2,
        temporaries: 2,
        parameters: 1,
        attributes: 1,
        address_registers: 0,
    };
    assert_eq!(accepted(Fragment, body).usage, expected);
}

#[test]
fn only_the_parameters_that_are_read_take_uniforms() {
    let body = "PARAM unread[] = {program.local[0..999]}; MAD result.color, program.env[2], program.env[200], program.env[203];";
    let uniforms = accepted(Vertex, body).uniforms;
    let feeds: Vec<_> = uniforms.iter().map(|uniform| (uniform.name.as_str(), uniform.feed.clone())).collect();
    assert_eq!(feeds, [("arbVertexEnv", Feed::Env(0..3)), ("arbVertexEnvFrom200", Feed::Env(200..204))]);
}
