//! Query objects (section 4.1.7). The driver counts; the layer keeps its own draws out of the count.

use super::{Answer, check_count};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_operation, require};
use crate::commands::engine::Engine;
use crate::driver::{objects, queries};
use crate::state::names::{Names, Namespace};

#[derive(Debug, Default)]
pub struct Queries {
    /// Each with the further driver queries that took over after a draw of the layer's own.
    names: Names<Vec<u32>>,
    /// The target, the stream and the name of each query under way.
    active: Vec<(u32, u32, u32)>,
}

impl Queries {
    pub fn is_idle(&self) -> bool {
        self.active.is_empty()
    }

    pub fn driver_name(&self, name: u32) -> Option<u32> {
        self.names.driver_name(name)
    }
}

fn counts_samples(target: u32) -> bool {
    matches!(target, e::SAMPLES_PASSED | e::ANY_SAMPLES_PASSED | e::ANY_SAMPLES_PASSED_CONSERVATIVE)
}

fn delete_all(driver_names: impl IntoIterator<Item = u32>) {
    driver_names.into_iter().for_each(|name| objects::delete(Namespace::Query, name));
}

impl Engine {
    pub(crate) fn gen_queries(&mut self, count: i32, names: &mut [u32]) -> Result {
        check_count(count)?;
        names.fill_with(|| self.queries.names.reserve(objects::generate(Namespace::Query)));
        Ok(())
    }

    pub(crate) fn delete_queries(&mut self, count: i32, names: &[u32]) -> Result {
        check_count(count)?;
        for &name in names {
            if let Some(&(target, stream, _)) = self.queries.active.iter().find(|active| active.2 == name) {
                self.end_query(target, stream)?;
            }
            if let Some(named) = self.queries.names.remove(name) {
                delete_all(named.object.into_iter().flatten().chain([named.driver]));
            }
        }
        Ok(())
    }

    pub(crate) fn is_query(&self, name: u32) -> Result<bool> {
        Ok(self.queries.driver_name(name).is_some_and(|driver| objects::exists(Namespace::Query, driver)))
    }

    pub(crate) fn begin_query(&mut self, target: u32, stream: u32, name: u32) -> Result {
        let known = self.queries.driver_name(name);
        let driver = known.unwrap_or_else(|| if name == 0 { 0 } else { objects::generate(Namespace::Query) });
        self.flush();
        self.checked(|| queries::begin(target, stream, driver)).inspect_err(|_| delete_all(known.xor(Some(driver))))?;
        delete_all(std::mem::take(self.queries.names.get_or_create(name, |_| driver, |_| Vec::new())));
        self.queries.active.push((target, stream, name));
        Ok(())
    }

    pub(crate) fn end_query(&mut self, target: u32, stream: u32) -> Result {
        self.flush();
        self.checked(|| queries::end(target, stream))?;
        self.queries.active.retain(|active| (active.0, active.1) != (target, stream));
        Ok(())
    }

    /// Draws something that the program did not ask to have drawn.
    pub(crate) fn without_queries(&mut self, draw: impl FnOnce(&mut Self)) {
        let Some(&(target, _, name)) = self.queries.active.iter().find(|active| counts_samples(active.0)) else {
            return draw(self);
        };
        self.flush();
        queries::end(target, 0);
        draw(self);
        self.flush();
        let further = objects::generate(Namespace::Query);
        queries::begin(target, 0, further);
        self.queries.names.get_mut(name).into_iter().for_each(|parts| parts.push(further));
    }

    pub(crate) fn get_query(&mut self, target: u32, stream: u32, pname: u32) -> Result<Answer> {
        let value = self.checked(|| queries::target_parameter(target, stream, pname))?;
        let current = self.queries.active.iter().find(|active| (active.0, active.1) == (target, stream));
        Ok(Answer::one(if pname == e::CURRENT_QUERY { current.map_or(0, |active| active.2) } else { value as u32 }))
    }

    pub(crate) fn get_query_object(&mut self, name: u32, pname: u32) -> Result<Answer> {
        let is_over = self.is_query(name)? && self.queries.active.iter().all(|active| active.2 != name);
        require(is_over, invalid_operation("id must be a query that has begun and ended"))?;
        let further = self.queries.names.get(name).into_iter().flatten().copied();
        let parts = self.queries.driver_name(name).into_iter().chain(further);
        let values = |pname| parts.clone().map(move |part| queries::parameter(part, pname));
        let is_available = || values(e::QUERY_RESULT_AVAILABLE).all(|available| available != 0);
        Ok(match pname {
            e::QUERY_RESULT_NO_WAIT if !is_available() => Answer::of::<u32>([]),
            e::QUERY_RESULT | e::QUERY_RESULT_NO_WAIT => Answer::one(values(e::QUERY_RESULT).sum::<u64>() as f64),
            e::QUERY_RESULT_AVAILABLE => Answer::one(is_available()),
            e::QUERY_TARGET if self.driver.device.version >= (4, 5) => {
                Answer::one(values(pname).next().unwrap_or(0) as u32)
            }
            _ => return Err(invalid_enum("pname must be GL_QUERY_RESULT or GL_QUERY_RESULT_AVAILABLE")),
        })
    }
}
