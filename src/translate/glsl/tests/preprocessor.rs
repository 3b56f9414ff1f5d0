//! Directives and macros.

use super::*;

#[track_caller]
fn assert_expands(directives: &str, expression: &str, expected: &str) {
    let text = accepted(&format!("{directives}\nconst int result = {expression};"));
    assert!(text.contains(&format!("result={expected};")), "{text}");
}

#[test]
fn version_macro_is_the_users() {
    assert_expands("", "__VERSION__", "110");
    assert_expands("// comment\n  #  version 120", "__VERSION__", "120");
    assert_expands("#version 150 compatibility", "GL_compatibility_profile + __VERSION__", "1+150");
}

#[test]
fn output_is_core_and_no_older_than_the_source() {
    for (line, expected) in
        [("", 330), ("#version 130", 330), ("#version 100", 330), ("#version 410 compatibility", 410)]
    {
        assert!(valid(CORE, &[strict(line)]).starts_with(&format!("#version{expected}core")));
    }
}

#[test]
fn macros_expand_by_the_rules_of_c() {
    assert_expands("#define F(x) (x + 1)\n#define G F", "G(F(2))", "((2+1)+1)");
    assert_expands("const int a = 1;\n#define a a + b\n#define b a", "a", "a+a");
    assert_expands("#define JOIN(a, b, c) a ## b ## c", "JOIN(1, , 2) + JOIN(, , 3)", "12+3");
    assert_expands("#define F(a, b) a * b", "F(2,\n#if 0\n3\n#else\n4\n#endif\n)", "2*4");
    assert_expands("#define LONG 1 + \\\r\n 2", "LONG", "1+2");
}

#[test]
fn expansion_never_joins_two_operators() {
    let text = attempt(Stage::Fragment, "#define NEGATIVE -1\nint a = -NEGATIVE;").unwrap().text;
    assert!(text.contains("- - 1"), "{text}");
}

#[test]
fn conditionals_skip_what_is_not_chosen() {
    let chain = "#if defined A || 1 + 2 * 3 != 7\n#error\n#elif 0 && 1 / 0\n@\n#elif defined(GL_ARB_texture_rectangle)\n\
                 #define R 3\n#elif 1 / 0\n#else\n#unknown\n#endif";
    assert_expands(chain, "R", "3");
}

#[test]
fn line_directive_follows_the_version() {
    assert_expands("#line 40 2", "__LINE__ + __FILE__", "41+2");
    assert_expands("#version 330\n#line 40", "__LINE__", "40");
}

#[test]
fn messages_carry_the_users_line() {
    assert_refused(Stage::Vertex, "/* one\ntwo */\n#define X \\\n missing\nfloat a = X;", "0:5: error: `missing`");
    assert_refused(Stage::Vertex, "#line 99 7\nfloat a = b;", "7:100: error");
}

#[test]
fn extensions_are_checked_and_passed_on() {
    let passed = valid(CORE, &[strict("#extension GL_ARB_texture_gather : require")]);
    assert!(passed.contains("#extensionGL_ARB_texture_gather:enable"));
    accepted("#extension GL_ARB_explicit_attrib_location : require\nlayout(location = 1) out vec4 color;");
    accepted("#extension all : warn\nuniform sampler2D s; vec4 f() { return texture2DLod(s, vec2(0), 0); }");
    assert!(!accepted("#extension GL_ARB_draw_buffers : require").contains("#extension"));
    assert!(attempt(Stage::Vertex, "#extension GL_X_none : enable").unwrap().warnings.contains("0:1: warning"));
}

#[test]
fn an_extension_that_works_has_its_macro() {
    assert_expands("", "GL_ARB_shader_texture_lod + GL_ARB_draw_instanced + GL_EXT_texture_array", "1+1+1");
    let needs_all = "#ifndef GL_EXT_gpu_shader4\n#error\n#endif";
    assert_eq!([CORE, ES].map(|features| joined(features, Stage::Vertex, &[strict(needs_all)]).is_ok()), [true, false]);
}

#[test]
fn bad_directives_are_refused() {
    for (source, words) in [
        ("#version 111", "not supported"),
        ("#version 460", "not supported"),
        ("#version 120 core", "no `core` profile"),
        ("int a;\n#version 120", "before anything else"),
        ("#extension GL_X_none : require", "not supported"),
        ("#extension all : enable", "all extensions"),
        ("#define A 1\n#define A 2", "redefined"),
        ("#define GL_MINE", "reserved"),
        ("#define F(a, a)", "distinct"),
        ("#define F(a) a\nF(1, 2)", "takes 1 arguments"),
        ("#if 1", "without #endif"),
        ("#if 1 / 0\n#endif", "division by zero"),
        ("#else", "without #if"),
        ("#error too old", "#error too old"),
        ("/* open", "unterminated"),
    ] {
        assert_refused(Stage::Vertex, source, words);
    }
}
