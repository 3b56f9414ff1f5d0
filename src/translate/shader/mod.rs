//! State becomes a small [`Key`], and the key becomes GLSL 3.30 or ES 3.00. Nothing here calls the driver.
//!
//! A stage's `main` is written line by line, with calls to the short functions in `glsl/`. Whatever a line asks for
//! (an attribute, a constant, a varying) is noted as it is asked for, and the declarations and the [`Interface`] that
//! feeds them are made from those notes. So a program holds only what it uses, and no layout is written twice.
//!
//! Constants come in two uniform blocks. The *scene* holds what is the same for a whole draw. An *object* record holds
//! matrices and materials; where a draw merges several objects, each vertex says which record is its own.

mod constants;
mod derive;
mod expanded;
mod fragment;
mod geometry;
mod key;
mod library;
mod lighting;
pub mod lookup;
mod merge;
mod record;
mod text;
mod texturing;
mod user;
mod vertex;
mod writer;

pub use constants::{Constant, Member, Window};
pub use derive::Conditions;
pub use key::*;
pub use merge::{Shading, Switched};
pub use record::{Finish, ObjectConstant, RecordMembers};
pub use text::{Generated, Objects, Sources};
pub use user::{CAPTURED, CAPTURED_SLOTS, Output, UserStage, UserStages};
pub use writer::{FLAT_UNIFORM, Interface, OBJECT_BLOCK, RECORD_INPUT, SCENE_BLOCK, input_name, input_named};

use writer::Writer;

/// Writes the program for `key`. Around a user's stages it writes the `main` functions that call theirs.
pub fn generate(key: &Key, user: &UserStages) -> Generated {
    let mut writer = Writer::new(key, user);
    // Last stage first: what it reads is what the stages before it have to deliver.
    let fragment = writer.stage(fragment::write);
    let geometry_reads = geometry::request_inputs(&mut writer);
    let vertex = writer.stage(vertex::write);
    let geometry = geometry_reads.then(|| writer.stage(geometry::write));
    writer.finish(vertex, geometry, fragment)
}
