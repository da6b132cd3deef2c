//! Bindings for a run. `js/solver.ts` documents each method.

use super::convert::{duration, from_js, object_from_js, step_count, to_js};
use super::instances::options_of;
use crate::Error;
use crate::model::Instance;
use crate::run::{self, Breakpoint, Driver, Goal, Options, Solver};
use wasm_bindgen::prelude::*;
use web_time::Instant;

#[wasm_bindgen]
pub struct Run(Driver);

impl Run {
    fn start(
        instance: &[u8],
        options: &Options,
        new_solver: fn(Instance, &Options) -> Result<Solver, Error>,
    ) -> Result<Run, JsError> {
        let started = Instant::now();
        let solver = new_solver(run::read_instance(instance, options)?, options)?;
        Ok(Self(Driver::new(solver, options, move || started.elapsed().as_secs_f64())))
    }
}

#[wasm_bindgen]
impl Run {
    #[wasm_bindgen(constructor)]
    pub fn new(
        instance: &[u8],
        #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
        matrix: Option<Vec<u8>>,
    ) -> Result<Run, JsError> {
        Self::start(instance, &options_of(options, matrix)?, Solver::new)
    }

    /// A run without checkpoints, for `solve`.
    #[wasm_bindgen(js_name = forwardOnly)]
    pub fn forward_only(
        instance: &[u8],
        #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
        matrix: Option<Vec<u8>>,
    ) -> Result<Run, JsError> {
        Self::start(instance, &options_of(options, matrix)?, Solver::forward_only)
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

    pub fn write(
        &self,
        #[wasm_bindgen(unchecked_param_type = "SolutionFormat")] format: &JsValue,
    ) -> Result<String, JsError> {
        let format = from_js("format", format)?;
        let solver = &self.0.solver;
        let report =
            solver.report().ok_or_else(|| JsError::new("there is no solution yet at this step"))?;
        Ok(run::write_solution(&solver.setup(), &report, format))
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
