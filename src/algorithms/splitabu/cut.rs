//! The cut: vehicles follow the giant tour, and each turns home when it is full.

use crate::algorithms::construction::direct_trips::demand_left;
use crate::algorithms::step::{Cache, Event, SearchState};
use crate::model::{Cost, DEPOT, Node, Problem, Quantity, Stop};

/// Trying every way to cut a longer tour takes long enough to matter to a time limit.
const QUICK_CUSTOMERS: usize = 500;

#[derive(Debug, Clone, PartialEq)]
pub struct Cut {
    /// The depot first.
    tour: Vec<Node>,
    try_every_way: bool,
    chosen: Option<Walk>,
    stations: Cache<Vec<Station>>,
    /// The length of the routes for each way tried so far.
    lengths: Cache<Vec<Cost>>,
}

/// One way to cut the tour, and how far it has got.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Walk {
    start: usize,
    backwards: bool,
    /// Whether a customer that does not fit is split, or carried whole to the next vehicle.
    splitting: bool,
    finished_customers: usize,
    /// What earlier vehicles gave the next customer.
    already_given: Quantity,
}

/// A customer on the tour with the distances that a cut can need, so that trying thousands of
/// cuts reads one short list and not the whole table.
#[derive(Debug)]
struct Station {
    stop: Stop,
    from_depot: Cost,
    to_depot: Cost,
    /// From the previous station, walking forwards and backwards.
    approach: [Cost; 2],
}

fn stations(problem: &Problem, customers: &[Node]) -> Vec<Station> {
    let count = customers.len();
    let station = |(k, &customer): (usize, &Node)| Station {
        stop: Stop { customer, quantity: demand_left(problem, customer) },
        from_depot: problem.distances.between_uncached(DEPOT, customer),
        to_depot: problem.distances.between_uncached(customer, DEPOT),
        approach: [k + count - 1, k + 1]
            .map(|from| problem.distances.between_uncached(customers[from % count], customer)),
    };
    customers.iter().enumerate().map(station).collect()
}

impl Walk {
    /// There are four ways for each start. Way 0 is the paper's.
    fn new(way: usize) -> Self {
        let (start, backwards, splitting) = (way / 4, way & 1 != 0, way & 2 == 0);
        Self { start, backwards, splitting, finished_customers: 0, already_given: Quantity::ZERO }
    }

    fn ahead<'a>(&self, stations: &'a [Station]) -> Option<&'a Station> {
        let (count, done) = (stations.len(), self.finished_customers);
        let position = self.start + if self.backwards { count - done } else { done };
        (done < count)
            .then(|| &stations[if position >= count { position - count } else { position }])
    }

    /// Loads the next vehicle and returns the length of its route.
    fn fill(
        &mut self,
        stations: &[Station],
        mut room: Quantity,
        mut deliver: impl FnMut(Stop),
    ) -> Cost {
        let (mut length, mut way_home) = (Cost::ZERO, None);
        while let Some(station) = self.ahead(stations) {
            let wanted = station.stop.quantity - self.already_given;
            if room == Quantity::ZERO || (wanted > room && !self.splitting) {
                break;
            }
            let quantity = wanted.min(room);
            deliver(Stop { customer: station.stop.customer, quantity });
            room -= quantity;
            length += match way_home.replace(station.to_depot) {
                None => station.from_depot,
                Some(_) => station.approach[usize::from(self.backwards)],
            };
            self.already_given = if quantity < wanted { quantity } else { Quantity::ZERO };
            self.finished_customers += usize::from(quantity == wanted);
        }
        length + way_home.unwrap_or_default()
    }

    fn total_length(mut self, stations: &[Station], capacity: Quantity) -> Cost {
        let mut length = Cost::ZERO;
        while self.ahead(stations).is_some() {
            length += self.fill(stations, capacity, |_| {});
        }
        length
    }
}

impl Cut {
    /// The paper cuts once, from the depot onward. `try_every_way` keeps the cheapest of all
    /// starts, both directions, and splitting or carrying the customer that does not fit.
    pub fn new(tour: Vec<Node>, try_every_way: bool) -> Self {
        Self {
            tour,
            try_every_way,
            chosen: None,
            stations: Cache::default(),
            lengths: Cache::default(),
        }
    }

    pub fn tour(&self) -> &[Node] {
        &self.tour
    }

    pub fn is_slow(&self) -> bool {
        self.try_every_way && self.chosen.is_none() && self.tour.len() > QUICK_CUSTOMERS
    }

    /// Tries one more way. True once there is none left to try.
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        let (Cache(known), Cache(lengths)) = (&mut self.stations, &mut self.lengths);
        if known.is_empty() {
            *known = stations(&state.problem, &self.tour[1..]);
        }
        let ways = if self.try_every_way { 4 * known.len() } else { 1 };
        let is_ready = self.chosen.is_some() || lengths.len() == ways;
        if !is_ready {
            lengths.push(Walk::new(lengths.len()).total_length(known, state.problem.capacity));
        }
        is_ready
    }

    pub fn step(&mut self, state: &mut SearchState) -> Event {
        while !self.prepare(state) {}
        let Some(walk) = &mut self.chosen else { return self.choose(state) };
        let stations = &self.stations.0;
        let mut stops = Vec::new();
        walk.fill(stations, state.problem.capacity, |stop| stops.push(stop));
        let route = state.solution.add_route(&state.problem, stops.clone());
        let next = walk.ahead(stations);
        if next.is_none() {
            state.save_incumbent();
        }
        let carried_over = (next.filter(|_| walk.already_given > Quantity::ZERO)).map(
            |Station { stop, .. }| Stop { quantity: stop.quantity - walk.already_given, ..*stop },
        );
        Event::RouteCut {
            route,
            stops,
            load: state.solution.route(route).load,
            carried_over,
            last: next.is_none(),
        }
    }

    fn choose(&mut self, state: &SearchState) -> Event {
        let lengths = &self.lengths.0;
        let way = (0..lengths.len()).min_by_key(|&way| lengths[way]).unwrap_or_default();
        let walk = self.chosen.insert(Walk::new(way));
        Event::CutChosen {
            first: self.tour[1 + walk.start],
            splitting: walk.splitting,
            tried: lengths.len(),
            cost: state.solution.cost() + lengths[way],
            cost_from_depot: state.solution.cost() + lengths[0],
        }
    }
}
