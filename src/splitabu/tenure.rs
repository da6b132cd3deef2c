//! The tenure θ: for how many iterations a move may not be undone.

use crate::step::{Tenure, Work};
use rand::RngExt;

/// The printed tenure lets the search circle among partial moves that cost nothing.
const TIMES_THE_PRINTED: u32 = 2;

/// The whole numbers in the paper's interval [√10, √(10 + p)].
fn printed(customers: usize, routes: usize) -> (u32, u32) {
    let size = (customers + routes) as u32;
    let p = if size < 100 { size } else { size * 3 / 2 };
    (4, (10 + p).isqrt().max(4))
}

pub fn draw(work: &mut Work) -> u32 {
    let (least, most) = match work.settings.tenure {
        Some(Tenure::Fixed(tenure)) => (tenure, tenure),
        Some(Tenure::Between(least, most)) => (least, most),
        None => {
            let (least, most) = printed(work.problem.customers.len(), work.plan.route_count());
            let scale = if work.settings.strict_paper { 1 } else { TIMES_THE_PRINTED };
            (least * scale, most * scale)
        }
    };
    work.random.random_range(least..=most)
}

#[cfg(test)]
mod tests {
    use super::printed;

    #[test]
    fn the_interval_grows_by_half_from_a_hundred_customers_and_routes() {
        assert_eq!(printed(2, 1), (4, 4));
        assert_eq!(printed(50, 5), (4, 8));
        assert_eq!(printed(90, 9), (4, 10));
        assert_eq!(printed(90, 10), (4, 12));
    }
}
