//! Refuses options that a run cannot use, with a message that names the cause.

use super::Options;
use crate::Error;
use crate::algorithms::describe;
use crate::algorithms::step::Tenure;
use crate::model::{Problem, Quantity, Solution, check_routes};
use crate::run::{Action, revision};
use std::collections::BTreeSet;

/// JavaScript holds no larger whole number exactly.
const LARGEST_COUNT: u64 = (1 << 53) - 1;
const LARGEST_TENURE: u32 = 10_000;
/// GENI's work grows with the fourth power of the neighbourhood's size.
const LARGEST_NEIGHBOURHOOD: usize = 20;

fn refuse(cause: impl Into<String>) -> Result<(), Error> {
    Err(Error::invalid(cause))
}

impl Options {
    pub(super) fn validate(&self, problem: &Problem) -> Result<(), Error> {
        self.validate_numbers()?;
        self.validate_tenure()?;
        self.validate_interventions()?;
        self.validate_start(problem)?;
        self.validate_no_splits(problem)
    }

    fn validate_numbers(&self) -> Result<(), Error> {
        let counts = [
            ("seed", self.seed),
            ("stall limit", self.max_stall),
            ("iteration limit", self.max_iterations),
        ];
        for (name, count) in counts {
            if let Some(count) = count
                && count > LARGEST_COUNT
            {
                return refuse(format!(
                    "the {name} is {count}; it must be at most {LARGEST_COUNT}"
                ));
            }
        }
        if let Some(limit) = self.time_limit
            && !(limit > 0.0 && limit.is_finite())
        {
            return refuse(format!(
                "the time limit is {limit}; it must be a number of seconds above 0"
            ));
        }
        if let Some(temperature) = self.temperature
            && !(temperature >= 0.0 && temperature.is_finite())
        {
            return refuse(format!(
                "the temperature is {temperature}; it must be a number, 0 or more"
            ));
        }
        if let Some(count) = self.neighbours
            && !(1..=LARGEST_NEIGHBOURHOOD).contains(&count)
        {
            return refuse(format!(
                "the number of neighbours is {count}; it must be from 1 to {LARGEST_NEIGHBOURHOOD}"
            ));
        }
        Ok(())
    }

    /// Whether each is possible shows only when the run reaches it.
    fn validate_interventions(&self) -> Result<(), Error> {
        if !self.interventions.is_empty() && self.time_limit.is_some() {
            return refuse(
                "interventions repeat an earlier run, so they cannot go with a time limit",
            );
        }
        let mut steps_taken: BTreeSet<u64> = revision::steps_of(&self.cutoffs).collect();
        for intervention in &self.interventions {
            let step = intervention.step;
            if step == 0 {
                return refuse("an intervention is at step 0, but steps count from 1");
            }
            if intervention.action == Action::CutShort {
                return refuse(format!(
                    "the intervention at step {step} is a cutoff; list it in the cutoffs"
                ));
            }
            if !steps_taken.insert(step) {
                return refuse(format!("step {step} has more than one intervention or cutoff"));
            }
        }
        Ok(())
    }

    fn validate_tenure(&self) -> Result<(), Error> {
        match self.tenure {
            Some(Tenure::Between(least, most)) if least > most => refuse(format!(
                "the tenure runs from {least} to {most}; give the smaller number first"
            )),
            Some(Tenure::Fixed(most) | Tenure::Between(_, most)) if most > LARGEST_TENURE => {
                refuse(format!("the tenure is {most}; it must be at most {LARGEST_TENURE}"))
            }
            _ => Ok(()),
        }
    }

    fn validate_start(&self, problem: &Problem) -> Result<(), Error> {
        let Some(routes) = &self.start else {
            return match self.start_phase {
                Some(_) => refuse("a start phase needs a start solution"),
                None => Ok(()),
            };
        };
        if let Some(phase) = self.start_phase
            && !matches!(phase, 2 | 3)
        {
            return refuse(format!("the start phase is {phase}; it must be 2 or 3"));
        }
        let solution = Solution { routes: routes.clone(), ..Solution::default() };
        match check_routes(&problem.instance, &solution, self.pass_through).violations.first() {
            Some(violation) => refuse(format!("the start solution is infeasible: {violation}")),
            None => Ok(()),
        }
    }

    /// The start solution must have been validated first, so that its customers exist.
    fn validate_no_splits(&self, problem: &Problem) -> Result<(), Error> {
        if !self.no_splits {
            return Ok(());
        }
        if !describe(self.algorithm_to_run()).keeps_all_rules {
            return refuse("only the algorithm ruin-recreate can solve without splits");
        }
        for &customer in &problem.customers {
            let demand = problem.demand(customer);
            if demand > problem.capacity {
                return refuse(format!(
                    "there is no solution without splits: the demand of customer {customer} is \
                     {demand}, and the capacity is {}",
                    problem.capacity
                ));
            }
        }
        for stop in self.start.iter().flatten().flatten() {
            if Quantity::ZERO < stop.quantity && stop.quantity < problem.demand(stop.customer) {
                return refuse(format!(
                    "splits are ruled out, but the start solution splits customer {}",
                    stop.customer
                ));
            }
        }
        Ok(())
    }
}
