//! One course that a run takes. A what-if starts a second branch.
//!
//! A branch can go to any of its steps: it restores the nearest earlier checkpoint and replays
//! from there.

use super::{Curve, Intervention, StepRecord, checkpoints::Checkpoints, run_state::RunState};
use std::collections::VecDeque;

/// The log shows this many of the latest steps.
const LOG_LENGTH: u64 = 50;

#[derive(Debug, Clone)]
pub struct Branch {
    /// Where the branch stands.
    pub current: RunState,
    /// Sorted by step, with at most one for each step.
    pub interventions: Vec<Intervention>,
    pub checkpoints: Checkpoints,
    /// The costs of all the steps explored.
    pub curve: Curve,
    /// The log without its latest step, which `current` holds.
    earlier_steps: VecDeque<StepRecord>,
    /// How many more steps it takes to refill the log, after a batch of steps without events.
    missing_from_log: u64,
}

impl Branch {
    /// `checkpoint_budget` is the most bytes that the checkpoints may take.
    pub fn new(
        start: RunState,
        interventions: Vec<Intervention>,
        checkpoint_budget: usize,
    ) -> Self {
        Self {
            checkpoints: Checkpoints::new(&start, checkpoint_budget),
            current: start,
            interventions,
            curve: Curve::default(),
            earlier_steps: VecDeque::new(),
            missing_from_log: 0,
        }
    }

    /// The furthest step that the branch has reached.
    pub fn explored(&self) -> u64 {
        self.curve.explored()
    }

    /// Takes one step.
    pub fn advance(&mut self) {
        if self.earlier_steps.len() as u64 == LOG_LENGTH - 1 {
            self.earlier_steps.pop_front();
        }
        self.earlier_steps.extend(self.current.advance(&self.interventions));
        self.missing_from_log = self.missing_from_log.saturating_sub(1);
        self.record_if_new(1);
    }

    /// Takes a batch of at most `limit` steps without events, and returns how many that was.
    ///
    /// `steps_left` is how many steps the caller still means to take. The batch leaves enough of
    /// them to refill the log, and the caller must go on until [`Self::is_ready_to_show`].
    pub fn run_without_events(&mut self, limit: u64, steps_left: u64) -> u64 {
        let available = self.current.steps_available_without_events(&self.interventions);
        let wanted = available.min(steps_left).saturating_sub(LOG_LENGTH).min(limit);
        if wanted == 0 {
            return 0;
        }
        // A batch either replays known steps, or adds new ones to a single bucket of the chart.
        let steps = match self.explored() - self.current.step() {
            0 => wanted.min(self.curve.steps_left_in_bucket()),
            known_steps => wanted.min(known_steps),
        };
        self.current.run_without_events(steps);
        self.earlier_steps.clear();
        self.missing_from_log = LOG_LENGTH;
        self.record_if_new(steps);
        steps
    }

    /// Whether the routes and the log are up to date, which they are not straight after a batch.
    pub fn is_ready_to_show(&self) -> bool {
        self.missing_from_log == 0
    }

    fn record_if_new(&mut self, steps: u64) {
        if self.current.step() > self.explored() {
            self.curve.record(&self.current);
            self.checkpoints.save_if_due(&self.current, steps);
        }
    }

    /// Goes to `step`, or to the end if that comes first.
    pub fn seek(&mut self, step: u64) {
        self.jump_to_before(step);
        while self.current.step() < step && !self.current.is_done() {
            if self.run_without_events(u64::MAX, step - self.current.step()) == 0 {
                self.advance();
            }
        }
    }

    /// Restores the checkpoint from which to replay to `step`, unless the branch already stands
    /// between the two and will have a full log when it gets there.
    pub fn jump_to_before(&mut self, step: u64) {
        let checkpoint = self.checkpoint_for(step).step();
        let is_on_the_way = (checkpoint..=step).contains(&self.current.step());
        let oldest_in_log = self.log().next().map_or(0, |record| record.step);
        let will_fill_log = oldest_in_log <= step.saturating_sub(LOG_LENGTH) + 1;
        if !(is_on_the_way && will_fill_log) {
            self.restore_checkpoint_for(step);
        }
    }

    /// The latest checkpoint that is early enough to refill the log on the way to `step`.
    fn checkpoint_for(&self, step: u64) -> &RunState {
        self.checkpoints.at_or_before(step.min(self.explored()).saturating_sub(LOG_LENGTH))
    }

    fn restore_checkpoint_for(&mut self, step: u64) {
        self.current = self.checkpoint_for(step).clone();
        self.earlier_steps.clear();
        if self.current.follows_batch() {
            // One ordinary step brings the routes up to date.
            self.advance();
        }
    }

    /// Forgets all that followed `step`, so that the run can take another course from there. The
    /// branch then stands at some earlier step.
    pub fn forget_after(&mut self, step: u64) {
        self.interventions.retain(|intervention| intervention.step <= step);
        self.curve.forget_after(step);
        self.checkpoints.forget_after(self.explored());
        self.restore_checkpoint_for(step);
    }

    /// The latest steps, oldest first.
    pub fn log(&self) -> impl Iterator<Item = &StepRecord> {
        self.earlier_steps.iter().chain(&self.current.last)
    }

    /// Brings a `scratch` state to `step`, and leaves the branch where it is.
    pub fn replay_to<'a>(&self, scratch: &'a mut Option<RunState>, step: u64) -> &'a mut RunState {
        let state = self.start_of_replay(scratch, step);
        state.advance_to(step, &self.interventions);
        state
    }

    /// Sets a `scratch` state to the checkpoint before `step`, unless it is about as near already.
    pub fn start_of_replay<'a>(
        &self,
        scratch: &'a mut Option<RunState>,
        step: u64,
    ) -> &'a mut RunState {
        let checkpoint = self.checkpoints.at_or_before(step);
        // A few more steps cost less than refilling the caches, which a checkpoint does not keep.
        let near_enough = checkpoint.step().saturating_sub(LOG_LENGTH)..=step;
        scratch.take_if(|state| !near_enough.contains(&state.step()));
        scratch.get_or_insert_with(|| checkpoint.clone())
    }
}
