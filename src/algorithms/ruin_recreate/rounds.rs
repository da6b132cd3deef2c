//! Rounds: each heats the routes and cools them. A short run is one round. A long one fills a pool
//! with the plans of fresh rounds, and then gives a brief, mild round to each child of two of them.

use super::cooling::Cooling;
use super::crossover::Graft;
use super::draws::chance;
use super::fleet::Fleet;
use super::mirror::Best;
use super::neighbours::Neighbours;
use super::parameters::{Parameters, pool_size};
use super::pool::{Member, Pool};
use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, Node};
use std::ops::Range;

/// The share of the run that fills the pool.
const FOUNDING: f64 = 0.33;
/// By this share of a founder's round, nothing is left of the plan before.
const MELTED: f64 = 0.1;
/// For this share of a round the fleet is as small as it can be: of a run's only round, and of a
/// founder's. Every third founder is let off, since the best plan may need more routes.
const SQUEEZED: f64 = 0.5;
const FOUNDER_SQUEEZED: f64 = 0.8;
/// How often a child may not have more routes than its parent.
const CHILD_SQUEEZED: f64 = 0.8;
/// A child's ruins are centred on this many customers around each one on its seam.
const AROUND_SEAM: usize = 4;
const ITERATIONS_PER_CENTRE: u64 = 30;
/// At first a child resembles a plan from which it differs by this share of what the founders did.
/// That falls to nothing, so that the pool draws together as the time runs out.
const LIKENESS: f64 = 0.9;

#[derive(Debug, Clone, PartialEq)]
pub enum Stage {
    /// A round from molten routes, which began when the run had got this far.
    Fresh {
        began: f64,
    },
    /// The next iteration ends the round.
    Over,
    /// The routes are those of this member, and the next iteration is a crossover.
    Crossing {
        parent: usize,
    },
    Child(Child),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Child {
    iterations: Range<u64>,
    most_routes: usize,
    pub centres: Vec<Node>,
}

/// What the iterations work under.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Heat {
    pub temperature: f64,
    /// No more routes than this may have stops.
    pub most_routes: usize,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Rounds {
    pub stage: Stage,
    pub pool: Pool,
    /// The best routes of this round.
    pub best: Best,
    /// Whether a child has been made, after which the pool keeps its size.
    is_breeding: bool,
}

impl Rounds {
    pub fn new(best: Best) -> Self {
        let stage = Stage::Fresh { began: 0.0 };
        Self { stage, pool: Pool::default(), best, is_breeding: false }
    }

    /// `None` between rounds, and as a round ends. The `fleet` costs `cost`.
    pub fn heat(
        &mut self,
        state: &SearchState,
        parameters: &Parameters,
        cooling: &Cooling,
        (fleet, cost): (&Fleet, Cost),
    ) -> Option<Heat> {
        let squeezed = |is: bool| match is && parameters.splits {
            true => parameters.fewest_routes,
            false => usize::MAX,
        };
        let (progress, heat) = match (&self.stage, pool_size(state, cooling.iterations(state))) {
            (Stage::Over | Stage::Crossing { .. }, _) => return None,
            (Stage::Fresh { .. }, None) => {
                let progress = cooling.progress_of_equal_rounds(state);
                let temperature = parameters.temperature(progress);
                return Some(Heat { temperature, most_routes: squeezed(progress < SQUEEZED) });
            }
            (Stage::Fresh { began }, Some(size)) => {
                let progress = (cooling.progress(state) - began) * size as f64 / FOUNDING;
                if progress < MELTED {
                    // Or the round's best could be the plan that the round before left.
                    self.best.catch_up_with(fleet, cost, state.iteration);
                }
                let is_let_off = self.pool.members.len() % 3 == 2;
                let most_routes = squeezed(progress < FOUNDER_SQUEEZED && !is_let_off);
                (
                    progress,
                    Heat { temperature: parameters.founder_temperature(progress), most_routes },
                )
            }
            (Stage::Child(Child { iterations, most_routes, .. }), _) => {
                let progress = (state.iteration - iterations.start) as f64
                    / (iterations.end - iterations.start) as f64;
                let temperature = parameters.child_temperature(progress, bred(state, cooling));
                (progress, Heat { temperature, most_routes: *most_routes })
            }
        };
        if progress >= 1.0 {
            self.stage = Stage::Over;
        }
        (progress < 1.0).then_some(heat)
    }

    /// Offers the round's best to the pool. Once that is full, the `fleet` takes a parent's routes.
    pub fn end_round(
        &mut self,
        state: &mut SearchState,
        cooling: &Cooling,
        fleet: &mut Fleet,
    ) -> Event {
        let solution = Member::new(self.best.cost, self.best.loose_routes(fleet));
        let place = match self.is_breeding {
            true => self.pool.admit(solution, LIKENESS * (1.0 - bred(state, cooling))),
            false => Some(self.pool.found(solution)),
        };
        let child = self.is_breeding;
        self.is_breeding |= pool_size(state, cooling.iterations(state))
            .is_some_and(|size| self.pool.members.len() >= size);
        let parent = self.is_breeding.then(|| self.pool.draw_parent(&mut state.random));
        self.stage = match parent {
            None => Stage::Fresh { began: cooling.progress(state) },
            Some(parent) => {
                let emptied: Vec<_> = fleet.loose_routes().map(|id| (id, Vec::new())).collect();
                fleet.set_routes(&state.problem, &emptied);
                fleet.set_routes(&state.problem, &self.pool.members[parent].routes);
                Stage::Crossing { parent }
            }
        };
        Event::RoundEnded { iteration: state.iteration, cost: self.best.cost, child, place, parent }
    }

    /// The `fleet` has the `graft`, not yet committed.
    pub fn begin_child(
        &mut self,
        state: &mut SearchState,
        neighbours: &Neighbours,
        fleet: &Fleet,
        graft: &Graft,
    ) {
        let problem = &*state.problem;
        let mut is_centre = vec![graft.seam.is_empty(); problem.distances.site_count()];
        for &customer in &graft.seam {
            let around = neighbours.of(problem, customer).iter().take(AROUND_SEAM);
            around.for_each(|&near| is_centre[near] = true);
        }
        let centres: Vec<Node> =
            problem.customers.iter().copied().filter(|&customer| is_centre[customer]).collect();
        let most_routes =
            match !state.settings.no_splits && chance(&mut state.random, CHILD_SQUEEZED) {
                true => fleet.route_count().saturating_add_signed(fleet.routes_opened().min(0)),
                false => usize::MAX,
            };
        let length = ITERATIONS_PER_CENTRE * centres.len() as u64;
        let iterations = state.iteration..state.iteration + length;
        self.stage = Stage::Child(Child { iterations, most_routes, centres });
    }
}

/// How far the run has got since the pool was filled, from 0 to 1.
fn bred(state: &SearchState, cooling: &Cooling) -> f64 {
    ((cooling.progress(state) - FOUNDING) / (1.0 - FOUNDING)).clamp(0.0, 1.0)
}
