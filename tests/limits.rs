//! Large programs work, limits give errors, and memory comes back. `docs/limits.md` has the numbers.

use crate::allocator::usage;
use crate::harness::shapes::*;
use crate::harness::*;

#[test]
fn each_stack_overflows_at_the_depth_that_it_reports() {
    type Step = fn();
    let stacks: [(u32, u32, Step, Step); 5] = [
        (gl::MODELVIEW_STACK_DEPTH, gl::MAX_MODELVIEW_STACK_DEPTH, gl::PushMatrix, gl::PopMatrix),
        (gl::PROJECTION_STACK_DEPTH, gl::MAX_PROJECTION_STACK_DEPTH, gl::PushMatrix, gl::PopMatrix),
        (gl::TEXTURE_STACK_DEPTH, gl::MAX_TEXTURE_STACK_DEPTH, gl::PushMatrix, gl::PopMatrix),
        (gl::ATTRIB_STACK_DEPTH, gl::MAX_ATTRIB_STACK_DEPTH, || gl::PushAttrib(!0), gl::PopAttrib),
        (
            gl::CLIENT_ATTRIB_STACK_DEPTH,
            gl::MAX_CLIENT_ATTRIB_STACK_DEPTH,
            || gl::PushClientAttrib(!0),
            gl::PopClientAttrib,
        ),
    ];
    on_all(|| {
        for (index, (depth, limit, push, pop)) in (0..).zip(stacks) {
            gl::MatrixMode(gl::MODELVIEW + index % 3);
            let room = integer(limit) - integer(depth);
            for (step, error) in [(push, gl::STACK_OVERFLOW), (pop, gl::STACK_UNDERFLOW)] {
                (0..room).for_each(|_| step());
                assert_error(gl::NO_ERROR);
                step();
                assert_error(error);
            }
        }
    });
}

/// Points that are all clipped, but for the last.
fn points(count: usize) {
    block(gl::POINTS, || {
        (1..count).for_each(|_| gl::Vertex2f(9.0, 9.0));
        gl::Vertex2f(0.01, 0.01);
    });
}

#[test]
fn a_block_of_ten_million_vertices() {
    play(Player::Host, || {
        const COUNT: usize = 10_000_000;
        let used = usage(|| {
            points(COUNT);
            assert_eq!(Picture::read().count(WHITE), 1);
        });
        assert!(used.requested < 256 * COUNT, "more than linear copying: {used:?}");
    });
}

#[test]
fn a_hundred_thousand_lists() {
    let work = |count: usize| {
        play(Player::Host, || {
            use_window_coordinates();
            usage(|| {
                let pixel = |index: usize| [index % SIZE, index / SIZE % SIZE].map(|place| place as f32 + 0.5);
                let names: Vec<u32> =
                    (0..count).map(|index| list(|| block(gl::POINTS, || gl::Vertex2fv(&pixel(index))))).collect();
                gl::CallLists(count as i32, gl::UNSIGNED_INT, &names);
                assert_eq!(Picture::read().count(WHITE), SIZE * SIZE);
                names.into_iter().for_each(|name| gl::DeleteLists(name, 1));
            })
        })
    };
    let [small, large] = [10_000, 100_000].map(work);
    assert!(large.requested < 15 * small.requested, "{large:?} is more than linear in {small:?}");
}

/// Makes, uses and deletes one of each kind of object.
fn churn() {
    let (mut texture, mut buffer) = (0, 0);
    gl::GenTextures(1, &mut texture);
    gl::BindTexture(gl::TEXTURE_2D, texture);
    gl::Enable(gl::TEXTURE_2D);
    gl::GenBuffers(1, &mut buffer);
    gl::BindBuffer(gl::ARRAY_BUFFER, buffer);
    gl::BufferData(gl::ARRAY_BUFFER, 1 << 16, &vec![0u8; 1 << 16], gl::STATIC_DRAW);
    gl::VertexPointer(3, gl::DOUBLE, 0, gl::NULL);
    gl::EnableClientState(gl::VERTEX_ARRAY);
    let name = list(|| {
        four_texels();
        (0..8).for_each(|_| sphere());
    });
    gl::CallList(name);
    gl::DrawArrays(gl::QUADS, 0, 2000);
    let program = use_program(&[(gl::FRAGMENT_SHADER, c"void main() { gl_FragColor = gl_Color; }")]);
    triangle();
    gl::UseProgram(0);
    gl::DeleteProgram(program);
    gl::DeleteLists(name, 1);
    gl::DeleteTextures(1, &texture);
    gl::DeleteBuffers(1, &buffer);
    gl::Finish();
}

#[test]
fn deleting_frees_our_memory_and_the_drivers_objects() {
    on_layer(|| {
        (0..4).for_each(|_| churn());
        let calls = driver_calls(|| {
            let kept = usage(|| (0..10).for_each(|_| churn())).live;
            assert!(kept < 1000, "{kept} bytes are kept");
        });
        for (make, delete) in [
            ("Gen", "Textures"),
            ("Gen", "Buffers"),
            ("Gen", "VertexArrays"),
            ("Create", "Program"),
            ("Create", "Shader"),
        ]
        .map(|(verb, kind)| (format!("gl{verb}{kind}"), format!("glDelete{kind}")))
        {
            assert_eq!(calls.get(make.as_str()), calls.get(delete.as_str()), "{make} and {delete}");
        }
    });
}

fn resident_bytes() -> usize {
    let pages: usize = std::fs::read_to_string("/proc/self/statm").unwrap().split(' ').nth(1).unwrap().parse().unwrap();
    pages * 4096
}

/// They share with one that stays, so the driver does not clean up after them.
#[test]
fn a_thousand_contexts_leak_nothing() {
    in_own_process(2048, || {
        let first = Context::new(Player::Host);
        let visit = |count: usize| {
            for index in 0..count {
                let _context =
                    Context::with(Player::LAYER[index % 4], Setup { share: Some(&first), ..Setup::default() });
                let name = list(triangle);
                // Drawing compiles a shader, which is slow.
                if index % 25 == 0 {
                    gl::CallList(name);
                }
                gl::DeleteLists(name, 1);
                gl::PushAttrib(gl::ALL_ATTRIB_BITS);
                gl::Finish();
            }
        };
        visit(52);
        let before = resident_bytes();
        let kept = usage(|| visit(1000)).live;
        assert!(kept <= 0, "{kept} bytes of ours are kept");
        let grown = resident_bytes().saturating_sub(before);
        assert!(grown < 16 << 20, "the process has grown by {grown} bytes");
    });
}

/// Gives `greed` 48 MiB or so. After running out, the context still draws.
#[track_caller]
fn assert_runs_out(greed: impl FnOnce()) {
    in_own_process(1024, || {
        play(Player::Host, || {
            triangle();
            gl::Finish();
            let reserve =
                || Some(Vec::<u8>::new()).and_then(|mut chunk| chunk.try_reserve(8 << 20).ok().map(|()| chunk));
            let mut ballast: Vec<_> = std::iter::from_fn(reserve).collect();
            ballast.truncate(ballast.len() - 6);
            greed();
            assert_error(gl::OUT_OF_MEMORY);
            drop(ballast);
            gl::Color3ubv(&RED);
            triangle();
            assert_eq!(Picture::read().centre(), RED);
        });
    });
}

#[test]
fn a_block_larger_than_memory() {
    assert_runs_out(|| points(4_000_000));
}

#[test]
fn a_list_larger_than_memory() {
    assert_runs_out(|| gl::DeleteLists(list(|| points(4_000_000)), 1));
}

/// There is room to record the first, but not to turn them all into meshes.
#[test]
fn lists_that_fill_memory_when_they_end() {
    assert_runs_out(|| {
        let name = list(|| points(1_000_000));
        (0..4).for_each(|_| gl::CallList(list(|| points(500_000))));
        gl::DeleteLists(name, 5);
    });
}

#[test]
fn a_list_of_commands_larger_than_memory() {
    assert_runs_out(|| gl::DeleteLists(list(|| (0..340_000).for_each(|_| gl::LoadMatrixd(&[0.0; 16]))), 1));
}

#[test]
fn a_list_of_images_larger_than_memory() {
    assert_runs_out(|| {
        let image = vec![0u8; 4 << 20];
        gl::DeleteLists(
            list(|| (0..32).for_each(|_| gl::DrawPixels(1024, 1024, gl::RGBA, gl::UNSIGNED_BYTE, &image))),
            1,
        );
    });
}

#[test]
fn a_buffer_larger_than_memory() {
    assert_runs_out(|| {
        gl::BindBuffer(gl::ARRAY_BUFFER, 1);
        gl::BufferData(gl::ARRAY_BUFFER, 1 << 30, gl::NULL, gl::STATIC_DRAW);
    });
}

#[test]
fn a_texture_larger_than_memory() {
    assert_runs_out(|| {
        gl::TexImage2D(gl::TEXTURE_2D, 0, gl::RGBA, 16384, 16000, 0, gl::RGBA, gl::UNSIGNED_BYTE, gl::NULL)
    });
}

#[test]
fn a_mesh_larger_than_memory() {
    assert_runs_out(|| {
        gl::Enable(gl::MAP2_VERTEX_3);
        gl::EvalMesh2(gl::FILL, i32::MIN, i32::MAX, i32::MIN, i32::MAX);
    });
}
