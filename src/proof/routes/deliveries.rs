//! Finds quantities for given routes, which is a maximum flow problem.

use super::tours::{Mask, members};

/// `copies` vehicles that all visit the customers of one mask.
pub struct RouteGroup {
    pub mask: Mask,
    pub copies: i64,
}

/// For each group and each of its vehicles, the quantity for each customer. Every stop gets at least
/// `least`. Returns `None` if that cannot be done. All quantities are in millionths.
pub fn share_out(
    groups: &[RouteGroup],
    demands: &[i64],
    capacity: i64,
    least: i64,
) -> Option<Vec<Vec<Vec<i64>>>> {
    // The least quantities are set aside first, and the flow shares out the rest.
    let room_per_vehicle = |group: &RouteGroup| {
        capacity
            .checked_sub(least.checked_mul(group.mask.count_ones().into())?)
            .filter(|&room| room >= 0)
    };
    let mut flow = Flow {
        groups,
        wanted: demands.to_vec(),
        room: Vec::new(),
        carried: vec![vec![0; demands.len()]; groups.len()],
    };
    for group in groups {
        flow.room.push(room_per_vehicle(group)?.saturating_mul(group.copies));
        for customer in members(group.mask) {
            let wanted = flow.wanted[customer] - least.checked_mul(group.copies)?;
            flow.wanted[customer] = Some(wanted).filter(|&wanted| wanted >= 0)?;
        }
    }
    for customer in 0..demands.len() {
        while flow.wanted[customer] > 0 {
            flow.augment(customer)?;
        }
    }

    let mut quantities = Vec::new();
    for (group, carried) in groups.iter().zip(&mut flow.carried) {
        let room = room_per_vehicle(group)?;
        let load_one_vehicle = |_| {
            let mut room = room;
            let mut load = vec![0; demands.len()];
            for customer in members(group.mask) {
                let taken = carried[customer].min(room);
                carried[customer] -= taken;
                room -= taken;
                load[customer] = least + taken;
            }
            load
        };
        quantities.push((0..group.copies).map(load_one_vehicle).collect());
    }
    Some(quantities)
}

struct Flow<'a> {
    groups: &'a [RouteGroup],
    /// What each customer still lacks.
    wanted: Vec<i64>,
    /// What each group can still take.
    room: Vec<i64>,
    /// What each group carries for each customer.
    carried: Vec<Vec<i64>>,
}

/// A group carries more for one customer, to make up for what the previous handover took from it.
#[derive(Clone, Copy)]
struct Handover {
    customer: usize,
    group: usize,
    /// The position of the previous handover, whose group carries less for this customer.
    previous: Option<usize>,
}

impl Flow<'_> {
    /// Brings the customer more, along a shortest chain of handovers that ends at a group with room.
    fn augment(&mut self, customer: usize) -> Option<()> {
        let handovers = self.search(customer)?;
        let last = *handovers.last()?;
        let chain = || std::iter::successors(Some(last), |link| Some(handovers[link.previous?]));
        let taken_from = |link: &Handover| Some((handovers[link.previous?].group, link.customer));
        let amount = (chain().filter_map(|link| taken_from(&link)))
            .map(|(group, customer)| self.carried[group][customer])
            .fold(self.wanted[customer].min(self.room[last.group]), i64::min);
        for link in chain() {
            self.carried[link.group][link.customer] += amount;
            if let Some((group, customer)) = taken_from(&link) {
                self.carried[group][customer] -= amount;
            }
        }
        self.wanted[customer] -= amount;
        self.room[last.group] -= amount;
        Some(())
    }

    /// A breadth-first search. It returns the handovers that it tried, and the last one has room.
    fn search(&self, customer: usize) -> Option<Vec<Handover>> {
        let mut handovers: Vec<Handover> = Vec::new();
        let mut queue = std::collections::VecDeque::from([(customer, None)]);
        while let Some((customer, previous)) = queue.pop_front() {
            for (group, RouteGroup { mask, .. }) in self.groups.iter().enumerate() {
                if mask & (1 << customer) == 0 || handovers.iter().any(|link| link.group == group) {
                    continue;
                }
                handovers.push(Handover { customer, group, previous });
                if self.room[group] > 0 {
                    return Some(handovers);
                }
                let served = members(*mask).filter(|&other| self.carried[group][other] > 0);
                queue.extend(served.map(|other| (other, Some(handovers.len() - 1))));
            }
        }
        None
    }
}
