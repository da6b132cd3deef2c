//! Section 2.2 of the paper, second paragraph: the tenure θ, which is the number of iterations for
//! which a route stays tabu for a customer. The paper makes it random. Here it is drawn anew for each
//! move.
//!
//! The default departs from the paper. While the search finds no new best, it lengthens the tenure
//! in stages, and after the longest stage it goes back to the paper's.

use crate::algorithms::step::{SearchState, Tenure};
use rand::RngExt;
use std::ops::RangeInclusive;

/// The smallest whole number that is at least √10, the lower end of the paper's interval.
const SHORTEST_PAPER_TENURE: u32 = 4;

/// With n customers, each stage of the default tenure lasts this many times n iterations.
const STAGE_LENGTH_PER_CUSTOMER: u64 = 5;

/// Draws θ for the move that is about to be made.
pub fn draw(state: &mut SearchState, iterations_since_new_best: u64) -> u32 {
    let interval = match state.settings.tenure {
        Some(Tenure::Fixed(tenure)) => tenure..=tenure,
        Some(Tenure::Between(shortest, longest)) => shortest..=longest,
        None => automatic_interval(state, iterations_since_new_best),
    };
    state.random.random_range(interval)
}

/// The interval that θ is drawn from, unless the user has chosen one.
fn automatic_interval(state: &SearchState, iterations_since_new_best: u64) -> RangeInclusive<u32> {
    let customer_count = state.problem.customers.len();
    let interval = paper_interval(customer_count, state.solution.route_count());
    if state.settings.strict_paper {
        // The paper's rule: its authors found this interval long enough to prevent cycling.
        interval
    } else {
        // The default: where many deliveries are split, many moves cost next to nothing, and the
        // paper's short tenure lets the search cycle among them. A longer one drives it out.
        let multiplier = multiplier(customer_count, iterations_since_new_best);
        interval.start() * multiplier..=interval.end() * multiplier
    }
}

/// The whole numbers in the paper's interval [√10, √(10 + p)]. With n customers and g routes, p is
/// n + g if that is below 100, and otherwise one and a half times n + g.
fn paper_interval(customer_count: usize, route_count: usize) -> RangeInclusive<u32> {
    let n_plus_g = (customer_count + route_count) as u32;
    let p = if n_plus_g < 100 { n_plus_g } else { n_plus_g * 3 / 2 };
    // For a tiny instance, the paper's interval holds no whole number.
    let longest = (10 + p).isqrt().max(SHORTEST_PAPER_TENURE);
    SHORTEST_PAPER_TENURE..=longest
}

/// What the default multiplies the paper's interval by. It is 1 after a new best, and rises by
/// one with each stage. After its largest value it returns to 1, because a search needs a short
/// tenure to settle into a good solution.
fn multiplier(customer_count: usize, iterations_since_new_best: u64) -> u32 {
    let n = customer_count.max(1) as u64;
    // A long tenure leaves a small instance without moves, so its multiplier starts again sooner.
    // These numbers were found by experiment, and are not derived from anything.
    let largest_multiplier = (3 + n / 50).min(6);
    let stage = iterations_since_new_best / (STAGE_LENGTH_PER_CUSTOMER * n);
    1 + (stage % largest_multiplier) as u32
}

#[cfg(test)]
mod tests {
    use super::{multiplier, paper_interval};

    #[test]
    fn p_grows_by_half_from_a_hundred_customers_and_routes() {
        assert_eq!(paper_interval(2, 1), 4..=4);
        assert_eq!(paper_interval(50, 5), 4..=8);
        assert_eq!(paper_interval(90, 9), 4..=10);
        assert_eq!(paper_interval(90, 10), 4..=12);
    }

    #[test]
    fn the_multiplier_rises_as_the_search_stalls_and_then_starts_again() {
        let for_ten_customers = [0, 49, 50, 100, 149, 150].map(|stalled| multiplier(10, stalled));
        assert_eq!(for_ten_customers, [1, 1, 2, 3, 3, 1]);
        assert_eq!(multiplier(2000, 59_999), 6);
        assert_eq!(multiplier(2000, 60_000), 1);
    }
}
