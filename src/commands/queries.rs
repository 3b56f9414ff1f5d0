//! Query objects (section 4.1.7) and conditional rendering. The driver counts; the layer keeps its own draws out of the
//! count.
//!
//! OpenGL ES says only whether any sample passed, so the count is then an estimate: see `render::draw::coverage`. A
//! browser gives no result before the program returns to it, so a program that waits gets the query's earlier result.

use super::{Answer, check_count};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::base::features::Features;
use crate::base::since;
use crate::commands::engine::Engine;
use crate::driver::{self, objects, queries};
use crate::state::names::Namespace;
use crate::state::queries::{ActiveQuery, Query, counts_samples};

const BAD_TARGET: Error = invalid_enum("target must be a query's target, such as GL_SAMPLES_PASSED");

/// A program that has asked this often whether one result is there is waiting for it in a loop.
const PATIENCE: u32 = 64;

fn delete_all(driver_names: impl IntoIterator<Item = u32>) {
    driver_names.into_iter().for_each(|name| objects::delete(Namespace::Query, name));
}

impl Engine {
    /// With a target, the objects exist at once.
    pub(crate) fn gen_queries(&mut self, target: Option<u32>, count: i32, names: &mut [u32]) -> Result {
        check_count(count)?;
        for name in names {
            *name = self.state.queries.names.reserve(objects::generate(Namespace::Query));
            if let Some(target) = target {
                self.state.queries.names.get_or_create(
                    *name,
                    |_| 0,
                    |_| Query { target, result: Some(0), ..Query::default() },
                );
            }
        }
        Ok(())
    }

    pub(crate) fn delete_queries(&mut self, count: i32, names: &[u32]) -> Result {
        check_count(count)?;
        for &name in names {
            if let Some(&ActiveQuery { target, stream, .. }) =
                self.state.queries.active.iter().find(|own| own.name == name)
            {
                self.end_query(target, stream)?;
            }
            delete_all(self.state.queries.parts(name));
            self.state.queries.names.remove(name);
        }
        Ok(())
    }

    pub(crate) fn is_query(&self, name: u32) -> Result<bool> {
        Ok(self.state.queries.names.get(name).is_some())
    }

    /// Returns whether the target and the stream are of a later version, and so the driver's to check.
    fn check_query_target(&self, target: u32, stream: u32) -> Result<bool> {
        if stream != 0 {
            self.require_command(since::BeginQueryIndexed)?;
        }
        match target {
            e::SAMPLES_PASSED | e::ANY_SAMPLES_PASSED => Ok(stream != 0),
            e::TIME_ELAPSED if self.driver.can(Features::TIMER_QUERIES) => Ok(stream != 0),
            _ => require(self.state.modern && target != e::TIMESTAMP, BAD_TARGET).map(|()| true),
        }
    }

    /// Makes the query of this name ready for a new use. `start` starts it on the driver.
    fn renew_query(&mut self, target: u32, name: u32, is_checked: bool, start: impl FnOnce(u32)) -> Result {
        let queries = &self.state.queries;
        let suits =
            name != 0 && !queries.is_active(name) && queries.names.get(name).is_none_or(|own| own.target == target);
        require(suits, invalid_operation("id must not be 0, nor a query that is under way or of another target"))?;
        let known = queries.names.driver_name(name);
        let earlier_result = if self.driver.can(Features::WAITING) { None } else { self.latest_result(name) };
        let driver = known.unwrap_or_else(|| objects::generate(Namespace::Query));
        self.flush();
        if is_checked {
            self.checked(|| start(driver)).inspect_err(|_| delete_all(known.xor(Some(driver))))?;
        } else {
            start(driver);
        }
        let query = self.state.queries.names.get_or_create(name, |_| driver, |_| Query::default());
        delete_all(std::mem::replace(query, Query { target, earlier_result, ..Query::default() }).further);
        Ok(())
    }

    pub(crate) fn begin_query(&mut self, target: u32, stream: u32, name: u32) -> Result {
        let is_checked = self.check_query_target(target, stream)?;
        let queries = &self.state.queries;
        let rival = if counts_samples(target) { queries.occlusion() } else { queries.active_on(target, stream) };
        require(rival.is_none(), invalid_operation("a query of this kind is under way: call glEndQuery first"))?;
        let counted = self.driver.query_target(target);
        self.renew_query(target, name, is_checked, |driver| queries::begin(counted, stream, driver))?;
        self.state.queries.active.push(ActiveQuery { target, stream, name });
        if counted != target {
            self.renderer().begin_coverage();
        }
        Ok(())
    }

    pub(crate) fn end_query(&mut self, target: u32, stream: u32) -> Result {
        let is_checked = self.check_query_target(target, stream)?;
        let Some(ended) = self.state.queries.active_on(target, stream) else {
            if is_checked {
                self.checked(|| queries::counter_bits(target))?;
            }
            return Err(invalid_operation("no query of this target is under way"));
        };
        self.flush();
        queries::end(self.driver.query_target(target), stream);
        self.state.queries.active.retain(|&active| active != ended);
        if self.driver.query_target(target) != target {
            let estimate = self.renderer().end_coverage();
            self.state.queries.names.get_mut(ended.name).into_iter().for_each(|query| query.estimate = estimate);
        }
        Ok(())
    }

    pub(crate) fn query_counter(&mut self, name: u32, target: u32) -> Result {
        self.require_command(since::QueryCounter)?;
        require(target == e::TIMESTAMP, invalid_enum("target must be GL_TIMESTAMP"))?;
        self.renew_query(target, name, false, queries::note_time)
    }

    /// Draws something that the program did not ask to have drawn.
    pub(crate) fn without_queries<T>(&mut self, draw: impl FnOnce(&mut Self) -> T) -> T {
        let Some(ActiveQuery { target, name, .. }) = self.state.queries.occlusion() else { return draw(self) };
        self.flush();
        queries::end(self.driver.query_target(target), 0);
        let value = draw(self);
        self.flush();
        let further = objects::generate(Namespace::Query);
        queries::begin(self.driver.query_target(target), 0, further);
        self.state.queries.names.get_mut(name).into_iter().for_each(|query| query.further.push(further));
        value
    }

    pub(crate) fn get_query(&mut self, target: u32, stream: u32, pname: u32) -> Result<Answer> {
        let is_time = target == e::TIMESTAMP && self.driver.can(Features::TIMER_QUERIES);
        if !is_time && self.check_query_target(target, stream)? {
            self.checked(|| queries::counter_bits(target))?;
        }
        Ok(match pname {
            e::CURRENT_QUERY => Answer::one(self.state.queries.active_on(target, stream).map_or(0, |own| own.name)),
            e::QUERY_COUNTER_BITS if self.driver.can(Features::SAMPLE_COUNTS) => {
                Answer::one(queries::counter_bits(target))
            }
            e::QUERY_COUNTER_BITS => Answer::one(if target == e::ANY_SAMPLES_PASSED { 1 } else { u32::BITS }),
            _ => return Err(invalid_enum("pname must be GL_CURRENT_QUERY or GL_QUERY_COUNTER_BITS")),
        })
    }

    /// The result of a query that has ended. Without `wait`, none while the driver is still at work.
    fn driver_result(&mut self, name: u32, wait: bool) -> Option<u64> {
        let (queries, driver) = (&mut self.state.queries, &self.driver);
        let query = queries.names.get(name)?;
        if query.result.is_none() && (wait || queries.parts(name).all(queries::is_available)) {
            let sum: u64 = queries.parts(name).map(|part| driver.query_result(part)).sum();
            queries.names.get_mut(name)?.result = Some(match query.target {
                e::SAMPLES_PASSED if !driver.can(Features::SAMPLE_COUNTS) => sum.min(1) * query.estimate,
                e::ANY_SAMPLES_PASSED | e::ANY_SAMPLES_PASSED_CONSERVATIVE => sum.min(1),
                _ => sum,
            });
        }
        queries.names.get(name)?.result
    }

    fn latest_result(&mut self, name: u32) -> Option<u64> {
        self.driver_result(name, false).or(self.state.queries.names.get(name)?.earlier_result)
    }

    fn await_result(&mut self, name: u32) -> u64 {
        let can_wait = self.driver.can(Features::WAITING);
        if let Some(result) = self.driver_result(name, can_wait) {
            return result;
        }
        driver::send_commands(true);
        // With nothing to go by, what was drawn is taken to be visible.
        self.latest_result(name).or(self.state.queries.names.get(name).map(|query| query.estimate.max(1))).unwrap_or(0)
    }

    fn is_result_there(&mut self, name: u32) -> bool {
        let is_waiting_in_vain = self.state.queries.names.get_mut(name).is_some_and(|query| {
            query.polls = query.polls.saturating_add(1);
            query.polls > PATIENCE
        });
        self.driver_result(name, false).is_some() || (is_waiting_in_vain && !self.driver.can(Features::WAITING))
    }

    pub(crate) fn get_query_object(&mut self, name: u32, pname: u32) -> Result<Answer> {
        let query = self.state.queries.names.get(name).filter(|_| !self.state.queries.is_active(name));
        let target = query.ok_or(invalid_operation("id must be a query that has begun and ended"))?.target;
        Ok(match pname {
            e::QUERY_RESULT => Answer::one(self.await_result(name) as f64),
            e::QUERY_RESULT_AVAILABLE => Answer::one(self.is_result_there(name)),
            e::QUERY_RESULT_NO_WAIT => Answer::of(self.driver_result(name, false).map(|result| result as f64)),
            e::QUERY_TARGET if self.driver.device.has(since::CreateQueries) => Answer::one(target),
            _ => return Err(invalid_enum("pname must be GL_QUERY_RESULT or GL_QUERY_RESULT_AVAILABLE")),
        })
    }

    pub(crate) fn begin_conditional_render(&mut self, name: u32, mode: u32) -> Result {
        self.require_command(since::BeginConditionalRender)?;
        let queries = &self.state.queries;
        require(queries.condition.is_none(), invalid_operation("rendering is conditional already"))?;
        let query = queries.names.get(name).ok_or(invalid_value("id must be a query"))?;
        let is_plain = (e::QUERY_WAIT..=e::QUERY_BY_REGION_NO_WAIT).contains(&mode);
        require(is_plain || self.state.modern, invalid_enum("mode must be a condition, such as GL_QUERY_WAIT"))?;
        let is_occlusion = counts_samples(query.target);
        let suits = (is_occlusion || self.state.modern) && !queries.is_active(name);
        require(suits, invalid_operation("id must be an occlusion query that has ended"))?;
        // Of several parts, one that has let a sample pass speaks for all.
        let passed = query.further.iter().copied().find(|&part| self.driver.query_result(part) != 0);
        let condition = passed.or(queries.names.driver_name(name)).map(|part| (part, mode));
        self.flush();
        if is_plain && is_occlusion {
            queries::set_condition(condition);
        } else {
            self.checked(|| queries::set_condition(condition))?;
        }
        self.state.queries.condition = condition;
        Ok(())
    }

    pub(crate) fn end_conditional_render(&mut self) -> Result {
        self.state.queries.condition.take().ok_or(invalid_operation("rendering is not conditional"))?;
        self.flush();
        queries::set_condition(None);
        Ok(())
    }
}
