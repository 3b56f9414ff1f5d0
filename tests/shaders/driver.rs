//! What the driver is given, and programs that are the driver's own.

use std::process::Command;

use super::*;

/// Also run on its own, by the next test.
#[test]
fn old_source_draws() {
    on_layer(|| {
        for version in ["", "#version 110\n", "#version 120\n", "#version 130\n", "#version 150 compatibility\n"] {
            use_shaders(&format!("{version}{PLAIN_VERTEX}"), &format!("{version}{PLAIN_FRAGMENT}"));
            gl::Color4ubv(&GREEN);
            assert_eq!(draw(), GREEN);
            gl::LineWidth(3.0);
            block(gl::LINES, || [-1.0, 1.0].into_iter().for_each(|x| gl::Vertex2f(x, 0.9)));
            compile(gl::VERTEX_SHADER, &format!("{version}void main() {{ gl_Position = true; }}"));
        }
    });
}

#[test]
fn the_driver_is_given_nothing_older_than_330_core() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("shader-dump");
    _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    let mut child = Command::new(std::env::current_exe().unwrap());
    let child = child
        .args(["--exact", "shaders::driver::old_source_draws"])
        .env("MESA_SHADER_DUMP_PATH", &folder)
        .output()
        .unwrap();
    assert!(child.status.success(), "{}", String::from_utf8_lossy(&child.stdout));

    let sources: Vec<String> =
        std::fs::read_dir(folder).unwrap().map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    assert!(sources.iter().any(|source| source.contains("fgl_MultiTexCoord0")), "the user's shaders were not dumped");
    for source in sources {
        assert!(source.starts_with("#version 330 core\n"), "{source}");
        assert!(
            ["gl_FragColor", "gl_Color", "ftransform"].iter().all(|old| !source.contains(&format!(" {old}"))),
            "{source}"
        );
    }
}

#[test]
fn a_guests_caller_may_use_a_program_that_it_made_on_the_driver() {
    let vertex = "#version 330 core\nlayout(location = 0) in vec4 at; void main() { gl_Position = at; }";
    let fragment = "#version 330 core\nuniform vec4 tint; out vec4 color; void main() { color = tint; }";
    play(Player::Guest, || {
        let program = on_driver(|| {
            let program = use_shaders(vertex, fragment);
            gl::UseProgram(0u32);
            program
        });
        assert_eq!((gl::IsProgram(program), program_value(program, gl::ACTIVE_UNIFORMS)), (1, 1));
        gl::UseProgram(program);
        gl::Uniform4f(location(program, "tint"), 0.0, 1.0, 0.0, 1.0);
        assert_eq!(draw(), GREEN);
        assert_eq!(on_driver(|| integer(gl::CURRENT_PROGRAM)) as u32, program);
        gl::UseProgram(0u32);
        assert_eq!(draw(), WHITE);
    });
}
