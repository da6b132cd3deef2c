//! A tour that takes almost no time to make, for when the time limit leaves none for a good one.

use crate::model::{DEPOT, Metric, Node, Problem};

/// The nearest-neighbour rule measures every pair, which takes too long for more customers. With a
/// matrix it is used all the same, since the coordinates may say little about the distances.
const MOST_CUSTOMERS_FOR_NEAREST_NEIGHBOUR: usize = 2_000;
/// The Hilbert curve runs through a grid of 2 to this power cells in each direction.
const HILBERT_ORDER: u8 = 24;

/// Puts the customers in an order in which most are near the one before.
pub fn order(problem: &Problem, customers: Vec<Node>) -> Vec<Node> {
    let is_few = customers.len() <= MOST_CUSTOMERS_FOR_NEAREST_NEIGHBOUR;
    if is_few || problem.instance.metric == Metric::Matrix {
        by_nearest_neighbour(problem, customers)
    } else {
        along_hilbert_curve(problem, &customers)
    }
}

/// Starts at the depot, and always drives to the nearest customer that is left.
fn by_nearest_neighbour(problem: &Problem, mut waiting: Vec<Node>) -> Vec<Node> {
    let mut tour = Vec::with_capacity(waiting.len());
    let mut here = DEPOT;
    let distance = |from, to| problem.distances.between_uncached(from, to);
    while let Some(nearest) = (0..waiting.len()).min_by_key(|&index| distance(here, waiting[index]))
    {
        here = waiting.swap_remove(nearest);
        tour.push(here);
    }
    tour
}

/// A Hilbert curve passes through every cell of a grid, and finishes each part of the map before it
/// goes on to the next.
fn along_hilbert_curve(problem: &Problem, customers: &[Node]) -> Vec<Node> {
    let instance = &problem.instance;
    let x_scale = instance.x_scale();
    let point = |customer: Node| [instance.sites[customer].x * x_scale, instance.sites[customer].y];
    let (mut least, mut most) = ([f64::INFINITY; 2], [f64::NEG_INFINITY; 2]);
    for [x, y] in customers.iter().copied().map(point) {
        least = [least[0].min(x), least[1].min(y)];
        most = [most[0].max(x), most[1].max(y)];
    }
    let side = (most[0] - least[0]).max(most[1] - least[1]).max(f64::MIN_POSITIVE);
    let last_cell = f64::from((1u32 << HILBERT_ORDER) - 1);
    let cell = |value: f64, axis: usize| ((value - least[axis]) / side * last_cell) as u32;
    let with_place_on_curve = |&customer: &Node| {
        let [x, y] = point(customer);
        (fast_hilbert::xy2h(cell(x, 0), cell(y, 1), HILBERT_ORDER), customer)
    };
    let mut places: Vec<(u64, Node)> = customers.iter().map(with_place_on_curve).collect();
    places.sort_unstable();
    places.into_iter().map(|(_, customer)| customer).collect()
}
