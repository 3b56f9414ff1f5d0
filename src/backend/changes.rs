//! Changes of the driver's state that wait in the batch, each in its place between the draws. Old programs flip
//! the winding, blending or the depth mask every few polygons; sending the batch each time would cost an upload.

use super::{Setting, Settings, Value};

#[derive(Clone, Copy, Debug)]
struct Change {
    /// The index of the draw that it comes before.
    place: usize,
    setting: Setting,
    from: Value,
    to: Value,
}

#[derive(Debug, Default)]
pub struct Changes(Vec<Change>);

impl Changes {
    /// The mirror takes the value at once. A change that is undone before the next draw leaves no trace.
    pub fn add(&mut self, place: usize, settings: &mut Settings, setting: Setting, to: Value) {
        let mut from = settings.get(setting);
        settings.note(setting, to);
        let since_last_draw = self.0.iter().rev().take_while(|change| change.place == place);
        if let Some(back) = since_last_draw.into_iter().position(|change| change.setting == setting) {
            from = self.0.remove(self.0.len() - 1 - back).from;
        }
        if from != to {
            self.0.push(Change { place, setting, from, to });
        }
    }

    #[inline]
    pub fn has_any_before(&self, place: usize) -> bool {
        self.0.last().is_some_and(|change| change.place == place)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Takes the mirror back to what the driver has, and gives the changes to be sent from there.
    pub(super) fn rewind(&self, settings: &mut Settings) -> Replay<'_> {
        self.0.iter().rev().for_each(|change| settings.note(change.setting, change.from));
        Replay(&self.0)
    }
}

/// The changes that are still to be sent.
pub(super) struct Replay<'a>(&'a [Change]);

impl Replay<'_> {
    pub fn is_due(&self, place: usize) -> bool {
        self.0.first().is_some_and(|change| change.place <= place)
    }

    pub fn send_before(&mut self, place: usize, settings: &mut Settings) {
        while let Some((change, rest)) = self.0.split_first().filter(|_| self.is_due(place)) {
            settings.set(change.setting, change.to);
            self.0 = rest;
        }
    }
}
