//! Debug output (`KHR_debug`): which messages the program wants, where they go, and the labels of its objects.

use std::collections::VecDeque;
use std::ffi::CString;

use rustc_hash::FxHashMap;

use crate::base::enums as e;
use crate::base::limits::DEBUG_MESSAGES;

#[derive(Clone, Debug)]
pub struct Message {
    pub source: u32,
    pub kind: u32,
    pub id: u32,
    pub severity: u32,
    pub text: CString,
}

impl Message {
    /// The text ends at its first NUL.
    pub fn new([source, kind, id, severity]: [u32; 4], text: &[u8]) -> Self {
        let text = CString::new(text.split(|&byte| byte == 0).next().unwrap_or_default()).unwrap_or_default();
        Message { source, kind, id, severity, text }
    }
}

/// The messages of a source, a type and a severity, each of which may be `GL_DONT_CARE`, and perhaps of one id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Selection(pub [u32; 3], pub Option<u32>);

impl Selection {
    fn includes(self, Selection(others, other_id): Selection) -> bool {
        let Selection(own, id) = self;
        own.into_iter().zip(others).all(|(own, other)| own == other || own == e::DONT_CARE)
            && (id.is_none() || id == other_id)
    }
}

/// What `glDebugMessageControl` has switched on and off. The last rule that applies decides.
#[derive(Clone, Debug, Default)]
pub struct Filter(Vec<(Selection, bool)>);

impl Filter {
    pub fn set(&mut self, selection: Selection, on: bool) {
        self.0.retain(|&(earlier, _)| !selection.includes(earlier));
        self.0.push((selection, on));
    }

    fn admits(&self, message: &Message) -> bool {
        let own = Selection([message.source, message.kind, message.severity], Some(message.id));
        let rule = self.0.iter().rfind(|(selection, _)| selection.includes(own));
        rule.map_or(message.severity != e::DEBUG_SEVERITY_LOW, |&(_, on)| on)
    }
}

/// The addresses of the program's function, 0 for none, and of its argument.
#[derive(Clone, Copy, Debug, Default)]
pub struct Callback {
    pub function: usize,
    pub argument: usize,
}

#[derive(Debug, Default)]
pub struct DebugOutput {
    pub is_on: bool,
    pub is_synchronous: bool,
    /// Whether the driver's own messages arrive here too.
    pub hears_driver: bool,
    pub callback: Callback,
    pub filter: Filter,
    /// Each open group's message, and the filter from before it.
    pub groups: Vec<(Message, Filter)>,
    pub log: VecDeque<Message>,
}

impl DebugOutput {
    /// Logs or drops a message, unless it is for the callback that is returned.
    pub fn route(&mut self, message: &Message) -> Option<Callback> {
        if !self.is_on || !self.filter.admits(message) {
            return None;
        }
        if self.callback.function == 0 && self.log.len() < DEBUG_MESSAGES {
            self.log.push_back(message.clone());
        }
        Some(self.callback).filter(|callback| callback.function != 0)
    }
}

/// By the kind of object, such as `GL_BUFFER`, and its name or address.
pub type Labels = FxHashMap<(u32, usize), Vec<u8>>;
