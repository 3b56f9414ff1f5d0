//! Seeded property tests.

use super::*;

struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len())]
    }

    /// A legal GLSL 1.10 expression of type `vec4`.
    fn expression(&mut self, depth: usize) -> String {
        const LEAVES: [&str; 9] = [
            "gl_Color",
            "gl_TexCoord[2]",
            "texture",
            "flat[1]",
            "gl_Fog.color",
            "gl_LightSource[i].diffuse",
            "vec4(i)",
            "ONE",
            "gl_FragCoord",
        ];
        const FORMS: [&str; 12] = [
            "@ + @",
            "(@) * -(@)",
            "(@).wzyx",
            "(gl_FrontFacing ? @ : @)",
            "max(@,\n@)",
            "round(@)",
            "TWICE(@)",
            "texture2D(maps[i], (@).xy)",
            "texture2DProj(maps[0], @, 1.0)",
            "shadow2DProj(sample.depth, @)",
            "through(maps[i], @)",
            "(gl_TextureMatrixInverse[1] * (@))",
        ];
        if depth == 0 {
            return self.pick(&LEAVES).to_owned();
        }
        let form = self.pick(&FORMS);
        form.chars().map(|c| if c == '@' { self.expression(depth - 1) } else { c.to_string() }).collect()
    }

    fn shader(&mut self, expressions: usize) -> String {
        let globals: String =
            (0..expressions).map(|index| format!("vec4 g{index} = {};\n", self.expression(3))).collect();
        format!(
            "#define ONE vec4(1.0)\n#define TWICE(x) ((x) + (x))\n\
             uniform vec4 texture; varying vec4 flat[2]; uniform int i; uniform sampler2D maps[2];\n\
             struct Shadow {{ sampler2DShadow depth; }}; uniform Shadow sample;\n\
             vec4 round(vec4 x) {{ return floor(x); }}\n\
             vec4 through(sampler2D map, vec4 at) {{ return texture2D(map, at.st); }}\n\
             {globals}void main() {{ if (i > 0) discard; gl_FragColor = g0; }}"
        )
    }

    fn options(&mut self) -> Options {
        let unfed = (self.below(2) == 0).then(|| "fglUflat".to_owned()).into_iter().collect();
        Options { unfed, steps: Steps::from_bits_truncate(self.below(64) as u8), ..Options::default() }
    }
}

#[test]
fn legal_old_shaders_become_legal_shaders_of_both_dialects() {
    for seed in 0..24 {
        let mut random = Random(seed);
        let source = random.shader(20);
        let translation =
            translate(&[strict(&source)], Stage::Fragment, &target([CORE, ES][seed as usize % 2]), &random.options());
        validate(Stage::Fragment, &translation.unwrap_or_else(|error| panic!("seed {seed}: {error}\n{source}")).text);
    }
}

#[test]
fn damaged_shaders_give_core_source_or_a_message() {
    const DAMAGE: [&str; 16] = [
        "",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        ";",
        ",",
        "\n#if ",
        "\n#version 110\n",
        "struct",
        "é",
        ".",
        "gl_TexCoord",
        "9e99",
    ];
    for seed in 0..2000 {
        let mut random = Random(seed);
        let mut source = random.shader(1).into_bytes();
        for _ in 0..=random.below(3) {
            let at = random.below(source.len() - 4);
            source.splice(at..at + random.below(4), random.pick(&DAMAGE).bytes());
        }
        let source = Source { is_lenient: seed % 2 == 0, ..Source::strict(&source) };
        match translate(&[source], Stage::Fragment, &target(CORE), &random.options()) {
            Ok(Translation { text, .. }) => {
                assert!(text.starts_with("#version 330 core\n") && text.matches("#version").count() == 1)
            }
            Err(error) => assert!(error.to_string().contains(": error: "), "seed {seed}"),
        }
    }
}
