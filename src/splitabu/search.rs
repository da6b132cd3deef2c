//! The tabu search: make the best admissible move, even if it is worse, until the best stalls.

use super::neighbourhood::{Move, Mover};
use super::speed::MoveFinder;
use super::tabu_list::{Forbids, TabuEntry, TabuList};
use super::tenure;
use crate::improvement::{Finder, Improvement};
use crate::model::{Cost, Node, RouteId};
use crate::step::{Cache, Event, MoveKind, StopReason, TabuMove, Work};
use rand::RngExt;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct TabuSearch {
    pub tabu: TabuList,
    /// Iterations since the last new best.
    pub stalled: u64,
    /// Whether SPLITABU-DT is still improving a new best, before it searches on.
    improving: bool,
    moves: Cache<Box<MoveFinder>>,
    improvements: Cache<Box<Finder>>,
}

impl TabuSearch {
    pub fn step(&mut self, work: &mut Work) -> Event {
        if let Some(improvement) = self.next_improvement(work) {
            return self.improve(work, &improvement);
        }
        if let Some(reason) = self.reason_to_stop(work) {
            return self.end(work, reason);
        }
        let salt = work.random.random();
        match self.moves.0.best_move(work, &self.tabu, Self::to_best(work), salt) {
            Some(chosen) => self.make(work, &chosen, false),
            None => {
                self.age(work);
                Event::NoMove { iteration: work.iteration }
            }
        }
    }

    /// Whether the next step is an iteration.
    pub fn will_iterate(&mut self, work: &Work) -> bool {
        self.next_improvement(work).is_none() && self.reason_to_stop(work).is_none()
    }

    /// Does a short piece of the next step's work. True once that step will be quick.
    pub fn prepare(&mut self, work: &Work) -> bool {
        (!self.improving || self.improvements.0.prepare(work))
            && (!self.will_iterate(work) || self.moves.0.prepare(work, &self.tabu))
    }

    fn next_improvement(&mut self, work: &Work) -> Option<Improvement> {
        self.improving.then(|| self.improvements.0.best(work))?
    }

    fn improve(&mut self, work: &mut Work, improvement: &Improvement) -> Event {
        let event = improvement.apply(work);
        work.keep();
        self.forget_emptied_routes(work);
        // An entry is void once the improvement has done what it forbids.
        let is_void = |entry: &TabuEntry| {
            let is_on_route = work.plan.visitors(entry.customer).contains(&entry.route);
            is_on_route == (entry.forbids == Forbids::Insertion)
        };
        self.tabu.drop_where(is_void, |customer| self.moves.0.tabu_changed(customer));
        event
    }

    fn reason_to_stop(&self, work: &Work) -> Option<StopReason> {
        if work.is_out_of_iterations() {
            return Some(StopReason::IterationLimit);
        }
        (self.stalled >= work.settings.max_stall).then_some(StopReason::Stalled)
    }

    /// A change below this gives a new best.
    pub fn to_best(work: &Work) -> Cost {
        work.best_cost().map_or(Cost::ZERO, |best| best - work.plan.cost())
    }

    /// The number that will break the next iteration's ties.
    pub fn next_salt(work: &Work) -> u64 {
        work.random.clone().random()
    }

    /// Makes a move of the user's choice as the next iteration.
    pub fn force(&mut self, work: &mut Work, chosen: &Move) -> Event {
        // Drawn as ever, so that the run differs from the original by this move alone.
        let _salt: u64 = work.random.random();
        self.make(work, chosen, true)
    }

    pub fn lift(&mut self, customer: Node, route: RouteId) -> Option<Event> {
        self.tabu.entry(customer, route)?;
        let freed = |customer| self.moves.0.tabu_changed(customer);
        self.tabu.drop_where(|entry| entry.customer == customer && entry.route == route, freed);
        Some(Event::TabuLifted { customer, route })
    }

    pub fn end(&self, work: &mut Work, reason: StopReason) -> Event {
        work.return_to_best();
        Event::SearchEnded {
            reason,
            iterations: work.iteration,
            stalled: self.stalled,
            cost: work.plan.cost(),
        }
    }

    fn age(&mut self, work: &mut Work) {
        work.iteration += 1;
        self.stalled += 1;
        self.improving = false;
        self.tabu.count_down(|customer| self.moves.0.tabu_changed(customer));
    }

    fn make(&mut self, work: &mut Work, chosen: &Move, forced: bool) -> Event {
        let customer = chosen.customer;
        let from = Mover::new(work, &self.tabu, customer).handed_over(work, chosen);
        let new_route = work.plan.trip(chosen.target).stops.is_empty();
        let tenure = tenure::draw(work, self.stalled);
        let predicted = work.plan.cost() + chosen.change();
        for (route, stops) in chosen.outcome(&work.problem, &work.plan, &from) {
            work.plan.set_stops(&work.problem, route, stops);
        }
        debug_assert_eq!(work.plan.cost(), predicted);

        self.age(work);
        self.tabu.forbid(customer, chosen.target, Forbids::Removal, tenure);
        if chosen.kind == MoveKind::Whole {
            for share in &from {
                self.tabu.forbid(customer, share.route, Forbids::Insertion, tenure);
            }
        }
        self.moves.0.tabu_changed(customer);
        if from.iter().any(|share| work.plan.trip(share.route).stops.is_empty()) {
            self.forget_emptied_routes(work);
        }

        let new_best = work.keep_if_better();
        if new_best {
            self.stalled = 0;
            self.improving = work.settings.algorithm.improves_each_best();
        }
        Event::TabuMove(TabuMove {
            iteration: work.iteration,
            kind: chosen.kind,
            customer,
            quantity: chosen.quantity,
            from,
            to: chosen.target,
            new_route,
            insertion_cost: chosen.insertion_cost,
            savings: chosen.savings,
            change: chosen.change(),
            tenure,
            aspiration: chosen.breaks_tabu && new_best,
            forced,
        })
    }

    /// An emptied route is gone, and the new route that reuses its identity starts clean.
    fn forget_emptied_routes(&mut self, work: &Work) {
        let freed = |customer| self.moves.0.tabu_changed(customer);
        self.tabu.drop_where(|entry| work.plan.trip(entry.route).stops.is_empty(), freed);
    }
}
