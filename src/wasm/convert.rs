//! Values across the boundary.

use super::plain::Plain;
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

/// Plain objects, with `null` for what is absent.
pub fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .map_err(|fault| JsError::new(&fault.to_string()))
}

/// Reads a value as JSON would carry it: `undefined` is absent and `Infinity` is `null`.
pub fn from_js<T: DeserializeOwned>(what: &str, value: &JsValue) -> Result<T, JsError> {
    let json = js_sys::JSON::stringify(value).ok().and_then(|json| json.as_string());
    let plain = json.and_then(|json| js_sys::JSON::parse(&json).ok()).unwrap_or(JsValue::NULL);
    T::deserialize(Plain(plain)).map_err(|fault| JsError::new(&format!("{what}: {fault}")))
}

/// A count of steps. `Infinity` means as many as there are.
pub fn step_count(what: &str, value: f64) -> Result<u64, JsError> {
    if value >= 0.0 && value == value.floor() {
        return Ok(value as u64);
    }
    Err(JsError::new(&format!("{what} is {value}; it must be a whole number, 0 or more")))
}
