//! Checks GENIUS's moves and events against tours that are measured edge by edge.

use super::reconnection::Reconnection;
use super::us::sorted_undirected;
use super::{Geni, Tour, Us, insertion, removal};
use crate::algorithms::step::{Edge, Event, Random, ReconnectionType};
use crate::model::{Cost, DEPOT, Distances, Instance, Node};
use crate::test_support::{instances, seeded};
use crate::{Recipe, generate};
use proptest::prelude::*;
use rand::SeedableRng;
use std::collections::BTreeSet;
use std::sync::Arc;

/// The usual p.
const NEIGHBOURHOOD_SIZE: usize = 5;

/// GENI at work on all of an instance's customers.
struct GeniRun {
    distances: Distances,
    geni: Geni,
    random: Random,
}

impl GeniRun {
    fn start(instance: &Instance, neighbourhood_size: usize, seed: u64) -> Self {
        let distances = Distances::new(&Arc::new(instance.clone()), false);
        let mut random = Random::seed_from_u64(seed);
        let customers = instance.customers().collect();
        let geni = Geni::start(&distances, customers, neighbourhood_size, &mut random);
        Self { distances, geni, random }
    }

    fn insert_next(&mut self) -> Option<Event> {
        self.geni.insert_next(&self.distances, &mut self.random)
    }
}

fn edges(tour: &Tour) -> Vec<Edge> {
    let order: Vec<Node> = tour.starting_at_depot().collect();
    let edge_after = |position: usize| [order[position], order[(position + 1) % order.len()]];
    (0..order.len()).map(edge_after).collect()
}

fn measured_length(instance: &Instance, tour: &Tour) -> Cost {
    edges(tour).iter().map(|&[from, to]| instance.distance(from, to)).sum()
}

/// Applies an insertion or a removal of `vertex`, and returns the new tour. Checks that tour's
/// vertices, the predicted change, and the edges that the move reports.
fn apply_and_check(
    instance: &Instance,
    distances: &Distances,
    tour: &Tour,
    vertex: Node,
    reconnection: Reconnection,
) -> Tour {
    let new_tour = reconnection.apply(distances, tour);
    let mut expected_vertices: BTreeSet<Node> = tour.starting_at_depot().collect();
    if tour.contains(vertex) {
        expected_vertices.remove(&vertex);
    } else {
        expected_vertices.insert(vertex);
    }
    assert_eq!(new_tour.vertex_count(), expected_vertices.len());
    assert!(expected_vertices.iter().all(|&other| new_tour.contains(other)));
    if vertex != DEPOT {
        assert_eq!(
            measured_length(instance, &new_tour),
            measured_length(instance, tour) + reconnection.change
        );
        let reported = reconnection.describe(tour, Vec::new());
        assert_eq!(
            sorted_undirected(edges(tour).into_iter().chain(reported.added)),
            sorted_undirected(edges(&new_tour).into_iter().chain(reported.dropped))
        );
    }
    new_tour
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_removal_and_insertion_gives_a_valid_tour_with_the_predicted_change(
        instance in instances(2..=14), neighbourhood_size in 1..=7usize, seed: u64,
    ) {
        let mut run = GeniRun::start(&instance, neighbourhood_size, seed);
        while run.insert_next().is_some() {}
        let GeniRun { distances, geni, .. } = run;
        for vertex in instance.customers() {
            let mut reduced_tour = None;
            removal::for_each(&distances, &geni.tour, &geni.neighbours, vertex, |removal| {
                let tour = apply_and_check(&instance, &distances, &geni.tour, vertex, removal);
                reduced_tour = Some(tour);
            });
            let reduced_tour = reduced_tour.expect("plain removal is always a candidate");
            insertion::for_each(&distances, &reduced_tour, &geni.neighbours, vertex, |insertion| {
                apply_and_check(&instance, &distances, &reduced_tour, vertex, insertion);
            });
        }
    }

    #[test]
    fn each_step_changes_the_tour_by_what_its_event_says(instance in instances(1..=30), seed: u64) {
        let mut run = GeniRun::start(&instance, NEIGHBOURHOOD_SIZE, seed);
        let mut previous_length = measured_length(&instance, &run.geni.tour);
        while let Some(Event::GeniInsertion { vertex, insertion, length, .. }) = run.insert_next() {
            let distance_from = |other: Node| instance.distance(other, vertex);
            let others = run.geni.tour.starting_at_depot().filter(|&other| other != vertex);
            let mut nearest: Vec<Cost> = others.map(distance_from).collect();
            nearest.sort_unstable();
            nearest.truncate(NEIGHBOURHOOD_SIZE);
            let considered: Vec<Cost> =
                insertion.neighbours.iter().copied().map(distance_from).collect();
            prop_assert_eq!(considered, nearest);
            prop_assert_eq!(length, previous_length + insertion.change);
            prop_assert_eq!(length, measured_length(&instance, &run.geni.tour));
            previous_length = length;
        }

        let mut shortest = previous_length;
        let mut us = Us::after(run.geni);
        while let Some(Event::UsChange { change, length, improved, .. }) =
            us.next_change(&run.distances)
        {
            prop_assert_eq!(length, previous_length + change);
            prop_assert_eq!(length, measured_length(&instance, &us.tour));
            prop_assert_eq!(improved, length < shortest);
            previous_length = length;
            shortest = shortest.min(length);
        }
        prop_assert_eq!(measured_length(&instance, us.best_tour()), shortest);
        let visited: BTreeSet<Node> = us.best_tour().starting_at_depot().collect();
        prop_assert_eq!(visited.len(), instance.sites.len());
    }
}

#[test]
fn all_three_types_of_insertion_and_of_removal_get_chosen() {
    let all_types = BTreeSet::from([
        ReconnectionType::Plain,
        ReconnectionType::TypeI,
        ReconnectionType::TypeII,
    ]);
    let instance = generate(&Recipe { customers: 150, ..Recipe::default() }).unwrap();
    let mut run = GeniRun::start(&instance, NEIGHBOURHOOD_SIZE, 1);

    let mut insertion_types = BTreeSet::new();
    while let Some(Event::GeniInsertion { insertion, .. }) = run.insert_next() {
        insertion_types.insert(insertion.r#type);
    }
    assert_eq!(insertion_types, all_types);

    let mut removal_types = BTreeSet::new();
    let mut us = Us::after(run.geni);
    while let Some(Event::UsChange { removal, .. }) = us.next_change(&run.distances) {
        removal_types.insert(removal.r#type);
    }
    assert_eq!(removal_types, all_types);
}
