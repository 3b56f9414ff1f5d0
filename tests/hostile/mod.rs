//! Bad input: nothing may panic, hang or reach outside its memory.

mod memory;
mod stream;

use fixedgl::__private::{Parameter, Signature};

pub use stream::play_stream;

use crate::harness::shapes::*;
use crate::harness::*;
use crate::random::seeds;
use crate::table::examples::{Objects, commands};

/// The context has come through: with its state restored, it draws.
fn assert_survives(abuse: impl FnOnce()) {
    gl::PushAttrib(gl::ALL_ATTRIB_BITS);
    gl::PushClientAttrib(gl::CLIENT_ALL_ATTRIB_BITS);
    abuse();
    gl::End();
    gl::GetError();
    gl::PopClientAttrib();
    gl::PopAttrib();
    for mode in [gl::PROJECTION, gl::MODELVIEW] {
        gl::MatrixMode(mode);
        gl::LoadIdentity();
    }
    gl::BindFramebuffer(gl::FRAMEBUFFER, 0);
    gl::UseProgram(0);
    gl::Clear(gl::COLOR_BUFFER_BIT);
    triangle();
    assert_eq!(Picture::read().centre(), WHITE);
    assert_error(gl::NO_ERROR);
}

#[test]
fn seeded_streams() {
    for seed in seeds(12) {
        println!("seed {seed}");
        let mut data = vec![0; 6000];
        fastrand::Rng::with_seed(seed).fill(&mut data);
        assert!(play_stream(&data) > 300);
    }
}

/// Makes the example of each command, with each parameter that `chosen` accepts set to each of `values`.
fn spoil_each(chosen: impl Fn(&Signature, &Parameter) -> bool, values: &[f64], mut then: impl FnMut(&Call)) {
    let objects = Objects::prepare();
    for signature in commands() {
        let example = objects.example(signature);
        for (index, parameter) in
            signature.parameters.iter().enumerate().filter(|(_, parameter)| chosen(signature, parameter))
        {
            for &value in values {
                let is_array = parameter.c_type.starts_with('*') && value != 0.0;
                let call = if is_array { example.with(index, vec![value; 256]) } else { example.with(index, value) };
                println!("{call}");
                then(&call);
            }
        }
    }
}

#[test]
fn null_pointers() {
    play(Player::Host, || {
        spoil_each(|_, parameter| parameter.c_type.starts_with('*'), &[0.0], |call| assert_survives(|| call.run()));
    });
}

#[test]
fn reals_that_are_no_numbers() {
    let is_real = |_: &Signature, parameter: &Parameter| {
        !parameter.c_type.starts_with("*mut")
            && ["float", "double", "clamp"].iter().any(|part| parameter.c_type.contains(part))
    };
    play(Player::Host, || {
        [gl::LIGHTING, gl::LIGHT1, gl::COLOR_MATERIAL, gl::MAP1_VERTEX_3, gl::MAP2_VERTEX_3]
            .into_iter()
            .for_each(gl::Enable);
        gl::LightModelfv(gl::LIGHT_MODEL_AMBIENT, &[1.0; 4]);
        spoil_each(is_real, &[f64::NAN, f64::INFINITY, -3e38], |call| {
            assert_survives(|| {
                call.run();
                [gl::POINTS, gl::LINES, gl::QUADS]
                    .into_iter()
                    .for_each(|mode| block(mode, || (0..4).for_each(|at| gl::Vertex2i(at / 2, at % 2))));
                gl::Bitmap(1, 1, 0.0, 0.0, 1.0, 0.0, &[255; 4]);
                gl::DrawPixels(1, 1, gl::RGBA, gl::UNSIGNED_BYTE, &RED);
                gl::RasterPos2f(0.0, 0.0);
            });
        });
    });
}

#[test]
fn huge_numbers() {
    let says_nothing_of_memory = |signature: &Signature, parameter: &Parameter| {
        let has_pointer = signature.parameters.iter().any(|own| own.c_type.starts_with('*'));
        let is_count = ["n", "count", "drawcount", "size", "width", "height", "depth", "imageSize", "mapsize"]
            .contains(&parameter.name)
            || ["uniformCount", "length", "len"].contains(&parameter.name)
            || parameter.name.ends_with("stride");
        ["GLint", "GLuint", "GLsizei", "GLintptr", "GLsizeiptr"].contains(&parameter.c_type)
            && !(has_pointer && is_count)
    };
    in_own_process(1024, || {
        play(Player::Host, || {
            spoil_each(says_nothing_of_memory, &[i32::MAX.into(), i32::MIN.into()], |call| {
                assert_survives(|| {
                    call.run();
                    gl::EndList();
                    gl::EndQuery(gl::SAMPLES_PASSED);
                });
            });
        });
    });
}

#[test]
fn image_sizes_that_overflow() {
    const HUGE: i32 = 1 << 30;
    let calls: [fn(); 6] = [
        || gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, HUGE, HUGE, 0, gl::RGBA, gl::FLOAT, gl::NULL),
        || gl::TexImage3D(gl::TEXTURE_3D, 0, gl::RGBA, HUGE, HUGE, HUGE, 0, gl::RGBA, gl::FLOAT, &[0u8; 4]),
        || gl::CopyTexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, 0, 0, HUGE, HUGE, 0),
        || gl::DrawPixels(i32::MAX, i32::MAX, gl::RGBA, gl::FLOAT, &[0u8; 4]),
        || gl::ReadPixels(0, 0, i32::MAX, i32::MAX, gl::RGBA, gl::FLOAT, &mut [0u8; 4]),
        || gl::RenderbufferStorage(gl::RENDERBUFFER, gl::RGBA8, HUGE, HUGE),
    ];
    on_layer(|| {
        for (index, call) in calls.into_iter().enumerate() {
            assert_survives(|| {
                call();
                assert_ne!(gl::GetError(), gl::NO_ERROR, "call {index}");
            });
        }
    });
}

#[test]
fn draws_past_the_end_of_a_buffer() {
    let draws: [fn(u32); 7] = [
        |mode| gl::DrawArrays(mode, 0, 100_000),
        |mode| gl::DrawArrays(mode, i32::MAX - 4, 4),
        |mode| gl::DrawArrays(mode, 0, i32::MAX),
        |mode| gl::DrawElements(mode, 4, gl::UNSIGNED_INT, &[0, 1, u32::MAX, 1 << 20]),
        |mode| gl::DrawRangeElements(mode, 0, 1, 4, gl::UNSIGNED_SHORT, &[0u16, 1, 60000, 2]),
        |mode| block(mode, || [0, -1, i32::MAX, 4].into_iter().for_each(gl::ArrayElement)),
        |mode| {
            gl::BindBuffer(gl::ELEMENT_ARRAY_BUFFER, 1);
            [0, 61, usize::MAX - 2]
                .into_iter()
                .for_each(|start| gl::DrawElements(mode, 400, gl::UNSIGNED_INT, gl::offset(start)));
            gl::BindBuffer(gl::ELEMENT_ARRAY_BUFFER, 0);
        },
    ];
    on_layer(|| {
        for (gl_type, start) in [(gl::FLOAT, 0), (gl::DOUBLE, 0), (gl::FLOAT, 1 << 20), (gl::SHORT, usize::MAX - 7)] {
            assert_survives(|| {
                gl::BindBuffer(gl::ARRAY_BUFFER, 1);
                gl::BufferData(gl::ARRAY_BUFFER, 64, &[0.5f32; 16], gl::STATIC_DRAW);
                gl::VertexPointer(4, gl_type, 0, gl::offset(start));
                gl::EnableClientState(gl::VERTEX_ARRAY);
                for draw in draws {
                    [gl::TRIANGLES, gl::QUADS].into_iter().for_each(draw);
                    gl::CallList(list(|| draw(gl::QUADS)));
                }
            });
        }
    });
}

#[test]
fn an_array_whose_buffer_was_deleted_or_that_was_never_given() {
    on_layer(|| {
        assert_survives(|| {
            [gl::VERTEX_ARRAY, gl::NORMAL_ARRAY].into_iter().for_each(gl::EnableClientState);
            gl::DrawArrays(gl::TRIANGLES, 1, 3);
            gl::BindBuffer(gl::ARRAY_BUFFER, 1);
            gl::BufferData(gl::ARRAY_BUFFER, 64, &[0.5f32; 16], gl::STATIC_DRAW);
            gl::VertexPointer(2, gl::FLOAT, 0, gl::offset(8));
            gl::DeleteBuffers(1, &1);
            gl::DrawArrays(gl::TRIANGLES, 0, 3);
        });
    });
}

#[test]
fn singular_matrices_and_zero_normals_are_drawn_as_mesa_draws_them() {
    same_picture(|| {
        [gl::LIGHTING, gl::LIGHT0, gl::NORMALIZE].into_iter().for_each(gl::Enable);
        gl::Normal3f(0.0, 0.0, 0.0);
        square(0.95);
        gl::Scalef(0.8, 0.8, 0.0);
        gl::ClipPlane(gl::CLIP_PLANE0, &[1.0, 0.0, 0.0, 0.5]);
        gl::Rotatef(30.0, 0.0, 0.0, 0.0);
        gl::Normal3f(0.0, 0.6, 0.8);
        triangle();
    });
}

/// Unchecked, that would be 2^64 calls.
#[test]
fn a_list_that_calls_itself_twice() {
    in_own_process(1024, || {
        play(Player::Host, || {
            assert_survives(|| {
                gl::NewList(1, gl::COMPILE);
                gl::CallList(1);
                gl::CallLists(1, gl::UNSIGNED_BYTE, &[1u8]);
                gl::EndList();
                gl::CallList(1);
            });
        });
    });
}

/// Found by fuzzing: the length of the points overflowed before the orders were checked.
#[test]
fn a_surface_map_with_the_most_negative_strides_and_orders() {
    on_layer(|| {
        gl::Map2f(gl::MAP2_VERTEX_3, 0.0, 1.0, i32::MIN, i32::MIN, 0.0, 1.0, i32::MIN, i32::MIN, &[0.0; 3]);
        assert_error(gl::INVALID_VALUE);
    });
}
