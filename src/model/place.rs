//! The depot and the customers as they are drawn on a map.

use super::Quantity;
use serde::Serialize;

/// The depot or a customer, for drawing.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Place {
    /// The position from left to right: the instance's x times the setup's `xScale`.
    pub x: f64,
    /// The position from bottom to top.
    pub y: f64,
    /// The customer's demand, or 0 for the depot.
    pub demand: Quantity,
    /// The user's name for it.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | null"))]
    pub name: Option<String>,
}
