//! Translates any text as each kind of assembly program. What is accepted has to be valid GLSL too.

#![no_main]

use fixedgl::__private::assembly::{self, Kind, Resources};
use fixedgl::__private::glsl::{self, Features, Options, Source, Stage, Target};
use libfuzzer_sys::fuzz_target;

const CONSTANTS: [&str; 5] =
    ["gl_MaxLights", "gl_MaxClipPlanes", "gl_MaxTextureUnits", "gl_MaxTextureCoords", "gl_MaxDrawBuffers"];

fuzz_target!(|source: &[u8]| {
    for (kind, stage) in [(Kind::Vertex, Stage::Vertex), (Kind::Fragment, Stage::Fragment)] {
        match assembly::translate(source, kind, Resources { lights: 8, image_units: 16, draw_buffers: 8 }) {
            Err(error) => assert!(error.position <= source.len() && error.to_string().is_ascii()),
            Ok(translation) => {
                let target = Target {
                    features: Features::all(),
                    version: 330,
                    driver_extensions: vec!["GL_ARB_fragment_coord_conventions".to_owned()],
                    lists_driver_extensions: true,
                    constants: CONSTANTS.map(|name| (name, 8)).to_vec(),
                };
                let source = Source::strict(translation.glsl.as_bytes());
                if let Err(error) = glsl::translate(&[source], stage, &target, &Options::default()) {
                    panic!("{error}\n{}", translation.glsl);
                }
            }
        }
    }
});
