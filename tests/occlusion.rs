//! Query and sync objects, and conditional rendering.

use crate::harness::shapes::*;
use crate::harness::*;

fn counted(target: u32, name: u32, draw: impl FnOnce()) -> u32 {
    gl::BeginQuery(target, name);
    draw();
    gl::EndQuery(target);
    let (mut is_there, mut count) = (0u32, u32::MAX);
    gl::Finish();
    while is_there == 0 {
        gl::GetQueryObjectuiv(name, gl::QUERY_RESULT_AVAILABLE, &mut is_there);
    }
    gl::GetQueryObjectuiv(name, gl::QUERY_RESULT, &mut count);
    count
}

fn samples(draw: impl FnOnce()) -> u32 {
    counted(gl::SAMPLES_PASSED, 1, draw)
}

#[test]
fn what_nothing_hides_is_counted_on_any_driver() {
    let counts = same_answer(|| {
        static CORNERS: [f32; 8] = [0.0, 0.0, 0.5, 0.0, 0.5, 0.25, 0.0, 0.25];
        gl::EnableClientState(gl::VERTEX_ARRAY);
        gl::VertexPointer(2, gl::FLOAT, 0, &CORNERS);
        gl::Enable(gl::CULL_FACE);
        [
            samples(|| gl::Rectf(0.5, 0.5, 3.0, 3.0)),
            samples(|| gl::DrawArrays(gl::QUADS, 0, 4)),
            samples(|| [1.0, -1.0].into_iter().for_each(|x| gl::Rectf(0.0, 0.0, x, 1.0))),
            samples(|| gl::DrawPixels(3, 5, gl::RGBA, gl::UNSIGNED_BYTE, &[255u8; 60])),
            samples(|| gl::Bitmap(3, 2, 0.0, 0.0, 0.0, 0.0, &[0xbfu8; 8])),
            samples(|| gl::Clear(gl::COLOR_BUFFER_BIT)),
        ]
    });
    assert_eq!(counts, [256, 128, 1024, 15, 4, 0]);
}

#[test]
fn what_is_hidden_counts_nothing_and_what_shows_counts_at_least_that() {
    on_all(|| {
        gl::Clear(gl::DEPTH_BUFFER_BIT);
        gl::Enable(gl::DEPTH_TEST);
        gl::Rectf(-1.0, -1.0, 0.0, 1.0);
        gl::DepthMask(false);
        assert_eq!(samples(|| gl::Rectf(-1.0, -1.0, -0.5, 1.0)), 0);
        assert_eq!(counted(gl::ANY_SAMPLES_PASSED, 2, || square(0.5)), 1);
        let (shown, name) = (samples(|| square(0.5)), list(|| square(0.5)));
        let most = if platform().is_es() { [1024, 4096] } else { [512; 2] };
        assert!((512..=most[0]).contains(&shown), "{shown}");
        assert!((512..=most[1]).contains(&samples(|| gl::CallList(name))));
    });
}

#[test]
fn a_program_that_waits_in_a_browser_gets_the_querys_earlier_result() {
    on_layer(|| {
        let (hidden, shown) = (|| gl::Rectf(2.0, 2.0, 3.0, 3.0), || gl::Rectf(0.0, 0.0, 1.0, 1.0));
        let first = in_one_task(|| samples(shown));
        assert_eq!([first, samples(hidden)], [1024, 0]);
        assert_eq!(in_one_task(|| samples(shown)), if platform().is_browser() { 0 } else { 1024 });
    });
}

#[test]
fn one_occlusion_query_is_under_way_at_a_time_and_keeps_its_target() {
    on_all(|| {
        gl::BeginQuery(gl::SAMPLES_PASSED, 1);
        gl::BeginQuery(gl::ANY_SAMPLES_PASSED, 2);
        assert_error(gl::INVALID_OPERATION);
        gl::EndQuery(gl::SAMPLES_PASSED);
        gl::BeginQuery(gl::ANY_SAMPLES_PASSED, 1);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn a_fence_is_signalled_in_the_end_and_gone_when_deleted() {
    on_all(|| {
        triangle();
        let sync = gl::FenceSync(gl::SYNC_GPU_COMMANDS_COMPLETE, 0u32);
        let outcome = gl::ClientWaitSync(sync, gl::SYNC_FLUSH_COMMANDS_BIT, u64::MAX);
        assert!([gl::ALREADY_SIGNALED, gl::CONDITION_SATISFIED].contains(&outcome));
        let (mut length, mut status) = (0, 0);
        gl::GetSynciv(sync, gl::SYNC_STATUS, 4, &mut length, &mut status);
        assert_eq!((length, status as u32), (1, gl::SIGNALED));
        gl::DeleteSync(sync);
        assert_eq!((gl::IsSync(sync), gl::ClientWaitSync(sync, 0u32, 0u64)), (0, gl::WAIT_FAILED));
        assert_error(gl::INVALID_VALUE);
    });
}

#[test]
fn conditional_draws_follow_their_query() {
    on_all(|| {
        if platform().is_es() {
            return;
        }
        for (side, shown) in [(0.0, [0; 4]), (0.1, [255; 4])] {
            gl::ColorMask(false, false, false, false);
            samples(|| square(side));
            gl::ColorMask(true, true, true, true);
            gl::BeginConditionalRender(1u32, gl::QUERY_WAIT);
            square(0.5);
            gl::EndConditionalRender();
            assert_eq!(Picture::read().centre(), shown);
        }
    });
}
