//! The deterministic core behind the API: it reads no clock, and no entropy once it has a seed.

use super::{
    Action, Breakpoint, Chart, Intervention, Options, Report, Setup, Snapshot, StepRecord,
    branch::Branch, checkpoints, run_state::RunState,
};
use crate::Error;
use crate::algorithms::step::{Explanation, Question, SearchState};
use crate::model::{Instance, Problem};
use serde::Serialize;
use std::sync::Arc;

/// How far a call got.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Progress {
    /// The steps that the call took.
    pub steps: u64,
    /// Whether the run is at its end.
    pub done: bool,
    /// Whether the call stopped at a breakpoint.
    pub hit: bool,
}

/// A run that can be stepped, rewound, questioned and steered.
#[derive(Debug)]
pub struct Solver {
    pub(super) branch: Branch,
    /// The run as it went before the user first intervened.
    original: Option<Branch>,
    /// For looking at other steps without moving the run.
    scratch: Option<RunState>,
}

impl Solver {
    /// A run at step 0. The options for reading (`distance`, `capacity`) play no part here.
    pub fn new(instance: Instance, options: &Options) -> Result<Self, Error> {
        Self::with_history(instance, options, checkpoints::BUDGET_BYTES)
    }

    /// The same run without checkpoints: it needs less memory, and going back replays from the start.
    pub fn forward_only(instance: Instance, options: &Options) -> Result<Self, Error> {
        Self::with_history(instance, options, 0)
    }

    pub(super) fn with_history(
        instance: Instance,
        options: &Options,
        budget: usize,
    ) -> Result<Self, Error> {
        let problem = Problem::new(instance, options.pass_through)?;
        let settings = options.settings(&problem)?;
        let mut cutoffs = options.cutoffs.clone();
        cutoffs.retain(|&step| step > 0);
        cutoffs.sort_unstable();
        cutoffs.dedup();
        let interventions = cutoffs
            .into_iter()
            .map(|step| Intervention { step, action: Action::CutShort })
            .collect();
        let cursor = RunState::new(SearchState::new(Arc::new(problem), Arc::new(settings)));
        Ok(Self {
            branch: Branch::new(cursor, interventions, budget),
            original: None,
            scratch: None,
        })
    }

    /// Takes at most `steps` steps. How they are batched makes no difference to the run.
    pub fn iterate(&mut self, steps: u64) -> Progress {
        let start = self.step();
        while self.step() - start < steps && !self.is_done() {
            if self.branch.run_without_events(u64::MAX, steps - (self.step() - start)) == 0 {
                self.advance();
            }
        }
        Progress { steps: self.step() - start, done: self.is_done(), hit: false }
    }

    pub(super) fn advance(&mut self) {
        self.branch.advance();
        // The original keeps up, so that the two can be compared at every step.
        if let Some(original) = &mut self.original
            && original.curve.explored() < self.branch.curve.explored()
        {
            original.seek(self.branch.curve.explored());
        }
    }

    /// Goes to any earlier or later step, or to the end if that comes first.
    pub fn seek(&mut self, step: u64) {
        self.branch.seek(step.min(self.explored()));
        self.iterate(step - self.step());
    }

    /// Looks for the last step up to `latest` at which a breakpoint holds, as far back as one
    /// checkpoint. Gives `Ok` with that step, or `Err` with the `latest` to try next: 0 when
    /// there is nothing left. The run does not move.
    pub fn find_back(&mut self, breakpoints: &[Breakpoint], latest: u64) -> Result<u64, u64> {
        let latest = latest.min(self.explored());
        let checkpoint = self.branch.checkpoints.at_or_before(latest.saturating_sub(1)).step();
        let cursor = self.branch.bring(&mut self.scratch, checkpoint);
        let mut found = None;
        while cursor.step() < latest {
            cursor.advance(&self.branch.interventions);
            found = Breakpoint::any_holds(breakpoints, cursor).then(|| cursor.step()).or(found);
        }
        found.ok_or(checkpoint)
    }

    /// The steps taken to reach the present state.
    pub fn step(&self) -> u64 {
        self.branch.current.step()
    }

    /// The furthest step that the run has reached.
    pub fn explored(&self) -> u64 {
        self.branch.curve.explored()
    }

    /// Whether the last step has been taken.
    pub fn is_done(&self) -> bool {
        self.branch.current.is_done()
    }

    /// The present state as plain data.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot::of(&self.branch.current)
    }

    /// What stays the same throughout the run.
    pub fn setup(&self) -> Setup {
        Setup::of(&self.branch.current.search)
    }

    /// The instance being solved.
    pub fn instance(&self) -> &Instance {
        &self.branch.current.search.problem.instance
    }

    /// The best solution so far. `None` until the routes serve everyone.
    pub fn report(&self) -> Option<Report> {
        Report::of(&self.branch)
    }

    /// The costs over all the steps explored.
    pub fn chart(&self) -> Chart {
        Chart {
            run: self.branch.curve.clone(),
            original: self.original.as_ref().map(|original| original.curve.clone()),
            interventions: self.branch.interventions.clone(),
        }
    }

    /// The last 50 steps, oldest first.
    pub fn log(&self) -> Vec<&StepRecord> {
        self.branch.log().collect()
    }

    /// Calls `visit` with the steps from `first` to `last`, as far as they have been explored. The
    /// run does not move.
    pub fn replay(&mut self, first: u64, last: u64, mut visit: impl FnMut(&StepRecord)) {
        let last = last.min(self.explored());
        let cursor = self.branch.bring(&mut self.scratch, first.saturating_sub(1).min(last));
        while cursor.step() < last {
            cursor.advance(&self.branch.interventions);
            cursor.last.iter().for_each(&mut visit);
        }
    }

    /// The candidates that the last step chose from. `None` unless it was a tabu iteration.
    pub fn explain(&mut self, question: Question) -> Option<Explanation> {
        let last = self.branch.current.last.as_ref()?;
        let before = self.branch.bring(&mut self.scratch, last.step - 1);
        before.heuristic.explain(&before.search, &last.event, question)
    }

    /// Does `action` in place of an explored step or of the next one, and stands just after it.
    /// Whatever followed is forgotten. On an error nothing changes.
    pub fn intervene(&mut self, intervention: Intervention) -> Result<(), Error> {
        let Intervention { step, action } = intervention;
        let impossible = || Error::invalid(format!("that cannot be done at step {step}"));
        let before = step
            .checked_sub(1)
            .filter(|&before| before <= self.explored())
            .ok_or_else(impossible)?;
        let mut trial = self.branch.bring(&mut self.scratch, before).clone();
        action.perform(&mut trial).ok_or_else(impossible)?;
        if action != Action::CutShort && self.original.is_none() {
            self.original = Some(self.branch.clone());
        }
        self.forget_after(before);
        self.branch.interventions.push(intervention);
        self.advance();
        Ok(())
    }

    /// Takes back the user's latest intervention and stands at its step. `false` if there is none.
    pub fn undo_intervention(&mut self) -> bool {
        let by_user = |intervention: &&Intervention| intervention.action != Action::CutShort;
        let mut steps = self
            .branch
            .interventions
            .iter()
            .rev()
            .filter(by_user)
            .map(|intervention| intervention.step);
        let (Some(step), earlier) = (steps.next(), steps.next()) else { return false };
        let was_a_lift = (self.branch.interventions.iter())
            .any(|i| i.step == step && matches!(i.action, Action::Lift { .. }));
        match self.original.take_if(|_| earlier.is_none()) {
            Some(original) => (self.branch, self.scratch) = (original, None),
            None => self.forget_after(step - 1),
        }
        self.seek(step - u64::from(was_a_lift));
        true
    }

    fn forget_after(&mut self, step: u64) {
        self.scratch = None;
        self.branch.forget_after(step);
    }
}
