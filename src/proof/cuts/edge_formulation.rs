//! The program of capacity cuts, in the form that branching needs. A column is an edge.

use super::decomposition;
use super::separation::{Effort, half_entered_sets, violated_sets};
use crate::model::{BoundSource, Cost, DEPOT};
use crate::proof::branching::{Column, Examination, Formulation, Mixture};
use crate::proof::graph::{CustomerSet, Edge, Graph};
use crate::proof::{Counted, FractionalLeg, Random};

/// The length of each tabu search for a violated cut.
const SEPARATION_MOVES: usize = 15;
/// How many sets are grown in the search for something to branch on.
const GROWTHS_FOR_BRANCHING: usize = 10;

pub struct EdgeFormulation<'a> {
    pub graph: &'a Graph,
    pub edges: &'a [Edge],
}

impl Formulation for EdgeFormulation<'_> {
    const COUNTED: Counted = Counted::Entries;
    const COLUMNS_PER_VEHICLE: u64 = 2;
    const BOUND_SOURCE: BoundSource = BoundSource::Branching;

    fn graph(&self) -> &Graph {
        self.graph
    }

    fn columns(&self) -> Vec<Column> {
        (0..self.edges.len() as Column).collect()
    }

    fn cost(&self, column: Column) -> Cost {
        self.edges[column as usize].length
    }

    fn counts_for(&self, set: &CustomerSet, column: Column) -> bool {
        self.edges[column as usize].crosses(set)
    }

    fn touches(&self, set: &CustomerSet, column: Column) -> bool {
        self.edges[column as usize].ends.iter().any(|&end| set.contains(end))
    }

    fn legs(&self, mixture: &Mixture) -> Vec<FractionalLeg> {
        let leg = |&(column, times): &(Column, f64)| {
            let [from, to] = self.edges[column as usize].ends;
            FractionalLeg { from, to, times }
        };
        mixture.iter().map(leg).collect()
    }

    async fn violated_sets(
        &self,
        mixture: &Mixture,
        known_sets: &[&CustomerSet],
        least_shortfall: f64,
        random: &mut Random,
    ) -> Vec<CustomerSet> {
        let effort = Effort {
            growths: self.graph.customers().len().div_ceil(2),
            moves: SEPARATION_MOVES,
            least_violation: 2.0 * least_shortfall,
            prefers_small_sets: false,
        };
        violated_sets(self.graph, &self.legs(mixture), known_sets, effort, random).await
    }

    /// If single customers and pairs are all entered a whole number of times, then every edge is
    /// driven a whole number of times.
    fn sets_to_branch_on(&self, mixture: &Mixture, random: &mut Random) -> Vec<CustomerSet> {
        let graph = self.graph;
        let legs = self.legs(mixture);
        let mut sets = half_entered_sets(graph, &legs, GROWTHS_FOR_BRANCHING, random);
        sets.push(graph.set_of(graph.customers()));
        sets.extend(graph.customers().map(|customer| graph.set_of([customer])));
        let between_customers = legs.iter().filter(|leg| leg.from != DEPOT);
        sets.extend(between_customers.map(|leg| graph.set_of([leg.from, leg.to])));
        sets
    }

    fn examine(&self, mixture: &Mixture) -> Examination {
        decomposition::examine(self.graph, &self.legs(mixture))
    }
}
