//! For small instances: a linear program with a variable for every set of customers, which counts the
//! routes that visit exactly that set. Its cost is that of the set's shortest route.
//!
//! By Hall's theorem, quantities exist for given routes if and only if every set of customers is
//! visited by as many routes as it needs vehicles. Those are this program's cuts. They are stronger
//! than cuts on edges, since a route that enters a set twice still counts once.

mod tours;

use super::branching::{Column, Examination, Formulation, Mixture, Obstacle};
use super::deliveries::{RouteGroup, share_out, share_out_to_every_stop};
use super::graph::{CustomerSet, Graph};
use super::{Counted, FractionalLeg, Random, shuffle};
use crate::model::{BoundSource, Cost, DEPOT, Node, Quantity, Route, Stop, legs_of};
use std::collections::BTreeMap;
use tours::{Mask, Tours, members};

/// The most violated sets that one search returns.
const SETS_PER_SEARCH: usize = 30;
/// How many random sets are offered for branching, of those with about half a route to spare.
const RANDOM_SETS_FOR_BRANCHING: usize = 10;
const HALF_ROUTE_TOLERANCE: f64 = 0.2;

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
    /// The graph may have at most 32 sites, so that a set of them fits one block on every platform.
    pub async fn new(graph: &'a Graph) -> Self {
        let tours = Tours::new(graph).await;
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

    /// The columns of these routes.
    pub fn columns_of(&self, routes: &[Route]) -> Vec<Column> {
        let mut columns: Vec<Column> =
            routes.iter().map(|route| self.served_by(&route.stops)).collect();
        columns.retain(|&column| column != 0);
        columns.sort_unstable();
        columns.dedup();
        columns
    }

    fn served_by(&self, stops: &[Stop]) -> Mask {
        let deliveries = stops.iter().filter(|stop| stop.quantity > Quantity::ZERO);
        self.tours.mask_of(deliveries.map(|stop| stop.customer))
    }

    fn all(&self) -> Mask {
        self.vehicles_needed.len() as Mask - 1
    }

    fn set_of(&self, mask: Mask) -> CustomerSet {
        self.graph.set_of(members(mask).map(|position| self.tours.customers[position]))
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

    /// Why these whole routes cannot bring something to every stop.
    fn obstacle_in(&self, mixture: &Mixture) -> Obstacle {
        let surpluses = self.surpluses(mixture);
        let has_no_spare_route = |&mask: &Mask| surpluses[mask as usize] == 0.0;
        let is_left_by_a_route = |&mask: &Mask| {
            mixture.iter().any(|&(route, _)| route & mask != 0 && route & !mask != 0)
        };
        let fills_its_vehicles = |set: &CustomerSet| {
            let (_, remainder) = self.graph.demand_of(set).full_loads(self.graph.instance.capacity);
            remainder == Quantity::ZERO
        };
        let masks = (1..=self.all()).filter(has_no_spare_route).filter(is_left_by_a_route);
        match masks.map(|mask| self.set_of(mask)).find(fills_its_vehicles) {
            Some(set) if !self.graph.pass_through => Obstacle::FullVehicles(set),
            _ => Obstacle::Unservable(self.set_of(self.all())),
        }
    }

    /// The shortest route that makes these deliveries. Those of nothing are left out.
    fn shortest_route(&self, deliveries: &[Stop]) -> Vec<Stop> {
        let mut stops = Vec::new();
        for [from, to] in legs_of(self.tours.order(self.served_by(deliveries)).into_iter()) {
            let passed = self.tours.passed(from, to);
            stops.extend(passed.map(|customer| Stop { customer, quantity: Quantity::ZERO }));
            stops.extend(deliveries.iter().find(|stop| stop.customer == to));
        }
        stops
    }
}

impl Formulation for RouteFormulation<'_> {
    const COUNTED: Counted = Counted::RoutesVisiting;
    const COLUMNS_PER_VEHICLE: u64 = 1;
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

    fn counts_for(&self, set: &CustomerSet, column: Column) -> bool {
        self.touches(set, column)
    }

    fn touches(&self, set: &CustomerSet, column: Column) -> bool {
        self.site_bits[column as usize] & set.as_slice()[0] != 0
    }

    fn legs(&self, mixture: &Mixture) -> Vec<FractionalLeg> {
        let mut driven: BTreeMap<(Node, Node), f64> = BTreeMap::new();
        for &(column, amount) in mixture {
            for [a, b] in legs_of(self.tours.order(column).into_iter()) {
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
        least_shortfall: f64,
        _: &mut Random,
    ) -> Vec<CustomerSet> {
        let mut violated: Vec<(Mask, f64)> = (0..).zip(self.surpluses(mixture)).collect();
        violated.retain(|&(_, surplus)| surplus < -least_shortfall);
        // Among sets that are violated equally, but for rounding errors, the smaller comes first.
        violated.sort_by_cached_key(|&(mask, surplus)| {
            ((surplus * 1e6).round() as i64, mask.count_ones())
        });
        violated.into_iter().take(SETS_PER_SEARCH).map(|(mask, _)| self.set_of(mask)).collect()
    }

    fn sets_to_branch_on(&self, mixture: &Mixture, random: &mut Random) -> Vec<CustomerSet> {
        let surpluses = self.surpluses(mixture);
        let surplus = |mask: Mask| surpluses[mask as usize];
        let mut masks: Vec<Mask> = (1..=self.all())
            .filter(|&mask| (surplus(mask) - 0.5).abs() < HALF_ROUTE_TOLERANCE)
            .collect();
        shuffle(&mut masks, random);
        masks.truncate(RANDOM_SETS_FOR_BRANCHING);
        // The routes that visit each set determine the mixture. So if this one is whole, all is.
        let fraction = |&mask: &Mask| (surplus(mask) - surplus(mask).round()).abs();
        masks.extend((1..=self.all()).max_by(|a, b| fraction(a).total_cmp(&fraction(b))));
        masks.push(self.all());
        masks.extend(members(self.all()).map(|position| 1 << position));
        masks.extend(mixture.iter().map(|&(column, _)| column));
        masks.extend(self.legs(mixture).iter().map(|leg| self.tours.mask_of([leg.from, leg.to])));
        masks.into_iter().map(|mask| self.set_of(mask)).collect()
    }

    fn examine(&self, mixture: &Mixture) -> Examination {
        let graph = self.graph;
        let group = |&(column, amount): &(Column, f64)| RouteGroup {
            customers: self.tours.order(column),
            vehicles: amount as i64,
        };
        let groups: Vec<RouteGroup> = mixture.iter().map(group).collect();
        let demands: Vec<Quantity> =
            (DEPOT..graph.site_count()).map(|site| graph.demand(site)).collect();
        // The first may leave out stops. That is often no longer, and avoids needless deliveries.
        let at_some_stops = share_out(&groups, &demands, graph.instance.capacity);
        let at_every_stop = share_out_to_every_stop(&groups, &demands, graph.instance.capacity);
        let obstacle = at_every_stop.is_none().then(|| self.obstacle_in(mixture));
        let routes = |deliveries: Vec<Vec<Stop>>| {
            deliveries.iter().map(|stops| self.shortest_route(stops)).collect()
        };
        Examination {
            solutions: at_some_stops.into_iter().chain(at_every_stop).map(routes).collect(),
            obstacle,
        }
    }
}
