//! What the module needs of its host, the same in a page, a worker and Node.

use wasm_bindgen::prelude::*;

/// Smaller and faster than the default. A crate that uses this one as a library chooses its own.
#[cfg(feature = "allocator")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// Seconds since some fixed moment.
pub fn clock() -> impl Fn() -> f64 {
    let performance = js_sys::Reflect::get(&js_sys::global(), &"performance".into()).ok();
    let performance =
        performance.filter(JsValue::is_object).map(web_sys::Performance::unchecked_from_js);
    move || performance.as_ref().map_or_else(js_sys::Date::now, web_sys::Performance::now) / 1000.0
}

/// Without this, a bug would show only as "unreachable".
#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&format!("splitabu: {panic}").into())
    }));
}
