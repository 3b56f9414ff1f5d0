//! Translates any source. The first two bytes choose the stage and the options, and a form feed starts another object.

#![no_main]

use fixedgl::__private::glsl::{Features, Options, Source, Stage, Steps, Target, limits, translate};
use libfuzzer_sys::fuzz_target;

const STAGES: [Stage; 4] = [Stage::Vertex, Stage::Fragment, Stage::Geometry, Stage::TessControl];
const CONSTANTS: [&str; 5] =
    ["gl_MaxLights", "gl_MaxClipPlanes", "gl_MaxTextureUnits", "gl_MaxTextureCoords", "gl_MaxDrawBuffers"];

fuzz_target!(|data: &[u8]| {
    let &[choice, steps, ref source @ ..] = data else { return };
    let target = Target {
        features: if choice & 64 != 0 { Features::empty() } else { Features::all() },
        version: 450,
        driver_extensions: vec!["GL_ARB_gpu_shader5".to_owned()],
        lists_driver_extensions: choice & 4 != 0,
        constants: CONSTANTS.map(|name| (name, 8)).to_vec(),
    };
    let options = Options {
        alone: choice & 8 != 0,
        exposed: choice & 16 != 0,
        unfed: ["a".to_owned()].into(),
        traces_unfed: choice & 32 != 0,
        steps: Steps::from_bits_truncate(steps),
    };
    let object = |text| Source { is_lenient: choice & 128 != 0, ..Source::strict(text) };
    let objects: Vec<Source> = source.splitn(3, |&byte| byte == 0x0C).map(object).collect();
    if let Ok(translation) = translate(&objects, STAGES[usize::from(choice & 3)], &target, &options) {
        let mut directives = translation.text.lines().map(str::trim_start).filter(|line| line.starts_with('#'));
        let version = directives.next().and_then(|line| line.strip_prefix("#version ")).unwrap();
        let core = version.strip_suffix(" core").and_then(|number| number.parse().ok());
        assert!(if target.is_es() { version == "300 es" } else { core >= Some(330) });
        assert!(
            directives.all(|line| ["#line ", "#extension ", "#pragma STDGL"].iter().any(|ours| line.starts_with(ours)))
        );
        assert!(translation.text.len() < 64 * limits::EXPANSION_BYTES);
    }
});
