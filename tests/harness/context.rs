//! Who answers the calls of a test.

use std::cell::Cell;
use std::ptr::NonNull;

use fixedgl::__private::{Engine, EngineConfig, Features, Mode, Options, load_driver};

use super::platform::{Platform, platform};
use super::spy::loader;
use super::window::{Profile, Window};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Player {
    /// The driver's own compatibility profile.
    Mesa,
    /// fixedgl as the launcher runs it.
    Host,
    /// The same with batching off.
    Unbatched,
    /// fixedgl as the C library and the crate run it.
    Guest,
    /// The same inside a frame scope.
    Framed,
}

impl Player {
    pub const LAYER: [Player; 4] = [Player::Host, Player::Unbatched, Player::Guest, Player::Framed];
}

/// What is unusual about a context.
#[derive(Default)]
pub struct Setup<'a> {
    pub options: Options,
    /// Whether the program asked for OpenGL 3.0 or later.
    pub modern: bool,
    pub samples: i32,
    pub share: Option<&'a Context>,
}

thread_local! {
    static CURRENT: Cell<Option<NonNull<Engine>>> = const { Cell::new(None) };
}

/// A window and, unless Mesa plays, an engine on its context.
pub struct Context {
    player: Player,
    engine: Option<NonNull<Engine>>,
    window: Window,
}

// SAFETY: the engine is owned and `Send`. A test releases a context before it hands it to another thread.
unsafe impl Send for Context {}

impl Context {
    /// A fresh context, made current.
    pub fn new(player: Player) -> Self {
        Self::with(player, Setup::default())
    }

    pub fn with(player: Player, setup: Setup) -> Self {
        flush_current();
        let profile = if player == Player::Mesa { Profile::Compatibility } else { Profile::Core };
        let window = Window::new(profile, setup.samples, setup.share.map(|context| &context.window));
        let engine = (player != Player::Mesa).then(|| NonNull::from(Box::leak(new_engine(player, setup))));
        CURRENT.set(engine);
        Context { player, engine, window }
    }

    pub fn make_current(&self) {
        flush_current();
        self.window.make_current();
        CURRENT.set(self.engine);
    }

    /// Leaves the thread without a context.
    pub fn release() {
        flush_current();
        Window::release();
    }
}

fn flush_current() {
    if let Some(mut engine) = CURRENT.take() {
        // SAFETY: a context clears `CURRENT` before it frees its engine.
        unsafe { engine.as_mut() }.flush();
    }
}

fn new_engine(player: Player, setup: Setup) -> Box<Engine> {
    let mut config = EngineConfig { modern: setup.modern, accum_bits: 16, ..EngineConfig::default() };
    config.options = Options { batching: player != Player::Unbatched, ..setup.options };
    if platform() == Platform::Least {
        config.options.masked |= Features::HIGHER_LIMITS;
    }
    config.mode = if matches!(player, Player::Host | Player::Unbatched) { Mode::Host } else { Mode::Guest };
    // SAFETY: the window's context is current, and `Context` keeps it so whenever the engine is. `share` is alive.
    let mut engine = unsafe {
        if let Some(sibling) = setup.share.and_then(|context| context.engine) {
            config.shared = sibling.as_ref().share_group();
        }
        load_driver(loader).and_then(|()| Engine::new(config)).unwrap()
    };
    if player == Player::Framed {
        engine.begin_frame();
    }
    engine
}

impl Drop for Context {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("the player was {:?}", self.player);
        }
        if CURRENT.get() == self.engine {
            CURRENT.set(None);
        }
        // SAFETY: it was leaked from a box, and is no longer current.
        drop(self.engine.map(|engine| unsafe { Box::from_raw(engine.as_ptr()) }));
    }
}

pub(super) fn current_engine() -> Option<NonNull<Engine>> {
    CURRENT.get()
}

/// Lends the current engine; `None` while the driver answers.
#[inline]
pub fn with_engine<T>(body: impl FnOnce(&mut Engine) -> T) -> Option<T> {
    // SAFETY: a context clears `CURRENT` before it frees its engine, and the engine never calls back into a test.
    CURRENT.get().map(|mut engine| body(unsafe { engine.as_mut() }))
}

/// Sends the calls of `body` past the engine, as a guest's caller may.
pub fn on_driver<T>(body: impl FnOnce() -> T) -> T {
    let engine = CURRENT.take();
    let value = body();
    CURRENT.set(engine);
    value
}
