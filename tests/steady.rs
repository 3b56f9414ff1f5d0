//! What a frame costs once it has been drawn a few times, counted and not timed.

use std::collections::BTreeMap;

use crate::allocator::usage;
use crate::harness::shapes::*;
use crate::harness::*;

/// A frame of `count` objects that differ in matrix, colour and material.
fn objects(count: usize, draw: &dyn Fn()) {
    gl::Clear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT);
    gl::Lightfv(gl::LIGHT0, gl::POSITION, &[1.0, 1.0, 2.0, 1.0]);
    for index in 0..count {
        let share = index as f32 / count as f32;
        gl::PushMatrix();
        gl::Translatef(share, 0.0, 0.0);
        gl::Color3f(share, 0.5, 0.5);
        gl::Materialfv(gl::FRONT, gl::SPECULAR, &[share, share, share, 1.0]);
        draw();
        gl::PopMatrix();
    }
    gl::Flush();
}

/// Gives `check` each way of drawing an object, after enough frames for every buffer to reach its size.
fn for_each_way(player: Player, check: impl Fn(&str, &dyn Fn())) {
    static CORNERS: [f64; 12] = [0.0, 0.0, 0.0, 0.1, 0.0, 0.0, 0.1, 0.1, 0.0, 0.0, 0.1, 0.0];
    play(player, || {
        use_camera();
        four_texels();
        [gl::LIGHTING, gl::LIGHT0, gl::COLOR_MATERIAL, gl::TEXTURE_2D].into_iter().for_each(gl::Enable);
        gl::EnableClientState(gl::VERTEX_ARRAY);
        gl::VertexPointer(3, gl::DOUBLE, 0, &CORNERS);
        let name = list(|| square(0.1));
        let painted = || {
            block(gl::TRIANGLES, || {
                for (index, corner) in CORNERS.as_chunks::<3>().0.iter().enumerate() {
                    gl::Materialfv(gl::FRONT, gl::EMISSION, &[index as f32 / 4.0; 4]);
                    gl::Vertex3dv(corner);
                }
            });
        };
        let guarded = || {
            gl::PushAttrib(gl::ENABLE_BIT | gl::LIGHTING_BIT);
            square(0.1);
            gl::PopAttrib();
        };
        let ways: [(&str, &dyn Fn()); 7] = [
            ("materials by vertex", &painted),
            ("attribute stack", &guarded),
            ("blocks", &|| square(0.1)),
            ("arrays", &|| gl::DrawArrays(gl::QUADS, 0, 4)),
            ("indices", &|| gl::DrawElements(gl::TRIANGLES, 6, gl::UNSIGNED_BYTE, &[0u8, 1, 2, 0, 2, 3])),
            ("lists", &|| gl::CallList(name)),
            ("glyphs", &|| gl::Bitmap(4, 4, 0.0, 0.0, 0.0, 0.0, &[0xa0; 16])),
        ];
        for (way, draw) in ways {
            (0..4).for_each(|_| objects(100, draw));
            check(way, draw);
        }
    });
}

fn total(calls: &BTreeMap<&str, u32>, prefixes: &[&str]) -> u32 {
    calls
        .iter()
        .filter(|(name, _)| prefixes.iter().any(|prefix| name.starts_with(prefix)))
        .map(|(_, count)| count)
        .sum()
}

#[test]
fn a_frame_allocates_nothing() {
    for player in Player::LAYER {
        for_each_way(player, |way, draw| assert_eq!(usage(|| objects(100, draw)).allocations, 0, "{way}"));
    }
}

#[test]
fn a_frame_asks_the_driver_nothing_and_compiles_nothing() {
    for_each_way(Player::Host, |way, draw| {
        let calls = driver_calls(|| objects(100, draw));
        let slow = ["glGet", "glIs", "glCheck", "glFinish", "glReadPixels", "glCompile", "glLink", "glGen", "glCreate"];
        assert_eq!(total(&calls, &slow), 0, "{way}: {calls:?}");
    });
}

#[test]
fn nor_does_a_program_that_asks_and_streams_in_each_frame() {
    play(Player::Host, || {
        let frame = || {
            gl::PushAttrib(gl::ALL_ATTRIB_BITS);
            gl::BindBuffer(gl::ARRAY_BUFFER, 1);
            gl::BufferData(gl::ARRAY_BUFFER, 24, &[0.0f32, 0.0, 1.0, 0.0, 0.0, 1.0], gl::STREAM_DRAW);
            gl::GetBufferParameteriv(gl::ARRAY_BUFFER, gl::BUFFER_SIZE, &mut 0);
            gl::EnableClientState(gl::VERTEX_ARRAY);
            gl::VertexPointer(2, gl::FLOAT, 0, gl::NULL);
            objects(1, &|| gl::DrawArrays(gl::TRIANGLES, 0, 3));
            gl::PopAttrib();
            gl::LineWidth(-1.0);
            assert_eq!(gl::GetError(), gl::INVALID_VALUE);
        };
        let names = ["context", "capability", "array", "unit", "target"].map(state_names).concat();
        let limits =
            [("limit", gl::MAX_TEXTURE_SIZE), ("limit", gl::MAX_VARYING_FLOATS), ("limit", gl::MAX_DRAW_BUFFERS)];
        let asks = |work: &dyn Fn()| {
            work();
            total(&driver_calls(work), &["glGet", "glIs", "glCheck"]) > 0
        };
        let asked = names.into_iter().chain(limits).filter(|&(_, pname)| asks(&|| _ = floats::<1>(pname)));
        assert_eq!(asked.map(|(name, _)| name).collect::<Vec<_>>(), [""; 0]);
        assert!(!asks(&frame), "{:?}", driver_calls(frame));
    });
}

#[test]
fn a_hundred_objects_share_a_few_draws_unless_batching_is_off() {
    let draws = |draw: &dyn Fn()| total(&driver_calls(|| objects(100, draw)), &["glDraw", "glMultiDraw"]);
    for player in [Player::Host, Player::Framed] {
        for_each_way(player, |way, draw| assert!((1..=4).contains(&draws(draw)), "{way}: {} draws", draws(draw)));
    }
    for_each_way(Player::Unbatched, |way, draw| assert_eq!(draws(draw), 100, "{way}"));
}

#[test]
fn redundant_settings_reach_neither_the_driver_nor_the_batch() {
    play(Player::Host, || {
        let settle = || {
            [gl::BLEND, gl::DEPTH_TEST, gl::TEXTURE_2D, gl::LIGHTING].into_iter().for_each(gl::Enable);
            gl::BlendFunc(gl::ONE, gl::ONE);
            gl::BindTexture(gl::TEXTURE_2D, 1);
            gl::ShadeModel(gl::FLAT);
            gl::Viewport(0, 0, 32, 32);
            gl::LineWidth(2.0);
            triangle();
        };
        settle();
        assert_eq!(driver_calls(settle), BTreeMap::new());
    });
}
