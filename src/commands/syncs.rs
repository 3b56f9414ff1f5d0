//! Sync objects (`ARB_sync`).
//!
//! A browser signals no fence before the program returns to it, so waiting for one would never end. Nor is there a need:
//! WebGL maps nothing and shares nothing, and every command sees the results of those before. There a sync object has
//! no fence behind it, and is signalled from the start.

use rustc_hash::FxHashMap;

use super::check_count;
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_value, require};
use crate::base::features::Features;
use crate::commands::engine::Engine;
use crate::commands::table::types::GLsync;
use crate::driver::queries::Fence;

/// A share group's sync objects, by their handles.
#[derive(Debug, Default)]
pub struct Syncs {
    fences: FxHashMap<usize, Option<Fence>>,
    made: usize,
}

impl Engine {
    pub(crate) fn fence_sync(&mut self, condition: u32, flags: u32) -> Result<GLsync> {
        let is_condition = condition == e::SYNC_GPU_COMMANDS_COMPLETE;
        require(is_condition, invalid_enum("condition must be GL_SYNC_GPU_COMMANDS_COMPLETE"))?;
        require(flags == 0, invalid_value("flags must be 0"))?;
        self.flush();
        let (fence, mut syncs) = (self.driver.can(Features::WAITING).then(Fence::insert), self.shared.syncs.lock());
        syncs.made += 1;
        let handle = fence.map_or(std::ptr::without_provenance(syncs.made), Fence::handle);
        syncs.fences.insert(handle.addr(), fence);
        Ok(handle)
    }

    pub(super) fn fence(&self, sync: GLsync) -> Result<Option<Fence>> {
        let own = self.shared.syncs.lock().fences.get(&sync.addr()).copied();
        let callers = || Fence::adopt(Some(sync).filter(|_| self.driver.is_guest())?).map(Some);
        own.or_else(callers).ok_or(invalid_value("sync must be a sync object"))
    }

    pub(crate) fn is_sync(&self, sync: GLsync) -> Result<bool> {
        Ok(self.fence(sync).is_ok())
    }

    pub(crate) fn delete_sync(&mut self, sync: GLsync) -> Result {
        if !sync.is_null() {
            let fence = self.fence(sync)?;
            self.shared.syncs.lock().fences.remove(&sync.addr());
            self.shared.labels.lock().remove(&(e::SYNC_FENCE, sync.addr()));
            fence.into_iter().for_each(Fence::delete);
        }
        Ok(())
    }

    pub(crate) fn client_wait_sync(&mut self, sync: GLsync, flags: u32, nanoseconds: u64) -> Result<u32> {
        let is_known = flags & !e::SYNC_FLUSH_COMMANDS_BIT == 0;
        require(is_known, invalid_value("flags must be 0 or GL_SYNC_FLUSH_COMMANDS_BIT"))?;
        Ok(self.fence(sync)?.map_or(e::ALREADY_SIGNALED, |fence| fence.wait(flags, nanoseconds)))
    }

    pub(crate) fn wait_sync(&mut self, sync: GLsync, flags: u32, timeout: u64) -> Result {
        require(flags == 0 && timeout == u64::MAX, invalid_value("flags must be 0 and timeout GL_TIMEOUT_IGNORED"))?;
        self.fence(sync)?.into_iter().for_each(Fence::hold_commands);
        Ok(())
    }

    pub(crate) fn get_sync(
        &mut self,
        sync: GLsync,
        pname: u32,
        room: i32,
        length: Option<&mut [i32]>,
        values: &mut [i32],
    ) -> Result {
        let fence = self.fence(sync)?;
        let value = match pname {
            e::OBJECT_TYPE => e::SYNC_FENCE,
            e::SYNC_CONDITION => e::SYNC_GPU_COMMANDS_COMPLETE,
            e::SYNC_FLAGS => 0,
            e::SYNC_STATUS if fence.is_some_and(|fence| fence.wait(0, 0) == e::TIMEOUT_EXPIRED) => e::UNSIGNALED,
            e::SYNC_STATUS => e::SIGNALED,
            _ => return Err(invalid_enum("pname must be a parameter of a sync object, such as GL_SYNC_STATUS")),
        };
        check_count(room)?;
        length.unwrap_or_default().fill(values.len() as i32);
        values.fill(value as i32);
        Ok(())
    }
}
