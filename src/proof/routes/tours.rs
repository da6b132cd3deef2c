//! The shortest route through every set of customers, by Held and Karp's recursion.
//!
//! Here the customers with a demand are numbered from 0, and a set of them is a [`Mask`].

use crate::model::{Cost, DEPOT, Node};
use crate::proof::graph::Graph;
use crate::proof::pause::Pacer;

/// A set of customers with a demand, with one bit for each.
pub type Mask = u32;

pub fn members(mut mask: Mask) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let member = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(member)
    })
}

/// The shortest way from each site to each other. It may lead past the customers that can be passed.
struct Paths {
    lengths: Vec<Vec<Cost>>,
    /// The site that follows the first on each path.
    next: Vec<Vec<Node>>,
}

impl Paths {
    /// Floyd and Warshall's algorithm.
    fn new(graph: &Graph) -> Self {
        let sites = || DEPOT..graph.site_count();
        let direct = |from, to| graph.instance.leg_cost(from, to).unwrap_or(Cost::INFINITE);
        let mut lengths: Vec<Vec<Cost>> =
            sites().map(|from| sites().map(|to| direct(from, to)).collect()).collect();
        let mut next: Vec<Vec<Node>> = sites().map(|_| sites().collect()).collect();
        for via in graph.customers().filter(|&via| graph.can_be_passed(via)) {
            for from in sites() {
                for to in sites() {
                    let length = lengths[from][via] + lengths[via][to];
                    if length < lengths[from][to] {
                        lengths[from][to] = length;
                        next[from][to] = next[from][via];
                    }
                }
            }
        }
        Self { lengths, next }
    }
}

pub struct Tours {
    /// The site of each bit of a mask.
    pub customers: Vec<Node>,
    paths: Paths,
    /// For each mask, the length of its shortest route, or `Cost::INFINITE` if roads are missing.
    pub lengths: Vec<Cost>,
    /// For each mask and member, the shortest way from the depot through the mask to that member.
    ways_out: Vec<Cost>,
}

impl Tours {
    pub async fn new(graph: &Graph) -> Self {
        let customers: Vec<Node> = graph.customers_with_demand().collect();
        let count = customers.len();
        let mut tours = Self {
            paths: Paths::new(graph),
            customers,
            lengths: vec![Cost::INFINITE; 1 << count],
            ways_out: vec![Cost::INFINITE; count << count],
        };
        let mut pacer = Pacer::default();
        for mask in 1..1 << count {
            for last in members(mask) {
                let (length, _) = tours.best_way(mask & !(1 << last), tours.customers[last]);
                tours.ways_out[mask as usize * count + last] = length;
            }
            tours.lengths[mask as usize] = tours.best_way(mask, DEPOT).0;
            pacer.count(count * count / 4).await;
        }
        tours
    }

    /// The shortest way from the depot through `mask` to `end`, and the last member on it.
    fn best_way(&self, mask: Mask, end: Node) -> (Cost, Option<usize>) {
        if mask == 0 {
            return (self.paths.lengths[DEPOT][end], None);
        }
        let ways_out = &self.ways_out[mask as usize * self.customers.len()..];
        let mut best = (Cost::INFINITE, None);
        for last in members(mask) {
            let length = ways_out[last] + self.paths.lengths[self.customers[last]][end];
            if length < best.0 {
                best = (length, Some(last));
            }
        }
        best
    }

    /// The customers of the mask in driving order.
    pub fn order(&self, mut mask: Mask) -> Vec<Node> {
        let mut order = Vec::new();
        let mut end = DEPOT;
        while let (_, Some(last)) = self.best_way(mask, end) {
            mask &= !(1 << last);
            end = self.customers[last];
            order.push(end);
        }
        order.reverse();
        order
    }

    /// The mask of those of the `sites` that have a demand.
    pub fn mask_of(&self, sites: impl IntoIterator<Item = Node>) -> Mask {
        let position = |site| self.customers.iter().position(|&customer| customer == site);
        sites.into_iter().filter_map(position).fold(0, |mask, position| mask | 1 << position)
    }

    /// The customers that the shortest way between two sites leads past.
    pub fn passed(&self, from: Node, to: Node) -> impl Iterator<Item = Node> {
        let next = move |site: &Node| Some(self.paths.next[*site][to]).filter(|&next| next != to);
        std::iter::successors(next(&from), next)
    }
}
