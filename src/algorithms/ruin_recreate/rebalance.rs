//! Room that a route can borrow. It hands part of a split customer to another route that calls
//! there, which may do the same in turn. Nobody drives further, so the room is free.

use super::fleet::Fleet;
use crate::algorithms::step::Transfer;
use crate::model::{Node, Quantity, RouteId};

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
        // Through two other routes at most: longer chains cost more than they gain. They are written
        // out because calls are dear in wasm.
        let own = |search: &mut Self, to, _, wanted| search.spare(fleet, to, wanted);
        self.gather(
            fleet,
            route,
            customer,
            wanted,
            #[inline(always)]
            |search, to, via, wanted| search.gather(fleet, to, via, wanted, own),
        )
    }

    #[inline(always)]
    fn spare(&mut self, fleet: &Fleet, route: RouteId, wanted: Quantity) -> Quantity {
        self.reached[route] = self.search;
        let room = fleet.vehicles[route].room;
        self.lenders |= u64::from(room > Quantity::ZERO) << (route % 64);
        wanted.min(room)
    }

    /// The spare room of `from`, which the search came to by the customer `via`, and what the
    /// `room_of` other routes adds to that.
    #[inline(always)]
    fn gather(
        &mut self,
        fleet: &Fleet,
        from: RouteId,
        via: Node,
        wanted: Quantity,
        room_of: impl Fn(&mut Self, RouteId, Node, Quantity) -> Quantity,
    ) -> Quantity {
        let mut lacking = wanted - self.spare(fleet, from, wanted);
        if lacking == Quantity::ZERO {
            return wanted;
        }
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
                let quantity = room_of(self, to, customer, movable);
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
