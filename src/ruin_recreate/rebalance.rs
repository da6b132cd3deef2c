//! Room that a route can borrow. It hands part of a split customer to another route that calls
//! there, which may do the same in turn. Nobody drives further, so the room is free.

use super::fleet::Fleet;
use crate::model::{Node, Quantity, RouteId};
use crate::step::Transfer;

/// A search for augmenting paths in the graph of routes and split customers.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Rebalance {
    /// What makes the room last found, in an order that overloads no route.
    pub transfers: Vec<Transfer>,
    /// The routes whose spare capacity that uses, as bits by identity modulo 64.
    pub lenders: u64,
    /// The search that last reached each route.
    reached: Vec<u64>,
    search: u64,
    /// The customer who needs the room. Its own stops stay as they are.
    customer: Node,
}

impl Rebalance {
    /// The room, up to `wanted`, that `route` can make for `customer` through chains of at most
    /// `chain` other routes.
    #[inline]
    pub fn room(
        &mut self,
        fleet: &Fleet,
        route: RouteId,
        customer: Node,
        wanted: Quantity,
        chain: usize,
    ) -> Quantity {
        self.reached.resize(fleet.vehicles.len(), 0);
        self.transfers.clear();
        (self.lenders, self.search, self.customer) = (0, self.search + 1, customer);
        self.gather(fleet, route, customer, wanted, chain)
    }

    fn gather(
        &mut self,
        fleet: &Fleet,
        from: RouteId,
        via: Node,
        wanted: Quantity,
        chain: usize,
    ) -> Quantity {
        self.reached[from] = self.search;
        let vehicle = &fleet.vehicles[from];
        self.lenders |= u64::from(vehicle.room > Quantity::ZERO) << (from % 64);
        let mut lacking = wanted - vehicle.room;
        if lacking <= Quantity::ZERO || chain == 0 {
            return wanted.min(vehicle.room);
        }
        for call in &vehicle.calls {
            let (customer, visitors) = (call.customer, &fleet.visitors[call.customer]);
            if visitors.len() < 2 || customer == via || customer == self.customer {
                continue;
            }
            let mut movable = call.quantity.min(lacking);
            for to in visitors.iter().map(|&to| to as RouteId) {
                if movable == Quantity::ZERO || self.reached[to] == self.search {
                    continue;
                }
                let quantity = self.gather(fleet, to, customer, movable, chain - 1);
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
