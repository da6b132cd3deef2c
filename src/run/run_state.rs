//! The whole state of a run at one step. A checkpoint is a clone of it.

use super::{Action, Intervention, StepRecord};
use crate::algorithms::step::{BatchSummary, Event, Heuristic, Mark, Marks, Phase, SearchState};
use crate::model::{Cost, RouteEdit};

/// Together with the run's interventions, this decides every later step.
#[derive(Debug, Clone)]
pub struct RunState {
    pub search: SearchState,
    pub heuristic: Box<dyn Heuristic>,
    /// The step that led here. `None` before the first step.
    pub last: Option<StepRecord>,
    /// Set while the latest steps were taken without events. In that case the routes in `search`
    /// are out of date, and only the step number, cost and marks of `last` are right. One ordinary
    /// step puts both right again.
    latest_batch: Option<BatchSummary>,
    /// The step of the first what-if from the options that could not be carried out.
    pub first_impossible_intervention: Option<u64>,
    /// Whether the clock has stopped a phase that builds the first solution.
    pub was_construction_cut_short: bool,
}

impl RunState {
    /// The state at step 0.
    pub fn new(search: SearchState) -> Self {
        let start = crate::algorithms::describe(search.settings.algorithm).start;
        Self {
            heuristic: start(&search),
            search,
            last: None,
            latest_batch: None,
            first_impossible_intervention: None,
            was_construction_cut_short: false,
        }
    }

    /// How many steps have been taken.
    pub fn step(&self) -> u64 {
        self.last.as_ref().map_or(0, |last| last.step)
    }

    /// The phase of the last step.
    pub fn phase(&self) -> Phase {
        self.last.as_ref().map_or_else(|| self.heuristic.phase(), |last| last.phase)
    }

    pub fn is_done(&self) -> bool {
        self.phase() == Phase::Done
    }

    /// The cost of the current solution, once it is feasible.
    fn feasible_cost(&self) -> Option<Cost> {
        self.search.incumbent.is_some().then(|| self.search.solution.cost())
    }

    pub fn incumbent_cost(&self) -> Option<Cost> {
        self.latest_batch.map_or(self.search.incumbent_cost(), |batch| batch.incumbent_cost)
    }

    /// Whether the latest steps were taken without events, which leaves the routes out of date.
    pub fn follows_batch(&self) -> bool {
        self.latest_batch.is_some()
    }

    /// Does a short piece of the next step's work. Returns true once that step will be quick.
    pub fn prepare(&mut self) -> bool {
        // With pass-through, any solution needs the shortest paths from every site.
        let distances = &self.search.problem.distances;
        if distances.passes_through() && !distances.fill_next_row() {
            return false;
        }
        self.heuristic.prepare(&self.search)
    }

    /// How many of the next steps can be taken without events. The first step of a phase and a step
    /// with an intervention always need theirs.
    pub fn steps_available_without_events(&self, interventions: &[Intervention]) -> u64 {
        let available = self.heuristic.steps_available_without_events(&self.search);
        if available == 0
            || self.last.as_ref().is_none_or(|last| last.phase != self.heuristic.phase())
        {
            return 0;
        }
        match interventions.iter().find(|intervention| intervention.step > self.step()) {
            Some(next) => available.min(next.step - self.step() - 1),
            None => available,
        }
    }

    /// Takes a batch of steps, at most [`Self::steps_available_without_events`].
    pub fn run_without_events(&mut self, steps: u64) {
        let summary = self.heuristic.run_without_events(&mut self.search, steps);
        if let (Some(summary), Some(last)) = (summary, &mut self.last) {
            last.step += steps;
            last.cost = summary.incumbent_cost.and(Some(summary.cost));
            last.marks = summary.marks;
            self.latest_batch = Some(summary);
        }
    }

    /// Takes one step. Returns the record of the step before it, unless that had no event.
    /// `interventions` is sorted by step.
    pub fn advance(&mut self, interventions: &[Intervention]) -> Option<StepRecord> {
        let follows_batch = self.latest_batch.take().is_some();
        if follows_batch {
            self.heuristic.sync_state(&mut self.search);
        }
        let step = self.step() + 1;
        let phase = self.heuristic.phase();
        let cost_before = self.feasible_cost();
        let incumbent_cost_before = self.search.incumbent_cost();

        let event = match self.intervene(interventions, step) {
            Some(event) => event,
            None => self.heuristic.step(&mut self.search),
        };

        let edits = self.search.solution.take_edits();
        let cost = self.feasible_cost();
        let mut marks = self.marks_of(&event, &edits);
        marks.add_if(Mark::NewBest, self.search.incumbent_cost() < incumbent_cost_before);
        marks.add_if(Mark::Worsening, cost_before.is_some() && cost > cost_before);
        marks.add_if(Mark::PhaseChange, self.last.as_ref().is_none_or(|last| last.phase != phase));
        let record = StepRecord { step, phase, cost, marks, event, cost_before, edits };
        let previous = self.last.replace(record);
        if follows_batch { None } else { previous }
    }

    /// Performs the intervention for `step`, if there is one and it is possible.
    fn intervene(&mut self, interventions: &[Intervention], step: u64) -> Option<Event> {
        let index =
            interventions.binary_search_by_key(&step, |intervention| intervention.step).ok()?;
        let action = interventions[index].action;
        let is_constructing = self.heuristic.phase() <= Phase::Savings;
        let event = action.perform(self);
        self.was_construction_cut_short |= match event {
            Some(Event::QuickRoutes { .. }) => true,
            Some(_) => is_constructing,
            None => false,
        };
        if event.is_none() && action != Action::CutShort {
            self.first_impossible_intervention.get_or_insert(step);
        }
        event
    }

    /// The marks that follow from what a step did.
    fn marks_of(&self, event: &Event, edits: &[RouteEdit]) -> Marks {
        if event.restores_earlier_solution() {
            return Marks::default();
        }
        let mut marks = Marks::of_edits(edits, &self.search.solution);
        match event {
            Event::TabuMove(made) => {
                marks.add_if(Mark::Aspiration, made.aspiration);
                marks.add_if(Mark::Intervention, made.forced);
            }
            Event::TabuLifted { .. } => marks.add_if(Mark::Intervention, true),
            Event::CycleFound { .. } => marks.add_if(Mark::Cycle, true),
            _ => {}
        }
        marks
    }

    /// Replays up to `step`, or to the end of the run if that comes first.
    pub fn advance_to(&mut self, step: u64, interventions: &[Intervention]) {
        while self.step() < step && !self.is_done() {
            // The last step is an ordinary one, so that the state is up to date afterwards.
            let before_last = step - self.step() - 1;
            match self.steps_available_without_events(interventions).min(before_last) {
                0 => drop(self.advance(interventions)),
                steps => self.run_without_events(steps),
            }
        }
    }
}
