//! Converts values on their way between Rust and JavaScript.

use js_sys::{Array, JSON};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::Value;
use serde_path_to_error::Segment;
use std::fmt::Display;
use wasm_bindgen::prelude::*;

/// Makes plain JavaScript objects, with `null` for what is absent. One call to `JSON.parse` is
/// quicker than a call into JavaScript for every field.
pub fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    let text = serde_json::to_string(value).map_err(|cause| JsError::new(&cause.to_string()))?;
    JSON::parse(&text).map_err(|_| JsError::new("the result is too large"))
}

/// Reads an argument, which errors call `name`. They also name the field that is wrong.
///
/// The argument is read as JSON would carry it, so `undefined` is absent and `Infinity` is `null`.
/// It becomes a JSON value first, because `serde_wasm_bindgen` reads a struct by looking up the
/// fields that it expects, and so would pass over a misspelt one.
pub fn from_js<T: DeserializeOwned>(name: &str, argument: &JsValue) -> Result<T, JsError> {
    let refuse = |cause: &dyn Display| JsError::new(&format!("{name}: {cause}"));
    let text = JSON::stringify(argument).map_err(|_| refuse(&"this must be plain data"))?;
    // There is no text for `undefined`.
    let plain = text.as_string().and_then(|text| JSON::parse(&text).ok()).unwrap_or(JsValue::NULL);
    let mut json = serde_wasm_bindgen::from_value(plain).map_err(|cause| refuse(&cause))?;
    restore_whole_numbers(&mut json);
    serde_path_to_error::deserialize(json).map_err(|cause| refuse(&with_path(&cause)))
}

/// The message after the fields that lead to the fault, as in "columns: unknown field `demnad`".
fn with_path(fault: &serde_path_to_error::Error<serde_json::Error>) -> String {
    let message = fault.inner().to_string();
    let fields = fault.path().iter().filter(|segment| !matches!(segment, Segment::Seq { .. }));
    let mut parts: Vec<String> = fields.map(ToString::to_string).collect();
    // The message names an unknown field itself.
    parts.pop_if(|last| message.starts_with(&format!("unknown field `{last}`")));
    parts.push(message);
    parts.join(": ")
}

/// As [`from_js`], for a struct. Serde would also fill one from a list, field by field.
pub fn object_from_js<T: DeserializeOwned>(name: &str, argument: &JsValue) -> Result<T, JsError> {
    if !argument.is_object() || Array::is_array(argument) {
        return Err(JsError::new(&format!("{name}: expected an object")));
    }
    from_js(name, argument)
}

/// A count above 2⁵³, as in `{ steps: 1e18 }`, arrives as a floating-point number.
fn restore_whole_numbers(json: &mut Value) {
    let Value::Object(fields) = json else { return };
    for field in fields.values_mut() {
        if let Some(number) = field.as_f64()
            && number == number as u64 as f64
        {
            *field = Value::from(number as u64);
        }
    }
}
