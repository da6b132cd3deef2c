//! Branch and bound, with cuts and columns added in each case as they are needed.
//!
//! Where a fractional solution sends 2.5 vehicles to a set, every real solution sends at most 2 or at
//! least 3. Each of those two *cases* has a bound of its own, and the lowest bound of all cases holds
//! for the whole problem. So the case with the lowest bound is always split next. A case is *closed*
//! once its bound shows that it holds nothing cheaper than the best solution.

mod case;
mod choice;
mod dual;
mod formulation;
mod relaxation;
mod row;
mod ruling_out;

pub use formulation::{Column, Examination, Formulation, Mixture, Obstacle};
#[cfg(test)]
pub use relaxation::FAILS_AFTER;
pub use relaxation::{LpFailure, Relaxation};
pub use row::{Row, Sense};

use super::graph::{Billionths, billionths};
use super::{ProofEvent, Random, Record};
use crate::model::Cost;
use case::{Case, bound_case};
use choice::{Chooser, Split};
use ruling_out::parts_without;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ops::ControlFlow;

pub struct Tree<'a, F> {
    formulation: &'a F,
    record: &'a RefCell<Record>,
    random: &'a mut Random,
    /// By bound, and then in the order of their making.
    open: BTreeMap<(Billionths, usize), Case>,
    cases_made: usize,
    chooser: Chooser,
}

impl<'a, F: Formulation> Tree<'a, F> {
    pub fn new(formulation: &'a F, record: &'a RefCell<Record>, random: &'a mut Random) -> Self {
        Self {
            formulation,
            record,
            random,
            open: BTreeMap::new(),
            cases_made: 0,
            chooser: Chooser::default(),
        }
    }

    /// Branches until every case is closed, or the lowest cannot be split. The first relaxation has
    /// the given `rows` and `columns`.
    pub async fn search(mut self, rows: Vec<Row>, columns: Vec<Column>) -> Result<(), LpFailure> {
        let candidates = self.formulation.columns_within(self.best_cost());
        let whole_problem =
            Relaxation::solve(self.formulation, rows, columns, self.best_cost()).await?;
        self.add_case(whole_problem, &candidates, 0).await?;
        self.report_bound();
        while let Some((_, case)) = self.open.pop_first() {
            if self.split(case).await?.is_break() {
                break;
            }
        }
        Ok(())
    }

    fn best_cost(&self) -> Cost {
        self.record.borrow().cost
    }

    /// Replaces the case by its parts, or breaks if it cannot be split.
    async fn split(&mut self, case: Case) -> Result<ControlFlow<()>, LpFailure> {
        let (rows, columns) = (case.rows.clone(), case.columns.clone());
        let relaxation =
            Relaxation::solve(self.formulation, rows, columns, self.best_cost()).await?;
        let cost_to_beat = self.record.borrow().cost_to_beat();
        let split = self.chooser.split(&relaxation, cost_to_beat, self.random).await?;
        let Some(Split { set, vehicles, at_most, parts }) = split else {
            return self.settle_whole_mixture(relaxation, &case).await;
        };
        for part in parts {
            self.add_case(part, &case.candidates, case.bound).await?;
        }
        let (open, closed) = self.report_bound();
        self.record.borrow_mut().log(ProofEvent::Branched {
            legs: self.formulation.legs(&relaxation.mixture),
            length: relaxation.length(),
            counted: F::COUNTED,
            customers: set.ones().collect(),
            value: vehicles,
            at_most,
            open,
            closed,
        });
        Ok(ControlFlow::Continue(()))
    }

    /// A whole mixture is either a cheaper solution, or it must be ruled out.
    async fn settle_whole_mixture(
        &mut self,
        relaxation: Relaxation<'_, F>,
        case: &Case,
    ) -> Result<ControlFlow<()>, LpFailure> {
        let mut mixture: Mixture =
            relaxation.mixture.iter().map(|&(column, amount)| (column, amount.round())).collect();
        mixture.retain(|&(_, amount)| amount > 0.0);
        let cost_before = self.best_cost();
        let Examination { solutions, obstacle } = self.formulation.examine(&mixture);
        for routes in solutions {
            self.record.borrow_mut().offer_solution(routes);
        }
        // A cheaper solution, found now or since the case was bounded, may have closed it.
        if self.best_cost() < cost_before || relaxation.is_capped() {
            self.add_case(relaxation, &case.candidates, case.bound).await?;
            self.report_bound();
            return Ok(ControlFlow::Continue(()));
        }

        let cost_of = |&(column, amount): &(Column, f64)| {
            billionths(self.formulation.cost(column)) * amount as Billionths
        };
        let is_no_cheaper =
            mixture.iter().map(cost_of).sum::<Billionths>() >= billionths(cost_before);
        // Without an obstacle, only a rounding error in its bound can have kept such a case open.
        let graph = self.formulation.graph();
        let all_as_here =
            is_no_cheaper.then(|| Obstacle::Unservable(graph.set_of(graph.customers())));
        let Some(reason) = obstacle.as_ref().or(all_as_here.as_ref()) else {
            return Ok(ControlFlow::Break(()));
        };
        for part in parts_without(self.formulation, case, &mixture, reason) {
            let relaxation =
                Relaxation::solve(self.formulation, part.rows, part.columns, cost_before).await?;
            self.add_case(relaxation, &part.candidates, part.bound).await?;
        }
        let (open, closed) = self.report_bound();
        if let Some(Obstacle::Unservable(set) | Obstacle::FullVehicles(set)) = obstacle {
            self.record.borrow_mut().log(ProofEvent::RuledOut {
                legs: self.formulation.legs(&mixture),
                length: relaxation.length(),
                customers: set.ones().collect(),
                open,
                closed,
            });
        }
        Ok(ControlFlow::Continue(()))
    }

    /// Bounds a case, and closes it or keeps it open. It lies within one that has the `known_bound`.
    async fn add_case(
        &mut self,
        relaxation: Relaxation<'_, F>,
        candidates: &[Column],
        known_bound: Billionths,
    ) -> Result<(), LpFailure> {
        match bound_case(relaxation, candidates, self.record, self.random).await? {
            Some(mut case) => {
                case.bound = case.bound.max(known_bound);
                self.cases_made += 1;
                self.open.insert((case.bound, self.cases_made), case);
            }
            None => self.record.borrow_mut().closed_cases += 1,
        }
        Ok(())
    }

    /// Reports the lowest bound, and returns how many cases are open and closed. No case may be half
    /// split at this moment.
    fn report_bound(&mut self) -> (usize, usize) {
        let mut record = self.record.borrow_mut();
        // A new best solution may have closed some.
        record.closed_cases += self.open.split_off(&(record.cost_to_beat() + 1, 0)).len();
        let lowest = self.open.first_key_value().map(|(&(bound, _), _)| bound);
        let bound = lowest.unwrap_or(billionths(record.cost));
        record.offer_bound(bound, F::BOUND_SOURCE);
        (self.open.len(), record.closed_cases)
    }
}
