//! Why this move: the candidates of one iteration, from the same code that the search chooses with.

use super::{LegChanges, cursor::Cursor};
use crate::model::{Cost, Node, Quantity, Route, RouteId};
use crate::splitabu::neighbourhood::{Move, Mover, Target, target_routes};
use crate::splitabu::{TabuSearch, tabu_list::TabuEntry};
use crate::step::{Event, MoveKind, Share, TabuMove, Work};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use tsify::Tsify;

/// Which candidates to list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Question {
    /// Only this customer's, with the routes that are closed to it.
    pub customer: Option<Node>,
    /// How many of the cheapest: 20 if absent. The move made and the best admissible one are
    /// listed besides.
    pub limit: usize,
}

impl Default for Question {
    fn default() -> Self {
        Self { customer: None, limit: 20 }
    }
}

/// How the search judged a move.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Judgement {
    /// The best admissible move, and not tabu.
    Best,
    /// As cheap as the best, but it lost the draw.
    Tied,
    /// Allowed, but dearer than the best.
    Worse,
    /// Forbidden.
    Tabu,
    /// Tabu, but allowed because it gives a new best.
    Aspiration,
}

/// A move that the search weighed.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields left bare are those of a `TabuMove`")]
pub struct Candidate {
    pub customer: Node,
    #[serde(rename = "move")]
    pub kind: MoveKind,
    pub quantity: Quantity,
    pub from: Vec<Share>,
    pub to: RouteId,
    pub new_route: bool,
    pub insertion_cost: Cost,
    pub savings: Cost,
    pub change: Cost,
    /// How the search judged it.
    pub verdict: Judgement,
    /// Whether this is the move that was made.
    pub chosen: bool,
    /// The entries that it breaks.
    pub blocked_by: Vec<TabuEntry>,
    /// What it would do to `Explanation::routes`.
    pub legs: LegChanges,
}

/// Why a customer has no move into a route.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Obstacle {
    /// Too little room for any move that the rules allow.
    NoRoom,
    /// Only part would fit, and a partial move is never excused from the tabu list.
    Tabu,
    /// The move would change nothing.
    NoChange,
}

/// A route that a customer has no move into.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ClosedRoute {
    /// Which.
    pub route: RouteId,
    /// Whether it would be a new route.
    pub new_route: bool,
    /// Its spare capacity.
    pub room: Quantity,
    /// Why.
    pub reason: Obstacle,
    /// The entries in the way.
    pub blocked_by: Vec<TabuEntry>,
}

/// The choice that the last iteration faced.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Explanation {
    /// The routes before the move.
    pub routes: Vec<Route>,
    /// Cheapest first, in the search's order of preference.
    pub candidates: Vec<Candidate>,
    /// How many candidates the question covers, listed or not.
    pub total: usize,
    /// How many tabu moves, of any customer, were cheaper than the best admissible one.
    pub cheaper_tabu: usize,
    /// Only for a question about one customer.
    pub closed: Vec<ClosedRoute>,
}

struct Iteration<'a> {
    work: &'a Work,
    search: &'a TabuSearch,
    salt: u64,
    to_best: Cost,
    made: Option<&'a TabuMove>,
}

impl Explanation {
    /// `None` unless `event`, which followed `before`, was an iteration.
    pub(super) fn of(before: &Cursor, event: &Event, question: Question) -> Option<Self> {
        let made = match event {
            Event::TabuMove(made) => Some(made),
            Event::NoMove { .. } => None,
            _ => return None,
        };
        let (work, search) = (&before.work, before.algorithm.search()?);
        let (salt, to_best) = (TabuSearch::next_salt(work), TabuSearch::to_best(work));
        Some(Iteration { work, search, salt, to_best, made }.answer(question))
    }
}

impl Iteration<'_> {
    fn answer(&self, question: Question) -> Explanation {
        let Self { work, salt, to_best, .. } = *self;
        let (mut cheapest, mut always_listed) = (BTreeMap::new(), Vec::new());
        let (mut best, mut tabu_changes) = (None::<Move>, Vec::new());
        let (mut total, mut closed) = (0, Vec::new());
        let routes: Vec<RouteId> = target_routes(&work.plan).collect();
        for &customer in &work.problem.customers {
            let mover = self.mover(customer);
            let asked_about = question.customer.is_none_or(|asked| asked == customer);
            for target in routes.iter().map(|&route| mover.target(work, route)) {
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
            routes: work.problem.driven_routes(&work.plan),
            candidates: cheapest.values().map(|candidate| self.describe(candidate, best)).collect(),
            total,
            cheaper_tabu: tabu_changes.iter().filter(beats_best).count(),
            closed,
        }
    }

    fn mover(&self, customer: Node) -> Mover {
        Mover::new(self.work, &self.search.tabu, customer)
    }

    fn was_made(&self, candidate: &Move) -> bool {
        self.made.is_some_and(|made| {
            (made.customer, made.to, made.kind)
                == (candidate.customer, candidate.target, candidate.kind)
                && made.from == self.mover(made.customer).handed_over(self.work, candidate)
        })
    }

    fn entries(&self, customer: Node, routes: impl Iterator<Item = RouteId>) -> Vec<TabuEntry> {
        routes.filter_map(|route| self.search.tabu.entry(customer, route).copied()).collect()
    }

    fn describe(&self, candidate: &Move, best: Option<Move>) -> Candidate {
        let (problem, plan) = (&self.work.problem, &self.work.plan);
        let from = self.mover(candidate.customer).handed_over(self.work, candidate);
        let mut legs = LegChanges::default();
        for (route, stops) in candidate.outcome(problem, plan, &from) {
            legs.note(problem, route, &plan.trip(route).stops, &stops);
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
            new_route: plan.trip(candidate.target).stops.is_empty(),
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
        let in_the_way = match self.work.settings.strict_paper {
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
