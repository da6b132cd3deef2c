//! The steps of a proof, as they are shown to someone who watches it.

use crate::model::{Cost, Node, Quantity, Route};
use serde::Serialize;

/// One thing that the prover did, and where that left the proof.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ProofStep {
    /// Counted from 1.
    pub step: u64,
    /// The best verified lower bound so far. It never falls.
    pub bound: Cost,
    /// The cost of the best solution so far.
    pub cost: Cost,
    /// What happened.
    pub event: ProofEvent,
}

/// How often a fractional solution drives between two sites, in either direction.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FractionalLeg {
    /// The site with the lower number. The depot is 0.
    pub from: Node,
    /// The other site.
    pub to: Node,
    /// Above 0, and not always a whole number.
    pub times: f64,
}

/// What a step of a proof did.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum ProofEvent {
    /// The first step. The bound is 0.
    Started,
    /// A first bound was worked out without a linear program.
    QuickBound,
    /// The first fractional solution was found.
    Relaxed {
        /// The fractional solution.
        legs: Vec<FractionalLeg>,
        /// Its length.
        length: f64,
        /// False if the linear program was solved only roughly. `length` is then no bound.
        exact: bool,
    },
    /// The latest fractional solution crosses the border of a set of customers too seldom.
    CutFound {
        /// The set.
        customers: Vec<Node>,
        /// What they want together.
        demand: Quantity,
        /// How many vehicles that takes. Each must cross the border twice.
        vehicles: u64,
        /// How often the fractional solution crosses it.
        crossings: f64,
        /// How many other sets were found with this one.
        others: usize,
    },
    /// The linear program was solved again with those cuts.
    Repaired {
        /// The new fractional solution.
        legs: Vec<FractionalLeg>,
        /// Its length.
        length: f64,
        /// False if the linear program was solved only roughly. `length` is then no bound.
        exact: bool,
        /// The set of the previous step.
        customers: Vec<Node>,
        /// How often the new solution crosses its border.
        crossings: f64,
    },
    /// No more cuts that raise the bound were found, and a gap is left.
    CutsExhausted {
        /// How many were added in all.
        cuts: usize,
    },
    /// The shortest route through every set of customers was worked out.
    RoutesListed {
        /// How many routes that makes.
        routes: usize,
    },
    /// The case with the lowest bound was split in two.
    Branched {
        /// That case's fractional solution.
        legs: Vec<FractionalLeg>,
        /// Its length.
        length: f64,
        /// What was counted. In a real solution it is a whole number.
        counted: Counted,
        /// The set for which it was counted.
        customers: Vec<Node>,
        /// The count in the fractional solution.
        value: f64,
        /// One new case has at most this count, and the other has more.
        at_most: u64,
        /// How many cases are left.
        open: usize,
        /// How many have been shown to hold no cheaper solution.
        closed: usize,
    },
    /// The case with the lowest bound had legs that are all driven a whole number of times, but no
    /// routes along them can deliver the demands. It was replaced by cases without those legs.
    RuledOut {
        /// That case's legs.
        legs: Vec<FractionalLeg>,
        /// Their length.
        length: f64,
        /// The customers that they cannot serve.
        customers: Vec<Node>,
        /// How many cases are left.
        open: usize,
        /// How many have been shown to hold no cheaper solution.
        closed: usize,
    },
    /// A cheaper solution was found.
    SolutionFound {
        /// Its routes.
        routes: Vec<Route>,
    },
    /// The last step.
    Finished {
        /// Why the proof ended.
        reason: ProofEnd,
        /// How many cases were shown to hold no cheaper solution.
        closed: usize,
    },
}

/// Something about a set of customers that can be counted in any solution.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Counted {
    /// How often a vehicle enters the set, which is half the crossings of its border.
    Entries,
    /// The routes that visit at least one of the customers.
    RoutesVisiting,
}

/// Why a proof ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ProofEnd {
    /// The bound met the solution's cost.
    Optimal,
    /// The time was up.
    TimeLimit,
    /// The caller stopped it.
    Stopped,
    /// The methods have nothing more to try.
    Exhausted,
    /// The instance is too large for more than the quick bound.
    TooLarge,
}
