//! What the user can say about a table, where the reader would guess wrong.

use serde::{Deserialize, Serialize};

/// A column or a row of a table, or a sheet of a workbook.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(untagged, expecting = "expected a name, or a whole number counted from 1")]
pub enum Choice {
    /// Its number, counted from 1. Column 0 means that the role has no column.
    Number(u32),
    /// A column's header, or the name of a row or a sheet, in upper or lower case.
    Name(String),
}

/// The column for each role. A role that is left out is found by its header.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Columns {
    /// The site's name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<Choice>,
    /// The position from left to right, on a plane.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub x: Option<Choice>,
    /// The position from bottom to top, on a plane.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub y: Option<Choice>,
    /// Degrees north.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub latitude: Option<Choice>,
    /// Degrees east.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub longitude: Option<Choice>,
    /// The customer's demand.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub demand: Option<Choice>,
    /// What a vehicle holds. It may be given in any row.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capacity: Option<Choice>,
}

/// What stands before the decimals of a number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
pub enum DecimalMark {
    /// As in 1,234.5.
    Point,
    /// As in 1.234,5.
    Comma,
}
