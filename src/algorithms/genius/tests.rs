use super::{Geni, Tour, Us, insertion, reconnection::Reconnection, removal};
use crate::algorithms::step::{Edge, Event, Random, ReconnectionType};
use crate::model::{Cost, Distances, Instance, Node};
use crate::test_support::{instances, seeded};
use crate::{Recipe, generate};
use proptest::prelude::*;
use rand::SeedableRng;
use std::collections::BTreeSet;
use std::sync::Arc;

fn edges(tour: &Tour) -> Vec<Edge> {
    let order: Vec<Node> = tour.starting_at_depot().collect();
    (0..order.len()).map(|k| [order[k], order[(k + 1) % order.len()]]).collect()
}

fn measured(instance: &Instance, tour: &Tour) -> Cost {
    edges(tour).iter().map(|&[from, to]| instance.distance(from, to)).sum()
}

fn undirected(edges: impl IntoIterator<Item = Edge>) -> Vec<Edge> {
    let mut edges: Vec<Edge> = edges.into_iter().map(|[a, b]| [a.min(b), a.max(b)]).collect();
    edges.sort_unstable();
    edges
}

fn start(instance: &Instance, p: usize, seed: u64) -> (Distances, Geni, Random) {
    let distances = Distances::new(&Arc::new(instance.clone()), false);
    let mut random = Random::seed_from_u64(seed);
    let geni = Geni::start(&distances, instance.customers().collect(), p, &mut random);
    (distances, geni, random)
}

/// Applies a move and checks the tour, the predicted change and the edges that it reports.
fn verified(
    instance: &Instance,
    distances: &Distances,
    tour: &Tour,
    vertex: Node,
    made: Reconnection,
) -> Tour {
    let changed = made.apply(distances, tour);
    let mut expected: BTreeSet<Node> = tour.starting_at_depot().chain([vertex]).collect();
    if tour.contains(vertex) {
        expected.remove(&vertex);
    }
    assert_eq!(changed.len(), expected.len());
    assert!(expected.iter().all(|&other| changed.contains(other)));
    if vertex != 0 {
        assert_eq!(measured(instance, &changed), measured(instance, tour) + made.change);
        let told = made.describe(tour, Vec::new());
        assert_eq!(
            undirected(edges(tour).into_iter().chain(told.added)),
            undirected(edges(&changed).into_iter().chain(told.dropped))
        );
    }
    changed
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_removal_and_insertion_gives_a_valid_tour_with_the_predicted_change(
        instance in instances(2..=14), p in 1..=7usize, seed: u64,
    ) {
        let (distances, mut geni, mut random) = start(&instance, p, seed);
        while geni.insert_next(&distances, &mut random).is_some() {}
        for vertex in instance.customers() {
            let mut without = None;
            removal::for_each(&distances, &geni.tour, &geni.neighbours, vertex, |made| {
                without = Some(verified(&instance, &distances, &geni.tour, vertex, made));
            });
            let without = without.expect("plain removal is always a candidate");
            insertion::for_each(&distances, &without, &geni.neighbours, vertex, |made| {
                verified(&instance, &distances, &without, vertex, made);
            });
        }
    }

    #[test]
    fn each_step_changes_the_tour_by_what_its_event_says(instance in instances(1..=30), seed: u64) {
        let (distances, mut geni, mut random) = start(&instance, 5, seed);
        let mut before = measured(&instance, &geni.tour);
        while let Some(Event::GeniInsertion { vertex, insertion, length, .. }) = geni.insert_next(&distances, &mut random) {
            let others = geni.tour.starting_at_depot().filter(|&other| other != vertex);
            let mut gaps: Vec<Cost> = others.map(|other| instance.distance(other, vertex)).collect();
            gaps.sort_unstable();
            gaps.truncate(5);
            let considered: Vec<Cost> = insertion.neighbours.iter().map(|&other| instance.distance(other, vertex)).collect();
            prop_assert_eq!(considered, gaps);
            prop_assert_eq!((length, length), (before + insertion.change, measured(&instance, &geni.tour)));
            before = length;
        }
        let mut shortest = before;
        let mut us = Us::after(geni);
        while let Some(Event::UsChange { change, length, improved, .. }) = us.next_change(&distances) {
            prop_assert_eq!((length, length), (before + change, measured(&instance, &us.tour)));
            prop_assert_eq!(improved, length < shortest);
            (before, shortest) = (length, shortest.min(length));
        }
        prop_assert_eq!(measured(&instance, us.best()), shortest);
        prop_assert_eq!(us.best().starting_at_depot().collect::<BTreeSet<_>>().len(), instance.sites.len());
    }
}

#[test]
fn all_three_kinds_of_insertion_and_of_removal_get_chosen() {
    let instance = generate(&Recipe { customers: 150, ..Recipe::default() }).unwrap();
    let (distances, mut geni, mut random) = start(&instance, 5, 1);
    let (mut insertions, mut removals) = (BTreeSet::new(), BTreeSet::new());
    while let Some(Event::GeniInsertion { insertion, .. }) =
        geni.insert_next(&distances, &mut random)
    {
        insertions.insert(insertion.r#type);
    }
    let mut us = Us::after(geni);
    while let Some(Event::UsChange { removal, .. }) = us.next_change(&distances) {
        removals.insert(removal.r#type);
    }
    let all = BTreeSet::from([
        ReconnectionType::Plain,
        ReconnectionType::TypeI,
        ReconnectionType::TypeII,
    ]);
    assert_eq!((&insertions, &removals), (&all, &all));
}
