//! What an instance's numbers are measured in. The solver only passes these names on.

use serde::Serialize;

/// The units that an instance's file gives, such as "kg" and "km".
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Units {
    /// The unit of the demands, the loads and the capacity.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub quantity: Option<String>,
    /// The unit of the distances and the costs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub distance: Option<String>,
}

impl Units {
    pub(crate) fn are_unknown(&self) -> bool {
        self.quantity.is_none() && self.distance.is_none()
    }
}
