//! Hostile source. A debug build on a test thread's stack leaves the parser less room than a program would.

use super::*;
use crate::translate::glsl::limits::{CHAIN, NESTING, SOURCE_BYTES};

fn nest(open: &str, core: &str, close: &str, depth: usize) -> String {
    format!("{}{core}{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn long_source_is_refused() {
    assert!(attempt(Stage::Vertex, &" ".repeat(SOURCE_BYTES)).is_ok());
    assert_refused(Stage::Vertex, &" ".repeat(SOURCE_BYTES + 1), "longer than");
}

#[test]
fn every_kind_of_nesting_is_bounded() {
    let kinds: [fn(usize) -> String; 10] = [
        |depth| format!("float a = {};", nest("(", "1.0", ")", depth)),
        |depth| format!("float a = {};", nest("sin(", "1.0", ")", depth)),
        |depth| format!("float a = {};", nest("- ", "1.0", "", depth)),
        |depth| format!("int i[1]; int a = {};", nest("i[", "0", "]", depth)),
        |depth| format!("float a = {};", nest("true ? 1.0 : ", "1.0", "", depth)),
        |depth| format!("void f() {}", nest("{", "", "}", depth)),
        |depth| nest("struct {", "float x;", "} a;", depth),
        |depth| nest("#if 1\n", "", "#endif\n", depth),
        |depth| format!("#if {}\n#endif", nest("(", "1", ")", depth)),
        |depth| format!("#define F(x) x\nfloat a = {};", nest("F(", "1.0", ")", depth)),
    ];
    for kind in kinds {
        attempt(Stage::Vertex, &kind(NESTING - 2)).unwrap();
        assert_refused(Stage::Vertex, &kind(NESTING + 2), "nested");
        assert!(attempt(Stage::Vertex, &kind(50_000)).is_err());
    }
}

#[test]
fn chains_are_bounded_but_are_not_nesting() {
    let sum = |length: usize| format!("float a = 1.0{};", " + 1.0".repeat(length));
    let branches = |length: usize| format!("void f() {{ {}; }}", "if (true) ; else ".repeat(length));
    for chain in [sum, branches] {
        attempt(Stage::Vertex, &chain(CHAIN - 1)).unwrap();
        assert_refused(Stage::Vertex, &chain(CHAIN + 1), "more than");
    }
    let structures: String = (0..10_000).map(|index| format!("struct S{} {{ S{index} a; }};", index + 1)).collect();
    assert_refused(Stage::Vertex, &format!("struct S0 {{ int a; }};{structures}"), "nested");
}

#[test]
fn exponential_macros_are_refused() {
    for (first, body) in [("x", "M(x) M(x)"), ("", "M(x) M(x)"), ("x x", "M(M(x))")] {
        let levels: String = (0..60)
            .map(|level| format!("#define M{}(x) {}\n", level + 1, body.replace('M', &format!("M{level}"))))
            .collect();
        assert_refused(Stage::Vertex, &format!("#define M0(x) {first}\n{levels}M60(a)"), "macros expand to more than");
    }
}

#[test]
fn exponential_sampler_selection_is_refused() {
    let lookups = nest("texture1D(s[i], ", "0.0", ").x", 30);
    assert_refused(
        Stage::Fragment,
        &format!("uniform sampler1D s[16]; uniform int i; float a = {lookups};"),
        "would add more",
    );
}

#[test]
fn exponential_constants_are_refused() {
    let level =
        |level| format!("struct S{0} {{ S{level} a, b; }}; const S{0} c{0} = S{0}(c{level}, c{level});", level + 1);
    let levels: String = (0..40).map(level).collect();
    assert_refused(
        Stage::Vertex,
        &format!("struct S0 {{ float a; }}; const S0 c0 = S0(1.0); {levels}"),
        "would add more",
    );
    let source = "struct S { sampler2D s; }; uniform S many[2000000000];";
    assert!(joined(ES, Stage::Vertex, &[strict(source)]).unwrap_err().contains("would add more"));
}

#[test]
fn an_exponential_varying_is_refused() {
    let levels: String = (0..40).map(|level| format!("struct S{} {{ S{level} a, b; }};", level + 1)).collect();
    assert_refused(
        Stage::Fragment,
        &format!("#version 150\nstruct S0 {{ float a; }};{levels} in S40 v;"),
        "would add more",
    );
}
