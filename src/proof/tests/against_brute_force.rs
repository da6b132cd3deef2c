//! Every method's bound is compared with the true optimum, on tiny instances of every kind.

use super::{Claim, SizeLimits, brute_force, prover_of, run_for};
use crate::model::{Cost, Instance, Quantity, Rounding, Rules, Vehicles};
use crate::test_support::seeded;
use crate::{Algorithm, Error, Options, solve};
use proptest::collection::vec;
use proptest::prelude::*;
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Distances {
    Exact,
    /// On a small grid, where rounding often breaks the triangle inequality.
    Rounded,
    NonMetric,
    OneWay,
    MissingRoads,
}

#[derive(Debug, Clone)]
struct Tiny {
    instance: Instance,
    distances: Distances,
    /// Every quantity is a multiple of this many millionths. Where it is 1, brute force tries every
    /// solution. Otherwise a shortcut may be worth a delivery of less, and the optimum may be lower.
    unit: i64,
    pass_through: bool,
    no_splits: bool,
}

impl Tiny {
    fn claim(&self) -> Claim {
        let Self { pass_through, no_splits, .. } = *self;
        Claim { instance: Arc::new(self.instance.clone()), pass_through, no_splits }
    }

    /// A program can drive such a leg ever more often at no cost, so branching may never end.
    fn has_free_leg(&self) -> bool {
        let sites = || 0..=self.instance.customer_count();
        let is_free =
            |from, to| from != to && self.instance.distance_between(from, to) == Some(Cost::ZERO);
        sites().any(|from| sites().any(|to| is_free(from, to)))
    }
}

/// Up to five customers. Some want nothing, some more than a vehicle holds, and some share a place.
fn tiny_instances() -> impl Strategy<Value = Tiny> {
    use Distances::*;
    let distances = prop::sample::select(vec![Exact, Rounded, NonMetric, OneWay, MissingRoads]);
    let unit = prop::sample::select(vec![1, 1, 250_000, 1_000_000]);
    let scale = prop::sample::select(vec![1.0, 1.0, 0.001, 1234.567]);
    let rules = (prop::bool::weighted(0.3), prop::bool::weighted(0.15));
    (vec(0..6i64, 1..=5), 2..7i64, vec(0..30u8, 36), distances, unit, scale, rules).prop_map(
        |(demands, capacity, numbers, distances, unit, scale, (pass_through, forbids_splits))| {
            let quantity = |units: i64| Quantity::from_millionths(units * unit).to_f64();
            let builder = Instance::builder().capacity(quantity(capacity));
            let builder = if matches!(distances, Exact | Rounded) {
                let scale = if distances == Exact { scale } else { 0.7 };
                let at = |index: usize| f64::from(numbers[index] % 8) * scale;
                (1..).zip(&demands).fold(builder.depot(at(0), at(1)), |builder, (site, &units)| {
                    builder.customer(at(2 * site), at(2 * site + 1), quantity(units))
                })
            } else {
                let cell = |from: usize, to: usize| match distances {
                    NonMetric => f64::from(numbers[6 * from.min(to) + from.max(to)]) * scale,
                    MissingRoads if numbers[6 * from + to] % 4 == 0 => f64::INFINITY,
                    _ => f64::from(numbers[6 * from + to]) * scale,
                };
                let row = |from| (0..=demands.len()).map(|to| cell(from, to)).collect::<Vec<_>>();
                let builder = builder.matrix((0..=demands.len()).map(row));
                builder.demands([0].iter().chain(&demands).map(|&units| quantity(units)))
            };
            let rounding = if distances == Rounded { Rounding::Rounded } else { Rounding::Exact };
            let instance = builder.rounding(rounding).build().unwrap();
            let no_splits = forbids_splits && demands.iter().all(|&units| units <= capacity);
            Tiny { instance, distances, unit, pass_through, no_splits }
        },
    )
}

/// The same, with any combination of the fleet's rules.
fn tiny_instances_with_rules() -> impl Strategy<Value = Tiny> {
    use proptest::{bool::weighted, option, sample::select};
    let vehicles = option::of(select(vec![Vehicles::Min, Vehicles::AtMost(3)]));
    let splits = (option::weighted(0.3, 1..4u32), option::weighted(0.3, select(vec![0.25, 0.5])));
    let length = (option::weighted(0.4, 1.0..1.6), option::of(0.0..0.2));
    (tiny_instances(), vehicles, splits, length, weighted(0.3), weighted(0.3)).prop_map(
        |(
            mut tiny,
            vehicles,
            (max_visits, min_delivery),
            (length, service),
            whole,
            open_routes,
        )| {
            let instance = &mut tiny.instance;
            let distances = instance.customers().filter_map(|to| instance.distance_between(0, to));
            let trip = 2.0 * distances.max().unwrap_or_default().to_f64().max(0.001);
            instance.rules = Rules {
                vehicles,
                max_visits,
                min_delivery: min_delivery.filter(|_| tiny.unit > 1),
                whole_units: whole && instance.sites.iter().all(|site| site.demand.is_whole()),
                max_route_length: length.map(|share| Cost::nearest(share * trip)),
                service_time: service.map(|share| Cost::nearest(share * trip)),
                open_routes,
            };
            instance.rules.whole_units &= instance.capacity >= Quantity::nearest(1.0);
            tiny.no_splits = max_visits == Some(1);
            tiny
        },
    )
}

/// Checks that no step's bound exceeds the optimum, and that a proof which `must_close` reaches it.
fn prove_and_compare(tiny: &Tiny, limits: SizeLimits, must_close: bool) {
    let Some(mut prover) = prover_of(tiny.claim(), limits) else { return };
    let steps = run_for(&mut prover, if must_close { 200_000 } else { 500 });
    let record = prover.record();
    assert!(!record.has_numerical_failure);
    assert!(steps.is_sorted_by_key(|step| step.bound));
    let Some(optimum) = brute_force::optimum(&tiny.claim(), tiny.unit) else { return };
    assert!(record.bound <= optimum, "{} > {optimum}", record.bound);
    if must_close {
        assert_eq!(record.bound, record.cost);
    }
}

/// The program of edges knows nothing of direction, nor of the rule that every stop gets something.
fn check_branching_over_edges(tiny: &Tiny, limits: SizeLimits) {
    let is_plain = tiny.distances == Distances::Exact && !tiny.no_splits && tiny.unit > 1;
    prove_and_compare(tiny, limits, is_plain && !tiny.has_free_leg());
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn listing_every_route_proves_the_optimum(tiny in tiny_instances()) {
        // A vehicle that holds a few millionths cannot bring something to every stop of most routes.
        let has_room = tiny.unit > 1 || tiny.pass_through;
        let must_close = has_room && (tiny.distances == Distances::Exact || !tiny.has_free_leg());
        prove_and_compare(&tiny, SizeLimits::default(), must_close);
    }

    #[test]
    fn branching_over_edges_never_passes_the_optimum(tiny in tiny_instances()) {
        check_branching_over_edges(&tiny, SizeLimits { enumeration: 0, ..SizeLimits::default() });
    }

    #[test]
    fn approximate_cuts_never_pass_the_optimum(tiny in tiny_instances()) {
        let limits = SizeLimits { enumeration: 0, exact_cuts: 0, ..SizeLimits::default() };
        check_branching_over_edges(&tiny, limits);
    }

    #[test]
    fn no_method_passes_the_optimum_under_rules(tiny in tiny_instances_with_rules()) {
        let all = SizeLimits::default();
        for limits in [all, SizeLimits { enumeration: 0, ..all }, SizeLimits { cuts: 0, ..all }] {
            prove_and_compare(&tiny, limits, false);
        }
    }

    /// Brute force serves here to judge the search, and its claim that there is no solution.
    #[test]
    fn the_search_reaches_the_optimum_under_rules(tiny in tiny_instances_with_rules()) {
        let Some(optimum) = brute_force::optimum(&tiny.claim(), tiny.unit) else { return Ok(()) };
        let options = Options::default().with_algorithm(Algorithm::RuinRecreate).with_seed(1);
        let result = solve(&tiny.instance, &options.with_pass_through(tiny.pass_through));
        prop_assert!(!matches!(result, Err(Error::Invalid(ref text)) if text.starts_with("there is no solution")), "{:?}", result);
        // With other distances, the optimum may use a short cut that the search does not look for.
        if tiny.distances == Distances::Exact {
            prop_assert!(result.unwrap().cost <= optimum + Cost::rounding_slack(10));
        }
    }

    #[test]
    fn the_quick_bound_never_passes_the_optimum(tiny in tiny_instances()) {
        prove_and_compare(&tiny, SizeLimits { cuts: 0, ..SizeLimits::default() }, false);
    }
}
