//! The step-wise solver. It reads no clock, and nothing random once it has a seed, so the same
//! input always gives the same steps.

use super::time_limit_warnings::time_limit_warnings;
use super::{
    Action, Breakpoint, Chart, Intervention, Options, Report, Setup, Snapshot, StepRecord,
    backward_search::BackwardSearch, branch::Branch, checkpoints, run_state::RunState,
};
use crate::Error;
use crate::algorithms::step::{Explanation, Question, SearchState};
use crate::model::{Cost, Instance, Node, Problem};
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

/// A run that can be stepped, rewound, asked why it made a move, and made to take another.
///
/// It has no clock, so it ignores the option `time_limit`. For a time limit, use
/// [`solve`](crate::solve) or wrap it in a [`Driver`](crate::Driver).
#[derive(Debug)]
pub struct Solver {
    pub(super) branch: Branch,
    /// The run as it went before the user first intervened.
    original: Option<Branch>,
    /// A second state, for looking at other steps without moving the run.
    pub(super) scratch: Option<RunState>,
    /// A search for an earlier breakpoint that was interrupted, and can be resumed.
    unfinished_search: Option<BackwardSearch>,
    /// The options as they were given, for the report.
    options: Options,
}

impl Solver {
    /// A run at step 0. The options for reading a file, such as `capacity`, play no part here.
    pub fn new(instance: Instance, options: &Options) -> Result<Self, Error> {
        Self::with_checkpoint_budget(instance, options, checkpoints::BUDGET_BYTES)
    }

    /// The same run without checkpoints. It needs less memory, but going back replays the run from
    /// its start.
    pub fn forward_only(instance: Instance, options: &Options) -> Result<Self, Error> {
        Self::with_checkpoint_budget(instance, options, 0)
    }

    pub(super) fn with_checkpoint_budget(
        instance: Instance,
        options: &Options,
        budget_bytes: usize,
    ) -> Result<Self, Error> {
        let problem = options.problem(options.apply_rules_for_run(instance)?)?;
        Self::of_problem(Arc::new(problem), options, budget_bytes)
    }

    /// A [`forward_only`](Self::forward_only) run at step 0 that differs from this one only in its
    /// seed. The two share the instance and its distances, and may be run on different threads.
    ///
    /// # Errors
    ///
    /// If the seed is 2⁵³ or more.
    pub fn with_other_seed(&self, seed: u64) -> Result<Self, Error> {
        let problem = Arc::clone(&self.branch.checkpoints.at_or_before(0).search.problem);
        Self::of_problem(problem, &self.options.clone().with_seed(seed), 0)
    }

    fn of_problem(
        problem: Arc<Problem>,
        options: &Options,
        budget_bytes: usize,
    ) -> Result<Self, Error> {
        let settings = options.settings(&problem)?;
        let start = RunState::new(SearchState::new(problem, Arc::new(settings)));
        Ok(Self {
            branch: Branch::new(start, options.all_interventions(), budget_bytes),
            original: None,
            scratch: None,
            unfinished_search: None,
            options: options.without_matrix(),
        })
    }

    /// Takes at most `steps` steps. How they are batched makes no difference to the run.
    pub fn iterate(&mut self, steps: u64) -> Progress {
        let start = self.step();
        let end = start.saturating_add(steps);
        while self.step() < end && !self.is_done() {
            if self.branch.run_without_events(u64::MAX, end - self.step()) == 0 {
                self.advance();
            }
        }
        Progress { steps: self.step() - start, done: self.is_done(), hit: false }
    }

    /// Takes one step. The original branch keeps up, so that the chart can compare the two.
    pub(super) fn advance(&mut self) {
        self.branch.advance();
        if let Some(original) = &mut self.original
            && original.explored() < self.branch.explored()
        {
            original.seek(self.branch.explored());
        }
    }

    /// Does a short piece of the next step's work. Returns true once that step will be quick.
    pub(super) fn prepare(&mut self) -> bool {
        self.branch.current.prepare() && self.prepare_original()
    }

    /// If the original branch must take the next step too, this brings it a little nearer to being
    /// ready for that. Returns true once it is.
    fn prepare_original(&mut self) -> bool {
        let step = self.step();
        let Some(original) = &mut self.original else { return true };
        if original.explored() != step {
            return true;
        }
        original.jump_to_before(step);
        if !original.current.prepare() {
            return false;
        }
        if original.current.step() < step {
            original.advance();
            return false;
        }
        true
    }

    /// Goes to any earlier or later step, or to the end if that comes first.
    pub fn seek(&mut self, step: u64) {
        self.branch.seek(step.min(self.explored()));
        self.iterate(step - self.step());
    }

    /// Looks for the last step up to `latest` at which a breakpoint holds. The run does not move.
    ///
    /// One call looks back only as far as the previous checkpoint. It returns `Ok` with the step
    /// that it found, or `Err` with the `latest` to try next, which is 0 when no steps are left.
    pub fn find_back(&mut self, breakpoints: &[Breakpoint], latest: u64) -> Result<u64, u64> {
        self.find_back_until(breakpoints, latest, || false)
    }

    /// As [`Self::find_back`], but it gives up once `is_time_up` and returns `Err(latest)`. The
    /// same call then carries on where this one stopped.
    pub(super) fn find_back_until(
        &mut self,
        breakpoints: &[Breakpoint],
        latest: u64,
        is_time_up: impl FnMut() -> bool,
    ) -> Result<u64, u64> {
        let latest = latest.min(self.explored());
        let mut search = match self.unfinished_search.take() {
            Some(search) if search.is_for(breakpoints, latest) => search,
            _ => BackwardSearch::new(&self.branch, breakpoints, latest),
        };
        let outcome = search.resume(&self.branch, is_time_up);
        if outcome.is_none() {
            self.unfinished_search = Some(search);
        }
        outcome.unwrap_or(Err(latest))
    }

    /// The steps taken to reach the present state.
    pub fn step(&self) -> u64 {
        self.branch.current.step()
    }

    /// The furthest step that the run has reached.
    pub fn explored(&self) -> u64 {
        self.branch.explored()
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
        Setup::of(&self.branch.current.search, self.warnings())
    }

    /// The instance being solved, with the rules that the run keeps to.
    pub fn instance(&self) -> &Instance {
        &self.branch.current.search.problem.instance
    }

    /// The distance that the search uses between two places, or `None` if one does not exist.
    #[allow(dead_code, reason = "only the solver's wasm module asks")]
    pub(crate) fn distance(&self, from: Node, to: Node) -> Option<Cost> {
        let distances = &self.branch.current.search.problem.distances;
        (from.max(to) < distances.site_count()).then(|| distances.between_uncached(from, to))
    }

    /// The best solution so far. `None` until the routes serve every customer and keep to the rules.
    pub fn report(&self) -> Option<Report> {
        self.try_report().ok()
    }

    /// As [`report`](Self::report), but says why there is none.
    ///
    /// # Errors
    ///
    /// If the routes do not yet serve everyone, or the best ones use a leg that has no road.
    /// [`Error::NoSolutionFound`] if the run has ended without routes that keep to the rules.
    pub fn try_report(&self) -> Result<Report, Error> {
        Report::of(&self.branch, &self.options, self.warnings())
    }

    fn warnings(&self) -> Vec<String> {
        let mut warnings = self.instance().warnings();
        warnings.extend(self.options.warnings(self.instance()));
        warnings.extend(time_limit_warnings(&self.branch, &self.options));
        if let Some(step) = self.branch.current.first_impossible_intervention {
            warnings
                .push(format!("the intervention at step {step} was impossible, and was left out"));
        }
        warnings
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
        let state = self.branch.replay_to(&mut self.scratch, first.saturating_sub(1).min(last));
        while state.step() < last {
            state.advance(&self.branch.interventions);
            if let Some(record) = &state.last {
                visit(record);
            }
        }
    }

    /// The candidate moves that the last step chose from. `None` unless it was a tabu iteration.
    pub fn explain(&mut self, question: Question) -> Option<Explanation> {
        let last = self.branch.current.last.as_ref()?;
        if !last.event.chooses_among_moves() {
            return None;
        }
        let before = self.branch.replay_to(&mut self.scratch, last.step - 1);
        before.heuristic.explain(&before.search, &last.event, question)
    }

    /// Performs an action in place of an explored step or of the next one, and stands just after
    /// it. The steps that followed are forgotten. On an error nothing changes.
    pub fn intervene(&mut self, intervention: Intervention) -> Result<(), Error> {
        self.begin_intervention(intervention)?;
        self.seek(intervention.step);
        Ok(())
    }

    /// As [`Self::intervene`], but leaves the run at an earlier step. The caller seeks from there.
    pub(crate) fn begin_intervention(&mut self, intervention: Intervention) -> Result<(), Error> {
        let Intervention { step, action } = intervention;
        if !self.is_possible(intervention) {
            return Err(Error::invalid(format!("that cannot be done at step {step}")));
        }
        if action != Action::CutShort && self.original.is_none() {
            self.original = Some(self.branch.clone());
        }
        self.drop_scratch_states();
        self.branch.forget_after(step - 1);
        self.branch.interventions.push(intervention);
        Ok(())
    }

    /// Tries an intervention on a copy of the state before its step.
    fn is_possible(&mut self, Intervention { step, action }: Intervention) -> bool {
        if !(1..=self.explored() + 1).contains(&step) {
            return false;
        }
        let mut trial = self.branch.replay_to(&mut self.scratch, step - 1).clone();
        action.perform(&mut trial).is_some()
    }

    /// Takes back the user's latest intervention and stands at its step. `false` if there is none.
    pub fn undo_intervention(&mut self) -> bool {
        let Some(step) = self.begin_undo() else { return false };
        self.seek(step);
        true
    }

    /// As [`Self::undo_intervention`], but returns the step for the caller to seek.
    pub(crate) fn begin_undo(&mut self) -> Option<u64> {
        let all = self.branch.interventions.iter().copied();
        let mut by_user: Vec<Intervention> =
            all.filter(|intervention| intervention.action != Action::CutShort).collect();
        let undone = by_user.pop()?;
        self.drop_scratch_states();
        // The original has only the interventions that the options gave, if any.
        let has_the_rest = |original: &mut Branch| {
            by_user.iter().all(|kept| original.interventions.contains(kept))
        };
        match self.original.take_if(has_the_rest) {
            Some(original) => self.branch = original,
            None => self.branch.forget_after(undone.step - 1),
        }
        match undone.action {
            // Lifting an entry was a step of its own, where a forced move replaced one.
            Action::Lift { .. } => Some(undone.step - 1),
            _ => Some(undone.step),
        }
    }

    /// They belong to a course that the run is about to leave.
    fn drop_scratch_states(&mut self) {
        self.scratch = None;
        self.unfinished_search = None;
    }
}
