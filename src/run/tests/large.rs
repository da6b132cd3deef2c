//! Instances of over 1,000 customers, which ruin and recreate solves without a table of distances.

use super::{annealing, options, sample, solve};
use crate::model::{DEPOT, DistanceSource, Instance, Metric, Problem, Rounding};
use crate::{Algorithm, Cost, Options, Quantity, Recipe, Solver, Vehicles, generate, prove};

const CUSTOMERS: usize = 1_010;

fn generated(customers: usize, alpha: f64, gamma: f64) -> Instance {
    generate(&Recipe { customers, alpha, gamma, ..Recipe::default() }).unwrap()
}

/// The instance under every formula, with heights, and on a globe across the date line.
fn with_every_metric(plain: &Instance) -> Vec<Instance> {
    use Metric::{Att, Ceiling, Euclidean, Floor, Geo, GreatCircle, Manhattan, Maximum};
    let mut all = vec![Instance { rounding: Rounding::Exact, ..plain.clone() }];
    for metric in [Euclidean, Ceiling, Floor, Manhattan, Maximum, Att, Geo, GreatCircle] {
        let mut instance = Instance { metric, ..plain.clone() };
        for site in instance.sites.iter_mut().filter(|_| metric.is_geographic()) {
            site.x = if site.x < 500.0 { 175.0 } else { -185.0 } + site.x / 100.0;
            site.y = 50.0 + site.y / 100.0;
        }
        all.push(instance);
    }
    let mut hilly = plain.clone();
    for (index, site) in hilly.sites.iter_mut().enumerate() {
        site.z = (index % 7) as f64 * 90.0;
    }
    all.push(hilly);
    all
}

#[test]
fn a_distance_is_the_same_with_and_without_a_table() {
    let mut instances = with_every_metric(&sample(40));
    instances.push(Options::default().with_open_routes(true).apply_rules(sample(40)).unwrap());
    for instance in instances {
        let [tabled, computed] = [DistanceSource::Table, DistanceSource::Formula]
            .map(|source| Problem::new(instance.clone(), source).unwrap());
        assert_eq!(computed.distances.is_symmetric(), tabled.distances.is_symmetric());
        for (from, to) in (DEPOT..=40).flat_map(|from| (DEPOT..=40).map(move |to| (from, to))) {
            assert_eq!(computed.distance(from, to), tabled.distance(from, to));
        }
    }
}

#[test]
fn the_spatial_index_finds_the_nearest_customers() {
    let mut on_few_spots = sample(300);
    for site in &mut on_few_spots.sites {
        (site.x, site.y) = ((site.x / 300.0).floor(), 0.0);
    }
    let by_straight_line =
        |instance: &Instance| matches!(instance.metric, Metric::Euclidean | Metric::GreatCircle);
    let instances = with_every_metric(&sample(300)).into_iter().filter(by_straight_line);
    for instance in instances.chain([on_few_spots]) {
        let exact = Instance { rounding: Rounding::Exact, ..instance };
        let problem = Problem::new(exact, DistanceSource::Formula).unwrap();
        for &customer in &problem.customers {
            let distance_to = |&other: &usize| problem.distance(customer, other);
            let mut all: Vec<Cost> = problem.customers.iter().map(distance_to).collect();
            all.sort_unstable();
            let nearby = problem.neighbours.of(&problem, customer);
            assert_eq!(nearby.iter().position(|&near| near == customer), Some(0));
            assert!(!nearby[1..].contains(&customer));
            assert_eq!(nearby.iter().map(distance_to).collect::<Vec<_>>(), all[..32]);
        }
    }
}

#[test]
fn the_search_gives_a_checked_solution_under_every_metric() {
    for instance in with_every_metric(&generated(CUSTOMERS, 0.01, 0.1)) {
        let [first, searched] = [0, 1500].map(|count| solve(&instance, &annealing(1, count)).cost);
        assert!(searched < first, "{:?}", instance.metric);
    }
}

#[test]
fn it_is_about_as_good_as_the_search_with_a_table() {
    for (alpha, gamma) in [(0.005, 0.02), (0.1, 0.3), (0.3, 2.5)] {
        let instance = generated(CUSTOMERS, alpha, gamma);
        let [tabled, computed] = [2, 4].map(|number| {
            solve(&instance, &Options { revision: Some(number), ..annealing(1, 15_000) })
                .cost
                .to_f64()
        });
        assert!(computed < 1.01 * tabled, "{computed} against {tabled} for demands up to {gamma}");
    }
}

#[test]
fn it_keeps_to_the_rules() {
    let instance = generated(CUSTOMERS, 0.1, 0.3);
    let plain = annealing(1, 2000);
    for ruled in [
        plain.clone().with_vehicles(Vehicles::Min),
        plain.clone().with_no_splits(true),
        plain.clone().with_max_visits(2).with_min_delivery(0.3),
        plain.clone().with_open_routes(true),
        plain.with_max_route_length(Cost::nearest(1500.0)).with_service_time(Cost::nearest(20.0)),
    ] {
        let report = solve(&ruled.apply_rules(instance.clone()).unwrap(), &ruled);
        assert_eq!(report.revision, 4);
    }
}

#[test]
fn customers_on_one_spot_or_without_demand_are_no_trouble() {
    let mut crowd = generated(CUSTOMERS, 0.1, 0.1);
    for site in &mut crowd.sites[1..] {
        (site.x, site.y) = (0.0, 0.0);
    }
    assert!(solve(&crowd, &annealing(1, 500)).routes.len() <= CUSTOMERS / 10 + 2);
    for wanting in [2, 1, 0] {
        for site in &mut crowd.sites[1 + wanting..] {
            site.demand = Quantity::ZERO;
        }
        assert_eq!(solve(&crowd, &annealing(1, 500)).routes.len(), wanting.min(1));
    }
}

#[test]
fn going_back_gives_the_same_state_in_every_phase() {
    let mut solver = Solver::new(generated(CUSTOMERS, 0.01, 0.1), &annealing(1, 600)).unwrap();
    let mut seen = Vec::new();
    while solver.iterate(47).steps > 0 {
        seen.push(solver.snapshot());
    }
    for snapshot in seen.iter().rev() {
        solver.seek(snapshot.step);
        assert_eq!(&solver.snapshot(), snapshot);
    }
}

#[test]
fn what_needs_all_pairs_refuses_more_than_5000_customers_and_names_the_way_out() {
    let instance = sample(5_001);
    let refusal = |options| Solver::new(instance.clone(), &options).unwrap_err().to_string();
    for algorithm in [Algorithm::SplitabuDt, Algorithm::Dt] {
        let message = refusal(options(algorithm, 1, 1));
        assert!(message.contains("5000. Use the algorithm ruin-recreate"), "{message}");
    }
    assert!(
        refusal(Options { revision: Some(2), ..annealing(1, 1) })
            .contains("Leave the revision out")
    );
    assert!(refusal(annealing(1, 1).with_pass_through(true)).contains("at most 1000 customers"));
    let message = prove(&instance, &Options::default()).unwrap_err().to_string();
    assert!(message.contains("too many for a proof"), "{message}");
    assert!(Solver::new(instance, &annealing(1, 1)).is_ok());
}

#[test]
fn a_run_with_another_seed_shares_the_instance_and_is_the_run_of_that_seed() {
    let mut first = Solver::new(sample(30), &annealing(1, 500)).unwrap();
    first.iterate(100);
    let mut second = first.with_other_seed(2).unwrap();
    assert!(std::ptr::eq(first.instance(), second.instance()));
    second.iterate(u64::MAX);
    assert_eq!(second.report(), Some(solve(&sample(30), &annealing(2, 500))));
}

#[test]
fn the_first_solution_is_no_worse_than_that_of_a_run_without_any_time() {
    let instance = generated(CUSTOMERS, 0.55, 0.7);
    let hurried = solve(&instance, &Options { cutoffs: vec![0, 0, 0, 3], ..annealing(1, 0) });
    assert!(solve(&instance, &annealing(1, 0)).cost <= hurried.cost);
}

#[test]
fn a_search_that_the_clock_ends_after_few_iterations_warns_of_that() {
    let instance = generated(CUSTOMERS, 0.1, 0.3);
    let warns = |last_step| {
        let options = Options { cutoffs: vec![0, 0, 0, last_step], ..annealing(1, 5000) };
        solve(&instance, &options).warnings.iter().any(|text| text.contains("fewer iterations"))
    };
    assert!(warns(1200) && !warns(3000));
}
