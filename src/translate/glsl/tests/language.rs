//! The rules of each version of the language.

use super::*;
use crate::translate::glsl::{Varying, check_link, names};

#[test]
fn later_keywords_and_built_ins_are_ordinary_names() {
    for name in
        ["flat", "layout", "uint", "uvec2", "case", "sample", "buffer", "texture", "inverse", "mat2x3", "fgl_Color"]
    {
        accepted(&format!(
            "uniform float {name}; uniform sampler1D s; void main() {{ gl_FragColor = texture1D(s, {name}); }}"
        ));
        assert_eq!(names::to_user(&names::to_driver(&format!("a[1].{name}"))), format!("a[1].{name}"));
    }
}

#[test]
fn a_users_function_hides_the_built_in_from_its_declaration_on() {
    let text = accepted(
        "float before() { return sin(1.0); } float sin(float x) { return x; } float after() { return sin(2.0); }",
    );
    assert!(text.contains("returnsin(1.0)") && text.contains("returnfglFsin(2.0)"), "{text}");
}

#[test]
fn min_and_its_kin_take_integers_as_in_mesa() {
    accepted("uniform int n; int a = min(abs(n), 4) + 1;");
    assert_refused(Stage::Fragment, "float a = max(1.0, 0);", "takes (float, int)");
}

#[test]
fn extensions_bring_their_functions() {
    let source = "#version 120\n#extension GL_EXT_gpu_shader4 : enable\nuniform sampler2D s; flat varying int i;\n\
                  varying out vec4 color; void main() { unsigned int u = 1u; color = texelFetch2D(s, ivec2(i % 2), 0) * truncate(color); }";
    assert!(accepted(source).contains("texelFetch(s,"));
    let source = "#extension GL_ARB_shader_texture_lod : enable\nuniform sampler2D s;\n\
                  vec4 f(vec2 p) { return texture2DGradARB(s, p, p, p) + texture2DLod(s, p, 1.0); }";
    assert!(accepted(source).contains("textureGrad(s,p,p,p)+textureLod("));
}

#[test]
fn what_110_forbids_120_allows() {
    for body in [
        "float a = 1;",
        "vec2 a = vec2(1.0) * 2;",
        "float a = pow(2.0, 2);",
        "float a = twice(1);",
        "float a = true ? 1 : 2.0;",
        "float a[2], b[2]; a = b;",
        "float a[2]; int n = a.length();",
        "mat2 m = mat2(mat3(1.0));",
        "mat2 m = transpose(mat2(1.0));",
        "const float a = sin(1.0);",
    ] {
        let source = format!("float twice(float x) {{ return 2.0 * x; }} void main() {{ {body} }}");
        assert_refused(Stage::Fragment, &source, "0:1: error");
        accepted(&format!("#version 120\n{source}"));
    }
}

#[test]
fn what_120_forbids_130_allows() {
    for source in [
        "int a = 5 % 2;",
        "int a = 1 << 2;",
        "in vec4 color;",
        "uniform sampler2D s; vec4 f() { return texture(s, vec2(0.0)); }",
        "uniform sampler2D s; vec4 f() { return texture2DLod(s, vec2(0.0), 0.0); }",
        "float f() { return gl_ClipDistance[0]; }",
        "void f() { switch (1) { default: break; } }",
        "precision highp float;",
    ] {
        assert_refused(Stage::Fragment, &format!("#version 120\n{source}"), "0:2: error");
        accepted(&format!("#version 130\n{source}"));
    }
}

#[test]
fn rules_that_translation_would_hide_are_kept() {
    for (source, words) in [
        ("void main() { gl_Color = vec4(1.0); }", "read-only"),
        ("void set(out float x); void main() { set(gl_TexCoord[0].x); }", "read-only"),
        ("void main() { gl_FragColor = gl_FragData[0] = vec4(1.0); }", "both"),
        ("vec4 a = gl_TexCoord[8];", "from 0 to 7"),
        ("vec4 a = gl_TexCoord[3]; varying vec4 gl_TexCoord[2];", "this length"),
        ("uniform vec4 gl_TexCoord[2];", "redeclared"),
        ("vec4 a = gl_Vertex;", "`gl_Vertex` is not declared"),
        ("#version 330 core\nvec4 a = gl_Fog.color; vec4 b = gl_Mine; vec4 c = mine;", "`mine` is not declared"),
        ("uniform sampler3D s; vec4 a = texture2D(s, vec3(0.0));", "takes (sampler3D, vec3)"),
        ("#version 120\nfloat f; float f() { return 1.0; }", "already the name"),
        ("attribute vec4 a;", "in a fragment shader"),
        ("varying int a;", "only floats"),
        ("int main() { return 0; }", "must return void"),
    ] {
        assert_refused(Stage::Fragment, source, words);
    }
}

#[test]
fn the_interface_lists_only_what_is_used() {
    let elements = |source: &str| {
        attempt(Stage::Fragment, source).unwrap().interface.elements(Varying::TexCoord).collect::<Vec<_>>()
    };
    assert_eq!(elements("const int N = 2; vec4 a = gl_TexCoord[N * 2 + 1] + gl_TexCoord[0];"), [0, 5]);
    assert_eq!(elements("varying vec4 gl_TexCoord[3]; uniform int i; vec4 a = gl_TexCoord[i];"), [0, 1, 2]);
    assert_eq!(elements("varying vec4 gl_TexCoord[3];"), []);
}

#[test]
fn only_the_state_that_is_read_has_to_be_fed() {
    let source = "uniform int i; vec4 f(gl_LightSourceParameters light);\n\
                  vec4 a = gl_LightSource[1].diffuse.wzyx + gl_LightSource[i].position + f(gl_LightSource[4]) + gl_TextureMatrix[2][3];";
    let interface = attempt(Stage::Fragment, source).unwrap().interface;
    let reads = |(index, member)| interface.reads_state("fgl_LightSource", index, member);
    assert_eq!(
        [(1, "diffuse"), (7, "position"), (4, "ambient"), (0, "diffuse"), (1, "ambient")].map(reads),
        [true, true, true, false, false]
    );
    assert_eq!([2, 3].map(|unit| interface.reads_state("fgl_TextureMatrix", unit, "")), [true, false]);
}

#[test]
fn linking_keeps_the_old_rules() {
    let link = |vertex: &str, fragment: &str| {
        let [vertex, fragment] = [(Stage::Vertex, vertex), (Stage::Fragment, fragment)]
            .map(|(stage, source)| joined(ES, stage, &[strict(&format!("#version 120\n{source}"))]).unwrap());
        check_link(&[(Stage::Vertex, &vertex.interface), (Stage::Fragment, &fragment.interface)], false)
    };
    let reader = "varying vec4 flat; uniform int n = 1; uniform sampler1D s; void main() { gl_FragColor = flat; }";
    let link_with = |globals: &str| link(&format!("{globals} void main() {{ gl_Position = gl_Vertex; }}"), reader);
    assert_eq!(link_with("varying vec4 flat; uniform int n = 2 - 1;"), Ok(()));
    for (globals, name) in [
        ("varying vec3 flat;", "`flat`"),
        ("invariant varying vec4 flat;", "`flat`"),
        ("uniform int n = 2;", "`n`"),
        ("uniform sampler2D s;", "`s`"),
    ] {
        assert!(link_with(globals).unwrap_err().contains(name), "{globals}");
    }
    let all_invariant = "#pragma STDGL invariant(all)\nvarying vec4 v; void main() { gl_Position = v = gl_Vertex; }";
    assert_eq!(link(all_invariant, "invariant varying vec4 v; void main() { gl_FragColor = v; }"), Ok(()));
    assert!(link("void main() {}", "void main() {}").unwrap_err().contains("gl_Position"));
    assert!(link("", reader).unwrap_err().contains("lacks `main`"));
}

#[test]
fn a_vertex_shaders_position_is_invariant() {
    for features in [CORE, ES] {
        let text =
            joined(features, Stage::Vertex, &[strict("void main() { gl_Position = ftransform(); }")]).unwrap().text;
        validate(Stage::Vertex, &text);
        assert!(text.contains("invariant gl_Position;"), "{text}");
    }
}
