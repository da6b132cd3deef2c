//! Sets the module up: its memory allocator, and where a panic is reported.

use wasm_bindgen::prelude::*;

/// Faster than the default allocator. It is a feature, so that a crate which uses this one as a
/// library can choose its own.
#[cfg(feature = "allocator")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// Without this, a bug would show only as "unreachable".
#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&format!("splitabu: {panic}").into())
    }));
}
