//! SPLITABU, the algorithm of Section 2 of Archetti, Hertz and Speranza, "A Tabu Search Algorithm
//! for the Split Delivery Vehicle Routing Problem" (TRISTAN V), which this folder calls the paper.
//!
//! This file is a map from the paper to the code. To read the tabu search, start with `search.rs`
//! and go on to `neighbourhood.rs`.
//!
//! # Where each concept is
//!
//! | Section | Concept | File |
//! |---|---|---|
//! | 2 | The three phases in order | `phases.rs` |
//! | 1, 2.1 | Direct trips and the reduced instance | `../construction/direct_trips.rs` |
//! | 2.1 | The giant tour | `giant_tour.rs` |
//! | 2.1 | GENIUS, which is GENI and then US | `../genius/` |
//! | 2.1 | Cutting the giant tour into routes | `cut.rs`, `tour_cutter.rs` |
//! | 2.2 | One iteration, and the stopping rule | `search.rs` |
//! | 2.2 | The neighbourhood: which moves there are | `neighbourhood.rs` |
//! | 2.2 | A move, its change in cost, and the neighbour that it gives | `moves.rs` |
//! | 2.2 | The whole move: a customer leaves a set of routes | `whole_move.rs` |
//! | 2.2 | The partial move: part of a delivery changes route | `partial_move.rs` |
//! | 2.2 | Cheapest insertion | `../../model/working_route.rs` |
//! | 2.2 | The routes that are tabu for a customer | `tabu_list.rs` |
//! | 2.2 | The tenure: how long a route stays tabu | `tenure.rs` |
//! | 2.2 | The aspiration rule: a tabu move is allowed if it gives a new best | `aspiration.rs` |
//! | 2.3 | Removing t-split cycles | `../improvement/split_cycles.rs` |
//! | 2.3 | GENIUS on each route | `route_reordering.rs` |
//! | 3 | SPLITABU-DT | `splitabu_dt.rs` |
//! | 3 | Node interchanges and 2-opt | `../improvement/` |
//! | 3 | FAST-SPLITABU's minute | `phases.rs` |
//! | 3 | DT, the baseline | `../dror_trudeau/` |
//!
//! The rest is not in the paper. `tie_break.rs` chooses among equally good moves, `explain.rs`
//! lists the moves of an iteration, `what_if.rs` lets the user overrule the search, and `speed/`
//! holds caches that never change a result.
//!
//! # The paper's symbols
//!
//! | Symbol | Meaning | In the code |
//! |---|---|---|
//! | n | The number of customers | `state.problem.customers.len()` |
//! | k | A vehicle's capacity | `state.problem.capacity` |
//! | d_i | A customer's demand | `state.problem.demand(customer)` |
//! | s | The current solution | `state.solution` |
//! | s' | A neighbour of s | What `Move::changed_routes` in `moves.rs` describes |
//! | s* | The best solution so far | `state.incumbent` |
//! | g | The number of routes in s | `state.solution.route_count()` |
//! | i | The customer that moves | `CustomerMoves::customer` in `neighbourhood.rs` |
//! | r | The route that i is inserted into | `Target` in `neighbourhood.rs` |
//! | u | A route that i is removed from | `Source` in `neighbourhood.rs` |
//! | θ | The tenure | `draw` in `tenure.rs` |
//! | p | The term that widens θ's interval | `paper_interval` in `tenure.rs` |
//! | n_max | The iterations allowed without a new best | `state.settings.max_stall`, in `search.rs` |
//!
//! # Departures from the paper
//!
//! By default the code departs from the paper in `cut.rs`, `partial_move.rs` and `tenure.rs`. Each
//! has one branch for the paper's rule, taken if `state.settings.strict_paper` is set, and one for
//! the default. `docs/algorithm.md` gives the measurements behind them.
//!
//! # Shared types and words
//!
//! | Name | Meaning |
//! |---|---|
//! | Site, `Node` | A site is the depot or a customer. A `Node` is its number: 0 for the depot, and from 1 for customers. |
//! | `Cost`, `Quantity` | A distance and an amount of goods. Both are exact to six decimals, so whole quantities, as in the paper, stay whole. |
//! | `Stop` | A customer and the quantity that one route delivers to it. |
//! | `Share` | A route and the quantity that it hands over in a move. |
//! | `WorkingRoute` | A route's stops, with its load and its cost. |
//! | Saving | How much shorter a route becomes without one of its stops. |
//! | Leg | The drive between two consecutive places on a route. |
//! | Spare capacity | The capacity less a route's load. |
//! | `RouteId` | The number that a route keeps while it has stops. A new route may then reuse it. |
//! | `WorkingSolution` | The routes of a solution, by `RouteId`. |
//! | Incumbent | The best solution found so far. A "new best" is a solution that is cheaper. |
//! | `Problem` | The instance: capacity, demands and distances. |
//! | `SearchState` | The problem, the settings, the random generator, s and s*. |
//! | Step, `Event` | The algorithm runs in steps that are small enough to show on a map, such as one move. Each returns an event that says what it did. |
//! | `state.settings` | The user's options. Its `neighbours` is how many nearby vertices GENIUS considers, and has nothing to do with s'. |
//! | Deadline | The fraction of the user's time limit by which a part of the algorithm must end. |
//! | `Heuristic` | The trait through which the rest of the crate runs an algorithm. |
//! | `prepare` | A method that does a little of the next step's work in advance, so that the caller can check a time limit during a long step. It never changes a result. |
//! | Checkpoint | A copy of the algorithm and its state, from which the user can replay the run. |
//! | `Cache` | A wrapper for data that only saves time. Checkpoints leave it out. |

mod aspiration;
mod cut;
mod explain;
mod giant_tour;
mod moves;
mod neighbourhood;
mod partial_move;
mod phases;
mod route_reordering;
mod search;
mod speed;
mod splitabu_dt;
mod tabu_list;
mod tenure;
#[cfg(test)]
mod tests;
mod tie_break;
mod tour_cutter;
mod what_if;
mod whole_move;

pub use phases::Splitabu;
