//! What `--lenient-glsl` lets pass.

use super::*;

/// Checks that `source` is refused as it is, and that read leniently it is valid and holds `expected`.
#[track_caller]
fn assert_forgiven(source: &str, expected: &str) {
    let text = valid(ES, &[Source { is_lenient: true, ..strict(source) }]);
    assert!(text.contains(expected), "{text}");
    let strictly = attempt(Stage::Fragment, source).map(|translation| translation.text);
    assert!(strictly.is_err() || !is_valid(Stage::Fragment, &strictly.unwrap()).0, "{source}");
}

#[test]
fn values_convert_as_in_cg() {
    for (body, expected) in [
        ("float a = 1; a = pow(a / 2, 2);", "pow(a/2.0,2.0)"),
        ("int a = v.x;", "int(v.x)"),
        ("vec3 a = v; float b = v;", "a=vec3(v);floatb=float(v);"),
        ("vec3 a = 0;", "vec3(0.0,0.0,0.0)"),
        ("vec3 a = v.xyz * v + v.xyz;", "v.xyz*vec3(v)"),
        ("vec3 a = gl_NormalMatrix * v; mat3 m = gl_ModelViewMatrix;", "*vec3(v);mat3m=mat3("),
        ("float a = dot(v, v.xyz); v = max(0.0, pow(v, v.x));", "dot(vec3(v),v.xyz)"),
        ("v = texture2D(s, v);", "texture(s,vec2(v))"),
        ("v.xy += v;", "v.xy+=vec2(v)"),
        ("i *= 0.5;", "i=int(float(i)*(0.5))"),
        ("if (i && !v.x) v *= (i > 0);", "bool(i)&&!bool(v.x)"),
        ("v.x = v[v.y] % 2;", "mod(v[int(v.y)],2.0)"),
        ("v = v.x.xxxx * (float) i * 2f * 0.5h;", "vec4(v.x)*float(i)*2.0*0.5"),
    ] {
        assert_forgiven(&format!("uniform sampler2D s; void f(vec4 v, int i) {{ {body} }}"), expected);
    }
    assert_forgiven("vec3 f(vec4 v) { return v; } float g() {}", "returnvec3(v);");
}

#[test]
fn later_versions_lend_their_functions_and_syntax() {
    assert_forgiven("mat3 m = inverse(transpose(mat3(gl_ModelViewMatrix)));", "inverse(transpose(mat3(");
    assert_forgiven("precision mediump float; flat in int i; out vec4 color; uint u = 5u % 2u << i;", "flatininti;");
    assert_forgiven("uniform sampler2D s; vec4 a = texture(s, vec2(0)) + texture2DLod(s, vec2(0), 1);", "textureLod(");
    assert_forgiven("uniform float smooth = 1, case[2]; float input = smooth;", "fglUinput=fglUsmooth");
    assert_forgiven("#version 330 core\nvec4 a = gl_Fog.color;", "fgl_Fog.color");
    assert_forgiven("#define A 1\n#version 120\n#define A 2\nint a = A;", "a=2");
}

#[test]
fn cgs_names_mean_what_glsls_do_unless_the_source_declares_them() {
    assert_forgiven(
        "static half3 f(float4 a, float3x3 m) { return saturate(mul(m, lerp(a, frac(a), 0.5))); }",
        "clamp(",
    );
    assert_forgiven("float lerp(float a) { return a; } float2 half = lerp(1);", "fglUhalf=vec2(fglFlerp(1.0))");
    assert_forgiven("struct S { int a; vec2 b; }; S s[] = { {1, {2, 3}}, {4, {5, 6}}, };", "S[](S(1,vec2(2,3)),S(4,");
}

#[test]
fn what_is_read_only_or_constant_need_not_be() {
    assert_forgiven(
        "varying vec3 n; void main() { n = normalize(n); gl_TexCoord[0].s += n.x; }",
        "fglWn=normalize(fglWn)",
    );
    assert_forgiven("uniform float a; const float b = a; void main() { const float c = b; }", "{floatc=b;}");
    assert_forgiven("uniform int i; vec4 a = gl_TexCoord[i];", "fgl_TexCoord[8];");
    assert_forgiven("vec2 max(vec2 a) { return a; } float b = max(1.0, 2.0);", "b=2.0");
}
