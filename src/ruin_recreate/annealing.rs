//! Simulated annealing over ruin and recreate.
//!
//! [`Annealing::step`] and [`Annealing::skim`] make the same iterations. The first also describes
//! each one and keeps the run's plan up to date, which takes longer than the iteration itself.

use super::attempt::{Attempt, Growth, Notes};
use super::cooling::Cooling;
use super::draws::{below, fraction};
use super::fleet::Fleet;
use super::kick::kick;
use super::mirror::{Best, show};
use super::neighbours::Neighbours;
use super::parameters::Parameters;
use super::recreate::Repair;
use super::ruin::ruin;
use super::squeeze::{close, route_to_close};
use crate::model::{Cost, Node, Stop};
use crate::step::{Event, LegChanges, Mark, Marks, Rebuild, StopReason, Work};
use std::sync::Arc;

#[derive(Debug, Clone, PartialEq)]
pub struct Annealing {
    parameters: Parameters,
    neighbours: Arc<Neighbours>,
    cooling: Cooling,
    pub temperature: f64,
    /// The iteration at which the temperature is next worked out.
    next_cooling: u64,
    /// No more routes than this may have stops, for now.
    most_routes: usize,
    fleet: Fleet,
    pub cost: Cost,
    pub best: Best,
    notes: Notes,
    repair: Repair,
}

/// An attempt that is neither committed nor undone yet.
struct Trial {
    centre: Node,
    /// `None` where a route is closed whatever the cost.
    threshold: Option<Cost>,
    finished: bool,
    accepted: bool,
}

impl Annealing {
    pub fn new(work: &Work) -> Self {
        let neighbours = Arc::new(Neighbours::new(&work.problem));
        let parameters = Parameters::of(work, &neighbours);
        let (fleet, cost) = (Fleet::new(&work.problem, &work.plan), work.plan.cost());
        Self {
            temperature: parameters.temperature(0.0),
            parameters,
            neighbours,
            cooling: Cooling::default(),
            next_cooling: 0,
            most_routes: usize::MAX,
            best: Best::new(&fleet, cost),
            fleet,
            cost,
            notes: Notes::default(),
            repair: Repair::default(),
        }
    }

    /// How many of the next steps are iterations, unless the driver steps in.
    pub fn iterations_ahead(&self, work: &Work) -> u64 {
        if work.problem.customers.is_empty() { 0 } else { self.cooling.left(work).0 }
    }

    pub fn step(&mut self, work: &mut Work) -> Event {
        if self.iterations_ahead(work) == 0 {
            return self.end(work, self.cooling.left(work).1);
        }
        let trial = self.attempt(work);
        let mut tried = LegChanges::default();
        for (route, was, is) in self.fleet.edits() {
            let [was, is] = [was, is].map(|vehicle| vehicle.stops().collect::<Vec<Stop>>());
            tried.note(&work.problem, route, &was, &is);
            if trial.accepted {
                show(work, route, is.into_iter());
            }
        }
        let event = Event::RuinRecreate(Box::new(Rebuild {
            iteration: work.iteration,
            centre: trial.centre,
            kicked: self.notes.kicked.clone(),
            removed: self.notes.removed.clone(),
            placed: self.notes.placed.clone(),
            shifted: self.notes.shifted.clone(),
            change: trial.finished.then_some(self.fleet.change),
            threshold: trial.threshold.unwrap_or(self.fleet.change),
            closing: trial.threshold.is_none(),
            temperature: self.temperature,
            accepted: trial.accepted,
            tried,
        }));
        if self.conclude(&trial, work).has(Mark::NewBest) {
            work.keep();
        }
        debug_assert_eq!(work.plan.cost(), self.cost);
        event
    }

    /// Makes iterations that nobody looks at, and gives their marks. The run's plan and its best
    /// fall behind until [`Self::publish`].
    pub fn skim(&mut self, work: &mut Work, iterations: u64) -> Marks {
        let mut marks = Marks::default();
        for _ in 0..iterations {
            let trial = self.attempt(work);
            marks.merge(self.conclude(&trial, work));
        }
        marks
    }

    pub fn publish(&self, work: &mut Work) {
        self.best.publish(work);
        for (route, vehicle) in self.fleet.vehicles.iter().enumerate() {
            show(work, route, vehicle.stops());
        }
        work.plan.take_journal();
    }

    fn attempt(&mut self, work: &mut Work) -> Trial {
        if work.iteration >= self.next_cooling {
            self.cool(work);
        }
        work.iteration += 1;
        let (problem, random) = (&*work.problem, &mut work.random);
        let (parameters, fleet, notes) = (&self.parameters, &mut self.fleet, &mut self.notes);
        notes.clear();
        let closed = route_to_close(fleet, self.most_routes);
        let (centre, growth) = match closed {
            Some(route) => (fleet.vehicles[route].calls[0].customer, Growth::Closing),
            None => (
                problem.customers[below(random, problem.customers.len())],
                Growth::AtMost(self.most_routes - fleet.route_count()),
            ),
        };
        // Drawn first, so that a repair can stop as soon as it is past saving.
        let threshold = closed
            .is_none()
            .then(|| Cost::nearest(-self.temperature * libm::log(fraction(random))));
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

    fn conclude(&mut self, trial: &Trial, work: &Work) -> Marks {
        if !trial.accepted {
            self.fleet.undo();
            return Marks::default();
        }
        let change = self.fleet.change;
        self.cost += change;
        self.best.note(&self.fleet);
        let mut marks = self.fleet.commit();
        marks.set(Mark::Worsening, change > Cost::ZERO);
        if self.cost < self.best.cost {
            self.best.catch_up_with(&self.fleet, self.cost, work.iteration);
            marks.set(Mark::NewBest, true);
        }
        marks
    }

    fn cool(&mut self, work: &Work) {
        let progress = self.cooling.progress_of_round(work);
        self.temperature = self.parameters.temperature(progress);
        self.most_routes = self.parameters.most_routes(progress);
        self.next_cooling = work.iteration + 1 + (work.iteration / 1024).min(256);
    }

    /// How far the cooling has got, from 0 to 1.
    pub fn progress(&self, work: &Work) -> f64 {
        self.cooling.progress(work)
    }

    /// The share of a time limit at which the clock must next be read.
    pub fn next_reading(&self, work: &Work) -> f64 {
        self.cooling.next_reading(work)
    }

    pub fn read_clock(&mut self, work: &mut Work) -> Event {
        let elapsed = self.next_reading(work);
        if !self.cooling.read_clock(work) {
            return self.end(work, StopReason::TimeLimit);
        }
        self.cool(work);
        Event::ClockRead { elapsed, temperature: self.temperature }
    }

    fn end(&self, work: &mut Work, reason: StopReason) -> Event {
        work.return_to_best();
        // Their order depends on which steps were skimmed, and would steer the search for cycles.
        work.plan.sort_visitors();
        let (iterations, cost) = (work.iteration, work.plan.cost());
        Event::SearchEnded { reason, iterations, stalled: iterations - self.best.iteration, cost }
    }

    pub fn heap_bytes(&self) -> usize {
        size_of::<Self>() + self.fleet.heap_bytes() + self.best.heap_bytes()
    }
}
