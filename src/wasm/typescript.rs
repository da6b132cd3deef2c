//! TypeScript declarations that `tsify` cannot derive.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(typescript_custom_section)]
const ALIASES: &str = "
export type Cost = number;
export type Quantity = number;
export type Node = number;
export type RouteId = number;
/** @deprecated Use `RouteStop`. */
export interface Visit extends RouteStop {}
/** @deprecated Use `RuinRecreateIteration`. */
export interface Rebuild extends RuinRecreateIteration {}
";
