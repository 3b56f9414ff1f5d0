//! Query objects.

use super::names::Names;
use crate::base::enums as e;

#[derive(Clone, Debug, Default)]
pub struct Query {
    pub target: u32,
    /// The driver's queries that took over from the first, each after a draw of the layer's own.
    pub further: Vec<u32>,
    /// How many samples passed if any did, where the driver does not count them.
    pub estimate: u64,
    /// Once the driver has given it.
    pub result: Option<u64>,
    /// What the driver gave for an earlier use. It stands in where a result cannot be waited for.
    pub earlier_result: Option<u64>,
    /// How often the program has asked in vain whether the result is there.
    pub polls: u32,
}

/// A query that is under way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ActiveQuery {
    pub target: u32,
    pub stream: u32,
    pub name: u32,
}

/// Whether a target is one of the occlusion queries, of which only one can be under way.
pub fn counts_samples(target: u32) -> bool {
    matches!(target, e::SAMPLES_PASSED | e::ANY_SAMPLES_PASSED | e::ANY_SAMPLES_PASSED_CONSERVATIVE)
}

#[derive(Clone, Debug, Default)]
pub struct Queries {
    pub names: Names<Query>,
    pub active: Vec<ActiveQuery>,
    /// The driver's query and the mode of `glBeginConditionalRender`.
    pub condition: Option<(u32, u32)>,
}

impl Queries {
    pub fn is_idle(&self) -> bool {
        self.active.is_empty()
    }

    pub fn is_active(&self, name: u32) -> bool {
        self.active.iter().any(|active| active.name == name)
    }

    pub fn active_on(&self, target: u32, stream: u32) -> Option<ActiveQuery> {
        self.active.iter().copied().find(|active| (active.target, active.stream) == (target, stream))
    }

    pub fn occlusion(&self) -> Option<ActiveQuery> {
        self.active.iter().copied().find(|active| counts_samples(active.target))
    }

    /// The driver's queries whose sum is the result.
    pub fn parts(&self, name: u32) -> impl Iterator<Item = u32> {
        let further = self.names.get(name).into_iter().flat_map(|query| query.further.iter().copied());
        self.names.driver_name(name).into_iter().chain(further)
    }
}
