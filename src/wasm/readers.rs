//! The bindings of the readers' module. `js/api.ts` documents each.

use super::convert::{from_js, object_from_js, to_js};
use super::reading::written_instance;
use crate::formats::{self, Format};
use crate::model::{self, Instance};
use crate::run::{self, Options};
use wasm_bindgen::prelude::*;

/// Reads the options. The `matrix` is passed apart from the others, because it is a file's bytes.
fn options_of(options: &JsValue, matrix: Option<Vec<u8>>) -> Result<Options, JsError> {
    Ok(Options { matrix, ..object_from_js("options", options)? })
}

/// An instance file that has been read.
#[wasm_bindgen]
pub struct InstanceFile {
    instance: Instance,
    format: Format,
    options: Options,
}

#[wasm_bindgen]
impl InstanceFile {
    #[wasm_bindgen(constructor)]
    pub fn new(
        instance: &[u8],
        #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
        matrix: Option<Vec<u8>>,
    ) -> Result<InstanceFile, JsError> {
        let options = options_of(options, matrix)?;
        let (instance, format) = formats::read_instance(instance, &options.for_reading())?;
        Ok(Self { instance, format, options: Options { matrix: None, ..options } })
    }

    #[wasm_bindgen(js_name = handOver, unchecked_return_type = "WrittenInstance")]
    pub fn hand_over(&self) -> Result<JsValue, JsError> {
        written_instance(&self.instance, self.format)
    }

    #[wasm_bindgen(unchecked_return_type = "Written")]
    pub fn write(
        &self,
        #[wasm_bindgen(unchecked_param_type = "InstanceFormat")] format: &JsValue,
    ) -> Result<JsValue, JsError> {
        let instance = self.options.apply_rules(self.instance.clone())?;
        to_js(&formats::write_instance(&instance, from_js("format", format)?)?)
    }

    #[wasm_bindgen(js_name = readSolution, unchecked_return_type = "Stop[][]")]
    pub fn read_solution(&self, solution: &[u8]) -> Result<JsValue, JsError> {
        to_js(&formats::read_solution(solution, &self.instance)?.routes)
    }

    #[wasm_bindgen(unchecked_return_type = "Verdict")]
    pub fn check(&self, solution: &[u8]) -> Result<JsValue, JsError> {
        let solution = formats::read_solution(solution, &self.instance)?;
        let instance = self.options.apply_rules(self.instance.clone())?;
        let mut verdict = model::check(&instance, &solution, self.options.pass_through);
        // Any further note names a rule of the file that was not checked.
        verdict.warnings.extend_from_slice(&instance.notes[self.instance.notes.len()..]);
        to_js(&verdict)
    }
}

/// The distance convention, pass-through and rules that a solution states, if it is a report.
#[wasm_bindgen(js_name = optionsForChecking, unchecked_return_type = "Options")]
pub fn options_for_checking(solution: &[u8]) -> Result<JsValue, JsError> {
    to_js(&Options::for_checking(solution))
}

/// The format of a file.
#[wasm_bindgen(unchecked_return_type = "Format")]
pub fn detect(input: &[u8]) -> Result<JsValue, JsError> {
    to_js(&formats::detect(input)?)
}

/// What was understood of a table.
#[wasm_bindgen(js_name = previewTable, unchecked_return_type = "TablePreview")]
pub fn preview_table(
    table: &[u8],
    #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
    matrix: Option<Vec<u8>>,
) -> Result<JsValue, JsError> {
    to_js(&run::preview_table(table, &options_of(options, matrix)?)?)
}
