//! A certificate of a lower bound, as it is reported, read from a file and checked.

use super::{Cost, Node};
use serde::{Deserialize, Serialize, Serializer};

/// Evidence that no solution costs less than `bound`, which takes only additions to verify.
///
/// A set of customers that needs k vehicles has its border crossed at least 2k times. Think of its
/// weight as a toll for each crossing. If the tolls between any two sites add up to no more than
/// their distance, then every solution is at least as long as the tolls that it must pay.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Certificate {
    /// The sum of 2k times the weight over all the sets, rounded up to six decimals.
    pub bound: Cost,
    /// The prover lists them by size, smallest first.
    pub sets: Vec<WeightedSet>,
}

/// One set of a [`Certificate`]. On a map it is a moat around its customers.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WeightedSet {
    /// The customers' numbers, counted from 1.
    pub customers: Vec<Node>,
    /// How many vehicles they need. The prover always states it, and the checker works it out again.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number"))]
    pub vehicles: Option<u64>,
    /// The toll for crossing the set's border, which is the moat's width.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number"))]
    pub weight: Weight,
}

/// A distance that is exact to nine decimals. A weight is finer than a [`Cost`], so that rounding
/// hundreds of them down takes next to nothing from their sum.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Weight {
    pub(crate) billionths: i128,
}

impl Weight {
    const BILLIONTHS_PER_UNIT: f64 = 1e9;
    /// No distance is longer than this.
    const LARGEST_UNITS: f64 = 4e12;

    /// The value rounded down to nine decimals, or `None` beyond ±4 × 10¹² and for NaN.
    pub fn from_f64(value: f64) -> Option<Self> {
        let scaled = value * Self::BILLIONTHS_PER_UNIT;
        // A floating-point number may lie just below the nine decimals that it was written with.
        let is_whole = (scaled - scaled.round()).abs() <= 4.0 * f64::EPSILON * scaled.abs();
        let billionths = if is_whole { scaled.round() } else { scaled.floor() } as i128;
        (value.abs() <= Self::LARGEST_UNITS).then_some(Self { billionths })
    }

    /// The value in the user's units.
    pub fn to_f64(self) -> f64 {
        self.billionths as f64 / Self::BILLIONTHS_PER_UNIT
    }
}

impl Serialize for Weight {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_f64(self.to_f64())
    }
}

/// What a solution's file says of its lower bound. [`check`](crate::check()) tests it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct StatedProof {
    pub bound: Option<Cost>,
    pub optimal: bool,
    pub bound_by: Option<BoundSource>,
    pub certificate: Certificate,
}

/// What a proof's lower bound rests on. Only the first two can be verified from the proof's file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum BoundSource {
    /// The certificate alone.
    Certificate,
    /// The certificate's bound, rounded up because every distance is a whole number.
    Rounding,
    /// Splitting the solutions into cases, and bounding each case.
    Branching,
    /// Listing every possible route, and then branching.
    Enumeration,
    /// Rings around the depot, which a certificate cannot hold. In a large instance they are too many,
    /// and with open routes they count in one direction only.
    Rings,
}
