//! What the routes can do for one missing quantity, and the cheapest way to deliver it.

use super::attempt::Attempt;
use super::draws::below;
use super::rebalance::Rebalance;
use crate::model::{Cost, DEPOT, Quantity, RouteId, Stop};
use std::hint::select_unpredictable;

/// The most routes that are weighed for sharing one quantity: the cheapest.
const SHORTLIST: usize = 8;
/// One route in about this many is overlooked, so that the same ruin can have another repair.
const BLINK_PERIOD: usize = 100;

/// What a route, or a set of routes, can take and at what cost.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Offer {
    pub route: RouteId,
    cost: Cost,
    room: Quantity,
    /// Offers that borrow from the same route cannot both be taken.
    lenders: u64,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Offers {
    /// The cost of the cheapest way found.
    pub price: Cost,
    /// The cheapest route that can take everything. `None` for a new route.
    pub whole: Option<RouteId>,
    /// From cheaper routes that can take a part, cheapest first.
    pub parts: Vec<Offer>,
    /// Those parts that together are cheaper still, as bits. 0 if no set is.
    pub sharers: u32,
    /// Counts down the routes asked.
    until_blink: usize,
}

impl Offers {
    /// Asks the `candidates`. A price above `allowance` means that there is no way within it.
    pub fn gather(
        &mut self,
        attempt: &mut Attempt,
        candidates: &[RouteId],
        rebalance: &mut Rebalance,
        load: Stop,
        allowance: Cost,
    ) {
        self.ask(attempt, candidates, load, allowance);
        self.sharers = 0;
        if !attempt.parameters.splits {
            return self.parts.clear();
        }
        self.shortlist(attempt, rebalance, load);
        self.cover(0, Offer::default(), 0, load.quantity);
    }

    #[inline]
    fn ask(&mut self, attempt: &mut Attempt, candidates: &[RouteId], load: Stop, allowance: Cost) {
        let distances = &attempt.problem.distances;
        let (there, back) = (distances.column_to(load.customer), distances.row_from(load.customer));
        let mut price = allowance + Cost::rounding_slack(1);
        if there[DEPOT] + back[DEPOT] < price && attempt.may_open_route() {
            price = there[DEPOT] + back[DEPOT];
        }
        let overlooked = self.until_blink;
        self.until_blink = (overlooked.checked_sub(candidates.len()))
            .unwrap_or_else(|| below(attempt.random, 2 * BLINK_PERIOD));
        self.parts.resize(candidates.len(), Offer::default());
        let (mut whole, mut count) = (RouteId::MAX, 0);
        // Without branches, which would be mispredicted half of the time.
        for (index, &route) in candidates.iter().enumerate() {
            let vehicle = &attempt.fleet.vehicles[route];
            let cost = vehicle.detours(there, back).fold(Cost::INFINITE, Cost::min);
            let (is_cheaper, fits) =
                ((cost < price) & (index != overlooked), vehicle.room >= load.quantity);
            (price, whole) = select_unpredictable(is_cheaper & fits, (cost, route), (price, whole));
            (self.parts[count].route, self.parts[count].cost) = (route, cost);
            count += usize::from(is_cheaper & !fits);
        }
        self.parts.truncate(count);
        (self.price, self.whole) = (price, (whole != RouteId::MAX).then_some(whole));
    }

    /// Works out the room of the cheapest parts. With what it borrows, one may take everything.
    #[inline]
    fn shortlist(&mut self, attempt: &Attempt, rebalance: &mut Rebalance, load: Stop) {
        let (fleet, mut kept) = (&*attempt.fleet, 0);
        for next in 0..self.parts.len() {
            let rest = self.parts.iter().enumerate().skip(next);
            let cheapest = rest.min_by_key(|(_, part)| part.cost).map_or(next, |(index, _)| index);
            self.parts.swap(next, cheapest);
            let Offer { route, cost, .. } = self.parts[next];
            if cost >= self.price || kept == SHORTLIST {
                break;
            }
            let room = rebalance.room(fleet, route, load.customer, load.quantity);
            if room == load.quantity {
                (self.price, self.whole) = (cost, Some(route));
                break;
            }
            self.parts[kept] = Offer { route, cost, room, lenders: rebalance.lenders };
            kept += usize::from(room > Quantity::ZERO);
        }
        self.parts.truncate(kept);
    }

    /// A knapsack by branch and bound: extends the parts `taken`, which add up to `sum`, with those
    /// from `first` on.
    fn cover(&mut self, first: usize, sum: Offer, taken: u32, wanted: Quantity) {
        let mut left: Quantity = self.parts[first..].iter().map(|part| part.room).sum();
        for index in first..self.parts.len() {
            let part = self.parts[index];
            let (cost, room) = (sum.cost + part.cost, sum.room + part.room);
            if cost >= self.price || sum.room + left < wanted {
                return;
            }
            left -= part.room;
            if sum.lenders & part.lenders != 0 {
                continue;
            }
            if room >= wanted {
                (self.price, self.sharers) = (cost, taken | 1 << index);
                return;
            }
            let sum = Offer { cost, room, lenders: sum.lenders | part.lenders, ..sum };
            self.cover(index + 1, sum, taken | 1 << index, wanted);
        }
    }
}
