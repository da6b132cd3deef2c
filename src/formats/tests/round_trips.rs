//! What a writer writes reads back equal.

use super::*;
use crate::model::{Metric, Rounding, Site};
use crate::test_support::seeded;
use crate::{
    InstanceFormat, Solution, SolutionFormat, read_solution, write_instance, write_solution,
};
use proptest::prelude::*;
use proptest::{collection::vec, sample::select};

const MAX_SITES: usize = 7;

/// Names that could break a format's syntax, and random ones.
fn names() -> impl Strategy<Value = String> {
    let awkward =
        ["=1+1", "a,\"b\"", "x;y", "<g>&", "two\nlines", "Route 1: 2", "#1", "\\", "Café"];
    let random = vec(any::<char>(), 1..8).prop_map(String::from_iter);
    prop_oneof![select(awkward.to_vec()).prop_map(String::from), random]
}

fn from_millionths(millionths: u32) -> Quantity {
    Quantity::nearest(f64::from(millionths) / 1e6)
}

/// Sites whose coordinates are valid under every metric. A demand is 0, whole, or has six decimals.
fn sites() -> impl Strategy<Value = Site> {
    let whole = (1..9u32).prop_map(|units| units * 1_000_000);
    let demand = prop_oneof![Just(0), whole, 1..9_000_000u32].prop_map(from_millionths);
    (-170.0..170.0, -80.0..80.0, demand, prop::option::weighted(0.2, names()))
        .prop_map(|(x, y, demand, name)| Site { x, y, z: 0.0, demand, name })
}

/// Every metric, with the two commonest twice as likely as the rest.
fn metrics() -> impl Strategy<Value = Metric> {
    use Metric::*;
    let rare = select(vec![Ceiling, Floor, Manhattan, Maximum, Att, Geo, GreatCircle]);
    prop_oneof![2 => Just(Euclidean), 2 => Just(Matrix), 6 => rare]
}

/// Gives an instance the top left corner of `distances` as its matrix.
fn set_matrix(instance: &mut Instance, distances: &[Vec<f64>], is_symmetric: bool) {
    let mut cells = Vec::new();
    let nodes = 0..instance.sites.len();
    for from in nodes.clone() {
        cells.extend(nodes.clone().map(|to| {
            if is_symmetric && from < to { distances[to][from] } else { distances[from][to] }
        }));
    }
    // One leg between two customers has no road.
    if nodes.len() == MAX_SITES {
        cells[MAX_SITES + 2] = f64::INFINITY;
    }
    instance.set_matrix(cells);
}

prop_compose! {
    fn instances()(
        name in names(),
        mut sites in vec(sites(), 1..=MAX_SITES),
        capacity in (2_000_000..9_000_000u32).prop_map(from_millionths),
        metric in metrics(),
        rounding in select(vec![Rounding::Rounded, Rounding::Exact]),
        distances in vec(vec((0..90_000).prop_map(|n| f64::from(n) / 1e3), MAX_SITES), MAX_SITES),
        is_symmetric in any::<bool>(),
        has_coordinates in any::<bool>(),
        height in prop::option::weighted(0.2, -9.0..9.0),
        unit in prop::option::weighted(0.2, select(vec!["kg", "m³", "\"x\""])),
    ) -> Instance {
        sites[0].demand = Quantity::ZERO;
        let mut instance = Instance { name, metric, ..Instance::new(capacity, sites, rounding) };
        instance.units.quantity = unit.map(String::from);
        if let Some(z) = height.filter(|_| metric.allows_heights()) {
            instance.sites[0].z = z;
        }
        if metric == Metric::Matrix {
            set_matrix(&mut instance, &distances, is_symmetric);
            if !has_coordinates {
                for site in &mut instance.sites {
                    site.x = 0.0;
                    site.y = 0.0;
                }
            }
            instance.matrix_on_globe = has_coordinates && is_symmetric && instance.sites.len() > 1;
            instance.place_by_matrix();
            instance.notes.push("the \"fleet\" is ignored".into());
        }
        instance
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn json_loses_nothing(instance in instances()) {
        let written = write_instance(&instance, InstanceFormat::Json).unwrap();
        let fits_first_release = !["null", "\"z\":", "\"units\":", "\"geographic\":", "\"floor\""]
            .iter().any(|novelty| written.text.contains(novelty));
        prop_assert_eq!(written.text.contains("\"version\": 1,"), fits_first_release);
        prop_assert_eq!(read(written.text), instance);
        prop_assert!(written.warnings.is_empty());
    }

    #[test]
    fn benchmark_formats_keep_the_problem_or_say_what_they_lose(instance in instances()) {
        for format in [InstanceFormat::Dimacs, InstanceFormat::Cvrplib] {
            let Ok(written) = write_instance(&instance, format) else {
                prop_assert_eq!(format, InstanceFormat::Dimacs);
                prop_assert!(instance.metric != Metric::Euclidean || instance.has_heights());
                continue;
            };
            let warns = |subject| written.warnings.iter().any(|warning| warning.contains(subject));
            let distance = warns("switch to exact").then_some(Rounding::Exact);
            let back = read_with(&written.text, &Options { distance, ..Options::default() });
            prop_assert_eq!(back.capacity, instance.capacity);
            prop_assert_eq!(all_distances(&back), all_distances(&instance));

            // Coordinates may move only if they were worked out from the matrix.
            let may_move = back.approximate && (instance.approximate || back.sites.len() == 1);
            for (new, old) in back.sites.iter().zip(&instance.sites) {
                prop_assert_eq!(new.demand, old.demand);
                let dx = new.x * back.x_scale() - old.x * instance.x_scale();
                prop_assert!(may_move || dx.hypot(new.y - old.y) < 1e-6);
            }
            prop_assert_eq!(warns("names"), instance.sites.iter().any(|site| site.name.is_some()));
        }
    }

    #[test]
    fn solutions_read_back_in_every_format(instance in instances(), pass_through: bool) {
        let solver = solved(&instance, &Options { pass_through, ..Options::default() });
        let report = solver.report().unwrap();
        use SolutionFormat::{Csv, Dimacs, Json, Text};
        for format in [Text, Json, Dimacs, Csv] {
            let text = write_solution(&solver.setup(), &report, format);
            let back = read_solution(text.as_bytes(), &instance).unwrap();
            prop_assert_eq!(back.routes, Solution::from_routes(&report.routes).routes, "{}", text);
            if format != Csv {
                prop_assert_eq!(back.stated_cost, Some(report.cost), "{}", text);
            }
        }
        let svg = write_solution(&solver.setup(), &report, SolutionFormat::Svg);
        prop_assert_eq!(svg.matches("<circle").count(), instance.customer_count());
        prop_assert!(!svg.contains("NaN") && !svg.contains("<g>"), "{}", svg);
    }
}

#[test]
fn json_keeps_every_rule_and_the_other_formats_name_those_that_they_lose() {
    let all = r#"{"vehicles": 9, "maxVisits": 2, "minDelivery": 0.1, "wholeUnits": true,
                  "maxRouteLength": 90.5, "serviceTime": 1.5, "openRoutes": true}"#;
    let instance = options_from_json(all).apply_rules(read("2 10\n4 5\n0 0\n1 2\n3 4")).unwrap();
    let written = |format| write_instance(&instance, format).unwrap();

    let json = written(InstanceFormat::Json);
    assert!(json.text.contains(r#""version": 3"#) && json.warnings.is_empty(), "{json:?}");
    assert_eq!(read(&json.text), instance);

    let tsplib = written(InstanceFormat::Cvrplib);
    let kept = r#"{"vehicles": 9, "maxRouteLength": 90.5, "serviceTime": 1.5, "openRoutes": true}"#;
    assert_eq!(read(&tsplib.text).rules(), options_from_json(kept).rules());
    for lost in ["2 visits", "minimum delivery", "whole units"] {
        assert!(tsplib.warnings.join("\n").contains(lost), "{:?}", tsplib.warnings);
    }
    assert!(written(InstanceFormat::Dimacs).warnings.join("\n").contains("open routes"));
}
