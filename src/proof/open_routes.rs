//! A quick bound for open routes.
//!
//! A moat must be paid for in both directions, and an open route's way back to the depot is free. So
//! moats prove nothing there. This bound has the discs and rings of the [quick
//! bound](super::quick_bound), but charges a vehicle only for driving *into* one.

use super::graph::{Billionths, Graph, billionths};
use super::pause::Pacer;
use crate::model::{Cost, DEPOT, Node, Quantity};

pub async fn one_way_bound(graph: &Graph) -> Billionths {
    let with_discs = bound_with(graph, &cheapest_ways_in(graph).await).await;
    with_discs.max(bound_with(graph, &vec![Cost::ZERO; graph.site_count()]).await)
}

/// For each customer with demand, the shortest leg that leads to it.
async fn cheapest_ways_in(graph: &Graph) -> Vec<Cost> {
    let mut tolls = vec![Cost::ZERO; graph.site_count()];
    let mut pacer = Pacer::default();
    for to in graph.customers_with_demand() {
        let others = (DEPOT..graph.site_count()).filter(|&from| from != to);
        let legs = others.filter_map(|from| graph.instance.leg_cost(from, to));
        tolls[to] = legs.min().unwrap_or_default();
        pacer.count(graph.site_count()).await;
    }
    tolls
}

/// Every visit pays its customer's toll. With what is left of each leg, Dijkstra's algorithm finds
/// how far out each customer lies. Enough vehicles to carry all the demand beyond a distance must
/// drive that far.
async fn bound_with(graph: &Graph, tolls: &[Cost]) -> Billionths {
    let charge = |demand: Quantity, weight: Cost| {
        Billionths::from(demand.routes_needed(graph.instance.capacity)) * billionths(weight)
    };
    let mut unreached: Vec<(Node, Cost)> =
        graph.customers().map(|customer| (customer, Cost::INFINITE)).collect();
    let mut demand_beyond: Quantity = graph.customers().map(|site| graph.demand(site)).sum();
    let (mut reached, mut distance, mut bound) = (DEPOT, Cost::ZERO, 0);
    let mut pacer = Pacer::default();
    loop {
        for (customer, shortest) in &mut unreached {
            if let Some(leg) = graph.instance.leg_cost(reached, *customer) {
                *shortest = (*shortest).min(distance + leg - tolls[*customer]);
            }
        }
        pacer.count(unreached.len()).await;
        let nearest = (0..unreached.len()).min_by_key(|&index| unreached[index].1);
        let Some(nearest) = nearest.filter(|&index| unreached[index].1 < Cost::INFINITE) else {
            return bound;
        };
        let previous_distance = distance;
        (reached, distance) = unreached.swap_remove(nearest);
        bound += charge(demand_beyond, distance - previous_distance);
        bound += charge(graph.demand(reached), tolls[reached]);
        demand_beyond -= graph.demand(reached);
    }
}
