//! Why this move: the candidates of one iteration, from the same code that the search chooses with.

use super::TabuSearch;
use super::neighbourhood::{Move, Mover, Target, target_routes};
use crate::algorithms::step::{
    Candidate, ClosedRoute, Event, Explanation, Judgement, LegChanges, Obstacle, Question,
    SearchState, TabuEntry, TabuMove,
};
use crate::model::{Cost, Node, Quantity, RouteId};
use std::collections::BTreeMap;

struct Iteration<'a> {
    state: &'a SearchState,
    search: &'a TabuSearch,
    salt: u64,
    to_best: Cost,
    made: Option<&'a TabuMove>,
}

/// `None` unless `next_event`, which follows this state, is an iteration.
pub fn explain(
    search: &TabuSearch,
    state: &SearchState,
    next_event: &Event,
    question: Question,
) -> Option<Explanation> {
    let made = match next_event {
        Event::TabuMove(made) => Some(made),
        Event::NoMove { .. } => None,
        _ => return None,
    };
    let (salt, to_best) = (TabuSearch::next_salt(state), TabuSearch::to_best(state));
    Some(Iteration { state, search, salt, to_best, made }.answer(question))
}

impl Iteration<'_> {
    fn answer(&self, question: Question) -> Explanation {
        let Self { state, salt, to_best, .. } = *self;
        let (mut cheapest, mut always_listed) = (BTreeMap::new(), Vec::new());
        let (mut best, mut tabu_changes) = (None::<Move>, Vec::new());
        let (mut total, mut closed) = (0, Vec::new());
        let routes: Vec<RouteId> = target_routes(&state.solution).collect();
        for &customer in &state.problem.customers {
            let mover = self.mover(customer);
            let asked_about = question.customer.is_none_or(|asked| asked == customer);
            for target in routes.iter().map(|&route| mover.target(state, route)) {
                let moves = mover.moves_into(&target);
                if question.customer == Some(customer) && moves == [None, None] {
                    closed.push(self.closed_route(&mover, &target));
                }
                for candidate in moves.into_iter().flatten() {
                    let rank = candidate.rank(salt);
                    if !candidate.is_admissible(to_best) {
                        tabu_changes.push(candidate.change());
                    } else if best.is_none_or(|best| rank < best.rank(salt)) {
                        best = Some(candidate);
                    }
                    if !asked_about {
                        continue;
                    }
                    total += 1;
                    always_listed.extend(self.was_made(&candidate).then_some(candidate));
                    if cheapest.len() < question.limit
                        || cheapest.last_key_value().is_some_and(|(worst, _)| rank < *worst)
                    {
                        cheapest.insert(rank, candidate);
                    }
                    if cheapest.len() > question.limit {
                        cheapest.pop_last();
                    }
                }
            }
        }
        always_listed.extend(
            best.filter(|best| question.customer.is_none_or(|asked| asked == best.customer)),
        );
        cheapest
            .extend(always_listed.into_iter().map(|candidate| (candidate.rank(salt), candidate)));
        let beats_best = |&&change: &&Cost| best.is_none_or(|best| change < best.change());
        Explanation {
            routes: state.problem.driven_routes(&state.solution),
            candidates: cheapest.values().map(|candidate| self.describe(candidate, best)).collect(),
            total,
            cheaper_tabu: tabu_changes.iter().filter(beats_best).count(),
            closed,
        }
    }

    fn mover(&self, customer: Node) -> Mover {
        Mover::new(self.state, &self.search.tabu, customer)
    }

    fn was_made(&self, candidate: &Move) -> bool {
        self.made.is_some_and(|made| {
            (made.customer, made.to, made.kind)
                == (candidate.customer, candidate.target, candidate.kind)
                && made.from == self.mover(made.customer).handed_over(self.state, candidate)
        })
    }

    fn entries(&self, customer: Node, routes: impl Iterator<Item = RouteId>) -> Vec<TabuEntry> {
        routes.filter_map(|route| self.search.tabu.entry(customer, route).copied()).collect()
    }

    fn describe(&self, candidate: &Move, best: Option<Move>) -> Candidate {
        let (problem, solution) = (&self.state.problem, &self.state.solution);
        let from = self.mover(candidate.customer).handed_over(self.state, candidate);
        let mut legs = LegChanges::default();
        for (route, stops) in candidate.outcome(problem, solution, &from) {
            legs.note(problem, route, &solution.route(route).stops, &stops);
        }
        let verdict = match best {
            _ if !candidate.is_admissible(self.to_best) => Judgement::Tabu,
            _ if candidate.breaks_tabu => Judgement::Aspiration,
            Some(best) if best == *candidate => Judgement::Best,
            Some(best) if best.change() == candidate.change() => Judgement::Tied,
            _ => Judgement::Worse,
        };
        let involved = from.iter().map(|share| share.route).chain([candidate.target]);
        Candidate {
            customer: candidate.customer,
            kind: candidate.kind,
            quantity: candidate.quantity,
            to: candidate.target,
            new_route: solution.route(candidate.target).stops.is_empty(),
            insertion_cost: candidate.insertion_cost,
            savings: candidate.savings,
            change: candidate.change(),
            verdict,
            chosen: self.was_made(candidate),
            blocked_by: self
                .entries(candidate.customer, involved.filter(|_| candidate.breaks_tabu)),
            from,
            legs,
        }
    }

    fn closed_route(&self, mover: &Mover, target: &Target) -> ClosedRoute {
        let others = || {
            mover.sources.iter().map(|source| source.route).filter(|&route| route != target.route)
        };
        let in_the_way = match self.state.settings.strict_paper {
            // As printed, it is a route that is not tabu that rules a partial move out.
            true => self.entries(mover.customer, [target.route].into_iter()),
            false => self.entries(mover.customer, others().chain([target.route])),
        };
        let reason = match () {
            _ if target.is_new || others().next().is_none() => Obstacle::NoChange,
            _ if target.room > Quantity::ZERO && !in_the_way.is_empty() => Obstacle::Tabu,
            _ => Obstacle::NoRoom,
        };
        let blocked_by = if reason == Obstacle::Tabu { in_the_way } else { Vec::new() };
        ClosedRoute {
            route: target.route,
            new_route: target.is_new,
            room: target.room,
            reason,
            blocked_by,
        }
    }
}
