//! One course of a run: where it stands, what steered it, and enough history to go anywhere in it.

use super::{Curve, Intervention, StepRecord, cursor::Cursor, history::History};
use std::collections::VecDeque;

/// How many steps before the last are kept for the log.
const LOG_LENGTH: usize = 49;

#[derive(Debug, Clone)]
pub struct Track {
    pub cursor: Cursor,
    /// Sorted by step, one at most for each.
    pub script: Vec<Intervention>,
    pub history: History,
    pub curve: Curve,
    earlier: VecDeque<StepRecord>,
}

impl Track {
    pub fn new(cursor: Cursor, script: Vec<Intervention>, history_budget: usize) -> Self {
        let history = History::new(&cursor, history_budget);
        Self { cursor, script, history, curve: Curve::default(), earlier: VecDeque::new() }
    }

    pub fn advance(&mut self) {
        if self.earlier.len() == LOG_LENGTH {
            self.earlier.pop_front();
        }
        self.earlier.extend(self.cursor.advance(&self.script));
        if self.cursor.step() > self.curve.explored() {
            self.curve.record(&self.cursor);
            self.history.note(&self.cursor);
        }
    }

    /// Goes to `step`, or to the end if that comes first.
    pub fn seek(&mut self, step: u64) {
        let checkpoint = self.checkpoint_for(step).step();
        if !(checkpoint..=step).contains(&self.cursor.step()) {
            self.restore_for(step);
        }
        while self.cursor.step() < step && !self.cursor.is_done() {
            self.advance();
        }
    }

    /// Early enough to fill the log on the way to `step`.
    fn checkpoint_for(&self, step: u64) -> &Cursor {
        self.history.at_or_before(step.min(self.curve.explored()).saturating_sub(LOG_LENGTH as u64))
    }

    fn restore_for(&mut self, step: u64) {
        self.cursor = self.checkpoint_for(step).clone();
        self.earlier.clear();
    }

    /// Forgets all that followed `step` and stands there, ready to take another course.
    pub fn forget_after(&mut self, step: u64) {
        self.script.retain(|intervention| intervention.step <= step);
        self.curve.forget_after(step);
        self.history.forget_after(self.curve.explored());
        self.restore_for(step);
        self.seek(step);
    }

    /// The latest steps, oldest first.
    pub fn log(&self) -> impl Iterator<Item = &StepRecord> {
        self.earlier.iter().chain(&self.cursor.last)
    }

    /// Brings a spare cursor to `step` by the shortest way, leaving the track's own where it is.
    pub fn bring<'a>(&self, spare: &'a mut Option<Cursor>, step: u64) -> &'a mut Cursor {
        let checkpoint = self.history.at_or_before(step);
        spare.take_if(|cursor| !(checkpoint.step()..=step).contains(&cursor.step()));
        let cursor = spare.get_or_insert_with(|| checkpoint.clone());
        cursor.advance_to(step, &self.script);
        cursor
    }
}
