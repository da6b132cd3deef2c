//! The solver's bindings for instances outside a run.

use super::convert::object_from_js;
use super::reading::written_instance;
use crate::formats::{self, Format, InstanceFormat};
use crate::model::{self, Instance};
use crate::run::Options;
use wasm_bindgen::prelude::*;

/// An instance in the memory of the solver's module.
#[wasm_bindgen]
pub struct LoadedInstance {
    pub(super) instance: Instance,
    format: Format,
}

#[wasm_bindgen]
impl LoadedInstance {
    /// Gives nothing if the file or the options need the readers' module.
    #[wasm_bindgen(js_name = readPlain)]
    pub fn read_plain(
        file: &[u8],
        #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
    ) -> Result<Option<LoadedInstance>, JsError> {
        let options: Options = object_from_js("options", options)?;
        let read = formats::read_plain_instance(file, &options.for_reading())?;
        Ok(read.map(|(instance, format)| Self { instance, format }))
    }

    /// Takes an instance from the readers' module, which has applied the options and the limits.
    #[wasm_bindgen(js_name = takeOver)]
    pub fn take_over(json: &str) -> Result<LoadedInstance, JsError> {
        Ok(Self { instance: formats::read_json_instance(json)?, format: Format::Json })
    }

    #[wasm_bindgen(unchecked_return_type = "WrittenInstance")]
    pub fn write(&self) -> Result<JsValue, JsError> {
        written_instance(&self.instance, self.format)
    }
}

/// A random instance as a DIMACS file.
#[wasm_bindgen]
pub fn generate(
    #[wasm_bindgen(unchecked_param_type = "Recipe")] recipe: &JsValue,
) -> Result<String, JsError> {
    let instance = model::generate(&object_from_js("recipe", recipe)?)?;
    Ok(formats::write_instance(&instance, InstanceFormat::Dimacs)?.text)
}
