//! Changes of the driver's state that wait in the batch, each in its place between the draws. Old programs change the
//! winding, blending or the texture every few polygons; sending the batch each time would cost an upload.

use super::{Setting, Settings, Value, textures};
use crate::state::texture::Target;

#[derive(Clone, Copy, Debug)]
struct Change<What, T> {
    /// The index of the driver call that it comes before.
    place: usize,
    what: What,
    from: T,
    to: T,
}

type SettingChange = Change<Setting, Value>;
/// Of a unit's target, from one of the driver's textures to another.
type Bind = Change<(u32, Target), u32>;

/// A change that is undone before the next draw leaves no trace.
#[inline]
fn add<What: PartialEq, T: PartialEq>(changes: &mut Vec<Change<What, T>>, mut change: Change<What, T>) {
    let mut since_last_draw = changes.iter().rev().take_while(|own| own.place == change.place);
    if let Some(back) = since_last_draw.position(|own| own.what == change.what) {
        change.from = changes.remove(changes.len() - 1 - back).from;
    }
    if change.from != change.to {
        changes.push(change);
    }
}

#[inline]
fn take_due<'a, What, T>(changes: &mut &'a [Change<What, T>], place: usize) -> &'a [Change<What, T>] {
    let due = changes.iter().take_while(|change| change.place <= place).count();
    changes.split_off(..due).unwrap_or_default()
}

#[derive(Debug, Default)]
pub struct Changes {
    settings: Vec<SettingChange>,
    binds: Vec<Bind>,
}

impl Changes {
    /// The mirror takes the value at once.
    pub fn set(&mut self, place: usize, settings: &mut Settings, setting: Setting, to: Value) {
        add(&mut self.settings, Change { place, what: setting, from: settings.get(setting), to });
        settings.note(setting, to);
    }

    pub fn bind(&mut self, place: usize, unit: u32, target: Target, [from, to]: [u32; 2]) {
        add(&mut self.binds, Change { place, what: (unit, target), from, to });
    }

    #[inline]
    pub fn has_any_before(&self, place: usize) -> bool {
        self.settings.last().is_some_and(|change| change.place == place)
            || self.binds.last().is_some_and(|bind| bind.place == place)
    }

    /// Whether the driver may have other textures bound than the program has.
    pub fn has_binds(&self) -> bool {
        !self.binds.is_empty()
    }

    pub fn clear(&mut self) {
        self.settings.clear();
        self.binds.clear();
    }

    /// Takes the mirror back to what the driver has, and gives the changes to be sent from there.
    #[inline]
    pub(super) fn rewind(&self, settings: &mut Settings) -> Replay<'_> {
        self.settings.iter().rev().for_each(|change| settings.note(change.what, change.from));
        Replay { settings: &self.settings, binds: &self.binds }
    }
}

/// The changes that are still to be sent.
pub(super) struct Replay<'a> {
    settings: &'a [SettingChange],
    binds: &'a [Bind],
}

impl Replay<'_> {
    #[inline]
    pub fn has_settings_before(&self, place: usize) -> bool {
        self.settings.first().is_some_and(|change| change.place <= place)
    }

    #[inline(always)]
    pub fn send_before(&mut self, place: usize, settings: &mut Settings, active_unit: u32) {
        if self.has_settings_before(place) || self.binds.first().is_some_and(|bind| bind.place <= place) {
            self.send_due(place, settings, active_unit);
        }
    }

    #[inline(never)]
    fn send_due(&mut self, place: usize, settings: &mut Settings, active_unit: u32) {
        for change in take_due(&mut self.settings, place) {
            settings.set(change.what, change.to);
        }
        for &Change { what: (unit, target), to, .. } in take_due(&mut self.binds, place) {
            textures::bind_to_unit(unit, target, to, active_unit);
        }
    }
}
