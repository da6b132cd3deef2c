//! Bindings for instances and solutions outside a run.

use super::convert::{from_js, to_js};
use crate::Options;
use wasm_bindgen::prelude::*;

/// A random instance as a DIMACS file.
#[wasm_bindgen]
pub fn generate(
    #[wasm_bindgen(unchecked_param_type = "Recipe")] recipe: &JsValue,
) -> Result<String, JsError> {
    Ok(crate::write_dimacs(&crate::generate(&from_js("recipe", recipe)?)?))
}

/// The checker's verdict on a solution file.
#[wasm_bindgen(unchecked_return_type = "Verdict")]
pub fn check(
    instance: &[u8],
    solution: &[u8],
    #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
) -> Result<JsValue, JsError> {
    let options: Options = from_js("options", options)?;
    let instance = crate::read_instance(instance, &options)?;
    to_js(&crate::check(&instance, &crate::read_solution(solution)?, options.pass_through))
}
