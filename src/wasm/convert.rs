//! Values across the boundary.

use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

/// Plain objects, with `null` for what is absent.
pub fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .map_err(|fault| JsError::new(&fault.to_string()))
}

/// Goes by way of JSON, because only then does a misspelt key get noticed and a fault get a path.
pub fn from_js<T: DeserializeOwned>(what: &str, value: &JsValue) -> Result<T, JsError> {
    let json = js_sys::JSON::stringify(value).ok().and_then(|json| json.as_string());
    let json: serde_json::Value = serde_json::from_str(json.as_deref().unwrap_or("null"))?;
    serde_path_to_error::deserialize(json)
        .map_err(|fault| JsError::new(&format!("{what}: {fault}")))
}

/// A count of steps. `Infinity` means as many as there are.
pub fn step_count(what: &str, value: f64) -> Result<u64, JsError> {
    if value >= 0.0 && value == value.floor() {
        return Ok(value as u64);
    }
    Err(JsError::new(&format!("{what} is {value}; it must be a whole number, 0 or more")))
}
