//! Remembers each customer's best k-split interchange and route addition until a route that they
//! depend on changes.

use super::k_split::{Host, KSplit, MOST_HOSTS};
use super::route_addition::RouteAddition;
use crate::algorithms::step::{Event, SearchState};
use crate::model::{ChangeTracker, Cost, Node, RouteId};

#[derive(Debug, Default)]
pub struct CustomerMoves {
    watch: ChangeTracker,
    customers: Vec<Known>,
    /// The routes that are not direct trips.
    active: Vec<RouteId>,
    waiting: Vec<Node>,
}

#[derive(Debug, Clone, Default)]
struct Known {
    /// Cheapest first. `None` where they have to be found anew.
    hosts: Option<Vec<Host>>,
    k_split: Option<CustomerMove>,
    /// `None` where it has to be worked out anew.
    addition: Option<Option<CustomerMove>>,
}

#[derive(Debug, Clone)]
pub enum CustomerMove {
    KSplit(KSplit),
    RouteAddition(RouteAddition),
}

impl CustomerMove {
    pub fn change(&self) -> Cost {
        match self {
            Self::KSplit(chosen) => chosen.change,
            Self::RouteAddition(chosen) => chosen.change,
        }
    }

    pub fn apply(&self, state: &mut SearchState) -> Event {
        let predicted = state.solution.cost() + self.change();
        let event = match self {
            Self::KSplit(chosen) => chosen.apply(state),
            Self::RouteAddition(chosen) => chosen.apply(state),
        };
        debug_assert_eq!(state.solution.cost(), predicted);
        event
    }
}

impl CustomerMoves {
    /// The best that lowers the cost; of equals, that of the lowest customer.
    pub fn best(&mut self, state: &SearchState) -> Option<&CustomerMove> {
        while !self.prepare(state) {}
        (self.customers.iter())
            .flat_map(|known| known.k_split.iter().chain(known.addition.iter().flatten()))
            .min_by_key(|candidate| candidate.change())
    }

    /// Examines one customer at most. True once none is waiting.
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        self.catch_up(state);
        let Some(customer) = self.waiting.pop() else { return true };
        let known = &mut self.customers[customer];
        let host = |&route: &RouteId| Host::of(state, customer, route);
        let mut hosts: Vec<Host> = self.active.iter().filter_map(host).collect();
        if hosts.len() > MOST_HOSTS {
            hosts.select_nth_unstable(MOST_HOSTS);
        }
        let mut hosts = hosts[..hosts.len().min(MOST_HOSTS)].to_vec();
        hosts.sort_unstable();
        known.k_split = KSplit::best(state, customer, &hosts).map(CustomerMove::KSplit);
        known.hosts = Some(hosts);
        known.addition.get_or_insert_with(|| {
            RouteAddition::best(state, customer).map(CustomerMove::RouteAddition)
        });
        false
    }

    fn catch_up(&mut self, state: &SearchState) {
        let (problem, solution) = (&*state.problem, &state.solution);
        let changed = self.watch.changed_routes(solution);
        if changed.is_empty() {
            return;
        }
        self.active.clear();
        self.active
            .extend(solution.routes().filter(|(_, t)| !t.is_direct_trip(problem)).map(|(r, _)| r));
        self.customers.resize_with(problem.distances.site_count(), Known::default);
        // Whoever left a route is now on another that has changed.
        for stop in changed.iter().flat_map(|&route| &solution.route(route).stops) {
            self.customers[stop.customer] = Known::default();
        }
        self.waiting.clear();
        for &customer in &problem.customers {
            let displaces = |hosts: &[Host], route: RouteId| {
                let is_cheaper = |host| hosts.get(MOST_HOSTS - 1).is_none_or(|last| host < *last);
                hosts.iter().any(|host| host.route == route)
                    || self.active.binary_search(&route).is_ok()
                        && Host::of(state, customer, route).is_some_and(is_cheaper)
            };
            let hosts = &mut self.customers[customer].hosts;
            hosts.take_if(|hosts| changed.iter().any(|&route| displaces(hosts, route)));
            self.waiting.extend(hosts.is_none().then_some(customer));
        }
    }
}
