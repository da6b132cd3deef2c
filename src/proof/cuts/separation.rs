//! Searches a fractional solution for violated capacity cuts, which is called *separation*.
//!
//! A set's *violation* is twice the vehicles that it needs, less the crossings of its border. Finding
//! the most violated set is a hard problem, so this is a heuristic. It grows sets from single
//! customers, and it runs a short tabu search from sets that are known to matter.

use crate::model::{DEPOT, Node};
use crate::proof::graph::{CustomerSet, Graph};
use crate::proof::pause::Pacer;
use crate::proof::{FractionalLeg, Random, random_index};
use rand::RngExt;
use std::collections::BTreeSet;

/// A customer that was just added or removed stays so for this many moves, and a random few more.
const TABU_TENURE: usize = 3;
const TENURE_SPREAD: usize = 3;
/// A set that is good to branch on has one crossing to spare, give or take this much.
const SPARE_CROSSING_TOLERANCE: f64 = 0.3;

/// A set that is changed one customer at a time, with what each such *flip* would do.
struct Walk<'a> {
    graph: &'a Graph,
    /// For each site, its neighbours in the fractional solution and how often each leg is driven.
    neighbours: Vec<Vec<(Node, f64)>>,
    /// For each site, how often its legs are driven in all.
    degrees: Vec<f64>,
    /// For each site, its demand in vehicle loads.
    loads: Vec<f64>,
    set: CustomerSet,
    size: usize,
    crossings: f64,
    /// The set's demand in vehicle loads.
    load: f64,
    flips: Vec<Flip>,
}

#[derive(Clone, Copy, Default)]
struct Flip {
    crossings_change: f64,
    /// Negative for a customer that is in the set.
    load_change: f64,
    /// How often the legs between this site and the set are driven.
    connection: f64,
    /// The first move at which this customer may be flipped.
    tabu_until: usize,
}

/// Rounds up a load that is not negative. A sum of fractions that should be whole may come out a
/// little larger, and must not take another vehicle. `f64::ceil` is much slower.
fn vehicles_for(load: f64) -> f64 {
    f64::from((load + (1.0 - 1e-9)) as i32)
}

impl<'a> Walk<'a> {
    fn new(graph: &'a Graph, legs: &[FractionalLeg]) -> Self {
        let site_count = graph.site_count();
        let mut neighbours = vec![Vec::new(); site_count];
        let mut degrees = vec![0.0; site_count];
        for &FractionalLeg { from, to, times } in legs {
            for (site, other) in [(from, to), (to, from)] {
                neighbours[site].push((other, times));
                degrees[site] += times;
            }
        }
        let capacity = graph.instance.capacity.to_f64();
        Self {
            graph,
            neighbours,
            degrees,
            loads: (DEPOT..site_count).map(|site| graph.demand(site).to_f64() / capacity).collect(),
            set: graph.set_of([]),
            size: 0,
            crossings: 0.0,
            load: 0.0,
            flips: vec![Flip::default(); site_count],
        }
    }

    fn start_at(&mut self, customers: impl Iterator<Item = Node>) {
        self.set.clear();
        (self.size, self.crossings, self.load) = (0, 0.0, 0.0);
        for ((flip, &degree), &load) in self.flips.iter_mut().zip(&self.degrees).zip(&self.loads) {
            *flip = Flip { crossings_change: degree, load_change: load, ..Flip::default() };
        }
        customers.for_each(|customer| self.flip(customer));
    }

    fn flip(&mut self, customer: Node) {
        self.set.toggle(customer);
        let is_inside = self.set.contains(customer);
        self.size = if is_inside { self.size + 1 } else { self.size - 1 };
        let flip = &mut self.flips[customer];
        self.crossings += flip.crossings_change;
        self.load += flip.load_change;
        flip.crossings_change = -flip.crossings_change;
        flip.load_change = -flip.load_change;
        for &(neighbour, times) in &self.neighbours[customer] {
            let is_on_same_side = self.set.contains(neighbour) == is_inside;
            let flip = &mut self.flips[neighbour];
            flip.crossings_change += if is_on_same_side { 2.0 * times } else { -2.0 * times };
            flip.connection += if is_inside { times } else { -times };
        }
    }

    fn violation(&self) -> f64 {
        2.0 * vehicles_for(self.load) - self.crossings
    }

    /// The flip that leads to the most violated set. The rounding of vehicles makes that measure
    /// jagged, so the unrounded load stands in for a share of it, the `smoothing`.
    fn best_flip(&self, move_number: usize, smoothing: f64, random: &mut Random) -> Option<Node> {
        // Ties go to the first, so the scan starts at a random customer.
        let first = 1 + random_index(random, self.flips.len() - 1);
        let mut best = None;
        let mut best_score = f64::NEG_INFINITY;
        for range in [first..self.flips.len(), 1..first] {
            for (customer, flip) in range.clone().zip(&self.flips[range]) {
                // A set in two pieces is never more violated than its pieces together.
                let is_joined = flip.connection > 1e-6 || flip.load_change < 0.0;
                if !is_joined || flip.tabu_until > move_number {
                    continue;
                }
                let load = self.load + flip.load_change;
                let vehicles = smoothing * load + (1.0 - smoothing) * vehicles_for(load);
                let score = 2.0 * vehicles - flip.crossings_change;
                if score > best_score + 1e-9 && (self.size > 1 || !self.set.contains(customer)) {
                    (best, best_score) = (Some(customer), score);
                }
            }
        }
        best
    }

    /// Makes up to `moves` flips, and shows each set on the way to `visit`.
    fn wander(
        &mut self,
        moves: usize,
        tenure: usize,
        random: &mut Random,
        mut visit: impl FnMut(&Self),
    ) {
        let smoothing = random.random_range(0.0..1.0);
        visit(self);
        for move_number in 0..moves {
            let Some(customer) = self.best_flip(move_number, smoothing, random) else { return };
            self.flip(customer);
            self.flips[customer].tabu_until =
                move_number + 1 + tenure + random_index(random, TENURE_SPREAD);
            visit(self);
        }
    }

    /// Grows the set from one random customer. It never shrinks, as each flip stays tabu.
    fn grow(&mut self, random: &mut Random, visit: impl FnMut(&Self)) {
        let customer_count = self.graph.customers().len();
        let seed = 1 + random_index(random, customer_count);
        self.start_at([seed].into_iter());
        self.flips[seed].tabu_until = usize::MAX;
        self.wander(customer_count, customer_count, random, visit);
    }
}

/// How hard to search.
#[derive(Clone, Copy)]
pub struct Effort {
    /// How many sets to grow.
    pub growths: usize,
    /// The length of each tabu search.
    pub moves: usize,
    /// A smaller violation is ignored.
    pub least_violation: f64,
    /// Whether sets are ranked by their violation for each customer. That takes more cuts in all, but
    /// a small set is easier to follow on the map.
    pub prefers_small_sets: bool,
}

impl Effort {
    /// Higher is better. Scores that differ only by rounding errors come out equal.
    fn score(&self, violation: f64, size: usize) -> i64 {
        let divisor = if self.prefers_small_sets { size } else { 1 };
        (violation / divisor as f64 * 1e6).round() as i64
    }
}

/// Violated sets, the best first. Among equals the smaller comes first, as its row is shorter.
pub async fn violated_sets(
    graph: &Graph,
    legs: &[FractionalLeg],
    known_sets: &[&CustomerSet],
    effort: Effort,
    random: &mut Random,
) -> Vec<CustomerSet> {
    let mut walk = Walk::new(graph, legs);
    let mut found = BTreeSet::new();
    let mut pacer = Pacer::default();
    for search in 0..known_sets.len() + effort.growths {
        let (mut best_set, mut best_score) = (None, 0);
        let mut note = |walk: &Walk| {
            let violation = walk.violation();
            if violation > effort.least_violation && effort.score(violation, walk.size) > best_score
            {
                (best_set, best_score) =
                    (Some(walk.set.clone()), effort.score(violation, walk.size));
            }
        };
        if let Some(set) = known_sets.get(search) {
            walk.start_at(set.ones());
            walk.wander(effort.moves, TABU_TENURE, random, &mut note);
            pacer.count(effort.moves * graph.site_count()).await;
        } else {
            walk.grow(random, &mut note);
            pacer.count(graph.site_count().pow(2)).await;
        }
        let Some(set) = best_set else { continue };
        // The walk's sums are inexact, so the set's violation is worked out again.
        let violation = 2.0 * graph.vehicles_needed(&set) as f64 - super::crossings(legs, &set);
        if violation > effort.least_violation {
            let size = set.count_ones(..);
            found.insert((-effort.score(violation, size), size, set));
        }
    }
    found.into_iter().map(|(_, _, set)| set).collect()
}

/// Sets that vehicles enter about half a time more often than they must. They are good to branch on.
pub fn half_entered_sets(
    graph: &Graph,
    legs: &[FractionalLeg],
    growths: usize,
    random: &mut Random,
) -> Vec<CustomerSet> {
    let mut walk = Walk::new(graph, legs);
    let mut sets = Vec::new();
    for _ in 0..growths {
        walk.grow(random, |walk| {
            if (walk.violation() + 1.0).abs() < SPARE_CROSSING_TOLERANCE {
                sets.push(walk.set.clone());
            }
        });
    }
    sets
}
