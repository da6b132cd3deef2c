//! Breakpoints stop at the right steps, forwards and backwards.

use super::{options, sample, snapshots};
use crate::{
    Algorithm, Breakpoint, Cost, Driver, Event, EventKind, Goal, Mark, Phase, Snapshot, Solver,
};
use std::collections::BTreeMap;

type Condition = Box<dyn Fn(&Snapshot, &Snapshot) -> bool>;

fn visit_counts(view: &Snapshot) -> BTreeMap<usize, usize> {
    let mut counts = BTreeMap::new();
    view.routes
        .iter()
        .flat_map(|route| &route.stops)
        .for_each(|stop| *counts.entry(stop.customer).or_default() += 1);
    counts
}

fn gains_a_visit(before: &Snapshot, after: &Snapshot) -> bool {
    let earlier = visit_counts(before);
    visit_counts(after)
        .iter()
        .any(|(customer, &count)| count > 1 && count > earlier.get(customer).copied().unwrap_or(0))
}

fn gains_a_route(before: &Snapshot, after: &Snapshot) -> bool {
    after.routes.iter().any(|route| before.routes.iter().all(|earlier| earlier.id != route.id))
}

/// The return to the best solution at the end of the search is no move.
fn by_a_move(holds: fn(&Snapshot, &Snapshot) -> bool) -> Condition {
    Box::new(move |before, after| {
        !matches!(after.last_event, Some(Event::SearchEnded { .. })) && holds(before, after)
    })
}

/// Each breakpoint with its meaning, worked out from two consecutive snapshots.
fn meanings(limit: Cost) -> Vec<(Breakpoint, Condition)> {
    let deliveries = |view: &Snapshot| -> Vec<_> {
        let stops =
            view.routes.iter().flat_map(|route| route.stops.iter().map(|stop| (route.id, *stop)));
        stops.filter(|(_, stop)| stop.customer == 5).collect()
    };
    let joins_tour = |view: &Snapshot| match &view.last_event {
        Some(Event::TourStarted { vertices, .. }) => vertices.contains(&5),
        Some(Event::GeniInsertion { vertex, .. } | Event::UsChange { vertex, .. }) => *vertex == 5,
        _ => false,
    };
    let route_c = |view: &Snapshot| view.routes.iter().find(|route| route.id == 2).cloned();
    let below = move |view: &Snapshot| view.feasible && view.cost < limit;
    let mark = Breakpoint::Mark;
    vec![
        (mark(Mark::NewBest), Box::new(|b, a| b.feasible && a.best.cost < b.best.cost)),
        (mark(Mark::Worsening), Box::new(|b, a| b.feasible && a.cost > b.cost)),
        (
            mark(Mark::Aspiration),
            Box::new(|_, a| matches!(&a.last_event, Some(Event::TabuMove(m)) if m.aspiration)),
        ),
        (mark(Mark::SplitCreated), by_a_move(gains_a_visit)),
        (mark(Mark::SplitMerged), by_a_move(|b, a| gains_a_visit(a, b))),
        (mark(Mark::RouteOpened), by_a_move(gains_a_route)),
        (mark(Mark::RouteEmptied), by_a_move(|b, a| gains_a_route(a, b))),
        (mark(Mark::PhaseChange), Box::new(|b, a| b.step == 0 || a.phase != b.phase)),
        (
            mark(Mark::Cycle),
            Box::new(|_, a| matches!(a.last_event, Some(Event::CycleFound { .. }))),
        ),
        (
            Breakpoint::Event(EventKind::UsChange),
            Box::new(|_, a| matches!(a.last_event, Some(Event::UsChange { .. }))),
        ),
        (
            Breakpoint::Customer(5),
            Box::new(move |b, a| joins_tour(a) || deliveries(a) != deliveries(b)),
        ),
        (Breakpoint::Route(2), Box::new(move |b, a| route_c(a) != route_c(b))),
        (Breakpoint::CostBelow(limit), Box::new(move |b, a| below(a) && !below(b))),
        (
            Breakpoint::Phase(Phase::Cut),
            Box::new(|b, a| a.phase >= Phase::Cut && a.phase != b.phase),
        ),
    ]
}

#[test]
fn every_breakpoint_stops_exactly_where_it_should_in_both_directions() {
    let mut hits = vec![0; meanings(Cost::ZERO).len()];
    for seed in 1..=40 {
        let algorithm = if seed == 3 { Algorithm::RuinRecreate } else { Algorithm::Splitabu };
        let options = options(algorithm, seed, 300);
        let mut driver = Driver::new(Solver::new(sample(25), &options).unwrap(), &options, || 0.0);
        let run = snapshots(&mut driver.solver);
        for (count, (breakpoint, holds)) in hits.iter_mut().zip(meanings(run[run.len() / 2].cost)) {
            // Later seeds are only for the rare kinds.
            if seed > 3 && *count > 0 {
                continue;
            }
            let expected: Vec<u64> = run
                .windows(2)
                .filter(|pair| holds(&pair[0], &pair[1]))
                .map(|pair| pair[1].step)
                .collect();
            *count += expected.len();

            driver.seek(0);
            let goal = Goal { breakpoints: vec![breakpoint], ..Goal::default() };
            let forward =
                std::iter::from_fn(|| driver.run(&goal).hit.then(|| driver.solver.step()));
            assert_eq!(forward.collect::<Vec<_>>(), expected, "{breakpoint:?} forward");

            let (mut backward, mut latest) = (Vec::new(), driver.solver.step());
            while latest > 0 {
                let outcome = driver.solver.find_back(&[breakpoint], latest);
                backward.splice(..0, outcome.ok());
                latest = outcome.map_or_else(|resume| resume, |step| step - 1);
            }
            assert_eq!(backward, expected, "{breakpoint:?} backward");
        }
    }
    assert!(hits.iter().all(|&count| count > 0), "a breakpoint was never tried: {hits:?}");
}
