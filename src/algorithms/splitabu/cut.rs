//! Section 2.1 of the paper: cutting the giant tour into routes that respect the capacity.
//!
//! This file chooses where to start cutting, and then adds one route in each step.
//! `tour_cutter.rs` works out the routes. The default departs from the paper by trying many cuts:
//! see [`Cut::new`].

use super::speed::TourCustomer;
use super::tour_cutter::{CutVariant, TourCutter};
use crate::algorithms::step::{Cache, Event, SearchState};
use crate::model::{Cost, Node};

/// On a tour with more vertices than this, trying every variant takes long enough to matter to a
/// time limit.
const LONGEST_QUICK_TOUR: usize = 500;

/// The cut in progress. Its first step chooses a [`CutVariant`], and each later one adds a route.
#[derive(Debug, Clone, PartialEq)]
pub struct Cut {
    /// The giant tour, with the depot first.
    tour: Vec<Node>,
    /// How many variants to try, in the order of [`CutVariant::nth`].
    variant_count: usize,
    /// Makes the routes of the chosen variant. It is `None` until the first step.
    cutter: Option<TourCutter>,
    /// The customers of `tour`, with their demands and distances.
    customers: Cache<Vec<TourCustomer>>,
    /// The total length of the routes, for each variant tried so far.
    variant_costs: Cache<Vec<Cost>>,
}

impl Cut {
    /// Prepares to cut `tour`, which starts with the depot.
    pub fn new(tour: Vec<Node>, state: &SearchState) -> Self {
        if state.settings.strict_paper {
            // The paper cuts the tour once. It does not say from where, so this takes the depot.
            Self::from_depot(tour)
        } else {
            // The default keeps the cheapest of all variants, because where the routes begin and
            // end changes their cost a good deal, and trying a variant is quick.
            let customer_count = tour.len() - 1;
            Self { variant_count: CutVariant::count(customer_count), ..Self::from_depot(tour) }
        }
    }

    /// Prepares to cut `tour` once, from the depot onward. This also serves when time is short.
    pub fn from_depot(tour: Vec<Node>) -> Self {
        Self {
            tour,
            variant_count: 1,
            cutter: None,
            customers: Cache::default(),
            variant_costs: Cache::default(),
        }
    }

    /// The giant tour, with the depot first.
    pub fn tour(&self) -> &[Node] {
        &self.tour
    }

    /// Whether choosing a variant is still to come, and may overrun a time limit.
    pub fn is_slow(&self) -> bool {
        self.variant_count > 1 && self.cutter.is_none() && self.tour.len() > LONGEST_QUICK_TOUR
    }

    /// Tries one more variant. Returns true once there is none left to try.
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        let customers = &mut *self.customers;
        if customers.is_empty() {
            *customers = TourCustomer::list(&state.problem, &self.tour[1..]);
        }
        let costs = &mut *self.variant_costs;
        if self.cutter.is_some() || costs.len() == self.variant_count {
            return true;
        }
        let cutter = TourCutter::new(CutVariant::nth(costs.len()));
        costs.push(cutter.total_length(customers, state.problem.capacity));
        false
    }

    pub fn step(&mut self, state: &mut SearchState) -> Event {
        while !self.prepare(state) {}
        match &mut self.cutter {
            None => self.choose_variant(state),
            Some(cutter) => add_next_route(cutter, &self.customers, state),
        }
    }

    /// Chooses the cheapest variant, or the first of several that are equally cheap.
    fn choose_variant(&mut self, state: &SearchState) -> Event {
        let costs = &*self.variant_costs;
        let cheapest = (0..costs.len()).min_by_key(|&index| costs[index]).unwrap_or_default();
        let variant = CutVariant::nth(cheapest);
        self.cutter = Some(TourCutter::new(variant));
        let direct_trips_cost = state.solution.cost();
        Event::CutChosen {
            first: self.customers[variant.start].customer,
            splitting: variant.splits_deliveries,
            tried: costs.len(),
            cost: direct_trips_cost + costs[cheapest],
            cost_from_depot: direct_trips_cost + costs[0],
        }
    }
}

/// Adds the cutter's next route to the solution. The last route completes the initial solution.
fn add_next_route(
    cutter: &mut TourCutter,
    customers: &[TourCustomer],
    state: &mut SearchState,
) -> Event {
    let mut stops = Vec::new();
    cutter.cut_route(customers, state.problem.capacity, |stop| stops.push(stop));
    let route_id = state.solution.add_route(&state.problem, stops.clone());
    let is_last = cutter.is_finished(customers);
    if is_last {
        state.save_incumbent();
    }
    Event::RouteCut {
        route: route_id,
        stops,
        load: state.solution.route(route_id).load,
        carried_over: cutter.rest_of_split_delivery(customers),
        last: is_last,
    }
}
