//! Converts values on their way between Rust and JavaScript.

use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

/// Makes plain JavaScript objects, with `null` for what is absent.
pub fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .map_err(|cause| JsError::new(&cause.to_string()))
}

/// Reads an argument, which errors call `name`. They also name the field that is wrong.
///
/// The value goes through JSON, so `undefined` is absent and `Infinity` is `null`. Reading it
/// directly with `serde_wasm_bindgen` would pass over a misspelt key, because that looks up only
/// the fields that it expects.
pub fn from_js<T: DeserializeOwned>(name: &str, value: &JsValue) -> Result<T, JsError> {
    let refuse = |cause: &dyn std::fmt::Display| JsError::new(&format!("{name}: {cause}"));
    let text = js_sys::JSON::stringify(value).map_err(|_| refuse(&"this must be plain data"))?;
    let json: serde_json::Value = match text.as_string() {
        Some(text) => serde_json::from_str(&text).map_err(|cause| refuse(&cause))?,
        None => serde_json::Value::Null,
    };
    serde_path_to_error::deserialize(json).map_err(|cause| refuse(&cause))
}

/// Reads a number of steps, or a step's number. `Infinity` means as many as there are.
pub fn step_count(name: &str, value: f64) -> Result<u64, JsError> {
    if value >= 0.0 && value == value.floor() {
        return Ok(value as u64);
    }
    Err(JsError::new(&format!("{name} is {value}; it must be a whole number, 0 or more")))
}

/// Reads how long a call may take. `Infinity` means as long as it needs.
pub fn duration(seconds: f64) -> Result<f64, JsError> {
    if seconds >= 0.0 {
        return Ok(seconds);
    }
    Err(JsError::new(&format!("the number of seconds is {seconds}; it must be 0 or more")))
}
