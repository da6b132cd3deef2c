//! An instance as either module hands it to JavaScript.

use super::convert::to_js;
use crate::formats::{self, Format};
use crate::model::Instance;
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[derive(Serialize, tsify::Tsify)]
struct WrittenInstance {
    /// The instance in the project's JSON.
    json: String,
    /// The format that it was read from.
    format: Format,
    warnings: Vec<String>,
}

pub fn written_instance(instance: &Instance, format: Format) -> Result<JsValue, JsError> {
    let json = formats::write_json_instance(instance);
    to_js(&WrittenInstance { json, format, warnings: instance.warnings() })
}
