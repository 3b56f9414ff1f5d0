//! State becomes a small [`Key`], and the key becomes GLSL 3.30 core. Nothing here calls the driver.

mod key;

pub use key::*;
