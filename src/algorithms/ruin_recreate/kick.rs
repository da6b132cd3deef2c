//! The kick: a relocate, 2-opt or 2-opt\* move at the centre, made just before the ruin.
//!
//! The move must be cheap, but it may overload a route. The ruin then removes the excess. String
//! removal and greedy insertion seldom find such moves by themselves, because they cannot move a
//! long tail of a route, and never force a stop into a full one.

use super::attempt::Attempt;
use super::random_draws::{below, chance};
use crate::algorithms::step::Transfer;
use crate::model::{Cost, Node, Quantity, RouteId, Stop};
use std::ops::Range;

/// A move is sought with this many of the centre's nearest neighbours. A move that links the centre
/// to a customer further away is seldom cheap enough to be made.
const NEIGHBOURS_TRIED: usize = 6;
/// How often the kick looks for a relocate move. This is the rarer kind, because a ruin can move
/// one stop by itself, but can hardly reverse a long segment or exchange two tails.
const RELOCATE_PROBABILITY: f64 = 0.25;
/// How often it looks for a 2-opt or 2-opt* move otherwise, which makes 60% of all attempts.
const TWO_OPT_PROBABILITY: f64 = 0.8;
/// By how many customer spacings each kind of move may exceed the threshold. The ruin and recreate
/// that follow may win that back.
const RELOCATE_TOLERANCE: f64 = 0.5;
const TWO_OPT_TOLERANCE: f64 = 3.0;
/// Moving a stretch of stops takes time for each pair of them. So on a large instance, whose routes
/// can have thousands of stops, a move may shift only this many.
const MOST_STOPS_MOVED_IF_LARGE: usize = 250;

/// A leg at which a route could be cut in two.
#[derive(Clone, Copy)]
struct Cut {
    route: RouteId,
    /// The position that the leg leads to.
    position: usize,
    length: Cost,
    /// The part of the route before the leg.
    head: RoutePart,
    /// The part of the route after the leg.
    tail: RoutePart,
}

#[derive(Clone, Copy)]
struct RoutePart {
    /// The node next to the cut. It is the depot if the part has no stops.
    end: Node,
    load: Quantity,
}

/// The two ways to join the four parts that two cuts leave.
#[derive(Clone, Copy, PartialEq)]
enum Reconnection {
    /// The heads are joined, and so are the tails. This reverses the stops that move.
    HeadToHead,
    /// Each head is joined to the other cut's tail.
    HeadToTail,
}

/// The order in which moved stops enter their new route.
#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Same,
    Reversed,
}

impl Cut {
    /// Draws one of the customer's stops, and cuts the leg either before or after it.
    fn draw_beside(attempt: &mut Attempt, customer: Node) -> Self {
        let id = attempt.draw_route_visiting(customer);
        let route = &attempt.solution.routes[id];
        let position = route.position_of(customer) + below(attempt.random, 2);
        let head_load = route.stops[..position].iter().map(|stop| stop.quantity).sum();
        let tail_load = attempt.problem.capacity - route.spare_capacity - head_load;
        Self {
            route: id,
            position,
            length: route.stops[position].leg_length,
            head: RoutePart { end: route.node_before(position), load: head_load },
            tail: RoutePart { end: route.stops[position].customer, load: tail_load },
        }
    }

    /// The positions of the stops after the cut.
    fn tail_positions(&self, attempt: &Attempt) -> Range<usize> {
        self.position..attempt.solution.routes[self.route].stop_count()
    }

    /// The positions of the stops that a 2-opt* move exchanges for another route's tail.
    fn moving_part(&self, attempt: &Attempt, reconnection: Reconnection) -> Range<usize> {
        match reconnection {
            Reconnection::HeadToHead => 0..self.position,
            Reconnection::HeadToTail => self.tail_positions(attempt),
        }
    }
}

/// Makes at most one move. `nearby` is the centre and then its neighbours, nearest first.
pub fn kick(attempt: &mut Attempt, nearby: &[Node], threshold: Cost) {
    let spacing = attempt.parameters.customer_spacing;
    if chance(attempt.random, RELOCATE_PROBABILITY) {
        relocate(attempt, nearby, threshold + Cost::nearest(RELOCATE_TOLERANCE * spacing));
    } else if chance(attempt.random, TWO_OPT_PROBABILITY) {
        two_opt(attempt, nearby, threshold + Cost::nearest(TWO_OPT_TOLERANCE * spacing));
    }
}

/// Moves a stop of the centre next to a neighbour in another route, whatever that route's load. It
/// makes the cheapest such move that it sees, if that changes the cost by less than `max_change`.
fn relocate(attempt: &mut Attempt, nearby: &[Node], max_change: Cost) {
    let problem = attempt.problem;
    let centre = nearby[0];
    let source = attempt.draw_route_visiting(centre);
    let route = &attempt.solution.routes[source];
    let position = route.position_of(centre);
    let next = route.stops[position + 1];
    let removal_saving = route.stops[position].leg_length + next.leg_length
        - problem.distance(route.node_before(position), next.customer);

    let mut cost_to_beat = max_change + removal_saving;
    let mut best = None;
    for &neighbour in nearby.iter().skip(1).take(NEIGHBOURS_TRIED) {
        let cut = Cut::draw_beside(attempt, neighbour);
        let insertion_cost = problem.distance(cut.head.end, centre)
            + problem.distance(centre, cut.tail.end)
            - cut.length;
        if cut.route != source && insertion_cost < cost_to_beat {
            cost_to_beat = insertion_cost;
            best = Some(cut);
        }
    }
    if let Some(cut) = best {
        take_out(attempt, source, position..position + 1, cut.route);
        put_in(attempt, cut.route, cut.position, Direction::Same);
    }
}

/// Cuts a leg at the centre and a leg at a neighbour, and joins the ends in another way. Within one
/// route that is 2-opt, and between two it is 2-opt*. It makes the cheapest such move that it sees,
/// if that changes the cost by less than `max_change`.
///
/// The change is estimated as if distances were symmetric. The attempt is judged by its true cost.
fn two_opt(attempt: &mut Attempt, nearby: &[Node], max_change: Cost) {
    let problem = attempt.problem;
    let max_load = problem.capacity + attempt.parameters.max_overload;
    let first = Cut::draw_beside(attempt, nearby[0]);

    let mut change_to_beat = max_change;
    let mut best = None;
    for &neighbour in nearby.iter().skip(1).take(NEIGHBOURS_TRIED) {
        let second = Cut::draw_beside(attempt, neighbour);
        for reconnection in [Reconnection::HeadToHead, Reconnection::HeadToTail] {
            // The parts of the second cut that would follow the first's head and precede its tail.
            let (after_head, before_tail) = match reconnection {
                Reconnection::HeadToHead => (second.head, second.tail),
                Reconnection::HeadToTail => (second.tail, second.head),
            };
            let is_allowed = if first.route == second.route {
                let stops_between = first.position.abs_diff(second.position);
                reconnection == Reconnection::HeadToHead && stops_between > 1
            } else {
                let heavier_load =
                    (first.head.load + after_head.load).max(first.tail.load + before_tail.load);
                // If the routes exchange all their stops, or none, nothing changes.
                let some_stay = first.head.load + before_tail.load > Quantity::ZERO;
                let some_move = first.tail.load + after_head.load > Quantity::ZERO;
                heavier_load <= max_load && some_stay && some_move
            };
            let change = problem.distance(first.head.end, after_head.end)
                + problem.distance(before_tail.end, first.tail.end)
                - (first.length + second.length);
            if is_allowed
                && change < change_to_beat
                && !(problem.is_large() && moves_too_many(attempt, first, second, reconnection))
            {
                change_to_beat = change;
                best = Some((second, reconnection));
            }
        }
    }
    let Some((second, reconnection)) = best else { return };
    if first.route == second.route {
        reverse_between(attempt, first, second);
    } else {
        exchange_parts(attempt, first, second, reconnection);
    }
}

fn moves_too_many(attempt: &Attempt, first: Cut, second: Cut, reconnection: Reconnection) -> bool {
    let stops_moved = if first.route == second.route {
        first.position.abs_diff(second.position)
    } else {
        first.tail_positions(attempt).len() + second.moving_part(attempt, reconnection).len()
    };
    stops_moved > MOST_STOPS_MOVED_IF_LARGE
}

/// Applies 2-opt: reverses the stops between two cuts of one route.
fn reverse_between(attempt: &mut Attempt, first: Cut, second: Cut) {
    let start = first.position.min(second.position);
    let end = first.position.max(second.position);
    take_out(attempt, first.route, start..end, first.route);
    put_in(attempt, first.route, start, Direction::Reversed);
}

/// Applies 2-opt*: exchanges the first route's tail for the second route's head or tail.
fn exchange_parts(attempt: &mut Attempt, first: Cut, second: Cut, reconnection: Reconnection) {
    let first_part = first.tail_positions(attempt);
    let second_part = second.moving_part(attempt, reconnection);
    let direction = match reconnection {
        Reconnection::HeadToHead => Direction::Reversed,
        Reconnection::HeadToTail => Direction::Same,
    };
    take_out(attempt, first.route, first_part, second.route);
    take_out(attempt, second.route, second_part.clone(), first.route);
    put_in(attempt, first.route, first.position, direction);
    put_in(attempt, second.route, second_part.start, direction);
}

/// Removes stops from the route `from`, last first, and logs that they are to go to the route `to`.
fn take_out(attempt: &mut Attempt, from: RouteId, positions: Range<usize>, to: RouteId) {
    for position in positions.rev() {
        let Stop { customer, quantity } = attempt.solution.remove(attempt.problem, from, position);
        attempt.log.kicked.push(Transfer { customer, quantity, from, to });
    }
}

/// Inserts at `position` the stops that [`take_out`] logged for this route. If the route already
/// visits one of their customers, the two stops are merged.
fn put_in(attempt: &mut Attempt, route: RouteId, mut position: usize, direction: Direction) {
    for transfer in attempt.log.kicked.iter().filter(|transfer| transfer.to == route) {
        let Transfer { customer, quantity, .. } = *transfer;
        if attempt.solution.routes_visiting[customer].contains(&route) {
            attempt.solution.change_quantity(attempt.problem, route, customer, quantity);
            continue;
        }
        attempt.solution.insert(attempt.problem, route, position, Stop { customer, quantity });
        // The log has the stops last first, so inserting them all at one position restores their
        // order.
        if direction == Direction::Reversed {
            position += 1;
        }
    }
}
