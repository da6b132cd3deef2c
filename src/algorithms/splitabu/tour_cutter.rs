//! Section 2.1 of the paper: one pass along the giant tour that cuts it into routes.
//!
//! A vehicle serves customers in the order of the tour until it has no room for more, and returns
//! to the depot. The next vehicle carries on from there.

use super::speed::TourCustomer;
use crate::model::{Cost, Quantity, Stop};

/// From each start there are two directions, and two ways to treat a customer that does not fit.
const VARIANTS_PER_START: usize = 4;

/// One way to cut the tour.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct CutVariant {
    /// The position, among the tour's customers, of the first one to be served.
    pub start: usize,
    /// Whether the vehicles go against the direction of the tour.
    backwards: bool,
    /// Whether a customer that does not fit gets a part of its demand from this vehicle and the
    /// rest from the next. Otherwise the next vehicle brings all of it.
    pub splits_deliveries: bool,
}

impl CutVariant {
    /// How many variants there are for a tour.
    pub fn count(customer_count: usize) -> usize {
        VARIANTS_PER_START * customer_count
    }

    /// The variant with this index. The paper does not say how it cuts, and variant 0 is the
    /// plainest reading: it starts after the depot, goes forwards and splits deliveries.
    pub fn nth(index: usize) -> Self {
        let start = index / VARIANTS_PER_START;
        match index % VARIANTS_PER_START {
            0 => Self { start, backwards: false, splits_deliveries: true },
            1 => Self { start, backwards: true, splits_deliveries: true },
            2 => Self { start, backwards: false, splits_deliveries: false },
            _ => Self { start, backwards: true, splits_deliveries: false },
        }
    }
}

/// How far a pass along the tour has got. Each method takes the tour's customers, in tour order.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TourCutter {
    variant: CutVariant,
    /// How many customers have received their whole demand.
    served_count: usize,
    /// What the previous route delivered to the next customer.
    already_delivered: Quantity,
}

impl TourCutter {
    pub fn new(variant: CutVariant) -> Self {
        Self { variant, served_count: 0, already_delivered: Quantity::ZERO }
    }

    pub fn is_finished(&self, customers: &[TourCustomer]) -> bool {
        self.served_count >= customers.len()
    }

    /// Cuts off the next route and returns its length. Calls `on_stop` for each of its stops.
    pub fn cut_route(
        &mut self,
        customers: &[TourCustomer],
        capacity: Quantity,
        mut on_stop: impl FnMut(Stop),
    ) -> Cost {
        let mut spare_capacity = capacity;
        let mut length = Cost::ZERO;
        // The distance from the latest stop to the depot, once the route has a stop.
        let mut way_home = None;
        while let Some(next) = self.next_customer(customers) {
            let wanted = next.demand - self.already_delivered;
            let fits = wanted <= spare_capacity;
            if spare_capacity == Quantity::ZERO || (!fits && !self.variant.splits_deliveries) {
                break;
            }
            let quantity = wanted.min(spare_capacity);
            on_stop(Stop { customer: next.customer, quantity });
            spare_capacity -= quantity;

            length += match way_home {
                None => next.from_depot,
                Some(_) if self.variant.backwards => next.from_successor,
                Some(_) => next.from_predecessor,
            };
            way_home = Some(next.to_depot);

            if fits {
                self.served_count += 1;
                self.already_delivered = Quantity::ZERO;
            } else {
                self.already_delivered = quantity;
            }
        }
        length + way_home.unwrap_or(Cost::ZERO)
    }

    /// The total length of the routes that are still to be cut.
    pub fn total_length(mut self, customers: &[TourCustomer], capacity: Quantity) -> Cost {
        let mut length = Cost::ZERO;
        while !self.is_finished(customers) {
            length += self.cut_route(customers, capacity, |_| {});
        }
        length
    }

    /// What the next route must still deliver, if the latest route ended with a split delivery.
    pub fn rest_of_split_delivery(&self, customers: &[TourCustomer]) -> Option<Stop> {
        if self.already_delivered == Quantity::ZERO {
            return None;
        }
        let next = self.next_customer(customers)?;
        Some(Stop { customer: next.customer, quantity: next.demand - self.already_delivered })
    }

    /// The first customer that has not received its whole demand.
    #[inline]
    fn next_customer<'a>(&self, customers: &'a [TourCustomer]) -> Option<&'a TourCustomer> {
        if self.is_finished(customers) {
            return None;
        }
        let count = customers.len();
        let offset =
            if self.variant.backwards { count - self.served_count } else { self.served_count };
        let mut position = self.variant.start + offset;
        // The tour is a circle. A subtraction is quicker than a remainder in this inner loop.
        if position >= count {
            position -= count;
        }
        Some(&customers[position])
    }
}
