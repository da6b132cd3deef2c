//! What a writer writes reads back equal.

use super::*;
use crate::model::{Metric, Rounding, Site};
use crate::test_support::seeded;
use crate::{
    InstanceFormat, Solution, SolutionFormat, read_solution, write_instance, write_solution,
};
use proptest::prelude::*;
use proptest::{collection::vec, sample::select};

fn names() -> impl Strategy<Value = String> {
    let awkward =
        ["=1+1", "a,\"b\"", "x;y", "<g>&", "two\nlines", "Route 1: 2", "#1", "\\", "Café"];
    let random = vec(any::<char>(), 1..8).prop_map(String::from_iter);
    prop_oneof![select(awkward.to_vec()).prop_map(String::from), random]
}

fn instances() -> impl Strategy<Value = Instance> {
    use Metric::*;
    let quantity = |millionths: u32| Quantity::nearest(f64::from(millionths) / 1e6);
    let demand =
        prop_oneof![Just(0), (1..9u32).prop_map(|units| units * 1_000_000), 1..9_000_000u32];
    let site = (-170.0..170.0, -80.0..80.0, demand, prop::option::weighted(0.2, names()))
        .prop_map(move |(x, y, demand, name)| Site { x, y, demand: quantity(demand), name });
    let metrics = vec![
        Euclidean,
        Euclidean,
        Ceiling,
        Manhattan,
        Maximum,
        Att,
        Geo,
        GreatCircle,
        Matrix,
        Matrix,
    ];
    let cells = vec((0..90_000u32).prop_map(|thousandths| f64::from(thousandths) / 1e3), 64);
    (vec(site, 1..8), 2_000_000..9_000_000u32, select(metrics), cells, any::<[bool; 3]>(), names())
        .prop_map(
            move |(mut sites, capacity, metric, cells, [rounded, symmetric, unplaced], name)| {
                sites[0].demand = Quantity::ZERO;
                let (count, rounding) =
                    (sites.len(), if rounded { Rounding::Rounded } else { Rounding::Exact });
                let mut instance =
                    Instance { name, metric, ..Instance::new(quantity(capacity), sites, rounding) };
                if metric == Matrix {
                    let cell = |a: usize, b: usize| {
                        cells[if symmetric { a.max(b) * 8 + a.min(b) } else { a * 8 + b }]
                    };
                    instance.set_matrix(
                        (0..count * count).map(|i| cell(i / count, i % count)).collect(),
                    );
                    instance
                        .sites
                        .iter_mut()
                        .filter(|_| unplaced)
                        .for_each(|s| (s.x, s.y) = (0.0, 0.0));
                    instance.place_by_matrix();
                    instance.notes.push("the \"fleet\" is ignored".into());
                }
                instance
            },
        )
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn json_loses_nothing(instance in instances()) {
        let written = write_instance(&instance, InstanceFormat::Json).unwrap();
        prop_assert_eq!((read(written.text), written.warnings), (instance, vec![]));
    }

    #[test]
    fn benchmark_formats_keep_the_problem_or_say_what_they_lose(instance in instances()) {
        for format in [InstanceFormat::Dimacs, InstanceFormat::Cvrplib] {
            let Ok(written) = write_instance(&instance, format) else {
                prop_assert!(format == InstanceFormat::Dimacs && instance.metric != Metric::Euclidean);
                continue;
            };
            let warns = |subject| written.warnings.iter().any(|warning| warning.contains(subject));
            let distance = warns("switch to exact").then_some(Rounding::Exact);
            let back = read_with(&written.text, &Options { distance, ..Options::default() });
            prop_assert_eq!((back.capacity, distances(&back)), (instance.capacity, distances(&instance)));
            for (new, old) in back.sites.iter().zip(&instance.sites) {
                prop_assert_eq!(new.demand, old.demand);
                let shift = (new.x * back.x_scale() - old.x * instance.x_scale()).hypot(new.y - old.y);
                prop_assert!(shift < 1e-6 || back.approximate && (instance.approximate || back.sites.len() == 1));
            }
            prop_assert_eq!(warns("names"), instance.sites.iter().any(|site| site.name.is_some()));
        }
    }

    #[test]
    fn solutions_read_back_in_every_format(instance in instances(), pass_through: bool) {
        let solver = solved(&instance, &Options { pass_through, ..Options::default() });
        let report = solver.report().unwrap();
        for format in [SolutionFormat::Text, SolutionFormat::Json, SolutionFormat::Dimacs, SolutionFormat::Csv] {
            let text = write_solution(&solver.setup(), &report, format);
            let back = read_solution(text.as_bytes(), &instance).unwrap();
            prop_assert_eq!(back.routes, Solution::from_routes(&report.routes).routes, "{}", text);
            if format != SolutionFormat::Csv {
                prop_assert_eq!(back.stated_cost, Some(report.cost), "{}", text);
            }
        }
        let svg = write_solution(&solver.setup(), &report, SolutionFormat::Svg);
        prop_assert_eq!(svg.matches("<circle").count(), instance.customer_count());
        prop_assert!(!svg.contains("NaN") && !svg.contains("<g>"), "{}", svg);
    }
}
