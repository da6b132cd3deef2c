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
    /// Whether the last steps were skimmed. If so `last` sums them up, with no event or edits of
    /// theirs, and `work` is behind: only a further step makes the cursor fit to show.
    skimmed: bool,
}

impl Cursor {
    pub fn new(work: Work) -> Self {
        Self { algorithm: Method::new(&work), work, last: None, skimmed: false }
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

    pub fn best_cost(&self) -> Option<Cost> {
        self.algorithm.annealing().map(|annealing| annealing.best.cost).or(self.work.best_cost())
    }

    /// How many of the next steps are plain iterations of the annealing, which can be skimmed.
    pub fn skimmable(&self, script: &[Intervention]) -> u64 {
        let has_begun = self.last.as_ref().is_some_and(|last| last.phase == Phase::Annealing);
        let Some(annealing) = self.algorithm.annealing().filter(|_| has_begun) else { return 0 };
        let scripted = script.iter().find_map(|next| next.step.checked_sub(self.step() + 1));
        annealing.iterations_ahead(&self.work).min(scripted.unwrap_or(u64::MAX))
    }

    /// Takes steps without describing them. They must be [`Self::skimmable`].
    pub fn skim(&mut self, steps: u64) {
        if let (Some(annealing), Some(last)) = (self.algorithm.annealing_mut(), &mut self.last) {
            last.marks = annealing.skim(&mut self.work, steps);
            (last.step, last.cost, self.skimmed) = (last.step + steps, Some(annealing.cost), true);
        }
    }

    /// Takes one step and returns the record of the step before. `script` is sorted by step.
    pub fn advance(&mut self, script: &[Intervention]) -> Option<StepRecord> {
        let skimmed = std::mem::take(&mut self.skimmed);
        if let Some(annealing) = self.algorithm.annealing().filter(|_| skimmed) {
            annealing.publish(&mut self.work);
        }
        let (step, phase) = (self.step() + 1, self.algorithm.phase());
        let (cost_before, best_before) = (self.feasible_cost(), self.work.best_cost());
        let scripted = script.binary_search_by_key(&step, |intervention| intervention.step).ok();
        let event = (scripted
            .and_then(|index| script[index].action.perform(&mut self.algorithm, &mut self.work)))
        .unwrap_or_else(|| self.algorithm.step(&mut self.work));

        let (edits, cost) = (self.work.plan.take_journal(), self.feasible_cost());
        let mut marks = match event.is_return() {
            true => Marks::default(),
            false => Marks::of_edits(&edits, &self.work.plan),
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
        let record = StepRecord { step, phase, cost, marks, event, cost_before, edits };
        self.last.replace(record).filter(|_| !skimmed)
    }

    /// Replays up to `step`, or to the end.
    pub fn advance_to(&mut self, step: u64, script: &[Intervention]) {
        while self.step() < step && !self.is_done() {
            match self.skimmable(script).min(step - self.step() - 1) {
                0 => drop(self.advance(script)),
                steps => self.skim(steps),
            }
        }
    }
}
