//! Real toolkits and loaders through the launcher, each with a small program that checks its own pixels.

use crate::support::{Machine, Run, source};

fn run(file: &str, libraries: &[&str], arguments: &[&str]) {
    let machine = Machine::new();
    machine.launch(&[], machine.compile(format!("toolkits/{file}"), libraries)).args(arguments).succeeds_quietly();
}

#[test]
fn freeglut_with_glu() {
    run("glut.c", &["-lglut", "-lGLU", "-lGL"], &[]);
}

#[test]
fn glfw() {
    run("glfw.c", &["-lglfw", "-lOpenGL"], &[]);
}

#[test]
fn sdl2() {
    run("sdl2.c", &["-lSDL2", "-lGL"], &[]);
}

#[test]
fn glew() {
    for arguments in [&[][..], &["compatibility"]] {
        run("glew.c", &["-lGLEW", "-lglut", "-lGL"], arguments);
    }
}

#[test]
fn epoxy() {
    for arguments in [&[][..], &["compatibility"]] {
        run("epoxy.c", &["-lepoxy", "-lglut"], arguments);
    }
}

#[test]
fn pyopengl() {
    // Debian's module belongs to Debian's interpreter.
    Machine::new().launch(&[], "/usr/bin/python3").arg(source("tests/toolkits/pyopengl.py")).succeeds_quietly();
}
