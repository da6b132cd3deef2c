//! Branch and bound, with cuts and columns added in each case as they are needed.
//!
//! Where a fractional solution has 2.5 of something, every real solution has at most 2 or at least
//! 3. Each of those two *cases* has a bound of its own, and the lowest bound of all cases holds for
//! the whole problem. So the case with the lowest bound is always split next. A case is *closed* once
//! its bound shows that it holds nothing cheaper than the best solution.

mod case;
mod choice;
mod dual;
mod formulation;
mod relaxation;

pub use formulation::{Column, Count, Formulation, Mixture, Row, Sense};
pub use relaxation::{LpFailure, Relaxation};

use super::graph::{Billionths, billionths};
use super::pause::pause;
use super::{ProofEvent, Random, Record, knob};
use case::{Case, bound_case};
use choice::{Chooser, Split};
use std::cell::RefCell;
use std::collections::BTreeMap;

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
        let t0 = web_time::Instant::now();
        let best_cost = self.record.borrow().cost;
        let whole_problem = Relaxation::solve(self.formulation, rows, columns, best_cost)?;
        self.add_case(whole_problem, &self.formulation.columns_within(best_cost), 0).await?;
        self.update_record();
        let mut n = 0usize;
        while let Some((_, case)) = self.open.pop_first() {
            n += 1;
            if knob("LOG", 0.0) > 0.0 && n.is_power_of_two() {
                eprintln!(
                    "{:.2?} split {n} open {} gap {:.3} rows {} cand {}",
                    t0.elapsed(),
                    self.open.len(),
                    100.0 - 100.0 * case.bound as f64 / billionths(best_cost) as f64,
                    case.rows.len(),
                    case.candidates.len()
                );
            }
            if !self.split(case).await? {
                break;
            }
            pause().await;
        }
        Ok(())
    }

    /// Replaces the case by its parts. Returns false if it cannot be split.
    async fn split(&mut self, case: Case) -> Result<bool, LpFailure> {
        let (best_cost, cost_to_beat) =
            (self.record.borrow().cost, self.record.borrow().cost_to_beat());
        let relaxation = Relaxation::solve(self.formulation, case.rows, case.columns, best_cost)?;
        let mut split = self.chooser.split(&relaxation, cost_to_beat, self.random).await?;
        if split.is_none() {
            if !relaxation.is_capped() && !relaxation.violated_sets(self.random).await.is_empty() {
                self.add_case(relaxation, &case.candidates, case.bound).await?;
                self.update_record();
                return Ok(true);
            }
            for routes in self.formulation.solutions_of(&relaxation.mixture) {
                self.record.borrow_mut().offer_solution(routes);
            }
            if self.record.borrow().cost < best_cost {
                self.add_case(relaxation, &case.candidates, case.bound).await?;
                self.update_record();
                return Ok(true);
            }
            let mut counts = self.formulation.exact_counts(&relaxation.mixture);
            let Some(total) = counts.pop() else { return Ok(false) };
            let value = |count: &Count| {
                self.formulation.value_of(count, &relaxation.mixture).round() as u64
            };
            let is_free = |count: &Count| {
                !relaxation.rows.contains(&Row::of_case(
                    count.clone(),
                    Sense::AtLeast,
                    value(count),
                ))
            };
            match counts.into_iter().find(is_free) {
                Some(count) => {
                    let at_most = value(&count) - 1;
                    split = Some(Split::new(&relaxation, count, at_most).await?);
                }
                None => {
                    let more = Row::of_case(total.clone(), Sense::AtLeast, value(&total) + 1);
                    self.add_case(relaxation.with_row(more)?, &case.candidates, case.bound).await?;
                    self.update_record();
                    return Ok(true);
                }
            }
        }
        let Some(Split { count, value, at_most, parts }) = split else { return Ok(false) };
        for part in parts {
            self.add_case(part, &case.candidates, case.bound).await?;
        }
        self.update_record();
        let mut record = self.record.borrow_mut();
        let closed = record.closed_cases;
        record.log(ProofEvent::Branched {
            legs: self.formulation.legs(&relaxation.mixture),
            length: relaxation.length(),
            counted: count.counted,
            customers: count.set.ones().collect(),
            value,
            at_most,
            open: self.open.len(),
            closed,
        });
        Ok(true)
    }

    /// Bounds a part of a case, and closes it or keeps it open.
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

    /// Reports the lowest bound. Every case must be closed or among the open ones at this moment.
    fn update_record(&mut self) {
        let mut record = self.record.borrow_mut();
        // A new best solution may have closed some.
        record.closed_cases += self.open.split_off(&(record.cost_to_beat() + 1, 0)).len();
        let lowest = self.open.first_key_value().map(|(&(bound, _), _)| bound);
        let bound = lowest.unwrap_or(billionths(record.cost));
        record.offer_bound(bound, F::BOUND_SOURCE);
    }
}
