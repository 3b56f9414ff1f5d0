//! What GLSL ES 3.00 lacks. Both dialects get most of it written out.

use super::*;
use crate::state::texture::Target as TextureTarget;

/// The components of a constant expression, as a uniform's initial value.
fn value_of(ty: &str, expression: &str) -> Vec<f32> {
    let source = format!("#version 130\nstruct S {{ int a; vec2 b[2]; }};\nuniform {ty} u = {expression};");
    let interface = joined(ES, Stage::Vertex, &[strict(&source)]).unwrap().interface;
    interface.initial_values["u"].iter().map(|&number| number as f32).collect()
}

#[test]
fn constant_expressions_have_their_values() {
    for (ty, expression, expected) in [
        ("int", "-7 / 2 + (1 << 4) % 5 - int(2.9)", &[-4.0][..]),
        ("uint", "(0u - 1u) >> 28", &[15.0]),
        ("int", "2147483647 + 1 < 0 ? 1 : 2", &[1.0]),
        ("bvec3", "bvec3(1, 0.0, vec2(1) == ivec2(1))", &[1.0, 0.0, 1.0]),
        ("vec3", "vec4(1, vec2(2, 3), 4).wzx / 2", &[2.0, 1.5, 0.5]),
        ("mat3", "mat3(mat2(1, 2, 3, 4))", &[1.0, 2.0, 0.0, 3.0, 4.0, 0.0, 0.0, 0.0, 1.0]),
        ("vec3", "mat2x3(1, 2, 3, 4, 5, 6) * vec2(1, 10)", &[41.0, 52.0, 63.0]),
        ("vec2", "vec3(1, 10, 100) * mat2x3(1, 2, 3, 4, 5, 6)", &[321.0, 654.0]),
        ("mat2", "mat3x2(1, 2, 3, 4, 5, 6) * mat2x3(1, 0, 0, 0, 1, 1)", &[1.0, 2.0, 8.0, 10.0]),
        ("mat3x2", "transpose(outerProduct(vec3(1, 2, 3), vec2(1, 10)))", &[1.0, 10.0, 2.0, 20.0, 3.0, 30.0]),
        ("mat2", "inverse(mat2(2, 0, 2, 4))", &[0.5, 0.0, -0.25, 0.25]),
        ("vec3", "cross(vec3(1, 0, 0), normalize(vec3(0, 5, 0)))", &[0.0, 0.0, 1.0]),
        ("vec2", "reflect(vec2(1, -1), vec2(0, 1)) + mod(-1, 4) * smoothstep(0, 2, vec2(1, 3))", &[2.5, 4.0]),
        ("float", "S(1, vec2[](vec2(2), vec2(3, 4))).b[1].y", &[4.0]),
        ("float[]", "float[](1, (2, 3))", &[1.0, 3.0]),
    ] {
        assert_eq!(value_of(ty, expression), expected, "{expression}");
    }
}

#[test]
fn each_member_of_a_uniform_gets_its_value_or_its_declared_target() {
    let source = "#version 120\nstruct S { int a; vec2 b[2]; }; struct T { sampler2DRect flat; };\n\
                  uniform S s[2] = S[](S(1, vec2[](vec2(2), vec2(3))), S(4, vec2[](vec2(5), vec2(6)))); uniform T t[2];";
    let interface = joined(ES, Stage::Vertex, &[strict(source)]).unwrap().interface;
    assert_eq!(interface.initial_values["s[1].a"], [4.0]);
    assert_eq!(interface.initial_values["s[1].b"], [5.0, 5.0, 6.0, 6.0]);
    assert_eq!(interface.samplers["t[1].fglUflat"].target, TextureTarget::Rectangle);
}

#[test]
fn conversions_are_written_out() {
    for (body, expected) in [
        ("float a = 1, b = i;", "floata=1.0,b=float(i);"),
        ("vec2 a = ivec2(i) * 0.5 - 1;", "vec2(ivec2(i))*0.5-1.0"),
        ("float a = i + 1 + 2.0;", "float(i+1)+2.0"),
        ("float a = 0.0; a *= i / 2;", "a*=float(i/2)"),
        ("float a = i > 0.5 ? i++, i : 2.0;", "float(i)>0.5?float((i++,i)):2.0"),
        ("vec2 a = clamp(ivec2(i), 0, 0.5);", "clamp(vec2(ivec2(i)),0.0,0.5)"),
        ("float a = min(i, 2);", "float(min(i,2))"),
        ("float a[2] = float[](i, 1);", "float[](float(i),1.0)"),
        ("vec4 a = texture2D(s, ivec2(i), i);", "texture(s,vec2(ivec2(i)),float(i))"),
    ] {
        let text = accepted(&format!("#version 120\nuniform sampler2D s; void f(int i) {{ {body} }}"));
        assert!(text.contains(expected), "{text}");
    }
}

#[test]
fn what_explicit_conversions_would_hide_is_refused() {
    for (source, words) in [
        ("void f(float a, int b); void f(int a, float b); void main() { f(1, 1); }", "several functions"),
        ("void f(inout float a); void main() { int i; f(i); }", "takes (int)"),
        ("const float a = sin(1.0, 2.0);", "takes (float, float)"),
        ("uniform int n; uniform int m = n;", "constant expression"),
        ("uniform vec2 v = 1.0;", "cannot be used as `vec2`"),
        ("uniform int i; float a[]; float b = a[i];", "constant index"),
        ("float a[]; int n = a.length();", "constant index"),
        ("float a[]; float b = a[3]; float a[2];", "past its length"),
        ("uniform sampler1D s; vec4 a = texture1DProj(s, vec3(1));", "takes (sampler1D, vec3)"),
        ("uniform sampler1D s; void f(sampler2D s); void main() { f(s); }", "takes (sampler1D)"),
    ] {
        let error = joined(ES, Stage::Fragment, &[strict(&format!("#version 120\n{source}"))]).unwrap_err();
        assert!(error.contains(words), "`{error}` lacks `{words}`");
    }
}

#[test]
fn every_array_gets_a_length() {
    let text = accepted(
        "#version 120\nfloat[] a, b = float[](1, 2); vec2 c[]; vec2 c[5];\n\
         void main() { int d[]; d[3] = 1; int e[]; int e[] = int[](1, 2); a[int(pow(2.0, 3.0))] = gl_TexCoord[2].s; }",
    );
    for declaration in
        ["floata[9];", "floatb[2]=", "vec2c[5];", "intd[4];", "inte[2];", "[2]=e=int[](1,2);", "fgl_TexCoord[3];"]
    {
        assert!(text.contains(declaration), "{text}");
    }
}

#[test]
fn names_that_strict_compilers_refuse_are_changed() {
    let long = "x".repeat(2000);
    let text = accepted(&format!("float a__b, webgl_c, patch, packHalf2x16, {long}; void d__(float _) {{}}"));
    assert!(!text.contains("__") && !text.contains("floatwebgl_") && text.len() < 1000, "{text}");
    for name in ["a__b", "__Z_Z", "webgl_c", "fglEa_Z"] {
        assert_eq!(super::super::names::to_user(&super::super::names::to_driver(name)), name);
    }
}

#[test]
fn missing_targets_are_looked_up_in_2d_textures() {
    let source = "#version 130\nuniform sampler1D line; uniform sampler2DRect rect; uniform isampler1DArray rows;\n\
        vec4 f(sampler1D s) { return texture1DProj(s, vec2(1)); } vec4 f(sampler2D s) { return vec4(0); }\n\
        vec4 g(sampler1DShadow s) { return shadow1D(s, vec3(0)) * texture(s, vec3(0), 1); }\n\
        void main() { gl_FragColor = f(line) + texture2DRect(rect, textureSize(rect)) + texelFetch(rect, ivec2(1))\n\
            + texelFetchOffset(line, textureSize(line, 0), 0, 1) + textureOffset(rect, vec2(0), ivec2(1))\n\
            + texture(rows, textureSize(rows, 0)) + texelFetch(rows, ivec2(0), 0); }";
    accepted(source);
}

#[test]
fn structures_and_arrays_are_chosen_by_index_on_es() {
    let source = "#version 120\nstruct S { float a; }; uniform S s, t; uniform float a[2], b[2]; uniform bool c;\n\
                  void main() { gl_FragColor = vec4((c ? s : t).a + (c ? a : b)[1]); }";
    let text = valid(ES, &[strict(source)]);
    assert!(text.contains("S[2]((s),(t))[c?0:1]") && text.contains("float[2]((a)[1],(b)[1])[c?0:1]"), "{text}");
}

#[test]
fn the_objects_of_a_stage_become_one() {
    let first = "#version 120\nstruct Shared { float a; }; struct Own { int a; }; uniform Shared s; float table[], late;\n\
                 const int N = 2; float f(Shared); float never(); float unused() { return never(); }\n\
                 void main() { Own own = Own(N); gl_FragColor = vec4(f(s), table[1], late, own.a); }";
    let second = "struct Shared { float a; }; struct Own { vec2 b; }; uniform Shared s; float table[];\n\
                  const int N = 1 + 1; float late = float(N) * 3.0; float f(Shared x) { Own own; return table[4] + own.b.x; }";
    for features in [CORE, ES] {
        let text = valid(features, &[first, second].map(strict));
        for once in ["structShared", "uniformShareds;", "floattable[5];", "floatlate=6.0;", "constintN", "fglFnever(){"]
        {
            assert_eq!(text.matches(once).count(), 1, "{once}: {text}");
        }
    }
}

#[test]
fn objects_must_agree_on_what_they_share() {
    for (first, second, words) in [
        ("uniform float a;", "uniform int a;", "another type"),
        ("struct S { int a; }; S s;", "struct S { int b; }; S s;", "another type"),
        ("varying float a;", "float a;", "other qualifiers"),
        ("float a[2];", "float a[3];", "another length"),
        ("float a[2];", "float a[]; float b = a[2];", "past its length"),
        ("const float a = 1.0;", "const float a = 2.0;", "another initializer"),
        ("float a = gl_Color.r;", "float a = gl_Color.r;", "not constant"),
    ] {
        let error = joined(ES, Stage::Fragment, &[first, second].map(strict)).unwrap_err();
        assert!(error.contains(words), "`{error}` lacks `{words}`");
    }
}
