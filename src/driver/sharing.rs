//! Finds out whether two of the driver's contexts share their objects. OpenGL cannot be asked, and a name that is used
//! in the wrong context may turn an offset into an address.

use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;

use super::{Driver, objects, send_commands};
use crate::base::enums as e;
use crate::state::hidden::HiddenObject;
use crate::state::names::Namespace;

/// A buffer with contents that no other has. Only the contexts of one share group can read them.
#[derive(Debug)]
pub struct Witness {
    buffer: Arc<HiddenObject>,
    secret: [u8; 8],
}

impl Witness {
    pub fn new(driver: &mut Driver) -> Option<Self> {
        let secret = RandomState::new().hash_one(()).to_ne_bytes();
        let buffer = driver.static_buffer(e::ARRAY_BUFFER, &secret).ok()?;
        send_commands(true);
        Some(Witness { buffer, secret })
    }

    pub fn is_seen_by(&self, driver: &Driver) -> bool {
        let (name, mut found) = (self.buffer.name(), [0; 8]);
        if objects::exists(Namespace::Buffer, name) && driver.describe_buffer(name).0 == found.len() {
            driver.read_buffer_into(name, 0, &mut found);
        }
        found == self.secret
    }
}
