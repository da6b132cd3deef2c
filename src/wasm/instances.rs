//! Bindings for instances and solutions outside a run. `js/api.ts` documents each.

use super::convert::{from_js, to_js};
use crate::{Format, Instance, InstanceFormat, Options};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// The options, with the one that comes as bytes.
pub fn options_of(options: &JsValue, matrix: Option<Vec<u8>>) -> Result<Options, JsError> {
    Ok(Options { matrix, ..from_js("options", options)? })
}

/// An instance file that has been read.
#[wasm_bindgen]
pub struct Loaded {
    instance: Instance,
    format: Format,
    pass_through: bool,
}

#[derive(Serialize)]
struct Description {
    format: Format,
    warnings: Vec<String>,
}

#[wasm_bindgen]
impl Loaded {
    #[wasm_bindgen(constructor)]
    pub fn new(
        instance: &[u8],
        #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
        matrix: Option<Vec<u8>>,
    ) -> Result<Loaded, JsError> {
        let options = options_of(options, matrix)?;
        let (instance, format) = crate::formats::read_instance(instance, &options.for_reading())?;
        Ok(Self { instance, format, pass_through: options.pass_through })
    }

    #[wasm_bindgen(unchecked_return_type = "{ format: Format; warnings: string[] }")]
    pub fn describe(&self) -> Result<JsValue, JsError> {
        to_js(&Description { format: self.format, warnings: self.instance.warnings() })
    }

    #[wasm_bindgen(unchecked_return_type = "Written")]
    pub fn write(
        &self,
        #[wasm_bindgen(unchecked_param_type = "InstanceFormat")] format: &JsValue,
    ) -> Result<JsValue, JsError> {
        to_js(&crate::write_instance(&self.instance, from_js("format", format)?)?)
    }

    #[wasm_bindgen(js_name = readSolution, unchecked_return_type = "Stop[][]")]
    pub fn read_solution(&self, solution: &[u8]) -> Result<JsValue, JsError> {
        to_js(&crate::read_solution(solution, &self.instance)?.routes)
    }

    #[wasm_bindgen(unchecked_return_type = "Verdict")]
    pub fn check(&self, solution: &[u8]) -> Result<JsValue, JsError> {
        let solution = crate::read_solution(solution, &self.instance)?;
        to_js(&crate::check(&self.instance, &solution, self.pass_through))
    }
}

/// A random instance as a DIMACS file.
#[wasm_bindgen]
pub fn generate(
    #[wasm_bindgen(unchecked_param_type = "Recipe")] recipe: &JsValue,
) -> Result<String, JsError> {
    let instance = crate::generate(&from_js("recipe", recipe)?)?;
    Ok(crate::write_instance(&instance, InstanceFormat::Dimacs)?.text)
}

/// The format of a file.
#[wasm_bindgen(unchecked_return_type = "Format")]
pub fn detect(input: &[u8]) -> Result<JsValue, JsError> {
    to_js(&crate::detect(input)?)
}

/// What was understood of a table.
#[wasm_bindgen(js_name = previewTable, unchecked_return_type = "TablePreview")]
pub fn preview_table(
    table: &[u8],
    #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
    matrix: Option<Vec<u8>>,
) -> Result<JsValue, JsError> {
    to_js(&crate::preview_table(table, &options_of(options, matrix)?)?)
}
