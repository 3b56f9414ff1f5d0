//! Plays one test body on Mesa's compatibility profile, the oracle, and on fixedgl in each of its modes.
//!
//! A body calls [`gl`] as a C program would. Whichever [`Context`] is current on the thread answers.

mod angle;
mod call;
mod context;
pub mod gl;
mod picture;
mod platform;
mod pose;
mod process;
mod query;
pub mod shapes;
mod spy;
mod state;
mod window;

use std::fmt::Debug;

pub use call::{Argument, Call, signature_of};
pub use context::{Context, Player, Setup, on_driver, with_engine};
pub use picture::{Picture, Tolerance};
pub use platform::{Platform, platform};
pub use pose::in_one_task;
pub use process::in_own_process;
pub use query::*;
pub use spy::{Shader, compiled_shaders, draws_made, driver_calls, loader, mapped_bytes, mappings, pointers_set};
pub use state::{State, state_names};
pub use window::{Profile, SIZE, Window};

/// Plays `body` on a fresh context, which must be left without an error.
#[track_caller]
pub fn play<T>(player: Player, body: impl FnOnce() -> T) -> T {
    let _context = Context::new(player);
    let value = body();
    with_engine(|engine| engine.flush());
    assert_error(gl::NO_ERROR);
    value
}

/// Plays `body` on fixedgl in each mode. For what Mesa lacks, or does against the specification.
#[track_caller]
pub fn on_layer(body: impl Fn()) {
    for player in Player::LAYER {
        play(player, &body);
    }
}

/// Plays `body` on Mesa, which checks the test's own expectations, and then on fixedgl.
#[track_caller]
pub fn on_all(body: impl Fn()) {
    play(Player::Mesa, &body);
    on_layer(body);
}

/// Checks that `body` returns on fixedgl what it returns on Mesa, and gives that value.
#[track_caller]
pub fn same_answer<T: PartialEq + Debug>(body: impl Fn() -> T) -> T {
    let expected = play(Player::Mesa, &body);
    for player in Player::LAYER {
        assert_eq!(play(player, &body), expected, "{player:?} (left) differs from Mesa (right)");
    }
    expected
}

/// Checks that `body` draws something, and the same on fixedgl as on Mesa.
#[track_caller]
pub fn same_picture(body: impl Fn()) -> Picture {
    same_picture_within(Tolerance::ROUNDING, body)
}

#[track_caller]
pub fn same_picture_within(tolerance: Tolerance, body: impl Fn()) -> Picture {
    let expected = picture(Player::Mesa, &body);
    assert!(!expected.is_blank(), "Mesa draws nothing");
    for player in Player::LAYER {
        picture(player, &body).with_edges_of(&expected).assert_like(&expected, tolerance, &format!("{player:?}"));
    }
    expected
}

/// What `body` draws on a fresh context.
#[track_caller]
pub fn picture(player: Player, body: impl FnOnce()) -> Picture {
    play(player, || {
        body();
        Picture::read()
    })
}

/// Checks a generated file, named from `tests/`. With `FIXEDGL_TEST_BLESS` set, writes it instead.
#[track_caller]
pub fn assert_fresh(path: &str, text: &str) {
    let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    if std::env::var_os("FIXEDGL_TEST_BLESS").is_some() {
        std::fs::write(&path, text).unwrap();
    }
    let stored = std::fs::read_to_string(&path).unwrap_or_default();
    let line = stored.lines().zip(text.lines()).take_while(|(old, new)| old == new).count() + 1;
    assert!(stored == text, "{} is out of date from line {line}; FIXEDGL_TEST_BLESS=1 rewrites it", path.display());
}
