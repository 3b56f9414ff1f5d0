use super::*;

/// Gives every piece of state that a built-in uniform shows a value of its own.
fn scramble(seed: u64) {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut four = || [(); 4].map(|()| 0.1 + 0.8 * random.f32());
    gl::ActiveTexture(gl::TEXTURE2);
    for mode in [gl::TEXTURE, gl::PROJECTION, gl::MODELVIEW] {
        let [x, y, z, w] = four();
        gl::MatrixMode(mode);
        gl::Rotatef(90.0 * w, x, y, z);
        gl::Scalef(x + 0.5, y + 0.5, z + 0.5);
        gl::Translatef(x, y, z);
    }
    for pname in [gl::AMBIENT, gl::DIFFUSE, gl::SPECULAR, gl::POSITION]
        .into_iter()
        .chain(gl::SPOT_DIRECTION..=gl::QUADRATIC_ATTENUATION)
    {
        gl::Lightfv(gl::LIGHT3, pname, &four());
    }
    for pname in [gl::AMBIENT, gl::DIFFUSE, gl::SPECULAR, gl::EMISSION, gl::SHININESS] {
        [gl::FRONT, gl::BACK].into_iter().for_each(|face| gl::Materialfv(face, pname, &four()));
    }
    for pname in [gl::EYE_PLANE, gl::OBJECT_PLANE] {
        (gl::S..=gl::Q).for_each(|coordinate| gl::TexGenfv(coordinate, pname, &four()));
    }
    [gl::FOG_COLOR, gl::FOG_DENSITY, gl::FOG_START].into_iter().for_each(|pname| gl::Fogfv(pname, &four()));
    gl::Fogf(gl::FOG_END, 2.0 + four()[0]);
    (gl::POINT_SIZE_MIN..=gl::POINT_DISTANCE_ATTENUATION).for_each(|pname| gl::PointParameterfv(pname, &four()));
    gl::PointSize(four()[0]);
    gl::LightModelfv(gl::LIGHT_MODEL_AMBIENT, &four());
    gl::TexEnvfv(gl::TEXTURE_ENV, gl::TEXTURE_ENV_COLOR, &four());
    gl::ClipPlane(gl::CLIP_PLANE4, &four().map(f64::from));
    gl::DepthRange(f64::from(four()[0]), 0.95);
}

/// Draws one column for each `vec4` expression, and again after the state has changed.
fn assert_shown_as_mesa_does(expressions: &[String]) {
    let choices: String =
        expressions.iter().enumerate().map(|(x, value)| format!("if (x == {x}) value = {value};\n")).collect();
    let fragment = format!(
        "void main() {{ int x = int(gl_FragCoord.x); vec4 value = vec4(0.0);\n{choices}gl_FragColor = 0.5 + 0.3 * value; }}"
    );
    same_picture(|| {
        use_shaders("void main() { gl_Position = gl_Vertex; }", &fragment);
        for seed in 0..2 {
            scramble(seed);
            square(1.0);
            gl::Viewport(0, 0, SIZE as i32, SIZE as i32 / 2);
        }
    });
}

fn each(prefixes: &[&str], suffixes: &[&str]) -> Vec<String> {
    prefixes.iter().flat_map(|prefix| suffixes.iter().map(move |suffix| format!("{prefix}{suffix}"))).collect()
}

#[test]
fn matrices() {
    let mut matrices = each(
        &["gl_ModelViewMatrix", "gl_ProjectionMatrix", "gl_ModelViewProjectionMatrix"],
        &["", "Inverse", "Transpose", "InverseTranspose"],
    );
    matrices.extend(each(&["gl_TextureMatrix"], &["[2]", "Inverse[2]", "Transpose[2]", "InverseTranspose[2]"]));
    let expressions: Vec<String> =
        matrices.iter().map(|matrix| format!("{matrix} * vec4(0.1, 0.3, -0.4, 0.2)")).collect();
    assert_shown_as_mesa_does(&expressions);
    assert_shown_as_mesa_does(&["vec4(gl_NormalMatrix * vec3(0.2, -0.3, 0.5), gl_NormalScale)".to_owned()]);
}

#[test]
fn lights_and_materials() {
    let holders = [
        "gl_LightSource[3].",
        "gl_FrontMaterial.",
        "gl_BackMaterial.",
        "gl_FrontLightProduct[3].",
        "gl_BackLightProduct[3].",
    ];
    let mut expressions = each(&holders, &["ambient", "diffuse", "specular"]);
    expressions.extend(each(
        &["gl_Front", "gl_Back"],
        &["Material.emission", "Material.shininess * vec4(1.0)", "LightModelProduct.sceneColor"],
    ));
    let light = [
        "@position",
        "@halfVector",
        "vec4(@spotDirection, @spotExponent)",
        "vec4(@spotCutoff, @spotCosCutoff, 0.0, 0.0)",
        "vec4(@constantAttenuation, @linearAttenuation, @quadraticAttenuation, 0.0)",
        "gl_LightModel.ambient",
    ];
    expressions.extend(light.map(|expression| expression.replace('@', "gl_LightSource[3].")));
    assert_shown_as_mesa_does(&expressions);
}

#[test]
fn planes_fog_points_and_constants() {
    let mut expressions = each(&["gl_EyePlane", "gl_ObjectPlane"], &["S[2]", "T[2]", "R[2]", "Q[2]"]);
    let others = [
        "gl_ClipPlane[4]",
        "gl_TextureEnvColor[2]",
        "gl_Fog.color",
        "vec4(gl_Fog.density, gl_Fog.start, gl_Fog.end - 2.0, gl_Fog.scale)",
        "vec4(gl_Point.size, gl_Point.sizeMin, gl_Point.sizeMax, gl_Point.fadeThresholdSize)",
        "vec4(gl_Point.distanceConstantAttenuation, gl_Point.distanceLinearAttenuation, gl_Point.distanceQuadraticAttenuation, 0.0)",
        "vec4(gl_DepthRange.near, gl_DepthRange.far, gl_DepthRange.diff, 0.0)",
        "vec4(gl_MaxLights, gl_MaxClipPlanes, gl_MaxTextureUnits, gl_MaxTextureCoords) / 8.0",
    ];
    expressions.extend(others.map(String::from));
    assert_shown_as_mesa_does(&expressions);
}

#[test]
fn color_material_reaches_the_material() {
    on_all(|| {
        use_shaders("", "void main() { gl_FragColor = gl_FrontMaterial.diffuse; }");
        gl::Enable(gl::COLOR_MATERIAL);
        for color in [RED, BLUE] {
            gl::Color4ubv(&color);
            assert_eq!(draw(), color);
        }
    });
}

#[test]
fn every_attribute_reaches_every_varying() {
    let vertex = "void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_Color; gl_FrontSecondaryColor = gl_SecondaryColor;\n\
                  gl_FogFragCoord = gl_FogCoord; gl_TexCoord[7] = gl_MultiTexCoord5 + vec4(gl_Normal, 0.0); }";
    let fragment =
        "void main() { gl_FragColor = vec4(gl_Color.r, gl_SecondaryColor.g, gl_FogFragCoord, 1.0) * gl_TexCoord[7]; }";
    same_picture(|| {
        use_shaders(vertex, fragment);
        gl::MultiTexCoord3f(gl::TEXTURE5, 0.5, 0.6, 0.7);
        sphere_with(|[x, y, z]| {
            gl::Color3f(2.0 * x.abs(), 0.0, 0.0);
            gl::SecondaryColor3f(0.0, y.abs(), 0.0);
            gl::FogCoordf(z.abs());
        });
    });
}

#[test]
fn ftransform_gives_the_depth_of_fixed_function() {
    on_layer(|| {
        use_camera();
        gl::Rotatef(33.0, 1.0, 2.0, 3.0);
        gl::Color4ubv(&RED);
        sphere();
        let covered = Picture::read().count(RED);
        use_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT);
        gl::DepthFunc(gl::EQUAL);
        gl::Color4ubv(&GREEN);
        sphere();
        assert!(covered > 1000);
        assert_eq!(Picture::read().count(GREEN), covered);
    });
}
