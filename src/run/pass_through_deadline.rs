//! Gives up pass-through if the time limit is too short to work out its shortest paths.
//!
//! Those paths are needed before the first step, and take over a second for 1,000 customers. Routes
//! that drive straight from stop to stop are a valid answer too, so the run can go on with them.

use super::run_state::RunState;
use crate::algorithms::step::Event;
use crate::model::{DistanceSource, Problem};
use std::sync::Arc;

/// The share of the time limit that the shortest paths may take.
const DEADLINE: f64 = 0.8;
/// For up to this many customers they take only a few hundredths of a second, and are never given up.
const MOST_CUSTOMERS_WITHOUT_DEADLINE: usize = 300;

impl RunState {
    /// The share of a time limit at which the next step must be cut short, if it can be.
    pub fn deadline(&self) -> Option<f64> {
        if self.may_give_up_pass_through() {
            Some(DEADLINE)
        } else {
            self.heuristic.deadline(&self.search)
        }
    }

    /// Takes the step that follows a deadline. Returns `None`, with nothing changed, if there is none.
    pub fn cut_short(&mut self) -> Option<Event> {
        if !self.may_give_up_pass_through() {
            return self.heuristic.cut_short(&mut self.search);
        }
        let instance = self.search.problem.instance.as_ref().clone();
        self.search.problem = Arc::new(Problem::new(instance, DistanceSource::Table).ok()?);
        Some(Event::OutOfTime)
    }

    /// Missing roads, a limit on a route's length and a given start may all depend on pass-through.
    fn may_give_up_pass_through(&self) -> bool {
        let (problem, settings) = (&self.search.problem, &self.search.settings);
        self.last.is_none()
            && problem.distances.passes_through()
            && settings.finishes_construction()
            && problem.customers.len() > MOST_CUSTOMERS_WITHOUT_DEADLINE
            && !problem.distances.lacks_roads()
            && problem.limits.length.is_none()
            && settings.start.is_none()
    }
}
