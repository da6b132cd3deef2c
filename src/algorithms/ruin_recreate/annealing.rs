//! Simulated annealing over ruin and recreate.
//!
//! [`Annealing::step`] and [`Annealing::skim`] make the same iterations. The first also describes
//! each one and keeps the run's plan up to date, which takes longer than the iteration itself.

use super::attempt::{Attempt, Growth, Notes};
use super::cooling::Cooling;
use super::crossover::{Graft, cross};
use super::draws::{below, fraction};
use super::fleet::Fleet;
use super::kick::kick;
use super::mirror::{Best, show};
use super::neighbours::Neighbours;
use super::parameters::Parameters;
use super::pool::Pool;
use super::recreate::Repair;
use super::rounds::{Heat, Rounds, Stage};
use super::ruin::ruin;
use super::squeeze::{close, route_to_close};
use crate::algorithms::step::{
    Event, LegChanges, Mark, Marks, RuinRecreateIteration, SearchState, StopReason,
};
use crate::model::{Cost, Node, Stop, limits};
use std::sync::Arc;

#[derive(Debug, Clone, PartialEq)]
pub struct Annealing {
    parameters: Parameters,
    neighbours: Arc<Neighbours>,
    cooling: Cooling,
    rounds: Rounds,
    pub heat: Heat,
    /// The iteration at which the heat is next worked out.
    next_cooling: u64,
    fleet: Fleet,
    pub cost: Cost,
    pub best: Best,
    notes: Notes,
    repair: Repair,
}

/// A child's round is short, so its temperature is worked out this often.
const CHILD_COOLING_PERIOD: u64 = 64;

/// An iteration that is neither committed nor undone yet.
enum Made {
    Rebuild(Trial),
    /// The end of a round, or a crossover. These are always kept.
    Other(Box<Event>),
}

struct Trial {
    centre: Node,
    /// `None` where a route is closed whatever the cost.
    threshold: Option<Cost>,
    finished: bool,
    accepted: bool,
}

impl Annealing {
    pub fn new(state: &SearchState) -> Self {
        let neighbours = Arc::new(Neighbours::new(&state.problem));
        let parameters = Parameters::of(state, &neighbours);
        let (fleet, cost) = (Fleet::new(&state.problem, &state.solution), state.solution.cost());
        let best = Best::new(&fleet, cost);
        Self {
            heat: Heat { temperature: parameters.temperature(0.0), most_routes: usize::MAX },
            parameters,
            neighbours,
            cooling: Cooling::default(),
            next_cooling: 0,
            rounds: Rounds::new(best.clone()),
            best,
            fleet,
            cost,
            notes: Notes::default(),
            repair: Repair::default(),
        }
    }

    /// How many of the next steps are iterations, unless the driver steps in.
    pub fn iterations_ahead(&self, state: &SearchState) -> u64 {
        if state.problem.customers.is_empty() { 0 } else { self.cooling.left(state).0 }
    }

    pub fn step(&mut self, state: &mut SearchState) -> Event {
        if self.iterations_ahead(state) == 0 {
            return self.end(state, self.cooling.left(state).1);
        }
        let made = self.iterate(state);
        let event = match &made {
            Made::Rebuild(trial) => Event::RuinRecreate(Box::new(self.describe(trial, state))),
            Made::Other(event) => Event::clone(event),
        };
        if !matches!(made, Made::Rebuild(Trial { accepted: false, .. })) {
            self.fleet.edits().for_each(|(route, _, is)| show(state, route, is.stops()));
        }
        if self.conclude(&made, state).has(Mark::NewBest) {
            state.save_incumbent();
        }
        debug_assert_eq!(state.solution.cost(), self.cost);
        event
    }

    fn describe(&self, trial: &Trial, state: &SearchState) -> RuinRecreateIteration {
        let mut tried = LegChanges::default();
        for (route, was, is) in self.fleet.edits() {
            let [was, is] = [was, is].map(|vehicle| vehicle.stops().collect::<Vec<Stop>>());
            tried.note(&state.problem, route, &was, &is);
        }
        RuinRecreateIteration {
            iteration: state.iteration,
            centre: trial.centre,
            kicked: self.notes.kicked.clone(),
            removed: self.notes.removed.clone(),
            placed: self.notes.placed.clone(),
            shifted: self.notes.shifted.clone(),
            change: trial.finished.then_some(self.fleet.change),
            threshold: trial.threshold.unwrap_or(self.fleet.change),
            closing: trial.threshold.is_none(),
            temperature: self.heat.temperature,
            accepted: trial.accepted,
            tried,
        }
    }

    /// Makes iterations that nobody looks at, and gives their marks. The run's plan and its best
    /// fall behind until [`Self::publish`].
    pub fn skim(&mut self, state: &mut SearchState, iterations: u64) -> Marks {
        let mut marks = Marks::default();
        for _ in 0..iterations {
            let made = self.iterate(state);
            marks.merge(self.conclude(&made, state));
        }
        marks
    }

    pub fn publish(&self, state: &mut SearchState) {
        self.best.publish(state);
        for (route, vehicle) in self.fleet.vehicles.iter().enumerate() {
            show(state, route, vehicle.stops());
        }
        state.solution.take_edits();
    }

    fn iterate(&mut self, state: &mut SearchState) -> Made {
        if state.iteration >= self.next_cooling {
            self.cool(state);
        }
        state.iteration += 1;
        match self.rounds.stage {
            Stage::Over => {
                Made::Other(self.rounds.end_round(state, &self.cooling, &mut self.fleet).into())
            }
            Stage::Crossing { parent } => Made::Other(self.cross(state, parent).into()),
            Stage::Fresh { .. } | Stage::Child(_) => Made::Rebuild(self.attempt(state)),
        }
    }

    fn cross(&mut self, state: &mut SearchState, parent: usize) -> Event {
        let donor = self.rounds.pool.draw_donor(&mut state.random, parent);
        let mut attempt = Attempt {
            problem: &state.problem,
            parameters: &self.parameters,
            random: &mut state.random,
            fleet: &mut self.fleet,
            notes: &mut self.notes,
            growth: Growth::Forbidden,
        };
        let solution = &self.rounds.pool.members[donor];
        let graft = cross(&mut attempt, &mut self.repair, &self.neighbours, self.cost, solution);
        self.rounds.begin_child(state, &self.neighbours, &self.fleet, &graft);
        let Graft { centre, routes, seam } = graft;
        let (iteration, change) = (state.iteration, self.fleet.change);
        Event::Crossover { iteration, parent, donor, centre, routes, seam, change }
    }

    fn attempt(&mut self, state: &mut SearchState) -> Trial {
        let Heat { temperature, most_routes } = self.heat;
        let (problem, random) = (&*state.problem, &mut state.random);
        let (parameters, fleet, notes) = (&self.parameters, &mut self.fleet, &mut self.notes);
        notes.clear();
        let centres = match &self.rounds.stage {
            Stage::Child(child) => &child.centres,
            _ => &problem.customers,
        };
        let closed = route_to_close(fleet, most_routes);
        let (centre, growth) = match closed {
            Some(route) => (fleet.vehicles[route].calls[0].customer, Growth::Forbidden),
            None => (
                centres[below(random, centres.len())],
                Growth::AtMost(most_routes - fleet.route_count()),
            ),
        };
        // Drawn first, so that a repair can stop as soon as it is past saving.
        let threshold = closed.is_none().then(|| {
            Cost::nearest((-temperature * libm::log(fraction(random))).min(limits::TOTAL_DISTANCE))
        });
        let limit = threshold.unwrap_or(Cost::INFINITE);
        let nearby = self.neighbours.of(problem, centre);
        let mut attempt = Attempt { problem, parameters, random, fleet, notes, growth };
        if let Some(route) = closed {
            close(&mut attempt, route);
        } else {
            kick(&mut attempt, nearby, limit);
            ruin(&mut attempt, nearby);
        }
        let finished = self.repair.recreate(&mut attempt, nearby, limit);
        Trial { centre, threshold, finished, accepted: finished && self.fleet.change <= limit }
    }

    fn conclude(&mut self, made: &Made, state: &SearchState) -> Marks {
        if let Made::Rebuild(Trial { accepted: false, .. }) = made {
            self.fleet.undo();
            return Marks::default();
        }
        let change = self.fleet.change;
        self.cost += change;
        self.best.note(&self.fleet);
        self.rounds.best.note(&self.fleet);
        let mut marks = self.fleet.commit();
        if matches!(made, Made::Other(_)) || self.cost < self.rounds.best.cost {
            self.rounds.best.catch_up_with(&self.fleet, self.cost, state.iteration);
        }
        if let Made::Other(event) = made {
            self.cool(state);
            if event.is_return() {
                marks = Marks::default();
            }
        }
        marks.set(Mark::Worsening, change > Cost::ZERO);
        if self.cost < self.best.cost {
            self.best.catch_up_with(&self.fleet, self.cost, state.iteration);
            marks.set(Mark::NewBest, true);
        }
        marks
    }

    fn cool(&mut self, state: &SearchState) {
        let solution = (&self.fleet, self.cost);
        let heat = self.rounds.heat(state, &self.parameters, &self.cooling, solution);
        self.heat = heat.unwrap_or(self.heat);
        self.next_cooling = match self.rounds.stage {
            Stage::Child(_) => state.iteration + CHILD_COOLING_PERIOD,
            _ => state.iteration + 1 + (state.iteration / 1024).min(256),
        };
    }

    pub fn pool(&self) -> &Pool {
        &self.rounds.pool
    }

    /// How far the cooling has got, from 0 to 1.
    pub fn progress(&self, state: &SearchState) -> f64 {
        self.cooling.progress(state)
    }

    /// The share of a time limit at which the clock must next be read.
    pub fn next_reading(&self, state: &SearchState) -> f64 {
        self.cooling.next_reading(state)
    }

    pub fn read_clock(&mut self, state: &mut SearchState) -> Event {
        let elapsed = self.next_reading(state);
        if !self.cooling.read_clock(state) {
            return self.end(state, StopReason::TimeLimit);
        }
        self.cool(state);
        Event::ClockRead { elapsed, temperature: self.heat.temperature }
    }

    fn end(&self, state: &mut SearchState, reason: StopReason) -> Event {
        state.restore_incumbent();
        // Their order depends on which steps were skimmed, and would steer the search for cycles.
        state.solution.sort_visiting_routes();
        let (iterations, cost) = (state.iteration, state.solution.cost());
        Event::SearchEnded { reason, iterations, stalled: iterations - self.best.iteration, cost }
    }

    /// Without the pool, which checkpoints share.
    pub fn heap_bytes(&self) -> usize {
        size_of::<Self>() + self.fleet.heap_bytes() + 2 * self.best.heap_bytes()
    }
}
