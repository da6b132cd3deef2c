//! Ejection chains that free capacity in a route by moving quantities, and add no stop.
//!
//! Suppose that routes A and B both visit a customer, and A is full. If B has spare capacity, it
//! can deliver more to that customer and A less, which frees capacity in A. If B is full too, it
//! can first pass a quantity on to a route C in the same way. No route gets longer, so this costs
//! nothing.
//!
//! The chains are augmenting paths in the graph of routes and split customers, found by depth-first
//! search. A chain has at most two other routes, because longer ones take more time than they are
//! worth.

use super::compact_solution::CompactSolution;
use crate::algorithms::step::Transfer;
use crate::model::{Node, Problem, Quantity, RouteId};
use std::sync::Arc;

/// A set of routes, held as one bit for each `RouteId` modulo 64. Two sets may therefore seem to
/// overlap when they do not, but a true overlap is never missed.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct RouteSet(u64);

impl RouteSet {
    /// Adds the route if the condition holds, without a branch.
    #[inline(always)]
    fn insert_if(&mut self, condition: bool, route: RouteId) {
        self.0 |= u64::from(condition) << (route % u64::BITS as usize);
    }

    #[inline]
    pub fn may_overlap(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// The result of the last search for chains, and the buffers that the next one reuses.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct EjectionChains {
    /// The transfers that free the capacity, in an order that overloads no route.
    pub transfers: Vec<Transfer>,
    /// The routes whose spare capacity is counted on.
    pub capacity_sources: RouteSet,
    /// A chain leaves each stop its customer's minimum delivery. The list is empty if there is none.
    min_deliveries: Arc<[Quantity]>,
    /// The customer who needs the capacity. Its own stops take no part in a chain.
    absent_customer: Node,
    /// Searches are numbered, so that `last_reached_in` never has to be cleared.
    search_number: u64,
    /// For each route, the number of the last search that reached it.
    last_reached_in: Vec<u64>,
}

impl EjectionChains {
    pub fn new(problem: &Problem) -> Self {
        Self { min_deliveries: Arc::clone(&problem.limits.min_deliveries), ..Self::default() }
    }

    /// How much `route` could deliver to `customer`, up to `wanted`, with its own spare capacity
    /// and what chains can free. The solution is not changed: the caller may apply
    /// `self.transfers`.
    #[inline]
    pub fn find_capacity(
        &mut self,
        solution: &CompactSolution,
        route: RouteId,
        customer: Node,
        wanted: Quantity,
    ) -> Quantity {
        self.last_reached_in.resize(solution.routes.len(), 0);
        self.transfers.clear();
        self.capacity_sources = RouteSet::default();
        self.search_number += 1;
        self.absent_customer = customer;

        // The levels of the search are nested closures, which can be inlined. Recursion would need
        // function calls, and those are slow in wasm.
        let capacity_of_third_route =
            |chains: &mut Self, third, _, wanted| chains.own_capacity(solution, third, wanted);
        self.capacity_with_ejections(
            solution,
            route,
            customer,
            wanted,
            #[inline(always)]
            |chains, second, shared, wanted| {
                chains.capacity_with_ejections(
                    solution,
                    second,
                    shared,
                    wanted,
                    capacity_of_third_route,
                )
            },
        )
    }

    /// A route's own spare capacity, up to `wanted`. No search counts it twice.
    #[inline(always)]
    fn own_capacity(
        &mut self,
        solution: &CompactSolution,
        route: RouteId,
        wanted: Quantity,
    ) -> Quantity {
        self.last_reached_in[route] = self.search_number;
        let spare_capacity = solution.routes[route].spare_capacity;
        self.capacity_sources.insert_if(spare_capacity > Quantity::ZERO, route);
        wanted.min(spare_capacity)
    }

    /// How much more the route `from` can deliver to `receiver`, up to `wanted`, if it passes
    /// quantities for its other customers on to other routes. `capacity_of_next` answers the same
    /// question for those routes.
    #[inline(always)]
    fn capacity_with_ejections(
        &mut self,
        solution: &CompactSolution,
        from: RouteId,
        receiver: Node,
        wanted: Quantity,
        capacity_of_next: impl Fn(&mut Self, RouteId, Node, Quantity) -> Quantity,
    ) -> Quantity {
        let mut lacking = wanted - self.own_capacity(solution, from, wanted);
        if lacking == Quantity::ZERO {
            return wanted;
        }
        for stop in &solution.routes[from].stops {
            let customer = stop.customer;
            let visiting = &solution.routes_visiting[customer];
            let is_split = visiting.len() >= 2;
            if !is_split || customer == receiver || customer == self.absent_customer {
                continue;
            }
            // Nearly always just two routes visit the customer. One of them is `from`, so exclusive
            // or gives the other without a branch.
            let other_of_two = [visiting[0] ^ visiting[1] ^ from];
            let next_routes = if visiting.len() == 2 { &other_of_two[..] } else { visiting };

            let mut movable = stop.quantity.min(lacking);
            if let Some(&least) = self.min_deliveries.get(customer) {
                movable = movable.min(stop.quantity - least).max(Quantity::ZERO);
            }
            for &to in next_routes {
                if movable == Quantity::ZERO || self.last_reached_in[to] == self.search_number {
                    continue;
                }
                let quantity = capacity_of_next(self, to, customer, movable);
                if quantity > Quantity::ZERO {
                    self.transfers.push(Transfer { customer, quantity, from, to });
                    movable -= quantity;
                    lacking -= quantity;
                }
            }
            if lacking == Quantity::ZERO {
                break;
            }
        }
        wanted - lacking
    }
}
