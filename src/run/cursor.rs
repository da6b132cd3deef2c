//! The whole state of a run at one step. A checkpoint is a clone of it.

use super::{Intervention, Mark, Marks, StepRecord, method::Method};
use crate::model::Cost;
use crate::step::{Event, Phase, Work};

#[derive(Debug, Clone, PartialEq)]
pub struct Cursor {
    pub work: Work,
    pub algorithm: Method,
    /// `None` before the first step.
    pub last: Option<StepRecord>,
}

impl Cursor {
    pub fn new(work: Work) -> Self {
        Self { algorithm: Method::new(&work), work, last: None }
    }

    pub fn step(&self) -> u64 {
        self.last.as_ref().map_or(0, |last| last.step)
    }

    /// The phase of the last step.
    pub fn phase(&self) -> Phase {
        self.last.as_ref().map_or(self.algorithm.phase(), |last| last.phase)
    }

    pub fn is_done(&self) -> bool {
        self.phase() == Phase::Done
    }

    fn feasible_cost(&self) -> Option<Cost> {
        self.work.best.is_some().then(|| self.work.plan.cost())
    }

    /// Takes one step and returns the record of the step before. `script` is sorted by step.
    pub fn advance(&mut self, script: &[Intervention]) -> Option<StepRecord> {
        let (step, phase) = (self.step() + 1, self.algorithm.phase());
        let (cost_before, best_before) = (self.feasible_cost(), self.work.best_cost());
        let scripted = script.binary_search_by_key(&step, |intervention| intervention.step).ok();
        let event = (scripted
            .and_then(|index| script[index].action.perform(&mut self.algorithm, &mut self.work)))
        .unwrap_or_else(|| self.algorithm.step(&mut self.work));

        let (edits, cost) = (self.work.plan.take_journal(), self.feasible_cost());
        let mut marks = match event {
            // Going back to the best solution is not a move.
            Event::SearchEnded { .. } => Marks::default(),
            _ => Marks::of_edits(&edits, &self.work.plan),
        };
        marks.set(Mark::NewBest, self.work.best_cost() < best_before);
        marks.set(Mark::Worsening, cost_before.is_some() && cost > cost_before);
        marks.set(Mark::PhaseChange, self.last.as_ref().is_none_or(|last| last.phase != phase));
        match &event {
            Event::TabuMove(made) => {
                marks.set(Mark::Aspiration, made.aspiration);
                marks.set(Mark::Intervention, made.forced);
            }
            Event::TabuLifted { .. } => marks.set(Mark::Intervention, true),
            Event::CycleFound { .. } => marks.set(Mark::Cycle, true),
            _ => {}
        }
        self.last.replace(StepRecord { step, phase, cost, marks, event, cost_before, edits })
    }

    /// Replays up to `step`, or to the end.
    pub fn advance_to(&mut self, step: u64, script: &[Intervention]) {
        while self.step() < step && !self.is_done() {
            self.advance(script);
        }
    }
}
