//! Not in the paper. It serves Section 2.2, by answering the user's question "why this move?".
//!
//! It lists the moves that one iteration chose among. They come from the same code that the search
//! uses, but from a plain scan of the neighbourhood, without the caches.

use super::aspiration;
use super::moves::Move;
use super::neighbourhood::{CustomerMoves, Target, target_routes};
use super::tabu_list::TabuList;
use super::tie_break::{Rank, TieBreak};
use crate::algorithms::step::{
    Candidate, ClosedRoute, Event, Explanation, Judgement, LegChanges, Obstacle, Question,
    SearchState, TabuEntry, TabuMove,
};
use crate::model::{Cost, Node, Quantity, RouteId};
use std::collections::BTreeMap;

/// Explains iterations. The scan takes long on a large instance, so it can be done one customer at
/// a time, and this keeps the scan that is under way.
#[derive(Debug, Default)]
pub struct Explainer {
    scan: Scan,
}

impl Explainer {
    /// Scans the moves of one more customer. Returns true once every customer has been scanned.
    pub fn prepare(&mut self, iteration: &Iteration) -> bool {
        let subject = Some((iteration.state.iteration, iteration.question));
        if self.scan.subject != subject {
            self.scan = Scan { subject, ..Scan::default() };
        }
        let Some(&customer) = iteration.state.problem.customers.get(self.scan.scanned_customers)
        else {
            return true;
        };
        iteration.scan_customer(&mut self.scan, customer);
        self.scan.scanned_customers += 1;
        false
    }

    pub fn explain(&mut self, iteration: &Iteration) -> Explanation {
        while !self.prepare(iteration) {}
        iteration.explanation(std::mem::take(&mut self.scan))
    }
}

/// The iteration to explain, as it stood before its move.
pub struct Iteration<'a> {
    state: &'a SearchState,
    tabu_list: &'a TabuList,
    question: Question,
    target_routes: Vec<RouteId>,
    tie_break: TieBreak,
    aspiration_threshold: Cost,
    /// This differs from the best admissible move if the user forced it.
    move_made: Option<&'a TabuMove>,
}

/// What a scan of the neighbourhood collects.
#[derive(Debug, Default)]
struct Scan {
    /// The iteration and the question that this scan is for.
    subject: Option<(u64, Question)>,
    scanned_customers: usize,
    /// The best admissible move of any customer.
    best: Option<Move>,
    /// The change in cost of each move, of any customer, that the tabu list rules out.
    forbidden_changes: Vec<Cost>,
    /// How many moves the [`Question`] covers: those of one customer if it names one, or else all.
    covered_count: usize,
    /// The best-ranked of those moves, up to the question's limit. There can be millions in all.
    cheapest: BTreeMap<Rank, Move>,
    /// Those of the covered moves that match the move that was made.
    made: Vec<Move>,
    /// The routes that the customer in the question has no move into, which are closed to it.
    closed_routes: Vec<ClosedRoute>,
}

impl<'a> Iteration<'a> {
    /// The step that follows `state`, whose event is `next_event`. Returns `None` if that step is
    /// not an iteration.
    pub fn new(
        state: &'a SearchState,
        tabu_list: &'a TabuList,
        next_event: &'a Event,
        question: Question,
    ) -> Option<Self> {
        let move_made = match next_event {
            Event::TabuMove(made) => Some(made),
            Event::NoMove { .. } => None,
            _ => return None,
        };
        Some(Self {
            state,
            tabu_list,
            question,
            target_routes: target_routes(&state.solution).collect(),
            tie_break: TieBreak::peek(&state.random),
            aspiration_threshold: aspiration::threshold(state),
            move_made,
        })
    }

    fn explanation(&self, scan: Scan) -> Explanation {
        let best = scan.best;

        // The move that was made and the best move are listed even beyond the question's limit.
        let mut listed = scan.cheapest;
        let covered_best = best.filter(|best| self.is_covered(best.customer));
        for candidate in scan.made.into_iter().chain(covered_best) {
            listed.insert(self.tie_break.rank(&candidate), candidate);
        }

        let beats_best = |change: Cost| best.is_none_or(|best| change < best.change());
        let cheaper_tabu = scan.forbidden_changes.into_iter().filter(|&change| beats_best(change));
        Explanation {
            routes: self.state.problem.driven_routes(&self.state.solution),
            candidates: listed.values().map(|candidate| self.describe(candidate, best)).collect(),
            total: scan.covered_count,
            cheaper_tabu: cheaper_tabu.count(),
            closed: scan.closed_routes,
        }
    }

    fn scan_customer(&self, scan: &mut Scan, customer: Node) {
        let customer_moves = self.moves_of(customer);
        for &route_id in &self.target_routes {
            let target = customer_moves.target(self.state, route_id);
            let moves = customer_moves.moves_into(&target);
            if self.question.customer == Some(customer) && moves.is_empty() {
                scan.closed_routes.push(self.describe_closed_route(&customer_moves, &target));
            }
            for candidate in moves.iter() {
                self.record(scan, candidate);
            }
        }
    }

    fn record(&self, scan: &mut Scan, candidate: Move) {
        let rank = self.tie_break.rank(&candidate);
        if !aspiration::is_admissible(&candidate, self.aspiration_threshold) {
            scan.forbidden_changes.push(candidate.change());
        } else if scan.best.is_none_or(|best| rank < self.tie_break.rank(&best)) {
            scan.best = Some(candidate);
        }

        if !self.is_covered(candidate.customer) {
            return;
        }
        scan.covered_count += 1;
        if self.was_made(&candidate) {
            scan.made.push(candidate);
        }
        if scan.cheapest.len() < self.question.limit {
            scan.cheapest.insert(rank, candidate);
        } else if scan.cheapest.last_key_value().is_some_and(|(worst, _)| rank < *worst) {
            scan.cheapest.pop_last();
            scan.cheapest.insert(rank, candidate);
        }
    }

    /// Whether the question asks for this customer's moves.
    fn is_covered(&self, customer: Node) -> bool {
        self.question.customer.is_none_or(|asked| asked == customer)
    }

    fn moves_of(&self, customer: Node) -> CustomerMoves {
        CustomerMoves::new(self.state, self.tabu_list, customer)
    }

    fn was_made(&self, candidate: &Move) -> bool {
        self.move_made.is_some_and(|made| {
            made.customer == candidate.customer
                && made.to == candidate.target
                && made.kind == candidate.kind
                && made.from == self.moves_of(made.customer).handed_over(self.state, candidate)
        })
    }

    /// The entries that make any of `routes` tabu for the customer.
    fn tabu_entries(
        &self,
        customer: Node,
        routes: impl IntoIterator<Item = RouteId>,
    ) -> Vec<TabuEntry> {
        let entry = |route_id| self.tabu_list.entry(customer, route_id).copied();
        routes.into_iter().filter_map(entry).collect()
    }

    fn judge(&self, candidate: &Move, best: Option<Move>) -> Judgement {
        if !aspiration::is_admissible(candidate, self.aspiration_threshold) {
            return Judgement::Tabu;
        }
        if candidate.breaks_tabu {
            return Judgement::Aspiration;
        }
        match best {
            Some(best) if best == *candidate => Judgement::Best,
            Some(best) if best.change() == candidate.change() => Judgement::Tied,
            _ => Judgement::Worse,
        }
    }

    fn describe(&self, candidate: &Move, best: Option<Move>) -> Candidate {
        let solution = &self.state.solution;
        let handed_over = self.moves_of(candidate.customer).handed_over(self.state, candidate);
        let mut legs = LegChanges::default();
        for route in candidate.changed_routes(self.state, &handed_over) {
            legs.add_route_change(
                &self.state.problem,
                route.id,
                &solution.route(route.id).stops,
                &route.stops,
            );
        }
        let blocked_by = if candidate.breaks_tabu {
            let sources = handed_over.iter().map(|share| share.route);
            self.tabu_entries(candidate.customer, sources.chain([candidate.target]))
        } else {
            Vec::new()
        };
        Candidate {
            customer: candidate.customer,
            kind: candidate.kind,
            quantity: candidate.quantity,
            from: handed_over,
            to: candidate.target,
            new_route: solution.route(candidate.target).stops.is_empty(),
            insertion_cost: candidate.insertion_cost,
            savings: candidate.savings,
            change: candidate.change(),
            verdict: self.judge(candidate, best),
            chosen: self.was_made(candidate),
            blocked_by,
            legs,
        }
    }

    /// Says why the customer has no move into `target`.
    fn describe_closed_route(&self, moves: &CustomerMoves, target: &Target) -> ClosedRoute {
        let sources = moves.sources.iter().map(|source| source.route);
        let other_sources: Vec<RouteId> = sources.filter(|&id| id != target.route).collect();
        let entries_in_the_way = if moves.strict_paper {
            // The paper's partial move takes from tabu routes, so the only tabu entry that can be in
            // its way is the target's.
            self.tabu_entries(moves.customer, [target.route])
        } else {
            // The default's partial move needs a source that is not tabu as well.
            self.tabu_entries(moves.customer, other_sources.iter().copied().chain([target.route]))
        };
        let reason = if target.is_new || other_sources.is_empty() {
            Obstacle::NoChange
        } else if target.spare_capacity > Quantity::ZERO && !entries_in_the_way.is_empty() {
            Obstacle::Tabu
        } else {
            Obstacle::NoRoom
        };
        ClosedRoute {
            route: target.route,
            new_route: target.is_new,
            room: target.spare_capacity,
            reason,
            blocked_by: if reason == Obstacle::Tabu { entries_in_the_way } else { Vec::new() },
        }
    }
}
