//! Compiling and linking generated text, and reporting it when the driver refuses that.

use std::ffi::CString;

use once_cell::sync::OnceCell;

use super::Device;
use crate::base::enums as e;
use crate::translate::shader::{Key, Sources};

pub(super) fn c_string(name: &str) -> CString {
    CString::new(name).unwrap_or_default()
}

/// Compiles the stages and links them into `program`. The error is the driver's log.
pub fn link_sources(program: u32, sources: &Sources) -> Result<(), String> {
    let stages = [
        (e::VERTEX_SHADER, Some(&sources.vertex)),
        (e::GEOMETRY_SHADER, sources.geometry.as_ref()),
        (e::FRAGMENT_SHADER, Some(&sources.fragment)),
    ];
    let mut linked = 0;
    // SAFETY: each source comes with its length, and the status is one integer.
    unsafe {
        let compile = |(stage, source): (u32, Option<&String>)| {
            let (source, shader) = (source?, gl::CreateShader(stage));
            gl::ShaderSource(shader, 1, &source.as_ptr().cast(), &(source.len() as i32));
            gl::CompileShader(shader);
            gl::AttachShader(program, shader);
            Some(shader)
        };
        let shaders: Vec<u32> = stages.into_iter().filter_map(compile).collect();
        gl::LinkProgram(program);
        gl::GetProgramiv(program, e::LINK_STATUS, &mut linked);
        let logs = || shaders.iter().map(|&shader| log(shader, gl::GetShaderInfoLog)).collect::<String>();
        let result = if linked == 0 { Err(logs() + &log(program, gl::GetProgramInfoLog)) } else { Ok(()) };
        for shader in shaders {
            gl::DetachShader(program, shader);
            gl::DeleteShader(shader);
        }
        result
    }
}

fn log(object: u32, read: unsafe fn(u32, i32, *mut i32, *mut gl::types::GLchar)) -> String {
    let (mut text, mut length) = (vec![0u8; 4096], 0);
    // SAFETY: the driver is told the buffer's size.
    unsafe { read(object, text.len() as i32, &mut length, text.as_mut_ptr().cast()) };
    String::from_utf8_lossy(&text[..length as usize]).into_owned()
}

pub(super) fn report_failure(key: &Key, Sources { vertex, geometry, fragment }: &Sources, log: &str) {
    report_refusal(key, &format!("{log}\n{vertex}\n{}\n{fragment}", geometry.as_deref().unwrap_or_default()));
}

/// Only the first failure is reported: one cause tends to break many programs.
pub fn report_refusal(key: &Key, log_and_sources: &str) {
    static REPORTED: OnceCell<()> = OnceCell::new();
    REPORTED.get_or_init(|| {
        let [renderer, version] = [e::RENDERER, e::VERSION].map(|name| Device::string(name).unwrap_or_default());
        let report = format!(
            "fixedgl: the driver refused a generated shader, so some draws will be missing. \
             Please send us this report.\nfixedgl {} on {renderer}, {version}\n{key:?}\n{log_and_sources}\n",
            env!("CARGO_PKG_VERSION"),
        );
        let _ = std::io::Write::write_all(&mut std::io::stderr(), report.as_bytes());
    });
}
