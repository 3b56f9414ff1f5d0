//! Translates any source. The first byte chooses the stage and the options.

#![no_main]

use fixedgl::__private::glsl::{Options, Stage, Target, limits, translate};
use libfuzzer_sys::fuzz_target;

const STAGES: [Stage; 4] = [Stage::Vertex, Stage::Fragment, Stage::Geometry, Stage::TessControl];
const CONSTANTS: [&str; 5] =
    ["gl_MaxLights", "gl_MaxClipPlanes", "gl_MaxTextureUnits", "gl_MaxTextureCoords", "gl_MaxDrawBuffers"];

fuzz_target!(|data: &[u8]| {
    let Some((&choice, source)) = data.split_first() else { return };
    let target = Target {
        version: 450,
        driver_extensions: vec!["GL_ARB_gpu_shader5".to_owned()],
        lists_driver_extensions: choice & 4 != 0,
        constants: CONSTANTS.map(|name| (name, 8)).to_vec(),
    };
    let options =
        Options { unconnected: choice & 8 != 0, exposed: choice & 16 != 0, adjust_sampling: choice & 32 != 0 };
    if let Ok(translation) = translate(source, STAGES[usize::from(choice & 3)], &target, options) {
        let mut directives = translation.text.lines().map(str::trim_start).filter(|line| line.starts_with('#'));
        let version =
            directives.next().and_then(|line| line.strip_prefix("#version ")?.strip_suffix(" core")?.parse().ok());
        assert!(version >= Some(330));
        assert!(
            directives.all(|line| ["#line ", "#extension ", "#pragma STDGL"].iter().any(|ours| line.starts_with(ours)))
        );
        assert!(translation.text.len() < 64 * limits::EXPANSION_BYTES);
    }
});
