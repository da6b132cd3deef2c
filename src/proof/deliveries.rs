//! Finds quantities for routes whose customers are given, which is a maximum flow problem.

use crate::model::{Node, Quantity, Stop};
use std::collections::VecDeque;

/// The quantities to try as the least that a stop gets, in millionths. Whole units come first.
const LEAST_QUANTITIES: [i64; 7] = [1_000_000, 100_000, 10_000, 1_000, 100, 10, 1];

/// Some vehicles that all serve the same customers. None is listed twice.
#[derive(Debug, Clone)]
pub struct RouteGroup {
    pub customers: Vec<Node>,
    pub vehicles: i64,
}

/// The stops of each vehicle, group after group. Some may get nothing. `demands` has an entry for
/// each site. Returns `None` if the routes cannot meet the demands.
pub fn share_out(
    groups: &[RouteGroup],
    demands: &[Quantity],
    capacity: Quantity,
) -> Option<Vec<Vec<Stop>>> {
    share_out_at_least(groups, demands, capacity.millionths(), 0)
}

/// As [`share_out`], but every stop gets something.
///
/// Without the triangle inequality, a route may be shorter for visiting a customer that it need not
/// serve. Unless pass-through is allowed, it must then make a delivery there.
pub fn share_out_to_every_stop(
    groups: &[RouteGroup],
    demands: &[Quantity],
    capacity: Quantity,
) -> Option<Vec<Vec<Stop>>> {
    let mut least_quantities = LEAST_QUANTITIES.into_iter();
    least_quantities
        .find_map(|least| share_out_at_least(groups, demands, capacity.millionths(), least))
}

fn share_out_at_least(
    groups: &[RouteGroup],
    demands: &[Quantity],
    capacity: i64,
    least: i64,
) -> Option<Vec<Vec<Stop>>> {
    // The least quantities are set aside first, and the flow shares out the rest.
    let room_per_vehicle = |group: &RouteGroup| capacity - least * group.customers.len() as i64;
    let mut flow = Flow {
        groups,
        wanted: demands.iter().map(|demand| demand.millionths()).collect(),
        room: groups
            .iter()
            .map(|group| room_per_vehicle(group).saturating_mul(group.vehicles))
            .collect(),
        carried: vec![vec![0; demands.len()]; groups.len()],
    };
    for group in groups {
        for &customer in &group.customers {
            flow.wanted[customer] -= least * group.vehicles;
        }
    }
    if flow.wanted.iter().chain(&flow.room).any(|&amount| amount < 0) {
        return None;
    }
    for customer in 0..demands.len() {
        while flow.wanted[customer] > 0 {
            flow.augment(customer)?;
        }
    }

    let mut routes = Vec::new();
    for (group, carried) in groups.iter().zip(&mut flow.carried) {
        for _ in 0..group.vehicles {
            let mut room = room_per_vehicle(group);
            let stop_at = |&customer: &Node| {
                let taken = carried[customer].min(room);
                carried[customer] -= taken;
                room -= taken;
                Stop { customer, quantity: Quantity::from_millionths(least + taken) }
            };
            routes.push(group.customers.iter().map(stop_at).collect());
        }
    }
    Some(routes)
}

/// All amounts are in millionths.
struct Flow<'a> {
    groups: &'a [RouteGroup],
    /// What each customer still lacks.
    wanted: Vec<i64>,
    /// What each group can still take.
    room: Vec<i64>,
    /// What each group carries for each customer.
    carried: Vec<Vec<i64>>,
}

/// A link in a chain: this group carries more for this customer.
#[derive(Clone, Copy)]
struct Handover {
    customer: Node,
    group: usize,
    /// The position of the previous link. Its group makes room by carrying less for this customer.
    previous: Option<usize>,
}

impl Flow<'_> {
    /// Brings the customer more, along a shortest chain of handovers that ends at a group with room.
    fn augment(&mut self, customer: Node) -> Option<()> {
        let handovers = self.search(customer)?;
        let last = *handovers.last()?;
        let chain = || std::iter::successors(Some(last), |link| Some(handovers[link.previous?]));
        let given_up = |link: Handover| Some((handovers[link.previous?].group, link.customer));
        let limits = chain().filter_map(given_up).map(|(group, other)| self.carried[group][other]);
        let amount = limits.fold(self.wanted[customer].min(self.room[last.group]), i64::min);
        for link in chain() {
            self.carried[link.group][link.customer] += amount;
            if let Some((group, other)) = given_up(link) {
                self.carried[group][other] -= amount;
            }
        }
        self.wanted[customer] -= amount;
        self.room[last.group] -= amount;
        Some(())
    }

    /// A breadth-first search. It returns the handovers that it tried, and the last one has room.
    fn search(&self, customer: Node) -> Option<Vec<Handover>> {
        let mut handovers = Vec::new();
        let mut is_tried = vec![false; self.groups.len()];
        let mut queue = VecDeque::from([(customer, None)]);
        while let Some((customer, previous)) = queue.pop_front() {
            for (group, RouteGroup { customers, .. }) in self.groups.iter().enumerate() {
                if is_tried[group] || !customers.contains(&customer) {
                    continue;
                }
                is_tried[group] = true;
                handovers.push(Handover { customer, group, previous });
                if self.room[group] > 0 {
                    return Some(handovers);
                }
                let served = customers.iter().filter(|&&other| self.carried[group][other] > 0);
                queue.extend(served.map(|&other| (other, Some(handovers.len() - 1))));
            }
        }
        None
    }
}
