//! The bindings of the prover's module. It has no search, so `js/prove.ts` first gets a solution
//! from the solver's module.

use super::convert::{object_from_js, to_js};
use crate::formats;
use crate::run::proving;
use wasm_bindgen::prelude::*;

/// The options of the run that supplies a proof's solution.
#[wasm_bindgen(js_name = searchOptions, unchecked_return_type = "Options")]
pub fn search_options(
    customers: usize,
    #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
) -> Result<JsValue, JsError> {
    to_js(&proving::search_options(customers, &object_from_js("options", options)?))
}

#[wasm_bindgen]
pub struct ProofRun(proving::ProofRun);

#[wasm_bindgen]
impl ProofRun {
    /// `instance` is the project's JSON, to which the options for reading have been applied.
    #[wasm_bindgen(constructor)]
    pub fn new(
        instance: &str,
        #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "Report")] report: &JsValue,
        seconds_spent: f64,
    ) -> Result<ProofRun, JsError> {
        let instance = formats::read_json_instance(instance)?;
        let options = object_from_js("options", options)?;
        let report = object_from_js("report", report)?;
        Ok(Self(proving::ProofRun::new(instance, &options, report, seconds_spent)?))
    }

    #[wasm_bindgen(unchecked_return_type = "ProofProgress")]
    pub fn advance(&mut self, seconds: f64) -> Result<JsValue, JsError> {
        to_js(&self.0.advance(seconds))
    }

    #[wasm_bindgen(getter)]
    pub fn done(&self) -> bool {
        self.0.is_done()
    }

    /// Ends the proof if it has not ended, and gives its result.
    #[wasm_bindgen(unchecked_return_type = "Proof")]
    pub fn finish(&mut self) -> Result<JsValue, JsError> {
        to_js(&self.0.finish())
    }
}
