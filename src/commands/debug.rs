//! Debug output and object labels (`KHR_debug`). The layer filters and logs the messages itself, so a program hears of
//! its errors in words on any driver. A driver that has messages of its own adds them.

use std::ffi::{c_char, c_void};

use parking_lot::Mutex;

use super::table::command;
use super::table::types::GLDEBUGPROC;
use super::{Answer, TextOut, check_count};
use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::base::limits::{DEBUG_GROUPS, DEBUG_LABEL, DEBUG_MESSAGE, DEBUG_MESSAGES};
use crate::commands::engine::Engine;
use crate::driver::debug;
use crate::state::debug::{Callback, Labels, Message, Selection};
use crate::state::names::Namespace;

const BAD_ENUM: Error = invalid_enum("the source, the type or the severity is not one that this command takes");

fn is_source(source: u32) -> bool {
    (e::DEBUG_SOURCE_API..=e::DEBUG_SOURCE_OTHER).contains(&source)
}

fn is_kind(kind: u32) -> bool {
    matches!(kind, e::DEBUG_TYPE_ERROR..=e::DEBUG_TYPE_OTHER | e::DEBUG_TYPE_MARKER..=e::DEBUG_TYPE_POP_GROUP)
}

fn is_severity(severity: u32) -> bool {
    matches!(severity, e::DEBUG_SEVERITY_HIGH..=e::DEBUG_SEVERITY_LOW | e::DEBUG_SEVERITY_NOTIFICATION)
}

fn programs_message(header @ [source, kind, _, severity]: [u32; 4], text: &[u8]) -> Result<Message> {
    let is_programs = matches!(source, e::DEBUG_SOURCE_APPLICATION | e::DEBUG_SOURCE_THIRD_PARTY);
    require(is_programs && is_kind(kind) && is_severity(severity), BAD_ENUM)?;
    require(text.len() < DEBUG_MESSAGE, invalid_value("the text must be shorter than GL_MAX_DEBUG_MESSAGE_LENGTH"))?;
    Ok(Message::new(header, text))
}

impl Engine {
    /// Tells the program of a refused command, unless the driver has.
    pub(super) fn post_error(&self, error: Error, command: &str, is_drivers: bool) {
        let is_news = {
            let output = self.state.debug.lock();
            output.is_on && !(is_drivers && output.hears_driver)
        };
        if is_news {
            let header = [e::DEBUG_SOURCE_API, e::DEBUG_TYPE_ERROR, error.kind() as u32, e::DEBUG_SEVERITY_HIGH];
            let text = format!("{} in {command}: {}", error.kind(), error.rule());
            debug::deliver(&self.state.debug, &Message::new(header, text.as_bytes()));
        }
    }

    pub(super) fn enable_debug_output(&mut self, cap: u32, on: bool) {
        match cap {
            e::DEBUG_OUTPUT => self.state.debug.lock().is_on = on,
            _ => self.state.debug.lock().is_synchronous = on,
        }
        self.driver.relay_messages(&self.state.debug);
    }

    /// # Safety
    /// `function` may be called with `argument` until it is replaced.
    pub(crate) unsafe fn debug_callback(&mut self, function: GLDEBUGPROC, argument: *const c_void) -> Result {
        let function = function.map_or(0, |function| (function as *const c_void).expose_provenance());
        self.state.debug.lock().callback = Callback { function, argument: argument.expose_provenance() };
        self.driver.relay_messages(&self.state.debug);
        Ok(())
    }

    pub(crate) fn debug_control(&mut self, chosen: [u32; 3], count: i32, ids: &[u32], on: bool) -> Result {
        check_count(count)?;
        let ([source, kind, severity], is_any) = (chosen, chosen.map(|value| value == e::DONT_CARE));
        let is_known = [is_source(source), is_kind(kind), is_severity(severity)];
        require(is_known.into_iter().zip(is_any).all(|(is_known, is_any)| is_known || is_any), BAD_ENUM)?;
        require(
            ids.is_empty() || is_any == [false, false, true],
            invalid_operation("ids need a source, a type and the severity GL_DONT_CARE"),
        )?;
        let filter = &mut self.state.debug.lock().filter;
        if ids.is_empty() {
            filter.set(Selection(chosen, None), on);
        }
        ids.iter().for_each(|&id| filter.set(Selection(chosen, Some(id)), on));
        Ok(())
    }

    pub(crate) fn insert_message(&mut self, header: [u32; 4], _length: i32, text: &[u8]) -> Result {
        programs_message(header, text).map(|message| debug::deliver(&self.state.debug, &message))
    }

    pub(crate) fn push_debug_group(&mut self, source: u32, id: u32, _length: i32, text: &[u8]) -> Result {
        let message = programs_message([source, e::DEBUG_TYPE_PUSH_GROUP, id, e::DEBUG_SEVERITY_NOTIFICATION], text)?;
        {
            let output = &mut *self.state.debug.lock();
            let full = Error::new(ErrorKind::StackOverflow, "too many debug groups are open");
            require(output.groups.len() + 1 < DEBUG_GROUPS, full)?;
            output.groups.push((message.clone(), output.filter.clone()));
        }
        self.announce_group(&message);
        Ok(())
    }

    pub(crate) fn pop_debug_group(&mut self) -> Result {
        let group = self.state.debug.lock().groups.pop();
        let (message, filter) = group.ok_or(Error::new(ErrorKind::StackUnderflow, "no debug group is open"))?;
        self.state.debug.lock().filter = filter;
        self.announce_group(&Message { kind: e::DEBUG_TYPE_POP_GROUP, ..message });
        Ok(())
    }

    fn announce_group(&mut self, message: &Message) {
        if self.driver.has_debug_output() {
            self.flush();
            debug::mark_group(Some(message).filter(|message| message.kind == e::DEBUG_TYPE_PUSH_GROUP));
        }
        debug::deliver(&self.state.debug, message);
    }

    /// `headers` take the sources, the types, the ids and the severities.
    pub(crate) fn get_debug_log(
        &mut self,
        mut headers: [Option<&mut [u32]>; 4],
        count: u32,
        room: i32,
        mut lengths: Option<&mut [i32]>,
        mut texts: Option<&mut [c_char]>,
    ) -> Result<u32> {
        check_count(if texts.is_some() { room } else { 0 })?;
        let (log, mut taken) = (&mut self.state.debug.lock().log, 0);
        while let Some(message) = log.front().filter(|_| taken < count as usize) {
            let text = message.text.as_bytes_with_nul();
            if let Some(rest) = &mut texts {
                let Some(place) = rest.split_off_mut(..text.len()) else { break };
                place.iter_mut().zip(text).for_each(|(slot, &byte)| *slot = byte as c_char);
            }
            for (values, value) in headers.iter_mut().zip([message.source, message.kind, message.id, message.severity])
            {
                values.iter_mut().for_each(|values| values[taken] = value);
            }
            lengths.iter_mut().for_each(|lengths| lengths[taken] = text.len() as i32);
            log.pop_front();
            taken += 1;
        }
        Ok(taken as u32)
    }

    /// The debug output's part of `glGet`.
    pub(super) fn query_debug(&self, pname: u32) -> Option<Answer> {
        let output = || self.state.debug.lock();
        Some(Answer::count(match pname {
            e::DEBUG_LOGGED_MESSAGES => output().log.len(),
            e::DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => output().log.front().map_or(0, |next| next.text.count_bytes() + 1),
            e::DEBUG_GROUP_STACK_DEPTH => output().groups.len() + 1,
            e::MAX_DEBUG_MESSAGE_LENGTH => DEBUG_MESSAGE,
            e::MAX_DEBUG_LOGGED_MESSAGES => DEBUG_MESSAGES,
            e::MAX_DEBUG_GROUP_STACK_DEPTH => DEBUG_GROUPS,
            e::MAX_LABEL_LENGTH => DEBUG_LABEL,
            _ => return None,
        }))
    }

    fn labels(&self, identifier: u32) -> &Mutex<Labels> {
        match identifier {
            e::VERTEX_ARRAY | e::FRAMEBUFFER | e::QUERY | e::PROGRAM_PIPELINE | e::TRANSFORM_FEEDBACK => &self.labels,
            _ => &self.shared.labels,
        }
    }

    /// Due when objects are deleted.
    pub(crate) fn forget_labels(&self, identifier: u32, is_deleted: impl Fn(usize) -> bool) {
        self.labels(identifier).lock().retain(|&(kind, name), _| kind != identifier || !is_deleted(name));
    }

    fn check_object(&mut self, identifier: u32, name: u32) -> Result {
        let exists = match identifier {
            e::BUFFER => command::IsBuffer,
            e::DISPLAY_LIST => command::IsList,
            e::FRAMEBUFFER => command::IsFramebuffer,
            e::PROGRAM => command::IsProgram,
            e::PROGRAM_PIPELINE if self.state.modern => command::IsProgramPipeline,
            e::QUERY => command::IsQuery,
            e::RENDERBUFFER => command::IsRenderbuffer,
            e::SAMPLER => command::IsSampler,
            e::SHADER => command::IsShader,
            e::TEXTURE => command::IsTexture,
            e::TRANSFORM_FEEDBACK if self.state.modern => command::IsTransformFeedback,
            e::VERTEX_ARRAY => command::IsVertexArray,
            _ => return Err(invalid_enum("identifier must be a kind of object, such as GL_TEXTURE")),
        };
        require(exists(self, name)?, invalid_value("name must be that of an object of this kind"))
    }

    fn store_label(&mut self, identifier: u32, name: usize, label: &[u8]) -> Result {
        require(label.len() < DEBUG_LABEL, invalid_value("the label must be shorter than GL_MAX_LABEL_LENGTH"))?;
        self.labels(identifier).lock().insert((identifier, name), label.to_vec());
        Ok(())
    }

    fn put_label(&self, identifier: u32, name: usize, out: TextOut) -> Result {
        out.put_or_measure(self.labels(identifier).lock().get(&(identifier, name)).map_or(&[][..], Vec::as_slice))
    }

    pub(crate) fn label_object(&mut self, identifier: u32, name: u32, _length: i32, label: &[u8]) -> Result {
        self.check_object(identifier, name)?;
        self.store_label(identifier, name as usize, label)?;
        // For a graphics debugger to see.
        let namespace = match identifier {
            e::TEXTURE => Namespace::Texture,
            e::FRAMEBUFFER => Namespace::Framebuffer,
            e::RENDERBUFFER => Namespace::Renderbuffer,
            e::BUFFER => Namespace::Buffer,
            _ => return Ok(()),
        };
        if self.driver.has_debug_output() {
            let unchanged = self.shared.buffers.lock().driver_name(name).filter(|_| namespace == Namespace::Buffer);
            debug::set_label(identifier, unchanged.unwrap_or_else(|| self.driver_name(namespace, name)), label);
        }
        Ok(())
    }

    pub(crate) fn get_object_label(&mut self, identifier: u32, name: u32, out: TextOut) -> Result {
        self.check_object(identifier, name).and_then(|()| self.put_label(identifier, name as usize, out))
    }

    pub(crate) fn label_sync(&mut self, sync: *const c_void, _length: i32, label: &[u8]) -> Result {
        self.fence(sync.cast()).and_then(|_| self.store_label(e::SYNC_FENCE, sync.addr(), label))
    }

    pub(crate) fn get_sync_label(&mut self, sync: *const c_void, out: TextOut) -> Result {
        self.fence(sync.cast()).and_then(|_| self.put_label(e::SYNC_FENCE, sync.addr(), out))
    }
}
