//! Texture state that core lacks, under a user's shader.

use super::*;

#[test]
fn clamp_blends_with_the_border_wherever_the_sampler_is_passed() {
    let fragment = "struct Layer { sampler2D image; }; uniform Layer layers[2];\n\
        vec4 fetch(sampler2D image, vec4 at) { return 0.5 * (texture2D(image, at.st) + texture2DProj(image, 2.0 * at)); }\n\
        void main() { gl_FragColor = fetch(layers[1].image, gl_TexCoord[0] * vec4(3.0, 3.0, 0.0, 1.0) - vec4(1.0, 1.0, 0.0, 0.0)); }";
    for vertex in ["", PLAIN_VERTEX] {
        same_picture_within(Tolerance { channel: 3, pixels: 0 }, || {
            gl::ActiveTexture(gl::TEXTURE0 + 11);
            gl::BindTexture(gl::TEXTURE_2D, 1u32);
            four_texels();
            gl::TexParameterfv(gl::TEXTURE_2D, gl::TEXTURE_BORDER_COLOR, &[1.0, 1.0, 0.0, 1.0]);
            let program = use_shaders(vertex, fragment);
            gl::Uniform1i(location(program, "layers[1].image"), 11);
            square(1.0);
            gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_WRAP_S, gl::CLAMP);
            square(0.7);
        });
    }
}

#[test]
fn a_loop_may_index_an_array_of_samplers() {
    same_picture(|| {
        four_texels();
        let fragment = "uniform sampler2D images[2]; void main() {\n\
            gl_FragColor = vec4(0.0); for (int i = 0; i < 2; i++) gl_FragColor += 0.4 * float(i + 1) * texture2D(images[i], gl_TexCoord[0].st); }";
        gl::Uniform1iv(location(use_shaders("", fragment), "images"), 2, &[1, 0]);
        square(1.0);
    });
}

#[test]
fn samplers_of_two_types_cannot_share_a_unit() {
    on_all(|| {
        let fragment = "uniform sampler2D a; uniform sampler3D b; void main() { gl_FragColor = texture2D(a, vec2(0.0)) + texture3D(b, vec3(0.0)); }";
        let program = use_shaders("", fragment);
        for (unit, error) in [(1, gl::INVALID_OPERATION), (2, gl::NO_ERROR)] {
            gl::Uniform1i(location(program, "a"), 1);
            gl::Uniform1i(location(program, "b"), unit);
            gl::DrawArrays(gl::POINTS, 0, 1);
            assert_error(error);
        }
    });
}

#[test]
fn the_units_lod_bias_applies() {
    on_all(|| {
        for (level, size, color) in [(0, 2, RED), (1, 1, GREEN)] {
            gl::TexImage2D(gl::TEXTURE_2D, level, gl::RGBA, size, size, 0, gl::RGBA, gl::UNSIGNED_BYTE, &[color; 4]);
        }
        use_shaders("", "uniform sampler2D image; void main() { gl_FragColor = texture2D(image, gl_TexCoord[0].st); }");
        for (bias, color) in [(0.0, RED), (8.0, GREEN), (1.0, RED)] {
            gl::TexEnvf(gl::TEXTURE_FILTER_CONTROL, gl::TEXTURE_LOD_BIAS, bias);
            assert_eq!(draw(), color);
        }
    });
}

#[test]
fn a_comparison_follows_the_depth_mode() {
    on_all(|| {
        gl::TexImage2D(gl::TEXTURE_2D, 0, gl::DEPTH_COMPONENT, 1, 1, 0, gl::DEPTH_COMPONENT, gl::FLOAT, &[0.5f32]);
        gl::TexParameteri(gl::TEXTURE_2D, gl::TEXTURE_COMPARE_MODE, gl::COMPARE_R_TO_TEXTURE);
        use_shaders("", "uniform sampler2DShadow map; void main() { gl_FragColor = shadow2D(map, vec3(gl_Color.r)); }");
        for (mode, passed, failed) in [
            (gl::LUMINANCE, WHITE, [0, 0, 0, 255]),
            (gl::INTENSITY, WHITE, [0; 4]),
            (gl::ALPHA, [0, 0, 0, 255], [0; 4]),
        ] {
            gl::TexParameteri(gl::TEXTURE_2D, gl::DEPTH_TEXTURE_MODE, mode);
            for (depth, expected) in [(0.25, passed), (0.75, failed)] {
                gl::Color3f(depth, 0.0, 0.0);
                assert_eq!(draw(), expected, "{}", enum_name(mode));
            }
        }
    });
}
