//! The tenure θ: for how many iterations a move may not be undone.

use crate::algorithms::step::{SearchState, Tenure};
use rand::RngExt;

/// For how many iterations without a new best, per customer, each [`multiple`] holds.
const STAGE_PER_CUSTOMER: u64 = 5;

/// The whole numbers in the paper's interval [√10, √(10 + p)].
fn printed(customers: usize, routes: usize) -> (u32, u32) {
    let size = (customers + routes) as u32;
    let p = if size < 100 { size } else { size * 3 / 2 };
    (4, (10 + p).isqrt().max(4))
}

/// A departure: the printed tenure lets the search circle among moves that cost next to nothing.
/// So it is multiplied by 1, 2, 3… as the search stalls, which drives it out, and then by 1 again,
/// which lets it settle. A small instance runs out of moves sooner, so it turns back sooner.
fn multiple(customers: usize, stalled: u64) -> u32 {
    let customers = customers.max(1) as u64;
    let largest = (3 + customers / 50).min(6);
    1 + (stalled / (STAGE_PER_CUSTOMER * customers) % largest) as u32
}

/// `stalled` counts the iterations since the last new best.
pub fn draw(state: &mut SearchState, stalled: u64) -> u32 {
    let (least, most) = match state.settings.tenure {
        Some(Tenure::Fixed(tenure)) => (tenure, tenure),
        Some(Tenure::Between(least, most)) => (least, most),
        None => {
            let customers = state.problem.customers.len();
            let (least, most) = printed(customers, state.solution.route_count());
            let scale = if state.settings.strict_paper { 1 } else { multiple(customers, stalled) };
            (least * scale, most * scale)
        }
    };
    state.random.random_range(least..=most)
}

#[cfg(test)]
mod tests {
    use super::{multiple, printed};

    #[test]
    fn the_interval_grows_by_half_from_a_hundred_customers_and_routes() {
        assert_eq!(printed(2, 1), (4, 4));
        assert_eq!(printed(50, 5), (4, 8));
        assert_eq!(printed(90, 9), (4, 10));
        assert_eq!(printed(90, 10), (4, 12));
    }

    #[test]
    fn the_multiple_rises_as_the_search_stalls_and_then_starts_again() {
        let of_ten = [0, 49, 50, 100, 149, 150].map(|stalled| multiple(10, stalled));
        assert_eq!(of_ten, [1, 1, 2, 3, 3, 1]);
        assert_eq!([59_999, 60_000].map(|stalled| multiple(2000, stalled)), [6, 1]);
    }
}
