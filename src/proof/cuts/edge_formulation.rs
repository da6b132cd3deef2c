//! The program of capacity cuts, in the form that branching needs. A column is an edge.

use super::separation::{Effort, half_entered_sets, violated_sets};
use crate::model::{BoundSource, Cost, Stop};
use crate::proof::branching::{Column, Count, Formulation, Mixture};
use crate::proof::graph::{CustomerSet, Edge, Graph};
use crate::proof::{Counted, FractionalLeg, Random, knob};

pub struct EdgeFormulation<'a> {
    pub graph: &'a Graph,
    pub edges: &'a [Edge],
    /// A cut that is violated by less is ignored.
    pub least_violation: f64,
}

impl Formulation for EdgeFormulation<'_> {
    const COUNTED: Counted = Counted::Entries;
    const COLUMNS_PER_COUNT: u64 = 2;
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

    fn is_counted(&self, count: &Count, column: Column) -> bool {
        self.edges[column as usize].crosses(&count.set)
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
        random: &mut Random,
    ) -> Vec<CustomerSet> {
        let growths = (self.graph.customers().len() as f64 * knob("BGROW", 0.5)) as usize + 1;
        let effort = Effort {
            growths,
            moves: knob("BMOVES", 15.0) as usize,
            least_violation: self.least_violation,
        };
        violated_sets(self.graph, &self.legs(mixture), known_sets, effort, random).await
    }

    /// If single customers and pairs are all entered a whole number of times, every edge is driven a
    /// whole number of times. So these counts never run out before that.
    fn counts_to_branch_on(&self, mixture: &Mixture, random: &mut Random) -> Vec<Count> {
        let graph = self.graph;
        let legs = self.legs(mixture);
        let mut sets = half_entered_sets(graph, &legs, knob("BH", 10.0) as usize, random);
        sets.push(graph.set_of(graph.customers()));
        sets.extend(graph.customers().map(|customer| graph.set_of([customer])));
        let between_customers = legs.iter().filter(|leg| graph.customers().contains(&leg.from));
        sets.extend(between_customers.map(|leg| graph.set_of([leg.from, leg.to])));
        sets.into_iter().map(|set| Count { counted: Counted::Entries, set }).collect()
    }

    /// Whole numbers of edges need not split into routes, so they are only a bound.
    fn solutions_of(&self, _: &Mixture) -> Vec<Vec<Vec<Stop>>> {
        Vec::new()
    }

    fn exact_counts(&self, _: &Mixture) -> Vec<Count> {
        Vec::new()
    }
}
