//! The cut: vehicles follow the giant tour, and each turns home when it is full.

use super::direct_trips::demand_left;
use crate::model::{Cost, DEPOT, Node, Problem, Quantity, Stop};
use crate::step::{Event, Work};

#[derive(Debug, Clone, PartialEq)]
pub struct Cut {
    /// The depot first.
    tour: Vec<Node>,
    try_every_way: bool,
    chosen: Option<Walk>,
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
        from_depot: problem.distance(DEPOT, customer),
        to_depot: problem.distance(customer, DEPOT),
        approach: [k + count - 1, k + 1]
            .map(|from| problem.distance(customers[from % count], customer)),
    };
    customers.iter().enumerate().map(station).collect()
}

impl Walk {
    fn new(start: usize, backwards: bool, splitting: bool) -> Self {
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
        Self { tour, try_every_way, chosen: None }
    }

    pub fn tour(&self) -> &[Node] {
        &self.tour
    }

    pub fn step(&mut self, work: &mut Work) -> Event {
        let stations = stations(&work.problem, &self.tour[1..]);
        let Some(walk) = &mut self.chosen else { return self.choose(work, &stations) };
        let mut stops = Vec::new();
        walk.fill(&stations, work.problem.capacity, |stop| stops.push(stop));
        let route = work.plan.add_route(&work.problem, stops.clone());
        let next = walk.ahead(&stations);
        if next.is_none() {
            work.keep();
        }
        let carried_over = (next.filter(|_| walk.already_given > Quantity::ZERO)).map(
            |Station { stop, .. }| Stop { quantity: stop.quantity - walk.already_given, ..*stop },
        );
        Event::RouteCut {
            route,
            stops,
            load: work.plan.trip(route).load,
            carried_over,
            last: next.is_none(),
        }
    }

    fn choose(&mut self, work: &Work, stations: &[Station]) -> Event {
        let cost_of =
            |walk: Walk| work.plan.cost() + walk.total_length(stations, work.problem.capacity);
        let mut best = Walk::new(0, false, true);
        let cost_from_depot = cost_of(best);
        let (mut cost, mut tried) = (cost_from_depot, 1);
        if self.try_every_way {
            tried = 4 * stations.len();
            for way in 1..tried {
                let walk = Walk::new(way / 4, way & 1 != 0, way & 2 == 0);
                let walk_cost = cost_of(walk);
                if walk_cost < cost {
                    (best, cost) = (walk, walk_cost);
                }
            }
        }
        self.chosen = Some(best);
        let first = self.tour[1 + best.start];
        Event::CutChosen { first, splitting: best.splitting, tried, cost, cost_from_depot }
    }
}
