//! The display list commands (section 5.4).
//!
//! A command is recorded as a closure over copies of its arguments, and validated when it runs, by the same code as a
//! direct call. What a list draws is compiled by [`crate::render::list`].

mod record;
mod run;

use std::sync::Arc;

use bytemuck::pod_read_unaligned;

use super::check_count;
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, invalid_value, out_of_memory, require};
use crate::base::limits::GENERATED_LISTS;
use crate::commands::engine::Engine;
use crate::render::list;
use record::Recorder;
use rustc_hash::FxHashMap;

/// A recorded call, with its command's name.
type Command = (&'static str, Box<dyn Fn(&mut Engine) -> Result + Send + Sync>);

#[derive(Default)]
pub struct List {
    commands: Vec<Command>,
    /// Its nodes give the order of commands and meshes.
    geometry: list::List,
    /// About how many times a call of it draws.
    draws: usize,
}

/// The lists of a share group.
#[derive(Default)]
pub struct Lists {
    pub by_name: FxHashMap<u32, Arc<List>>,
    /// No name above this has been used.
    pub highest: u32,
}

/// A context's part in recording and calling lists.
#[derive(Default)]
pub struct ListState {
    pub recorder: Option<Box<Recorder>>,
    /// The current values before the primitive that a single command is drawing.
    before_whole: Option<crate::state::Current>,
    depth: usize,
    ignored_calls: usize,
}

/// The bytes of one name in `glCallLists`; 0 for a bad type.
pub fn list_name_size(kind: u32) -> i64 {
    match kind {
        e::BYTE | e::UNSIGNED_BYTE => 1,
        e::SHORT | e::UNSIGNED_SHORT | e::_2_BYTES => 2,
        e::_3_BYTES => 3,
        e::INT | e::UNSIGNED_INT | e::FLOAT | e::_4_BYTES => 4,
        _ => 0,
    }
}

fn list_offset(kind: u32, bytes: &[u8]) -> u32 {
    match kind {
        e::BYTE => bytes[0] as i8 as u32,
        e::SHORT => pod_read_unaligned::<i16>(bytes) as u32,
        e::UNSIGNED_SHORT => pod_read_unaligned::<u16>(bytes).into(),
        e::INT | e::UNSIGNED_INT => pod_read_unaligned(bytes),
        e::FLOAT => pod_read_unaligned::<f32>(bytes) as i32 as u32,
        _ => bytes.iter().fold(0, |offset, &byte| offset << 8 | u32::from(byte)),
    }
}

impl Lists {
    /// The first of `count` unused names in a row.
    fn free_range(&self, count: u32) -> Option<u32> {
        if self.highest.checked_add(count).is_some() {
            return Some(self.highest + 1);
        }
        let mut used: Vec<u32> = self.by_name.keys().copied().chain([0, u32::MAX]).collect();
        used.sort_unstable();
        used.windows(2).find(|pair| pair[1] - pair[0] > count).map(|pair| pair[0] + 1)
    }

    fn insert(&mut self, name: u32, list: Arc<List>) {
        self.by_name.insert(name, list);
        self.highest = self.highest.max(name);
    }
}

impl Engine {
    pub(crate) fn gen_lists(&mut self, range: i32) -> Result<u32> {
        check_count(range)?;
        require(range as usize <= GENERATED_LISTS, out_of_memory("range is more lists than one call can make"))?;
        let (mut lists, empty) = (self.shared.lists.lock(), Arc::<List>::default());
        let Some(first) = lists.free_range(range as u32).filter(|_| range != 0) else { return Ok(0) };
        lists.by_name.try_reserve(range as usize)?;
        (0..range as u32).for_each(|offset| lists.insert(first + offset, empty.clone()));
        Ok(first)
    }

    pub(crate) fn delete_lists(&mut self, first: u32, range: i32) -> Result {
        check_count(range)?;
        let lists = &mut self.shared.lists.lock().by_name;
        let names = u64::from(first)..(u64::from(first) + range as u64).min(1 << 32);
        if range as usize > lists.len() {
            lists.retain(|&name, _| !names.contains(&name.into()));
        } else {
            names.for_each(|name| drop(lists.remove(&(name as u32))));
        }
        self.shared.hidden.collect_garbage();
        Ok(())
    }

    pub(crate) fn is_list(&self, name: u32) -> Result<bool> {
        Ok(self.shared.lists.lock().by_name.contains_key(&name))
    }

    pub(crate) fn new_list(&mut self, name: u32, mode: u32) -> Result {
        require(name != 0, invalid_value("list must not be 0: take a name from glGenLists"))?;
        let is_mode = matches!(mode, e::COMPILE | e::COMPILE_AND_EXECUTE);
        require(is_mode, invalid_enum("mode must be GL_COMPILE or GL_COMPILE_AND_EXECUTE"))?;
        require(!self.is_recording(), invalid_operation("the last glNewList has no glEndList yet"))?;
        self.lists.recorder = Some(Box::new(Recorder::new(name, mode == e::COMPILE_AND_EXECUTE)));
        Ok(())
    }

    pub(crate) fn end_list(&mut self) -> Result {
        let recorder = self.lists.recorder.take().ok_or(invalid_operation("there is no glNewList to end"))?;
        let (name, list) = (recorder.name, recorder.finish()?);
        let mut lists = self.shared.lists.lock();
        lists.by_name.try_reserve(1)?;
        lists.insert(name, Arc::new(list));
        Ok(())
    }

    pub(crate) fn call_lists(&mut self, count: i32, kind: u32, names: &[u8]) -> Result {
        let (size, base) = (list_name_size(kind) as usize, self.state.list_base);
        require(size != 0, invalid_enum("type must be a type of list names, such as GL_UNSIGNED_BYTE"))?;
        check_count(count)?;
        let mut names = names.chunks_exact(size).map(|bytes| base.wrapping_add(list_offset(kind, bytes)));
        self.draw_together(names.len(), |gl| names.try_for_each(|name| gl.call_list(name)))
    }

    pub(crate) fn list_base(&mut self, base: u32) -> Result {
        self.state.list_base = base;
        Ok(())
    }
}
