//! Tries to make routes of edges that are each driven a whole number of times.
//!
//! Such edges can meet every capacity cut and still be no solution. Where several vehicles meet at a
//! customer, the edges do not say which vehicle drives on along which, and it may be that no way of
//! pairing them lets the vehicles carry the demands. This tries every way.

use crate::model::{Cost, DEPOT, Node, Quantity, Stop, legs_of};
use crate::proof::FractionalLeg;
use crate::proof::branching::{Examination, Obstacle};
use crate::proof::deliveries::{RouteGroup, share_out, share_out_to_every_stop};
use crate::proof::graph::{CustomerSet, Graph};

/// The search of one component gives up after this many edges have been tried.
const MOST_TRIES: usize = 20_000;
/// The search recurses once for each leg, so it does not take on more than this.
const MOST_LEGS: f64 = 500.0;

pub fn examine(graph: &Graph, legs: &[FractionalLeg]) -> Examination {
    if legs.iter().map(|leg| leg.times).sum::<f64>() > MOST_LEGS {
        return Examination::default();
    }
    let mut routes = Vec::new();
    let mut is_undecided = false;
    for component in components(graph, legs) {
        let mut search = Search::new(graph, legs, &component);
        match search.next_route() {
            Some(found) => routes.extend(found),
            None if search.tries_left == 0 => is_undecided = true,
            None => {
                return Examination {
                    solutions: Vec::new(),
                    obstacle: Some(Obstacle::Unservable(component)),
                };
            }
        }
    }
    let solutions = if is_undecided { Vec::new() } else { vec![routes] };
    Examination { solutions, obstacle: None }
}

/// The groups of customers that the legs join without the depot's help. No route serves two of them.
fn components(graph: &Graph, legs: &[FractionalLeg]) -> Vec<CustomerSet> {
    let mut labels: Vec<Node> = (DEPOT..graph.site_count()).collect();
    for leg in legs.iter().filter(|leg| leg.from != DEPOT) {
        let (old, new) = (labels[leg.from], labels[leg.to]);
        labels.iter_mut().filter(|label| **label == old).for_each(|label| *label = new);
    }
    let with_label =
        |label| graph.set_of(graph.customers().filter(|&other| labels[other] == label));
    graph.customers().map(with_label).filter(|component| !component.is_clear()).collect()
}

/// A depth-first search that lays routes along the edges of one component.
struct Search<'a> {
    graph: &'a Graph,
    component: &'a CustomerSet,
    /// The ends of each edge, and how many more times it must be driven.
    edges: Vec<([Node; 2], u32)>,
    /// The customers that each route visits. The last route may be unfinished.
    visits: Vec<Vec<Node>>,
    tries_left: usize,
}

impl<'a> Search<'a> {
    fn new(graph: &'a Graph, legs: &[FractionalLeg], component: &'a CustomerSet) -> Self {
        let own_legs = legs.iter().filter(|leg| component.contains(leg.to));
        let edges = own_legs.map(|leg| ([leg.from, leg.to], leg.times.round() as u32)).collect();
        Self { graph, component, edges, visits: Vec::new(), tries_left: MOST_TRIES }
    }

    /// Lays the remaining routes, and returns the component's solution if that succeeds.
    fn next_route(&mut self) -> Option<Vec<Vec<Stop>>> {
        let (groups, demands) = (self.groups(), self.demands_of_finished_customers());
        let capacity = self.graph.instance.capacity;
        let deliveries = share_out(&groups, &demands, capacity)?;
        if self.edges.iter().all(|&(_, times)| times == 0) {
            if self.graph.pass_through {
                return Some(self.routes(deliveries));
            }
            return Some(self.routes(share_out_to_every_stop(&groups, &demands, capacity)?));
        }
        // Some route must use the first edge that is left at the depot, so it may as well be this one.
        let first = self.edges.iter().position(|&([from, _], times)| from == DEPOT && times > 0)?;
        self.visits.push(Vec::new());
        let found = self.drive(first, DEPOT);
        self.visits.pop();
        found
    }

    /// Takes the last route along an edge, and tries every way to go on from there.
    fn drive(&mut self, edge: usize, from: Node) -> Option<Vec<Vec<Stop>>> {
        let ([a, b], times) = self.edges[edge];
        if times == 0 || (from != a && from != b) {
            return None;
        }
        let to = if from == a { b } else { a };
        let route = self.visits.len() - 1;
        if self.visits[route].contains(&to) && !self.graph.can_be_passed(to) {
            return None;
        }
        self.tries_left = self.tries_left.checked_sub(1)?;
        self.edges[edge].1 -= 1;
        let found = if to == DEPOT {
            self.next_route()
        } else {
            self.visits[route].push(to);
            let found = (0..self.edges.len()).find_map(|next| self.drive(next, to));
            self.visits[route].pop();
            found
        };
        self.edges[edge].1 += 1;
        found
    }

    fn groups(&self) -> Vec<RouteGroup> {
        let group = |visits: &Vec<Node>| {
            let mut customers = visits.clone();
            customers.retain(|&customer| self.graph.demand(customer) > Quantity::ZERO);
            customers.sort_unstable();
            customers.dedup();
            RouteGroup { customers, vehicles: 1 }
        };
        self.visits.iter().map(group).collect()
    }

    /// A customer whose edges are all used gets no more visits, so the routes so far must serve it.
    fn demands_of_finished_customers(&self) -> Vec<Quantity> {
        let mut demands = vec![Quantity::ZERO; self.graph.site_count()];
        for customer in self.component.ones() {
            demands[customer] = self.graph.demand(customer);
        }
        for &([a, b], _) in self.edges.iter().filter(|&&(_, times)| times > 0) {
            (demands[a], demands[b]) = (Quantity::ZERO, Quantity::ZERO);
        }
        demands
    }

    /// The routes with their quantities, each in its shorter direction.
    fn routes(&self, deliveries: Vec<Vec<Stop>>) -> Vec<Vec<Stop>> {
        let length = |stops: &[Stop]| {
            let legs = legs_of(stops.iter().map(|stop| stop.customer));
            let lengths = legs.map(|[from, to]| self.graph.instance.leg_cost(from, to));
            lengths.sum::<Option<Cost>>().unwrap_or(Cost::INFINITE)
        };
        let route = |(visits, mut deliveries): (&Vec<Node>, Vec<Stop>)| {
            let stop_at = |&customer: &Node| {
                let delivery = deliveries.extract_if(.., |stop| stop.customer == customer).next();
                delivery.unwrap_or(Stop { customer, quantity: Quantity::ZERO })
            };
            let forward: Vec<Stop> = visits.iter().map(stop_at).collect();
            let backward: Vec<Stop> = forward.iter().rev().copied().collect();
            if length(&backward) < length(&forward) { backward } else { forward }
        };
        self.visits.iter().zip(deliveries).map(route).collect()
    }
}
