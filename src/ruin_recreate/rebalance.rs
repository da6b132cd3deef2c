//! Room that a route can borrow. It hands part of a split customer to another route that calls
//! there, which may do the same in turn. Nobody drives further, so the room is free.

use super::fleet::Fleet;
use crate::model::{Node, Quantity, RouteId};
use crate::step::Transfer;

/// Through how many other routes room may be passed on. Longer chains cost more than they gain.
const CHAIN: usize = 2;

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
    /// The room, up to `wanted`, that `route` can make for `customer`.
    #[inline]
    pub fn room(
        &mut self,
        fleet: &Fleet,
        route: RouteId,
        customer: Node,
        wanted: Quantity,
    ) -> Quantity {
        self.reached.resize(fleet.vehicles.len(), 0);
        self.transfers.clear();
        (self.lenders, self.search, self.customer) = (0, self.search + 1, customer);
        self.gather(fleet, route, customer, wanted, CHAIN)
    }

    #[inline(always)]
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
        if chain == 0 || vehicle.room >= wanted {
            return wanted.min(vehicle.room);
        }
        vehicle.room + self.borrow(fleet, from, via, wanted - vehicle.room, chain)
    }

    /// `via` is the customer by which the search came to `from`.
    fn borrow(
        &mut self,
        fleet: &Fleet,
        from: RouteId,
        via: Node,
        wanted: Quantity,
        chain: usize,
    ) -> Quantity {
        let mut lacking = wanted;
        for call in &fleet.vehicles[from].calls {
            let (customer, visitors) = (call.customer, &fleet.visitors[call.customer]);
            if visitors.len() < 2 || customer == via || customer == self.customer {
                continue;
            }
            let mut movable = call.quantity.min(lacking);
            // Nearly always there is one other visitor, and it can be found without a branch.
            let only_other = [visitors[0] ^ visitors[1] ^ from];
            for &to in if visitors.len() == 2 { &only_other[..] } else { visitors } {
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
