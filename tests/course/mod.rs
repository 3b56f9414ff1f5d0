//! What the code of graphics courses does, rightly or wrongly, and where other layers have stumbled over it.

mod legal;
mod merging;
mod sloppy;
