//! The tabu search: make the best admissible move, even if it is worse, until the best stalls.

use super::neighbourhood::{Move, Mover, target_routes};
use super::speed::MoveFinder;
use super::tabu_list::TabuList;
use super::tenure;
use crate::algorithms::improvement::{Finder, Improvement};
use crate::algorithms::step::{
    Cache, Event, Forbids, MoveKind, SearchState, StopReason, TabuEntry, TabuMove,
};
use crate::model::{Cost, Node, RouteId};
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
    pub fn step(&mut self, state: &mut SearchState) -> Event {
        if let Some(improvement) = self.next_improvement(state) {
            return self.improve(state, &improvement);
        }
        if let Some(reason) = self.reason_to_stop(state) {
            return self.end(state, reason);
        }
        let salt = state.random.random();
        match self.moves.0.best_move(state, &self.tabu, Self::to_best(state), salt) {
            Some(chosen) => self.make(state, &chosen, false),
            None => {
                self.age(state);
                Event::NoMove { iteration: state.iteration }
            }
        }
    }

    /// Whether the next step is an iteration.
    pub fn will_iterate(&mut self, state: &SearchState) -> bool {
        self.next_improvement(state).is_none() && self.reason_to_stop(state).is_none()
    }

    /// Does a short piece of the next step's work. True once that step will be quick.
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        (!self.improving || self.improvements.0.prepare(state))
            && (!self.will_iterate(state) || self.moves.0.prepare(state, &self.tabu))
    }

    fn next_improvement(&mut self, state: &SearchState) -> Option<Improvement> {
        self.improving.then(|| self.improvements.0.best(state))?
    }

    fn improve(&mut self, state: &mut SearchState, improvement: &Improvement) -> Event {
        let event = improvement.apply(state);
        state.save_incumbent();
        self.forget_emptied_routes(state);
        // An entry is void once the improvement has done what it forbids.
        let is_void = |entry: &TabuEntry| {
            let is_on_route = state.solution.routes_visiting(entry.customer).contains(&entry.route);
            is_on_route == (entry.forbids == Forbids::Insertion)
        };
        self.tabu.drop_where(is_void, |customer| self.moves.0.tabu_changed(customer));
        event
    }

    fn reason_to_stop(&self, state: &SearchState) -> Option<StopReason> {
        if state.is_out_of_iterations() {
            return Some(StopReason::IterationLimit);
        }
        (self.stalled >= state.settings.max_stall).then_some(StopReason::Stalled)
    }

    /// A change below this gives a new best.
    pub fn to_best(state: &SearchState) -> Cost {
        state.incumbent_cost().map_or(Cost::ZERO, |best| best - state.solution.cost())
    }

    /// The number that will break the next iteration's ties.
    pub fn next_salt(state: &SearchState) -> u64 {
        state.random.clone().random()
    }

    /// Makes a move of the user's choice as the next iteration. `None` if there is no such move.
    pub fn force(
        &mut self,
        state: &mut SearchState,
        customer: Node,
        to: RouteId,
        breaks_tabu: bool,
    ) -> Option<Event> {
        let is_customer = state.problem.customers.binary_search(&customer).is_ok();
        let is_target = target_routes(&state.solution).any(|route| route == to);
        if !is_customer || !is_target || !self.will_iterate(state) {
            return None;
        }
        let mover = Mover::new(state, &self.tabu, customer);
        let chosen = mover.moves_into(&mover.target(state, to))[usize::from(breaks_tabu)]?;
        // Drawn as ever, so that the run differs from the original by this move alone.
        let _salt: u64 = state.random.random();
        Some(self.make(state, &chosen, true))
    }

    pub fn lift(&mut self, customer: Node, route: RouteId) -> Option<Event> {
        self.tabu.entry(customer, route)?;
        let freed = |customer| self.moves.0.tabu_changed(customer);
        self.tabu.drop_where(|entry| entry.customer == customer && entry.route == route, freed);
        Some(Event::TabuLifted { customer, route })
    }

    pub fn end(&self, state: &mut SearchState, reason: StopReason) -> Event {
        state.restore_incumbent();
        Event::SearchEnded {
            reason,
            iterations: state.iteration,
            stalled: self.stalled,
            cost: state.solution.cost(),
        }
    }

    fn age(&mut self, state: &mut SearchState) {
        state.iteration += 1;
        self.stalled += 1;
        self.improving = false;
        self.tabu.count_down(|customer| self.moves.0.tabu_changed(customer));
    }

    fn make(&mut self, state: &mut SearchState, chosen: &Move, forced: bool) -> Event {
        let customer = chosen.customer;
        let from = Mover::new(state, &self.tabu, customer).handed_over(state, chosen);
        let new_route = state.solution.route(chosen.target).stops.is_empty();
        let tenure = tenure::draw(state, self.stalled);
        let predicted = state.solution.cost() + chosen.change();
        for (route, stops) in chosen.outcome(&state.problem, &state.solution, &from) {
            state.solution.set_stops(&state.problem, route, stops);
        }
        debug_assert_eq!(state.solution.cost(), predicted);

        self.age(state);
        self.tabu.forbid(customer, chosen.target, Forbids::Removal, tenure);
        if chosen.kind == MoveKind::Whole {
            for share in &from {
                self.tabu.forbid(customer, share.route, Forbids::Insertion, tenure);
            }
        }
        self.moves.0.tabu_changed(customer);
        if from.iter().any(|share| state.solution.route(share.route).stops.is_empty()) {
            self.forget_emptied_routes(state);
        }

        let new_best = state.save_incumbent_if_better();
        if new_best {
            self.stalled = 0;
            self.improving = state.settings.algorithm.improves_each_best();
        }
        Event::TabuMove(TabuMove {
            iteration: state.iteration,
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
    fn forget_emptied_routes(&mut self, state: &SearchState) {
        let freed = |customer| self.moves.0.tabu_changed(customer);
        self.tabu.drop_where(|entry| state.solution.route(entry.route).stops.is_empty(), freed);
    }
}
