//! As a guest, fixedgl shares the context with its caller's own core drawing, and neither disturbs the other.

use std::ffi::CString;

use fixedgl::__private::{Features, Options};

use crate::harness::shapes::*;
use crate::harness::*;
use crate::random::{DRAWS, SETTINGS, Sequence, seeds};

/// Sets up a core renderer that draws a textured triangle from its own program, arrays and uniform block.
fn set_up_core_drawing() {
    let vertex = "layout(location = 0) in vec2 corner; uniform Block { vec4 shift; };
        void main() { gl_Position = vec4(corner, 0.0, 1.0) + shift; }";
    let fragment = "uniform sampler2D image; out vec4 colour;
        void main() { colour = texture(image, vec2(0.75, 0.25)); }";
    let version = if platform().is_es() { "300 es\nprecision highp float;" } else { "330 core" };
    let [vertex, fragment] =
        [vertex, fragment].map(|text| CString::new(format!("#version {version}\n{text}")).unwrap());
    use_program(&[(gl::VERTEX_SHADER, &vertex), (gl::FRAGMENT_SHADER, &fragment)]);
    let (mut array, mut buffers, mut texture) = (0, [0; 3], 0);
    gl::GenVertexArrays(1, &mut array);
    gl::BindVertexArray(array);
    gl::GenBuffers(3, &mut buffers);
    gl::BindBuffer(gl::ARRAY_BUFFER, buffers[0]);
    gl::BufferData(gl::ARRAY_BUFFER, 24, &[-0.5f32, -0.5, 0.5, -0.5, 0.0, 0.5], gl::STATIC_DRAW);
    gl::VertexAttribPointer(0, 2, gl::FLOAT, false, 0, gl::NULL);
    gl::EnableVertexAttribArray(0);
    gl::BindBuffer(gl::ELEMENT_ARRAY_BUFFER, buffers[1]);
    gl::BufferData(gl::ELEMENT_ARRAY_BUFFER, 3, &[0u8, 1, 2], gl::STATIC_DRAW);
    gl::BindBufferBase(gl::UNIFORM_BUFFER, 0, buffers[2]);
    gl::BufferData(gl::UNIFORM_BUFFER, 16, &[0.1f32, 0.0, 0.0, 0.0], gl::STATIC_DRAW);
    gl::GenTextures(1, &mut texture);
    gl::BindTexture(gl::TEXTURE_2D, texture);
    four_texels();
}

fn draw_core() {
    on_driver(|| gl::DrawElements(gl::TRIANGLES, 3, gl::UNSIGNED_BYTE, gl::NULL));
}

/// What the layer has to change in the driver in order to draw, and which no legacy call asks for.
fn bindings() -> Vec<(String, i32)> {
    let pnames = [
        gl::CURRENT_PROGRAM,
        gl::VERTEX_ARRAY_BINDING,
        gl::ARRAY_BUFFER_BINDING,
        gl::ELEMENT_ARRAY_BUFFER_BINDING,
        gl::UNIFORM_BUFFER_BINDING,
        gl::COPY_READ_BUFFER,
        gl::COPY_WRITE_BUFFER,
        gl::PIXEL_UNPACK_BUFFER_BINDING,
        gl::DRAW_FRAMEBUFFER_BINDING,
        gl::READ_FRAMEBUFFER_BINDING,
        gl::ACTIVE_TEXTURE,
        gl::TEXTURE_BINDING_2D,
        gl::UNPACK_ALIGNMENT,
        gl::UNPACK_ROW_LENGTH,
        gl::RASTERIZER_DISCARD,
        gl::CULL_FACE,
        gl::POLYGON_OFFSET_FILL,
    ];
    let of_desktops = [gl::PROGRAM_POINT_SIZE, gl::PROVOKING_VERTEX, gl::PRIMITIVE_RESTART, gl::CLIP_DISTANCE0];
    let pnames = pnames.into_iter().chain(of_desktops.into_iter().filter(|_| !platform().is_es()));
    on_driver(|| pnames.map(|pname| (enum_name(pname), integer(pname))).collect())
}

fn draw_legacy() {
    gl::Color3ubv(&RED);
    gl::ClipPlane(gl::CLIP_PLANE0, &[1.0, 1.0, 0.0, 1.0]);
    gl::Enable(gl::CLIP_PLANE0);
    square(0.9);
    gl::Disable(gl::CLIP_PLANE0);
    gl::PolygonMode(gl::FRONT, gl::POINT);
    gl::PointSize(3.0);
    gl::CallList(list(triangle));
    gl::PolygonMode(gl::FRONT, gl::FILL);
    gl::WindowPos2i(0, 0);
    gl::Bitmap(8, 8, 0.0, 0.0, 8.0, 0.0, &[0x55; 32]);
    gl::DrawPixels(1, 1, gl::RGBA, gl::UNSIGNED_BYTE, &BLUE);
    gl::Accum(gl::LOAD, 1.0);
}

/// What makes a guest's draws cheaper on a driver past 3.3.
pub const SHORTCUTS: Features =
    Features::PERSISTENT_MAPPING.union(Features::MULTI_BIND).union(Features::VERTEX_BINDINGS);

fn guest_without(masked: Features) -> Context {
    Context::with(Player::Guest, Setup { options: Options { masked, ..Options::default() }, ..Setup::default() })
}

#[test]
fn core_and_legacy_drawing_take_turns() {
    let expected = picture(Player::Mesa, draw_legacy);
    let masks = SHORTCUTS.iter().chain([SHORTCUTS, Features::empty()]);
    for (masked, in_frame) in masks.flat_map(|masked| [(masked, false), (masked, true)]) {
        let _context = guest_without(masked);
        on_driver(set_up_core_drawing);
        let before = bindings();
        for _ in 0..2 {
            gl::Clear(gl::COLOR_BUFFER_BIT);
            with_engine(|engine| in_frame.then(|| engine.begin_frame()));
            draw_legacy();
            with_engine(|engine| in_frame.then(|| engine.end_frame()));
            on_driver(Picture::read).assert_like(&expected, Tolerance::ROUNDING, "the legacy drawing");
            assert_eq!(bindings(), before);
            draw_core();
            assert_eq!(on_driver(Picture::read).centre(), GREEN);
        }
        assert_error(gl::NO_ERROR);
    }
}

#[test]
fn settings_made_on_the_driver_are_not_taken_for_unchanged() {
    play(Player::Guest, || {
        gl::Disable(gl::SCISSOR_TEST);
        gl::ColorMask(true, true, true, true);
        on_driver(|| {
            gl::Scissor(0, 0, 1, 1);
            gl::Enable(gl::SCISSOR_TEST);
            gl::ColorMask(false, false, false, false);
        });
        assert_eq!(gl::IsEnabled(gl::SCISSOR_TEST), 1);
        gl::Disable(gl::SCISSOR_TEST);
        gl::ColorMask(true, true, true, true);
        triangle();
        assert_eq!(on_driver(Picture::read).centre(), WHITE);
    });
}

#[test]
fn a_draw_follows_what_the_caller_has_changed_on_the_driver_since_the_last() {
    let changes: [fn(); 3] = [
        || gl::Viewport(0, 0, SIZE as i32 / 4, SIZE as i32),
        || {
            gl::Enable(gl::CULL_FACE);
            gl::CullFace(gl::FRONT);
        },
        || gl::FrontFace(gl::CW),
    ];
    for change in changes {
        let scene = |between: &dyn Fn()| {
            gl::PolygonMode(gl::FRONT, gl::LINE);
            gl::LineWidth(5.0);
            square(0.9);
            between();
            gl::Color3ubv(&RED);
            square(0.5);
        };
        let expected = picture(Player::Host, || scene(&change));
        picture(Player::Guest, || scene(&|| on_driver(change))).assert_like(&expected, Tolerance::EXACT, "changed");
    }
}

#[test]
fn the_callers_bindings_do_not_change_a_random_picture() {
    for seed in seeds(10) {
        let sequence = Sequence::random(seed, SETTINGS, DRAWS);
        let beside_core = picture(Player::Guest, || {
            on_driver(|| {
                set_up_core_drawing();
                // The sequence binds that name, and would take the caller's texture for its own.
                gl::DeleteTextures(1, &1);
            });
            let program = on_driver(|| [gl::CURRENT_PROGRAM, gl::VERTEX_ARRAY_BINDING].map(integer));
            sequence.run();
            assert_eq!(on_driver(|| [gl::CURRENT_PROGRAM, gl::VERTEX_ARRAY_BINDING].map(integer)), program);
        });
        beside_core.assert_like(&picture(Player::Guest, || sequence.run()), Tolerance::EXACT, &format!("seed {seed}"));
    }
}

/// Commands that each draw a row of eight things.
fn commands_of_many_draws() -> [Box<dyn Fn()>; 4] {
    static CORNERS: [[f32; 2]; 10] = [
        [-0.9, 0.0],
        [-0.7, 0.5],
        [-0.5, 0.0],
        [-0.3, 0.5],
        [-0.1, 0.0],
        [0.1, 0.5],
        [0.3, 0.0],
        [0.5, 0.5],
        [0.7, 0.0],
        [0.9, 0.5],
    ];
    let glyph = list(|| gl::Bitmap(4, 4, 0.0, 0.0, 5.0, 0.0, &[0xa0; 16]));
    let word = list(|| (0..8).for_each(|_| gl::CallList(glyph)));
    gl::WindowPos2i(2, 2);
    gl::EnableClientState(gl::VERTEX_ARRAY);
    gl::VertexPointer(2, gl::FLOAT, 0, &CORNERS);
    let patch = [-0.5f32, -0.5, 0.0, 0.5, -0.5, 0.0, -0.5, 0.5, 0.0, 0.5, 0.5, 0.0];
    gl::Map2f(gl::MAP2_VERTEX_3, 0.0, 1.0, 3, 2, 0.0, 1.0, 6, 2, &patch);
    gl::Enable(gl::MAP2_VERTEX_3);
    gl::MapGrid2f(2, 0.0, 1.0, 8, 0.0, 1.0);
    [
        Box::new(move || gl::CallLists(8, gl::UNSIGNED_INT, &[glyph; 8])),
        Box::new(move || gl::CallList(word)),
        Box::new(|| gl::MultiDrawArrays(gl::TRIANGLES, &[0, 1, 2, 3, 4, 5, 6, 7], &[3; 8], 8)),
        Box::new(|| gl::EvalMesh2(gl::FILL, 0, 2, 0, 8)),
    ]
}

#[test]
fn the_draws_of_one_command_go_out_together_before_it_returns() {
    for index in 0..4 {
        let expected = picture(Player::Mesa, || commands_of_many_draws()[index]());
        assert!(!expected.is_blank());
        play(Player::Guest, || {
            let command = &commands_of_many_draws()[index];
            on_driver(set_up_core_drawing);
            let before = bindings();
            let draws = draws_made(&driver_calls(command));
            assert_eq!((draws, bindings()), (1, before), "command {index}");
            on_driver(Picture::read).assert_like(&expected, Tolerance::ROUNDING, &format!("command {index}"));
            on_driver(|| gl::Enable(gl::SCISSOR_TEST));
            assert_eq!(gl::IsEnabled(gl::SCISSOR_TEST), 1, "the caller has the driver again");
        });
    }
}

#[test]
fn a_list_of_many_draws_may_leave_a_block_open() {
    same_picture(|| {
        let step = list(|| {
            square(0.05);
            gl::Translatef(0.12, 0.0, 0.0);
        });
        gl::CallList(list(|| {
            (0..6).for_each(|_| gl::CallList(step));
            gl::Begin(gl::TRIANGLES);
            gl::Vertex2f(-1.5, 0.2);
        }));
        gl::Color3ubv(&RED);
        [[0.1, 0.3], [-0.6, 0.9]].iter().for_each(gl::Vertex2fv);
        gl::End();
    });
}

#[test]
fn lone_draws_find_their_vertices_whatever_came_before() {
    let scene = || {
        use_window_coordinates();
        four_texels();
        // Enough to go round the ring, with vertices of several sizes.
        for pixel in 0..3 * SIZE * SIZE {
            let [x, y] = [pixel % SIZE, pixel / SIZE % SIZE].map(|place| place as i32);
            if pixel % 7 < 3 {
                gl::Enable(gl::TEXTURE_2D)
            } else {
                gl::Disable(gl::TEXTURE_2D)
            }
            gl::Color3ubv(&[RED, GREEN, BLUE][pixel % 3]);
            gl::Recti(x, y, x + 1, y + 1);
        }
    };
    let expected = picture(Player::Host, scene);
    for masked in [Features::empty(), SHORTCUTS] {
        let _context = guest_without(masked);
        scene();
        Picture::read().assert_like(&expected, Tolerance::EXACT, &format!("without {masked:?}"));
    }
}

#[test]
fn a_full_buffer_is_used_again_once_the_driver_has_passed_its_fence() {
    if !platform().has("glBufferStorage") {
        return;
    }
    let points = |count| block(gl::POINTS, || (0..count).for_each(|_| gl::Vertex2f(0.0, 0.0)));
    play(Player::Guest, || {
        let frame = || {
            (0..50).for_each(|_| points(400));
            points(50_000);
            gl::Finish();
        };
        (0..4).for_each(|_| frame());
        let calls = driver_calls(|| (0..8).for_each(|_| frame()));
        let count = |name| calls.get(name).copied().unwrap_or(0);
        assert!(count("glFenceSync") >= 4 && count("glClientWaitSync") >= count("glFenceSync"), "{calls:?}");
        assert_eq!([count("glBufferStorage"), count("glMapBufferRange")], [0, 0], "{calls:?}");
        assert_eq!(count("glDeleteSync"), count("glFenceSync"));
    });
}

#[test]
fn drawing_after_the_drivers_context_has_gone_writes_to_none_of_its_memory() {
    if !platform().has("glBufferStorage") {
        return;
    }
    play(Player::Guest, || {
        triangle();
        Window::release();
        assert_eq!(draws_made(&driver_calls(triangle)), 0, "with no context");
        let _another = Window::core();
        assert_eq!(draws_made(&driver_calls(triangle)), 0, "with a context that the layer does not know");
    });
}

#[test]
fn a_lone_glyph_lands_on_its_pixels_under_any_viewport() {
    let scene = |viewport: [i32; 4]| {
        let noise: [u8; 160] = std::array::from_fn(|byte| (byte as u32 + 1).wrapping_mul(0x9E37_79B9).to_be_bytes()[0]);
        gl::PolygonStipple(&[0xcc; 128]);
        gl::Enable(gl::POLYGON_STIPPLE);
        gl::Viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
        let glyphs =
            [[3, 5, 8, 13], [27, 25, 9, 15], [-2, 50, 11, 7], [31, 0, 32, 32], [20, 44, 33, 4], [56, 55, 8, 9]];
        for (glyph, [x, y, width, height]) in glyphs.into_iter().enumerate() {
            gl::Color3ubv(&[RED, GREEN, BLUE][glyph % 3]);
            gl::WindowPos2i(x, y);
            gl::Bitmap(width, height, 0.0, 0.0, 0.0, 0.0, &noise);
        }
        gl::Recti(-1, 0, 0, 1);
    };
    for viewport in [[0, 0, SIZE as i32, SIZE as i32], [3, 5, 41, 37], [-7, -33, 1001, 777]] {
        let expected = picture(Player::Host, || scene(viewport));
        picture(Player::Guest, || scene(viewport)).assert_like(&expected, Tolerance::EXACT, &format!("{viewport:?}"));
    }
}

#[test]
fn a_lone_glyph_changes_neither_the_viewport_nor_a_texture() {
    play(Player::Guest, || {
        gl::WindowPos2i(2, 2);
        let glyph = || gl::Bitmap(4, 4, 0.0, 0.0, 5.0, 0.0, &[0xa0; 16]);
        glyph();
        let calls = driver_calls(glyph);
        assert!(draws_made(&calls) == 1 && !calls.contains_key("glViewport") && !calls.contains_key("glBindTexture"));
    });
}

#[test]
fn lone_draws_follow_the_caller_to_a_framebuffer_of_its_own_and_back() {
    play(Player::Guest, || {
        triangle();
        let mut framebuffer = 0;
        on_driver(|| {
            gl::GenFramebuffers(1, &mut framebuffer);
            gl::BindFramebuffer(gl::FRAMEBUFFER, framebuffer);
        });
        triangle();
        assert_error(gl::INVALID_FRAMEBUFFER_OPERATION);
        on_driver(|| gl::BindFramebuffer(gl::FRAMEBUFFER, 0));
        gl::Color3ubv(&RED);
        triangle();
        assert_eq!(on_driver(Picture::read).centre(), RED);
    });
}

#[test]
fn a_lone_draw_like_the_last_sets_no_pointer() {
    play(Player::Guest, || {
        triangle();
        let calls = driver_calls(|| square(0.5));
        let has_base_vertex = calls.keys().any(|name| name.ends_with("BaseVertex"));
        assert!(has_base_vertex || platform().is_es(), "{calls:?}");
        assert_eq!(pointers_set(&calls) == 0, has_base_vertex, "{calls:?}");
    });
}
