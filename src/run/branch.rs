//! One course of a run: where it stands, what steered it, and enough history to go anywhere in it.

use super::{Curve, Intervention, StepRecord, checkpoints::Checkpoints, run_state::RunState};
use std::collections::VecDeque;

/// How many steps before the last are kept for the log.
const LOG_LENGTH: usize = 49;
/// The steps that fill the log, the last included.
const LOGGED: u64 = LOG_LENGTH as u64 + 1;

#[derive(Debug, Clone)]
pub struct Branch {
    pub current: RunState,
    /// Sorted by step, one at most for each.
    pub interventions: Vec<Intervention>,
    pub checkpoints: Checkpoints,
    pub curve: Curve,
    earlier: VecDeque<StepRecord>,
    /// The steps still needed to fill the log since the last that were skimmed.
    unlogged: u64,
}

impl Branch {
    pub fn new(cursor: RunState, interventions: Vec<Intervention>, history_budget: usize) -> Self {
        let checkpoints = Checkpoints::new(&cursor, history_budget);
        Self {
            current: cursor,
            interventions,
            checkpoints,
            curve: Curve::default(),
            earlier: VecDeque::new(),
            unlogged: 0,
        }
    }

    pub fn advance(&mut self) {
        if self.earlier.len() == LOG_LENGTH {
            self.earlier.pop_front();
        }
        self.earlier.extend(self.current.advance(&self.interventions));
        self.unlogged = self.unlogged.saturating_sub(1);
        self.record(1);
    }

    /// Takes at most `most` steps without describing them, and says how many. It leaves enough of
    /// the caller's `steps_left` to fill the log again: the caller must go on until
    /// [`Self::is_fit_to_show`].
    pub fn run_without_events(&mut self, most: u64, steps_left: u64) -> u64 {
        let steps = self
            .current
            .steps_available_without_events(&self.interventions)
            .min(steps_left)
            .saturating_sub(LOGGED);
        if steps == 0 {
            return 0;
        }
        let steps = steps.min(most).min(match self.curve.explored() - self.current.step() {
            0 => self.curve.room_in_bucket(),
            known => known,
        });
        self.current.run_without_events(steps);
        self.earlier.clear();
        self.unlogged = LOGGED;
        self.record(steps);
        steps
    }

    pub fn is_fit_to_show(&self) -> bool {
        self.unlogged == 0
    }

    fn record(&mut self, steps: u64) {
        if self.current.step() > self.curve.explored() {
            self.curve.record(&self.current);
            self.checkpoints.note(&self.current, steps);
        }
    }

    /// Goes to `step`, or to the end if that comes first.
    pub fn seek(&mut self, step: u64) {
        let checkpoint = self.checkpoint_for(step).step();
        if !(checkpoint..=step).contains(&self.current.step()) {
            self.restore_for(step);
        }
        while self.current.step() < step && !self.current.is_done() {
            if self.run_without_events(u64::MAX, step - self.current.step()) == 0 {
                self.advance();
            }
        }
    }

    /// Early enough to fill the log on the way to `step`.
    fn checkpoint_for(&self, step: u64) -> &RunState {
        self.checkpoints.at_or_before(step.min(self.curve.explored()).saturating_sub(LOGGED))
    }

    fn restore_for(&mut self, step: u64) {
        self.current = self.checkpoint_for(step).clone();
        self.earlier.clear();
    }

    /// Forgets all that followed `step` and stands there, ready to take another course.
    pub fn forget_after(&mut self, step: u64) {
        self.interventions.retain(|intervention| intervention.step <= step);
        self.curve.forget_after(step);
        self.checkpoints.forget_after(self.curve.explored());
        self.restore_for(step);
        self.seek(step);
    }

    /// The latest steps, oldest first.
    pub fn log(&self) -> impl Iterator<Item = &StepRecord> {
        self.earlier.iter().chain(&self.current.last)
    }

    /// Brings a spare cursor to `step` by the shortest way, leaving the track's own where it is.
    pub fn bring<'a>(&self, scratch: &'a mut Option<RunState>, step: u64) -> &'a mut RunState {
        let checkpoint = self.checkpoints.at_or_before(step);
        scratch.take_if(|cursor| !(checkpoint.step()..=step).contains(&cursor.step()));
        let cursor = scratch.get_or_insert_with(|| checkpoint.clone());
        cursor.advance_to(step, &self.interventions);
        cursor
    }
}
