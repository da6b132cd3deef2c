//! Not in the paper. These caches speed up the tabu search of Section 2.2 and the cut of Section
//! 2.1. The search and the cut always go through them, but get the very results that plain
//! loops would give.
//!
//! - `move_finder.rs` finds the best admissible move while evaluating few moves. `../tests.rs`
//!   has the plain scan of every move, and compares the two. It relies on the next three.
//! - `move_bound.rs` is a lower bound on the change in cost of one customer's moves.
//! - `insertion_bounds.rs` holds a lower bound on each customer's insertion cost in each route.
//! - `change_cap.rs` guesses which moves are too expensive to be worth evaluating.
//! - `tour_customer.rs` holds the distances that cutting the giant tour needs.

mod change_cap;
mod insertion_bounds;
mod move_bound;
mod move_finder;
mod tour_customer;

pub use move_finder::MoveFinder;
pub use tour_customer::TourCustomer;
