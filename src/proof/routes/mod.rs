//! For small instances: a linear program with a variable for every set of customers, which counts the
//! routes that visit exactly that set. Its cost is that of the set's shortest route.
//!
//! By Hall's theorem, quantities exist for given routes if and only if every set of customers is
//! visited by as many routes as it needs vehicles. Those are this program's cuts. They are stronger
//! than cuts on edges, since a route that enters a set twice still counts once.

mod deliveries;
mod tours;

use super::branching::{Column, Count, Formulation, Mixture, Row, Sense};
use super::graph::{CustomerSet, Graph};
use super::{Claim, Counted, FractionalLeg, Random, knob, shuffle};
use crate::model::{BoundSource, Cost, DEPOT, Node, Quantity, Route, Stop};
use deliveries::{RouteGroup, share_out};
use std::collections::BTreeMap;
use tours::{Mask, Tours, members};

/// The most violated sets that one search returns.
const SETS_PER_SEARCH: usize = 30;
const MILLIONTHS_PER_UNIT: i64 = 1_000_000;

/// A column is the [`Mask`] of a route's customers.
pub struct RouteFormulation<'a> {
    graph: &'a Graph,
    tours: Tours,
    /// For each mask, the vehicles that it needs.
    vehicles_needed: Vec<f64>,
    /// For each mask, its sites as the first block of a `CustomerSet` has them.
    site_bits: Vec<usize>,
}

impl<'a> RouteFormulation<'a> {
    /// The graph may have at most 32 sites.
    pub async fn new(graph: &'a Graph, claim: &Claim) -> Self {
        let tours = Tours::new(graph, claim).await;
        let mut demands = vec![Quantity::ZERO];
        let mut site_bits = vec![0];
        for &customer in &tours.customers {
            for mask in 0..demands.len() {
                demands.push(demands[mask] + graph.demand(customer));
                site_bits.push(site_bits[mask] | 1 << customer);
            }
        }
        let vehicles = |demand: Quantity| demand.routes_needed(graph.instance.capacity) as f64;
        Self {
            graph,
            tours,
            vehicles_needed: demands.into_iter().map(vehicles).collect(),
            site_bits,
        }
    }

    /// The columns of these routes, and of the routes to single customers.
    pub fn first_columns(&self, routes: &[Route]) -> Vec<Column> {
        let bit_of = |stop: &Stop| {
            let position = self.tours.customers.iter().position(|&site| site == stop.customer)?;
            (stop.quantity > Quantity::ZERO).then_some(1 << position)
        };
        let mut columns: Vec<Column> =
            routes.iter().map(|route| route.stops.iter().filter_map(bit_of).sum()).collect();
        columns.extend((0..self.tours.customers.len()).map(|position| 1 << position));
        columns.retain(|&column| self.cost(column) < Cost::INFINITE);
        columns.sort_unstable();
        columns.dedup();
        columns
    }

    /// The rows that allow each customer only one visit.
    pub fn rows_against_splits(&self) -> impl Iterator<Item = Row> {
        let visits = |position: usize| self.count(Counted::RoutesVisiting, 1 << position);
        (0..self.tours.customers.len())
            .map(move |position| Row::of_case(visits(position), Sense::AtMost, 1))
    }

    fn all(&self) -> Mask {
        self.vehicles_needed.len() as Mask - 1
    }

    fn set_of(&self, mask: Mask) -> CustomerSet {
        self.graph.set_of(members(mask).map(|position| self.tours.customers[position]))
    }

    fn count(&self, counted: Counted, mask: Mask) -> Count {
        Count { counted, set: self.set_of(mask) }
    }

    /// For each mask, how many more routes visit it than it needs.
    fn surpluses(&self, mixture: &Mixture) -> Vec<f64> {
        // Summing over subsets, one bit at a time, gives the routes that stay within each mask.
        let mut within = vec![0.0; self.vehicles_needed.len()];
        for &(column, amount) in mixture {
            within[column as usize] = amount;
        }
        for position in 0..self.tours.customers.len() {
            for block in within.chunks_exact_mut(2 << position) {
                let (without_bit, with_bit) = block.split_at_mut(1 << position);
                with_bit.iter_mut().zip(without_bit).for_each(|(sum, part)| *sum += *part);
            }
        }
        // A route visits a mask unless it stays within the complement, which is the mirrored index.
        let total = within[self.all() as usize];
        let avoiding = within.iter().rev();
        avoiding
            .zip(&self.vehicles_needed)
            .map(|(avoiding, needed)| total - avoiding - needed)
            .collect()
    }

    /// The stops of the shortest route through a mask. Those without a quantity are left out.
    fn stops(&self, quantities: &[i64]) -> Vec<Stop> {
        let mask = (0..)
            .zip(quantities)
            .filter(|&(_, &quantity)| quantity > 0)
            .map(|(position, _)| 1 << position)
            .sum();
        let mut stops = Vec::new();
        let mut previous = DEPOT;
        let passing = |from, to| {
            self.tours.passed(from, to).map(|customer| Stop { customer, quantity: Quantity::ZERO })
        };
        for position in self.tours.order(mask) {
            let customer = self.tours.customers[position];
            stops.extend(passing(previous, customer));
            stops
                .push(Stop { customer, quantity: Quantity::from_millionths(quantities[position]) });
            previous = customer;
        }
        stops.extend(passing(previous, DEPOT));
        stops
    }
}

impl Formulation for RouteFormulation<'_> {
    const COUNTED: Counted = Counted::RoutesVisiting;
    const COLUMNS_PER_COUNT: u64 = 1;
    const BOUND_SOURCE: BoundSource = BoundSource::Enumeration;

    fn graph(&self) -> &Graph {
        self.graph
    }

    fn columns(&self) -> Vec<Column> {
        (1..=self.all()).filter(|&column| self.cost(column) < Cost::INFINITE).collect()
    }

    fn cost(&self, column: Column) -> Cost {
        self.tours.lengths[column as usize]
    }

    fn is_counted(&self, count: &Count, column: Column) -> bool {
        let (route, set) = (self.site_bits[column as usize], count.set.as_slice()[0]);
        if count.counted == Counted::RoutesExactly { route == set } else { route & set != 0 }
    }

    fn legs(&self, mixture: &Mixture) -> Vec<FractionalLeg> {
        let mut driven: BTreeMap<(Node, Node), f64> = BTreeMap::new();
        for &(column, amount) in mixture {
            let order = self.tours.order(column);
            let customers = || order.iter().map(|&position| self.tours.customers[position]);
            for (a, b) in [DEPOT].into_iter().chain(customers()).zip(customers().chain([DEPOT])) {
                *driven.entry((a.min(b), a.max(b))).or_default() += amount;
            }
        }
        driven.into_iter().map(|((from, to), times)| FractionalLeg { from, to, times }).collect()
    }

    /// Every set is tried, so none is missed.
    async fn violated_sets(
        &self,
        mixture: &Mixture,
        _: &[&CustomerSet],
        _: &mut Random,
    ) -> Vec<CustomerSet> {
        let mut violated: Vec<(i64, u32, Mask)> = (0..)
            .zip(self.surpluses(mixture))
            .filter(|&(_, surplus)| surplus < -0.02)
            .map(|(mask, surplus): (Mask, f64)| ((surplus * 1e6) as i64, mask.count_ones(), mask))
            .collect();
        if violated.len() > SETS_PER_SEARCH {
            violated.select_nth_unstable(SETS_PER_SEARCH);
            violated.truncate(SETS_PER_SEARCH);
        }
        violated.sort_unstable();
        violated.into_iter().map(|(_, _, mask)| self.set_of(mask)).collect()
    }

    fn counts_to_branch_on(&self, mixture: &Mixture, random: &mut Random) -> Vec<Count> {
        let mut masks: Vec<Mask> = (0..)
            .zip(self.surpluses(mixture))
            .filter(|&(_, surplus)| (surplus - 0.5).abs() < 0.2)
            .map(|(mask, _)| mask)
            .collect();
        shuffle(&mut masks, random);
        masks.truncate(knob("RMASKS", 10.0) as usize);
        masks.push(self.all());
        masks.extend((0..self.tours.customers.len()).map(|position| 1 << position));
        for &(column, _) in mixture {
            masks.push(column);
            masks.extend(
                self.tours.order(column).windows(2).map(|pair| 1 << pair[0] | 1 << pair[1]),
            );
        }
        let mut counts: Vec<Count> =
            masks.into_iter().map(|mask| self.count(Counted::RoutesVisiting, mask)).collect();
        if counts.iter().all(|count| {
            let value = self.value_of(count, mixture);
            (value - value.round()).abs() < 0.1
        }) {
            counts.extend(
                mixture.iter().map(|&(column, _)| self.count(Counted::RoutesExactly, column)),
            );
        }
        counts
    }

    /// Without the triangle inequality, a route may be shorter for visiting a customer that it need
    /// not serve. It must then bring something, and the first of these solutions bring the most.
    fn solutions_of(&self, mixture: &Mixture) -> Vec<Vec<Vec<Stop>>> {
        let group =
            |&(mask, amount): &(Column, f64)| RouteGroup { mask, copies: amount.round() as i64 };
        let groups: Vec<RouteGroup> = mixture.iter().map(group).collect();
        let demands: Vec<i64> = self
            .tours
            .customers
            .iter()
            .map(|&customer| self.graph.demand(customer).millionths())
            .collect();
        let capacity = self.graph.instance.capacity.millionths();
        let fractions = (1..=6).map(|decimals| MILLIONTHS_PER_UNIT / 10i64.pow(decimals));
        ([0, MILLIONTHS_PER_UNIT].into_iter().chain(fractions))
            .filter_map(|least| share_out(&groups, &demands, capacity, least))
            .take(2)
            .map(|quantities| quantities.iter().flatten().map(|load| self.stops(load)).collect())
            .collect()
    }

    fn exact_counts(&self, mixture: &Mixture) -> Vec<Count> {
        let used = mixture.iter().filter(|&&(_, amount)| amount > 0.5);
        let mut counts: Vec<Count> =
            used.map(|&(column, _)| self.count(Counted::RoutesExactly, column)).collect();
        counts.push(self.count(Counted::RoutesVisiting, self.all()));
        counts
    }
}
