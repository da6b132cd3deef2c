//! Bindings for a run. `js/solver.ts` documents each method.

use super::convert::{from_js, object_from_js, to_js};
use super::instances::LoadedInstance;
use crate::run::{self, Breakpoint, Driver, Goal, Options, SolutionFormat, Solver};
use serde::Deserialize;
use wasm_bindgen::prelude::*;
use web_time::Instant;

#[wasm_bindgen]
pub struct Run(Driver);

/// What follows a solution in the DIMACS challenge's format.
#[derive(Deserialize, tsify::Tsify)]
#[serde(deny_unknown_fields, expecting = "an object with processor and seconds")]
struct DimacsFooter {
    /// The name of the processor that made the run.
    processor: String,
    /// How long the run took.
    seconds: f64,
}

#[wasm_bindgen]
impl Run {
    /// Takes the instance out of `loaded`. A run that is `forward_only` keeps no checkpoints. Its
    /// clock starts at `seconds_spent`, the time that reading the instance took.
    #[wasm_bindgen(constructor)]
    pub fn new(
        loaded: LoadedInstance,
        #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
        forward_only: bool,
        seconds_spent: f64,
    ) -> Result<Run, JsError> {
        let started = Instant::now();
        let options: Options = object_from_js("options", options)?;
        let new_solver = if forward_only { Solver::forward_only } else { Solver::new };
        let solver = new_solver(loaded.instance, &options)?;
        let clock = move || seconds_spent + started.elapsed().as_secs_f64();
        Ok(Self(Driver::new(solver, &options, clock)))
    }

    #[wasm_bindgen(unchecked_return_type = "SolveProgress")]
    pub fn progress(&self) -> Result<JsValue, JsError> {
        to_js(&self.0.progress())
    }

    /// Counts time that passed between calls against the time limit.
    pub fn charge(&mut self, seconds: f64) {
        self.0.charge(seconds);
    }

    #[wasm_bindgen(js_name = finishEarly)]
    pub fn finish_early(&mut self) {
        self.0.finish_early();
    }

    #[wasm_bindgen(unchecked_return_type = "Progress")]
    pub fn iterate(&mut self, steps: f64) -> Result<JsValue, JsError> {
        let goal =
            Goal { steps: Some(step_count("the number of steps", steps)?), ..Goal::default() };
        to_js(&self.0.run(&goal))
    }

    #[wasm_bindgen(js_name = runTo, unchecked_return_type = "Progress")]
    pub fn run_to(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Goal")] goal: &JsValue,
    ) -> Result<JsValue, JsError> {
        to_js(&self.0.run(&object_from_js("goal", goal)?))
    }

    pub fn seek(&mut self, step: f64) -> Result<(), JsError> {
        self.0.seek(step_count("the step", step)?);
        Ok(())
    }

    #[wasm_bindgen(js_name = seekTowards)]
    pub fn seek_towards(&mut self, step: f64, seconds: f64) -> Result<bool, JsError> {
        Ok(self.0.seek_towards(step_count("the step", step)?, duration(seconds)?))
    }

    pub fn preload(
        &mut self,
        step: f64,
        seconds: f64,
        #[wasm_bindgen(unchecked_param_type = "Question | null")] question: &JsValue,
    ) -> Result<bool, JsError> {
        let question = from_js("question", question)?;
        Ok(self.0.preload(step_count("the step", step)?, question, duration(seconds)?))
    }

    #[wasm_bindgen(js_name = findBack, unchecked_return_type = "{ Ok: number } | { Err: number }")]
    pub fn find_back(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Breakpoint[]")] breakpoints: &JsValue,
        latest: f64,
        seconds: f64,
    ) -> Result<JsValue, JsError> {
        let breakpoints: Vec<Breakpoint> = from_js("breakpoints", breakpoints)?;
        to_js(&self.0.find_back(&breakpoints, step_count("the step", latest)?, duration(seconds)?))
    }

    pub fn distance(&self, from: f64, to: f64) -> Result<f64, JsError> {
        let place = |number| step_count("a place's number", number).map(|n| n.try_into());
        let (start, end) = (place(from)?.unwrap_or(usize::MAX), place(to)?.unwrap_or(usize::MAX));
        match self.0.solver.distance(start, end) {
            Some(distance) => Ok(distance.to_f64()),
            None => Err(JsError::new(&format!("there is no place {}", from.max(to)))),
        }
    }

    #[wasm_bindgen(getter)]
    pub fn step(&self) -> f64 {
        self.0.solver.step() as f64
    }

    #[wasm_bindgen(getter)]
    pub fn explored(&self) -> f64 {
        self.0.solver.explored() as f64
    }

    #[wasm_bindgen(unchecked_return_type = "Snapshot")]
    pub fn snapshot(&self) -> Result<JsValue, JsError> {
        to_js(&self.0.solver.snapshot())
    }

    #[wasm_bindgen(unchecked_return_type = "Setup")]
    pub fn setup(&self) -> Result<JsValue, JsError> {
        to_js(&self.0.solver.setup())
    }

    #[wasm_bindgen(unchecked_return_type = "Report | null")]
    pub fn report(&self) -> Result<JsValue, JsError> {
        to_js(&self.0.solver.report())
    }

    /// As `report`, but throws the reason if there is none.
    #[wasm_bindgen(js_name = requireReport, unchecked_return_type = "Report")]
    pub fn require_report(&self) -> Result<JsValue, JsError> {
        to_js(&self.0.solver.try_report()?)
    }

    pub fn write(
        &self,
        #[wasm_bindgen(unchecked_param_type = "SolutionFormat")] format: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "DimacsFooter | null")] footer: &JsValue,
    ) -> Result<String, JsError> {
        let format: SolutionFormat = from_js("format", format)?;
        let setup = self.0.solver.setup();
        format.check_suits(&setup)?;
        let text = run::write_solution(&setup, &self.0.solver.try_report()?, format);
        match from_js("footer", footer)? {
            None => Ok(text),
            Some(DimacsFooter { processor, seconds }) if format == SolutionFormat::Dimacs => {
                Ok(text + &run::write_dimacs_footer(&processor, duration(seconds)?))
            }
            Some(_) => Err(JsError::new("only the format dimacs has a footer")),
        }
    }

    pub fn picture(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PictureStyle")] style: &JsValue,
    ) -> Result<String, JsError> {
        let solver = &self.0.solver;
        Ok(run::write_picture(
            &solver.setup(),
            &solver.snapshot(),
            &object_from_js("style", style)?,
        )?)
    }

    #[wasm_bindgen(unchecked_return_type = "Chart")]
    pub fn chart(&self) -> Result<JsValue, JsError> {
        to_js(&self.0.solver.chart())
    }

    #[wasm_bindgen(unchecked_return_type = "StepRecord[]")]
    pub fn log(&self) -> Result<JsValue, JsError> {
        to_js(&self.0.solver.log())
    }

    pub fn trace(&mut self, first: f64, last: f64) -> Result<String, JsError> {
        let first = step_count("the first step", first)?;
        let last = step_count("the last step", last)?;
        let solver = &mut self.0.solver;
        let mut lines = Vec::new();
        if first == 0 {
            lines.push(serde_json::to_string(&run::trace_header(&solver.setup())));
        }
        solver.replay(first, last, |record| lines.push(serde_json::to_string(record)));
        let mut text = String::new();
        for line in lines {
            text += &line?;
            text.push('\n');
        }
        Ok(text)
    }

    #[wasm_bindgen(unchecked_return_type = "Explanation | null")]
    pub fn explain(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Question")] question: &JsValue,
    ) -> Result<JsValue, JsError> {
        to_js(&self.0.solver.explain(object_from_js("question", question)?))
    }

    #[wasm_bindgen(js_name = replayStep, unchecked_return_type = "StepReplay | null")]
    pub fn replay_step(&mut self) -> Result<JsValue, JsError> {
        to_js(&self.0.solver.replay_step())
    }

    pub fn intervene(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Intervention")] intervention: &JsValue,
    ) -> Result<(), JsError> {
        Ok(self.0.solver.intervene(object_from_js("intervention", intervention)?)?)
    }

    #[wasm_bindgen(js_name = beginIntervention)]
    pub fn begin_intervention(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Intervention")] intervention: &JsValue,
    ) -> Result<(), JsError> {
        Ok(self.0.solver.begin_intervention(object_from_js("intervention", intervention)?)?)
    }

    #[wasm_bindgen(js_name = beginUndo)]
    pub fn begin_undo(&mut self) -> Option<f64> {
        self.0.solver.begin_undo().map(|step| step as f64)
    }

    #[wasm_bindgen(js_name = undoIntervention)]
    pub fn undo_intervention(&mut self) -> bool {
        self.0.solver.undo_intervention()
    }
}

/// Reads a number of steps, or a step's number. `Infinity` means as many as there are.
fn step_count(name: &str, value: f64) -> Result<u64, JsError> {
    if value >= 0.0 && value == value.floor() {
        return Ok(value as u64);
    }
    Err(JsError::new(&format!("{name} is {value}; it must be a whole number, 0 or more")))
}

/// Reads how long a call may take. `Infinity` means as long as it needs.
fn duration(seconds: f64) -> Result<f64, JsError> {
    if seconds >= 0.0 {
        return Ok(seconds);
    }
    Err(JsError::new(&format!("the number of seconds is {seconds}; it must be 0 or more")))
}
